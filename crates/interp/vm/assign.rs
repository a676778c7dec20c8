//! Assigning through subscripts, braces and fields. A failure leaves the target as it was.

use value::index::{self, Index, Selection};
use value::{Array, Class, Record, Result, Shape, StructArray, Value, bail, is_identifier};

use super::Subscript;
use crate::Interpreter;

pub enum Change {
    Set(Value),
    /// One value for each element that the subscripts select.
    Spread(Vec<Value>),
    Delete,
}

impl Change {
    fn into_value(self) -> Result<Value> {
        match self {
            Self::Set(value) => Ok(value),
            Self::Delete => Ok(Value::empty()),
            Self::Spread(values) => bail!("MATLAB:needOneTarget", "{} values cannot go to one place.", values.len()),
        }
    }

    /// The values for `count` places.
    fn into_values(self, count: usize) -> Result<Vec<Value>> {
        let values = match self {
            Self::Spread(values) => values,
            other => vec![other.into_value()?],
        };
        if values.len() != count {
            bail!(
                "MATLAB:needMoreRhsOutputs",
                "The left side has {count} places, but there is {} value.",
                values.len()
            );
        }
        Ok(values)
    }
}

impl Interpreter {
    pub fn change(&mut self, target: &mut Value, subscripts: &[Subscript], change: Change) -> Result<()> {
        if !subscripts.is_empty() && self.overloads(target, "subsasgn") {
            let arguments = [target.clone(), Subscript::to_struct(subscripts)?, change.into_value()?];
            *target = self.call_one("subsasgn", arguments)?;
            return Ok(());
        }
        self.change_builtin(target, subscripts, change)
    }

    /// Like [`Self::change`], but passes over the target's own `subsasgn`.
    pub fn change_builtin(&mut self, target: &mut Value, subscripts: &[Subscript], change: Change) -> Result<()> {
        match (subscripts, change) {
            ([], change) => *target = change.into_value()?,
            ([Subscript::Paren(indices)], Change::Delete) => index::delete(target, indices)?,
            ([Subscript::Paren(indices)], change) => self.assign_elements(target, indices, change.into_value()?)?,
            ([Subscript::Paren(indices), rest @ ..], change)
                if matches!(target, Value::Object(_) | Value::Graphics(_)) =>
            {
                self.change_objects(target, indices, rest, change)?;
            }
            ([Subscript::Paren(indices), Subscript::Field(name), rest @ ..], change) => {
                self.created(target, empty_struct, |this, target| {
                    this.change_field(target, indices, name, rest, change)
                })?;
            }
            ([Subscript::Paren(_), ..], _) => bail!("MATLAB:badsubscript", "Only a field can follow parentheses."),
            ([Subscript::Brace(indices), rest @ ..], change) => {
                let empty_cell = || Array::<Value>::empty().into();
                self.created(target, empty_cell, |this, target| this.change_content(target, indices, rest, change))?;
            }
            ([Subscript::Field(name), rest @ ..], change) => match target {
                Value::Object(_) | Value::Graphics(_) if !target.is_scalar() => {
                    self.change_objects(target, &[Index::Colon], subscripts, change)?;
                }
                Value::Object(objects) => self.change_property(objects, name, rest, change)?,
                Value::Graphics(_) => self.change_graphics_property(target, name, rest, change)?,
                _ => {
                    let all = if target.is_empty() && !matches!(change, Change::Spread(_)) {
                        Value::from(1.0).into()
                    } else {
                        Index::Colon
                    };
                    self.created(target, empty_struct, |this, target| {
                        this.change_field(target, &[all], name, rest, change)
                    })?;
                }
            },
        }
        Ok(())
    }

    /// How many values an entry on the left of `[...] =` takes.
    pub(super) fn assignment_count(&mut self, current: Value, subscripts: &[Subscript]) -> Result<usize> {
        let (owner, indices) = match subscripts {
            [owner @ .., Subscript::Brace(indices)] | [owner @ .., Subscript::Paren(indices), Subscript::Field(_)] => {
                (owner, Some(indices))
            }
            [owner @ .., Subscript::Field(_)] => (owner, None),
            _ => return Ok(1),
        };
        if self.overloads(&current, "subsasgn") {
            return Ok(1);
        }
        // What does not exist yet is about to be created.
        let container = self.read_one(current, owner).unwrap_or_default();
        Ok(match indices {
            Some(indices) => Selection::new(container.shape(), indices)?.count(),
            None if container.class().is_plain() => 1,
            None => container.numel(),
        })
    }

    /// Runs `work` on the target, or on a new container that replaces an empty array if all goes well.
    fn created(
        &mut self,
        target: &mut Value,
        container: fn() -> Value,
        work: impl FnOnce(&mut Self, &mut Value) -> Result<()>,
    ) -> Result<()> {
        if !target.is_empty() || !target.class().is_plain() {
            return work(self, target);
        }
        let mut fresh = container();
        work(self, &mut fresh)?;
        *target = fresh;
        Ok(())
    }

    fn assign_elements(&mut self, target: &mut Value, indices: &[Index], value: Value) -> Result<()> {
        let Value::Object(objects) = &value else { return index::assign(target, indices, value) };
        if Selection::new(target.shape(), indices)?.is_inside() {
            return index::assign(target, indices, value);
        }
        let (class, mut grown) = (objects.class.clone(), target.clone());
        index::assign(&mut grown, indices, value)?;
        if let Value::Object(objects) = &mut grown {
            for gap in objects.elements.data_mut().iter_mut().filter(|object| object.is_gap()) {
                *gap = self.default_instance(&class)?;
            }
        }
        *target = grown;
        Ok(())
    }

    fn change_objects(
        &mut self,
        target: &mut Value,
        indices: &[Index],
        rest: &[Subscript],
        change: Change,
    ) -> Result<()> {
        let mut array = target.clone();
        if let Value::Object(objects) = &array
            && !Selection::new(array.shape(), indices)?.is_inside()
        {
            let fresh = self.construct(&objects.class.clone(), crate::Values::new())?;
            self.assign_elements(&mut array, indices, fresh)?;
        }
        let selection = Selection::new(array.shape(), indices)?;
        selection.ensure_inside(array.shape())?;
        let changes = match change {
            _ if selection.count() == 1 => vec![change],
            _ => change.into_values(selection.count())?.into_iter().map(Change::Set).collect(),
        };
        for (position, change) in selection.linear_indices().into_iter().zip(changes) {
            let mut element = array.element(position);
            self.change_builtin(&mut element, rest, change)?;
            index::assign(&mut array, &[Value::from(position + 1).into()], element)?;
        }
        *target = array;
        Ok(())
    }

    fn change_graphics_property(
        &mut self,
        handle: &Value,
        name: &str,
        rest: &[Subscript],
        change: Change,
    ) -> Result<()> {
        let mut property = if rest.is_empty() { Value::empty() } else { self.get_field(handle, name)? };
        let reaches_through =
            matches!(property, Value::Graphics(_)) && matches!(rest.last(), Some(Subscript::Field(_)));
        self.change(&mut property, rest, change)?;
        if !reaches_through {
            self.call("set", [handle.clone(), name.into(), property], 0)?;
        }
        Ok(())
    }

    /// `s(indices).name... = ...`
    fn change_field(
        &mut self,
        target: &mut Value,
        indices: &[Index],
        name: &str,
        rest: &[Subscript],
        change: Change,
    ) -> Result<()> {
        let Value::Struct(structs) = target else {
            bail!(
                "MATLAB:structAssToNonStruct",
                "A {} has no fields, so '.{name}' cannot be assigned.",
                target.describe()
            );
        };
        let selection = Selection::new(structs.shape(), indices)?;
        let field = structs.field_index(name);
        if let Some((position, field)) = selection.single().zip(field) {
            return self.change(structs.elements.data_mut()[position].get_mut(field), rest, change);
        }
        if field.is_none() && !is_identifier(name) {
            bail!("MATLAB:AddField:InvalidFieldName", "'{name}' is not a valid field name.");
        }
        let values = self.new_contents(selection.count(), rest, change)?;
        if !selection.is_inside() {
            grow_structs(target, indices)?;
        }
        let Value::Struct(structs) = target else { unreachable!("growth keeps the class") };
        structs.ensure_field(name);
        for (position, value) in Selection::new(structs.shape(), indices)?.linear_indices().into_iter().zip(values) {
            structs.set(position, name, value);
        }
        Ok(())
    }

    /// `c{indices}... = ...`
    fn change_content(
        &mut self,
        target: &mut Value,
        indices: &[Index],
        rest: &[Subscript],
        change: Change,
    ) -> Result<()> {
        let selection = Selection::new(target.shape(), indices)?;
        match (&mut *target, selection.single()) {
            (Value::Cell(cells), Some(position)) => self.change(&mut cells.data_mut()[position], rest, change),
            (Value::Cell(cells), None) => {
                let takes_size_from_value = cells.is_empty() && matches!(change, Change::Set(_));
                let count = if takes_size_from_value { selection.count().max(1) } else { selection.count() };
                let shape = if count == 1 { Shape::SCALAR } else { selection.shape() };
                index::assign(target, indices, Array::new(shape, self.new_contents(count, rest, change)?).into())
            }
            (Value::String(texts), position) => {
                let mut text = position.and_then(|position| texts[position].get()).unwrap_or_default().into();
                self.change(&mut text, rest, change)?;
                index::assign(target, indices, text.cast(Class::String)?)
            }
            _ => bail!(
                "MATLAB:cellAssToNonCell",
                "Braces assign into a cell array, but this is a {}.",
                target.describe()
            ),
        }
    }

    /// The values for places that hold nothing yet, built before anything is changed.
    fn new_contents(&mut self, count: usize, rest: &[Subscript], change: Change) -> Result<Vec<Value>> {
        if rest.is_empty() {
            return change.into_values(count);
        }
        if count != 1 {
            bail!("MATLAB:index:expected_one_output", "Indexing can go on from one value only, but here are {count}.");
        }
        let mut content = Value::empty();
        self.change(&mut content, rest, change)?;
        Ok(vec![content])
    }
}

fn empty_struct() -> Value {
    StructArray { elements: Array::empty(), ..StructArray::without_fields() }.into()
}

/// Makes room for the selected elements by assigning an empty struct to the furthest of them.
fn grow_structs(target: &mut Value, indices: &[Index]) -> Result<()> {
    let Value::Struct(structs) = &*target else { return Ok(()) };
    let blank = StructArray { fields: structs.fields.clone(), elements: Array::scalar(Record::default()) };
    let corner: super::Indices =
        Selection::new(structs.shape(), indices)?.bounds().map(|bound| Value::from(bound).into()).collect();
    index::assign(target, &corner, blank.into())
}
