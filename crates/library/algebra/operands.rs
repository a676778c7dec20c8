//! Lending values to `linalg`, which works in real or complex double precision.

use interp::prelude::*;
use linalg::sparse::Columns;
use linalg::{Matrix, Vectors, View};
use value::Sparse;

use crate::elementary::lifting::floats;

/// `f64` or [`C64`].
pub trait Number: linalg::Scalar + Plain {
    fn array(value: &Value) -> Result<Array<Self>>;
}

impl Number for f64 {
    fn array(value: &Value) -> Result<Array<Self>> {
        value.to_real()
    }
}

impl Number for C64 {
    fn array(value: &Value) -> Result<Array<Self>> {
        value.to_complex()
    }
}

/// `by_field!(is_complex, function(arguments))` calls a function that is generic over [`Number`].
macro_rules! by_field {
    ($is_complex:expr, $function:ident($($argument:expr),*)) => {
        if $is_complex { $function::<value::C64>($($argument),*) } else { $function::<f64>($($argument),*) }
    };
}

pub(crate) use by_field;

pub fn view<T: Plain>(array: &Array<T>) -> View<'_, T> {
    View { rows: array.rows(), cols: array.cols(), data: array.data() }
}

/// `values` are the matrix's own, in the type wanted.
pub fn columns<'a, T: Plain>(sparse: &'a Sparse, values: &'a Array<T>) -> Columns<'a, T> {
    let rows = sparse.shape().rows();
    Columns { rows, starts: sparse.column_starts(), row_indices: sparse.row_indices(), values: values.data() }
}

pub fn to_value<T: Plain>(matrix: Matrix<T>) -> Value {
    Value::from(Array::new([matrix.rows, matrix.cols], matrix.data)).narrowed()
}

pub fn all_cast(values: impl IntoIterator<Item = Value>, class: Class) -> Result<Values> {
    values.into_iter().map(|value| value.cast(class)).collect()
}

pub fn wanted_vectors(nargout: usize, is_thin: bool) -> Vectors {
    match (nargout, is_thin) {
        (0 | 1, _) => Vectors::None,
        (_, true) => Vectors::Thin,
        (_, false) => Vectors::Full,
    }
}

/// A double or single matrix, which may be sparse.
pub fn take_matrix(args: &mut Args, name: &str) -> Result<Value> {
    let matrix = floats(args, name)?;
    if matrix.shape().is_matrix() { Ok(matrix) } else { Err(args.invalid(name, "two-dimensional", &matrix)) }
}

pub fn take_square(args: &mut Args, name: &str) -> Result<Value> {
    let matrix = take_matrix(args, name)?;
    if matrix.shape().rows() != matrix.shape().cols() {
        bail!("MATLAB:square", "{name} must be a square matrix, not {}.", matrix.shape());
    }
    Ok(matrix)
}

/// Why a decomposition gave no result.
pub fn no_convergence() -> Error {
    error!("MATLAB:matrixWithNaNInf", "The matrix must not contain NaN or Inf, and its decomposition must converge.")
}
