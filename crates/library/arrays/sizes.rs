//! Asking for an array's size, and changing it.

use interp::prelude::*;

/// The length of each dimension.
///
/// sz = size(A)
/// [m, n, ...] = size(A)    the last output takes the product of the dimensions that remain
/// n = size(A, dim)         dim may be a list, or several arguments
///
/// Example:
///     [rows, columns, channels] = size(zeros(4, 5, 3))
#[builtin]
fn size(args: &mut Args) -> Result<Values> {
    let array = args.value("A")?;
    let (shape, nargout) = (array.shape(), args.nargout);
    if args.is_empty() && nargout > 1 {
        return Ok((0..nargout).map(|dim| shape.extent(dim, nargout).into()).collect());
    }
    let mut lengths = if args.is_empty() { shape.to_vec() } else { Vec::new() };
    while let Some(dims) = args.next_value() {
        for dim in args.convert::<Vec<usize>>("dim", &dims)? {
            lengths.push(shape.dim(dim.checked_sub(1).ok_or_else(|| args.invalid("dim", "1 or more", &dims))?));
        }
    }
    match nargout {
        0 | 1 => Ok([Value::row(lengths.into_iter().map(|length| length as f64))].into_iter().collect()),
        _ => Ok(lengths.into_iter().map(Value::from).collect()),
    }
}

/// The number of elements.
///
/// n = numel(A)
///
/// Example:
///     n = numel(zeros(4, 5, 3))
#[builtin]
fn numel(args: &mut Args) -> Result<usize> {
    Ok(args.value("A")?.numel())
}

/// The number of dimensions, which is at least 2.
///
/// n = ndims(A)
///
/// Example:
///     n = ndims(zeros(4, 5, 3))
#[builtin]
fn ndims(args: &mut Args) -> Result<usize> {
    Ok(args.value("A")?.shape().ndims())
}

/// The length of the longest dimension, or 0 for an empty array.
///
/// n = length(A)
///
/// Example:
///     n = length(zeros(4, 5))
#[builtin]
fn length(args: &mut Args) -> Result<usize> {
    let array = args.value("A")?;
    Ok(array.shape().iter().copied().max().filter(|_| !array.is_empty()).unwrap_or(0))
}

/// Give an array another size, keeping its elements in column order.
///
/// B = reshape(A, [m n ...])
/// B = reshape(A, m, n, ...)    one length may be [], which takes what is left
///
/// Example:
///     B = reshape(1:6, 2, [])
#[builtin]
fn reshape(args: &mut Args) -> Result<Value> {
    let array = args.value("A")?;
    if args.len() < 2 {
        let size = args.checked("the size", "a vector of two or more lengths", |size| size.numel() > 1)?;
        return array.reshape(&args.convert::<Vec<usize>>("the size", &size)?[..]);
    }
    let (mut lengths, mut open) = (Vec::with_capacity(args.len()), None);
    while let Some(length) = args.next_value() {
        if length.is_empty() && open.replace(lengths.len()).is_some() {
            bail!("MATLAB:getReshapeDims:unknownDim", "Only one length can be [].");
        }
        lengths.push(if length.is_empty() { 1 } else { args.convert("a length", &length)? });
    }
    if let Some(open) = open {
        let known = Shape::new(&lengths).numel();
        if !array.numel().is_multiple_of(known) {
            bail!(
                "MATLAB:getReshapeDims:notDivisible",
                "{} elements cannot be divided into groups of {known}.",
                array.numel()
            );
        }
        lengths[open] = array.numel().checked_div(known).unwrap_or(0);
    }
    array.reshape(&lengths[..])
}
