//! Filtering with a kernel.

use imgproc::convolve::Extent;
use imgproc::filter::{correlate, normalized_correlation, wiener};
use imgproc::intensity::extremes;
use imgproc::{Border, Interrupted, Pixel, Progress};
use interp::prelude::*;
use value::memory::ensure_fits;
use value::ops::{Arithmetic, arithmetic};

use crate::images::{
    BORDERS, INTENSITY_CLASSES, ImageArgs, by_parts, ensure_window_fits, map_image, watch_image, with_common_pixels,
};
use crate::progress::with_progress;

/// Filter an image of any number of dimensions with a kernel.
///
/// B = imfilter(A, h)                 correlates, with zeros beyond the edges; B has the size and class of A
/// B = imfilter(A, h, options...)     in any order:
///     a number, 'replicate', 'symmetric' or 'circular'   what lies beyond the edges
///     'same' or 'full'                                   the size of the result
///     'corr' or 'conv'                                   whether the kernel is turned round
///
/// Example:
///     B = imfilter(imread('pout.tif'), ones(5) / 25, 'replicate');
#[builtin]
fn imfilter(args: &mut Args) -> Result<Value> {
    #[derive(Clone, Copy)]
    enum Word {
        Border(Border),
        Extent(Extent),
        Convolves(bool),
    }
    let image = args.complex_image("A")?;
    let kernel = args.plain("h")?.cast(Class::Double)?;
    let mut words: Vec<_> = BORDERS.iter().map(|&(word, border)| (word, Word::Border(border))).collect();
    words.extend([("same", Word::Extent(Extent::Same)), ("full", Word::Extent(Extent::Full))]);
    words.extend([("corr", Word::Convolves(false)), ("conv", Word::Convolves(true))]);
    let (mut border, mut extent, mut convolves) = (Border::ZERO, Extent::Same, false);
    while !args.is_empty() {
        match args.keyword(&words)? {
            Some(Word::Border(chosen)) => border = chosen,
            Some(Word::Extent(chosen)) => extent = chosen,
            Some(Word::Convolves(chosen)) => convolves = chosen,
            None => {
                border = Border::Constant(
                    Value::from(args.get::<f64>("the padding")?).cast(image.class())?.as_f64().unwrap_or(0.0),
                )
            }
        }
    }
    let axes = 0..image.shape().ndims().max(kernel.shape().ndims());
    let shape = Shape::new(
        &axes.map(|axis| extent.window(image.shape().dim(axis), kernel.shape().dim(axis)).1).collect::<Vec<_>>(),
    );
    if image.is_empty() || kernel.is_empty() {
        return image.zeros_like(shape);
    }
    if extent == Extent::Full {
        ensure_fits::<f64>(&shape)?;
    }
    by_parts(&kernel, |kernel, _| {
        let mut kernel = kernel.to_real::<f64>()?;
        if convolves {
            kernel.data_mut().reverse();
        }
        by_parts(&image, |image, is_imaginary| {
            let border = if is_imaginary { border.imaginary() } else { border };
            watch_image!(args.interp, "Filtering", image, |array, progress| correlated(
                array, &kernel, border, extent, progress
            ))
        })
    })
}

fn correlated<T: Pixel + Dense>(
    image: &Array<T>,
    kernel: &Array<f64>,
    border: Border,
    extent: Extent,
    progress: &mut Progress,
) -> Result<Array<T>, Interrupted> {
    correlate(image.view(), kernel.view(), border, extent, progress).map(Array::from)
}

/// Remove noise, smoothing most where the image varies least.
///
/// [J, noise] = wiener2(I)            over 3-by-3 neighbourhoods; also gives the estimated noise variance
/// [J, noise] = wiener2(I, [m n])
/// J = wiener2(I, [m n], noise)       noise is a variance of intensities from 0 to 1
///
/// Example:
///     J = wiener2(imread('pout.tif'), [5 5]);
#[builtin]
fn wiener2(args: &mut Args) -> Result<(Value, f64)> {
    let image = args.plane("I")?;
    if !INTENSITY_CLASSES.contains(&image.class()) && image.class() != Class::Logical {
        return Err(args.invalid("I", "of class uint8, uint16, int16, single or double", &image));
    }
    let is_noise_alone = args.len() == 1 && args.peek().is_some_and(Value::is_scalar);
    let window = if is_noise_alone { None } else { args.optional("[m n]")? }.unwrap_or([3, 3]);
    // The 2001 toolbox also took a size of block, which only bounded its memory.
    args.next_if(|block| block.numel() == 2);
    let mut noise: Option<f64> = args.optional("noise")?;
    ensure_window_fits(&image, &window)?;
    let smooth = map_image!(image, |array| {
        let (smooth, used) = wiener(array.view2(), window, noise);
        noise = Some(used);
        smooth
    })?;
    Ok((smooth, noise.unwrap_or_default()))
}

/// The correlation coefficient of a template with an image, at every offset.
///
/// C = normxcorr2(template, A)   C has size(A) + size(template) - 1; a match peaks at its bottom right corner
///
/// Example:
///     I = imread('pout.tif');
///     C = normxcorr2(I(61:90, 101:130), I);
#[builtin]
fn normxcorr2(args: &mut Args) -> Result<Value> {
    let (template, mut image) = (args.plane("template")?.to_real::<f64>()?, args.plane("A")?);
    if template.rows() > image.shape().rows() || template.cols() > image.shape().cols() {
        return Err(args.invalid(
            "template",
            &format!("no larger than A, which is {}", image.shape()),
            &template.into(),
        ));
    }
    if template.iter().all(|&x| x == template[0]) {
        return Err(args.error("sameElementsInTemplate", "The template's values must not all be the same."));
    }
    let [lowest, highest] = with_common_pixels!(image, |array| extremes(array.view()));
    if image.has_nan() || !template.iter().chain(&[lowest, highest]).all(|x| x.is_finite()) {
        return Err(args.error("expectedFinite", "The template and A must be finite."));
    }
    // The zeros beyond the edges stand for the darkest value.
    if lowest < 0.0 {
        image = arithmetic(Arithmetic::Subtract, image.cast(Class::Double)?, lowest.into())?;
    }
    with_common_pixels!(image, |array| {
        with_progress(args.interp, "Matching", |progress| {
            normalized_correlation(array.view2(), template.view2(), progress)
        })
    })
    .map(Value::from)
}
