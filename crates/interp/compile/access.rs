//! Indexing, calls and assignment.

use syntax::SyntaxError;
use syntax::ast::{self, Expr, ExprKind, Span};

use super::{Compiler, Result, literal};
use crate::bytecode::{Access, Argument, Destination, EndCandidate, Instruction, Place, Reg, Step};

/// A list of subscripts, or of arguments, that is partly compiled.
pub(super) struct OpenSubscript {
    subject: Place,
    compiled: Vec<Argument>,
    count: usize,
}

impl Compiler {
    pub(super) fn access(&mut self, access: &ast::Access, to: Destination) -> Result<()> {
        let place = self.place(access)?;
        if let Destination::One(to) | Destination::First(to) = to
            && let Some((count, subscripts)) = scalar_subscripts(&place)
        {
            self.emit(Instruction::TryElement { to, base: place.base, count, subscripts }, access.span);
        }
        self.emit(Instruction::Access(Box::new(Access { place, to })), access.span);
        Ok(())
    }

    pub(super) fn assign(&mut self, target: &ast::Access, value: &Expr, span: Span) -> Result<()> {
        if target.steps.is_empty() {
            let to = self.variable(&target.name);
            return if gives_list(value) {
                self.deliver(value, Destination::First(to))
            } else {
                self.expression(value, to)
            };
        }
        let from = match &value.kind {
            _ if is_deletion(target, value) => None,
            _ if gives_list(value) => {
                let first = self.temporary();
                self.deliver(value, Destination::First(first))?;
                Some(first)
            }
            _ => Some(self.operand(value)?),
        };
        self.store(target, from, span)
    }

    pub(super) fn store(&mut self, target: &ast::Access, from: Option<Reg>, span: Span) -> Result<()> {
        let place = self.place(target)?;
        if let Some((from, (count, subscripts))) = from.zip(scalar_subscripts(&place)) {
            self.emit(Instruction::TrySetElement { from, base: place.base, count, subscripts }, span);
        }
        self.emit(Instruction::Assign { place: Box::new(place), from }, span);
        Ok(())
    }

    /// Evaluates every subscript and argument of the access.
    pub(super) fn place(&mut self, access: &ast::Access) -> Result<Place> {
        let mut place = Place { base: self.variable(&access.name), steps: Vec::new() };
        for step in &access.steps {
            let step = match step {
                ast::Step::Paren(arguments) => Step::Paren(self.subscripts(&place, arguments)?),
                ast::Step::Brace(arguments) => Step::Brace(self.subscripts(&place, arguments)?),
                ast::Step::Field(name) => Step::Field(name.clone()),
                ast::Step::DynamicField(name) => Step::DynamicField(self.operand(name)?),
            };
            place.steps.push(step);
        }
        Ok(place)
    }

    fn subscripts(&mut self, subject: &Place, arguments: &[Expr]) -> Result<Vec<Argument>> {
        let depth = self.subscripts.len();
        self.subscripts.push(OpenSubscript { subject: subject.clone(), compiled: Vec::new(), count: arguments.len() });
        for argument in arguments {
            let argument = self.argument(argument)?;
            self.subscripts[depth].compiled.push(argument);
        }
        Ok(self.subscripts.remove(depth).compiled)
    }

    pub(super) fn argument(&mut self, expr: &Expr) -> Result<Argument> {
        Ok(match &expr.ungrouped().kind {
            ExprKind::Colon => Argument::Colon,
            ExprKind::Range { start, step, end } => Argument::Range(self.bounds(start, step.as_deref(), end)?),
            _ if gives_list(expr) => {
                let list = self.list();
                self.deliver(expr, Destination::List(list))?;
                Argument::List(list)
            }
            _ => Argument::One { value: self.operand(expr)?, origin: expr.as_name().map(|name| self.variable(name)) },
        })
    }

    pub(super) fn end(&mut self, to: Reg, span: Span) -> Result<()> {
        let candidate = |open: &OpenSubscript| EndCandidate {
            subject: open.subject.clone(),
            before: open.compiled.clone(),
            after: open.count - open.compiled.len() - 1,
        };
        let candidates: Box<[_]> = self.subscripts.iter().rev().map(candidate).collect();
        let Some(EndCandidate { subject, before, after }) = candidates.first() else {
            return Err(SyntaxError::new("'end' as a value can stand only in a subscript.", span));
        };
        if subject.steps.is_empty()
            && !before.iter().any(|argument| matches!(argument, Argument::List(_)))
            && let Ok(count) = u16::try_from(before.len() + 1 + after)
        {
            self.emit(Instruction::TryEnd { to, base: subject.base, position: before.len() as u16, count }, span);
        }
        self.emit(Instruction::End { to, candidates }, span);
        Ok(())
    }
}

/// Whether the expression can stand for several values, or for none, as `c{:}` and `s.a` can.
fn gives_list(expr: &Expr) -> bool {
    matches!(&expr.kind, ExprKind::Access(access) if !matches!(access.steps.last(), None | Some(ast::Step::Paren(_))))
}

/// Only a literal `[]` or `''` deletes; a variable that is empty does not.
fn is_deletion(target: &ast::Access, value: &Expr) -> bool {
    matches!(target.steps.last(), Some(ast::Step::Paren(_)))
        && matches!(value.kind, ExprKind::Matrix(_) | ExprKind::Characters(_))
        && literal::constant(value).is_some_and(|value| value.is_empty())
}

/// The slots of `name(a)`, `name(a, b)` or `name(a, b, c)`.
fn scalar_subscripts(place: &Place) -> Option<(u8, [Reg; 3])> {
    let [Step::Paren(arguments)] = &place.steps[..] else { return None };
    let mut slots = [0; 3];
    for (index, argument) in arguments.iter().enumerate() {
        *slots.get_mut(index)? = match argument {
            Argument::One { value, .. } => *value,
            Argument::List(list) => list.single,
            Argument::Range(_) | Argument::Colon => return None,
        };
    }
    (!arguments.is_empty()).then_some((arguments.len() as u8, slots))
}
