//! Statements.

use syntax::SyntaxError;
use syntax::ast::{self, Expr, ExprKind, Guarded, Span, Statement, StatementKind};
use value::Name;

use super::{Compiler, Result};
use crate::bytecode::{Destination, Handler, Instruction, Label, Recovery, Reg, Test};

/// The jumps out of a loop's body that still need their targets.
#[derive(Default)]
pub(super) struct Loop {
    breaks: Vec<Label>,
    continues: Vec<Label>,
}

impl Compiler {
    pub(super) fn block(&mut self, block: &[Statement]) -> Result<()> {
        block.iter().try_for_each(|statement| self.scoped(|this| this.statement(statement)))
    }

    fn statement(&mut self, statement: &Statement) -> Result<()> {
        let Statement { kind, shown, span } = statement;
        let (shown, span) = (*shown, *span);
        // Of statements that begin together, such as `try` and the first in it, the last counts.
        let here = self.here();
        self.code.statements.pop_if(|(start, _)| *start == here);
        self.code.statements.push((here, span));
        match kind {
            StatementKind::Expr(expr) => self.answer(expr, shown)?,
            StatementKind::Assign { target, value } => {
                self.assign(target, value, span)?;
                self.show([target], shown, span);
            }
            StatementKind::MultiAssign { targets, value } => {
                let places = targets.iter().map(|target| target.as_ref().map(|target| self.place(target)).transpose());
                let places = places.collect::<Result<_>>()?;
                self.deliver(value, Destination::Targets(places))?;
                self.show(targets.iter().flatten(), shown, span);
            }
            StatementKind::Command { name, .. } if &**name == "import" => {}
            StatementKind::Command { name, words } => self.answer(&command(name, words, span), shown)?,
            StatementKind::Shell(line) => {
                self.deliver(&command(&"system".into(), std::slice::from_ref(line), span), Destination::Discard)?;
            }
            StatementKind::Global(names) => self.declare(names, Instruction::Global, span),
            StatementKind::Persistent(names) => self.declare(names, Instruction::Persistent, span),
            StatementKind::If { branches, otherwise } => self.branches(branches, otherwise, span)?,
            StatementKind::While(Guarded { test, body }) => self.while_loop(test, body)?,
            StatementKind::For { variable, values, body } => self.for_loop(variable, values, body)?,
            StatementKind::Switch { subject, cases, otherwise } => self.switch(subject, cases, otherwise)?,
            StatementKind::Try { body, exception, handler } => {
                self.try_catch(body, exception.as_ref(), handler, span)?
            }
            StatementKind::Break | StatementKind::Continue => {
                let jump = self.jump_forward(span);
                let Some(enclosing) = self.loops.last_mut() else {
                    return Err(SyntaxError::new("'break' and 'continue' need a loop around them.", span));
                };
                let is_break = matches!(kind, StatementKind::Break);
                if is_break { &mut enclosing.breaks } else { &mut enclosing.continues }.push(jump);
            }
            StatementKind::Return => _ = self.emit(Instruction::Return, span),
            // Functions are gathered when their file is loaded.
            StatementKind::Function(_) => {}
        }
        Ok(())
    }

    fn answer(&mut self, expr: &Expr, shown: bool) -> Result<()> {
        let ans = self.variable(&"ans".into());
        self.deliver(expr, Destination::Answer { ans, shown })
    }

    fn show<'a>(&mut self, targets: impl IntoIterator<Item = &'a ast::Access>, shown: bool, span: Span) {
        for target in targets.into_iter().filter(|_| shown) {
            let variable = self.variable(&target.name);
            self.emit(Instruction::Show(variable), span);
        }
    }

    fn declare(&mut self, names: &[Name], instruction: fn(Reg) -> Instruction, span: Span) {
        for name in names {
            let variable = self.variable(name);
            self.emit(instruction(variable), span);
        }
    }

    fn branches(&mut self, branches: &[Guarded], otherwise: &[Statement], span: Span) -> Result<()> {
        let mut exits = Vec::new();
        for (index, Guarded { test, body }) in branches.iter().enumerate() {
            let skips = self.jump_if(test, false, Test::Condition)?;
            self.block(body)?;
            if index + 1 < branches.len() || !otherwise.is_empty() {
                exits.push(self.jump_forward(span));
            }
            self.land(skips);
        }
        self.block(otherwise)?;
        self.land(exits);
        Ok(())
    }

    /// Compiles a loop's body, and gives its `break` jumps.
    fn loop_body(&mut self, body: &[Statement]) -> Result<Vec<Label>> {
        self.loops.push(Loop::default());
        self.block(body)?;
        let Loop { breaks, continues } = self.loops.pop().unwrap_or_default();
        self.land(continues);
        Ok(breaks)
    }

    fn while_loop(&mut self, test: &Expr, body: &[Statement]) -> Result<()> {
        let top = self.here();
        let exits = self.jump_if(test, false, Test::Condition)?;
        let breaks = self.loop_body(body)?;
        self.emit(Instruction::Repeat(top), test.span);
        self.land(exits.into_iter().chain(breaks));
        Ok(())
    }

    fn for_loop(&mut self, variable: &Name, values: &Expr, body: &[Statement]) -> Result<()> {
        let variable = self.variable(variable);
        let state = self.loop_state();
        self.scoped(|this| {
            let start = match &values.ungrouped().kind {
                ExprKind::Range { start, step, end } => {
                    Instruction::ForRange { state, variable, bounds: this.bounds(start, step.as_deref(), end)? }
                }
                _ => Instruction::ForEach { state, variable, values: this.operand(values)? },
            };
            Ok(this.emit(start, values.span))
        })?;
        self.iterate(state, variable, values.span, |this| this.loop_body(body))
    }

    pub(super) fn loop_state(&mut self) -> u16 {
        self.code.loop_count = self.code.loop_count.max(self.loops.len() + 1);
        self.loops.len() as u16
    }

    /// The test stands after the body, so that an iteration takes one jump. `body` gives its `break` jumps.
    pub(super) fn iterate(
        &mut self,
        state: u16,
        variable: Reg,
        span: Span,
        body: impl FnOnce(&mut Self) -> Result<Vec<Label>>,
    ) -> Result<()> {
        let to_test = self.jump_forward(span);
        let top = self.here();
        let breaks = body(self)?;
        self.land([to_test]);
        self.emit(Instruction::ForNext { state, variable, body: top }, span);
        self.land(breaks);
        self.emit(Instruction::ForEnd { state }, span);
        Ok(())
    }

    fn switch(&mut self, subject: &Expr, cases: &[Guarded], otherwise: &[Statement]) -> Result<()> {
        let span = subject.span;
        let held = self.temporary();
        self.expression(subject, held)?;
        let mut exits = Vec::new();
        for Guarded { test, body } in cases {
            let case = self.scoped(|this| this.operand(test))?;
            let skip = self.emit(Instruction::JumpUnlessCase { subject: held, case, target: Label::MAX }, test.span);
            self.emit(Instruction::Clear(held), span);
            self.block(body)?;
            exits.push(self.jump_forward(span));
            self.land([skip]);
        }
        self.emit(Instruction::Clear(held), span);
        self.block(otherwise)?;
        self.land(exits);
        Ok(())
    }

    fn try_catch(
        &mut self,
        body: &[Statement],
        exception: Option<&Name>,
        handler: &[Statement],
        span: Span,
    ) -> Result<()> {
        let start = self.here();
        self.block(body)?;
        let exit = self.jump_forward(span);
        let action = Recovery::Catch {
            resume: self.here(),
            exception: exception.map(|name| self.variable(name)),
            temporaries: self.temporaries[self.temporaries_in_use..].to_vec(),
        };
        self.code.handlers.push(Handler { covers: start..exit, action });
        self.block(handler)?;
        self.land([exit]);
        Ok(())
    }
}

fn command(name: &Name, words: &[String], span: Span) -> Expr {
    let arguments = words.iter().map(|word| Expr { kind: ExprKind::Characters(word.clone()), span });
    let call = ast::Access { name: name.clone(), steps: vec![ast::Step::Paren(arguments.collect())], span };
    Expr { kind: ExprKind::Access(call), span }
}
