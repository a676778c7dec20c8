//! The one error type that scripts can catch.

use std::fmt;
use std::ops::{Deref, DerefMut, Range};
use std::path::PathBuf;
use std::rc::Rc;

use crate::{Name, Value};

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Makes an [`Error`] from an identifier and a format string.
#[macro_export]
macro_rules! error {
    ($identifier:expr, $($message:tt)+) => {
        $crate::Error::new($identifier, format!($($message)+))
    };
}

/// Returns early with an [`error!`].
#[macro_export]
macro_rules! bail {
    ($($argument:tt)+) => {
        return Err($crate::error!($($argument)+))
    };
}

/// Boxed, so that a `Result` is no larger than the value that it carries.
#[derive(Clone, Debug)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug)]
pub struct Details {
    pub kind: ErrorKind,
    pub identifier: String,
    pub message: String,
    /// Advice that is shown in a report but is no part of the message that a script sees.
    pub hint: Option<String>,
    /// The calls that were in progress, innermost first. Empty until the interpreter fills it.
    pub trace: Vec<Location>,
    /// Whether the message needs no function's name before it: it has one, or a user wrote it.
    pub is_attributed: bool,
    /// The `MException` object, if a script threw one.
    pub exception: Option<Value>,
}

/// Only an ordinary error stops at a `catch`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    Ordinary,
    Interrupt,
    Exit(i32),
}

/// A piece of program text.
#[derive(Debug)]
pub struct Source {
    /// `None` for text that was typed or evaluated.
    pub path: Option<PathBuf>,
    pub text: String,
    pub in_stdlib: bool,
}

/// A place in a running function or script.
#[derive(Clone, Debug)]
pub struct Location {
    pub function: Name,
    pub source: Rc<Source>,
    pub span: Range<usize>,
}

impl Location {
    /// The line number, counted from 1.
    pub fn line(&self) -> usize {
        self.source.text.bytes().take(self.span.start).filter(|&byte| byte == b'\n').count() + 1
    }
}

impl Error {
    #[cold]
    pub fn new(identifier: impl Into<String>, message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            kind: ErrorKind::Ordinary,
            identifier: identifier.into(),
            message: message.into(),
            hint: None,
            trace: Vec::new(),
            is_attributed: false,
            exception: None,
        }))
    }

    pub fn interrupt() -> Self {
        Self::new("matte:interrupted", "Interrupted.").of_kind(ErrorKind::Interrupt)
    }

    /// Unwinds every call and ends the program with this status.
    pub fn exit(status: i32) -> Self {
        Self::new("matte:exit", "The program is ending.").of_kind(ErrorKind::Exit(status))
    }

    pub fn with_hint(mut self, hint: impl Into<String>) -> Self {
        self.hint = Some(hint.into());
        self
    }

    fn of_kind(mut self, kind: ErrorKind) -> Self {
        self.kind = kind;
        self
    }
}

impl Deref for Error {
    type Target = Details;

    fn deref(&self) -> &Details {
        &self.0
    }
}

impl DerefMut for Error {
    fn deref_mut(&mut self) -> &mut Details {
        &mut self.0
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
