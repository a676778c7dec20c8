//! Signs, magnitudes, the parts of complex numbers, and tests for the special values.

use interp::prelude::*;
use value::kernel::{map, map_owned};
use value::ops;
use value::ops::complex_length;

use super::lifting::{float_class, floats, join_parts, keeping_sparsity, map_complex, numbers, sparse_if, zip_real};

/// Absolute value, or the magnitude of a complex number.
///
/// Y = abs(X)
///
/// Example:
///     y = abs([-2, 3 + 4i])
#[builtin]
fn abs(args: &mut Args) -> Result<Value> {
    keeping_sparsity(numbers(args, "X")?, &magnitude)
}

/// `abs` of a dense array.
pub fn magnitude(value: Value) -> Result<Value> {
    Ok(match ops::unary_plus(value)? {
        Value::Double(array) => map_owned(array, f64::abs).into(),
        Value::Single(array) => map_owned(array, f32::abs).into(),
        Value::ComplexDouble(array) => map(&array, |z| complex_length(z.re, z.im)).into(),
        Value::ComplexSingle(array) => map(&array, |z| complex_length(z.re.into(), z.im.into()) as f32).into(),
        integers => dispatch!(integers,
            [Int8 Int16 Int32 Int64](array) => map_owned(array, |n| n.saturating_abs()).into(),
            unsigned => unsigned,
        ),
    })
}

/// sqrt(abs(A) .^ 2 + abs(B) .^ 2), without overflow.
///
/// C = hypot(A, B)
///
/// Example:
///     c = hypot(3, 4)
#[builtin(intrinsic = on_doubles!(|a, b| complex_length(a, b)))]
fn hypot(args: &mut Args) -> Result<Value> {
    let (a, b) = (floats(args, "A")?, floats(args, "B")?);
    let class = float_class([&a, &b]);
    let as_real = |value: Value| if value.is_complex() { keeping_sparsity(value, &magnitude) } else { Ok(value) };
    zip_real(as_real(a)?, as_real(b)?, class, &complex_length)
}

/// -1, 0 or 1 by the sign of each element; X ./ abs(X) for a complex one.
///
/// Y = sign(X)
///
/// Example:
///     y = sign([-3 0 2])
#[builtin(intrinsic = on_doubles!(|x| if x == 0.0 { x } else { x.signum() }))]
fn sign(args: &mut Args) -> Result<Value> {
    fn signs<T: Real>(array: Array<T>) -> Value {
        let [below, zero, above] = [-1.0, 0.0, 1.0].map(T::from_f64);
        map_owned(array, |x| match x {
            _ if x > zero => above,
            _ if x < zero => below,
            _ => x,
        })
        .into()
    }
    keeping_sparsity(numbers(args, "X")?, &|dense| {
        dispatch!(ops::unary_plus(dense)?,
            numeric(array) => Ok(signs(array)),
            complex => map_complex(&complex, &|z| if z == C64::ZERO { z } else { z / z.norm() }),
        )
    })
}

/// The real part.
///
/// X = real(Z)
///
/// Example:
///     x = real(3 + 4i)
#[builtin]
fn real(args: &mut Args) -> Result<Value> {
    ops::real_part(numbers(args, "Z")?)
}

/// The imaginary part.
///
/// Y = imag(Z)
///
/// Example:
///     y = imag(3 + 4i)
#[builtin]
fn imag(args: &mut Args) -> Result<Value> {
    ops::imaginary_part(numbers(args, "Z")?)
}

/// The complex conjugate.
///
/// W = conj(Z)
///
/// Example:
///     w = conj(3 + 4i)
#[builtin]
fn conj(args: &mut Args) -> Result<Value> {
    ops::unary_plus(numbers(args, "Z")?).map(ops::conjugate)
}

/// The phase of a complex number, in radians from -pi to pi.
///
/// theta = angle(Z)
///
/// Example:
///     theta = angle(1i)
#[builtin]
fn angle(args: &mut Args) -> Result<Value> {
    keeping_sparsity(floats(args, "Z")?, &|dense| {
        Value::from(map(&dense.to_complex::<f64>()?, C64::arg)).cast(dense.class())
    })
}

/// A complex array from its parts, kept complex even if the imaginary part is zero.
///
/// Z = complex(X, Y)
/// Z = complex(X)
///
/// Example:
///     z = complex(3, 4)
#[builtin]
fn complex(args: &mut Args) -> Result<Value> {
    if args.len() < 2 {
        return args.plain("X")?.complexified();
    }
    let is_sparse = args.iter().any(Value::is_sparse);
    let (real, imaginary) = (args.real("X")?, args.real("Y")?);
    if let Some(class) = [real.class(), imaginary.class()].into_iter().find(|class| class.is_integer()) {
        bail!("matte:complexInteger", "Complex {class} arrays are not supported.");
    }
    sparse_if(is_sparse, join_parts(&real, &imaginary)?)
}

/// Which elements are NaN.
///
/// tf = isnan(X)
///
/// Example:
///     tf = isnan([1 NaN Inf])
#[builtin]
fn isnan(args: &mut Args) -> Result<Value> {
    keeping_sparsity(numbers(args, "X")?, &|dense| nan_mask(&dense).map(Value::from))
}

pub fn nan_mask(dense: &Value) -> Result<Array<bool>> {
    dispatch!(dense, inexact(array) => Ok(map(array, |x| x.is_nan())), _ => Array::filled(dense.shape(), false))
}

/// Which elements are infinite.
///
/// tf = isinf(X)
///
/// Example:
///     tf = isinf([1 NaN Inf])
#[builtin]
fn isinf(args: &mut Args) -> Result<Value> {
    keeping_sparsity(numbers(args, "X")?, &|dense| {
        Ok(Value::from(dispatch!(&dense,
            inexact(array) => map(array, |x| x.is_infinite()),
            _ => Array::filled(dense.shape(), false)?,
        )))
    })
}

/// Which elements are neither infinite nor NaN.
///
/// tf = isfinite(X)
///
/// Example:
///     tf = isfinite([1 NaN Inf])
#[builtin]
fn isfinite(args: &mut Args) -> Result<Value> {
    keeping_sparsity(numbers(args, "X")?, &|dense| {
        Ok(Value::from(dispatch!(&dense,
            inexact(array) => map(array, |x| x.is_finite()),
            _ => Array::filled(dense.shape(), true)?,
        )))
    })
}
