//! Roots, powers and logarithms.

use std::f64::consts::{LN_2, LN_10};

use interp::prelude::*;
use value::kernel::{map_owned, vectorized};

use super::analytic::{Analytic, analytic_functions};
use super::lifting::{float_class, floats, keeping_sparsity, map_complex, map_real, real_floats, zip_real};
use super::parts::magnitude;

analytic_functions! {
    exp("1") "Exponential." => Analytic::new(f64::exp, C64::exp);
    expm1("1e-10") "exp(X) - 1, accurate for small X." => Analytic::new(f64::exp_m1, complex_expm1);
    log("10") "Natural logarithm." => Analytic::new(f64::ln, C64::ln).complex_where(is_negative);
    log10("1000") "Logarithm to base 10." => Analytic::new(f64::log10, |z| z.ln() / LN_10).complex_where(is_negative);
    log1p("1e-10") "log(1 + X), accurate for small X."
        => Analytic::new(f64::ln_1p, complex_log1p).complex_where(|x| x < -1.0);
}

fn is_negative(x: f64) -> bool {
    x < 0.0
}

fn has_negative(value: &Value) -> bool {
    dispatch!(value,
        float(array) => vectorized(#[inline(always)] || array.iter().fold(false, |found, &x| found | (x < 0.0))),
        Value::Sparse(sparse) => has_negative(sparse.values()),
        _ => false,
    )
}

fn complex_expm1(z: C64) -> C64 {
    C64::new(z.re.exp_m1() * z.im.cos() - 2.0 * (z.im / 2.0).sin().powi(2), z.re.exp() * z.im.sin())
}

fn complex_log1p(z: C64) -> C64 {
    if z.norm() > 0.5 {
        return (z + 1.0).ln();
    }
    C64::new((z.re * (2.0 + z.re) + z.im * z.im).ln_1p() / 2.0, z.im.atan2(1.0 + z.re))
}

/// The larger part comes from a sum, so nothing cancels and exact squares have exact roots.
fn complex_sqrt(z: C64) -> C64 {
    if z.im.is_infinite() {
        return C64::new(f64::INFINITY, z.im);
    }
    let larger = (z.re.abs() / 2.0 + z.norm() / 2.0).sqrt();
    let smaller = z.im.abs() / (2.0 * larger);
    let (re, im) = if z.re < 0.0 { (smaller, larger) } else { (larger, smaller) };
    C64::new(re, if z.im < 0.0 { -im } else { im })
}

/// Square root, complex for a negative number.
///
/// Y = sqrt(X)
///
/// Example:
///     y = sqrt([4 -9])
#[builtin]
fn sqrt(args: &mut Args) -> Result<Value> {
    keeping_sparsity(floats(args, "X")?, &square_root)
}

fn square_root(value: Value) -> Result<Value> {
    let is_real = !has_negative(&value);
    match value {
        Value::Double(array) if is_real => Ok(map_owned(array, f64::sqrt).into()),
        Value::Single(array) if is_real => Ok(map_owned(array, f32::sqrt).into()),
        other => Analytic::new(f64::sqrt, complex_sqrt).complex_where(is_negative).apply(other),
    }
}

fn non_negative(args: &mut Args) -> Result<Value> {
    let value = real_floats(args, "X")?;
    if has_negative(&value) {
        return Err(args.error("complexResult", "X has a negative element, so the result would be complex."));
    }
    Ok(value)
}

/// Square root that refuses negative numbers.
///
/// Y = realsqrt(X)
///
/// Example:
///     y = realsqrt(2)
#[builtin]
fn realsqrt(args: &mut Args) -> Result<Value> {
    keeping_sparsity(non_negative(args)?, &square_root)
}

/// Natural logarithm that refuses negative numbers.
///
/// Y = reallog(X)
///
/// Example:
///     y = reallog(2)
#[builtin]
fn reallog(args: &mut Args) -> Result<Value> {
    keeping_sparsity(non_negative(args)?, &|dense| map_real(dense, &f64::ln))
}

/// Logarithm to base 2, or the parts of a floating-point number.
///
/// Y = log2(X)
/// [F, E] = log2(X)    X is F .* 2 .^ E, with abs(F) from 0.5 up to 1
///
/// Example:
///     [f, e] = log2(10)
#[builtin(intrinsic = on_doubles!(|x| x.log2()))]
fn log2(args: &mut Args) -> Result<(Value, Value)> {
    if args.nargout < 2 {
        let logarithm = Analytic::new(f64::log2, |z| z.ln() / LN_2).complex_where(is_negative).call(args)?;
        return Ok((logarithm, Value::empty()));
    }
    let value = value::ops::real_part(args.float("X")?)?;
    Ok((map_real(value.clone(), &|x| libm::frexp(x).0)?, map_real(value, &|x| libm::frexp(x).1.into())?))
}

/// Powers of two, or scaling by them.
///
/// Y = pow2(E)       2 .^ E
/// Y = pow2(F, E)    F .* 2 .^ fix(E)
///
/// Example:
///     y = pow2(0.625, 4)
#[builtin]
fn pow2(args: &mut Args) -> Result<Value> {
    let first = args.float("X")?;
    if args.is_empty() && first.is_complex() {
        return map_complex(&first, &C64::exp2);
    } else if args.is_empty() {
        return map_real(first, &f64::exp2);
    }
    let (fraction, exponent) = (value::ops::real_part(first)?, real_floats(args, "E")?);
    let class = float_class([&fraction, &exponent]);
    zip_real(fraction, exponent, class, &|f, e| if e.is_nan() { e } else { libm::ldexp(f, e as i32) })
}

/// The smallest whole P for which 2 ^ P is at least abs(X).
///
/// P = nextpow2(X)
///
/// Example:
///     p = nextpow2(1000)
#[builtin]
fn nextpow2(args: &mut Args) -> Result<Value> {
    map_real(magnitude(args.plain("X")?)?, &|x| match libm::frexp(x) {
        _ if !x.is_finite() => x,
        (0.5, exponent) => (exponent - 1).into(),
        (_, exponent) => exponent.into(),
    })
}

/// The real Nth root.
///
/// Y = nthroot(X, N)    N must be odd where X is negative
///
/// Example:
///     y = nthroot(-27, 3)
#[builtin]
fn nthroot(args: &mut Args) -> Result<Value> {
    let (x, n) = (real_floats(args, "X")?, real_floats(args, "N")?);
    let has_no_root = |x: f64, n: f64| f64::from(x < 0.0 && (n % 2.0).abs() != 1.0);
    if zip_real(x.clone(), n.clone(), Class::Double, &has_no_root)?.to_real::<f64>()?.data().contains(&1.0) {
        return Err(args.error("NegXNotOddIntegerN", "Where X is negative, N must be an odd whole number."));
    }
    let class = float_class([&x, &n]);
    zip_real(x, n, class, &|x, n| {
        let root = x.abs().powf(n.recip()).copysign(x);
        // One step of Newton's method makes exact roots exact.
        let polished = root - (root.powf(n) - x) / (n * root.powf(n - 1.0));
        if polished.is_finite() && n.fract() == 0.0 { polished } else { root }
    })
}
