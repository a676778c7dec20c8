//! Column-major matrices, owned and borrowed.

use crate::Scalar;

/// Products of up to this many multiplications are done before faer would have chosen a kernel.
const SMALL_PRODUCT: usize = 256;

#[derive(Clone, Debug)]
pub struct Matrix<T> {
    pub rows: usize,
    pub cols: usize,
    pub data: Vec<T>,
}

#[derive(Clone, Copy, Debug)]
pub struct View<'a, T> {
    pub rows: usize,
    pub cols: usize,
    pub data: &'a [T],
}

impl<T: Copy + Default> Matrix<T> {
    pub fn zeros(rows: usize, cols: usize) -> Self {
        Self { rows, cols, data: vec![T::default(); rows * cols] }
    }

    pub fn from_fn(rows: usize, cols: usize, element: impl Fn(usize, usize) -> T) -> Self {
        let mut data = Vec::with_capacity(rows * cols);
        (0..cols).for_each(|col| data.extend((0..rows).map(|row| element(row, col))));
        Self { rows, cols, data }
    }

    pub fn view(&self) -> View<'_, T> {
        View { rows: self.rows, cols: self.cols, data: &self.data }
    }

    pub fn columns_mut(&mut self) -> impl Iterator<Item = &mut [T]> {
        self.data.chunks_exact_mut(self.rows.max(1))
    }
}

impl<T: Scalar> Matrix<T> {
    pub fn identity(rows: usize, cols: usize) -> Self {
        Self::from_fn(rows, cols, |row, col| f64::from(row == col).into())
    }
}

impl<'a, T: Copy + Default> View<'a, T> {
    #[inline]
    pub fn at(self, row: usize, col: usize) -> T {
        self.data[row + col * self.rows]
    }

    #[inline]
    pub fn column(self, col: usize) -> &'a [T] {
        &self.data[col * self.rows..][..self.rows]
    }

    pub fn diagonal(self) -> impl Iterator<Item = T> {
        (0..self.rows.min(self.cols)).map(move |k| self.at(k, k))
    }

    pub fn to_matrix(self) -> Matrix<T> {
        Matrix { rows: self.rows, cols: self.cols, data: self.data.to_vec() }
    }
}

impl<T: Scalar> View<'_, T> {
    /// # Panics
    /// If the inner sizes differ.
    pub fn times(self, right: View<T>) -> Matrix<T> {
        assert_eq!(self.cols, right.rows);
        if self.data.len() * right.cols > SMALL_PRODUCT {
            return (T::kernels().product)(self, right);
        }
        let mut product = Matrix::zeros(self.rows, right.cols);
        for (col, totals) in product.columns_mut().enumerate() {
            right.column(col).iter().enumerate().for_each(|(k, &factor)| add_scaled(totals, self.column(k), factor));
        }
        product
    }

    pub fn adjoint(self) -> Matrix<T> {
        Matrix::from_fn(self.cols, self.rows, |row, col| self.at(col, row).conj())
    }

    pub fn is_hermitian(self) -> bool {
        self.rows == self.cols
            && (0..self.cols).all(|col| (0..=col).all(|row| self.at(row, col) == self.at(col, row).conj()))
    }

    pub fn is_finite(self) -> bool {
        self.data.iter().all(|x| x.is_finite())
    }

    /// The largest sum of magnitudes in a column.
    pub fn one_norm(self) -> f64 {
        let sums = (0..self.cols).map(|col| self.column(col).iter().map(|x| x.abs()).sum::<f64>());
        sums.fold(0.0, |largest, sum| if sum > largest || sum.is_nan() { sum } else { largest })
    }
}

pub(crate) fn negate<T: Scalar>(vector: &mut [T]) {
    vector.iter_mut().for_each(|x| *x = T::zero() - *x);
}

#[inline]
pub(crate) fn add_scaled<T: Scalar>(totals: &mut [T], terms: &[T], factor: T) {
    totals.iter_mut().zip(terms).for_each(|(total, &term)| *total = *total + term * factor);
}
