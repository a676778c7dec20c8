//! Reading operands from a frame's slots.

use value::index::Index;
use value::{Array, Range, Result, Value, bail};

use super::{Indices, Running, Subscript};
use crate::bytecode::{Argument, Bounds, List, Reg, Step};
use crate::{Interpreter, Values};

/// What becomes of the temporaries that are read.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Use {
    Last,
    /// `end` looks at subscripts that the indexing itself will read later.
    Again,
}

impl Interpreter {
    #[inline]
    pub(super) fn slot(&mut self, running: Running, reg: Reg) -> &mut Option<Value> {
        &mut self.stack[running.base + reg as usize]
    }

    /// The operand's value: a temporary is moved out, and a name that is no variable is called.
    #[inline]
    pub(super) fn take(&mut self, running: Running, reg: Reg) -> Result<Value> {
        self.fetch(running, reg, Use::Last)
    }

    #[inline]
    pub(super) fn fetch(&mut self, running: Running, reg: Reg, usage: Use) -> Result<Value> {
        let slot = self.slot(running, reg);
        match if usage == Use::Last && running.code.is_temporary(reg) { slot.take() } else { slot.clone() } {
            Some(value) => Ok(value),
            None => self.call_for_operand(running, reg),
        }
    }

    #[inline(never)]
    fn call_for_operand(&mut self, running: Running, reg: Reg) -> Result<Value> {
        Ok(self.call_slot(running, reg, Values::new(), 1)?.into_iter().next().unwrap_or_default())
    }

    #[inline]
    pub(super) fn range(&mut self, running: Running, bounds: Bounds, usage: Use) -> Result<Range> {
        let slots = &self.stack[running.base..];
        if let [Some(start), Some(step), Some(end)] =
            [bounds.start, bounds.step, bounds.end].map(|reg| super::fast::double(slots, reg))
        {
            return Ok(Range::new(start, step, end));
        }
        let (start, step) = (self.fetch(running, bounds.start, usage)?, self.fetch(running, bounds.step, usage)?);
        Range::between(&start, &step, &self.fetch(running, bounds.end, usage)?)
    }

    pub(crate) fn take_list(&mut self, base: usize, list: List) -> Values {
        if let Some(value) = self.stack[base + list.single as usize].take() {
            return smallvec::smallvec![value];
        }
        match self.stack[base + list.several as usize].take() {
            Some(Value::Cell(values)) => values.into_vec().into(),
            _ => Values::new(),
        }
    }

    pub(super) fn put_list(&mut self, running: Running, list: List, mut values: Values) {
        let (single, several) = match values.len() {
            0 | 1 => (values.pop(), None),
            _ => (None, Some(Array::row(values.into_vec()).into())),
        };
        *self.slot(running, list.single) = single;
        *self.slot(running, list.several) = several;
    }

    fn list(&mut self, running: Running, list: List, usage: Use) -> Values {
        let values = self.take_list(running.base, list);
        if usage == Use::Again {
            self.put_list(running, list, values.clone());
        }
        values
    }

    /// The arguments as a function receives them.
    #[inline]
    pub(super) fn values(&mut self, running: Running, arguments: &[Argument]) -> Result<Values> {
        let mut values = Values::new();
        for argument in arguments {
            match *argument {
                Argument::One { value, .. } => values.push(self.take(running, value)?),
                Argument::List(list) => values.extend(self.take_list(running.base, list)),
                Argument::Range(bounds) => values.push(self.range(running, bounds, Use::Last)?.to_value()?),
                Argument::Colon => values.push(Index::Colon.into_value()?),
            }
        }
        Ok(values)
    }

    /// The arguments as subscripts.
    #[inline]
    pub(super) fn indices(&mut self, running: Running, arguments: &[Argument], usage: Use) -> Result<Indices> {
        let mut indices = Indices::new();
        for argument in arguments {
            match *argument {
                Argument::One { value, .. } => indices.push(self.fetch(running, value, usage)?.into()),
                Argument::List(list) => indices.extend(self.list(running, list, usage).into_iter().map(Index::Value)),
                Argument::Range(bounds) => indices.push(Index::Range(self.range(running, bounds, usage)?)),
                Argument::Colon => indices.push(Index::Colon),
            }
        }
        Ok(indices)
    }

    pub(super) fn subscripts(
        &mut self,
        running: Running,
        steps: &[Step],
        usage: Use,
    ) -> Result<smallvec::SmallVec<[Subscript; 2]>> {
        let mut subscripts = smallvec::SmallVec::new();
        for step in steps {
            subscripts.push(match step {
                Step::Paren(arguments) => Subscript::Paren(self.indices(running, arguments, usage)?),
                Step::Brace(arguments) => Subscript::Brace(self.indices(running, arguments, usage)?),
                Step::Field(name) => Subscript::Field(name.clone()),
                Step::DynamicField(reg) => {
                    let name = self.fetch(running, *reg, usage)?;
                    let Some(name) = name.as_text() else {
                        bail!("MATLAB:mustBeFieldName", "A field name must be text, not a {}.", name.describe());
                    };
                    Subscript::Field(name.into())
                }
            });
        }
        Ok(subscripts)
    }
}
