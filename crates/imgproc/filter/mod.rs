//! Filters whose result is a weighted mean of each pixel's neighbours.
//!
//! An even kernel is centred on the earlier of its two middle elements.

mod adaptive;
mod frame;
mod linear;
mod matching;
mod similarity;
mod sums;
mod sweep;
#[cfg(test)]
mod tests;
mod tiles;

pub use adaptive::wiener;
pub(crate) use frame::Frame;
pub use linear::{correlate, correlate_separable, gaussian, gaussian_blur, gaussian_blur_by_transforms};
pub use matching::normalized_correlation;
pub use similarity::Similarity;
pub use sums::box_filter;
pub(crate) use sweep::{Sweep, Weights};
