//! Making each pixel's new channels from its old ones. Images come as one row for each pixel.

use ndarray::{Array2, ArrayView1, ArrayView2, Ix2};
use rayon::prelude::*;

use crate::Pixel;
use crate::layout::{column_major, from_column_major};
use crate::parallel::{is_worth_sharing, update};
use crate::stream::{Source, produce};

pub type Color = [f64; 3];

/// The pixels that are worked on together, which stay in the nearest cache.
const RUN: usize = 512;

/// One weighted sum of the planes, plus an offset, for each row of the matrix. Integers are rounded once, at the end.
pub fn mix<T: Pixel, O: Pixel>(planes: &[ArrayView1<T>], matrix: ArrayView2<f64>, offsets: &[f64]) -> Array2<O> {
    let (count, planes) =
        (planes.first().map_or(0, ArrayView1::len), planes.iter().map(column_major).collect::<Vec<_>>());
    let planes: Vec<&[T]> = planes.iter().map(|plane| &**plane).collect();
    mixed(&planes.iter().map(|plane| plane as &dyn Source<f64>).collect::<Vec<_>>(), count, matrix, offsets)
}

fn mixed<O: Pixel>(planes: &[&dyn Source<f64>], count: usize, matrix: ArrayView2<f64>, offsets: &[f64]) -> Array2<O> {
    let values = produce([1, count * matrix.nrows()], planes.len(), &|mut range, emit| {
        let (mut sums, mut term) = ([0.0; RUN], [0.0; RUN]);
        while !range.is_empty() {
            let (channel, first) = (range.start / count, range.start % count);
            let length = RUN.min(range.len()).min(count - first);
            sums.fill(0.0);
            for (plane, &weight) in planes.iter().zip(matrix.row(channel)) {
                plane.read(first, &mut term[..length]);
                update(&mut sums, &term[..length], |sum, x| sum + weight * x);
            }
            update(&mut term, &sums[..length], |_, sum| sum + offsets[channel]);
            emit(&term[..length]);
            range.start += length;
        }
    });
    from_column_major(Ix2(count, matrix.nrows()), values)
}

/// Applies a function of three intensities, from 0 for black to 1 for white.
pub fn convert_colors<T: Pixel>(colors: ArrayView2<T>, convert: &(dyn Fn(Color) -> Color + Sync)) -> Array2<f64> {
    converted(&&*column_major(&colors), colors.nrows(), [T::BLACK, T::WHITE], convert)
}

/// A run of each channel, as zipping gives them.
type Channels<'a> = ((&'a mut [f64], &'a mut [f64]), &'a mut [f64]);

fn converted(
    source: &dyn Source<f64>,
    count: usize,
    [black, white]: [f64; 2],
    convert: &(dyn Fn(Color) -> Color + Sync),
) -> Array2<f64> {
    let mut values = vec![0.0; 3 * count];
    let (first, rest) = values.split_at_mut(count);
    let (second, third) = rest.split_at_mut(count);
    let convert_run = |(run, ((a, b), c)): (usize, Channels)| {
        for (channel, out) in [&mut *a, &mut *b, &mut *c].into_iter().enumerate() {
            source.read(channel * count + run * RUN, out);
            out.iter_mut().for_each(|x| *x = (*x - black) / (white - black));
        }
        a.iter_mut().zip(b).zip(c).for_each(|((a, b), c)| [*a, *b, *c] = convert([*a, *b, *c]));
    };
    if is_worth_sharing(count, 16) {
        first
            .par_chunks_mut(RUN)
            .zip(second.par_chunks_mut(RUN))
            .zip(third.par_chunks_mut(RUN))
            .enumerate()
            .for_each(convert_run);
    } else {
        first.chunks_mut(RUN).zip(second.chunks_mut(RUN)).zip(third.chunks_mut(RUN)).enumerate().for_each(convert_run);
    }
    from_column_major(Ix2(count, 3), values)
}

#[cfg(test)]
mod tests {
    use ndarray::{Axis, aview1};
    use proptest::prelude::*;

    use super::*;
    use crate::color::to_gray;
    use crate::testing::{agrees, noise, seeded};

    proptest! {
        #![proptest_config(seeded(20))]

        #[test]
        fn mixing_is_a_matrix_product(count in 1..1500_usize, channels in 1..5_usize, offset in -50.0..50.0) {
            let (colors, matrix) = (noise::<u8, _>([count, 3], 1), noise::<f64, _>([channels, 3], 2) - 0.3);
            let (planes, values) = (colors.columns().into_iter().collect::<Vec<_>>(), colors.mapv(f64::from));
            prop_assert!(agrees(&mix::<u8, u8>(&planes, matrix.view(), &vec![offset; channels]), &(values.dot(&matrix.t()) + offset)));
            prop_assert!(agrees(&convert_colors(colors.view(), &|[r, g, b]| [b, r, g]), &(values.select(Axis(1), &[2, 0, 1]) / 255.0)));
            let luminance = values.dot(&aview1(&[0.298936021, 0.587043074, 0.114020904])).insert_axis(Axis(1));
            prop_assert!(agrees(&to_gray(colors.view().insert_axis(Axis(1))), &luminance));
        }
    }
}
