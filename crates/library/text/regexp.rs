//! Searching and replacing with regular expressions.

use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

use formats::printf::unescape;
use interp::prelude::*;
use value::Record;

use super::patterns::{self, Found, Pattern};
use super::texts::{Kind, Texts, length};

#[derive(Clone, Copy, PartialEq)]
enum Output {
    Start,
    End,
    TokenExtents,
    Match,
    Tokens,
    Names,
    Split,
}

const OUTPUTS: &[Keyword<Output>] = &[
    ("start", Output::Start),
    ("end", Output::End),
    ("tokenExtents", Output::TokenExtents),
    ("match", Output::Match),
    ("tokens", Output::Tokens),
    ("names", Output::Names),
    ("split", Output::Split),
];

#[derive(Default)]
struct Settings {
    ignores_case: bool,
    stops_dot_at_line_end: bool,
    anchors_lines: bool,
    ignores_spacing: bool,
    keeps_empty: bool,
    is_once: bool,
    forces_cell: bool,
}

const SETTINGS: &[Keyword<fn(&mut Settings)>] = &[
    ("once", |settings| settings.is_once = true),
    ("all", |settings| settings.is_once = false),
    ("ignorecase", |settings| settings.ignores_case = true),
    ("matchcase", |settings| settings.ignores_case = false),
    ("dotexceptnewline", |settings| settings.stops_dot_at_line_end = true),
    ("dotall", |settings| settings.stops_dot_at_line_end = false),
    ("lineanchors", |settings| settings.anchors_lines = true),
    ("stringanchors", |settings| settings.anchors_lines = false),
    ("freespacing", |settings| settings.ignores_spacing = true),
    ("literalspacing", |settings| settings.ignores_spacing = false),
    ("emptymatch", |settings| settings.keeps_empty = true),
    ("noemptymatch", |settings| settings.keeps_empty = false),
    ("forceCellOutput", |settings| settings.forces_cell = true),
];

/// Compiling takes far longer than a search, and scripts search in loops.
#[derive(Default)]
struct Compiled(HashMap<(String, String), Rc<Pattern>>);

impl Settings {
    fn compile(&self, interp: &mut Interpreter, expression: &str) -> Result<Rc<Pattern>> {
        const MAX_KEPT: usize = 200;
        let flags = [
            (self.ignores_case, "i"),
            (self.anchors_lines, "m"),
            (self.ignores_spacing, "x"),
            (self.stops_dot_at_line_end, "-s"),
        ];
        let key = (
            expression.to_owned(),
            flags.iter().filter(|(is_set, _)| *is_set).map(|(_, flag)| *flag).collect::<String>(),
        );
        let Compiled(known) = interp.state();
        if let Some(pattern) = known.get(&key) {
            return Ok(pattern.clone());
        }
        if known.len() == MAX_KEPT {
            known.clear();
        }
        let pattern = Rc::new(Pattern::new(&key.0, &key.1)?);
        known.insert(key, pattern.clone());
        Ok(pattern)
    }

    fn search(&self, pattern: &Pattern, text: &str) -> Result<Vec<Found>> {
        let mut found = pattern.find_all(text, self.keeps_empty)?;
        found.truncate(if self.is_once { 1 } else { usize::MAX });
        Ok(found)
    }
}

/// Search text with a regular expression.
///
/// [start, end, tokenExtents, match, tokens, names, split] = regexp(text, expression)
/// [...] = regexp(text, expression, output, ...)    those outputs, by these names, come first
/// [...] = regexp(..., option, ...)    'once', 'ignorecase', 'emptymatch', 'lineanchors',
///                                     'dotexceptnewline', 'freespacing', 'forceCellOutput'
///
/// Example:
///     numbers = regexp('640x480', '\d+', 'match')
#[builtin]
fn regexp(args: &mut Args) -> Result<Values> {
    search(args, Settings::default())
}

/// Search text with a regular expression, ignoring case.
///
/// [...] = regexpi(text, expression, ...)    as regexp
///
/// Example:
///     start = regexpi('RICE.PNG', '\.png$')
#[builtin]
fn regexpi(args: &mut Args) -> Result<Values> {
    search(args, Settings { ignores_case: true, ..Settings::default() })
}

fn search(args: &mut Args, mut settings: Settings) -> Result<Values> {
    let (texts, expressions) = (args.get::<Texts>("text")?, args.get::<Texts>("expression")?);
    let mut outputs: Vec<_> = std::iter::from_fn(|| args.flag(OUTPUTS)).collect();
    while let Some(apply) = args.keyword(SETTINGS)? {
        apply(&mut settings);
    }
    outputs.extend(
        OUTPUTS.iter().map(|&(_, output)| output).filter(|output| !outputs.contains(output)).collect::<Vec<_>>(),
    );
    outputs.truncate(args.nargout.max(1));
    let widest = if texts.items.len() == 1 { &expressions } else { &texts };
    expressions.ensure_pairs_with(widest, "expression")?;
    let mut columns = vec![Vec::new(); outputs.len()];
    for index in 0..widest.items.len() {
        let (text, pattern) = (texts.paired(index), settings.compile(args.interp, expressions.paired(index))?);
        let matches = Matches { found: settings.search(&pattern, text)?, text, pattern: &pattern, kind: texts.kind };
        columns
            .iter_mut()
            .zip(&outputs)
            .for_each(|(column, &output)| column.push(matches.output(output, settings.is_once)));
    }
    let is_single = texts.is_one_piece() && expressions.is_one_piece() && !settings.forces_cell;
    let gathered = columns.into_iter().zip(outputs).map(|(mut column, output)| match output {
        _ if is_single => Ok(column.swap_remove(0)),
        Output::Match if settings.is_once && texts.kind == Kind::Strings => {
            Value::from(Array::new(widest.items.shape(), column)).cast(Class::String)
        }
        _ => Ok(Array::new(widest.items.shape(), column).into()),
    });
    gathered.collect()
}

struct Matches<'a> {
    text: &'a str,
    pattern: &'a Pattern,
    found: Vec<Found>,
    kind: Kind,
}

impl Matches<'_> {
    fn output(&self, output: Output, is_once: bool) -> Value {
        let each = |describe: &dyn Fn(&Found) -> Value| match (is_once, self.found.first()) {
            (true, Some(first)) => describe(first),
            (true, None) if output == Output::Tokens => self.kind.list(Array::empty()),
            (true, None) => Value::empty(),
            (false, _) => row_or_empty(self.found.iter().map(describe).collect()).into(),
        };
        match output {
            Output::Start => {
                row_or_empty(self.positions(|found| found.whole.start).map(|before| before + 1.0).collect()).into()
            }
            Output::End => row_or_empty(self.positions(|found| found.whole.end).collect()).into(),
            Output::TokenExtents => each(&|found| {
                let ranges = tokens(found);
                let starts = ranges.iter().map(|range| length(&self.text[..range.start]) + 1);
                let ends = ranges.iter().map(|range| length(&self.text[..range.end]));
                Array::new([ranges.len(), 2], starts.chain(ends).map(|position| position as f64).collect()).into()
            }),
            Output::Match if is_once && self.found.is_empty() && self.kind == Kind::Strings => Str::MISSING.into(),
            Output::Match if is_once => {
                self.kind.piece(self.found.first().map_or("", |found| &self.text[found.whole.clone()]))
            }
            Output::Match => self.pieces(self.found.iter().map(|found| found.whole.clone())),
            Output::Tokens => each(&|found| self.pieces(tokens(found))),
            Output::Names => {
                let piece = |found: &Found, group: usize| {
                    self.kind.piece(&self.text[found.groups[group].clone().unwrap_or_default()])
                };
                let records = self
                    .found
                    .iter()
                    .map(|found| Record(self.pattern.names().map(|(group, _)| piece(found, group)).collect()));
                StructArray::new(self.pattern.names().map(|(_, name)| name), row_or_empty(records.collect())).into()
            }
            Output::Split => {
                let starts = [0].into_iter().chain(self.found.iter().map(|found| found.whole.end));
                let ends = self.found.iter().map(|found| found.whole.start).chain([self.text.len()]);
                self.pieces(starts.zip(ends).map(|(start, end)| start..end))
            }
        }
    }

    /// How many characters come before a byte of each match, counted in one pass.
    fn positions(&self, byte: fn(&Found) -> usize) -> impl Iterator<Item = f64> {
        self.found.iter().scan((0, 0), move |(counted, characters), found| {
            *characters += length(&self.text[std::mem::replace(counted, byte(found))..byte(found)]);
            Some(*characters as f64)
        })
    }

    fn pieces(&self, ranges: impl IntoIterator<Item = Range<usize>>) -> Value {
        self.kind.list(row_or_empty(ranges.into_iter().map(|range| self.text[range].into()).collect()))
    }
}

fn row_or_empty<T: value::Element>(items: Vec<T>) -> Array<T> {
    if items.is_empty() { Array::empty() } else { Array::row(items) }
}

/// An expression without groups has the whole match as its one token.
fn tokens(found: &Found) -> Vec<Range<usize>> {
    let empty = found.whole.start..found.whole.start;
    match &found.groups[..] {
        [] => vec![found.whole.clone()],
        groups => groups.iter().map(|group| group.clone().unwrap_or(empty.clone())).collect(),
    }
}

/// Replace what a regular expression matches.
///
/// s = regexprep(text, expression, replacement)    $1 and $<name> insert tokens, $0 the match,
///                                                 and ${code} the text that the code gives
/// s = regexprep(..., n)                           only the nth match
/// s = regexprep(..., option, ...)                 as for regexp
///
/// Several expressions are applied one after the other.
///
/// Example:
///     s = regexprep('rice.png', '(\w+)\.(\w+)', '$1_mask.$2')
#[builtin]
fn regexprep(args: &mut Args) -> Result<Value> {
    let (texts, expressions, replacements) =
        (args.get::<Texts>("text")?, args.get::<Texts>("expression")?, args.get::<Texts>("replacement")?);
    replacements.ensure_pairs_with(&expressions, "replacement")?;
    let (mut settings, mut only) = (Settings::default(), None);
    while !args.is_empty() {
        match args.keyword(SETTINGS)? {
            Some(apply) => apply(&mut settings),
            None => only = Some(args.get::<Count>("n")?.0 - 1),
        }
    }
    texts.try_map(|_, text| {
        let mut text = text.to_owned();
        for (index, expression) in expressions.iter().enumerate() {
            let pattern = settings.compile(args.interp, expression)?;
            let (mut result, mut copied) = (String::new(), 0);
            for (_, found) in settings
                .search(&pattern, &text)?
                .iter()
                .enumerate()
                .filter(|(nth, _)| only.is_none_or(|only| only == *nth))
            {
                result += &text[std::mem::replace(&mut copied, found.whole.end)..found.whole.start];
                result += &expand(args.interp, replacements.paired(index), &text, &pattern, found, false)?;
            }
            text = result + &text[copied..];
        }
        Ok(text.into())
    })
}

/// The replacement for one match. In code, each token is put in quotes, so that it stays text.
fn expand(
    interp: &mut Interpreter,
    template: &str,
    text: &str,
    pattern: &Pattern,
    found: &Found,
    is_code: bool,
) -> Result<String> {
    let token = |range: Option<Range<usize>>| {
        let token = &text[range.unwrap_or_default()];
        if is_code { format!("'{}'", token.replace('\'', "''")) } else { token.to_owned() }
    };
    let (mut result, mut rest) = (String::new(), template);
    while let Some(c) = rest.chars().next() {
        let after = &rest[c.len_utf8()..];
        let enclosed = |open, close| after.strip_prefix(open)?.split_once(close).map(|(inside, _): (&str, _)| inside);
        let (piece, used) = match (c, after.chars().next()) {
            ('\\', Some(escaped)) if !is_code => {
                (if "abfnrtv".contains(escaped) { unescape(&rest[..2]) } else { escaped.into() }, escaped.len_utf8())
            }
            ('$', Some('0' | '&')) => (token(Some(found.whole.clone())), 1),
            ('$', Some(digit @ '1'..='9')) if let Some(group) = found.groups.get(digit as usize - '1' as usize) => {
                (token(group.clone()), 1)
            }
            ('$', _)
                if let Some((group, name)) = pattern.names().find(|(_, name)| Some(*name) == enclosed('<', '>')) =>
            {
                (token(found.groups[group].clone()), name.len() + 2)
            }
            ('$', _) if let Some(code) = enclosed('{', '}') => {
                let expression = expand(interp, code, text, pattern, found, true)?;
                let value =
                    interp.eval(&expression, interp::Workspace::Current, 1)?.pop().and_then(|value| value.as_text());
                (value.ok_or_else(|| error!("MATLAB:regexprep:notText", "'{code}' must give text."))?, code.len() + 2)
            }
            _ => (c.into(), 0),
        };
        result += &piece;
        rest = &after[used..];
    }
    Ok(result)
}

/// Turn text into a regular expression.
///
/// expression = regexptranslate('escape', text)      matches the text itself
/// expression = regexptranslate('wildcard', text)    with * and ? as in file names
///
/// Example:
///     expression = regexptranslate('wildcard', '*.png')
#[builtin]
fn regexptranslate(args: &mut Args) -> Result<Value> {
    type Translation = fn(&str) -> String;
    const KINDS: &[Keyword<Translation>] = &[("escape", patterns::escape), ("wildcard", patterns::from_wildcard)];
    let translate =
        args.keyword(KINDS)?.ok_or_else(|| args.error("kind", "The first argument must be 'escape' or 'wildcard'."))?;
    args.get::<Texts>("text")?.map(translate)
}
