//! What each instruction becomes.

use interp::native::{Access, Destination, Instruction, List, Reg, Test};
use value::ops::Comparison;

use super::Translator;
use super::frame::Frame;
use super::operands::Operand;
use super::scalar::Scalar;

impl Translator<'_, '_> {
    pub(super) fn instruction(&mut self, frame: &mut Frame, pc: usize) -> Option<()> {
        let code = frame.code;
        let (to, result) = match code.instructions[pc] {
            // These only stand before the general instruction for the same job.
            Instruction::TryElement { .. } | Instruction::TrySetElement { .. } | Instruction::TryEnd { .. } => {
                return Some(());
            }
            Instruction::Move { to, from } => (to, self.take(frame, from)?),
            Instruction::LoadConstant { to, constant } => (to, self.constant(&code.constants[constant as usize])?),
            Instruction::Add(operation)
            | Instruction::Subtract(operation)
            | Instruction::Multiply(operation)
            | Instruction::Divide(operation)
            | Instruction::Binary(operation) => {
                let operands = [self.take(frame, operation.left)?, self.take(frame, operation.right)?];
                (operation.to, self.binary(operation.op, operands)?)
            }
            Instruction::Unary { op, to, operand } => {
                let operand = self.take(frame, operand)?;
                (to, self.unary(op, operand)?)
            }
            Instruction::Range { to, bounds } => {
                let bounds = self.bounds(frame, bounds)?;
                (to, self.range(bounds).into())
            }
            Instruction::Concatenate(ref literal) => return self.brackets(frame, literal),
            Instruction::Access(ref access) => match &**access {
                Access { place, to: Destination::Targets(targets) } => {
                    return self.call_for_several(frame, place, targets);
                }
                Access { place, to } => (single_slot(to)?, self.access(frame, place)?),
            },
            Instruction::End { to, ref candidates } => (to, self.end(frame, candidates)?.into()),
            Instruction::Assign { ref place, from: None } => return self.assign_place(frame, place, None),
            Instruction::Assign { ref place, from: Some(from) } => {
                let source = self.take(frame, from)?;
                return self.assign_place(frame, place, Some(source));
            }
            Instruction::Clear(reg) => return code.is_temporary(reg).then(|| frame.forget(reg)),
            _ => return self.control(frame, pc),
        };
        self.assign(frame, to, result)
    }

    fn control(&mut self, frame: &mut Frame, pc: usize) -> Option<()> {
        match frame.code.instructions[pc] {
            Instruction::Jump(target) => self.jump(frame, target as usize),
            Instruction::Repeat(target) => {
                self.guard_interrupt();
                self.jump(frame, target as usize);
            }
            Instruction::JumpIf { value, is, test, target } => {
                let condition = self.take(frame, value)?;
                self.branch_on(frame, condition, test, is, target as usize)?;
            }
            Instruction::JumpIfCompared { op, left, right, is, test, target } => {
                let operands = [self.take(frame, left)?, self.take(frame, right)?];
                let condition = self.binary(interp::native::binary_op(op), operands)?;
                self.branch_on(frame, condition, test, is, target as usize)?;
            }
            Instruction::JumpIfDecided { value, is, target } => {
                // Whichever way it goes, only the value's truth is used again.
                let scalar = self.take_real(frame, value)?;
                let truth = self.truth(scalar);
                let logical = self.logical(truth);
                self.assign(frame, value, logical.into())?;
                self.branch(frame, truth, is, target as usize);
            }
            Instruction::JumpUnlessCase { subject, case, target } => {
                let subject = self.read(frame, subject)?.as_scalar().filter(Scalar::is_real)?;
                let case = self.take_real(frame, case)?;
                let matches = self.compare(Comparison::Equal, subject, case)?;
                self.branch(frame, matches, false, target as usize);
            }
            Instruction::ForRange { state, variable, bounds } => {
                self.begin_loop(frame, state.into(), variable, bounds)?
            }
            Instruction::ForNext { state, variable, body } => {
                self.next_iteration(frame, state.into(), variable, body as usize)?
            }
            Instruction::ForEnd { state } => self.end_loop(frame, state.into()),
            Instruction::Return if frame.is_inlined() => self.return_from(frame)?,
            _ => return None,
        }
        Some(())
    }

    fn branch_on(&mut self, frame: &mut Frame, condition: Operand, test: Test, is: bool, target: usize) -> Option<()> {
        let is_array = condition.as_scalar().is_none() && test == Test::Condition;
        let condition = if is_array { self.all_true(condition)? } else { condition };
        let scalar = self.scalar(condition).filter(Scalar::is_real)?;
        match scalar.constant.filter(|x| !x.is_nan()) {
            Some(x) if (x != 0.0) == is => self.jump(frame, target),
            Some(_) => {}
            None => {
                let truth = self.truth(scalar);
                self.branch(frame, truth, is, target);
            }
        }
        Some(())
    }
}

fn single_slot(destination: &Destination) -> Option<Reg> {
    match *destination {
        Destination::One(to)
        | Destination::First(to)
        | Destination::List(List { single: to, .. })
        | Destination::Forward(List { single: to, .. }) => Some(to),
        _ => None,
    }
}
