//! Printing, capturing and warning.

use std::collections::BTreeMap;
use std::io::Write;

use value::Result;

use crate::{Interpreter, Stream};

/// Which warnings are shown, and the last one raised.
#[derive(Default)]
pub struct Warnings {
    /// The state of every identifier that is not in `exceptions`.
    pub all_off: bool,
    /// Whether each of these identifiers is on.
    pub exceptions: BTreeMap<String, bool>,
    pub last_identifier: String,
    pub last_message: String,
}

impl Warnings {
    pub fn is_on(&self, identifier: &str) -> bool {
        self.exceptions.get(identifier).copied().unwrap_or(!self.all_off)
    }
}

impl Interpreter {
    pub fn print(&mut self, text: &str) -> Result<()> {
        self.print_to(Stream::Output, text)
    }

    pub fn print_to(&mut self, stream: Stream, text: &str) -> Result<()> {
        match self.captures.last_mut() {
            Some(captured) => captured.push_str(text),
            None => {
                self.record(text);
                self.host.print(stream, text)?;
            }
        }
        Ok(())
    }

    /// A diary that can no longer be written is closed, with a note.
    pub(crate) fn record(&mut self, text: &str) {
        if let Some(Err(cause)) = self.diary.as_mut().map(|diary| diary.write_all(text.as_bytes())) {
            self.diary = None;
            _ = self.note(&format!("The diary is off, since it cannot be written: {cause}."));
        }
    }

    /// Tells the user something that is neither a result nor a warning.
    pub fn note(&mut self, text: &str) -> Result<()> {
        self.host.print(Stream::Diagnostics, &format!("Note: {text}\n"))
    }

    pub fn warn(&mut self, identifier: &str, message: &str) -> Result<()> {
        self.warnings.last_identifier = identifier.to_owned();
        self.warnings.last_message = message.to_owned();
        if !self.warnings.is_on(identifier) {
            return Ok(());
        }
        self.print_to(Stream::Diagnostics, &format!("Warning: {message}\n"))
    }

    /// Runs `work`, and gives what it printed instead of showing it.
    pub fn capture<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<(String, T)> {
        self.captures.push(String::new());
        let result = work(self);
        self.run_destructors();
        let captured = self.captures.pop().unwrap_or_default();
        Ok((captured, result?))
    }
}
