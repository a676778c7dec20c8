//! Choosing thresholds, and applying them.

use imgproc::intensity::{Bins, histogram, otsu};
use interp::prelude::*;

use crate::images::{class_range, with_pixels};

/// The threshold that best splits an image's histogram in two, by Otsu's method.
///
/// [level, effectiveness] = graythresh(I)   both from 0 to 1; the histogram has 256 bins
///
/// Example:
///     level = graythresh(imread('pout.tif'))
#[builtin]
fn graythresh(args: &mut Args) -> Result<(f64, f64)> {
    Ok(otsu_level(&args.image("I")?))
}

fn otsu_level(image: &Value) -> (f64, f64) {
    let [first, last] = class_range(image.class());
    let counts = with_pixels!(*image, |array| histogram(array.view(), Bins { count: 256, first, last }));
    otsu(&counts.into_iter().map(|count| count as f64).collect::<Vec<_>>())
}
