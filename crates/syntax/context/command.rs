//! Command syntax: `hold on` for `hold('on')`.

use super::text;

/// Whether the text after a statement's first name makes it a command.
///
/// It must begin with a space, and then be neither an assignment, a call, nor an operator with a
/// space after it: `a -b` is a command, and `a - b` a difference.
pub(super) fn follows(text: &str) -> bool {
    let rest = text.trim_start_matches(text::is_blank);
    if rest.len() == text.len() || rest.starts_with('(') || rest.starts_with("...") || ends_command(rest) {
        return false;
    }
    let assigns_to_cell = rest.starts_with('{') && rest[..text::line_length(rest)].contains('=');
    if rest.starts_with('=') && !rest.starts_with("==") || assigns_to_cell {
        return false;
    }
    let after_operator = rest.trim_start_matches(|c| "+-*/\\^<>=~!&|:.".contains(c));
    after_operator.len() == rest.len()
        || ends_command(after_operator.trim_start_matches(text::is_blank))
        || !after_operator.starts_with(text::is_blank)
}

fn ends_command(text: &str) -> bool {
    text.is_empty() || text.starts_with([',', ';', '%', '\n'])
}

/// The length of the blanks before the next word, the word, and its length in the source.
/// The word is `None` if a quote in it is not closed.
pub(super) fn next_word(text: &str) -> Option<(usize, Option<String>, usize)> {
    let mut start = text.trim_start_matches(text::is_blank);
    while start.starts_with("...") {
        start = start[text::continuation_length(start)..].trim_start_matches(text::is_blank);
    }
    if ends_command(start) {
        return None;
    }
    let skipped = text.len() - start.len();
    let (mut word, mut rest, mut depth) = (String::new(), start, 0_usize);
    while let Some(next) = rest.chars().next() {
        if next == '\n' || depth == 0 && (text::is_blank(next) || ends_command(rest)) {
            break;
        }
        if depth == 0 && matches!(next, '\'' | '"') {
            let Some((content, length)) = text::quoted(rest) else {
                return Some((skipped, None, text::line_length(start)));
            };
            word.push_str(&content);
            rest = &rest[length..];
            continue;
        }
        match next {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        word.push(next);
        rest = &rest[next.len_utf8()..];
    }
    Some((skipped, Some(word), start.len() - rest.len()))
}
