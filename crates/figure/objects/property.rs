//! What a property may hold.

use value::{Array, Class, Shape, Value, number_text};

use crate::Color;

pub(super) struct Property {
    pub name: &'static str,
    pub rule: Rule,
    /// Words, or numbers with spaces between them and semicolons between rows.
    pub default: &'static str,
}

#[derive(Clone, Copy)]
pub(super) enum Rule {
    Any,
    /// One of these words, which are parted by spaces.
    Word(&'static str),
    Switch,
    Number,
    /// A whole number from 1.
    Count,
    /// A number, or one of these words.
    NumberOr(&'static str),
    /// A row of exactly so many numbers.
    Fixed(usize),
    /// Two numbers, of which the second is larger.
    Limits,
    Row,
    Matrix,
    /// A real array of any class, which it keeps.
    Pixels,
    /// A colour, or one of these words.
    Paint(&'static str),
    Colormap,
    /// Characters, or a column of lines.
    Lines,
    /// Handles of other objects.
    Link,
    /// A text object that is made when it is first asked for.
    Label,
    /// Worked out from the rest of the tree; it cannot be set.
    Derived,
}

impl Property {
    pub fn is_label(&self) -> bool {
        matches!(self.rule, Rule::Label)
    }

    pub fn default_value(&self) -> Value {
        let numbers = |row: &str| row.split_whitespace().map(number_text::parse).collect::<Option<Vec<_>>>();
        match (self.rule, self.default.split(';').map(numbers).collect::<Option<Vec<_>>>()) {
            (Rule::Lines, _) | (_, None) => self.default.into(),
            _ if self.default.is_empty() => Value::empty(),
            (_, Some(rows)) => {
                Array::from_fn([rows.len(), rows[0].len()], |index| rows[index % rows.len()][index / rows.len()])
                    .map_or_else(|_| Value::empty(), Value::from)
            }
        }
    }
}

impl Rule {
    /// The value in the form in which it is stored, if it is allowed.
    pub fn conform(self, value: &Value) -> Option<Value> {
        let numbers = || value.to_real::<f64>().ok().filter(|_| value.class() != Class::Char || value.is_empty());
        let row = || numbers().map(|numbers| Value::row(numbers.into_vec()));
        match self {
            Self::Any => Some(value.clone()),
            Self::Word(words) => word(value, words),
            Self::Switch => word(value, "on off")
                .or_else(|| Some(if *numbers()?.as_scalar()? == 0.0 { "off" } else { "on" }.into())),
            Self::Number => row().filter(Value::is_scalar),
            Self::Count => row().filter(|row| row.as_f64().is_some_and(|x| x >= 1.0 && x.fract() == 0.0)),
            Self::NumberOr(words) => Self::Number.conform(value).or_else(|| word(value, words)),
            Self::Fixed(count) => row().filter(|row| row.numel() == count),
            Self::Limits => numbers().filter(|limits| limits.len() == 2 && limits[0] < limits[1]).and_then(|_| row()),
            Self::Row if value.is_empty() => Some(Value::row([])),
            Self::Row => row().filter(|_| value.shape().iter().filter(|&&length| length > 1).count() <= 1),
            Self::Matrix => numbers().filter(|numbers| numbers.shape().is_matrix()).map(Value::from),
            Self::Pixels => value.clone().full().ok().filter(|_| {
                let is_real = (value.class().is_numeric() || value.class() == Class::Logical) && !value.is_complex();
                is_real && matches!(**value.shape(), [_, _] | [_, _, 3])
            }),
            Self::Paint(words) => Color::components(value).map(Value::row).or_else(|| word(value, words)),
            Self::Colormap => {
                let full = if value.class() == Class::UInt8 { 255.0 } else { 1.0 };
                let map = numbers()?.map(|x| x / full);
                (*map.shape() == Shape::matrix(map.rows().max(1), 3) && map.iter().all(|x| (0.0..=1.0).contains(x)))
                    .then(|| map.into())
            }
            Self::Lines => lines(value),
            Self::Link => matches!(value, Value::Graphics(_) | Value::Double(_)).then(|| value.clone()),
            Self::Label | Self::Derived => None,
        }
    }

    /// Completes "It must be ...".
    pub fn expectation(self) -> String {
        let listed = |words: &str| format!("'{}'", words.replace(' ', "', '"));
        match self {
            Self::Word(words) => format!("one of {}", listed(words)),
            Self::Switch => "'on' or 'off'".to_owned(),
            Self::Number => "a number".to_owned(),
            Self::Count => "a positive whole number".to_owned(),
            Self::NumberOr(words) => format!("a number, or one of {}", listed(words)),
            Self::Fixed(count) => format!("{count} numbers"),
            Self::Limits => "two numbers, of which the second is the larger".to_owned(),
            Self::Row => "a vector of real numbers".to_owned(),
            Self::Matrix => "a matrix of real numbers".to_owned(),
            Self::Pixels => "a real M-by-N or M-by-N-by-3 array".to_owned(),
            Self::Paint(words) => format!("a colour's name, three numbers from 0 to 1, or one of {}", listed(words)),
            Self::Colormap => "three columns of numbers from 0 to 1".to_owned(),
            Self::Lines => "text".to_owned(),
            Self::Link => "a graphics handle".to_owned(),
            Self::Any | Self::Label | Self::Derived => "left alone, as it is read-only".to_owned(),
        }
    }
}

/// The word that is meant, in any case or cut short.
fn word(value: &Value, words: &'static str) -> Option<Value> {
    let given = value.as_text()?;
    super::access::abbreviated(given.trim(), words.split(' '), |word| word).map(Value::from)
}

fn lines(value: &Value) -> Option<Value> {
    const MAX_DEPTH: usize = 8;
    fn texts(value: &Value, depth: usize) -> Option<Vec<String>> {
        match value {
            Value::Cell(cells) if depth < MAX_DEPTH => {
                Some(cells.iter().map(|cell| texts(cell, depth + 1)).collect::<Option<Vec<_>>>()?.concat())
            }
            Value::Cell(_) => None,
            _ if value.is_empty() => Some(vec![String::new()]),
            Value::Char(_) | Value::String(_) => value.as_texts(),
            _ => Some(value.to_real::<f64>().ok()?.iter().map(|&x| number_text::brief(x)).collect()),
        }
    }
    match texts(value, 0)? {
        lines if lines.len() == 1 && value.class() != Class::Cell => Some(lines[0].as_str().into()),
        lines => Some(Value::cell_column(lines)),
    }
}
