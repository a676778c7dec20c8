//! Dividing an image into parts, and finding lines.

mod clusters;
mod contour;
mod hough;
mod superpixels;
mod watershed;

pub use clusters::KMeans;
pub use contour::{Attraction, Contour};
pub use hough::hough_votes;
pub use superpixels::Slic;
pub use watershed::watershed;
