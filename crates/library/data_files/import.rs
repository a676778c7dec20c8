//! `importdata`, which opens any kind of file.

use formats::delimited::{Dialect, Row, Sheet, is_missing};
use formats::images::{self, Format};
use formats::mat;
use interp::prelude::*;

use super::Input;
use super::tables::{Table, grid};
use super::text::delimiter;

/// Read an image, a MAT-file or a text file, whichever the file is.
///
/// A = importdata(filename)
/// A = importdata(filename, delimiter, headerlines)
/// [A, delimiter, headerlines] = importdata(...)
///
/// Numbers alone give a matrix, and text alone a cell array of lines. Both together give a struct with
/// data, textdata, and colheaders or rowheaders. An indexed image gives a struct with cdata and colormap.
///
/// Example:
///     writecell({'x', 'y'; 1, 2}, 'points.csv');
///     A = importdata('points.csv')
#[builtin]
fn importdata(args: &mut Args) -> Result<(Value, Value, Value)> {
    let input = Input::take(args, &[])?;
    let delimiters = args.optional::<String>("delimiter")?.iter().map(|word| delimiter(word)).collect();
    let header_lines = args.optional::<usize>("headerlines")?;
    let binary = |value| Ok((value, f64::NAN.into(), 0.0.into()));
    let head = input.head()?;
    if mat::is_mat_file(&head) {
        let mut variables = super::linker::read_variables(args.interp, &input, &|_| true)?;
        return binary(if variables.len() == 1 {
            variables.remove(0).1
        } else {
            StructArray::scalar(variables).into()
        });
    }
    if Format::from_extension(&super::extension(&input.name)).is_some() {
        let picture = input.parse(images::decode)?;
        return binary(match (picture.map, picture.alpha) {
            (None, None) => picture.pixels,
            (map, alpha) => {
                let parts = [
                    ("cdata", Some(picture.pixels)),
                    ("colormap", Some(map.map(Value::from).unwrap_or_default())),
                    ("alpha", alpha),
                ];
                StructArray::scalar(parts.into_iter().filter_map(|(name, part)| Some((name, part?)))).into()
            }
        });
    }
    input.parse(|bytes| {
        let dialect = Dialect { delimiters, ..Dialect::default() };
        if formats::xlsx::is_workbook(bytes) {
            return import_sheet(super::spreadsheets::sheet(bytes, None, &dialect)?, "", header_lines);
        }
        let text = syntax::decode_source(bytes);
        import_sheet(Sheet::parse(&text, &dialect)?, &text, header_lines)
    })
}

fn import_sheet(sheet: Sheet, text: &str, header_lines: Option<usize>) -> Result<(Value, Value, Value)> {
    let mut table = Table::new(sheet, false);
    let (width, rows) = (table.width(), &table.sheet.rows);
    let first = header_lines.map_or(table.outline.first_data, |count| rows.partition_point(|row| row.line <= count));
    let has_numbers = |column: &usize| {
        table.outline.is_numeric[*column] && rows[first..].iter().any(|row| !is_missing(row.field(*column)))
    };
    let left = (0..width).rfind(|&column| !table.outline.is_numeric[column]).map_or(0, |column| column + 1);
    let (delimiter, header_count) =
        (Value::from(table.sheet.delimiter.as_str()), rows.get(first).map_or(0, |row| row.line - 1));
    if !(left..width).any(|column| has_numbers(&column)) && !text.is_empty() {
        return Ok((Value::cell_column(text.lines().filter(|line| !line.trim().is_empty())), delimiter, 0.0.into()));
    }
    let has_headings = first > 0 && left == 0 && rows[first - 1].width() == width;
    let labelled = &rows[..if left > 0 { rows.len() } else { first }];
    // A line above the headings stays whole.
    let lines: Vec<_> = text.lines().take(header_count).collect();
    let is_title = |row: &Row| row.line <= lines.len() && (row.line < rows[first - 1].line || row.width() != width);
    let text_width =
        labelled[..first].iter().map(|row| if is_title(row) { 1 } else { row.width() }).max().unwrap_or(0).max(left);
    let labels = grid(labelled, 0..text_width, |row, column| match is_title(row) {
        true if column == 0 => Value::from(lines[row.line - 1]),
        false if column < left || row.line <= header_count => row.field(column).into(),
        _ => "".into(),
    })?;
    let mut parts = vec![("textdata", labels.clone())];
    if has_headings {
        parts.push(("colheaders", Value::cell_row((0..width).map(|column| rows[first - 1].field(column)))));
    } else if (first, left) == (0, 1) {
        parts.push(("rowheaders", labels.clone()));
    }
    let data = table.numbers(first, left..width)?;
    let imported =
        if labels.is_empty() { data } else { StructArray::scalar([("data", data)].into_iter().chain(parts)).into() };
    Ok((imported, delimiter, header_count.into()))
}
