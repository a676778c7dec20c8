//! The inner loop of every linear filter: a weighted sum of shifted runs of one buffer.

use ndarray::NdFloat;

use crate::Pixel;
use crate::parallel::vectorized;

/// Where a run begins in the source, and its weight.
pub type Tap<T> = (usize, T);

/// `f32` or `f64`.
pub trait Sample: NdFloat + Pixel {
    fn to_pixel<T: Pixel>(self) -> T;

    #[inline]
    fn of<T: Pixel>(pixel: T) -> Self {
        Self::saturate(pixel.as_f64())
    }

    /// Sets `out[i]` to the sum over the taps of `weight * source[offset + i]`, in vector instructions.
    ///
    /// # Panics
    /// If a run reaches beyond the source.
    fn weighted_sum(out: &mut [Self], source: &[Self], taps: &[Tap<Self>]);

    /// Turns a column-major matrix with this many rows.
    fn transpose(source: &[Self], rows: usize, target: &mut [Self]) {
        crate::layout::transpose(source, rows, target);
    }
}

impl Sample for f32 {
    #[inline]
    fn to_pixel<T: Pixel>(self) -> T {
        T::saturate_f32(self)
    }

    fn weighted_sum(out: &mut [Self], source: &[Self], taps: &[Tap<Self>]) {
        weighted_sum::<Self, 64>(out, source, taps);
    }

    fn transpose(source: &[Self], rows: usize, target: &mut [Self]) {
        super::shuffles::transpose_singles(source, rows, target);
    }
}

impl Sample for f64 {
    #[inline]
    fn to_pixel<T: Pixel>(self) -> T {
        T::saturate(self)
    }

    fn weighted_sum(out: &mut [Self], source: &[Self], taps: &[Tap<Self>]) {
        weighted_sum::<Self, 32>(out, source, taps);
    }
}

/// `WIDE` sums fill half the vector registers.
fn weighted_sum<T: NdFloat, const WIDE: usize>(out: &mut [T], source: &[T], taps: &[Tap<T>]) {
    vectorized(
        #[inline(always)]
        || match out.len() {
            length if length >= WIDE => in_blocks::<T, WIDE>(out, source, taps),
            8.. => in_blocks::<T, 8>(out, source, taps),
            _ => in_blocks::<T, 1>(out, source, taps),
        },
    );
}

/// The last block overlaps the one before it, which spares a loop for the remainder.
#[inline(always)]
fn in_blocks<T: NdFloat, const WIDTH: usize>(out: &mut [T], source: &[T], taps: &[Tap<T>]) {
    for block in 0..out.len().div_ceil(WIDTH) {
        let start = (block * WIDTH).min(out.len() - WIDTH);
        let mut sums = [T::zero(); WIDTH];
        for &(offset, weight) in taps {
            let run = &source[offset + start..][..WIDTH];
            for lane in 0..WIDTH {
                sums[lane] += weight * run[lane];
            }
        }
        out[start..][..WIDTH].copy_from_slice(&sums);
    }
}
