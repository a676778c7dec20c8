//! The image-processing builtins: arguments in, one call of `imgproc`, results out.

mod enhancement;
mod geometry;
mod images;
mod morphology;
mod regions;
mod segmentation;
mod types;
