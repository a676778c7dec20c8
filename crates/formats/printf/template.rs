//! The text of a format: its escapes and its conversions.

use value::{Result, bail};

/// No field is wider or more precise than this.
const MAX_FIELD: usize = 60_000;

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

pub enum Piece {
    Literal(String),
    Conversion(Conversion),
}

#[derive(Clone, Copy)]
pub enum Amount {
    Absent,
    Given(usize),
    FromData,
}

pub struct Conversion {
    /// The argument that `%2$d` names.
    pub position: Option<usize>,
    pub flags: String,
    pub width: Amount,
    pub precision: Amount,
    pub letter: char,
}

/// As in MATLAB, the format ends at a `%` that begins no conversion.
pub fn parse(template: &str) -> Result<Vec<Piece>> {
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
            .split_once(|c: char| !c.is_ascii_digit())
            .filter(|(number, _)| after[number.len()..].starts_with('$'))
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

pub fn limited(amount: f64) -> Result<usize> {
    if amount > MAX_FIELD as f64 {
        bail!("MATLAB:printf:fieldTooWide", "A width or precision can be {MAX_FIELD} at most.");
    }
    Ok(amount as usize)
}
