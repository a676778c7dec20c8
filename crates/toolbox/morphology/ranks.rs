//! Filters that rank or count the values in each neighbourhood.

use imgproc::rank::{local_deviation, local_entropy, local_mode, order_filter, order_with_offsets};
use imgproc::{Border, Progress};
use interp::prelude::*;

use super::arguments::ShapeArgs;
use crate::images::{ensure_window_fits, first_index, watch_image};
use crate::progress::with_progress;

const TASK: &str = "Filtering";

const PADDINGS: &[Keyword<Border>] =
    &[("symmetric", Border::Symmetric), ("replicate", Border::Replicate), ("zeros", Border::ZERO)];

/// Filter an image with the median of each neighbourhood.
///
/// J = medfilt2(I)                 3-by-3, padded with zeros
/// J = medfilt2(I, [m n], pad)     pad is 'zeros', 'symmetric' or 'indexed'
///
/// An even window gives the mean of its two middle values, without the fraction if I is of an integer class.
///
/// Example:
///     J = medfilt2(imread('pout.tif'), [5 5]);
#[builtin]
fn medfilt2(args: &mut Args) -> Result<Value> {
    let image = args.plane("I")?;
    let indexed = Border::Constant(first_index(image.class()));
    let paddings = [("zeros", Border::ZERO), ("symmetric", Border::Symmetric), ("indexed", indexed)];
    let leading = args.keyword(&paddings)?;
    let [rows, cols] = args.optional("[m n]")?.unwrap_or([3, 3]);
    // The older toolbox also took a size of block, which only bounded its memory.
    args.next_if(|block| block.class().is_numeric() && block.numel() == 2);
    let border = args.keyword(&paddings)?.or(leading).unwrap_or(Border::ZERO);
    let domain = window(&image, &[rows, cols])?;
    let upper = ranked(args, &image, &domain, domain.len() / 2, border)?;
    if domain.len() % 2 == 1 {
        return Ok(upper);
    }
    let (lower, upper) =
        (ranked(args, &image, &domain, domain.len() / 2 - 1, border)?.to_real::<f64>()?, upper.to_real::<f64>()?);
    let is_whole = !image.class().is_float();
    let mean = |a: f64, b: f64| if is_whole { a.midpoint(b).trunc() } else { a.midpoint(b) };
    Value::from(Array::from_fn(image.shape(), |index| mean(lower[index], upper[index]))?).cast(image.class())
}

/// Filter a volume with the median of each neighbourhood.
///
/// B = medfilt3(A)                 3-by-3-by-3, mirrored at the border
/// B = medfilt3(A, [m n p], pad)   odd sizes; pad is 'symmetric', 'replicate' or 'zeros'
///
/// Example:
///     B = medfilt3(rand(8, 8, 8));
#[builtin]
fn medfilt3(args: &mut Args) -> Result<Value> {
    let (volume, domain, border) = volume_and_odd_window(args, |_| 3)?;
    ranked(args, &volume, &domain, domain.len() / 2, border)
}

/// Filter an image or a volume with the commonest value of each neighbourhood.
///
/// B = modefilt(A)                 3 pixels each way, mirrored at the border
/// B = modefilt(A, size, pad)      odd sizes; pad is 'symmetric', 'replicate' or 'zeros'
///
/// Of equally common values the centre's wins, or else the smallest.
///
/// Example:
///     B = modefilt(uint8([1 1 9; 1 5 9; 1 7 8]))
#[builtin]
fn modefilt(args: &mut Args) -> Result<Value> {
    let (image, domain, border) = volume_and_odd_window(args, Shape::ndims)?;
    let (values, size) = (image.to_real()?, domain.view3().dim().into());
    let modes = with_progress(args.interp, TASK, |progress| local_mode(values.view3(), size, border, progress))?;
    Value::from(modes).cast(image.class())
}

/// Filter an image with the value of a given rank in each neighbourhood.
///
/// B = ordfilt2(A, order, domain)      order 1 is the smallest value under the nonzero elements of domain
/// B = ordfilt2(A, order, domain, S)   adds S, of the size of domain, to the values first; B is double
/// B = ordfilt2(..., pad)              pad is 'zeros', 'ones' or 'symmetric'
///
/// Example:
///     B = ordfilt2(magic(4), 9, ones(3))
#[builtin]
fn ordfilt2(args: &mut Args) -> Result<Value> {
    let image = args.plane("A")?;
    let Count(order) = args.get("order")?;
    let domain = args.binary_plane("domain")?;
    let offsets = args.optional::<Array<f64>>("S")?;
    let paddings = [("zeros", Border::ZERO), ("ones", Border::Constant(1.0)), ("symmetric", Border::Symmetric)];
    let border = args.keyword(&paddings)?.unwrap_or(Border::ZERO);
    let count = domain.iter().filter(|&&is_member| is_member).count();
    if order > count {
        return Err(
            args.error("orderNotValid", format!("order is {order}, but domain has only {count} nonzero elements."))
        );
    }
    let Some(offsets) = offsets else { return ranked(args, &image, &domain, order - 1, border) };
    args.require_same_size(("S", offsets.shape()), ("domain", domain.shape()))?;
    let offsets: Vec<_> =
        offsets.iter().zip(&domain).filter(|(_, is_member)| **is_member).map(|(&offset, _)| offset).collect();
    let values = image.to_real()?;
    let filter = |progress: &mut Progress| {
        order_with_offsets(values.view3(), domain.view3(), &offsets, order - 1, border, progress)
    };
    with_progress(args.interp, TASK, filter).map(Value::from)
}

/// The standard deviation of each neighbourhood.
///
/// J = stdfilt(I)          3-by-3, mirrored at the border; J is double
/// J = stdfilt(I, nhood)   nhood is zeros and ones, of odd size
///
/// Example:
///     J = stdfilt(imread('pout.tif'));
#[builtin]
fn stdfilt(args: &mut Args) -> Result<Array<f64>> {
    let (image, domain) = image_and_neighborhood(args, 3)?;
    let values = image.to_real()?;
    let filter = |progress: &mut Progress| local_deviation(values.view3(), domain.view3(), Border::Symmetric, progress);
    Ok(Array::from(with_progress(args.interp, TASK, filter)?).reshaped(image.shape()))
}

/// The entropy of each neighbourhood, in bits, over 256 levels.
///
/// J = entropyfilt(I)          9-by-9, mirrored at the border; J is double
/// J = entropyfilt(I, nhood)   nhood is zeros and ones, of odd size
///
/// Example:
///     J = entropyfilt(imread('pout.tif'));
#[builtin]
fn entropyfilt(args: &mut Args) -> Result<Array<f64>> {
    let (image, domain) = image_and_neighborhood(args, 9)?;
    let levels = args.interp.call_one("im2uint8", [image])?.to_real()?;
    let filter = |progress: &mut Progress| local_entropy(levels.view3(), domain.view3(), Border::Symmetric, progress);
    Ok(Array::from(with_progress(args.interp, TASK, filter)?).reshaped(levels.shape()))
}

fn ranked(args: &mut Args, image: &Value, domain: &Array<bool>, rank: usize, border: Border) -> Result<Value> {
    watch_image!(args.interp, TASK, *image, |array, progress| {
        order_filter(array.view3(), domain.view3(), rank, border, progress)
    })
}

/// A full window, if the padded columns that it needs fit in memory.
fn window(image: &Value, size: &[usize]) -> Result<Array<bool>> {
    ensure_window_fits(image, size)?;
    Array::filled(size, true)
}

fn volume_and_odd_window(args: &mut Args, axes: fn(&Shape) -> usize) -> Result<(Value, Array<bool>, Border)> {
    let image = args.image("A")?;
    if image.shape().ndims() > 3 {
        return Err(args.invalid("A", "an image or a volume", &image));
    }
    let axes = axes(image.shape());
    let size = args.optional("The window's size")?.unwrap_or(vec![3; axes]);
    if size.len() != axes || size.iter().any(|side: &usize| side.is_multiple_of(2)) {
        return Err(args.error("invalidSize", format!("The window's size must be {axes} odd numbers.")));
    }
    let domain = window(&image, &size)?;
    Ok((image, domain, args.keyword(PADDINGS)?.unwrap_or(Border::Symmetric)))
}

fn image_and_neighborhood(args: &mut Args, side: usize) -> Result<(Value, Array<bool>)> {
    let image = args.image("I")?;
    let domain = args.optional("nhood")?.map_or_else(|| Array::filled([side, side], true), Ok)?;
    if domain.shape().iter().any(|side| side % 2 == 0) || !domain.data().contains(&true) {
        return Err(args.error("invalidSize", "nhood must have an odd size in every dimension, and a nonzero element."));
    }
    if domain.shape().ndims() > 2 && domain.shape().ndims().max(image.shape().ndims()) > 3 {
        return Err(
            args.error("tooManyDimensions", "Beyond three dimensions, only a two-dimensional nhood is supported.")
        );
    }
    Ok((image, domain))
}
