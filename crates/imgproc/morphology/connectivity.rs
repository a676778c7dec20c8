//! Which pixels are neighbours, and a frame round an image that spares the tests for its border.

use std::ops::Range;

use ndarray::{ArrayD, ArrayViewD, IxDyn};

use crate::layout::{column_major, from_column_major, subscripts, with_axes};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Connectivity {
    ndim: usize,
    /// In column-major order, and symmetric: the first half are the neighbours that a scan has already passed.
    pub(crate) offsets: Vec<Vec<isize>>,
}

impl Connectivity {
    /// Neighbours differ in at most `axes` subscripts: 1 gives 4 in a plane, and 2 gives 8.
    pub fn within(ndim: usize, axes: usize) -> Self {
        Self::choosing(ndim, &|_, offset| offset.iter().filter(|&&step| step != 0).count() <= axes)
    }

    pub fn minimal(ndim: usize) -> Self {
        Self::within(ndim, 1)
    }

    pub fn maximal(ndim: usize) -> Self {
        Self::within(ndim, ndim)
    }

    /// `None` unless the mask is 3 long on each axis, and symmetric about a centre that is set.
    pub fn from_mask(mask: ArrayViewD<bool>) -> Option<Self> {
        let members = column_major(&mask);
        let is_cube = mask.shape().iter().all(|&length| length == 3);
        (is_cube && members[members.len() / 2] && members.iter().eq(members.iter().rev()))
            .then(|| Self::choosing(mask.ndim(), &|index, _| members[index]))
    }

    fn choosing(ndim: usize, is_member: &dyn Fn(usize, &[isize]) -> bool) -> Self {
        let (cube, count) = (vec![3; ndim], 3_usize.pow(ndim as u32));
        let offsets = (0..count).filter(|&index| index != count / 2).filter_map(|index| {
            let offset: Vec<_> = subscripts(index, &cube).map(|at| at as isize - 1).collect();
            is_member(index, &offset).then_some(offset)
        });
        Self { ndim, offsets: offsets.collect() }
    }

    pub fn ndim(&self) -> usize {
        self.ndim
    }

    pub fn neighbors(&self) -> usize {
        self.offsets.len()
    }
}

/// The layout of an image with a margin of one pixel, in which each neighbour is a fixed step away.
pub(crate) struct Frame {
    shape: Vec<usize>,
    length: usize,
    column_starts: Vec<usize>,
    /// One for each offset of the connectivity.
    pub steps: Vec<isize>,
}

impl Frame {
    pub fn new(shape: &[usize], connectivity: &Connectivity) -> Self {
        let axes = with_axes(shape, connectivity.ndim);
        let (mut strides, mut length, mut origin) = (Vec::new(), 1, 0);
        for (axis, side) in axes.iter().enumerate() {
            let margin = usize::from(axis < connectivity.ndim);
            strides.push(length);
            origin += margin * length;
            length *= side + 2 * margin;
        }
        let start = |column| subscripts(column, &axes[1..]).zip(&strides[1..]).map(|(at, stride)| at * stride).sum();
        let column_starts = (0..axes[1..].iter().product()).map(start).map(|start: usize| origin + start).collect();
        let step = |offset: &Vec<isize>| offset.iter().zip(&strides).map(|(&by, &stride)| by * stride as isize).sum();
        Self { shape: shape.to_vec(), length, column_starts, steps: connectivity.offsets.iter().map(step).collect() }
    }

    pub fn columns(&self) -> impl DoubleEndedIterator<Item = Range<usize>> + Clone {
        self.column_starts.iter().map(|&start| start..start + self.shape[0])
    }

    /// The places of the image's pixels, in column-major order.
    pub fn places(&self) -> impl DoubleEndedIterator<Item = usize> + Clone {
        self.columns().flatten()
    }

    pub fn neighbors(&self, place: usize) -> impl Iterator<Item = usize> {
        self.steps.iter().map(move |&step| place.wrapping_add_signed(step))
    }

    /// Takes the pixels in column-major order.
    pub fn surround<T: Copy>(&self, pixels: &[T], outside: T) -> Vec<T> {
        let mut framed = vec![outside; self.length];
        for (column, pixels) in self.columns().zip(pixels.chunks(self.shape[0].max(1))) {
            framed[column].copy_from_slice(pixels);
        }
        framed
    }

    pub fn interior<T: Copy>(&self, framed: &[T]) -> ArrayD<T> {
        let mut pixels = Vec::with_capacity(self.shape.iter().product());
        self.columns().for_each(|column| pixels.extend_from_slice(&framed[column]));
        from_column_major(IxDyn(&self.shape), pixels)
    }
}
