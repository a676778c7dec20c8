//! `isequal`: the same size and values, whatever the classes.

use std::collections::BTreeSet;

use crate::ops::{self, Comparison};
use crate::{Array, Dense, Value, dispatch};

#[derive(Clone, Copy, PartialEq)]
pub enum Nans {
    Differ,
    Match,
}

pub fn equal(left: &Value, right: &Value, nans: Nans) -> bool {
    let mut inner = Inner::default();
    let mut are_equal = equal_outside(left, right, nans, &mut inner);
    while are_equal && let Some((left, right)) = inner.pending.pop() {
        are_equal = equal_outside(&left, &right, nans, &mut inner);
    }
    are_equal
}

/// The contents that are still to be compared. A list, unlike recursion, has room for any depth.
#[derive(Default)]
struct Inner {
    pending: Vec<(Value, Value)>,
    /// Handle objects can form rings.
    seen_objects: BTreeSet<[usize; 2]>,
}

fn equal_outside(left: &Value, right: &Value, nans: Nans, inner: &mut Inner) -> bool {
    match (left, right) {
        (Value::String(_), Value::Char(_) | Value::Cell(_)) | (Value::Char(_) | Value::Cell(_), Value::String(_)) => {
            let as_strings = |value: &Value| value.as_texts().and_then(|_| value.to_strings().ok());
            as_strings(left).zip(as_strings(right)).is_some_and(|(a, b)| equal(&a.into(), &b.into(), nans))
        }
        _ if left.shape() != right.shape() => false,
        (Value::String(a), Value::String(b)) => {
            a.iter().zip(b).all(|(a, b)| a == b && (a.get().is_some() || nans == Nans::Match))
        }
        (Value::Cell(a), Value::Cell(b)) => {
            inner.pending.extend(a.iter().cloned().zip(b.iter().cloned()));
            true
        }
        (Value::Struct(a), Value::Struct(b)) => {
            for index in 0..a.len() {
                inner.pending.extend(a.entries(index).filter_map(|(name, value)| Some((value, b.get(index, name)?))));
            }
            a.fields == b.fields
        }
        (Value::Function(a), Value::Function(b)) => a.same_function(&**b),
        (Value::Object(a), Value::Object(b)) => {
            for (x, y) in a.elements.iter().zip(&b.elements) {
                if x.identity() != y.identity() && inner.seen_objects.insert([x.identity(), y.identity()]) {
                    inner.pending.extend((0..a.class.properties.len()).map(|index| (x.get(index), y.get(index))));
                }
            }
            a.class.name == b.class.name
        }
        (Value::Sparse(a), Value::Sparse(b)) => a.same_pattern(b) && equal(a.values(), b.values(), nans),
        (Value::Graphics(_), _) | (_, Value::Graphics(_)) => equal_numbers(left, right, nans),
        _ => left.class().is_plain() && right.class().is_plain() && equal_numbers(left, right, nans),
    }
}

fn equal_numbers(left: &Value, right: &Value, nans: Nans) -> bool {
    fn identical<T: Dense + PartialEq>(left: &Array<T>, right: &Value) -> Option<bool> {
        T::peek(right).map(|right| left.data() == right.data())
    }
    match dispatch!(left, plain(array) => identical(array, right), _ => None) {
        Some(true) => return true,
        Some(false) if nans == Nans::Differ => return false,
        _ => {}
    }
    let matches = |a: &Value, b: &Value| ops::compare(Comparison::Equal, a, b)?.to_real::<bool>();
    let (Ok(same), Ok(left_is_number), Ok(right_is_number)) =
        (matches(left, right), matches(left, left), matches(right, right))
    else {
        return false;
    };
    (0..same.len())
        .all(|index| same[index] || (nans == Nans::Match && !left_is_number[index] && !right_is_number[index]))
}
