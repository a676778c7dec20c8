//! The Hough transform for lines (Duda and Hart, "Use of the Hough transformation to detect lines and curves", 1972).

use ndarray::{Array2, ArrayView2, Ix2};

use crate::layout::{column_major, from_column_major};
use crate::parallel::in_strips;

/// For each angle in radians, a column that counts the set pixels by `x cos + y sin`, in bins `spacing` apart.
/// There are `reach` bins on each side of zero, which must be enough for the image's diagonal.
pub fn hough_votes(image: ArrayView2<bool>, angles: &[f64], spacing: f64, reach: usize) -> Array2<f64> {
    let (pixels, rows, bins) = (column_major(&image), image.nrows(), 2 * reach + 1);
    let points: Vec<_> =
        (0..pixels.len()).filter(|&at| pixels[at]).map(|at| [(at / rows) as f64, (at % rows) as f64]).collect();
    let mut votes = vec![0.0; bins * angles.len()];
    in_strips(&mut votes, bins, 1 + 4 * points.len() / bins, &|first, out| {
        for (out, angle) in out.chunks_mut(bins).zip(&angles[first..]) {
            let (sin, cos, middle) = (angle.sin() / spacing, angle.cos() / spacing, reach as f64 + 0.5);
            points.iter().for_each(|[x, y]| out[(x * cos + y * sin + middle) as u32 as usize] += 1.0);
        }
    });
    from_column_major(Ix2(bins, angles.len()), votes)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{noise, seeded};

    proptest! {
        #![proptest_config(seeded(30))]

        #[test]
        fn each_pixel_votes_for_its_nearest_line(shape in [1..30_usize, 1..30], angles in prop::collection::vec(-1.5..1.5_f64, 1..5), spacing in 0.5..3.0_f64) {
            let (image, reach) = (noise::<bool, _>(shape, 1), 90);
            let exact = Array2::from_shape_fn([2 * reach + 1, angles.len()], |(bin, line)| {
                let distance = |(y, x): (usize, usize)| (x as f64 * angles[line].cos() + y as f64 * angles[line].sin()) / spacing;
                image.indexed_iter().filter(|&(at, &is_set)| is_set && distance(at).round() == bin as f64 - reach as f64).count() as f64
            });
            prop_assert_eq!(hough_votes(image.view(), &angles, spacing, reach), exact);
        }
    }
}
