//! Cutting text at delimiters, and joining it with them.

use formats::printf::unescape;
use interp::prelude::*;

use super::patterns::Pattern;
use super::texts::{Kind, Texts, find_any, is_space};

/// Cut one text into a row of pieces.
///
/// [pieces, found] = strsplit(text)                 at white space
/// [pieces, found] = strsplit(text, delimiters)     which may contain escapes such as \t
/// [...] = strsplit(..., 'CollapseDelimiters', false)    keeps the empty pieces between delimiters
/// [...] = strsplit(..., 'DelimiterType', 'RegularExpression')
///
/// Example:
///     channels = strsplit('red,green,blue', ',')
#[builtin]
fn strsplit(args: &mut Args) -> Result<(Value, Value)> {
    let kind = Kind::of(args.peek());
    let text: String = args.get("text")?;
    let delimiters = if args.len() % 2 == 1 { Some(args.get::<Vec<String>>("delimiters")?) } else { None };
    let options = args.options(&["CollapseDelimiters", "DelimiterType"])?;
    let collapses = options.get("CollapseDelimiters")?.unwrap_or(true);
    let mut spans: Vec<Span> =
        match (delimiters, options.keyword("DelimiterType", &[("Simple", false), ("RegularExpression", true)])?) {
            (None, _) => delimiter_spans(&text, &white_space),
            (Some(expressions), Some(true)) => {
                let pattern = Pattern::new(&format!("(?:{})", expressions.join(")|(?:")), "")?;
                pattern.find_all(&text, false)?.into_iter().map(|found| found.whole).collect()
            }
            (Some(delimiters), _) => {
                let mut delimiters: Vec<_> = delimiters.iter().map(|delimiter| unescape(delimiter)).collect();
                delimiters.sort_by_key(|delimiter| std::cmp::Reverse(delimiter.len()));
                delimiter_spans(&text, &any_of(&delimiters))
            }
        };
    if collapses {
        spans = spans.chunk_by(|a, b| a.end == b.start).map(|run| run[0].start..run[run.len() - 1].end).collect();
    }
    let (pieces, found) = cut_at(&text, &spans);
    Ok((kind.list(Array::row(pieces)), kind.list(Array::row(found))))
}

/// Cut each text into pieces, which lie along a new dimension.
///
/// [pieces, found] = split(text)                    at white space
/// [pieces, found] = split(text, delimiters)
/// [pieces, found] = split(text, delimiters, dim)
///
/// Example:
///     channels = split("red,green,blue", ",")
#[builtin]
fn split(args: &mut Args) -> Result<(Value, Value)> {
    let texts: Texts = args.get("text")?;
    let delimiters = args.optional::<Vec<String>>("delimiters")?;
    let dim = args.optional("dim")?.map(|Dim(dim)| dim);
    let (pieces, found) = match &delimiters {
        Some(delimiters) => texts.iter().map(|text| cut(text, &any_of(delimiters))).unzip(),
        None => texts.iter().map(|text| cut(text, &run_of_white_space)).unzip(),
    };
    let shape = texts.items.shape();
    Ok((texts.kind.list(arranged(shape, pieces, dim)?), texts.kind.list(arranged(shape, found, dim)?)))
}

/// Cut text into its lines.
///
/// lines = splitlines(text)
///
/// Example:
///     lines = splitlines(sprintf('one\ntwo'))
#[builtin]
fn splitlines(args: &mut Args) -> Result<Value> {
    let (texts, ends) = (args.get::<Texts>("text")?, ["\r\n", "\n", "\r"].map(str::to_owned));
    Ok(texts.kind.list(arranged(
        texts.items.shape(),
        texts.iter().map(|text| cut(text, &any_of(&ends)).0).collect(),
        None,
    )?))
}

type Span = std::ops::Range<usize>;

fn any_of(delimiters: &[String]) -> impl Fn(&str) -> Option<Span> {
    |text| find_any(text, delimiters).map(|(start, which)| start..start + delimiters[which].len())
}

fn white_space(text: &str) -> Option<Span> {
    text.char_indices().find(|&(_, c)| is_space(c)).map(|(start, c)| start..start + c.len_utf8())
}

fn run_of_white_space(text: &str) -> Option<Span> {
    text.find(is_space).map(|start| start..text.len() - text[start..].trim_start_matches(is_space).len())
}

fn delimiter_spans(text: &str, next_delimiter: &dyn Fn(&str) -> Option<Span>) -> Vec<Span> {
    let after = |start: usize| next_delimiter(&text[start..]).map(|span| start + span.start..start + span.end);
    std::iter::successors(after(0), |span| after(span.end)).collect()
}

/// The pieces, and the delimiters between them.
fn cut_at(text: &str, delimiters: &[Span]) -> (Vec<Str>, Vec<Str>) {
    let starts = [0].into_iter().chain(delimiters.iter().map(|span| span.end));
    let ends = delimiters.iter().map(|span| span.start).chain([text.len()]);
    let pieces = starts.zip(ends).map(|(start, end)| text[start..end].into());
    (pieces.collect(), delimiters.iter().map(|span| text[span.clone()].into()).collect())
}

fn cut(text: &str, next_delimiter: &dyn Fn(&str) -> Option<Span>) -> (Vec<Str>, Vec<Str>) {
    cut_at(text, &delimiter_spans(text, next_delimiter))
}

/// Lays each text's pieces along a dimension: by default the first after those that the texts use.
pub(super) fn arranged(shape: &Shape, pieces: Vec<Vec<Str>>, dim: Option<usize>) -> Result<Array<Str>> {
    let count = pieces.first().map_or(0, Vec::len);
    if let Some(other) = pieces.iter().position(|own| own.len() != count) {
        bail!(
            "MATLAB:string:MustHaveSameNumberOf",
            "Text 1 gives {count} pieces, but text {} gives {}.",
            other + 1,
            pieces[other].len()
        );
    }
    let used = shape.iter().rposition(|&length| length != 1).map_or(0, |last| last + 1);
    let dim = dim.unwrap_or(used);
    let mut dims: Vec<_> = (0..used.max(dim)).map(|dim| shape.dim(dim)).collect();
    if dims.get(dim) == Some(&1) {
        dims.remove(dim);
    }
    dims.insert(dim, count);
    let before: usize = dims[..dim].iter().product();
    Array::from_fn(&dims[..], |index| {
        pieces[index % before + index / (before * count) * before][index / before % count].clone()
    })
}

/// Join all the texts of a list into one.
///
/// s = strjoin(texts)                with spaces
/// s = strjoin(texts, delimiter)     one, which may contain escapes such as \n, or one for each gap
///
/// Example:
///     s = strjoin({'red', 'green', 'blue'}, ', ')
#[builtin]
fn strjoin(args: &mut Args) -> Result<Value> {
    let texts =
        args.checked("texts", "a cell array of text or a string array", |texts| texts.class() != Class::Char)?;
    let texts: Texts = args.convert("texts", &texts)?;
    let delimiters = match args.optional::<Texts>("delimiter")? {
        Some(one) if one.is_one_piece() => vec![unescape(one.paired(0))],
        Some(list) if list.items.len() + 1 == texts.items.len() || list.items.len() == 1 => {
            list.iter().map(str::to_owned).collect()
        }
        Some(_) => {
            return Err(
                args.error("WrongNumberOfDelimiterElements", "There must be one delimiter, or one for each gap.")
            );
        }
        None => vec![" ".to_owned()],
    };
    Ok(texts.kind.piece(&interleaved(texts.iter(), |gap| &delimiters[gap % delimiters.len()])))
}

/// Join the texts of an array along a dimension.
///
/// s = join(texts)                    with spaces, along the last dimension that is not 1 long
/// s = join(texts, delimiter)         one, or one for each gap
/// s = join(..., dim)
///
/// Example:
///     s = join(["a" "b"; "c" "d"], "-")
#[builtin]
fn join(args: &mut Args) -> Result<Value> {
    let Texts { kind, items } = args.get("texts")?;
    let delimiters = match args.next_if(|value| !value.class().is_numeric()) {
        Some(given) => args.convert::<Texts>("delimiter", &given)?,
        None => args.convert("delimiter", &" ".into())?,
    };
    let last_long = items.shape().iter().rposition(|&length| length != 1).unwrap_or(1);
    let Dim(dim) = args.optional("dim")?.unwrap_or(Dim(last_long));
    let [before, count, _] = items.shape().around(dim);
    let gaps = items.shape().with_dim(dim, count.saturating_sub(1));
    let (shape, pairs) = value::kernel::expanded_indices(&gaps, delimiters.items.shape())?;
    if shape != gaps && delimiters.items.len() != 1 {
        return Err(args.error("delimiterSize", format!("The delimiters must be one text, or fit the {gaps} gaps.")));
    }
    let delimiter_of_gap: Vec<_> = pairs.map(|(_, delimiter)| delimiters.paired(delimiter)).collect();
    let joined = Array::from_fn(items.shape().with_dim(dim, 1), |index| {
        let at = |position: usize, length: usize| index % before + before * (position + length * (index / before));
        let parts: Option<Vec<_>> = (0..count).map(|position| items[at(position, count)].get()).collect();
        parts.map_or(Str::MISSING, |parts| {
            interleaved(parts.into_iter(), |gap| delimiter_of_gap[at(gap, count - 1)]).into()
        })
    });
    kind.rebuild(joined?)
}

fn interleaved<'a>(parts: impl Iterator<Item = &'a str>, delimiter: impl Fn(usize) -> &'a str) -> String {
    parts.enumerate().flat_map(|(index, part)| [index.checked_sub(1).map_or("", &delimiter), part]).collect()
}
