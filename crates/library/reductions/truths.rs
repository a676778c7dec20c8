//! Tests and counts of nonzero elements.

use interp::prelude::*;
use value::kernel::map;
use value::ops::{self, Comparison};

use super::fold::fold;
use super::lanes::{Along, Reduction};
use super::sums::{nan_replaced, summed};
use crate::elementary::lifting::{numbers, sparse_if};

/// A logical array, sparse if the value is. NaN is not zero.
fn nonzero(value: Value) -> Result<Value> {
    if value.class() == Class::Logical { Ok(value) } else { ops::compare(Comparison::NotEqual, &value, &0.0.into()) }
}

fn test_lanes(mask: Value, along: &Along, needs_all: bool) -> Result<Value> {
    if mask.is_sparse() {
        let shape = mask.shape();
        let length: usize = (0..2).filter(|&dim| along.includes(dim, shape)).map(|dim| shape[dim]).product();
        let needed = if needs_all { length as f64 } else { 1.0 };
        return sparse_if(true, map(&summed(mask, along)?.to_real::<f64>()?, |count| count >= needed).into());
    }
    let Reduction { value, lanes, shape } = Reduction::new(mask, along)?;
    let mask = value.to_real::<bool>()?;
    if shape.is_scalar() {
        let has_exception =
            |block: &[bool]| block.iter().fold(0, |found, &set| found | u8::from(set != needs_all)) != 0;
        return Ok((mask.data().chunks(1024).any(has_exception) != needs_all).into());
    }
    // As bytes, which vectorise where truth values do not.
    let bytes = match needs_all {
        true => fold(mask.data(), lanes, &shape, 1, u8::from, |a, b| a & b)?,
        false => fold(mask.data(), lanes, &shape, 0, u8::from, |a, b| a | b)?,
    };
    Ok(map(&bytes, |byte| byte != 0).into())
}

/// Whether any element is nonzero. NaN is passed over.
///
/// tf = any(A)         along the first dimension that is not 1 long
/// tf = any(A, dim)    or a list of dimensions, or 'all'
///
/// Example:
///     tf = any([0 0; 0 1])
#[builtin]
fn any(args: &mut Args) -> Result<Value> {
    let array = numbers(args, "A")?;
    let array = if array.has_nan() { nan_replaced(array, 0.0) } else { array };
    test_lanes(nonzero(array)?, &Along::take(args)?, false)
}

/// Whether every element is nonzero.
///
/// tf = all(A)         along the first dimension that is not 1 long
/// tf = all(A, dim)    or a list of dimensions, or 'all'
///
/// Example:
///     tf = all([1 1; 0 1])
#[builtin]
fn all(args: &mut Args) -> Result<Value> {
    test_lanes(nonzero(numbers(args, "A")?)?, &Along::take(args)?, true)
}

/// The number of nonzero elements.
///
/// n = nnz(A)
///
/// Example:
///     n = nnz([1 0 2])
#[builtin]
fn nnz(args: &mut Args) -> Result<Value> {
    match numbers(args, "A")? {
        Value::Sparse(sparse) => Ok(sparse.nnz().into()),
        dense => summed(nonzero(dense)?, &Along::All),
    }
}
