//! Grouping pixels by their values.

use imgproc::segment::{KMeans, Slic};
use interp::prelude::*;
use ndarray::{Array2, Axis, ShapeBuilder};

use crate::images::class_range;
use crate::progress::with_progress;
use crate::regions::labels::label_class;

/// Divide an image into k clusters of like values.
///
/// [L, centres] = imsegkmeans(I, k)    the planes of I are its channels; centres has a row for each cluster
/// [L, centres] = imsegkmeans(I, k, name, value, ...)
///
/// 'NormalizeInput'    true: each channel is scaled to unit variance
/// 'NumAttempts'       3
/// 'MaxIterations'     100
/// 'Threshold'         1e-4: an attempt ends when no centre moves further
///
/// Example:
///     L = imsegkmeans(imread('pout.tif'), 3);
#[builtin]
fn imsegkmeans(args: &mut Args) -> Result<(Value, Value)> {
    let (image, values) = finite_channels(args, "I")?;
    let Count(clusters) = args.get("k")?;
    let options = args.options(&["NormalizeInput", "NumAttempts", "MaxIterations", "Threshold"])?;
    let Count(attempts) = options.get("NumAttempts")?.unwrap_or(Count(3));
    let Count(iterations) = options.get("MaxIterations")?.unwrap_or(Count(100));
    let Positive(tolerance) = options.get("Threshold")?.unwrap_or(Positive(1e-4));
    let (size, count) = ([values.rows(), values.cols()], values.rows() * values.cols());
    if clusters > count {
        return Err(args.error("tooManyClusters", format!("k is {clusters}, but I has only {count} pixels.")));
    }
    let values = values.clone().reshaped([count, values.len() / count]);
    let mut points = values.view2().to_owned();
    if options.get("NormalizeInput")?.unwrap_or(true) {
        for mut channel in points.columns_mut() {
            let wide = channel.mapv(f64::from);
            let (mean, deviation) = (wide.sum() / count as f64, wide.std(0.0).max(f64::MIN_POSITIVE));
            channel.mapv_inplace(|x| ((f64::from(x) - mean) / deviation) as f32);
        }
    }
    let method = KMeans { clusters, attempts, iterations, tolerance };
    let labels = with_progress(args.interp, "imsegkmeans", |progress| method.assign(points.view(), progress))?;

    let (mut sums, mut counts) =
        (Array2::<f64>::zeros((clusters, values.cols()).f()), ndarray::Array1::<f64>::zeros(clusters));
    labels.iter().for_each(|&label| counts[label as usize] += 1.0);
    for (mut sums, channel) in sums.columns_mut().into_iter().zip(values.data().chunks(count)) {
        labels.iter().zip(channel).for_each(|(&label, &x)| sums[label as usize] += f64::from(x));
    }
    let centers = Value::from(sums / counts.insert_axis(Axis(1))).cast(image.class())?;
    Ok((Value::from(Array::new(size, labels).map(|label| label + 1)).cast(label_class(clusters))?, centers))
}

/// Divide an image into about n compact regions of like colour.
///
/// [L, count] = superpixels(A, n)      A is grey or RGB
/// [L, count] = superpixels(A, n, name, value, ...)
///
/// 'Compactness'       10; larger makes the regions squarer
/// 'IsInputLab'        false
/// 'Method'            'slic0' adapts the compactness to each region; 'slic' does not
/// 'NumIterations'     10
///
/// Example:
///     [L, count] = superpixels(imread('pout.tif'), 100);
#[builtin]
fn superpixels(args: &mut Args) -> Result<(Array<f64>, usize)> {
    let (image, values) = finite_channels(args, "A")?;
    let Count(count) = args.get("n")?;
    let options = args.options(&["Compactness", "IsInputLab", "Method", "NumIterations"])?;
    let Positive(compactness) = options.get("Compactness")?.unwrap_or(Positive(10.0));
    let Count(iterations) = options.get("NumIterations")?.unwrap_or(Count(10));
    let adapts = options.keyword("Method", &[("slic0", true), ("slic", false)])?.unwrap_or(true);
    let [black, white] = class_range(image.class()).map(|level| level as f32);
    let colors = match (image.shape().dim(2), options.get("IsInputLab")?.unwrap_or(false)) {
        (3, true) => values,
        (3, false) => args.interp.call_one("rgb2lab", [image])?.to_real()?,
        (1, false) => values.map(|x| 100.0 * (x - black) / (white - black)),
        _ => return Err(args.invalid("A", "a grey image, or one of three planes; L*a*b* needs three", &image)),
    };
    let method = Slic { count, compactness: compactness as f32, adapts, iterations };
    let (labels, count) = with_progress(args.interp, "superpixels", |progress| method.label(colors.view3(), progress))?;
    Ok((labels.mapv(|label| label as f64).into(), count))
}

fn finite_channels(args: &mut Args, name: &str) -> Result<(Value, Array<f32>)> {
    let image = args.image(name)?;
    let values = image.to_real::<f32>()?;
    if values.is_empty() || values.shape().ndims() > 3 || !values.iter().all(|x| x.is_finite()) {
        return Err(args.invalid(name, "an image of finite values that is not empty", &image));
    }
    Ok((image, values))
}
