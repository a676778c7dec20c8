//! Running totals and extremes, and differences.

use interp::prelude::*;
use value::Range;
use value::index::{self, Index};
use value::kernel::in_parts;
use value::ops::{self, Arithmetic};

use super::extremes::Extreme;
use super::lanes::{omits_nan, take_dim};
use super::sums::nan_replaced;
use crate::elementary::lifting::{numbers, sparse_if};
use crate::searching::keys::Keys;

/// The arguments of the running functions.
struct Scan {
    dim: usize,
    is_reversed: bool,
    omits_nan: Option<bool>,
}

impl Scan {
    fn take(args: &mut Args, array: &Value) -> Result<Self> {
        let is_reversed = args.flag(&[("forward", false), ("reverse", true)]).unwrap_or(false);
        Ok(Self { is_reversed, omits_nan: omits_nan(args), dim: take_dim(args, array)? })
    }

    /// Replaces each element with `step(the result before it, itself)`.
    fn run<T: Copy>(&self, data: &mut [T], shape: &Shape, step: impl Fn(T, T) -> T) {
        let [inner, length, _] = shape.around(self.dim);
        // Backwards through all the elements is backwards along every lane.
        let turn = |data: &mut [T]| {
            if self.is_reversed {
                data.reverse()
            }
        };
        turn(data);
        for page in data.chunks_exact_mut((inner * length).max(1)) {
            if inner == 1 {
                let mut total = page[0];
                page[1..].iter_mut().for_each(|x| (total, *x) = (step(total, *x), step(total, *x)));
                continue;
            }
            for k in 1..length {
                let (before, row) = page[(k - 1) * inner..].split_at_mut(inner);
                row.iter_mut().zip(before).for_each(|(x, total)| *x = step(*total, *x));
            }
        }
        turn(data);
    }

    fn over<T: Plain>(&self, mut array: Array<T>, step: impl Fn(T, T) -> T) -> Value {
        let shape = array.shape().clone();
        self.run(array.data_mut(), &shape, step);
        array.into()
    }
}

fn accumulate(args: &mut Args, is_product: bool) -> Result<Value> {
    let array = ops::unary_plus(numbers(args, "A")?)?;
    let (scan, is_sparse) = (Scan::take(args, &array)?, array.is_sparse());
    let array = if scan.omits_nan == Some(true) { nan_replaced(array, is_product.into()) } else { array };
    let result = dispatch!(array.full()?,
        inexact(array) => if is_product { scan.over(array, |a, b| a * b) } else { scan.over(array, |a, b| a + b) },
        integers => dispatch!(integers,
            integer(array) => scan.over(array, |a, b| if is_product { a.saturating_mul(b) } else { a.saturating_add(b) }),
            _ => unreachable!("the array is dense and numeric"),
        ),
    );
    sparse_if(is_sparse, result.narrowed())
}

/// Running sums. Integers keep their class, and saturate.
///
/// B = cumsum(A)               along the first dimension that is not 1 long
/// B = cumsum(A, dim)
/// B = cumsum(..., 'reverse')
/// B = cumsum(..., nanflag)    'includenan' or 'omitnan'
///
/// Example:
///     b = cumsum(1:5)
#[builtin]
fn cumsum(args: &mut Args) -> Result<Value> {
    accumulate(args, false)
}

/// Running products. Integers keep their class, and saturate.
///
/// B = cumprod(A)               along the first dimension that is not 1 long
/// B = cumprod(A, dim)
/// B = cumprod(..., 'reverse')
/// B = cumprod(..., nanflag)    'includenan' or 'omitnan'
///
/// Example:
///     b = cumprod(1:5)
#[builtin]
fn cumprod(args: &mut Args) -> Result<Value> {
    accumulate(args, true)
}

fn running_extreme(args: &mut Args, is_max: bool) -> Result<Value> {
    let array = numbers(args, "A")?;
    let scan = Scan::take(args, &array)?;
    let extreme = Extreme { is_max, omits_nan: scan.omits_nan.unwrap_or(true) };
    let Keys { keys, missing } = Keys::of(&array)?;
    let mut places: Vec<_> = (0..keys.len()).collect();
    let step = |best, new| if extreme.prefers_key(keys.data(), missing, new, best) { new } else { best };
    scan.run(&mut places, array.shape(), step);
    Ok(array.gather(&places, array.shape())?.narrowed())
}

/// The largest element so far.
///
/// M = cummax(A)               along the first dimension that is not 1 long
/// M = cummax(A, dim)
/// M = cummax(..., 'reverse')
/// M = cummax(..., nanflag)    'omitnan' (the default) or 'includenan'
///
/// Example:
///     m = cummax([1 3 2 5])
#[builtin]
fn cummax(args: &mut Args) -> Result<Value> {
    running_extreme(args, true)
}

/// The smallest element so far.
///
/// M = cummin(A)               along the first dimension that is not 1 long
/// M = cummin(A, dim)
/// M = cummin(..., 'reverse')
/// M = cummin(..., nanflag)    'omitnan' (the default) or 'includenan'
///
/// Example:
///     m = cummin([4 5 1 2])
#[builtin]
fn cummin(args: &mut Args) -> Result<Value> {
    running_extreme(args, false)
}

/// Differences between neighbouring elements.
///
/// Y = diff(X)            along the first dimension that is not 1 long
/// Y = diff(X, n)         n times over
/// Y = diff(X, n, dim)
///
/// Example:
///     y = diff([1 4 9 16])
#[builtin]
fn diff(args: &mut Args) -> Result<Value> {
    let mut array = ops::unary_plus(numbers(args, "X")?)?;
    let order = args.optional("n")?.map_or(1, |Count(order)| order);
    let chosen = args.optional::<Dim>("dim")?;
    for _ in 0..order {
        if chosen.is_none() && array.is_scalar() {
            return array.gather(&[], Shape::EMPTY);
        }
        let dim = chosen.map_or(array.shape().first_non_singleton(), |Dim(dim)| dim);
        let length = array.shape().dim(dim);
        if length < 2 {
            return array.gather(&[], array.shape().with_dim(dim, 0));
        }
        let part = |first: usize| {
            let mut indices = vec![Index::Colon; array.shape().ndims()];
            indices[dim] = Index::Range(Range::new(first as f64, 1.0, (first + length - 2) as f64));
            index::read(&array, &indices)
        };
        array = dispatch!(&array,
            float(samples) => steps(samples, dim)?,
            _ => ops::arithmetic(Arithmetic::Subtract, part(2)?, part(1)?)?,
        );
    }
    Ok(array)
}

/// The first differences, without the two shifted copies.
fn steps<T: Float>(samples: &Array<T>, dim: usize) -> Result<Value> {
    let ([inner, length, _], data) = (samples.shape().around(dim), samples.data());
    let mut result = Array::filled(samples.shape().with_dim(dim, length - 1), T::zero())?;
    in_parts(result.data_mut(), inner * (length - 1), 2 * size_of_val(data), &|page, out| {
        let page = &data[page * inner * length..];
        out.iter_mut().zip(page).zip(&page[inner..]).for_each(|((out, &from), &to)| *out = to - from);
    });
    Ok(result.into())
}
