//! Circular and hyperbolic functions and their inverses.

use std::f64::consts::PI;

use interp::prelude::*;

use super::analytic::{Analytic, analytic_functions};
use super::lifting::{float_class, real_floats, zip_real};

const DEGREE: f64 = PI / 180.0;

analytic_functions! {
    sin("pi / 6") "Sine of an angle in radians." => Analytic::new(f64::sin, C64::sin);
    cos("pi / 3") "Cosine of an angle in radians." => Analytic::new(f64::cos, C64::cos);
    tan("pi / 4") "Tangent of an angle in radians." => Analytic::new(f64::tan, tan);
    sec("pi / 3") "Secant of an angle in radians." => Analytic::new(|x| x.cos().recip(), |z| z.cos().finv());
    csc("pi / 6") "Cosecant of an angle in radians." => Analytic::new(|x| x.sin().recip(), |z| z.sin().finv());
    cot("pi / 4") "Cotangent of an angle in radians." => Analytic::new(|x| x.tan().recip(), |z| tan(z).finv());

    sind("30") "Sine of an angle in degrees." => Analytic::new(sind, |z| (z * DEGREE).sin());
    cosd("60") "Cosine of an angle in degrees." => Analytic::new(cosd, |z| (z * DEGREE).cos());
    tand("45") "Tangent of an angle in degrees." => Analytic::new(tand, |z| tan(z * DEGREE));
    secd("60") "Secant of an angle in degrees." => Analytic::new(|x| cosd(x).recip(), |z| (z * DEGREE).cos().finv());
    cscd("30") "Cosecant of an angle in degrees." => Analytic::new(|x| sind(x).recip(), |z| (z * DEGREE).sin().finv());
    cotd("45") "Cotangent of an angle in degrees." => Analytic::new(|x| tand(x).recip(), |z| tan(z * DEGREE).finv());
    sinpi("0:0.5:2") "Sine of X * pi, exact at the quarter turns."
        => Analytic::new(|x| sind(x % 2.0 * 180.0), |z| (z * PI).sin());
    cospi("0:0.5:2") "Cosine of X * pi, exact at the quarter turns."
        => Analytic::new(|x| cosd(x % 2.0 * 180.0), |z| (z * PI).cos());

    sinh("1") "Hyperbolic sine." => Analytic::new(f64::sinh, C64::sinh);
    cosh("1") "Hyperbolic cosine." => Analytic::new(f64::cosh, C64::cosh);
    tanh("1") "Hyperbolic tangent." => Analytic::new(f64::tanh, tanh);
    sech("1") "Hyperbolic secant." => Analytic::new(|x| x.cosh().recip(), |z| z.cosh().finv());
    csch("1") "Hyperbolic cosecant." => Analytic::new(|x| x.sinh().recip(), |z| z.sinh().finv());
    coth("1") "Hyperbolic cotangent." => Analytic::new(|x| x.tanh().recip(), |z| tanh(z).finv());

    asin("0.5") "Inverse sine, in radians." => Analytic::new(f64::asin, asin).complex_where(beyond_one);
    acos("0.5") "Inverse cosine, in radians." => Analytic::new(f64::acos, acos).complex_where(beyond_one);
    atan("1") "Inverse tangent, in radians." => Analytic::new(f64::atan, atan);
    asec("2") "Inverse secant, in radians."
        => Analytic::new(|x| x.recip().acos(), |z| acos(reciprocal(z))).complex_where(within_one);
    acsc("2") "Inverse cosecant, in radians."
        => Analytic::new(|x| x.recip().asin(), |z| asin(reciprocal(z))).complex_where(within_one);
    acot("1") "Inverse cotangent, in radians." => Analytic::new(|x| x.recip().atan(), |z| atan(reciprocal(z)));

    asind("0.5") "Inverse sine, in degrees."
        => Analytic::new(|x| x.asin().to_degrees(), |z| asin(z) / DEGREE).complex_where(beyond_one);
    acosd("0.5") "Inverse cosine, in degrees."
        => Analytic::new(|x| x.acos().to_degrees(), |z| acos(z) / DEGREE).complex_where(beyond_one);
    atand("1") "Inverse tangent, in degrees." => Analytic::new(|x| x.atan().to_degrees(), |z| atan(z) / DEGREE);
    asecd("2") "Inverse secant, in degrees."
        => Analytic::new(|x| x.recip().acos().to_degrees(), |z| acos(reciprocal(z)) / DEGREE).complex_where(within_one);
    acscd("2") "Inverse cosecant, in degrees."
        => Analytic::new(|x| x.recip().asin().to_degrees(), |z| asin(reciprocal(z)) / DEGREE).complex_where(within_one);
    acotd("1") "Inverse cotangent, in degrees."
        => Analytic::new(|x| x.recip().atan().to_degrees(), |z| atan(reciprocal(z)) / DEGREE);

    asinh("1") "Inverse hyperbolic sine." => Analytic::new(libm::asinh, asinh);
    acosh("2") "Inverse hyperbolic cosine." => Analytic::new(libm::acosh, acosh).complex_where(|x| x < 1.0);
    atanh("0.5") "Inverse hyperbolic tangent." => Analytic::new(libm::atanh, atanh).complex_where(beyond_one);
    asech("0.5") "Inverse hyperbolic secant."
        => Analytic::new(|x| libm::acosh(x.recip()), |z| acosh(reciprocal(z))).complex_where(|x| x.recip() < 1.0);
    acsch("1") "Inverse hyperbolic cosecant." => Analytic::new(|x| libm::asinh(x.recip()), |z| asinh(reciprocal(z)));
    acoth("2") "Inverse hyperbolic cotangent."
        => Analytic::new(|x| libm::atanh(x.recip()), |z| atanh(reciprocal(z))).complex_where(within_one);
}

/// The angle of each point (X, Y), in radians from -pi to pi.
///
/// P = atan2(Y, X)
///
/// Example:
///     p = atan2(1, -1)
#[builtin(intrinsic = on_doubles!(|y, x| y.atan2(x)))]
fn atan2(args: &mut Args) -> Result<Value> {
    angle_of_points(args, f64::atan2)
}

/// The angle of each point (X, Y), in degrees from -180 to 180.
///
/// D = atan2d(Y, X)
///
/// Example:
///     d = atan2d(1, -1)
#[builtin(intrinsic = on_doubles!(|y, x| y.atan2(x).to_degrees()))]
fn atan2d(args: &mut Args) -> Result<Value> {
    angle_of_points(args, |y, x| y.atan2(x).to_degrees())
}

fn angle_of_points(args: &mut Args, angle: fn(f64, f64) -> f64) -> Result<Value> {
    let (y, x) = (real_floats(args, "Y")?, real_floats(args, "X")?);
    let class = float_class([&y, &x]);
    zip_real(y, x, class, &angle)
}

fn beyond_one(x: f64) -> bool {
    x.abs() > 1.0
}

fn within_one(x: f64) -> bool {
    x.abs() < 1.0
}

/// The sine of an angle plus some quarter turns. Reducing in degrees keeps the right angles exact.
fn turned_sine(degrees: f64, extra_quarters: i32) -> f64 {
    let within_turn = degrees % 360.0;
    let quarters = (within_turn / 90.0).round();
    let rest = within_turn - 90.0 * quarters;
    let quadrant = (quarters as i32 + extra_quarters).rem_euclid(4);
    let magnitude = match quadrant % 2 {
        0 if rest.abs() == 30.0 => 0.5_f64.copysign(rest),
        0 => (rest * DEGREE).sin(),
        _ => (rest * DEGREE).cos(),
    };
    if quadrant < 2 { magnitude } else { 0.0 - magnitude }
}

fn sind(degrees: f64) -> f64 {
    turned_sine(degrees, 0)
}

fn cosd(degrees: f64) -> f64 {
    turned_sine(degrees, 1)
}

fn tand(degrees: f64) -> f64 {
    let tangent = sind(degrees) / cosd(degrees) + 0.0;
    if (degrees % 90.0).abs() == 45.0 { tangent.signum() } else { tangent }
}

fn reciprocal(z: C64) -> C64 {
    if z.im == 0.0 { z.re.recip().into() } else { z.finv() }
}

/// `f(iz) / i`, which turns a hyperbolic function into its circular twin and back.
fn rotated(f: fn(C64) -> C64, z: C64) -> C64 {
    let w = f(C64::new(-z.im, z.re));
    C64::new(w.im, -w.re)
}

fn tanh(z: C64) -> C64 {
    // Further out, cosh(2x) overflows long after the result has settled.
    if z.re.abs() > 300.0 { z.re.signum().into() } else { z.tanh() }
}

fn tan(z: C64) -> C64 {
    rotated(tanh, z)
}

// The inverses follow Kahan, "Branch cuts for complex elementary functions", 1987.

/// The roots of 1 - z and 1 + z. On the cuts, both have an imaginary part of 0 or more.
fn roots_about_one(z: C64) -> (C64, C64) {
    (C64::new(1.0 - z.re, 0.0 - z.im).sqrt(), C64::new(1.0 + z.re, 0.0 + z.im).sqrt())
}

fn asin(z: C64) -> C64 {
    let (below, above) = roots_about_one(z);
    C64::new(z.re.atan2((below * above).re), libm::asinh((below.conj() * above).im))
}

fn acos(z: C64) -> C64 {
    let (below, above) = roots_about_one(z);
    C64::new(2.0 * below.re.atan2(above.re), libm::asinh((above.conj() * below).im))
}

fn acosh(z: C64) -> C64 {
    let (below, above) = ((z - 1.0).sqrt(), (z + 1.0).sqrt());
    C64::new(libm::asinh((below.conj() * above).re), 2.0 * below.im.atan2(above.re))
}

fn asinh(z: C64) -> C64 {
    rotated(asin, z)
}

fn atanh(z: C64) -> C64 {
    // Real arguments take the side of the cut that keeps the function odd.
    let (x, y) = (z.re, if z.im == 0.0 { 0.0_f64.copysign(z.re) } else { z.im });
    if z.is_infinite() {
        return C64::new(0.0, (PI / 2.0).copysign(y));
    }
    let growth = (4.0 * x / ((1.0 - x).powi(2) + y * y)).ln_1p();
    C64::new(growth / 4.0, (2.0 * y).atan2((1.0 - x) * (1.0 + x) - y * y) / 2.0)
}

fn atan(z: C64) -> C64 {
    rotated(atanh, z)
}
