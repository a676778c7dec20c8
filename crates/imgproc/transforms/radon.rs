//! Parallel projections, and smearing them back (Kak and Slaney, "Principles of Computerized Tomographic Imaging",
//! chapter 3). The origin is the middle pixel, or the earlier of two; y points up; angles are in degrees.

use ndarray::{Array2, ArrayView2, Ix2};

use crate::layout::{column_major, from_column_major};
use crate::parallel::in_watched_strips;
use crate::{Interrupted, Progress};

fn middle(length: usize) -> usize {
    length.saturating_sub(1) / 2
}

/// The bins of a projection run from minus this to this.
pub fn radon_reach(size: [usize; 2]) -> usize {
    let [down, across] = size.map(|length| (length / 2) as f64);
    down.hypot(across).ceil() as usize + 1
}

/// One column for each finite angle. A pixel is four points, each shared between its two nearest bins.
pub fn radon(image: ArrayView2<f64>, angles: &[f64], progress: &mut Progress) -> Result<Array2<f64>, Interrupted> {
    let ((rows, cols), pixels) = (image.dim(), column_major(&image));
    let reach = radon_reach([rows, cols]);
    let bins = 2 * reach + 1;
    let mut projections = vec![0.0; bins * angles.len()];
    in_watched_strips(&mut projections, bins, 16 * pixels.len().div_ceil(bins), progress, &|first, strip| {
        for (projection, angle) in strip.chunks_mut(bins).zip(&angles[first..]) {
            let (sin, cos) = angle.to_radians().sin_cos();
            let points = [cos + sin, cos - sin, sin - cos, -cos - sin].map(|offset| offset / 4.0);
            // Each point has its own tallies, so that it does not wait for the one before it.
            let mut tallies = vec![[[0.0; 2]; 4]; bins];
            for (col, column) in pixels.chunks(rows.max(1)).enumerate() {
                let top = reach as f64 + (col as f64 - middle(cols) as f64) * cos + middle(rows) as f64 * sin;
                for (row, &pixel) in (0..).zip(column).filter(|&(_, &pixel)| pixel != 0.0) {
                    for (point, offset) in points.iter().enumerate() {
                        let place = top - f64::from(row) * sin + offset;
                        let (bin, share) = (place as i32, place - f64::from(place as i32));
                        let tally = &mut tallies[bin as usize][point];
                        *tally = [tally[0] + pixel * (1.0 - share), tally[1] + pixel * share];
                    }
                }
            }
            let total = |bin: usize, side: usize| {
                tallies.get(bin).map_or(0.0, |points| points.iter().map(|tally| tally[side]).sum())
            };
            projection
                .iter_mut()
                .enumerate()
                .for_each(|(bin, sum)| *sum = (total(bin, 0) + total(bin.wrapping_sub(1), 1)) / 4.0);
        }
    })?;
    Ok(from_column_major(Ix2(bins, angles.len()), projections))
}

/// Sums, for each pixel of a square, the values that the projections have for it: between two bins if `interpolates`,
/// and otherwise at the nearest. A projection is zero beyond its ends.
pub fn back_project(
    projections: ArrayView2<f64>,
    angles: &[f64],
    side: usize,
    interpolates: bool,
    progress: &mut Progress,
) -> Result<Array2<f64>, Interrupted> {
    let (bins, mut image) = (projections.nrows(), vec![0.0; side * side]);
    let padded: Vec<Vec<_>> = projections
        .columns()
        .into_iter()
        .map(|column| [0.0].iter().chain(column).chain(&[0.0; 2]).copied().collect())
        .collect();
    in_watched_strips(&mut image, side, 4 * angles.len(), progress, &|first, strip| {
        for (col, column) in (first..).zip(strip.chunks_mut(side)) {
            for (projection, angle) in padded.iter().zip(angles) {
                let (sin, cos) = angle.to_radians().sin_cos();
                let top =
                    (middle(bins) + 1) as f64 + (col as f64 - middle(side) as f64) * cos + middle(side) as f64 * sin;
                for (row, sum) in (0..).zip(column.iter_mut()) {
                    let place = (top - f64::from(row) * sin).clamp(0.0, (bins + 1) as f64);
                    let (bin, share) = (place as i32 as usize, place - f64::from(place as i32));
                    let share = if interpolates { share } else { (share >= 0.5).into() };
                    *sum += projection[bin] + share * (projection[bin + 1] - projection[bin]);
                }
            }
        }
    })?;
    Ok(from_column_major(Ix2(side, side), image))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{agrees, noise, seeded};
    use crate::unwatched;

    /// How far from the origin a point near a pixel lands on a projection.
    fn offset(shape: [usize; 2], (row, col): (usize, usize), shift: [f64; 2], degrees: f64) -> f64 {
        let (x, y) = (col as f64 - ((shape[1] - 1) / 2) as f64, ((shape[0] - 1) / 2) as f64 - row as f64);
        (x + shift[0]) * degrees.to_radians().cos() + (y + shift[1]) * degrees.to_radians().sin()
    }

    fn tent(distance: f64) -> f64 {
        (1.0 - distance.abs()).max(0.0)
    }

    proptest! {
        #![proptest_config(seeded(30))]

        #[test]
        fn projections_are_sums_of_quarter_pixels(shape in [1..20_usize, 1..20], angles in prop::collection::vec(-400.0..400.0, 1..4)) {
            let (image, reach) = (noise::<f64, _>(shape, 1) - 0.3, radon_reach(shape));
            let exact = Array2::from_shape_fn([2 * reach + 1, angles.len()], |(bin, view)| {
                let quarters = image.indexed_iter().flat_map(|pixel| [[-0.25, -0.25], [-0.25, 0.25], [0.25, -0.25], [0.25, 0.25]].map(|shift| (pixel, shift)));
                quarters.map(|((at, pixel), shift)| pixel / 4.0 * tent(offset(shape, at, shift, angles[view]) + reach as f64 - bin as f64)).sum()
            });
            prop_assert!(agrees(&unwatched(|progress| radon(image.view(), &angles, progress)), &exact));
        }

        #[test]
        fn smearing_sums_interpolated_projections(bins in 1..30_usize, side in 1..25_usize, angles in prop::collection::vec(-400.0..400.0, 1..6), interpolates: bool) {
            let projections = noise::<f64, _>([bins, angles.len()], 1);
            let exact = Array2::from_shape_fn([side; 2], |at| {
                let place = |view: usize| offset([side; 2], at, [0.0; 2], angles[view]) + ((bins - 1) / 2) as f64;
                let weight = |bin: usize, view| tent(if interpolates { place(view) } else { place(view).round() } - bin as f64);
                projections.indexed_iter().map(|((bin, view), value)| value * weight(bin, view)).sum()
            });
            prop_assert!(agrees(&unwatched(|progress| back_project(projections.view(), &angles, side, interpolates, progress)), &exact));
        }
    }
}
