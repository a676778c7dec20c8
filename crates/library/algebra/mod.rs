//! Matrix algebra, dense and sparse.

mod division;
mod eigenvalues;
mod factors;
mod norms;
pub(crate) mod operands;
mod products;
mod singular_values;
mod sparse;
