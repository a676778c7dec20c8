//! Contrast, histograms and noise.

mod histograms;
