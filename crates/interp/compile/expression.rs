//! Expressions.

use std::rc::Rc;

use syntax::SyntaxError;
use syntax::ast::{BinaryOp, Expr, ExprKind, Span};
use value::Name;

use super::{Compiler, Result, literal};
use crate::bytecode::{Anonymous, Bounds, Destination, Instruction, List, Operation, Reg, Role, SuperCall, Test};

impl Compiler {
    /// A slot that holds the expression's value. A temporary stays reserved for the caller.
    pub(super) fn operand(&mut self, expr: &Expr) -> Result<Reg> {
        if let Some(x) = literal::real_number(expr) {
            return Ok(self.number(x, expr.span));
        }
        if let Some(name) = expr.ungrouped().as_name().filter(|name| self.assigned.contains(*name)) {
            return Ok(self.variable(name));
        }
        let to = self.temporary();
        self.expression(expr, to)?;
        Ok(to)
    }

    /// If `to` is a variable, only the last instruction writes it, so that an error leaves it whole.
    pub(super) fn expression(&mut self, expr: &Expr, to: Reg) -> Result<()> {
        self.scoped(|this| this.expression_in_scope(expr, to))
    }

    fn expression_in_scope(&mut self, expr: &Expr, to: Reg) -> Result<()> {
        let span = expr.span;
        if let Some(constant) = literal::constant(expr) {
            self.load_constant(constant, to, span);
            return Ok(());
        }
        let instruction = match &expr.kind {
            ExprKind::Access(access) if access.steps.is_empty() => {
                Instruction::Move { to, from: self.variable(&access.name) }
            }
            ExprKind::Access(_) | ExprKind::Super { .. } => return self.deliver(expr, Destination::One(to)),
            ExprKind::Group(inner) => return self.expression(inner, to),
            ExprKind::End => return self.end(to, span),
            ExprKind::Unary(op, operand) => Instruction::Unary { op: *op, to, operand: self.operand(operand)? },
            ExprKind::Binary(BinaryOp::AndAlso | BinaryOp::OrElse, ..) => return self.short_circuit_value(expr, to),
            ExprKind::Binary(op, left, right) => {
                let left = self.first_operand(left, to)?;
                binary(Operation { op: *op, to, left, right: self.operand(right)? })
            }
            ExprKind::Range { start, step, end } => {
                Instruction::Range { to, bounds: self.bounds(start, step.as_deref(), end)? }
            }
            ExprKind::Matrix(rows) => self.literal(rows, false, to)?,
            ExprKind::Cell(rows) => self.literal(rows, true, to)?,
            ExprKind::Handle(name) => Instruction::NamedHandle { to, name: name.clone() },
            ExprKind::Anonymous { parameters, body } => {
                Instruction::Closure { to, template: self.anonymous(parameters, body, expr.to_string())? }
            }
            ExprKind::ClassName(_) => return Err(SyntaxError::new("Metaclass objects are not supported.", span)),
            ExprKind::Number(_) | ExprKind::Characters(_) | ExprKind::String(_) | ExprKind::Colon => {
                unreachable!("these are constants")
            }
        };
        self.emit(instruction, span);
        Ok(())
    }

    /// Builds a left operand where the result will go, so that a long sum needs few slots.
    fn first_operand(&mut self, left: &Expr, to: Reg) -> Result<Reg> {
        if matches!(left.kind, ExprKind::Binary(..)) && self.code.is_temporary(to) {
            self.expression(left, to)?;
            return Ok(to);
        }
        self.operand(left)
    }

    pub(super) fn bounds(&mut self, start: &Expr, step: Option<&Expr>, end: &Expr) -> Result<Bounds> {
        let first = self.operand(start)?;
        let step = match step {
            Some(step) => self.operand(step)?,
            None => self.number(1.0, start.span),
        };
        Ok(Bounds { start: first, step, end: self.operand(end)? })
    }

    fn short_circuit_value(&mut self, expr: &Expr, to: Reg) -> Result<()> {
        let when_false = self.jump_if(expr, false, Test::Operand)?;
        self.load_constant(true.into(), to, expr.span);
        let exit = self.jump_forward(expr.span);
        self.land(when_false);
        self.load_constant(false.into(), to, expr.span);
        self.land([exit]);
        Ok(())
    }

    /// Sends the expression's values, however many there are, to a destination.
    pub(super) fn deliver(&mut self, expr: &Expr, to: Destination) -> Result<()> {
        self.scoped(|this| {
            let instruction = match &expr.kind {
                ExprKind::Access(access) => return this.access(access, to),
                ExprKind::Super { name, class, arguments } => {
                    let builds_object = |reg: &Reg| this.code.signature.outputs.first() == Some(reg);
                    let object = this.code.variables.get(name).copied().filter(builds_object);
                    let arguments = arguments.iter().map(|argument| this.argument(argument)).collect::<Result<_>>()?;
                    Instruction::Super(Box::new(SuperCall {
                        name: name.clone(),
                        object,
                        class: class.clone(),
                        arguments,
                        to,
                    }))
                }
                _ => Instruction::Deliver { from: this.operand(expr)?, to: Box::new(to) },
            };
            this.emit(instruction, expr.span);
            Ok(())
        })
    }

    /// Compiles an expression that gives as many values as its caller asks for.
    pub(super) fn forward(&mut self, expr: &Expr) -> Result<List> {
        let results = self.list();
        match expr.kind {
            ExprKind::Access(_) => self.deliver(expr, Destination::Forward(results))?,
            _ => self.expression(expr, results.single)?,
        }
        Ok(results)
    }

    fn anonymous(&mut self, parameters: &[Option<Name>], body: &Expr, text: String) -> Result<Rc<Anonymous>> {
        let mut inner = Compiler::new(text.as_str().into(), self.code.source.clone(), self.code.context.clone());
        inner.assigned.extend(parameters.iter().flatten().cloned());
        inner.inputs(parameters);
        let parameter_slots = inner.code.slots.len();
        let results = inner.forward(body)?;
        let free_names =
            (0..).zip(&inner.code.slots).skip(parameter_slots).filter_map(|(reg, slot)| match &slot.role {
                Role::Variable(name) => Some((name, reg)),
                _ => None,
            });
        let captures = free_names.map(|(name, inside)| (self.variable(name), inside)).collect();
        Ok(Rc::new(Anonymous { code: Rc::new(inner.finish()), captures, text, results }))
    }

    pub(super) fn emit_binary(&mut self, operation: Operation, span: Span) {
        self.emit(binary(operation), span);
    }
}

fn binary(operation: Operation) -> Instruction {
    match operation.op {
        BinaryOp::Add => Instruction::Add(operation),
        BinaryOp::Subtract => Instruction::Subtract(operation),
        BinaryOp::Multiply | BinaryOp::MatrixMultiply => Instruction::Multiply(operation),
        BinaryOp::Divide | BinaryOp::MatrixDivide => Instruction::Divide(operation),
        _ => Instruction::Binary(operation),
    }
}
