//! Moving and repeating elements, and arrays with a regular pattern.

pub(crate) mod diagonals;
pub(crate) mod grids;
pub(crate) mod permutation;
pub(crate) mod repetition;
pub(crate) mod selection;
pub(crate) mod turns;
