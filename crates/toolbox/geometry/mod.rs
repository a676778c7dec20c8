//! Padding, resizing, turning and warping.

mod padding;
