//! Changing the case of text, trimming it, padding it and replacing parts of it.

use interp::prelude::*;

use super::texts::{Kind, Texts, find_any, is_space, length};

/// Convert text to capitals. Anything else stays as it is.
///
/// s = upper(text)
///
/// Example:
///     s = upper('rgb')
#[builtin]
fn upper(args: &mut Args) -> Result<Value> {
    recase(args, |c| single(c.to_uppercase()).unwrap_or(c))
}

/// Convert text to small letters. Anything else stays as it is.
///
/// s = lower(text)
///
/// Example:
///     s = lower('.PNG')
#[builtin]
fn lower(args: &mut Args) -> Result<Value> {
    recase(args, |c| single(c.to_lowercase()).unwrap_or(c))
}

/// A letter such as ß, whose capital is two letters, keeps its case, so that the length stays.
fn single(mut letters: impl ExactSizeIterator<Item = char>) -> Option<char> {
    if letters.len() == 1 { letters.next() } else { None }
}

fn recase(args: &mut Args, convert: fn(char) -> char) -> Result<Value> {
    match args.value("text")? {
        Value::Char(chars) => {
            Ok(chars.map(|&unit| char::from_u32(unit.0.into()).map_or(unit, |c| Char(convert(c) as u16))).into())
        }
        text @ (Value::Cell(_) | Value::String(_)) => {
            args.convert::<Texts>("text", &text)?.map(|text| text.chars().map(convert).collect())
        }
        other => Ok(other),
    }
}

/// Write text backwards.
///
/// s = reverse(text)
///
/// Example:
///     s = reverse('matte')
#[builtin]
fn reverse(args: &mut Args) -> Result<Value> {
    args.get::<Texts>("text")?.map(|text| text.chars().rev().collect())
}

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Left,
    Right,
    Both,
}

const SIDES: &[Keyword<Side>] = &[("left", Side::Left), ("right", Side::Right), ("both", Side::Both)];

/// Remove white space from both ends of text.
///
/// s = strtrim(text)    a character matrix loses the columns that are blank throughout
///
/// Example:
///     s = strtrim('  rice.png  ')
#[builtin]
fn strtrim(args: &mut Args) -> Result<Value> {
    trimmed(&args.get("text")?, Side::Both, &|c| is_space(c) || c == '\0')
}

/// Remove white space and null characters from the end of text.
///
/// s = deblank(text)
///
/// Example:
///     s = deblank('rice.png  ')
#[builtin]
fn deblank(args: &mut Args) -> Result<Value> {
    match args.next_if(Value::is_blank) {
        Some(empty) => Ok(empty),
        None => trimmed(&args.get("text")?, Side::Right, &|c| is_space(c) || c == '\0'),
    }
}

/// Remove white space, or one character, from the ends of text.
///
/// s = strip(text)
/// s = strip(text, side)         'left', 'right' or 'both'
/// s = strip(..., character)
///
/// Example:
///     s = strip('007', 'left', '0')
#[builtin]
fn strip(args: &mut Args) -> Result<Value> {
    let texts = args.get("text")?;
    let (side, character) = side_and_character(args)?;
    trimmed(&texts, side.unwrap_or(Side::Both), &|c| character.map_or(is_space(c), |character| c == character))
}

fn trimmed(texts: &Texts, side: Side, is_unwanted: &dyn Fn(char) -> bool) -> Result<Value> {
    let indent =
        |text: &str| if side == Side::Right { 0 } else { text.chars().take_while(|&c| is_unwanted(c)).count() };
    let common_indent = texts.iter().map(indent).min().filter(|_| texts.kind == Kind::Chars);
    texts.map(|text| {
        let kept = if side == Side::Left { text } else { text.trim_end_matches(is_unwanted) };
        kept.chars().skip(common_indent.unwrap_or_else(|| indent(text))).collect()
    })
}

/// Lengthen text with spaces, or with another character.
///
/// s = pad(text)                  to the length of the longest
/// s = pad(text, n)
/// s = pad(..., side)             'right' (the default), 'left' or 'both'
/// s = pad(..., character)
///
/// Example:
///     s = pad("7", 3, 'left', '0')
#[builtin]
fn pad(args: &mut Args) -> Result<Value> {
    let texts: Texts = args.get("text")?;
    let width = args.optional("n")?.or(texts.iter().map(length).max()).unwrap_or(0);
    let (side, character) = side_and_character(args)?;
    value::memory::ensure_fits::<u32>(&Shape::matrix(width, texts.items.len()))?;
    let filling = |count| character.unwrap_or(' ').to_string().repeat(count);
    texts.map(|text| {
        let room = width.saturating_sub(length(text));
        let before = match side.unwrap_or(Side::Right) {
            Side::Left => room,
            Side::Right => 0,
            Side::Both => room / 2,
        };
        filling(before) + text + &filling(room - before)
    })
}

fn side_and_character(args: &mut Args) -> Result<(Option<Side>, Option<char>)> {
    let is_word = args.peek().and_then(Value::as_text).is_some_and(|word| word.chars().count() > 1);
    let side = if is_word { args.keyword(SIDES)? } else { None };
    let Some(text) = args.optional::<String>("character")? else { return Ok((side, None)) };
    let character = text.parse().map_err(|_| args.invalid("character", "one character", &text.as_str().into()))?;
    Ok((side, Some(character)))
}

/// Replace every occurrence of one text with another.
///
/// s = strrep(text, old, new)    each may be a cell or string array, of one size
///
/// Example:
///     s = strrep('rice_01.png', '_', '-')
#[builtin]
fn strrep(args: &mut Args) -> Result<Value> {
    let kind = Kind::of(args.iter());
    let mut take = |name| match args.next_if(Value::is_blank) {
        Some(_) => args.convert::<Texts>(name, &"".into()),
        None => args.get(name),
    };
    let operands = [take("text")?, take("old")?, take("new")?];
    let [texts, old, new] = &operands;
    let widest = operands.iter().find(|operand| operand.items.len() != 1).unwrap_or(texts);
    operands.iter().try_for_each(|operand| operand.ensure_pairs_with(widest, "Each argument"))?;
    let replaced = Array::from_fn(widest.items.shape(), |index| match texts.items[index % texts.items.len()].get() {
        Some(text) => with_overlaps_replaced(text, old.paired(index), new.paired(index)).into(),
        None => Str::MISSING,
    });
    kind.rebuild(replaced?)
}

/// Unlike `replace`, `strrep` writes the new text once for each occurrence, even where they overlap.
fn with_overlaps_replaced(text: &str, old: &str, new: &str) -> String {
    let (mut result, mut covered) = (String::new(), 0);
    for (index, c) in text.char_indices() {
        if !old.is_empty() && text[index..].starts_with(old) {
            result += new;
            covered = index + old.len();
        } else if index >= covered {
            result.push(c);
        }
    }
    result
}

/// Replace occurrences of one or more texts, from left to right.
///
/// s = replace(text, old, new)    new is one text, or one for each of old
///
/// Example:
///     s = replace("a-b_c", ["-" "_"], " ")
#[builtin]
fn replace(args: &mut Args) -> Result<Value> {
    let (texts, old, new) = (args.get::<Texts>("text")?, args.get::<Texts>("old")?, args.get::<Texts>("new")?);
    new.ensure_pairs_with(&old, "new")?;
    let old: Vec<_> = old.iter().map(str::to_owned).collect();
    texts.map(|text| with_replaced(text, &old, &|which| new.paired(which)))
}

/// Remove every occurrence of one or more texts.
///
/// s = erase(text, parts)
///
/// Example:
///     s = erase('rice.png', '.png')
#[builtin]
fn erase(args: &mut Args) -> Result<Value> {
    let (texts, parts) = (args.get::<Texts>("text")?, args.get::<Vec<String>>("parts")?);
    texts.map(|text| with_replaced(text, &parts, &|_| ""))
}

fn with_replaced<'a>(mut text: &str, old: &[String], new: &dyn Fn(usize) -> &'a str) -> String {
    let mut result = String::new();
    while let Some((start, which)) = find_any(text, old) {
        result += &text[..start];
        result += new(which);
        text = &text[start + old[which].len()..];
    }
    result + text
}
