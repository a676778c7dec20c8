//! Scalars and arrays as operands, and the calls of the jobs that work on arrays.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{F64, I8, I64};
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData, Value};

use super::Translator;
use super::scalar::Scalar;
use crate::inputs::{Need, Path};
use crate::machine;
use crate::runtime::variables::{Large, Variables};
use crate::runtime::{Job, Window, Workspace};
use crate::types::{Guess, Type};

/// A job saves the virtual machine about as much as so many scalar instructions do.
const JOB_WORK: usize = 8;

#[derive(Clone)]
pub(super) enum Operand {
    Scalar(Scalar),
    Small(Small),
    /// Anything else that a variable held when the code was entered.
    Outside(Path),
}

/// An array in a window.
#[derive(Clone, Copy)]
pub(super) struct Small {
    pub window: usize,
    pub guess: Guess,
    pub filled: Filled,
}

/// When a window gets its elements.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Filled {
    Already,
    /// At its first use after the code is entered.
    Once,
    EachTime,
}

impl From<Scalar> for Operand {
    fn from(scalar: Scalar) -> Self {
        Self::Scalar(scalar)
    }
}

impl From<Small> for Operand {
    fn from(small: Small) -> Self {
        Self::Small(small)
    }
}

impl Operand {
    pub fn as_scalar(&self) -> Option<Scalar> {
        if let Self::Scalar(scalar) = *self { Some(scalar) } else { None }
    }
}

impl Translator<'_, '_> {
    pub(super) fn new_window(&mut self) -> usize {
        self.windows.push(Window::default());
        self.windows.len() - 1
    }

    pub(super) fn constant(&mut self, value: &value::Value) -> Option<Operand> {
        if let Some(scalar) = self.literal(value) {
            return Some(scalar.into());
        }
        let (guess, window) = (Guess::of_small(value)?, self.new_window());
        Large::new(value)?.copy_to(&mut self.windows[window])?;
        Some(Small { window, guess, filled: Filled::Already }.into())
    }

    /// The elements of an array that is written out in the source.
    pub(super) fn written_out(&self, operand: &Operand) -> Option<&Window> {
        let Operand::Small(Small { window, filled: Filled::Already, .. }) = *operand else { return None };
        Some(&self.windows[window])
    }

    /// Calls a job, and gives whether it has done its work.
    pub(super) fn perform(&mut self, job: Job) -> Value {
        let index = self.builder.ins().iconst(I64, self.jobs.len() as i64);
        self.jobs.push(job);
        self.translated += JOB_WORK;
        self.call_out(machine::perform as *const (), &[self.workspace, index], &[I8])[0]
    }

    /// Leaves the statement to the virtual machine if the job declines.
    pub(super) fn attempt(&mut self, job: impl Fn(&mut Workspace) -> Option<()> + 'static) {
        let is_done = self.perform(Box::new(job));
        self.guard(is_done);
    }

    /// Has a job fill a new window.
    pub(super) fn fill(
        &mut self,
        guess: Guess,
        job: impl Fn(&[Window], Variables, &mut Window) -> Option<()> + 'static,
    ) -> Small {
        let window = self.new_window();
        self.attempt(move |workspace| {
            let (operands, variables, result) = workspace.split(window);
            job(operands, variables, result)
        });
        Small { window, guess, filled: Filled::EachTime }
    }

    /// As [`Self::fill`], for a job whose result is the same in each iteration, such as a copy of a filter's weights.
    fn fill_once(
        &mut self,
        guess: Guess,
        job: impl Fn(&[Window], Variables, &mut Window) -> Option<()> + 'static,
    ) -> Small {
        let small @ Small { window, .. } = Small { window: self.new_window(), guess, filled: Filled::Once };
        self.invariant.push(window);
        let is_kept = self.window_field(small, I8, offset_of!(Window, is_kept));
        let fill = move |workspace: &mut Workspace| {
            let keeps = workspace.memory.keeps_invariants;
            let (operands, variables, result) = workspace.split(window);
            job(operands, variables, result).map(|()| result.is_kept = keeps)
        };
        self.or_else(|this| this.guard(is_kept), |this| this.attempt(fill));
        self.translated += JOB_WORK;
        small
    }

    /// Has a job work out a result whose class and form follow from those of its operands, as a trial shows.
    pub(super) fn apply<const N: usize>(
        &mut self,
        operands: [Operand; N],
        job: impl Fn([&Window; N], &mut Window) -> Option<()> + 'static,
    ) -> Option<Operand> {
        let operands: [_; N] = self.smalls(operands)?.try_into().ok()?;
        let (windows, mut trial) = (operands.map(|operand| operand.window), Window::default());
        job(operands.map(|operand| operand.guess.sample()).each_ref(), &mut trial)?;
        let guess = Guess::of(trial.class, trial.dims);
        let job = move |operands: &[Window], _: Variables, result: &mut Window| {
            job(std::array::from_fn(|index| &operands[windows[index]]), result)
        };
        let varies = operands.iter().any(|operand| operand.filled == Filled::EachTime);
        let result = if varies { self.fill(guess, job) } else { self.fill_once(guess, job) };
        Some(self.unwrapped(result))
    }

    /// A scalar, where one is expected.
    pub(super) fn unwrapped(&mut self, small: Small) -> Operand {
        if small.guess.is_long == [false; 3] { self.only_element(small).into() } else { small.into() }
    }

    /// A new window is 1 by 1 already.
    pub(super) fn in_window(&mut self, real: Scalar) -> Small {
        let small = Small { window: self.new_window(), guess: Guess::scalar(real.ty.class), filled: Filled::EachTime };
        let tag = self.tag(real);
        let class = self.builder.ins().iadd_imm_s(tag, -1);
        for (field, value) in [(offset_of!(Window, class), class), (offset_of!(Window, buffer), real.value)] {
            self.builder.ins().store(MemFlagsData::trusted(), value, self.first_window, small.offset_of(field));
        }
        small
    }

    pub(super) fn smalls(&mut self, operands: impl IntoIterator<Item = Operand>) -> Option<Vec<Small>> {
        operands.into_iter().map(|operand| self.small(operand)).collect()
    }

    /// Puts an operand where a job can read it.
    pub(super) fn small(&mut self, operand: Operand) -> Option<Small> {
        match operand {
            Operand::Small(small) => Some(small),
            Operand::Scalar(scalar) => scalar.is_real().then(|| self.in_window(scalar)),
            Operand::Outside(path) => {
                let guess = Guess::of_small(path.find(self.spot.slots())?)?;
                self.require(&path, Need::Small(guess));
                self.invariant_sources.insert(path.variable as usize);
                Some(self.fill_once(guess, move |_, variables, result| variables.get(&path)?.copy_to(result)))
            }
        }
    }

    /// A scalar or a window.
    pub(super) fn computed(&mut self, operand: Operand) -> Option<Operand> {
        if let Operand::Outside(_) = operand { self.small(operand).map(Operand::from) } else { Some(operand) }
    }

    /// For a use that only a scalar can have.
    pub(super) fn scalar(&mut self, operand: Operand) -> Option<Scalar> {
        match operand {
            Operand::Scalar(scalar) => Some(scalar),
            Operand::Small(small) if small.filled != Filled::Already => Some(self.only_element(small)),
            _ => None,
        }
    }

    pub(super) fn only_element(&mut self, small: Small) -> Scalar {
        let len = self.window_field(small, I64, offset_of!(Window, len));
        let is_one = self.builder.ins().icmp_imm_u(IntCC::Equal, len, 1);
        self.guard(is_one);
        self.guard_class(small);
        Scalar::new(self.window_field(small, F64, offset_of!(Window, buffer)), Type::of(small.guess.class))
    }

    pub(super) fn guard_class(&mut self, small: Small) {
        let class = self.window_field(small, I8, offset_of!(Window, class));
        let is_as_guessed = self.builder.ins().icmp_imm_u(IntCC::Equal, class, small.guess.class as i64);
        self.guard(is_as_guessed);
    }

    pub(super) fn window_field(&mut self, small: Small, ty: ir::Type, field: usize) -> Value {
        self.builder.ins().load(ty, MemFlagsData::trusted(), self.first_window, small.offset_of(field))
    }
}

impl Small {
    /// From the first window.
    pub fn offset_of(self, field: usize) -> i32 {
        (self.window * size_of::<Window>() + field) as i32
    }
}
