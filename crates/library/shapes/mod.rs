//! Moving and repeating elements, and arrays with a regular pattern.

pub(crate) mod diagonals;
pub(crate) mod grids;
pub(crate) mod permutation;
mod repetition;
pub(crate) mod selection;
mod turns;
