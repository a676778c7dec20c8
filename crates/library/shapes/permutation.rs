//! Changing the order of dimensions.

use interp::prelude::*;

use super::selection::at_offsets;

/// Dimension `k` of the result is dimension `order[k]` of the value, counted from 0.
pub fn permuted(value: Value, order: &[usize]) -> Result<Value> {
    let shape = value.shape().clone();
    let result_shape = Shape::new(&order.iter().map(|&dim| shape.dim(dim)).collect::<Vec<_>>());
    let moving: Vec<_> = order.iter().copied().filter(|&dim| shape.dim(dim) != 1).collect();
    if moving.is_sorted() || value.is_empty() {
        return value.reshape(result_shape);
    }
    if shape.is_matrix() {
        return value.transpose()?.reshape(result_shape);
    }
    let offsets = |&dim: &usize| (0..shape.numel()).step_by(shape.around(dim)[0]).take(shape.dim(dim)).collect();
    at_offsets(&value, &moving.iter().map(offsets).collect::<Vec<_>>())?.reshape(result_shape)
}

fn take_order(args: &mut Args, array: &Value) -> Result<Vec<usize>> {
    let order: Vec<usize> = args.get("order")?;
    let count = order.len().max(array.shape().ndims());
    if !(1..=count).all(|dim| order.contains(&dim)) {
        return Err(args.error("invalidOrder", format!("order must hold each of the dimensions 1 to {count} once.")));
    }
    Ok(order.into_iter().map(|dim| dim - 1).collect())
}

/// Put the dimensions in another order.
///
/// B = permute(A, order)    dimension k of B is dimension order(k) of A
///
/// Example:
///     B = permute(ones(2, 3, 4), [3 1 2]);
#[builtin]
fn permute(args: &mut Args) -> Result<Value> {
    let array = args.value("A")?;
    let order = take_order(args, &array)?;
    permuted(array, &order)
}

/// Undo permute.
///
/// A = ipermute(B, order)
///
/// Example:
///     A = ipermute(ones(4, 2, 3), [3 1 2]);
#[builtin]
fn ipermute(args: &mut Args) -> Result<Value> {
    let array = args.value("B")?;
    let order = take_order(args, &array)?;
    let mut inverse = vec![0; order.len()];
    order.into_iter().enumerate().for_each(|(position, dim)| inverse[dim] = position);
    permuted(array, &inverse)
}

/// Remove the dimensions of length 1. A matrix stays as it is.
///
/// B = squeeze(A)
///
/// Example:
///     b = squeeze(ones(1, 1, 3))
#[builtin]
fn squeeze(args: &mut Args) -> Result<Value> {
    let array = args.value("A")?;
    if array.shape().is_matrix() {
        return Ok(array);
    }
    let lengths: Vec<_> = array.shape().iter().copied().filter(|&length| length != 1).collect();
    array.reshape(&lengths[..])
}
