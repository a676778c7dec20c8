//! Edge detectors. Thresholds are in intensities, from 0 for black to 1 for white, and the border is replicated.

mod canny;
mod crossings;
mod gradient;
#[cfg(test)]
mod tests;

pub use canny::{Hysteresis, Smoothing, canny};
pub use crossings::{laplacian_of_gaussian, zero_crossings};
pub use gradient::{Gradient, Operator};
