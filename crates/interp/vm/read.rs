//! Following subscripts, braces and fields into a value.

use smallvec::{SmallVec, smallvec};
use value::index::{self, Index, Selection};
use value::{Array, Name, Record, Result, StructArray, Value, bail, error};

use crate::exception::with_suggestion;
use crate::{Interpreter, Values};

pub type Indices = SmallVec<[Index; 3]>;

/// One evaluated step of an indexing expression.
#[derive(Clone)]
pub enum Subscript {
    Paren(Indices),
    Brace(Indices),
    Field(Name),
}

impl Subscript {
    /// The arguments in the parentheses that come first, if any do, and how many steps that uses up.
    pub(crate) fn leading_arguments(subscripts: &[Self]) -> Result<(Values, usize)> {
        match subscripts.first() {
            Some(Self::Paren(indices)) => {
                Ok((indices.iter().cloned().map(Index::into_value).collect::<Result<_>>()?, 1))
            }
            _ => Ok((Values::new(), 0)),
        }
    }

    /// The struct array that `subsref` and `subsasgn` take.
    pub(crate) fn to_struct(subscripts: &[Self]) -> Result<Value> {
        let listed = |indices: &Indices| indices.iter().cloned().map(Index::into_value).collect::<Result<Vec<_>>>();
        let records = subscripts.iter().map(|subscript| {
            Ok(Record(match subscript {
                Self::Paren(indices) => vec!["()".into(), Value::cell_row(listed(indices)?)],
                Self::Brace(indices) => vec!["{}".into(), Value::cell_row(listed(indices)?)],
                Self::Field(name) => vec![".".into(), (**name).into()],
            }))
        });
        Ok(StructArray::new(["type", "subs"], Array::row(records.collect::<Result<_>>()?)).into())
    }

    pub fn from_struct(steps: &StructArray) -> Result<Vec<Self>> {
        let step = |index| {
            let subs = steps.get(index, "subs")?;
            let indices = || match &subs {
                Value::Cell(cells) => Some(cells.iter().cloned().map(Index::Value).collect()),
                _ => Index::Value(subs.clone()).is_colon().then(|| smallvec![Index::Colon]),
            };
            match steps.get(index, "type")?.as_text()?.as_str() {
                "()" => indices().map(Self::Paren),
                "{}" => indices().map(Self::Brace),
                "." => subs.as_text().map(|name| Self::Field(name.into())),
                _ => None,
            }
        };
        (0..steps.len()).map(step).collect::<Option<_>>().ok_or_else(|| {
            error!("MATLAB:subsArgNotStruc", "Each subscript needs a type of '()', '{{}}' or '.', and subs to match.")
        })
    }
}

impl Interpreter {
    /// The values that the subscripts select. `nargout` matters if the last step turns out to be a call.
    pub fn read(&mut self, value: Value, subscripts: &[Subscript], nargout: usize) -> Result<Values> {
        if subscripts.is_empty() {
            return Ok(smallvec![value]);
        }
        if self.overloads(&value, "subsref") {
            return self.read_overloaded(value, subscripts, nargout);
        }
        self.read_builtin(value, subscripts, nargout)
    }

    /// A class can say that a brace or a field gives a list of values.
    fn read_overloaded(&mut self, value: Value, subscripts: &[Subscript], mut nargout: usize) -> Result<Values> {
        const COUNTER: &str = "numArgumentsFromSubscript";
        let steps = Subscript::to_struct(subscripts)?;
        if nargout <= 1 && !matches!(subscripts.last(), Some(Subscript::Paren(_))) && self.has_method(&value, COUNTER) {
            let context = if nargout == 0 { "Statement" } else { "Expression" };
            match self.call_one(COUNTER, [value.clone(), steps.clone(), context.into()])?.as_f64() {
                Some(0.0) if nargout == 1 => return Ok(Values::new()),
                Some(count) if count > 1.0 => nargout = count as usize,
                _ => {}
            }
        }
        self.call("subsref", [value, steps], nargout)
    }

    /// Like [`Self::read`], but passes over the value's own `subsref`.
    pub fn read_builtin(&mut self, value: Value, subscripts: &[Subscript], nargout: usize) -> Result<Values> {
        let (values, used) = match (&value, subscripts) {
            (_, []) => return Ok(smallvec![value]),
            (Value::Function(_), [Subscript::Paren(_), rest @ ..]) => {
                let (arguments, _) = Subscript::leading_arguments(subscripts)?;
                (self.call_handle(&value, arguments, if rest.is_empty() { nargout } else { 1 })?, 1)
            }
            (Value::Struct(structs), [Subscript::Paren(indices), Subscript::Field(name), ..])
                if !indices.is_empty() =>
            {
                let field = field_index(structs, name)?;
                (selected(&structs.elements, indices, |record| record.get(field))?, 2)
            }
            (_, [Subscript::Paren(indices), ..]) => (smallvec![index::read(&value, indices)?], 1),
            (Value::Cell(cells), [Subscript::Brace(indices), ..]) => (selected(cells, indices, Value::clone)?, 1),
            (Value::String(texts), [Subscript::Brace(indices), ..]) => {
                (selected(texts, indices, |text| text.get().unwrap_or_default().into())?, 1)
            }
            (_, [Subscript::Brace(_), ..]) => {
                bail!("MATLAB:cellRefFromNonCell", "Braces index a cell array, but this is a {}.", value.describe());
            }
            (Value::Struct(structs), [Subscript::Field(name), ..]) => {
                let field = field_index(structs, name)?;
                (structs.elements.iter().map(|record| record.get(field)).collect(), 1)
            }
            (Value::Object(objects), [Subscript::Field(name), rest @ ..]) => {
                let (values, used) = self.member(objects, name, rest, nargout)?;
                (values, 1 + used)
            }
            (Value::Graphics(handles), [Subscript::Field(name), ..]) => {
                let values = handles.iter().map(|&handle| self.call_one("get", [handle.into(), (**name).into()]));
                (values.collect::<Result<_>>()?, 1)
            }
            (_, [Subscript::Field(name), ..]) => {
                bail!(
                    "MATLAB:structRefFromNonStruct",
                    "A {} has no fields, so '.{name}' cannot be read.",
                    value.describe()
                );
            }
        };
        drop(value);
        self.read_on(values, &subscripts[used..], nargout)
    }

    /// Goes on from the result of earlier steps.
    #[inline]
    pub(crate) fn read_on(&mut self, values: Values, rest: &[Subscript], nargout: usize) -> Result<Values> {
        if rest.is_empty() { Ok(values) } else { self.read(only(values)?, rest, nargout) }
    }

    pub(crate) fn read_one(&mut self, value: Value, subscripts: &[Subscript]) -> Result<Value> {
        only(self.read(value, subscripts, 1)?)
    }

    /// `value.name`, for a struct, an object or a graphics handle.
    pub fn get_field(&mut self, value: &Value, name: &str) -> Result<Value> {
        self.read_one(value.clone(), &[Subscript::Field(name.into())])
    }
}

fn only(mut values: Values) -> Result<Value> {
    if values.len() != 1 {
        bail!(
            "MATLAB:index:expected_one_output",
            "Indexing can go on from one value only, but here are {}.",
            values.len()
        );
    }
    Ok(values.swap_remove(0))
}

fn selected<T: value::Element>(array: &Array<T>, indices: &[Index], content: impl Fn(&T) -> Value) -> Result<Values> {
    let selection = Selection::new(array.shape(), indices)?;
    if let Some(index) = selection.single() {
        return Ok(smallvec![content(&array[index])]);
    }
    selection.ensure_inside(array.shape())?;
    Ok(selection.linear_indices().into_iter().map(|index| content(&array[index])).collect())
}

fn field_index(structs: &StructArray, name: &str) -> Result<usize> {
    structs.field_index(name).ok_or_else(|| {
        with_suggestion(error!("MATLAB:nonExistentField", "Unrecognized field name '{name}'."), name, structs.names())
    })
}
