//! Checking what a region assumes of its frame, and passing it in.

use std::rc::Rc;

use interp::Handle;
use value::{Shape, Value, dispatch};

use super::Workspace;
use crate::inputs::{Input, Need};
use crate::machine::{Cell, View};
use crate::types::{Guess, complex_in, number_in, tag_of};

impl Workspace<'_> {
    /// `None` if the frame is not as the code assumes.
    #[inline]
    pub fn bind(&mut self) -> Option<()> {
        self.inputs.iter().try_for_each(|input| self.bind_input(input))
    }

    /// After a variable's elements have moved, or its size has changed.
    pub(super) fn bind_again(&mut self, variable: u32) {
        for input in self.inputs.iter().filter(|input| input.path.variable == variable) {
            if matches!(input.need, Need::Measure { .. } | Need::Elements { .. }) {
                // Neither can fail, since the class is the same.
                self.bind_input(input);
            }
        }
    }

    #[inline(always)]
    fn bind_input(&mut self, Input { path, need }: &Input) -> Option<()> {
        let Some(value) = path.find(self.slots) else { return matches!(need, Need::Unset).then_some(()) };
        let (cells, spare_rows) = (&mut self.memory.cells, self.memory.slack[path.variable as usize].spare_rows);
        match *need {
            Need::Unset => return None,
            Need::NoObject => (!matches!(value, Value::Object(_))).then_some(())?,
            Need::Anonymous(ref template) => Rc::ptr_eq(Handle::of(value)?.anonymous()?.0, template).then_some(())?,
            Need::Scalar { ty, cell }
                if ty.may_be_complex
                    && let Some(z) = complex_in(value) =>
            {
                cells[cell] = Cell::complex(z)
            }
            Need::Scalar { ty, cell } => {
                let is_whole = |x: f64| x as i64 as f64 == x || x.fract() == 0.0;
                let number =
                    number_in(value).filter(|&x| value.class() == ty.class && (!ty.is_whole || is_whole(x)))?;
                cells[cell] = Cell { number, imaginary: 0.0, tag: tag_of(ty.class)? };
            }
            Need::Class(class) => (value.class() == class).then_some(())?,
            Need::Small(guess) => {
                Guess::of_small(value).filter(|&seen| seen.class == guess.class && guess.join(seen) == guess)?;
            }
            Need::Measure { measure, cell } if spare_rows > 0 => {
                let shape = Shape::matrix(value.shape().rows() - spare_rows, value.shape().cols());
                cells[cell].number = measure.of_shape(&shape) as f64;
            }
            Need::Measure { measure, cell } => cells[cell].number = measure.of(value)? as f64,
            Need::Elements { ty, .. } if value.class() != ty.class || value.is_complex() != ty.may_be_complex => {
                return None;
            }
            Need::Elements { subscripts, is_written: false, view, .. } => {
                let data = dispatch!(value, plain(array) => array.data().as_ptr().cast_mut().cast(), _ => return None);
                self.memory.views[view] = View::new(data, value.shape(), spare_rows, subscripts);
            }
            Need::Elements { subscripts, is_written: true, view, .. } => {
                let value = self.slots[path.variable as usize].as_mut()?;
                let data = dispatch!(&mut *value,
                    plain(array) => array.unique_data().map(|data| data.as_mut_ptr().cast()),
                    _ => return None,
                );
                // A shared array seems to have no elements, so that it is copied before it is written.
                self.memory.views[view] =
                    data.map_or(View::default(), |data| View::new(data, value.shape(), spare_rows, subscripts));
            }
        }
        Some(())
    }
}
