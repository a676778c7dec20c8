//! Stretching an image's contrast.

use imgproc::Pixel;
use imgproc::intensity::{Stretch, quantile_limits};
use interp::prelude::*;
use ndarray::{Axis, aview1};

use crate::images::{INTENSITY_CLASSES, ImageArgs, map_image, with_common_pixels};

const DEFAULT_FRACTIONS: [f64; 2] = [0.01, 0.99];

/// Map a range of intensities to another.
///
/// J = imadjust(I)                               saturates 1% of the pixels at each end
/// J = imadjust(I, [low high], [bottom top])     limits are from 0 to 1; [] means [0 1]
/// J = imadjust(I, [low high], [bottom top], gamma)   a gamma below 1 brightens
/// J = imadjust(RGB, ...)                        limits may be 2-by-3, and gamma 1-by-3
/// newmap = imadjust(map, ...)
///
/// Example:
///     J = imadjust(imread('pout.tif'), [0.3 0.7], []);
#[builtin]
fn imadjust(args: &mut Args) -> Result<Value> {
    let image = args.image_of("I", INTENSITY_CLASSES)?;
    let from = match args.len() {
        0 if image.shape().is_matrix() => limits_of(&image, DEFAULT_FRACTIONS)?,
        0 => {
            return Err(args
                .invalid("I", "two-dimensional unless limits are given", &image)
                .with_hint("use imadjust(RGB, stretchlim(RGB))"));
        }
        _ => limits(args, "[low high]")?,
    };
    if from.iter().any(|[low, high]| low >= high) {
        return Err(args.error("lowMustBeSmallerThanHigh", "The low input limit must be below the high one."));
    }
    let to = limits(args, "[bottom top]")?;
    let gammas: Vec<f64> = args.optional("gamma")?.unwrap_or(vec![1.0]);
    if !matches!(gammas.len(), 1 | 3) || gammas.iter().any(|&gamma| gamma < 0.0 || gamma.is_nan()) {
        return Err(args.invalid("gamma", "one or three numbers, none negative", &Value::row(gammas)));
    }
    let channels = from.len().max(to.len()).max(gammas.len());
    if channels == 3 && !matches!(**image.shape(), [_, 3] | [_, _, 3]) {
        return Err(args.invalid("I", "an RGB image or a colormap when there are limits for three colours", &image));
    }
    let stretch =
        |k: usize| Stretch { from: from[k % from.len()], to: to[k % to.len()], gamma: gammas[k % gammas.len()] };
    let stretches: Vec<_> = (0..channels).map(stretch).collect();
    map_image!(image, |array| stretched(array, &stretches))
}

/// The limits between which most of an image's intensities lie.
///
/// limits = stretchlim(I)               [low; high], with 1% of the pixels beyond each; a column for each plane
/// limits = stretchlim(I, tol)          with this fraction beyond each
/// limits = stretchlim(I, [low high])   with these fractions below them
///
/// Example:
///     limits = stretchlim(imread('pout.tif'))
#[builtin]
fn stretchlim(args: &mut Args) -> Result<Array<f64>> {
    let image = args.image_of("I", INTENSITY_CLASSES)?;
    let tolerance: Vec<f64> = args.optional("tol")?.unwrap_or(DEFAULT_FRACTIONS.into());
    let fractions = match tolerance[..] {
        [each @ 0.0..=1.0] => [each, 1.0 - each],
        [low @ 0.0..=1.0, high @ 0.0..=1.0] if low < high => [low, high],
        _ => return Err(args.invalid("tol", "a fraction, or two rising ones", &Value::row(tolerance))),
    };
    let limits = limits_of(&image, fractions)?;
    Ok(Array::new([2, limits.len()], limits.into_flattened()))
}

fn limits_of(image: &Value, fractions: [f64; 2]) -> Result<Vec<[f64; 2]>> {
    Ok(with_common_pixels!(*image, |array| array
        .view3()
        .axis_iter(Axis(2))
        .map(|plane| quantile_limits(plane, fractions))
        .collect()))
}

/// One pair for all channels, or one for each.
fn limits(args: &mut Args, name: &str) -> Result<Vec<[f64; 2]>> {
    let Some(limits) = args.optional::<Array<f64>>(name)? else { return Ok(vec![[0.0, 1.0]]) };
    if !(limits.len() == 2 || **limits.shape() == [2, 3]) || !limits.iter().all(|x| (0.0..=1.0).contains(x)) {
        return Err(args.invalid(name, "two numbers from 0 to 1, or a 2-by-3 matrix of them", &limits.into()));
    }
    Ok(limits.data().as_chunks().0.to_vec())
}

fn stretched<T: Pixel + Dense>(image: &Array<T>, stretches: &[Stretch]) -> Array<T> {
    let length = image.len() / stretches.len();
    let channels = stretches.iter().enumerate().map(|(channel, stretch)| {
        stretch.apply(aview1(&image.data()[channel * length..][..length])).into_raw_vec_and_offset().0
    });
    let pixels = channels.reduce(|mut all, channel| {
        all.extend(channel);
        all
    });
    Array::new(image.shape(), pixels.unwrap_or_default())
}
