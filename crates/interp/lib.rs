//! The bytecode compiler, the virtual machine and the builtin table.
//!
//! A function is lowered once by [`compile`] to the register code of [`bytecode`], which [`vm`] runs.
//! Everything outside the process is reached through a [`Host`].

pub mod builtin;
mod bytecode;
mod classes;
mod compile;
mod debugger;
mod exception;
pub mod files;
mod frame;
mod function;
pub mod help;
pub mod host;
mod interpreter;
pub mod native;
mod output;
mod path;
pub mod picture;
mod prompting;
mod report;
mod show;
mod vm;
mod workspace;

pub use debugger::{Breakpoint, Resume};
pub use frame::STACK_BYTES;
pub use function::Handle;
pub use host::{Host, Stream};
pub use interpreter::Interpreter;
pub use output::Warnings;
pub use path::{Entry, Located, StdlibFile, check_source};
pub use report::report;
pub use vm::{Change, Indices, Subscript};
pub use workspace::Workspace;

/// The arguments or the results of a call.
pub type Values = smallvec::SmallVec<[value::Value; 3]>;

/// What a file of builtins needs.
pub mod prelude {
    pub use macros::builtin;
    pub use value::{
        Array, C32, C64, Char, Class, Dense, Error, Float, Integer, Plain, Real, Result, Shape, Str, StructArray,
        Value, bail, dispatch, error, with_class,
    };

    pub use crate::builtin::{Args, Count, Dim, FromArg, Function, Keyword, Options, Positive};
    pub use crate::{Interpreter, Values, on_doubles};
}
