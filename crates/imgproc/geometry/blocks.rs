//! Blocks of an image as the columns of a matrix.

use ndarray::{Array2, ArrayView2, Ix2};

use crate::layout::{column_major, from_column_major};

/// One column for each block that lies wholly inside, taken at every `step` down and then across.
pub fn block_columns<T: Copy>(image: ArrayView2<T>, block: [usize; 2], step: [usize; 2]) -> Array2<T> {
    let (pixels, rows) = (column_major(&image), image.nrows());
    let [tops, lefts] =
        [0, 1].map(|axis| (0..(image.shape()[axis] + 1).saturating_sub(block[axis])).step_by(step[axis]));
    let shape = Ix2(block[0] * block[1], tops.len() * lefts.len());
    let mut columns = Vec::with_capacity(shape[0] * shape[1]);
    for (left, top) in lefts.flat_map(|left| tops.clone().map(move |top| (left, top))) {
        (left..left + block[1]).for_each(|col| columns.extend_from_slice(&pixels[col * rows + top..][..block[0]]));
    }
    from_column_major(shape, columns)
}
