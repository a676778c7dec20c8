//! The inner loop, for scalars and single elements.

use std::sync::atomic::{AtomicBool, Ordering};

use syntax::ast::{BinaryOp, UnaryOp};
use value::ops::{Arithmetic, Comparison};
use value::{Array, Class, Range, Real, Shape, Value, dispatch, with_class};

use super::Iteration;
use super::operators::{Meaning, meaning};
use crate::bytecode::{Code, Instruction, Operation, Reg};

pub(super) type Slots = [Option<Value>];

pub(super) enum Stop {
    /// An instruction that the inner loop cannot finish, and has left untouched.
    Declined(usize),
    /// The top of a loop that has gone round `threshold` times.
    Hot(usize),
}

pub(super) fn run(
    code: &Code,
    slots: &mut Slots,
    loops: &mut [Iteration],
    mut pc: usize,
    interrupt: &AtomicBool,
    threshold: i64,
) -> Stop {
    /// Leaves the instruction to the general path if the expression is `None`.
    macro_rules! require {
        ($attempt:expr) => {
            match $attempt {
                Some(result) => result,
                None => return Stop::Declined(pc),
            }
        };
    }
    macro_rules! arithmetic {
        ($operation:expr, $op:tt) => {
            match (double(slots, $operation.left), double(slots, $operation.right)) {
                (Some(a), Some(b)) => put(slots, $operation.to, a $op b),
                _ => require!(binary(slots, $operation)),
            }
        };
    }
    /// Goes back to the top of a loop.
    macro_rules! repeat {
        ($top:expr) => {
            if code.warms_to($top as usize, threshold) { return Stop::Hot($top as usize) } else { $top as usize }
        };
    }
    let instructions = &code.instructions[..];
    loop {
        let mut next = pc + 1;
        match instructions[pc] {
            Instruction::Add(ref operation) => arithmetic!(operation, +),
            Instruction::Subtract(ref operation) => arithmetic!(operation, -),
            Instruction::Multiply(ref operation) => arithmetic!(operation, *),
            Instruction::Divide(ref operation) => arithmetic!(operation, /),
            Instruction::Binary(ref operation) => require!(binary(slots, operation)),
            Instruction::Unary { op, to, operand } => match op {
                UnaryOp::Minus => put(slots, to, -require!(double(slots, operand))),
                UnaryOp::Not => put(slots, to, !require!(truth(slots, operand))),
                _ => put(slots, to, require!(double(slots, operand))),
            },
            Instruction::Move { to, from } => match double(slots, from) {
                Some(x) => put(slots, to, x),
                None => require!(move_value(code, slots, to, from)),
            },
            Instruction::LoadConstant { to, constant } => match &code.constants[constant as usize] {
                Value::Double(array) if let Some(&x) = array.as_inline() => put(slots, to, x),
                other => slots[to as usize] = Some(other.clone()),
            },
            Instruction::Clear(reg) => slots[reg as usize] = None,

            Instruction::Jump(target) => next = target as usize,
            Instruction::Repeat(target) if !interrupt.load(Ordering::Relaxed) => next = repeat!(target),
            Instruction::JumpIf { value, is, target, .. } => {
                if require!(truth(slots, value)) == is {
                    next = target as usize;
                }
            }
            Instruction::JumpIfCompared { op, left, right, is, target, .. } => {
                if require!(compare(slots, op, left, right)) == is {
                    next = target as usize;
                }
            }
            Instruction::JumpIfDecided { value, is, target } => {
                if require!(truth(slots, value)) == is {
                    put(slots, value, is);
                    next = target as usize;
                }
            }
            Instruction::JumpUnlessCase { subject, case, target } => {
                if !require!(compare(slots, Comparison::Equal, subject, case)) {
                    next = target as usize;
                }
            }

            Instruction::ForRange { state, bounds, .. } => {
                let (start, step) = (require!(double(slots, bounds.start)), require!(double(slots, bounds.step)));
                let range = Range::new(start, step, require!(double(slots, bounds.end)));
                require!(loops[state as usize].begin_counting(&range));
            }
            Instruction::ForNext { state, variable, body } if !interrupt.load(Ordering::Relaxed) => {
                let iteration = require!(Some(&mut loops[state as usize]).filter(|iteration| iteration.is_counting()));
                if iteration.remaining > 0 {
                    put(slots, variable, iteration.take_number());
                    next = repeat!(body);
                }
            }
            Instruction::ForEnd { state } if loops[state as usize].is_counting() => {}

            Instruction::TryElement { to, base, count, ref subscripts } => {
                next += usize::from(element(code, slots, to, base, &subscripts[..count.into()]).is_some());
            }
            Instruction::TrySetElement { from, base, count, ref subscripts } => {
                next += usize::from(set_element(slots, from, base, &subscripts[..count.into()]).is_some());
            }
            Instruction::TryEnd { to, base, position, count } => {
                if let Some(array) = &slots[base as usize]
                    && !matches!(array, Value::Object(_) | Value::Function(_))
                {
                    put(slots, to, array.shape().extent(position.into(), count.into()) as f64);
                    next += 1;
                }
            }
            _ => return Stop::Declined(pc),
        }
        pc = next;
    }
}

#[inline(always)]
pub(super) fn double(slots: &Slots, reg: Reg) -> Option<f64> {
    match &slots[reg as usize] {
        Some(Value::Double(array)) => array.as_inline().copied(),
        _ => None,
    }
}

/// A real scalar of any class that a double holds exactly.
#[inline]
pub(super) fn scalar(slots: &Slots, reg: Reg) -> Option<(f64, Class)> {
    fn parts<T: Real>(array: &Array<T>) -> Option<(f64, Class)> {
        array.as_inline().map(|x| (x.to_f64(), T::CLASS))
    }
    dispatch!(slots[reg as usize].as_ref()?,
        [Double Single Int8 Int16 Int32 UInt8 UInt16 UInt32 Logical Char](array) => parts(array),
        _ => None,
    )
}

/// Overwrites just the number if the slot already holds one of this type.
#[inline(always)]
pub(super) fn put<T: Real>(slots: &mut Slots, reg: Reg, x: T) {
    let slot = &mut slots[reg as usize];
    match slot.as_mut().and_then(T::peek_mut).and_then(Array::as_inline_mut) {
        Some(old) => *old = x,
        None => replace(slot, x),
    }
}

#[inline(never)]
fn replace<T: Real>(slot: &mut Option<Value>, x: T) {
    *slot = Some(T::wrap(Array::scalar(x)));
}

#[inline]
pub fn put_as(slots: &mut Slots, reg: Reg, x: f64, class: Class) {
    with_class!(class, real(T) => put(slots, reg, T::from_f64(x)), _ => unreachable!("scalars are plain"));
}

#[inline(always)]
fn truth(slots: &Slots, reg: Reg) -> Option<bool> {
    match &slots[reg as usize] {
        Some(Value::Logical(array)) => array.as_inline().copied(),
        _ => scalar(slots, reg).filter(|(x, _)| !x.is_nan()).map(|(x, _)| x != 0.0),
    }
}

#[inline(always)]
fn compare(slots: &Slots, op: Comparison, left: Reg, right: Reg) -> Option<bool> {
    match (double(slots, left), double(slots, right)) {
        (Some(a), Some(b)) => Some(op.accepts(a.partial_cmp(&b))),
        _ => compare_any(slots, op, left, right),
    }
}

#[inline(never)]
fn compare_any(slots: &Slots, op: Comparison, left: Reg, right: Reg) -> Option<bool> {
    let ((a, left_class), (b, right_class)) = (scalar(slots, left)?, scalar(slots, right)?);
    Some(op.accepts(match (left_class, right_class) {
        (Class::Single, Class::Double) | (Class::Double, Class::Single) => (a as f32).partial_cmp(&(b as f32)),
        _ => a.partial_cmp(&b),
    }))
}

#[inline(never)]
fn binary(slots: &mut Slots, operation: &Operation) -> Option<()> {
    let Operation { op, to, mut left, mut right } = *operation;
    if matches!(op, BinaryOp::LeftDivide | BinaryOp::MatrixLeftDivide) {
        (left, right) = (right, left);
    }
    match meaning(op) {
        Meaning::Comparison(op) => put(slots, to, compare(slots, op, left, right)?),
        Meaning::Logic(op) => put(slots, to, op.apply(truth(slots, left)?, truth(slots, right)?)),
        Meaning::Arithmetic(op) => {
            let ((mut a, left_class), (mut b, right_class)) = (scalar(slots, left)?, scalar(slots, right)?);
            let class = Class::of_arithmetic(left_class, right_class)?;
            if op == Arithmetic::Power && a < 0.0 && b.fract() != 0.0 {
                return None;
            }
            if class == Class::Single {
                (a, b) = ((a as f32).into(), (b as f32).into());
            }
            put_as(slots, to, op.apply(a, b), class);
        }
    }
    Some(())
}

#[inline(never)]
fn move_value(code: &Code, slots: &mut Slots, to: Reg, from: Reg) -> Option<()> {
    let source = &mut slots[from as usize];
    if source.is_none() {
        return code.slots[from as usize].intrinsic.get()?.apply(code, slots, to, &[]);
    }
    slots[to as usize] = if code.is_temporary(from) { source.take() } else { source.clone() };
    Some(())
}

/// A subscript counted from 0. One below 1 wraps round to a position that no array has.
#[inline(always)]
fn position(slots: &Slots, reg: Reg) -> Option<usize> {
    let x = match double(slots, reg) {
        Some(x) => x,
        None => integer_subscript(slots, reg)?,
    };
    let whole = x as i64;
    (whole as f64 == x).then_some((whole as usize).wrapping_sub(1))
}

#[inline(never)]
fn integer_subscript(slots: &Slots, reg: Reg) -> Option<f64> {
    scalar(slots, reg).filter(|(_, class)| class.is_numeric()).map(|(x, _)| x)
}

/// The linear index of an element. Only the last subscript is left for the array's length to check.
#[inline(always)]
fn offset(slots: &Slots, shape: &Shape, subscripts: &[Reg]) -> Option<usize> {
    let within = |reg, length| position(slots, reg).filter(|&position| position < length);
    match *subscripts {
        [index] => position(slots, index),
        [row, col] => {
            let rows = shape.rows();
            position(slots, col)?.checked_mul(rows)?.checked_add(within(row, rows)?)
        }
        [row, col, page] => {
            let (rows, cols) = (shape.rows(), shape.cols());
            position(slots, page)?.checked_mul(rows * cols)?.checked_add(within(col, cols)? * rows + within(row, rows)?)
        }
        _ => None,
    }
}

#[inline(always)]
fn element(code: &Code, slots: &mut Slots, to: Reg, base: Reg, subscripts: &[Reg]) -> Option<()> {
    let Some(array) = &slots[base as usize] else {
        return code.slots[base as usize].intrinsic.get()?.apply(code, slots, to, subscripts);
    };
    dispatch!(array,
        real(array) => put(slots, to, *array.data().get(offset(slots, array.shape(), subscripts)?)?),
        _ => return None,
    );
    Some(())
}

#[inline(always)]
fn set_element(slots: &mut Slots, from: Reg, base: Reg, subscripts: &[Reg]) -> Option<()> {
    fn write<T: Real>(array: &mut Array<T>, offset: usize, x: f64) -> Option<()> {
        let element = array.unique_data()?.get_mut(offset)?;
        (T::CLASS != Class::Logical || !x.is_nan()).then(|| *element = T::from_f64(x))
    }
    let x = match double(slots, from) {
        Some(x) => x,
        None => scalar(slots, from)?.0,
    };
    let offset = offset(slots, slots[base as usize].as_ref()?.shape(), subscripts)?;
    dispatch!(slots[base as usize].as_mut()?, real(array) => write(array, offset, x), _ => None)
}
