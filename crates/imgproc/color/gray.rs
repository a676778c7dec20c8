//! The brightness of a colour.

use ndarray::{Array2, ArrayView3, Ix2};

use crate::Pixel;
use crate::convolve::Sample;
use crate::layout::{column_major, from_column_major};
use crate::stream::build;

/// The weights of red, green and blue: the first row of the inverse of NTSC's matrix from YIQ to RGB.
const LUMINANCE: [f64; 3] = [0.298936021293775, 0.587043074451121, 0.114020904255103];

/// # Panics
/// If the image has fewer than three planes.
pub fn to_gray<T: Pixel>(image: ArrayView3<T>) -> Array2<T> {
    let ((rows, cols, _), pixels) = (image.dim(), column_major(&image));
    let planes = [0, 1, 2].map(|plane| &pixels[plane * rows * cols..][..rows * cols]);
    let gray = if const { size_of::<T>() == 1 } { weigh::<T, f32>(planes) } else { weigh::<T, f64>(planes) };
    from_column_major(Ix2(rows, cols), gray)
}

fn weigh<T: Pixel, F: Sample>(planes: [&[T]; 3]) -> Vec<T> {
    build([1, planes[0].len()], 1, &|range, out| {
        let [red, green, blue] = planes.map(|plane| &plane[range.clone()]);
        let term = |channel: usize, pixel: T| F::saturate(LUMINANCE[channel]) * F::of(pixel);
        out.extend(
            red.iter().zip(green).zip(blue).map(|((&r, &g), &b)| (term(0, r) + term(1, g) + term(2, b)).to_pixel()),
        );
    })
}
