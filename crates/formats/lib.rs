//! Image, data and text files to and from arrays, and the format languages of `sprintf`, `sscanf` and `textscan`.
//!
//! Nothing here knows the interpreter or a file's name. So an error's message is a clause, such as
//! "it ends too early", and the caller puts the name before it.

/// Returns early, because the file breaks the rules of its format.
macro_rules! damaged {
    ($($clause:tt)+) => {
        return Err($crate::bytes::damage(format_args!($($clause)+)))
    };
}

/// Returns early, because of a feature that the format or matte lacks.
macro_rules! unsupported {
    ($($clause:tt)+) => {
        value::bail!("matte:file:unsupported", $($clause)+)
    };
}

/// A list of named values, from which a struct is made.
macro_rules! fields {
    ($($name:literal: $value:expr),* $(,)?) => {
        vec![$((value::Name::from($name), value::Value::from($value))),*]
    };
}

pub mod bytes;
pub mod delimited;
pub mod dicom;
pub mod images;
pub mod json;
pub mod mat;
pub mod names;
pub mod nifti;
pub mod printf;
mod raster;
pub mod scanf;
pub mod text;
pub mod textscan;
mod transpose;
pub mod xlsx;

/// Named values, in order.
pub type Fields = Vec<(value::Name, value::Value)>;
