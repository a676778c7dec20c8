//! Reading statements from the user, for the main prompt and for the debugger's.

use value::{Error, ErrorKind, Result, Value};

use crate::host::Input;
use crate::{Interpreter, Stream, Workspace};

impl Interpreter {
    /// Shows the figures, and serves the viewer until a statement comes. `None` at the end of the input.
    pub fn read_statement(&mut self, prompt: &str) -> Result<Option<String>> {
        loop {
            match self.guarded(|this| this.call("drawnow", [], 0)) {
                Err(error) if matches!(error.kind, ErrorKind::Exit(_)) => return Err(error),
                Err(error) => self.report(&error),
                Ok(_) => {}
            }
            let names = self.completions();
            match self.host.read_statement(prompt, names)? {
                Input::Action => {}
                Input::Ended => return Ok(None),
                Input::Statement(text) => {
                    self.record(&format!("{prompt}{text}\n"));
                    // An interrupt that came too late for the last statement is not meant for this one.
                    _ = self.check_interrupt();
                    return Ok(Some(text));
                }
            }
        }
    }

    /// Tells the user of an error that nothing has caught.
    pub fn report(&mut self, error: &Error) {
        let text = |in_color| match error.kind {
            ErrorKind::Interrupt => "Interrupted.\n".to_owned(),
            _ => crate::report::report(error, in_color),
        };
        self.record(&text(false));
        // If this cannot be written, there is nowhere left to say so.
        _ = self.host.print(Stream::Diagnostics, &text(self.host.shows_color()));
    }

    /// The variables with their fields, and the functions in the user's folders.
    pub fn completions(&mut self) -> Vec<String> {
        let mut names = self.user_function_names();
        let workspace = self.debugger.workspace().unwrap_or(Workspace::Base);
        for name in self.variable_names(workspace) {
            add_paths(name.to_string(), &self.variable(workspace, &name).unwrap_or_default(), &mut names);
        }
        names
    }
}

fn add_paths(path: String, value: &Value, names: &mut Vec<String>) {
    const MAX_NAMES: usize = 20_000;
    const MAX_DEPTH: usize = 4;
    match value {
        _ if names.len() > MAX_NAMES || path.matches('.').count() == MAX_DEPTH => {}
        Value::Struct(structs) => {
            for field in structs.names() {
                add_paths(format!("{path}.{field}"), &structs.get(0, field).unwrap_or_default(), names);
            }
        }
        Value::Object(objects) => {
            let members = Interpreter::property_names(&objects.class)
                .into_iter()
                .chain(Interpreter::method_names(&objects.class));
            names.extend(members.map(|member| format!("{path}.{member}")));
        }
        _ => {}
    }
    names.push(path);
}
