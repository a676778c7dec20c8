//! A builtin's arguments, taken one by one from the front.
//!
//! Each extractor is given the name that the help uses for the argument, and words the error itself.
//! Arguments that the body leaves untaken are an error too, so none can be ignored in silence.

use value::{Class, Error, Result, Shape, Value, error};

use super::options::{Keyword, Options, lookup};
use super::{FromArg, shape_from};
use crate::{Interpreter, Values};

pub struct Args<'a> {
    pub interp: &'a mut Interpreter,
    /// How many results the caller takes; 0 for a statement by itself.
    pub nargout: usize,
    function: &'static str,
    /// In reverse order, so that taking the next is a `pop`.
    remaining: Values,
}

impl<'a> Args<'a> {
    #[inline]
    pub(super) fn new(interp: &'a mut Interpreter, function: &'static str, mut values: Values, nargout: usize) -> Self {
        values.reverse();
        Self { interp, nargout, function, remaining: values }
    }

    /// How many arguments are left.
    pub fn len(&self) -> usize {
        self.remaining.len()
    }

    pub fn is_empty(&self) -> bool {
        self.remaining.is_empty()
    }

    pub fn peek(&self) -> Option<&Value> {
        self.remaining.last()
    }

    /// The arguments that are left, in order.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &Value> + ExactSizeIterator {
        self.remaining.iter().rev()
    }

    pub fn next_is_text(&self) -> bool {
        self.peek().is_some_and(Value::is_text)
    }

    /// The next argument if there is one, even if it is `[]`.
    pub fn next_value(&mut self) -> Option<Value> {
        self.remaining.pop()
    }

    pub fn next_if(&mut self, is_wanted: impl FnOnce(&Value) -> bool) -> Option<Value> {
        self.peek().is_some_and(is_wanted).then(|| self.remaining.pop())?
    }

    pub fn rest(&mut self) -> Values {
        self.remaining.drain(..).rev().collect()
    }

    /// Fails if any argument is left. It is called after the body; a body with side effects calls it first.
    #[inline]
    pub fn finish(&self) -> Result<()> {
        match self.peek() {
            None => Ok(()),
            Some(extra) => {
                Err(error!("MATLAB:TooManyInputs", "Too many input arguments: did not expect {}.", extra.quoted()))
            }
        }
    }

    /// An error with the identifier `MATLAB:function:reason`. The function's name is put before the message later.
    #[cold]
    pub fn error(&self, reason: &str, message: impl Into<String>) -> Error {
        Error::new(format!("MATLAB:{}:{reason}", self.function), message)
    }

    /// "`name` must be `expected`, not ...".
    #[cold]
    pub fn invalid(&self, name: &str, expected: &str, value: &Value) -> Error {
        invalid(self.function, name, expected, value)
    }

    /// The next argument, whatever it is.
    #[inline]
    pub fn value(&mut self, name: &str) -> Result<Value> {
        self.remaining.pop().ok_or_else(|| error!("MATLAB:minrhs", "Not enough input arguments: {name} is missing."))
    }

    /// The next argument, converted.
    #[inline]
    pub fn get<T: FromArg>(&mut self, name: &str) -> Result<T> {
        let value = self.value(name)?;
        self.convert(name, &value)
    }

    /// Converts a value that was taken earlier.
    #[inline]
    pub fn convert<T: FromArg>(&self, name: &str, value: &Value) -> Result<T> {
        T::from_arg(value).ok_or_else(|| self.invalid(name, T::EXPECTED, value))
    }

    /// The next argument, converted; `None` if it is absent or `[]`. Text is left for later unless `T` is text.
    pub fn optional<T: FromArg>(&mut self, name: &str) -> Result<Option<T>> {
        if self.is_empty() || self.next_if(Value::is_blank).is_some() || (self.next_is_text() && !T::TAKES_TEXT) {
            return Ok(None);
        }
        self.get(name).map(Some)
    }

    /// The next argument if it passes a test.
    #[inline]
    pub fn checked(&mut self, name: &str, expected: &str, is_valid: impl FnOnce(&Value) -> bool) -> Result<Value> {
        let value = self.value(name)?;
        if is_valid(&value) { Ok(value) } else { Err(self.invalid(name, expected, &value)) }
    }

    /// A dense numeric, logical or char array, real or complex.
    #[inline]
    pub fn plain(&mut self, name: &str) -> Result<Value> {
        self.checked(name, "numeric or logical", |value| value.class().is_plain())?.full()
    }

    /// A dense real numeric, logical or char array.
    pub fn real(&mut self, name: &str) -> Result<Value> {
        self.checked(name, "real, and numeric or logical", |value| value.class().is_plain() && !value.is_complex())?
            .full()
    }

    /// A dense double or single array, real or complex. Logicals and characters become double.
    #[inline]
    pub fn float(&mut self, name: &str) -> Result<Value> {
        let value = self.plain(name)?;
        match value.class() {
            Class::Double | Class::Single => Ok(value),
            Class::Logical | Class::Char => value.cast(Class::Double),
            _ => {
                Err(self.invalid(name, "double or single", &value).with_hint("convert it with double() or im2double()"))
            }
        }
    }

    /// A dense real numeric or logical array of any number of dimensions.
    pub fn image(&mut self, name: &str) -> Result<Value> {
        let is_image =
            |value: &Value| (value.class().is_numeric() || value.class() == Class::Logical) && !value.is_complex();
        self.checked(name, "a real numeric or logical array", is_image)?.full()
    }

    /// An image with two dimensions.
    pub fn plane(&mut self, name: &str) -> Result<Value> {
        let image = self.image(name)?;
        match **image.shape() {
            [_, _] => Ok(image),
            [_, _, 3] => {
                Err(self.invalid(name, "two-dimensional", &image).with_hint("rgb2gray makes a colour image grey"))
            }
            _ => Err(self.invalid(name, "two-dimensional", &image)),
        }
    }

    /// The sizes of an array to be made, up to the first text: none (1-by-1), `n`, `m, n, ...` or `[m n ...]`.
    pub fn shape(&mut self) -> Result<Shape> {
        let sizes: Values = std::iter::from_fn(|| self.next_if(|value| !value.is_text())).collect();
        shape_from(&sizes)
    }

    /// The next argument if it is text, which must then be one of the words, in any case or cut short.
    pub fn keyword<T: Copy>(&mut self, words: &[Keyword<T>]) -> Result<Option<T>> {
        let Some(word) = self.next_if(Value::is_text).and_then(|word| word.as_text()) else { return Ok(None) };
        lookup(&word, words, "The option").map(Some)
    }

    /// Takes one of the words from anywhere among the arguments that are left, and leaves all else.
    #[inline]
    pub fn flag<T: Copy>(&mut self, words: &[Keyword<T>]) -> Option<T> {
        let meaning = |value: &Value| lookup(&value.as_text()?, words, "").ok();
        let (index, found) =
            self.remaining.iter().enumerate().rev().find_map(|(index, value)| Some((index, meaning(value)?)))?;
        self.remaining.remove(index);
        Some(found)
    }

    /// All the arguments that are left, as name-value pairs with these names.
    pub fn options(&mut self, names: &'static [&'static str]) -> Result<Options> {
        Options::parse(self.function, names, self.rest())
    }
}

pub(super) fn invalid(function: &str, name: &str, expected: &str, value: &Value) -> Error {
    Error::new(
        format!("MATLAB:{function}:invalidArgument"),
        format!("{name} must be {expected}, not {}.", value.quoted()),
    )
}
