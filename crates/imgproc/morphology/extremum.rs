//! Element-wise minima and maxima of columns: the inner loops of all flat morphology.

use crate::Pixel;
use crate::parallel::vectorized;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extremum {
    Min,
    Max,
}

/// Compiles a loop once with `$pick` as the minimum and once as the maximum. Both pass over NaN.
macro_rules! picking {
    ($extremum:expr, |$pick:ident| $body:expr) => {
        vectorized(
            #[inline(always)]
            || match $extremum {
                Extremum::Min => {
                    let $pick = T::lesser;
                    $body
                }
                Extremum::Max => {
                    let $pick = T::greater;
                    $body
                }
            },
        )
    };
}

impl Extremum {
    /// The value that never wins.
    pub(crate) fn neutral<T: Pixel>(self) -> T {
        if self == Self::Min { T::HIGHEST } else { T::LOWEST }
    }

    #[inline(never)]
    pub(crate) fn absorb<T: Pixel>(self, out: &mut [T], a: &[T]) {
        picking!(self, |pick| for (out, &a) in out.iter_mut().zip(a) {
            *out = pick(*out, a);
        });
    }

    #[inline(never)]
    pub(super) fn of_two<T: Pixel>(self, out: &mut [T], a: &[T], b: &[T]) {
        picking!(self, |pick| for ((out, &a), &b) in out.iter_mut().zip(a).zip(b) {
            *out = pick(a, b);
        });
    }

    #[inline(never)]
    pub(super) fn of_three<T: Pixel>(self, out: &mut [T], a: &[T], b: &[T], c: &[T]) {
        picking!(self, |pick| for (((out, &a), &b), &c) in out.iter_mut().zip(a).zip(b).zip(c) {
            *out = pick(pick(a, b), c);
        });
    }

    /// From the extremes of all runs of one length, those of runs at most three times as long.
    pub(super) fn lengthen<T: Pixel>(self, out: &mut [T], runs: &[T], from: usize, to: usize) {
        let gain = to - from;
        if gain <= from {
            self.of_two(out, runs, &runs[gain..]);
        } else {
            self.of_three(out, runs, &runs[from..], &runs[gain..]);
        }
    }
}

/// The extremes of all runs down one column, for a length that only grows.
pub(super) struct RunningExtremes<T> {
    extremum: Extremum,
    pub values: Vec<T>,
    spare: Vec<T>,
    pub length: usize,
}

impl<T: Pixel> RunningExtremes<T> {
    pub fn new(extremum: Extremum, rows: usize) -> Self {
        Self { extremum, values: vec![T::default(); rows], spare: vec![T::default(); rows], length: 1 }
    }

    /// Starts on another column. The caller fills the part that is returned; the rest lies outside the image.
    pub fn restart(&mut self, inside: std::ops::Range<usize>) -> &mut [T] {
        self.length = 1;
        self.values[..inside.start].fill(self.extremum.neutral());
        self.values[inside.end..].fill(self.extremum.neutral());
        &mut self.values[inside]
    }

    pub fn grow_to(&mut self, length: usize) {
        while self.length < length {
            let next = length.min(3 * self.length);
            self.extremum.lengthen(&mut self.spare, &self.values, self.length, next);
            std::mem::swap(&mut self.values, &mut self.spare);
            self.length = next;
        }
    }
}

/// Of `count` rows that begin at `top`, those inside the image: their places among the `count`, and the first one's row.
pub(super) fn rows_inside(top: isize, count: usize, rows: usize) -> (std::ops::Range<usize>, usize) {
    let place = |row: isize| (row - top).clamp(0, count as isize) as usize;
    (place(0)..place(rows as isize), top.clamp(0, rows as isize) as usize)
}
