//! Reading tables with headings, text and gaps.

use formats::delimited::{Decimal, Dialect, Outline, Row, Sheet, is_missing, parse_complex};
use formats::names;
use interp::prelude::*;

use super::Input;
use super::numeric_text::spreadsheet_range;
use super::text::{decode, delimiter};

/// Declares the options of a reader, after those that all readers have.
macro_rules! reader_options {
    ($($own:literal),*) => {
        &[
            "Delimiter", "NumHeaderLines", "HeaderLines", "DecimalSeparator", "CommentStyle", "TreatAsMissing", "TreatAsEmpty",
            "ConsecutiveDelimitersRule", "MultipleDelimsAsOne", "Range", "Encoding", "FileType", "Sheet", $($own),*
        ]
    };
}

/// What the options say about where a file's data is.
struct Request {
    dialect: Dialect,
    range: Option<[usize; 4]>,
    /// Whether the user has said where the table begins, so that no more lines are passed over.
    has_start: bool,
}

impl Request {
    fn new(args: &Args, given: &Options) -> Result<Self> {
        given.keyword("FileType", &[("auto", ()), ("text", ()), ("delimitedtext", ()), ("spreadsheet", ())])?;
        let range = given.value("Range").map(|range| {
            let bounds = match Vec::<usize>::from_arg(range).as_deref() {
                Some(&[top @ 1..=usize::MAX]) => Some([top - 1, 0, usize::MAX, usize::MAX]),
                Some(&[top, left]) if top.min(left) > 0 => Some([top - 1, left - 1, usize::MAX, usize::MAX]),
                Some(&[top, left, bottom, right]) if (1..=bottom).contains(&top) && (1..=right).contains(&left) => {
                    Some([top, left, bottom, right].map(|bound| bound - 1))
                }
                _ => range.as_text().and_then(|text| spreadsheet_range(&text)),
            };
            bounds
                .ok_or_else(|| args.invalid("'Range'", "text such as 'B2:D9', or [row column] or [R1 C1 R2 C2]", range))
        });
        let (range, skipped) = (range.transpose()?, given.get("NumHeaderLines")?.or(given.get("HeaderLines")?));
        let joins = given.keyword("ConsecutiveDelimitersRule", &[("split", false), ("join", true)])?;
        let dialect = Dialect {
            delimiters: given
                .get::<Vec<String>>("Delimiter")?
                .unwrap_or_default()
                .iter()
                .map(|word| delimiter(word))
                .collect(),
            joins_delimiters: joins.or(given.get("MultipleDelimsAsOne")?),
            decimal: given.keyword("DecimalSeparator", &[(".", Decimal::Point), (",", Decimal::Comma)])?,
            skipped_lines: skipped.unwrap_or(0),
            comment: given.get::<String>("CommentStyle")?.filter(|mark| !mark.is_empty()),
            missing: given.get("TreatAsMissing")?.or(given.get("TreatAsEmpty")?).unwrap_or_default(),
        };
        Ok(Self {
            dialect,
            range,
            has_start: skipped.is_some() || range.is_some_and(|range| range[0] > 0 || range[2] < usize::MAX),
        })
    }
}

/// A file's table, and where its numbers had to be given up.
pub(super) struct Table<'a> {
    pub sheet: Sheet<'a>,
    pub outline: Outline,
    has_start: bool,
    /// The line and text of each field that stands among numbers, but is none.
    losses: Vec<(usize, String)>,
}

/// Reads a file's table, and makes something of it.
fn with_table<T>(
    args: &mut Args,
    input: &Input,
    given: &Options,
    make: impl FnOnce(&mut Table) -> Result<T>,
) -> Result<T> {
    let (request, encoding) = (Request::new(args, given)?, given.get::<String>("Encoding")?);
    let mut is_guessed = false;
    let (made, losses) = input.parse(|bytes| {
        let text;
        let mut sheet = if formats::xlsx::is_workbook(bytes) {
            super::spreadsheets::sheet(bytes, given.value("Sheet"), &request.dialect)?
        } else if given.value("Sheet").is_some() {
            bail!("matte:file:noSheet", "it is a text file, which has no sheets");
        } else {
            text = decode(bytes, encoding.as_deref())?;
            Sheet::parse(&text, &request.dialect)?
        };
        if let Some(range) = request.range {
            sheet.crop(range);
        }
        let mut table = Table::new(sheet, request.has_start);
        let mut fields = table.sheet.rows[table.outline.first_data..].iter().flat_map(|row| &row.fields);
        let is_legacy = encoding.is_none() && !bytes.contains(&0) && str::from_utf8(bytes).is_err();
        is_guessed = is_legacy && fields.any(|field| !field.is_ascii());
        Ok((make(&mut table)?, table.losses))
    })?;
    if is_guessed {
        let message = format!(
            "'{}' is not UTF-8, so its encoding was guessed. If text looks wrong, give 'Encoding'.",
            input.name
        );
        args.interp.warn("matte:file:guessedEncoding", &message)?;
    }
    if let Some((line, field)) = losses.iter().min() {
        let message = format!(
            "{} field(s) of '{}' are read as NaN; the first is '{field}' on line {line}.",
            losses.len(),
            input.name
        );
        args.interp.warn("matte:file:notNumeric", &message)?;
    }
    Ok(made)
}

impl<'a> Table<'a> {
    pub fn new(sheet: Sheet<'a>, has_start: bool) -> Self {
        let mut outline = sheet.outline();
        if has_start {
            outline.is_numeric.resize(sheet.width(), true);
        }
        Self { outline, sheet, has_start, losses: Vec::new() }
    }

    pub fn width(&self) -> usize {
        self.outline.is_numeric.len()
    }

    pub fn numbers(&mut self, first: usize, columns: std::ops::Range<usize>) -> Result<Value> {
        let (rows, mut imaginary) = (&self.sheet.rows[first..], Vec::new());
        let shape = if rows.is_empty() && columns.len() != 1 { [0, 0] } else { [rows.len(), columns.len()] };
        let real = Array::from_fn(shape, |index| {
            let (row, column) = (&rows[index % rows.len()], columns.start + index / rows.len());
            self.sheet.number(row, column).unwrap_or_else(|| {
                let (field, complex) = (row.field(column), parse_complex(row.field(column)));
                imaginary.extend(complex.map(|number| (index, number.im)));
                let is_among_numbers = self.outline.is_numeric[column] || !self.outline.is_numeric.contains(&true);
                if complex.is_none() && is_among_numbers && !is_missing(field) {
                    self.losses.push((row.line, field.chars().take(40).collect()));
                }
                complex.map_or(f64::NAN, |number| number.re)
            })
        })?;
        if imaginary.is_empty() {
            return Ok(real.into());
        }
        let mut numbers = real.map(|&real| C64::from(real));
        imaginary.into_iter().for_each(|(index, part)| numbers.data_mut()[index].im = part);
        Ok(numbers.into())
    }

    fn texts(&self, first: usize, columns: std::ops::Range<usize>, as_strings: bool) -> Result<Value> {
        let string = |row: &Row, column| {
            Some(row.field(column)).filter(|text| !text.is_empty()).map(Str::from).unwrap_or_default()
        };
        let rows = &self.sheet.rows[first..];
        if as_strings {
            grid(rows, columns, string)
        } else {
            grid(rows, columns, |row, column| Value::from(row.field(column)))
        }
    }
}

pub(super) fn grid<T: Dense>(
    rows: &[Row],
    columns: std::ops::Range<usize>,
    cell: impl Fn(&Row, usize) -> T,
) -> Result<Value> {
    Ok(Array::from_fn([rows.len(), columns.len()], |index| {
        cell(&rows[index % rows.len()], columns.start + index / rows.len())
    })?
    .into())
}

const TEXT_TYPES: &[Keyword<bool>] = &[("char", false), ("string", true)];

/// Read a matrix from a text file or an .xlsx workbook. Titles and headings are passed over; other text is NaN.
///
/// A = readmatrix(filename)
/// A = readmatrix(filename, name, value)
///
/// The encoding, the delimiter and the decimal mark are found from the content, unless given:
///     'Delimiter', 'DecimalSeparator', 'Encoding', 'NumHeaderLines', 'Range', 'Sheet', 'CommentStyle',
///     'TreatAsMissing', 'ConsecutiveDelimitersRule' ('split' or 'join'), 'OutputType' (a class)
///
/// Example:
///     writecell({'x', 'y'; 1, 2; 3, 4}, 'points.csv');
///     A = readmatrix('points.csv')
#[builtin]
fn readmatrix(args: &mut Args) -> Result<Value> {
    let (input, given) =
        (Input::take(args, &["txt", "csv", "dat", "xlsx"])?, args.options(reader_options!["OutputType"])?);
    let class = match given.value("OutputType") {
        Some(name) if name.as_text().as_deref() == Some("string") => Class::String,
        _ => given.get("OutputType")?.unwrap_or(Class::Double),
    };
    with_table(args, &input, &given, |table| {
        let is_all_text = !table.outline.is_numeric.contains(&true);
        let (first, columns) =
            (if table.has_start || is_all_text { 0 } else { table.outline.first_data }, 0..table.width());
        match class {
            Class::Char | Class::String => table.texts(first, columns, class == Class::String),
            _ => table.numbers(first, columns)?.cast(class),
        }
    })
}

/// Read every field of a text file or an .xlsx workbook into a cell array. An empty field is a missing string.
///
/// C = readcell(filename)
/// C = readcell(filename, name, value)      the options of readmatrix, and 'TextType' ('char' or 'string')
///
/// Example:
///     writecell({'name', 'area'; 'coin', 12.5}, 'regions.csv');
///     C = readcell('regions.csv')
#[builtin]
fn readcell(args: &mut Args) -> Result<Value> {
    let (input, given) =
        (Input::take(args, &["txt", "csv", "dat", "xlsx"])?, args.options(reader_options!["TextType"])?);
    let as_strings = given.keyword("TextType", TEXT_TYPES)?.unwrap_or(false);
    with_table(args, &input, &given, |Table { sheet, .. }| {
        grid(&sheet.rows, 0..sheet.width(), |row, column| match (sheet.number(row, column), row.field(column)) {
            (Some(number), _) => Value::from(number),
            (_, "") => Str::MISSING.into(),
            (_, text) if let Some(number) = parse_complex(text) => number.into(),
            (_, text) if as_strings => Value::string(text),
            (_, text) => text.into(),
        })
    })
}

/// Read a table from a text file or an .xlsx workbook. Each column becomes doubles or text.
///
/// T = readtable(filename)
/// T = readtable(filename, name, value)
///
/// It has the options of readmatrix, and:
///     'ReadVariableNames', 'ReadRowNames'    whether the first row, or column, holds names
///     'VariableNamingRule'                   'modify' makes the headings valid names; 'preserve' keeps them
///     'TextType'                             'char' or 'string'
///
/// Example:
///     writecell({'name', 'area'; 'coin', 12.5}, 'regions.csv');
///     T = readtable('regions.csv')
#[builtin]
fn readtable(args: &mut Args) -> Result<Value> {
    let input = Input::take(args, &["txt", "csv", "dat", "xlsx"])?;
    let given = args.options(reader_options![
        "ReadVariableNames",
        "ReadRowNames",
        "VariableNamingRule",
        "PreserveVariableNames",
        "TextType"
    ])?;
    let (has_names, has_row_names) =
        (given.get::<bool>("ReadVariableNames")?, given.get("ReadRowNames")?.unwrap_or(false));
    let rule = given.keyword("VariableNamingRule", &[("modify", false), ("preserve", true)])?;
    let preserves = rule.or(given.get("PreserveVariableNames")?).unwrap_or(false);
    let as_strings = given.keyword("TextType", TEXT_TYPES)?.unwrap_or(false);
    let mut is_renamed = false;
    let arguments = with_table(args, &input, &given, |table| {
        let Outline { heading, first_data, .. } = table.outline;
        let (heading, first) = match (has_names, heading) {
            (Some(false), _) if table.has_start || !table.outline.is_numeric.contains(&true) => (None, 0),
            (Some(false), _) => (None, first_data),
            (Some(true), None) if first_data < table.sheet.rows.len() => (Some(first_data), first_data + 1),
            _ => (heading, first_data),
        };
        let columns = usize::from(has_row_names).min(table.width())..table.width();
        let name = |column| match heading.map_or("", |heading| table.sheet.rows[heading].field(column)) {
            "" => format!("Var{}", column + 1 - columns.start),
            name if preserves || value::is_identifier(name) => name.to_owned(),
            name => {
                is_renamed = true;
                names::valid_name(name)
            }
        };
        let names = names::make_unique(columns.clone().map(name).collect());
        let mut arguments = Vec::new();
        for column in columns {
            let one = column..column + 1;
            arguments.push(if table.outline.is_numeric[column] {
                table.numbers(first, one)?
            } else {
                table.texts(first, one, as_strings)?
            });
        }
        arguments.extend(["VariableNames".into(), Value::cell_row(names)]);
        if has_row_names {
            arguments.extend(["RowNames".into(), table.texts(first, 0..1, false)?]);
        }
        Ok(arguments)
    })?;
    if is_renamed {
        let message = "Some headings were changed to valid names. 'VariableNamingRule', 'preserve' keeps them.";
        args.interp.warn("MATLAB:table:ModifiedAndSavedVarnames", message)?;
    }
    args.interp.call_one("table", arguments)
}
