//! `sscanf`, and reading single numbers.

use formats::scanf::{self, Input, ReadSize};
use interp::prelude::*;
use value::number_text;

use super::printf::format_argument;
use super::texts::Texts;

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
    scanf::scan(input, &format_argument(args)?, take_read_size(args)?)
}

pub fn take_read_size(args: &mut Args) -> Result<ReadSize> {
    match args.optional::<Vec<f64>>("size")?.unwrap_or(vec![f64::INFINITY])[..] {
        [count] if count >= 0.0 => Ok(ReadSize { limit: count as usize, rows: None }),
        [rows, cols] if rows >= 0.0 && rows.is_finite() && cols >= 0.0 => {
            Ok(ReadSize { limit: (rows * cols) as usize, rows: Some(rows as usize) })
        }
        _ => Err(args.error("badSize", "The size must be n or [m n], of which only n may be Inf.")),
    }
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
