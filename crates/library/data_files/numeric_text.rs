//! Text files that hold nothing but numbers, for which any other field is an error.

use formats::delimited::{Dialect, Row, Sheet, parse_complex};
use formats::printf::unescape;
use interp::prelude::*;

use super::Input;

/// The matrix that `load` makes of a text file.
pub(super) fn strict_matrix(text: &str) -> Result<Value> {
    let read = |delimiters: &[&str]| {
        let delimiters = delimiters.iter().map(|&delimiter| delimiter.to_owned()).collect();
        let sheet = Sheet::parse(text, &Dialect { delimiters, comment: Some("%".into()), ..Dialect::default() })?;
        if let Some(row) = sheet.rows.iter().find(|row| row.width() != sheet.rows[0].width()) {
            let (first, count) = (&sheet.rows[0], row.width());
            bail!(
                "matte:file:ragged",
                "line {} has {count} column(s), but line {} has {}; readmatrix reads such files",
                row.line,
                first.line,
                first.width()
            );
        }
        matrix(&sheet, &sheet.rows, 0..sheet.width(), None)
    };
    // Delimiters may be mixed, which detection does not foresee.
    read(&[]).or_else(|error| {
        if error.identifier == "matte:file:ambiguous" {
            Err(error)
        } else {
            read(&[" ", "\t", ",", ";"]).map_err(|_| error)
        }
    })
}

fn matrix(sheet: &Sheet, rows: &[Row], columns: std::ops::Range<usize>, blank: Option<f64>) -> Result<Value> {
    let mut numbers = Array::filled([rows.len(), columns.len()], C64::default())?;
    let targets = numbers.data_mut();
    for (index, row) in rows.iter().enumerate() {
        for (target, column) in
            targets[index.min(rows.len() * columns.len())..].iter_mut().step_by(rows.len()).zip(columns.clone())
        {
            let field = row.field(column);
            let real = if field.is_empty() { blank } else { sheet.number(row, column) };
            *target = real.map(C64::from).or_else(|| parse_complex(field)).ok_or_else(|| {
                let field: String = field.chars().take(40).collect();
                error!(
                    "matte:file:notNumeric",
                    "line {} has '{field}' where a number should be; readmatrix passes over headings and text",
                    row.line
                )
            })?;
        }
    }
    Ok(Value::from(numbers).narrowed())
}

/// The first and last row and column of a range such as `B2:D9`, counted from 0. An open side is unbounded.
pub(super) fn spreadsheet_range(text: &str) -> Option<[usize; 4]> {
    let corner = |text: &str, open: usize| {
        let (letters, digits) = text.split_at(text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len()));
        let column = letters.bytes().take(8).fold(0, |column, letter| 26 * column + usize::from(letter & 31));
        let row = if digits.is_empty() { open } else { digits.parse::<usize>().ok()?.checked_sub(1)? };
        (!text.is_empty()).then_some([row, column.checked_sub(1).unwrap_or(open)])
    };
    let ([top, left], [bottom, right]) = match text.split_once(':').or(text.split_once("..")) {
        Some((first, last)) => (corner(first, 0)?, corner(last, usize::MAX)?),
        None => (corner(text, 0)?, [usize::MAX; 2]),
    };
    (top <= bottom && left <= right).then_some([top, left, bottom, right])
}

/// Takes the first row and column, or a range, or both.
fn take_range(args: &mut Args) -> Result<[usize; 4]> {
    let mut range = [0, 0, usize::MAX, usize::MAX];
    for (corner, name) in range.iter_mut().zip(["row", "column"]) {
        if let Some(start) = args.next_if(|value| value.as_f64().is_some()) {
            *corner = args.convert(name, &start)?;
        }
    }
    let Some(given) = args.next_value() else { return Ok(range) };
    let bounds = given
        .as_text()
        .map_or_else(|| Vec::<usize>::from_arg(&given)?.try_into().ok(), |text| spreadsheet_range(&text));
    let is_ordered = |[top, left, bottom, right]: &[usize; 4]| top <= bottom && left <= right;
    bounds.filter(is_ordered).ok_or_else(|| args.invalid("range", "[R1 C1 R2 C2] or text such as 'A1..B7'", &given))
}

fn read_range(bytes: &[u8], delimiters: Vec<String>, [top, left, bottom, right]: [usize; 4]) -> Result<Value> {
    let text = syntax::decode_text(bytes);
    let sheet = Sheet::parse(&text, &Dialect { delimiters, skipped_lines: top, ..Dialect::default() })?;
    if sheet.rows.is_empty() {
        bail!("matte:file:empty", "it has no data");
    }
    let rows = &sheet.rows[..sheet.rows.len().min((bottom - top).saturating_add(1))];
    matrix(&sheet, rows, left..sheet.width().min(right.saturating_add(1)), Some(0.0))
}

/// Read a matrix from a text file of numbers. An empty field is 0.
///
/// M = dlmread(filename)                        finds the delimiter itself
/// M = dlmread(filename, delimiter)
/// M = dlmread(filename, delimiter, R, C)       begins at row R and column C, counted from 0
/// M = dlmread(filename, delimiter, range)      [R1 C1 R2 C2], or text such as 'A1..B7'
///
/// Example:
///     dlmwrite('numbers.txt', [1 2; 3 4], ';');
///     M = dlmread('numbers.txt', ';', 1, 0)
#[builtin]
fn dlmread(args: &mut Args) -> Result<Value> {
    let input = Input::take(args, &[])?;
    let delimiters =
        unescape(&args.optional::<String>("delimiter")?.unwrap_or_default()).chars().map(String::from).collect();
    let range = take_range(args)?;
    input.parse(|bytes| read_range(bytes, delimiters, range))
}

/// Read a matrix from a file of comma-separated numbers. An empty field is 0.
///
/// M = csvread(filename)
/// M = csvread(filename, R, C)                  begins at row R and column C, counted from 0
/// M = csvread(filename, R, C, [R C R2 C2])     and ends at row R2 and column C2
///
/// Example:
///     csvwrite('numbers.csv', [1 2; 3 4]);
///     M = csvread('numbers.csv')
#[builtin]
fn csvread(args: &mut Args) -> Result<Value> {
    let (input, range) = (Input::take(args, &[])?, take_range(args)?);
    // In many countries a spreadsheet's "CSV" has semicolons.
    input.parse(|bytes| read_range(bytes, vec![",".into()], range).or_else(|_| read_range(bytes, Vec::new(), range)))
}
