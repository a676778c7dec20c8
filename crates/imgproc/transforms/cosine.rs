//! The orthonormal cosine transform, through a real Fourier transform of the same length (Makhoul, "A fast cosine
//! transform in one and two dimensions", 1980).

use std::f64::consts::FRAC_PI_2;

use ndarray::{Array2, ArrayView2, ArrayViewMut2, Axis};
use rayon::prelude::*;

use crate::fft::{Complex, FftFloat};
use crate::layout::{column_major, from_column_major};
use crate::parallel::{in_strips, is_worth_sharing};
use crate::stream::map;

/// The rows that are gathered together, so that whole cache lines are used.
const BAND: usize = 16;
const COST: usize = 16;

/// The type-II transform along both axes.
pub fn cosine_transform(image: ArrayView2<f64>) -> Array2<f64> {
    along_both_axes(image, forward)
}

pub fn inverse_cosine_transform(coefficients: ArrayView2<f64>) -> Array2<f64> {
    along_both_axes(coefficients, inverse)
}

/// Transforms each of the lines in place, given a factor for each frequency up to half their length.
type Transform = fn(&mut dyn Iterator<Item = &mut [f64]>, usize, &[Complex<f64>]);

fn along_both_axes(image: ArrayView2<f64>, transform: Transform) -> Array2<f64> {
    let ((rows, cols), mut values) = (image.dim(), map(&column_major(&image), |x| x));
    if rows > 1 {
        let turns = quarter_turns(rows);
        in_strips(&mut values, rows, COST, &|_, strip| transform(&mut strip.chunks_mut(rows), rows, &turns));
    }
    let mut result = from_column_major(image.raw_dim(), values);
    if cols > 1 {
        // Lines a power of two apart would all compete for the same few cache lines.
        let (turns, stride) = (quarter_turns(cols), cols + 8);
        let along_rows = |lines: &mut Vec<f64>, mut band: ArrayViewMut2<f64>| {
            lines.resize(band.nrows() * stride, 0.0);
            for (col, column) in band.axis_iter(Axis(1)).enumerate() {
                let column = column.to_slice().expect("a column is contiguous");
                column.iter().enumerate().for_each(|(row, &x)| lines[row * stride + col] = x);
            }
            transform(&mut lines.chunks_mut(stride).map(|line| &mut line[..cols]), cols, &turns);
            for (col, column) in band.axis_iter_mut(Axis(1)).enumerate() {
                let column = column.into_slice().expect("a column is contiguous");
                column.iter_mut().enumerate().for_each(|(row, x)| *x = lines[row * stride + col]);
            }
        };
        let bands = result.axis_chunks_iter_mut(Axis(0), BAND);
        if is_worth_sharing(image.len(), COST) {
            bands.collect::<Vec<_>>().into_par_iter().for_each_init(Vec::new, along_rows);
        } else {
            let mut lines = Vec::new();
            bands.for_each(|band| along_rows(&mut lines, band));
        }
    }
    result
}

fn quarter_turns(length: usize) -> Vec<Complex<f64>> {
    (0..=length / 2).map(|frequency| Complex::cis(-FRAC_PI_2 * frequency as f64 / length as f64)).collect()
}

fn forward(lines: &mut dyn Iterator<Item = &mut [f64]>, length: usize, turns: &[Complex<f64>]) {
    let (plan, scale) = (f64::plans().real_forward(length), (2.0 / length as f64).sqrt());
    let (mut signal, mut spectrum, mut scratch) =
        (plan.make_input_vec(), plan.make_output_vec(), plan.make_scratch_vec());
    for line in lines {
        // The even samples come first, and then the odd ones backwards.
        signal[length / 2] = line[length - 1];
        let (evens, odds) = signal.split_at_mut(length.div_ceil(2));
        line.as_chunks()
            .0
            .iter()
            .zip(evens.iter_mut().zip(odds.iter_mut().rev()))
            .for_each(|(&pair, (even, odd))| [*even, *odd] = pair);
        plan.process_with_scratch(&mut signal, &mut spectrum, &mut scratch).expect("the lengths fit");
        line[0] = spectrum[0].re / (length as f64).sqrt();
        for frequency in 1..turns.len() {
            let turned = spectrum[frequency] * turns[frequency] * scale;
            line[length - frequency] = -turned.im;
            line[frequency] = turned.re;
        }
    }
}

fn inverse(lines: &mut dyn Iterator<Item = &mut [f64]>, length: usize, turns: &[Complex<f64>]) {
    let (plan, scale) = (f64::plans().real_inverse(length), (0.5 / length as f64).sqrt());
    let (mut spectrum, mut signal, mut scratch) =
        (plan.make_input_vec(), plan.make_output_vec(), plan.make_scratch_vec());
    for line in lines {
        spectrum[0] = (line[0] / (length as f64).sqrt()).into();
        for frequency in 1..turns.len() {
            spectrum[frequency] =
                Complex::new(line[frequency], -line[length - frequency]) * turns[frequency].conj() * scale;
        }
        if length.is_multiple_of(2) {
            spectrum[length / 2].im = 0.0;
        }
        plan.process_with_scratch(&mut spectrum, &mut signal, &mut scratch).expect("the ends are real");
        line[length - 1] = signal[length / 2];
        line.as_chunks_mut()
            .0
            .iter_mut()
            .zip(signal.iter().zip(signal.iter().rev()))
            .for_each(|(pair, (&even, &odd))| *pair = [even, odd]);
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{agrees, noise, seeded};

    fn basis(length: usize) -> Array2<f64> {
        Array2::from_shape_fn((length, length), |(k, n)| {
            let scale = (if k == 0 { 1.0 } else { 2.0 } / length as f64).sqrt();
            scale * (FRAC_PI_2 * (k * (2 * n + 1)) as f64 / length as f64).cos()
        })
    }

    proptest! {
        #![proptest_config(seeded(40))]

        #[test]
        fn the_transform_is_a_product_with_the_basis(shape in [1..40_usize, 1..40]) {
            let image = noise::<f64, _>(shape, 1);
            let coefficients = basis(shape[0]).dot(&image).dot(&basis(shape[1]).t());
            prop_assert!(agrees(&cosine_transform(image.view()), &coefficients));
            prop_assert!(agrees(&inverse_cosine_transform(coefficients.view()), &image));
        }
    }
}
