//! Calls, all of which are inlined.
//!
//! An inlined function only reads, so if a guard in it fails the virtual machine can make the whole call again.

use cranelift_codegen::ir::{Block, InstBuilder};
use interp::Handle;
use interp::native::{Callee, Code, Reg};
use rustc_hash::FxHashMap;

use super::Translator;
use super::frame::Frame;
use super::scalar::Scalar;
use crate::inputs::{Input, Inside, Need, Path};
use crate::types::Type;

const MAX_INSTRUCTIONS: usize = 200;
const MAX_DEPTH: usize = 3;

pub(super) struct Inlined {
    pub first_cell: usize,
    /// The slots that hold something of the hot frame's: arrays that were passed, and captured variables.
    pub origins: FxHashMap<Reg, Path>,
    depth: usize,
    output: Reg,
    /// Each `return` so far: a block that is still open, and the result there.
    returns: Vec<(Block, Scalar)>,
}

impl Translator<'_, '_> {
    pub(super) fn call_named(&mut self, frame: &mut Frame, name: Reg, arguments: &[Reg]) -> Option<Scalar> {
        match self.spot.callee(frame.code, name)? {
            Callee::Builtin(builtin) => self.builtin(frame, builtin.names[0], arguments),
            Callee::Function(function) if !function.shares_variables() => {
                let code = function.code().ok()?;
                self.inline(frame, code, *code.signature.outputs.first()?, FxHashMap::default(), arguments)
            }
            _ => None,
        }
    }

    pub(super) fn call_handle(&mut self, frame: &mut Frame, path: Path, arguments: &[Reg]) -> Option<Scalar> {
        let template = Handle::of(path.find(self.spot.slots())?)?.anonymous()?.0.clone();
        if self.need(&path, |need| matches!(need, Need::Anonymous(_))).is_none() {
            self.inputs.push(Input { path: path.clone(), need: Need::Anonymous(template.clone()) });
        }
        let captured =
            template.captures.iter().map(|&(_, inside)| (inside, path.clone().then(Inside::Captured(inside))));
        self.inline(frame, &template.code, template.results.single, captured.collect(), arguments)
    }

    fn inline(
        &mut self,
        caller: &mut Frame,
        code: &Code,
        output: Reg,
        mut origins: FxHashMap<Reg, Path>,
        arguments: &[Reg],
    ) -> Option<Scalar> {
        let (signature, depth) = (&code.signature, caller.call.as_ref().map_or(1, |call| call.depth + 1));
        let is_plain =
            signature.inputs.len() == arguments.len() && signature.repeating.is_empty() && signature.options.is_empty();
        (is_plain && !code.has_loops() && code.instructions.len() <= MAX_INSTRUCTIONS && depth <= MAX_DEPTH)
            .then_some(())?;
        let mut scalars = Vec::new();
        for (&input, &argument) in signature.inputs.iter().zip(arguments) {
            let is_other =
                |value: &value::Value| Type::of_value(value).is_none() && !matches!(value, value::Value::Object(_));
            match caller.untouched(argument).filter(|path| path.find(self.spot.slots()).is_some_and(is_other)) {
                Some(path) if !caller.code.is_temporary(argument) => {
                    // An object would choose another function.
                    if !matches!(path.find(self.spot.slots())?, value::Value::Function(_)) {
                        self.measure(path.clone(), crate::inputs::Measure::NUMEL)?;
                    }
                    origins.insert(input, path);
                }
                _ => scalars.push((input, self.take_any(caller, argument)?)),
            }
        }
        let call =
            Inlined { first_cell: self.new_cells(code.slots.len()), origins, depth, output, returns: Vec::new() };
        let mut callee = Frame::inlined(code, call);
        scalars.into_iter().for_each(|(input, scalar)| self.assign(&mut callee, input, scalar));
        self.body(&mut callee);
        self.gather(callee.call?.returns)
    }

    pub(super) fn return_from(&mut self, frame: &mut Frame) -> Option<()> {
        let output = frame.call.as_ref()?.output;
        // An output that was never assigned is an error, and no call of a function of that name.
        let result = (!frame.is_never_set(output)).then(|| self.read(frame, output))??;
        let open = self.builder.create_block();
        self.builder.ins().jump(open, &[]);
        frame.call.as_mut()?.returns.push((open, result));
        self.is_reachable = false;
        Some(())
    }

    /// Goes on after a call, with the result of whichever `return` was taken.
    fn gather(&mut self, returns: Vec<(Block, Scalar)>) -> Option<Scalar> {
        self.is_reachable = true;
        if let [(open, result)] = returns[..] {
            self.builder.switch_to_block(open);
            return Some(result);
        }
        let (cell, after) = (self.new_cells(1), self.builder.create_block());
        for &(open, result) in &returns {
            self.builder.switch_to_block(open);
            self.store(cell, result);
            self.builder.ins().jump(after, &[]);
        }
        self.builder.switch_to_block(after);
        let ty = returns.iter().try_fold(returns.first()?.1.ty, |ty, (_, result)| ty.join(result.ty))?;
        Some(self.load(cell, ty))
    }
}
