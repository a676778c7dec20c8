//! What is known of a scalar while it is compiled. At run time every class is held as a double.

use value::{C64, Class, Real, Value, dispatch};

/// The classes that a double holds exactly. A scalar's tag is its class's place here, counted from 1.
const CLASSES: [Class; 10] = {
    use Class::*;
    [Double, Single, Logical, Char, UInt8, Int8, UInt16, Int16, UInt32, Int32]
};

pub const COMPLEX_TAG: u8 = u8::MAX;

pub fn tag_of(class: Class) -> Option<u8> {
    CLASSES.iter().position(|&known| known == class).map(|place| place as u8 + 1)
}

pub fn class_of(tag: u8) -> Option<Class> {
    CLASSES.get(usize::from(tag).wrapping_sub(1)).copied()
}

#[inline]
pub fn number_in(value: &Value) -> Option<f64> {
    dispatch!(value, real(array) => array.as_inline().map(|x| x.to_f64()), _ => None)
}

/// What `complex(1, 0)` makes is left out, since compiled code would take it for real.
pub fn complex_in(value: &Value) -> Option<C64> {
    if let Value::ComplexDouble(array) = value { array.as_scalar().copied().filter(|z| z.im != 0.0) } else { None }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Type {
    pub class: Class,
    /// Only the running code knows whether it has that class or is a double, as with a sum of pixels that began at 0.
    pub may_be_double: bool,
    /// It has no fraction, which goes for the infinities and NaN too.
    pub is_whole: bool,
    /// It is a double that may have an imaginary part.
    pub may_be_complex: bool,
}

impl Type {
    pub const WHOLE: Self = Self::of(Class::Double).whole_if(true);
    pub const COMPLEX: Self = Self { may_be_complex: true, ..Self::of(Class::Double) };

    pub const fn of(class: Class) -> Self {
        Self {
            class,
            may_be_double: false,
            is_whole: !matches!(class, Class::Double | Class::Single),
            may_be_complex: false,
        }
    }

    pub fn of_value(value: &Value) -> Option<Self> {
        if complex_in(value).is_some() {
            return Some(Self::COMPLEX);
        }
        let number = number_in(value).filter(|_| tag_of(value.class()).is_some())?;
        Some(Self::of(value.class()).whole_if(number.fract() == 0.0))
    }

    pub const fn whole_if(self, is_whole: bool) -> Self {
        Self { is_whole: self.is_whole || is_whole, ..self }
    }

    pub fn is(self, class: Class) -> bool {
        self.class == class && !self.may_be_double
    }

    pub fn can_be_nan(self) -> bool {
        self.may_be_double || matches!(self.class, Class::Double | Class::Single)
    }

    /// The type that covers both, if there is one.
    pub fn join(self, other: Self) -> Option<Self> {
        let class = match (self.class, other.class) {
            (Class::Double, class) | (class, Class::Double) => class,
            (own, others) => Some(own).filter(|&own| own == others)?,
        };
        if self.may_be_complex || other.may_be_complex {
            return (class == Class::Double).then_some(Self::COMPLEX);
        }
        Some(Self {
            class,
            may_be_complex: false,
            may_be_double: !self.is(class) || !other.is(class),
            is_whole: self.is_whole && other.is_whole,
        })
    }
}
