//! `sprintf` and `compose`.

use formats::printf::{conversion_count, format, unescape};
use interp::prelude::*;

use super::texts::Kind;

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
    let per_text = conversion_count(&template)?.max(1);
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
