//! Making each kind of text from the others.

use interp::prelude::*;

use super::texts::{Kind, Texts, is_space};

/// Convert to characters.
///
/// C = char(A)             from character codes, strings, or a cell array of text
/// C = char(A, B, ...)     stacks them as rows, padded with spaces
///
/// Example:
///     names = char('red', 'green')
#[builtin(name = "char")]
fn to_char(args: &mut Args) -> Result<Value> {
    fn add_lines(value: Value, lines: &mut Vec<String>) -> Result<()> {
        let mut pending = vec![value];
        while let Some(value) = pending.pop() {
            match value {
                Value::Cell(cells) => pending.extend(cells.into_vec().into_iter().rev()),
                _ if value.is_empty() => lines.push(String::new()),
                _ => lines.extend(value.cast(Class::Char)?.as_texts().unwrap_or_default()),
            }
        }
        Ok(())
    }
    match args.value("A")? {
        Value::Function(function) => Ok(function.text().into()),
        only if args.is_empty() && only.class() != Class::Cell => only.cast(Class::Char),
        first => {
            let mut lines = Vec::new();
            [first].into_iter().chain(args.rest()).try_for_each(|value| add_lines(value, &mut lines))?;
            Ok(if lines == [""] { Array::empty() } else { Array::from_lines(&lines) }.into())
        }
    }
}

/// Convert to strings.
///
/// s = string(A)    one string for each number, each cell, or each row of characters
///
/// Example:
///     s = string([1 2.5])
#[builtin]
fn string(args: &mut Args) -> Result<Value> {
    args.next_value().unwrap_or_else(|| "".into()).cast(Class::String)
}

/// An array of strings without any characters.
///
/// s = strings(n), strings(m, n, ...) or strings([m n ...])
///
/// Example:
///     s = strings(1, 3)
#[builtin]
fn strings(args: &mut Args) -> Result<Array<Str>> {
    Array::filled(args.shape()?, "".into())
}

/// Convert to a cell array of character vectors.
///
/// C = cellstr(A)    the rows of a character array lose their trailing spaces
///
/// Example:
///     C = cellstr(['red  '; 'green'])
#[builtin]
fn cellstr(args: &mut Args) -> Result<Value> {
    if let Some(cells) = args.next_if(Value::is_cellstr) {
        return Ok(cells);
    }
    let Texts { kind, items } = args.get("A")?;
    let trimmed = |text: &Str| text.get().unwrap_or_default().trim_end_matches(is_space).into();
    Ok(Kind::Cells.list(if kind == Kind::Chars { items.map(trimmed) } else { items }))
}

/// Turn strings into character vectors or cell arrays of them, and leave all else as it is.
///
/// [a, b, ...] = convertStringsToChars(a, b, ...)
///
/// Example:
///     [name, level] = convertStringsToChars("rice.png", 3)
#[builtin(name = "convertStringsToChars")]
fn convert_strings_to_chars(args: &mut Args) -> Result<Values> {
    let convert = |value| match value {
        Value::String(texts) => if texts.len() == 1 { Kind::Chars } else { Kind::Cells }.rebuild(texts),
        other => Ok(other),
    };
    args.rest().into_iter().map(convert).collect()
}

/// Turn character vectors and cell arrays of them into strings, and leave all else as it is.
///
/// [a, b, ...] = convertCharsToStrings(a, b, ...)
///
/// Example:
///     [name, level] = convertCharsToStrings('rice.png', 3)
#[builtin(name = "convertCharsToStrings")]
fn convert_chars_to_strings(args: &mut Args) -> Result<Values> {
    let convert =
        |value: Value| if value.is_text() || value.is_cellstr() { value.cast(Class::String) } else { Ok(value) };
    args.rest().into_iter().map(convert).collect()
}

/// The line-feed character.
///
/// c = newline
///
/// Example:
///     disp(['one' newline 'two'])
#[builtin]
fn newline(_: &mut Args) -> Result<&'static str> {
    Ok("\n")
}

/// The missing string.
///
/// s = missing    in an array of numbers it becomes NaN
///
/// Example:
///     names = ["rice", missing]
#[builtin]
fn missing(_: &mut Args) -> Result<Value> {
    Ok(Str::MISSING.into())
}

/// Find missing values: NaN, missing strings, empty text in cells, and spaces among characters.
///
/// tf = ismissing(A)
/// tf = ismissing(A, markers)    these values instead
///
/// Example:
///     tf = ismissing([1 NaN 3])
#[builtin]
fn ismissing(args: &mut Args) -> Result<Value> {
    let array = args.value("A")?.full()?;
    if let Some(markers) = args.next_value() {
        let is_marker = |element: Value| {
            (0..markers.numel())
                .any(|index| value::equal::equal(&element, &markers.element(index), value::equal::Nans::Match))
        };
        return Array::from_fn(array.shape(), |index| is_marker(array.element(index))).map(Value::from);
    }
    let mask = dispatch!(&array,
        inexact(numbers) => numbers.map(|x| x.is_nan()),
        Value::String(texts) => texts.map(|text| text.get().is_none()),
        Value::Cell(cells) => cells.map(|cell| cell.class() == Class::Char && cell.is_empty()),
        Value::Char(chars) => chars.map(|c| c.0 == u16::from(b' ')),
        _ => Array::filled(array.shape(), false)?,
    );
    Ok(mask.into())
}

/// The number of characters in each text.
///
/// n = strlength(text)    NaN for a missing string
///
/// Example:
///     n = strlength(["red" "green"])
#[builtin]
fn strlength(args: &mut Args) -> Result<Array<f64>> {
    Ok(args.get::<Texts>("text")?.items.map(|text| text.length().map_or(f64::NAN, |length| length as f64)))
}

/// Join texts end to end, element by element.
///
/// s = strcat(a, b, ...)    character arrays lose their trailing white space, unless a cell or a string is among them
///
/// Example:
///     files = strcat({'rice', 'coins'}, '.png')
#[builtin]
fn strcat(args: &mut Args) -> Result<Value> {
    let kind = Kind::of(args.iter());
    let mut joined = Value::string("");
    for part in [args.value("a")?].into_iter().chain(args.rest()) {
        let part = if part.class().is_numeric() { part.cast(Class::Char)? } else { part };
        let mut texts = args.convert::<Texts>("Each argument", &part)?.items;
        if kind == Kind::Chars {
            texts = texts.map(|text| text.get().unwrap_or_default().trim_end_matches(is_space).into());
        }
        joined = value::ops::arithmetic(value::ops::Arithmetic::Add, joined, texts.into())?;
    }
    kind.rebuild(joined.to_strings()?)
}

/// Join texts end to end, element by element, keeping all white space.
///
/// s = append(a, b, ...)
///
/// Example:
///     label = append('Step ', '1')
#[builtin]
fn append(args: &mut Args) -> Result<Value> {
    let (kind, mut joined) = (Kind::of(args.iter()), Value::from(args.get::<Texts>("a")?.items));
    while !args.is_empty() {
        joined = value::ops::arithmetic(
            value::ops::Arithmetic::Add,
            joined,
            args.get::<Texts>("Each argument")?.items.into(),
        )?;
    }
    kind.rebuild(joined.to_strings()?)
}
