//! Dense and sparse linear algebra on column-major matrices of `f64` or `Complex<f64>`.
//!
//! faer is large generic code. It is instantiated once, in this crate, and reached through function pointers, so
//! the generic functions that callers compile are thin. Small matrices take plain loops, which are quicker there.

mod eigen;
mod kernels;
mod lu;
mod matrix;
mod orthogonal;
pub mod sparse;
mod triangular;

pub use eigen::{Eigen, eigen, hermitian_eigen};
pub use kernels::{Scalar, single_product};
pub use lu::Lu;
pub use matrix::{Matrix, View};
pub use orthogonal::{Qr, Svd, Vectors, least_squares, qr, svd};
pub use triangular::{Triangle, cholesky};

pub type C64 = num_complex::Complex<f64>;
