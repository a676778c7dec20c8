//! `for` loops over ranges.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{F64, I8, I64};
use cranelift_codegen::ir::{InstBuilder, MemFlagsData, Value};
use interp::native::{Bounds, Iteration, Reg};
use value::{Class, Range};

use super::Translator;
use super::frame::Frame;
use super::scalar::Scalar;
use crate::inputs::LoopKind;
use crate::types::Type;

const REMAINING: usize = offset_of!(Iteration, remaining);
const NEXT: usize = offset_of!(Iteration, next);
const STEP: usize = offset_of!(Iteration, step);

/// Counted loops are set up inline if they are shorter than this.
const MAX_STEPS: i64 = 1 << 40;

/// Says no, and changes nothing, if the range is empty.
extern "C" fn begin(iteration: &mut Iteration, start: f64, step: f64, end: f64) -> bool {
    let range = Range::new(start, step, end);
    if range.len > 0 {
        *iteration = Iteration::over_range(range);
    }
    range.len > 0
}

extern "C" fn take_number(iteration: &mut Iteration) -> f64 {
    iteration.take_number()
}

extern "C" fn end(iteration: &mut Iteration) {
    *iteration = Iteration::default();
}

impl Translator<'_, '_> {
    /// Goes straight into the body, since an empty range is left to the virtual machine.
    pub(super) fn begin_loop(&mut self, frame: &mut Frame, state: usize, variable: Reg, bounds: Bounds) -> Option<()> {
        let [start, step, end] = self.bounds(frame, bounds)?;
        let is_counted = start.ty.is_whole && step.ty.is_whole;
        if is_counted && end.ty.is_whole && step.constant == Some(1.0) && frame.state.loops[state] == LoopKind::Counting
        {
            let span = self.builder.ins().fsub(end.value, start.value);
            let steps = self.as_integer(span);
            let is_in_range = self.builder.ins().icmp_imm_u(IntCC::UnsignedLessThan, steps, MAX_STEPS);
            self.guard(is_in_range);
            let next = self.builder.ins().fadd(start.value, step.value);
            [(REMAINING, steps), (NEXT, next), (STEP, step.value)]
                .into_iter()
                .for_each(|(field, value)| self.set_field(state, field, value));
            self.assign(frame, variable, Scalar::new(start.value, Type::WHOLE).into())?;
        } else {
            if is_counted {
                // The virtual machine counts only from what an integer holds.
                self.guard_small(start.value);
                self.guard_small(step.value);
                self.guard_number(end);
            }
            let iteration = self.iteration(state);
            let has_elements =
                self.call_out(begin as *const (), &[iteration, start.value, step.value, end.value], &[I8])[0];
            self.guard(has_elements);
            frame.state.loops[state] = if is_counted { LoopKind::Counting } else { LoopKind::Doubles };
            self.advance(frame, state, variable)?;
        }
        // Between the beginning and the body stands the jump to the test.
        self.jump(frame, frame.pc? + 2);
        Some(())
    }

    pub(super) fn next_iteration(&mut self, frame: &mut Frame, state: usize, variable: Reg, body: usize) -> Option<()> {
        (frame.state.loops[state] != LoopKind::Any).then_some(())?;
        self.guard_interrupt();
        self.commit(frame);
        let remaining = self.field(state, REMAINING, I64);
        let (again, done) = (self.builder.create_block(), self.builder.create_block());
        self.builder.ins().brif(remaining, again, &[], done, &[]);
        self.builder.switch_to_block(again);
        let when_done = (frame.state.clone(), frame.known.clone());
        self.advance(frame, state, variable)?;
        self.jump(frame, body);
        self.builder.switch_to_block(done);
        ((frame.state, frame.known), self.is_reachable) = (when_done, true);
        Some(())
    }

    fn advance(&mut self, frame: &mut Frame, state: usize, variable: Reg) -> Option<()> {
        let number = if frame.state.loops[state] == LoopKind::Counting {
            let (remaining, number, step) =
                (self.field(state, REMAINING, I64), self.field(state, NEXT, F64), self.field(state, STEP, F64));
            let (remaining, next) =
                (self.builder.ins().iadd_imm_s(remaining, -1), self.builder.ins().fadd(number, step));
            self.set_field(state, REMAINING, remaining);
            self.set_field(state, NEXT, next);
            Scalar::new(number, Type::WHOLE)
        } else {
            let iteration = self.iteration(state);
            Scalar::new(self.call_out(take_number as *const (), &[iteration], &[F64])[0], Type::of(Class::Double))
        };
        self.assign(frame, variable, number.into())
    }

    pub(super) fn end_loop(&mut self, frame: &mut Frame, state: usize) {
        if std::mem::replace(&mut frame.state.loops[state], LoopKind::Counting) != LoopKind::Counting {
            let iteration = self.iteration(state);
            self.call_out(end as *const (), &[iteration], &[]);
            self.commit(frame);
        }
    }

    fn iteration(&mut self, state: usize) -> Value {
        self.builder.ins().iadd_imm_s(self.loops, i64::from(at(state, 0)))
    }

    fn field(&mut self, state: usize, field: usize, ty: cranelift_codegen::ir::Type) -> Value {
        self.builder.ins().load(ty, MemFlagsData::trusted(), self.loops, at(state, field))
    }

    fn set_field(&mut self, state: usize, field: usize, value: Value) {
        self.builder.ins().store(MemFlagsData::trusted(), value, self.loops, at(state, field));
    }
}

fn at(state: usize, field: usize) -> i32 {
    (state * size_of::<Iteration>() + field) as i32
}
