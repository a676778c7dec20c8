//! Constructors and destructors.

use std::rc::Rc;

use smallvec::smallvec;
use syntax::ast::{self, ExprKind, StatementKind};
use value::object::{self, ClassInfo, Instance};
use value::{Array, Error, ObjectArray, Result, Value, bail};

use super::{Class, ENUMERATION, Member, Property};
use crate::function::UserFunction;
use crate::{Interpreter, Values};

impl Interpreter {
    pub(crate) fn construct(&mut self, class: &Rc<ClassInfo>, arguments: Values) -> Result<Value> {
        let definition = Class::of(class);
        if !definition.members.is_empty() {
            return self
                .call_one("matte.internal.enumerationmember", [(*class.name).into()].into_iter().chain(arguments));
        }
        if definition.is_abstract {
            bail!("MATLAB:class:abstract", "'{}' is abstract, so only its subclasses can have objects.", class.name);
        }
        let object = self.object_with_defaults(class)?;
        self.run_constructor(class, object, arguments)
    }

    /// An object with its default values, for which no constructor has run.
    pub fn bare_object(&mut self, class: &str) -> Result<Value> {
        let class = self.find_class(class)?;
        self.object_with_defaults(&class)
    }

    fn object_with_defaults(&mut self, class: &Rc<ClassInfo>) -> Result<Value> {
        let mut values = Vec::new();
        for property in &Class::of(class).properties {
            values.push(if property.is_constant { Value::empty() } else { self.initial_value(property)? });
        }
        Ok(Value::Object(ObjectArray::scalar(class.clone(), values)))
    }

    pub(super) fn initial_value(&mut self, property: &Property) -> Result<Value> {
        let Some(default) = &property.default else { return Ok(Value::empty()) };
        if let Some(known) = property.initial.get() {
            return Ok(known.clone());
        }
        let mut value = self.run_for_value(default, Values::new())?;
        if let Some(validator) = property.validator.as_ref().filter(|_| !value.is_empty()) {
            value = self.run_for_value(validator, smallvec![value])?;
        }
        Ok(property.initial.get_or_init(|| value).clone())
    }

    /// What fills a gap when an array of objects grows.
    pub(crate) fn default_instance(&mut self, class: &Rc<ClassInfo>) -> Result<Instance> {
        match self.construct(class, Values::new())? {
            Value::Object(objects) if objects.elements.len() == 1 => Ok(objects.elements[0].clone()),
            _ => bail!("MATLAB:class:defaultObject", "The constructor of '{}' must give one object.", class.name),
        }
    }

    /// `object@Parent(arguments)`
    pub(crate) fn construct_part(&mut self, parent: &str, object: Value, arguments: Values) -> Result<Value> {
        if parent == "handle" {
            return Ok(object);
        }
        let parent = self.find_class(parent)?;
        self.run_constructor(&parent, object, arguments)
    }

    fn run_constructor(&mut self, class: &ClassInfo, mut object: Value, mut arguments: Values) -> Result<Value> {
        let definition = Class::of(class);
        let Some(constructor) = &definition.constructor else {
            for parent in definition.parents.iter().rev() {
                object = self.run_constructor(parent, object, std::mem::take(&mut arguments))?;
            }
            if !arguments.is_empty() {
                bail!("MATLAB:TooManyInputs", "Too many input arguments: '{}' has no constructor.", class.name);
            }
            return Ok(object);
        };
        for parent in
            definition.parents.iter().filter(|parent| !calls_parent(&constructor.definition.body, &parent.name))
        {
            object = self.run_constructor(parent, object, Values::new())?;
        }
        Ok(self.run_function(constructor, arguments, 1, None, Some(object))?.swap_remove(0))
    }

    pub(super) fn enumeration_member(&mut self, class: &Rc<ClassInfo>, member: &Member) -> Result<Value> {
        if let Some(known) = member.object.get() {
            return Ok(known.clone());
        }
        let Value::Cell(arguments) = self.run_for_value(&member.arguments, Values::new())? else {
            unreachable!("the arguments are a cell literal")
        };
        let mut arguments: Values = arguments.into_vec().into();
        let mut object = self.object_with_defaults(class)?;
        let number = match Class::of(class).underlying {
            Some(underlying) => arguments.pop().unwrap_or_default().cast(underlying)?,
            None => Value::empty(),
        };
        if let Value::Object(objects) = &mut object {
            for (name, value) in [("MemberName", (*member.name).into()), ("MemberNumber", number)] {
                let property = class.property_index(name).unwrap_or_else(|| panic!("{ENUMERATION} declares {name}"));
                objects.elements.data_mut()[0].replace(property, value);
            }
        }
        let object = self.run_constructor(class, object, arguments)?;
        Ok(member.object.get_or_init(|| object).clone())
    }

    pub(super) fn run_for_value(&mut self, function: &Rc<UserFunction>, arguments: Values) -> Result<Value> {
        Ok(self.run_function(function, arguments, 1, None, None)?.swap_remove(0))
    }

    /// Runs the destructors of handle objects, and invalidates them. An error in one is only a warning.
    pub(super) fn destroy(&mut self, objects: &ObjectArray) -> Result<()> {
        for instance in objects.elements.iter().filter(|instance| instance.is_valid()) {
            let object = ObjectArray { class: objects.class.clone(), elements: Array::scalar(instance.clone()) };
            let mut destructors = Class::of(&objects.class).destructors.iter();
            let outcome: Result<(), Error> = destructors.try_for_each(|destructor| {
                self.run_function(destructor, smallvec![Value::Object(object.clone())], 0, None, None).map(drop)
            });
            instance.mark_deleted();
            if let Err(error) = outcome {
                self.warn(
                    "MATLAB:class:DestructorError",
                    &format!("While a '{}' was deleted: {error}", objects.class.name),
                )?;
            }
        }
        Ok(())
    }

    /// Destroys the objects whose last reference has gone.
    pub(crate) fn run_destructors(&mut self) {
        while object::any_abandoned() {
            for abandoned in object::take_abandoned() {
                // Only the warning can fail, when nobody reads the output any more.
                _ = self.destroy(&abandoned);
            }
        }
    }
}

/// Whether a constructor calls a parent's constructor itself, which it may do only outside any block.
fn calls_parent(body: &[ast::Statement], parent: &str) -> bool {
    body.iter().any(|statement| match &statement.kind {
        StatementKind::Expr(value) | StatementKind::Assign { value, .. } => {
            matches!(&value.kind, ExprKind::Super { class, .. } if **class == *parent)
        }
        _ => false,
    })
}
