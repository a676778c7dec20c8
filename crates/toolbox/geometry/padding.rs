//! Adding margins to an array.

use imgproc::{Border, pad};
use interp::prelude::*;
use value::memory::ensure_fits;

use crate::images::BORDERS;

/// Add margins to an array.
///
/// B = padarray(A, padsize)           padsize(k) zeros at both ends of dimension k
/// B = padarray(A, padsize, value)    or 'replicate', 'symmetric' or 'circular'
/// B = padarray(..., direction)       'pre', 'post' or 'both'
///
/// Example:
///     B = padarray([1 2; 3 4], [1 2], 'replicate', 'post')
#[builtin]
fn padarray(args: &mut Args) -> Result<Value> {
    let mut image = args.plain("A")?;
    let sizes: Vec<usize> = args.get("padsize")?;
    let [before, after] = args.flag(&[("both", [1, 1]), ("pre", [1, 0]), ("post", [0, 1])]).unwrap_or([1, 1]);
    let border = args.keyword(BORDERS)?.unwrap_or(Border::ZERO);
    let mut fill = Value::from(0.0);
    if border == Border::ZERO && !args.is_empty() {
        fill = args.checked("value", "one number", |fill| fill.is_scalar() && fill.class().is_plain())?.full()?;
    }
    if image.is_complex() || fill.is_complex() {
        (image, fill) = (image.complexified()?, fill.complexified()?);
    }
    let fill = fill.cast(image.class())?;
    let axes = 0..sizes.len().max(image.shape().ndims());
    let margins: Vec<_> =
        axes.map(|axis| sizes.get(axis).map_or([0, 0], |size| [before * size, after * size])).collect();
    let length = |(axis, [before, after]): (usize, &[usize; 2])| {
        image.shape().dim(axis).saturating_add(*before).saturating_add(*after).max(1)
    };
    // An empty result is checked as if it had one element along its empty axes, so that no length can overflow.
    let shape = Shape::new(&margins.iter().enumerate().map(length).collect::<Vec<_>>());
    dispatch!(&image, plain(array) => padded(array, &shape, &margins, border, &fill), _ => unreachable!("the array is plain"))
}

fn padded<T: Plain>(
    array: &Array<T>,
    shape: &Shape,
    margins: &[[usize; 2]],
    border: Border,
    fill: &Value,
) -> Result<Value> {
    ensure_fits::<T>(shape)?;
    Ok(pad(array.view(), margins, border, T::peek(fill).expect("the value has the array's class")[0]).into())
}
