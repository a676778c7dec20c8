//! Operations that look at each pixel's value alone: histograms and tone curves.

mod equalize;
mod histogram;
mod point;

pub use equalize::{apply_curve, matching_curve};
pub use histogram::{Bins, histogram};
pub use point::map_values;
