//! Builtins that the inner loop computes itself when their arguments are scalars.
//!
//! Each declines whatever is out of the ordinary, such as a complex result, and the builtin then runs.

use value::{Class, Value};

use super::fast::{Slots, double, put, put_as, scalar};
use crate::bytecode::{Code, Reg};

#[derive(Clone, Copy)]
pub enum Intrinsic {
    Number(f64),
    Truth(bool),
    Cast(Class),
    /// Of one double. A result of NaN declines.
    Unary(fn(f64) -> f64),
    /// Of two doubles. A result of NaN declines.
    Binary(fn(f64, f64) -> f64),
    /// Of one or two scalars of any numeric class, which the result keeps. A result of NaN declines.
    UnaryInClass(fn(f64) -> f64),
    BinaryInClass(fn(f64, f64) -> f64),
    IsNan,
    Numel,
    Length,
    IsEmpty,
    Size,
}

impl Intrinsic {
    pub fn named(builtin: &str) -> Option<Self> {
        Some(match builtin {
            "pi" => Self::Number(std::f64::consts::PI),
            "eps" => Self::Number(f64::EPSILON),
            "Inf" => Self::Number(f64::INFINITY),
            "NaN" => Self::Number(f64::NAN),
            "true" => Self::Truth(true),
            "false" => Self::Truth(false),
            "abs" => Self::UnaryInClass(f64::abs),
            "floor" => Self::UnaryInClass(f64::floor),
            "ceil" => Self::UnaryInClass(f64::ceil),
            "round" => Self::UnaryInClass(f64::round),
            "fix" => Self::UnaryInClass(f64::trunc),
            "sqrt" => Self::Unary(f64::sqrt),
            "exp" => Self::Unary(f64::exp),
            "log" => Self::Unary(f64::ln),
            "log2" => Self::Unary(f64::log2),
            "log10" => Self::Unary(f64::log10),
            "sin" => Self::Unary(f64::sin),
            "cos" => Self::Unary(f64::cos),
            "tan" => Self::Unary(f64::tan),
            "atan" => Self::Unary(f64::atan),
            "acos" => Self::Unary(f64::acos),
            "atan2" => Self::Binary(f64::atan2),
            "min" => Self::BinaryInClass(f64::min),
            "max" => Self::BinaryInClass(f64::max),
            "mod" => Self::BinaryInClass(|a, b| on_integers(a, b, i64::rem_euclid)),
            "rem" => Self::BinaryInClass(|a, b| on_integers(a, b, |a, b| a % b)),
            "isnan" => Self::IsNan,
            "numel" => Self::Numel,
            "length" => Self::Length,
            "isempty" => Self::IsEmpty,
            "size" => Self::Size,
            _ => Self::Cast(Class::from_name(builtin).filter(|class| class.is_numeric())?),
        })
    }

    pub(super) fn apply(self, code: &Code, slots: &mut Slots, to: Reg, arguments: &[Reg]) -> Option<()> {
        let number = |x: f64| (!x.is_nan()).then_some(x);
        let numeric = |reg| scalar(slots, reg).filter(|(_, class)| class.is_numeric());
        match (self, arguments) {
            (Self::Number(x), []) => put(slots, to, x),
            (Self::Truth(truth), []) => put(slots, to, truth),
            (Self::Cast(Class::Double), &[a]) => put(slots, to, scalar(slots, a)?.0),
            (Self::Cast(class), &[a]) => put_as(slots, to, scalar(slots, a)?.0, class),
            (Self::Unary(f), &[a]) => put(slots, to, number(f(double(slots, a)?))?),
            (Self::Binary(f), &[a, b]) => put(slots, to, number(f(double(slots, a)?, double(slots, b)?))?),
            (Self::UnaryInClass(f), &[a]) => {
                let (x, class) = numeric(a)?;
                put_as(slots, to, number(f(x))?, class);
            }
            (Self::BinaryInClass(f), &[a, b]) => {
                let ((x, left), (y, right)) = (numeric(a)?, numeric(b)?);
                put_as(slots, to, number(f(x, y))?, Class::of_arithmetic(left, right)?);
            }
            (Self::IsNan, &[a]) => put(slots, to, scalar(slots, a)?.0.is_nan()),
            (Self::Numel | Self::Length | Self::IsEmpty, &[array]) => self.measure(code, slots, to, array, 0)?,
            (Self::Size, &[array, dim]) => {
                let dim = double(slots, dim).filter(|&dim| dim >= 1.0 && dim as u8 as f64 == dim)?;
                self.measure(code, slots, to, array, dim as usize - 1)?;
            }
            _ => return None,
        }
        Some(())
    }

    fn measure(self, code: &Code, slots: &mut Slots, to: Reg, array: Reg, dim: usize) -> Option<()> {
        let shape = slots[array as usize].as_ref().filter(|value| !matches!(value, Value::Object(_)))?.shape();
        let length = match self {
            Self::Size => shape.dim(dim),
            Self::Length if shape.numel() > 0 => shape.iter().copied().max()?,
            _ => shape.numel(),
        };
        if code.is_temporary(array) {
            slots[array as usize] = None;
        }
        match self {
            Self::IsEmpty => put(slots, to, length == 0),
            _ => put(slots, to, length as f64),
        }
        Some(())
    }
}

/// NaN unless both are whole and the second is positive.
fn on_integers(a: f64, b: f64, op: fn(i64, i64) -> i64) -> f64 {
    let (whole_a, whole_b) = (a as i32, b as i32);
    let are_whole = f64::from(whole_a) == a && f64::from(whole_b) == b;
    if are_whole && whole_b > 0 { op(whole_a.into(), whole_b.into()) as f64 } else { f64::NAN }
}
