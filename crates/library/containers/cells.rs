//! Making cell arrays.

use interp::prelude::*;
use value::index::{self, Index};

/// A cell array with [] in every cell.
///
/// C = cell(n), cell(m, n, ...) or cell([m n ...])
///
/// Example:
///     C = cell(2, 3)
#[builtin]
fn cell(args: &mut Args) -> Result<Array<Value>> {
    let shape = if args.is_empty() { Shape::EMPTY } else { args.shape()? };
    Array::filled(shape, Value::empty())
}

/// Put each element of an array into a cell of its own.
///
/// C = num2cell(A)
/// C = num2cell(A, dims)    keeps these dimensions whole inside each cell
///
/// Example:
///     rows = num2cell([1 2; 3 4], 2)
#[builtin]
fn num2cell(args: &mut Args) -> Result<Array<Value>> {
    let array = args.value("A")?;
    let Some(whole) = args.optional::<Vec<usize>>("dims")? else {
        return Array::from_fn(array.shape(), |index| array.element(index).narrowed());
    };
    if whole.contains(&0) {
        return Err(args.error("invalidDimension", "dims must be 1 or more."));
    }
    let is_whole = |dim: usize| whole.contains(&(dim + 1));
    let dims = 0..array.shape().ndims();
    let shape =
        Shape::new(&dims.clone().map(|dim| if is_whole(dim) { 1 } else { array.shape()[dim] }).collect::<Vec<_>>());
    let cells = (0..shape.numel()).map(|cell| {
        let position = |dim| Value::from(cell / shape.around(dim)[0] % shape.dim(dim) + 1).into();
        index::read(
            &array,
            &dims.clone().map(|dim| if is_whole(dim) { Index::Colon } else { position(dim) }).collect::<Vec<_>>(),
        )
    });
    Ok(Array::new(&shape, cells.collect::<Result<_>>()?))
}
