//! The cosine and Radon transforms.

mod cosine;
mod radon;
