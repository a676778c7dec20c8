//! The things that can be called.

use std::any::Any;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use syntax::ast::{self, StatementKind};
use value::object::ClassInfo;
use value::{Callable, Name, Result, Source, Value};

use crate::builtin::Builtin;
use crate::bytecode::{Anonymous, Code, Reg};
use crate::path::Entry;
use crate::workspace::Scope;
use crate::{compile, exception};

/// One file, or one piece of typed text.
pub struct Unit {
    pub name: Name,
    pub source: Rc<Source>,
    pub file: Option<Entry>,
    /// The class whose private members this code may reach.
    pub class: Option<Name>,
    /// The functions that are visible throughout the file.
    pub locals: RefCell<Vec<Rc<UserFunction>>>,
}

impl Unit {
    pub fn typed(source: Rc<Source>) -> Rc<Self> {
        Rc::new(Self { name: "".into(), source, file: None, class: None, locals: RefCell::default() })
    }

    /// Takes the functions out of a file's statements and makes them its local functions.
    pub fn adopt_functions(self: &Rc<Self>, body: &mut ast::Block) {
        for statement in body.extract_if(.., |statement| matches!(statement.kind, StatementKind::Function(_))) {
            if let StatementKind::Function(function) = statement.kind {
                let function = UserFunction::new(function.signature.name.clone(), *function, self, None);
                self.locals.borrow_mut().push(function);
            }
        }
    }
}

/// Where a piece of code stands, which decides what its names mean.
#[derive(Clone)]
pub struct Context {
    pub unit: Rc<Unit>,
    pub function: Option<Rc<UserFunction>>,
    pub imports: Rc<[String]>,
}

impl Context {
    pub fn of(unit: Rc<Unit>) -> Self {
        Self { unit, function: None, imports: Rc::default() }
    }

    pub fn in_stdlib(&self) -> bool {
        self.unit.source.in_stdlib
    }
}

/// A function written in the language. It is compiled when it is first called.
pub struct UserFunction {
    pub name: Name,
    pub definition: ast::Function,
    pub unit: Rc<Unit>,
    /// The function that this one is nested in.
    pub parent: Option<Rc<UserFunction>>,
    nested: OnceCell<Vec<Rc<UserFunction>>>,
    code: OnceCell<Rc<Code>>,
}

impl UserFunction {
    pub fn new(name: Name, definition: ast::Function, unit: &Rc<Unit>, parent: Option<Rc<Self>>) -> Rc<Self> {
        Rc::new(Self { name, definition, unit: unit.clone(), parent, nested: OnceCell::new(), code: OnceCell::new() })
    }

    pub fn nested(self: &Rc<Self>) -> &[Rc<Self>] {
        self.nested.get_or_init(|| {
            let functions = self.definition.body.iter().filter_map(|statement| match &statement.kind {
                StatementKind::Function(function) => Some(ast::Function::clone(function)),
                _ => None,
            });
            functions
                .map(|inner| Self::new(inner.signature.name.clone(), inner, &self.unit, Some(self.clone())))
                .collect()
        })
    }

    pub fn shares_variables(self: &Rc<Self>) -> bool {
        self.parent.is_some() || !self.nested().is_empty()
    }

    pub fn code(self: &Rc<Self>) -> Result<&Rc<Code>> {
        if let Some(code) = self.code.get() {
            return Ok(code);
        }
        let context = Context { function: Some(self.clone()), ..Context::of(self.unit.clone()) };
        let code = compile::function(self.name.clone(), &self.definition, context)
            .map_err(|error| exception::syntax_error(&error, &self.name, &self.unit.source))?;
        Ok(self.code.get_or_init(|| Rc::new(code)))
    }
}

#[derive(Clone)]
pub enum Callee {
    Builtin(&'static Builtin),
    Function(Rc<UserFunction>),
    Script(Rc<Code>),
    Constructor(Rc<ClassInfo>),
}

/// What a name calls from a certain place.
#[derive(Clone)]
pub struct Target {
    pub callee: Callee,
    /// Nested, local and private functions come before the methods of the arguments; all others after.
    pub is_local: bool,
}

/// A function handle.
pub struct Handle {
    pub(crate) kind: HandleKind,
    /// The variables of the enclosing functions, which a nested function still shares.
    pub(crate) scope: Option<Rc<Scope>>,
}

type Captured = Vec<(Reg, Value)>;

pub(crate) enum HandleKind {
    /// The target is missing if there was no such function yet, or if it is only a method.
    Named {
        name: Name,
        target: Option<Target>,
        context: Context,
    },
    Anonymous {
        template: Rc<Anonymous>,
        captured: Captured,
    },
}

impl Handle {
    pub fn of(value: &Value) -> Option<&Self> {
        let Value::Function(callable) = value else { return None };
        (&**callable as &dyn Any).downcast_ref()
    }

    pub fn is_anonymous(&self) -> bool {
        self.anonymous().is_some()
    }

    /// An anonymous function's code, and what it has captured for the slots of that.
    pub fn anonymous(&self) -> Option<(&Rc<Anonymous>, &Captured)> {
        if let HandleKind::Anonymous { template, captured } = &self.kind { Some((template, captured)) } else { None }
    }

    /// Whether it names a nested, local or private function, which other code cannot reach by that name.
    pub fn is_local(&self) -> bool {
        matches!(self.kind, HandleKind::Named { target: Some(Target { is_local: true, .. }), .. })
    }

    /// The builtin that the handle calls, for callers that have a quicker way to the same result.
    pub fn builtin_name(&self) -> Option<&'static str> {
        match self.kind {
            HandleKind::Named { target: Some(Target { callee: Callee::Builtin(builtin), .. }), .. } => {
                Some(builtin.names[0])
            }
            _ => None,
        }
    }

    /// The variables that an anonymous function has captured.
    pub fn captured(&self) -> Vec<(Name, Value)> {
        let HandleKind::Anonymous { template, captured } = &self.kind else { return Vec::new() };
        captured.iter().filter_map(|(reg, value)| Some((template.code.name_of(*reg)?.clone(), value.clone()))).collect()
    }

    /// What `nargin` and `nargout` report: a count, negative where a list of any length comes last.
    pub fn arity(&self) -> Result<[f64; 2]> {
        let count = |fixed: usize, open: bool| if open { -(fixed as f64) - 1.0 } else { fixed as f64 };
        let code = match &self.kind {
            HandleKind::Anonymous { template, .. } => &template.code,
            HandleKind::Named { target: Some(Target { callee: Callee::Function(function), .. }), .. } => {
                function.code()?
            }
            HandleKind::Named { target: Some(_), .. } => return Ok([-1.0, -1.0]),
            HandleKind::Named { name, .. } => return Err(exception::undefined(name)),
        };
        let signature = &code.signature;
        Ok([
            count(signature.inputs.len(), !signature.repeating.is_empty() || !signature.options.is_empty()),
            count(signature.outputs.len(), signature.varargout.is_some() || self.is_anonymous()),
        ])
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        if let HandleKind::Anonymous { captured, .. } = &mut self.kind {
            value::release(std::mem::take(captured));
        }
        if let Some(scope) = self.scope.take() {
            value::release(scope);
        }
    }
}

impl Callable for Handle {
    fn text(&self) -> String {
        match &self.kind {
            HandleKind::Named { name, .. } => name.to_string(),
            HandleKind::Anonymous { template, .. } => template.text.clone(),
        }
    }

    fn same_function(&self, other: &dyn Callable) -> bool {
        if self.is_anonymous() { std::ptr::addr_eq(self, other) } else { self.text() == other.text() }
    }
}

impl From<Handle> for Value {
    fn from(handle: Handle) -> Self {
        Self::Function(Rc::new(handle))
    }
}
