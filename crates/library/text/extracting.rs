//! The parts of text before, after and between landmarks.

use std::ops::Range;

use interp::prelude::*;

use super::texts::Texts;

/// A text to look for, or a position, for each text or for all.
enum Landmarks {
    Texts(Texts),
    Positions(Vec<usize>),
}

impl Landmarks {
    fn from_args(args: &mut Args, name: &str, texts: &Texts) -> Result<Self> {
        let value = args.value(name)?;
        if !value.class().is_numeric() {
            let own: Texts = args.convert(name, &value)?;
            return own.ensure_pairs_with(texts, name).map(|()| Self::Texts(own));
        }
        if !value.is_scalar() && value.numel() != texts.items.len() {
            return Err(args.invalid(name, "one position, or one for each text", &value));
        }
        args.convert(name, &value.clone().reshape(Shape::row(value.numel()))?).map(Self::Positions)
    }

    /// The bytes of the landmark in text number `index`, searching from byte `from`.
    /// Position 0, and the one after the last, are empty landmarks at the two ends.
    fn find(&self, text: &str, index: usize, from: usize) -> Result<Option<Range<usize>>> {
        match self {
            Self::Texts(marks) => Ok(text[from..]
                .find(marks.paired(index))
                .map(|start| from + start..from + start + marks.paired(index).len())),
            Self::Positions(positions) => {
                let position = positions[index % positions.len()];
                let characters = text.char_indices().map(|(start, c)| start..start + c.len_utf8());
                let found = std::iter::once(0..0)
                    .chain(characters)
                    .chain(std::iter::once(text.len()..text.len()))
                    .nth(position);
                found.map(Some).ok_or_else(|| {
                    error!("MATLAB:string:PositionOutOfRange", "Position {position} lies beyond '{text}'.")
                })
            }
        }
    }
}

/// The part of text before a landmark.
///
/// s = extractBefore(text, mark)    mark is a text or a position; a string is missing where it is not found
///
/// Example:
///     name = extractBefore('rice.png', '.')
#[builtin(name = "extractBefore")]
fn extract_before(args: &mut Args) -> Result<Value> {
    extract(args, |text, mark| &text[..mark.start])
}

/// The part of text after a landmark.
///
/// s = extractAfter(text, mark)    mark is a text or a position; a string is missing where it is not found
///
/// Example:
///     extension = extractAfter('rice.png', '.')
#[builtin(name = "extractAfter")]
fn extract_after(args: &mut Args) -> Result<Value> {
    extract(args, |text, mark| &text[mark.end..])
}

fn extract(args: &mut Args, part: fn(&str, Range<usize>) -> &str) -> Result<Value> {
    let texts: Texts = args.get("text")?;
    let marks = Landmarks::from_args(args, "mark", &texts)?;
    texts.try_map(|index, text| Ok(marks.find(text, index, 0)?.map_or(Str::MISSING, |mark| part(text, mark).into())))
}

/// The parts of text between two landmarks.
///
/// s = extractBetween(text, opening, closing)    every such part, without the landmarks
/// s = extractBetween(text, first, last)         by positions, which are included
/// s = extractBetween(..., 'Boundaries', b)      'inclusive' or 'exclusive'
///
/// Example:
///     units = extractBetween("width [px], area [px^2]", "[", "]")
#[builtin(name = "extractBetween")]
fn extract_between(args: &mut Args) -> Result<Value> {
    let texts: Texts = args.get("text")?;
    let (opening, closing) =
        (Landmarks::from_args(args, "opening", &texts)?, Landmarks::from_args(args, "closing", &texts)?);
    let inclusive =
        args.options(&["Boundaries"])?.keyword("Boundaries", &[("inclusive", true), ("exclusive", false)])?;
    let is_position = |marks: &Landmarks| matches!(marks, Landmarks::Positions(_));
    let mut parts = Vec::new();
    for (index, text) in texts.iter().enumerate() {
        let (mut own, mut from) = (Vec::new(), 0);
        while let Some(open) = opening.find(text, index, from)?
            && let Some(close) = closing.find(text, index, open.end)?
        {
            let start = if inclusive.unwrap_or(is_position(&opening)) { open.start } else { open.end };
            let end = if inclusive.unwrap_or(is_position(&closing)) { close.end } else { close.start };
            own.push(Str::from(&text[start..end.max(start)]));
            if is_position(&opening) || is_position(&closing) || close.end == from {
                break;
            }
            from = close.end;
        }
        parts.push(own);
    }
    Ok(texts.kind.list(super::splitting::arranged(texts.items.shape(), parts, None)?))
}

/// Insert text after every occurrence of a landmark.
///
/// s = insertAfter(text, mark, new)    mark is a text or a position
///
/// Example:
///     name = insertAfter('rice.png', 'rice', '_small')
#[builtin(name = "insertAfter")]
fn insert_after(args: &mut Args) -> Result<Value> {
    insert(args, |mark| mark.end)
}

/// Insert text before every occurrence of a landmark.
///
/// s = insertBefore(text, mark, new)    mark is a text or a position
///
/// Example:
///     name = insertBefore('rice.png', '.', '_small')
#[builtin(name = "insertBefore")]
fn insert_before(args: &mut Args) -> Result<Value> {
    insert(args, |mark| mark.start)
}

fn insert(args: &mut Args, place: fn(&Range<usize>) -> usize) -> Result<Value> {
    let texts: Texts = args.get("text")?;
    let (marks, new) = (Landmarks::from_args(args, "mark", &texts)?, args.get::<Texts>("new")?);
    new.ensure_pairs_with(&texts, "new")?;
    texts.try_map(|index, text| {
        let (mut result, mut copied, mut from) = (String::new(), 0, 0);
        while let Some(mark) = marks.find(text, index, from)? {
            result = result + &text[copied..place(&mark)] + new.paired(index);
            (copied, from) = (place(&mark), mark.end);
            if mark.is_empty() || matches!(marks, Landmarks::Positions(_)) {
                break;
            }
        }
        Ok((result + &text[copied..]).into())
    })
}
