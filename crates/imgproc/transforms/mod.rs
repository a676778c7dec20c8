//! The cosine and Radon transforms.

mod cosine;
mod radon;

pub use cosine::{cosine_transform, inverse_cosine_transform};
pub use radon::{back_project, radon, radon_reach};
