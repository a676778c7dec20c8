//! Structuring elements, as chords: runs of members down a column.

use std::ops::Range;

use ndarray::ArrayViewD;

use crate::layout::{column_major, subscripts, with_axes};

#[derive(Clone, Debug)]
pub struct Element {
    ndim: usize,
    /// From the shortest to the longest.
    pub(super) chords: Vec<Chord>,
}

#[derive(Clone, Debug)]
pub(super) struct Chord {
    /// The offset of the topmost member from the origin.
    pub start: Vec<isize>,
    pub length: usize,
    pub height: f64,
}

impl Chord {
    pub fn offset(&self, axis: usize) -> isize {
        self.start.get(axis).copied().unwrap_or(0)
    }

    fn span(&self, axis: usize) -> Range<isize> {
        self.offset(axis)..self.offset(axis) + if axis == 0 { self.length as isize } else { 1 }
    }
}

impl Element {
    /// The origin is the middle member, or the earlier of two. `heights` has the shape of `members`.
    pub fn new(members: ArrayViewD<bool>, heights: Option<ArrayViewD<f64>>) -> Self {
        let shape = with_axes(members.shape(), 2);
        let heights = heights.as_ref().map(column_major).filter(|heights| heights.iter().any(|&height| height != 0.0));
        let members = column_major(&members);
        let mut chords: Vec<Chord> = Vec::new();
        for index in (0..members.len()).filter(|&index| members[index]) {
            match chords.last_mut() {
                Some(chord) if heights.is_none() && index % shape[0] > 0 && members[index - 1] => chord.length += 1,
                _ => {
                    let offset = |(at, &length): (usize, &usize)| at as isize - (length as isize - 1) / 2;
                    let start = subscripts(index, &shape).zip(&shape).map(offset).collect();
                    chords.push(Chord { start, length: 1, height: heights.as_ref().map_or(0.0, |all| all[index]) });
                }
            }
        }
        chords.sort_by_key(|chord| chord.length);
        Self { ndim: shape.len(), chords }
    }

    pub fn ndim(&self) -> usize {
        self.ndim
    }

    pub fn is_flat(&self) -> bool {
        self.chords.iter().all(|chord| chord.height == 0.0)
    }

    /// The shape of an image's full dilation or erosion.
    pub fn full_shape(&self, image: &[usize]) -> Vec<usize> {
        let grown = |(axis, length): (usize, usize)| length + self.reach(axis).iter().sum::<usize>();
        with_axes(image, self.ndim).into_iter().enumerate().map(grown).collect()
    }

    /// The offsets that members have along an axis.
    pub(super) fn span(&self, axis: usize) -> Range<isize> {
        let spans = self.chords.iter().map(|chord| chord.span(axis));
        spans.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or(0..1)
    }

    /// How far members lie before and after the origin.
    pub(super) fn reach(&self, axis: usize) -> [usize; 2] {
        let span = self.span(axis);
        [-span.start, span.end - 1].map(|reach| reach.max(0) as usize)
    }

    /// The span of each axis, if the element is flat and fills them.
    pub(super) fn as_box(&self) -> Option<Vec<Range<isize>>> {
        let sides: Vec<_> = (0..self.ndim).map(|axis| self.span(axis)).collect();
        let members: usize = self.chords.iter().map(|chord| chord.length).sum();
        (self.is_flat() && members == sides.iter().map(Range::len).product()).then_some(sides)
    }

    pub(super) fn reflected(&self) -> Self {
        self.moved(&|chord, axis| 1 - chord.span(axis).end)
    }

    pub(super) fn shifted(&self, shift: &[isize]) -> Self {
        self.moved(&|chord, axis| chord.start[axis] + shift[axis])
    }

    fn moved(&self, start: &dyn Fn(&Chord, usize) -> isize) -> Self {
        let moved = |chord: &Chord| Chord { start: (0..self.ndim).map(|axis| start(chord, axis)).collect(), ..*chord };
        Self { ndim: self.ndim, chords: self.chords.iter().map(moved).collect() }
    }
}
