//! The error function, the gamma function, and their kin.

use std::f64::consts::{FRAC_2_SQRT_PI, PI};

use interp::prelude::*;

use super::analytic::{Analytic, analytic_functions};
use super::lifting::{map_real, real_floats};

analytic_functions! {
    erf("1") "The error function." => Analytic::real(libm::erf);
    erfc("1") "1 - erf(X), accurate for large X." => Analytic::real(libm::erfc);
    erfinv("0.5") "The inverse of the error function." => Analytic::real(inverse_erf);
    erfcinv("0.5") "The inverse of erfc." => Analytic::real(inverse_erfc);
    gamma("5") "The gamma function: gamma(n + 1) is n factorial." => Analytic::real(gamma);
}

fn gamma(x: f64) -> f64 {
    if x < 0.0 && x == x.floor() { f64::INFINITY } else { libm::tgamma(x) }
}

/// Halley's method for the `x` at which `excess`, which is `erf` less a constant, vanishes.
fn refined(mut x: f64, excess: impl Fn(f64) -> f64) -> f64 {
    for _ in 0..4 {
        let step = excess(x) / (FRAC_2_SQRT_PI * (-x * x).exp());
        if step.is_finite() {
            x -= step / (1.0 + x * step);
        }
    }
    x
}

fn inverse_erf(y: f64) -> f64 {
    if y.abs() > 0.5 {
        inverse_erfc(1.0 - y.abs()).copysign(y)
    } else {
        refined(y / FRAC_2_SQRT_PI, |x| libm::erf(x) - y)
    }
}

fn inverse_erfc(y: f64) -> f64 {
    match y {
        0.0 => f64::INFINITY,
        _ if y > 1.5 => -inverse_erfc(2.0 - y),
        _ if y >= 0.5 => inverse_erf(1.0 - y),
        _ => {
            // The start is formula 26.2.22 of Abramowitz and Stegun.
            let t = (-2.0 * (y / 2.0).ln()).sqrt();
            let quantile = t - (2.30753 + 0.27061 * t) / (1.0 + t * (0.99229 + 0.04481 * t));
            refined(quantile / 2_f64.sqrt(), |x| y - libm::erfc(x))
        }
    }
}

fn non_negative(args: &mut Args) -> Result<Value> {
    let value = real_floats(args, "X")?.full()?;
    if value.to_real::<f64>()?.iter().any(|&x| x < 0.0) {
        return Err(args.error("negativeVal", "X must not be negative."));
    }
    Ok(value)
}

/// log(gamma(X)), without overflow.
///
/// Y = gammaln(X)
///
/// Example:
///     y = gammaln(200)
#[builtin]
fn gammaln(args: &mut Args) -> Result<Value> {
    map_real(non_negative(args)?, &libm::lgamma)
}

/// The digamma function, which is the derivative of gammaln, or its derivatives.
///
/// Y = psi(X)
/// Y = psi(k, X)    the kth derivative
///
/// Example:
///     euler = -psi(1)
#[builtin]
fn psi(args: &mut Args) -> Result<Value> {
    let order = if args.len() > 1 { args.get::<usize>("k")? } else { 0 };
    if order > 170 {
        return Err(args.invalid("k", "170 at most", &order.into()));
    }
    map_real(non_negative(args)?, &|x| polygamma(order as f64, x))
}

/// Steps up by the recurrence until the asymptotic series (Abramowitz and Stegun, 6.4.11) is exact.
fn polygamma(order: f64, mut x: f64) -> f64 {
    const BERNOULLI: [f64; 8] =
        [1.0 / 6.0, -1.0 / 30.0, 1.0 / 42.0, -1.0 / 30.0, 5.0 / 66.0, -691.0 / 2730.0, 7.0 / 6.0, -3617.0 / 510.0];
    let mut total = 0.0;
    while x < 15.0 + 2.0 * order {
        total += x.powf(-order - 1.0);
        x += 1.0;
    }
    total += if order == 0.0 { -x.ln() } else { x.powf(-order) / order } + x.powf(-order - 1.0) / 2.0;
    let mut factor = x.powf(-order - 2.0) * (order + 1.0) / 2.0;
    for (index, bernoulli) in BERNOULLI.into_iter().enumerate() {
        total += bernoulli * factor;
        let n = 2.0 * index as f64 + 2.0;
        factor *= (n + order) * (n + order + 1.0) / ((n + 1.0) * (n + 2.0) * x * x);
    }
    -(order * PI).cos().signum() * libm::tgamma(order + 1.0) * total
}
