//! Linear systems, inverses and determinants.

use interp::prelude::*;
use linalg::{Lu, Matrix, Triangle};
use syntax::ast::BinaryOp;
use value::memory::ensure_fits;
use value::{Sparse, concat, ops};

use super::operands::{Number, by_field, columns, take_square, to_value, view};
use super::products::ensure_matrices;
use crate::elementary::lifting::{epsilon, float_class, join_parts, sparse_if};

/// Solve A * X = B, as A \ B does; by least squares if A is not square.
///
/// X = mldivide(A, B)
///
/// Example:
///     x = [1 2; 3 4] \ [5; 11]
#[builtin]
fn mldivide(args: &mut Args) -> Result<Value> {
    let (a, b) = (args.value("A")?, args.value("B")?);
    if a.is_scalar() {
        return Interpreter::elementwise(BinaryOp::MatrixLeftDivide, a, b);
    }
    ensure_matrices("\\", [&a, &b])?;
    if a.shape().rows() != b.shape().rows() {
        return Err(disagreement("rows", &a, &b, '\\'));
    }
    left_divided(args.interp, &a, &b)
}

/// Solve X * A = B, as B / A does; by least squares if A is not square.
///
/// X = mrdivide(B, A)
///
/// Example:
///     x = [7 10] / [1 2; 3 4]
#[builtin]
fn mrdivide(args: &mut Args) -> Result<Value> {
    let (b, a) = (args.value("B")?, args.value("A")?);
    if a.is_scalar() {
        return Interpreter::elementwise(BinaryOp::MatrixDivide, b, a);
    }
    ensure_matrices("/", [&b, &a])?;
    if a.shape().cols() != b.shape().cols() {
        return Err(disagreement("columns", &b, &a, '/'));
    }
    left_divided(args.interp, &a.transpose()?, &b.transpose()?)?.transpose()
}

fn disagreement(what: &str, left: &Value, right: &Value, symbol: char) -> Error {
    let (left, right) = (left.shape(), right.shape());
    error!("MATLAB:dimagree", "Matrix dimensions must agree: {left} and {right} have different numbers of {what}.")
        .with_hint(format!("'.{symbol}' divides element by element"))
}

/// For matrices with equally many rows.
pub fn left_divided(interp: &mut Interpreter, a: &Value, b: &Value) -> Result<Value> {
    ensure_fits::<C64>(&Shape::matrix(a.shape().cols(), b.shape().cols()))?;
    let class = float_class([a, b]);
    let quick = if a.is_sparse() { sparse_solution(a, &b.clone().full()?)? } else { None };
    let solution = match quick {
        Some(solution) => solution,
        None => by_field!(a.is_complex() || b.is_complex(), dense_solution(interp, a, b, epsilon(class)))?,
    };
    sparse_if(a.is_sparse() && b.is_sparse(), solution.cast(class)?)
}

fn dense_solution<T: Number>(interp: &mut Interpreter, a: &Value, b: &Value, epsilon: f64) -> Result<Value> {
    let (a, b) = (T::array(a)?, T::array(b)?);
    let (a, b) = (view(&a), view(&b));
    if a.rows != a.cols {
        let (solution, rank) = linalg::least_squares(a, b, epsilon);
        if rank < a.rows.min(a.cols) {
            interp.warn("MATLAB:rankDeficientMatrix", &format!("Rank deficient, rank = {rank}."))?;
        }
        return Ok(to_value(solution));
    }
    let (solution, rcond) = if let Some(triangle) = Triangle::of(a) {
        let mut solution = b.to_matrix();
        triangle.solve(a, &mut solution);
        (solution, triangle.reciprocal_condition(a))
    } else {
        let factors = Lu::new(a);
        (factors.solve(b), factors.reciprocal_condition(a.one_norm()))
    };
    warn_if_singular(interp, rcond, epsilon)?;
    Ok(to_value(solution))
}

/// `None` where only the dense methods will do. A complex system is solved as a real one of twice the size.
fn sparse_solution(a: &Value, b: &Value) -> Result<Option<Value>> {
    let (size, count) = (a.shape().cols(), b.shape().cols());
    if !a.is_complex() && !b.is_complex() {
        let a = Sparse::from_value(a)?;
        return Ok(linalg::sparse::solve(columns(&a, &a.values().to_real()?), view(&b.to_real()?)).map(to_value));
    }
    let parts =
        |value: &Value| Ok::<_, Error>(vec![ops::real_part(value.clone())?, ops::imaginary_part(value.clone())?]);
    let (left, rotated) = (parts(a)?, vec![ops::negate(ops::imaginary_part(a.clone())?)?, ops::real_part(a.clone())?]);
    let doubled = concat::horizontal(vec![concat::vertical(left)?, concat::vertical(rotated)?])?;
    let Some(stacked) = sparse_solution(&doubled, &concat::vertical(parts(b)?)?)? else { return Ok(None) };
    let stacked = stacked.to_real::<f64>()?;
    let half = |first: usize| to_value(Matrix::from_fn(size, count, |row, col| view(&stacked).at(first + row, col)));
    Ok(Some(join_parts(&half(0), &half(size))?.narrowed()))
}

fn warn_if_singular(interp: &mut Interpreter, rcond: f64, epsilon: f64) -> Result<()> {
    let inaccurate = || format!("Results may be inaccurate. RCOND = {}.", value::number_text::general(rcond, 7));
    match rcond {
        0.0 => interp.warn("MATLAB:singularMatrix", "Matrix is singular to working precision."),
        _ if rcond < epsilon => interp.warn(
            "MATLAB:nearlySingularMatrix",
            &format!("Matrix is close to singular or badly scaled. {}", inaccurate()),
        ),
        _ if rcond.is_nan() => {
            interp.warn("MATLAB:illConditionedMatrix", &format!("Matrix is singular or not finite. {}", inaccurate()))
        }
        _ => Ok(()),
    }
}

/// The inverse of a square matrix. A singular one gives a warning, and Inf.
///
/// Y = inv(X)
///
/// Example:
///     Y = inv([4 7; 2 6])
#[builtin]
fn inv(args: &mut Args) -> Result<Value> {
    let matrix = take_square(args, "X")?;
    inverse(args.interp, &matrix)
}

pub fn inverse(interp: &mut Interpreter, matrix: &Value) -> Result<Value> {
    fn typed<T: Number>(matrix: &Value) -> Result<(Value, f64)> {
        let matrix = T::array(matrix)?;
        let factors = Lu::new(view(&matrix));
        if factors.is_singular() {
            return Ok((Array::filled(matrix.shape(), f64::INFINITY)?.into(), 0.0));
        }
        let inverse = factors.solve(Matrix::identity(matrix.rows(), matrix.rows()).view());
        let rcond = (view(&matrix).one_norm() * inverse.view().one_norm()).recip();
        Ok((to_value(inverse), rcond))
    }
    let (class, (inverse, rcond)) = (float_class([matrix]), by_field!(matrix.is_complex(), typed(matrix))?);
    warn_if_singular(interp, rcond, epsilon(class))?;
    sparse_if(matrix.is_sparse(), inverse.cast(class)?)
}

/// The determinant of a square matrix.
///
/// d = det(A)
///
/// Example:
///     d = det([4 7; 2 6])
#[builtin]
fn det(args: &mut Args) -> Result<Value> {
    fn typed<T: Number>(matrix: &Value) -> Result<Value> {
        Ok(Array::scalar(Lu::new(view(&T::array(matrix)?)).determinant()).into())
    }
    let matrix = take_square(args, "A")?;
    by_field!(matrix.is_complex(), typed(&matrix))?.narrowed().cast(matrix.class())
}

/// An estimate of 1 / cond(A, 1): near 1 for a well-conditioned matrix, and near 0 for a nearly singular one.
///
/// r = rcond(A)
///
/// Example:
///     r = rcond([1 2; 2 4.0001])
#[builtin]
fn rcond(args: &mut Args) -> Result<Value> {
    fn typed<T: Number>(matrix: &Value) -> Result<f64> {
        let matrix = T::array(matrix)?;
        let norm = view(&matrix).one_norm();
        Ok(if norm == f64::INFINITY { 0.0 } else { Lu::new(view(&matrix)).reciprocal_condition(norm) })
    }
    let matrix = take_square(args, "A")?;
    Value::from(by_field!(matrix.is_complex(), typed(&matrix))?).cast(matrix.class())
}
