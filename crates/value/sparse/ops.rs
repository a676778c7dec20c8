//! Element-wise operators with a sparse operand.

use super::Sparse;
use crate::ops::{self, Arithmetic};
use crate::{Class, Result, Shape, Value};

pub(crate) fn arithmetic(op: Arithmetic, left: Value, right: Value) -> Result<Value> {
    let fills_in = matches!(op, Arithmetic::Add | Arithmetic::Subtract) && left.is_sparse() != right.is_sparse();
    let class = ops::result_class(left.class(), right.class(), op.symbol())?;
    if fills_in || class != Class::Double {
        return ops::arithmetic(op, left.full()?, right.full()?);
    }
    combine(&left, &right, &|a, b| ops::arithmetic(op, a, b))
}

/// Applies a dense operation and gives a sparse result. Where zeros stay zeros, only stored values are visited.
pub(crate) fn combine(left: &Value, right: &Value, op: &dyn Fn(Value, Value) -> Result<Value>) -> Result<Value> {
    let keeps_zero = |a: Value, b: Value| op(a, b).map(|result| result.as_f64() == Some(0.0));
    let zero = || Value::from(0.0);
    match (left, right) {
        (Value::Sparse(a), b) if b.is_scalar() && keeps_zero(zero(), b.clone().full()?)? => {
            Ok(a.with_values(op(a.values.clone(), b.clone().full()?)?).into())
        }
        (a, Value::Sparse(b)) if a.is_scalar() && keeps_zero(a.clone().full()?, zero())? => {
            Ok(b.with_values(op(a.clone().full()?, b.values.clone())?).into())
        }
        (Value::Sparse(a), Value::Sparse(b)) if a.shape == b.shape && keeps_zero(zero(), zero())? => {
            let mut union: Vec<_> = a.positions().chain(b.positions()).collect();
            union.sort_by_key(|&(row, col)| (col, row));
            union.dedup();
            let values = op(a.values_at(union.iter().copied())?, b.values_at(union.iter().copied())?)?;
            let entries = union.into_iter().enumerate().map(|(index, (row, col))| (row, col, index));
            Sparse::from_entries(&a.shape, entries.collect(), &values).map(Value::from)
        }
        (Value::Sparse(a), dense) if scales(a, dense, &|x| op(zero(), x))? => {
            Ok(a.with_values(op(a.values.clone(), expanded_at(dense, a)?)?).into())
        }
        (dense, Value::Sparse(b)) if scales(b, dense, &|x| op(x, zero()))? => {
            Ok(b.with_values(op(expanded_at(dense, b)?, b.values.clone())?).into())
        }
        _ => Sparse::from_value(&op(left.clone().full()?, right.clone().full()?)?).map(Value::from),
    }
}

/// Whether a dense operand expands to the matrix and leaves all its zeros zero.
fn scales(sparse: &Sparse, dense: &Value, with_zero: &dyn Fn(Value) -> Result<Value>) -> Result<bool> {
    let fits = !dense.is_sparse() && sparse.shape.expanded_with(dense.shape()).as_ref() == Some(&sparse.shape);
    Ok(fits && super::nonzero_indices(&with_zero(dense.clone())?).is_empty())
}

/// The elements of a dense operand that meet the stored values.
fn expanded_at(dense: &Value, sparse: &Sparse) -> Result<Value> {
    let (rows, cols) = (dense.shape().rows(), dense.shape().cols());
    let indices: Vec<_> = sparse.positions().map(|(row, col)| row % rows + col % cols * rows).collect();
    dense.gather(&indices, Shape::column(indices.len()))
}
