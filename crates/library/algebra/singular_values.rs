//! The singular value decomposition, and the rank and pseudo-inverse that come from it.

use interp::prelude::*;
use linalg::{Matrix, Svd, Vectors, View};
use value::memory::ensure_fits;

use super::operands::{Number, all_cast, by_field, no_convergence, take_matrix, to_value, view, wanted_vectors};
use crate::elementary::lifting::epsilon;
use crate::shapes::diagonals::on_diagonal;

fn decomposed<T: Number>(matrix: &Value, vectors: Vectors) -> Result<Svd<T>> {
    if vectors == Vectors::Full {
        ensure_fits::<[T; 2]>(&[matrix.shape().rows().max(matrix.shape().cols()); 2].into())?;
    }
    linalg::svd(view(&T::array(matrix)?), vectors).ok_or_else(no_convergence)
}

/// In descending order.
pub fn singular_values(matrix: &Value) -> Result<Vec<f64>> {
    fn typed<T: Number>(matrix: &Value) -> Result<Vec<f64>> {
        Ok(decomposed::<T>(matrix, Vectors::None)?.values)
    }
    by_field!(matrix.is_complex(), typed(matrix))
}

/// The singular value decomposition. The values descend.
///
/// s = svd(A)
/// [U, S, V] = svd(A)            A is U * S * V'
/// [U, S, V] = svd(A, 'econ')    S is square
/// [U, S, V] = svd(A, 0)         the same if A is tall, and otherwise full
/// ... = svd(..., form)          'vector' or 'matrix' for the values
///
/// Example:
///     [U, S, V] = svd([3 0; 4 5])
#[builtin]
fn svd(args: &mut Args) -> Result<Values> {
    fn typed<T: Number>(matrix: &Value, vectors: Vectors) -> Result<[Value; 3]> {
        let Svd { u, values, v } = decomposed::<T>(matrix, vectors)?;
        Ok([to_value(u), Value::column(values), to_value(v)])
    }
    let matrix = take_matrix(args, "A")?;
    let (size, with_vectors) = ([matrix.shape().rows(), matrix.shape().cols()], args.nargout > 1);
    let is_old_form = args.next_if(|zero| zero.as_f64() == Some(0.0)).is_some();
    let is_thin = args.flag(&[("econ", ())]).is_some() || (is_old_form && size[0] > size[1]);
    let as_matrix = args.keyword(&[("vector", false), ("matrix", true)])?.unwrap_or(with_vectors);
    let vectors = wanted_vectors(args.nargout, is_thin);
    let [u, mut values, v] = by_field!(matrix.is_complex(), typed(&matrix, vectors))?;
    if as_matrix {
        values = on_diagonal(&values, if is_thin { [values.numel(); 2] } else { size }, 0, false)?;
    }
    all_cast(if with_vectors { vec![u, values, v] } else { vec![values] }, matrix.class())
}

/// How many singular values exceed the tolerance, which is by default what rounding could explain.
fn significant(values: &[f64], matrix: &Value, tolerance: Option<f64>) -> usize {
    let spacing = values.first().map_or(0.0, |largest| largest.log2().floor().exp2() * epsilon(matrix.class()));
    let tolerance = tolerance.unwrap_or(matrix.shape().rows().max(matrix.shape().cols()) as f64 * spacing);
    values.iter().filter(|&&value| value > tolerance).count()
}

/// The number of independent rows or columns.
///
/// k = rank(A)
/// k = rank(A, tol)    the number of singular values above tol
///
/// Example:
///     k = rank([1 2; 2 4])
#[builtin]
fn rank(args: &mut Args) -> Result<usize> {
    let matrix = take_matrix(args, "A")?;
    Ok(significant(&singular_values(&matrix)?, &matrix, args.optional("tol")?))
}

/// The Moore-Penrose pseudo-inverse.
///
/// B = pinv(A)
/// B = pinv(A, tol)    singular values up to tol count as zero
///
/// Example:
///     B = pinv([1 2; 2 4])
#[builtin]
fn pinv(args: &mut Args) -> Result<Value> {
    fn typed<T: Number>(matrix: &Value, tolerance: Option<f64>) -> Result<Value> {
        if !view(&T::array(matrix)?).is_finite() {
            return Array::filled([matrix.shape().cols(), matrix.shape().rows()], f64::NAN).map(Value::from);
        }
        let Svd { u, values, v } = decomposed::<T>(matrix, Vectors::Thin)?;
        let rank = significant(&values, matrix, tolerance);
        let scaled = Matrix::from_fn(rank, u.rows, |row, col| u.view().at(col, row).conj() / values[row].into());
        Ok(to_value(View { rows: v.rows, cols: rank, data: &v.data[..v.rows * rank] }.times(scaled.view())))
    }
    let (matrix, tolerance) = (take_matrix(args, "A")?, args.optional("tol")?);
    by_field!(matrix.is_complex(), typed(&matrix, tolerance))?.cast(matrix.class())
}
