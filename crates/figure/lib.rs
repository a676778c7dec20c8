//! Graphics objects, their layout and their rendering.
//!
//! A [`Tree`] holds the [`objects`] and their properties, and draws nothing. When someone looks, each
//! object gives its [`shapes`] in data coordinates, [`layout`] places them in a [`Scene`], and [`output`]
//! turns that one display list into pixels, SVG or PDF.

mod color;
pub mod contours;
mod geometry;
mod layout;
mod objects;
pub mod output;
mod scene;
mod shapes;
mod text;

pub use color::Color;
pub use objects::{Id, Kind, Tree};
pub use scene::Scene;
