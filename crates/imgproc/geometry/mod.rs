//! Moving pixels: resizing, warping and regrouping. Positions count from 0 at the centre of the first pixel.

mod blocks;
mod interpolant;
mod resize;
mod rotate;
mod sampler;
mod stages;
mod warp;

pub use blocks::block_columns;
pub use interpolant::Interpolant;
pub use resize::{Resizing, resize};
pub use rotate::Rotation;
pub use sampler::{Outside, Resampler};
pub use warp::{Projection, sample, warp};
