//! Results depend neither on the vector instructions nor on the number of threads, for images large enough to share.

use ndarray::{Array2, Array3, Axis};

use crate::convolve::Extent;
use crate::geometry::{Interpolant, Resizing, Rotation, resize};
use crate::intensity::{Distribution, LocalEqualization};
use crate::testing::{is_reproducible, noise};
use crate::{Border, color, edges, filter};

fn image() -> Array2<u8> {
    noise([531, 517], 1)
}

#[test]
fn filters() {
    let image = image();
    for side in [3, 17] {
        let kernel = noise::<f64, _>(vec![side, side], 2) / (side * side) as f64;
        assert!(is_reproducible(|| filter::correlate::<u8, u8>(
            image.view().into_dyn(),
            kernel.view(),
            Border::Symmetric,
            Extent::Same
        )));
    }
    assert!(is_reproducible(|| filter::gaussian_blur(image.view().into_dyn(), &[(2.0, 9); 2], Border::Replicate)));
    assert!(is_reproducible(|| filter::wiener(image.view(), [5, 7], None)));
    assert!(is_reproducible(|| edges::canny(image.view(), 1.0, None)));
}

#[test]
fn resampling() {
    let image = image();
    let passes = || {
        (0..2).map(|axis| Resizing::new(axis, [image.shape()[axis], 400], 0.75, &Interpolant::Cubic, true)).collect()
    };
    assert!(is_reproducible(|| resize(image.view().into_dyn(), passes())));
    for interpolant in [Interpolant::Nearest, Interpolant::Linear, Interpolant::Cubic] {
        let rotation = Rotation::new(image.dim().into(), 17.0, false);
        assert!(is_reproducible(|| rotation.apply(image.view().insert_axis(Axis(2)), interpolant.clone())));
    }
}

#[test]
fn tones() {
    let (image, colors): (_, Array3<u8>) = (image(), noise([531, 517, 3], 3));
    assert!(is_reproducible(|| color::to_gray(colors.view())));
    let equalization = LocalEqualization {
        tiles: [8, 8],
        bins: 256,
        clip_limit: 0.01,
        distribution: Distribution::Uniform,
        range: [0.0, 255.0],
    };
    assert!(is_reproducible(|| equalization.apply(image.view())));
}
