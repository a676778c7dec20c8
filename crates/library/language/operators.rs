//! The operators as functions. The matrix operators are with the linear algebra.

use interp::prelude::*;
use syntax::ast::{BinaryOp, UnaryOp};
use value::Range;
use value::ops::{self, Logic};

fn binary(args: &mut Args, op: BinaryOp) -> Result<Value> {
    Interpreter::elementwise(op, args.value("A")?, args.value("B")?)
}

fn unary(args: &mut Args, op: UnaryOp) -> Result<Value> {
    Interpreter::unary_builtin(op, args.value("A")?)
}

/// Add element by element.
///
/// C = plus(A, B)    the same as A + B
///
/// Example:
///     C = plus([1 2], 10)
#[builtin]
fn plus(args: &mut Args) -> Result<Value> {
    binary(args, BinaryOp::Add)
}

/// Subtract element by element.
///
/// C = minus(A, B)    the same as A - B
///
/// Example:
///     C = minus([1 2], 10)
#[builtin]
fn minus(args: &mut Args) -> Result<Value> {
    binary(args, BinaryOp::Subtract)
}

/// Multiply element by element.
///
/// C = times(A, B)    the same as A .* B
///
/// Example:
///     C = times([1 2], [3 4])
#[builtin]
fn times(args: &mut Args) -> Result<Value> {
    binary(args, BinaryOp::Multiply)
}

/// Divide element by element.
///
/// C = rdivide(A, B)    the same as A ./ B
///
/// Example:
///     C = rdivide([2 6], 2)
#[builtin]
fn rdivide(args: &mut Args) -> Result<Value> {
    binary(args, BinaryOp::Divide)
}

/// Divide element by element, the second by the first.
///
/// C = ldivide(A, B)    the same as A .\ B
///
/// Example:
///     C = ldivide(2, [2 6])
#[builtin]
fn ldivide(args: &mut Args) -> Result<Value> {
    binary(args, BinaryOp::LeftDivide)
}

/// Raise each element to a power.
///
/// C = power(A, B)    the same as A .^ B
///
/// Example:
///     C = power([2 3], 2)
#[builtin]
fn power(args: &mut Args) -> Result<Value> {
    binary(args, BinaryOp::Power)
}

/// Test elements for equality.
///
/// C = eq(A, B)    the same as A == B
///
/// Example:
///     C = eq([1 2], 2)
#[builtin]
fn eq(args: &mut Args) -> Result<Value> {
    binary(args, BinaryOp::Equal)
}

/// Test elements for inequality.
///
/// C = ne(A, B)    the same as A ~= B
///
/// Example:
///     C = ne([1 2], 2)
#[builtin]
fn ne(args: &mut Args) -> Result<Value> {
    binary(args, BinaryOp::NotEqual)
}

/// Test whether elements are less than others.
///
/// C = lt(A, B)    the same as A < B
///
/// Example:
///     C = lt([1 2], 2)
#[builtin]
fn lt(args: &mut Args) -> Result<Value> {
    binary(args, BinaryOp::Less)
}

/// Test whether elements are at most others.
///
/// C = le(A, B)    the same as A <= B
///
/// Example:
///     C = le([1 2], 2)
#[builtin]
fn le(args: &mut Args) -> Result<Value> {
    binary(args, BinaryOp::LessOrEqual)
}

/// Test whether elements are greater than others.
///
/// C = gt(A, B)    the same as A > B
///
/// Example:
///     C = gt([1 3], 2)
#[builtin]
fn gt(args: &mut Args) -> Result<Value> {
    binary(args, BinaryOp::Greater)
}

/// Test whether elements are at least others.
///
/// C = ge(A, B)    the same as A >= B
///
/// Example:
///     C = ge([1 2], 2)
#[builtin]
fn ge(args: &mut Args) -> Result<Value> {
    binary(args, BinaryOp::GreaterOrEqual)
}

/// True where both elements are nonzero.
///
/// C = and(A, B)    the same as A & B
///
/// Example:
///     C = and([1 0], [1 1])
#[builtin]
fn and(args: &mut Args) -> Result<Value> {
    binary(args, BinaryOp::And)
}

/// True where either element is nonzero.
///
/// C = or(A, B)    the same as A | B
///
/// Example:
///     C = or([1 0], [0 0])
#[builtin]
fn or(args: &mut Args) -> Result<Value> {
    binary(args, BinaryOp::Or)
}

/// The value itself, as a number.
///
/// B = uplus(A)    the same as +A
///
/// Example:
///     B = uplus(true)
#[builtin]
fn uplus(args: &mut Args) -> Result<Value> {
    unary(args, UnaryOp::Plus)
}

/// Change the sign of each element.
///
/// B = uminus(A)    the same as -A
///
/// Example:
///     B = uminus([1 -2])
#[builtin]
fn uminus(args: &mut Args) -> Result<Value> {
    unary(args, UnaryOp::Minus)
}

/// True where an element is zero.
///
/// B = not(A)    the same as ~A
///
/// Example:
///     B = not([0 3])
#[builtin]
fn not(args: &mut Args) -> Result<Value> {
    unary(args, UnaryOp::Not)
}

/// Exchange rows and columns.
///
/// B = transpose(A)    the same as A.'
///
/// Example:
///     B = transpose([1 2i])
#[builtin]
fn transpose(args: &mut Args) -> Result<Value> {
    unary(args, UnaryOp::Transpose)
}

/// Exchange rows and columns, and take complex conjugates.
///
/// B = ctranspose(A)    the same as A'
///
/// Example:
///     B = ctranspose([1 2i])
#[builtin]
fn ctranspose(args: &mut Args) -> Result<Value> {
    unary(args, UnaryOp::ConjugateTranspose)
}

/// True where exactly one of two elements is nonzero.
///
/// C = xor(A, B)
///
/// Example:
///     C = xor([1 0 1], [1 1 0])
#[builtin]
fn xor(args: &mut Args) -> Result<Value> {
    ops::logic(Logic::Xor, args.value("A")?, args.value("B")?)
}

/// A row of evenly spaced numbers.
///
/// v = colon(first, last)          the same as first:last
/// v = colon(first, step, last)    the same as first:step:last
///
/// Example:
///     v = colon(1, 2, 9)
#[builtin]
fn colon(args: &mut Args) -> Result<Value> {
    let first = args.value("first")?;
    let step = if args.len() > 1 { args.value("step")? } else { 1.0.into() };
    Range::between(&first, &step, &args.value("last")?)?.to_value()
}
