//! What the MAT-file codec needs of the interpreter.

use std::any::Any;

use formats::Fields;
use formats::mat::{self, Linker};
use interp::Handle;
use interp::prelude::*;
use value::{Callable, ObjectArray};

use super::Input;

/// Lends the interpreter to a codec, and keeps the codec's warnings for later.
pub struct Link<'a> {
    interp: &'a mut Interpreter,
    warnings: Vec<String>,
}

impl Linker for Link<'_> {
    fn captures(&mut self, function: &dyn Callable) -> Option<Fields> {
        (function as &dyn Any).downcast_ref::<Handle>().filter(|handle| !handle.is_local()).map(Handle::captured)
    }

    /// Loading must run nothing. That holds for a name, and for an anonymous function, whose body takes in all that follows.
    fn function(&mut self, text: &str, captures: Fields) -> Result<Value> {
        if text.starts_with("@(") {
            return self.interp.eval_alone(text, captures);
        }
        if !text.split('.').all(value::is_identifier) {
            bail!("MATLAB:load:invalidHandle", "'{text}' is no function.");
        }
        self.interp.handle_from_text(text)
    }

    fn blank_object(&mut self, class: &str) -> Result<ObjectArray> {
        match self.interp.bare_object(class)? {
            Value::Object(object) => Ok(object),
            _ => bail!("MATLAB:load:classNotFound", "'{class}' is not a class."),
        }
    }

    fn call(&mut self, function: &str, arguments: Vec<Value>) -> Result<Value> {
        self.interp.call_one(function, arguments)
    }

    fn warn(&mut self, message: String) {
        if !self.warnings.contains(&message) {
            self.warnings.push(message);
        }
    }
}

pub fn linked<T>(interp: &mut Interpreter, work: impl FnOnce(&mut Link) -> Result<T>) -> Result<T> {
    let mut link = Link { interp, warnings: Vec::new() };
    let outcome = work(&mut link)?;
    link.warnings
        .iter()
        .try_for_each(|message| link.interp.warn("matte:mat:incomplete", &format!("The variable {message}.")))?;
    Ok(outcome)
}

pub fn read_variables(interp: &mut Interpreter, input: &Input, wanted: mat::Filter) -> Result<Fields> {
    linked(interp, |link| input.parse(|bytes| mat::read(bytes, wanted, link)))
}
