//! Colour spaces and palettes.

mod palettes;
mod spaces;
