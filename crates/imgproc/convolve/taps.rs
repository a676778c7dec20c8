//! The inner loop of every linear filter: a weighted sum of shifted runs of one buffer.

use ndarray::NdFloat;

/// Where a run begins in the source, and its weight.
pub type Tap<T> = (usize, T);

/// `f32` or `f64`.
pub trait Sample: NdFloat {
    /// Sets `out[i]` to the sum over the taps of `weight * source[offset + i]`, in vector instructions.
    ///
    /// # Panics
    /// If a run reaches beyond the source.
    fn weighted_sum(out: &mut [Self], source: &[Self], taps: &[Tap<Self>]);
}

impl Sample for f32 {
    fn weighted_sum(out: &mut [Self], source: &[Self], taps: &[Tap<Self>]) {
        weighted_sum::<Self, 64>(out, source, taps);
    }
}

impl Sample for f64 {
    fn weighted_sum(out: &mut [Self], source: &[Self], taps: &[Tap<Self>]) {
        weighted_sum::<Self, 32>(out, source, taps);
    }
}

/// Runs a loop compiled for the widest vector instructions at hand. Mark the closure `#[inline(always)]`.
///
/// The `FnOnce` bound matters: given straight to pulp, a closure is called through a shim that stays at the baseline.
#[inline(always)]
pub(crate) fn vectorized<R>(work: impl FnOnce() -> R) -> R {
    pulp::Arch::new().dispatch(work)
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
