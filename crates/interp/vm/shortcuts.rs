//! The commonest work on small arrays, without the bookkeeping of the general path.
//!
//! Each shortcut either does the whole instruction, or gives `None` and leaves everything as it was.

use std::ops::Range;

use value::{Shape, Value, index};

use super::fast::{Slots, double};
use crate::bytecode::{Argument, Reg};

/// `A(:)`, or a block such as `A(i-1:i+1, j-1:j+1)` with or without a page.
#[inline]
pub(super) fn slice(slots: &Slots, array: Reg, arguments: &[Argument]) -> Option<Value> {
    let array = slots[array as usize].as_ref()?;
    let (rows, cols, page) = match arguments {
        [Argument::Colon] if array.class().is_plain() && !array.is_complex() => {
            return array.clone().reshape(Shape::column(array.numel())).ok();
        }
        [rows, cols] => (rows, cols, 0),
        [rows, cols, Argument::One { value, .. }] => (rows, cols, position(slots, *value)?),
        _ => return None,
    };
    index::window(array, span(slots, rows)?, span(slots, cols)?, page)
}

#[inline]
fn span(slots: &Slots, argument: &Argument) -> Option<Range<usize>> {
    let (first, last) = match *argument {
        Argument::One { value, .. } => (value, value),
        Argument::Range(bounds) if double(slots, bounds.step)? == 1.0 => (bounds.start, bounds.end),
        _ => return None,
    };
    Some(position(slots, first)?..position(slots, last)? + 1).filter(|span| !span.is_empty())
}

#[inline]
fn position(slots: &Slots, reg: Reg) -> Option<usize> {
    let x = double(slots, reg)?;
    (x as u32 as usize).checked_sub(1).filter(|_| f64::from(x as u32) == x)
}

/// `v(end + 1) = x`
#[inline]
pub(super) fn append(slots: &mut Slots, vector: Reg, arguments: &[Argument], from: Reg) -> Option<()> {
    let [Argument::One { value, .. }] = *arguments else { return None };
    let (place, x) = (position(slots, value)?, double(slots, from)?);
    let Some(Value::Double(vector)) = &mut slots[vector as usize] else { return None };
    (place == vector.len()).then(|| vector.push(x))?
}
