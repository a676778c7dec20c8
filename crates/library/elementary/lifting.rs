//! Carrying a function of one or two numbers over whole arrays of any class.

use interp::prelude::*;
use value::kernel::{map, map_owned, zip, zip_owned};
use value::{Sparse, ops};

/// The next argument: numeric, logical or char, and left sparse if it is.
#[inline]
pub fn numbers(args: &mut Args, name: &str) -> Result<Value> {
    args.checked(name, "numeric or logical", |value| value.class().is_plain())
}

pub fn real_numbers(args: &mut Args, name: &str) -> Result<Value> {
    args.checked(name, "real, and numeric or logical", |value| value.class().is_plain() && !value.is_complex())
}

/// Like [`Args::float`], but a sparse matrix stays sparse.
#[inline]
pub fn floats(args: &mut Args, name: &str) -> Result<Value> {
    match args.next_if(Value::is_sparse) {
        Some(sparse) => sparse.cast(Class::Double),
        None => args.float(name),
    }
}

pub fn real_floats(args: &mut Args, name: &str) -> Result<Value> {
    let value = floats(args, name)?;
    if value.is_complex() { Err(args.invalid(name, "real", &value)) } else { Ok(value) }
}

/// Single if any of the values is, and otherwise double.
pub fn float_class<'a>(values: impl IntoIterator<Item = &'a Value>) -> Class {
    if values.into_iter().any(|value| value.class() == Class::Single) { Class::Single } else { Class::Double }
}

pub fn epsilon(class: Class) -> f64 {
    if class == Class::Single { f32::EPSILON.into() } else { f64::EPSILON }
}

/// Like [`Value::to_real`], but keeps the sole ownership of a temporary.
#[inline]
pub fn into_real<T: Real>(value: Value) -> Result<Array<T>> {
    T::unwrap(value).or_else(|other| other.to_real())
}

pub fn sparse_if(is_sparse: bool, value: Value) -> Result<Value> {
    let can_be = is_sparse && value.shape().is_matrix() && matches!(value.class(), Class::Double | Class::Logical);
    if can_be && !value.is_sparse() { Sparse::from_value(&value).map(Value::from) } else { Ok(value) }
}

/// Applies a dense element-wise function. If it keeps zero, only a sparse matrix's stored values are visited.
#[inline]
pub fn keeping_sparsity(value: Value, dense: &dyn Fn(Value) -> Result<Value>) -> Result<Value> {
    let Value::Sparse(sparse) = &value else { return dense(value) };
    if dense(0.0.into())?.as_f64() == Some(0.0) {
        Ok(sparse.with_values(dense(sparse.values().clone())?).into())
    } else {
        sparse_if(true, dense(value.full()?)?)
    }
}

/// Applies `f` to a dense real array in double precision, and keeps the class.
pub fn map_real(value: Value, f: &(dyn Fn(f64) -> f64 + Sync)) -> Result<Value> {
    match value {
        Value::Double(array) => Ok(map_owned(array, f).into()),
        Value::Single(array) => Ok(map_owned(array, |x| f(x.into()) as f32).into()),
        other => map_real(other.to_real::<f64>()?.into(), f)?.cast(other.class()),
    }
}

/// Applies `f` to a dense array as complex doubles, and keeps the class.
pub fn map_complex(value: &Value, f: &(dyn Fn(C64) -> C64 + Sync)) -> Result<Value> {
    Value::from(map_owned(value.to_complex::<f64>()?, f)).narrowed().cast(value.class())
}

/// The class in which two arrays combine, by the rule of the arithmetic operators.
pub fn combined_class(left: &Value, right: &Value) -> Result<Class> {
    let class = Class::of_arithmetic(left.class(), right.class());
    let is_allowed =
        |class: &Class| !class.is_integer() || left.class() == right.class() || left.is_scalar() || right.is_scalar();
    class.filter(is_allowed).ok_or_else(|| {
        error!(
            "MATLAB:mixedClasses",
            "Integers can only be combined with integers of the same class, or scalar doubles: here {} meets {}.",
            left.describe(),
            right.describe()
        )
    })
}

/// Applies `f` to each pair of real elements in double precision, with implicit expansion.
pub fn zip_real(left: Value, right: Value, class: Class, f: &(dyn Fn(f64, f64) -> f64 + Sync)) -> Result<Value> {
    let is_sparse = left.is_sparse() || right.is_sparse();
    if !is_sparse && let (Some(a), Some(b)) = (left.as_f64(), right.as_f64()) {
        return Value::from(f(a, b)).cast(class);
    }
    let result = tabulated(left, right, &|a, b| Value::from(zip_owned(into_real(a)?, into_real(b)?, f)?).cast(class))?;
    sparse_if(is_sparse, result)
}

/// Applies `f` to each pair of whole numbers exactly. The result saturates in `class`.
pub fn zip_exact(left: &Value, right: &Value, class: Class, f: &(dyn Fn(i128, i128) -> i128 + Sync)) -> Result<Value> {
    // Every element fits in 64 bits, signed unless it is a uint64.
    fn words(value: &Value) -> Result<(Array<i64>, i128)> {
        Ok(match value {
            Value::UInt64(array) => (map(array, |n| n as i64), u64::MAX.into()),
            Value::Double(array) if array.iter().any(|&x| x >= i64::MAX as f64) => {
                (map(array, |x| x as u64 as i64), u64::MAX.into())
            }
            _ => (value.to_real()?, -1),
        })
    }
    let ((a, a_mask), (b, b_mask)) = (words(left)?, words(right)?);
    let exact = |a: i64, b: i64| f(i128::from(a) & a_mask, i128::from(b) & b_mask);
    match class {
        Class::UInt64 | Class::Double => Value::from(zip(&a, &b, |a, b| u64::from_i128(exact(a, b)))?).cast(class),
        _ => Value::from(zip(&a, &b, |a, b| i64::from_i128(exact(a, b)))?).cast(class),
    }
}

/// Runs `work`; for a large uint8 array with a scalar, on the 256 possible values only.
pub fn tabulated(left: Value, right: Value, work: &dyn Fn(Value, Value) -> Result<Value>) -> Result<Value> {
    if let Value::UInt8(pixels) = &left
        && pixels.len() > 1024
        && right.is_scalar()
        && let Ok(Value::UInt8(table)) = work(Array::row((0..=u8::MAX).collect()).into(), right.clone())
        && let Ok(table) = <&[u8; 256]>::try_from(table.data())
    {
        return Ok(map(pixels, |pixel| table[usize::from(pixel)]).into());
    }
    work(left, right)
}

/// Applies a function with real coefficients to the real and the imaginary part in turn.
pub fn by_parts(value: Value, f: &dyn Fn(Value) -> Result<Value>) -> Result<Value> {
    if !value.is_complex() {
        return f(value);
    }
    Ok(join_parts(&f(ops::real_part(value.clone())?)?, &f(ops::imaginary_part(value)?)?)?.narrowed())
}

/// A complex array, even where the imaginary part is all zero.
pub fn join_parts(real: &Value, imaginary: &Value) -> Result<Value> {
    let joined = zip(&real.to_real::<f64>()?, &imaginary.to_real::<f64>()?, C64::new)?;
    Value::from(joined).cast(float_class([real, imaginary]))
}

/// Whether every element of a real array is a finite whole number.
pub fn is_whole(value: &Value) -> bool {
    dispatch!(value,
        float(array) => array.iter().all(|x| x.fract() == 0.0),
        Value::Sparse(sparse) => is_whole(sparse.values()),
        _ => value.class().is_plain() && !value.is_complex(),
    )
}
