//! Reading and assigning slots. Between blocks of code, each value waits in its slot's cell or window.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{F64, I8};
use cranelift_codegen::ir::{InstBuilder, MemFlagsData};
use interp::native::Reg;

use super::Translator;
use super::frame::{Binding, Frame, Kind};
use super::operands::{Filled, Operand, Small};
use super::scalar::Scalar;
use crate::inputs::{Input, Need, Path};
use crate::machine::Cell;
use crate::runtime::CAPACITY;
use crate::types::{COMPLEX_TAG, Guess, Type, WINDOW_TAG};

impl Translator<'_, '_> {
    /// A real scalar at its last use.
    pub(super) fn take_real(&mut self, frame: &mut Frame, reg: Reg) -> Option<Scalar> {
        let operand = self.take(frame, reg)?;
        self.scalar(operand).filter(Scalar::is_real)
    }

    /// An operand at its last use.
    pub(super) fn take(&mut self, frame: &mut Frame, reg: Reg) -> Option<Operand> {
        let operand = self.read(frame, reg)?;
        if frame.code.is_temporary(reg) {
            frame.forget(reg);
        }
        Some(operand)
    }

    pub(super) fn read(&mut self, frame: &mut Frame, reg: Reg) -> Option<Operand> {
        if let Some(operand) = frame.known.get(&reg) {
            return Some(operand.clone());
        }
        let operand = match frame.state.bindings[reg as usize] {
            _ if let Some(&(_, x)) = frame.code.numbers.iter().find(|number| number.0 == reg) => self.number(x).into(),
            Binding::Initial if self.is_function(frame, reg) => return self.call_named(frame, reg, Vec::new()),
            // An array would stay behind in a temporary, and be shared.
            Binding::Initial if frame.code.is_temporary(reg) => self.outside_scalar(frame.origin(reg)?)?.into(),
            Binding::Initial => self.outside(frame.origin(reg)?)?,
            Binding::Assigned(kind) => self.load(frame.cell(reg), kind),
            Binding::InitialOr(_) if frame.is_inlined() || self.is_function(frame, reg) => return None,
            Binding::InitialOr(Kind::Scalar(ty)) => {
                let (initial, cell) = self.scalar_input(Path::to(reg))?;
                self.load_scalar(cell, ty.join(initial)?).into()
            }
            Binding::InitialOr(Kind::Window(_)) if frame.code.is_temporary(reg) => return None,
            Binding::InitialOr(Kind::Window(guess)) => self.bring_home(frame, reg, guess)?,
            Binding::Unusable => return None,
        };
        frame.known.insert(reg, operand.clone());
        Some(operand)
    }

    fn bring_home(&mut self, frame: &mut Frame, variable: Reg, assigned: Guess) -> Option<Operand> {
        let (path, cell) = (Path::to(variable), variable as usize);
        let seen = Guess::of_small(path.find(self.spot.slots())?)?;
        let guess = assigned.join(seen);
        self.require(&path, Need::Small(Guess { class: seen.class, ..guess }));
        let (home, tag) = (self.home(cell), self.cell_field(cell, I8, offset_of!(Cell, tag)));
        let is_home = self.builder.ins().icmp_imm_u(IntCC::Equal, tag, i64::from(WINDOW_TAG));
        self.or_else(
            |this| this.guard(is_home),
            |this| this.attempt(move |workspace| workspace.bring_home(variable, home)),
        );
        self.outputs.insert(cell);
        frame.state.bindings[cell] = Binding::Assigned(Kind::Window(guess));
        Some(self.load(cell, Kind::Window(guess)))
    }

    /// Whether a name is no variable when the code is entered, which is then assumed.
    pub(super) fn is_function(&mut self, frame: &Frame, reg: Reg) -> bool {
        let Some(path) = frame.origin(reg) else { return true };
        let is_unset = path.find(self.spot.slots()).is_none();
        if is_unset {
            self.require(&path, Need::Unset);
        }
        is_unset
    }

    pub(super) fn outside(&mut self, path: Path) -> Option<Operand> {
        path.find(self.spot.slots())?;
        Some(self.outside_scalar(path.clone()).map_or(Operand::Outside(path), Operand::Scalar))
    }

    fn outside_scalar(&mut self, path: Path) -> Option<Scalar> {
        let (ty, cell) = self.scalar_input(path)?;
        Some(self.load_scalar(cell, ty))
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

    /// Adds a need, unless one of its sort is there.
    pub(super) fn require(&mut self, path: &Path, need: Need) {
        if self.need(path, |old| std::mem::discriminant(old) == std::mem::discriminant(&need)).is_none() {
            self.inputs.push(Input { path: path.clone(), need });
        }
    }

    pub(super) fn new_cells(&mut self, count: usize) -> usize {
        self.cell_count += count;
        self.cell_count - count
    }

    /// The window in which the slot with this cell keeps an array.
    pub(super) fn home(&mut self, cell: usize) -> usize {
        self.homes.get(&cell).copied().unwrap_or_else(|| {
            let home = self.new_window();
            self.homes.insert(cell, home);
            home
        })
    }

    /// A variable of the hot frame is stored at once, so that leaving needs no code. So is any variable's array, so that
    /// no two variables share a window.
    pub(super) fn assign(&mut self, frame: &mut Frame, reg: Reg, operand: Operand) -> Option<()> {
        let is_variable = !frame.code.is_temporary(reg);
        let (kind, operand) = match operand {
            Operand::Scalar(scalar) => (Kind::Scalar(scalar.ty), operand),
            Operand::Outside(_) if !is_variable => (Kind::Window(Guess::BLANK), operand),
            // What has been too large for a window will be so again.
            _ if is_variable && !frame.is_inlined() && self.holds_large_array(reg) => return None,
            _ => self.small(operand).map(|small| (Kind::Window(small.guess), small.into()))?,
        };
        frame.forget(reg);
        frame.state.bindings[reg as usize] = Binding::Assigned(kind);
        frame.known.insert(reg, operand);
        frame.unstored.push(reg);
        self.translated += 1;
        if is_variable && (!frame.is_inlined() || matches!(kind, Kind::Window(_))) {
            self.commit(frame);
        }
        Some(())
    }

    fn holds_large_array(&mut self, variable: Reg) -> bool {
        self.spot.slots()[variable as usize].as_ref().is_some_and(|value| value.numel() > CAPACITY)
    }

    /// Puts everything in its cell, and lets the virtual machine take over after the instruction at hand.
    pub(super) fn commit(&mut self, frame: &mut Frame) {
        // Copying can fail, so it all comes before the first store.
        let mut ready = Vec::new();
        for reg in std::mem::take(&mut frame.unstored) {
            match self.computed(frame.known[&reg].clone()) {
                Some(operand) => ready.push((reg, operand)),
                None => self.give_up(),
            }
        }
        for (reg, operand) in ready {
            if let Some(kind @ Kind::Window(_)) = self.store(frame.cell(reg), operand) {
                frame.state.bindings[reg as usize] = Binding::Assigned(kind);
                frame.known.remove(&reg);
            }
            self.outputs.extend((!frame.is_inlined()).then_some(reg as usize));
        }
        if let Some(pc) = frame.pc.filter(|_| !frame.is_inlined()) {
            self.set_checkpoint(pc + 1);
            self.work += std::mem::take(&mut self.translated);
        }
    }

    pub(super) fn load(&mut self, cell: usize, kind: Kind) -> Operand {
        match kind {
            Kind::Scalar(ty) => self.load_scalar(cell, ty).into(),
            Kind::Window(guess) => Small { window: self.home(cell), guess, filled: Filled::EachTime }.into(),
        }
    }

    pub(super) fn store(&mut self, cell: usize, operand: Operand) -> Option<Kind> {
        if let Operand::Scalar(scalar) = operand {
            self.store_scalar(cell, scalar);
            return Some(Kind::Scalar(scalar.ty));
        }
        let (Small { window, guess, .. }, home) = (self.small(operand)?, self.home(cell));
        self.perform(Box::new(move |workspace| workspace.assign(window, cell, home)));
        Some(Kind::Window(guess))
    }

    fn cell_field(
        &mut self,
        cell: usize,
        ty: cranelift_codegen::ir::Type,
        field: usize,
    ) -> cranelift_codegen::ir::Value {
        self.builder.ins().load(ty, MemFlagsData::trusted(), self.cells, at(cell, field))
    }

    pub(super) fn load_scalar(&mut self, cell: usize, ty: Type) -> Scalar {
        let value = self.cell_field(cell, F64, offset_of!(Cell, number));
        let tag = (ty.may_be_double || ty.may_be_complex).then(|| self.cell_field(cell, I8, offset_of!(Cell, tag)));
        let Some(tag) = tag.filter(|_| ty.may_be_complex) else { return Scalar { tag, ..Scalar::new(value, ty) } };
        let (stored, zero) = (self.cell_field(cell, F64, offset_of!(Cell, imaginary)), self.float(0.0));
        let is_complex = self.builder.ins().icmp_imm_u(IntCC::Equal, tag, i64::from(COMPLEX_TAG));
        let imaginary = self.builder.ins().select(is_complex, stored, zero);
        self.complex(value, imaginary)
    }

    pub(super) fn store_scalar(&mut self, cell: usize, scalar: Scalar) {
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
