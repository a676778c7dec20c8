//! Operators on any values: overloads first, then `value::ops`, and the library for matrix algebra.

use syntax::ast::{BinaryOp, UnaryOp};
use value::ops::{self, Arithmetic, Comparison, Logic};
use value::{Result, Value, concat};

use crate::Interpreter;

/// What an operator does to scalars. A left division has its operands the other way round.
#[derive(Clone, Copy)]
pub enum Meaning {
    Arithmetic(Arithmetic),
    Comparison(Comparison),
    Logic(Logic),
}

#[inline]
pub fn meaning(op: BinaryOp) -> Meaning {
    match op {
        BinaryOp::Add => Meaning::Arithmetic(Arithmetic::Add),
        BinaryOp::Subtract => Meaning::Arithmetic(Arithmetic::Subtract),
        BinaryOp::Multiply | BinaryOp::MatrixMultiply => Meaning::Arithmetic(Arithmetic::Multiply),
        BinaryOp::Divide | BinaryOp::MatrixDivide | BinaryOp::LeftDivide | BinaryOp::MatrixLeftDivide => {
            Meaning::Arithmetic(Arithmetic::Divide)
        }
        BinaryOp::Power | BinaryOp::MatrixPower => Meaning::Arithmetic(Arithmetic::Power),
        BinaryOp::Equal => Meaning::Comparison(Comparison::Equal),
        BinaryOp::NotEqual => Meaning::Comparison(Comparison::NotEqual),
        BinaryOp::Less => Meaning::Comparison(Comparison::Less),
        BinaryOp::LessOrEqual => Meaning::Comparison(Comparison::LessOrEqual),
        BinaryOp::Greater => Meaning::Comparison(Comparison::Greater),
        BinaryOp::GreaterOrEqual => Meaning::Comparison(Comparison::GreaterOrEqual),
        BinaryOp::And | BinaryOp::AndAlso => Meaning::Logic(Logic::And),
        BinaryOp::Or | BinaryOp::OrElse => Meaning::Logic(Logic::Or),
    }
}

pub(crate) fn comparison(op: BinaryOp) -> Option<Comparison> {
    if let Meaning::Comparison(comparison) = meaning(op) { Some(comparison) } else { None }
}

pub fn binary_op(comparison: Comparison) -> BinaryOp {
    match comparison {
        Comparison::Equal => BinaryOp::Equal,
        Comparison::NotEqual => BinaryOp::NotEqual,
        Comparison::Less => BinaryOp::Less,
        Comparison::LessOrEqual => BinaryOp::LessOrEqual,
        Comparison::Greater => BinaryOp::Greater,
        Comparison::GreaterOrEqual => BinaryOp::GreaterOrEqual,
    }
}

impl Interpreter {
    /// `left op right`
    pub fn binary(&mut self, op: BinaryOp, left: Value, right: Value) -> Result<Value> {
        let function = op.spellings().1;
        if self.has_method(&left, function) || self.has_method(&right, function) {
            return self.call_one(function, [left, right]);
        }
        let needs_algebra = match op {
            BinaryOp::MatrixMultiply => !left.is_scalar() && !right.is_scalar(),
            BinaryOp::MatrixDivide => !right.is_scalar(),
            BinaryOp::MatrixLeftDivide => !left.is_scalar(),
            BinaryOp::MatrixPower => !left.is_scalar() || !right.is_scalar(),
            _ => false,
        };
        if needs_algebra {
            return self.call_one(function, [left, right]);
        }
        Self::elementwise(op, left, right)
    }

    /// An operator on each pair of elements, without overloads.
    pub fn elementwise(op: BinaryOp, left: Value, right: Value) -> Result<Value> {
        match meaning(op) {
            Meaning::Arithmetic(divide) if matches!(op, BinaryOp::LeftDivide | BinaryOp::MatrixLeftDivide) => {
                ops::arithmetic(divide, right, left)
            }
            Meaning::Arithmetic(op) => ops::arithmetic(op, left, right),
            Meaning::Comparison(op) => ops::compare(op, &left, &right),
            Meaning::Logic(op) => ops::logic(op, left, right),
        }
    }

    pub fn unary(&mut self, op: UnaryOp, operand: Value) -> Result<Value> {
        let function = op.spellings().1;
        if self.has_method(&operand, function) {
            return self.call_one(function, [operand]);
        }
        Self::unary_builtin(op, operand)
    }

    /// A unary operator without overloads.
    pub fn unary_builtin(op: UnaryOp, operand: Value) -> Result<Value> {
        match op {
            UnaryOp::Plus => ops::unary_plus(operand),
            UnaryOp::Minus => ops::negate(operand),
            UnaryOp::Not => ops::not(operand),
            UnaryOp::Transpose => operand.transpose(),
            UnaryOp::ConjugateTranspose => operand.transpose().map(ops::conjugate),
        }
    }

    /// Brackets: one above the other along dimension 0, side by side along 1.
    pub(super) fn concatenate(&mut self, dim: usize, parts: Vec<Value>) -> Result<Value> {
        let function = if dim == 0 { "vertcat" } else { "horzcat" };
        if parts.len() > 1 && parts.iter().any(|part| self.has_method(part, function)) {
            return self.call_one(function, parts);
        }
        if dim == 0 { concat::vertical(parts) } else { concat::horizontal(parts) }
    }
}
