//! Turning a class that is known only at run time into a call of generic code.
//!
//! The body is compiled once for each element type of the named set:
//!
//! | Set | Element types |
//! | --- | --- |
//! | `float` | `f64`, `f32` |
//! | `complex` | `C64`, `C32` |
//! | `inexact` | `float` and `complex` |
//! | `integer` | the eight integer types |
//! | `numeric` | `float` and `integer` |
//! | `pixel` | `numeric` and `bool` |
//! | `real` | `pixel` and `Char` |
//! | `plain` | `real` and `complex` |
//! | `dense` | `plain`, `Str`, `Value` (cells) and `GraphicsHandle` |
//! | `[Double UInt8]` | just the listed variants of `Value` |

/// `dispatch!(&value, real(array) => array.len(), _ => 0)` binds the value's typed [`crate::Array`].
/// Any further match arms follow the first.
#[macro_export]
macro_rules! dispatch {
    ($value:expr, [$($variant:ident)*]($array:pat) => $body:expr, $($rest:tt)*) => {
        match $value {
            $($crate::Value::$variant($array) => $body,)*
            $($rest)*
        }
    };
    ($value:expr, $set:ident $($arms:tt)*) => {
        $crate::expand_set!($set, dispatch, $value, $($arms)*)
    };
}

/// `with_class!(class, numeric(T) => size_of::<T>(), _ => 0)` names the class's real element type.
#[macro_export]
macro_rules! with_class {
    ($class:expr, [$($variant:ident)*]($element:ident) => $body:expr, $($rest:tt)*) => {
        match $class {
            $($crate::Class::$variant => {
                type $element = $crate::element_type!($variant);
                $body
            })*
            $($rest)*
        }
    };
    ($class:expr, $set:ident $($arms:tt)*) => {
        $crate::expand_set!($set, with_class, $class, $($arms)*)
    };
}

/// `map_array!(&value, |array| flipped(array), other => ...)` rearranges the elements of any kind of array,
/// structs and objects included, and gives a `Value` of the same class. The further arms get what is no
/// dense array: sparse matrices and function handles.
#[macro_export]
macro_rules! map_array {
    ($value:expr, |$array:ident| $body:expr, $($rest:tt)*) => {
        $crate::dispatch!($value,
            dense($array) => $crate::Value::from($body),
            $crate::Value::Struct($crate::StructArray { fields, elements: $array }) => {
                $crate::Value::Struct($crate::StructArray { fields: fields.clone(), elements: $body })
            }
            $crate::Value::Object($crate::ObjectArray { class, elements: $array }) => {
                $crate::Value::Object($crate::ObjectArray { class: class.clone(), elements: $body })
            }
            $($rest)*
        )
    };
}

/// Like [`dispatch!`] over every kind of array, structs and objects included.
#[macro_export]
macro_rules! with_array {
    ($value:expr, |$array:ident| $body:expr, $($rest:tt)*) => {
        $crate::dispatch!($value,
            dense($array) => $body,
            $crate::Value::Struct($crate::StructArray { elements: $array, .. }) => $body,
            $crate::Value::Object($crate::ObjectArray { elements: $array, .. }) => $body,
            $($rest)*
        )
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! expand_set {
    (float, $then:ident, $subject:expr, $($arms:tt)*) => {
        $crate::$then!($subject, [Double Single] $($arms)*)
    };
    (complex, $then:ident, $subject:expr, $($arms:tt)*) => {
        $crate::$then!($subject, [ComplexDouble ComplexSingle] $($arms)*)
    };
    (inexact, $then:ident, $subject:expr, $($arms:tt)*) => {
        $crate::$then!($subject, [Double Single ComplexDouble ComplexSingle] $($arms)*)
    };
    (integer, $then:ident, $subject:expr, $($arms:tt)*) => {
        $crate::$then!($subject, [Int8 Int16 Int32 Int64 UInt8 UInt16 UInt32 UInt64] $($arms)*)
    };
    (numeric, $then:ident, $subject:expr, $($arms:tt)*) => {
        $crate::$then!($subject, [Double Single Int8 Int16 Int32 Int64 UInt8 UInt16 UInt32 UInt64] $($arms)*)
    };
    (pixel, $then:ident, $subject:expr, $($arms:tt)*) => {
        $crate::$then!($subject, [Double Single Int8 Int16 Int32 Int64 UInt8 UInt16 UInt32 UInt64 Logical] $($arms)*)
    };
    (real, $then:ident, $subject:expr, $($arms:tt)*) => {
        $crate::$then!($subject, [
            Double Single Int8 Int16 Int32 Int64 UInt8 UInt16 UInt32 UInt64 Logical Char
        ] $($arms)*)
    };
    (plain, $then:ident, $subject:expr, $($arms:tt)*) => {
        $crate::$then!($subject, [
            Double Single Int8 Int16 Int32 Int64 UInt8 UInt16 UInt32 UInt64 Logical Char ComplexDouble ComplexSingle
        ] $($arms)*)
    };
    (dense, $then:ident, $subject:expr, $($arms:tt)*) => {
        $crate::$then!($subject, [
            Double Single Int8 Int16 Int32 Int64 UInt8 UInt16 UInt32 UInt64 Logical Char ComplexDouble ComplexSingle
            String Cell Graphics
        ] $($arms)*)
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! element_type {
    (Double) => {
        f64
    };
    (Single) => {
        f32
    };
    (Int8) => {
        i8
    };
    (Int16) => {
        i16
    };
    (Int32) => {
        i32
    };
    (Int64) => {
        i64
    };
    (UInt8) => {
        u8
    };
    (UInt16) => {
        u16
    };
    (UInt32) => {
        u32
    };
    (UInt64) => {
        u64
    };
    (Logical) => {
        bool
    };
    (Char) => {
        $crate::Char
    };
}
