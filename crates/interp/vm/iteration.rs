//! The state of a `for` loop.

use value::index::{self, Index};
use value::{Class, Range, Result, Value};

/// Machine code reads and writes the three numbers directly.
#[derive(Default)]
pub struct Iteration {
    pub remaining: usize,
    pub next: f64,
    pub step: f64,
    pub walk: Walk,
}

#[derive(Default)]
pub enum Walk {
    /// A range of whole doubles, in which adding `step` to `next` is exact.
    #[default]
    Counting,
    Range(Range),
    Columns(Value),
}

impl Iteration {
    pub fn over_range(range: Range) -> Self {
        let walk = if is_countable(&range) { Walk::Counting } else { Walk::Range(range) };
        Self { remaining: range.len, next: range.start, step: range.step, walk }
    }

    /// An empty array has no columns to walk, however wide it is.
    pub(super) fn over_columns(array: Value) -> Self {
        let remaining = if array.is_empty() { 0 } else { array.shape().extent(1, 2) };
        Self { remaining, walk: Walk::Columns(array), ..Self::default() }
    }

    /// Fails, changing nothing, unless the range has elements and a counter can walk them.
    #[inline(always)]
    pub(super) fn begin_counting(&mut self, range: &Range) -> Option<()> {
        (self.is_counting() && range.len > 0 && is_countable(range))
            .then(|| (self.remaining, self.next, self.step) = (range.len, range.start, range.step))
    }

    #[inline(always)]
    pub(super) fn is_counting(&self) -> bool {
        matches!(self.walk, Walk::Counting)
    }

    /// The next element of a range, which must have one left.
    #[inline(always)]
    pub fn take_number(&mut self) -> f64 {
        let number =
            if let Walk::Range(range) = &self.walk { range.get(range.len - self.remaining) } else { self.next };
        self.remaining -= 1;
        self.next += self.step;
        number
    }

    pub(super) fn advance(&mut self) -> Result<Option<Value>> {
        Ok(Some(match &self.walk {
            _ if self.remaining == 0 => return Ok(None),
            Walk::Counting => self.take_number().into(),
            &Walk::Range(Range { class, .. }) => Value::from(self.take_number()).cast(class)?,
            Walk::Columns(array) => {
                self.remaining -= 1;
                index::read(array, &[Index::Colon, Value::from(array.shape().extent(1, 2) - self.remaining).into()])?
            }
        }))
    }
}

#[inline(always)]
fn is_countable(range: &Range) -> bool {
    range.class == Class::Double && range.is_whole()
}
