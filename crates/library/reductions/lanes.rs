//! An array seen as lanes: the runs of elements that one result is made from.

use interp::prelude::*;

use crate::shapes::permutation::permuted;

/// The dimensions that a reduction works along.
pub enum Along {
    /// The first that is not 1 long.
    Default,
    One(usize),
    Several(Vec<usize>),
    All,
}

impl Along {
    /// Takes a dimension, a list of them or `'all'`.
    #[inline]
    pub fn take(args: &mut Args) -> Result<Self> {
        if args.is_empty() {
            return Ok(Self::Default);
        } else if args.flag(&[("all", ())]).is_some() {
            return Ok(Self::All);
        }
        let Some(list) = args.next_if(|value| value.numel() > 1 && !value.is_text()) else {
            return Ok(args.optional("dim")?.map_or(Self::Default, |Dim(dim)| Self::One(dim)));
        };
        let each = (0..list.numel()).map(|index| args.convert("dim", &list.element(index)).map(|Dim(dim)| dim));
        let mut dims = each.collect::<Result<Vec<_>>>()?;
        dims.sort_unstable();
        if dims.windows(2).any(|pair| pair[0] == pair[1]) {
            return Err(args.error("repeatedDimension", "The list of dimensions must not name one twice."));
        }
        Ok(Self::Several(dims))
    }

    pub fn includes(&self, dim: usize, shape: &Shape) -> bool {
        match self {
            Self::Default => *shape == Shape::EMPTY || dim == shape.first_non_singleton(),
            Self::One(only) => dim == *only,
            Self::Several(dims) => dims.contains(&dim),
            Self::All => true,
        }
    }
}

/// Takes an optional dimension, which is by default the first that is not 1 long.
#[inline]
pub fn take_dim(args: &mut Args, array: &Value) -> Result<usize> {
    Ok(args.optional("dim")?.map_or(array.shape().first_non_singleton(), |Dim(dim)| dim))
}

/// Whether the flags ask for NaN to be passed over.
#[inline]
pub fn omits_nan(args: &mut Args) -> Option<bool> {
    // Apart, so that 'omit' is not ambiguous.
    let older = args.flag(&[("omitnan", true), ("includenan", false)]);
    older.or_else(|| args.flag(&[("omitmissing", true), ("includemissing", false)]))
}

/// A dense array that is laid out for reducing.
pub struct Reduction {
    pub value: Value,
    /// The step between the elements of a lane, their number, and the number of pages of such lanes.
    pub lanes: [usize; 3],
    /// That of the result.
    pub shape: Shape,
}

impl Reduction {
    #[inline]
    pub fn new(value: Value, along: &Along) -> Result<Self> {
        let shape = value.shape();
        let dim = match along {
            Along::One(dim) => *dim,
            Along::Default if *shape != Shape::EMPTY => shape.first_non_singleton(),
            Along::Default | Along::All => {
                return Ok(Self { lanes: [1, shape.numel(), 1], shape: Shape::SCALAR, value });
            }
            Along::Several(dims) => return Self::along_several(value, dims),
        };
        Ok(Self { lanes: shape.around(dim), shape: shape.with_dim(dim, 1), value })
    }

    fn along_several(value: Value, dims: &[usize]) -> Result<Self> {
        let shape = dims.iter().fold(value.shape().clone(), |shape, &dim| shape.with_dim(dim, 1));
        let length = dims.iter().map(|&dim| value.shape().dim(dim)).product();
        let others = (0..value.shape().ndims()).filter(|dim| !dims.contains(dim));
        let order: Vec<_> = dims.iter().copied().chain(others).collect();
        Ok(Self { lanes: [1, length, shape.numel()], shape, value: permuted(value, &order)? })
    }

    /// The same reduction with the elements of each lane side by side.
    #[inline]
    pub fn contiguous(self) -> Result<Self> {
        let [inner, length, outer] = self.lanes;
        Ok(Self { value: swapped(self.value, self.lanes)?, lanes: [1, length, inner * outer], shape: self.shape })
    }
}

/// Swaps the first two of the three dimensions that the value is seen to have. Its shape is then of no account.
#[inline]
fn swapped(value: Value, lengths: [usize; 3]) -> Result<Value> {
    if lengths[0] == 1 || lengths[1] == 1 { Ok(value) } else { permuted(value.reshape(lengths)?, &[1, 0, 2]) }
}

/// Brings the lanes of one dimension side by side, and puts results for them back.
pub struct Columns {
    shape: Shape,
    dim: usize,
}

impl Columns {
    #[inline]
    pub fn gather(value: Value, dim: usize) -> Result<(Value, Self)> {
        let shape = value.shape().clone();
        Ok((swapped(value, shape.around(dim))?, Self { shape, dim }))
    }

    pub fn length(&self) -> usize {
        self.shape.dim(self.dim)
    }

    pub fn count(&self) -> usize {
        self.shape.with_dim(self.dim, 1).numel()
    }

    /// Takes `length` results for each lane, side by side.
    #[inline]
    pub fn restore(&self, results: impl Into<Value>, length: usize) -> Result<Value> {
        let [inner, _, outer] = self.shape.around(self.dim);
        let (results, shape) =
            (swapped(results.into(), [length, inner, outer])?, self.shape.with_dim(self.dim, length));
        if *results.shape() == shape { Ok(results) } else { results.reshape(shape) }
    }
}
