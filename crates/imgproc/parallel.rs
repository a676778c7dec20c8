//! Using every core and the widest vector instructions. Results never depend on either.

use rayon::prelude::*;

use crate::progress::LEAST_WATCHED_WORK;
use crate::{Interrupted, Progress};

/// Less work than this, counted in simple operations on pixels, is done before a second thread would have woken.
const LEAST_SHARED_WORK: usize = 1 << 18;

/// Runs a loop compiled for the vector instructions at hand. Mark the closure `#[inline(always)]`.
///
/// The `FnOnce` bound matters: given straight to pulp, a closure is called through a shim that stays at the baseline.
#[inline(always)]
pub(crate) fn vectorized<R>(work: impl FnOnce() -> R) -> R {
    instructions().dispatch(work)
}

#[inline(always)]
pub(crate) fn instructions() -> pulp::Arch {
    #[cfg(test)]
    if crate::testing::KEEPS_TO_BASELINE.get() {
        return pulp::Arch::Scalar;
    }
    pulp::Arch::new()
}

/// Replaces each element by a function of it and its partner, as far as both slices go.
#[inline(always)]
pub(crate) fn update<A: Copy, B: Copy>(values: &mut [A], partners: &[B], f: impl Fn(A, B) -> A) {
    vectorized(
        #[inline(always)]
        move || values.iter_mut().zip(partners).for_each(|(value, &partner)| *value = f(*value, partner)),
    );
}

pub(crate) fn is_worth_sharing(elements: usize, cost: usize) -> bool {
    elements.saturating_mul(cost.max(1)) >= LEAST_SHARED_WORK
}

/// Cuts `out` into strips of whole columns, and calls `fill` with each and the index of its first column.
/// `cost` is the work for one element, in simple operations.
pub(crate) fn in_strips<T: Send>(out: &mut [T], rows: usize, cost: usize, fill: &(dyn Fn(usize, &mut [T]) + Sync)) {
    if !is_worth_sharing(out.len(), cost) {
        if !out.is_empty() {
            fill(0, out);
        }
        return;
    }
    let columns = (out.len() / rows).div_ceil(4 * rayon::current_num_threads());
    out.par_chunks_mut(columns * rows).enumerate().for_each(|(strip, out)| fill(strip * columns, out));
}

/// As [`in_strips`], with strips so narrow that it can stop between them. A kernel that is slow to begin a strip
/// should ask a meter itself.
pub(crate) fn in_watched_strips<T: Send>(
    out: &mut [T],
    rows: usize,
    cost: usize,
    progress: &mut Progress,
    fill: &(dyn Fn(usize, &mut [T]) + Sync),
) -> Result<(), Interrupted> {
    let (rows, total) = (rows.max(1), out.len());
    let columns = (LEAST_WATCHED_WORK / rows.saturating_mul(cost).max(1)).max(1);
    progress.watch(total, cost, &mut |meter| {
        in_strips(out, rows, cost, &|first, strip| {
            let parts = strip.chunks_mut(columns * rows).take_while(|part| meter.allows(part.len()));
            parts.enumerate().for_each(|(index, part)| fill(first + index * columns, part));
        });
    })
}

/// Summarises parts of the input and merges the summaries, which must not depend on where the cuts fall.
pub(crate) fn reduce<A: Sync, S: Send>(input: &[A], summarize: &(dyn Fn(&[A]) -> S + Sync), merge: fn(S, S) -> S) -> S {
    if input.len() < LEAST_SHARED_WORK {
        return summarize(input);
    }
    let parts = input.par_chunks(input.len().div_ceil(rayon::current_num_threads()));
    parts.map(summarize).reduce_with(merge).expect("there is at least one part")
}
