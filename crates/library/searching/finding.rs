//! The nonzero elements of an array.

use interp::prelude::*;
use value::ops::{self, Comparison};

use crate::elementary::lifting::numbers;

/// The linear indices of at most `limit` nonzero elements, taken from the start or from the end.
fn nonzero_indices(array: &Value, limit: usize, from_end: bool) -> Result<Vec<usize>> {
    let mut indices = match array {
        Value::Sparse(sparse) => sparse.linear_indices(),
        Value::Logical(mask) => set_indices(mask.data(), if from_end { usize::MAX } else { limit }),
        _ => return nonzero_indices(&ops::compare(Comparison::NotEqual, array, &0.0.into())?, limit, from_end),
    };
    if from_end {
        indices.drain(..indices.len().saturating_sub(limit));
    }
    indices.truncate(limit);
    Ok(indices)
}

/// May go a little past `limit`.
fn set_indices(mask: &[bool], limit: usize) -> Vec<usize> {
    const BLOCK: usize = 64;
    let mut indices = Vec::new();
    for (block, start) in mask.chunks(BLOCK).zip((0..).step_by(BLOCK)) {
        if block.iter().fold(0, |any, &set| any | u8::from(set)) == 0 {
            continue;
        }
        // Each index is written, and kept only if it is set: a branch would be mispredicted.
        let (mut found, mut count) = ([0; BLOCK], 0);
        for (index, &set) in (start..).zip(block) {
            found[count % BLOCK] = index;
            count += usize::from(set);
        }
        indices.extend_from_slice(&found[..count]);
        if indices.len() >= limit {
            break;
        }
    }
    indices
}

/// The positions of the nonzero elements.
///
/// k = find(X)                  linear indices
/// k = find(X, n)               the first n at most
/// k = find(X, n, 'last')
/// [row, col, v] = find(...)    subscripts, and the values
///
/// Example:
///     [row, col] = find([0 5; 7 0])
#[builtin]
fn find(args: &mut Args) -> Result<Values> {
    let array = numbers(args, "X")?;
    let is_unlimited = args.next_if(|limit| limit.as_f64() == Some(f64::INFINITY)).is_some();
    let limit = if is_unlimited { None } else { args.optional::<Count>("n")? };
    let from_end = args.keyword(&[("first", false), ("last", true)])?.unwrap_or(false);
    let indices = nonzero_indices(&array, limit.map_or(usize::MAX, |Count(limit)| limit), from_end)?;
    let shape = match **array.shape() {
        [0, 0] | [1, 1] if indices.is_empty() => Shape::EMPTY,
        [1, _] => Shape::row(indices.len()),
        _ => Shape::column(indices.len()),
    };
    if args.nargout < 2 {
        // Collecting reuses the indices' memory.
        let positions = indices.into_iter().map(|index| (index + 1) as f64).collect();
        return Ok(Values::from_iter([Array::new(shape, positions).into()]));
    }
    let rows = array.shape().rows();
    let (down, across): (Vec<_>, Vec<_>) =
        indices.iter().map(|k| ((k % rows + 1) as f64, (k / rows + 1) as f64)).unzip();
    let mut outputs = Values::from_iter([down, across].map(|subscripts| Array::new(&shape, subscripts).into()));
    if args.nargout > 2 {
        outputs.push(array.gather(&indices, shape)?.full()?);
    }
    Ok(outputs)
}

/// The nonzero elements, as a full column.
///
/// v = nonzeros(A)
///
/// Example:
///     v = nonzeros([0 5; 7 0])
#[builtin]
fn nonzeros(args: &mut Args) -> Result<Value> {
    match numbers(args, "A")? {
        Value::Sparse(sparse) => Ok(sparse.values().clone()),
        dense => {
            let indices = nonzero_indices(&dense, usize::MAX, false)?;
            dense.gather(&indices, Shape::column(indices.len()))
        }
    }
}
