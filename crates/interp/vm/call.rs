//! Calling functions: choosing among methods, binding arguments and collecting results.

use std::rc::Rc;

use value::{Array, Error, Name, Result, Shape, StructArray, Value, bail, error};

use crate::builtin::match_word;
use crate::bytecode::{Code, Reg};
use crate::function::{Callee, Context, Handle, HandleKind, Target, UserFunction};
use crate::workspace::Scope;
use crate::{Interpreter, Values, Workspace};

impl Interpreter {
    /// Calls a method of an argument, a builtin or a stdlib function, but never a user's file of that name.
    pub fn call(&mut self, name: &str, arguments: impl IntoIterator<Item = Value>, nargout: usize) -> Result<Values> {
        let target = self.resolve_own(name)?;
        self.dispatch(name, target.as_ref(), arguments.into_iter().collect(), nargout)
    }

    pub fn call_one(&mut self, name: &str, arguments: impl IntoIterator<Item = Value>) -> Result<Value> {
        Ok(self.call(name, arguments, 1)?.into_iter().next().unwrap_or_default())
    }

    /// Like [`Self::call`], but passes over the arguments' methods too.
    pub fn call_builtin(&mut self, name: &str, arguments: Values, nargout: usize) -> Result<Values> {
        let target = self.resolve_own(name)?.map(|target| Target { is_local: true, ..target });
        match target {
            Some(_) => self.dispatch(name, target.as_ref(), arguments, nargout),
            None => Err(self.undefined(name, &[])),
        }
    }

    /// Calls a function handle, a function named by text, or an object with a `feval` method.
    pub fn call_function(&mut self, function: &Value, arguments: Values, nargout: usize) -> Result<Values> {
        match function {
            Value::Function(_) => self.call_handle(function, arguments, nargout),
            _ if self.has_method(function, "feval") => {
                self.call("feval", [function.clone()].into_iter().chain(arguments), nargout)
            }
            _ => match function.as_text() {
                Some(text) => {
                    let handle = self.handle_from_text(&text)?;
                    self.call_handle(&handle, arguments, nargout)
                }
                None => bail!("MATLAB:feval:argMustBeStringOrHandle", "A {} cannot be called.", function.describe()),
            },
        }
    }

    /// What `str2func` gives. Names mean what they do in the user's code, even when the stdlib asks.
    pub fn handle_from_text(&mut self, text: &str) -> Result<Value> {
        let text = text.trim();
        if text.starts_with('@') {
            return self.eval_alone(text, Vec::new());
        }
        Ok(self.named_handle(&text.into(), self.user_context().clone()))
    }

    pub(super) fn named_handle(&mut self, name: &Name, context: Context) -> Value {
        // A file that cannot be loaded is reported if the handle is ever called.
        let target = self.resolve(name, &context).ok().flatten();
        let is_nested =
            matches!(&target, Some(Target { callee: Callee::Function(function), .. }) if function.parent.is_some());
        let scope = if is_nested { self.scope() } else { None };
        Handle { kind: HandleKind::Named { name: name.clone(), target, context }, scope }.into()
    }

    /// The variables that a nested function would share if it were called from here.
    pub(super) fn scope(&self) -> Option<Rc<Scope>> {
        self.frames[self.top().owner].scope.clone()
    }

    pub(super) fn call_handle(&mut self, handle: &Value, arguments: Values, nargout: usize) -> Result<Values> {
        let Handle { kind, scope } = Handle::of(handle).expect("the interpreter makes every function handle");
        match kind {
            HandleKind::Anonymous { template, captured } => {
                let base = self.push_frame(&template.code, None, arguments.len(), nargout)?;
                if scope.is_some() {
                    self.frames.last_mut().expect("a frame was pushed").scope = scope.clone();
                }
                for (reg, value) in captured {
                    self.stack[base + *reg as usize] = Some(value.clone());
                }
                let outcome = self.bind_inputs(&template.code, base, arguments).and_then(|()| self.execute());
                let results = self.take_list(base, template.results);
                self.pop_frame();
                outcome?;
                if results.len() < nargout {
                    return Err(too_many_outputs(&template.text));
                }
                Ok(results)
            }
            HandleKind::Named { target: Some(Target { callee: Callee::Function(function), .. }), .. }
                if scope.is_some() =>
            {
                self.run_function(function, arguments, nargout, scope.clone(), None)
            }
            HandleKind::Named { name, target: None, context } => {
                let target = self.resolve(name, context)?;
                self.dispatch(name, target.as_ref(), arguments, nargout)
            }
            HandleKind::Named { name, target, .. } => self.dispatch(name, target.as_ref(), arguments, nargout),
        }
    }

    /// Calls the method of the first object among the arguments that has one of this name, or else the target.
    #[inline]
    pub(crate) fn dispatch(
        &mut self,
        name: &str,
        target: Option<&Target>,
        arguments: Values,
        nargout: usize,
    ) -> Result<Values> {
        if !target.is_some_and(|target| target.is_local)
            && let Some(Value::Object(receiver)) = arguments.iter().find(|argument| self.has_method(argument, name))
        {
            return self.call_method(&receiver.class.clone(), name, arguments, nargout);
        }
        let result = match target.map(|target| &target.callee) {
            Some(Callee::Builtin(builtin)) => builtin.call(self, arguments, nargout),
            Some(Callee::Function(function)) => {
                let scope = if function.parent.is_some() { self.scope() } else { None };
                self.run_function(function, arguments, nargout, scope, None)
            }
            Some(Callee::Script(code)) => self.run_script(code, &arguments, nargout),
            Some(Callee::Constructor(class)) if nargout > 1 => Err(too_many_outputs(&class.name)),
            Some(Callee::Constructor(class)) => {
                self.construct(class, arguments).map(|object| smallvec::smallvec![object])
            }
            None => Err(self.undefined(name, &arguments)),
        };
        result.map_err(|error| self.attributed(error, name))
    }

    /// An error from inside a builtin or the stdlib is put under the name that the user called.
    #[cold]
    pub(crate) fn attributed(&self, mut error: Error, name: &str) -> Error {
        if !error.is_attributed && error.kind == value::ErrorKind::Ordinary && !self.context().in_stdlib() {
            error.message = format!("{name}: {}", error.message);
            error.is_attributed = true;
        }
        error
    }

    fn run_script(&mut self, code: &Rc<Code>, arguments: &[Value], nargout: usize) -> Result<Values> {
        if !arguments.is_empty() || nargout > 0 {
            let error = error!("MATLAB:scriptNotAFunction", "This is a script, so it has neither inputs nor outputs.");
            let hides_function = matches!(self.resolve_own(&code.name), Ok(Some(_)));
            let advice = format!("the file {0}.m hides the function {0}; rename it", code.name);
            return Err(if hides_function { error.with_hint(advice) } else { error });
        }
        self.run_in(code, Workspace::Current).map(|()| Values::new())
    }

    /// `object` is what a constructor's output starts as.
    pub(crate) fn run_function(
        &mut self,
        function: &Rc<UserFunction>,
        arguments: Values,
        nargout: usize,
        scope: Option<Rc<Scope>>,
        object: Option<Value>,
    ) -> Result<Values> {
        let code = function.code()?;
        if nargout > code.signature.outputs.len() && code.signature.varargout.is_none() {
            return Err(too_many_outputs(&function.name));
        }
        let base = self.push_frame(code, None, arguments.len(), nargout)?;
        if let Some(&output) = code.signature.outputs.first() {
            self.stack[base + output as usize] = object;
        }
        let results = (|| {
            self.bind_inputs(code, base, arguments)?;
            if function.shares_variables() {
                self.enter_scope(function, scope)?;
            }
            self.execute()?;
            self.collect_outputs(code, base, nargout)
        })();
        self.pop_frame();
        results
    }

    #[inline]
    fn bind_inputs(&mut self, code: &Code, base: usize, mut arguments: Values) -> Result<()> {
        let signature = &code.signature;
        if !signature.options.is_empty() {
            self.bind_options(code, base, &mut arguments)?;
        }
        if arguments.len() > signature.inputs.len() && signature.repeating.is_empty() {
            let (most, given) = (signature.inputs.len(), arguments.len());
            bail!("MATLAB:TooManyInputs", "Too many input arguments: it takes {most}, but the call has {given}.");
        }
        let mut arguments = arguments.into_iter();
        for (&input, argument) in signature.inputs.iter().zip(&mut arguments) {
            self.stack[base + input as usize] = Some(argument);
        }
        if !signature.repeating.is_empty() {
            self.bind_repeating(&signature.repeating, base, arguments.collect())?;
        }
        Ok(())
    }

    fn bind_repeating(&mut self, inputs: &[Reg], base: usize, arguments: Vec<Value>) -> Result<()> {
        if !arguments.len().is_multiple_of(inputs.len()) {
            bail!("MATLAB:minrhs", "The repeating arguments must come in groups of {}.", inputs.len());
        }
        let shape = if arguments.is_empty() { Shape::EMPTY } else { Shape::row(arguments.len() / inputs.len()) };
        for (offset, &input) in inputs.iter().enumerate() {
            let own = arguments.iter().skip(offset).step_by(inputs.len()).cloned().collect();
            self.stack[base + input as usize] = Some(Array::new(&shape, own).into());
        }
        Ok(())
    }

    /// Takes the name-value pairs off the end of the arguments.
    fn bind_options(&mut self, code: &Code, base: usize, arguments: &mut Values) -> Result<()> {
        let signature = &code.signature;
        let names: Vec<&str> = signature.options.iter().map(|(_, name)| &**name).collect();
        let starts_pairs = |&index: &usize| {
            let is_surplus = index >= signature.inputs.len() && signature.repeating.is_empty();
            let is_name =
                arguments[index].as_text().is_some_and(|word| is_surplus || match_word(&word, &names, "").is_ok());
            is_name && (is_surplus || (arguments.len() - index).is_multiple_of(2))
        };
        let first = (signature.required..arguments.len()).find(starts_pairs).unwrap_or(arguments.len());
        for &(options, _) in &signature.options {
            self.stack[base + options as usize] = Some(StructArray::without_fields().into());
        }
        let mut pairs = arguments.drain(first..);
        while let Some(name) = pairs.next() {
            let (options, name) =
                &signature.options[match_word(&name.as_text().unwrap_or_default(), &names, "An option")?];
            let value = pairs.next().ok_or_else(|| error!("MATLAB:minrhs", "The option '{name}' has no value."))?;
            if let Some(Value::Struct(options)) = &mut self.stack[base + *options as usize] {
                options.set(0, name, value);
            }
        }
        drop(pairs);
        self.frames.last_mut().expect("a frame was pushed").nargin = first;
        Ok(())
    }

    fn collect_outputs(&mut self, code: &Code, base: usize, nargout: usize) -> Result<Values> {
        let unassigned =
            |name: &str| error!("MATLAB:unassignedOutputs", "The output '{name}' was not assigned a value.");
        let mut results = Values::new();
        for &output in code.signature.outputs.iter().take(nargout.max(1)) {
            match &self.stack[base + output as usize] {
                Some(value) => results.push(value.clone()),
                None if nargout == 0 => return Ok(results),
                None => return Err(unassigned(code.name_of(output).map_or("", |name| name))),
            }
        }
        if let Some(varargout) = code.signature.varargout {
            match &self.stack[base + varargout as usize] {
                Some(Value::Cell(extra)) => results.extend(extra.iter().take(nargout.max(1) - results.len()).cloned()),
                Some(other) => {
                    bail!("MATLAB:VarargoutNotCell", "varargout must be a cell array, not a {}.", other.describe())
                }
                None => {}
            }
        }
        if results.len() < nargout {
            return Err(unassigned(&format!("varargout{{{}}}", results.len() + 1 - code.signature.outputs.len())));
        }
        Ok(results)
    }
}

fn too_many_outputs(name: &str) -> Error {
    let mut error = error!("MATLAB:TooManyOutputs", "Too many output arguments for {name}.");
    error.is_attributed = true;
    error
}
