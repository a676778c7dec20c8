//! The general form of each instruction.

use std::rc::Rc;

use smallvec::{SmallVec, smallvec};
use value::{Array, Result, Value, bail};

use super::operators::binary_op;
use super::slots::Use;
use super::{Iteration, Running};
use crate::Interpreter;
use crate::bytecode::{Anonymous, Instruction, Label, Literal, Reg, Test};
use crate::function::{Handle, HandleKind};

impl Interpreter {
    /// Runs one instruction, and gives the target if it jumps.
    pub(super) fn step(&mut self, running: Running, pc: usize, loops: &mut [Iteration]) -> Result<Option<Label>> {
        match &running.code.instructions[pc] {
            Instruction::Access(access) => self.access(running, access)?,
            Instruction::Assign { place, from } => self.assign_place(running, place, *from)?,
            Instruction::Add(operation)
            | Instruction::Subtract(operation)
            | Instruction::Multiply(operation)
            | Instruction::Divide(operation)
            | Instruction::Binary(operation) => {
                let (left, right) = (self.take(running, operation.left)?, self.take(running, operation.right)?);
                *self.slot(running, operation.to) = Some(self.binary(operation.op, left, right)?);
            }
            &Instruction::Unary { op, to, operand } => {
                let operand = self.take(running, operand)?;
                *self.slot(running, to) = Some(self.unary(op, operand)?);
            }
            &Instruction::Move { to, from } => *self.slot(running, to) = Some(self.take(running, from)?),
            &Instruction::LoadConstant { to, constant } => {
                *self.slot(running, to) = Some(running.code.constants[constant as usize].clone());
            }
            &Instruction::Clear(reg) => *self.slot(running, reg) = None,
            Instruction::TryElement { .. } | Instruction::TrySetElement { .. } | Instruction::TryEnd { .. } => {}
            &Instruction::Range { to, bounds } => {
                *self.slot(running, to) = Some(self.range(running, bounds, Use::Last)?.to_value()?);
            }
            Instruction::Concatenate(literal) => {
                *self.slot(running, literal.to) = Some(self.literal(running, literal)?)
            }
            Instruction::NamedHandle { to, name } => {
                *self.slot(running, *to) = Some(self.named_handle(name, running.code.context.clone()));
            }
            Instruction::Closure { to, template } => *self.slot(running, *to) = Some(self.closure(running, template)),
            Instruction::End { to, candidates } => *self.slot(running, *to) = Some(self.end(running, candidates)?),
            Instruction::Deliver { from, to } => {
                self.deliver(running, to, |this, _| Ok(smallvec![this.take(running, *from)?]))?
            }
            Instruction::Super(call) => self.super_call(running, call)?,
            Instruction::Conform { to, from, rule } => {
                let value = self.take(running, *from)?;
                *self.slot(running, *to) = Some(self.conform(value, rule)?);
            }
            Instruction::Fail(error) => return Err(*error.clone()),

            &Instruction::Show(variable) => {
                let value = self.take(running, variable)?;
                self.show(name(running, variable), &value)?;
            }
            &Instruction::Global(variable) => self.declare_global(name(running, variable)),
            &Instruction::Persistent(variable) => self.declare_persistent(name(running, variable))?,

            &Instruction::ForRange { state, variable, bounds } => {
                loops[state as usize] = Iteration::over_range(self.range(running, bounds, Use::Last)?);
                self.begin_loop(running, variable, &loops[state as usize]);
            }
            &Instruction::ForEach { state, variable, values } => {
                loops[state as usize] = Iteration::over_columns(self.take(running, values)?);
                self.begin_loop(running, variable, &loops[state as usize]);
            }
            &Instruction::ForNext { state, variable, body } => {
                if let Some(value) = loops[state as usize].advance()? {
                    *self.slot(running, variable) = Some(value);
                    return Ok(Some(body));
                }
            }
            &Instruction::ForEnd { state } => loops[state as usize] = Iteration::default(),
            jump => return self.jump(running, jump),
        }
        Ok(None)
    }

    fn jump(&mut self, running: Running, instruction: &Instruction) -> Result<Option<Label>> {
        let (taken, target) = match *instruction {
            Instruction::Jump(target) | Instruction::Repeat(target) => (true, target),
            Instruction::JumpIf { value, is, test, target } => {
                let value = self.take(running, value)?;
                (self.passes(value, test)? == is, target)
            }
            Instruction::JumpIfCompared { op, left, right, is, test, target } => {
                let (left, right) = (self.take(running, left)?, self.take(running, right)?);
                let result = self.binary(binary_op(op), left, right)?;
                (self.passes(result, test)? == is, target)
            }
            Instruction::JumpIfDecided { value, is, target } => {
                let slot = self.slot(running, value);
                let decides = slot.as_ref().and_then(Value::as_f64).is_some_and(|x| !x.is_nan() && (x != 0.0) == is);
                if decides {
                    *slot = Some(is.into());
                }
                (decides, target)
            }
            Instruction::JumpUnlessCase { subject, case, target } => {
                let (subject, case) = (self.fetch(running, subject, Use::Again)?, self.take(running, case)?);
                (!self.matches_case(&subject, &case)?, target)
            }
            Instruction::JumpIfGiven { variable, ref field, target } => match (self.slot(running, variable), field) {
                (Some(Value::Struct(options)), Some(field)) => (options.field_index(field).is_some(), target),
                (slot, _) => (slot.is_some(), target),
            },
            _ => unreachable!("only jumps are left"),
        };
        Ok(taken.then_some(target))
    }

    fn passes(&mut self, value: Value, test: Test) -> Result<bool> {
        if test == Test::Operand && !value.is_scalar() {
            return Err(value::error!(
                "MATLAB:nonLogicalConditional",
                "The operands of && and || must be scalars, but one is a {}.",
                value.describe()
            )
            .with_hint("use any() or all(), or & and | to work element by element"));
        }
        if self.has_method(&value, "logical") {
            return self.call_one("logical", [value])?.is_true();
        }
        value.is_true()
    }

    fn matches_case(&mut self, subject: &Value, case: &Value) -> Result<bool> {
        if !subject.is_scalar() && !subject.is_text() && !subject.is_empty() || matches!(subject, Value::Cell(_)) {
            bail!("MATLAB:badSwitchExpression", "'switch' needs a scalar or text, not a {}.", subject.describe());
        }
        // A list, unlike recursion, has room for cells of any depth.
        let mut pending: SmallVec<[_; 8]> = smallvec![case];
        while let Some(case) = pending.pop() {
            match case {
                Value::Cell(cases) => pending.extend(cases.data().iter().rev()),
                _ if self.equals_case(subject, case)? => return Ok(true),
                _ => {}
            }
        }
        Ok(false)
    }

    fn equals_case(&mut self, subject: &Value, case: &Value) -> Result<bool> {
        match (subject, case) {
            (Value::Object(_) | Value::Graphics(_), _) | (_, Value::Object(_)) => {
                self.binary(syntax::ast::BinaryOp::Equal, subject.clone(), case.clone())?.is_true()
            }
            _ if subject.is_text() && case.is_text() => Ok(subject.as_text() == case.as_text()),
            _ => Ok(subject.is_scalar() && value::equal::equal(subject, case, value::equal::Nans::Differ)),
        }
    }

    fn begin_loop(&mut self, running: Running, variable: Reg, iteration: &Iteration) {
        if iteration.remaining == 0 {
            *self.slot(running, variable) = Some(Value::empty());
        }
    }

    fn literal(&mut self, running: Running, literal: &Literal) -> Result<Value> {
        let mut rows = Vec::with_capacity(literal.rows.len());
        for row in &literal.rows {
            let elements = self.values(running, row)?.into_vec();
            rows.push(if literal.is_cell { Array::row(elements).into() } else { self.concatenate(1, elements)? });
        }
        self.concatenate(0, rows)
    }

    fn closure(&mut self, running: Running, template: &Rc<Anonymous>) -> Value {
        let capture =
            |&(outside, inside): &(Reg, Reg)| Some((inside, self.stack[running.base + outside as usize].clone()?));
        let captured = template.captures.iter().filter_map(capture).collect();
        Handle { kind: HandleKind::Anonymous { template: template.clone(), captured }, scope: self.scope() }.into()
    }
}

pub(super) fn name<'a>(running: Running<'a>, variable: Reg) -> &'a value::Name {
    running.code.name_of(variable).expect("the slot is a variable's")
}
