//! Tiling and stretching.

use interp::prelude::*;
use value::memory::ensure_fits;
use value::ops::{self, Arithmetic};

use super::selection::select;
use crate::elementary::lifting::numbers;

/// Tile copies of an array.
///
/// B = repmat(A, n)             n-by-n copies
/// B = repmat(A, m, n, ...)     or [m n ...]
///
/// Example:
///     B = repmat([1 2], 2, 3)
#[builtin]
fn repmat(args: &mut Args) -> Result<Value> {
    let array = args.value("A")?;
    if args.is_empty() {
        args.value("n")?;
    }
    let copies = if args.len() == 2 && args.iter().any(|size| size.numel() > 1) {
        // The old form repmat(A, m, [n p]).
        let sizes = [args.get::<Vec<f64>>("m")?, args.get("n")?].concat();
        interp::builtin::shape_from(&[Value::row(sizes)])?
    } else {
        args.shape()?
    };
    tiled(&array, &copies)
}

pub fn tiled(array: &Value, copies: &Shape) -> Result<Value> {
    if array.is_scalar() {
        dispatch!(array, plain(array) => return Array::filled(copies, array[0]).map(Value::from), _ => {});
    }
    let shape = array.shape();
    let lengths = (0..shape.ndims().max(copies.ndims())).map(|dim| shape.dim(dim).saturating_mul(copies.dim(dim)));
    select(array, &Shape::new(&lengths.collect::<Vec<_>>()), &|dim, k| k % shape.dim(dim))
}

/// Repeat each element.
///
/// u = repelem(v, n)             n is a count, or one for each element of the vector
/// B = repelem(A, r1, r2, ...)   the same for each dimension
///
/// Example:
///     B = repelem([1 2; 3 4], 2, 2)
#[builtin]
fn repelem(args: &mut Args) -> Result<Value> {
    let array = args.value("A")?;
    let mut counts = vec![args.get::<Vec<usize>>("n")?];
    while !args.is_empty() {
        counts.push(args.get("n")?);
    }
    if counts.len() == 1 {
        if !array.shape().is_vector() {
            return Err(args.invalid("A", "a vector when one count is given", &array));
        }
        counts.insert(usize::from(!array.shape().is_row()), vec![1]);
    }
    counts.resize(counts.len().max(array.shape().ndims()), vec![1]);
    let mut sources = Vec::new();
    for (dim, counts) in counts.iter().enumerate() {
        let length = array.shape().dim(dim);
        if counts.len() != 1 && counts.len() != length {
            let message = format!("Dimension {} needs one count or {length}, not {}.", dim + 1, counts.len());
            return Err(args.error("nonMatchingReplications", message));
        }
        let repeats = || (0..length).zip(counts.iter().cycle());
        ensure_fits::<usize>(&Shape::row(repeats().fold(0, |total, (_, &count)| count.saturating_add(total))))?;
        sources.push(repeats().flat_map(|(k, &count)| std::iter::repeat_n(k, count)).collect::<Vec<_>>());
    }
    select(&array, &Shape::new(&sources.iter().map(Vec::len).collect::<Vec<_>>()), &|dim, k| sources[dim][k])
}

/// The Kronecker product: a copy of B scaled by each element of A.
///
/// K = kron(A, B)
///
/// Example:
///     K = kron([1 2; 3 4], ones(2))
#[builtin]
fn kron(args: &mut Args) -> Result<Value> {
    let (a, b) = (numbers(args, "A")?, numbers(args, "B")?);
    let (&[a_rows, a_cols], &[b_rows, b_cols]) = (&**a.shape(), &**b.shape()) else {
        return Err(args.error("TwoDInput", "A and B must be two-dimensional."));
    };
    let size = [a_rows.saturating_mul(b_rows), a_cols.saturating_mul(b_cols)];
    if !a.is_sparse() && !b.is_sparse() {
        return outer_product(a.reshape([1, a_rows, 1, a_cols])?, b.reshape([b_rows, 1, b_cols, 1])?)?.reshape(size);
    }
    let (a, b) = (value::Sparse::from_value(&a)?, value::Sparse::from_value(&b)?);
    let values = outer_product(a.values().clone().transpose()?, b.values().clone())?;
    let block = |(row, col)| b.positions().map(move |(down, across)| (row * b_rows + down, col * b_cols + across));
    let (rows, cols): (Vec<_>, Vec<_>) = a.positions().flat_map(block).unzip();
    value::Sparse::from_triplets(size, &rows, &cols, &values).map(Value::from)
}

/// Unlike `.*`, this lets an integer array meet a double one, and keeps two logical arrays logical.
fn outer_product(a: Value, b: Value) -> Result<Value> {
    let class = ops::result_class(a.class(), b.class(), "kron")?;
    if a.class() == Class::Logical && b.class() == Class::Logical {
        ops::logic(ops::Logic::And, a, b)
    } else if class.is_integer() && a.class() != b.class() {
        ops::arithmetic(Arithmetic::Multiply, a.cast(Class::Double)?, b.cast(Class::Double)?)?.cast(class)
    } else {
        ops::arithmetic(Arithmetic::Multiply, a, b)
    }
}
