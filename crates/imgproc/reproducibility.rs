//! Results depend neither on the vector instructions nor on the number of threads, for images large enough to share.

use ndarray::{Array2, Array3, Axis};

use crate::convolve::Extent;
use crate::geometry::{Interpolant, Resizing, Rotation, resize};
use crate::intensity::{Distribution, LocalEqualization};
use crate::morphology::{Cover, Element, erode};
use crate::testing::{is_reproducible, noise};
use crate::{Border, binary, color, edges, filter, rank};

fn image() -> Array2<u8> {
    noise([531, 517], 1)
}

#[test]
fn filters() {
    let image = image();
    for side in [3, 17] {
        let kernel = noise::<f64, _>(vec![side, side], 2) / (side * side) as f64;
        assert!(is_reproducible(|progress| filter::correlate::<u8, u8>(
            image.view().into_dyn(),
            kernel.view(),
            Border::Symmetric,
            Extent::Same,
            progress
        )));
    }
    assert!(is_reproducible(|progress| filter::gaussian_blur(
        image.view().into_dyn(),
        &[(2.0, 9); 2],
        Border::Replicate,
        progress
    )));
    assert!(is_reproducible(|_| filter::wiener(image.view(), [5, 7], None)));
    assert!(is_reproducible(|progress| edges::canny(image.view(), edges::Smoothing::Gaussian(1.0), None, progress)));
    assert!(is_reproducible(|_| {
        let gradient = edges::Gradient::<f32>::new(image.view(), edges::Operator::Sobel, [true; 2]);
        gradient.edges(gradient.automatic_threshold(), true)
    }));
}

#[test]
fn resampling() {
    let image = image();
    let passes = || {
        (0..2).map(|axis| Resizing::new(axis, [image.shape()[axis], 400], 0.75, &Interpolant::Cubic, true)).collect()
    };
    assert!(is_reproducible(|progress| resize(image.view().into_dyn(), passes(), progress)));
    for interpolant in [Interpolant::Nearest, Interpolant::Linear, Interpolant::Cubic] {
        let rotation = Rotation::new(image.dim().into(), 17.0, false);
        assert!(is_reproducible(|progress| rotation.apply(
            image.view().insert_axis(Axis(2)),
            interpolant.clone(),
            progress
        )));
    }
}

#[test]
fn tones() {
    let (image, colors): (_, Array3<u8>) = (image(), noise([531, 517, 3], 3));
    assert!(is_reproducible(|_| color::to_gray(colors.view())));
    let equalization = LocalEqualization {
        tiles: [8, 8],
        bins: 256,
        clip_limit: 0.01,
        distribution: Distribution::Uniform,
        range: [0.0, 255.0],
    };
    assert!(is_reproducible(|_| equalization.apply(image.view())));
}

#[test]
fn morphology() {
    let image = image();
    for members in [Array2::from_elem([9, 21], true), noise([7, 7], 4)] {
        let element = Element::new(members.view().into_dyn(), None);
        assert!(is_reproducible(|progress| erode(image.view().into_dyn(), &element, Cover::Same, progress)));
    }
    let sparse = image.mapv(|pixel| pixel < 3);
    assert!(is_reproducible(|_| binary::euclidean_distance(sparse.view().into_dyn())));
    assert!(is_reproducible(|_| binary::area(sparse.view())));
}

#[test]
fn ranks() {
    let image = image().insert_axis(Axis(2));
    for [height, width] in [[3, 3], [5, 5], [4, 3], [15, 15]] {
        let (domain, middle) = (Array3::from_elem([height, width, 1], true), height * width / 2);
        assert!(is_reproducible(|progress| rank::order_filter(
            image.view(),
            domain.view(),
            middle,
            Border::ZERO,
            progress
        )));
    }
}
