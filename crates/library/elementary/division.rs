//! Remainders, whole quotients and common divisors.

use interp::prelude::*;

use super::lifting::{combined_class, epsilon, is_whole, real_numbers, zip_exact, zip_real};

/// The remainder with the sign of the divisor.
///
/// R = mod(A, M)    mod(A, 0) is A
///
/// Example:
///     r = mod([-7 7], 3)
#[builtin(name = "mod")]
fn modulo(args: &mut Args) -> Result<Value> {
    let real = |a: f64, m: f64, epsilon| match remainder(a, m, epsilon) {
        _ if m == 0.0 => a,
        r if r != 0.0 && (r < 0.0) != (m < 0.0) => r + m,
        r => r + 0.0,
    };
    divide(args, real, |a, m| if m == 0 { a } else { (a % m + m) % m })
}

/// The remainder with the sign of the dividend.
///
/// R = rem(A, B)    rem(A, 0) is NaN
///
/// Example:
///     r = rem([-7 7], 3)
#[builtin]
fn rem(args: &mut Args) -> Result<Value> {
    divide(args, remainder, |a, b| a.checked_rem(b).unwrap_or(0))
}

fn divide(args: &mut Args, real: fn(f64, f64, f64) -> f64, exact: fn(i128, i128) -> i128) -> Result<Value> {
    let (a, b) = (real_numbers(args, "A")?, real_numbers(args, "B")?);
    let class = combined_class(&a, &b)?;
    if class.is_wide_integer() && is_whole(&a) && is_whole(&b) {
        return zip_exact(&a, &b, class, &exact);
    }
    let epsilon = epsilon(class);
    zip_real(a, b, class, &|a, b| real(a, b, epsilon))
}

/// A quotient within round-off of a whole number leaves nothing, unless the divisor is whole.
#[inline]
fn remainder(a: f64, b: f64, epsilon: f64) -> f64 {
    let (small_a, small_b) = (a as i32, b as i32);
    if f64::from(small_a) == a && f64::from(small_b) == b && small_b > 0 {
        return (small_a % small_b).into();
    }
    let quotient = a / b;
    let is_multiple = b.fract().abs() > 0.0 && (quotient - quotient.round()).abs() <= epsilon * quotient.abs();
    // Adding 0 takes the sign from a zero, as the quick way above does.
    if is_multiple && quotient.is_finite() { 0.0 } else { a % b + 0.0 }
}

/// One way to round: a number, and the exact quotient of a whole number by a positive one.
type Rounding = (fn(f64) -> f64, fn(i128, i128) -> i128);

const ROUNDINGS: &[Keyword<Rounding>] = &[
    ("fix", (f64::trunc, |a, b| a / b)),
    ("floor", (f64::floor, i128::div_euclid)),
    ("ceil", (f64::ceil, |a, b| -(-a).div_euclid(b))),
    ("round", (f64::round, |a, b| (2 * a + a.signum() * b) / (2 * b))),
];

/// Integer division with a chosen rounding.
///
/// C = idivide(A, B)         rounds towards zero
/// C = idivide(A, B, way)    'fix', 'floor', 'ceil' or 'round'
///
/// Example:
///     c = idivide(int32(7), int32(2))
#[builtin]
fn idivide(args: &mut Args) -> Result<Value> {
    let (a, b) = (args.real("A")?, args.real("B")?);
    let (round, quotient) = args.keyword(ROUNDINGS)?.unwrap_or(ROUNDINGS[0].1);
    let class = combined_class(&a, &b)?;
    if !class.is_integer() {
        return Err(args.error("noIntegerArguments", "A or B must be of an integer class."));
    }
    if class.is_wide_integer() && is_whole(&a) && is_whole(&b) {
        let exact = |a: i128, b: i128| if b == 0 { a.signum() * i128::MAX } else { quotient(a * b.signum(), b.abs()) };
        return zip_exact(&a, &b, class, &exact);
    }
    zip_real(a, b, class, &|a, b| round(a / b))
}

/// The greatest common divisor `g`, with `u` and `v` such that `a u + b v = g`.
fn bezout(a: i128, b: i128) -> [i128; 3] {
    let (mut previous, mut current) = ([a.abs(), 1, 0], [b.abs(), 0, 1]);
    while current[0] != 0 {
        let quotient = previous[0] / current[0];
        (previous, current) = (current, [0, 1, 2].map(|k| previous[k] - quotient * current[k]));
    }
    [previous[0], previous[1] * a.signum(), previous[2] * b.signum()]
}

/// Applies `f` to two arrays of whole numbers.
fn on_whole_numbers(a: &Value, b: &Value, f: &(dyn Fn(i128, i128) -> i128 + Sync)) -> Result<Value> {
    let class = combined_class(a, b)?;
    if class.is_integer() {
        return zip_exact(a, b, class, f);
    }
    zip_real(a.clone(), b.clone(), class, &|a, b| f(a as i128, b as i128) as f64)
}

fn whole_numbers(args: &mut Args, name: &str) -> Result<Value> {
    let is_modest = |value: &Value| value.to_real::<f64>().is_ok_and(|array| array.iter().all(|x| x.abs() < 1e37));
    args.checked(name, "whole numbers", |value| is_whole(value) && is_modest(value))
}

/// The greatest common divisor.
///
/// G = gcd(A, B)
/// [G, U, V] = gcd(A, B)    A .* U + B .* V is G
///
/// Example:
///     g = gcd(12, 18)
#[builtin]
fn gcd(args: &mut Args) -> Result<Values> {
    let (a, b) = (whole_numbers(args, "A")?, whole_numbers(args, "B")?);
    (0..args.nargout.clamp(1, 3)).map(|output| on_whole_numbers(&a, &b, &|a, b| bezout(a, b)[output])).collect()
}

/// The least common multiple.
///
/// L = lcm(A, B)
///
/// Example:
///     l = lcm(4, 6)
#[builtin]
fn lcm(args: &mut Args) -> Result<Value> {
    let (a, b) = (whole_numbers(args, "A")?, whole_numbers(args, "B")?);
    on_whole_numbers(&a, &b, &|a, b| (a / bezout(a, b)[0].max(1)).abs().saturating_mul(b.abs()))
}
