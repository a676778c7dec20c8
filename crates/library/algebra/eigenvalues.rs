//! Eigenvalues and eigenvectors.

use interp::prelude::*;
use linalg::{Eigen, Lu, Matrix, Triangle, View};
use value::ops;

use super::division::inverse;
use super::operands::{Number, all_cast, by_field, no_convergence, take_square, to_value, view};
use super::products::product;
use crate::elementary::lifting::float_class;
use crate::shapes::diagonals::on_diagonal;

/// Eigenvalues and eigenvectors. Those of a symmetric matrix are real and ascend.
///
/// e = eig(A)
/// [V, D] = eig(A)          A * V is V * D
/// [V, D, W] = eig(A)       W' * A is D * W'
/// ... = eig(A, B)          A * V is B * V * D
/// ... = eig(..., form)     'vector' or 'matrix' for the eigenvalues
/// ... = eig(A, 'nobalance')
/// ... = eig(A, B, 'qz')    treats a symmetric pair as any other
///
/// Example:
///     [V, D] = eig([2 1; 1 2])
#[builtin]
fn eig(args: &mut Args) -> Result<Values> {
    let a = take_square(args, "A")?.full()?;
    let b = if args.is_empty() || args.next_is_text() { None } else { Some(take_square(args, "B")?.full()?) };
    let with_vectors = args.nargout > 1;
    let as_matrix = args.flag(&[("vector", false), ("matrix", true)]).unwrap_or(with_vectors);
    let (values, vectors) = match &b {
        None => {
            decomposed(&a, args.keyword(&[("balance", true), ("nobalance", false)])?.unwrap_or(true), with_vectors)?
        }
        Some(b) if b.shape() != a.shape() => return Err(args.invalid("B", "of the size of A", b)),
        Some(b) => {
            let tries_cholesky = args.keyword(&[("chol", true), ("qz", false)])?.unwrap_or(true);
            by_field!(a.is_complex() || b.is_complex(), generalized(&a, b, tries_cholesky))?
        }
    };
    let values = if as_matrix { on_diagonal(&values, [values.numel(); 2], 0, false)? } else { values };
    let mut outputs = if with_vectors { vec![vectors.clone(), values] } else { vec![values] };
    if args.nargout > 2 {
        let images = b.clone().map_or(Ok(vectors.clone()), |b| product(b, vectors))?;
        let mut left = ops::conjugate(inverse(args.interp, &images)?.transpose()?).to_complex::<f64>()?;
        let rows = left.rows().max(1);
        for column in left.data_mut().chunks_mut(rows) {
            let length = column.iter().fold(0.0, |length, x| x.norm().hypot(length));
            column.iter_mut().for_each(|x| *x /= length);
        }
        outputs.push(Value::from(left).narrowed());
    }
    all_cast(outputs, float_class([&a].into_iter().chain(&b)))
}

/// A column of eigenvalues, and the vectors, in double precision.
pub fn decomposed(matrix: &Value, balances: bool, with_vectors: bool) -> Result<(Value, Value)> {
    fn typed<T: Number>(matrix: &Value, balances: bool, with_vectors: bool) -> Result<(Value, Value)> {
        let matrix = T::array(matrix)?;
        if view(&matrix).is_hermitian() {
            linalg::hermitian_eigen(view(&matrix), with_vectors).map(to_values).ok_or_else(no_convergence)
        } else {
            linalg::eigen(view(&matrix), balances, with_vectors).map(to_values).ok_or_else(no_convergence)
        }
    }
    by_field!(matrix.is_complex(), typed(matrix, balances, with_vectors))
}

fn to_values<V: Plain, T: Plain>(Eigen { values, vectors }: Eigen<V, T>) -> (Value, Value) {
    (Value::from(Array::column(values)).narrowed(), to_value(vectors))
}

fn generalized<T: Number>(a: &Value, b: &Value, tries_cholesky: bool) -> Result<(Value, Value)> {
    let (a, b) = (T::array(a)?, T::array(b)?);
    let (a, b) = (view(&a), view(&b));
    if (a.data.is_empty() || tries_cholesky && a.is_hermitian() && b.is_hermitian())
        && let Ok(lower) = linalg::cholesky(b)
    {
        let mut half = a.to_matrix();
        Triangle::Lower.solve(lower.view(), &mut half);
        let mut reduced = half.view().adjoint();
        Triangle::Lower.solve(lower.view(), &mut reduced);
        let mut result = linalg::hermitian_eigen(reduced.view(), true).ok_or_else(no_convergence)?;
        Triangle::Upper.solve(lower.view().adjoint().view(), &mut result.vectors);
        return Ok(to_values(result));
    }
    let mut result = by_inversion(a, b).ok_or_else(no_convergence)?;
    for vector in result.vectors.columns_mut() {
        let largest = vector.iter().fold(0.0, |largest, x| x.l1_norm().max(largest));
        vector.iter_mut().for_each(|x| *x /= largest);
    }
    Ok(to_values(result))
}

/// From `B \ A`, or where `B` is nearly singular from `(A - shift B) \ B`, whose zero eigenvalues stand for infinite ones.
fn by_inversion<T: Number>(a: View<T>, b: View<T>) -> Option<Eigen<C64, C64>> {
    let factors = Lu::new(b);
    if factors.reciprocal_condition(b.one_norm()) > 1e-6 {
        return linalg::eigen(factors.solve(a).view(), true, true);
    }
    // Any number that is unlikely to be an eigenvalue would do.
    let shift = -std::f64::consts::FRAC_1_PI
        * Some(a.one_norm() / b.one_norm()).filter(|ratio| ratio.is_normal()).unwrap_or(1.0);
    let shifted = Matrix::from_fn(a.rows, a.cols, |row, col| a.at(row, col) - b.at(row, col) * shift.into());
    let inverted = Lu::new(shifted.view()).solve(b);
    let negligible = a.rows as f64 * f64::EPSILON * inverted.view().one_norm();
    let mut result = linalg::eigen(inverted.view(), true, true)?;
    for value in &mut result.values {
        *value = if value.norm() <= negligible { f64::INFINITY.into() } else { value.inv() + shift };
    }
    Some(result)
}
