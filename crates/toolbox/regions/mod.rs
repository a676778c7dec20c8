//! Labelling, tracing and measuring objects.

mod boundaries;
pub(crate) mod labels;
mod measures;
mod properties;

use interp::prelude::*;

/// One row for each point.
fn point_matrix(points: &[[f64; 2]]) -> Value {
    Array::new([points.len(), 2], (0..2).flat_map(|axis| points.iter().map(move |point| point[axis])).collect()).into()
}
