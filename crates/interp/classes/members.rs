//! Reading and writing properties, and calling methods.

use std::rc::Rc;

use smallvec::smallvec;
use value::object::{ClassInfo, Instance};
use value::{Array, Error, ObjectArray, Result, Shape, Value, bail, error};

use super::{Access, Class, Property};
use crate::exception::with_suggestion;
use crate::function::{Callee, UserFunction};
use crate::{Change, Interpreter, Subscript, Values};

impl Interpreter {
    /// `objects.name`, with the steps after it, of which a method call uses up its parentheses.
    pub(crate) fn member(
        &mut self,
        objects: &ObjectArray,
        name: &str,
        rest: &[Subscript],
        nargout: usize,
    ) -> Result<(Values, usize)> {
        let class = &objects.class;
        if let Some(index) = class.property_index(name) {
            let values = objects.elements.iter().map(|object| self.get_property(class, object, index));
            return Ok((values.collect::<Result<_>>()?, 0));
        }
        let receiver = Value::Object(objects.clone());
        let is_universal =
            matches!(name, "isvalid" | "disp" | "isequal" | "isa" | "class" | "size" | "numel" | "isempty");
        if !self.has_method(&receiver, name) && !is_universal {
            return self.static_member(class, name, rest, nargout);
        }
        let (mut arguments, used) = Subscript::leading_arguments(rest)?;
        arguments.insert(0, receiver);
        Ok((self.call(name, arguments, if used == rest.len() { nargout } else { 1 })?, used))
    }

    /// `Class.name`, with the steps after it, of which a method call uses up its parentheses.
    pub(crate) fn static_member(
        &mut self,
        class: &Rc<ClassInfo>,
        name: &str,
        rest: &[Subscript],
        nargout: usize,
    ) -> Result<(Values, usize)> {
        let definition = Class::of(class);
        if let Some(member) = definition.members.iter().find(|member| *member.name == *name) {
            return Ok((smallvec![self.enumeration_member(class, member)?], 0));
        }
        if let Some(index) = class.property_index(name).filter(|&index| definition.properties[index].is_constant) {
            return Ok((smallvec![self.get_property(class, &Instance::default(), index)?], 0));
        }
        let (arguments, used) = Subscript::leading_arguments(rest)?;
        let values = match definition.methods.get(name) {
            Some(method) if method.is_static => {
                self.call_method(class, name, arguments, if used == rest.len() { nargout } else { 1 })?
            }
            _ if name == "empty" => {
                let shape = if arguments.is_empty() {
                    Shape::EMPTY
                } else {
                    self.call_one("zeros", arguments)?.shape().clone()
                };
                if shape.numel() != 0 {
                    bail!("MATLAB:class:emptyMustBeZero", "An empty array cannot be {shape}.");
                }
                smallvec![Value::Object(ObjectArray { class: class.clone(), elements: Array::new(shape, Vec::new()) })]
            }
            _ => return Err(no_such_member(class, name)),
        };
        Ok((values, used))
    }

    pub(crate) fn static_method(class: &ClassInfo, name: &str) -> Option<Callee> {
        Class::of(class).methods.get(name).filter(|method| method.is_static)?.function.clone().map(Callee::Function)
    }

    pub(crate) fn call_method(
        &mut self,
        class: &Rc<ClassInfo>,
        name: &str,
        arguments: Values,
        nargout: usize,
    ) -> Result<Values> {
        if let ("delete", [Value::Object(objects)], true) = (name, &arguments[..], class.is_handle) {
            return self.destroy(objects).map(|()| Values::new());
        }
        let method = Class::of(class).methods.get(name).ok_or_else(|| no_such_member(class, name))?;
        if !self.may_use(&method.access, class) {
            bail!("MATLAB:class:MethodRestricted", "The method '{name}' of '{}' is not public.", class.name);
        }
        let Some(function) = &method.function else {
            bail!(
                "MATLAB:class:abstractMethod",
                "The method '{name}' of '{}' is declared but not defined.",
                class.name
            );
        };
        let is_indexing = matches!(name, "subsref" | "subsasgn" | "end");
        let result = self.run_function(function, arguments, nargout, None, None);
        result.map_err(|error| self.attributed(error, if is_indexing { &class.name } else { name }))
    }

    /// `name@Parent(arguments)`
    pub(crate) fn call_inherited(
        &mut self,
        parent: &str,
        name: &str,
        arguments: Values,
        nargout: usize,
    ) -> Result<Values> {
        if parent == "handle" {
            return self.call_builtin(name, arguments, nargout);
        }
        let parent = self.find_class(parent)?;
        match Class::of(&parent).methods.get(name).and_then(|method| method.function.as_ref()) {
            Some(function) => self.run_function(function, arguments, nargout, None, None),
            None => Err(no_such_member(&parent, name)),
        }
    }

    fn may_use(&self, access: &Access, class: &ClassInfo) -> bool {
        match (access, self.running_class()) {
            (Access::Public, _) => true,
            (Access::Protected(owner), Some(running)) => running == owner || class.is_a(running),
            (Access::Only(friends), Some(running)) => friends.contains(running),
            (_, None) => false,
        }
    }

    /// A `get` or `set` method, unless it is the one that is running, which reaches the stored value.
    fn accessor<'a>(&self, accessor: &'a Option<Rc<UserFunction>>) -> Option<&'a Rc<UserFunction>> {
        let running = self.context().function.as_ref();
        accessor.as_ref().filter(|accessor| !running.is_some_and(|running| Rc::ptr_eq(running, accessor)))
    }

    fn get_property(&mut self, class: &Rc<ClassInfo>, object: &Instance, index: usize) -> Result<Value> {
        let property = &Class::of(class).properties[index];
        if !self.may_use(&property.get_access, class) {
            bail!("MATLAB:class:GetProhibited", "The property '{}' of '{}' is not public.", property.name, class.name);
        }
        if property.is_constant {
            return self.initial_value(property);
        }
        ensure_valid(object)?;
        match self.accessor(&property.getter) {
            Some(getter) => self.run_for_value(getter, smallvec![scalar(class, object)]),
            None => Ok(object.get(index)),
        }
    }

    /// `object.name... = ...` for a scalar object.
    pub(crate) fn change_property(
        &mut self,
        objects: &mut ObjectArray,
        name: &str,
        rest: &[Subscript],
        change: Change,
    ) -> Result<()> {
        let class = objects.class.clone();
        let index = class.property_index(name).ok_or_else(|| no_such_member(&class, name))?;
        let property = &Class::of(&class).properties[index];
        let object = &mut objects.elements.data_mut()[0];
        ensure_valid(object)?;
        let is_writable = !property.is_constant && self.may_use(&property.set_access, &class);
        let is_plain = property.getter.is_none() && property.setter.is_none() && property.validator.is_none();
        if is_writable && is_plain && !property.is_dependent && !is_reference(&object.get(index)) {
            // Out of the object, the value has one owner and changes in place.
            let mut value = object.replace(index, Value::empty());
            let outcome = self.change(&mut value, rest, change);
            object.replace(index, value);
            return outcome;
        }
        let mut value = if rest.is_empty() { Value::empty() } else { self.get_property(&class, object, index)? };
        let reaches_through = is_reference(&value)
            && (self.overloads(&value, "subsasgn") || matches!(rest.last(), Some(Subscript::Field(_))));
        if !is_writable && !reaches_through {
            bail!("MATLAB:class:SetProhibited", "The property '{name}' of '{}' is read-only here.", class.name);
        }
        self.change(&mut value, rest, change)?;
        if reaches_through { Ok(()) } else { self.set_property(&class, object, property, index, value) }
    }

    fn set_property(
        &mut self,
        class: &Rc<ClassInfo>,
        object: &mut Instance,
        property: &Property,
        index: usize,
        mut value: Value,
    ) -> Result<()> {
        if let Some(validator) = &property.validator {
            value = self.run_for_value(validator, smallvec![value])?;
        }
        match self.accessor(&property.setter) {
            Some(setter) => {
                let nargout = usize::from(!class.is_handle);
                let results =
                    self.run_function(setter, smallvec![scalar(class, object), value], nargout, None, None)?;
                if let Some(Value::Object(changed)) = results.first().filter(|result| result.is_scalar()) {
                    *object = changed.elements[0].clone();
                }
            }
            None if property.is_dependent => {
                bail!(
                    "MATLAB:class:noSetMethod",
                    "The property '{}' of '{}' is computed, and has no set method.",
                    property.name,
                    class.name
                );
            }
            None => _ = object.replace(index, value),
        }
        Ok(())
    }
}

fn scalar(class: &Rc<ClassInfo>, object: &Instance) -> Value {
    Value::Object(ObjectArray { class: class.clone(), elements: Array::scalar(object.clone()) })
}

/// Whether a change to a property of the value is seen through every copy of it.
fn is_reference(value: &Value) -> bool {
    match value {
        Value::Object(objects) => objects.class.is_handle && value.is_scalar(),
        _ => matches!(value, Value::Graphics(_)) && value.is_scalar(),
    }
}

fn ensure_valid(object: &Instance) -> Result<()> {
    if !object.is_valid() {
        bail!("MATLAB:class:InvalidHandle", "This object has been deleted.");
    }
    Ok(())
}

fn no_such_member(class: &ClassInfo, name: &str) -> Error {
    let error = error!("MATLAB:noSuchMethodOrField", "'{}' has no property or method '{name}'.", class.name);
    let known = [Interpreter::property_names, Interpreter::method_names, Interpreter::member_names];
    with_suggestion(error, name, known.iter().flat_map(|names| names(class)))
}
