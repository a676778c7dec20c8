//! Looking for plain text within text.

use interp::prelude::*;

use super::texts::{Texts, find_any};

/// Find where a pattern starts in text, overlaps included.
///
/// k = strfind(text, pattern)    a cell array of rows for several texts; rows of numbers work too
/// k = strfind(..., 'ForceCellOutput', true)
///
/// Example:
///     dots = strfind('img.v2.png', '.')
#[builtin]
fn strfind(args: &mut Args) -> Result<Value> {
    let (text, pattern) = (args.value("text")?, args.value("pattern")?);
    let wants_cell = args.options(&["ForceCellOutput"])?.get("ForceCellOutput")?.unwrap_or(false);
    let codes = |value: &Value| match value.as_texts() {
        Some(texts) if texts.len() == 1 => Value::from(texts[0].as_str()).to_real::<f64>(),
        _ if value.class().is_plain() && (value.shape().is_row() || value.is_empty()) => value.to_real(),
        _ => Err(args.invalid("The text and the pattern", "rows of characters", value)),
    };
    let pattern = codes(&pattern)?;
    let starts = |text: &Value| {
        let text = codes(text)?;
        let found =
            text.data().windows(pattern.len().max(1)).enumerate().filter(|(_, window)| *window == pattern.data());
        let found = Value::row(found.map(|(start, _)| start as f64 + 1.0));
        Ok(if found.is_empty() { Value::empty() } else { found })
    };
    let result = if text.class().is_plain() {
        starts(&text)?
    } else {
        args.convert::<Texts>("text", &text)?.each(|text| starts(&text.into()))?
    };
    Ok(if wants_cell && result.class() != Class::Cell { Value::cell_row([result]) } else { result })
}

/// Test whether text contains a pattern.
///
/// tf = contains(text, patterns)    any one of them
/// tf = contains(..., 'IgnoreCase', true)
///
/// Example:
///     tf = contains({'rice.png', 'pout.tif'}, '.png')
#[builtin]
fn contains(args: &mut Args) -> Result<Array<bool>> {
    test(args, |text, pattern| text.contains(pattern))
}

/// Test whether text begins with a pattern.
///
/// tf = startsWith(text, patterns)    any one of them
/// tf = startsWith(..., 'IgnoreCase', true)
///
/// Example:
///     tf = startsWith({'img1', 'mask1'}, 'img')
#[builtin(name = "startsWith")]
fn starts_with(args: &mut Args) -> Result<Array<bool>> {
    test(args, |text, pattern| text.starts_with(pattern))
}

/// Test whether text ends with a pattern.
///
/// tf = endsWith(text, patterns)    any one of them
/// tf = endsWith(..., 'IgnoreCase', true)
///
/// Example:
///     tf = endsWith('A.PNG', {'.jpg', '.png'}, 'IgnoreCase', true)
#[builtin(name = "endsWith")]
fn ends_with(args: &mut Args) -> Result<Array<bool>> {
    test(args, |text, pattern| text.ends_with(pattern))
}

/// Test whether text is one of some patterns.
///
/// tf = matches(text, patterns)
/// tf = matches(..., 'IgnoreCase', true)
///
/// Example:
///     tf = matches(["red" "gray"], ["red" "green" "blue"])
#[builtin(name = "matches")]
fn is_one_of(args: &mut Args) -> Result<Array<bool>> {
    test(args, |text, pattern| text == pattern)
}

/// Count how often patterns occur in text, without overlaps.
///
/// n = count(text, patterns)
/// n = count(..., 'IgnoreCase', true)
///
/// Example:
///     n = count('banana', 'an')
#[builtin]
fn count(args: &mut Args) -> Result<Array<f64>> {
    let (texts, patterns) = texts_and_patterns(args)?;
    Ok(texts.items.map(|text| {
        let mut rest = text.get().unwrap_or_default();
        let occurrences = std::iter::from_fn(|| {
            find_any(rest, &patterns).map(|(start, which)| rest = &rest[start + patterns[which].len()..])
        });
        occurrences.count() as f64
    }))
}

fn test(args: &mut Args, is_match: fn(&str, &str) -> bool) -> Result<Array<bool>> {
    let (texts, patterns) = texts_and_patterns(args)?;
    Ok(texts.test(|text| patterns.iter().any(|pattern| is_match(text, pattern))))
}

/// Both are in lower case if case is to be ignored.
fn texts_and_patterns(args: &mut Args) -> Result<(Texts, Vec<String>)> {
    let (mut texts, mut patterns) = (args.get::<Texts>("text")?, args.get::<Vec<String>>("patterns")?);
    if args.options(&["IgnoreCase"])?.get("IgnoreCase")?.unwrap_or(false) {
        texts.items = texts.items.map(|text| text.get().map_or(Str::MISSING, |text| text.to_lowercase().into()));
        patterns.iter_mut().for_each(|pattern| *pattern = pattern.to_lowercase());
    }
    Ok((texts, patterns))
}
