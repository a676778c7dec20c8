//! A block of neighbouring rows and columns. A loop over pixels takes one for each, so it has a short way of its own.

use std::ops::Range;

use crate::{Array, Plain, Shape, Value, dispatch};

/// The ranges count from 0. `None` unless the array is real and has all these elements.
#[inline]
pub fn window(source: &Value, rows: Range<usize>, cols: Range<usize>, page: usize) -> Option<Value> {
    fn copy<T: Plain>(array: &Array<T>, rows: Range<usize>, cols: Range<usize>) -> Option<Array<T>> {
        let height = array.rows();
        let columns = array.data().get(cols.start.checked_mul(height)?..cols.end.checked_mul(height)?)?;
        (rows.end <= height && !rows.is_empty()).then_some(())?;
        let mut data = Vec::with_capacity(rows.len() * cols.len());
        columns.chunks_exact(height).for_each(|column| data.extend_from_slice(&column[rows.clone()]));
        Some(Array::new(Shape::matrix(rows.len(), cols.len()), data))
    }
    let width = source.shape().cols();
    let skipped = page.checked_mul(width).filter(|_| cols.end <= width)?;
    let cols = cols.start.checked_add(skipped)?..cols.end.checked_add(skipped)?;
    dispatch!(source, real(array) => copy(array, rows, cols).map(Value::from), _ => None)
}
