//! Fourier transforms, convolution, interpolation and plane geometry.

mod convolution;
mod fourier;
mod gradient;
mod gridded;
mod interpolation;
mod piecewise;
mod polygons;
mod recursion;
mod slopes;
