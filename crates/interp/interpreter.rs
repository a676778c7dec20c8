//! The interpreter's state, and the ways to run text in it.

use std::any::{Any, TypeId};
use std::fs::File;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::path::Path;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use rustc_hash::FxHashMap;
use syntax::Origin;
use syntax::ast::{self, StatementKind};
use value::display::Format;
use value::memory::Shortage;
use value::{Error, Name, Result, Source, Value, bail, error};

use crate::bytecode::{Code, List};
use crate::debugger::Debugger;
use crate::exception::syntax_error;
use crate::frame::{DEFAULT_RECURSION_LIMIT, Frame, stack_position};
use crate::function::{Context, Unit};
use crate::native::Accelerator;
use crate::path::{SearchPath, StdlibFile};
use crate::workspace::{PersistentKey, Shared, Workspace};
use crate::{Host, Values, Warnings, compile};

pub struct Interpreter {
    pub host: Box<dyn Host>,
    pub format: Format,
    pub warnings: Warnings,
    /// The error that was last raised or caught, for `lasterr`.
    pub last_error: Option<Error>,
    /// What followed the script's name on the command line.
    pub script_arguments: Vec<String>,
    pub accelerator: Accelerator,
    pub debugger: Debugger,
    /// The file to which what is typed and printed is copied.
    pub diary: Option<File>,
    /// How deep calls may nest.
    pub recursion_limit: usize,
    /// Where the thread's stack ended when the interpreter was made.
    pub(crate) stack_origin: usize,
    /// The slots of all frames.
    pub(crate) stack: Vec<Option<Value>>,
    /// The first is the base workspace, and is always there.
    pub(crate) frames: Vec<Frame>,
    pub(crate) globals: FxHashMap<Name, Shared>,
    pub(crate) persistents: FxHashMap<PersistentKey, Shared>,
    pub(crate) path: SearchPath,
    /// The output of each `evalc` in progress.
    pub(crate) captures: Vec<String>,
    pub(crate) interrupt: Arc<AtomicBool>,
    library_state: FxHashMap<TypeId, Box<dyn Any>>,
}

impl Interpreter {
    /// `stdlib` must be sorted by name, and the thread must have a stack of [`STACK_BYTES`](crate::STACK_BYTES).
    pub fn new(host: Box<dyn Host>, stdlib: &'static [StdlibFile]) -> Self {
        let source = typed_source("");
        let code = compile::script("".into(), &[], source.clone(), Context::of(Unit::typed(source)));
        let mut interpreter = Self {
            interrupt: host.interrupt_flag(),
            host,
            format: Format::default(),
            warnings: Warnings::default(),
            last_error: None,
            script_arguments: Vec::new(),
            accelerator: Accelerator::NONE,
            debugger: Debugger::default(),
            diary: None,
            recursion_limit: DEFAULT_RECURSION_LIMIT,
            stack_origin: stack_position(),
            stack: Vec::new(),
            frames: Vec::new(),
            globals: FxHashMap::default(),
            persistents: FxHashMap::default(),
            path: SearchPath::new(stdlib),
            captures: Vec::new(),
            library_state: FxHashMap::default(),
        };
        let base = Rc::new(code.expect("an empty script compiles"));
        interpreter.push_frame(&base, None, 0, 0).expect("the stack is empty");
        interpreter
    }

    /// What a family of builtins keeps between calls, such as the open files. There is one of each type.
    pub fn state<T: Default + 'static>(&mut self) -> &mut T {
        let state = self.library_state.entry(TypeId::of::<T>()).or_insert_with(|| Box::new(T::default()));
        state.downcast_mut().expect("the state is filed under its type")
    }

    /// Runs what a user typed, in the base workspace. Files that have been edited are read again.
    pub fn run_typed(&mut self, text: &str) -> Result<()> {
        self.refresh_path();
        self.debugger.forget_stepping();
        self.guarded(|this| {
            let source = typed_source(text);
            let mut body = this.parse_text(&source, Workspace::Base)?;
            let unit = Unit::typed(source.clone());
            unit.adopt_functions(&mut body);
            this.path.define_typed(&unit);
            let code = compile::script("".into(), &body, source.clone(), Context::of(unit));
            this.run_in(&Rc::new(code.map_err(|error| syntax_error(&error, "", &source))?), Workspace::Base)
        })
    }

    /// Runs a script file, or calls a function file without arguments, from outside any code.
    pub fn run_main_file(&mut self, path: &Path) -> Result<()> {
        self.guarded(|this| this.run_file(path))
    }

    /// Runs work for a host: a panic becomes an error, and the workspace survives it.
    pub fn guarded<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let result = self.catching(|_| true, work);
        if let Err(error) = &result {
            self.last_error = Some(error.clone());
        }
        self.run_destructors();
        result
    }

    /// Turns the chosen panics into errors, and drops the frames that they leave behind.
    #[inline]
    pub(crate) fn catching<T>(
        &mut self,
        is_chosen: fn(&dyn Any) -> bool,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let (depth, captures) = (self.frames.len(), self.captures.len());
        catch_unwind(AssertUnwindSafe(|| work(self))).unwrap_or_else(|panic| {
            if !is_chosen(&*panic) {
                resume_unwind(panic);
            }
            let mut error = error_for_panic(&*panic);
            error.trace = self.trace();
            while self.frames.len() > depth {
                self.pop_frame();
            }
            self.captures.truncate(captures);
            Err(error)
        })
    }

    /// Clears every variable, so that the destructors of objects run before the program ends.
    pub fn shut_down(&mut self) {
        _ = self.guarded(|this| {
            this.global_names().iter().for_each(|name| this.clear_global(name));
            this.variable_names(Workspace::Base).iter().for_each(|name| this.clear_variable(Workspace::Base, name));
            this.clear_persistents(&|_| true);
            Ok(())
        });
    }

    /// Whether typed text stops in the middle of a block, a literal or a continued line.
    pub fn is_unfinished(text: &str) -> bool {
        syntax::parse(text, Origin::Workspace(&|_| false)).is_err_and(|error| error.is_unfinished)
    }

    /// Runs statements, or with `nargout` above 0 evaluates one expression.
    pub fn eval(&mut self, text: &str, workspace: Workspace, nargout: usize) -> Result<Values> {
        let source = typed_source(text);
        let body = self.parse_text(&source, workspace)?;
        let frame = if workspace == Workspace::Current { self.top() } else { &self.frames[self.owner_of(workspace)] };
        let context = frame.code.context.clone();
        let as_error = |error| syntax_error(&error, "eval", &source);
        if let Some(function) = body.iter().find(|statement| matches!(statement.kind, StatementKind::Function(_))) {
            return Err(as_error(syntax::SyntaxError::new("Evaluated text cannot define a function.", function.span)));
        }
        if nargout == 0 {
            let code = compile::script("eval".into(), &body, source.clone(), context).map_err(as_error)?;
            return self.run_in(&Rc::new(code), workspace).map(|()| Values::new());
        }
        let (code, results) =
            compile::expression("eval".into(), only_expression(&body)?, source.clone(), context).map_err(as_error)?;
        self.evaluate_in(&Rc::new(code), results, self.owner_of(workspace), nargout)
    }

    /// Evaluates an expression that sees only the given variables, and the functions that the user's code sees.
    pub fn eval_alone(&mut self, text: &str, variables: Vec<(Name, Value)>) -> Result<Value> {
        let source = typed_source(text);
        let as_error = |error| syntax_error(&error, "eval", &source);
        let is_variable = |name: &str| variables.iter().any(|(given, _)| **given == *name);
        let body = syntax::parse(&source.text, Origin::Workspace(&is_variable)).map_err(as_error)?.body;
        let context = self.user_context().clone();
        let (code, results) =
            compile::expression("eval".into(), only_expression(&body)?, source.clone(), context).map_err(as_error)?;
        let base = self.push_frame(&Rc::new(code), None, 0, 1)?;
        for (name, value) in variables {
            self.set_variable(Workspace::Current, &name, value);
        }
        let values = self.execute().map(|()| self.take_list(base, results));
        self.pop_frame();
        values?.into_iter().next().ok_or_else(|| error!("MATLAB:needMoreRhsOutputs", "'{text}' gives no value."))
    }

    fn parse_text(&self, source: &Rc<Source>, workspace: Workspace) -> Result<ast::Block> {
        let is_variable = |name: &str| self.variable(workspace, name).is_some();
        let file = syntax::parse(&source.text, Origin::Workspace(&is_variable))
            .map_err(|error| syntax_error(&error, "", source))?;
        if file.class.is_some() {
            bail!("MATLAB:m_illegal_reserved_keyword_usage", "A class must be defined in a file of its own.");
        }
        Ok(file.body)
    }

    pub(crate) fn run_in(&mut self, code: &Rc<Code>, workspace: Workspace) -> Result<()> {
        self.push_script_frame(code, self.owner_of(workspace), 0)?;
        let result = self.execute();
        self.pop_frame();
        result
    }

    fn evaluate_in(&mut self, code: &Rc<Code>, results: List, owner: usize, nargout: usize) -> Result<Values> {
        let base = self.push_script_frame(code, owner, nargout)?;
        let values = self.execute().map(|()| self.take_list(base, results));
        self.pop_frame();
        values
    }

    fn push_script_frame(&mut self, code: &Rc<Code>, owner: usize, nargout: usize) -> Result<usize> {
        let base = self.push_frame(code, Some(owner), 0, nargout)?;
        self.borrow_variables();
        Ok(base)
    }

    /// Fails once after the user has asked to stop. A builtin that can run long calls this now and then.
    #[inline]
    pub fn check_interrupt(&self) -> Result<()> {
        if self.interrupt.load(Ordering::Relaxed) {
            self.interrupt.store(false, Ordering::Relaxed);
            return Err(Error::interrupt());
        }
        Ok(())
    }
}

fn error_for_panic(panic: &dyn Any) -> Error {
    if let Some(Shortage(message)) = panic.downcast_ref() {
        return error!(Shortage::IDENTIFIER, "{message}");
    }
    let cause = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
    error!("matte:internal", "Internal error: {}", cause.unwrap_or("unknown cause"))
        .with_hint("this is a fault in matte, not in your code; your variables are kept")
}

fn typed_source(text: &str) -> Rc<Source> {
    Rc::new(Source { path: None, text: text.replace("\r\n", "\n").replace('\r', "\n"), in_stdlib: false })
}

fn only_expression(body: &[ast::Statement]) -> Result<&ast::Expr> {
    match body {
        [ast::Statement { kind: StatementKind::Expr(expr), .. }] => Ok(expr),
        _ => bail!("MATLAB:m_invalid_lhs_of_assignment", "To give a value, the text must be one expression."),
    }
}
