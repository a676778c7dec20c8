//! Measuring the stretches of source that are not made of tokens: quotes, comments and continuations.

/// Code pasted from a web page often has no-break spaces.
pub(super) fn is_blank(c: char) -> bool {
    c != '\n' && (c.is_whitespace() || c == '\u{feff}')
}

/// The length of the first line, without its end.
pub(super) fn line_length(text: &str) -> usize {
    text.find('\n').unwrap_or(text.len())
}

/// The content and length of the quoted text at the start. A doubled quote stands for one.
pub(super) fn quoted(text: &str) -> Option<(String, usize)> {
    let quote = text.chars().next()?;
    let mut content = String::new();
    let mut chars = text.char_indices().skip(1).take_while(|&(_, c)| c != '\n').peekable();
    while let Some((index, c)) = chars.next() {
        if c == quote && chars.next_if(|&(_, next)| next == quote).is_none() {
            return Some((content, index + 1));
        }
        content.push(c);
    }
    None
}

/// The length of `...` with the rest of its line, and of any lines of pure comment that follow.
pub(super) fn continuation_length(text: &str) -> usize {
    let mut lines = text.split_inclusive('\n');
    let first = lines.next().map_or(0, str::len);
    first + lines.take_while(|line| line.trim_start().starts_with('%')).map(str::len).sum::<usize>()
}

/// The length of the comment at `position`, without its last line end, or `None` for a block that is not closed.
pub(super) fn comment_length(text: &str, position: usize) -> Option<usize> {
    let rest = &text[position..];
    let before = text[..position].trim_end_matches(is_blank);
    let starts_line = before.is_empty() || before.ends_with('\n');
    if !starts_line || rest[..line_length(rest)].trim_end() != "%{" {
        return Some(line_length(rest));
    }
    let (mut depth, mut length) = (0, 0);
    for line in rest.split('\n') {
        match line.trim() {
            "%{" => depth += 1,
            "%}" if depth == 1 => return Some(length + line.len()),
            "%}" => depth -= 1,
            _ => {}
        }
        length += line.len() + 1;
    }
    None
}
