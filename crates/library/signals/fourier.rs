//! Discrete Fourier transforms.

use imgproc::fft::{self, FftFloat};
use interp::prelude::*;
use value::Complex;

use crate::elementary::lifting::float_class;
use crate::reductions::lanes::{Columns, take_dim};

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Forward,
    Inverse,
    /// The spectrum is taken to be conjugate-symmetric.
    InverseToReal,
}

fn take_inverse(args: &mut Args) -> Direction {
    args.flag(&[("symmetric", Direction::InverseToReal), ("nonsymmetric", Direction::Inverse)])
        .unwrap_or(Direction::Inverse)
}

/// Transforms the first `rank` dimensions, once the array is padded with zeros or cut to `shape`.
fn transformed(array: Value, shape: &Shape, rank: usize, direction: Direction) -> Result<Value> {
    fn typed<T: Float + FftFloat>(array: &Value, shape: &Shape, rank: usize, direction: Direction) -> Result<Value>
    where
        Complex<T>: Plain,
    {
        value::memory::ensure_fits::<[Complex<T>; 2]>(shape)?;
        if direction == Direction::Forward && !array.is_complex() {
            return Ok(fft::forward_real(resized(array.to_real::<T>()?, shape)?.view(), rank).into());
        }
        let array = resized(array.to_complex::<T>()?, shape)?;
        Ok(match direction {
            Direction::Forward => fft::forward(array.view(), rank).into(),
            Direction::Inverse if !fft::is_conjugate_symmetric(array.view(), rank) => {
                fft::inverse(array.view(), rank).into()
            }
            _ => fft::inverse_real(array.view(), rank).into(),
        })
    }
    let result = match float_class([&array]) {
        class if shape.numel() == 0 => Value::empty().reshape(shape)?.cast(class),
        Class::Single => typed::<f32>(&array, shape, rank, direction),
        _ => typed::<f64>(&array, shape, rank, direction),
    };
    result.map(Value::narrowed)
}

fn resized<T: Plain>(array: Array<T>, shape: &Shape) -> Result<Array<T>> {
    if array.shape() == shape {
        return Ok(array);
    }
    let mut result = Array::filled(shape, T::default())?;
    let (old, rows) = (array.shape(), shape.rows().min(array.rows()));
    for (column, target) in result.data_mut().chunks_mut(shape.rows().max(1)).enumerate() {
        let source = (1..shape.ndims()).try_fold((column, 0), |(rest, start), dim| {
            (rest % shape[dim] < old.dim(dim))
                .then(|| (rest / shape[dim], start + rest % shape[dim] * old.around(dim)[0]))
        });
        if let Some((_, start)) = source.filter(|_| !array.is_empty()) {
            target[..rows].copy_from_slice(&array.data()[start..][..rows]);
        }
    }
    Ok(result)
}

fn along_one(args: &mut Args, array: Value, direction: Direction) -> Result<Value> {
    let length = args.optional::<usize>("n")?;
    let dim = take_dim(args, &array)?;
    let (lanes, columns) = Columns::gather(array, dim)?;
    let (lanes, length) = (lanes.reshape([columns.length(), columns.count()])?, length.unwrap_or(columns.length()));
    columns.restore(transformed(lanes, &Shape::matrix(length, columns.count()), 1, direction)?, length)
}

fn along_two(args: &mut Args, array: Value, direction: Direction) -> Result<Value> {
    let mut shape = array.shape().clone();
    if !args.is_empty() {
        shape = shape.with_dim(0, args.get("m")?).with_dim(1, args.get("n")?);
    }
    transformed(array, &shape, 2, direction)
}

fn along_all(args: &mut Args, array: Value, direction: Direction) -> Result<Value> {
    let size = args.optional::<Vec<usize>>("sz")?.unwrap_or_else(|| array.shape().to_vec());
    if size.len() < array.shape().ndims() {
        return Err(
            args.error("BadSize", format!("sz must have a length for each dimension of the {} array.", array.shape()))
        );
    }
    transformed(array, &Shape::new(&size), size.len(), direction)
}

/// The discrete Fourier transform.
///
/// Y = fft(X)            along the first dimension that is not 1 long
/// Y = fft(X, n)         X is padded with zeros or cut to length n
/// Y = fft(X, n, dim)
///
/// Example:
///     y = fft([1 2 3 4])
#[builtin(name = "fft")]
fn forward(args: &mut Args) -> Result<Value> {
    let array = args.plain("X")?;
    along_one(args, array, Direction::Forward)
}

/// The inverse of fft. It is real if Y is conjugate-symmetric.
///
/// X = ifft(Y)
/// X = ifft(Y, n)
/// X = ifft(Y, n, dim)
/// X = ifft(..., 'symmetric')    takes Y to be conjugate-symmetric
///
/// Example:
///     x = ifft(fft([1 2 3 4]))
#[builtin]
fn ifft(args: &mut Args) -> Result<Value> {
    let (array, direction) = (args.plain("Y")?, take_inverse(args));
    along_one(args, array, direction)
}

/// The two-dimensional Fourier transform of each plane.
///
/// Y = fft2(X)
/// Y = fft2(X, m, n)    X is padded with zeros or cut to m-by-n
///
/// Example:
///     Y = fft2([1 2; 3 4])
#[builtin]
fn fft2(args: &mut Args) -> Result<Value> {
    let array = args.plain("X")?;
    along_two(args, array, Direction::Forward)
}

/// The inverse of fft2. It is real if Y is conjugate-symmetric.
///
/// X = ifft2(Y)
/// X = ifft2(Y, m, n)
/// X = ifft2(..., 'symmetric')    takes Y to be conjugate-symmetric
///
/// Example:
///     X = ifft2(fft2([1 2; 3 4]))
#[builtin]
fn ifft2(args: &mut Args) -> Result<Value> {
    let (array, direction) = (args.plain("Y")?, take_inverse(args));
    along_two(args, array, direction)
}

/// The Fourier transform along every dimension.
///
/// Y = fftn(X)
/// Y = fftn(X, sz)    X is padded with zeros or cut to this size
///
/// Example:
///     Y = fftn(ones(2, 2, 2));
#[builtin]
fn fftn(args: &mut Args) -> Result<Value> {
    let array = args.plain("X")?;
    along_all(args, array, Direction::Forward)
}

/// The inverse of fftn. It is real if Y is conjugate-symmetric.
///
/// X = ifftn(Y)
/// X = ifftn(Y, sz)
/// X = ifftn(..., 'symmetric')    takes Y to be conjugate-symmetric
///
/// Example:
///     X = ifftn(fftn(ones(2, 2, 2)));
#[builtin]
fn ifftn(args: &mut Args) -> Result<Value> {
    let (array, direction) = (args.plain("Y")?, take_inverse(args));
    along_all(args, array, direction)
}
