//! Dividing an image into parts.

mod watershed;

pub use watershed::watershed;
