//! Rounding to whole numbers and to decimal places.

use interp::prelude::*;
use value::kernel::map_owned;
use value::ops;

use super::lifting::{by_parts, keeping_sparsity, map_real, numbers};

/// Integers come back as they are.
fn rounded(value: Value, round: &dyn Fn(Value) -> Result<Value>) -> Result<Value> {
    if value.class().is_integer() {
        return Ok(value);
    }
    keeping_sparsity(ops::unary_plus(value)?, &|dense| by_parts(dense, round))
}

/// Rounds with the method of that name, which both kinds of float have.
macro_rules! rounded_with {
    ($value:expr, $method:ident) => {
        rounded($value, &|real| Ok(dispatch!(real, float(array) => map_owned(array, |x| x.$method()).into(), other => other)))
    };
}

/// Round down.
///
/// Y = floor(X)
///
/// Example:
///     y = floor([-1.5 1.5])
#[builtin]
fn floor(args: &mut Args) -> Result<Value> {
    rounded_with!(numbers(args, "X")?, floor)
}

/// Round up.
///
/// Y = ceil(X)
///
/// Example:
///     y = ceil([-1.5 1.5])
#[builtin]
fn ceil(args: &mut Args) -> Result<Value> {
    rounded_with!(numbers(args, "X")?, ceil)
}

/// Round towards zero.
///
/// Y = fix(X)
///
/// Example:
///     y = fix([-1.5 1.5])
#[builtin]
fn fix(args: &mut Args) -> Result<Value> {
    rounded_with!(numbers(args, "X")?, trunc)
}

/// Chooses between the two whole numbers next to a half, given the lower.
type TieBreaker = fn(f64) -> f64;

const TIE_BREAKERS: &[Keyword<TieBreaker>] = &[
    ("fromzero", |low| low + f64::from(low >= 0.0)),
    ("tozero", |low| low + f64::from(low < 0.0)),
    ("even", |low| low + (low % 2.0).abs()),
    ("odd", |low| low + 1.0 - (low % 2.0).abs()),
    ("plusinf", |low| low + 1.0),
    ("minusinf", |low| low),
];

/// Round to the nearest whole number or decimal, halves away from zero.
///
/// Y = round(X)
/// Y = round(X, N)                     to N decimals; a negative N rounds to tens, hundreds and so on
/// Y = round(X, N, 'significant')      to N significant digits
/// Y = round(..., 'TieBreaker', way)   'fromzero', 'tozero', 'even', 'odd', 'plusinf' or 'minusinf'
///
/// Example:
///     y = round(pi, 2)
#[builtin]
fn round(args: &mut Args) -> Result<Value> {
    let value = numbers(args, "X")?;
    if args.is_empty() {
        return rounded_with!(value, round);
    }
    let digits = args.optional::<i64>("N")?;
    if digits.is_some() && value.class().is_integer() {
        return Err(args.invalid("X", "double or single when N is given", &value));
    }
    let digits = digits.unwrap_or(0) as f64;
    let is_significant = args.flag(&[("decimals", false), ("significant", true)]).unwrap_or(false);
    if is_significant && digits < 1.0 {
        return Err(args.invalid("N", "1 or more significant digits", &digits.into()));
    }
    let break_tie = args.options(&["TieBreaker"])?.keyword("TieBreaker", TIE_BREAKERS)?.unwrap_or(TIE_BREAKERS[0].1);
    let nearest = |x: f64| if x.fract().abs() == 0.5 { break_tie(x.floor()) } else { x.round() };
    let to_digits = |x: f64| {
        let decimals = if is_significant { digits - 1.0 - x.abs().log10().floor() } else { digits };
        let scale = 10_f64.powf(decimals.abs().min(308.0));
        match x {
            _ if !x.is_finite() => x,
            _ if decimals < 0.0 => nearest(x / scale) * scale,
            _ if (x * scale).abs() >= 2_f64.powi(52) => x,
            _ => nearest(x * scale) / scale,
        }
    };
    rounded(value, &|real| map_real(real, &to_digits))
}
