//! The call forms of the function whose arguments are being typed.

use interp::help;

use super::highlight::{Piece, pieces};
use crate::pictures::Window;
use crate::stdlib::STDLIB;

const MAX_FORMS: usize = 5;

/// Lines to show under the statement, unless the innermost open call is of one of the user's own names.
pub fn hint(text: &str, own_names: &[String]) -> Option<String> {
    let name = open_call(text).filter(|name| !own_names.iter().any(|own| own == name))?;
    let help = help::topics(STDLIB).find(|topic| topic.name == name)?.help();
    let width = Window::current().unwrap_or_default().columns.saturating_sub(4);
    let (lines, call) = (help.lines().take_while(|line| !line.starts_with("Example")).skip(1), format!("{name}("));
    let forms = lines.filter(|line| line.split("  ").next().is_some_and(|form| form.contains(&call))).take(MAX_FORMS);
    Some(forms.map(|form| format!("\n   {}", form.chars().take(width).collect::<String>())).collect())
}

fn open_call(text: &str) -> Option<&str> {
    let (mut open, mut previous) = (Vec::new(), None);
    for (range, piece) in pieces(text) {
        match (piece, &text[range.clone()]) {
            (Piece::Other, "(") => open.push(previous),
            (Piece::Other, ")") => _ = open.pop(),
            _ => {}
        }
        previous = (piece == Piece::Name).then(|| &text[range]);
    }
    open.into_iter().flatten().next_back()
}
