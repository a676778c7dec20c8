//! Cutting text into rows and fields.

use std::borrow::Cow;

use value::Result;

use super::{Dialect, Row};

struct Splitter<'a, 'b> {
    rest: &'a str,
    line: usize,
    dialect: &'b Dialect,
    /// Whether a byte may end a field.
    is_stop: [bool; 256],
}

/// The first `limit` rows that are not blank.
pub fn rows<'a>(text: &'a str, dialect: &Dialect, limit: usize) -> Result<Vec<Row<'a>>> {
    let mut is_stop = [false; 256];
    let stops = dialect.delimiters.iter().chain(&dialect.comment).filter_map(|stop| stop.bytes().next());
    stops.chain(*b"\r\n").for_each(|byte| is_stop[usize::from(byte)] = true);
    let mut splitter = Splitter { rest: text, line: 1, dialect, is_stop };
    while splitter.line <= dialect.skipped_lines && !splitter.rest.is_empty() {
        splitter.finish_line();
    }
    let mut rows = Vec::new();
    while rows.len() < limit && !splitter.rest.is_empty() {
        rows.extend(Some(splitter.row()?).filter(|row| row.width() > 0));
    }
    Ok(rows)
}

impl<'a> Splitter<'a, '_> {
    fn row(&mut self) -> Result<Row<'a>> {
        let joins = self
            .dialect
            .joins_delimiters
            .unwrap_or_else(|| self.dialect.delimiters.iter().any(|delimiter| delimiter == " "));
        let mut row = Row { line: self.line, fields: Vec::new() };
        loop {
            while joins && self.skip_delimiter() {}
            row.fields.push(self.field()?);
            if !self.skip_delimiter() {
                self.finish_line();
                return Ok(row);
            }
        }
    }

    fn finish_line(&mut self) {
        let rest = &self.rest[self.rest.find(['\r', '\n']).unwrap_or(self.rest.len())..];
        self.rest = rest.strip_prefix("\r\n").or(rest.get(1..)).unwrap_or("");
        self.line += 1;
    }

    fn skip_delimiter(&mut self) -> bool {
        let found = self.dialect.delimiters.iter().find_map(|delimiter| self.rest.strip_prefix(delimiter.as_str()));
        found.filter(|rest| rest.len() < self.rest.len()).map(|rest| self.rest = rest).is_some()
    }

    /// The length of the text before the next delimiter, comment or line end.
    fn bare_length(&self, text: &str) -> usize {
        let stops =
            || self.dialect.delimiters.iter().chain(&self.dialect.comment).map(String::as_str).chain(["\r", "\n"]);
        let ends_here = |(index, byte): (usize, u8)| {
            self.is_stop[usize::from(byte)] && stops().any(|stop| text[index..].starts_with(stop))
        };
        text.bytes().enumerate().position(ends_here).unwrap_or(text.len())
    }

    fn field(&mut self) -> Result<Cow<'a, str>> {
        let (bare, rest) = self.rest.split_at(self.bare_length(self.rest));
        if !bare.trim_start().starts_with('"') {
            self.rest = rest;
            return Ok(bare.trim().into());
        }
        let inner = &self.rest.trim_start()[1..];
        let mut end = 0;
        loop {
            let Some(quote) = inner[end..].find('"') else {
                unsupported!("the quote on line {} is never closed", self.line)
            };
            end += quote;
            if !inner[end + 1..].starts_with('"') {
                break;
            }
            end += 2;
        }
        let (quoted, after) = (&inner[..end], &inner[end + 1..]);
        let (tail, rest) = after.split_at(self.bare_length(after));
        (self.rest, self.line) = (rest, self.line + quoted.matches('\n').count());
        Ok(match (quoted.contains(['"', '\r']), tail.trim_end()) {
            (false, "") => quoted.into(),
            (_, tail) => (quoted.replace("\"\"", "\"").replace("\r\n", "\n") + tail).into(),
        })
    }
}
