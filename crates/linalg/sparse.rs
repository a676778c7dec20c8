//! Products and solutions with matrices that are stored as compressed columns.

use faer::linalg::solvers::{Solve, SolveLstsq};
use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};

use crate::kernels::{factor_on_one_thread, lent_mut};
use crate::matrix::add_scaled;
use crate::{Matrix, Scalar, View};

/// The rows of each column ascend.
#[derive(Clone, Copy)]
pub struct Columns<'a, T> {
    pub rows: usize,
    /// Where each column begins, and where the last one ends.
    pub starts: &'a [usize],
    pub row_indices: &'a [usize],
    pub values: &'a [T],
}

impl<'a, T: Scalar> Columns<'a, T> {
    pub fn cols(self) -> usize {
        self.starts.len() - 1
    }

    fn column(self, col: usize) -> impl Iterator<Item = (usize, T)> + use<'a, T> {
        let stored = self.starts[col]..self.starts[col + 1];
        self.row_indices[stored.clone()].iter().copied().zip(self.values[stored].iter().copied())
    }

    pub fn times_dense(self, right: View<T>) -> Matrix<T> {
        let mut product = Matrix::<T>::zeros(self.rows, right.cols);
        for (col, totals) in product.columns_mut().enumerate() {
            for (k, &factor) in right.column(col).iter().enumerate() {
                self.column(k).for_each(|(row, x)| totals[row] = totals[row] + x * factor);
            }
        }
        product
    }

    /// `left` times this matrix.
    pub fn after_dense(self, left: View<T>) -> Matrix<T> {
        let mut product = Matrix::zeros(left.rows, self.cols());
        for (col, totals) in product.columns_mut().enumerate() {
            self.column(col).for_each(|(k, factor)| add_scaled(totals, left.column(k), factor));
        }
        product
    }

    /// The number of multiplications in a product, which bounds its stored values.
    pub fn product_work(self, right: Self) -> usize {
        right.row_indices.iter().map(|&k| self.starts[k + 1] - self.starts[k]).sum()
    }

    /// The starts, row indices and values of the product. Gustavson, "Two fast algorithms for sparse matrices", 1978.
    pub fn times(self, right: Self) -> (Vec<usize>, Vec<usize>, Vec<T>) {
        let (mut starts, mut row_indices, mut values) = (vec![0], Vec::new(), Vec::new());
        let mut totals = vec![None; self.rows];
        for col in 0..right.cols() {
            for (k, factor) in right.column(col) {
                for (row, x) in self.column(k) {
                    row_indices.extend(totals[row].is_none().then_some(row));
                    totals[row] = Some(totals[row].unwrap_or(T::zero()) + x * factor);
                }
            }
            let rows = &mut row_indices[values.len()..];
            rows.sort_unstable();
            values.extend(rows.iter().filter_map(|&row| totals[row].take()));
            starts.push(values.len());
        }
        (starts, row_indices, values)
    }

    fn is_symmetric(self) -> bool {
        let at = |row, col: usize| {
            let place = self.row_indices[self.starts[col]..self.starts[col + 1]].binary_search(&row).ok()?;
            Some(self.values[self.starts[col] + place])
        };
        (0..self.cols()).all(|col| self.column(col).all(|(row, x)| at(col, row) == Some(x)))
    }
}

/// Solves a square system, or a tall one by least squares. `None` if the matrix is wide or has less than full rank.
pub fn solve(matrix: Columns<f64>, right: View<f64>) -> Option<Matrix<f64>> {
    let (rows, cols) = (matrix.rows, matrix.cols());
    if rows < cols || matrix.values.is_empty() {
        return None;
    }
    factor_on_one_thread();
    let pattern = SymbolicSparseColMatRef::new_checked(rows, cols, matrix.starts, None, matrix.row_indices);
    let (lent, mut solution) = (SparseColMatRef::new(pattern, matrix.values), right.to_matrix());
    if rows > cols {
        lent.sp_qr().ok()?.solve_lstsq_in_place(lent_mut(&mut solution));
        solution = Matrix::from_fn(cols, right.cols, |row, col| solution.view().at(row, col));
    } else if let Some(factor) = matrix.is_symmetric().then(|| lent.sp_cholesky(faer::Side::Lower).ok()).flatten() {
        factor.solve_in_place(lent_mut(&mut solution));
    } else {
        lent.sp_lu().ok()?.solve_in_place(lent_mut(&mut solution));
    }
    (solution.view().is_finite() || !right.is_finite()).then_some(solution)
}
