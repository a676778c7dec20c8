//! The calls into faer's dense algebra, each compiled here for the two scalar types.

use faer::linalg::cholesky::llt::factor::LltError;
use faer::traits::ComplexField;
use faer::{Accum, MatMut, MatRef, Par, Side};
use num_complex::ComplexFloat;

use crate::{C64, Eigen, Matrix, Qr, Svd, Triangle, Vectors, View};

/// `f64` or [`C64`].
pub trait Scalar: ComplexFloat<Real = f64> + From<f64> + Default + Send + Sync + 'static {
    #[doc(hidden)]
    fn kernels() -> &'static Kernels<Self>;
}

/// None of these takes an empty matrix.
pub struct Kernels<T> {
    pub(crate) product: fn(View<T>, View<T>) -> Matrix<T>,
    pub(crate) solve_triangle: fn(View<T>, Triangle, &mut Matrix<T>),
    pub(crate) lu: fn(View<T>) -> crate::Lu<T>,
    pub(crate) cholesky: fn(View<T>) -> Result<Matrix<T>, usize>,
    pub(crate) qr: fn(View<T>, bool, Vectors) -> Qr<T>,
    pub(crate) svd: fn(View<T>, Vectors) -> Option<Svd<T>>,
    pub(crate) hermitian_eigen: fn(View<T>, bool) -> Option<Eigen<f64, T>>,
    pub(crate) eigen: fn(View<T>, bool) -> Option<Eigen<C64, C64>>,
}

macro_rules! scalars {
    ($($scalar:ty),*) => {$(
        impl Scalar for $scalar {
            fn kernels() -> &'static Kernels<Self> {
                static KERNELS: Kernels<$scalar> =
                    Kernels { product, solve_triangle, lu, cholesky, qr, svd, hermitian_eigen, eigen };
                factor_on_one_thread();
                &KERNELS
            }
        }
    )*};
}

scalars!(f64, C64);

/// faer's threaded factorisations round differently for each number of threads. Its products do not.
pub(crate) fn factor_on_one_thread() {
    faer::set_global_parallelism(Par::Seq);
}

trait Field: ComplexField + Copy + Default {}

impl<T: ComplexField + Copy + Default> Field for T {}

fn lent<T>(view: View<'_, T>) -> MatRef<'_, T> {
    MatRef::from_column_major_slice(view.data, view.rows, view.cols)
}

pub(crate) fn lent_mut<T>(matrix: &mut Matrix<T>) -> MatMut<'_, T> {
    MatMut::from_column_major_slice_mut(&mut matrix.data, matrix.rows, matrix.cols)
}

fn copied<T: Field>(matrix: MatRef<T>) -> Matrix<T> {
    Matrix::from_fn(matrix.nrows(), matrix.ncols(), |row, col| matrix[(row, col)])
}

fn product<T: Field>(left: View<T>, right: View<T>) -> Matrix<T> {
    let mut product = Matrix::zeros(left.rows, right.cols);
    // A product with a vector would be split along its sums, and so depend on the number of threads.
    let is_large = left.data.len() * right.cols > 1 << 20 && left.rows > 1 && right.cols > 1;
    let threads = if is_large { Par::rayon(0) } else { Par::Seq };
    faer::linalg::matmul::matmul(
        lent_mut(&mut product),
        Accum::Replace,
        lent(left),
        lent(right),
        T::one_impl(),
        threads,
    );
    product
}

/// The matrix product in single precision.
///
/// # Panics
/// If the inner sizes differ.
pub fn single_product(left: View<f32>, right: View<f32>) -> Matrix<f32> {
    product(left, right)
}

fn solve_triangle<T: Field>(matrix: View<T>, triangle: Triangle, right: &mut Matrix<T>) {
    match triangle {
        Triangle::Lower => lent(matrix).solve_lower_triangular_in_place(lent_mut(right)),
        Triangle::Upper => lent(matrix).solve_upper_triangular_in_place(lent_mut(right)),
    }
}

fn lu<T: Field>(matrix: View<T>) -> crate::Lu<T> {
    let factors = lent(matrix).partial_piv_lu();
    crate::Lu { lower: copied(factors.L()), upper: copied(factors.U()), order: factors.P().arrays().0.to_vec() }
}

fn cholesky<T: Field>(matrix: View<T>) -> Result<Matrix<T>, usize> {
    lent(matrix).llt(Side::Lower).map(|factor| copied(factor.L())).map_err(|LltError::NonPositivePivot { index }| index)
}

fn qr<T: Field>(matrix: View<T>, pivots: bool, vectors: Vectors) -> Qr<T> {
    macro_rules! unpacked {
        ($factors:ident, $order:expr) => {{
            let q = match vectors {
                Vectors::None => Matrix::zeros(0, 0),
                Vectors::Thin => copied($factors.compute_thin_Q().as_ref()),
                Vectors::Full => copied($factors.compute_Q().as_ref()),
            };
            Qr { q, r: copied($factors.thin_R()), order: $order }
        }};
    }
    if pivots {
        let factors = lent(matrix).col_piv_qr();
        unpacked!(factors, factors.P().arrays().0.to_vec())
    } else {
        let factors = lent(matrix).qr();
        unpacked!(factors, (0..matrix.cols).collect())
    }
}

fn svd<T: Field + ComplexField<Real = f64>>(matrix: View<T>, vectors: Vectors) -> Option<Svd<T>> {
    let factors = match vectors {
        Vectors::None => {
            let values = lent(matrix).singular_values().ok()?;
            return Some(Svd { u: Matrix::zeros(0, 0), values, v: Matrix::zeros(0, 0) });
        }
        Vectors::Thin => lent(matrix).thin_svd().ok()?,
        Vectors::Full => lent(matrix).svd().ok()?,
    };
    let values = factors.S().column_vector().iter().map(T::real_part_impl).collect();
    Some(Svd { u: copied(factors.U()), values, v: copied(factors.V()) })
}

fn hermitian_eigen<T: Field + ComplexField<Real = f64>>(matrix: View<T>, with_vectors: bool) -> Option<Eigen<f64, T>> {
    if !with_vectors {
        return Some(Eigen {
            values: lent(matrix).self_adjoint_eigenvalues(Side::Lower).ok()?,
            vectors: Matrix::zeros(0, 0),
        });
    }
    let factors = lent(matrix).self_adjoint_eigen(Side::Lower).ok()?;
    Some(Eigen {
        values: factors.S().column_vector().iter().map(T::real_part_impl).collect(),
        vectors: copied(factors.U()),
    })
}

fn eigen<T: Field + ComplexField<Real = f64>>(matrix: View<T>, with_vectors: bool) -> Option<Eigen<C64, C64>> {
    if !with_vectors {
        return Some(Eigen { values: lent(matrix).eigenvalues().ok()?, vectors: Matrix::zeros(0, 0) });
    }
    let factors = lent(matrix).eigen().ok()?;
    Some(Eigen { values: factors.S().column_vector().iter().copied().collect(), vectors: copied(factors.U()) })
}
