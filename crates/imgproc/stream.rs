//! Between pixels and the floats that kernels compute in, a run at a time.
//!
//! A kernel reads through [`Source`] and hands its results to [`produce`]. So it is compiled for `f32` and `f64` alone,
//! whatever the pixels are, and no converted copy of an image is ever made.

#![allow(unsafe_code, reason = "results are written to memory that was not zeroed first")]

use std::mem::MaybeUninit;
use std::ops::Range;

use crate::convolve::Sample;
use crate::parallel::{each, in_strips, vectorized};
use crate::progress::Meter;
use crate::{Interrupted, Pixel, Progress};

/// Pixels in column-major order.
pub(crate) trait Source<F>: Sync {
    /// Fills `out` with the values from an index on.
    fn read(&self, start: usize, out: &mut [F]);
}

impl<T: Pixel, F: Sample> Source<F> for &[T] {
    fn read(&self, start: usize, out: &mut [F]) {
        let pixels = &self[start..][..out.len()];
        vectorized(
            #[inline(always)]
            move || out.iter_mut().zip(pixels).for_each(|(out, &pixel)| *out = F::of(pixel)),
        );
    }
}

/// Takes the next values of a result.
pub(crate) type Emit<'a, F> = &'a mut dyn FnMut(&[F]);

/// Makes an image from a kernel that is given a range of columns, and emits all their values in order.
/// `cost` is the work for one element, in simple operations.
pub(crate) fn produce<T: Pixel, F: Sample>(
    [rows, columns]: [usize; 2],
    cost: usize,
    kernel: &(dyn Fn(Range<usize>, Emit<F>) + Sync),
) -> Vec<T> {
    build([rows, columns], cost, &|columns, out| kernel(columns, &mut |values| out.store(values)))
}

/// A kernel that counts its elements on a meter, and returns early if that says so.
type Watched<'a, F> = &'a (dyn Fn(Range<usize>, &Meter, Emit<F>) + Sync);

/// As [`produce`], but it reports progress and can be interrupted.
pub(crate) fn produce_watched<T: Pixel, F: Sample>(
    size: [usize; 2],
    cost: usize,
    progress: &mut Progress,
    kernel: Watched<F>,
) -> Result<Vec<T>, Interrupted> {
    progress.watch(size[0] * size[1], cost, &mut |meter| {
        build_until(size, cost, meter, &|columns, out| kernel(columns, meter, &mut |values| out.store(values)))
    })
}

/// As [`produce`], for a kernel that must do whole parts of these lengths. It is given a part's number.
pub(crate) fn produce_parts<T: Pixel, F: Sample>(
    lengths: &[usize],
    cost: usize,
    progress: &mut Progress,
    kernel: &(dyn Fn(usize, Emit<F>) + Sync),
) -> Result<Vec<T>, Interrupted> {
    let total = lengths.iter().sum();
    let mut data = Vec::with_capacity(total);
    let mut rest = data.spare_capacity_mut();
    let cut = |&length| Unwritten(rest.split_off_mut(..length).expect("the parts fit"));
    let mut parts: Vec<_> = lengths.iter().map(cut).collect();
    progress.watch(total, cost, &mut |meter| {
        each(&mut parts, &|part, out| {
            if meter.allows(lengths[part]) {
                kernel(part, &mut |values| out.store(values));
            }
        });
    })?;
    assert!(parts.iter().all(|out| out.0.is_empty()), "a kernel writes all of its part");
    // SAFETY: the parts cover these elements, and each was written to its end.
    unsafe { data.set_len(total) };
    Ok(data)
}

/// Applies `f` to each element.
pub(crate) fn map<A: Copy + Sync, B: Send>(input: &[A], f: impl Fn(A) -> B + Sync) -> Vec<B> {
    build([1, input.len()], 1, &|range, out| out.extend(input[range].iter().map(|&x| f(x))))
}

/// The part of a new array that is still to be written.
pub(crate) struct Unwritten<'a, T>(&'a mut [MaybeUninit<T>]);

impl<T> Unwritten<'_, T> {
    /// Writes the next elements, in vector instructions if the iterator walks slices.
    #[inline(always)]
    pub fn extend(&mut self, values: impl Iterator<Item = T>) {
        let out = &mut *self.0;
        let written = vectorized(
            #[inline(always)]
            move || write_all(out, values),
        );
        self.0 = &mut std::mem::take(&mut self.0)[written..];
    }

    /// Writes a function of each number below `count`. `prepare` makes that function, and is given the count: slices
    /// that it cuts to that length are then indexed without checks, so that the loop vectorises.
    #[inline(always)]
    pub fn extend_indexed<G: Fn(usize) -> T>(&mut self, count: usize, prepare: impl FnOnce(usize) -> G) {
        let out = self.0.split_off_mut(..count).expect("a kernel writes no more than its strip");
        vectorized(
            #[inline(always)]
            move || write_indexed(out, prepare),
        );
    }

    fn store<F: Sample>(&mut self, values: &[F])
    where
        T: Pixel,
    {
        self.extend(values.iter().map(|x| x.to_pixel()));
    }
}

#[inline(always)]
#[allow(clippy::needless_range_loop, reason = "the compiler must see that each index is below the count")]
fn write_indexed<T, G: Fn(usize) -> T>(out: &mut [MaybeUninit<T>], prepare: impl FnOnce(usize) -> G) {
    let value_at = prepare(out.len());
    for index in 0..out.len() {
        out[index].write(value_at(index));
    }
}

#[inline(always)]
fn write_all<T>(out: &mut [MaybeUninit<T>], values: impl Iterator<Item = T>) -> usize {
    let mut written = 0;
    for (out, value) in out.iter_mut().zip(values) {
        out.write(value);
        written += 1;
    }
    written
}

/// Makes an array from a function that is given a range of columns, and writes all their elements in order.
///
/// # Panics
/// If it writes too few.
pub(crate) fn build<T: Send>(
    size: [usize; 2],
    cost: usize,
    fill: &(dyn Fn(Range<usize>, &mut Unwritten<T>) + Sync),
) -> Vec<T> {
    build_until(size, cost, &Meter::default(), fill)
}

/// As [`build`], for a function that may return early once the meter is stopped. The array is then empty.
pub(crate) fn build_until<T: Send>(
    [rows, columns]: [usize; 2],
    cost: usize,
    meter: &Meter,
    fill: &(dyn Fn(Range<usize>, &mut Unwritten<T>) + Sync),
) -> Vec<T> {
    let mut data = Vec::with_capacity(rows * columns);
    in_strips(&mut data.spare_capacity_mut()[..rows * columns], rows, cost, &|first, strip| {
        let (columns, mut out) = (first..first + strip.len() / rows, Unwritten(strip));
        fill(columns, &mut out);
        assert!(out.0.is_empty() || meter.is_stopped(), "a kernel writes all of its strip");
    });
    if !meter.is_stopped() {
        // SAFETY: the strips cover these elements. None saw the meter stopped, so each was written to its end.
        unsafe { data.set_len(rows * columns) };
    }
    data
}
