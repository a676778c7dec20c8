//! Turning an image about its centre.

use ndarray::{Array3, ArrayView3};

use super::{Interpolant, Outside, Projection, Resampler, warp};
use crate::{Interrupted, Pixel, Progress};

/// A turn anticlockwise, for images of one size.
pub struct Rotation {
    /// The rows and columns of the result.
    pub size: [usize; 2],
    to_source: Projection,
    is_right_angle: bool,
}

impl Rotation {
    /// The result holds the whole image, unless it is cropped to the image's own size.
    pub fn new(image: [usize; 2], degrees: f64, crops: bool) -> Self {
        let is_right_angle = degrees % 90.0 == 0.0;
        let (sin, cos) = (degrees % 360.0).to_radians().sin_cos();
        let (sin, cos) = if is_right_angle { (sin.round(), cos.round()) } else { (sin, cos) };
        let extent = |along: usize, other: usize| (along as f64 * cos.abs() + other as f64 * sin.abs()).ceil() as usize;
        let size = if crops { image } else { [extent(image[0], image[1]), extent(image[1], image[0])] };
        let [mut old, mut new] = [image, size].map(|lengths| lengths.map(|length| (length as f64 - 1.0) / 2.0));
        if crops && cos == 0.0 {
            // The middle square turns within itself, so that pixels land on pixels.
            let side = image[0].min(image[1]);
            old = image.map(|length| (length / 2 - side / 2) as f64 + (side as f64 - 1.0) / 2.0);
            new = old;
        }
        let to_source = [
            [cos, sin, old[0] - cos * new[0] - sin * new[1]],
            [-sin, cos, old[1] + sin * new[0] - cos * new[1]],
            [0.0, 0.0, 1.0],
        ];
        Self { size, to_source, is_right_angle }
    }

    /// Zeros fill the corners.
    pub fn apply<T: Pixel>(
        &self,
        image: ArrayView3<T>,
        interpolant: Interpolant,
        progress: &mut Progress,
    ) -> Result<Array3<T>, Interrupted> {
        let interpolant = if self.is_right_angle { Interpolant::Nearest } else { interpolant };
        let resampler = Resampler { interpolants: vec![interpolant; 2], outside: Outside::Blend, fill: vec![0.0] };
        warp(image, self.to_source, self.size, &resampler, progress)
    }
}
