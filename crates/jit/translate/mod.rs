//! Bytecode to Cranelift's instructions.
//!
//! One pass goes through the instructions in order and carries the variables' types along. Where a jump backward
//! brings wider types than the pass assumed, its output is thrown away and it runs again.
//! A method that gives `None` has met something that the virtual machine must do.

mod arithmetic;
mod arrays;
mod builtins;
mod calls;
mod complex;
mod flow;
mod frame;
mod loops;
mod scalar;

use std::ops::Range;

use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{AbiParam, Block, Function, InstBuilder, Signature, UserFuncName, Value};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use interp::native::{Access, Code, Destination, HotSpot, Instruction, List};
use rustc_hash::{FxHashMap, FxHashSet};
use value::ops::Comparison;

use crate::inputs::{Input, LoopKind, Measure, Path};
use crate::machine;
use frame::{Frame, State};
use scalar::Scalar;

/// Code that holds no whole loop must replace this many instructions to pay for entering and leaving it.
const LEAST_WORK: usize = 24;

pub struct Translation {
    pub function: Function,
    pub inputs: Vec<Input>,
    pub outputs: Vec<usize>,
    pub cell_count: usize,
    pub view_count: usize,
}

struct Translator<'a, 'b> {
    builder: FunctionBuilder<'a>,
    spot: &'a mut HotSpot<'b>,
    fractional: &'a FxHashSet<Path>,
    /// The function's arguments.
    cells: Value,
    views: Value,
    loops: Value,
    interrupt: Value,
    inputs: Vec<Input>,
    outputs: FxHashSet<usize>,
    cell_count: usize,
    view_count: usize,
    /// Whether anything leads to the instruction at hand.
    is_reachable: bool,
    /// Where the virtual machine can take over. Nothing since then has had an effect, so it may all be done again.
    checkpoint: usize,
    exits: FxHashMap<usize, Block>,
    /// How many instructions have been compiled, and how many of them before a checkpoint.
    translated: usize,
    work: usize,
}

pub fn loops_around(spot: &mut HotSpot, fractional: &FxHashSet<Path>) -> Option<Translation> {
    let (code, entry, target) = (spot.code, spot.pc, machine::target()?);
    let extent = outermost_loop(code, entry)?;
    let initial = State::new(code, spot.loops.iter().map(LoopKind::of).collect());
    let mut signature = Signature::new(target.default_call_conv());
    signature.params.extend([AbiParam::new(I64); 4]);
    signature.returns.push(AbiParam::new(I64));
    let mut joins = FxHashMap::default();
    loop {
        let mut function = Function::with_name_signature(UserFuncName::default(), signature.clone());
        let mut context = FunctionBuilderContext::new();
        let mut translator = Translator::new(FunctionBuilder::new(&mut function, &mut context), spot, fractional);
        let mut frame = Frame::outermost(code, extent.clone(), initial.clone(), joins);
        translator.jump(&mut frame, entry);
        translator.body(&mut frame);
        if frame.is_settled {
            if translator.work < LEAST_WORK && !frame.has_cycle() {
                return None;
            }
            translator.fill_exits();
            let Translator { mut builder, inputs, outputs, cell_count, view_count, .. } = translator;
            builder.seal_all_blocks();
            builder.finalize(target.frontend_config());
            return Some(Translation { function, inputs, outputs: Vec::from_iter(outputs), cell_count, view_count });
        }
        joins = frame.joins;
    }
}

fn outermost_loop(code: &Code, inside: usize) -> Option<Range<usize>> {
    let mut loops = code.instructions.iter().enumerate().filter_map(|(pc, instruction)| match *instruction {
        Instruction::Repeat(top) | Instruction::ForNext { body: top, .. } => Some(top as usize..pc + 1),
        _ => None,
    });
    loops.rfind(|extent| extent.contains(&inside))
}

impl<'a, 'b> Translator<'a, 'b> {
    fn new(mut builder: FunctionBuilder<'a>, spot: &'a mut HotSpot<'b>, fractional: &'a FxHashSet<Path>) -> Self {
        let start = builder.create_block();
        builder.append_block_params_for_function_params(start);
        builder.switch_to_block(start);
        let [cells, views, loops, interrupt] = std::array::from_fn(|index| builder.block_params(start)[index]);
        let (cell_count, checkpoint) = (spot.code.slots.len(), spot.pc);
        Self {
            builder,
            spot,
            fractional,
            cells,
            views,
            loops,
            interrupt,
            inputs: Vec::new(),
            outputs: FxHashSet::default(),
            cell_count,
            view_count: 0,
            is_reachable: true,
            checkpoint,
            exits: FxHashMap::default(),
            translated: 0,
            work: 0,
        }
    }

    fn body(&mut self, frame: &mut Frame) {
        for pc in frame.extent.clone() {
            self.arrive(frame, pc);
            if self.is_reachable && self.instruction(frame, pc).is_none() {
                self.leave();
            }
        }
        if self.is_reachable {
            self.jump(frame, frame.extent.end);
        }
    }

    fn instruction(&mut self, frame: &mut Frame, pc: usize) -> Option<()> {
        let code = frame.code;
        let (to, result) = match code.instructions[pc] {
            // These only stand before the general instruction for the same job.
            Instruction::TryElement { .. } | Instruction::TrySetElement { .. } | Instruction::TryEnd { .. } => {
                return Some(());
            }
            Instruction::Move { to, from } => (to, self.take_any(frame, from)?),
            Instruction::LoadConstant { to, constant } => (to, self.literal(&code.constants[constant as usize])?),
            Instruction::Add(operation)
            | Instruction::Subtract(operation)
            | Instruction::Multiply(operation)
            | Instruction::Divide(operation)
            | Instruction::Binary(operation) => {
                let (left, right) = (self.take_any(frame, operation.left)?, self.take_any(frame, operation.right)?);
                (operation.to, self.binary(operation.op, left, right)?)
            }
            Instruction::Unary { op, to, operand } => {
                let operand = self.take_any(frame, operand)?;
                (to, self.unary(op, operand)?)
            }
            Instruction::Access(ref access) => {
                let Access { place, to } = &**access;
                let (Destination::One(to)
                | Destination::First(to)
                | Destination::List(List { single: to, .. })
                | Destination::Forward(List { single: to, .. })) = *to
                else {
                    return None;
                };
                (to, self.access(frame, place)?)
            }
            Instruction::End { to, ref candidates } => {
                let innermost = candidates.first().filter(|candidate| !candidate.before.iter().any(arrays::is_list))?;
                let (array, []) = self.subject(frame, &innermost.subject)? else { return None };
                let position = innermost.before.len();
                (to, self.measure(array, Measure::End { position, count: position + 1 + innermost.after })?)
            }
            Instruction::Assign { ref place, from } => return self.assign_element(frame, place, from?),
            Instruction::Clear(reg) => return code.is_temporary(reg).then(|| frame.forget(reg)),
            _ => return self.control(frame, pc),
        };
        self.assign(frame, to, result);
        Some(())
    }

    fn control(&mut self, frame: &mut Frame, pc: usize) -> Option<()> {
        match frame.code.instructions[pc] {
            Instruction::Jump(target) => self.jump(frame, target as usize),
            Instruction::Repeat(target) => {
                self.guard_interrupt();
                self.jump(frame, target as usize);
            }
            Instruction::JumpIf { value, is, target, .. } => {
                let value = self.take(frame, value)?;
                let truth = self.truth(value);
                self.branch(frame, truth, is, target as usize);
            }
            Instruction::JumpIfCompared { op, left, right, is, target, .. } => {
                let (left, right) = (self.take(frame, left)?, self.take(frame, right)?);
                let holds = self.compare(op, left, right)?;
                self.branch(frame, holds, is, target as usize);
            }
            Instruction::JumpIfDecided { value, is, target } => {
                // Whichever way it goes, only the value's truth is used again.
                let scalar = self.take(frame, value)?;
                let truth = self.truth(scalar);
                let logical = self.logical(truth);
                self.assign(frame, value, logical);
                self.branch(frame, truth, is, target as usize);
            }
            Instruction::JumpUnlessCase { subject, case, target } => {
                let (subject, case) = (self.read(frame, subject).filter(Scalar::is_real)?, self.take(frame, case)?);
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

    fn fill_exits(&mut self) {
        for (pc, block) in std::mem::take(&mut self.exits) {
            self.builder.switch_to_block(block);
            let pc = self.builder.ins().iconst(I64, pc as i64);
            self.builder.ins().return_(&[pc]);
        }
    }
}
