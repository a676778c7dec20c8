//! Writing values as text by a format, as `sprintf` does.

mod template;

pub use template::unescape;
use value::memory::ensure_fits;
use value::{Class, Real, Result, Shape, Value, bail, dispatch, number_text};

use self::template::{Amount, Conversion, Piece, limited, parse};

/// How many values one use of a format takes.
pub fn conversion_count(template: &str) -> Result<usize> {
    Ok(conversions(&parse(template)?).count())
}

fn conversions(pieces: &[Piece]) -> impl Iterator<Item = &Conversion> {
    pieces.iter().filter_map(|piece| if let Piece::Conversion(conversion) = piece { Some(conversion) } else { None })
}

/// The format is used again until the arguments are used up.
pub fn format(template: &str, arguments: &[Value]) -> Result<String> {
    let pieces = parse(template)?;
    let mut data = Data::new(arguments)?;
    let has_data = arguments.iter().any(|argument| !argument.is_empty());
    // A numbered conversion goes back in the arguments, which would then never end.
    let repeats = conversions(&pieces).next().is_some() && conversions(&pieces).all(|each| each.position.is_none());
    let (mut text, mut checked_length) = (String::new(), 0);
    loop {
        for piece in &pieces {
            if text.len() > checked_length {
                // Wide fields can make far more text than there is data. It grows by doubling, and is then widened.
                checked_length = 2 * text.len();
                ensure_fits::<u32>(&Shape::row(checked_length))?;
            }
            match piece {
                Piece::Literal(literal) => text += literal,
                Piece::Conversion(conversion) if conversion.position.is_none() && has_data && data.is_exhausted() => {
                    return Ok(text);
                }
                Piece::Conversion(conversion) => text += &conversion.apply(&mut data)?,
            }
        }
        if data.is_exhausted() || !repeats {
            return Ok(text);
        }
    }
}

enum Item {
    Nothing,
    Real(f64),
    Integer(i128),
    Text(String),
}

/// The elements of all arguments, in order.
struct Data {
    arguments: Vec<Value>,
    argument: usize,
    element: usize,
}

impl Data {
    fn new(arguments: &[Value]) -> Result<Self> {
        let flattened = arguments.iter().map(|argument| match argument {
            Value::String(_) | Value::Char(_) => Ok(argument.clone()),
            Value::Graphics(_) => argument.clone().cast(Class::Double),
            _ if argument.class().is_plain() => value::ops::real_part(argument.clone().full()?),
            _ => bail!(
                "MATLAB:printf:invalidInputType",
                "A {} cannot be formatted; only numbers and text can.",
                argument.describe()
            ),
        });
        Ok(Self { arguments: flattened.collect::<Result<_>>()?, argument: 0, element: 0 })
    }

    fn is_exhausted(&self) -> bool {
        self.argument >= self.arguments.len()
    }

    /// `%s` takes a whole character array at once; everything else goes by elements.
    fn next(&mut self, wants_text: bool) -> Item {
        let Some(argument) = self.arguments.get(self.argument) else { return Item::Nothing };
        let (index, mut used) = (self.element, 1);
        let item = match argument {
            _ if argument.is_empty() => Item::Nothing,
            Value::Char(chars) if wants_text => {
                used = chars.len() - index;
                Item::Text(value::decode(&chars.data()[index..]))
            }
            Value::String(texts) => Item::Text(texts[index].get().unwrap_or("<missing>").to_owned()),
            _ => dispatch!(argument,
                integer(array) => Item::Integer(array[index].to_i128()),
                _ => argument.element(index).as_f64().map_or(Item::Nothing, Item::Real),
            ),
        };
        self.element += used;
        if self.element >= argument.numel() {
            (self.argument, self.element) = (self.argument + 1, 0);
        }
        item
    }
}

impl Conversion {
    fn apply(&self, data: &mut Data) -> Result<String> {
        let mut flags = self.flags.clone();
        let mut resolve = |amount| match amount {
            Amount::Absent => Ok(None),
            Amount::Given(amount) => Ok(Some(amount)),
            Amount::FromData => {
                let amount = data.next(false).number().unwrap_or(0.0);
                flags.extend((amount < 0.0).then_some('-'));
                limited(amount.abs()).map(Some)
            }
        };
        let (width, precision) = (resolve(self.width)?.unwrap_or(0), resolve(self.precision)?);
        if let Some(position) = self.position {
            (data.argument, data.element) = (position, 0);
        }
        let item = data.next(self.letter == 's');
        let is_finite_number = item.number().is_some_and(f64::is_finite) && !matches!(self.letter, 'c' | 's');
        let body = self.body(item, precision);
        let room = width.saturating_sub(body.encode_utf16().count());
        Ok(if flags.contains('-') {
            body + &" ".repeat(room)
        } else if flags.contains('0') && (is_finite_number || self.letter == 's') {
            let (sign, digits) = body.split_at(usize::from(is_finite_number && body.starts_with(['-', '+', ' '])));
            [sign, &"0".repeat(room), digits].concat()
        } else {
            " ".repeat(room) + &body
        })
    }

    /// A number that the conversion cannot show is written as `%e` would write it.
    fn body(&self, item: Item, precision: Option<usize>) -> String {
        let (x, whole) = match item {
            Item::Nothing => return String::new(),
            Item::Text(text) => {
                return text.chars().take(precision.filter(|_| self.letter == 's').unwrap_or(usize::MAX)).collect();
            }
            Item::Integer(n) => (n as f64, Some(n)),
            Item::Real(x) => (x, (x.fract() == 0.0 && x.abs() <= 2_f64.powi(64)).then_some(x as i128)),
        };
        let (least_digits, decimals) = (precision.unwrap_or(0), precision.unwrap_or(6));
        let text = match (self.letter, whole) {
            ('c' | 's', Some(code)) if let Some(c) = u32::try_from(code).ok().and_then(char::from_u32) => {
                return c.into();
            }
            ('d' | 'i', Some(n)) | ('u', Some(n @ 0..)) => {
                format!("{}{:0least_digits$}", if n < 0 { "-" } else { "" }, n.abs())
            }
            ('x' | 'X', Some(n @ 0..)) => {
                format!("{}{n:0least_digits$x}", if self.flags.contains('#') { "0x" } else { "" })
            }
            ('o', Some(n @ 0..)) => format!("{}{n:0least_digits$o}", if self.flags.contains('#') { "0" } else { "" }),
            ('f', _) => number_text::fixed(x, decimals),
            ('g' | 'G', _) if self.flags.contains('#') => number_text::general_with_zeros(x, decimals),
            ('g' | 'G', _) => number_text::general(x, decimals),
            _ => number_text::exponential(x, decimals),
        };
        let text = if self.letter.is_ascii_uppercase() && x.is_finite() { text.to_uppercase() } else { text };
        match ['+', ' '].into_iter().find(|&sign| self.flags.contains(sign)) {
            Some(sign) if !text.starts_with('-') => format!("{sign}{text}"),
            _ => text,
        }
    }
}

impl Item {
    fn number(&self) -> Option<f64> {
        match *self {
            Self::Real(x) => Some(x),
            Self::Integer(n) => Some(n as f64),
            Self::Nothing | Self::Text(_) => None,
        }
    }
}
