//! Dividing an image into parts.

mod watershed;
