//! Struct arrays.

use std::rc::Rc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::{Array, Name, Result, Shape, Value, bail};

#[derive(Clone, Debug)]
pub struct StructArray {
    pub fields: Rc<IndexSet<Name, FxBuildHasher>>,
    pub elements: Array<Record>,
}

/// The values of one struct, in field order. Those past its end are `[]`, so that neither a new
/// field nor a new element costs anything until it is written.
#[derive(Clone, Debug, Default)]
pub struct Record(pub Vec<Value>);

impl Record {
    pub fn get(&self, field: usize) -> Value {
        self.0.get(field).cloned().unwrap_or_default()
    }

    pub fn get_mut(&mut self, field: usize) -> &mut Value {
        if self.0.len() <= field {
            self.0.resize_with(field + 1, Value::empty);
        }
        &mut self.0[field]
    }
}

impl StructArray {
    /// The records give their values in the order of `fields`, which must all differ.
    pub fn new(fields: impl IntoIterator<Item = impl Into<Name>>, elements: Array<Record>) -> Self {
        Self { fields: Rc::new(fields.into_iter().map(Into::into).collect()), elements }
    }

    /// A 1-by-1 struct. A repeated name keeps its last value.
    pub fn scalar(entries: impl IntoIterator<Item = (impl Into<Name>, Value)>) -> Self {
        let mut result = Self::without_fields();
        for (name, value) in entries {
            result.set(0, &name.into(), value);
        }
        result
    }

    /// `struct()`
    pub fn without_fields() -> Self {
        Self { fields: Rc::default(), elements: Array::scalar(Record::default()) }
    }

    pub fn shape(&self) -> &Shape {
        self.elements.shape()
    }

    pub fn len(&self) -> usize {
        self.elements.len()
    }

    pub fn is_empty(&self) -> bool {
        self.elements.is_empty()
    }

    pub fn names(&self) -> impl ExactSizeIterator<Item = &Name> {
        self.fields.iter()
    }

    pub fn field_index(&self, name: &str) -> Option<usize> {
        self.fields.get_index_of(name)
    }

    /// The position of a field, which is added if it is new.
    pub fn ensure_field(&mut self, name: &str) -> usize {
        self.field_index(name).unwrap_or_else(|| Rc::make_mut(&mut self.fields).insert_full(name.into()).0)
    }

    /// `None` if there is no such element or no such field.
    pub fn get(&self, index: usize, name: &str) -> Option<Value> {
        Some(self.elements.data().get(index)?.get(self.field_index(name)?))
    }

    pub fn set(&mut self, index: usize, name: &str, value: Value) {
        let field = self.ensure_field(name);
        *self.elements.data_mut()[index].get_mut(field) = value;
    }

    /// The values of one element, in field order.
    pub fn values(&self, index: usize) -> impl ExactSizeIterator<Item = Value> {
        (0..self.fields.len()).map(move |field| self.elements[index].get(field))
    }

    pub fn entries(&self, index: usize) -> impl ExactSizeIterator<Item = (&Name, Value)> {
        self.names().zip(self.values(index))
    }

    /// The same elements with exactly these fields, in this order. A new field is `[]`.
    pub fn with_fields<'a>(&self, names: impl IntoIterator<Item = &'a Name>) -> Self {
        let fields: IndexSet<_, _> = names.into_iter().cloned().collect();
        let sources: Vec<_> = fields.iter().map(|name| self.field_index(name).unwrap_or(usize::MAX)).collect();
        let elements = self.elements.map(|record| Record(sources.iter().map(|&field| record.get(field)).collect()));
        Self { fields: Rc::new(fields), elements }
    }

    /// The elements with their values in the field order of `model`, which must have the same fields.
    pub(crate) fn aligned_to(self, model: &Self) -> Result<Array<Record>> {
        if self.names().eq(model.names()) {
            return Ok(self.elements);
        }
        if self.fields != model.fields {
            let list = |structs: &Self| structs.names().map(|name| &**name).collect::<Vec<_>>().join(", ");
            bail!(
                "MATLAB:heterogeneousStrucAssignment",
                "Structs in one array need the same fields, but one has ({}) and another ({}).",
                list(model),
                list(&self)
            );
        }
        Ok(self.with_fields(model.names()).elements)
    }
}
