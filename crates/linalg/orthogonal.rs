//! The QR and singular value decompositions, and least squares.

use crate::matrix::negate;
use crate::{Matrix, Scalar, Triangle, View};

/// How much of an orthogonal factor is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vectors {
    None,
    /// As many columns as the matrix's smaller size.
    Thin,
    Full,
}

impl Vectors {
    /// The factor with `rows` rows of an empty matrix.
    fn of_empty<T: Scalar>(self, rows: usize) -> Matrix<T> {
        Matrix::identity(rows, if self == Self::Full { rows } else { 0 })
    }
}

/// Column `k` of `q * r` is column `order[k]` of the matrix. `r` has no more rows than columns.
pub struct Qr<T> {
    pub q: Matrix<T>,
    pub r: Matrix<T>,
    pub order: Vec<usize>,
}

/// With `pivots`, the diagonal of `r` falls in magnitude.
pub fn qr<T: Scalar>(matrix: View<T>, pivots: bool, vectors: Vectors) -> Qr<T> {
    if matrix.data.iter().all(|x| x.is_zero()) {
        let size = matrix.rows.min(matrix.cols);
        let q = Matrix::identity(matrix.rows, if vectors == Vectors::Full { matrix.rows } else { size });
        return Qr { q, r: Matrix::zeros(size, matrix.cols), order: (0..matrix.cols).collect() };
    }
    (T::kernels().qr)(matrix, pivots, vectors)
}

/// The solution with the least residual and no more nonzero elements than the rank, and that rank.
/// `epsilon` is the precision of the data.
pub fn least_squares<T: Scalar>(matrix: View<T>, right: View<T>, epsilon: f64) -> (Matrix<T>, usize) {
    if !matrix.is_finite() {
        return (Matrix::from_fn(matrix.cols, right.cols, |_, _| f64::NAN.into()), matrix.rows.min(matrix.cols));
    }
    let Qr { q, r, order } = qr(matrix, true, Vectors::Thin);
    let largest = r.data.first().map_or(0.0, |x| x.abs());
    let tolerance = matrix.rows.max(matrix.cols) as f64 * epsilon * largest;
    let rank = r.view().diagonal().take_while(|pivot| pivot.abs() > tolerance).count();
    let basis = View { rows: q.rows, cols: rank, data: &q.data[..q.rows * rank] };
    let mut leading = basis.adjoint().view().times(right);
    Triangle::Upper.solve(Matrix::from_fn(rank, rank, |row, col| r.view().at(row, col)).view(), &mut leading);
    let mut solution = Matrix::zeros(matrix.cols, right.cols);
    for (column, known) in solution.columns_mut().zip(leading.columns_mut()) {
        order.iter().zip(known).for_each(|(&row, x)| column[row] = *x);
    }
    (solution, rank)
}

/// The matrix is `u * diag(values) * v'`, and the values descend.
pub struct Svd<T> {
    pub u: Matrix<T>,
    pub values: Vec<f64>,
    pub v: Matrix<T>,
}

/// `None` if the matrix is not finite, or the iteration does not converge.
pub fn svd<T: Scalar>(matrix: View<T>, vectors: Vectors) -> Option<Svd<T>> {
    if matrix.data.is_empty() {
        return Some(Svd { u: vectors.of_empty(matrix.rows), values: Vec::new(), v: vectors.of_empty(matrix.cols) });
    }
    let (scaled, scale) = near_unit_scale(matrix)?;
    let mut factors = (T::kernels().svd)(scaled.view(), vectors)?;
    factors.values.iter_mut().for_each(|value| *value *= scale);
    // The sign is arbitrary; this is the one that LAPACK gives to the leading vectors of an image.
    for (left, right) in factors.u.columns_mut().zip(factors.v.columns_mut()) {
        if left[0].re() > 0.0 && left[1..].iter().any(|x| !x.is_zero()) {
            negate(left);
            negate(right);
        }
    }
    Some(factors)
}

/// The matrix divided by a power of two that keeps its squares in range, and that power. `None` if it is not finite.
pub(crate) fn near_unit_scale<T: Scalar>(matrix: View<T>) -> Option<(Matrix<T>, f64)> {
    let largest = matrix.data.iter().fold(0.0, |largest, x| x.l1_norm().max(largest));
    let scale = if largest == 0.0 { 1.0 } else { largest.log2().floor().clamp(-1000.0, 1000.0).exp2() };
    let factor: T = scale.recip().into();
    matrix
        .is_finite()
        .then(|| (Matrix::from_fn(matrix.rows, matrix.cols, |row, col| matrix.at(row, col) * factor), scale))
}
