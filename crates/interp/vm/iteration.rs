//! The state of a `for` loop.

use value::index::{self, Index};
use value::{Class, Range, Result, Value};

pub(super) enum Iteration {
    Counting(Counter),
    Range { range: Range, next: usize },
    Columns { array: Value, next: usize, count: usize },
}

/// A range of whole doubles, in which adding the step is exact.
#[derive(Default)]
pub(super) struct Counter {
    next: f64,
    step: f64,
    remaining: usize,
}

impl Iterator for Counter {
    type Item = f64;

    #[inline(always)]
    fn next(&mut self) -> Option<f64> {
        self.remaining = self.remaining.checked_sub(1)?;
        let current = self.next;
        self.next += self.step;
        Some(current)
    }
}

impl Default for Iteration {
    fn default() -> Self {
        Self::Counting(Counter::default())
    }
}

impl Iteration {
    pub fn over_range(range: Range) -> Self {
        let mut iteration = Self::Range { range, next: 0 };
        iteration.begin_counting(&range);
        iteration
    }

    /// Fails, changing nothing, unless the range has elements and a counter can walk them.
    #[inline(always)]
    pub fn begin_counting(&mut self, range: &Range) -> Option<()> {
        let counter = Counter { next: range.start, step: range.step, remaining: range.len };
        (range.len > 0 && range.class == Class::Double && range.is_whole()).then(|| match self {
            Self::Counting(old) => *old = counter,
            _ => *self = Self::Counting(counter),
        })
    }

    /// An empty array has no columns to walk, however wide it is.
    pub fn over_columns(array: Value) -> Self {
        let count = if array.is_empty() { 0 } else { array.shape().extent(1, 2) };
        Self::Columns { array, next: 0, count }
    }

    #[inline(always)]
    pub fn counter(&mut self) -> Option<&mut Counter> {
        if let Self::Counting(counter) = self { Some(counter) } else { None }
    }

    pub fn is_over(&self) -> bool {
        match self {
            Self::Counting(counter) => counter.remaining == 0,
            Self::Range { range, next } => *next == range.len,
            Self::Columns { next, count, .. } => next == count,
        }
    }

    pub fn advance(&mut self) -> Result<Option<Value>> {
        if self.is_over() {
            return Ok(None);
        }
        Ok(Some(match self {
            Self::Counting(counter) => return Ok(counter.next().map(Value::from)),
            Self::Range { range, next } => {
                *next += 1;
                Value::from(range.get(*next - 1)).cast(range.class)?
            }
            Self::Columns { array, next, .. } => {
                *next += 1;
                index::read(array, &[Index::Colon, Value::from(*next).into()])?
            }
        }))
    }
}
