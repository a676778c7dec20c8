//! Edge detectors. Thresholds are in intensities, from 0 for black to 1 for white, and the border is replicated.

mod canny;
mod crossings;
mod gradient;

pub use canny::{Hysteresis, canny};
pub use crossings::{laplacian_of_gaussian, zero_crossings};
pub use gradient::{Gradient, Operator};
