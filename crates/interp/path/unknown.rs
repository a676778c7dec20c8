//! What to tell the user about a name that means nothing.

use value::{Error, Value};

use crate::exception::with_suggestion;
use crate::{Interpreter, Workspace, exception, help};

impl Interpreter {
    #[cold]
    pub(crate) fn undefined(&mut self, name: &str, arguments: &[Value]) -> Error {
        let mut error = exception::undefined(name);
        let mut products = help::table(self.stdlib(), "private/lacking.txt");
        if let Some((product, _)) = products.find(|(_, names)| names.contains(&name)) {
            error.message = format!("'{name}' belongs to {product}, and matte does not have it.");
            return error;
        }
        if let Some(object) = arguments.iter().find(|argument| matches!(argument, Value::Object(_))) {
            error.message = format!("There is no function '{name}' for arguments of class {}.", object.class_name());
        }
        if let Some((_, own)) = OCTAVE_NAMES.iter().find(|(foreign, _)| *foreign == name) {
            return error.with_hint(format!("'{name}' is Octave's; MATLAB has '{own}'"));
        }
        let mut known: Vec<_> = self.variable_names(Workspace::Current).iter().map(ToString::to_string).collect();
        known.extend(self.context().unit.locals.borrow().iter().map(|function| function.name.to_string()));
        known.extend(self.user_function_names());
        known.extend(help::topics(self.stdlib()).map(|topic| topic.name));
        with_suggestion(error, name, known)
    }
}

const OCTAVE_NAMES: [(&str, &str); 8] = [
    ("printf", "fprintf"),
    ("puts", "fprintf"),
    ("columns", "size(A, 2)"),
    ("rows", "size(A, 1)"),
    ("print_usage", "error"),
    ("ifelse", "if"),
    ("tolower", "lower"),
    ("toupper", "upper"),
];
