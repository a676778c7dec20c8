//! Cutting half-typed text into the pieces that get colours. Unlike the parser, this never fails.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Piece {
    Keyword,
    Name,
    Number,
    Text { is_closed: bool },
    Comment,
    Other,
}

pub fn pieces(text: &str) -> Vec<(Range<usize>, Piece)> {
    let (mut pieces, mut start, mut depth) = (Vec::new(), 0, 0_usize);
    while let Some(first) = text[start..].chars().next() {
        let (before, rest) = (&text[..start], &text[start..]);
        let run = |belongs: fn(char) -> bool| rest.find(|c| !belongs(c)).unwrap_or(rest.len());
        let is_transpose = before.ends_with(|c: char| c.is_alphanumeric() || "_)]}.'".contains(c));
        let (length, piece) = match first {
            '%' | '.' if first == '%' || rest.starts_with("...") => (run(|c| c != '\n'), Piece::Comment),
            '"' | '\'' if first == '"' || !is_transpose => quoted(rest, first),
            '0'..='9' => (run(|c| c.is_ascii_alphanumeric() || c == '.'), Piece::Number),
            'a'..='z' | 'A'..='Z' => {
                let length = run(|c| c.is_ascii_alphanumeric() || c == '_');
                let is_keyword = depth == 0 && !before.ends_with('.') && syntax::KEYWORDS.contains(&&rest[..length]);
                (length, if is_keyword { Piece::Keyword } else { Piece::Name })
            }
            _ => {
                depth = (depth + usize::from("([{".contains(first))).saturating_sub(")]}".contains(first).into());
                (first.len_utf8(), Piece::Other)
            }
        };
        pieces.push((start..start + length, piece));
        start += length;
    }
    pieces
}

fn quoted(text: &str, quote: char) -> (usize, Piece) {
    let line = text.lines().next().unwrap_or(text);
    let mut chars = line.char_indices().skip(1).peekable();
    while let Some((index, c)) = chars.next() {
        if c == quote && chars.next_if(|&(_, next)| next == quote).is_none() {
            return (index + 1, Piece::Text { is_closed: true });
        }
    }
    (line.len(), Piece::Text { is_closed: false })
}

/// In the terminal's own palette, so that it suits a light or a dark background.
pub fn colored(text: &str) -> String {
    let painted = pieces(text).into_iter().map(|(range, piece)| {
        let color = match piece {
            Piece::Keyword => "1;34",
            Piece::Number => "36",
            Piece::Text { is_closed: true } => "35",
            Piece::Text { is_closed: false } => "31",
            Piece::Comment => "32",
            Piece::Name | Piece::Other => return text[range].to_owned(),
        };
        format!("\x1b[{color}m{}\x1b[0m", &text[range])
    });
    painted.collect()
}
