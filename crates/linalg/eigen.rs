//! Eigenvalues and eigenvectors of square matrices.

use crate::matrix::negate;
use crate::orthogonal::near_unit_scale;
use crate::{C64, Matrix, Scalar, View};

/// The vectors are columns of length 1, or absent if they were not asked for.
pub struct Eigen<V, T> {
    pub values: Vec<V>,
    pub vectors: Matrix<T>,
}

/// The values ascend, and no vector ends in a negative element.
/// `None` if the matrix is not finite, or the iteration does not converge.
pub fn hermitian_eigen<T: Scalar>(matrix: View<T>, with_vectors: bool) -> Option<Eigen<f64, T>> {
    if matrix.data.is_empty() {
        return Some(Eigen { values: Vec::new(), vectors: Matrix::zeros(0, 0) });
    }
    let (scaled, scale) = near_unit_scale(matrix)?;
    let mut result = (T::kernels().hermitian_eigen)(scaled.view(), with_vectors)?;
    result.values.iter_mut().for_each(|value| *value *= scale);
    result.vectors.columns_mut().filter(|vector| vector[matrix.rows - 1].re() < 0.0).for_each(negate);
    Some(result)
}

/// Of a matrix that is not empty. The largest element of each vector is real.
pub fn eigen<T: Scalar>(matrix: View<T>, balances: bool, with_vectors: bool) -> Option<Eigen<C64, C64>> {
    let (mut scaled, scale) = near_unit_scale(matrix)?;
    let row_scales = if balances { balance(&mut scaled) } else { vec![1.0; matrix.rows] };
    let mut result = (T::kernels().eigen)(scaled.view(), with_vectors)?;
    result.values.iter_mut().for_each(|value| *value *= scale);
    for vector in result.vectors.columns_mut() {
        vector.iter_mut().zip(&row_scales).for_each(|(x, scale)| *x *= scale);
        let peak = (0..vector.len()).fold(0, |best, k| if vector[k].norm() > vector[best].norm() { k } else { best });
        let length = vector.iter().fold(0.0, |length, x| x.norm().hypot(length));
        let turn =
            if vector.iter().all(|x| x.im == 0.0) { C64::ONE } else { vector[peak].conj() / vector[peak].norm() };
        vector.iter_mut().for_each(|x| *x = *x * turn / length);
        vector[peak].im = 0.0;
    }
    Some(result)
}

/// Scales rows and columns by powers of two until their norms agree, and gives the scales.
/// Parlett and Reinsch, "Balancing a matrix for calculation of eigenvalues and eigenvectors", 1969.
fn balance<T: Scalar>(matrix: &mut Matrix<T>) -> Vec<f64> {
    let size = matrix.rows;
    let mut scales = vec![1.0; size];
    for _ in 0..100 {
        let mut is_balanced = true;
        for (k, scale) in scales.iter_mut().enumerate() {
            let view = matrix.view();
            let down: f64 = view.column(k).iter().map(|x| x.l1_norm()).sum();
            let across: f64 = (0..size).map(|col| view.at(k, col).l1_norm()).sum();
            let factor = ((across / down).log2() / 2.0).round().exp2();
            if (*scale * factor).is_normal() && down * factor + across / factor < 0.95 * (down + across) {
                matrix.data[k * size..][..size].iter_mut().for_each(|x| *x = *x * factor.into());
                matrix.columns_mut().for_each(|column| column[k] = column[k] * factor.recip().into());
                (*scale, is_balanced) = (*scale * factor, false);
            }
        }
        if is_balanced {
            break;
        }
    }
    scales
}
