//! Bessel functions of real order and complex argument.
//!
//! All four come from the modified functions in the right half-plane, by the method of Temme (1975) and of
//! Thompson and Barnett (1987): K from a series or a continued fraction, and I from the Wronskian.

use std::f64::consts::{FRAC_PI_2, PI};

use interp::prelude::*;
use value::kernel::zip;

use super::lifting::{float_class, real_floats};

/// The work grows with the order and the argument, and the accuracy falls.
const LARGEST: f64 = 1e7;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    J,
    Y,
    I,
    K,
}

/// Bessel function of the first kind.
///
/// J = besselj(nu, Z)
/// J = besselj(nu, Z, 1)    scaled by exp(-abs(imag(Z)))
///
/// Example:
///     J = besselj(0, 0:3)
#[builtin]
fn besselj(args: &mut Args) -> Result<Value> {
    bessel(args, Kind::J)
}

/// Bessel function of the second kind.
///
/// Y = bessely(nu, Z)
/// Y = bessely(nu, Z, 1)    scaled by exp(-abs(imag(Z)))
///
/// Example:
///     Y = bessely(0, 1:3)
#[builtin]
fn bessely(args: &mut Args) -> Result<Value> {
    bessel(args, Kind::Y)
}

/// Modified Bessel function of the first kind.
///
/// I = besseli(nu, Z)
/// I = besseli(nu, Z, 1)    scaled by exp(-abs(real(Z)))
///
/// Example:
///     I = besseli(0, 0:3)
#[builtin]
fn besseli(args: &mut Args) -> Result<Value> {
    bessel(args, Kind::I)
}

/// Modified Bessel function of the second kind.
///
/// K = besselk(nu, Z)
/// K = besselk(nu, Z, 1)    scaled by exp(Z)
///
/// Example:
///     K = besselk(0, 1:3)
#[builtin]
fn besselk(args: &mut Args) -> Result<Value> {
    bessel(args, Kind::K)
}

fn bessel(args: &mut Args, kind: Kind) -> Result<Value> {
    let (order, z) = (real_floats(args, "nu")?, args.float("Z")?);
    let is_scaled = args.optional("scale")?.unwrap_or(false);
    let result = zip(&order.to_real::<f64>()?, &z.to_complex::<f64>()?, |nu, z| evaluate(kind, nu, z, is_scaled))?;
    Value::from(result).narrowed().cast(float_class([&order, &z]))
}

fn evaluate(kind: Kind, nu: f64, z: C64, is_scaled: bool) -> C64 {
    let is_whole = nu.fract() == 0.0;
    if is_whole && nu.abs() < LARGEST && z.im == 0.0 {
        match kind {
            Kind::J => return libm::jn(nu as i32, z.re).into(),
            Kind::Y if z.re >= 0.0 => return libm::yn(nu as i32, z.re).into(),
            _ => {}
        }
    }
    if !(nu.abs() < LARGEST && z.norm() < LARGEST) {
        return f64::NAN.into();
    }
    if z == C64::ZERO {
        return at_zero(kind, nu).into();
    }
    let scale = match kind {
        _ if !is_scaled => C64::ZERO,
        Kind::J | Kind::Y => (-z.im.abs()).into(),
        Kind::I => (-z.re.abs()).into(),
        Kind::K => z,
    };
    let result = match kind {
        Kind::I => modified(nu, z, scale).0,
        Kind::K => modified(nu, z, scale).1,
        Kind::J | Kind::Y => {
            // DLMF 10.27.6 and 10.27.11, turning z towards the positive reals.
            let side = if z.im < 0.0 { -1.0 } else { 1.0 };
            let (i, k) = modified(nu, C64::new(side * z.im, -side * z.re), scale);
            let turn = half_turns(side * nu / 2.0);
            if kind == Kind::J { turn * i } else { C64::I * side * turn * i - turn.conj() * k / FRAC_PI_2 }
        }
    };
    let is_real = z.im == 0.0 && (z.re > 0.0 || (is_whole && kind == Kind::I));
    if is_real { result.re.into() } else { result }
}

fn at_zero(kind: Kind, nu: f64) -> f64 {
    let turn = half_turns(nu.min(0.0));
    match kind {
        Kind::J | Kind::I if turn.im == 0.0 => f64::from(nu == 0.0),
        Kind::J | Kind::I => f64::INFINITY.copysign(-turn.im),
        Kind::Y if turn.re == 0.0 => 0.0,
        Kind::Y => f64::INFINITY.copysign(-turn.re),
        Kind::K => f64::INFINITY,
    }
}

/// `exp(i pi x)`, exact at the quarter turns.
fn half_turns(x: f64) -> C64 {
    let turn = C64::cis(x % 2.0 * PI);
    if (2.0 * x).fract() == 0.0 { C64::new(turn.re.round(), turn.im.round()) } else { turn }
}

/// I and K times `exp(scale)`, for any order and any argument but 0.
fn modified(nu: f64, z: C64, scale: C64) -> (C64, C64) {
    // A product that keeps an overflow from meeting a zero.
    let times = |a: C64, b: C64| if a.im == 0.0 && b.im == 0.0 { (a.re * b.re).into() } else { a * b };
    if nu < 0.0 {
        let (i, k) = modified(-nu, z, scale);
        let sine = half_turns(-nu).im;
        return (if sine == 0.0 { i } else { i + k * sine / FRAC_PI_2 }, k);
    }
    if z.re < 0.0 {
        // DLMF 10.34.1 and 10.34.2.
        let side = if z.im < 0.0 { -1.0 } else { 1.0 };
        let ((i, k), turn) = (modified(nu, -z, scale), half_turns(side * nu));
        return (times(turn, i), turn.conj() * k - C64::I * side * PI * i);
    }
    let steps = nu.round();
    let mu = nu - steps;
    let (mut k, mut next_k) = if z.norm() < 2.0 { k_by_series(mu, z) } else { k_by_fraction(mu, z) };
    // Growth is moved into a logarithm, so that a result in range is never lost to an overflow on the way.
    let mut growth = 0.0;
    for step in 1..=steps as usize {
        (k, next_k) = (next_k, k + next_k * 2.0 * (mu + step as f64) * z.finv());
        if next_k.l1_norm() > 1e100 {
            (k, next_k, growth) = (k / 1e100, next_k / 1e100, growth + 1e100_f64.ln());
        }
    }
    let depth = (z.norm() + 10.0 * z.norm().cbrt()) as usize + 40;
    let ratio = (1..=depth).rev().fold(C64::ZERO, |ratio, n| z.fdiv(z * ratio + 2.0 * (nu + n as f64)));
    let i = (z * (next_k + ratio * k)).finv();
    (times(i, (scale + z - growth).exp()), times(k, (scale - z + growth).exp()))
}

/// K of orders `mu` and `mu + 1`, times `exp(z)`, for `|mu| <= 1/2` and a small argument.
fn k_by_series(mu: f64, z: C64) -> (C64, C64) {
    let (above, below) = (libm::tgamma(1.0 + mu), libm::tgamma(1.0 - mu));
    let even = (below.recip() + above.recip()) / 2.0;
    // Near 0 the difference cancels, so the Taylor series of 1 / gamma takes over.
    const ODD_TERMS: [f64; 5] =
        [-0.5772156649015329, 0.0420026350340952, 0.0421977345555443, -0.007218943246663, 0.0002152416741149];
    let odd = match mu.abs() < 0.1 {
        true => ODD_TERMS.iter().rev().fold(0.0, |total, term| total * mu * mu + term),
        false => (below.recip() - above.recip()) / (2.0 * mu),
    };
    let log = -(z / 2.0).ln();
    let sigma = log * mu;
    let (reflection, sinh_ratio) = if mu == 0.0 { (1.0, log) } else { (PI * mu / (PI * mu).sin(), sigma.sinh() / mu) };
    let mut f = (sigma.cosh() * odd + sinh_ratio * even) * reflection;
    let (mut p, mut q) = (sigma.exp() * above / 2.0, (-sigma).exp() * below / 2.0);
    let (mut weight, mut k, mut next_k) = (C64::ONE, f, p);
    for n in (1..20).map(f64::from) {
        f = (f * n + p + q) / (n * n - mu * mu);
        (p, q, weight) = (p / (n - mu), q / (n + mu), weight * z * z / (4.0 * n));
        (k, next_k) = (k + weight * f, next_k + weight * (p - f * n));
    }
    (k * z.exp(), next_k * 2.0 * z.finv() * z.exp())
}

/// The same for a large argument, by backward recurrence on the confluent hypergeometric functions.
fn k_by_fraction(mu: f64, z: C64) -> (C64, C64) {
    let (mut ratio, mut total) = (C64::ZERO, C64::ONE);
    for n in (1..=(500.0 / z.norm()) as u32 + 20).rev().map(f64::from) {
        ratio = ((z + n) * 2.0 - ratio * ((n + 0.5).powi(2) - mu * mu)).inv();
        total = total * ratio * ((n - 0.5).powi(2) - mu * mu) / n + 1.0;
    }
    let k = (FRAC_PI_2 / z).sqrt() / total;
    (k, k * (z + mu + 0.5 + ratio * (mu * mu - 0.25)) / z)
}
