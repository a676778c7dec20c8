//! An error as the user reads it: the message, the marked source line, and the calls that led there.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use value::{Error, Location};

/// A runaway recursion would otherwise fill the screen.
const MAX_CALLERS: usize = 12;

pub fn report(error: &Error, in_color: bool) -> String {
    let mut places = error.trace.iter().filter(|location| !location.source.in_stdlib);
    let innermost = places.next().or(error.trace.last());
    let mut group = Group::with_title(Level::ERROR.primary_title(&error.message));
    if let Some(location) = innermost {
        let text = &location.source.text;
        let span = text.floor_char_boundary(location.span.start)..text.floor_char_boundary(location.span.end);
        let snippet = Snippet::source(text).path(file_name(location)).annotation(AnnotationKind::Primary.span(span));
        group = group.element(snippet);
    }
    let callers: Vec<_> = places.filter(|location| location.source.path.is_some()).collect();
    for caller in callers.iter().take(MAX_CALLERS) {
        let place = format!("{}:{}", file_name(caller).unwrap_or_default(), caller.line());
        group = group.element(Level::NOTE.no_name().message(format!("called from {} at {place}", caller.function)));
    }
    if callers.len() > MAX_CALLERS {
        group = group.element(Level::NOTE.no_name().message(format!("and {} more calls", callers.len() - MAX_CALLERS)));
    }
    if let Some(hint) = &error.hint {
        group = group.element(Level::HELP.message(hint));
    }
    let renderer = if in_color { Renderer::styled() } else { Renderer::plain() };
    renderer.render(&[group]) + "\n"
}

/// Relative to the current folder where it can be.
fn file_name(location: &Location) -> Option<String> {
    let path = location.source.path.as_ref()?;
    let relative = std::env::current_dir().ok().and_then(|folder| path.strip_prefix(folder).ok());
    Some(relative.unwrap_or(path).display().to_string())
}
