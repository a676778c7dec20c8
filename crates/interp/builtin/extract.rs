//! The Rust types that an argument can be taken as.

use value::{Array, Class, Result, StructArray, Value};

use crate::{Interpreter, Values};

pub trait FromArg: Sized {
    /// Completes "X must be ...".
    const EXPECTED: &'static str;
    /// Whether text can be such an argument; if not, an optional one leaves text for what follows.
    const TAKES_TEXT: bool = false;

    fn from_arg(value: &Value) -> Option<Self>;
}

/// A whole number from 1 up.
#[derive(Clone, Copy, Debug)]
pub struct Count(pub usize);

/// A dimension, which the user counts from 1 and this from 0.
#[derive(Clone, Copy, Debug)]
pub struct Dim(pub usize);

/// A finite number above 0.
#[derive(Clone, Copy, Debug)]
pub struct Positive(pub f64);

/// A function handle, the name of a function, or an `inline` object.
#[derive(Clone, Debug)]
pub struct Function(pub Value);

impl Function {
    /// Looks a name up on the first call only.
    pub fn call(
        &mut self,
        interp: &mut Interpreter,
        arguments: impl IntoIterator<Item = Value>,
        nargout: usize,
    ) -> Result<Values> {
        if let Some(text) = self.0.as_text() {
            self.0 = interp.handle_from_text(&text)?;
        }
        interp.check_interrupt()?;
        interp.call_function(&self.0, arguments.into_iter().collect(), nargout)
    }

    pub fn call_one(&mut self, interp: &mut Interpreter, arguments: impl IntoIterator<Item = Value>) -> Result<Value> {
        Ok(self.call(interp, arguments, 1)?.into_iter().next().unwrap_or_default())
    }
}

macro_rules! from_arg {
    ($($type:ty: $expected:literal, $(text = $takes_text:literal,)? |$value:ident| $convert:expr;)*) => {$(
        impl FromArg for $type {
            const EXPECTED: &'static str = $expected;
            $(const TAKES_TEXT: bool = $takes_text;)?

            #[inline]
            fn from_arg($value: &Value) -> Option<Self> {
                $convert
            }
        }
    )*};
}

from_arg! {
    Value: "a value", |value| Some(value.clone());
    f64: "a real number", |value| value.as_f64().filter(|_| value.class() != Class::Char);
    Positive: "a positive number", |value| f64::from_arg(value).filter(|&x| x > 0.0 && x.is_finite()).map(Self);
    i64: "a whole number", |value| f64::from_arg(value).filter(is_whole).map(|x| x as Self);
    usize: "a whole number, 0 or more", |value| i64::from_arg(value)?.try_into().ok();
    Count: "a whole number, 1 or more", |value| usize::from_arg(value).filter(|&count| count > 0).map(Self);
    Dim: "a dimension: a whole number from 1 to 1000", |value| usize::from_arg(value)?.checked_sub(1).filter(|&dim| dim < 1000).map(Self);
    bool: "true or false", |value| match value.as_text().map(|word| word.to_lowercase()).as_deref() {
        Some("on") => Some(true),
        Some("off") => Some(false),
        _ => f64::from_arg(value).filter(|x| !x.is_nan()).map(|x| x != 0.0),
    };
    String: "text", text = true, |value| value.as_text();
    Vec<String>: "text, or a list of texts", text = true, |value| value.as_texts();
    Class: "the name of a numeric class", text = true, |value| Class::from_name(&value.as_text()?).filter(|class| class.is_plain());
    Array<f64>: "a real numeric array", |value| value.to_real().ok().filter(|_| value.class().is_plain());
    Array<bool>: "a logical or real numeric array", |value| match value {
        Value::Logical(mask) => Some(mask.clone()),
        _ => value::ops::compare(value::ops::Comparison::NotEqual, value, &0.0.into()).ok()?.to_real().ok(),
    }.filter(|_| value.class().is_plain() && !value.is_complex());
    Vec<f64>: "a vector of real numbers", |value| {
        let is_vector = value.is_empty() || value.shape().iter().filter(|&&length| length > 1).count() <= 1;
        Array::<f64>::from_arg(value).filter(|_| is_vector && value.class() != Class::Char).map(Array::into_vec)
    };
    Vec<usize>: "a vector of whole numbers, 0 or more", |value| {
        Vec::<f64>::from_arg(value)?.into_iter().map(|x| (is_whole(&x) && x >= 0.0).then_some(x as usize)).collect()
    };
    [f64; 2]: "two real numbers", |value| Vec::<f64>::from_arg(value)?.try_into().ok();
    [usize; 2]: "one or two whole numbers, 1 or more", |value| match Vec::<usize>::from_arg(value)?[..] {
        [side] => Some([side, side]),
        [rows, cols] => Some([rows, cols]),
        _ => None,
    }.filter(|size| !size.contains(&0));
    Array<Value>: "a cell array", |value| if let Value::Cell(cells) = value { Some(cells.clone()) } else { None };
    StructArray: "a struct", |value| if let Value::Struct(structs) = value { Some(structs.clone()) } else { None };
    Function: "a function handle or a function's name", text = true, |value| {
        (matches!(value, Value::Function(_) | Value::Object(_)) || value.is_text()).then(|| Self(value.clone()))
    };
}

fn is_whole(x: &f64) -> bool {
    x.fract() == 0.0
}
