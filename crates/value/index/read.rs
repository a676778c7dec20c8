//! `A(...)`

use super::{Index, Positions, Selection};
use crate::memory::ensure_fits;
use crate::{Array, Class, Element, Result, Shape, Value, map_array};

pub fn read(source: &Value, indices: &[Index]) -> Result<Value> {
    let shape = source.shape();
    match indices {
        [] => return Ok(source.clone()),
        [index] if index.is_colon() => return Ok(source.clone().reshape(Shape::column(shape.numel()))?.narrowed()),
        _ => {}
    }
    let selection = Selection::new(shape, indices)?;
    selection.ensure_inside(shape)?;
    let result_shape = match indices {
        [index] => linear_result_shape(shape, index, selection.count()),
        _ => selection.shape(),
    };
    if indices.iter().all(Index::is_colon) {
        return source.clone().reshape(result_shape);
    }
    let result = map_array!(source, |array| select(array, &selection, result_shape)?,
        Value::Sparse(sparse) => sparse.select(&selection, &result_shape)?.into(),
        Value::Function(_) => source.gather(&selection.linear_indices(), result_shape)?,
    );
    Ok(result.narrowed())
}

/// The result takes the shape of the index, except that a vector indexed by a vector keeps its direction.
fn linear_result_shape(source: &Shape, index: &Index, count: usize) -> Shape {
    let own = match index {
        Index::Value(mask) if mask.class() == Class::Logical => match mask.shape() {
            shape if shape.is_scalar() => Shape::matrix(count, count),
            shape if *shape == Shape::EMPTY => Shape::EMPTY,
            shape if is_line(shape) => shape.with_dim(shape.first_non_singleton(), count),
            _ => Shape::column(count),
        },
        Index::Value(value) => value.shape().clone(),
        _ => Shape::row(count),
    };
    if is_line(source) && is_line(&own) { source.with_dim(source.first_non_singleton(), count) } else { own }
}

/// Whether exactly one dimension is not 1 long.
fn is_line(shape: &Shape) -> bool {
    shape.iter().filter(|&&length| length != 1).count() == 1
}

pub(super) fn select<T: Element>(array: &Array<T>, selection: &Selection, shape: Shape) -> Result<Array<T>> {
    let data = array.data();
    if let Some(index) = selection.single() {
        return Ok(Array::scalar(data[index].clone()));
    }
    ensure_fits::<T>(&shape)?;
    let mut result = Vec::with_capacity(shape.numel());
    let first = &selection.subscripts[0];
    selection.for_each_column(&mut |offset| match first.positions {
        Positions::Run { start, step: 1, len } => result.extend_from_slice(&data[offset + start..][..len]),
        Positions::Run { start, step, len } => {
            result.extend((0..len as isize).map(|k| data[(offset + start).wrapping_add_signed(k * step)].clone()));
        }
        Positions::List(ref rows) => result.extend(rows.iter().map(|row| data[offset + row].clone())),
    });
    Ok(Array::new(shape, result))
}
