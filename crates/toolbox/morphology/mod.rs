//! Morphology, rank filters and distances.

pub(crate) mod arguments;
mod binary;
mod dilation;
mod distances;
mod ranks;
mod reconstruction;
