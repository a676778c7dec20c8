//! Working out a file's delimiter, decimal mark and headings from its content.

use std::collections::BTreeMap;

use value::{Result, bail};

use super::{Decimal, Dialect, Outline, Row, Sheet, is_missing, parse_complex, split};

/// The rows that are looked at to choose a delimiter.
const SAMPLE: usize = 250;

fn is_number(text: &str) -> bool {
    Decimal::Point.parse(text).or_else(|| Decimal::Comma.parse(text)).is_some() || parse_complex(text).is_some()
}

/// The delimiter must split most rows, and the one that leaves the largest share of numbers wins.
pub fn delimiters(text: &str, dialect: &Dialect) -> Result<Vec<String>> {
    let mut best = (vec![",".to_owned()], None);
    for candidate in [&["\t"][..], &[";"], &["|"], &[","], &[" ", "\t"]] {
        let dialect =
            Dialect { delimiters: candidate.iter().map(|&delimiter| delimiter.into()).collect(), ..dialect.clone() };
        let Ok(rows) = split::rows(text, &dialect, SAMPLE) else { continue };
        // Titles and notes are at the top, so the lower rows decide.
        let lower = &rows[rows.len() / 2..];
        let fields: Vec<_> = lower.iter().flat_map(|row| &row.fields).filter(|field| !field.is_empty()).collect();
        let share =
            fields.iter().filter(|field| is_number(field) || is_missing(field)).count() as f64 / fields.len() as f64;
        if rows.iter().all(|row| row.width() < 2) {
            continue;
        }
        let is_space = candidate.len() > 1;
        let splits = |row: &&Row| if is_space { row.width() > 1 } else { row.fields.len() > 1 };
        // Spaces occur within text, so they must do better than any other delimiter by far.
        let is_plausible = !is_space
            || share == 1.0
            || best.1.is_none() && share > 0.0 && lower.iter().all(|row| row.width() == lower[0].width());
        let splits_most = 2 * lower.iter().filter(splits).count() >= lower.len().max(1);
        let is_ragged = is_space
            && best.1.is_none()
            && rows.iter().flat_map(|row| &row.fields).all(|field| field.is_empty() || is_number(field));
        if (splits_most || is_ragged) && is_plausible && best.1.is_none_or(|best| share > best) {
            best = (dialect.delimiters, Some(share));
        }
    }
    if best.0 == [","] && dialect.decimal != Some(Decimal::Point) && is_column_of_fractions(text, dialect) {
        if dialect.decimal.is_none() {
            bail!(
                "matte:file:ambiguous",
                "it has one heading, so its commas may mark decimals or separate columns; give 'DecimalSeparator' or 'Delimiter' to readmatrix or readtable"
            );
        }
        return Ok(vec![";".into()]);
    }
    Ok(best.0)
}

/// Whether every line is a number with a decimal comma, below one heading unless the user has named that mark.
fn is_column_of_fractions(text: &str, dialect: &Dialect) -> bool {
    let mut lines =
        text.lines().skip(dialect.skipped_lines).filter(|line| !line.trim().is_empty()).take(SAMPLE).peekable();
    let has_heading = lines.next_if(|line| !line.contains(',') && !is_number(line)).is_some();
    let numbers: Option<Vec<_>> = lines.map(|line| Decimal::Comma.parse(line).map(|_| line.contains(','))).collect();
    (has_heading || dialect.decimal.is_some()) && numbers.is_some_and(|has_comma| has_comma.contains(&true))
}

/// What a column's fields say about the decimal mark. Each is the first such row.
#[derive(Clone, Copy, Default)]
struct Evidence<'a> {
    point: Option<&'a Row<'a>>,
    comma: Option<&'a Row<'a>>,
    /// A field such as `1,234`.
    doubtful: Option<&'a Row<'a>>,
}

/// A column without evidence of its own follows the others. If none has any, `1.234` is read as MATLAB reads it.
pub fn decimals(rows: &[Row], width: usize) -> Result<Vec<Decimal>> {
    if !rows.iter().flat_map(|row| &row.fields).any(|field| field.contains(',')) {
        return Ok(vec![Decimal::Point; width]);
    }
    let mut columns = vec![Evidence::default(); width];
    for row in rows {
        for (evidence, field) in columns.iter_mut().zip(&row.fields).filter(|(_, field)| field.contains(['.', ','])) {
            match (Decimal::Point.parse(field), Decimal::Comma.parse(field)) {
                (Some(_), None) => _ = evidence.point.get_or_insert(row),
                (None, Some(_)) => _ = evidence.comma.get_or_insert(row),
                (Some(_), Some(_)) if field.contains(',') => _ = evidence.doubtful.get_or_insert(row),
                _ => {}
            }
        }
    }
    let anywhere =
        (columns.iter().any(|column| column.point.is_some()), columns.iter().any(|column| column.comma.is_some()));
    let decide = |(column, evidence): (usize, &Evidence)| match (
        evidence.point,
        evidence.comma,
        evidence.doubtful,
        anywhere,
    ) {
        (Some(point), Some(comma), ..) => bail!(
            "matte:file:ambiguous",
            "line {} has {} but line {} has {}, so the decimal mark is unclear; give 'DecimalSeparator' to readmatrix or readtable",
            point.line,
            point.field(column),
            comma.line,
            comma.field(column)
        ),
        (_, Some(_), ..) | (None, _, _, (false, true)) => Ok(Decimal::Comma),
        (None, _, Some(row), (false, false) | (true, true)) => bail!(
            "matte:file:ambiguous",
            "the comma in {} on line {} may mark decimals or thousands; give 'DecimalSeparator' to readmatrix or readtable",
            row.field(column),
            row.line
        ),
        _ => Ok(Decimal::Point),
    };
    columns.iter().enumerate().map(decide).collect()
}

pub fn outline(sheet: &Sheet) -> Outline {
    let (rows, columns) = (&sheet.rows, 0..sheet.width());
    let holds_number =
        |row: &Row, column| sheet.number(row, column).is_some() || parse_complex(row.field(column)).is_some();
    let holds_text = |row: &Row, column| !is_missing(row.field(column)) && !holds_number(row, column);
    let mostly_numbers = |rows: &[Row], column| {
        let sample = || rows.iter().step_by(rows.len() / SAMPLE + 1);
        sample().filter(|row| holds_number(row, column)).count()
            >= sample().filter(|row| holds_text(row, column)).count().max(1)
    };
    let mut widths = BTreeMap::new();
    rows[rows.len() / 2..].iter().take(SAMPLE).for_each(|row| *widths.entry(row.width()).or_insert(0) += row.width());
    let usual_width = widths.into_iter().max_by_key(|&(_, fields)| fields).map_or(0, |(width, _)| width);

    let numeric: Vec<_> = columns.clone().filter(|&column| mostly_numbers(&rows[rows.len() / 2..], column)).collect();
    let has_numbers = |row: &Row| {
        let count = |test: &dyn Fn(&Row, usize) -> bool| numeric.iter().filter(|&&column| test(row, column)).count();
        count(&holds_number) > count(&holds_text)
    };
    // A line such as "Year,2024" is a note if headings follow it, and otherwise a short row of data.
    let may_be_note = |row: &Row| row.width() < usual_width && columns.clone().any(|column| holds_text(row, column));
    let is_wide = |row: &Row| row.width() >= usual_width.min(2);
    let first_sure = rows.iter().position(|row| has_numbers(row) && !may_be_note(row));
    let (heading, first_data) = match first_sure.or_else(|| rows.iter().position(has_numbers)) {
        Some(first_number) => {
            let is_heading =
                |row: &Row| is_wide(row) && !has_numbers(row) && numeric.iter().any(|&column| holds_text(row, column));
            match rows[..first_number].iter().rposition(is_heading) {
                // A row of units may follow the names.
                Some(last @ 1..) if rows[last].width() > 2 && rows[last - 1].width() == rows[last].width() => {
                    (Some(last - 1), last + 1)
                }
                Some(last) => (Some(last), last + 1),
                None => (
                    None,
                    rows[..first_number]
                        .iter()
                        .position(|row| is_wide(row) || has_numbers(row))
                        .unwrap_or(first_number),
                ),
            }
        }
        None => {
            let heading = rows.iter().position(|row| row.width() >= usual_width);
            (heading, heading.map_or(0, |heading| heading + 1))
        }
    };
    let data = &rows[first_data..];
    // A title may have more words than the table has columns.
    let width = rows[heading.unwrap_or(first_data)..].iter().map(Row::width).max().unwrap_or(0);
    let is_numeric = (0..width)
        .map(|column| mostly_numbers(data, column) || !data.iter().any(|row| holds_text(row, column)))
        .collect();
    Outline { heading, first_data, is_numeric }
}
