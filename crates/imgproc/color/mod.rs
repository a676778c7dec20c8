//! Colour spaces and palettes. The last axis of a colour image holds its channels.

pub mod cie;
mod gray;
mod mixing;
mod nearest;
mod palette;
pub mod spaces;

pub use gray::to_gray;
pub use mixing::{Color, convert_colors, mix};
pub use nearest::{Dithering, index_colors};
pub use palette::minimum_variance_palette;
