//! Using every core and the widest vector instructions. Results never depend on either.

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

type Fill<'a, T> = &'a (dyn Fn(usize, &mut [T]) + Sync);

/// Cuts `out` into strips of whole columns, and calls `fill` with each and the index of its first column.
/// `cost` is the work for one element, in simple operations.
pub(crate) fn in_strips<T: Send>(out: &mut [T], rows: usize, cost: usize, fill: Fill<T>) {
    if is_worth_sharing(out.len(), cost) && out.len() > rows {
        fill_strips(out, rows, 0, (out.len() / rows).div_ceil(4 * rayon::current_num_threads()), fill);
    } else if !out.is_empty() {
        fill(0, out);
    }
}

fn fill_strips<T: Send>(out: &mut [T], rows: usize, first: usize, width: usize, fill: Fill<T>) {
    let half = out.len().div_ceil(rows * width) / 2 * width;
    if half == 0 {
        return fill(first, out);
    }
    let (left, right) = out.split_at_mut(half * rows);
    let mut fill_left = || fill_strips(left, rows, first, width, fill);
    let mut fill_right = || fill_strips(right, rows, first + half, width, fill);
    side_by_side(&mut fill_left, &mut fill_right);
}

/// Calls `fill` with each run of this length and its number, on all threads.
pub(crate) fn in_runs<T: Send>(out: &mut [T], length: usize, fill: Fill<T>) {
    fill_strips(out, length, 0, 1, fill);
}

/// Calls `work` with each item and its index, on all threads. An item should be worth a thread.
pub(crate) fn each<T: Send>(items: &mut [T], work: &(dyn Fn(usize, &mut T) + Sync)) {
    in_runs(items, 1, &|index, strip| strip.iter_mut().for_each(|item| work(index, item)));
}

/// Rayon's iterators would be compiled anew for each type of pixel. This is compiled once.
#[inline(never)]
fn side_by_side(first: &mut (dyn FnMut() + Send), second: &mut (dyn FnMut() + Send)) {
    rayon::join(first, second);
}

/// As [`in_strips`], with strips so narrow that it can stop between them. A kernel that is slow to begin a strip
/// should ask a meter itself.
pub(crate) fn in_watched_strips<T: Send>(
    out: &mut [T],
    rows: usize,
    cost: usize,
    progress: &mut Progress,
    fill: Fill<T>,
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
    let parts = input.chunks(input.len().div_ceil(rayon::current_num_threads()));
    let mut summaries: Vec<_> = parts.map(|part| (part, None)).collect();
    each(&mut summaries, &|_, (part, summary)| *summary = Some(summarize(part)));
    summaries.into_iter().filter_map(|(_, summary)| summary).reduce(merge).expect("there is at least one part")
}
