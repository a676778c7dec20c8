//! Character arrays and strings as Rust text.

use std::rc::Rc;

use crate::{Array, Char, Shape, Value};

/// The name of a variable, field, function or class.
pub type Name = Rc<str>;

/// One element of a string array. The default is the missing string.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Str(Option<Rc<str>>);

impl Str {
    pub const MISSING: Self = Self(None);

    /// `None` if the string is missing.
    pub fn get(&self) -> Option<&str> {
        self.0.as_deref()
    }

    /// The number of UTF-16 units, or `None` if the string is missing.
    pub fn length(&self) -> Option<usize> {
        self.get().map(|text| text.encode_utf16().count())
    }
}

impl From<&str> for Str {
    fn from(text: &str) -> Self {
        Self(Some(text.into()))
    }
}

impl From<String> for Str {
    fn from(text: String) -> Self {
        Self(Some(text.into()))
    }
}

pub fn encode(text: &str) -> Vec<Char> {
    text.encode_utf16().map(Char).collect()
}

/// A lone surrogate becomes the replacement character.
pub fn decode<'a>(units: impl IntoIterator<Item = &'a Char>) -> String {
    char::decode_utf16(units.into_iter().map(|unit| unit.0))
        .map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

/// Whether text has the form of a variable or field name.
pub fn is_identifier(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_alphabetic())
        && text.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}

impl Array<Char> {
    /// Stacks lines into a character matrix, padding the shorter ones with spaces.
    pub fn from_lines(lines: &[impl AsRef<str>]) -> Self {
        let lines: Vec<_> = lines.iter().map(|line| encode(line.as_ref())).collect();
        let width = lines.iter().map(Vec::len).max().unwrap_or(0);
        let column = |col| lines.iter().map(move |line| line.get(col).copied().unwrap_or(Char(b' '.into())));
        Self::new([lines.len(), width], (0..width).flat_map(column).collect())
    }

    /// The text of each row.
    pub fn lines(&self) -> Vec<String> {
        (0..self.rows()).map(|row| decode(self.iter().skip(row).step_by(self.rows()))).collect()
    }
}

impl Value {
    /// A string scalar.
    pub fn string(text: &str) -> Self {
        Str::from(text).into()
    }

    /// Whether the value is one piece of text: a character vector or a string scalar.
    pub fn is_text(&self) -> bool {
        match self {
            Self::Char(chars) => chars.shape().is_row() || *chars.shape() == Shape::EMPTY,
            Self::String(strings) => strings.as_scalar().is_some_and(|text| text.get().is_some()),
            _ => false,
        }
    }

    /// The text of a character vector or a string scalar.
    pub fn as_text(&self) -> Option<String> {
        match self {
            Self::Char(chars) if self.is_text() => Some(decode(chars)),
            Self::String(strings) => Some(strings.as_scalar()?.get()?.to_owned()),
            _ => None,
        }
    }

    /// The texts in a cell array of text, a string array or the rows of a character array.
    pub fn as_texts(&self) -> Option<Vec<String>> {
        match self {
            Self::Char(chars) if self.is_text() => Some(vec![decode(chars)]),
            Self::Char(chars) => Some(chars.lines()),
            Self::String(strings) => strings.iter().map(|text| text.get().map(str::to_owned)).collect(),
            Self::Cell(cells) => cells.iter().map(Self::as_text).collect(),
            _ => None,
        }
    }

    pub fn is_cellstr(&self) -> bool {
        matches!(self, Self::Cell(cells) if cells.iter().all(|cell| matches!(cell, Self::Char(_))))
    }
}

/// A character vector; empty text is 0-by-0, as `''` is.
impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Char(if text.is_empty() { Array::empty() } else { Array::row(encode(text)) })
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}
