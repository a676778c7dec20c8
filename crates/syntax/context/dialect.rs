//! Spellings from other languages, answered with MATLAB's own.

use super::text;

/// The length of a foreign operator at the start of the text, and what to say of it.
pub(super) fn foreign_spelling(text: &str) -> Option<(usize, String)> {
    let instead =
        |foreign: &str, own: &str| Some((foreign.len(), format!("'{foreign}' is not MATLAB. Write {own} instead.")));
    match text.as_bytes() {
        [b'!', b'=', ..] => instead("!=", "'~='"),
        [b'!', ..] => instead("!", "'~'"),
        [b'#', ..] => instead("#", "'%' for a comment"),
        [b'*', b'*', ..] => instead("**", "'^'"),
        &[op @ (b'+' | b'-' | b'*' | b'/' | b'^' | b'|' | b'&'), b'=', ..] => {
            instead(&text[..2], &format!("x = x {} y", char::from(op)))
        }
        &[op @ (b'+' | b'-'), second, ..] if second == op && ends_statement(&text[2..]) => {
            instead(&text[..2], &format!("x = x {} 1", char::from(op)))
        }
        _ => None,
    }
}

/// What to say of a statement that is just one of Octave's block keywords.
pub(super) fn foreign_keyword(word: &str, after: &str) -> Option<String> {
    let own = match word {
        "endif" | "endfor" | "endparfor" | "endwhile" | "endswitch" | "endfunction" | "end_try_catch" => "'end'",
        "unwind_protect" => "'try' or onCleanup",
        _ => return None,
    };
    ends_statement(after).then(|| format!("'{word}' is not MATLAB. Write {own} instead."))
}

/// The length of what begins no token, and what to say of it.
pub(super) fn stray_character(text: &str) -> (usize, String) {
    let first = text.chars().next().unwrap_or_default();
    let message = match first {
        '0' => "This number does not fit its integer class.".to_owned(),
        '_' => "A name must begin with a letter.".to_owned(),
        '‘' | '’' | '“' | '”' => "This is a typographic quote. Write a plain ' or \" instead.".to_owned(),
        '–' | '−' => "This is a typographic dash. Write a plain '-' instead.".to_owned(),
        _ => format!("The character {first:?} (U+{:04X}) can stand only in text or a comment.", u32::from(first)),
    };
    (first.len_utf8(), message)
}

fn ends_statement(text: &str) -> bool {
    let rest = text.trim_start_matches(text::is_blank);
    rest.is_empty() || rest.starts_with([';', ',', '\n', '%'])
}
