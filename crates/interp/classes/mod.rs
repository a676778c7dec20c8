//! `classdef`: classes, their objects, and their members.

mod conform;
mod define;
mod lifetime;
mod members;

use std::cell::OnceCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use value::object::ClassInfo;
use value::{Name, Value};

use crate::Interpreter;
use crate::function::UserFunction;

/// The stdlib class that gives every enumeration its behaviour.
const ENUMERATION: &str = "matte.internal.Enumeration";

/// A class with all that it inherits.
#[derive(Default)]
struct Class {
    parents: Vec<Rc<ClassInfo>>,
    /// In the order of an instance's values.
    properties: Vec<Rc<Property>>,
    methods: FxHashMap<Name, Method>,
    constructor: Option<Rc<UserFunction>>,
    /// The `delete` methods of the class and of its ancestors, in the order in which they run.
    destructors: Vec<Rc<UserFunction>>,
    members: Vec<Member>,
    /// The numeric class that an enumeration's members stand for.
    underlying: Option<value::Class>,
    is_abstract: bool,
}

impl Class {
    fn of(info: &ClassInfo) -> &Self {
        info.definition.downcast_ref().expect("the interpreter defines every class")
    }
}

struct Property {
    name: Name,
    get_access: Access,
    set_access: Access,
    is_constant: bool,
    is_dependent: bool,
    is_hidden: bool,
    default: Option<Rc<UserFunction>>,
    /// The default's value, which is computed once for the class.
    initial: OnceCell<Value>,
    validator: Option<Rc<UserFunction>>,
    getter: Option<Rc<UserFunction>>,
    setter: Option<Rc<UserFunction>>,
}

#[derive(Clone)]
struct Method {
    /// `None` for an abstract method.
    function: Option<Rc<UserFunction>>,
    access: Access,
    is_static: bool,
    is_hidden: bool,
}

/// One member of an enumeration.
struct Member {
    name: Name,
    /// Gives the arguments of the constructor, in a cell array.
    arguments: Rc<UserFunction>,
    object: OnceCell<Value>,
}

#[derive(Clone)]
enum Access {
    Public,
    /// This class and those below it.
    Protected(Name),
    /// Just these classes.
    Only(Vec<Name>),
}

impl Interpreter {
    #[inline]
    pub fn has_method(&self, value: &Value, name: &str) -> bool {
        matches!(value, Value::Object(objects) if has_method(&objects.class, name))
    }

    /// Whether indexing the value calls this method. Inside its own class it never does.
    #[inline]
    pub(crate) fn overloads(&self, value: &Value, method: &str) -> bool {
        matches!(value, Value::Object(objects)
            if has_method(&objects.class, method) && !self.running_class().is_some_and(|own| objects.class.is_a(own)))
    }

    /// The properties that anyone may read and that are not hidden.
    pub fn property_names(class: &ClassInfo) -> Vec<Name> {
        let is_listed = |property: &&Rc<Property>| matches!(property.get_access, Access::Public) && !property.is_hidden;
        Class::of(class).properties.iter().filter(is_listed).map(|property| property.name.clone()).collect()
    }

    /// The methods that anyone may call and that are not hidden, with the constructor, in order.
    pub fn method_names(class: &ClassInfo) -> Vec<Name> {
        let definition = Class::of(class);
        let listed = definition
            .methods
            .iter()
            .filter(|(_, method)| matches!(method.access, Access::Public) && !method.is_hidden);
        let constructor = definition.constructor.iter().map(|constructor| constructor.name.clone());
        let mut names: Vec<_> = listed.map(|(name, _)| name.clone()).chain(constructor).collect();
        names.sort();
        names
    }

    /// The members of an enumeration, in their order.
    pub fn member_names(class: &ClassInfo) -> Vec<Name> {
        Class::of(class).members.iter().map(|member| member.name.clone()).collect()
    }
}

fn has_method(class: &ClassInfo, name: &str) -> bool {
    Class::of(class).methods.get(name).is_some_and(|method| !method.is_static)
        || name == "delete" && class.is_a("handle")
}
