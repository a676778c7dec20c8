//! The virtual machine.
//!
//! [`fast`] runs instructions for as long as they involve only scalars and single elements. It cannot
//! fail, call or allocate. The first instruction that it cannot finish goes to [`step`], which does everything.
//! Where either comes often, an [`Accelerator`](crate::native::Accelerator) gets its turn first.

mod access;
mod assign;
mod call;
mod fast;
mod intrinsic;
mod iteration;
mod operators;
mod read;
mod shortcuts;
mod slots;
mod step;

pub use assign::Change;
pub use fast::put_as;
pub use intrinsic::{Binary, Intrinsic, Unary};
pub use iteration::{Iteration, Walk};
pub(crate) use operators::comparison;
pub use operators::{Meaning, binary_op, meaning};
pub use read::{Indices, Subscript};
use smallvec::SmallVec;
use value::memory::Shortage;
use value::{Error, ErrorKind, Result, object};

use crate::Interpreter;
use crate::bytecode::{Code, Instruction, Recovery};
use crate::native::HotSpot;
use fast::Stop;

/// The running code, and where its slots begin.
#[derive(Clone, Copy)]
struct Running<'a> {
    code: &'a Code,
    base: usize,
}

impl Interpreter {
    /// Runs the top frame to its end.
    pub(crate) fn execute(&mut self) -> Result<()> {
        let index = self.frames.len() - 1;
        let code = self.frames[index].code.clone();
        let running = Running { code: &code, base: self.frames[index].base };
        let mut loops = SmallVec::<[Iteration; 2]>::new();
        if code.loop_count > 0 {
            loops.resize_with(code.loop_count, Iteration::default);
        }
        let (mut pc, mut is_hot, threshold) = (0, false, self.accelerator.threshold);
        loop {
            if code.epoch.get() != self.path.epoch() {
                self.forget_targets(&code);
            }
            if self.debugger.is_watching(&code.source) {
                self.frames[index].pc = pc;
                self.watch(&code, pc)?;
            } else {
                // Machine code would pass a breakpoint in a function that it has inlined.
                if is_hot && self.debugger.is_idle() {
                    pc = (self.accelerator.run)(HotSpot {
                        code: &code,
                        pc,
                        loops: &mut loops,
                        interp: self,
                        base: running.base,
                    });
                }
                match fast::run(&code, &mut self.stack[running.base..], &mut loops, pc, &self.interrupt, threshold) {
                    Stop::Declined(declined) => pc = declined,
                    Stop::Hot(top) => {
                        (pc, is_hot) = (top, true);
                        continue;
                    }
                }
            }
            if matches!(code.instructions[pc], Instruction::Return) {
                return Ok(());
            }
            self.frames[index].pc = pc;
            if object::any_abandoned() {
                self.run_destructors();
            }
            let step = |this: &mut Self| this.check_interrupt().and_then(|()| this.step(running, pc, &mut loops));
            // `try` may catch a shortage of memory, but must not hide a fault in matte.
            pc = match self.catching(|panic| panic.is::<Shortage>(), step) {
                Ok(None) => pc + 1,
                Ok(Some(target)) => target as usize,
                Err(error) => self.recover(running, pc, error)?,
            };
            is_hot = code.warms_to(pc, threshold);
        }
    }

    #[cold]
    fn forget_targets(&self, code: &Code) {
        for slot in &code.slots {
            slot.target.take();
            slot.intrinsic.take();
        }
        for spot in &code.spots {
            spot.heat.take();
            spot.compiled.take();
        }
        code.epoch.set(self.path.epoch());
    }

    /// The instruction at which a `catch` takes the error, or else the error.
    #[cold]
    fn recover(&mut self, running: Running, pc: usize, mut error: Error) -> Result<usize> {
        if error.trace.is_empty() || error.identifier == "MATLAB:syntaxError" && error.trace.len() == 1 {
            error.trace.extend(self.trace());
        }
        error.is_attributed |= !running.code.context.in_stdlib();
        if error.kind != ErrorKind::Ordinary {
            return Err(error);
        }
        for handler in running.code.handlers.iter().filter(|handler| handler.covers.contains(&(pc as u32))) {
            match &handler.action {
                Recovery::Explain(explanation) => error.message.insert_str(0, explanation),
                Recovery::Catch { resume, exception, temporaries } => {
                    temporaries.iter().for_each(|&reg| *self.slot(running, reg) = None);
                    if let Some(variable) = *exception {
                        *self.slot(running, variable) = Some(self.exception_object(&error)?);
                    }
                    self.last_error = Some(error);
                    return Ok(*resume as usize);
                }
            }
        }
        if self.debugger.stops_on_error {
            self.debug_error(&error)?;
        }
        Err(error)
    }
}
