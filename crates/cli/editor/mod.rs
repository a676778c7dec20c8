//! The line editor. It has a thread of its own, so that the viewer is served while the user types.

pub mod completion;
mod forms;
mod highlight;
mod history;

use std::borrow::Cow;
use std::sync::mpsc::{Sender, channel};

use interp::Interpreter;
use rustyline::completion::{Completer, Pair};
use rustyline::error::ReadlineError;
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::{Hint, Hinter};
use rustyline::history::FileHistory;
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{CompletionType, Config, Context, Helper};

use crate::console::{self, Event};
use history::History;

pub struct Request {
    pub prompt: String,
    /// The user's own names if a statement is wanted, and `None` for a plain line.
    pub names: Option<Vec<String>>,
}

pub enum Reply {
    Text(String),
    Cancelled,
    Ended,
}

/// Each request that is sent gets one [`Event::Typed`].
pub fn start(events: Sender<Event>) -> Sender<Request> {
    let (requests, incoming) = channel::<Request>();
    std::thread::spawn(move || {
        let mut editor = Editor::new().ok();
        for request in incoming {
            let reply = editor.as_mut().map_or(Reply::Ended, |editor| editor.read(request));
            if events.send(Event::Typed(reply)).is_err() {
                break;
            }
        }
    });
    requests
}

struct Editor {
    lines: rustyline::Editor<Language, FileHistory>,
    history: History,
}

impl Editor {
    fn new() -> rustyline::Result<Self> {
        let config = Config::builder()
            .max_history_size(history::LENGTH)?
            .completion_type(CompletionType::List)
            .tab_stop(4)
            .build();
        let mut lines = rustyline::Editor::with_config(config)?;
        let history = History::attach(&mut lines);
        Ok(Self { lines, history })
    }

    fn read(&mut self, Request { prompt, names }: Request) -> Reply {
        let is_statement = names.is_some();
        self.lines.set_helper(names.map(|names| Language { names, shows_color: console::shows_color() }));
        let mut outcome = self.lines.readline(&prompt);
        // A dumb terminal gets single lines, without the validator.
        while let Ok(text) = &outcome
            && is_statement
            && Interpreter::is_unfinished(text)
        {
            outcome = self.lines.readline("").map(|more| format!("{text}\n{more}"));
        }
        match outcome {
            Ok(text) => {
                if is_statement {
                    self.history.add(&mut self.lines, &text);
                }
                Reply::Text(text)
            }
            Err(ReadlineError::Interrupted) => Reply::Cancelled,
            Err(_) => Reply::Ended,
        }
    }
}

/// What the editor knows of the language.
struct Language {
    names: Vec<String>,
    shows_color: bool,
}

impl Helper for Language {}

impl Validator for Language {
    fn validate(&self, context: &mut ValidationContext) -> rustyline::Result<ValidationResult> {
        Ok(if Interpreter::is_unfinished(context.input()) {
            ValidationResult::Incomplete
        } else {
            ValidationResult::Valid(None)
        })
    }
}

impl Completer for Language {
    type Candidate = Pair;

    fn complete(&self, text: &str, cursor: usize, _: &Context) -> rustyline::Result<(usize, Vec<Pair>)> {
        let (start, words) = completion::complete(&text[..cursor], &self.names);
        Ok((
            start,
            words
                .into_iter()
                .map(|word| Pair { display: word.replace(char::is_control, "?"), replacement: word })
                .collect(),
        ))
    }
}

/// Advice, which no key accepts as text.
struct CallForms(String);

impl Hint for CallForms {
    fn display(&self) -> &str {
        &self.0
    }

    fn completion(&self) -> Option<&str> {
        None
    }
}

impl Hinter for Language {
    type Hint = CallForms;

    fn hint(&self, text: &str, cursor: usize, _: &Context) -> Option<CallForms> {
        forms::hint(text, &self.names).filter(|_| cursor == text.len()).map(CallForms)
    }
}

impl Highlighter for Language {
    fn highlight<'a>(&self, text: &'a str, _: usize) -> Cow<'a, str> {
        if self.shows_color { highlight::colored(text).into() } else { text.into() }
    }

    fn highlight_hint<'a>(&self, hint: &'a str) -> Cow<'a, str> {
        if self.shows_color { format!("\x1b[2m{hint}\x1b[0m").into() } else { hint.into() }
    }

    fn highlight_char(&self, _: &str, _: usize, kind: CmdKind) -> bool {
        self.shows_color && kind != CmdKind::MoveCursor
    }
}
