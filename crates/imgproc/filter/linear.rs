//! Correlation with any kernel, by whichever method is quickest for it.

use ndarray::{ArrayD, ArrayViewD, IxDyn};

use super::tiles::Tiling;
use super::{Frame, Sweep, Weights};
use crate::convolve::{Extent, Sample};
use crate::fft::FftFloat;
use crate::layout::{column_major, from_column_major, with_axes};
use crate::stream::{Source, produce_parts, produce_watched};
use crate::{Border, Interrupted, Pixel, Progress};

/// From this many weights on, transforms are quicker than sums.
pub(super) const FOURIER_WEIGHTS: usize = 110;
/// Transforms spread rounding errors over a tile, so results that are not rounded wait for a clear gain.
const UNROUNDED_FOURIER_WEIGHTS: usize = 400;
/// Up to this sum of magnitudes, `f32` keeps an 8-bit result within 0.001.
const NARROW_GAIN: f64 = 8.0;

/// The sum of each neighbourhood weighted by a kernel. Axes that only one of the arrays has are 1 long in the other.
pub fn correlate<T: Pixel, O: Pixel>(
    image: ArrayViewD<T>,
    kernel: ArrayViewD<f64>,
    border: Border,
    extent: Extent,
    progress: &mut Progress,
) -> Result<ArrayD<O>, Interrupted> {
    let (frame, weights) = (Frame::new(image.shape(), kernel.shape(), border, extent), column_major(&kernel));
    let pixels = &*column_major(&image);
    let factors = factorize(&weights, &frame.kernel);
    let vectors: Option<Vec<_>> = factors.as_ref().map(|factors| factors.iter().map(Vec::as_slice).collect());
    let method = match &vectors {
        Some(vectors) => Method::Direct(Weights::Separable(vectors)),
        None if !is_large(&frame, &weights, O::WHITE == 1.0) => Method::Direct(Weights::Dense(&weights)),
        None => match largest_magnitude(pixels, border) * gain(&weights) {
            scale if scale.is_finite() => Method::Fourier { weights: &weights, scale },
            _ => Method::Direct(Weights::Dense(&weights)),
        },
    };
    let is_exact = is_whole(&weights) && gain(&weights) < 65536.0 && matches!(method, Method::Direct(_));
    run(pixels, &frame, &method, is_exact || gain(&weights) <= NARROW_GAIN, progress)
}

/// Correlates with the outer product of the vectors, the first of which runs down the columns.
///
/// # Panics
/// If there are fewer than two vectors.
pub fn correlate_separable<T: Pixel, O: Pixel>(
    image: ArrayViewD<T>,
    vectors: &[&[f64]],
    border: Border,
    progress: &mut Progress,
) -> Result<ArrayD<O>, Interrupted> {
    let frame = Frame::same(image.shape(), &vectors.iter().map(|vector| vector.len()).collect::<Vec<_>>(), border);
    let is_gentle = vectors.iter().map(|vector| gain(vector)).product::<f64>() <= NARROW_GAIN;
    run(&column_major(&image), &frame, &Method::Direct(Weights::Separable(vectors)), is_gentle, progress)
}

/// Samples of a Gaussian about the middle of a vector, which sum to 1.
pub fn gaussian(sigma: f64, length: usize) -> Vec<f64> {
    let middle = (length as f64 - 1.0) / 2.0;
    let bell: Vec<_> = (0..length).map(|index| (-0.5 * ((index as f64 - middle) / sigma).powi(2)).exp()).collect();
    let total: f64 = bell.iter().sum();
    bell.iter().map(|height| height / total).collect()
}

/// Smooths along the first axes, each with its own standard deviation and length of kernel.
pub fn gaussian_blur<T: Pixel>(
    image: ArrayViewD<T>,
    axes: &[(f64, usize)],
    border: Border,
    progress: &mut Progress,
) -> Result<ArrayD<T>, Interrupted> {
    let bells: Vec<_> = axes.iter().map(|&(sigma, length)| gaussian(sigma, length)).collect();
    correlate_separable(image, &bells.iter().map(Vec::as_slice).collect::<Vec<_>>(), border, progress)
}

/// As [`gaussian_blur`], through Fourier transforms, in a time that hardly grows with the kernel. A value that is not
/// finite spoils the whole tile that it lies in.
pub fn gaussian_blur_by_transforms(
    image: ArrayViewD<f64>,
    axes: &[(f64, usize)],
    border: Border,
    progress: &mut Progress,
) -> Result<ArrayD<f64>, Interrupted> {
    let (shape, mut values) = (with_axes(image.shape(), axes.len()), column_major(&image));
    for (axis, &(sigma, length)) in axes.iter().enumerate().filter(|_| !image.is_empty()) {
        // Each later axis in turn is taken as the columns of a stack of planes.
        let across = axis.max(1);
        let stack = [shape[..across].iter().product(), shape[across], shape[across + 1..].iter().product()];
        let frame = Frame::same(&stack, &if axis == 0 { [length, 1] } else { [1, length] }, border);
        let method = Method::Fourier { weights: &gaussian(sigma, length), scale: 0.0 };
        let blurred = filtered::<f64, f64>(&&*values, &frame, &method, progress)?;
        values = blurred.into();
    }
    Ok(from_column_major(image.raw_dim(), values.into_owned()))
}

pub(super) enum Method<'a> {
    Direct(Weights<'a>),
    /// No result can be larger than `scale`.
    Fourier {
        weights: &'a [f64],
        scale: f64,
    },
}

fn run<T: Pixel, O: Pixel>(
    pixels: &[T],
    frame: &Frame,
    method: &Method,
    is_gentle: bool,
    progress: &mut Progress,
) -> Result<ArrayD<O>, Interrupted> {
    let is_single = O::IS_NARROW && O::LEVELS.is_none();
    let values = if const { O::IS_NARROW } && (is_gentle || is_single) {
        filtered::<O, f32>(&pixels, frame, method, progress)?
    } else {
        filtered::<O, f64>(&pixels, frame, method, progress)?
    };
    Ok(from_column_major(IxDyn(&frame.result), values))
}

pub(super) fn filtered<O: Pixel, F: Sample + FftFloat>(
    source: &dyn Source<F>,
    frame: &Frame,
    method: &Method,
    progress: &mut Progress,
) -> Result<Vec<O>, Interrupted> {
    match method {
        Method::Direct(weights) => {
            let products = match weights {
                Weights::Dense(weights) => weights.len(),
                Weights::Separable(_) => frame.kernel[0] + frame.kernel[1] + frame.layers(),
            };
            produce_watched(frame.result_columns(), products / 2, progress, &|columns, meter, emit| {
                let (mut sweep, mut out) =
                    (Sweep::new(source, frame, weights, meter), vec![F::zero(); frame.result[0]]);
                for index in columns.take_while(|_| meter.allows(frame.result[0])) {
                    sweep.column(index, &mut out);
                    emit(&out);
                }
            })
        }
        Method::Fourier { weights, scale } => {
            let (tiling, noise) = (Tiling::new(frame, weights), F::epsilon() * F::saturate(4.0 * scale));
            produce_parts(&tiling.band_lengths(), FOURIER_WEIGHTS / 2, progress, &|band, emit| {
                tiling.band(source, band, noise, emit)
            })
        }
    }
}

fn gain(weights: &[f64]) -> f64 {
    weights.iter().map(|weight| weight.abs()).sum()
}

fn is_whole(weights: &[f64]) -> bool {
    weights.iter().all(|weight| weight.fract() == 0.0)
}

/// Whole weights are used to count, so an unrounded result must then be exact.
fn is_large(frame: &Frame, weights: &[f64], is_unrounded: bool) -> bool {
    let count = weights.iter().filter(|&&weight| weight != 0.0).count();
    let is_large =
        if is_unrounded { count >= UNROUNDED_FOURIER_WEIGHTS && !is_whole(weights) } else { count >= FOURIER_WEIGHTS };
    is_large && frame.layers() == 1 && frame.result[0] * frame.result[1] >= count
}

/// Not finite if any value is not.
fn largest_magnitude<T: Pixel>(pixels: &[T], border: Border) -> f64 {
    let larger = |largest: f64, x: f64| if x.is_nan() { f64::INFINITY } else { largest.max(x.abs()) };
    let largest =
        if T::LEVELS.is_some() { T::WHITE } else { pixels.iter().map(|pixel| pixel.as_f64()).fold(0.0, larger) };
    larger(largest, border.constant())
}

/// One vector for each axis whose outer product is the kernel, if there are such and they save work.
pub(super) fn factorize(weights: &[f64], shape: &[usize]) -> Option<Vec<Vec<f64>>> {
    let shape = &shape[..shape.iter().rposition(|&length| length > 1)?.max(1) + 1];
    if weights.len() <= 2 * shape.iter().sum::<usize>() {
        return None;
    }
    let pivot = (0..weights.len()).max_by(|&a, &b| weights[a].abs().total_cmp(&weights[b].abs()))?;
    let stride = |axis: usize| shape[..axis].iter().product::<usize>();
    let place = |index: usize, axis: usize| index / stride(axis) % shape[axis];
    let line = |axis: usize| {
        (0..shape[axis]).map(move |k| weights[pivot + k * stride(axis) - place(pivot, axis) * stride(axis)])
    };
    let mut vectors: Vec<Vec<_>> = (0..shape.len()).map(|axis| line(axis).collect()).collect();
    for axis in 1..shape.len() {
        // Whole weights get whole factors, so that sums of whole numbers stay exact.
        let divisor = if is_whole(weights) { line(axis).fold(0.0, common_divisor) } else { weights[pivot] };
        vectors[axis].iter_mut().for_each(|weight| *weight /= divisor);
        vectors[0].iter_mut().for_each(|weight| *weight /= weights[pivot] / divisor);
    }
    let product = |index| vectors.iter().enumerate().map(|(axis, vector)| vector[place(index, axis)]).product::<f64>();
    let tolerance = 8.0 * f64::EPSILON * weights[pivot].abs();
    weights.iter().enumerate().all(|(index, weight)| (weight - product(index)).abs() <= tolerance).then_some(vectors)
}

fn common_divisor(a: f64, b: f64) -> f64 {
    if b == 0.0 { a.abs() } else { common_divisor(b, a % b) }
}
