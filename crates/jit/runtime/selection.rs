//! Reading and writing the elements that subscripts select.

use std::ops::Range;

use value::{Class, Real};

use super::{Dims, Window};

#[derive(Clone, Copy)]
pub enum Subscript {
    Colon,
    /// The windows of the first and the last position, which may be the same.
    Span(usize, usize),
    Positions(usize),
}

/// How the elements of an array lie.
#[derive(Clone, Copy)]
pub struct Layout {
    pub dims: Dims,
    /// The distance between its columns.
    pub stride: usize,
}

impl Layout {
    #[inline]
    pub fn dense(dims: Dims) -> Self {
        Self { dims, stride: dims[0] }
    }

    /// As so many subscripts see it.
    #[inline(always)]
    fn folded(self, count: usize) -> Option<Self> {
        let [rows, cols, pages] = self.dims;
        match count {
            1 => (rows == self.stride || cols == 1).then(|| Self::dense([rows * cols * pages, 1, 1])),
            2 => Some(Self { dims: [rows, cols * pages, 1], ..self }),
            _ => Some(self),
        }
    }
}

/// Counted from 0 in a run, and from 1 in a list.
#[derive(Clone, Copy)]
enum Positions<'a> {
    Run { start: usize },
    List(&'a [f64]),
}

impl Positions<'_> {
    #[inline(always)]
    fn get(self, index: usize) -> usize {
        match self {
            Self::Run { start } => start + index,
            Self::List(list) => list[index] as u32 as usize - 1,
        }
    }
}

#[inline(always)]
fn counted_from_one(x: f64) -> Option<usize> {
    let whole = x as i64;
    (whole as f64 == x && (1..=i64::from(u32::MAX)).contains(&whole)).then_some(whole as usize)
}

pub struct Selection<'a> {
    count: usize,
    positions: [Positions<'a>; 3],
    lengths: Dims,
    /// How long each dimension must be.
    bounds: Dims,
    /// The size of a lone subscript; `None` for a colon.
    own_dims: Option<Dims>,
}

impl<'a> Selection<'a> {
    /// There are one to three subscripts.
    #[inline(always)]
    pub fn new(subscripts: &[Subscript], operands: &'a [Window], layout: Layout) -> Option<Self> {
        let extents = layout.folded(subscripts.len())?.dims;
        let mut selection = Self { count: subscripts.len(), ..Self::block([0; 2], [1; 3]) };
        for (dim, subscript) in subscripts.iter().enumerate().take(3) {
            let (positions, length, bound) = match *subscript {
                Subscript::Colon => (Positions::Run { start: 0 }, extents[dim], extents[dim]),
                Subscript::Span(first, last) => {
                    let start = counted_from_one(operands[first].buffer[0])? - 1;
                    let end = counted_from_one(operands[last].buffer[0]).filter(|&end| end > start)?;
                    selection.own_dims = Some([1, end - start, 1]);
                    (Positions::Run { start }, end - start, end)
                }
                Subscript::Positions(window) => {
                    let list = Some(&operands[window]).filter(|list| list.class.is_numeric())?;
                    let bound = list.data().iter().try_fold(0, |bound, &x| Some(counted_from_one(x)?.max(bound)))?;
                    selection.own_dims = Some(list.dims);
                    (Positions::List(list.data()), list.len, bound)
                }
            };
            (selection.positions[dim], selection.lengths[dim], selection.bounds[dim]) = (positions, length, bound);
        }
        Some(selection)
    }

    /// A block of a matrix, from a row and a column.
    #[inline(always)]
    pub fn block([row, col]: [usize; 2], lengths: Dims) -> Self {
        let positions = [row, col, 0].map(|start| Positions::Run { start });
        Self { count: 2, positions, lengths, bounds: [row + lengths[0], col + lengths[1], 1], own_dims: None }
    }

    #[inline(always)]
    fn is_inside(&self, layout: Layout) -> Option<bool> {
        let extents = layout.folded(self.count)?.dims;
        Some((0..3).all(|dim| self.bounds[dim] <= extents[dim]))
    }

    /// A lone subscript gives its own size to the result, except that a vector keeps its direction.
    #[inline(always)]
    fn result_dims(&self, source: Dims) -> Dims {
        let is_line = |dims: Dims| dims.iter().filter(|&&length| length != 1).count() == 1;
        match self.own_dims.filter(|_| self.count == 1) {
            Some(own) if is_line(own) && is_line(source) => {
                source.map(|length| if length == 1 { 1 } else { self.lengths[0] })
            }
            Some(own) => own,
            None => self.lengths,
        }
    }

    /// Visits each selected element, with its index in the selection and its offset in the array.
    #[inline(always)]
    fn for_each(&self, layout: Layout, mut visit: impl FnMut(usize, usize)) -> Option<()> {
        let Layout { dims: [_, width, _], stride } = layout.folded(self.count)?;
        let ([rows, cols, pages], [height, ..]) = (self.positions, self.lengths);
        let mut index = 0;
        for page in 0..self.lengths[2] {
            for col in 0..self.lengths[1] {
                let column = stride * (cols.get(col) + width * pages.get(page));
                (0..height).for_each(|row| visit(index + row, column + rows.get(row)));
                index += height;
            }
        }
        Some(())
    }

    #[inline(always)]
    pub fn read<T: Real>(&self, data: &[T], layout: Layout, class: Class, out: &mut Window) -> Option<()> {
        (self.is_inside(layout)? && !data.is_empty()).then_some(())?;
        let selected = out.reset(self.result_dims(layout.dims), class)?;
        self.for_each(layout, |index, offset| selected[index] = data[offset].to_f64())
    }

    /// The size that an array needs to take the source here, if it can. Only vectors and matrices grow.
    #[inline]
    pub fn dims_to_take(&self, source: &Window, layout: Layout) -> Option<Dims> {
        let long = |dims: Dims| dims.into_iter().filter(|&length| length != 1);
        let agrees = match self.count {
            1 => source.len == self.lengths[0],
            _ => long(self.lengths).eq(long(source.dims)),
        };
        (agrees || source.is_scalar()).then_some(())?;
        let [height, width, _] = self.bounds;
        match (self.count, layout.dims) {
            (2.., [0, 0, _]) => None,
            _ if self.is_inside(layout)? => Some(layout.dims),
            (1, [0, 0, 1] | [1, _, 1]) => Some([1, height, 1]),
            (1, [(2..), 1, 1]) => Some([height, 1, 1]),
            (2, [rows, cols, 1]) if !self.lengths.contains(&0) => Some([rows.max(height), cols.max(width), 1]),
            _ => None,
        }
    }

    /// The array has the size that [`Self::dims_to_take`] gave.
    #[inline(always)]
    pub fn write<T: Real>(&self, source: &Window, data: &mut [T], layout: Layout) -> Option<()> {
        let step = usize::from(!source.is_scalar());
        self.for_each(layout, |index, offset| data[offset] = T::from_f64(source.data()[index * step]))
    }

    /// A copy of the target, with the source in the selected places.
    pub fn replace(&self, target: &Window, source: &Window, out: &mut Window) -> Option<()> {
        let class = if target.is_blank() && target.class == Class::Double { source.class } else { target.class };
        let dims = self.dims_to_take(source, Layout::dense(target.dims)).filter(|_| source.converts_to(class))?;
        let data = out.reset(dims, class)?;
        if dims == target.dims {
            data.copy_from_slice(target.data());
        } else {
            data.fill(0.0);
            Self::block([0; 2], target.dims).write(target, data, Layout::dense(dims))?;
        }
        self.write(source, data, Layout::dense(dims))?;
        if source.class == class { Some(()) } else { out.conform() }
    }

    /// What deleting removes, if that is neighbouring rows of a matrix or elements of a vector: a dimension, and a span.
    pub fn deleted(&self, subscripts: &[Subscript], layout: Layout) -> Option<(usize, Range<usize>)> {
        let dim = match (subscripts, layout.dims) {
            ([Subscript::Span(..)], [(2..), 1, 1]) | ([Subscript::Span(..), Subscript::Colon], [_, (1..), 1]) => 0,
            ([Subscript::Span(..)], [1, (2..), 1]) => 1,
            _ => return None,
        };
        self.is_inside(layout)?.then(|| (dim, self.bounds[0] - self.lengths[0]..self.bounds[0]))
    }
}
