//! Tables indexed by the pattern of a 2-by-2 or 3-by-3 neighbourhood.
//!
//! A pattern has a bit for each pixel, in column-major order from the lowest. The outside is unset.

use ndarray::{Array2, ArrayView2, s};

use crate::layout::{column_major, from_column_major};
use crate::parallel::{in_strips, vectorized};

/// A table of 16 looks at a pixel and those below and to the right; one of 512, at all round it.
pub fn look_up<T: Copy + Default + Send + Sync>(image: ArrayView2<bool>, table: &[T]) -> Array2<T> {
    let (pixels, rows) = (column_major(&image), image.nrows());
    let side = if table.len() == 16 { 2 } else { 3 };
    let mut result = vec![T::default(); pixels.len()];
    in_strips(&mut result, rows, 2, &|first, out| {
        let mut patterns = Patterns::new(rows, side);
        for (column, out) in out.chunks_mut(rows).enumerate() {
            for (out, &pattern) in out.iter_mut().zip(patterns.of(&pixels, first + column)) {
                *out = table[usize::from(pattern)];
            }
        }
    });
    from_column_major(image.raw_dim(), result)
}

/// Works out the patterns of one column at a time.
struct Patterns {
    side: usize,
    /// The bits that each row gives as the top row of a window.
    across: Vec<u16>,
    patterns: Vec<u16>,
}

impl Patterns {
    fn new(rows: usize, side: usize) -> Self {
        Self { side, across: vec![0; rows + 2], patterns: vec![0; rows] }
    }

    fn of(&mut self, pixels: &[bool], column: usize) -> &[u16] {
        let (rows, side, before) = (self.patterns.len(), self.side, self.side - 2);
        self.across.fill(0);
        vectorized(
            #[inline(always)]
            || {
                for place in 0..side {
                    let line = (column + place).checked_sub(before).and_then(|column| pixels.chunks(rows).nth(column));
                    for (bits, &is_set) in self.across[before..].iter_mut().zip(line.unwrap_or_default()) {
                        *bits |= u16::from(is_set) << (side * place);
                    }
                }
                let third = if side == 3 { u16::MAX } else { 0 };
                let lines = self.across.iter().zip(&self.across[1..]).zip(&self.across[2..]);
                for (pattern, ((top, next), last)) in self.patterns.iter_mut().zip(lines) {
                    *pattern = top | next << 1 | (last & third) << 2;
                }
            },
        );
        &self.patterns
    }
}

/// Sums a weight for every 2-by-2 window that touches the image. The weights are for one pixel, two side by side,
/// two on a diagonal, three and four (Gray, "Local properties of binary images in two dimensions", 1971).
fn sum_over_quads(image: ArrayView2<bool>, weights: [i8; 5]) -> i64 {
    let table: [i8; 16] = std::array::from_fn(|quad| match quad.count_ones() {
        0 => 0,
        2 if quad == 0b0110 || quad == 0b1001 => weights[2],
        count @ (1 | 2) => weights[count as usize - 1],
        count => weights[count as usize],
    });
    let shape = ndarray::Ix2(image.nrows() + 1, image.ncols() + 1);
    let mut padded = from_column_major(shape, vec![false; shape[0] * shape[1]]);
    padded.slice_mut(s![1.., 1..]).assign(&image);
    look_up(padded.view(), &table).fold(0, |sum, &weight| sum + i64::from(weight))
}

/// An estimate of the area that allows for slanted edges (Pratt, "Digital Image Processing", 1991).
pub fn area(image: ArrayView2<bool>) -> f64 {
    sum_over_quads(image, [2, 4, 6, 7, 8]) as f64 / 8.0
}

/// The number of objects less the number of holes.
pub fn euler_number(image: ArrayView2<bool>, joins_diagonals: bool) -> i64 {
    sum_over_quads(image, [1, 0, if joins_diagonals { -2 } else { 2 }, -1, 0]) / 4
}
