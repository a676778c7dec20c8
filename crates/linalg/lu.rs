//! Gaussian elimination with partial pivoting, and what follows from it.

use crate::matrix::add_scaled;
use crate::triangular::SMALL;
use crate::{Matrix, Scalar, Triangle, View};

/// Row `k` of `lower * upper` is row `order[k]` of the matrix.
pub struct Lu<T> {
    pub lower: Matrix<T>,
    pub upper: Matrix<T>,
    pub order: Vec<usize>,
}

impl<T: Scalar> Lu<T> {
    pub fn new(matrix: View<T>) -> Self {
        // faer divides by a zero pivot, where plain elimination passes over it.
        let blocked = (matrix.rows.min(matrix.cols) > SMALL).then(|| (T::kernels().lu)(matrix));
        let is_sound = |factors: &Self| factors.lower.view().is_finite() || !matrix.is_finite();
        blocked.filter(is_sound).unwrap_or_else(|| Self::by_elimination(matrix))
    }

    fn by_elimination(matrix: View<T>) -> Self {
        let (rows, steps) = (matrix.rows, matrix.rows.min(matrix.cols));
        let (mut work, mut order) = (matrix.to_matrix(), (0..rows).collect::<Vec<_>>());
        for k in 0..steps {
            let size = |row: usize| work.view().at(row, k).l1_norm();
            let best = (k..rows).fold(k, |best, row| if size(row) > size(best) { row } else { best });
            order.swap(k, best);
            work.columns_mut().for_each(|column| column.swap(k, best));
            let (done, later) = work.data.split_at_mut((k + 1) * rows);
            let (pivot, multipliers) = (done[k * rows + k], &mut done[k * rows + k + 1..]);
            if pivot.is_zero() {
                continue;
            }
            multipliers.iter_mut().for_each(|x| *x = *x / pivot);
            for column in later.chunks_exact_mut(rows) {
                let factor = -column[k];
                add_scaled(&mut column[k + 1..], multipliers, factor);
            }
        }
        let work = work.view();
        Self {
            lower: Matrix::from_fn(rows, steps, |i, j| if i > j { work.at(i, j) } else { f64::from(i == j).into() }),
            upper: Matrix::from_fn(steps, matrix.cols, |i, j| if i <= j { work.at(i, j) } else { T::zero() }),
            order,
        }
    }

    pub fn is_singular(&self) -> bool {
        self.upper.view().diagonal().any(|pivot| pivot.is_zero())
    }

    /// Of a square matrix, as are the functions that follow.
    pub fn determinant(&self) -> T {
        let (mut order, mut sign) = (self.order.clone(), T::one());
        for k in 0..order.len() {
            while order[k] != k {
                let home = order[k];
                order.swap(k, home);
                sign = -sign;
            }
        }
        self.upper.view().diagonal().fold(sign, |product, pivot| product * pivot) + T::zero()
    }

    pub fn solve(&self, right: View<T>) -> Matrix<T> {
        let mut solution = Matrix::from_fn(right.rows, right.cols, |row, col| right.at(self.order[row], col));
        self.solve_unpermuted(&mut solution);
        solution
    }

    fn solve_unpermuted(&self, right: &mut Matrix<T>) {
        Triangle::Lower.solve(self.lower.view(), right);
        Triangle::Upper.solve(self.upper.view(), right);
    }

    /// An estimate of the reciprocal of the condition number, given the matrix's 1-norm.
    pub fn reciprocal_condition(&self, one_norm: f64) -> f64 {
        if self.is_singular() && !one_norm.is_nan() {
            return 0.0;
        }
        let solve_adjoint = |x: &mut [T]| {
            Triangle::Upper.solve_adjoint(self.upper.view(), x);
            Triangle::Lower.solve_adjoint(self.lower.view(), x);
        };
        (one_norm * inverse_norm(self.order.len(), &|x| self.solve_unpermuted(x), &solve_adjoint)).recip()
    }
}

/// A lower bound on the 1-norm of an inverse that is nearly always exact, from a few solutions.
/// Hager, "Condition estimates", 1984, with the extra vector of Higham, 1988.
pub(crate) fn inverse_norm<T: Scalar>(
    size: usize,
    solve: &dyn Fn(&mut Matrix<T>),
    solve_adjoint: &dyn Fn(&mut [T]),
) -> f64 {
    if size <= 4 {
        let mut inverse = Matrix::identity(size, size);
        solve(&mut inverse);
        return inverse.view().one_norm();
    }
    let solved = |element: &dyn Fn(usize) -> f64| {
        let mut x = Matrix::from_fn(size, 1, |row, _| element(row).into());
        solve(&mut x);
        x
    };
    let mut x = solved(&|_| (size as f64).recip());
    let mut estimate = x.view().one_norm();
    for _ in 0..5 {
        x.data.iter_mut().for_each(|x| *x = if x.is_zero() { T::one() } else { *x / x.abs().into() });
        solve_adjoint(&mut x.data);
        let steepest = (0..size).fold(0, |best, row| if x.data[row].abs() > x.data[best].abs() { row } else { best });
        x = solved(&|row| f64::from(row == steepest));
        match x.view().one_norm() {
            larger if larger > estimate => estimate = larger,
            _ => break,
        }
    }
    let alternating = solved(&|row| [1.0, -1.0][row % 2] * (1.0 + row as f64 / (size - 1) as f64));
    estimate.max(alternating.view().one_norm() / (1.5 * size as f64))
}
