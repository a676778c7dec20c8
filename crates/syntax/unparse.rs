//! An expression as text again, without spaces, as `func2str` shows it.

use std::fmt::{self, Display, Formatter};

use crate::ast::{Expr, ExprKind, Step, UnaryOp};

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match &self.kind {
            ExprKind::Number(number) => f.write_str(&number.text),
            ExprKind::Characters(text) => write!(f, "'{}'", text.replace('\'', "''")),
            ExprKind::String(text) => write!(f, "\"{}\"", text.replace('"', "\"\"")),
            ExprKind::End => f.write_str("end"),
            ExprKind::Colon => f.write_str(":"),
            ExprKind::Access(access) => write!(f, "{}{}", access.name, joined(&access.steps, "")),
            ExprKind::Group(inner) => write!(f, "({inner})"),
            ExprKind::Unary(op @ (UnaryOp::Transpose | UnaryOp::ConjugateTranspose), operand) => {
                write!(f, "{operand}{}", op.spellings().0)
            }
            ExprKind::Unary(op, operand) => write!(f, "{}{operand}", op.spellings().0),
            ExprKind::Binary(op, left, right) => write!(f, "{left}{}{right}", op.spellings().0),
            ExprKind::Range { start, step: Some(step), end } => write!(f, "{start}:{step}:{end}"),
            ExprKind::Range { start, step: None, end } => write!(f, "{start}:{end}"),
            ExprKind::Matrix(rows) => write!(f, "[{}]", joined(rows.iter().map(|row| joined(row, ",")), ";")),
            ExprKind::Cell(rows) => write!(f, "{{{}}}", joined(rows.iter().map(|row| joined(row, ",")), ";")),
            ExprKind::Handle(name) => write!(f, "@{name}"),
            ExprKind::Anonymous { parameters, body } => {
                write!(f, "@({}){body}", joined(parameters.iter().map(|name| name.as_deref().unwrap_or("~")), ","))
            }
            ExprKind::Super { name, class, arguments } => write!(f, "{name}@{class}({})", joined(arguments, ",")),
            ExprKind::ClassName(name) => write!(f, "?{name}"),
        }
    }
}

impl Display for Step {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Self::Paren(arguments) => write!(f, "({})", joined(arguments, ",")),
            Self::Brace(arguments) => write!(f, "{{{}}}", joined(arguments, ",")),
            Self::Field(name) => write!(f, ".{name}"),
            Self::DynamicField(name) => write!(f, ".({name})"),
        }
    }
}

fn joined(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}
