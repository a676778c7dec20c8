//! Flips, quarter turns and circular shifts.

use interp::prelude::*;

use super::permutation::permuted;
use super::selection::select;
use crate::reductions::lanes::take_dim;

pub fn flipped(value: &Value, dims: &[usize]) -> Result<Value> {
    let shape = value.shape();
    select(value, shape, &|dim, k| if dims.contains(&dim) { shape.dim(dim) - 1 - k } else { k })
}

/// Reverse the order of elements along a dimension.
///
/// B = flip(A)         the first that is not 1 long
/// B = flip(A, dim)
///
/// Example:
///     b = flip([1 2 3])
#[builtin(alias = "flipdim")]
fn flip(args: &mut Args) -> Result<Value> {
    let array = args.value("A")?;
    let dim = take_dim(args, &array)?;
    flipped(&array, &[dim])
}

/// Mirror left to right.
///
/// B = fliplr(A)
///
/// Example:
///     B = fliplr([1 2; 3 4])
#[builtin]
fn fliplr(args: &mut Args) -> Result<Value> {
    flipped(&args.value("A")?, &[1])
}

/// Turn upside down.
///
/// B = flipud(A)
///
/// Example:
///     B = flipud([1 2; 3 4])
#[builtin]
fn flipud(args: &mut Args) -> Result<Value> {
    flipped(&args.value("A")?, &[0])
}

/// Rotate each plane anticlockwise by quarter turns.
///
/// B = rot90(A)
/// B = rot90(A, k)    k turns
///
/// Example:
///     B = rot90([1 2; 3 4])
#[builtin]
fn rot90(args: &mut Args) -> Result<Value> {
    let array = args.value("A")?;
    let transposed = |array: Value| {
        let order: Vec<_> = [1, 0].into_iter().chain(2..array.shape().ndims()).collect();
        permuted(array, &order)
    };
    match args.optional::<i64>("k")?.unwrap_or(1).rem_euclid(4) {
        0 => Ok(array),
        1 => transposed(flipped(&array, &[1])?),
        2 => flipped(&array, &[0, 1]),
        _ => flipped(&transposed(array)?, &[1]),
    }
}

/// Moves the elements of each dimension forwards by `places(dim, length)`, which is at most the length.
fn shifted(value: &Value, places: impl Fn(usize, usize) -> usize) -> Result<Value> {
    let shape = value.shape();
    let moves: Vec<_> = shape.iter().enumerate().map(|(dim, &length)| places(dim, length.max(1))).collect();
    select(value, shape, &|dim, k| if k >= moves[dim] { k - moves[dim] } else { k + shape[dim] - moves[dim] })
}

/// Shift elements round in a circle.
///
/// B = circshift(A, k)         along the first dimension that is not 1 long
/// B = circshift(A, k, dim)
/// B = circshift(A, [k1 k2 ...])
///
/// Example:
///     b = circshift(1:5, 2)
#[builtin]
fn circshift(args: &mut Args) -> Result<Value> {
    let (array, amounts) = (args.value("A")?, args.get::<Vec<f64>>("k")?);
    if amounts.is_empty() || amounts.iter().any(|amount| amount.fract() != 0.0) {
        return Err(args.error("InvalidShiftType", "k must be one or more whole numbers."));
    }
    let first = match (args.optional("dim")?, amounts.len()) {
        (Some(Dim(dim)), 1) => dim,
        (Some(_), _) => return Err(args.error("NonScalarShiftWithDim", "k must be one number when dim is given.")),
        (None, 1) => array.shape().first_non_singleton(),
        (None, _) => 0,
    };
    shifted(&array, |dim, length| {
        let amount = dim.checked_sub(first).and_then(|index| amounts.get(index));
        amount.map_or(0, |amount| amount.rem_euclid(length as f64) as usize)
    })
}

fn halves_swapped(args: &mut Args, half: fn(usize) -> usize) -> Result<Value> {
    let (array, only) = (args.value("X")?, args.optional::<Dim>("dim")?);
    shifted(&array, |dim, length| if only.is_none_or(|Dim(only)| only == dim) { half(length) } else { 0 })
}

/// Move the zero frequency to the centre.
///
/// Y = fftshift(X)         along every dimension
/// Y = fftshift(X, dim)
///
/// Example:
///     y = fftshift(1:5)
#[builtin]
fn fftshift(args: &mut Args) -> Result<Value> {
    halves_swapped(args, |length| length / 2)
}

/// Undo fftshift.
///
/// X = ifftshift(Y)         along every dimension
/// X = ifftshift(Y, dim)
///
/// Example:
///     x = ifftshift([4 5 1 2 3])
#[builtin]
fn ifftshift(args: &mut Args) -> Result<Value> {
    halves_swapped(args, |length| length.div_ceil(2))
}
