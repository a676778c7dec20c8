//! Element-wise mathematics, bit operations and constants.

mod analytic;
mod bessel;
mod bits;
mod bytes;
pub(crate) mod constants;
mod division;
mod exponentials;
pub(crate) mod lifting;
pub(crate) mod parts;
mod rounding;
mod special;
mod trigonometry;
