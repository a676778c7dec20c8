//! The image-processing builtins: arguments in, one call of `imgproc`, results out.

mod color;
mod enhancement;
mod filtering;
mod geometry;
mod images;
mod morphology;
mod progress;
mod regions;
mod segmentation;
mod transforms;
mod types;
