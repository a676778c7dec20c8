//! `+`, `-`, `.*`, `./` and `.^`.

use num_complex::Complex;

use super::{integer, unsupported_operands};
use crate::kernel::{expanded_indices, map_owned, zip_owned};
use crate::{Array, C64, Class, Dense, Float, Plain, Real, Result, Str, Value, bail, sparse, with_class};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

impl Arithmetic {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => ".*",
            Self::Divide => "./",
            Self::Power => ".^",
        }
    }

    /// The operation on two doubles. A power that would be complex is NaN.
    #[inline]
    pub fn apply(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
            Self::Divide => a / b,
            Self::Power => real_power(a, b),
        }
    }
}

/// [`Class::of_arithmetic`], with an error that names the operation.
pub fn result_class(left: Class, right: Class, operation: &str) -> Result<Class> {
    Class::of_arithmetic(left, right).ok_or_else(|| {
        crate::error!(
            "MATLAB:mixedClasses",
            "'{operation}' cannot combine {left} with {right}: convert one to the other."
        )
    })
}

/// Takes its operands, so that the result can reuse the buffer of a temporary.
pub fn arithmetic(op: Arithmetic, left: Value, right: Value) -> Result<Value> {
    let (left, right) = match (left, right) {
        (Value::Double(a), Value::Double(b)) => return floats(op, a, b),
        operands => operands,
    };
    let classes = [left.class(), right.class()];
    if op == Arithmetic::Add && classes.contains(&Class::String) {
        return append(&left.to_strings()?, &right.to_strings()?);
    }
    if !classes.iter().all(|class| class.is_plain()) {
        return Err(unsupported_operands(op.symbol(), &[&left, &right]));
    }
    let class = result_class(left.class(), right.class(), op.symbol())?;
    if left.is_sparse() || right.is_sparse() {
        return sparse::arithmetic(op, left, right);
    }
    let complex = left.is_complex() || right.is_complex();
    match class {
        Class::Double if complex => complexes::<f64>(op, left, right),
        Class::Single if complex => complexes::<f32>(op, left, right),
        _ if complex => bail!("matte:complexInteger", "Complex numbers cannot be combined with {class}."),
        Class::Double => floats::<f64>(op, into_real(left)?, into_real(right)?),
        Class::Single => floats::<f32>(op, into_real(left)?, into_real(right)?),
        _ => with_class!(class,
            integer(T) => integer::arithmetic::<T>(op, left, right).map(Value::from),
            _ => unreachable!("the result of arithmetic is numeric"),
        ),
    }
}

fn into_real<T: Real>(value: Value) -> Result<Array<T>> {
    T::unwrap(value).or_else(|other| other.to_real())
}

fn floats<T: Float>(op: Arithmetic, a: Array<T>, b: Array<T>) -> Result<Value>
where
    Complex<T>: Plain,
{
    let result = match op {
        Arithmetic::Add => zip_owned(a, b, |a, b| a + b),
        Arithmetic::Subtract => zip_owned(a, b, |a, b| a - b),
        Arithmetic::Multiply => zip_owned(a, b, |a, b| a * b),
        Arithmetic::Divide => zip_owned(a, b, |a, b| a / b),
        Arithmetic::Power if b.as_inline() == Some(&T::from_f64(2.0)) => Ok(map_owned(a, |a| a * a)),
        Arithmetic::Power if b.iter().any(|b| b.fract().abs() > T::zero()) && a.iter().any(|&a| a < T::zero()) => {
            return complexes::<T>(op, a.into(), b.into());
        }
        Arithmetic::Power => zip_owned(a, b, |a, b| T::from_f64(real_power(a.to_f64(), b.to_f64()))),
    };
    result.map(Value::from)
}

#[inline]
pub fn real_power(base: f64, exponent: f64) -> f64 {
    if exponent == 2.0 {
        base * base
    } else if exponent.is_nan() || base.is_nan() && exponent != 0.0 {
        f64::NAN
    } else if base == f64::NEG_INFINITY && exponent.fract().abs() > 0.0 {
        // The one complex power that `powf` takes for real.
        f64::NAN
    } else {
        base.powf(exponent)
    }
}

fn complexes<T: Float>(op: Arithmetic, left: Value, right: Value) -> Result<Value>
where
    Complex<T>: Plain,
{
    let into_complex = |value: Value| Complex::<T>::unwrap(value).or_else(|other| other.to_complex());
    let (a, b) = (into_complex(left)?, into_complex(right)?);
    let widen = |z: Complex<T>| C64::new(z.re.to_f64(), z.im.to_f64());
    let result = match op {
        Arithmetic::Add => zip_owned(a, b, |a, b| a + b),
        Arithmetic::Subtract => zip_owned(a, b, |a, b| a - b),
        Arithmetic::Multiply => zip_owned(a, b, complex_product),
        Arithmetic::Divide => zip_owned(a, b, complex_quotient),
        Arithmetic::Power => zip_owned(a, b, |a, b| {
            let z = complex_power(widen(a), widen(b));
            Complex::new(T::from_f64(z.re), T::from_f64(z.im))
        }),
    };
    Ok(Value::from(result?).narrowed())
}

/// A real factor scales both parts, so that an infinity does not meet a zero and make NaN.
#[inline]
pub fn complex_product<T: Float>(a: Complex<T>, b: Complex<T>) -> Complex<T> {
    match (a.im == T::zero(), b.im == T::zero()) {
        (true, true) => Complex::new(a.re * b.re, T::zero()),
        (true, false) => b.scale(a.re),
        (false, true) => a.scale(b.re),
        (false, false) => a * b,
    }
}

/// Smith, "Algorithm 116: Complex division", 1962, which avoids overflow in the squares.
#[inline]
pub fn complex_quotient<T: Float>(a: Complex<T>, b: Complex<T>) -> Complex<T> {
    if b.im == T::zero() {
        Complex::new(a.re / b.re, if a.im == T::zero() { a.im } else { a.im / b.re })
    } else if b.re.abs() >= b.im.abs() {
        let ratio = b.im / b.re;
        Complex::new(a.re + a.im * ratio, a.im - a.re * ratio).unscale(b.re + b.im * ratio)
    } else {
        let ratio = b.re / b.im;
        Complex::new(a.re * ratio + a.im, a.im * ratio - a.re).unscale(b.re * ratio + b.im)
    }
}

pub fn complex_power(base: C64, exponent: C64) -> C64 {
    let whole = exponent.im == 0.0 && exponent.re.fract() == 0.0;
    let is_root_of_negative = base.re < 0.0 && exponent.re.fract().abs() > 0.0;
    if base.im == 0.0 && exponent.im == 0.0 && !is_root_of_negative {
        real_power(base.re, exponent.re).into()
    } else if whole && exponent.re.abs() <= 1024.0 {
        base.powi(exponent.re as i32)
    } else if base == C64::ZERO && exponent.re > 0.0 {
        C64::ZERO
    } else if exponent.im == 0.0 {
        base.powf(exponent.re)
    } else {
        (exponent * base.ln()).exp()
    }
}

fn append(left: &Array<Str>, right: &Array<Str>) -> Result<Value> {
    let (shape, pairs) = expanded_indices(left.shape(), right.shape())?;
    let joined =
        pairs.map(|(a, b)| left[a].get().zip(right[b].get()).map_or(Str::MISSING, |(a, b)| [a, b].concat().into()));
    Ok(Array::new(shape, joined.collect()).into())
}
