//! Image algorithms on array views.
//!
//! Arrays are indexed `[row, column, ...]`, and results are column-major. Views of any layout are
//! accepted, but column-major ones are read without a copy. Kernels work along columns.

pub mod binary;
mod border;
pub mod color;
pub mod convolve;
pub mod edges;
pub mod fft;
pub mod filter;
pub mod geometry;
pub mod intensity;
mod layout;
pub mod morphology;
mod parallel;
mod pixel;
mod progress;
pub mod rank;
pub mod regions;
#[cfg(test)]
mod reproducibility;
pub mod segment;
mod stream;
#[cfg(test)]
mod testing;
pub mod transforms;

pub use border::{Border, pad};
pub use pixel::Pixel;
pub use progress::{Interrupted, Progress, unwatched};
