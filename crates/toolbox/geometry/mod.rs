//! Padding, resizing, turning and warping.

mod blocks;
mod padding;
mod resizing;
mod warping;
