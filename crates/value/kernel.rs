//! Element-wise loops: vectorised for the processor at hand, and threaded on large arrays.
//!
//! Only the innermost loop is compiled for each operation. Splitting, expansion and the reuse of
//! buffers go through `dyn` calls, once for each run of elements, which keeps the build quick.

#![allow(unsafe_code, reason = "results are written to memory that was not zeroed first")]

use std::mem::MaybeUninit;

use smallvec::SmallVec;

use crate::memory::{ensure_fits, insist_fits};
use crate::{Array, Plain, Result, Shape, error};

/// Work on fewer bytes than this is done before a second thread would have woken.
const PARALLEL_BYTES: usize = 512 << 10;
/// The elements in one thread's share of work.
const SHARE: usize = 16 << 10;
/// More than one, so that a thread which starts late or is held up leaves its work to the others.
const TASKS_PER_THREAD: usize = 8;
/// The elements that are set aside at a time when a result overwrites its operand.
const STASH: usize = 128;

/// Runs a loop compiled for the widest vector instructions at hand. Mark the closure `#[inline(always)]`.
#[inline(always)]
pub fn vectorized<R>(work: impl FnOnce() -> R) -> R {
    pulp::Arch::new().dispatch(work)
}

/// Applies `f` to each element.
pub fn map<A: Plain, O: Plain>(array: &Array<A>, f: impl Fn(A) -> O + Sync) -> Array<O> {
    match array.as_inline() {
        Some(&x) => Array::scalar(f(x)),
        None => map_runs(array, &|input, out| map_run(input, out, &f)),
    }
}

/// Like [`map`], but writes over the array if nothing else refers to it.
pub fn map_owned<T: Plain>(array: Array<T>, f: impl Fn(T) -> T + Sync) -> Array<T> {
    match array.as_inline() {
        Some(&x) => Array::scalar(f(x)),
        None => map_runs_owned(array, &|input, out| map_run(input, out, &f)),
    }
}

/// Applies `f` to each pair of elements, with implicit expansion.
pub fn zip<A: Plain, B: Plain, O: Plain>(
    left: &Array<A>,
    right: &Array<B>,
    f: impl Fn(A, B) -> O + Sync,
) -> Result<Array<O>> {
    zip_runs(left, right, &|a, b, out| zip_run(a, b, out, &f))
}

/// Like [`zip`], but writes over an operand if nothing else refers to it.
pub fn zip_owned<T: Plain>(left: Array<T>, right: Array<T>, f: impl Fn(T, T) -> T + Sync) -> Result<Array<T>> {
    zip_runs_owned(left, right, &|a, b, out| zip_run(a, b, out, &f))
}

/// The size of an element-wise result.
pub fn expanded_shape(left: &Shape, right: &Shape) -> Result<Shape> {
    left.expanded_with(right).ok_or_else(|| {
        error!(
            "MATLAB:sizeDimensionsMustMatch",
            "Arrays have incompatible sizes for this operation: {left} and {right}."
        )
    })
}

/// For each element of an element-wise result, the linear indices of its two operands.
pub fn expanded_indices(left: &Shape, right: &Shape) -> Result<(Shape, impl Iterator<Item = (usize, usize)> + use<>)> {
    let shape = expanded_shape(left, right)?;
    ensure_fits::<usize>(&shape)?;
    let expansion = Expansion::new(left, right, &shape);
    let indices = (0..shape.numel()).map(move |index| expansion.offsets(index).into());
    Ok((shape, indices))
}

/// Truncates towards zero and saturates; NaN becomes 0. Unlike `as`, this vectorises.
#[inline(always)]
pub(crate) fn truncate_within(x: f64, low: i32, high: i32) -> i32 {
    let x = if x.is_nan() { 0.0 } else { x };
    let x = if x > low.into() { x } else { low.into() };
    let x = if x < high.into() { x } else { high.into() };
    // SAFETY: the lines above leave a number between two values of i32.
    unsafe { x.to_int_unchecked() }
}

/// Each of these writes every element of its output. Their inputs are as long as it, or 1 long.
type MapRun<'a, A, O> = &'a (dyn Fn(&[A], &mut [MaybeUninit<O>]) + Sync);
type ZipRun<'a, A, B, O> = &'a (dyn Fn(&[A], &[B], &mut [MaybeUninit<O>]) + Sync);
/// Writes every element of the part of a result that starts at the given index.
type Fill<'a, O> = &'a (dyn Fn(usize, &mut [MaybeUninit<O>]) + Sync);
/// Like [`Fill`], but is also given the old elements that it replaces.
type Overwrite<'a, T> = &'a (dyn Fn(usize, &[T], &mut [MaybeUninit<T>]) + Sync);

#[inline(always)]
fn map_run<A: Copy, O>(input: &[A], out: &mut [MaybeUninit<O>], f: &impl Fn(A) -> O) {
    assert_eq!(input.len(), out.len());
    vectorized(
        #[inline(always)]
        move || {
            for (out, &x) in out.iter_mut().zip(input) {
                out.write(f(x));
            }
        },
    );
}

#[inline(always)]
fn zip_run<A: Copy, B: Copy, O>(left: &[A], right: &[B], out: &mut [MaybeUninit<O>], f: &impl Fn(A, B) -> O) {
    match (left, right) {
        (_, &[b]) => map_run(left, out, &move |a| f(a, b)),
        (&[a], _) => map_run(right, out, &move |b| f(a, b)),
        _ => {
            assert!(left.len() == out.len() && right.len() == out.len());
            vectorized(
                #[inline(always)]
                move || {
                    for ((out, &a), &b) in out.iter_mut().zip(left).zip(right) {
                        out.write(f(a, b));
                    }
                },
            );
        }
    }
}

type Work<'a, T> = &'a (dyn Fn(usize, &mut [T]) + Sync);

/// Calls `work` with the number and the elements of each part, on several threads if `bytes` of work merit it.
pub fn in_parts<T: Send>(output: &mut [T], length: usize, bytes: usize, work: Work<T>) {
    let tasks = if bytes >= PARALLEL_BYTES { TASKS_PER_THREAD * rayon::current_num_threads() } else { 1 };
    in_tasks(output, length.max(1), 0, tasks, work);
}

fn in_tasks<T: Send>(output: &mut [T], length: usize, first: usize, tasks: usize, work: Work<T>) {
    if tasks == 1 || output.len() <= length {
        return output.chunks_mut(length).zip(first..).for_each(|(part, number)| work(number, part));
    }
    let half = output.len().div_ceil(length) / 2;
    let (front, back) = output.split_at_mut(half * length);
    let mut do_front = || in_tasks(front, length, first, tasks / 2, work);
    let mut do_back = || in_tasks(back, length, first + half, tasks / 2, work);
    side_by_side(&mut do_front, &mut do_back);
}

/// Rayon's iterators would be compiled anew for each type of element. This is compiled once.
#[inline(never)]
fn side_by_side(first: &mut (dyn FnMut() + Send), second: &mut (dyn FnMut() + Send)) {
    rayon::join(first, second);
}

fn build<O: Plain>(shape: Shape, input_bytes: usize, fill: Fill<O>) -> Array<O> {
    let length = shape.numel();
    let mut data = Vec::with_capacity(length);
    let bytes = input_bytes + length * size_of::<O>();
    in_parts(&mut data.spare_capacity_mut()[..length], SHARE, bytes, &|share, out| fill(share * SHARE, out));
    // SAFETY: the shares cover the first `length` elements, and a `Fill` writes all of its share.
    unsafe { data.set_len(length) };
    Array::new(shape, data)
}

fn overwrite<T: Plain>(data: &mut [T], run: Overwrite<T>) {
    in_parts(data, SHARE, 2 * size_of_val(data), &|number, share| {
        for (index, part) in share.chunks_mut(STASH).enumerate() {
            let old = SmallVec::<[T; STASH]>::from_slice(part);
            // SAFETY: the two types have one layout, and the runs of this module write only valid values.
            let part = unsafe { &mut *(part as *mut [T] as *mut [MaybeUninit<T>]) };
            run(number * SHARE + index * STASH, &old, part);
        }
    });
}

fn map_runs<A: Plain, O: Plain>(array: &Array<A>, run: MapRun<A, O>) -> Array<O> {
    insist_fits::<O>(array.shape());
    let input = array.data();
    build(array.shape().clone(), size_of_val(input), &|start, out| run(&input[start..][..out.len()], out))
}

fn map_runs_owned<T: Plain>(mut array: Array<T>, run: MapRun<T, T>) -> Array<T> {
    let Some(data) = array.unique_data() else { return map_runs(&array, run) };
    overwrite(data, &|_, old, out| run(old, out));
    array
}

/// The part of an operand that meets `length` elements of the result; a scalar meets them all.
fn part<T>(operand: &[T], start: usize, length: usize) -> &[T] {
    if operand.len() == 1 { operand } else { &operand[start..][..length] }
}

fn zip_runs<A: Plain, B: Plain, O: Plain>(left: &Array<A>, right: &Array<B>, run: ZipRun<A, B, O>) -> Result<Array<O>> {
    let (a, b) = (left.data(), right.data());
    let bytes = size_of_val(a) + size_of_val(b);
    if a.len() == 1 || b.len() == 1 || left.shape() == right.shape() {
        let shape = if a.len() == 1 { right.shape() } else { left.shape() };
        ensure_fits::<O>(shape)?;
        let fill: Fill<O> = &|start, out| run(part(a, start, out.len()), part(b, start, out.len()), out);
        return Ok(build(shape.clone(), bytes, fill));
    }
    let shape = expanded_shape(left.shape(), right.shape())?;
    ensure_fits::<O>(&shape)?;
    let expansion = Expansion::new(left.shape(), right.shape(), &shape);
    Ok(build(shape, bytes, &|mut start, mut out| {
        while !out.is_empty() {
            let (run_length, steps) = expansion.axes[0];
            let length = (run_length - start % run_length).min(out.len());
            let [from_a, from_b] = expansion.offsets(start);
            let [a_length, b_length] = steps.map(|step| if step == 0 { 1 } else { length });
            let (now, later) = out.split_at_mut(length);
            run(&a[from_a..][..a_length], &b[from_b..][..b_length], now);
            (start, out) = (start + length, later);
        }
    }))
}

fn zip_runs_owned<T: Plain>(mut left: Array<T>, mut right: Array<T>, run: ZipRun<T, T, T>) -> Result<Array<T>> {
    let same_shape = left.shape() == right.shape();
    if (same_shape || right.len() == 1)
        && let Some(data) = left.unique_data()
    {
        let right = right.data();
        overwrite(data, &|start, old, out| run(old, part(right, start, old.len()), out));
        return Ok(left);
    }
    if (same_shape || left.len() == 1)
        && let Some(data) = right.unique_data()
    {
        let left = left.data();
        overwrite(data, &|start, old, out| run(part(left, start, old.len()), old, out));
        return Ok(right);
    }
    zip_runs(&left, &right, run)
}

/// How two operands are walked to fill a larger result.
struct Expansion {
    /// Each length of the result, with the step that each operand takes along it: 0 where it is expanded.
    /// Neighbours that can be walked as one are merged, so that runs are as long as they can be.
    axes: SmallVec<[(usize, [usize; 2]); 4]>,
}

impl Expansion {
    fn new(left: &Shape, right: &Shape, result: &Shape) -> Self {
        let mut axes = SmallVec::<[(usize, [usize; 2]); 4]>::new();
        for (dim, &length) in result.iter().enumerate().filter(|&(_, &length)| length != 1) {
            let steps = [left, right].map(|shape| if shape.dim(dim) == 1 { 0 } else { shape.around(dim)[0] });
            match axes.last_mut() {
                Some((last, last_steps)) if last_steps.map(|step| step * *last) == steps => *last *= length,
                _ => axes.push((length, steps)),
            }
        }
        Self { axes }
    }

    fn offsets(&self, mut index: usize) -> [usize; 2] {
        let mut offsets = [0, 0];
        for &(length, steps) in &self.axes {
            offsets = [0, 1].map(|side| offsets[side] + index % length * steps[side]);
            index /= length;
        }
        offsets
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ramp(dims: &[usize]) -> Array<f64> {
        Array::from_fn(dims, |index| index as f64).unwrap()
    }

    #[test]
    fn expansion_agrees_with_subscripting_each_element() {
        let shapes: [&[usize]; 7] =
            [&[1, 1, 1], &[301, 1, 1], &[1, 97, 1], &[1, 1, 3], &[301, 97, 1], &[301, 1, 3], &[301, 97, 3]];
        for (left, right) in shapes.iter().flat_map(|left| shapes.iter().map(move |right| (*left, *right))) {
            let got = zip_owned(ramp(left), ramp(right), |a, b| a * 1e6 + b).unwrap();
            let at =
                |dims: &[usize], (i, j, k)| (i % dims[0] + dims[0] * (j % dims[1] + dims[1] * (k % dims[2]))) as f64;
            for (place, &x) in got.view3().indexed_iter() {
                assert_eq!(x, at(left, place) * 1e6 + at(right, place));
            }
        }
    }

    #[test]
    fn a_temporary_operand_lends_its_buffer() {
        let temporary = ramp(&[40, 40]);
        let address = temporary.data().as_ptr();
        let result = zip_owned(Array::scalar(1.0), temporary, |a, b| a - b).unwrap();
        assert_eq!((result.data().as_ptr(), result[1599]), (address, -1598.0));
    }
}
