//! Excel workbooks, through the functions that came before `readtable`.

use formats::delimited::{Decimal, Dialect, Row, Sheet};
use formats::xlsx::{Cell, Workbook};
use interp::prelude::*;

use super::Input;
use super::numeric_text::spreadsheet_range;

/// The sheet that a name or a number picks, or else the first.
fn position(book: &Workbook, which: Option<&Value>) -> Result<usize> {
    let Some(which) = which else { return Ok(0) };
    let found = match which.as_text() {
        Some(name) => book.position(&name),
        None => Count::from_arg(which).map(|Count(number)| number - 1).filter(|&index| index < book.names.len()),
    };
    found.ok_or_else(|| error!("matte:file:noSheet", "it has no such sheet, only {}", book.names.join(", ")))
}

pub(super) fn sheet(bytes: &[u8], which: Option<&Value>, dialect: &Dialect) -> Result<Sheet<'static>> {
    let book = Workbook::open(bytes)?;
    let mut rows: Vec<Row> = Vec::new();
    for ([row, column], cell) in
        book.cells(position(&book, which)?)?.into_iter().filter(|([row, _], _)| *row >= dialect.skipped_lines)
    {
        let mut last = rows.pop_if(|last| last.line == row + 1).unwrap_or(Row { line: row + 1, fields: Vec::new() });
        last.fields.resize(column, "".into());
        last.fields.push(match cell {
            Cell::Number(number) => number.to_string().into(),
            Cell::Logical(truth) => u8::from(truth).to_string().into(),
            Cell::Text(text) if dialect.missing.contains(&text) => "".into(),
            Cell::Text(text) => text.into(),
        });
        rows.push(last);
    }
    Sheet::from_rows(rows, Some(Decimal::Point))
}

/// Read a sheet of an .xlsx workbook, or a text table.
///
/// num = xlsread(filename)                      the smallest block that holds all the numbers, with NaN for the rest
/// num = xlsread(filename, sheet, range)        sheet is a name or a number, and range is such as 'B2:D9'; either may be left out
/// [num, txt, raw] = xlsread(...)               the text too, and every cell
///
/// Example:
///     xlswrite('areas.xlsx', {'name', 'area'; 'coin', 12.5});
///     [num, txt] = xlsread('areas.xlsx')
#[builtin]
fn xlsread(args: &mut Args) -> Result<(Value, Value, Value)> {
    let input = Input::take(args, &["xlsx", "xls", "csv"])?;
    let is_range = |value: &Value| value.as_text().is_some_and(|text| text.contains(':'));
    let which = args.next_if(|value| !is_range(value)).filter(|which| !which.is_empty());
    let range = match args.next_value().filter(|range| !range.is_empty()) {
        None => [0, 0, usize::MAX, usize::MAX],
        Some(given) => {
            let text: String = args.convert("range", &given)?;
            let text = if text.contains(':') { text } else { format!("{text}:{text}") };
            spreadsheet_range(&text).ok_or_else(|| args.invalid("range", "text such as 'B2:D9'", &given))?
        }
    };
    args.keyword(&[("basic", ())])?;
    let mut cells = input.parse(|bytes| {
        if formats::xlsx::is_workbook(bytes) {
            let book = Workbook::open(bytes)?;
            return book.cells(position(&book, which.as_ref())?);
        }
        let text = syntax::decode_text(bytes);
        let sheet = Sheet::parse(&text, &Dialect::default())?;
        let places = sheet.rows.iter().flat_map(|row| (0..row.width()).map(move |column| (row, column)));
        let cell = |row: &Row, column| {
            sheet.number(row, column).map_or_else(|| Cell::Text(row.field(column).into()), Cell::Number)
        };
        Ok(places
            .filter(|(row, column)| !row.field(*column).is_empty())
            .map(|(row, column)| ([row.line - 1, column], cell(row, column)))
            .collect())
    })?;
    cells.retain(|&[row, column], _| (range[0]..=range[2]).contains(&row) && (range[1]..=range[3]).contains(&column));
    let pick = |convert: &dyn Fn(&Cell) -> Option<Value>| {
        cells.iter().filter_map(|(&place, cell)| Some((place, convert(cell)?))).collect()
    };
    let any = |cell: &Cell| match cell {
        Cell::Number(number) => Value::from(*number),
        Cell::Logical(truth) => (*truth).into(),
        Cell::Text(text) => text.as_str().into(),
    };
    let numbers = block(pick(&|cell| Some(any(cell)).filter(|value| value.class() != Class::Char)), Value::empty())?;
    let texts = block(pick(&|cell| Some(any(cell)).filter(|value| value.class() == Class::Char)), "".into())?;
    let raw = block(pick(&|cell| Some(any(cell))), f64::NAN.into())?;
    Ok((numbers.map(|number| number.as_f64().unwrap_or(f64::NAN)).into(), texts.into(), raw.into()))
}

/// The smallest array that holds all these cells in their places.
fn block(cells: Vec<([usize; 2], Value)>, filler: Value) -> Result<Array<Value>> {
    let along = |axis: usize| cells.iter().map(move |(place, _)| place[axis]);
    let [top, left] = [0, 1].map(|axis| along(axis).min().unwrap_or(0));
    let [bottom, right] = [0, 1].map(|axis| along(axis).max().map_or(0, |last| last + 1));
    let mut block = Array::filled([bottom - top, right - left], filler)?;
    let targets = block.data_mut();
    cells.into_iter().for_each(|([row, column], value)| targets[(column - left) * (bottom - top) + row - top] = value);
    Ok(block)
}

/// The names of the sheets of an .xlsx workbook, as a column of strings.
///
/// names = sheetnames(filename)
///
/// Example:
///     writematrix([1 2], 'book.xlsx', 'Sheet', 'Results');
///     names = sheetnames('book.xlsx')
#[builtin]
fn sheetnames(args: &mut Args) -> Result<Array<Str>> {
    Input::take(args, &["xlsx"])?
        .parse(|bytes| Ok(Array::column(Workbook::open(bytes)?.names.into_iter().map(Str::from).collect())))
}
