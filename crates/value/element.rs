//! What an array can hold, from the most general trait to the most specific.

use std::convert::Infallible;
use std::fmt::Debug;

use ndarray::NdFloat;
use num_complex::Complex;

use crate::object::Instance;
use crate::{Array, Class, GraphicsHandle, Record, Str, Value};

pub type C64 = Complex<f64>;
pub type C32 = Complex<f32>;

/// One UTF-16 code unit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Char(pub u16);

/// Anything that an array can hold. Its default fills the gap when an array grows.
pub trait Element: Clone + Default + 'static {
    /// How a lone element is kept outside the heap: `Self`, or `Infallible` if it never is.
    type Inline: Clone;

    fn into_inline(self) -> Result<Self::Inline, Self>;
    fn inline_ref(inline: &Self::Inline) -> &Self;
    fn inline_mut(inline: &mut Self::Inline) -> &mut Self;
}

/// An element type that has a variant of [`Value`] to itself.
pub trait Dense: Element {
    const CLASS: Class;

    fn wrap(array: Array<Self>) -> Value;
    fn peek(value: &Value) -> Option<&Array<Self>>;
    fn peek_mut(value: &mut Value) -> Option<&mut Array<Self>>;
    /// Gives the value back if it is of another type.
    fn unwrap(value: Value) -> Result<Array<Self>, Value>;
}

/// A number, character or truth value, real or complex. Its default is zero.
pub trait Plain: Dense + Copy + PartialEq + Debug + Send + Sync {}

/// A real number, character or truth value.
pub trait Real: Plain + PartialOrd {
    fn to_f64(self) -> f64;
    /// An integer is rounded, halves away from zero, and saturated; NaN becomes 0.
    fn from_f64(x: f64) -> Self;

    #[inline]
    fn to_i128(self) -> i128 {
        self.to_f64() as i128
    }

    /// Saturates.
    #[inline]
    fn from_i128(n: i128) -> Self {
        Self::from_f64(n as f64)
    }

    #[inline]
    fn is_nan(self) -> bool {
        self.partial_cmp(&self).is_none()
    }
}

pub trait Float: Real + NdFloat {}

pub trait Integer: Real + Ord + std::hash::Hash + std::fmt::Display {
    const MIN: Self;
    const MAX: Self;

    fn saturating_add(self, other: Self) -> Self;
    fn saturating_sub(self, other: Self) -> Self;
}

macro_rules! inline_elements {
    ($($element:ty),*) => {$(
        impl Element for $element {
            type Inline = Self;

            #[inline]
            fn into_inline(self) -> Result<Self, Self> {
                Ok(self)
            }

            #[inline]
            fn inline_ref(inline: &Self) -> &Self {
                inline
            }

            #[inline]
            fn inline_mut(inline: &mut Self) -> &mut Self {
                inline
            }
        }

        impl Plain for $element {}
    )*};
}

macro_rules! heap_elements {
    ($($element:ty),*) => {$(
        impl Element for $element {
            type Inline = Infallible;

            fn into_inline(self) -> Result<Infallible, Self> {
                Err(self)
            }

            fn inline_ref(inline: &Infallible) -> &Self {
                match *inline {}
            }

            fn inline_mut(inline: &mut Infallible) -> &mut Self {
                match *inline {}
            }
        }
    )*};
}

macro_rules! dense_elements {
    ($($element:ty => $variant:ident of $class:ident,)*) => {$(
        impl Dense for $element {
            const CLASS: Class = Class::$class;

            #[inline]
            fn wrap(array: Array<Self>) -> Value {
                Value::$variant(array)
            }

            #[inline]
            fn peek(value: &Value) -> Option<&Array<Self>> {
                if let Value::$variant(array) = value { Some(array) } else { None }
            }

            #[inline]
            fn peek_mut(value: &mut Value) -> Option<&mut Array<Self>> {
                if let Value::$variant(array) = value { Some(array) } else { None }
            }

            #[inline]
            fn unwrap(value: Value) -> Result<Array<Self>, Value> {
                if let Value::$variant(array) = value { Ok(array) } else { Err(value) }
            }
        }
    )*};
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl Real for $integer {
            #[inline]
            fn to_f64(self) -> f64 {
                self as f64
            }

            #[inline]
            fn from_f64(x: f64) -> Self {
                if Self::BITS <= 16 {
                    crate::kernel::truncate_within(nudged(x), Self::MIN as i32, Self::MAX as i32) as Self
                } else {
                    nudged(x) as Self
                }
            }

            #[inline]
            fn to_i128(self) -> i128 {
                self.into()
            }

            #[inline]
            fn from_i128(n: i128) -> Self {
                n.clamp(Self::MIN.into(), Self::MAX.into()) as Self
            }
        }

        impl Integer for $integer {
            const MIN: Self = Self::MIN;
            const MAX: Self = Self::MAX;

            #[inline]
            fn saturating_add(self, other: Self) -> Self {
                self.saturating_add(other)
            }

            #[inline]
            fn saturating_sub(self, other: Self) -> Self {
                self.saturating_sub(other)
            }
        }
    )*};
}

/// Moves `x` so that truncation rounds it. A full half would carry 0.49999999999999994 up to 1.
#[inline]
fn nudged(x: f64) -> f64 {
    x + 0.5_f64.next_down().copysign(x)
}

inline_elements!(f64, f32, i8, i16, i32, i64, u8, u16, u32, u64, bool, Char);
heap_elements!(C64, C32, Str, Value, Record, Instance, GraphicsHandle);
integers!(i8, i16, i32, i64, u8, u16, u32, u64);
dense_elements! {
    f64 => Double of Double,
    f32 => Single of Single,
    i8 => Int8 of Int8,
    i16 => Int16 of Int16,
    i32 => Int32 of Int32,
    i64 => Int64 of Int64,
    u8 => UInt8 of UInt8,
    u16 => UInt16 of UInt16,
    u32 => UInt32 of UInt32,
    u64 => UInt64 of UInt64,
    bool => Logical of Logical,
    Char => Char of Char,
    C64 => ComplexDouble of Double,
    C32 => ComplexSingle of Single,
    Str => String of String,
    Value => Cell of Cell,
    GraphicsHandle => Graphics of Graphics,
}

impl Plain for C64 {}
impl Plain for C32 {}
impl Float for f64 {}
impl Float for f32 {}

impl Real for f64 {
    #[inline]
    fn to_f64(self) -> f64 {
        self
    }

    #[inline]
    fn from_f64(x: f64) -> Self {
        x
    }
}

impl Real for f32 {
    #[inline]
    fn to_f64(self) -> f64 {
        self.into()
    }

    #[inline]
    fn from_f64(x: f64) -> Self {
        x as Self
    }
}

impl Real for bool {
    #[inline]
    fn to_f64(self) -> f64 {
        u8::from(self).into()
    }

    #[inline]
    fn from_f64(x: f64) -> Self {
        x != 0.0
    }
}

impl Real for Char {
    #[inline]
    fn to_f64(self) -> f64 {
        self.0.into()
    }

    #[inline]
    fn from_f64(x: f64) -> Self {
        Self(x as u16)
    }
}
