//! The interactive prompt.

use std::path::PathBuf;

use interp::Interpreter;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{Config, Editor, Helper, completion, highlight, hint};
use value::{ErrorKind, Result, error};

use crate::session::report;

const HISTORY_LENGTH: usize = 10_000;

/// Reads and runs statements until the input ends or a script calls `exit`.
pub fn run(interp: &mut Interpreter) -> Result<()> {
    let failed = |cause| error!("matte:prompt", "The terminal cannot be read: {cause}.");
    let config =
        Config::builder().max_history_size(HISTORY_LENGTH).map_err(failed)?.check_cursor_position(true).build();
    let mut editor = Editor::<Statements, FileHistory>::with_config(config).map_err(failed)?;
    editor.set_helper(Some(Statements));
    // A history that cannot be read or written is no reason to refuse the user a prompt.
    let history = history_file();
    if let Some(file) = &history {
        _ = editor.load_history(file);
    }
    interp.print(concat!("matte ", env!("CARGO_PKG_VERSION"), ". Type help for help, and exit to leave.\n"))?;
    loop {
        interp.guarded(library::present_figures).unwrap_or_else(|error| report(interp, &error));
        let text = match editor.readline(">> ") {
            Ok(text) => text,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(()),
            Err(cause) => return Err(failed(cause)),
        };
        if let (Ok(true), Some(file)) = (editor.add_history_entry(&text), &history) {
            _ = editor.append_history(file);
        }
        // An interrupt that came too late for the last statement is not meant for this one.
        _ = interp.check_interrupt();
        match interp.run_typed(&text) {
            Err(error) if matches!(error.kind, ErrorKind::Exit(_)) => return Err(error),
            Err(error) => report(interp, &error),
            Ok(()) => {}
        }
    }
}

fn history_file() -> Option<PathBuf> {
    let variable = if cfg!(windows) { "LOCALAPPDATA" } else { "XDG_STATE_HOME" };
    let state =
        std::env::var_os(variable).map(PathBuf::from).or_else(|| Some(std::env::home_dir()?.join(".local/state")))?;
    let folder = state.join("matte");
    std::fs::create_dir_all(&folder).ok()?;
    Some(folder.join("history"))
}

/// Keeps the editor open until a statement is whole.
struct Statements;

impl Validator for Statements {
    fn validate(&self, context: &mut ValidationContext) -> rustyline::Result<ValidationResult> {
        let is_unfinished = Interpreter::is_unfinished(context.input());
        Ok(if is_unfinished { ValidationResult::Incomplete } else { ValidationResult::Valid(None) })
    }
}

impl completion::Completer for Statements {
    type Candidate = String;
}

impl hint::Hinter for Statements {
    type Hint = String;
}

impl highlight::Highlighter for Statements {}

impl Helper for Statements {}
