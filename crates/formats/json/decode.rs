//! From JSON text to values.

use value::{Array, Class, Result, Shape, StructArray, Value, bail, concat};

use super::MAX_DEPTH;
use crate::names::{make_unique, valid_name};

pub fn decode(text: &str) -> Result<Value> {
    let mut parser = Parser { text, rest: text.trim_start_matches('\u{FEFF}') };
    let value = parser.value(0)?.into_value();
    parser.skip_space();
    if parser.rest.is_empty() { Ok(value) } else { parser.expected("the end of the text") }
}

/// How an array's items join depends on what they were in the text, not only on their values.
enum Item {
    Null,
    Scalar(Value),
    List(Value),
}

impl Item {
    fn into_value(self) -> Value {
        match self {
            Self::Null => Value::empty(),
            Self::Scalar(value) | Self::List(value) => value,
        }
    }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
}

impl Parser<'_> {
    fn expected<T>(&self, what: &str) -> Result<T> {
        let before = &self.text[..self.text.len() - self.rest.len()];
        let (line, column) =
            (before.matches('\n').count() + 1, before.chars().rev().take_while(|&c| c != '\n').count() + 1);
        bail!("MATLAB:json:ExpectedValue", "JSON syntax error at line {line}, column {column}: expected {what}.")
    }

    fn skip_space(&mut self) {
        self.rest = self.rest.trim_start_matches([' ', '\t', '\r', '\n']);
    }

    fn accept(&mut self, token: &str) -> bool {
        self.skip_space();
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    /// Reads the comma-separated entries up to a closing bracket.
    fn entries(&mut self, close: &str, entry: &mut dyn FnMut(&mut Self) -> Result<()>) -> Result<()> {
        if self.accept(close) {
            return Ok(());
        }
        loop {
            entry(self)?;
            if self.accept(close) {
                return Ok(());
            } else if !self.accept(",") {
                return self.expected(&format!("',' or '{close}'"));
            }
        }
    }

    fn value(&mut self, depth: usize) -> Result<Item> {
        Ok(if depth > MAX_DEPTH {
            return self.expected(&format!("at most {MAX_DEPTH} levels of nesting"));
        } else if self.accept("[") {
            let mut items = Vec::new();
            self.entries("]", &mut |parser| parser.value(depth + 1).map(|item| items.push(item)))?;
            Item::List(join(items)?)
        } else if self.accept("{") {
            let (mut names, mut values) = (Vec::new(), Vec::new());
            self.entries("}", &mut |parser| {
                names.push(valid_name(&parser.string()?));
                if !parser.accept(":") {
                    return parser.expected("':'");
                }
                parser.value(depth + 1).map(|item| values.push(item.into_value()))
            })?;
            Item::Scalar(StructArray::scalar(make_unique(names).into_iter().zip(values)).into())
        } else if self.accept("null") {
            Item::Null
        } else if let Some(truth) =
            [true, false].into_iter().find(|&truth| self.accept(if truth { "true" } else { "false" }))
        {
            Item::Scalar(truth.into())
        } else if self.rest.starts_with('"') {
            Item::Scalar(self.string()?.into())
        } else {
            let end =
                self.rest.find(|c: char| !c.is_ascii_alphanumeric() && !"+-.".contains(c)).unwrap_or(self.rest.len());
            let Ok(number) = self.rest[..end].parse::<f64>() else { return self.expected("a value") };
            self.rest = &self.rest[end..];
            Item::Scalar(number.into())
        })
    }

    fn string(&mut self) -> Result<String> {
        if !self.accept("\"") {
            return self.expected("text in double quotes");
        }
        // An escape gives one UTF-16 unit, which may be half a character.
        let mut units = Vec::new();
        loop {
            let Some(stop) = self.rest.find(['"', '\\']) else { return self.expected("a closing quote") };
            units.extend(self.rest[..stop].encode_utf16());
            self.rest = &self.rest[stop..];
            if self.accept("\"") {
                return Ok(String::from_utf16_lossy(&units));
            }
            let escape = match self.rest.as_bytes().get(1) {
                Some(b'u') => {
                    self.rest.get(2..6).and_then(|digits| u16::from_str_radix(digits, 16).ok()).map(|unit| (unit, 6))
                }
                code => b"\"\\/bfnrt"
                    .iter()
                    .position(|known| Some(known) == code)
                    .map(|index| (b"\"\\/\x08\x0C\n\r\t"[index].into(), 2)),
            };
            let Some((unit, length)) = escape else { return self.expected("a valid escape") };
            units.push(unit);
            self.rest = &self.rest[length..];
        }
    }
}

/// Items of one kind and size stack along a new first dimension. Any others make a column of cells.
fn join(items: Vec<Item>) -> Result<Value> {
    let is_list = |item: &Item| matches!(item, Item::List(_));
    if items.is_empty() {
        return Ok(Value::empty());
    }
    if items.iter().all(|item| matches!(item, Item::Null | Item::Scalar(Value::Double(_)))) {
        return Ok(Value::column(items.into_iter().map(|item| item.into_value().as_f64().unwrap_or(f64::NAN))));
    }
    let same_depth = items.iter().all(|item| is_list(item) == is_list(&items[0]));
    let values: Vec<_> = items.into_iter().map(Item::into_value).collect();
    let first = &values[0];
    let is_like_first = |value: &Value| match (value, first) {
        _ if value.shape() != first.shape() || value.is_empty() => false,
        (Value::Struct(one), Value::Struct(other)) => one.names().eq(other.names()),
        _ => value.class() == first.class() && matches!(first.class(), Class::Double | Class::Logical),
    };
    if !same_depth || !values.iter().all(is_like_first) {
        return Ok(Array::column(values).into());
    }
    let shape = Shape::new(&[&[values.len()], &first.shape()[..]].concat());
    let rows = values.iter().map(|value| value.clone().reshape([1, value.numel()]));
    concat::vertical(rows.collect::<Result<_>>()?)?.reshape(shape)
}
