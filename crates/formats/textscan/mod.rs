//! Reading text by a format that repeats, as `textscan` does.

mod format;

use value::{Array, Class, Real, Result, Str, Value, bail, number_text, with_class};

use self::format::{Conversion, Kind};

pub struct Rules {
    /// With none, white space and line ends separate the fields.
    pub delimiters: Vec<String>,
    pub whitespace: String,
    pub line_ends: Vec<String>,
    /// What opens a comment, and what closes it if the line's end does not.
    pub comment: Vec<String>,
    pub empty_markers: Vec<String>,
    pub empty_value: f64,
    pub header_lines: usize,
    pub repeats: usize,
    pub joins_delimiters: bool,
    /// Whether a field that does not fit the format ends the scan, or is an error.
    pub stops_at_mismatch: bool,
    pub makes_strings: bool,
}

/// A column for each conversion that is kept, and the bytes of the text that were used.
pub fn scan(text: &str, format: &str, rules: &Rules) -> Result<(Vec<Value>, usize)> {
    let mut scanner = Scanner { rest: text, rules };
    (0..rules.header_lines.min(text.len())).for_each(|_| scanner.skip_past(&rules.line_ends));
    let mut conversions = format::parse(format)?;
    if conversions.is_empty() {
        conversions = vec![Conversion::of(Kind::Number(Class::Double)); scanner.clone().count_fields()];
    }
    let mut columns = vec![Vec::new(); conversions.len()];
    'rows: for _ in 0..rules.repeats {
        scanner.skip_blank_lines(&conversions[0]);
        let length_before = scanner.rest.len();
        for (index, conversion) in conversions.iter().enumerate() {
            scanner.approach(conversion);
            if scanner.rest.is_empty()
                && (index == 0 || rules.delimiters.is_empty() && !matches!(conversion.kind, Kind::Set(..)))
            {
                break 'rows;
            }
            let next = conversions.get(index + 1).map(|next| &next.kind);
            match scanner.field(conversion, next) {
                Some(field) => columns[index].push(field),
                None if rules.stops_at_mismatch => break 'rows,
                None => {
                    let line = text[..text.len() - scanner.rest.len()].matches('\n').count() + 1;
                    let found: String = scanner.rest.lines().next().unwrap_or_default().chars().take(40).collect();
                    bail!(
                        "MATLAB:textscan:handleErrorAndShowInfo",
                        "Field {} of the format does not fit line {line}, at '{found}'.",
                        index + 1
                    );
                }
            }
            scanner.leave(conversion, next);
        }
        if scanner.rest.len() == length_before {
            columns.iter_mut().for_each(|column| _ = column.pop());
            break;
        }
    }
    let kept = conversions.iter().zip(columns).filter(|(conversion, _)| conversion.is_kept);
    Ok((
        kept.map(|(conversion, fields)| column(&conversion.kind, &fields, rules)).collect(),
        text.len() - scanner.rest.len(),
    ))
}

fn column(kind: &Kind, fields: &[&str], rules: &Rules) -> Value {
    fn numbers<T: Real>(fields: &[&str], empty: f64) -> Value {
        let number = |field: &&str| match field.parse() {
            // Whole numbers go round doubles, which cannot hold all of 64 bits.
            Ok(whole) if T::CLASS.is_wide_integer() => T::from_i128(whole),
            _ => T::from_f64(number_text::parse(field).unwrap_or(empty)),
        };
        Array::column(fields.iter().map(number).collect()).into()
    }
    let texts = fields.iter().map(|&field| match (kind, field.strip_prefix('"')) {
        (Kind::Quoted, Some(inner)) => inner.strip_suffix('"').unwrap_or(inner).replace("\"\"", "\""),
        _ => field.to_owned(),
    });
    match kind {
        Kind::Number(class) => {
            with_class!(*class, numeric(T) => numbers::<T>(fields, rules.empty_value), _ => Value::empty())
        }
        Kind::Characters => Array::from_lines(fields).into(),
        _ if rules.makes_strings => Array::column(texts.map(Str::from).collect()).into(),
        _ => Value::cell_column(texts),
    }
}

#[derive(Clone)]
struct Scanner<'a, 'b> {
    rest: &'a str,
    rules: &'b Rules,
}

/// The length of the longest of the marks that the text begins with.
fn mark_length(text: &str, marks: &[String]) -> Option<usize> {
    marks.iter().filter(|mark| !mark.is_empty() && text.starts_with(mark.as_str())).map(String::len).max()
}

impl<'a> Scanner<'a, '_> {
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    fn skip_any(&mut self, marks: &[String]) -> bool {
        mark_length(self.rest, marks).map(|length| self.take(length)).is_some()
    }

    /// The length of the text before the first place that passes the test, within `width` characters.
    fn length_before(&self, width: Option<usize>, is_stop: impl Fn(&str, char) -> bool) -> usize {
        let mut places = self.rest.char_indices().enumerate();
        let stop =
            places.find(|&(count, (index, character))| Some(count) == width || is_stop(&self.rest[index..], character));
        stop.map_or(self.rest.len(), |(_, (index, _))| index)
    }

    fn skip_to(&mut self, marks: &[String]) {
        self.take(self.length_before(None, |text, _| mark_length(text, marks).is_some()));
    }

    fn skip_past(&mut self, marks: &[String]) {
        self.skip_to(marks);
        self.skip_any(marks);
    }

    fn is_boundary(&self, text: &str) -> bool {
        text.is_empty()
            || mark_length(text, &self.rules.delimiters).or(mark_length(text, &self.rules.line_ends)).is_some()
    }

    fn skip_space(&mut self) {
        loop {
            self.take(self.length_before(None, |text, character| {
                !self.rules.whitespace.contains(character) || self.is_boundary(text)
            }));
            match self.rules.comment.split_at_checked(1) {
                Some((open, [])) if self.skip_any(open) => self.skip_to(&self.rules.line_ends),
                Some((open, close)) if self.skip_any(open) => self.skip_past(close),
                _ => return,
            }
        }
    }

    /// Where the line end is itself the delimiter, a blank line is an empty field.
    fn skip_blank_lines(&mut self, first: &Conversion) {
        let is_delimiter = self.rules.delimiters.iter().any(|delimiter| delimiter == "\n");
        if matches!(first.kind, Kind::Characters) || is_delimiter && !matches!(first.kind, Kind::Number(_)) {
            return;
        }
        self.skip_space();
        while self.skip_any(&self.rules.line_ends) {
            self.skip_space();
        }
    }

    /// Moves to where a field begins.
    fn approach(&mut self, conversion: &Conversion) {
        self.skip_space();
        let crosses_lines = self.rules.delimiters.is_empty() && !matches!(conversion.kind, Kind::Set(..));
        while crosses_lines && self.skip_any(&self.rules.line_ends)
            || self.rules.joins_delimiters && self.skip_any(&self.rules.delimiters)
        {
            self.skip_space();
        }
    }

    /// Moves past the delimiter after a field, and past the line's end after the last.
    fn leave(&mut self, conversion: &Conversion, next: Option<&Kind>) {
        if matches!(next, Some(Kind::Literal(literal)) if self.rest.trim_start().starts_with(literal.as_str())) {
            return;
        }
        if !matches!(conversion.kind, Kind::Characters) || next.is_none() {
            self.skip_space();
        }
        let is_at_line_end = mark_length(self.rest, &self.rules.line_ends).is_some();
        if !is_at_line_end && !matches!(conversion.kind, Kind::Literal(_)) {
            while self.skip_any(&self.rules.delimiters) && self.rules.joins_delimiters {}
        }
        if next.is_none() || is_at_line_end && self.rules.delimiters.iter().any(|delimiter| delimiter == "\n") {
            self.skip_any(&self.rules.line_ends);
        }
    }

    /// `None` if the text does not fit.
    fn field(&mut self, conversion: &Conversion, next: Option<&Kind>) -> Option<&'a str> {
        let length = match &conversion.kind {
            Kind::Literal(literal) => self.rest.starts_with(literal.as_str()).then_some(literal.len())?,
            Kind::Number(_) if self.skip_any(&self.rules.empty_markers) || self.is_boundary(self.rest) => 0,
            Kind::Number(_) => {
                let room =
                    conversion.width.map_or(self.rest.len(), |width| self.length_before(Some(width), |_, _| false));
                number_length(&self.rest.as_bytes()[..room], conversion.precision)?
            }
            Kind::Characters => self.length_before(conversion.width.or(Some(1)), |_, _| false),
            Kind::Set(ranges, is_negated) => {
                let is_member = |character| ranges.iter().any(|&[first, last]| (first..=last).contains(&character));
                let length = self.length_before(conversion.width, |_, character| is_member(character) == *is_negated);
                (length > 0 || self.is_boundary(self.rest)).then_some(length)?
            }
            Kind::Quoted if self.rest.starts_with('"') => {
                let mut closings = self.rest.match_indices('"').skip(1).step_by(2).map(|(index, _)| index + 1);
                closings.find(|&end| !self.rest[end..].starts_with('"')).unwrap_or(self.rest.len())
            }
            Kind::Word | Kind::Quoted => self.length_before(conversion.width, |text, character| {
                let is_space = self.rules.delimiters.is_empty() && self.rules.whitespace.contains(character);
                is_space
                    || self.is_boundary(text)
                    || matches!(next, Some(Kind::Literal(literal)) if text.starts_with(literal.as_str()))
            }),
        };
        Some(self.take(length))
    }

    /// The number of fields on the next line that is not blank.
    fn count_fields(mut self) -> usize {
        let (word, mut count) = (Conversion::of(Kind::Word), 0);
        self.skip_blank_lines(&word);
        while !self.rest.is_empty() && mark_length(self.rest, &self.rules.line_ends).is_none() {
            self.approach(&word);
            self.field(&word, None);
            self.skip_space();
            self.skip_any(&self.rules.delimiters);
            count += 1;
        }
        count.max(1)
    }
}

/// The length of the number that the text begins with.
fn number_length(text: &[u8], precision: Option<usize>) -> Option<usize> {
    let after_sign = |start: usize| start + usize::from(matches!(text.get(start), Some(b'+' | b'-')));
    let digits = |start: usize| text[start..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let start = after_sign(0);
    if text
        .get(start..start + 3)
        .is_some_and(|word| word.eq_ignore_ascii_case(b"inf") || word.eq_ignore_ascii_case(b"nan"))
    {
        return Some(start + 3);
    }
    let mut end = start + digits(start);
    if text.get(end) == Some(&b'.') {
        end += 1 + digits(end + 1).min(precision.unwrap_or(usize::MAX));
    }
    if !text[start..end].iter().any(u8::is_ascii_digit) {
        return None;
    }
    if matches!(text.get(end), Some(b'e' | b'E' | b'd' | b'D')) && digits(after_sign(end + 1)) > 0 {
        end = after_sign(end + 1) + digits(after_sign(end + 1));
    }
    Some(end)
}
