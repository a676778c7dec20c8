//! Jumps, guards and exits.

use cranelift_codegen::ir::types::I8;
use cranelift_codegen::ir::{Block, InstBuilder, MemFlagsData, Value};

use super::Translator;
use super::frame::Frame;

impl Translator<'_, '_> {
    /// Moves on to an instruction, which begins a block if a jump leads to it.
    pub(super) fn arrive(&mut self, frame: &mut Frame, pc: usize) {
        if frame.joins.contains_key(&pc) {
            if self.is_reachable {
                self.jump(frame, pc);
            }
            let block = self.block_of(frame, pc);
            self.builder.switch_to_block(block);
            (frame.state, frame.last_join, self.is_reachable) = (frame.joins[&pc].clone(), Some(pc), true);
            frame.known.clear();
            frame.unstored.clear();
            if !frame.is_inlined() {
                self.checkpoint = pc;
            }
        }
        frame.pc = Some(pc);
    }

    fn block_of(&mut self, frame: &mut Frame, pc: usize) -> Block {
        *frame.blocks.entry(pc).or_insert_with(|| self.builder.create_block())
    }

    /// The block to jump to for an instruction, whose state is widened to cover the present one.
    pub(super) fn edge_to(&mut self, frame: &mut Frame, target: usize) -> Block {
        self.commit(frame);
        if !frame.extent.contains(&target) {
            return self.exit_to(target);
        }
        let joined = frame.joins.get(&target).map_or_else(|| frame.state.clone(), |old| old.join(&frame.state));
        frame.is_settled &= frame.pc < Some(target) || frame.joins.get(&target) == Some(&joined);
        frame.joins.insert(target, joined);
        frame.edges.extend(frame.last_join.map(|from| (from, target)));
        self.block_of(frame, target)
    }

    pub(super) fn jump(&mut self, frame: &mut Frame, target: usize) {
        let block = self.edge_to(frame, target);
        self.builder.ins().jump(block, &[]);
        self.is_reachable = false;
    }

    /// Jumps if the condition's truth is the given one.
    pub(super) fn branch(&mut self, frame: &mut Frame, condition: Value, is: bool, target: usize) {
        let taken = self.edge_to(frame, target);
        self.fork(condition, is, taken);
    }

    fn fork(&mut self, condition: Value, is: bool, taken: Block) {
        let onward = self.builder.create_block();
        let (if_true, if_false) = if is { (taken, onward) } else { (onward, taken) };
        self.builder.ins().brif(condition, if_true, &[], if_false, &[]);
        self.builder.switch_to_block(onward);
    }

    fn exit_to(&mut self, pc: usize) -> Block {
        *self.exits.entry(pc).or_insert_with(|| {
            let block = self.builder.create_block();
            self.builder.set_cold_block(block);
            block
        })
    }

    /// Leaves the statement to the virtual machine.
    pub(super) fn leave(&mut self) {
        let exit = self.exit_to(self.checkpoint);
        self.builder.ins().jump(exit, &[]);
        (self.is_reachable, self.translated) = (false, 0);
    }

    /// Does so unless the condition holds.
    pub(super) fn guard(&mut self, condition: Value) {
        let exit = self.exit_to(self.checkpoint);
        self.fork(condition, false, exit);
    }

    pub(super) fn guard_interrupt(&mut self) {
        let is_raised = self.builder.ins().atomic_load(I8, MemFlagsData::trusted(), self.interrupt);
        let exit = self.exit_to(self.checkpoint);
        self.fork(is_raised, true, exit);
    }
}

impl Frame<'_> {
    /// Whether the code can go round a loop without leaving.
    pub fn has_cycle(&self) -> bool {
        let mut edges = self.edges.clone();
        while let Some(dead_end) = edges.iter().position(|&(_, to)| edges.iter().all(|&(from, _)| from != to)) {
            edges.swap_remove(dead_end);
        }
        !edges.is_empty()
    }
}
