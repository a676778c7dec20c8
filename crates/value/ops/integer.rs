//! Integer arithmetic: the exact result, rounded and then saturated.

use super::Arithmetic;
use crate::kernel::{expanded_indices, map, map_owned, zip_owned};
use crate::{Array, Class, Integer, Result, Value, bail};

pub(super) fn arithmetic<T: Integer>(op: Arithmetic, left: Value, right: Value) -> Result<Array<T>> {
    match (T::unwrap(left), T::unwrap(right)) {
        (Ok(a), Ok(b)) => same_class(op, a, b),
        (Ok(integers), Err(other)) => mixed(op, integers, &other, Side::Left),
        (Err(other), Ok(integers)) => mixed(op, integers, &other, Side::Right),
        (Err(_), Err(_)) => unreachable!("one operand gave the result its class"),
    }
}

/// Where the integer operand stands.
#[derive(Clone, Copy, PartialEq)]
enum Side {
    Left,
    Right,
}

const fn is_wide<T: Integer>() -> bool {
    matches!(T::CLASS, Class::Int64 | Class::UInt64)
}

fn same_class<T: Integer>(op: Arithmetic, a: Array<T>, b: Array<T>) -> Result<Array<T>> {
    match op {
        Arithmetic::Add => zip_owned(a, b, T::saturating_add),
        Arithmetic::Subtract => zip_owned(a, b, T::saturating_sub),
        Arithmetic::Multiply if !is_wide::<T>() => zip_owned(a, b, |a, b| T::from_f64(a.to_f64() * b.to_f64())),
        Arithmetic::Divide if !is_wide::<T>() => zip_owned(a, b, |a, b| T::from_f64(a.to_f64() / b.to_f64())),
        _ => zip_owned(a, b, |a, b| T::from_i128(exact(op, a.to_i128(), b.to_i128()))),
    }
}

fn mixed<T: Integer>(op: Arithmetic, integers: Array<T>, other: &Value, side: Side) -> Result<Array<T>> {
    if integers.len() != 1 && !other.is_scalar() {
        return Err(crate::error!(
            "MATLAB:mixedClasses",
            "Integers can only be combined with integers of the same class, or scalar doubles: here {} {} meets {}.",
            integers.shape(),
            T::CLASS,
            other.describe()
        )
        .with_hint(format!("convert one side, with double() or {}()", T::CLASS)));
    }
    let reals = other.to_real::<f64>()?;
    if op == Arithmetic::Power
        && side == Side::Left
        && reals.iter().any(|x| x.fract().abs() > 0.0)
        && integers.iter().any(|&n| n < T::default())
    {
        bail!("MATLAB:integerPower", "A negative {} cannot be raised to a fractional power.", T::CLASS);
    }
    if let Some(&x) = reals.as_inline().filter(|_| !is_wide::<T>()) {
        return with_scalar(op, integers, x, side);
    }
    let combine = |n: T, x: f64| match side {
        _ if is_wide::<T>() => T::from_i128(wide(op, n.to_i128(), x, side)),
        Side::Left => T::from_f64(op.apply(n.to_f64(), x)),
        Side::Right => T::from_f64(op.apply(x, n.to_f64())),
    };
    if let Some(&n) = integers.as_inline() {
        return Ok(map(&reals, |x| combine(n, x)));
    }
    let (shape, pairs) = expanded_indices(integers.shape(), reals.shape())?;
    Ok(Array::new(shape, pairs.map(|(n, x)| combine(integers[n], reals[x])).collect()))
}

/// The common case of an image and one number.
fn with_scalar<T: Integer>(op: Arithmetic, integers: Array<T>, x: f64, side: Side) -> Result<Array<T>> {
    let fits = T::from_f64(x).to_f64() == x;
    Ok(match (op, side) {
        (Arithmetic::Add | Arithmetic::Subtract, Side::Left) if fits => {
            return same_class(op, integers, Array::scalar(T::from_f64(x)));
        }
        (Arithmetic::Add | Arithmetic::Subtract, Side::Right) if fits => {
            return same_class(op, Array::scalar(T::from_f64(x)), integers);
        }
        (Arithmetic::Add | Arithmetic::Subtract | Arithmetic::Multiply, _) => {
            let (gain, offset) = match (op, side) {
                (Arithmetic::Add, _) => (1.0, x),
                (Arithmetic::Subtract, Side::Left) => (1.0, -x),
                (Arithmetic::Subtract, Side::Right) => (-1.0, x),
                _ => (x, 0.0),
            };
            map_owned(integers, move |n| T::from_f64(n.to_f64() * gain + offset))
        }
        (Arithmetic::Divide, Side::Left) => map_owned(integers, move |n| T::from_f64(n.to_f64() / x)),
        (_, Side::Left) => integers.map(|n| T::from_f64(op.apply(n.to_f64(), x))),
        (_, Side::Right) => integers.map(|n| T::from_f64(op.apply(x, n.to_f64()))),
    })
}

fn exact(op: Arithmetic, a: i128, b: i128) -> i128 {
    match op {
        Arithmetic::Add => a.saturating_add(b),
        Arithmetic::Subtract => a.saturating_sub(b),
        Arithmetic::Multiply => a.saturating_mul(b),
        Arithmetic::Divide => rounded_quotient(a, b),
        Arithmetic::Power => match u32::try_from(b) {
            Ok(exponent) => a.saturating_pow(exponent),
            Err(_) => (a as f64).powf(b as f64).round() as i128,
        },
    }
}

fn rounded_quotient(a: i128, b: i128) -> i128 {
    if b == 0 {
        return a.signum() * i128::MAX;
    }
    let rounds_away = (a % b).unsigned_abs() * 2 >= b.unsigned_abs();
    a / b + if rounds_away { a.signum() * b.signum() } else { 0 }
}

/// A 64-bit integer with a double, without passing the integer through a double.
fn wide(op: Arithmetic, n: i128, x: f64, side: Side) -> i128 {
    // Doubling is exact, so this finds `x` as a fraction whose denominator is a power of two.
    let fraction =
        (0..=62).map(|shift| (x * (1_u64 << shift) as f64, 1_i128 << shift)).find(|(top, _)| top.fract() == 0.0);
    let rounded = || match side {
        Side::Left => op.apply(n as f64, x).round() as i128,
        Side::Right => op.apply(x, n as f64).round() as i128,
    };
    let Some((top, bottom)) = fraction.filter(|(top, _)| top.abs() < 1e30) else {
        return match (op, side) {
            (Arithmetic::Add, _) | (Arithmetic::Subtract, Side::Left) if x.abs() < 0.5 => n,
            _ => rounded(),
        };
    };
    let top = top as i128;
    let (a, b) = if side == Side::Left { (n * bottom, top) } else { (top, n * bottom) };
    match op {
        Arithmetic::Add | Arithmetic::Subtract => rounded_quotient(exact(op, a, b), bottom),
        Arithmetic::Multiply => rounded_quotient(n.saturating_mul(top), bottom),
        Arithmetic::Divide => rounded_quotient(a, b),
        Arithmetic::Power if bottom == 1 => exact(op, a, b),
        Arithmetic::Power => rounded(),
    }
}
