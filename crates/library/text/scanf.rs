//! `sscanf` and its format language, and reading single numbers.

use interp::prelude::*;
use value::number_text;

use super::printf::{format_argument, unescape};
use super::texts::Texts;

/// UTF-8 bytes that can be looked at before they are taken.
pub trait Input {
    fn peek(&mut self, ahead: usize) -> Option<u8>;
    fn advance(&mut self, count: usize);
}

impl Input for &[u8] {
    fn peek(&mut self, ahead: usize) -> Option<u8> {
        self.get(ahead).copied()
    }

    fn advance(&mut self, count: usize) {
        *self = &self[count..];
    }
}

/// Read values from text, following a format.
///
/// A = sscanf(text, format)
/// A = sscanf(text, format, size)     at most n values, or an [m n] matrix; n may be Inf
/// [A, count, problem, next] = sscanf(...)
///
/// The format is used again until the text no longer fits it. It takes %d %i %u %x %o %f %e %g %s %c
/// and %[...], each with a width; %*d reads a field and drops it. The result is text if all fields are.
///
/// Example:
///     number = sscanf('frame012.png', 'frame%d.png')
#[builtin]
fn sscanf(args: &mut Args) -> Result<(Value, usize, &'static str, usize)> {
    let text = format_argument(args)?;
    let mut rest = text.as_bytes();
    let (values, count) = scan(args, &mut rest)?;
    let read = String::from_utf8_lossy(&text.as_bytes()[..text.len() - rest.len()]);
    let problem = if rest.trim_ascii().is_empty() { "" } else { "The text does not match the format." };
    Ok((values, count, problem, super::texts::length(&read) + 1))
}

/// Takes the format and the size from the arguments, and gives the values and the number of fields read.
pub fn scan(args: &mut Args, input: &mut dyn Input) -> Result<(Value, usize)> {
    let directives = parse(&unescape(&format_argument(args)?))?;
    let size = ReadSize::from_args(args)?;
    let (mut values, mut count) = (Vec::new(), 0);
    'reading: loop {
        let mut has_advanced = false;
        for directive in &directives {
            if values.len() >= size.limit && matches!(directive, Directive::Field { .. }) {
                break 'reading;
            }
            let before = values.len();
            match directive.read(input, &mut values) {
                Some(consumed) => has_advanced |= consumed,
                None => break 'reading,
            }
            count += usize::from(values.len() > before);
        }
        if !has_advanced {
            break;
        }
    }
    let mut kept = directives.iter().filter_map(|directive| {
        if let Directive::Field { kind, is_kept: true, .. } = directive { Some(kind) } else { None }
    });
    let is_text = kept.clone().next().is_some()
        && kept.all(|kind| matches!(kind, Field::Word | Field::Characters | Field::Set { .. }));
    values.truncate(if is_text { usize::MAX } else { size.limit });
    let values = Value::from(size.arrange(values, is_text));
    Ok((if is_text { values.cast(Class::Char)? } else { values }, count))
}

/// How much `fscanf` and `fread` read, and the shape that they give it.
pub struct ReadSize {
    pub limit: usize,
    rows: Option<usize>,
}

impl ReadSize {
    pub fn from_args(args: &mut Args) -> Result<Self> {
        match args.optional::<Vec<f64>>("size")?.unwrap_or(vec![f64::INFINITY])[..] {
            [count] if count >= 0.0 => Ok(Self { limit: count as usize, rows: None }),
            [rows, cols] if rows >= 0.0 && rows.is_finite() && cols >= 0.0 => {
                Ok(Self { limit: (rows * cols) as usize, rows: Some(rows as usize) })
            }
            _ => Err(args.error("badSize", "The size must be n or [m n], of which only n may be Inf.")),
        }
    }

    /// A last column that is not full is padded with zeros.
    pub fn arrange<T: value::Element>(&self, mut values: Vec<T>, as_row: bool) -> Array<T> {
        match self.rows {
            _ if values.is_empty() => Array::empty(),
            Some(rows) if values.len() >= rows => {
                let cols = values.len().div_ceil(rows.max(1));
                values.resize(rows * cols, T::default());
                Array::new([rows, cols], values)
            }
            None if as_row => Array::row(values),
            _ => Array::column(values),
        }
    }
}

enum Directive {
    Space,
    Literal(u8),
    Field { kind: Field, width: Option<usize>, is_kept: bool },
}

enum Field {
    /// A radix of 0 is taken from the number's prefix.
    Integer(u32),
    Real,
    Word,
    Characters,
    Set {
        ranges: Vec<(char, char)>,
        is_negated: bool,
    },
}

fn parse(format: &str) -> Result<Vec<Directive>> {
    let (mut directives, mut chars) = (Vec::new(), format.chars().peekable());
    while let Some(c) = chars.next() {
        if c != '%' || chars.next_if_eq(&'%').is_some() {
            directives.extend(
                c.to_string()
                    .bytes()
                    .map(|byte| if c.is_ascii_whitespace() { Directive::Space } else { Directive::Literal(byte) }),
            );
            continue;
        }
        let is_kept = chars.next_if_eq(&'*').is_none();
        let width = std::iter::from_fn(|| chars.next_if(char::is_ascii_digit)).collect::<String>().parse().ok();
        while chars.next_if(|&c| c.is_ascii_digit() || matches!(c, '.' | 'l' | 'h')).is_some() {}
        let kind = match chars.next() {
            Some('d' | 'u') => Field::Integer(10),
            Some('i') => Field::Integer(0),
            Some('x' | 'X') => Field::Integer(16),
            Some('o') => Field::Integer(8),
            Some('f' | 'e' | 'E' | 'g' | 'G') => Field::Real,
            Some('s') => Field::Word,
            Some('c') => Field::Characters,
            Some('[') => {
                let is_negated = chars.next_if_eq(&'^').is_some();
                let members: Vec<_> =
                    chars.next().into_iter().chain(chars.by_ref().take_while(|&c| c != ']')).collect();
                let spans = members.windows(3).filter(|triple| triple[1] == '-').map(|triple| (triple[0], triple[2]));
                let singles = members
                    .iter()
                    .enumerate()
                    .filter(|&(index, &c)| c != '-' || index == 0 || index + 1 == members.len());
                Field::Set { ranges: spans.chain(singles.map(|(_, &c)| (c, c))).collect(), is_negated }
            }
            other => {
                bail!("MATLAB:badformat_mx", "'%{}' is no conversion.", other.map(String::from).unwrap_or_default())
            }
        };
        directives.push(Directive::Field { kind, width, is_kept });
    }
    Ok(directives)
}

impl Directive {
    /// Whether any input was consumed, or `None` if it does not match.
    fn read(&self, input: &mut dyn Input, values: &mut Vec<f64>) -> Option<bool> {
        let Self::Field { kind, width, is_kept } = self else {
            let skipped = skip_space(input);
            let Self::Literal(byte) = self else { return Some(skipped) };
            return (input.peek(0)? == *byte).then(|| input.advance(1)).map(|()| true);
        };
        if !matches!(kind, Field::Characters | Field::Set { .. }) {
            skip_space(input);
        }
        let (before, limit) = (values.len(), width.unwrap_or(usize::MAX));
        match kind {
            Field::Integer(radix) => values.push(integer(input, *radix, limit)?),
            Field::Real => values.push(real(input, limit)?),
            Field::Word => characters(input, limit, values, |c| !c.is_ascii_whitespace())?,
            Field::Characters => characters(input, width.unwrap_or(1), values, |_| true)?,
            Field::Set { ranges, is_negated } => {
                characters(input, limit, values, |c| {
                    ranges.iter().any(|&(low, high)| (low..=high).contains(&c)) != *is_negated
                })?;
            }
        }
        values.truncate(if *is_kept { usize::MAX } else { before });
        Some(true)
    }
}

fn skip_space(input: &mut dyn Input) -> bool {
    let count = (0..).take_while(|&ahead| input.peek(ahead).is_some_and(|byte| byte.is_ascii_whitespace())).count();
    input.advance(count);
    count > 0
}

/// The bytes ahead that could be part of a number, without taking them.
fn candidate(input: &mut dyn Input, limit: usize) -> String {
    const LONGEST_NUMBER: usize = 400;
    let bytes = (0..limit.min(LONGEST_NUMBER)).map_while(|ahead| input.peek(ahead));
    bytes.take_while(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(byte)).map(char::from).collect()
}

fn integer(input: &mut dyn Input, radix: u32, limit: usize) -> Option<f64> {
    let text = candidate(input, limit);
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(&text);
    let (radix, digits) = match (radix, unsigned.strip_prefix("0x").or(unsigned.strip_prefix("0X"))) {
        (0 | 16, Some(digits)) => (16, digits),
        (0, None) => (if unsigned.starts_with('0') { 8 } else { 10 }, unsigned),
        _ => (radix, unsigned),
    };
    let values: Vec<_> = digits.chars().map_while(|c| c.to_digit(radix)).collect();
    let magnitude =
        values.iter().map(|&digit| f64::from(digit)).reduce(|total, digit| total * f64::from(radix) + digit)?;
    input.advance(text.len() - digits.len() + values.len());
    Some(if text.starts_with('-') { -magnitude } else { magnitude })
}

fn real(input: &mut dyn Input, limit: usize) -> Option<f64> {
    let text = candidate(input, limit);
    let (length, x) = (1..=text.len()).rev().find_map(|length| Some((length, number_text::parse(&text[..length])?)))?;
    input.advance(length);
    Some(x)
}

fn characters(
    input: &mut dyn Input,
    limit: usize,
    values: &mut Vec<f64>,
    is_wanted: impl Fn(char) -> bool,
) -> Option<()> {
    let before = values.len();
    while values.len() - before < limit
        && let Some(first) = input.peek(0)
    {
        // A byte that is no part of valid UTF-8 stands for itself, as in Latin-1.
        let bytes: Vec<_> =
            (0..(first.leading_ones() as usize).clamp(1, 4)).map_while(|ahead| input.peek(ahead)).collect();
        let (c, length) = str::from_utf8(&bytes)
            .ok()
            .and_then(|text| text.chars().next())
            .map_or((first.into(), 1), |c| (c, bytes.len()));
        if !is_wanted(c) {
            break;
        }
        values.extend(c.encode_utf16(&mut [0; 2]).iter().map(|&unit| f64::from(unit)));
        input.advance(length);
    }
    (values.len() > before).then_some(())
}

/// Read one number from each text.
///
/// x = str2double(text)    NaN where the text is not one real or complex number
///
/// Example:
///     x = str2double({'1.5e2', '1,200', 'none'})
#[builtin]
fn str2double(args: &mut Args) -> Result<Value> {
    let number = |text: Option<&str>| text.and_then(complex).unwrap_or(f64::NAN.into());
    let numbers = match args.value("text")? {
        Value::Cell(cells) => cells.map(|cell| number(cell.as_text().as_deref())),
        other => match Texts::from_arg(&other) {
            Some(texts) => texts.items.map(|text| number(text.get())),
            None if other.is_empty() => Array::scalar(number(None)),
            None => Array::filled(other.shape(), number(None))?,
        },
    };
    Ok(Value::from(numbers).narrowed())
}

fn complex(text: &str) -> Option<C64> {
    let text = text.trim().replace(',', "");
    if let Some(x) = number_text::parse(&text) {
        return Some(x.into());
    }
    let text = text.strip_suffix(['i', 'j'])?.trim_end_matches('*');
    let is_sign =
        |&(index, c): &(usize, char)| matches!(c, '+' | '-') && !text[..index].ends_with(['e', 'E', 'd', 'D']);
    let (real, imaginary) = text.split_at(text.char_indices().rfind(is_sign).map_or(0, |(index, _)| index));
    let imaginary = match imaginary.replacen(' ', "", 1).trim() {
        sign @ ("" | "+" | "-") => format!("{sign}1"),
        digits => digits.to_owned(),
    };
    Some(C64::new(if real.is_empty() { 0.0 } else { number_text::parse(real)? }, number_text::parse(&imaginary)?))
}

/// Evaluate text as the inside of a pair of brackets. Since it runs the text, use str2double on input from outside.
///
/// [A, ok] = str2num(text)    [] and false if that fails
///
/// Example:
///     A = str2num('1 2; 3 4')
#[builtin]
fn str2num(args: &mut Args) -> Result<(Value, bool)> {
    let text =
        args.checked("text", "characters or a string", |text| matches!(text, Value::Char(_)) || text.is_text())?;
    let code = format!("[{}\n]", text.as_texts().unwrap_or_default().join("\n"));
    match args.interp.eval_alone(&code, Vec::new()) {
        Ok(value) if value.class().is_numeric() || value.class() == Class::Logical => Ok((value, true)),
        Err(error) if error.kind != value::ErrorKind::Ordinary => Err(error),
        _ => Ok((Value::empty(), false)),
    }
}
