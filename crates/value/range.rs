//! The colon operator.

use crate::{Array, Class, Result, Shape, Value, bail};

/// `start:step:end` before its elements are written out.
#[derive(Clone, Copy, Debug)]
pub struct Range {
    pub start: f64,
    pub step: f64,
    pub last: f64,
    pub len: usize,
    pub class: Class,
}

impl Range {
    /// A range of doubles.
    #[inline]
    pub fn new(start: f64, step: f64, end: f64) -> Self {
        if step == 1.0 && is_whole(start) && is_whole(end) && start <= end {
            return Self {
                start,
                step,
                last: end,
                len: ((end - start) as usize).saturating_add(1),
                class: Class::Double,
            };
        }
        Self::with_any_step(start, step, end)
    }

    fn with_any_step(start: f64, step: f64, end: f64) -> Self {
        let steps = (end - start) / step;
        let range = Self { start, step, last: start, len: 0, class: Class::Double };
        if start.is_nan() || step.is_nan() || end.is_nan() {
            return Self { start: f64::NAN, last: f64::NAN, len: 1, ..range };
        }
        if step == 0.0 || (end - start) * step.signum() < 0.0 || steps.is_nan() {
            return range;
        }
        // An end that the steps miss only through rounding still belongs to the range.
        let tolerance = 2.0 * f64::EPSILON * start.abs().max(end.abs());
        let nearest = (steps + 0.5) as usize;
        let lands = end.is_finite() && (start + nearest as f64 * step - end).abs() <= tolerance;
        let whole = if lands { nearest } else { steps as usize };
        let last = match whole {
            0 => start,
            _ if lands && !(is_whole(start) && is_whole(step)) => end,
            _ => start + whole as f64 * step,
        };
        Self { last, len: whole.saturating_add(1), ..range }
    }

    /// The range between values of any real class. Only the first element of each operand counts.
    pub fn between(start: &Value, step: &Value, end: &Value) -> Result<Self> {
        let operands = [start, step, end];
        let mut numbers = [1.0; 3];
        let mut class = Class::Double;
        let mut any_empty = false;
        for (number, operand) in numbers.iter_mut().zip(operands) {
            if !operand.class().is_plain() {
                bail!("MATLAB:colon:operands", "The colon operator needs numbers, not a {}.", operand.describe());
            }
            any_empty |= operand.is_empty();
            *number = match operand.as_f64() {
                Some(x) => x,
                None => crate::ops::real_part(operand.clone())?.to_real()?.iter().copied().next().unwrap_or(0.0),
            };
            class = crate::ops::result_class(class, operand.class(), ":")?;
        }
        let [first, stride, last] = numbers;
        if class.is_integer() {
            for x in [first, last] {
                if !is_whole(stride) || Value::from(x).cast(class)?.as_f64() != Some(x) {
                    bail!(
                        "MATLAB:colon:nonIntegerOperands",
                        "A range of {class} needs whole numbers that {class} holds."
                    );
                }
            }
        }
        if start.class() == Class::Char && end.class() == Class::Char {
            class = Class::Char;
        }
        let range = match class {
            _ if any_empty => Self::new(1.0, 1.0, 0.0),
            Class::Single => Self::new(first, stride, last + (last * f64::from(f32::EPSILON)).copysign(stride)),
            _ => Self::new(first, stride, last),
        };
        Ok(Self { class, ..range })
    }

    /// Counts from the nearer end, so that the range is symmetric and both ends are exact.
    #[inline]
    pub fn get(&self, index: usize) -> f64 {
        match (index, self.len - 1 - index) {
            (0, _) => self.start,
            (ahead, behind) if ahead < behind => self.start + ahead as f64 * self.step,
            (ahead, behind) if ahead == behind => (self.start + self.last) / 2.0,
            (_, behind) => self.last - behind as f64 * self.step,
        }
    }

    /// Whether every element is a whole number.
    #[inline]
    pub fn is_whole(&self) -> bool {
        is_whole(self.start) && is_whole(self.step)
    }

    pub fn to_value(&self) -> Result<Value> {
        Value::from(Array::from_fn(Shape::row(self.len), |index| self.get(index))?).cast(self.class)
    }
}

#[inline]
fn is_whole(x: f64) -> bool {
    x as i64 as f64 == x
}
