//! Linear filters, smoothing and edges.

mod block_storage;
mod blocks;
mod edges;
mod linear;
mod smoothing;
