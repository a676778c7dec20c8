//! Mapping each value to another.

use ndarray::{Array, ArrayView, Dimension};

use crate::layout::{column_major, from_column_major};
use crate::stream::{build, map};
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
            build([1, pixels.len()], 1, &|range, out| {
                // With its length a constant, the table is read without checks.
                let table = table.as_slice();
                out.extend(pixels[range].iter().map(move |pixel| table[..A::LEVELS.unwrap_or(0)][pixel.level()]));
            })
        }
        _ => map(&pixels, f),
    };
    from_column_major(image.raw_dim(), mapped)
}

/// Changes the type of the pixels, keeping black and white.
pub fn convert<A: Pixel, B: Pixel, D: Dimension>(image: ArrayView<A, D>) -> Array<B, D> {
    map_pixels(image, |pixel| B::from_intensity(pixel.intensity()))
}

/// Exchanges black and white.
pub fn complement<T: Pixel, D: Dimension>(image: ArrayView<T, D>) -> Array<T, D> {
    map_pixels(image, |pixel| T::saturate(T::WHITE + T::BLACK - pixel.as_f64()))
}

/// Sends `black` to 0 and `white` to 1, and clips to that range; NaN becomes 1. Equal limits only clip.
pub fn normalize<T: Pixel, D: Dimension>(image: ArrayView<T, D>, [black, white]: [f64; 2]) -> Array<f64, D> {
    let (black, span) = if black == white { (0.0, 1.0) } else { (black, white - black) };
    map_pixels(image, |pixel| {
        let x = (pixel.as_f64() - black) / span;
        if x < 1.0 { x.max(0.0) } else { 1.0 }
    })
}

/// The smallest and the largest value, leaving out NaN. With no values, the first is above the second.
pub fn extremes<T: Pixel, D: Dimension>(image: ArrayView<T, D>) -> [f64; 2] {
    let widen = |[low, high]: [T; 2], [a, b]: [T; 2]| [if a < low { a } else { low }, if b > high { b } else { high }];
    let of_part =
        |part: &[T]| part.iter().fold([T::HIGHEST, T::LOWEST], |limits, &x| widen(limits, [x, x])).map(T::as_f64);
    parallel::reduce(&column_major(&image), &of_part, |a, b| [a[0].min(b[0]), a[1].max(b[1])])
}

/// Applies a function that is simple enough for vector instructions.
pub(crate) fn map_pixels<A: Pixel, B: Pixel, D: Dimension>(
    image: ArrayView<A, D>,
    f: impl Fn(A) -> B + Sync,
) -> Array<B, D> {
    from_column_major(image.raw_dim(), map(&column_major(&image), f))
}

/// Every value of a type that has `LEVELS`, from the lowest up.
pub(super) fn all_levels<T: Pixel>() -> impl Iterator<Item = T> {
    (0..T::LEVELS.unwrap_or(0)).map(|level| T::saturate(T::BLACK + level as f64))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::intensity::above;
    use crate::testing::{agrees, noise, seeded};

    proptest! {
        #![proptest_config(seeded(30))]

        #[test]
        fn tables_and_vectors_agree_with_single_pixels(count in 1..700_usize, limit in -9.0..270.0) {
            let (bytes, floats) = (noise::<u8, _>(count, 1), noise::<f64, _>(count, 2) * 1.4 - 0.2);
            prop_assert_eq!(map_values(bytes.view(), &|x| f64::from(x).sqrt()), bytes.mapv(|x| f64::from(x).sqrt()));
            prop_assert_eq!(above(bytes.view(), limit), bytes.mapv(|x| f64::from(x) > limit));
            prop_assert_eq!(convert::<_, u8, _>(floats.view()), floats.mapv(|x| (255.0 * x).round() as u8));
            prop_assert!(agrees(&convert::<_, i16, _>(floats.view()), &(&floats * 65535.0 - 32768.0)));
        }
    }
}
