//! The variables of the hot frame, and of the calls that are inlined into it.

use std::mem::offset_of;
use std::ops::Range;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{F64, I8};
use cranelift_codegen::ir::{Block, InstBuilder, MemFlagsData};
use interp::native::{Code, Reg};
use rustc_hash::FxHashMap;

use super::Translator;
use super::calls::Inlined;
use super::scalar::Scalar;
use crate::inputs::{Input, LoopKind, Need, Path};
use crate::machine::Cell;
use crate::types::{COMPLEX_TAG, Type};

pub(super) struct Frame<'a> {
    pub code: &'a Code,
    /// The instructions that are compiled, and the one at hand.
    pub extent: Range<usize>,
    pub pc: Option<usize>,
    /// `None` for the hot frame itself.
    pub call: Option<Inlined>,
    pub state: State,
    /// What the slots hold, as far as that has been loaded or computed since the last join.
    pub known: FxHashMap<Reg, Scalar>,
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
    bindings: Vec<Binding>,
    pub loops: Vec<LoopKind>,
}

#[derive(Clone, Copy, PartialEq)]
enum Binding {
    /// Whatever the slot held when the code was entered.
    Initial,
    Assigned(Type),
    InitialOr(Type),
    /// Dead, or of types that have nothing in common.
    Unusable,
}

impl Binding {
    fn join(self, other: Self) -> Self {
        use Binding::*;
        match (self, other) {
            (Unusable, _) | (_, Unusable) => Unusable,
            (Initial, Initial) => Initial,
            (Initial, Assigned(ty) | InitialOr(ty)) | (Assigned(ty) | InitialOr(ty), Initial) => InitialOr(ty),
            (Assigned(own), Assigned(others)) => own.join(others).map_or(Unusable, Assigned),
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

    fn origin(&self, reg: Reg) -> Option<Path> {
        self.call.as_ref().map_or(Some(Path::to(reg)), |call| call.origins.get(&reg).cloned())
    }

    fn cell(&self, reg: Reg) -> usize {
        self.call.as_ref().map_or(0, |call| call.first_cell) + reg as usize
    }

    pub fn forget(&mut self, reg: Reg) {
        self.state.bindings[reg as usize] = Binding::Unusable;
        self.known.remove(&reg);
        self.unstored.retain(|&own| own != reg);
    }
}

impl Translator<'_, '_> {
    /// A real operand at its last use.
    pub(super) fn take(&mut self, frame: &mut Frame, reg: Reg) -> Option<Scalar> {
        self.take_any(frame, reg).filter(Scalar::is_real)
    }

    pub(super) fn take_any(&mut self, frame: &mut Frame, reg: Reg) -> Option<Scalar> {
        let scalar = self.read(frame, reg)?;
        if frame.code.is_temporary(reg) {
            frame.forget(reg);
        }
        Some(scalar)
    }

    pub(super) fn read(&mut self, frame: &mut Frame, reg: Reg) -> Option<Scalar> {
        if let Some(&scalar) = frame.known.get(&reg) {
            return Some(scalar);
        }
        let scalar = match frame.state.bindings[reg as usize] {
            _ if let Some(&(_, x)) = frame.code.numbers.iter().find(|number| number.0 == reg) => self.number(x),
            Binding::Initial if self.is_function(frame, reg) => return self.call_named(frame, reg, &[]),
            Binding::Initial => self.outside_scalar(frame.origin(reg)?)?,
            Binding::Assigned(ty) => self.load(frame.cell(reg), ty),
            Binding::InitialOr(ty) if !frame.is_inlined() && !self.is_function(frame, reg) => {
                let (initial, cell) = self.scalar_input(Path::to(reg))?;
                self.load(cell, ty.join(initial)?)
            }
            Binding::InitialOr(_) | Binding::Unusable => return None,
        };
        frame.known.insert(reg, scalar);
        Some(scalar)
    }

    /// Whether a name is no variable when the code is entered, which is then assumed.
    pub(super) fn is_function(&mut self, frame: &Frame, reg: Reg) -> bool {
        let Some(path) = frame.origin(reg) else { return true };
        let is_unset = path.find(self.spot.slots()).is_none();
        if is_unset && self.need(&path, |need| matches!(need, Need::Unset)).is_none() {
            self.inputs.push(Input { path, need: Need::Unset });
        }
        is_unset
    }

    pub(super) fn outside_scalar(&mut self, path: Path) -> Option<Scalar> {
        let (ty, cell) = self.scalar_input(path)?;
        Some(self.load(cell, ty))
    }

    fn scalar_input(&mut self, path: Path) -> Option<(Type, usize)> {
        if let Some(Need::Scalar { ty, cell }) = self.need(&path, |need| matches!(need, Need::Scalar { .. })) {
            return Some((ty, cell));
        }
        let seen = Type::of_value(path.find(self.spot.slots())?)?;
        let ty = if self.fractional.contains(&path) {
            Type { is_whole: Type::of(seen.class).is_whole, ..seen }
        } else {
            seen
        };
        let cell = if path.steps.is_empty() { path.variable as usize } else { self.new_cells(1) };
        self.inputs.push(Input { path, need: Need::Scalar { ty, cell } });
        Some((ty, cell))
    }

    /// What is needed of a path already.
    pub(super) fn need(&self, path: &Path, is_wanted: impl Fn(&Need) -> bool) -> Option<Need> {
        self.inputs.iter().find(|input| input.path == *path && is_wanted(&input.need)).map(|input| input.need.clone())
    }

    pub(super) fn new_cells(&mut self, count: usize) -> usize {
        self.cell_count += count;
        self.cell_count - count
    }

    /// A variable of the hot frame is stored at once, so that leaving needs no code.
    pub(super) fn assign(&mut self, frame: &mut Frame, reg: Reg, scalar: Scalar) {
        frame.forget(reg);
        frame.state.bindings[reg as usize] = Binding::Assigned(scalar.ty);
        frame.known.insert(reg, scalar);
        frame.unstored.push(reg);
        self.translated += 1;
        if !frame.is_inlined() && !frame.code.is_temporary(reg) {
            self.commit(frame);
        }
    }

    /// Puts everything in its cell, and lets the virtual machine take over after the instruction at hand.
    pub(super) fn commit(&mut self, frame: &mut Frame) {
        for reg in std::mem::take(&mut frame.unstored) {
            self.store(frame.cell(reg), frame.known[&reg]);
            self.outputs.extend((!frame.is_inlined()).then_some(reg as usize));
        }
        if let Some(pc) = frame.pc.filter(|_| !frame.is_inlined()) {
            self.checkpoint = pc + 1;
            self.work += std::mem::take(&mut self.translated);
        }
    }

    pub(super) fn load(&mut self, cell: usize, ty: Type) -> Scalar {
        let field = |this: &mut Self, kind, offset| {
            this.builder.ins().load(kind, MemFlagsData::trusted(), this.cells, at(cell, offset))
        };
        let value = field(self, F64, offset_of!(Cell, number));
        let tag = (ty.may_be_double || ty.may_be_complex).then(|| field(self, I8, offset_of!(Cell, tag)));
        let Some(tag) = tag.filter(|_| ty.may_be_complex) else { return Scalar { tag, ..Scalar::new(value, ty) } };
        let (stored, zero) = (field(self, F64, offset_of!(Cell, imaginary)), self.float(0.0));
        let is_complex = self.builder.ins().icmp_imm_u(IntCC::Equal, tag, i64::from(COMPLEX_TAG));
        let imaginary = self.builder.ins().select(is_complex, stored, zero);
        self.complex(value, imaginary)
    }

    pub(super) fn store(&mut self, cell: usize, scalar: Scalar) {
        let tag =
            if scalar.is_real() { self.tag(scalar) } else { self.builder.ins().iconst(I8, i64::from(COMPLEX_TAG)) };
        let fields = [(offset_of!(Cell, number), scalar.value), (offset_of!(Cell, tag), tag)];
        for (offset, value) in
            fields.into_iter().chain(scalar.imaginary.map(|part| (offset_of!(Cell, imaginary), part)))
        {
            self.builder.ins().store(MemFlagsData::trusted(), value, self.cells, at(cell, offset));
        }
    }
}

fn at(cell: usize, field: usize) -> i32 {
    (cell * size_of::<Cell>() + field) as i32
}
