//! Arrays filled with one value.

use interp::prelude::*;
use value::Sparse;

use super::prototype::Prototype;

/// An array of zeros.
///
/// Z = zeros(n)              n-by-n
/// Z = zeros(m, n, ...)      or zeros([m n ...])
/// Z = zeros(..., class)     such as 'uint8'
/// Z = zeros(..., 'like', P)
///
/// Example:
///     Z = zeros(2, 3, 'uint8')
#[builtin]
fn zeros(args: &mut Args) -> Result<Value> {
    filled(args, 0.0.into())
}

/// An array of ones.
///
/// A = ones(n)              n-by-n
/// A = ones(m, n, ...)      or ones([m n ...])
/// A = ones(..., class)     such as 'single'
/// A = ones(..., 'like', P)
///
/// Example:
///     box = ones(3) / 9
#[builtin]
fn ones(args: &mut Args) -> Result<Value> {
    filled(args, 1.0.into())
}

/// A logical array that is true throughout.
///
/// T = true, true(n), true(m, n, ...) or true([m n ...])
/// T = true(..., 'like', P)
///
/// Example:
///     T = true(2, 3)
#[builtin(name = "true")]
fn all_true(args: &mut Args) -> Result<Value> {
    filled(args, true.into())
}

/// A logical array that is false throughout.
///
/// F = false, false(n), false(m, n, ...) or false([m n ...])
/// F = false(..., 'like', P)
///
/// Example:
///     F = false(2, 3)
#[builtin(name = "false")]
fn all_false(args: &mut Args) -> Result<Value> {
    filled(args, false.into())
}

fn filled(args: &mut Args, element: Value) -> Result<Value> {
    let shape = args.shape()?;
    let element = match args.len() {
        0 => element,
        1 if element.class() == Class::Logical => {
            return Err(args.error("like", "A size can be followed only by 'like', P."));
        }
        _ => Prototype::take_plain(args, element.class())?.imitate(element)?,
    };
    dispatch!(&element,
        plain(scalar) => Array::filled(shape, scalar[0]).map(Value::from),
        _ if element.as_f64() == Some(0.0) => element.zeros_like(shape),
        _ => Sparse::from_value(&Value::from(Array::filled(shape, 1.0)?).cast(element.class())?).map(Value::from),
    )
}
