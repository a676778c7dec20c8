//! Bytecode to Cranelift's instructions.
//!
//! One pass goes through the instructions in order and carries the variables' types along. Where a jump backward
//! brings wider types than the pass assumed, its output is thrown away and it runs again.
//! A method that gives `None` has met something that the virtual machine must do.

mod arithmetic;
mod array_functions;
mod bits;
mod brackets;
mod builtins;
mod calls;
mod complex;
mod elements;
mod flow;
mod frame;
mod indexing;
mod instructions;
mod loops;
mod operands;
mod scalar;
mod sized;
mod variables;

use std::ops::Range;

use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{AbiParam, Block, Function, InstBuilder, Signature, UserFuncName, Value};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use interp::native::{Code, HotSpot, Instruction};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::inputs::{Input, LoopKind, Need, Path};
use crate::machine;
use crate::runtime::{Job, Memory, Window};
use frame::{Frame, State};

/// Code that holds no whole loop must replace this many instructions to pay for entering and leaving it.
const LEAST_WORK: usize = 24;

pub struct Translation {
    pub function: Function,
    pub jobs: Vec<Job>,
    pub memory: Memory,
    pub inputs: Vec<Input>,
    pub outputs: Vec<Output>,
    pub resized: Vec<usize>,
}

/// A slot that the code may assign. It has the cell of the same number.
pub struct Output {
    pub slot: usize,
    /// Its window, if it may get an array.
    pub home: Option<usize>,
}

struct Translator<'a, 'b> {
    builder: FunctionBuilder<'a>,
    spot: &'a mut HotSpot<'b>,
    fractional: &'a FxHashSet<Path>,
    /// The function's arguments.
    cells: Value,
    views: Value,
    first_window: Value,
    workspace: Value,
    loops: Value,
    interrupt: Value,
    inputs: Vec<Input>,
    outputs: FxHashSet<usize>,
    resized: FxHashSet<usize>,
    /// Windows that may be filled once for all iterations, and the variables from which they are.
    invariant: Vec<usize>,
    invariant_sources: FxHashSet<usize>,
    cell_count: usize,
    view_count: usize,
    windows: Vec<Window>,
    /// The window that goes with a cell.
    homes: FxHashMap<usize, usize>,
    jobs: Vec<Job>,
    /// Whether anything leads to the instruction at hand.
    is_reachable: bool,
    /// Where the virtual machine can take over. Nothing since then has had an effect, so it may all be done again.
    checkpoint: usize,
    jobs_before_checkpoint: usize,
    /// The checkpoints from which jobs would run only for the virtual machine to do their work again.
    futile: &'a mut FxHashSet<usize>,
    exits: FxHashMap<usize, Block>,
    /// Where a failed guard goes instead of to the virtual machine.
    detour: Option<Block>,
    is_cold: bool,
    /// How many instructions have been compiled, and how many of them before a checkpoint.
    translated: usize,
    work: usize,
}

pub fn loops_around(spot: &mut HotSpot, fractional: &FxHashSet<Path>) -> Option<Translation> {
    let (code, entry, target) = (spot.code, spot.pc, machine::target()?);
    let extent = outermost_loop(code, entry)?;
    let initial = State::new(code, spot.loops.iter().map(LoopKind::of).collect());
    let mut signature = Signature::new(target.default_call_conv());
    signature.params.extend([AbiParam::new(I64); 6]);
    signature.returns.push(AbiParam::new(I64));
    let (mut joins, mut futile) = Default::default();
    loop {
        let mut function = Function::with_name_signature(UserFuncName::default(), signature.clone());
        let mut context = FunctionBuilderContext::new();
        let builder = FunctionBuilder::new(&mut function, &mut context);
        let mut translator = Translator::new(builder, spot, fractional, &mut futile);
        let mut frame = Frame::outermost(code, extent.clone(), initial.clone(), joins);
        translator.jump(&mut frame, entry);
        translator.body(&mut frame);
        if frame.is_settled {
            if translator.work < LEAST_WORK && !frame.has_cycle() {
                return None;
            }
            translator.fill_exits();
            let keeps_invariants = !translator.invariant_sources.iter().any(|&slot| translator.writes_into(slot));
            let Translator { mut builder, jobs, windows, invariant, inputs, outputs, homes, resized, .. } = translator;
            let memory = Memory {
                cells: vec![Default::default(); translator.cell_count],
                views: vec![Default::default(); translator.view_count],
                windows,
                invariant,
                keeps_invariants,
                slack: vec![Default::default(); code.slots.len()],
            };
            builder.seal_all_blocks();
            builder.finalize(target.frontend_config());
            let outputs = outputs.into_iter().map(|slot| Output { slot, home: homes.get(&slot).copied() }).collect();
            return Some(Translation { function, jobs, memory, inputs, outputs, resized: Vec::from_iter(resized) });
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
    fn new(
        mut builder: FunctionBuilder<'a>,
        spot: &'a mut HotSpot<'b>,
        fractional: &'a FxHashSet<Path>,
        futile: &'a mut FxHashSet<usize>,
    ) -> Self {
        let start = builder.create_block();
        builder.append_block_params_for_function_params(start);
        builder.switch_to_block(start);
        let [cells, views, first_window, workspace, loops, interrupt] =
            std::array::from_fn(|index| builder.block_params(start)[index]);
        let (cell_count, checkpoint) = (spot.code.slots.len(), spot.pc);
        Self {
            builder,
            spot,
            fractional,
            cells,
            views,
            first_window,
            workspace,
            loops,
            interrupt,
            inputs: Vec::new(),
            outputs: FxHashSet::default(),
            cell_count,
            resized: FxHashSet::default(),
            invariant: Vec::new(),
            invariant_sources: FxHashSet::default(),
            view_count: 0,
            windows: Vec::new(),
            homes: FxHashMap::default(),
            jobs: Vec::new(),
            is_reachable: true,
            checkpoint,
            jobs_before_checkpoint: 0,
            futile,
            exits: FxHashMap::default(),
            detour: None,
            is_cold: false,
            translated: 0,
            work: 0,
        }
    }

    fn body(&mut self, frame: &mut Frame) {
        for pc in frame.extent.clone() {
            self.arrive(frame, pc);
            let is_futile = !frame.is_inlined() && self.futile.contains(&self.checkpoint);
            if self.is_reachable && (is_futile || self.instruction(frame, pc).is_none()) {
                if !frame.is_inlined() && self.jobs.len() > self.jobs_before_checkpoint {
                    frame.is_settled &= !self.futile.insert(self.checkpoint);
                }
                self.leave();
            }
        }
        if self.is_reachable {
            self.jump(frame, frame.extent.end);
        }
    }

    /// Whether the code changes the array in a slot, where it lies.
    fn writes_into(&self, slot: usize) -> bool {
        let is_written = |Input { path, need }: &Input| {
            path.variable as usize == slot && matches!(need, Need::Elements { is_written: true, .. })
        };
        self.resized.contains(&slot) || self.inputs.iter().any(is_written)
    }

    fn fill_exits(&mut self) {
        for (pc, block) in std::mem::take(&mut self.exits) {
            self.builder.switch_to_block(block);
            let pc = self.builder.ins().iconst(I64, pc as i64);
            self.builder.ins().return_(&[pc]);
        }
    }
}
