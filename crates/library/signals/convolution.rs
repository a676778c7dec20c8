//! Convolution and correlation, with zeros beyond the borders.

use imgproc::Progress;
use imgproc::convolve::{Extent, Sample, convolve};
use interp::prelude::*;
use value::ops::{self, Arithmetic};

use crate::elementary::lifting::{by_parts, float_class};
use crate::shapes::turns::flipped;

const EXTENTS: &[Keyword<Extent>] = &[("full", Extent::Full), ("same", Extent::Same), ("valid", Extent::Valid)];

fn convolved(interp: &Interpreter, image: Value, kernel: Value, extent: Extent) -> Result<Value> {
    fn typed<T: Float + Sample>(interp: &Interpreter, image: &Value, kernel: &Value, extent: Extent) -> Result<Value> {
        let (a, b) = (image.shape(), kernel.shape());
        let lengths: Vec<_> =
            (0..a.ndims().max(b.ndims())).map(|dim| extent.window(a.dim(dim), b.dim(dim)).1).collect();
        value::memory::ensure_fits::<T>(&Shape::new(&lengths))?;
        let (image, kernel) = (image.to_real::<T>()?, kernel.to_real::<T>()?);
        let mut goes_on = |_| interp.check_interrupt().is_ok();
        let result = convolve(image.view(), kernel.view(), extent, &mut Progress::new(&mut goes_on));
        result.map(Value::from).map_err(|_| Error::interrupt())
    }
    match (image.is_complex(), kernel.is_complex()) {
        (false, false) if float_class([&image, &kernel]) == Class::Single => {
            typed::<f32>(interp, &image, &kernel, extent)
        }
        (false, false) => typed::<f64>(interp, &image, &kernel, extent),
        (false, true) => by_parts(kernel, &|part| convolved(interp, image.clone(), part, extent)),
        (true, false) => by_parts(image, &|part| convolved(interp, part, kernel.clone(), extent)),
        (true, true) => {
            let real = convolved(interp, image.clone(), ops::real_part(kernel.clone())?, extent)?;
            let imaginary = convolved(interp, image, ops::imaginary_part(kernel)?, extent)?;
            ops::arithmetic(Arithmetic::Add, real, ops::arithmetic(Arithmetic::Multiply, imaginary, C64::I.into())?)
        }
    }
}

pub fn take_vector(args: &mut Args, name: &str) -> Result<Value> {
    let vector = args.plain(name)?;
    if vector.shape().is_vector() || vector.is_empty() {
        Ok(vector)
    } else {
        Err(args.invalid(name, "a vector", &vector))
    }
}

fn take_plane(args: &mut Args, name: &str) -> Result<Value> {
    let plane = args.plain(name)?;
    if plane.shape().is_matrix() {
        return Ok(plane);
    }
    Err(args.invalid(name, "two-dimensional", &plane).with_hint("convn and imfilter take colour images"))
}

fn as_column(vector: Value) -> Result<Value> {
    let length = vector.numel();
    vector.reshape(Shape::column(length))
}

/// Convolve two vectors, which also multiplies two polynomials.
///
/// w = conv(u, v)
/// w = conv(u, v, shape)    'full', 'same' (the central part, as long as u) or 'valid'
///
/// Example:
///     w = conv([1 2 3], [1 1])
#[builtin]
fn conv(args: &mut Args) -> Result<Value> {
    let (u, v) = (take_vector(args, "u")?, take_vector(args, "v")?);
    let extent = args.keyword(EXTENTS)?.unwrap_or(Extent::Full);
    let is_row = if extent == Extent::Full && v.numel() >= u.numel() { &v } else { &u }.shape().is_row();
    let column = convolved(args.interp, as_column(u)?, as_column(v)?, extent)?;
    if is_row { column.transpose() } else { Ok(column) }
}

/// Two-dimensional convolution. The result is double, or single if an argument is.
///
/// C = conv2(A, B)
/// C = conv2(u, v, A)       u down the columns, and then v along the rows
/// C = conv2(..., shape)    'full', 'same' (the central part, as large as A) or 'valid'
///
/// Example:
///     C = conv2(magic(4), ones(3) / 9, 'same')
#[builtin]
fn conv2(args: &mut Args) -> Result<Value> {
    if args.iter().nth(2).is_none_or(Value::is_text) {
        let (image, kernel) = (take_plane(args, "A")?, take_plane(args, "B")?);
        let extent = args.keyword(EXTENTS)?.unwrap_or(Extent::Full);
        return convolved(args.interp, image, kernel, extent);
    }
    let (down, across, image) = (take_vector(args, "u")?, take_vector(args, "v")?, take_plane(args, "A")?);
    let extent = args.keyword(EXTENTS)?.unwrap_or(Extent::Full);
    convolved(
        args.interp,
        convolved(args.interp, image, as_column(down)?, extent)?,
        as_column(across)?.transpose()?,
        extent,
    )
}

/// Convolution in any number of dimensions.
///
/// C = convn(A, B)
/// C = convn(A, B, shape)    'full', 'same' (the central part, as large as A) or 'valid'
///
/// Example:
///     C = convn(ones(4, 4, 4), ones(2, 2, 2), 'valid');
#[builtin]
fn convn(args: &mut Args) -> Result<Value> {
    let (image, kernel) = (args.plain("A")?, args.plain("B")?);
    let extent = args.keyword(EXTENTS)?.unwrap_or(Extent::Full);
    convolved(args.interp, image, kernel, extent)
}

/// Correlate a matrix with a kernel.
///
/// Y = filter2(H, X)
/// Y = filter2(H, X, shape)    'same' (the default), 'full' or 'valid'
///
/// Example:
///     Y = filter2([1 0 -1], magic(4))
#[builtin]
fn filter2(args: &mut Args) -> Result<Value> {
    let (kernel, image) = (take_plane(args, "H")?, take_plane(args, "X")?);
    let extent = args.keyword(EXTENTS)?.unwrap_or(Extent::Same);
    convolved(args.interp, image, flipped(&kernel, &[0, 1])?, extent)
}
