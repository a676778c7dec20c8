//! `==`, `~=`, `<`, `<=`, `>` and `>=`.

use std::cmp::Ordering;

use super::{real_part, unsupported_operands};
use crate::kernel::{expanded_indices, zip};
use crate::{Array, Class, Element, GraphicsHandle, Real, Result, Value, dispatch, sparse, with_class};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Comparison {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Equal => "==",
            Self::NotEqual => "~=",
            Self::Less => "<",
            Self::LessOrEqual => "<=",
            Self::Greater => ">",
            Self::GreaterOrEqual => ">=",
        }
    }

    /// Whether two things in this order pass; NaN and missing strings have no order.
    #[inline]
    pub fn accepts(self, order: Option<Ordering>) -> bool {
        // One bit for each outcome, so that the virtual machine compares without a branch.
        const LESS: u8 = 1;
        const EQUAL: u8 = 2;
        const GREATER: u8 = 4;
        const UNORDERED: u8 = 8;
        let accepted = match self {
            Self::Equal => EQUAL,
            Self::NotEqual => LESS | GREATER | UNORDERED,
            Self::Less => LESS,
            Self::LessOrEqual => LESS | EQUAL,
            Self::Greater => GREATER,
            Self::GreaterOrEqual => GREATER | EQUAL,
        };
        accepted & order.map_or(UNORDERED, |order| 1 << (order as i8 + 1)) != 0
    }

    fn is_equality(self) -> bool {
        matches!(self, Self::Equal | Self::NotEqual)
    }
}

pub fn compare(op: Comparison, left: &Value, right: &Value) -> Result<Value> {
    let classes = [left.class(), right.class()];
    if classes.iter().all(|class| class.is_plain()) {
        if left.is_sparse() || right.is_sparse() {
            return sparse::combine(left, right, &|a, b| compare(op, &a, &b));
        }
        return numbers(op, left, right).map(Value::from);
    }
    let result = match (left, right) {
        _ if classes.contains(&Class::String) => pairwise(op, &left.to_strings()?, &right.to_strings()?, |a, b| {
            Some(a.get()?.encode_utf16().cmp(b.get()?.encode_utf16()))
        }),
        (Value::Object(a), Value::Object(b)) if a.class.is_handle && b.class.is_handle => {
            pairwise(op, &a.elements, &b.elements, |a, b| Some(a.identity().cmp(&b.identity())))
        }
        (Value::Graphics(a), Value::Graphics(b)) => pairwise(op, a, b, |a, b| {
            let by_number = [a, b].iter().any(|handle| handle.serial == GraphicsHandle::PLACEHOLDER.serial);
            if by_number { a.number.partial_cmp(&b.number) } else { Some(a.serial.cmp(&b.serial)) }
        }),
        (Value::Graphics(_), other) | (other, Value::Graphics(_)) if other.class().is_plain() => {
            numbers(op, &left.clone().cast(Class::Double)?, &right.clone().cast(Class::Double)?)
        }
        _ => Err(unsupported_operands(op.symbol(), &[left, right])),
    };
    result.map(Value::from)
}

fn numbers(op: Comparison, left: &Value, right: &Value) -> Result<Array<bool>> {
    if left.is_complex() || right.is_complex() {
        if !op.is_equality() {
            return numbers(op, &real_part(left.clone())?, &real_part(right.clone())?);
        }
        let wanted = op == Comparison::Equal;
        if mixes_precisions(left, right) {
            return numbers(op, &left.clone().cast(Class::Single)?, &right.clone().cast(Class::Single)?);
        }
        return zip(&left.to_complex::<f64>()?, &right.to_complex::<f64>()?, |a, b| (a == b) == wanted);
    }
    match common_class(left, right) {
        Some(class) => with_class!(class,
            real(T) => same_class::<T>(op, &left.to_real()?, &right.to_real()?),
            _ => unreachable!("both operands are plain"),
        ),
        None => wide_integers(op, left, right),
    }
}

/// A double is rounded before it is compared with a single.
fn mixes_precisions(left: &Value, right: &Value) -> bool {
    left.class().is_float() && right.class().is_float() && left.class() != right.class()
}

/// A class in which both operands can be compared, and which spares a large one from conversion if it can.
fn common_class(left: &Value, right: &Value) -> Option<Class> {
    let holds = |array: &Value, scalar: &Value| {
        let Some(x) = scalar.as_f64().filter(|_| !scalar.class().is_wide_integer()) else { return false };
        with_class!(array.class(), real(T) => T::from_f64(x).to_f64() == x && x.abs() < 1e15, _ => false)
    };
    match [left.class(), right.class()] {
        _ if mixes_precisions(left, right) => Some(Class::Single),
        [a, b] if a == b || holds(left, right) => Some(a),
        [_, b] if holds(right, left) => Some(b),
        [a, b] if a.is_wide_integer() || b.is_wide_integer() => None,
        _ => Some(Class::Double),
    }
}

fn same_class<T: Real>(op: Comparison, a: &Array<T>, b: &Array<T>) -> Result<Array<bool>> {
    match op {
        Comparison::Equal => zip(a, b, |a, b| a == b),
        Comparison::NotEqual => zip(a, b, |a, b| a != b),
        Comparison::Less => zip(a, b, |a, b| a < b),
        Comparison::LessOrEqual => zip(a, b, |a, b| a <= b),
        Comparison::Greater => same_class(Comparison::Less, b, a),
        Comparison::GreaterOrEqual => same_class(Comparison::LessOrEqual, b, a),
    }
}

/// Rounding to a double keeps order, so the exact whole parts only have to break ties.
fn wide_integers(op: Comparison, left: &Value, right: &Value) -> Result<Array<bool>> {
    let keys = |value: &Value| -> Vec<(f64, i128)> {
        dispatch!(value, real(array) => array.iter().map(|x| (x.to_f64(), x.to_i128())).collect(), _ => Vec::new())
    };
    let (a, b) = (keys(left), keys(right));
    let (shape, pairs) = expanded_indices(left.shape(), right.shape())?;
    Ok(Array::new(shape, pairs.map(|(i, j)| op.accepts(a[i].partial_cmp(&b[j]))).collect()))
}

fn pairwise<T: Element>(
    op: Comparison,
    left: &Array<T>,
    right: &Array<T>,
    order: impl Fn(&T, &T) -> Option<Ordering>,
) -> Result<Array<bool>> {
    let (shape, pairs) = expanded_indices(left.shape(), right.shape())?;
    Ok(Array::new(shape, pairs.map(|(a, b)| op.accepts(order(&left[a], &right[b]))).collect()))
}
