//! Named numbers, and the limits of the numeric classes.

use interp::prelude::*;

use super::lifting::map_real;
use super::parts::magnitude;
use crate::arrays::prototype::Prototype;

/// An array of one number, which depends on the precision.
fn filled_with(args: &mut Args, double: f64, single: f32) -> Result<Value> {
    let shape = args.shape()?;
    let prototype = Prototype::take_float(args)?;
    prototype.imitate(match prototype.class {
        Class::Single => Array::filled(shape, single)?.into(),
        _ => Array::filled(shape, double)?.into(),
    })
}

/// The ratio of a circle's circumference to its diameter.
///
/// p = pi
///
/// Example:
///     area = pi * 2 ^ 2
#[builtin]
fn pi(_: &mut Args) -> Result<f64> {
    Ok(std::f64::consts::PI)
}

/// The imaginary unit. `1i` is the same and cannot be hidden by a variable.
///
/// z = i
/// z = j
///
/// Example:
///     z = 3 + 4 * i
#[builtin(name = "i", alias = "j")]
fn imaginary_unit(_: &mut Args) -> Result<Value> {
    Ok(C64::I.into())
}

/// Infinity, or an array of it.
///
/// X = Inf
/// X = Inf(m, n, ...)    the sizes are as for zeros
/// X = Inf(..., class)   or 'like', P
///
/// Example:
///     X = Inf(2, 3)
#[builtin(name = "Inf", alias = "inf")]
fn infinity(args: &mut Args) -> Result<Value> {
    filled_with(args, f64::INFINITY, f32::INFINITY)
}

/// Not a number, or an array of it.
///
/// X = NaN
/// X = NaN(m, n, ...)    the sizes are as for zeros
/// X = NaN(..., class)   or 'like', P
///
/// Example:
///     X = NaN(2, 3)
#[builtin(name = "NaN", alias = "nan")]
fn not_a_number(args: &mut Args) -> Result<Value> {
    filled_with(args, f64::NAN, f32::NAN)
}

/// The distance to the next larger floating-point number.
///
/// d = eps           from 1
/// d = eps(X)        from abs(X)
/// d = eps(class)    or 'like', P
///
/// Example:
///     d = eps(1024)
#[builtin]
fn eps(args: &mut Args) -> Result<Value> {
    if args.is_empty() || args.next_is_text() {
        return filled_with(args, f64::EPSILON, f32::EPSILON);
    }
    let value = args.checked("X", "double or single", |value| value.class().is_float())?.full()?;
    let (digits, lowest) = if value.class() == Class::Single { (24, -149) } else { (53, -1074) };
    map_real(magnitude(value)?, &|x| match x {
        0.0 => libm::ldexp(1.0, lowest),
        _ if x.is_finite() => libm::ldexp(1.0, (libm::frexp(x).1 - digits).max(lowest)),
        _ => f64::NAN,
    })
}

/// The largest finite floating-point number.
///
/// x = realmax
/// x = realmax(class)    or 'like', P
///
/// Example:
///     x = realmax('single')
#[builtin]
fn realmax(args: &mut Args) -> Result<Value> {
    filled_with(args, f64::MAX, f32::MAX)
}

/// The smallest positive floating-point number of full precision.
///
/// x = realmin
/// x = realmin(class)    or 'like', P
///
/// Example:
///     x = realmin('single')
#[builtin]
fn realmin(args: &mut Args) -> Result<Value> {
    filled_with(args, f64::MIN_POSITIVE, f32::MIN_POSITIVE)
}

/// The number up to which floating point holds every whole number.
///
/// x = flintmax
/// x = flintmax(class)    or 'like', P
///
/// Example:
///     x = flintmax('single')
#[builtin]
fn flintmax(args: &mut Args) -> Result<Value> {
    filled_with(args, 2.0 / f64::EPSILON, 2.0 / f32::EPSILON)
}

fn saturated(args: &mut Args, infinity: f64) -> Result<Value> {
    Prototype::take(args, Class::Int32, "an integer class", Class::is_integer)?.imitate(infinity.into())
}

/// The largest value of an integer class.
///
/// n = intmax           of int32
/// n = intmax(class)    or 'like', P
///
/// Example:
///     n = intmax('uint8')
#[builtin]
fn intmax(args: &mut Args) -> Result<Value> {
    saturated(args, f64::INFINITY)
}

/// The smallest value of an integer class.
///
/// n = intmin           of int32
/// n = intmin(class)    or 'like', P
///
/// Example:
///     n = intmin('int8')
#[builtin]
fn intmin(args: &mut Args) -> Result<Value> {
    saturated(args, f64::NEG_INFINITY)
}
