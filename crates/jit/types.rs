//! What is known of a value while it is compiled. At run time every class is held as a double.

use value::{C64, Class, Real, Value, dispatch};

use crate::runtime::{CAPACITY, Dims, Window, dims_of};

pub const COMPLEX_TAG: u8 = u8::MAX;
/// The value is not in the cell, but in the window that goes with it.
pub const WINDOW_TAG: u8 = u8::MAX - 1;

/// Only the classes that a double holds exactly have one. It is one more than the class's number, since 0 means unset.
#[inline]
pub fn tag_of(class: Class) -> Option<u8> {
    (class.is_plain() && !class.is_wide_integer()).then_some(class as u8 + 1)
}

#[inline]
pub fn class_of(tag: u8) -> Option<Class> {
    Class::PLAIN.get(usize::from(tag).wrapping_sub(1)).copied()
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

/// What a small array is expected to be. Only speed depends on it: a window carries its true class and size.
#[derive(Clone, Copy, PartialEq)]
pub struct Guess {
    pub class: Class,
    /// For each dimension, whether it may be longer than 1.
    pub is_long: [bool; 3],
}

impl Guess {
    /// Of `[]`, which takes any class and form.
    pub const BLANK: Self = Self::scalar(Class::Double);

    pub const fn scalar(class: Class) -> Self {
        Self { class, is_long: [false; 3] }
    }

    pub fn of(class: Class, dims: Dims) -> Self {
        Self { class, is_long: dims.map(|length| length > 1) }
    }

    /// `None` unless a window can hold it.
    #[inline]
    pub fn of_small(value: &Value) -> Option<Self> {
        let fits = value.numel() <= CAPACITY && !value.is_complex() && !value.is_sparse();
        tag_of(value.class()).filter(|_| fits).and(dims_of(value.shape())).map(|dims| Self::of(value.class(), dims))
    }

    /// A double is most often only what an array of another class began as.
    #[inline]
    pub fn join(self, other: Self) -> Self {
        let class = if self.class == Class::Double { other.class } else { self.class };
        Self { class, is_long: std::array::from_fn(|dim| self.is_long[dim] || other.is_long[dim]) }
    }

    /// An array of ones to try a job on.
    pub fn sample(self) -> Window {
        let dims = self.is_long.map(|is_long| 1 + usize::from(is_long));
        Window { dims, len: dims.iter().product(), class: self.class, ..Window::default() }
    }

    /// Of what so many subscripts select, which are long in these dimensions.
    pub fn selected(self, is_long: [bool; 3], count: usize) -> Self {
        let is_line = |is_long: [bool; 3]| is_long.iter().filter(|&&is_long| is_long).count() == 1;
        let keeps_direction = count == 1 && is_line(self.is_long) && is_line(is_long);
        Self { is_long: if keeps_direction { self.is_long } else { is_long }, ..self }
    }

    /// After something has been assigned into it through so many subscripts.
    pub fn taking(self, source: Self, count: usize) -> Self {
        if self == Self::BLANK { Self { class: source.class, is_long: [count > 1, true, false] } } else { self }
    }
}
