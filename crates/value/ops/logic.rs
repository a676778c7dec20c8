//! `&`, `|`, `xor` and `~`.

use super::unsupported_operands;
use crate::kernel::{map_owned, zip_owned};
use crate::{Array, Dense, Result, Sparse, Value, sparse};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Logic {
    And,
    Or,
    Xor,
}

impl Logic {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::And => "&",
            Self::Or => "|",
            Self::Xor => "xor",
        }
    }

    #[inline]
    pub fn apply(self, a: bool, b: bool) -> bool {
        match self {
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
        }
    }
}

pub fn logic(op: Logic, left: Value, right: Value) -> Result<Value> {
    if !left.class().is_plain() || !right.class().is_plain() {
        return Err(unsupported_operands(op.symbol(), &[&left, &right]));
    }
    if left.is_sparse() || right.is_sparse() {
        return sparse::combine(&left, &right, &|a, b| logic(op, a, b));
    }
    let (a, b) = (into_mask(left)?, into_mask(right)?);
    let result = match op {
        Logic::And => zip_owned(a, b, |a, b| a & b),
        Logic::Or => zip_owned(a, b, |a, b| a | b),
        Logic::Xor => zip_owned(a, b, |a, b| a ^ b),
    };
    result.map(Value::from)
}

pub fn not(operand: Value) -> Result<Value> {
    match operand {
        Value::Sparse(sparse) => Sparse::from_value(&not(sparse.to_full()?)?).map(Value::from),
        _ if operand.class().is_plain() => Ok(map_owned(into_mask(operand)?, |set| !set).into()),
        _ => Err(unsupported_operands("~", &[&operand])),
    }
}

fn into_mask(value: Value) -> Result<Array<bool>> {
    bool::unwrap(value).or_else(|other| other.to_real())
}
