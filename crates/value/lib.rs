//! Arrays, classes, indexing, operators and display.
//!
//! A [`Value`] is anything that a variable can hold. Nearly every kind wraps an [`Array`], and
//! [`dispatch!`] turns a value's class into a call of generic code. Nothing here runs user code.

mod array;
mod class;
pub mod concat;
mod convert;
mod dispatch;
pub mod display;
mod element;
pub mod equal;
mod error;
pub mod fold;
pub mod index;
pub mod kernel;
pub mod memory;
pub mod number_text;
pub mod object;
pub mod ops;
pub mod order;
mod range;
mod rearrange;
mod release;
mod shape;
mod sparse;
mod structs;
mod text;
mod value;

pub use array::Array;
pub use class::Class;
pub use element::{C32, C64, Char, Dense, Element, Float, Integer, Plain, Real};
pub use error::{Error, ErrorKind, Location, Result, Source};
pub use num_complex::Complex;
pub use object::{Callable, GraphicsHandle, ObjectArray};
pub use range::Range;
pub use release::release;
pub use shape::Shape;
pub use sparse::Sparse;
pub use structs::{Record, StructArray};
pub use text::{Name, Str, decode, encode, is_identifier};
pub use value::Value;
