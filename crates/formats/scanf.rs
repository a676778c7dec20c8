//! Reading values from text by a format, as `sscanf` does.

use value::{Array, Class, Result, Value, bail, number_text};

use crate::printf::unescape;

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

/// The values, and the number of fields read.
pub fn scan(input: &mut dyn Input, format: &str, size: ReadSize) -> Result<(Value, usize)> {
    let directives = parse(&unescape(format))?;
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
#[derive(Clone, Copy)]
pub struct ReadSize {
    pub limit: usize,
    pub rows: Option<usize>,
}

impl ReadSize {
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
