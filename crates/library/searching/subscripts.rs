//! Converting between subscripts and linear indices.

use interp::prelude::*;
use value::kernel::{map, zip_owned};

fn take_size(args: &mut Args) -> Result<Vec<usize>> {
    let size: Vec<usize> = args.get("sz")?;
    if size.is_empty() { Err(args.error("InvalidSize", "sz must not be empty.")) } else { Ok(size) }
}

/// The length that subscript `position` of `count` runs over: the last spans all that remain.
fn extent(size: &[usize], position: usize, count: usize) -> f64 {
    size.iter().skip(position).take(if position + 1 < count { 1 } else { usize::MAX }).map(|&n| n as f64).product()
}

/// The linear indices of elements, from their subscripts.
///
/// k = sub2ind(sz, row, col, ...)
///
/// Example:
///     k = sub2ind([3 4], 2, 3)
#[builtin]
fn sub2ind(args: &mut Args) -> Result<Array<f64>> {
    let (size, count) = (take_size(args)?, args.len().max(1));
    let (mut indices, mut stride) = (Array::scalar(1.0), 1.0);
    for position in 0..count {
        let (subscripts, length) = (args.get::<Array<f64>>("row")?, extent(&size, position, count));
        if let Some(bad) = subscripts.iter().find(|&&k| !(k >= 1.0 && k <= length && k as i64 as f64 == k)) {
            let message = format!("Subscript {} must hold whole numbers from 1 to {length}, not {bad}.", position + 1);
            return Err(args.error("IndexOutOfRange", message));
        }
        if subscripts.shape() != indices.shape() && subscripts.len() != 1 && indices.len() != 1 {
            let message =
                format!("The subscripts must have one size, not {} and {}.", indices.shape(), subscripts.shape());
            return Err(args.error("SubscriptVectorSize", message));
        }
        indices = zip_owned(indices, subscripts, |index, k| index + (k - 1.0) * stride)?;
        stride *= length;
    }
    Ok(indices)
}

/// The subscripts of elements, from their linear indices.
///
/// [row, col, ...] = ind2sub(sz, k)    the last output spans all further dimensions
///
/// Example:
///     [row, col] = ind2sub([3 4], 8)
#[builtin]
fn ind2sub(args: &mut Args) -> Result<Values> {
    let (size, indices, count) = (take_size(args)?, args.get::<Array<f64>>("k")?, args.nargout.max(1));
    let (mut outputs, mut stride) = (Values::new(), 1.0);
    for position in 0..count {
        let length = extent(&size, position, count);
        let subscript = |index: f64| {
            let before = ((index - 1.0) / stride).floor();
            if position + 1 < count { before - (before / length).floor() * length + 1.0 } else { before + 1.0 }
        };
        outputs.push(map(&indices, subscript).into());
        stride *= length;
    }
    Ok(outputs)
}
