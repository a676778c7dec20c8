//! Active contours.

use imgproc::segment::{Attraction, Contour};
use interp::prelude::*;

use crate::progress::with_progress;

/// Move the outline of a mask until it fits an object.
///
/// BW = activecontour(A, mask)             A is grey, of several channels, or a volume of the mask's size
/// BW = activecontour(A, mask, n, method)  at most n steps (100); 'Chan-Vese' (the default) or 'edge'
/// BW = activecontour(..., 'SmoothFactor', s, 'ContractionBias', c)
///
/// 'Chan-Vese' separates two levels, with s and c 0. 'edge' shrinks onto edges, with s 1 and c 0.3.
///
/// Example:
///     I = imread('pout.tif');
///     BW = activecontour(I, I > 140, 50);
#[builtin]
fn activecontour(args: &mut Args) -> Result<Value> {
    let image = args.image("A")?;
    let (values, mask): (Array<f64>, Array<bool>) = (image.to_real()?, args.get("mask")?);
    if values.is_empty() || values.shape().ndims() > 3 || !values.iter().all(|x| x.is_finite()) {
        return Err(args.invalid("A", "an image or a volume of finite values that is not empty", &image));
    }
    if mask.shape() != values.shape() && **mask.shape() != values.shape()[..2] {
        return Err(args.error(
            "sizeMismatch",
            format!("mask must fit the {} image, and not be {}.", values.shape(), mask.shape()),
        ));
    }
    let Count(iterations) = args.optional("n")?.unwrap_or(Count(100));
    let follows_edges = args.len() % 2 == 1 && args.keyword(&[("Chan-Vese", false), ("edge", true)])?.unwrap_or(false);
    let options = args.options(&["SmoothFactor", "ContractionBias"])?;
    let smoothing: f64 = options.get("SmoothFactor")?.unwrap_or(if follows_edges { 1.0 } else { 0.0 });
    let contraction: f64 = options.get("ContractionBias")?.unwrap_or(if follows_edges { 0.3 } else { 0.0 });
    if smoothing < 0.0 || !(smoothing + contraction).is_finite() {
        return Err(
            args.error("invalidFactor", "SmoothFactor and ContractionBias must be finite, and the first not negative.")
        );
    }
    let ease = follows_edges
        .then(|| args.interp.call_one("matte.internal.edgeease", [image, mask.shape().ndims().into()])?.to_real())
        .transpose()?;
    let attraction = match &ease {
        Some(ease) => Attraction::Edges(ease.data()),
        None => Attraction::Regions(values.data().chunks(mask.len()).collect()),
    };
    let contour = Contour { attraction, smoothing, contraction };
    with_progress(args.interp, "activecontour", |progress| contour.evolve(mask.view3(), iterations, progress))
        .map(Value::from)
}
