//! Discrete Fourier transforms of any length.
//!
//! Each function transforms the first `rank` axes of a column-major array, and treats any further axes as a stack of
//! separate arrays. Inverse transforms are divided by the number of elements.

mod passes;
mod plans;
mod symmetry;

use ndarray::{ArrayD, ArrayViewD};
use passes::{Layout, for_each_pair, zeros};
pub use plans::FftFloat;
use rustfft::FftDirection;
pub use rustfft::num_complex::Complex;
pub use symmetry::is_conjugate_symmetric;

use crate::layout::{column_major, from_column_major};

pub fn forward<T: FftFloat>(signal: ArrayViewD<Complex<T>>, rank: usize) -> ArrayD<Complex<T>> {
    transformed(&signal, rank, FftDirection::Forward)
}

pub fn inverse<T: FftFloat>(spectrum: ArrayViewD<Complex<T>>, rank: usize) -> ArrayD<Complex<T>> {
    transformed(&spectrum, rank, FftDirection::Inverse)
}

fn transformed<T: FftFloat>(
    input: &ArrayViewD<Complex<T>>,
    rank: usize,
    direction: FftDirection,
) -> ArrayD<Complex<T>> {
    let (layout, source) = (Layout::new(input.shape(), rank), column_major(input));
    let mut data = zeros(source.len());
    if !data.is_empty() {
        let (rows, plan) = (layout.rows(), T::plans().complex(layout.rows(), direction));
        let divisor = if direction == FftDirection::Inverse { layout.count() } else { T::one() };
        for_each_pair((&source, rows), (&mut data, rows), &|source, target| {
            target.iter_mut().zip(source).for_each(|(z, x)| *z = x.unscale(divisor));
            plan.process(target);
        });
        layout.transform_other_axes(&mut data, rows, rows, direction);
    }
    from_column_major(input.raw_dim(), data)
}

/// The whole spectrum of a real array, at about half the cost of [`forward`]. It is exactly conjugate-symmetric.
pub fn forward_real<T: FftFloat>(signal: ArrayViewD<T>, rank: usize) -> ArrayD<Complex<T>> {
    let (layout, source) = (Layout::new(signal.shape(), rank), column_major(&signal));
    let mut data = zeros(source.len());
    if !data.is_empty() {
        let (rows, plan) = (layout.rows(), T::plans().real_forward(layout.rows()));
        for_each_pair((&source, rows), (&mut data, rows), &|source, target| {
            let (mut column, mut scratch) = (plan.make_input_vec(), plan.make_scratch_vec());
            for (source, target) in source.chunks(rows).zip(target.chunks_mut(rows)) {
                column.copy_from_slice(source);
                plan.process_with_scratch(&mut column, &mut target[..=rows / 2], &mut scratch)
                    .expect("the lengths fit");
            }
        });
        layout.transform_other_axes(&mut data, rows, rows / 2 + 1, FftDirection::Forward);
        symmetry::complete(&mut data, &layout);
    }
    from_column_major(signal.raw_dim(), data)
}

/// The inverse of a spectrum that is taken to be conjugate-symmetric: only the first half of each column is read.
pub fn inverse_real<T: FftFloat>(spectrum: ArrayViewD<Complex<T>>, rank: usize) -> ArrayD<T> {
    let (layout, source) = (Layout::new(spectrum.shape(), rank), column_major(&spectrum));
    let mut signal = vec![T::zero(); source.len()];
    if !signal.is_empty() {
        let (rows, kept, divisor) = (layout.rows(), layout.rows() / 2 + 1, layout.count());
        let mut half = zeros(source.len() / rows * kept);
        for_each_pair((&source, rows), (&mut half, kept), &|source, target| {
            source.chunks(rows).zip(target.chunks_mut(kept)).for_each(|(from, to)| to.copy_from_slice(&from[..kept]));
        });
        layout.transform_other_axes(&mut half, kept, kept, FftDirection::Inverse);
        let plan = T::plans().real_inverse(rows);
        for_each_pair((&half, kept), (&mut signal, rows), &|source, target| {
            let (mut column, mut scratch) = (plan.make_input_vec(), plan.make_scratch_vec());
            for (source, target) in source.chunks(kept).zip(target.chunks_mut(rows)) {
                column.copy_from_slice(source);
                symmetry::own_mirrors(rows).for_each(|row| column[row].im = T::zero());
                plan.process_with_scratch(&mut column, target, &mut scratch).expect("the ends are real");
                target.iter_mut().for_each(|x| *x = *x / divisor);
            }
        });
    }
    from_column_major(spectrum.raw_dim(), signal)
}

#[cfg(test)]
mod tests {
    use ndarray::{Dimension, IxDyn};

    use super::*;

    fn by_definition(signal: &ArrayD<f64>, rank: usize) -> ArrayD<Complex<f64>> {
        ArrayD::from_shape_fn(signal.shape(), |k| {
            let terms = signal.indexed_iter().filter(|(n, _)| n.slice()[rank..] == k.slice()[rank..]);
            let turns =
                |n: &IxDyn| (0..rank).map(|axis| (k[axis] * n[axis]) as f64 / signal.shape()[axis] as f64).sum::<f64>();
            terms.map(|(n, x)| Complex::cis(-std::f64::consts::TAU * turns(&n)) * x).sum()
        })
    }

    #[test]
    fn every_transform_agrees_with_the_definition() {
        for shape in [[1, 1, 1], [1, 7, 2], [6, 1, 3], [5, 4, 3], [38, 9, 2], [2, 2, 2]] {
            let signal = from_column_major(
                IxDyn(&shape),
                (0..shape.iter().product()).map(|n: usize| (n * n % 17) as f64).collect(),
            );
            for rank in 1..=3 {
                let (wanted, spectrum) = (by_definition(&signal, rank), forward_real(signal.view(), rank));
                let complex = signal.mapv(Complex::from);
                let is_near =
                    |a: &ArrayD<Complex<f64>>, b: &ArrayD<Complex<f64>>| (a - b).iter().all(|z| z.norm() < 1e-8);
                assert!(is_near(&spectrum, &wanted) && is_near(&forward(complex.view(), rank), &wanted));
                assert!(is_conjugate_symmetric(spectrum.view(), rank));
                assert!(is_near(&inverse(spectrum.view(), rank), &complex));
                assert!(is_near(&inverse_real(spectrum.view(), rank).mapv(Complex::from), &complex));
            }
        }
    }
}
