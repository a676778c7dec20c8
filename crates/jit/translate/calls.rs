//! Calls, all of which are inlined.
//!
//! An inlined function changes nothing outside itself, so if a guard in it fails the virtual machine can make the whole
//! call again.

use cranelift_codegen::ir::{Block, InstBuilder};
use interp::Handle;
use interp::native::{Callee, Code, Place, Reg, Step};
use rustc_hash::FxHashMap;

use super::Translator;
use super::frame::{Frame, Kind};
use super::operands::Operand;
use crate::inputs::{Inside, Need, Path};

const MAX_INSTRUCTIONS: usize = 200;
const MAX_DEPTH: usize = 3;

pub(super) struct Inlined {
    pub first_cell: usize,
    /// The slots that hold something of the hot frame's: arrays that were passed, and captured variables.
    pub origins: FxHashMap<Reg, Path>,
    depth: usize,
    output: Reg,
    /// Each `return` so far: a block that is still open, and the result there.
    returns: Vec<(Block, Operand)>,
}

impl Translator<'_, '_> {
    pub(super) fn call_named(&mut self, frame: &mut Frame, name: Reg, arguments: Vec<Operand>) -> Option<Operand> {
        match self.spot.callee(frame.code, name)? {
            Callee::Builtin(builtin) => self.builtin(builtin, &arguments),
            Callee::Function(function) if !function.shares_variables() => {
                let code = function.code().ok()?;
                self.inline(frame, code, *code.signature.outputs.first()?, FxHashMap::default(), arguments)
            }
            _ => None,
        }
    }

    /// `[a, b] = name(...)`
    pub(super) fn call_for_several(
        &mut self,
        frame: &mut Frame,
        call: &Place,
        targets: &[Option<Place>],
    ) -> Option<()> {
        let [Step::Paren(arguments)] = &call.steps[..] else { return None };
        (targets.len() > 1 && self.names_function(frame, call.base)).then_some(())?;
        let Callee::Builtin(builtin) = self.spot.callee(frame.code, call.base)? else { return None };
        let arguments = self.arguments(frame, arguments)?;
        let results = self.several_results(builtin.names[0], &arguments, targets.len())?;
        let results = results.iter().map(Operand::as_scalar).collect::<Option<Vec<_>>>()?;
        let wanted = targets.iter().zip(results).filter_map(|(target, result)| Some((target.as_ref()?, result)));
        let (names, elements): (Vec<_>, Vec<_>) = wanted.partition(|(target, _)| target.steps.is_empty());
        // Only assigning an element can fail, so it goes first, and no target is assigned without the others.
        match elements[..] {
            [] => {}
            [(element, result)] if names.iter().all(|(name, _)| name.base != element.base) => {
                self.assign_place(frame, element, Some(result.into()))?
            }
            _ => return None,
        }
        names.into_iter().try_for_each(|(name, result)| self.assign(frame, name.base, result.into()))
    }

    pub(super) fn call_handle(&mut self, frame: &mut Frame, path: Path, arguments: Vec<Operand>) -> Option<Operand> {
        let template = Handle::of(path.find(self.spot.slots())?)?.anonymous()?.0.clone();
        self.require(&path, Need::Anonymous(template.clone()));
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
        arguments: Vec<Operand>,
    ) -> Option<Operand> {
        let (signature, depth) = (&code.signature, caller.call.as_ref().map_or(1, |call| call.depth + 1));
        let is_plain =
            signature.inputs.len() == arguments.len() && signature.repeating.is_empty() && signature.options.is_empty();
        (is_plain && !code.has_loops() && code.instructions.len() <= MAX_INSTRUCTIONS && depth <= MAX_DEPTH)
            .then_some(())?;
        let mut computed = Vec::new();
        for (&input, argument) in signature.inputs.iter().zip(arguments) {
            let Operand::Outside(path) = argument else {
                computed.push((input, argument));
                continue;
            };
            // An object would choose another function.
            path.find(self.spot.slots()).filter(|value| !matches!(value, value::Value::Object(_)))?;
            self.require(&path, Need::NoObject);
            origins.insert(input, path);
        }
        let call =
            Inlined { first_cell: self.new_cells(code.slots.len()), origins, depth, output, returns: Vec::new() };
        let mut callee = Frame::inlined(code, call);
        computed.into_iter().try_for_each(|(input, argument)| self.assign(&mut callee, input, argument))?;
        self.body(&mut callee);
        self.gather(callee.call?.returns)
    }

    pub(super) fn return_from(&mut self, frame: &mut Frame) -> Option<()> {
        let output = frame.call.as_ref()?.output;
        // An output that was never assigned is an error, and no call of a function of that name.
        let result = (!frame.is_never_set(output)).then(|| self.read(frame, output))??;
        let result = self.computed(result)?;
        let open = self.builder.create_block();
        self.builder.ins().jump(open, &[]);
        frame.call.as_mut()?.returns.push((open, result));
        self.is_reachable = false;
        Some(())
    }

    /// Goes on after a call, with the result of whichever `return` was taken.
    fn gather(&mut self, mut returns: Vec<(Block, Operand)>) -> Option<Operand> {
        self.is_reachable = true;
        if returns.len() == 1 {
            let (open, result) = returns.pop()?;
            self.builder.switch_to_block(open);
            return Some(result);
        }
        let (cell, after) = (self.new_cells(1), self.builder.create_block());
        let mut kinds = Vec::new();
        for (open, result) in returns {
            self.builder.switch_to_block(open);
            kinds.push(self.store(cell, result));
            self.builder.ins().jump(after, &[]);
        }
        self.builder.switch_to_block(after);
        let are_alike = |kind: &Kind| matches!(kind, Kind::Scalar(_)) == matches!(kinds[0], Some(Kind::Scalar(_)));
        let kind = kinds.iter().try_fold((*kinds.first()?)?, |joined, kind| joined.join(kind.filter(are_alike)?))?;
        Some(self.load(cell, kind))
    }
}
