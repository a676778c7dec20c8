//! Asking for a value's class, and converting it.

use interp::prelude::*;

use super::prototype::Prototype;

/// The name of a value's class.
///
/// name = class(A)
/// object = class(s, name)    makes an object from a struct, in the constructor of an @name folder
///
/// Example:
///     name = class(uint8(7))
#[builtin]
fn class(args: &mut Args) -> Result<Value> {
    if args.len() < 2 {
        return Ok(args.value("A")?.class_name().into());
    }
    let (fields, name) = (args.get::<StructArray>("s")?, args.get::<String>("name")?);
    args.finish()?;
    args.interp.object_from_struct(&fields, &name)
}

/// Test whether a value belongs to a class.
///
/// tf = isa(A, name)    name is a class, a superclass, 'numeric', 'integer' or 'float'
///
/// Example:
///     tf = isa(uint8(7), 'integer')
#[builtin]
fn isa(args: &mut Args) -> Result<bool> {
    Ok(args.value("A")?.is_a(&args.get::<String>("name")?))
}

/// Convert to a class given by name.
///
/// B = cast(A, name)
/// B = cast(A, 'like', P)    also sparse or complex if P is
///
/// Example:
///     B = cast(300.7, 'uint8')
#[builtin]
fn cast(args: &mut Args) -> Result<Value> {
    let value = args.value("A")?;
    if args.len() < 2 {
        return value.cast(args.get("name")?);
    }
    Prototype::take_plain(args, value.class())?.imitate(value)
}

/// Convert to double-precision numbers.
///
/// B = double(A)
///
/// Example:
///     B = double(uint8([0 255]))
#[builtin]
fn double(args: &mut Args) -> Result<Value> {
    args.value("A")?.cast(Class::Double)
}

/// Convert to single-precision numbers.
///
/// B = single(A)
///
/// Example:
///     B = single(pi)
#[builtin]
fn single(args: &mut Args) -> Result<Value> {
    args.value("A")?.cast(Class::Single)
}

/// Convert to signed 8-bit integers, rounding and saturating.
///
/// B = int8(A)
///
/// Example:
///     B = int8([-2.5 1e20])
#[builtin]
fn int8(args: &mut Args) -> Result<Value> {
    args.value("A")?.cast(Class::Int8)
}

/// Convert to unsigned 8-bit integers, rounding and saturating.
///
/// B = uint8(A)
///
/// Example:
///     B = uint8([-3 2.5 1e20])
#[builtin]
fn uint8(args: &mut Args) -> Result<Value> {
    args.value("A")?.cast(Class::UInt8)
}

/// Convert to signed 16-bit integers, rounding and saturating.
///
/// B = int16(A)
///
/// Example:
///     B = int16([-2.5 1e20])
#[builtin]
fn int16(args: &mut Args) -> Result<Value> {
    args.value("A")?.cast(Class::Int16)
}

/// Convert to unsigned 16-bit integers, rounding and saturating.
///
/// B = uint16(A)
///
/// Example:
///     B = uint16([-3 2.5 1e20])
#[builtin]
fn uint16(args: &mut Args) -> Result<Value> {
    args.value("A")?.cast(Class::UInt16)
}

/// Convert to signed 32-bit integers, rounding and saturating.
///
/// B = int32(A)
///
/// Example:
///     B = int32([-2.5 1e20])
#[builtin]
fn int32(args: &mut Args) -> Result<Value> {
    args.value("A")?.cast(Class::Int32)
}

/// Convert to unsigned 32-bit integers, rounding and saturating.
///
/// B = uint32(A)
///
/// Example:
///     B = uint32([-3 2.5 1e20])
#[builtin]
fn uint32(args: &mut Args) -> Result<Value> {
    args.value("A")?.cast(Class::UInt32)
}

/// Convert to signed 64-bit integers, rounding and saturating.
///
/// B = int64(A)
///
/// Example:
///     B = int64([-2.5 1e20])
#[builtin]
fn int64(args: &mut Args) -> Result<Value> {
    args.value("A")?.cast(Class::Int64)
}

/// Convert to unsigned 64-bit integers, rounding and saturating.
///
/// B = uint64(A)
///
/// Example:
///     B = uint64([-3 2.5 1e20])
#[builtin]
fn uint64(args: &mut Args) -> Result<Value> {
    args.value("A")?.cast(Class::UInt64)
}

/// Convert to truth values: true where an element is not zero.
///
/// B = logical(A)
///
/// Example:
///     B = logical([0 2 -1])
#[builtin]
fn logical(args: &mut Args) -> Result<Value> {
    args.value("A")?.cast(Class::Logical)
}
