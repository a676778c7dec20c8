//! Gaussian, box and edge-preserving smoothing.

use imgproc::filter::{Similarity, box_filter, gaussian_blur, gaussian_blur_by_transforms};
use imgproc::{Border, Interrupted, Progress};
use interp::prelude::*;
use ndarray::ArrayD;

use crate::images::{ImageArgs, border_of, by_parts, ensure_window_fits, watch_image};
use crate::progress::with_progress;
use crate::types::gray::above_level;

/// Smooth each plane of an image with a Gaussian.
///
/// B = imgaussfilt(A)          with a standard deviation of 0.5
/// B = imgaussfilt(A, sigma)   or [down across]
/// B = imgaussfilt(..., Name, Value)
///     'FilterSize'     odd; 2 * ceil(2 * sigma) + 1 by default
///     'Padding'        'replicate' (the default), 'symmetric', 'circular' or a number
///     'FilterDomain'   'spatial', which 'auto' chooses, or 'frequency', in which a NaN or Inf spreads far
///
/// Example:
///     B = imgaussfilt(imread('pout.tif'), 2);
#[builtin]
fn imgaussfilt(args: &mut Args) -> Result<Value> {
    gaussian(args, 2)
}

/// Smooth a volume with a Gaussian.
///
/// B = imgaussfilt3(A, sigma)         one standard deviation or three; 0.5 by default
/// B = imgaussfilt3(..., Name, Value)   as for imgaussfilt
///
/// Example:
///     B = imgaussfilt3(rand(8, 8, 8), 1);
#[builtin]
fn imgaussfilt3(args: &mut Args) -> Result<Value> {
    gaussian(args, 3)
}

/// The mean of each rectangular neighbourhood.
///
/// B = imboxfilt(A)          3-by-3
/// B = imboxfilt(A, [m n])   one or two odd lengths
/// B = imboxfilt(..., Name, Value)
///     'Padding'               'replicate' (the default), 'symmetric', 'circular' or a number
///     'NormalizationFactor'   multiplies the sum; 1 / (m * n) by default
///
/// Example:
///     B = imboxfilt(imread('pout.tif'), 11);
#[builtin]
fn imboxfilt(args: &mut Args) -> Result<Value> {
    fn typed<T: imgproc::Pixel + Dense>(
        image: &Array<T>,
        window: [usize; 2],
        factor: f64,
        border: Border,
        progress: &mut Progress,
    ) -> Result<ArrayD<T>, Interrupted> {
        box_filter(image.view(), window, factor, border, progress)
    }
    let image = args.image("A")?;
    let lengths = args.optional("the filter's size")?.unwrap_or(vec![3]);
    let window = odd_window(args, &image, lengths, 2)?;
    let options = args.options(&["Padding", "NormalizationFactor"])?;
    let factor = options.get("NormalizationFactor")?.unwrap_or(((window[0] * window[1]) as f64).recip());
    let border = border_of(&options, "Padding")?.unwrap_or(Border::Replicate);
    let window = [window[0], window[1]];
    watch_image!(args.interp, "Filtering", image, |array, progress| typed(array, window, factor, border, progress))
}

/// Means weighted by nearness and by the likeness of patches, wherever the padding suffices.
///
/// B = similarmeans(padded, nearness, patch, tolerance, task)
#[builtin(private)]
fn similarmeans(args: &mut Args) -> Result<Value> {
    let (padded, nearness): (Array<f64>, Array<f64>) = (args.get("A")?, args.get("nearness")?);
    let (Count(patch), Positive(tolerance), task): (_, _, String) =
        (args.get("patch")?, args.get("the degree of smoothing")?, args.get("task")?);
    let similarity = Similarity { nearness: nearness.view2(), patch, tolerance };
    with_progress(args.interp, &task, |progress| similarity.means(padded.view3(), progress)).map(Value::from)
}

fn gaussian(args: &mut Args, axes: usize) -> Result<Value> {
    let image = args.complex_image("A")?;
    let sigmas: Vec<f64> = args.optional("sigma")?.unwrap_or(vec![0.5]);
    if ![1, axes].contains(&sigmas.len()) || !sigmas.iter().all(|&sigma| sigma > 0.0 && sigma < 1e12) {
        return Err(args.invalid("sigma", &format!("a positive number, or {axes} of them"), &Value::row(sigmas)));
    }
    let options = args.options(&["FilterSize", "Padding", "FilterDomain"])?;
    let domains = [("auto", false), ("spatial", false), ("frequency", true)];
    let transforms = options.keyword("FilterDomain", &domains)?.unwrap_or(false);
    let lengths = options
        .get("FilterSize")?
        .unwrap_or_else(|| sigmas.iter().map(|sigma| 2 * (2.0 * sigma).ceil() as usize + 1).collect());
    let bells: Vec<_> = sigmas.into_iter().cycle().zip(odd_window(args, &image, lengths, axes)?).collect();
    let border = border_of(&options, "Padding")?.unwrap_or(Border::Replicate);
    by_parts(&image, |image, is_imaginary| {
        let border = if is_imaginary { border.imaginary() } else { border };
        if transforms {
            let values = image.to_real()?;
            let blur = |progress: &mut Progress| gaussian_blur_by_transforms(values.view(), &bells, border, progress);
            let blurred = Value::from(with_progress(args.interp, "Filtering", blur)?);
            return if image.class() == Class::Logical {
                above_level(&blurred, 0.5)
            } else {
                blurred.cast(image.class())
            };
        }
        watch_image!(args.interp, "Filtering", image, |array, progress| gaussian_blur(
            array.view(),
            &bells,
            border,
            progress
        ))
    })
}

/// One length for each axis.
fn odd_window(args: &Args, image: &Value, lengths: Vec<usize>, axes: usize) -> Result<Vec<usize>> {
    if ![1, axes].contains(&lengths.len()) || lengths.iter().any(|length| length.is_multiple_of(2)) {
        let given = Value::row(lengths.iter().map(|&length| length as f64));
        return Err(args.invalid("The filter's size", &format!("an odd number, or {axes} of them"), &given));
    }
    let window: Vec<_> = lengths.into_iter().cycle().take(axes).collect();
    ensure_window_fits(image, &window).map(|()| window)
}
