//! Tables in text, as spreadsheets and people save them.

mod detect;
mod number;
mod split;

use std::borrow::Cow;

pub use number::{Decimal, is_missing, parse_complex};
use value::Result;

/// What the user has said about a file. The rest is detected.
#[derive(Clone, Default)]
pub struct Dialect {
    /// A space among them makes a run of delimiters count as one.
    pub delimiters: Vec<String>,
    pub joins_delimiters: Option<bool>,
    pub decimal: Option<Decimal>,
    pub skipped_lines: usize,
    /// What begins a comment, which runs to the end of its line.
    pub comment: Option<String>,
    /// Texts that stand for a missing number, beside the usual ones.
    pub missing: Vec<String>,
}

pub struct Row<'a> {
    /// Counted from 1.
    pub line: usize,
    /// Without quotes or surrounding space.
    pub fields: Vec<Cow<'a, str>>,
}

impl Row<'_> {
    /// Empty past the end of the row.
    pub fn field(&self, column: usize) -> &str {
        self.fields.get(column).map_or("", |field| field)
    }

    /// The number of fields up to the last that is not empty.
    pub fn width(&self) -> usize {
        self.fields.iter().rposition(|field| !field.is_empty()).map_or(0, |last| last + 1)
    }
}

/// The rows of a file that are not blank.
pub struct Sheet<'a> {
    pub rows: Vec<Row<'a>>,
    pub delimiter: String,
    /// The decimal mark of each column.
    decimals: Vec<Decimal>,
}

/// Where the data begins, below any titles and headings.
pub struct Outline {
    pub heading: Option<usize>,
    pub first_data: usize,
    /// For each column of the headings and the data, whether it holds numbers.
    pub is_numeric: Vec<bool>,
}

impl<'a> Sheet<'a> {
    pub fn parse(text: &'a str, dialect: &Dialect) -> Result<Self> {
        if text.chars().take(1000).any(|character| character == '\0') {
            unsupported!("it is not a text file");
        }
        let (text, mut dialect) = (text.trim_end_matches('\x1A'), dialect.clone());
        // Excel names the delimiter on a line of its own.
        if let Some(delimiter) = text.strip_prefix("sep=").and_then(|rest| rest.chars().next()) {
            dialect.delimiters = vec![delimiter.into()];
            dialect.skipped_lines = dialect.skipped_lines.max(1);
        }
        if dialect.delimiters.is_empty() {
            dialect.delimiters = detect::delimiters(text, &dialect)?;
        }
        let mut rows = split::rows(text, &dialect, usize::MAX)?;
        let fields = rows.iter_mut().flat_map(|row| &mut row.fields);
        fields
            .filter(|field| dialect.missing.iter().any(|marker| marker == *field))
            .for_each(|field| *field = "".into());
        Ok(Self { delimiter: dialect.delimiters.swap_remove(0), ..Self::from_rows(rows, dialect.decimal)? })
    }

    pub fn from_rows(rows: Vec<Row<'a>>, decimal: Option<Decimal>) -> Result<Self> {
        let width = rows.iter().map(Row::width).max().unwrap_or(0);
        value::memory::ensure_fits::<f64>(&[rows.len(), width].into())?;
        let decimals = decimal.map_or_else(|| detect::decimals(&rows, width), |decimal| Ok(vec![decimal; width]))?;
        Ok(Self { rows, delimiter: String::new(), decimals })
    }

    /// Keeps the lines and columns from the first to the last of a range, counted from 0.
    pub fn crop(&mut self, [top, left, bottom, right]: [usize; 4]) {
        fn keep<T>(items: &mut Vec<T>, first: usize, last: usize) {
            items.truncate(last.saturating_add(1));
            items.drain(..first.min(items.len()));
        }
        self.rows.retain(|row| (top..=bottom).contains(&(row.line - 1)));
        self.rows.iter_mut().for_each(|row| keep(&mut row.fields, left, right));
        keep(&mut self.decimals, left, right);
    }

    pub fn width(&self) -> usize {
        self.decimals.len()
    }

    pub fn number(&self, row: &Row, column: usize) -> Option<f64> {
        self.decimals.get(column)?.parse(row.field(column))
    }

    pub fn outline(&self) -> Outline {
        detect::outline(self)
    }
}
