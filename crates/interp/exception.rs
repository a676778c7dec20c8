//! The interpreter's common errors, and errors as scripts see them: `MException` objects.

use std::rc::Rc;

use syntax::SyntaxError;
use value::{Array, Error, Location, Record, Result, Source, StructArray, Value, error};

use crate::Interpreter;

pub(crate) fn syntax_error(error: &SyntaxError, function: &str, source: &Rc<Source>) -> Error {
    let mut converted = Error::new("MATLAB:syntaxError", error.message.clone());
    converted.trace = vec![Location { function: function.into(), source: source.clone(), span: error.span.range() }];
    converted.is_attributed = true;
    converted
}

pub(crate) fn undefined(name: &str) -> Error {
    let mut error = error!("MATLAB:UndefinedFunction", "Unrecognized function or variable '{name}'.");
    error.is_attributed = true;
    error
}

/// Adds "did you mean" if one of the known names is close to the one that was not found.
pub(crate) fn with_suggestion(error: Error, name: &str, known: impl IntoIterator<Item = impl AsRef<str>>) -> Error {
    let lower = name.to_lowercase();
    let distance = |candidate: &str| strsim::osa_distance(&lower, &candidate.to_lowercase());
    let ranked = known.into_iter().map(|candidate| (distance(candidate.as_ref()), candidate));
    match ranked.filter(|(distance, _)| *distance <= name.len() / 3).min_by_key(|(distance, _)| *distance) {
        Some((_, nearest)) => error.with_hint(format!("did you mean '{}'?", nearest.as_ref())),
        None => error,
    }
}

impl Interpreter {
    /// The object that `catch` receives.
    pub fn exception_object(&mut self, error: &Error) -> Result<Value> {
        let mut exception = match &error.exception {
            Some(thrown) => thrown.clone(),
            None => self.bare_object("MException")?,
        };
        if let Value::Object(objects) = &mut exception {
            let mut details =
                vec![("message", error.message.as_str().into()), ("identifier", error.identifier.as_str().into())];
            if objects.property("stack").is_none_or(|stack| stack.is_empty()) {
                details.push(("stack", Self::stack_struct(&error.trace)));
            }
            for (name, value) in details {
                if let Some(property) = objects.class.property_index(name) {
                    objects.elements.data_mut()[0].replace(property, value);
                }
            }
        }
        Ok(exception)
    }

    /// The users' functions and scripts in a trace, as a column of structs with `file`, `name` and `line`.
    pub fn stack_struct(trace: &[Location]) -> Value {
        let records = trace.iter().filter(|location| !location.source.in_stdlib).filter_map(|location| {
            let file = location.source.path.as_ref()?.display().to_string();
            Some(Record(vec![file.into(), (*location.function).into(), location.line().into()]))
        });
        StructArray::new(["file", "name", "line"], Array::column(records.collect())).into()
    }
}
