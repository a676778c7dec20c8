//! The LU, QR and Cholesky factorisations.

use interp::prelude::*;
use linalg::{Lu, Matrix, Qr, Vectors};
use value::memory::ensure_fits;

use super::operands::{Number, by_field, take_matrix, take_square, to_value, view, wanted_vectors};
use crate::elementary::lifting::sparse_if;

const FORMS: &[Keyword<bool>] = &[("matrix", false), ("vector", true)];

/// A row of the positions, or the matrix that takes rows in this order.
fn permutation(order: &[usize], as_vector: bool) -> Result<Value> {
    if as_vector {
        return Ok(Value::row(order.iter().map(|&index| (index + 1) as f64)));
    }
    Array::from_fn([order.len(); 2], |index| f64::from(order[index % order.len()] == index / order.len()))
        .map(Value::from)
}

/// A factor in the class and storage of the matrix.
fn like(matrix: &Value, factor: Value) -> Result<Value> {
    sparse_if(matrix.is_sparse(), factor.cast(matrix.class())?)
}

/// Factor a matrix into a lower and an upper triangle.
///
/// [L, U] = lu(A)                 A is L * U, with the rows of L permuted
/// [L, U, P] = lu(A)              P * A is L * U
/// [L, U, p] = lu(A, 'vector')    A(p, :) is L * U
/// [L, U, P, Q] = lu(S)           P * S * Q is L * U, for a sparse matrix
/// Y = lu(A)                      both triangles in one matrix
///
/// Example:
///     [L, U, P] = lu([1 2; 4 4])
#[builtin]
fn lu(args: &mut Args) -> Result<Values> {
    fn typed<T: Number>(matrix: &Value, nargout: usize, as_vector: bool) -> Result<Values> {
        let Lu { lower, upper, order } = Lu::new(view(&T::array(matrix)?));
        let (rows, cols) = (lower.rows, upper.cols);
        if nargout < 2 {
            let packed =
                Matrix::from_fn(rows, cols, |row, col| if row > col { &lower } else { &upper }.view().at(row, col));
            return Ok(Values::from_iter([like(matrix, to_value(packed))?]));
        }
        let mut sources: Vec<_> = (0..rows).collect();
        if nargout == 2 {
            order.iter().enumerate().for_each(|(position, &row)| sources[row] = position);
        }
        let lower = Matrix::from_fn(rows, lower.cols, |row, col| lower.view().at(sources[row], col));
        let mut outputs = Values::from_iter([like(matrix, to_value(lower))?, like(matrix, to_value(upper))?]);
        for order in [order, (0..cols).collect()].iter().take((nargout - 2).min(1 + usize::from(matrix.is_sparse()))) {
            let permutation = permutation(order, as_vector)?;
            outputs.push(if as_vector { permutation } else { like(matrix, permutation)? });
        }
        Ok(outputs)
    }
    let (matrix, as_vector) = (take_matrix(args, "A")?, args.keyword(FORMS)?.unwrap_or(false));
    by_field!(matrix.is_complex(), typed(&matrix, args.nargout, as_vector))
}

/// Factor a matrix into an orthogonal and an upper triangular one.
///
/// R = qr(A)
/// [Q, R] = qr(A)                   A is Q * R
/// [Q, R, P] = qr(A)                A * P is Q * R, and abs(diag(R)) falls
/// ... = qr(A, 'econ')              no more columns in Q than in A
/// [Q, R, p] = qr(..., 'vector')    A(:, p) is Q * R
/// ... = qr(A, 0)                   'econ' and 'vector' together
///
/// Example:
///     [Q, R] = qr([1 2; 3 4; 5 6], 'econ')
#[builtin]
fn qr(args: &mut Args) -> Result<(Value, Value, Value)> {
    fn typed<T: Number>(matrix: &Value, nargout: usize, is_thin: bool) -> Result<(Value, Value, Vec<usize>)> {
        let (array, rows) = (T::array(matrix)?, matrix.shape().rows());
        let vectors = wanted_vectors(nargout, is_thin);
        if vectors == Vectors::Full {
            ensure_fits::<[T; 2]>(&Shape::matrix(rows, rows))?;
        }
        let Qr { q, r, order } = linalg::qr(view(&array), nargout > 2, vectors);
        let padded = |row, col| if row < r.rows { r.view().at(row, col) } else { T::default() };
        Ok((to_value(q), to_value(Matrix::from_fn(if is_thin { r.rows } else { rows }, r.cols, padded)), order))
    }
    let matrix = take_matrix(args, "A")?;
    let is_old_form = args.next_if(|zero| zero.as_f64() == Some(0.0)).is_some();
    let is_thin = is_old_form || args.flag(&[("econ", ())]).is_some();
    let as_vector = args.keyword(FORMS)?.unwrap_or(is_old_form);
    let (q, r, order) = by_field!(matrix.is_complex(), typed(&matrix, args.nargout, is_thin))?;
    let (q, r) = (q.cast(matrix.class())?, like(&matrix, r)?);
    Ok(match args.nargout {
        0 | 1 => (r, Value::empty(), Value::empty()),
        2 => (q, r, Value::empty()),
        _ if as_vector => (q, r, permutation(&order, true)?),
        _ => (q, r, like(&matrix, permutation(&order, false)?.transpose()?)?),
    })
}

/// The Cholesky factor of a positive definite matrix.
///
/// R = chol(A)               A is R' * R; only its upper triangle is read
/// L = chol(A, 'lower')      A is L * L'; only its lower triangle is read
/// [R, flag] = chol(...)     no error: flag is 0, or the order of the first block that is not positive definite
/// [R, flag, P] = chol(S)    P' * S * P is R' * R, for a sparse matrix; 'vector' gives p for S(p, p)
///
/// Example:
///     R = chol([4 2; 2 10])
#[builtin]
fn chol(args: &mut Args) -> Result<Values> {
    fn typed<T: Number>(matrix: &Value, is_lower: bool) -> Result<(Value, usize)> {
        let array = T::array(matrix)?;
        let (source, mut size) =
            (if is_lower { view(&array).to_matrix() } else { view(&array).adjoint() }, array.rows());
        loop {
            match linalg::cholesky(Matrix::from_fn(size, size, |row, col| source.view().at(row, col)).view()) {
                Ok(lower) => return Ok((to_value(if is_lower { lower } else { lower.view().adjoint() }), size)),
                Err(sound) => size = sound.min(size - 1),
            }
        }
    }
    let matrix = take_square(args, "A")?;
    let as_vector = args.flag(FORMS).unwrap_or(false);
    let is_lower = args.keyword(&[("upper", false), ("lower", true)])?.unwrap_or(false);
    let (factor, size) = by_field!(matrix.is_complex(), typed(&matrix, is_lower))?;
    let flag = if size < matrix.shape().rows() { size + 1 } else { 0 };
    if flag > 0 && args.nargout < 2 {
        bail!("MATLAB:posdef", "A must be positive definite, but its leading {flag}x{flag} block is not.");
    }
    let mut outputs = Values::from_iter([like(&matrix, factor)?, flag.into()]);
    if matrix.is_sparse() && args.nargout > 2 {
        outputs.push(sparse_if(!as_vector, permutation(&(0..matrix.shape().rows()).collect::<Vec<_>>(), as_vector)?)?);
    }
    Ok(outputs)
}
