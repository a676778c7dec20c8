//! Convolution of column-major arrays of any number of axes, with zeros beyond the borders.
//!
//! Sums are taken in an order that depends on the kernel alone, so results are the same on every processor and for
//! any number of threads. For another border, pad the image and ask for [`Extent::Valid`].

mod direct;
mod shuffles;
mod taps;

use ndarray::{ArrayD, ArrayViewD, IxDyn};
pub use taps::{Sample, Tap};

use crate::layout::{column_major, from_column_major};
use crate::{Interrupted, Progress};

/// The part of the whole convolution that is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    Full,
    /// The size of the image. An even kernel is centred on the later of its two middle elements.
    Same,
    /// Where the kernel lies wholly inside the image.
    Valid,
}

impl Extent {
    /// Where the part begins along one axis of the whole convolution, and its length.
    pub fn window(self, image: usize, kernel: usize) -> (usize, usize) {
        let overhang = kernel.saturating_sub(1);
        match self {
            Self::Full => (0, (image + overhang).max(kernel)),
            Self::Same => (kernel / 2, image),
            Self::Valid => (overhang, image.saturating_sub(overhang)),
        }
    }
}

/// Axes that only one of the arrays has count as 1 long in the other.
pub fn convolve<T: Sample>(
    image: ArrayViewD<T>,
    kernel: ArrayViewD<T>,
    extent: Extent,
    progress: &mut Progress,
) -> Result<ArrayD<T>, Interrupted> {
    let axes: Vec<_> = (0..image.ndim().max(kernel.ndim()))
        .map(|axis| {
            let [image, kernel] = [image.shape(), kernel.shape()].map(|shape| shape.get(axis).copied().unwrap_or(1));
            let (start, length) = extent.window(image, kernel);
            direct::Span { image, kernel, start, length }
        })
        .collect();
    let shape: Vec<_> = axes.iter().map(|span| span.length).collect();
    let data = direct::convolve(&column_major(&image), &column_major(&kernel), axes, progress)?;
    Ok(from_column_major(IxDyn(&shape), data))
}

#[cfg(test)]
mod tests {
    use ndarray::{Array3, ShapeBuilder};

    use super::*;

    fn pattern(shape: [usize; 3]) -> Array3<f64> {
        Array3::from_shape_fn(shape.f(), |(i, j, k)| ((i * 7 + j * j + k * 3) % 11) as f64 - 4.0)
    }

    fn by_definition(image: &Array3<f64>, kernel: &Array3<f64>, extent: Extent) -> Array3<f64> {
        let [rows, cols, pages] = [0, 1, 2].map(|axis| extent.window(image.shape()[axis], kernel.shape()[axis]));
        Array3::from_shape_fn((rows.1, cols.1, pages.1), |(i, j, k)| {
            let source =
                |(u, v, w)| [(i + rows.0).wrapping_sub(u), (j + cols.0).wrapping_sub(v), (k + pages.0).wrapping_sub(w)];
            kernel.indexed_iter().map(|(place, weight)| weight * image.get(source(place)).unwrap_or(&0.0)).sum()
        })
    }

    #[test]
    fn convolution_agrees_with_the_definition() {
        let shapes = [[1, 1, 1], [1, 70, 1], [3, 3, 1], [4, 2, 2], [75, 5, 3], [0, 2, 1]];
        let pairs = shapes.iter().flat_map(|&a| shapes.map(|b| (a, b))).chain([([301, 150, 1], [5, 4, 1])]);
        for (image, kernel) in pairs.map(|(a, b)| (pattern(a), pattern(b))) {
            for extent in [Extent::Full, Extent::Same, Extent::Valid] {
                let got = crate::unwatched(|progress| {
                    convolve(image.view().into_dyn(), kernel.view().into_dyn(), extent, progress)
                });
                assert_eq!(got, by_definition(&image, &kernel, extent).into_dyn());
            }
        }
    }
}
