//! Image algorithms on array views.

pub mod convolve;
pub mod fft;
