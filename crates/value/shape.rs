//! The size of an array.

use std::fmt;
use std::ops::Deref;

/// The length of each dimension: at least two of them, and no trailing 1 beyond the second.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Shape(Dims);

#[derive(Clone, PartialEq, Eq, Hash)]
enum Dims {
    Two([usize; 2]),
    Three([usize; 3]),
    More(Box<[usize]>),
}

impl Shape {
    pub const SCALAR: Self = Self::matrix(1, 1);
    pub const EMPTY: Self = Self::matrix(0, 0);

    pub fn new(dims: &[usize]) -> Self {
        let mut dims = dims;
        while let [rest @ .., 1] = dims {
            dims = rest;
        }
        match *dims {
            [] => Self::SCALAR,
            [rows] => Self::column(rows),
            [rows, cols] => Self::matrix(rows, cols),
            [rows, cols, pages] => Self(Dims::Three([rows, cols, pages])),
            _ => Self(Dims::More(dims.into())),
        }
    }

    pub const fn matrix(rows: usize, cols: usize) -> Self {
        Self(Dims::Two([rows, cols]))
    }

    pub const fn row(length: usize) -> Self {
        Self::matrix(1, length)
    }

    pub const fn column(length: usize) -> Self {
        Self::matrix(length, 1)
    }

    /// The number of elements, saturating so that an absurd size is refused and never wraps.
    #[inline]
    pub fn numel(&self) -> usize {
        self.iter().fold(1, |count, &length| count.saturating_mul(length))
    }

    /// Whether the lengths, without any zeros among them, multiply to no more than an array can have elements.
    /// No product of some of them then overflows.
    pub fn is_possible(&self) -> bool {
        self.iter().fold(1_u64, |count, &length| count.saturating_mul(length.max(1) as u64)) < 1 << 48
    }

    /// The length of a dimension counted from 0; every dimension past the last is 1 long.
    #[inline]
    pub fn dim(&self, dim: usize) -> usize {
        self.get(dim).copied().unwrap_or(1)
    }

    #[inline]
    pub fn rows(&self) -> usize {
        self[0]
    }

    #[inline]
    pub fn cols(&self) -> usize {
        self[1]
    }

    #[inline]
    pub fn ndims(&self) -> usize {
        self.len()
    }

    pub fn is_scalar(&self) -> bool {
        matches!(self.0, Dims::Two([1, 1]))
    }

    pub fn is_row(&self) -> bool {
        matches!(self.0, Dims::Two([1, _]))
    }

    pub fn is_column(&self) -> bool {
        matches!(self.0, Dims::Two([_, 1]))
    }

    pub fn is_vector(&self) -> bool {
        self.is_row() || self.is_column()
    }

    pub fn is_matrix(&self) -> bool {
        matches!(self.0, Dims::Two(_))
    }

    /// The dimension that a reduction works along by default.
    pub fn first_non_singleton(&self) -> usize {
        self.iter().position(|&length| length != 1).unwrap_or(0)
    }

    pub fn with_dim(&self, dim: usize, length: usize) -> Self {
        if self.dim(dim) == length {
            return self.clone();
        }
        let mut dims = smallvec::SmallVec::<[usize; 4]>::from_slice(self);
        dims.resize(dims.len().max(dim + 1), 1);
        dims[dim] = length;
        Self::new(&dims)
    }

    /// The array seen as three dimensions: all before `dim`, `dim` itself, and all after it.
    pub fn around(&self, dim: usize) -> [usize; 3] {
        [self.iter().take(dim).product(), self.dim(dim), self.iter().skip(dim.saturating_add(1)).product()]
    }

    /// What `end` means in subscript `position` of `count`: the last spans all that remain.
    #[inline]
    pub fn extent(&self, position: usize, count: usize) -> usize {
        if position + 1 < count { self.dim(position) } else { self.iter().skip(position).product() }
    }

    /// The size to which both operands of an element-wise operation expand, if they agree.
    pub fn expanded_with(&self, other: &Self) -> Option<Self> {
        let dims = (0..self.ndims().max(other.ndims())).map(|dim| match (self.dim(dim), other.dim(dim)) {
            (1, length) | (length, 1) => Some(length),
            (left, right) => (left == right).then_some(left),
        });
        dims.collect::<Option<smallvec::SmallVec<[usize; 4]>>>().map(|dims| Self::new(&dims))
    }

    /// The lengths with a separator between them, as in `2x3`.
    pub fn joined(&self, separator: &str) -> String {
        self.iter().map(usize::to_string).collect::<Vec<_>>().join(separator)
    }
}

impl Deref for Shape {
    type Target = [usize];

    #[inline]
    fn deref(&self) -> &[usize] {
        match &self.0 {
            Dims::Two(dims) => dims,
            Dims::Three(dims) => dims,
            Dims::More(dims) => dims,
        }
    }
}

impl<const N: usize> From<[usize; N]> for Shape {
    fn from(dims: [usize; N]) -> Self {
        Self::new(&dims)
    }
}

impl From<&[usize]> for Shape {
    fn from(dims: &[usize]) -> Self {
        Self::new(dims)
    }
}

impl From<&Shape> for Shape {
    fn from(shape: &Shape) -> Self {
        shape.clone()
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&self.joined("x"))
    }
}

impl fmt::Debug for Shape {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
