//! Connected objects: finding, tracing and measuring them. All work on runs of pixels down the columns.

mod components;
mod hull;
mod outline;
mod region;
#[cfg(test)]
mod tests;

pub use components::{Components, holes};
pub use hull::{Diameter, Hull};
pub use outline::{Tracer, chain_length, pixel_edges};
pub use region::{Ellipse, Region, Regions};

/// Rows `top..bottom` of one column. The columns of all further axes are counted through.
#[derive(Clone, Copy, Debug, Default)]
struct Run {
    column: usize,
    top: usize,
    bottom: usize,
}

impl Run {
    fn len(&self) -> usize {
        self.bottom - self.top
    }

    /// Column-major indices in an image of so many rows.
    fn indices(&self, rows: usize) -> std::ops::Range<usize> {
        self.column * rows + self.top..self.column * rows + self.bottom
    }
}
