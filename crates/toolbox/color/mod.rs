//! Colour spaces and palettes.

mod cie;
mod palettes;
mod spaces;
