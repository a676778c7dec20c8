//! What is known of the variables of the hot frame, and of the calls that are inlined into it.

use std::ops::Range;

use cranelift_codegen::ir::Block;
use interp::native::{Code, Reg};
use rustc_hash::FxHashMap;

use super::calls::Inlined;
use super::operands::Operand;
use crate::inputs::{LoopKind, Path};
use crate::types::{Guess, Type};

pub(super) struct Frame<'a> {
    pub code: &'a Code,
    /// The instructions that are compiled, and the one at hand.
    pub extent: Range<usize>,
    pub pc: Option<usize>,
    /// `None` for the hot frame itself.
    pub call: Option<Inlined>,
    pub state: State,
    /// What the slots hold, as far as that has been loaded or computed since the last join.
    pub known: FxHashMap<Reg, Operand>,
    /// Those of them that are not in their cells yet.
    pub unstored: Vec<Reg>,
    /// The state at each instruction that a jump leads to.
    pub joins: FxHashMap<usize, State>,
    pub blocks: FxHashMap<usize, Block>,
    /// The last join that was passed, and which joins lead to which.
    pub last_join: Option<usize>,
    pub edges: Vec<(usize, usize)>,
    /// Whether no jump backward has widened a state.
    pub is_settled: bool,
}

#[derive(Clone, PartialEq)]
pub(super) struct State {
    pub bindings: Vec<Binding>,
    pub loops: Vec<LoopKind>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Scalar(Type),
    Window(Guess),
}

impl Kind {
    pub fn join(self, other: Self) -> Option<Self> {
        match (self, other) {
            (Self::Scalar(own), Self::Scalar(others)) => own.join(others).map(Self::Scalar),
            _ => Some(Self::Window(self.guess()?.join(other.guess()?))),
        }
    }

    fn guess(self) -> Option<Guess> {
        match self {
            Self::Scalar(ty) => (!ty.may_be_complex).then(|| Guess::scalar(ty.class)),
            Self::Window(guess) => Some(guess),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Binding {
    /// Whatever the slot held when the code was entered.
    Initial,
    Assigned(Kind),
    /// A window may also be a scalar still, as a sum of windows that began at 0 is.
    InitialOr(Kind),
    /// Dead, or of types that have nothing in common.
    Unusable,
}

impl Binding {
    fn join(self, other: Self) -> Self {
        use Binding::*;
        match (self, other) {
            (Unusable, _) | (_, Unusable) => Unusable,
            (Initial, Initial) => Initial,
            (Initial, Assigned(kind) | InitialOr(kind)) | (Assigned(kind) | InitialOr(kind), Initial) => {
                InitialOr(kind)
            }
            (Assigned(own), Assigned(others)) if std::mem::discriminant(&own) == std::mem::discriminant(&others) => {
                own.join(others).map_or(Unusable, Assigned)
            }
            (Assigned(own) | InitialOr(own), Assigned(others) | InitialOr(others)) => {
                own.join(others).map_or(Unusable, InitialOr)
            }
        }
    }
}

impl State {
    pub fn new(code: &Code, loops: Vec<LoopKind>) -> Self {
        Self { bindings: vec![Binding::Initial; code.slots.len()], loops }
    }

    pub fn join(&self, other: &Self) -> Self {
        Self {
            bindings: self.bindings.iter().zip(&other.bindings).map(|(own, &others)| own.join(others)).collect(),
            loops: self.loops.iter().zip(&other.loops).map(|(&own, &others)| own.max(others)).collect(),
        }
    }
}

impl<'a> Frame<'a> {
    pub fn outermost(code: &'a Code, extent: Range<usize>, state: State, joins: FxHashMap<usize, State>) -> Self {
        let (known, blocks, unstored, edges) = Default::default();
        Self {
            code,
            extent,
            pc: None,
            call: None,
            state,
            known,
            unstored,
            joins,
            blocks,
            last_join: None,
            edges,
            is_settled: true,
        }
    }

    pub fn inlined(code: &'a Code, call: Inlined) -> Self {
        let frame =
            Self::outermost(code, 0..code.instructions.len(), State::new(code, Vec::new()), FxHashMap::default());
        Self { call: Some(call), ..frame }
    }

    pub fn is_inlined(&self) -> bool {
        self.call.is_some()
    }

    /// Where a slot's value is found from outside, if the code cannot have assigned it.
    pub fn untouched(&self, reg: Reg) -> Option<Path> {
        (self.state.bindings[reg as usize] == Binding::Initial).then(|| self.origin(reg)).flatten()
    }

    /// Whether it is a name of an inlined function that is certainly no variable.
    pub fn is_never_set(&self, reg: Reg) -> bool {
        self.state.bindings[reg as usize] == Binding::Initial && self.origin(reg).is_none()
    }

    pub fn origin(&self, reg: Reg) -> Option<Path> {
        self.call.as_ref().map_or(Some(Path::to(reg)), |call| call.origins.get(&reg).cloned())
    }

    pub fn cell(&self, reg: Reg) -> usize {
        self.call.as_ref().map_or(0, |call| call.first_cell) + reg as usize
    }

    pub fn forget(&mut self, reg: Reg) {
        self.state.bindings[reg as usize] = Binding::Unusable;
        self.known.remove(&reg);
        self.unstored.retain(|&own| own != reg);
    }
}
