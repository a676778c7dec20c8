//! Expressions that decide a jump.

use syntax::ast::{BinaryOp, Expr, ExprKind};

use super::{Compiler, Result};
use crate::bytecode::{Instruction, Label, Operation, Reg, Test};
use crate::vm::comparison;

impl Compiler {
    /// Emits jumps that are taken if the expression's truth equals `is`, and gives them to be landed.
    pub(super) fn jump_if(&mut self, expr: &Expr, is: bool, test: Test) -> Result<Vec<Label>> {
        let expr = expr.ungrouped();
        let target = Label::MAX;
        self.scoped(|this| {
            let instruction = match &expr.kind {
                ExprKind::Binary(op @ (BinaryOp::AndAlso | BinaryOp::OrElse), left, right) => {
                    return this.short_circuit(*op == BinaryOp::OrElse, left, right, is);
                }
                ExprKind::Binary(op, left, right) if let Some(op) = comparison(*op) => Instruction::JumpIfCompared {
                    op,
                    left: this.operand(left)?,
                    right: this.operand(right)?,
                    is,
                    test,
                    target,
                },
                _ if test == Test::Condition => Instruction::JumpIf { value: this.condition(expr)?, is, test, target },
                _ => Instruction::JumpIf { value: this.operand(expr)?, is, test, target },
            };
            Ok(vec![this.emit(instruction, expr.span)])
        })
    }

    /// `decisive` is the truth of the left side that makes the right side needless.
    fn short_circuit(&mut self, decisive: bool, left: &Expr, right: &Expr, is: bool) -> Result<Vec<Label>> {
        let mut decided = self.jump_if(left, decisive, Test::Operand)?;
        let jumps = self.jump_if(right, is, Test::Operand)?;
        if decisive == is {
            decided.extend(jumps);
            return Ok(decided);
        }
        self.land(decided);
        Ok(jumps)
    }

    /// In the condition of an `if` or a `while`, `|` and `&` skip their right side too if the left is a scalar.
    fn condition(&mut self, expr: &Expr) -> Result<Reg> {
        let ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or), left, right) = &expr.ungrouped().kind else {
            return self.operand(expr);
        };
        let mut to = self.condition(left)?;
        if !self.code.is_temporary(to) {
            let from = std::mem::replace(&mut to, self.temporary());
            self.emit(Instruction::Move { to, from }, left.span);
        }
        let decide = Instruction::JumpIfDecided { value: to, is: *op == BinaryOp::Or, target: Label::MAX };
        let decided = self.emit(decide, left.span);
        let right = self.scoped(|this| this.condition(right))?;
        self.emit_binary(Operation { op: *op, to, left: to, right }, expr.span);
        self.land([decided]);
        Ok(to)
    }
}
