//! Matrix products and powers.

use interp::prelude::*;
use syntax::ast::BinaryOp;
use value::Sparse;
use value::memory::ensure_fits;

use super::division::{inverse, left_divided};
use super::eigenvalues::decomposed;
use super::operands::{Number, by_field, columns, to_value, view};
use crate::elementary::lifting::{float_class, sparse_if};
use crate::shapes::diagonals::identity;

/// Fails unless both are matrices of a class that has matrix algebra.
pub fn ensure_matrices(symbol: &str, operands: [&Value; 2]) -> Result<()> {
    for operand in operands {
        if !operand.class().is_plain() {
            bail!("MATLAB:UndefinedFunction", "Operator '{symbol}' is not supported for {}.", operand.class_name());
        }
        let (identifier, fault) = match operand {
            _ if operand.class().is_integer() => ("MATLAB:integerMatrix", "takes integers only with a scalar"),
            _ if !operand.shape().is_matrix() => ("MATLAB:inputsMustBe2D", "takes two-dimensional arrays"),
            _ => continue,
        };
        let error =
            error!(identifier, "The matrix operator '{symbol}' {fault}: here one side is a {}.", operand.describe());
        return Err(error.with_hint(format!("'.{symbol}' works element by element, and double() converts integers")));
    }
    Ok(())
}

/// The matrix product, A * B.
///
/// C = mtimes(A, B)
///
/// Example:
///     C = [1 2; 3 4] * [5; 6]
#[builtin]
fn mtimes(args: &mut Args) -> Result<Value> {
    product(args.value("A")?, args.value("B")?)
}

pub fn product(a: Value, b: Value) -> Result<Value> {
    if a.is_scalar() || b.is_scalar() {
        return Interpreter::elementwise(BinaryOp::MatrixMultiply, a, b);
    }
    ensure_matrices("*", [&a, &b])?;
    if a.shape().cols() != b.shape().rows() {
        let (a, b) = (a.shape(), b.shape());
        let error = error!("MATLAB:innerdim", "Inner matrix dimensions must agree: {a} cannot multiply {b}.");
        return Err(error.with_hint("'.*' multiplies element by element"));
    }
    let (class, is_complex) = (float_class([&a, &b]), a.is_complex() || b.is_complex());
    if class == Class::Single && !is_complex && !a.is_sparse() && !b.is_sparse() {
        ensure_fits::<f32>(&Shape::matrix(a.shape().rows(), b.shape().cols()))?;
        return Ok(to_value(linalg::single_product(view(&a.to_real()?), view(&b.to_real()?))));
    }
    by_field!(is_complex, typed_product(&a, &b))?.cast(class)
}

fn typed_product<T: Number>(a: &Value, b: &Value) -> Result<Value> {
    let stored = |value: &Value| T::array(if let Value::Sparse(sparse) = value { sparse.values() } else { value });
    let (left, right, size) = (stored(a)?, stored(b)?, [a.shape().rows(), b.shape().cols()]);
    if let (Value::Sparse(a), Value::Sparse(b)) = (a, b) {
        let (a, b) = (columns(a, &left), columns(b, &right));
        ensure_fits::<(usize, T)>(&Shape::row(a.product_work(b).min(Shape::from(size).numel()).max(size[0])))?;
        let (starts, rows, values) = a.times(b);
        return Sparse::from_columns(size, starts, rows, Array::column(values).into()).map(Value::from);
    }
    ensure_fits::<T>(&size.into())?;
    Ok(to_value(match (a, b) {
        (Value::Sparse(a), _) => columns(a, &left).times_dense(view(&right)),
        (_, Value::Sparse(b)) => columns(b, &right).after_dense(view(&left)),
        _ => view(&left).times(view(&right)),
    }))
}

/// The matrix power, A ^ B. One side is a square matrix and the other a scalar.
///
/// C = mpower(A, B)
///
/// Example:
///     C = [1 1; 1 0] ^ 10
#[builtin]
fn mpower(args: &mut Args) -> Result<Value> {
    let (base, exponent) = (args.value("A")?, args.value("B")?);
    if base.is_scalar() && exponent.is_scalar() {
        return Interpreter::elementwise(BinaryOp::MatrixPower, base, exponent);
    }
    let (matrix, scalar) = if exponent.is_scalar() { (&base, &exponent) } else { (&exponent, &base) };
    if !scalar.is_scalar() || matrix.shape().rows() != matrix.shape().cols() {
        let message = format!("'^' needs a square matrix and a scalar, not {} and {}.", base.shape(), exponent.shape());
        return Err(args.error("notScalarAndSquareMatrix", message).with_hint("'.^' raises each element to a power"));
    }
    ensure_matrices("^", [&base, &exponent])?;
    let class = float_class([&base, &exponent]);
    if let Some(power) = exponent.as_f64().filter(|power| power.fract() == 0.0) {
        let base = if power < 0.0 { inverse(args.interp, &base)? } else { base };
        return whole_power(base.cast(class)?, power.abs());
    }
    let (values, vectors) = decomposed(&matrix.clone().full()?, true, true)?;
    let (values, scalar) = (values.transpose()?, scalar.clone().full()?);
    let (bases, exponents) = if exponent.is_scalar() { (values, scalar) } else { (scalar, values) };
    let powers = Interpreter::elementwise(BinaryOp::Power, bases, exponents)?;
    let scaled = Interpreter::elementwise(BinaryOp::Multiply, vectors.clone(), powers)?;
    let result = left_divided(args.interp, &vectors.transpose()?, &scaled.transpose()?)?.transpose()?;
    let result = if base.is_complex() || exponent.is_complex() { result } else { real_if_nearly(result)? };
    sparse_if(matrix.is_sparse(), result.cast(class)?)
}

/// By repeated squaring.
fn whole_power(mut square: Value, mut power: f64) -> Result<Value> {
    let mut result = None;
    while power > 0.0 {
        if power % 2.0 == 1.0 {
            result = Some(result.map_or(Ok(square.clone()), |result| product(result, square.clone()))?);
        }
        power = (power / 2.0).floor();
        square = if power > 0.0 { product(square.clone(), square)? } else { square };
    }
    result.map_or_else(|| identity([square.shape().rows(); 2], square.is_sparse())?.cast(square.class()), Ok)
}

/// Drops an imaginary part that only rounding has left.
fn real_if_nearly(value: Value) -> Result<Value> {
    let numbers = value.to_complex::<f64>()?;
    let tolerance = 100.0 * f64::EPSILON * view(&numbers).one_norm();
    if numbers.iter().all(|z| z.im.abs() <= tolerance) { value::ops::real_part(value) } else { Ok(value) }
}
