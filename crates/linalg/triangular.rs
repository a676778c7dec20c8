//! Triangular systems, and the Cholesky factor.

use crate::matrix::add_scaled;
use crate::{Matrix, Scalar, View};

/// Matrices with up to this many rows are quicker in plain loops.
pub(crate) const SMALL: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Triangle {
    Lower,
    Upper,
}

impl Triangle {
    /// The triangle that holds all the nonzero elements of a square matrix, if one does.
    pub fn of<T: Scalar>(matrix: View<T>) -> Option<Self> {
        let is_zero = |other: Self| {
            (0..matrix.cols)
                .all(|col| matrix.column(col)[other.off_diagonal(col, matrix.rows)].iter().all(|x| x.is_zero()))
        };
        if is_zero(Self::Lower) { Some(Self::Upper) } else { is_zero(Self::Upper).then_some(Self::Lower) }
    }

    /// The rows of a column that lie strictly inside this triangle.
    fn off_diagonal(self, col: usize, size: usize) -> std::ops::Range<usize> {
        if self == Self::Lower { col + 1..size } else { 0..col }
    }

    /// Replaces `right` with the solution, reading only this triangle of a square matrix.
    pub fn solve<T: Scalar>(self, matrix: View<T>, right: &mut Matrix<T>) {
        let size = matrix.rows;
        if size > SMALL && right.cols > 1 {
            return (T::kernels().solve_triangle)(matrix, self, right);
        }
        for x in right.columns_mut() {
            for step in 0..size {
                let k = if self == Self::Lower { step } else { size - 1 - step };
                // Zeros need no work, except over a zero pivot, where the answer is NaN.
                if !x[k].is_zero() || matrix.at(k, k).is_zero() {
                    x[k] = x[k] / matrix.at(k, k);
                    let (rows, factor) = (self.off_diagonal(k, size), -x[k]);
                    add_scaled(&mut x[rows.clone()], &matrix.column(k)[rows], factor);
                }
            }
        }
    }

    /// The same for the conjugate transpose of the matrix, and one vector.
    pub(crate) fn solve_adjoint<T: Scalar>(self, matrix: View<T>, x: &mut [T]) {
        let size = matrix.rows;
        for step in 0..size {
            let k = if self == Self::Upper { step } else { size - 1 - step };
            let known =
                self.off_diagonal(k, size).fold(T::zero(), |total, row| total + matrix.at(row, k).conj() * x[row]);
            x[k] = (x[k] - known) / matrix.at(k, k).conj();
        }
    }

    /// An estimate of the reciprocal of the condition number in the 1-norm.
    pub fn reciprocal_condition<T: Scalar>(self, matrix: View<T>) -> f64 {
        if matrix.diagonal().any(|pivot| pivot.is_zero()) {
            return 0.0;
        }
        let inverse_norm =
            crate::lu::inverse_norm(matrix.rows, &|x| self.solve(matrix, x), &|x| self.solve_adjoint(matrix, x));
        (matrix.one_norm() * inverse_norm).recip()
    }
}

/// The lower triangular `L` with `L L' = A`, from the lower triangle of `A`. If `A` is not positive definite, the
/// error is the size of the largest leading block that is.
pub fn cholesky<T: Scalar>(matrix: View<T>) -> Result<Matrix<T>, usize> {
    let size = matrix.rows;
    if size > SMALL {
        return (T::kernels().cholesky)(matrix);
    }
    let mut lower = Matrix::from_fn(size, size, |row, col| if row >= col { matrix.at(row, col) } else { T::zero() });
    for k in 0..size {
        let (done, rest) = lower.data.split_at_mut(k * size);
        let column = &mut rest[k..size];
        done.chunks(size).for_each(|earlier| add_scaled(column, &earlier[k..], -earlier[k].conj()));
        let pivot = column[0].re().sqrt();
        if pivot == 0.0 || pivot.is_nan() {
            return Err(k);
        }
        column.iter_mut().for_each(|x| *x = *x / pivot.into());
        column[0] = pivot.into();
    }
    Ok(lower)
}
