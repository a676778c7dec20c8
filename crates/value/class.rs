//! The built-in classes.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Class {
    Double,
    Single,
    Int8,
    Int16,
    Int32,
    Int64,
    UInt8,
    UInt16,
    UInt32,
    UInt64,
    Logical,
    Char,
    String,
    Cell,
    Struct,
    Function,
    /// Any class made with `classdef`; the value knows its name.
    Object,
    /// Any graphics class; the value knows its name.
    Graphics,
}

impl Class {
    /// The classes whose elements are numbers, characters or truth values.
    pub const PLAIN: [Self; 12] = [
        Self::Double,
        Self::Single,
        Self::Int8,
        Self::Int16,
        Self::Int32,
        Self::Int64,
        Self::UInt8,
        Self::UInt16,
        Self::UInt32,
        Self::UInt64,
        Self::Logical,
        Self::Char,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Double => "double",
            Self::Single => "single",
            Self::Int8 => "int8",
            Self::Int16 => "int16",
            Self::Int32 => "int32",
            Self::Int64 => "int64",
            Self::UInt8 => "uint8",
            Self::UInt16 => "uint16",
            Self::UInt32 => "uint32",
            Self::UInt64 => "uint64",
            Self::Logical => "logical",
            Self::Char => "char",
            Self::String => "string",
            Self::Cell => "cell",
            Self::Struct => "struct",
            Self::Function => "function_handle",
            Self::Object => "object",
            Self::Graphics => "graphics",
        }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        let containers = [Self::String, Self::Cell, Self::Struct, Self::Function];
        Self::PLAIN.into_iter().chain(containers).find(|class| class.name() == name)
    }

    #[inline]
    pub fn is_float(self) -> bool {
        matches!(self, Self::Double | Self::Single)
    }

    #[inline]
    pub fn is_signed_integer(self) -> bool {
        matches!(self, Self::Int8 | Self::Int16 | Self::Int32 | Self::Int64)
    }

    #[inline]
    pub fn is_integer(self) -> bool {
        self.is_signed_integer() || matches!(self, Self::UInt8 | Self::UInt16 | Self::UInt32 | Self::UInt64)
    }

    /// True for the integer classes that hold values which a double cannot.
    pub fn is_wide_integer(self) -> bool {
        matches!(self, Self::Int64 | Self::UInt64)
    }

    #[inline]
    pub fn is_numeric(self) -> bool {
        self.is_float() || self.is_integer()
    }

    /// Numeric, logical or char: the classes that arithmetic accepts.
    #[inline]
    pub fn is_plain(self) -> bool {
        self.is_numeric() || matches!(self, Self::Logical | Self::Char)
    }

    /// The class of an arithmetic result: an integer class wins over single, and single over the rest.
    /// `None` for two different integer classes.
    #[inline]
    pub fn of_arithmetic(left: Self, right: Self) -> Option<Self> {
        match (left.is_integer(), right.is_integer()) {
            (true, true) => (left == right).then_some(left),
            (true, false) => Some(left),
            (false, true) => Some(right),
            _ if left == Self::Single || right == Self::Single => Some(Self::Single),
            _ => Some(Self::Double),
        }
    }

    /// The class of two arrays side by side: that of higher rank, and the left one among equals.
    #[inline]
    pub fn of_concatenation(left: Self, right: Self) -> Self {
        let rank = |class: Self| match class {
            Self::Logical => 0,
            Self::Double => 1,
            Self::Single => 2,
            _ if class.is_integer() => 3,
            Self::Char => 4,
            Self::Cell => 6,
            Self::String => 7,
            _ => 5,
        };
        if rank(right) > rank(left) { right } else { left }
    }

    /// The size of one real element of a plain class.
    pub fn element_bytes(self) -> Option<usize> {
        crate::with_class!(self, real(T) => Some(size_of::<T>()), _ => None)
    }
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}
