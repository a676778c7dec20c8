//! An image's blocks as columns.

use imgproc::geometry::block_columns;
use imgproc::{Border, pad};
use interp::prelude::*;
use value::memory::ensure_fits;

use crate::images::first_index;

/// Rearrange an image's blocks as columns.
///
/// B = im2col(A, [m n])               every m-by-n block that lies inside A, down and then across
/// B = im2col(A, [m n], 'distinct')   blocks side by side, the last ones padded with zeros
/// B = im2col(A, 'indexed', ...)      pads with the first index
///
/// Example:
///     B = im2col(magic(4), [2 2], 'distinct')
#[builtin]
fn im2col(args: &mut Args) -> Result<Value> {
    let image = args.plain("A")?;
    if !image.shape().is_matrix() {
        return Err(args.invalid("A", "two-dimensional", &image));
    }
    let fill = args.keyword(&[("indexed", first_index(image.class()))])?.unwrap_or(0.0);
    let block = args.get("[m n]")?;
    let is_distinct = args.keyword(&[("sliding", false), ("distinct", true)])?.unwrap_or(false);
    let fill = Value::from(fill).cast(image.class())?;
    let fill = if image.is_complex() { fill.complexified()? } else { fill };
    dispatch!(&image, plain(array) => columns_of(array, block, is_distinct, &fill), _ => unreachable!("the array is plain"))
}

fn columns_of<T: Plain>(image: &Array<T>, block: [usize; 2], is_distinct: bool, fill: &Value) -> Result<Value> {
    let size = [image.rows(), image.cols()];
    let count = |axis: usize| {
        if is_distinct { size[axis].div_ceil(block[axis]) } else { (size[axis] + 1).saturating_sub(block[axis]) }
    };
    ensure_fits::<T>(&Shape::new(&[block[0], block[1], count(0).max(1), count(1).max(1)]))?;
    if !is_distinct {
        return Ok(block_columns(image.view2(), block, [1, 1]).into());
    }
    let margins = [0, 1].map(|axis| [0, count(axis) * block[axis] - size[axis]]);
    let padded = Array::from(pad(image.view(), &margins, Border::ZERO, T::peek(fill).expect("the classes agree")[0]));
    Ok(block_columns(padded.view2(), block, block).into())
}
