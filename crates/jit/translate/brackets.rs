//! Arrays that are made by brackets and colons.

use interp::native::{Argument, Literal, Reg};
use value::{Class, Range};

use super::Translator;
use super::frame::Frame;
use super::operands::{Operand, Small};
use super::scalar::Scalar;
use crate::runtime::shapes;
use crate::types::Guess;

impl Translator<'_, '_> {
    pub(super) fn range(&mut self, bounds: [Scalar; 3]) -> Small {
        let windows = bounds.map(|bound| self.in_window(bound).window);
        self.fill(Guess::of(Class::Double, [1, 2, 1]), move |operands, _, result| {
            let [start, step, end] = windows.map(|window| operands[window].buffer[0]);
            shapes::range(Range::new(start, step, end), result)
        })
    }

    pub(super) fn brackets(&mut self, frame: &mut Frame, literal: &Literal) -> Option<()> {
        let rows: Vec<_> = literal.rows.iter().map(Vec::as_slice).collect();
        let is_target = |argument: &Argument| matches!(*argument, Argument::One { value, .. } if value == literal.to);
        let is_in_slot =
            !frame.is_inlined() && !frame.code.is_temporary(literal.to) && frame.untouched(literal.to).is_some();
        let grows =
            is_in_slot && self.spot.slots()[literal.to as usize].as_ref().is_some_and(|array| array.numel() > 1);
        match &rows[..] {
            _ if literal.is_cell => None,
            [[first, tail @ ..]] if grows && is_target(first) => self.append(frame, literal.to, 1, &[tail]),
            [[first], tail @ ..] if grows && is_target(first) => self.append(frame, literal.to, 0, tail),
            _ => self.matrix(frame, &rows).and_then(|matrix| self.assign(frame, literal.to, matrix)),
        }
    }

    /// `x = [x, tail]` and `x = [x; tail]` need not copy `x`.
    fn append(&mut self, frame: &mut Frame, variable: Reg, dim: usize, tail: &[&[Argument]]) -> Option<()> {
        let tail = self.matrix(frame, tail).and_then(|tail| self.small(tail))?.window;
        self.resize(variable)?;
        self.attempt(move |workspace| workspace.append(variable, dim, tail));
        self.commit(frame);
        Some(())
    }

    fn matrix(&mut self, frame: &mut Frame, rows: &[&[Argument]]) -> Option<Operand> {
        let rows = rows.iter().map(|row| self.arguments(frame, row).and_then(|parts| self.join(1, parts)));
        let rows = rows.collect::<Option<_>>()?;
        self.join(0, rows)
    }

    fn join(&mut self, dim: usize, mut parts: Vec<Operand>) -> Option<Operand> {
        if parts.len() < 2 {
            return parts.pop();
        }
        let parts = self.smalls(parts)?;
        let class = parts.iter().map(|part| part.guess.class).reduce(Class::of_concatenation)?;
        let mut guess = Guess { class, ..parts.iter().map(|part| part.guess).reduce(Guess::join)? };
        guess.is_long[dim] = true;
        let joined = self.fill(guess, move |operands, _, result| {
            shapes::join(dim, parts.iter().map(|part| &operands[part.window]), result)
        });
        Some(joined.into())
    }
}
