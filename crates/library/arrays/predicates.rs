//! Tests of what kind of value something is.

use interp::prelude::*;
use value::equal::{Nans, equal};

/// Test whether a value is of a floating-point or integer class.
///
/// tf = isnumeric(A)
///
/// Example:
///     tf = isnumeric(uint8(7))
#[builtin]
fn isnumeric(args: &mut Args) -> Result<bool> {
    Ok(args.value("A")?.class().is_numeric())
}

/// Test whether a value is double or single.
///
/// tf = isfloat(A)
///
/// Example:
///     tf = isfloat(single(7))
#[builtin]
fn isfloat(args: &mut Args) -> Result<bool> {
    Ok(args.value("A")?.class().is_float())
}

/// Test whether a value is of an integer class.
///
/// tf = isinteger(A)
///
/// Example:
///     tf = isinteger(uint8(7))
#[builtin]
fn isinteger(args: &mut Args) -> Result<bool> {
    Ok(args.value("A")?.class().is_integer())
}

/// Test whether a value is logical.
///
/// tf = islogical(A)
///
/// Example:
///     tf = islogical(3 > 2)
#[builtin]
fn islogical(args: &mut Args) -> Result<bool> {
    Ok(args.value("A")?.class() == Class::Logical)
}

/// Test whether a value is a character array.
///
/// tf = ischar(A)
///
/// Example:
///     tf = ischar('text')
#[builtin]
fn ischar(args: &mut Args) -> Result<bool> {
    Ok(args.value("A")?.class() == Class::Char)
}

/// Test whether a value is a string array.
///
/// tf = isstring(A)
///
/// Example:
///     tf = isstring("text")
#[builtin]
fn isstring(args: &mut Args) -> Result<bool> {
    Ok(args.value("A")?.class() == Class::String)
}

/// Test whether a value is a cell array.
///
/// tf = iscell(A)
///
/// Example:
///     tf = iscell({1, 2})
#[builtin]
fn iscell(args: &mut Args) -> Result<bool> {
    Ok(args.value("A")?.class() == Class::Cell)
}

/// Test whether a value is a struct array.
///
/// tf = isstruct(A)
///
/// Example:
///     tf = isstruct(struct('a', 1))
#[builtin]
fn isstruct(args: &mut Args) -> Result<bool> {
    Ok(args.value("A")?.class() == Class::Struct)
}

/// Test whether a value is a cell array that holds only character arrays.
///
/// tf = iscellstr(A)
///
/// Example:
///     tf = iscellstr({'a', 'b'})
#[builtin]
fn iscellstr(args: &mut Args) -> Result<bool> {
    Ok(args.value("A")?.is_cellstr())
}

/// Test whether a value is a string array with one element.
///
/// tf = isStringScalar(A)
///
/// Example:
///     tf = isStringScalar("text")
#[builtin(name = "isStringScalar")]
fn is_string_scalar(args: &mut Args) -> Result<bool> {
    Ok(matches!(args.value("A")?, Value::String(texts) if texts.len() == 1))
}

/// Test whether a value holds numbers with no imaginary part.
///
/// tf = isreal(A)
///
/// Example:
///     tf = isreal(2 + 3i)
#[builtin]
fn isreal(args: &mut Args) -> Result<bool> {
    args.value("A").map(|value| value.class().is_plain() && !value.is_complex())
}

/// Test whether a value has no elements.
///
/// tf = isempty(A)
///
/// Example:
///     tf = isempty(zeros(0, 3))
#[builtin]
fn isempty(args: &mut Args) -> Result<bool> {
    Ok(args.value("A")?.is_empty())
}

/// Test whether a value is 1-by-1.
///
/// tf = isscalar(A)
///
/// Example:
///     tf = isscalar(7)
#[builtin]
fn isscalar(args: &mut Args) -> Result<bool> {
    Ok(args.value("A")?.is_scalar())
}

/// Test whether a value is one row or one column.
///
/// tf = isvector(A)
///
/// Example:
///     tf = isvector(1:3)
#[builtin]
fn isvector(args: &mut Args) -> Result<bool> {
    Ok(args.value("A")?.shape().is_vector())
}

/// Test whether a value is one row.
///
/// tf = isrow(A)
///
/// Example:
///     tf = isrow(1:3)
#[builtin]
fn isrow(args: &mut Args) -> Result<bool> {
    Ok(args.value("A")?.shape().is_row())
}

/// Test whether a value is one column.
///
/// tf = iscolumn(A)
///
/// Example:
///     tf = iscolumn([1; 2])
#[builtin]
fn iscolumn(args: &mut Args) -> Result<bool> {
    Ok(args.value("A")?.shape().is_column())
}

/// Test whether a value has just two dimensions.
///
/// tf = ismatrix(A)
///
/// Example:
///     tf = ismatrix(ones(2, 2, 2))
#[builtin]
fn ismatrix(args: &mut Args) -> Result<bool> {
    Ok(args.value("A")?.shape().is_matrix())
}

/// Test whether values have the same size and contents, whatever their classes.
///
/// tf = isequal(A, B, ...)    NaN equals nothing
///
/// Example:
///     tf = isequal(uint8([1 2]), [1 2])
#[builtin]
fn isequal(args: &mut Args) -> Result<bool> {
    all_equal(args, Nans::Differ)
}

/// Like isequal, but NaN equals NaN.
///
/// tf = isequaln(A, B, ...)
///
/// Example:
///     tf = isequaln([1 NaN], [1 NaN])
#[builtin(alias = "isequalwithequalnans")]
fn isequaln(args: &mut Args) -> Result<bool> {
    all_equal(args, Nans::Match)
}

fn all_equal(args: &mut Args, nans: Nans) -> Result<bool> {
    let (first, second) = (args.value("A")?, args.value("B")?);
    Ok([second].into_iter().chain(args.rest()).all(|other| equal(&first, &other, nans)))
}
