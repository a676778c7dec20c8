//! Edges where a small derivative operator responds strongly (Pratt, "Digital Image Processing", chapter 15).

use ndarray::{Array2, ArrayView2, Ix2};

use crate::convolve::{Extent, Sample};
use crate::filter::correlate;
use crate::layout::from_column_major;
use crate::parallel::vectorized;
use crate::stream::{build, map};
use crate::{Border, Pixel, unwatched};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Sobel,
    Prewitt,
    /// Differences along the two diagonals.
    Roberts,
}

/// An operator's two responses. They are kept unscaled, so that equal slopes of whole pixels compare as equal.
pub struct Gradient<F> {
    operator: Operator,
    size: [usize; 2],
    across: Vec<F>,
    down: Vec<F>,
    /// The response to a slope of one intensity for each pixel.
    unit: f64,
    /// Whether each response counts towards an edge's strength, as 0 or 1.
    shares: [F; 2],
}

impl<F: Sample> Gradient<F> {
    /// `uses` says whether the response across the columns, and that down the rows, count.
    pub fn new<T: Pixel>(image: ArrayView2<T>, operator: Operator, uses: [bool; 2]) -> Self {
        let smoothed = |middle| ndarray::array![[1.0, middle, 1.0], [0.0, 0.0, 0.0], [-1.0, -middle, -1.0]];
        let (across, down, gain) = match operator {
            Operator::Sobel => (smoothed(2.0).reversed_axes(), smoothed(2.0), 8.0),
            Operator::Prewitt => (smoothed(1.0).reversed_axes(), smoothed(1.0), 6.0),
            Operator::Roberts => {
                (ndarray::array![[1.0, 0.0], [0.0, -1.0]], ndarray::array![[0.0, 1.0], [-1.0, 0.0]], 2.0)
            }
        };
        let [across, down] = [across, down].map(|kernel| {
            let (image, kernel) = (image.into_dyn(), kernel.view().into_dyn());
            unwatched(|progress| correlate(image, kernel, Border::Replicate, Extent::Same, progress))
                .into_raw_vec_and_offset()
                .0
        });
        Self {
            operator,
            size: image.dim().into(),
            across,
            down,
            unit: gain * (T::WHITE - T::BLACK),
            shares: uses.map(F::of),
        }
    }

    /// The slopes across the columns and down the rows, positive where the image darkens.
    pub fn components(&self) -> [Array2<F>; 2] {
        let unit = F::saturate(self.unit);
        [&self.across, &self.down]
            .map(|response| from_column_major(Ix2(self.size[0], self.size[1]), map(response, |x| x / unit)))
    }

    /// A multiple of the root mean square of the slope.
    pub fn automatic_threshold(&self) -> f64 {
        let [rows, cols] = self.size;
        let sums: Vec<f64> = build([1, cols], rows, &|columns, out| {
            let mut strengths = vec![F::zero(); rows];
            for column in columns {
                self.strengths(column, &mut strengths);
                out.extend([strengths.iter().map(|strength| strength.as_f64()).sum()].into_iter());
            }
        });
        let multiple = if self.operator == Operator::Roberts { 6.0 } else { 4.0 };
        (multiple * sums.iter().sum::<f64>() / (rows * cols) as f64).sqrt() / self.unit
    }

    /// Where the slope is above a threshold, and if `thins` also peaks along its stronger component.
    pub fn edges(&self, threshold: f64, thins: bool) -> Array2<bool> {
        let ([rows, cols], cutoff) = (self.size, F::saturate((threshold * self.unit).powi(2)));
        let slack = F::saturate(100.0 * f64::EPSILON * self.unit);
        let [across_share, down_share] = self.shares;
        let edges = build(self.size, 4, &|columns, out| {
            // With a row beyond each end, which like a column beyond the sides is weaker than any.
            let mut strengths = [(); 3].map(|()| vec![-F::one(); rows + 2]);
            for column in columns.clone() {
                // Counted from the column before the first.
                for next in column + if column == columns.start { 0 } else { 2 }..column + 3 {
                    strengths.rotate_left(1);
                    match next.checked_sub(1).filter(|&next| next < cols) {
                        Some(next) => self.strengths(next, &mut strengths[2][1..=rows]),
                        None => strengths[2].fill(-F::one()),
                    }
                }
                let [left, here, right] = &strengths;
                let lines = match self.operator {
                    Operator::Roberts => [&left[..], &right[2..], &right[..], &left[2..]],
                    _ => [&left[1..], &right[1..], &here[..], &here[2..]],
                };
                out.extend_indexed(
                    rows,
                    #[inline(always)]
                    |rows| {
                        let (before, after, above, below) =
                            (&lines[0][..rows], &lines[1][..rows], &lines[2][..rows], &lines[3][..rows]);
                        let (here, across, down) = (
                            &here[1..][..rows],
                            &self.across[column * rows..][..rows],
                            &self.down[column * rows..][..rows],
                        );
                        #[inline(always)]
                        move |row| {
                            let (strength, across, down) = (here[row], across[row].abs(), down[row].abs());
                            let peaks_across = (across >= across_share * down - slack)
                                & (before[row] <= strength)
                                & (strength > after[row]);
                            let peaks_down = (down >= down_share * across - slack)
                                & (above[row] <= strength)
                                & (strength > below[row]);
                            (strength > cutoff) & (!thins | peaks_across | peaks_down)
                        }
                    },
                );
            }
        });
        from_column_major(Ix2(rows, cols), edges)
    }

    /// The squared slopes in one column.
    fn strengths(&self, column: usize, out: &mut [F]) {
        let (start, [across_share, down_share]) = (column * self.size[0], self.shares);
        let responses = self.across[start..].iter().zip(&self.down[start..]);
        vectorized(
            #[inline(always)]
            || {
                out.iter_mut()
                    .zip(responses)
                    .for_each(|(out, (&x, &y))| *out = across_share * x * x + down_share * y * y)
            },
        );
    }
}
