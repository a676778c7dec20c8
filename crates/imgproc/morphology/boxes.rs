//! Minima and maxima over boxes, one axis after another.
//!
//! Across the columns the cost does not grow with the box (van Herk, "A fast algorithm for local minimum and maximum
//! filters on rectangular and octagonal kernels", 1992). Down a column it grows with the logarithm, but in vectors.

use std::ops::Range;

use super::extremum::{Extremum, RunningExtremes, rows_inside};
use crate::Pixel;
use crate::parallel::in_strips;

pub(super) fn slide<T: Pixel>(
    pixels: &[T],
    source: &[usize],
    sides: &[Range<isize>],
    extremum: Extremum,
    shape: &[usize],
) -> Vec<T> {
    let rectangle = |from, to, down, across| Rectangle { from, to, down, across, extremum };
    let mut result =
        rectangle([source[0], source[1]], [shape[0], shape[1]], sides[0].clone(), sides[1].clone()).slide(pixels);
    for axis in 2..sides.len() {
        let rows = shape[..axis].iter().product();
        result = rectangle([rows, source[axis]], [rows, shape[axis]], 0..1, sides[axis].clone()).slide(&result);
    }
    result
}

/// One pass over a stack of planes.
struct Rectangle {
    /// The size of a plane before and after.
    from: [usize; 2],
    to: [usize; 2],
    down: Range<isize>,
    across: Range<isize>,
    extremum: Extremum,
}

impl Rectangle {
    fn slide<T: Pixel>(&self, pixels: &[T]) -> Vec<T> {
        let ([rows, cols], plane) = (self.to, self.from[0] * self.from[1]);
        let mut result = vec![T::default(); pixels.len() / plane * rows * cols];
        in_strips(&mut result, rows, size_of::<T>().div_ceil(2), &|mut column, mut out| {
            while !out.is_empty() {
                let count = (cols - column % cols).min(out.len() / rows);
                let part = out.split_off_mut(..count * rows).expect("the strip has these columns");
                self.fill(&pixels[column / cols * plane..][..plane], column % cols, part);
                column += count;
            }
        });
        result
    }

    /// Fills columns of one plane, from `first` on.
    fn fill<T: Pixel>(&self, plane: &[T], first: usize, out: &mut [T]) {
        let (extremum, rows, height, width) = (self.extremum, self.to[0], self.down.len(), self.across.len());
        let (inside, top) = rows_inside(self.down.start, rows + height - 1, self.from[0]);
        let length = inside.len();
        let outside = vec![extremum.neutral(); length];
        let source = |column: usize| match usize::try_from((first + column) as isize + self.across.start) {
            Ok(column) if column < self.from[1] => &plane[column * self.from[0] + top..][..length],
            _ => &outside[..],
        };
        let mut runs = RunningExtremes::new(extremum, rows + height - 1);
        let mut emit = |out: &mut [T], across: &dyn Fn(&mut [T])| {
            if height == 1 && length == rows {
                return across(out);
            }
            across(runs.restart(inside.clone()));
            runs.grow_to(height.div_ceil(3));
            extremum.lengthen(out, &runs.values, runs.length, height);
        };
        if width <= 4 {
            for (column, out) in out.chunks_mut(rows).enumerate() {
                emit(out, &|line| {
                    let last = column + width - 1;
                    extremum.of_three(line, source(column), source(last.min(column + 1)), source(last));
                    if width == 4 {
                        extremum.absorb(line, source(column + 2));
                    }
                });
            }
            return;
        }
        // Every window of a block is a tail of the block's first window, and a head of what follows that.
        let mut tails = vec![T::default(); width.min(out.len() / rows) * length];
        let mut head = outside.clone();
        for (block, out) in out.chunks_mut(width * rows).enumerate() {
            let (start, count) = (block * width, out.len() / rows);
            let last = &mut tails[(count - 1) * length..][..length];
            last.copy_from_slice(source(start + count - 1));
            (count..width).for_each(|column| extremum.absorb(last, source(start + column)));
            for column in (0..count - 1).rev() {
                let (tail, later) = tails[column * length..].split_at_mut(length);
                extremum.of_two(tail, source(start + column), later);
            }
            head.copy_from_slice(source(start + width - 1));
            for (column, out) in out.chunks_mut(rows).enumerate() {
                extremum.absorb(&mut head, source(start + width + column - 1));
                emit(out, &|line| extremum.of_two(line, &tails[column * length..], &head));
            }
        }
    }
}
