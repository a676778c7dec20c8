//! Operations that look at each pixel's value alone: histograms and tone curves.

mod equalize;
mod histogram;
mod local;
mod point;
mod stretch;
mod threshold;

pub use equalize::{apply_curve, matching_curve};
pub use histogram::{Bins, histogram};
pub use local::{Distribution, LocalEqualization};
pub(crate) use point::map_pixels;
pub use point::{complement, convert, extremes, map_values, normalize};
pub use stretch::{Stretch, quantile_limits};
pub use threshold::{above, otsu};
