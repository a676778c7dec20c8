//! What lies beyond the edges of an image.

use ndarray::{ArrayD, ArrayViewD, IxDyn};

use crate::layout::{column_major, from_column_major, with_axes};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Border {
    Constant(f64),
    /// The nearest pixel.
    Replicate,
    /// A mirror image that repeats the edge pixel.
    Symmetric,
    /// The image again.
    Circular,
}

impl Border {
    pub const ZERO: Self = Self::Constant(0.0);

    /// The position inside that stands for any position along an axis; `None` where the constant does.
    #[inline]
    pub fn locate(self, position: isize, length: usize) -> Option<usize> {
        let length = length as isize;
        if (0..length).contains(&position) {
            return Some(position as usize);
        }
        let inside = match self {
            _ if length == 0 => return None,
            Self::Constant(_) => return None,
            Self::Replicate => position.clamp(0, length - 1),
            Self::Circular => position.rem_euclid(length),
            Self::Symmetric => position.rem_euclid(2 * length).min((-1 - position).rem_euclid(2 * length)),
        };
        Some(inside as usize)
    }

    /// The border of a complex image's imaginary part, in which a real constant has no share.
    pub fn imaginary(self) -> Self {
        if let Self::Constant(_) = self { Self::ZERO } else { self }
    }

    pub(crate) fn constant(self) -> f64 {
        if let Self::Constant(value) = self { value } else { 0.0 }
    }
}

/// Adds elements before and after along each axis. `fill` stands in for a constant border's value.
///
/// # Panics
/// If there are fewer margins than axes.
pub fn pad<T: Copy>(image: ArrayViewD<T>, margins: &[[usize; 2]], border: Border, fill: T) -> ArrayD<T> {
    let lengths = with_axes(image.shape(), margins.len());
    let shape: Vec<_> = lengths.iter().zip(margins).map(|(length, [before, after])| before + length + after).collect();
    let (pixels, total) = (column_major(&image), shape.iter().product());
    let mut padded = Vec::with_capacity(total);
    let (rows, [above, below]) = (lengths[0], margins[0]);
    for column in 0..total / shape[0].max(1) {
        let places = shape[1..].iter().zip(&margins[1..]).scan(column, |rest, (length, [before, _])| {
            let place = (*rest % length) as isize - *before as isize;
            *rest /= length;
            Some(place)
        });
        let Some(source) = locate_column(border, places, &lengths[1..]) else {
            padded.resize(padded.len() + shape[0], fill);
            continue;
        };
        let source = &pixels[source * rows..][..rows];
        let beyond = |row| border.locate(row, rows).map_or(fill, |row| source[row]);
        padded.extend((-(above as isize)..0).map(beyond));
        padded.extend_from_slice(source);
        padded.extend((rows as isize..(rows + below) as isize).map(beyond));
    }
    from_column_major(IxDyn(&shape), padded)
}

/// The number of the column that stands for a position along all the axes but the first.
pub(crate) fn locate_column(border: Border, places: impl Iterator<Item = isize>, lengths: &[usize]) -> Option<usize> {
    let step =
        |(column, stride), (place, &length)| Some((column + border.locate(place, length)? * stride, stride * length));
    places.zip(lengths).try_fold((0, 1), step).map(|(column, _)| column)
}
