//! What a compiler to machine code sees of the interpreter, and how it is given its turn.

use std::sync::atomic::AtomicBool;

use value::Value;

use crate::Interpreter;
pub use crate::bytecode::*;
pub use crate::function::Callee;
pub use crate::vm::{Binary, Intrinsic, Iteration, Meaning, Unary, Walk, binary_op, meaning, put_as};

#[derive(Clone, Copy)]
pub struct Accelerator {
    /// How often the machine comes to a place before that is hot.
    pub threshold: i64,
    /// Does as much from a hot place as it can, which may be nothing, and gives the instruction that comes next.
    pub run: fn(HotSpot) -> usize,
}

impl Accelerator {
    pub const NONE: Self = Self { threshold: i64::MAX, run: |spot| spot.pc };
}

/// A frame that stands at the top of a loop's body, or just after an instruction that took the general path.
pub struct HotSpot<'a> {
    pub code: &'a Code,
    pub pc: usize,
    pub loops: &'a mut [Iteration],
    pub(crate) interp: &'a mut Interpreter,
    pub(crate) base: usize,
}

impl HotSpot<'_> {
    #[inline]
    pub fn slots(&mut self) -> &mut [Option<Value>] {
        &mut self.interp.stack[self.base..]
    }

    /// The slots, the loops, and the flag that an interrupt raises.
    #[inline]
    pub fn parts(&mut self) -> (&mut [Option<Value>], &mut [Iteration], &AtomicBool) {
        (&mut self.interp.stack[self.base..], self.loops, &self.interp.interrupt)
    }

    /// What a name of this or any other code calls while its slot is empty.
    pub fn callee(&mut self, code: &Code, name: Reg) -> Option<Callee> {
        let name = code.name_of(name).filter(|_| !code.signature.inputs.contains(&name))?;
        Some(self.interp.resolve(name, &code.context).ok()??.callee)
    }
}
