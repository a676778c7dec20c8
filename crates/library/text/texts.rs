//! An argument that is text of any kind, and results of the same kind.

use interp::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Chars,
    Cells,
    Strings,
}

impl Kind {
    /// `Strings` if any of the values is a string, else `Cells` if any is a cell array.
    pub fn of<'a>(values: impl IntoIterator<Item = &'a Value>) -> Self {
        values.into_iter().fold(Self::Chars, |kind, value| match value {
            Value::String(_) => Self::Strings,
            Value::Cell(_) if kind == Self::Chars => Self::Cells,
            _ => kind,
        })
    }

    /// One piece of text: a string for strings, and otherwise characters.
    pub fn piece(self, text: &str) -> Value {
        if self == Self::Strings { Value::string(text) } else { text.into() }
    }

    /// Any number of pieces: a string array for strings, and otherwise a cell array.
    pub fn list(self, texts: Array<Str>) -> Value {
        if self == Self::Strings {
            texts.into()
        } else {
            texts.map(|text| Value::from(text.get().unwrap_or_default())).into()
        }
    }

    /// The texts in this very kind; characters are stacked in rows.
    pub fn rebuild(self, texts: Array<Str>) -> Result<Value> {
        if self == Self::Chars { Value::from(texts).cast(Class::Char) } else { Ok(self.list(texts)) }
    }
}

/// The rows of a character array, the cells of a cell array of text, or a string array.
pub struct Texts {
    pub kind: Kind,
    pub items: Array<Str>,
}

impl FromArg for Texts {
    const EXPECTED: &'static str = "characters, strings or a cell array of character vectors";
    const TAKES_TEXT: bool = true;

    fn from_arg(value: &Value) -> Option<Self> {
        let items = match value {
            Value::Char(chars) if chars.is_empty() => Array::scalar("".into()),
            Value::Char(_) | Value::String(_) => value.to_strings().ok()?,
            Value::Cell(cells) => {
                let text = |cell: &Value| {
                    if cell.is_empty() && cell.class() == Class::Char { Some(String::new()) } else { cell.as_text() }
                };
                Array::new(cells.shape(), cells.iter().map(|cell| text(cell).map(Str::from)).collect::<Option<_>>()?)
            }
            _ => return None,
        };
        Some(Self { kind: Kind::of([value]), items })
    }
}

impl Texts {
    /// Changes each text, and gives the same kind of value. Missing strings stay missing.
    pub fn map(&self, mut change: impl FnMut(&str) -> String) -> Result<Value> {
        self.try_map(|_, text| Ok(change(text).into()))
    }

    /// Like [`Self::map`], with each text's index.
    pub fn try_map(&self, mut change: impl FnMut(usize, &str) -> Result<Str>) -> Result<Value> {
        let changed = self
            .items
            .iter()
            .enumerate()
            .map(|(index, text)| text.get().map_or(Ok(Str::MISSING), |text| change(index, text)));
        self.kind.rebuild(Array::new(self.items.shape(), changed.collect::<Result<_>>()?))
    }

    /// A missing string passes no test.
    pub fn test(&self, test: impl Fn(&str) -> bool) -> Array<bool> {
        self.items.map(|text| text.get().is_some_and(&test))
    }

    /// One result for one piece of text, and otherwise a cell array of them.
    pub fn each(&self, mut result: impl FnMut(&str) -> Result<Value>) -> Result<Value> {
        let results = self.items.try_map(|text| result(text.get().unwrap_or_default()))?;
        Ok(if self.is_one_piece() { results[0].clone() } else { results.into() })
    }

    pub fn is_one_piece(&self) -> bool {
        self.kind != Kind::Cells && self.items.len() == 1
    }

    /// A missing string counts as empty.
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.items.iter().map(|text| text.get().unwrap_or_default())
    }

    /// The text that goes with element `index` of another argument: its own, or the only one.
    pub fn paired(&self, index: usize) -> &str {
        self.items[index % self.items.len()].get().unwrap_or_default()
    }

    /// Fails unless there is one text, or one for each of `other`'s.
    pub fn ensure_pairs_with(&self, other: &Self, name: &str) -> Result<()> {
        if self.items.len() != 1 && self.items.len() != other.items.len() {
            bail!(
                "MATLAB:string:sizeMismatch",
                "{name} must be one text or {}, not {}.",
                other.items.len(),
                self.items.len()
            );
        }
        Ok(())
    }
}

/// The length as the language counts it, in UTF-16 units.
pub fn length(text: &str) -> usize {
    text.encode_utf16().count()
}

/// What `isspace` and the trimming functions take for white space. A no-break space is not.
pub fn is_space(c: char) -> bool {
    c.is_whitespace() && !matches!(c, '\u{85}' | '\u{a0}' | '\u{2007}' | '\u{202f}')
}

/// Where the first of several patterns occurs, and which it is: the earlier among equals.
pub fn find_any(text: &str, patterns: &[String]) -> Option<(usize, usize)> {
    match patterns {
        [only] if !only.is_empty() => text.find(only.as_str()).map(|start| (start, 0)),
        _ => text.char_indices().find_map(|(start, _)| {
            patterns
                .iter()
                .position(|pattern| !pattern.is_empty() && text[start..].starts_with(pattern.as_str()))
                .map(|which| (start, which))
        }),
    }
}
