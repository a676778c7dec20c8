//! Compiled code, and the passing of variables into and out of it.

use interp::native::{HotSpot, put_as};
use rustc_hash::FxHashSet;
use value::{Array, C64, Value};

use crate::inputs::{Input, LoopKind, Need, Path};
use crate::machine::{Cell, MachineCode};
use crate::runtime::{Job, Memory, Workspace};
use crate::translate::{self, Output, Translation};
use crate::types::{COMPLEX_TAG, WINDOW_TAG, class_of, number_in};

pub struct Region {
    code: MachineCode,
    jobs: Vec<Job>,
    memory: Memory,
    loop_kinds: Vec<LoopKind>,
    inputs: Vec<Input>,
    outputs: Vec<Output>,
    /// The slots whose arrays the code may grow or shrink.
    resized: Vec<usize>,
}

impl Region {
    /// `None` if too little can be compiled to be worth entering, or if this processor has no back end.
    pub fn compile(spot: &mut HotSpot, fractional: &FxHashSet<Path>) -> Option<Self> {
        let Translation { function, jobs, memory, inputs, outputs, resized } =
            translate::loops_around(spot, fractional)?;
        let (code, loop_kinds) = (MachineCode::compile(function)?, spot.loops.iter().map(LoopKind::of).collect());
        Some(Self { code, jobs, memory, loop_kinds, inputs, outputs, resized })
    }

    /// The instruction at which the virtual machine goes on, or `None` if the frame is not as the code assumes.
    pub fn run(&mut self, spot: &mut HotSpot) -> Option<usize> {
        let (slots, loops, interrupt) = spot.parts();
        if loops.iter().zip(&self.loop_kinds).any(|(iteration, &kind)| LoopKind::of(iteration) > kind) {
            return None;
        }
        self.outputs.iter().for_each(|output| self.memory.cells[output.slot].tag = 0);
        self.memory.invariant.iter().for_each(|&window| self.memory.windows[window].is_kept = false);
        let mut workspace = Workspace { memory: &mut self.memory, slots, inputs: &self.inputs, jobs: &self.jobs };
        workspace.bind()?;
        #[expect(unsafe_code)]
        // SAFETY: the memory and the loops are those that the code was translated for. Each view has just been taken
        // from a variable of this frame, and only jobs touch the frame, which take the views again if they move elements.
        let next = unsafe { self.code.run(&mut workspace, loops, interrupt) };
        self.resized.iter().for_each(|&slot| workspace.settle(slot));
        for &Output { slot, home } in &self.outputs {
            let Cell { number, imaginary, tag } = self.memory.cells[slot];
            match (tag, home) {
                _ if let Some(class) = class_of(tag) => put_as(slots, slot as u32, number, class),
                (COMPLEX_TAG, _) => {
                    slots[slot] = Some(Value::from(Array::scalar(C64::new(number, imaginary))).narrowed())
                }
                (WINDOW_TAG, Some(home)) => slots[slot] = Some(self.memory.windows[home].to_value()),
                _ => {}
            }
        }
        Some(next)
    }

    /// The inputs that the code takes for whole numbers, but that are none now.
    pub fn fractional_inputs(&self, slots: &[Option<Value>]) -> Vec<Path> {
        let is_fractional = |input: &&Input| {
            matches!(input.need, Need::Scalar { ty, .. } if ty.is_whole)
                && input.path.find(slots).and_then(number_in).is_some_and(|x| x.fract() != 0.0)
        };
        self.inputs.iter().filter(is_fractional).map(|input| input.path.clone()).collect()
    }
}
