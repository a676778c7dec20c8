//! Colour spaces and palettes. The last axis of a colour image holds its three channels.

mod gray;

pub use gray::{LUMINANCE, to_gray};
