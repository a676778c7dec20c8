//! Turning a class file into a class.

use std::cell::OnceCell;
use std::rc::Rc;

use syntax::ast::{self, Attribute, ClassSection, Declaration, Expr, ExprKind, Span, StatementKind};
use value::object::ClassInfo;
use value::{Name, ObjectArray, Result, StructArray, Value, bail, error};

use super::{Access, Class, ENUMERATION, Member, Method, Property};
use crate::Interpreter;
use crate::function::{Callee, Context, Target, Unit, UserFunction};

impl Interpreter {
    pub(crate) fn define_class(&mut self, source: ast::Class, unit: &Rc<Unit>) -> Result<Rc<ClassInfo>> {
        let name = unit.class.clone().unwrap_or(source.name);
        let mut class = Class { is_abstract: Attribute::is_set(&source.attributes, "Abstract"), ..Class::default() };
        let mut parents = source.parents;
        if source.sections.iter().any(|section| matches!(section, ClassSection::Enumeration(_))) {
            class.underlying = parents.iter().find_map(|parent| value::Class::from_name(parent));
            parents.retain(|parent| value::Class::from_name(parent).is_none());
            parents.insert(0, ENUMERATION.into());
        }
        let mut ancestors = Vec::new();
        for parent in parents {
            if &*parent != "handle" {
                let parent = self.parent_class(&parent, &name, unit)?;
                ancestors.extend(parent.ancestors.iter().cloned());
                class.inherit(parent);
            }
            ancestors.push(parent);
        }
        self.add_method_files(&mut class, unit)?;
        let mut builder = Builder { class, name: name.clone(), unit, accessors: Vec::new() };
        let (methods, others): (Vec<_>, _) =
            source.sections.into_iter().partition(|section| matches!(section, ClassSection::Methods(_)));
        methods.into_iter().chain::<Vec<_>>(others).try_for_each(|section| builder.add(section))?;
        let mut class = builder.class;
        class.is_abstract |= class.methods.values().any(|method| method.function.is_none());
        Ok(class.into_info(name, ancestors))
    }

    fn parent_class(&mut self, parent: &str, child: &str, unit: &Rc<Unit>) -> Result<Rc<ClassInfo>> {
        match self.resolve(parent, &Context::of(unit.clone()))? {
            Some(Target { callee: Callee::Constructor(parent), .. }) => Ok(parent),
            _ => bail!(
                "MATLAB:class:InvalidSuperClass",
                "'{child}' cannot inherit from '{parent}': there is no such class file."
            ),
        }
    }

    fn add_method_files(&mut self, class: &mut Class, unit: &Unit) -> Result<()> {
        for (name, file) in unit.file.as_ref().map(|file| self.method_files(file)).unwrap_or_default() {
            if let Callee::Function(function) = self.load(&file)? {
                let method =
                    Method { function: Some(function), access: Access::Public, is_static: false, is_hidden: false };
                class.methods.insert(name.into(), method);
            }
        }
        Ok(())
    }

    /// `class(s, name)`: the way of making objects from before `classdef`, in a constructor in an `@` folder.
    pub fn object_from_struct(&mut self, fields: &StructArray, name: &str) -> Result<Value> {
        let unit = self.context().unit.clone();
        if unit.class.as_deref() != Some(name) {
            bail!("MATLAB:class:constructorOnly", "Only the constructor in the folder @{name} can make a '{name}'.");
        }
        let mut class = Class::default();
        self.add_method_files(&mut class, &unit)?;
        let private = Access::Only(vec![name.into()]);
        class.properties =
            fields.names().map(|field| Rc::new(Property::plain(field.clone(), private.clone()))).collect();
        let class = class.into_info(name.into(), Vec::new());
        let elements = fields.elements.map(|record| value::object::Instance::new(&class, record.0.clone()));
        Ok(Value::Object(ObjectArray { class, elements }))
    }
}

impl Class {
    fn inherit(&mut self, parent: Rc<ClassInfo>) {
        let inherited = Self::of(&parent);
        let is_new = |property: &&Rc<Property>| self.properties.iter().all(|own| own.name != property.name);
        let properties: Vec<_> = inherited.properties.iter().filter(is_new).cloned().collect();
        self.properties.extend(properties);
        for (name, method) in &inherited.methods {
            if self.methods.get(name).is_none_or(|own| own.function.is_none()) {
                self.methods.insert(name.clone(), method.clone());
            }
        }
        self.destructors.extend(inherited.destructors.iter().cloned());
        self.parents.push(parent);
    }

    fn into_info(mut self, name: Name, ancestors: Vec<Name>) -> Rc<ClassInfo> {
        let is_handle = ancestors.iter().any(|ancestor| &**ancestor == "handle");
        if let Some(own) = self.methods.get("delete").and_then(|method| method.function.clone())
            && own.unit.class.as_ref() == Some(&name)
        {
            self.destructors.insert(0, own);
        }
        Rc::new(ClassInfo {
            name,
            ancestors,
            properties: self.properties.iter().map(|property| property.name.clone()).collect(),
            is_handle,
            has_destructor: is_handle && !self.destructors.is_empty(),
            definition: Box::new(self),
        })
    }
}

impl Property {
    fn plain(name: Name, access: Access) -> Self {
        Self {
            name,
            get_access: access.clone(),
            set_access: access,
            is_constant: false,
            is_dependent: false,
            is_hidden: false,
            default: None,
            initial: OnceCell::new(),
            validator: None,
            getter: None,
            setter: None,
        }
    }
}

struct Builder<'a> {
    class: Class,
    name: Name,
    unit: &'a Rc<Unit>,
    /// The methods named `get.Property` and `set.Property`.
    accessors: Vec<Rc<UserFunction>>,
}

impl Builder<'_> {
    fn add(&mut self, section: ClassSection) -> Result<()> {
        match section {
            ClassSection::Methods(section) => {
                section.items.into_iter().try_for_each(|method| self.add_method(method, &section.attributes))
            }
            ClassSection::Properties(section) => {
                section.items.into_iter().try_for_each(|property| self.add_property(property, &section.attributes))
            }
            ClassSection::Enumeration(section) => {
                for ast::Member { name, arguments } in section.items {
                    let rows = if arguments.is_empty() { Vec::new() } else { vec![arguments] };
                    let arguments = self.computing(&name, Expr { kind: ExprKind::Cell(rows), span: Span::default() });
                    self.class.members.push(Member { name, arguments, object: OnceCell::new() });
                }
                Ok(())
            }
            ClassSection::Events(_) => {
                bail!("matte:class:events", "'{}' declares events, which are not supported.", self.name)
            }
        }
    }

    fn add_method(&mut self, method: ast::Method, attributes: &[Attribute]) -> Result<()> {
        let (name, function) = match method {
            ast::Method::Defined(definition) => {
                let name = definition.signature.name.clone();
                (name.clone(), Some(UserFunction::new(name, definition, self.unit, None)))
            }
            ast::Method::Declared(ast::Signature { name, .. }) => {
                let in_file = self.class.methods.get(&name).and_then(|method| method.function.clone());
                (name, in_file.filter(|_| !Attribute::is_set(attributes, "Abstract")))
            }
        };
        if name == self.unit.name {
            self.class.constructor = function;
        } else if name.contains('.') {
            self.accessors.extend(function);
        } else {
            let (is_static, is_hidden) =
                (Attribute::is_set(attributes, "Static"), Attribute::is_set(attributes, "Hidden"));
            let access = self.access(attributes, "Access")?;
            self.class.methods.insert(name, Method { function, access, is_static, is_hidden });
        }
        Ok(())
    }

    fn add_property(&mut self, mut declaration: Declaration, attributes: &[Attribute]) -> Result<()> {
        let name = declaration.name.clone();
        let accessor =
            |kind| self.accessors.iter().find(|accessor| *accessor.name == format!("{kind}.{name}")).cloned();
        let default = declaration.default.take().or_else(|| implied_default(&declaration));
        let is_checked =
            declaration.size.is_some() || declaration.class.is_some() || !declaration.validators.is_empty();
        let property = Property {
            set_access: self.access(attributes, "SetAccess")?,
            is_constant: Attribute::is_set(attributes, "Constant"),
            is_dependent: Attribute::is_set(attributes, "Dependent"),
            is_hidden: Attribute::is_set(attributes, "Hidden"),
            default: default.map(|default| self.computing(&name, default)),
            validator: is_checked.then(|| self.validating(declaration)),
            getter: accessor("get"),
            setter: accessor("set"),
            ..Property::plain(name.clone(), self.access(attributes, "GetAccess")?)
        };
        self.class.properties.retain(|inherited| inherited.name != name);
        self.class.properties.push(Rc::new(property));
        Ok(())
    }

    /// The access that an attribute gives, or else the one that `Access` gives.
    fn access(&self, attributes: &[Attribute], specific: &str) -> Result<Access> {
        let find = |name: &str| attributes.iter().find(|attribute| *attribute.name == *name)?.value.as_ref();
        let Some(value) = find(specific).or_else(|| find("Access")) else { return Ok(Access::Public) };
        let text = value.to_string();
        match text.trim_matches(['\'', '"']) {
            "public" => Ok(Access::Public),
            "protected" => Ok(Access::Protected(self.name.clone())),
            "private" | "immutable" => Ok(Access::Only(vec![self.name.clone()])),
            friends if friends.contains('?') => {
                let names = friends.split(['{', '}', ',', ';', '?']).filter(|name| !name.is_empty());
                Ok(Access::Only(names.map(Name::from).chain([self.name.clone()]).collect()))
            }
            other => {
                Err(error!("MATLAB:class:UnrecognizedAttribute", "'{other}' is no kind of access, in '{}'.", self.name))
            }
        }
    }

    /// `function name = name(), name = value; end`
    fn computing(&self, name: &Name, value: Expr) -> Rc<UserFunction> {
        let span = value.span;
        let output: Name = "result of the declaration".into();
        let target = ast::Access { name: output.clone(), steps: Vec::new(), span };
        let body = vec![ast::Statement { kind: StatementKind::Assign { target, value }, shown: false, span }];
        let signature = ast::Signature { name: name.clone(), outputs: vec![output], parameters: Vec::new(), span };
        UserFunction::new(name.clone(), ast::Function { signature, arguments: Vec::new(), body }, self.unit, None)
    }

    /// A function that passes its input through an `arguments` block of just this declaration.
    fn validating(&self, declaration: Declaration) -> Rc<UserFunction> {
        let (name, span) = (declaration.name.clone(), declaration.span);
        let signature = ast::Signature {
            name: name.clone(),
            outputs: vec![name.clone()],
            parameters: vec![Some(name.clone())],
            span,
        };
        let arguments = vec![ast::Section { attributes: Vec::new(), items: vec![declaration] }];
        UserFunction::new(name, ast::Function { signature, arguments, body: Vec::new() }, self.unit, None)
    }
}

/// A property with a size or class but no default starts as `defaultvalue(size, class)` makes it.
fn implied_default(declaration: &Declaration) -> Option<Expr> {
    let lengths = declaration.size.iter().flatten().map(|length| length.unwrap_or(0).to_string());
    let size = if declaration.size.is_some() { lengths.collect::<Vec<_>>().join(" ") } else { "0 0".to_owned() };
    let class = declaration.class.as_deref().or(declaration.size.as_ref().map(|_| "double"))?;
    let call =
        syntax::parse(&format!("matte.internal.defaultvalue([{size}], '{class}')"), syntax::Origin::File).ok()?;
    match call.body.into_iter().next()?.kind {
        StatementKind::Expr(expr) => Some(expr),
        _ => None,
    }
}
