//! Linear filters, smoothing and edges.

mod edges;
mod linear;
