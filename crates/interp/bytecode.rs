//! Register bytecode: what the compiler makes and the virtual machine runs.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use syntax::ast::{BinaryOp, Span, UnaryOp};
use value::ops::Comparison;
use value::{Name, Source, Value};

use crate::function::{Context, Target};
use crate::vm::Intrinsic;

/// A slot of a frame: a variable, a constant or a temporary.
///
/// Every name in the code has one, since only the running program knows which names are variables:
/// reading a name's slot while it is empty calls the function of that name.
pub type Reg = u32;

/// The index of an instruction.
pub type Label = u32;

/// One function, script, anonymous function or piece of evaluated text.
pub struct Code {
    pub name: Name,
    pub source: Rc<Source>,
    pub context: Context,
    pub instructions: Vec<Instruction>,
    pub spans: Vec<Span>,
    /// The first instruction of each statement, in order, with the statement's place in the source.
    pub statements: Vec<(Label, Span)>,
    pub slots: Vec<Slot>,
    pub variables: FxHashMap<Name, Reg>,
    /// The slots that hold a number from the start.
    pub numbers: Vec<(Reg, f64)>,
    pub constants: Vec<Value>,
    pub loop_count: usize,
    /// One for each instruction, if there are any loops.
    pub spots: Vec<Spot>,
    /// Inner handlers come before those around them.
    pub handlers: Vec<Handler>,
    pub signature: Signature,
    /// The state of the path for which the slots' caches hold.
    pub epoch: Cell<u64>,
}

impl Code {
    pub fn name_of(&self, reg: Reg) -> Option<&Name> {
        match &self.slots[reg as usize].role {
            Role::Variable(name) => Some(name),
            _ => None,
        }
    }

    pub fn has_loops(&self) -> bool {
        !self.spots.is_empty()
    }

    /// Counts a visit to an instruction, and says whether it has had so many.
    #[inline]
    pub(crate) fn warms_to(&self, pc: usize, threshold: i64) -> bool {
        self.spots.get(pc).is_some_and(|spot| spot.heat.replace(spot.heat.get() + 1) >= threshold)
    }

    pub fn line_of(&self, span: Span) -> usize {
        self.source.text[..span.range().start].matches('\n').count() + 1
    }

    /// The line of the statement that begins with this instruction.
    pub fn line_starting_at(&self, pc: usize) -> Option<usize> {
        let index = self.statements.binary_search_by_key(&pc, |&(start, _)| start as usize).ok()?;
        Some(self.line_of(self.statements[index].1))
    }

    #[inline]
    pub fn is_temporary(&self, reg: Reg) -> bool {
        matches!(self.slots[reg as usize].role, Role::Temporary)
    }
}

/// What is kept for the compiler to machine code.
#[derive(Default)]
pub struct Spot {
    pub heat: Cell<i64>,
    pub compiled: RefCell<Option<Box<dyn Any>>>,
}

pub struct Slot {
    pub role: Role,
    /// The function of this name, once it has been looked up.
    pub target: RefCell<Option<Target>>,
    /// That function's shortcut for scalars.
    pub intrinsic: Cell<Option<Intrinsic>>,
}

pub enum Role {
    Variable(Name),
    Number,
    /// Emptied by the instruction that reads it, so that it keeps no array shared and no object alive.
    Temporary,
}

#[derive(Default)]
pub struct Signature {
    pub inputs: Vec<Reg>,
    /// `varargin`, or the inputs of an `arguments (Repeating)` block, which share the remaining arguments.
    pub repeating: Vec<Reg>,
    /// How many inputs come before any name-value pair can.
    pub required: usize,
    /// Each name-value argument, with the struct that receives it.
    pub options: Vec<(Reg, Name)>,
    pub outputs: Vec<Reg>,
    pub varargout: Option<Reg>,
}

pub struct Handler {
    pub covers: Range<Label>,
    pub action: Recovery,
}

pub enum Recovery {
    Catch {
        resume: Label,
        exception: Option<Reg>,
        /// What the abandoned statements may have left behind.
        temporaries: Vec<Reg>,
    },
    /// Puts this before the message, and lets the error go on.
    Explain(String),
}

pub enum Instruction {
    Move {
        to: Reg,
        from: Reg,
    },
    LoadConstant {
        to: Reg,
        constant: u32,
    },
    Clear(Reg),

    // The commonest operators have their own codes, to spare the machine a second dispatch.
    Add(Operation),
    Subtract(Operation),
    Multiply(Operation),
    Divide(Operation),
    Binary(Operation),
    Unary {
        op: UnaryOp,
        to: Reg,
        operand: Reg,
    },
    Range {
        to: Reg,
        bounds: Bounds,
    },
    Concatenate(Box<Literal>),
    NamedHandle {
        to: Reg,
        name: Name,
    },
    Closure {
        to: Reg,
        template: Rc<Anonymous>,
    },

    Jump(Label),
    /// The jump that closes a loop, at which an interrupt is noticed.
    Repeat(Label),
    JumpIf {
        value: Reg,
        is: bool,
        test: Test,
        target: Label,
    },
    JumpIfCompared {
        op: Comparison,
        left: Reg,
        right: Reg,
        is: bool,
        test: Test,
        target: Label,
    },
    /// Short-circuits `|` or `&` in a condition: jumps, leaving a logical, if the value is a scalar that decides it.
    JumpIfDecided {
        value: Reg,
        is: bool,
        target: Label,
    },
    JumpUnlessCase {
        subject: Reg,
        case: Reg,
        target: Label,
    },
    JumpIfGiven {
        variable: Reg,
        field: Option<Box<Name>>,
        target: Label,
    },

    /// Begins loop `state`. If there is nothing to walk, the variable becomes `[]`.
    ForRange {
        state: u16,
        variable: Reg,
        bounds: Bounds,
    },
    ForEach {
        state: u16,
        variable: Reg,
        values: Reg,
    },
    /// Sets the variable and jumps to the body, unless the loop is over.
    ForNext {
        state: u16,
        variable: Reg,
        body: Label,
    },
    ForEnd {
        state: u16,
    },

    // Shortcuts. Each stands before the general instruction for the same job, and skips it on success.
    TryElement {
        to: Reg,
        base: Reg,
        count: u8,
        subscripts: [Reg; 3],
    },
    TrySetElement {
        from: Reg,
        base: Reg,
        count: u8,
        subscripts: [Reg; 3],
    },
    TryEnd {
        to: Reg,
        base: Reg,
        position: u16,
        count: u16,
    },

    Access(Box<Access>),
    /// A value of `None` deletes.
    Assign {
        place: Box<Place>,
        from: Option<Reg>,
    },
    /// The candidates go from the innermost outwards; the first that is not a function call counts.
    End {
        to: Reg,
        candidates: Box<[EndCandidate]>,
    },
    /// Delivers a value that is no call, as if a call had returned it.
    Deliver {
        from: Reg,
        to: Box<Destination>,
    },
    Super(Box<SuperCall>),
    /// Converts an argument or property to its declared size and class.
    Conform {
        to: Reg,
        from: Reg,
        rule: Box<Conformity>,
    },
    Fail(Box<value::Error>),

    Show(Reg),
    Global(Reg),
    Persistent(Reg),
    Return,
}

#[derive(Clone, Copy)]
pub struct Operation {
    pub op: BinaryOp,
    pub to: Reg,
    pub left: Reg,
    pub right: Reg,
}

/// `start:step:end`
#[derive(Clone, Copy)]
pub struct Bounds {
    pub start: Reg,
    pub step: Reg,
    pub end: Reg,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Test {
    /// Of `if` or `while`: any array.
    Condition,
    /// Of `&&` or `||`: a scalar only.
    Operand,
}

/// `[...]` or `{...}`
pub struct Literal {
    pub to: Reg,
    pub rows: Vec<Vec<Argument>>,
    pub is_cell: bool,
}

pub struct Anonymous {
    pub code: Rc<Code>,
    /// The slot outside and the slot inside, for each name that may be a captured variable.
    pub captures: Vec<(Reg, Reg)>,
    pub text: String,
    pub results: List,
}

/// Room for a comma-separated list. One value, the common case, needs no cell array.
#[derive(Clone, Copy)]
pub struct List {
    pub single: Reg,
    pub several: Reg,
}

#[derive(Clone, Copy)]
pub enum Argument {
    /// `origin` is the variable that the caller wrote, for `inputname`.
    One {
        value: Reg,
        origin: Option<Reg>,
    },
    List(List),
    Range(Bounds),
    Colon,
}

#[derive(Clone)]
pub enum Step {
    Paren(Vec<Argument>),
    Brace(Vec<Argument>),
    Field(Name),
    DynamicField(Reg),
}

/// A name with its steps.
#[derive(Clone)]
pub struct Place {
    pub base: Reg,
    pub steps: Vec<Step>,
}

/// Indexes a variable or calls a function.
pub struct Access {
    pub place: Place,
    pub to: Destination,
}

pub enum Destination {
    /// Exactly one value.
    One(Reg),
    /// The first of one or more values, as in `x = c{:}`.
    First(Reg),
    List(List),
    /// As many values as the running anonymous function was asked for.
    Forward(List),
    /// A target of `None` is `~`.
    Targets(Vec<Option<Place>>),
    /// A statement by itself, which may set `ans`.
    Answer {
        ans: Reg,
        shown: bool,
    },
    Discard,
}

pub struct EndCandidate {
    /// What is being indexed.
    pub subject: Place,
    pub before: Vec<Argument>,
    pub after: usize,
}

/// `name@Class(arguments)`: a superclass's constructor if `name` is the object being built, else its method.
pub struct SuperCall {
    pub name: Name,
    pub object: Option<Reg>,
    pub class: Name,
    pub arguments: Vec<Argument>,
    pub to: Destination,
}

pub struct Conformity {
    pub size: Option<Vec<Option<usize>>>,
    pub class: Option<Name>,
    /// The value is a cell array of repeating arguments, each of which must conform.
    pub each: bool,
}
