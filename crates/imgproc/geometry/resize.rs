//! Resizing, one axis at a time.

use std::ops::Range;

use ndarray::{ArrayD, ArrayViewD, IxDyn};

use super::Interpolant;
use crate::convolve::{Sample, Tap};
use crate::layout::{column_major, from_column_major};
use crate::parallel::vectorized;
use crate::progress::Meter;
use crate::stream::{Emit, Source, build, produce_watched};
use crate::{Border, Interrupted, Pixel, Progress};

/// The columns that are resized together, each in one lane of a vector.
const LANES: usize = 16;

/// For each new position along one axis, the old positions that it is made of and their weights.
pub struct Resizing {
    axis: usize,
    scale: f64,
    taps: Vec<Tap<f64>>,
    /// Where each new position's taps begin, and where the last one's end.
    starts: Vec<usize>,
}

impl Resizing {
    /// `lengths` are the old and the new. An antialiased kernel is widened when it shrinks the image.
    pub fn new(axis: usize, lengths: [usize; 2], scale: f64, interpolant: &Interpolant, antialiases: bool) -> Self {
        let weigh = |offsets: &[f64]| {
            Ok::<_, std::convert::Infallible>(offsets.iter().map(|&x| interpolant.weight(x)).collect())
        };
        let Ok(resizing) = Self::with_kernel(axis, lengths, scale, interpolant.reach(), antialiases, weigh);
        resizing
    }

    /// For any kernel, which is asked once for its heights at all the offsets that are needed.
    pub fn with_kernel<E>(
        axis: usize,
        [old, new]: [usize; 2],
        scale: f64,
        reach: f64,
        antialiases: bool,
        weigh: impl FnOnce(&[f64]) -> Result<Vec<f64>, E>,
    ) -> Result<Self, E> {
        let squeeze = if antialiases { scale.min(1.0) } else { 1.0 };
        let span = (2.0 * reach / squeeze).ceil() as usize + 2;
        // Counting from 1 here settles ties between two pixels as MATLAB's rounding does.
        let centers = (1..=new).map(|position| position as f64 / scale + 0.5 * (1.0 - 1.0 / scale));
        let first = |center: f64| (center - reach / squeeze).floor();
        let offsets =
            centers.clone().flat_map(|center| (0..span).map(move |k| squeeze * (center - (first(center) + k as f64))));
        let heights = weigh(&offsets.collect::<Vec<_>>())?;
        let (mut taps, mut starts) = (Vec::new(), vec![0]);
        for (center, heights) in centers.zip(heights.chunks(span)) {
            let total: f64 = heights.iter().sum();
            let positions = (first(center) as isize - 1..).map(|position| Border::Symmetric.locate(position, old));
            let used = positions.zip(heights).filter(|&(_, &height)| height != 0.0);
            taps.extend(used.filter_map(|(position, height)| Some((position?, height / total))));
            starts.push(taps.len());
        }
        Ok(Self { axis, scale, taps, starts })
    }

    fn length(&self) -> usize {
        self.starts.len() - 1
    }

    fn taps_of(&self, position: usize) -> &[Tap<f64>] {
        &self.taps[self.starts[position]..self.starts[position + 1]]
    }

    fn only_picks(&self) -> bool {
        (0..self.length()).all(|position| matches!(self.taps_of(position), [(_, 1.0)]))
    }

    /// For a column of the result, the old column at position 0, the step to the next position, and its own position.
    fn locate(&self, shape: &[usize], column: usize) -> [usize; 3] {
        let (step, length) = (shape[1..self.axis].iter().product::<usize>(), self.length());
        [column % step + column / (step * length) * step * shape[self.axis], step, column / step % length]
    }

    /// Columns are turned to lie side by side, since then each tap weighs a whole vector.
    fn down_columns<F: Sample>(
        &self,
        source: &dyn Source<F>,
        rows: usize,
        columns: Range<usize>,
        meter: &Meter,
        emit: Emit<F>,
    ) {
        let taps: Vec<Tap<F>> = self.taps.iter().map(|&(row, weight)| (row, F::saturate(weight))).collect();
        let mut upright = vec![F::zero(); LANES * rows.max(self.length())];
        let [mut old, mut new] = [rows, self.length()].map(|length| vec![[F::zero(); LANES]; length]);
        for first in columns.clone().step_by(LANES).take_while(|_| meter.allows(LANES * self.length())) {
            let count = LANES.min(columns.end - first);
            source.read(first * rows, &mut upright[..count * rows]);
            F::transpose(&upright[..LANES * rows], rows, old.as_flattened_mut());
            vectorized(
                #[inline(always)]
                || {
                    for (out, ends) in new.iter_mut().zip(self.starts.windows(2)) {
                        let mut sums = [F::zero(); LANES];
                        for &(row, weight) in &taps[ends[0]..ends[1]] {
                            sums.iter_mut().zip(&old[row]).for_each(|(sum, &x)| *sum += weight * x);
                        }
                        *out = sums;
                    }
                },
            );
            F::transpose(new.as_flattened(), LANES, &mut upright[..LANES * new.len()]);
            emit(&upright[..count * new.len()]);
        }
    }

    /// Each old column is converted once, and kept while the new ones need it.
    fn across_columns<F: Sample>(
        &self,
        source: &dyn Source<F>,
        shape: &[usize],
        columns: Range<usize>,
        meter: &Meter,
        emit: Emit<F>,
    ) {
        let spread = |position| {
            let positions = self.taps_of(position).iter().map(|&(position, _)| position);
            positions.clone().max().unwrap_or(0) - positions.min().unwrap_or(0) + 1
        };
        let (rows, slots) = (shape[0], (0..self.length()).map(spread).max().unwrap_or(1));
        let (mut kept, mut held) = (vec![F::zero(); slots * rows], vec![None; slots]);
        let (mut taps, mut out) = (Vec::new(), vec![F::zero(); rows]);
        for column in columns.take_while(|_| meter.allows(rows)) {
            let [first, step, position] = self.locate(shape, column);
            taps.clear();
            for &(position, weight) in self.taps_of(position) {
                let (slot, wanted) = (position % slots, first + position * step);
                if held[slot].replace(wanted) != Some(wanted) {
                    source.read(wanted * rows, &mut kept[slot * rows..][..rows]);
                }
                taps.push((slot * rows, F::saturate(weight)));
            }
            F::weighted_sum(&mut out, &kept, &taps);
            emit(&out);
        }
    }

    fn weighed<T: Pixel, F: Sample>(
        &self,
        source: &dyn Source<F>,
        shape: &[usize],
        size: [usize; 2],
        progress: &mut Progress,
    ) -> Result<Vec<T>, Interrupted> {
        produce_watched(size, self.taps.len() / self.length().max(1), progress, &|columns, meter, emit| match self.axis
        {
            0 => self.down_columns(source, shape[0], columns, meter, emit),
            _ => self.across_columns(source, shape, columns, meter, emit),
        })
    }

    fn picked<T: Pixel>(&self, pixels: &[T], shape: &[usize], size: [usize; 2]) -> Vec<T> {
        let column_at = |column: usize| &pixels[column * shape[0]..][..shape[0]];
        build(size, 1, &|columns, out| {
            for column in columns {
                if self.axis == 0 {
                    let column = column_at(column);
                    out.extend(self.taps.iter().map(|&(row, _)| column[row]));
                } else {
                    let [first, step, position] = self.locate(shape, column);
                    out.extend(column_at(first + self.taps[position].0 * step).iter().copied());
                }
            }
        })
    }
}

/// The axis that shrinks most goes first, and integers are rounded after each. The image is mirrored at its edges.
pub fn resize<T: Pixel>(
    image: ArrayViewD<T>,
    mut passes: Vec<Resizing>,
    progress: &mut Progress,
) -> Result<ArrayD<T>, Interrupted> {
    passes.sort_by(|a, b| a.scale.total_cmp(&b.scale));
    let (mut pixels, mut shape) = (column_major(&image), image.shape().to_vec());
    for pass in passes {
        shape.resize(shape.len().max(pass.axis + 1), 1);
        let old_shape = shape.clone();
        shape[pass.axis] = pass.length();
        let (old, size) = (&*pixels, [shape[0], shape[1..].iter().product()]);
        pixels = if pass.only_picks() {
            pass.picked(old, &old_shape, size).into()
        } else if const { T::IS_NARROW } {
            pass.weighed::<T, f32>(&old, &old_shape, size, progress)?.into()
        } else {
            pass.weighed::<T, f64>(&old, &old_shape, size, progress)?.into()
        };
    }
    Ok(from_column_major(IxDyn(&shape), pixels.into_owned()))
}

#[cfg(test)]
mod tests {
    use ndarray::Array3;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{agrees, noise, seeded};

    fn check<T: Pixel>(shape: [usize; 3], axis: usize, length: usize, interpolant: &Interpolant) -> bool {
        let (image, scale) = (noise::<T, _>(shape, 1), length as f64 / shape[axis] as f64);
        let mut new_shape = shape;
        new_shape[axis] = length;
        let exact = Array3::from_shape_fn(new_shape, |place| {
            let (mut place, mut sum, mut total): ([usize; 3], _, _) = (place.into(), 0.0, 0.0);
            let (center, reach) = ((place[axis] as f64 + 0.5) / scale - 0.5, (4.0 / scale.min(1.0)) as isize);
            for old in center as isize - reach..=center as isize + reach {
                let weight = interpolant.weight((center - old as f64) * scale.min(1.0));
                place[axis] = Border::Symmetric.locate(old, shape[axis]).unwrap();
                (sum, total) = (sum + weight * image[place].as_f64(), total + weight);
            }
            sum / total
        });
        let pass = Resizing::new(axis, [shape[axis], length], scale, interpolant, true);
        agrees(&crate::unwatched(|progress| resize(image.view().into_dyn(), vec![pass], progress)), &exact.into_dyn())
    }

    proptest! {
        #![proptest_config(seeded(90))]

        #[test]
        fn each_pass_agrees_with_the_definition(shape in [1..70_usize, 1..40, 1..5], axis in 0..3_usize, length in 1..80_usize, kind in 0..3_usize) {
            let interpolant = &[Interpolant::Linear, Interpolant::Cubic, Interpolant::Lanczos(3)][kind];
            prop_assert!(check::<u8>(shape, axis, length, interpolant) && check::<u16>(shape, axis, length, interpolant));
            prop_assert!(check::<f64>(shape, axis, length, interpolant));
        }
    }
}
