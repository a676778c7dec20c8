//! Literals, and folding those that are constant.

use syntax::ast::{self, Expr, ExprKind, NumberValue, UnaryOp};
use value::{Array, C64, Real, Value};

use super::{Compiler, Result};
use crate::bytecode::{Instruction, Literal, Reg};

impl Compiler {
    pub(super) fn literal(&mut self, rows: &[Vec<Expr>], is_cell: bool, to: Reg) -> Result<Instruction> {
        let rows = rows.iter().map(|row| row.iter().map(|element| self.argument(element)).collect());
        Ok(Instruction::Concatenate(Box::new(Literal { to, rows: rows.collect::<Result<_>>()?, is_cell })))
    }
}

/// The value of a real number with any signs before it.
pub(super) fn real_number(expr: &Expr) -> Option<f64> {
    match &expr.kind {
        ExprKind::Number(ast::Number { value: NumberValue::Real(x), .. }) => Some(*x),
        ExprKind::Unary(UnaryOp::Minus, operand) => real_number(operand).map(|x| -x),
        ExprKind::Unary(UnaryOp::Plus, operand) => real_number(operand),
        _ => None,
    }
}

pub(super) fn constant(expr: &Expr) -> Option<Value> {
    match &expr.kind {
        ExprKind::Number(number) => Some(number_value(number.value)),
        ExprKind::Unary(..) => real_number(expr).map(Value::from),
        ExprKind::Characters(text) => Some(text.as_str().into()),
        ExprKind::String(text) => Some(Value::string(text)),
        ExprKind::Colon => Some(":".into()),
        ExprKind::Matrix(rows) => rectangle(rows, real_number).map(Value::from),
        ExprKind::Cell(rows) => rectangle(rows, constant).map(Value::from),
        ExprKind::Access(access) => wide_integer(access),
        _ => None,
    }
}

fn number_value(number: NumberValue) -> Value {
    match number {
        NumberValue::Real(x) => x.into(),
        NumberValue::Imaginary(x) => Value::from(C64::new(0.0, x)).narrowed(),
        NumberValue::Bits { pattern, width, signed } => match (signed, width) {
            (false, 8) => (pattern as u8).into(),
            (false, 16) => (pattern as u16).into(),
            (false, 32) => (pattern as u32).into(),
            (false, _) => pattern.into(),
            (true, 8) => (pattern as i8).into(),
            (true, 16) => (pattern as i16).into(),
            (true, 32) => (pattern as i32).into(),
            (true, _) => (pattern as i64).into(),
        },
    }
}

fn rectangle<T: value::Element>(rows: &[Vec<Expr>], element: fn(&Expr) -> Option<T>) -> Option<Array<T>> {
    let width = rows.first().map_or(0, Vec::len);
    if rows.iter().any(|row| row.len() != width) {
        return None;
    }
    let elements = (0..width).flat_map(|col| rows.iter().map(move |row| element(&row[col])));
    Some(Array::new([rows.len(), width], elements.collect::<Option<_>>()?))
}

/// `int64(9007199254740993)` keeps the digits that a double would lose.
fn wide_integer(call: &ast::Access) -> Option<Value> {
    let ([ast::Step::Paren(arguments)], "int64" | "uint64") = (&call.steps[..], &*call.name) else { return None };
    let [argument] = &arguments[..] else { return None };
    real_number(argument).filter(|x| x.abs() >= 2_f64.powi(53))?;
    let whole = argument.to_string().parse().ok()?;
    Some(if &*call.name == "int64" { i64::from_i128(whole).into() } else { u64::from_i128(whole).into() })
}
