//! Comparing texts, and classifying characters.

use interp::prelude::*;

use super::texts::{Texts, is_space};

/// Test whether texts are the same.
///
/// tf = strcmp(a, b)    either may be a cell or string array; what is not text is never the same
///
/// Example:
///     tf = strcmp('rgb', {'rgb', 'gray'})
#[builtin]
fn strcmp(args: &mut Args) -> Result<Array<bool>> {
    compare(&args.value("a")?, &args.value("b")?, |a, b| a == b)
}

/// Test whether texts are the same but for their case.
///
/// tf = strcmpi(a, b)
///
/// Example:
///     tf = strcmpi('.PNG', '.png')
#[builtin]
fn strcmpi(args: &mut Args) -> Result<Array<bool>> {
    compare(&args.value("a")?, &args.value("b")?, |a, b| a.to_lowercase() == b.to_lowercase())
}

/// Test whether texts begin with the same n characters.
///
/// tf = strncmp(a, b, n)
///
/// Example:
///     tf = strncmp('bilinear', 'bicubic', 2)
#[builtin]
fn strncmp(args: &mut Args) -> Result<Array<bool>> {
    let (left, right, count) = (args.value("a")?, args.value("b")?, args.get("n")?);
    compare(&left, &right, |a, b| same_start(a, b, count))
}

/// Test whether texts begin with the same n characters, but for their case.
///
/// tf = strncmpi(a, b, n)
///
/// Example:
///     tf = strncmpi('Bilinear', 'bicubic', 2)
#[builtin]
fn strncmpi(args: &mut Args) -> Result<Array<bool>> {
    let (left, right, count) = (args.value("a")?, args.value("b")?, args.get("n")?);
    compare(&left, &right, |a, b| same_start(&a.to_lowercase(), &b.to_lowercase(), count))
}

fn same_start(a: &str, b: &str, count: usize) -> bool {
    a.encode_utf16().take(count).eq(b.encode_utf16().take(count))
}

fn compare(left: &Value, right: &Value, are_same: impl Fn(&str, &str) -> bool) -> Result<Array<bool>> {
    if let (Value::Char(a), Value::Char(b)) = (left, right) {
        return Ok(Array::scalar(
            (a.rows() == b.rows() || a.is_empty()) && are_same(&value::decode(a), &value::decode(b)),
        ));
    }
    // What is not text becomes a missing string, which is the same as nothing.
    let texts = |value: &Value| match value {
        Value::Cell(cells) => cells.map(|cell| cell.as_text().map_or(Str::MISSING, Str::from)),
        _ => Texts::from_arg(value).map_or(Array::scalar(Str::MISSING), |texts| texts.items),
    };
    let (a, mut b) = (texts(left), texts(right));
    if a.len() != 1 && b.len() != 1 {
        let is_char_matrix = left.class() == Class::Char || right.class() == Class::Char;
        if a.shape() != b.shape() && !(is_char_matrix && a.len() == b.len()) {
            bail!(
                "MATLAB:strcmp:InputsSizeMismatch",
                "The sizes must agree, or one be a single text, but they are {} and {}.",
                a.shape(),
                b.shape()
            );
        }
        b = b.reshaped(a.shape());
    }
    let (shape, pairs) = value::kernel::expanded_indices(a.shape(), b.shape())?;
    Ok(Array::new(shape, pairs.map(|(i, j)| a[i].get().zip(b[j].get()).is_some_and(|(a, b)| are_same(a, b))).collect()))
}

/// Find the white space in text.
///
/// tf = isspace(text)
///
/// Example:
///     tf = isspace('a b')
#[builtin]
fn isspace(args: &mut Args) -> Result<Value> {
    classify_text(args.value("text")?, is_space)
}

/// Find the letters in text.
///
/// tf = isletter(text)
///
/// Example:
///     tf = isletter('img01')
#[builtin]
fn isletter(args: &mut Args) -> Result<Value> {
    classify_text(args.value("text")?, char::is_alphabetic)
}

fn classify_text(text: Value, is_member: fn(char) -> bool) -> Result<Value> {
    if matches!(text, Value::Char(_)) || text.is_text() {
        classify(&text, is_member)
    } else {
        Array::filled(text.shape(), false).map(Value::from)
    }
}

type Category = fn(char) -> bool;

const CATEGORIES: &[Keyword<Category>] = &[
    ("alpha", char::is_alphabetic),
    ("alphanum", char::is_alphanumeric),
    ("cntrl", char::is_control),
    ("digit", char::is_numeric),
    ("graphic", |c| !c.is_control() && !c.is_whitespace()),
    ("lower", char::is_lowercase),
    ("print", |c| !c.is_control()),
    ("punct", |c| c.is_ascii_punctuation() && !"$+<=>^`|~".contains(c)),
    ("upper", char::is_uppercase),
    ("wspace", is_space),
    ("xdigit", |c| c.is_ascii_hexdigit()),
];

/// Find the characters of a category.
///
/// tf = isstrprop(text, category)    'alpha', 'alphanum', 'cntrl', 'digit', 'graphic', 'lower',
///                                   'print', 'punct', 'upper', 'wspace' or 'xdigit'
///
/// Example:
///     tf = isstrprop('img01', 'digit')
#[builtin]
fn isstrprop(args: &mut Args) -> Result<Value> {
    let text = args.value("text")?;
    let is_member =
        args.keyword(CATEGORIES)?.ok_or_else(|| args.error("category", "The second argument must name a category."))?;
    classify(&text, is_member)
}

fn classify(text: &Value, is_member: fn(char) -> bool) -> Result<Value> {
    match text {
        Value::Cell(cells) if cells.iter().all(|cell| cell.class() != Class::Cell) => {
            cells.try_map(|cell| classify(cell, is_member)).map(Value::from)
        }
        Value::String(texts) if texts.len() != 1 => classify(&super::texts::Kind::Cells.list(texts.clone()), is_member),
        _ => Ok(text
            .clone()
            .cast(Class::Char)?
            .to_real::<Char>()?
            .map(|c| char::from_u32(c.0.into()).is_some_and(is_member))
            .into()),
    }
}
