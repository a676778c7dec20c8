//! Contrast, histograms and noise.

mod contrast;
mod histograms;
mod local;
mod thresholds;
