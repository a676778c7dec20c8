//! Dividing an image into parts, and finding lines.

mod clustering;
mod contours;
mod hough;
mod watershed;
