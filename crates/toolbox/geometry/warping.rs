//! Turning images, and the resampling behind `imwarp`, `imtransform` and `tformarray`.

use imgproc::Border;
use imgproc::geometry::{Interpolant, Outside, Resampler, Rotation, sample, warp};
use interp::builtin::match_word;
use interp::prelude::*;
use value::memory::ensure_fits;

use crate::images::{ImageArgs, by_parts, watch_image};

const TASK: &str = "Warping";

const INTERPOLANTS: [&str; 5] = ["nearest", "bilinear", "linear", "bicubic", "cubic"];

const PADDINGS: &[Keyword<Outside>] = &[
    ("fill", Outside::Blend),
    ("bound", Outside::Cut { margin: 0.0 }),
    ("sharp", Outside::Cut { margin: 0.5 }),
    ("replicate", Outside::Extend(Border::Replicate)),
    ("symmetric", Outside::Extend(Border::Symmetric)),
    ("circular", Outside::Extend(Border::Circular)),
];

/// Turn an image anticlockwise about its centre.
///
/// J = imrotate(I, degrees)
/// J = imrotate(I, degrees, method)   'nearest' (the default), 'bilinear' or 'bicubic'
/// J = imrotate(..., 'crop')          keeps the size of I; by default, 'loose', J holds all of I
///
/// Example:
///     J = imrotate(imread('pout.tif'), 30, 'bilinear', 'crop');
#[builtin]
fn imrotate(args: &mut Args) -> Result<Value> {
    let image = args.complex_image("I")?;
    let degrees: f64 = args.get("degrees")?;
    if !degrees.is_finite() {
        return Err(args.error("invalidArgument", "The angle must be finite."));
    }
    let crops = args.flag(&[("loose", false), ("crop", true)]).unwrap_or(false);
    let interpolant = args.next_value().map_or(Ok(Interpolant::Nearest), |method| interpolant(args, &method))?;
    let rotation = Rotation::new([image.shape().rows(), image.shape().cols()], degrees, crops);
    let shape = resized(&image, rotation.size)?;
    by_parts(&image, |image, _| {
        watch_image!(args.interp, TASK, image, |array, progress| rotation.apply(
            array.view3(),
            interpolant.clone(),
            progress
        ))
    })?
    .reshape(shape)
}

/// Resample each plane through a projective map.
///
/// B = warpplanes(A, M, [rows cols], interpolant, padding, fill)   [x y 1] * M is the place in A of B(y, x)
#[builtin(private)]
fn warpplanes(args: &mut Args) -> Result<Value> {
    let (image, matrix) =
        (args.plain("A")?, args.checked("M", "3-by-3", |matrix| **matrix.shape() == [3, 3])?.to_real::<f64>()?);
    let size = args.get("the size of the result")?;
    let resamplers = resamplers(args, 2)?;
    // From x and y that count from 1 to a row and a column that count from 0, on both sides.
    let [x, y, depth] =
        [0, 3, 6].map(|start| [matrix[start + 1], matrix[start], matrix.data()[start..start + 3].iter().sum()]);
    let shifted = |line: [f64; 3]| [0, 1, 2].map(|term| line[term] - depth[term]);
    let (to_source, shape) = ([shifted(y), shifted(x), depth], resized(&image, size)?);
    by_parts(&image, |image, is_imaginary| {
        let resampler = &resamplers[usize::from(is_imaginary)];
        watch_image!(args.interp, TASK, image, |array, progress| warp(
            array.view3(),
            to_source,
            size,
            resampler,
            progress
        ))
    })?
    .reshape(shape)
}

/// Resample the first dimensions of an array at given subscripts.
///
/// B = sampleat(A, places, interpolants, padding, fill)   one place to a row; B has a column for each plane
#[builtin(private)]
fn sampleat(args: &mut Args) -> Result<Value> {
    let image = args.plain("A")?;
    let places = value::kernel::map_owned(args.get::<Array<f64>>("the places")?, |subscript| subscript - 1.0);
    let resamplers = resamplers(args, places.cols())?;
    ensure_fits::<f64>(&Shape::matrix(places.rows(), image.shape().iter().skip(places.cols()).product()))?;
    by_parts(&image, |image, is_imaginary| {
        let resampler = &resamplers[usize::from(is_imaginary)];
        watch_image!(args.interp, TASK, image, |array, progress| sample(
            array.view(),
            places.view2(),
            resampler,
            progress
        ))
    })
}

fn resized(image: &Value, [rows, cols]: [usize; 2]) -> Result<Shape> {
    let shape = image.shape().with_dim(0, rows).with_dim(1, cols);
    ensure_fits::<u8>(&shape.with_dim(shape.ndims(), image.class().element_bytes().unwrap_or(8))).map(|()| shape)
}

/// For an image's real part, and for its imaginary part.
fn resamplers(args: &mut Args, axes: usize) -> Result<[Resampler; 2]> {
    let interpolants = match args.value("the interpolant")? {
        Value::Cell(each) if each.len() == axes && !each[0].class().is_numeric() => {
            each.iter().map(|one| interpolant(args, one)).collect::<Result<_>>()?
        }
        one => vec![interpolant(args, &one)?; axes],
    };
    let outside = args.keyword(PADDINGS)?.unwrap_or(Outside::Blend);
    let fill = args
        .checked("the fill values", "numbers", |fill| fill.class().is_plain() && !fill.is_empty())?
        .to_complex::<f64>()?;
    let with_fill = |part: fn(&C64) -> f64| Resampler {
        interpolants: interpolants.clone(),
        outside,
        fill: fill.iter().map(part).collect(),
    };
    Ok([with_fill(|z| z.re), with_fill(|z| z.im)])
}

/// A name, or `{half_width, positive_half}`.
fn interpolant(args: &Args, value: &Value) -> Result<Interpolant> {
    if let Value::Cell(pair) = value
        && let [reach, heights] = pair.data()
        && !heights.is_empty()
    {
        let (Positive(reach), heights) = (args.convert("the half width", reach)?, args.convert("the kernel", heights)?);
        ensure_fits::<f64>(&Shape::matrix((4.0 * reach) as usize, (4.0 * reach) as usize))?;
        return Ok(Interpolant::Table { reach, heights });
    }
    Ok(match match_word(&args.convert::<String>("the interpolant", value)?, &INTERPOLANTS, "The interpolant")? {
        0 => Interpolant::Nearest,
        1 | 2 => Interpolant::Linear,
        _ => Interpolant::Cubic,
    })
}
