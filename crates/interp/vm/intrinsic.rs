//! Builtins that the inner loop computes itself when their arguments are scalars.
//!
//! Each declines whatever is out of the ordinary, such as a complex result, and the builtin then runs.

use value::{Class, Value};

use super::fast::{Slots, double, put, put_as, scalar};
use crate::builtin::Builtin;
use crate::bytecode::{Code, Reg};

/// Where a function is given, a result of NaN declines. Machine code calls these too, hence their convention.
#[derive(Clone, Copy)]
pub enum Intrinsic {
    Number(f64),
    Truth(bool),
    Cast(Class),
    OfDouble(extern "C" fn(f64) -> f64),
    OfDoubles(extern "C" fn(f64, f64) -> f64),
    Unary(Unary),
    Binary(Binary),
    IsNan,
    Numel,
    Length,
    IsEmpty,
    Size,
}

/// Functions whose result keeps the class of the argument.
#[derive(Clone, Copy, PartialEq)]
pub enum Unary {
    Abs,
    Floor,
    Ceil,
    Round,
    Fix,
    Sqrt,
}

/// Functions whose result has the class that a sum of the arguments would have.
#[derive(Clone, Copy, PartialEq)]
pub enum Binary {
    Min,
    Max,
    Mod,
    Rem,
    BitAnd,
    BitOr,
    BitXor,
}

impl Unary {
    #[inline]
    pub fn apply(self, x: f64) -> f64 {
        match self {
            Self::Abs => x.abs(),
            Self::Floor => x.floor(),
            Self::Ceil => x.ceil(),
            Self::Round => x.round(),
            Self::Fix => x.trunc(),
            Self::Sqrt => x.sqrt(),
        }
    }
}

impl Binary {
    /// The builtins have rules of their own for the other pairs of classes.
    pub fn accepts(self, [a, b]: [Class; 2]) -> bool {
        let is_bitwise = matches!(self, Self::BitAnd | Self::BitOr | Self::BitXor);
        let mixes_single = (a == Class::Single) != (b == Class::Single);
        a.is_numeric()
            && b.is_numeric()
            && (matches!(self, Self::Min | Self::Max) || !mixes_single)
            && !(is_bitwise && a == Class::Single)
    }

    /// The largest operand of a bit operation, with a result of this class, that is not left to the builtin.
    #[inline]
    pub fn largest_word(class: Class) -> u32 {
        let bytes = class.element_bytes().map_or(4, |bytes| bytes.min(4));
        u32::MAX >> (32 - 8 * bytes + usize::from(class.is_signed_integer()))
    }

    /// `None`, or NaN, where the builtin has to decide. The result will have the given class.
    #[inline]
    pub fn apply(self, a: f64, b: f64, class: Class) -> Option<f64> {
        let whole = |x: f64| Some(x as i64).filter(|&whole| whole as f64 == x && whole.unsigned_abs() < 1 << 51);
        let bits = |x: f64| Some(x as u32).filter(|&bits| f64::from(bits) == x && bits <= Self::largest_word(class));
        let divisor = || whole(b).filter(|&b| b > 0);
        Some(match self {
            Self::Min if b < a => b,
            Self::Max if b > a => b,
            Self::Min | Self::Max => a,
            Self::Mod => whole(a)?.rem_euclid(divisor()?) as f64,
            Self::Rem => (whole(a)? % divisor()?) as f64,
            Self::BitAnd => (bits(a)? & bits(b)?).into(),
            Self::BitOr => (bits(a)? | bits(b)?).into(),
            Self::BitXor => (bits(a)? ^ bits(b)?).into(),
        })
    }
}

/// An [`Intrinsic`](crate::native::Intrinsic) from a function of one or two doubles, which must not panic.
#[macro_export]
macro_rules! on_doubles {
    (|$x:ident| $result:expr) => {{
        extern "C" fn function($x: f64) -> f64 {
            $result
        }
        $crate::native::Intrinsic::OfDouble(function)
    }};
    (|$x:ident, $y:ident| $result:expr) => {{
        extern "C" fn function($x: f64, $y: f64) -> f64 {
            $result
        }
        $crate::native::Intrinsic::OfDoubles(function)
    }};
}

impl Intrinsic {
    pub fn of(builtin: &Builtin) -> Option<Self> {
        Some(match builtin.names[0] {
            _ if let Some(own) = builtin.intrinsic => own,
            "pi" => Self::Number(std::f64::consts::PI),
            "eps" => Self::Number(f64::EPSILON),
            "Inf" => Self::Number(f64::INFINITY),
            "NaN" => Self::Number(f64::NAN),
            "true" => Self::Truth(true),
            "false" => Self::Truth(false),
            "abs" => Self::Unary(Unary::Abs),
            "floor" => Self::Unary(Unary::Floor),
            "ceil" => Self::Unary(Unary::Ceil),
            "round" => Self::Unary(Unary::Round),
            "fix" => Self::Unary(Unary::Fix),
            "sqrt" => Self::Unary(Unary::Sqrt),
            "min" => Self::Binary(Binary::Min),
            "max" => Self::Binary(Binary::Max),
            "mod" => Self::Binary(Binary::Mod),
            "rem" => Self::Binary(Binary::Rem),
            "bitand" => Self::Binary(Binary::BitAnd),
            "bitor" => Self::Binary(Binary::BitOr),
            "bitxor" => Self::Binary(Binary::BitXor),
            "isnan" => Self::IsNan,
            "numel" => Self::Numel,
            "length" => Self::Length,
            "isempty" => Self::IsEmpty,
            "size" => Self::Size,
            name => Self::Cast(Class::from_name(name).filter(|class| class.is_numeric())?),
        })
    }

    pub(super) fn apply(self, code: &Code, slots: &mut Slots, to: Reg, arguments: &[Reg]) -> Option<()> {
        let number = |x: f64| (!x.is_nan()).then_some(x);
        match (self, arguments) {
            (Self::Number(x), []) => put(slots, to, x),
            (Self::Truth(truth), []) => put(slots, to, truth),
            (Self::Cast(Class::Double), &[a]) => put(slots, to, scalar(slots, a)?.0),
            (Self::Cast(class), &[a]) => put_as(slots, to, scalar(slots, a)?.0, class),
            (Self::OfDouble(f), &[a]) => put(slots, to, number(f(double(slots, a)?))?),
            (Self::OfDoubles(f), &[a, b]) => put(slots, to, number(f(double(slots, a)?, double(slots, b)?))?),
            (Self::Unary(op), &[a]) => {
                let (x, class) = scalar(slots, a)
                    .filter(|(_, class)| class.is_numeric() && (op != Unary::Sqrt || !class.is_integer()))?;
                put_as(slots, to, number(op.apply(x))?, class);
            }
            (Self::Binary(op), &[a, b]) => {
                let ((x, left), (y, right)) = (scalar(slots, a)?, scalar(slots, b)?);
                let class = Class::of_arithmetic(left, right).filter(|_| op.accepts([left, right]))?;
                put_as(slots, to, number(op.apply(x, y, class)?)?, class);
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
