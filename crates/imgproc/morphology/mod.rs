//! Grey and binary morphology in any number of dimensions.

mod boxes;
mod chords;
mod connectivity;
mod element;
mod extremum;
mod reconstruct;
#[cfg(test)]
pub(crate) mod samples;
#[cfg(test)]
mod tests;

use ndarray::{ArrayD, ArrayViewD, IxDyn};

pub use connectivity::Connectivity;
pub(crate) use connectivity::Frame;
pub use element::Element;
pub use extremum::Extremum;
pub use reconstruct::{reconstruct, regional_extrema};

use crate::layout::{column_major, from_column_major, with_axes};
use crate::{Interrupted, Pixel, Progress};

/// The pixels of a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cover {
    /// Those of the image.
    Same,
    /// All from which the element reaches the image.
    Full,
}

/// The largest value under the reflected element, plus its height. The outside counts as the lowest value.
pub fn dilate<T: Pixel>(
    image: ArrayViewD<T>,
    element: &Element,
    cover: Cover,
    progress: &mut Progress,
) -> Result<ArrayD<T>, Interrupted> {
    slide_over(image, &element.reflected(), Extremum::Max, cover, progress)
}

/// The smallest value under the element, less its height. The outside counts as the highest value.
pub fn erode<T: Pixel>(
    image: ArrayViewD<T>,
    element: &Element,
    cover: Cover,
    progress: &mut Progress,
) -> Result<ArrayD<T>, Interrupted> {
    slide_over(image, element, Extremum::Min, cover, progress)
}

/// Dilates and then erodes on an endless background, so that nothing is joined to the border.
pub fn close<T: Pixel>(
    image: ArrayViewD<T>,
    element: &Element,
    progress: &mut Progress,
) -> Result<ArrayD<T>, Interrupted> {
    let shape = with_axes(image.shape(), element.ndim());
    let shift: Vec<_> = (0..element.ndim()).map(|axis| element.reach(axis)[0] as isize).collect();
    slide(
        dilate(image, element, Cover::Full, progress)?.view(),
        &element.shifted(&shift),
        Extremum::Min,
        &shape,
        progress,
    )
}

fn slide_over<T: Pixel>(
    image: ArrayViewD<T>,
    element: &Element,
    extremum: Extremum,
    cover: Cover,
    progress: &mut Progress,
) -> Result<ArrayD<T>, Interrupted> {
    match cover {
        Cover::Same => slide(image.view(), element, extremum, &with_axes(image.shape(), element.ndim()), progress),
        Cover::Full => {
            let shift: Vec<_> = (0..element.ndim()).map(|axis| -(element.reach(axis)[1] as isize)).collect();
            slide(image.view(), &element.shifted(&shift), extremum, &element.full_shape(image.shape()), progress)
        }
    }
}

/// Each pixel `p` of a result of this shape is the extreme of the image at `p` plus each offset of the element.
fn slide<T: Pixel>(
    image: ArrayViewD<T>,
    element: &Element,
    extremum: Extremum,
    shape: &[usize],
    progress: &mut Progress,
) -> Result<ArrayD<T>, Interrupted> {
    let (pixels, source) = (column_major(&image), with_axes(image.shape(), shape.len()));
    let result = if pixels.is_empty() || shape.contains(&0) || element.chords.is_empty() {
        vec![extremum.neutral(); shape.iter().product()]
    } else if let Some(sides) = element.as_box() {
        boxes::slide(&pixels, &source, &sides, extremum, shape)
    } else if element.is_flat() {
        chords::slide_flat(&pixels, &source, element, extremum, shape, progress)?
    } else {
        let values: Vec<_> = pixels.iter().map(|pixel| pixel.as_f64()).collect();
        chords::slide_heights(&values, &source, element, extremum, shape, progress)?
            .into_iter()
            .map(T::saturate)
            .collect()
    };
    Ok(from_column_major(IxDyn(shape), result))
}
