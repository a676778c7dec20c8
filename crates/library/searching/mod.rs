//! Sorting, finding, sets and counting into bins.

mod accumulation;
mod bin_edges;
mod bins;
mod finding;
pub(crate) mod keys;
pub(crate) mod rows;
mod sets;
mod sorting;
mod subscripts;
