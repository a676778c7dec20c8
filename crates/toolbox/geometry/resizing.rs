//! Changing the size of images and volumes.

use imgproc::geometry::{Interpolant, Resizing, resize};
use interp::builtin::match_word;
use interp::prelude::*;
use value::memory::ensure_fits;

use crate::images::{ImageArgs, by_parts, first_index, is_colormap, watch_image};
use crate::types::classes::rescaled;
use crate::types::gray::{above_level, colors_of};

const METHODS: &[(&str, Interpolant)] = &[
    ("nearest", Interpolant::Nearest),
    ("box", Interpolant::Nearest),
    ("bilinear", Interpolant::Linear),
    ("linear", Interpolant::Linear),
    ("triangle", Interpolant::Linear),
    ("trilinear", Interpolant::Linear),
    ("bicubic", Interpolant::Cubic),
    ("cubic", Interpolant::Cubic),
    ("tricubic", Interpolant::Cubic),
    ("lanczos2", Interpolant::Lanczos(2)),
    ("lanczos3", Interpolant::Lanczos(3)),
];

const PLANE_OPTIONS: &[&str] = &["Antialiasing", "Method", "OutputSize", "Scale", "Colormap", "Dither"];

/// Resize an image.
///
/// B = imresize(A, scale)
/// B = imresize(A, [rows cols])           one of them may be NaN, to keep the proportions
/// B = imresize(..., method)              'nearest', 'bilinear', 'bicubic' (the default), 'box', 'lanczos2',
///                                        'lanczos3', or {kernel, width} with a function of the distance
/// B = imresize(..., method, n)           the older way to antialias: a low-pass filter of n taps, none for 0, or a kernel
/// [Y, newmap] = imresize(X, map, ...)    an indexed image
/// B = imresize(..., Name, Value)         'Antialiasing' (on unless the method is 'nearest'), 'Method', 'Scale',
///                                        'OutputSize', 'Colormap' ('optimized' or 'original'), 'Dither'
///
/// Example:
///     B = imresize(imread('pout.tif'), 0.5);
#[builtin]
fn imresize(args: &mut Args) -> Result<Values> {
    let image = numeric(args)?;
    let is_indexed = args.len() > 1 && args.peek().is_some_and(is_colormap);
    let map = is_indexed.then(|| args.colormap("map")).transpose()?;
    let (request, options) = Request::parse(args, &image, 2, PLANE_OPTIONS)?;
    let Some(map) = map else { return Ok([request.apply(args.interp, &image)?].into_iter().collect()) };
    let keeps_map = options.keyword("Colormap", &[("optimized", false), ("original", true)])?.unwrap_or(false);
    let dithering = if options.get("Dither")?.unwrap_or(true) { "dither" } else { "nodither" };
    let colors = request.apply(args.interp, &colors_of(&image, &map)?.into())?;
    let mut results = args.interp.call(
        "rgb2ind",
        [colors, if keeps_map { map.into() } else { 256.0.into() }, dithering.into()],
        2,
    )?;
    if keeps_map && image.class().is_float() {
        let indices = results[0].clone().cast(image.class())?;
        results[0] = value::ops::arithmetic(value::ops::Arithmetic::Add, indices, first_index(image.class()).into())?;
    }
    Ok(results)
}

/// Resize a volume.
///
/// B = imresize3(V, scale)
/// B = imresize3(V, [rows cols planes])   two of them may be NaN, to keep the proportions
/// B = imresize3(..., method)             'nearest', 'linear', 'cubic' (the default), 'box', 'lanczos2' or 'lanczos3'
/// B = imresize3(..., Name, Value)        'Antialiasing', 'Method', 'Scale', 'OutputSize'
///
/// Example:
///     B = imresize3(rand(8, 8, 8), 0.5);
#[builtin]
fn imresize3(args: &mut Args) -> Result<Value> {
    let volume = numeric(args)?;
    Request::parse(args, &volume, 3, &PLANE_OPTIONS[..4])?.0.apply(args.interp, &volume)
}

fn numeric(args: &mut Args) -> Result<Value> {
    let is_valid = |image: &Value| (image.class().is_numeric() || image.class() == Class::Logical) && !image.is_empty();
    args.checked("A", "a numeric or logical array that is not empty", is_valid)?.full()
}

enum Kernel {
    Known(Interpolant),
    Custom { function: Function, width: f64 },
}

struct Request {
    /// The new length and the scale along each axis.
    axes: Vec<(usize, f64)>,
    kernel: Kernel,
    antialiases: bool,
    /// What the image is filtered with first, in turn.
    low_passes: Vec<Value>,
}

impl Request {
    fn parse(args: &mut Args, image: &Value, axes: usize, names: &'static [&'static str]) -> Result<(Self, Options)> {
        let amount = args.optional::<Vec<f64>>("the scale or size")?;
        let is_option =
            |word: &Value| word.as_text().is_some_and(|word| match_word(&word, names, "").is_ok() && word.len() > 1);
        let method = args.next_if(|next| !is_option(next));
        let filter = args.next_if(|filter| filter.class().is_numeric());
        let options = args.options(names)?;
        let (kernel, is_nearest) = match options.value("Method").or(method.as_ref()) {
            Some(method) => kernel(args, method)?,
            None => (Kernel::Known(Interpolant::Cubic), false),
        };
        let (scales, lengths) = match amount {
            Some(scale) if scale.len() == 1 => (Some(scale), options.get::<Vec<f64>>("OutputSize")?),
            Some(lengths) => (options.get("Scale")?, Some(lengths)),
            None => (options.get("Scale")?, options.get("OutputSize")?),
        };
        let axes =
            geometry(args, &(0..axes).map(|axis| image.shape().dim(axis) as f64).collect::<Vec<_>>(), scales, lengths)?;
        let antialiases = options.get("Antialiasing")?.unwrap_or(!is_nearest && filter.is_none());
        let low_passes = filter.map_or(Ok(Vec::new()), |filter| low_passes(args, filter, &axes))?;
        Ok((Self { axes, kernel, antialiases, low_passes }, options))
    }

    fn apply(&self, interp: &mut Interpreter, image: &Value) -> Result<Value> {
        if image.class() == Class::Logical
            && !matches!((&self.kernel, self.antialiases), (Kernel::Known(Interpolant::Nearest), false))
        {
            return above_level(&self.apply(interp, &rescaled(image.clone(), Class::UInt8)?)?, 128.5 / 255.0);
        }
        let largest = self
            .axes
            .iter()
            .enumerate()
            .fold(image.shape().clone(), |shape, (axis, &(length, _))| shape.with_dim(axis, length));
        ensure_fits::<u8>(&largest.with_dim(largest.ndims(), image.bytes() / image.numel()))?;
        by_parts(image, |image, _| {
            let filter =
                |image, kernel: &Value| interp.call_one("imfilter", [image, kernel.clone(), "replicate".into()]);
            let image = self.low_passes.iter().try_fold(image, filter)?;
            let passes = (0..self.axes.len())
                .map(|axis| self.pass(interp, axis, image.shape().dim(axis)))
                .collect::<Result<_>>()?;
            watch_image!(interp, "Resizing", image, |array, progress| resize(array.view(), passes, progress))
        })
    }

    fn pass(&self, interp: &mut Interpreter, axis: usize, old: usize) -> Result<Resizing> {
        let (new, scale) = self.axes[axis];
        let width = match &self.kernel {
            Kernel::Known(interpolant) => 2.0 * interpolant.reach(),
            Kernel::Custom { width, .. } => *width,
        };
        let span = if self.antialiases { width / scale.min(1.0) } else { width };
        ensure_fits::<[f64; 4]>(&Shape::matrix(new, (span + 2.0) as usize))?;
        match &self.kernel {
            Kernel::Known(interpolant) => Ok(Resizing::new(axis, [old, new], scale, interpolant, self.antialiases)),
            Kernel::Custom { function, .. } => {
                Resizing::with_kernel(axis, [old, new], scale, width / 2.0, self.antialiases, |offsets| {
                    let heights = function
                        .clone()
                        .call_one(interp, [Value::column(offsets.iter().copied())])?
                        .to_real::<f64>()?;
                    if heights.len() != offsets.len() {
                        bail!(
                            "MATLAB:imresize:invalidKernel",
                            "The kernel must give one value for each distance that it is given."
                        );
                    }
                    Ok(heights.into_vec())
                })
            }
        }
    }
}

/// The 2001 toolbox antialiased with a given kernel, or with a filter of a given length along each axis that shrinks.
fn low_passes(args: &mut Args, filter: Value, axes: &[(usize, f64)]) -> Result<Vec<Value>> {
    if !filter.is_scalar() {
        return Ok(vec![filter]);
    }
    let taps: usize = args.convert("the filter's length", &filter)?;
    let shrinking = axes.iter().enumerate().filter(|&(_, &(_, scale))| scale < 1.0 && taps > 1);
    let design = |(axis, &(_, scale)): (usize, &(usize, f64))| {
        args.interp
            .call_one("fir1", [(taps - 1).into(), scale.into()])?
            .reshape(Shape::matrix(1, 1).with_dim(axis, taps))
    };
    shrinking.map(design).collect()
}

/// Also says whether the method is 'nearest', which differs from 'box' only in not antialiasing by default.
fn kernel(args: &Args, method: &Value) -> Result<(Kernel, bool)> {
    if let Value::Cell(pair) = method
        && let [function, width] = pair.data()
    {
        let (function, Positive(width)) =
            (args.convert("the kernel", function)?, args.convert("the kernel's width", width)?);
        return Ok((Kernel::Custom { function, width }, false));
    }
    let names: Vec<_> = METHODS.iter().map(|(name, _)| *name).collect();
    let (name, interpolant) = &METHODS[match_word(&args.convert::<String>("method", method)?, &names, "The method")?];
    Ok((Kernel::Known(interpolant.clone()), *name == "nearest"))
}

fn geometry(
    args: &Args,
    old: &[f64],
    scales: Option<Vec<f64>>,
    lengths: Option<Vec<f64>>,
) -> Result<Vec<(usize, f64)>> {
    let is_positive = |x: &f64| *x > 0.0 && x.is_finite();
    if let Some(scales) =
        scales.as_ref().filter(|scales| ![1, old.len()].contains(&scales.len()) || !scales.iter().all(is_positive))
    {
        return Err(args.invalid(
            "the scale",
            "a positive number, or one for each dimension",
            &Value::row(scales.clone()),
        ));
    }
    let scale_at = |axis: usize| scales.as_ref().map(|scales| scales[axis % scales.len()]);
    let Some(lengths) = lengths else {
        let along = |axis: usize| scale_at(axis).map(|scale| ((old[axis] * scale).ceil() as usize, scale));
        return (0..old.len())
            .map(along)
            .collect::<Option<_>>()
            .ok_or_else(|| args.error("missingScaleAndSize", "A scale or a size is needed."));
    };
    let known = lengths
        .iter()
        .position(is_positive)
        .filter(|_| lengths.len() == old.len() && lengths.iter().all(|x| is_positive(x) || x.is_nan()));
    let Some(known) = known else {
        return Err(args.invalid(
            "the size",
            &format!("{} positive numbers, of which some may be NaN", old.len()),
            &Value::row(lengths),
        ));
    };
    let along = |axis: usize| {
        let given = if lengths[axis].is_nan() { known } else { axis };
        let length = if given == axis { lengths[axis] } else { lengths[given] * old[axis] / old[given] };
        (length.ceil() as usize, scale_at(axis).unwrap_or(lengths[given].ceil() / old[given]))
    };
    Ok((0..old.len()).map(along).collect())
}
