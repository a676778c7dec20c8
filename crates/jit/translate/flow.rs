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
                self.set_checkpoint(pc);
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
        if self.is_cold {
            self.builder.set_cold_block(onward);
        }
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
        let exit = self.detour.unwrap_or_else(|| self.exit_to(self.checkpoint));
        self.fork(condition, false, exit);
    }

    /// Does so always, from code that has to go on being translated.
    pub(super) fn give_up(&mut self) {
        let never = self.builder.ins().iconst(I8, 0);
        self.guard(never);
    }

    /// Where a guard of `usual` fails, `rare` runs, and the code goes on after both. They keep nothing in registers.
    pub(super) fn or_else(&mut self, usual: impl FnOnce(&mut Self), rare: impl FnOnce(&mut Self)) {
        let (detour, after, translated) = (self.builder.create_block(), self.builder.create_block(), self.translated);
        self.detour = Some(detour);
        usual(self);
        self.detour = None;
        self.builder.ins().jump(after, &[]);
        self.builder.switch_to_block(detour);
        self.is_cold = true;
        self.builder.set_cold_block(detour);
        rare(self);
        self.builder.ins().jump(after, &[]);
        self.builder.switch_to_block(after);
        (self.is_cold, self.translated) = (false, translated);
    }

    pub(super) fn set_checkpoint(&mut self, pc: usize) {
        (self.checkpoint, self.jobs_before_checkpoint) = (pc, self.jobs.len());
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
