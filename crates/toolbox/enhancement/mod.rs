//! Contrast, histograms and noise.

mod histograms;
mod thresholds;
