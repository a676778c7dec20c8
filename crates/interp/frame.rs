//! The call stack.

use std::rc::Rc;

use value::{Error, Location, Name, Result, Source, error};

use crate::Interpreter;
use crate::bytecode::{Argument, Code, Instruction, Step};
use crate::function::Context;
use crate::workspace::{Directory, Scope, Shared};

/// The stack that an interpreter's thread needs. Only the part that is used takes memory.
pub const STACK_BYTES: usize = 512 << 20;
/// The part that nested calls may take. The rest is for the deepest expression that the last of them may parse.
const CALL_STACK_BYTES: usize = STACK_BYTES / 4;
/// As in MATLAB.
pub(crate) const DEFAULT_RECURSION_LIMIT: usize = 500;

/// Roughly where the thread's stack now ends.
#[inline]
pub(crate) fn stack_position() -> usize {
    let marker = 0_u8;
    (&raw const marker).addr()
}

/// One running function, script or piece of evaluated text.
pub(crate) struct Frame {
    pub code: Rc<Code>,
    /// Where its slots begin on the interpreter's stack.
    pub base: usize,
    /// The instruction being run; only right while that is one which can call or fail.
    pub pc: usize,
    /// The frame whose workspace this one uses: its own, unless it runs a script or evaluated text.
    pub owner: usize,
    pub nargin: usize,
    pub nargout: usize,
    /// The variables of this workspace that are known by name.
    pub directory: Option<Box<Directory>>,
    /// Variables that a later frame has taken, and the slots to which they return when it ends.
    pub owed: Vec<(Shared, usize)>,
    pub scope: Option<Rc<Scope>>,
    /// The name under which this frame is having a class's `display` show a value.
    pub shown_name: Option<Name>,
}

impl Interpreter {
    #[cold]
    fn too_deep(&self, code: &Code) -> Error {
        let (calls, name) = (self.frames.len() - 1, &code.name);
        if calls < self.recursion_limit {
            return error!("MATLAB:recursionLimit", "The stack is full after {calls} nested calls, in '{name}'.");
        }
        error!("MATLAB:recursionLimit", "The limit of {} nested calls was reached in '{name}'.", self.recursion_limit)
            .with_hint("if the recursion is meant to go deeper, use set(0, 'RecursionLimit', n)")
    }

    /// Starts a frame, with a workspace of its own unless `owner` names another.
    #[inline]
    pub(crate) fn push_frame(
        &mut self,
        code: &Rc<Code>,
        owner: Option<usize>,
        nargin: usize,
        nargout: usize,
    ) -> Result<usize> {
        if self.frames.len() > self.recursion_limit || stack_position().abs_diff(self.stack_origin) > CALL_STACK_BYTES {
            return Err(self.too_deep(code));
        }
        let base = self.stack.len();
        self.stack.resize_with(base + code.slots.len(), || None);
        for &(reg, x) in &code.numbers {
            self.stack[base + reg as usize] = Some(x.into());
        }
        let owner = owner.unwrap_or(self.frames.len());
        let code = code.clone();
        self.frames.push(Frame {
            code,
            base,
            pc: 0,
            owner,
            nargin,
            nargout,
            directory: None,
            owed: Vec::new(),
            shown_name: None,
            scope: None,
        });
        Ok(base)
    }

    #[inline]
    pub(crate) fn pop_frame(&mut self) {
        let index = self.frames.len() - 1;
        if self.frames[self.frames[index].owner].directory.is_some() {
            self.release_variables(index);
        }
        self.stack.truncate(self.frames[index].base);
        self.frames.truncate(index);
        if !self.top().owed.is_empty() {
            self.repay();
        }
    }

    #[inline]
    pub(crate) fn top(&self) -> &Frame {
        &self.frames[self.frames.len() - 1]
    }

    pub(crate) fn context(&self) -> &Context {
        &self.top().code.context
    }

    /// The context of the innermost code that is not the stdlib's, where callbacks given as text are looked up.
    pub(crate) fn user_context(&self) -> &Context {
        let frame = self.frames.iter().rfind(|frame| !frame.code.context.in_stdlib());
        &frame.unwrap_or(&self.frames[0]).code.context
    }

    /// The calls in progress, innermost first.
    pub fn trace(&self) -> Vec<Location> {
        let locate = |frame: &Frame| Location {
            function: frame.code.name.clone(),
            source: frame.code.source.clone(),
            span: frame.code.spans[frame.pc].range(),
        };
        self.frames[1..].iter().rev().map(locate).collect()
    }

    /// The file that is running, if any.
    pub fn running_source(&self) -> &Source {
        &self.context().unit.source
    }

    /// The name of the running function's class, if it is a method.
    pub fn running_class(&self) -> Option<&Name> {
        self.context().unit.class.as_ref()
    }

    /// How many inputs and outputs the running function's call has; `None` outside any function.
    pub fn call_counts(&self) -> Option<[usize; 2]> {
        let owner = self.top().owner;
        (owner > 0).then(|| [self.frames[owner].nargin, self.frames[owner].nargout])
    }

    /// The caller's variable that was passed as an input of the running function.
    pub fn input_name(&self, index: usize) -> Option<Name> {
        self.argument_name(self.top().owner.checked_sub(1)?, index)
    }

    /// The variable that was passed as an argument of the running builtin.
    pub fn builtin_argument_name(&self, index: usize) -> Option<Name> {
        self.argument_name(self.frames.len() - 1, index)
    }

    fn argument_name(&self, caller: usize, index: usize) -> Option<Name> {
        let Frame { code, base, pc, shown_name, .. } = &self.frames[caller];
        if shown_name.is_some() {
            return shown_name.clone();
        }
        let Instruction::Access(access) = &code.instructions[*pc] else { return None };
        // A function's arguments come first, as in `f(x).field`; a handle's or a method's come last.
        let is_variable = self.stack[base + access.place.base as usize].is_some();
        let mut lists = access.place.steps.iter().filter(|step| matches!(step, Step::Paren(_)));
        let Some(Step::Paren(arguments)) = (if is_variable { lists.next_back() } else { lists.next() }) else {
            return None;
        };
        let mut positional = arguments.iter().take_while(|argument| !matches!(argument, Argument::List(_)));
        let Argument::One { origin, .. } = positional.nth(index)? else { return None };
        code.name_of((*origin)?).cloned()
    }
}
