//! `sprintf` and its format language.

use interp::prelude::*;
use value::number_text;

use super::texts::{Kind, length};

/// No field is wider or more precise than this.
const MAX_FIELD: usize = 60_000;

/// Write values as text, following a format.
///
/// text = sprintf(format, A, ...)
///
/// The format is used again until all elements are written, column by column. It takes
/// %d %i %u %x %X %o %f %e %E %g %G %c %s and %%, each with flags (- + space 0 #), a width and a
/// precision, which * takes from the arguments; and \n, \t, \\ and the other escapes.
///
/// Example:
///     text = sprintf('%s is %dx%d, mean %.2f', 'I', 291, 240, 110.3037)
#[builtin]
fn sprintf(args: &mut Args) -> Result<(Value, &'static str)> {
    let kind = Kind::of(args.peek());
    let text = format(&format_argument(args)?, &args.rest())?;
    Ok((
        if text.is_empty() && kind != Kind::Strings {
            Array::<Char>::row(Vec::new()).into()
        } else {
            kind.piece(&text)
        },
        "",
    ))
}

/// Format each row of the data as a text of its own.
///
/// texts = compose(format, A, ...)    a row that has more values than the format gives further columns
/// text = compose(text)               just translates escapes such as \n
///
/// Example:
///     names = compose("frame%03d.png", (1:3)')
#[builtin]
fn compose(args: &mut Args) -> Result<Value> {
    let kind = Kind::of(args.peek());
    if args.len() == 1 {
        return Ok(kind.list(
            args.get::<super::texts::Texts>("text")?.items.map(|text| unescape(text.get().unwrap_or_default()).into()),
        ));
    }
    let template = format_argument(args)?;
    let as_table =
        |data: Value| if matches!(data, Value::Char(_) | Value::Cell(_)) { data.cast(Class::String) } else { Ok(data) };
    let data: Vec<_> = args.rest().into_iter().map(as_table).collect::<Result<_>>()?;
    let rows = data.iter().map(|table| table.shape().rows()).find(|&rows| rows != 1).unwrap_or(1);
    if data.iter().any(|table| ![1, rows].contains(&table.shape().rows())) {
        return Err(args.error("rowMismatch", "The arrays must have the same number of rows, or one."));
    }
    let per_text = parse(&template)?.iter().filter(|piece| matches!(piece, Piece::Conversion(_))).count().max(1);
    let columns: Vec<_> =
        data.iter().flat_map(|table| (0..table.shape().extent(1, 2)).map(move |col| (table, col))).collect();
    let mut texts = Vec::new();
    for group in columns.chunks(per_text) {
        for row in 0..rows {
            let element = |&(table, col): &(&Value, usize)| {
                table.element(row % table.shape().rows() + col * table.shape().rows())
            };
            texts.push(format(&template, &group.iter().map(element).collect::<Vec<_>>())?.into());
        }
    }
    Ok(kind.list(Array::new([rows, columns.len().div_ceil(per_text)], texts)))
}

/// A format, which may also be a character matrix, read down its columns.
pub fn format_argument(args: &mut Args) -> Result<String> {
    match args.value("the format")? {
        Value::Char(chars) => Ok(value::decode(&chars)),
        empty if empty.is_blank() => Ok(String::new()),
        other => args.convert("The format", &other),
    }
}

pub fn format(template: &str, arguments: &[Value]) -> Result<String> {
    let pieces = parse(template)?;
    let mut data = Data::new(arguments)?;
    let has_data = arguments.iter().any(|argument| !argument.is_empty());
    let mut text = String::new();
    loop {
        for piece in &pieces {
            match piece {
                Piece::Literal(literal) => text += literal,
                Piece::Conversion(conversion) if conversion.position.is_none() && has_data && data.is_exhausted() => {
                    return Ok(text);
                }
                Piece::Conversion(conversion) => text += &conversion.apply(&mut data)?,
            }
        }
        let repeats = pieces.iter().any(|piece| matches!(piece, Piece::Conversion(Conversion { position: None, .. })));
        if data.is_exhausted() || !repeats {
            return Ok(text);
        }
    }
}

/// Translates `\n`, `\t`, `\x41`, `\101` and the like. An unknown escape stays as it is.
pub fn unescape(text: &str) -> String {
    let (mut result, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('\\') {
        result += before;
        let numeric = |skip: usize, radix: u32, most: usize| {
            let digits = after[skip..].chars().take(most).take_while(|c| c.is_digit(radix)).count();
            Some((char::from_u32(u32::from_str_radix(&after[skip..][..digits], radix).ok()?)?, skip + digits))
        };
        let escape = after.chars().next().and_then(|letter| match "abfnrtv\\'\"".find(letter) {
            Some(index) => Some((char::from(b"\x07\x08\x0c\n\r\t\x0b\\'\""[index]), 1)),
            None if letter == 'x' => numeric(1, 16, 4),
            None => numeric(0, 8, 3),
        });
        let (meaning, used) = escape.unwrap_or(('\\', 0));
        result.push(meaning);
        rest = &after[used..];
    }
    result + rest
}

enum Piece {
    Literal(String),
    Conversion(Conversion),
}

#[derive(Clone, Copy)]
enum Amount {
    Absent,
    Given(usize),
    FromData,
}

struct Conversion {
    /// The argument that `%2$d` names.
    position: Option<usize>,
    flags: String,
    width: Amount,
    precision: Amount,
    letter: char,
}

/// As in MATLAB, the format ends at a `%` that begins no conversion.
fn parse(template: &str) -> Result<Vec<Piece>> {
    fn take<'a>(rest: &mut &'a str, is_wanted: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, *rest) = rest.split_at(rest.find(|c| !is_wanted(c)).unwrap_or(rest.len()));
        taken
    }
    fn amount(rest: &mut &str) -> Result<Amount> {
        match take(rest, |c| c.is_ascii_digit() || c == '*') {
            "" => Ok(Amount::Absent),
            "*" => Ok(Amount::FromData),
            digits => limited(digits.parse().unwrap_or(f64::INFINITY)).map(Amount::Given),
        }
    }
    let (mut pieces, mut rest) = (Vec::new(), template);
    loop {
        pieces.push(Piece::Literal(unescape(take(&mut rest, |c| c != '%'))));
        let Some(after) = rest.strip_prefix('%') else { return Ok(pieces) };
        let numbered = after
            .split_once('$')
            .and_then(|(number, after)| Some((number.parse::<usize>().ok()?.checked_sub(1)?, after)));
        rest = numbered.map_or(after, |(_, after)| after);
        let flags = take(&mut rest, |c| "-+ 0#".contains(c)).to_owned();
        let width = amount(&mut rest)?;
        let precision = match take(&mut rest, |c| c == '.') {
            "" => Amount::Absent,
            _ => {
                amount(&mut rest).map(|given| if matches!(given, Amount::Absent) { Amount::Given(0) } else { given })?
            }
        };
        take(&mut rest, |c| matches!(c, 'l' | 'h'));
        match rest.chars().next() {
            Some('%') => pieces.push(Piece::Literal("%".to_owned())),
            Some(letter) if "diuxXofeEgGcs".contains(letter) => {
                pieces.push(Piece::Conversion(Conversion {
                    position: numbered.map(|(position, _)| position),
                    flags,
                    width,
                    precision,
                    letter,
                }));
            }
            _ => return Ok(pieces),
        }
        rest = &rest[1..];
    }
}

fn limited(amount: f64) -> Result<usize> {
    if amount > MAX_FIELD as f64 {
        bail!("MATLAB:printf:fieldTooWide", "A width or precision can be {MAX_FIELD} at most.");
    }
    Ok(amount as usize)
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
        let room = width.saturating_sub(length(&body));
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
