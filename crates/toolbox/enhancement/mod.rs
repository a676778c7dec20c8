//! Contrast, histograms and noise.

mod contrast;
mod histograms;
mod thresholds;
