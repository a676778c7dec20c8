//! Sums, extremes and statistics along dimensions.

mod averages;
mod cumulative;
mod extremes;
mod fold;
pub(crate) mod lanes;
mod moving;
pub(crate) mod sums;
mod truths;
