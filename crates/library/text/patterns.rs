//! Regular expressions in MATLAB's dialect, and wildcards.

use std::ops::Range;

use fancy_regex::Regex;
use interp::prelude::*;

pub struct Pattern(Regex);

/// Ranges of bytes.
pub struct Found {
    pub whole: Range<usize>,
    /// `None` for a group that took no part in the match.
    pub groups: Vec<Option<Range<usize>>>,
}

impl Pattern {
    /// `flags` are in the syntax of `(?flags)`. A dot matches a line end unless they say `-s`.
    pub fn new(expression: &str, flags: &str) -> Result<Self> {
        let flags = if flags.is_empty() { String::new() } else { format!("(?{flags})") };
        match Regex::new(&format!("(?s){flags}{}", translate(expression))) {
            Ok(regex) => Ok(Self(regex)),
            Err(cause) => {
                bail!("MATLAB:regexp:invalidPattern", "'{expression}' is no valid regular expression: {cause}.")
            }
        }
    }

    /// Matches whole names, with `*` for any run of characters and `?` for any one.
    pub fn wildcard(wildcard: &str, flags: &str) -> Result<Self> {
        Self::new(&format!("^{}$", from_wildcard(wildcard)), flags)
    }

    pub fn matches(&self, text: &str) -> bool {
        self.0.is_match(text).unwrap_or(false)
    }

    /// The name of each group that has one, with its index among the groups.
    pub fn names(&self) -> impl Iterator<Item = (usize, &str)> {
        self.0.capture_names().skip(1).enumerate().filter_map(|(index, name)| Some((index, name?)))
    }

    pub fn find_all(&self, text: &str, keeps_empty: bool) -> Result<Vec<Found>> {
        let mut all = Vec::new();
        for captures in self.0.captures_iter(text) {
            let captures =
                captures.map_err(|cause| error!("MATLAB:regexp:tooComplex", "The search was given up: {cause}."))?;
            let mut ranges = captures.iter().map(|group| group.map(|group| group.range()));
            let whole = ranges.next().flatten().unwrap_or_default();
            if keeps_empty || !whole.is_empty() {
                all.push(Found { whole, groups: ranges.collect() });
            }
        }
        Ok(all)
    }
}

/// The words of `clear` or `whos`: wildcards, or regular expressions after `-regexp`.
pub fn of_names(words: &[String]) -> Result<Vec<Pattern>> {
    let (wildcards, expressions) =
        words.split_at(words.iter().position(|word| word == "-regexp").unwrap_or(words.len()));
    let wildcards = wildcards.iter().map(|word| Pattern::wildcard(word, ""));
    wildcards.chain(expressions.iter().skip(1).map(|expression| Pattern::new(expression, ""))).collect()
}

pub fn escape(text: &str) -> String {
    text.chars().flat_map(|c| "\\^$.|?*+-()[]{}".contains(c).then_some('\\').into_iter().chain([c])).collect()
}

pub fn from_wildcard(wildcard: &str) -> String {
    escape(wildcard).replace("\\*", ".*").replace("\\?", ".")
}

/// Rewrites an expression in the syntax of fancy-regex.
fn translate(expression: &str) -> String {
    let (mut result, mut rest) = (String::new(), expression);
    // For each open group, whether it captures. MATLAB makes tokens of the outermost ones only.
    let mut groups = Vec::new();
    // Where the members of an open set of characters begin.
    let mut set_start = None;
    while let Some(c) = rest.chars().next() {
        let after = &rest[c.len_utf8()..];
        let (text, used) = match (c, set_start) {
            ('\\', _) => escape_sequence(after, set_start.is_some()),
            ('[', None) => {
                let is_negated = after.starts_with('^');
                set_start = Some(after.len() - usize::from(is_negated));
                (if is_negated { "[^" } else { "[" }.to_owned(), is_negated.into())
            }
            (']', Some(start)) if start != rest.len() => {
                set_start = None;
                (c.into(), 0)
            }
            ('[' | ']' | '&' | '~', Some(_)) => (format!("\\{c}"), 0),
            ('(', None) => {
                let is_plain = !after.starts_with('?');
                let is_nested = groups.contains(&true);
                groups.push(is_plain || after.starts_with("?<") && !after[2..].starts_with(['=', '!']));
                (if is_plain && is_nested { "(?:" } else { "(" }.to_owned(), 0)
            }
            (')', None) => (if groups.pop().is_some() { ")" } else { "\\)" }.to_owned(), 0),
            ('{', None) if !after.starts_with(|c: char| c.is_ascii_digit() || c == ',') => ("\\{".to_owned(), 0),
            _ => (c.into(), 0),
        };
        result += &text;
        rest = &after[used..];
    }
    result
}

/// The translation of what follows a backslash, and how many bytes of it that takes.
fn escape_sequence(after: &str, in_set: bool) -> (String, usize) {
    let Some(c) = after.chars().next() else { return ("\\\\".to_owned(), 0) };
    let code = |radix| {
        let (digits, used) = match after[1..].strip_prefix('{').and_then(|braced| braced.split_once('}')) {
            Some((digits, _)) => (digits, digits.len() + 3),
            None => {
                let count =
                    after[1..].chars().take(if radix == 8 { 3 } else { 4 }).take_while(|c| c.is_digit(radix)).count();
                (&after[1..=count], count + 1)
            }
        };
        Some((format!("\\x{{{:x}}}", u32::from_str_radix(digits, radix).ok()?), used))
    };
    match c {
        '<' if !in_set => (r"\b(?=\w)".to_owned(), 1),
        '>' if !in_set => (r"\b(?<=\w)".to_owned(), 1),
        'b' => (r"\x08".to_owned(), 1),
        'x' if let Some(translated) = code(16) => translated,
        'o' if let Some(translated) = code(8) => translated,
        _ if "wWsSdDafnrtvk123456789".contains(c) => (format!("\\{c}"), 1),
        _ => (format!("\\x{{{:x}}}", u32::from(c)), c.len_utf8()),
    }
}
