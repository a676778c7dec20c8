//! Writing arrays as delimited text, or into a workbook.

use formats::xlsx::{Cell, Workbook};
use interp::files;
use interp::prelude::*;
use value::number_text;

use super::numeric_text::spreadsheet_range;
use super::text::delimiter;
use super::{extension, write_bytes, write_file};

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    /// In a workbook, only the cells that are written change.
    Overwrite,
    Append,
    OverwriteSheet,
    ReplaceFile,
}

const MODES: &[Keyword<Mode>] = &[
    ("overwrite", Mode::Overwrite),
    ("inplace", Mode::Overwrite),
    ("append", Mode::Append),
    ("overwritesheet", Mode::OverwriteSheet),
    ("replacefile", Mode::ReplaceFile),
];

/// Write a matrix as delimited text, or into an .xlsx workbook.
///
/// writematrix(A, filename)                 commas, and up to 15 digits
/// writematrix(A, filename, name, value)
///
/// Options:
///     'Delimiter'       a character, or 'comma', 'space', 'tab', 'semi' or 'bar'
///     'WriteMode'       'overwrite' or 'append'; for a workbook also 'overwritesheet' or 'replacefile'
///     'QuoteStrings'    'minimal', 'all' or 'none'
///     'Encoding'        UTF-8 unless given
///     'Sheet', 'Range'  where in a workbook the first element goes
///
/// Example:
///     writematrix([1 2.5; 3 4], 'numbers.csv');
#[builtin]
fn writematrix(args: &mut Args) -> Result<()> {
    let array = args
        .checked("A", "a numeric, logical or text array", |value| {
            value.class().is_plain() || value.class() == Class::String
        })?
        .full()?;
    let rows = match &array {
        Value::Char(lines) => lines.lines().into_iter().map(|line| vec![line.into()]).collect(),
        _ => rows_of(&array, |index| vec![array.element(index)]),
    };
    write_rows(args, &rows, "matrix.txt")
}

/// Write a cell array as delimited text, or into an .xlsx workbook. An array in a cell spreads over columns.
///
/// writecell(C, filename)
/// writecell(C, filename, name, value)      the options of writematrix
///
/// Example:
///     writecell({'name', 'area'; 'coin', 12.5}, 'regions.csv');
#[builtin]
fn writecell(args: &mut Args) -> Result<()> {
    let mut cells: Array<Value> = args.get("C")?;
    for cell in cells.data_mut() {
        if let Value::Object(_) = cell {
            *cell = args.interp.call_one("string", [cell.clone()])?;
        }
    }
    let width = |cell: &Value| if cell.is_text() { 1 } else { cell.numel().max(1) };
    let widths: Vec<_> =
        cells.data().chunks(cells.rows().max(1)).map(|column| column.iter().map(width).max().unwrap_or(1)).collect();
    let spread = |index: usize| {
        let cell = &cells[index];
        let part = |place| match cell {
            _ if place >= width(cell) || cell.is_empty() => Value::empty(),
            _ if cell.is_text() => cell.clone(),
            Value::Cell(inner) => inner[place].clone(),
            _ => cell.element(place),
        };
        (0..widths[index / cells.rows()]).map(part).collect()
    };
    write_rows(args, &rows_of(&cells.clone().into(), spread), "cell.txt")
}

/// Dimensions after the second continue each row.
fn rows_of(array: &Value, fields: impl Fn(usize) -> Vec<Value>) -> Vec<Vec<Value>> {
    let count = if array.is_empty() { 0 } else { array.shape().rows() };
    (0..count).map(|row| (row..array.numel()).step_by(count).flat_map(&fields).collect()).collect()
}

fn write_rows(args: &mut Args, rows: &[Vec<Value>], default_name: &str) -> Result<()> {
    let name = if args.len() % 2 == 1 { args.get("filename")? } else { default_name.to_owned() };
    let given = args.options(&["Delimiter", "WriteMode", "QuoteStrings", "Encoding", "FileType", "Sheet", "Range"])?;
    let is_workbook = given.keyword("FileType", &[("text", false), ("spreadsheet", true)])?;
    let is_workbook = is_workbook.unwrap_or_else(|| extension(&name).starts_with("xls"));
    let name = if extension(&name).is_empty() { name + if is_workbook { ".xlsx" } else { ".txt" } } else { name };
    let foreign = if is_workbook { &["Delimiter", "QuoteStrings", "Encoding"][..] } else { &["Sheet", "Range"] };
    if let Some(option) = foreign.iter().find(|option| given.value(option).is_some()) {
        return Err(args.error("unsupportedOption", format!("'{option}' does not apply to a file such as '{name}'.")));
    }
    let mode = given.keyword("WriteMode", MODES)?.unwrap_or(Mode::Overwrite);
    if is_workbook {
        return write_workbook(args, &name, rows, &given, mode);
    }
    let separator = given.get::<String>("Delimiter")?.map_or(",".into(), |word| delimiter(&word));
    let always_quotes = match given.value("QuoteStrings").and_then(Value::as_f64) {
        Some(flag) => Some(flag != 0.0),
        None => {
            given.keyword("QuoteStrings", &[("minimal", None), ("all", Some(true)), ("none", Some(false))])?.flatten()
        }
    };
    let field = |value: &Value| match value.as_text() {
        Some(text)
            if always_quotes.unwrap_or_else(|| text.contains(&separator) || text.contains(['"', '\r', '\n'])) =>
        {
            Ok(format!("\"{}\"", text.replace('"', "\"\"")))
        }
        Some(text) => Ok(text),
        None => number_field(value),
    };
    let mut text = String::new();
    for row in rows {
        text += &(row.iter().map(field).collect::<Result<Vec<_>>>()?.join(&separator) + "\n");
    }
    let bytes = formats::text::encode(&text, &given.get("Encoding")?.unwrap_or("UTF-8".to_owned()));
    write_bytes(&name, bytes.map_err(|error| super::cannot("write", &name, error))?, mode == Mode::Append)
}

fn number_field(value: &Value) -> Result<String> {
    let digits = if value.class() == Class::Single { 7 } else { 15 };
    let general = |number| number_text::general(number, digits);
    Ok(dispatch!(value,
        integer(numbers) => numbers.iter().map(ToString::to_string).collect(),
        Value::ComplexDouble(_) | Value::ComplexSingle(_) => {
            let number = value.to_complex::<f64>()?[0];
            format!("{}{}{}i", general(number.re), if number.im < 0.0 { '-' } else { '+' }, general(number.im.abs()))
        }
        _ if value.is_empty() || value.class() == Class::String => String::new(),
        _ if let Some(number) = value.as_f64() => general(number),
        _ => bail!("MATLAB:table:write:unsupportedType", "A {} cannot be written in a field.", value.describe()),
    ))
}

fn write_workbook(args: &Args, name: &str, rows: &[Vec<Value>], given: &Options, mode: Mode) -> Result<()> {
    let range = given.value("Range").map(|range| {
        range
            .as_text()
            .and_then(|text| spreadsheet_range(&text))
            .ok_or_else(|| args.invalid("'Range'", "text such as 'B2' or 'B2:D9'", range))
    });
    let [top, left, bottom, right] = range.transpose()?.unwrap_or([0, 0, usize::MAX, usize::MAX]);
    let old = files::existing(name)?
        .filter(|_| mode != Mode::ReplaceFile)
        .map(|path| files::Found::Disk(path).bytes())
        .transpose()?;
    let sheet_number = given
        .value("Sheet")
        .filter(|sheet| !sheet.is_text())
        .map(|sheet| args.convert::<Count>("'Sheet'", sheet))
        .transpose()?;
    let build = || {
        let mut book = old.map_or_else(|| Ok(Workbook::default()), |old| Workbook::open(&old))?;
        let sheet = match given.value("Sheet").and_then(Value::as_text) {
            Some(name) => book.position(&name).map_or_else(|| book.add_sheet(&name), Ok)?,
            None => book.ensure_sheets(sheet_number.map_or(1, |Count(number)| number))?,
        };
        let mut cells = if mode == Mode::OverwriteSheet { Default::default() } else { book.cells(sheet)? };
        let first = if mode == Mode::Append { cells.keys().last().map_or(0, |[row, _]| row + 1) } else { top };
        for (row, values) in (first..=bottom).zip(rows) {
            for (column, value) in (left..=right).zip(values) {
                _ = match (value.as_text(), value.as_f64()) {
                    (Some(text), _) if !text.is_empty() => cells.insert([row, column], Cell::Text(text)),
                    (None, Some(truth)) if value.class() == Class::Logical => {
                        cells.insert([row, column], Cell::Logical(truth != 0.0))
                    }
                    (None, Some(number)) if number.is_finite() => cells.insert([row, column], Cell::Number(number)),
                    _ if value.is_empty() || value.has_nan() || value.class() == Class::String => {
                        cells.remove(&[row, column])
                    }
                    _ => cells.insert([row, column], Cell::Text(number_field(value)?)),
                };
            }
        }
        book.set_cells(sheet, &cells)?;
        Ok(book.to_bytes())
    };
    write_file(name, build())
}
