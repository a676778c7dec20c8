//! Subscripts as they are written, and the positions that they select.

use smallvec::SmallVec;

use crate::{Char, Class, Error, Range, Real, Result, Shape, Value, bail, dispatch, error, number_text};

/// One subscript. A range is kept apart so that it is never written out.
#[derive(Clone, Debug)]
pub enum Index {
    Colon,
    Range(Range),
    Value(Value),
}

impl Index {
    /// What a function receives for this subscript.
    pub fn into_value(self) -> Result<Value> {
        match self {
            Self::Colon => Ok(":".into()),
            Self::Range(range) => range.to_value(),
            Self::Value(value) => Ok(value),
        }
    }

    pub fn is_colon(&self) -> bool {
        match self {
            Self::Colon => true,
            Self::Value(Value::Char(text)) => text.data() == [Char(b':'.into())],
            Self::Value(Value::String(text)) => text.as_scalar().is_some_and(|text| text.get() == Some(":")),
            _ => false,
        }
    }
}

impl From<Value> for Index {
    fn from(value: Value) -> Self {
        Self::Value(value)
    }
}

/// Positions along one dimension, counted from 0.
#[derive(Clone, Debug)]
pub(crate) enum Positions {
    Run { start: usize, step: isize, len: usize },
    List(Vec<usize>),
}

#[derive(Clone, Debug)]
pub(crate) struct Subscript {
    pub positions: Positions,
    /// One more than the largest position.
    pub bound: usize,
    pub is_colon: bool,
}

impl Subscript {
    pub fn all(extent: usize) -> Self {
        Self { positions: Positions::Run { start: 0, step: 1, len: extent }, bound: extent, is_colon: true }
    }

    pub fn list(positions: Vec<usize>) -> Self {
        let bound = positions.iter().max().map_or(0, |largest| largest + 1);
        Self { positions: Positions::List(positions), bound, is_colon: false }
    }

    #[inline]
    fn run(start: usize, step: isize, len: usize) -> Self {
        let bound = start.max(start.wrapping_add_signed(step * (len as isize - 1))) + 1;
        Self { positions: Positions::Run { start, step, len }, bound, is_colon: false }
    }

    /// `place` is the subscript's position among several, for messages.
    #[inline]
    fn new(index: &Index, extent: usize, place: Option<usize>) -> Result<Self> {
        match index {
            Index::Range(range) if range.len > 0 && range.is_whole() => {
                position(range.last, place)?;
                let step = if range.len == 1 { 1 } else { range.step as isize };
                Ok(Self::run(position(range.start, place)?, step, range.len))
            }
            Index::Range(range) => Self::from_value(&range.to_value()?, place),
            Index::Value(value) if !index.is_colon() => Self::from_value(value, place),
            _ => Ok(Self::all(extent)),
        }
    }

    fn from_value(value: &Value, place: Option<usize>) -> Result<Self> {
        fn listed<T: Real>(numbers: &[T], place: Option<usize>) -> Result<Subscript> {
            if let [number] = numbers {
                return Ok(Subscript::run(position(number.to_f64(), place)?, 1, 1));
            }
            let mut positions = Vec::with_capacity(numbers.len());
            for number in numbers {
                positions.push(position(number.to_f64(), place)?);
            }
            Ok(Subscript::list(positions))
        }
        dispatch!(value,
            numeric(array) => listed(array.data(), place),
            Value::Char(array) => listed(array.data(), place),
            Value::Logical(mask) => Ok(Self::list(set_positions(mask.data()))),
            Value::Sparse(sparse) if value.class() == Class::Logical => Ok(Self::list(sparse.linear_indices())),
            Value::Sparse(sparse) => Self::from_value(&sparse.to_full()?, place),
            _ => bail!("MATLAB:badsubscript", "A {} cannot be used as an index.", value.describe()),
        )
    }

    #[inline]
    pub fn len(&self) -> usize {
        match &self.positions {
            Positions::Run { len, .. } => *len,
            Positions::List(positions) => positions.len(),
        }
    }

    #[inline]
    pub fn get(&self, index: usize) -> usize {
        match &self.positions {
            Positions::Run { start, step, .. } => start.wrapping_add_signed(step * index as isize),
            Positions::List(positions) => positions[index],
        }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = usize> {
        (0..self.len()).map(|index| self.get(index))
    }
}

/// Writes every position and advances only past the set ones, since a branch on a mask is unpredictable.
fn set_positions(mask: &[bool]) -> Vec<usize> {
    let count = mask.iter().filter(|&&set| set).count();
    let mut positions = vec![0; count + 1];
    let mut next = 0;
    for (position, &set) in mask.iter().enumerate() {
        positions[next] = position;
        next += usize::from(set);
    }
    positions.truncate(count);
    positions
}

#[inline]
fn position(index: f64, place: Option<usize>) -> Result<usize> {
    let whole = index as i64;
    if (1..i64::MAX).contains(&whole) && whole as f64 == index {
        Ok(whole as usize - 1)
    } else {
        Err(invalid(index, place))
    }
}

fn subject(place: Option<usize>) -> String {
    place.map_or("Index".to_owned(), |place| format!("Index in position {}", place + 1))
}

#[cold]
fn invalid(index: f64, place: Option<usize>) -> Error {
    let error = error!(
        "MATLAB:badsubscript",
        "{} is {}. Array indices must be positive integers or logical values.",
        subject(place),
        number_text::general(index, 15)
    );
    if index == 0.0 { error.with_hint("the first element has index 1") } else { error }
}

/// The elements that a list of subscripts picks out of an array.
#[derive(Debug)]
pub struct Selection {
    pub(crate) subscripts: SmallVec<[Subscript; 3]>,
    /// The array's length along each subscript.
    pub(crate) extents: SmallVec<[usize; 3]>,
}

impl Selection {
    /// The positions may lie beyond the array, as they do when it is about to grow.
    #[inline]
    pub fn new(shape: &Shape, indices: &[Index]) -> Result<Self> {
        let count = indices.len();
        let mut selection = Self { subscripts: SmallVec::new(), extents: SmallVec::new() };
        for (place, index) in indices.iter().enumerate() {
            let extent = shape.extent(place, count);
            selection.subscripts.push(Subscript::new(index, extent, (count > 1).then_some(place))?);
            selection.extents.push(extent);
        }
        Ok(selection)
    }

    /// The number of elements selected.
    pub fn count(&self) -> usize {
        self.lengths().fold(1, usize::saturating_mul)
    }

    /// The size of the selection, with one dimension for each subscript.
    pub fn shape(&self) -> Shape {
        Shape::new(&self.lengths().collect::<SmallVec<[usize; 4]>>())
    }

    /// The largest index in each subscript, counted from 1.
    pub fn bounds(&self) -> impl Iterator<Item = usize> {
        self.subscripts.iter().map(|subscript| subscript.bound)
    }

    pub(crate) fn lengths(&self) -> impl Iterator<Item = usize> {
        self.subscripts.iter().map(Subscript::len)
    }

    pub fn is_inside(&self) -> bool {
        self.subscripts.iter().zip(&self.extents).all(|(subscript, &extent)| subscript.bound <= extent)
    }

    pub fn ensure_inside(&self, shape: &Shape) -> Result<()> {
        let beyond = |&place: &usize| self.subscripts[place].bound > self.extents[place];
        let Some(place) = (0..self.extents.len()).find(beyond) else { return Ok(()) };
        bail!(
            "MATLAB:badsubscript",
            "{} is {}, but it must not exceed {}: the array is {shape}.",
            subject((self.extents.len() > 1).then_some(place)),
            self.subscripts[place].bound,
            self.extents[place]
        )
    }

    /// The linear index of the one element selected, if there is just one and it exists.
    pub fn single(&self) -> Option<usize> {
        let pairs = self.subscripts.iter().zip(&self.extents).rev();
        (self.count() == 1 && self.is_inside() && !self.subscripts.is_empty())
            .then(|| pairs.fold(0, |offset, (subscript, extent)| offset * extent + subscript.get(0)))
    }

    /// The linear indices of the selected elements, which must all exist.
    pub fn linear_indices(&self) -> Vec<usize> {
        let mut indices = Vec::with_capacity(self.count());
        self.for_each_column(&mut |offset| indices.extend(self.subscripts[0].iter().map(|row| offset + row)));
        indices
    }

    /// Calls `visit` with the offset to which the first subscript is added, once for each
    /// combination of the other subscripts.
    pub(crate) fn for_each_column(&self, visit: &mut dyn FnMut(usize)) {
        if self.count() > 0 && !self.subscripts.is_empty() {
            self.visit_columns(self.subscripts.len() - 1, 0, visit);
        }
    }

    fn visit_columns(&self, place: usize, offset: usize, visit: &mut dyn FnMut(usize)) {
        if place == 0 {
            return visit(offset);
        }
        let stride: usize = self.extents[..place].iter().product();
        for position in self.subscripts[place].iter() {
            match place {
                1 => visit(offset + position * stride),
                _ => self.visit_columns(place - 1, offset + position * stride, visit),
            }
        }
    }
}
