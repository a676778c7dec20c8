//! Sums, products, means and dot products.

use interp::prelude::*;
use value::Sparse;
use value::kernel::{map, map_owned};
use value::ops::{self, Arithmetic};

use super::fold::fold;
use super::lanes::{Along, Reduction, omits_nan, take_dim};
use crate::elementary::lifting::{float_class, floats, numbers, sparse_if};
use crate::elementary::parts::nan_mask;

/// The sum of each lane, real or complex, in double precision.
pub fn totals(value: &Value, lanes: [usize; 3], shape: &Shape) -> Result<Value> {
    fn bytes<T: Plain + Into<u32>>(array: &Array<T>, lanes: [usize; 3], shape: &Shape) -> Result<Value> {
        Ok(map(&fold(array.data(), lanes, shape, 0, T::into, |a, b| a + b)?, f64::from).into())
    }
    let fits_32_bits = lanes[1] < 1 << 24;
    match value {
        Value::UInt8(array) if fits_32_bits => bytes(array, lanes, shape),
        Value::Logical(array) if fits_32_bits => bytes(array, lanes, shape),
        _ => Ok(dispatch!(value,
            [Double Single UInt8 UInt16 Int16 Logical](array) => {
                fold(array.data(), lanes, shape, 0.0, Real::to_f64, |a, b| a + b)?.into()
            },
            Value::ComplexDouble(array) => Value::from(fold(array.data(), lanes, shape, C64::ZERO, |z| z, |a, b| a + b)?).narrowed(),
            _ => totals(&value.clone().cast(Class::Double)?, lanes, shape)?,
        )),
    }
}

/// The sum of each lane of a dense or sparse array, in double precision.
pub fn summed(value: Value, along: &Along) -> Result<Value> {
    let Value::Sparse(sparse) = &value else {
        let Reduction { value, lanes, shape } = Reduction::new(value, along)?;
        return totals(&value, lanes, &shape);
    };
    let is_kept = [0, 1].map(|dim| !along.includes(dim, sparse.shape()));
    let size = [0, 1].map(|dim| if is_kept[dim] { sparse.shape()[dim] } else { 1 });
    let collapsed = |(row, col)| (row * usize::from(is_kept[0]), col * usize::from(is_kept[1]));
    let (rows, cols): (Vec<_>, Vec<_>) = sparse.positions().map(collapsed).unzip();
    Sparse::from_triplets(size, &rows, &cols, &sparse.values().clone().cast(Class::Double)?).map(Value::from)
}

pub fn nan_replaced(value: Value, replacement: f64) -> Value {
    dispatch!(value,
        float(array) => map_owned(array, |x| if x.is_nan() { Real::from_f64(replacement) } else { x }).into(),
        Value::ComplexDouble(array) => map_owned(array, |z| if z.is_nan() { replacement.into() } else { z }).into(),
        Value::ComplexSingle(array) => map_owned(array, |z| if z.is_nan() { (replacement as f32).into() } else { z }).into(),
        Value::Sparse(sparse) => sparse.with_values(nan_replaced(sparse.values().clone(), replacement)).into(),
        other => other,
    )
}

/// The arguments of `sum`, `prod` and `mean`.
struct Request {
    array: Value,
    along: Along,
    class: Class,
    omits_nan: bool,
}

impl Request {
    #[inline]
    fn take(args: &mut Args) -> Result<Self> {
        let array = numbers(args, "A")?;
        let default = float_class([&array]);
        if args.is_empty() {
            return Ok(Self { array, along: Along::Default, class: default, omits_nan: false });
        }
        let class = args.flag(&[("default", default), ("double", Class::Double), ("native", array.class())]);
        if class == Some(Class::Char) {
            return Err(args.invalid("A", "numeric or logical for a 'native' result", &array));
        }
        let omits_nan = omits_nan(args) == Some(true) && array.has_nan();
        Ok(Self { array, along: Along::take(args)?, class: class.unwrap_or(default), omits_nan })
    }

    /// Reduces integers in their own class, saturating at each step.
    fn natively(self, identity: i128, step: fn(i128, i128) -> i128) -> Result<Value> {
        fn typed<T: Real>(
            array: &Array<T>,
            plan: &Reduction,
            identity: i128,
            step: fn(i128, i128) -> i128,
        ) -> Result<Value> {
            let lane = |index: usize| array.data()[index * plan.lanes[1]..][..plan.lanes[1]].iter();
            let total =
                |index| lane(index).fold(T::from_i128(identity), |a, b| T::from_i128(step(a.to_i128(), b.to_i128())));
            Array::from_fn(&plan.shape, total).map(Value::from)
        }
        let plan = Reduction::new(self.array, &self.along)?.contiguous()?;
        dispatch!(&plan.value, integer(array) => typed(array, &plan, identity, step), _ => unreachable!("the class is an integer"))
    }
}

/// The sum of elements.
///
/// S = sum(A)               along the first dimension that is not 1 long
/// S = sum(A, dim)          or a list of dimensions, or 'all'
/// S = sum(..., outtype)    'default' (double, or single for single), 'double' or 'native'
/// S = sum(..., nanflag)    'includenan' or 'omitnan'
///
/// Example:
///     s = sum([1 2; 3 4], 2)
#[builtin]
fn sum(args: &mut Args) -> Result<Value> {
    let request = Request::take(args)?;
    if request.class.is_integer() {
        return request.natively(0, |a, b| a + b);
    }
    let array = if request.omits_nan { nan_replaced(request.array, 0.0) } else { request.array };
    summed(array, &request.along)?.cast(request.class)
}

/// The product of elements.
///
/// P = prod(A)               along the first dimension that is not 1 long
/// P = prod(A, dim)          or a list of dimensions, or 'all'
/// P = prod(..., outtype)    'default' (double, or single for single), 'double' or 'native'
/// P = prod(..., nanflag)    'includenan' or 'omitnan'
///
/// Example:
///     p = prod(1:5)
#[builtin]
fn prod(args: &mut Args) -> Result<Value> {
    let request = Request::take(args)?;
    if request.class.is_integer() {
        return request.natively(1, i128::saturating_mul);
    }
    let is_sparse = request.array.is_sparse();
    let array = if request.omits_nan { nan_replaced(request.array, 1.0) } else { request.array };
    let Reduction { value, lanes, shape } = Reduction::new(array.full()?, &request.along)?;
    let products: Value = if value.is_complex() {
        fold(value.to_complex::<f64>()?.data(), lanes, &shape, C64::ONE, |z| z, |a, b| a * b)?.into()
    } else {
        fold(value.to_real::<f64>()?.data(), lanes, &shape, 1.0, |x| x, |a, b| a * b)?.into()
    };
    sparse_if(is_sparse, products.narrowed().cast(request.class)?)
}

/// The average of elements.
///
/// M = mean(A)               along the first dimension that is not 1 long
/// M = mean(A, dim)          or a list of dimensions, or 'all'
/// M = mean(..., outtype)    'default' (double, or single for single), 'double' or 'native'
/// M = mean(..., nanflag)    'includenan' or 'omitnan'
///
/// Example:
///     m = mean([1 2; 3 4])
#[builtin]
fn mean(args: &mut Args) -> Result<Value> {
    let Request { array, along, class, omits_nan } = Request::take(args)?;
    let (totals, counts) = if omits_nan {
        let present = ops::not(nan_mask(&array.clone().full()?)?.into())?;
        (summed(nan_replaced(array, 0.0), &along)?, summed(present, &along)?)
    } else {
        let shape = array.shape();
        let count: usize = (0..shape.ndims()).filter(|&dim| along.includes(dim, shape)).map(|dim| shape[dim]).product();
        (summed(array, &along)?, count.into())
    };
    let means = match (totals.as_f64(), counts.as_f64()) {
        (Some(total), Some(count)) if !totals.is_sparse() => (total / count).into(),
        _ => ops::arithmetic(Arithmetic::Divide, totals, counts)?,
    };
    means.cast(if class == Class::Logical { Class::Double } else { class })
}

/// The dot product of vectors, or of the lanes of two arrays.
///
/// C = dot(A, B)
/// C = dot(A, B, dim)
///
/// Example:
///     c = dot([1 2 3], [4 5 6])
#[builtin]
fn dot(args: &mut Args) -> Result<Value> {
    let (a, mut b) = (floats(args, "A")?, floats(args, "B")?);
    if args.is_empty() && a.shape().is_vector() && b.shape().is_vector() && a.numel() == b.numel() {
        b = b.reshape(a.shape())?;
    }
    if a.shape() != b.shape() {
        let message = format!("A and B must have the same size, not {} and {}.", a.shape(), b.shape());
        return Err(args.error("InputSizeMismatch", message));
    }
    let along = if args.is_empty() { Along::Default } else { Along::One(take_dim(args, &a)?) };
    let class = float_class([&a, &b]);
    summed(ops::arithmetic(Arithmetic::Multiply, ops::conjugate(a), b)?, &along)?.cast(class)
}
