//! Signs, and the parts of complex numbers.

use super::unsupported_operands;
use crate::kernel::{map, map_owned};
use crate::{Array, Class, Integer, Result, Value, dispatch};

/// `+A`, which turns logicals and characters into doubles.
pub fn unary_plus(operand: Value) -> Result<Value> {
    as_numeric(operand, "+")
}

fn as_numeric(operand: Value, operation: &str) -> Result<Value> {
    match operand.class() {
        Class::Logical | Class::Char => operand.cast(Class::Double),
        class if class.is_numeric() => Ok(operand),
        _ => Err(unsupported_operands(operation, &[&operand])),
    }
}

pub fn negate(operand: Value) -> Result<Value> {
    fn saturating<T: Integer>(array: Array<T>) -> Value {
        map_owned(array, |n| T::default().saturating_sub(n)).into()
    }
    dispatch!(as_numeric(operand, "-")?,
        inexact(array) => Ok(map_owned(array, |x| -x).into()),
        Value::Sparse(sparse) => Ok(sparse.with_values(negate(sparse.values().clone())?).into()),
        other => Ok(dispatch!(other, integer(array) => saturating(array), _ => unreachable!("the operand is numeric"))),
    )
}

/// Leaves anything that is not complex as it is.
pub fn conjugate(operand: Value) -> Value {
    dispatch!(operand,
        complex(array) => map_owned(array, |z| z.conj()).into(),
        Value::Sparse(sparse) if sparse.values().is_complex() => {
            sparse.with_values(conjugate(sparse.values().clone())).into()
        }
        other => other,
    )
}

pub fn real_part(operand: Value) -> Result<Value> {
    Ok(dispatch!(as_numeric(operand, "real")?,
        complex(array) => map(&array, |z| z.re).into(),
        Value::Sparse(sparse) => sparse.with_values(real_part(sparse.values().clone())?).into(),
        other => other,
    ))
}

pub fn imaginary_part(operand: Value) -> Result<Value> {
    Ok(dispatch!(as_numeric(operand, "imag")?,
        complex(array) => map(&array, |z| z.im).into(),
        Value::Sparse(sparse) => sparse.with_values(imaginary_part(sparse.values().clone())?).into(),
        other => other.zeros_like(other.shape())?,
    ))
}

/// `hypot`, which is slow, only where the squares overflow or underflow.
#[inline]
pub fn complex_length(x: f64, y: f64) -> f64 {
    let square = x * x + y * y;
    if (1e-290..1e290).contains(&square) { square.sqrt() } else { x.hypot(y) }
}
