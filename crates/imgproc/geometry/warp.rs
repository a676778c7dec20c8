//! Warping: each new pixel is read from a place in the old image.
//!
//! Planes are done a run of pixels at a time. Places near the edge, unusual kernels and other numbers of axes go one by
//! one through the general sampler.

use std::ops::Range;

use ndarray::{Array2, Array3, ArrayView2, ArrayView3, ArrayViewD, Ix2, Ix3};

use super::Resampler;
use super::sampler::Neighbors;
use super::stages::{RUN, Run, Scattered, Stages};
use crate::convolve::Sample;
use crate::layout::{column_major, from_column_major, with_axes};
use crate::parallel::vectorized;
use crate::progress::Meter;
use crate::stream::{Emit, produce_watched};
use crate::{Interrupted, Pixel, Progress};

/// Takes `[row, column, 1]` to a multiple of another such column vector.
pub type Projection = [[f64; 3]; 3];

/// The lines that are done side by side, since their runs read much the same pixels.
const BAND: usize = 16;

/// Resamples each plane at the places to which a projection takes the result's pixels.
pub fn warp<T: Pixel>(
    image: ArrayView3<T>,
    to_source: Projection,
    size: [usize; 2],
    resampler: &Resampler,
    progress: &mut Progress,
) -> Result<Array3<T>, Interrupted> {
    let locate =
        |first: usize, places: &mut [Run<f64>]| project(&to_source, [first % size[0], first / size[0]], places);
    let job = Job { lengths: &image.shape()[..2], resampler, line: size[0], area: size[0] * size[1], locate: &locate };
    Ok(from_column_major(
        Ix3(size[0], size[1], image.dim().2),
        job.run(&column_major(&image), image.dim().2, progress)?,
    ))
}

/// Resamples the first axes at places that are given one to a row. The result has a column for each plane.
pub fn sample<T: Pixel>(
    image: ArrayViewD<T>,
    places: ArrayView2<f64>,
    resampler: &Resampler,
    progress: &mut Progress,
) -> Result<Array2<T>, Interrupted> {
    let ((count, axes), coordinates) = (places.dim(), column_major(&places));
    let lengths = &with_axes(image.shape(), axes)[..axes];
    let planes = image.shape().iter().skip(axes).product();
    let locate = |first: usize, places: &mut [Run<f64>]| {
        for (run, along) in places.iter_mut().zip(coordinates.chunks(count)) {
            run.iter_mut().zip(&along[first..]).for_each(|(place, &coordinate)| *place = coordinate);
        }
    };
    let job = Job { lengths, resampler, line: count, area: count, locate: &locate };
    Ok(from_column_major(Ix2(count, planes), job.run(&column_major(&image), planes, progress)?))
}

fn project(matrix: &Projection, [top, column]: [usize; 2], places: &mut [Run<f64>]) {
    let [rows, cols] = places else { unreachable!("a plane has two axes") };
    let [row_line, col_line, depth_line] = matrix.map(|[down, across, shift]| (down, across * column as f64 + shift));
    vectorized(
        #[inline(always)]
        || {
            let along = |(slope, start): (f64, f64), step: usize| slope * (top as f64 + f64::from(step as i32)) + start;
            for step in 0..RUN {
                (rows[step], cols[step]) = (along(row_line, step), along(col_line, step));
            }
            if depth_line != (0.0, 1.0) {
                for step in 0..RUN {
                    (rows[step], cols[step]) =
                        (rows[step] / along(depth_line, step), cols[step] / along(depth_line, step));
                }
            }
        },
    );
}

/// Fills in the places of a run of pixels, along each axis, from the index of its first pixel within a plane.
type Locate<'a> = &'a (dyn Fn(usize, &mut [Run<f64>]) + Sync);

struct Job<'a> {
    lengths: &'a [usize],
    resampler: &'a Resampler,
    /// No run crosses a multiple of this many pixels.
    line: usize,
    /// The pixels in one plane of the result.
    area: usize,
    locate: Locate<'a>,
}

impl Job<'_> {
    fn run<T: Pixel>(&self, pixels: &[T], planes: usize, progress: &mut Progress) -> Result<Vec<T>, Interrupted> {
        let neighbors: f64 = self.resampler.interpolants.iter().map(|interpolant| 2.0 * interpolant.reach()).product();
        let (size, cost) = ([1, self.area * planes], (4.0 + neighbors) as usize);
        if const { T::IS_NARROW } {
            produce_watched(size, cost, progress, &|range, meter, emit| {
                self.resample::<f32>(&pixels, range, meter, emit)
            })
        } else {
            produce_watched(size, cost, progress, &|range, meter, emit| {
                self.resample::<f64>(&pixels, range, meter, emit)
            })
        }
    }

    fn resample<F: Sample>(&self, pixels: &dyn Scattered<F>, range: Range<usize>, meter: &Meter, emit: Emit<F>) {
        let (mut places, mut neighbors) = (vec![[0.0; RUN]; self.lengths.len()], Neighbors::default());
        let (mut stages, mut out) = (Stages::new(self.lengths, self.resampler), [F::zero(); RUN]);
        let mut resample_run = |run: Range<usize>, results: &mut [F]| {
            let (plane, first, count) = (run.start / self.area, run.start % self.area, run.len());
            let start = plane * self.lengths.iter().product::<usize>();
            let fill = self.resampler.fill[plane % self.resampler.fill.len()];
            (self.locate)(first, &mut places);
            let left_out = match &mut stages {
                Some(stages) => stages.interpolate(pixels, start, &places, F::saturate(fill), &mut out),
                None => &[true; RUN][..],
            };
            for step in (0..count.min(left_out.len())).filter(|&step| left_out[step]) {
                let (place, pixel) = (places.iter().map(|run| run[step]), |index| pixels.at(start + index));
                out[step] = F::saturate(self.resampler.value_at(place, self.lengths, &pixel, fill, &mut neighbors));
            }
            results[..count].copy_from_slice(&out[..count]);
        };
        let mut results = vec![F::zero(); range.len().min(BAND * self.line)];
        for start in range.clone().step_by(results.len()) {
            let end = range.end.min(start + results.len());
            for top in (0..self.line).step_by(RUN) {
                for line in (start - start % self.line..end).step_by(self.line) {
                    let run = start.max(line + top)..end.min(line + self.line.min(top + RUN));
                    if !meter.allows(run.len()) {
                        return;
                    }
                    if !run.is_empty() {
                        resample_run(run.clone(), &mut results[run.start - start..]);
                    }
                }
            }
            emit(&results[..end - start]);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::{Interpolant, Outside};
    use super::*;
    use crate::Border;
    use crate::testing::{agrees, noise, seeded};

    fn check<T: Pixel>(shape: [usize; 3], matrix: Projection, interpolant: &Interpolant, border: Border) -> bool {
        let image = noise::<T, _>(shape, 1);
        let exact = Array3::from_shape_fn((150, 20, shape[2]), |(i, j, plane)| {
            let [row, col, depth] = matrix.map(|line| line[0] * i as f64 + line[1] * j as f64 + line[2]);
            let around = |place: f64| {
                (place as isize - 3..place as isize + 4).map(move |k| (k, interpolant.weight(place - k as f64)))
            };
            let pixel = |u, v| Some(image[[border.locate(u, shape[0])?, border.locate(v, shape[1])?, plane]].as_f64());
            let terms = around(row / depth)
                .flat_map(|(u, a)| around(col / depth).map(move |(v, b)| a * b * pixel(u, v).unwrap_or(9.0)));
            terms.sum()
        });
        let outside = if border == Border::ZERO { Outside::Blend } else { Outside::Extend(border) };
        let resampler = Resampler { interpolants: vec![interpolant.clone(); 2], outside, fill: vec![9.0] };
        agrees(&crate::unwatched(|progress| warp(image.view(), matrix, [150, 20], &resampler, progress)), &exact)
    }

    proptest! {
        #![proptest_config(seeded(40))]

        #[test]
        fn warps_agree_with_the_definition(
            shape in [1..170_usize, 1..60, 1..3], slopes in [-0.3..0.3, -0.3..0.3, 0.0..0.002], shift in -9.0..9.0, kind in 0..3_usize, is_mirrored: bool,
        ) {
            let matrix = [[0.9, slopes[0], shift], [slopes[1], 1.1, -shift], [slopes[2], 0.0, 1.0]];
            let interpolant = &[Interpolant::Nearest, Interpolant::Linear, Interpolant::Cubic][kind];
            let border = if is_mirrored { Border::Symmetric } else { Border::ZERO };
            prop_assert!(check::<u8>(shape, matrix, interpolant, border) && check::<f64>(shape, matrix, interpolant, border));
        }
    }
}
