//! Mapping each value to another.

use ndarray::{Array, ArrayView, Dimension};

use crate::layout::{column_major, from_column_major};
use crate::{Pixel, parallel};

/// Applies a function of the value alone, through a table if the image has more pixels than levels.
pub fn map_values<A: Pixel, B: Pixel, D: Dimension>(
    image: ArrayView<A, D>,
    f: &(dyn Fn(A) -> B + Sync),
) -> Array<B, D> {
    let pixels = column_major(&image);
    let mapped = match A::LEVELS {
        Some(levels) if levels < pixels.len() => {
            let table: Vec<_> = all_levels().map(f).collect();
            let table = &table[..levels];
            parallel::map(&pixels, |pixel| table[pixel.level()])
        }
        _ => parallel::map(&pixels, f),
    };
    from_column_major(image.raw_dim(), mapped)
}

/// Every value of a type that has `LEVELS`, from the lowest up.
pub(super) fn all_levels<T: Pixel>() -> impl Iterator<Item = T> {
    (0..T::LEVELS.unwrap_or(0)).map(|level| T::saturate(T::BLACK + level as f64))
}
