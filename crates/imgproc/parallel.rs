//! Using every core and the widest vector instructions. Results never depend on either.

use rayon::prelude::*;

/// Less work than this, counted in simple operations on pixels, is done before a second thread would have woken.
const LEAST_SHARED_WORK: usize = 1 << 18;

/// Runs a loop compiled for the vector instructions at hand. Mark the closure `#[inline(always)]`.
#[inline(always)]
pub(crate) fn vectorized<R>(work: impl FnOnce() -> R) -> R {
    pulp::Arch::new().dispatch(work)
}

/// Cuts `out` into strips of whole columns, and calls `fill` with each and the index of its first column.
/// `cost` is the work for one element, in simple operations.
pub(crate) fn in_strips<T: Send>(out: &mut [T], rows: usize, cost: usize, fill: &(dyn Fn(usize, &mut [T]) + Sync)) {
    if out.len().saturating_mul(cost) < LEAST_SHARED_WORK {
        if !out.is_empty() {
            fill(0, out);
        }
        return;
    }
    let columns = (out.len() / rows).div_ceil(4 * rayon::current_num_threads());
    out.par_chunks_mut(columns * rows).enumerate().for_each(|(strip, out)| fill(strip * columns, out));
}

/// Applies `f` to each element.
pub(crate) fn map<A: Copy + Sync, B: Copy + Default + Send>(input: &[A], f: impl Fn(A) -> B + Sync) -> Vec<B> {
    let mut output = vec![B::default(); input.len()];
    in_strips(&mut output, 1, 1, &|first, out| {
        vectorized(
            #[inline(always)]
            || out.iter_mut().zip(&input[first..]).for_each(|(out, &x)| *out = f(x)),
        );
    });
    output
}

/// Summarises parts of the input and merges the summaries, which must not depend on where the cuts fall.
pub(crate) fn reduce<A: Sync, S: Send>(input: &[A], summarize: &(dyn Fn(&[A]) -> S + Sync), merge: fn(S, S) -> S) -> S {
    if input.len() < LEAST_SHARED_WORK {
        return summarize(input);
    }
    let parts = input.par_chunks(input.len().div_ceil(rayon::current_num_threads()));
    parts.map(summarize).reduce_with(merge).expect("there is at least one part")
}
