//! Compiled code, and the passing of variables into and out of it.

use std::rc::Rc;

use interp::Handle;
use interp::native::{HotSpot, put_as};
use rustc_hash::FxHashSet;
use value::{Array, C64, Value, dispatch};

use crate::inputs::{Input, LoopKind, Need, Path};
use crate::machine::{Cell, MachineCode, View};
use crate::translate::{self, Translation};
use crate::types::{COMPLEX_TAG, class_of, complex_in, number_in, tag_of};

pub struct Region {
    code: MachineCode,
    inputs: Vec<Input>,
    loop_kinds: Vec<LoopKind>,
    /// The slots that the code may assign. Each has the cell of the same number.
    outputs: Vec<usize>,
    cells: Vec<Cell>,
    views: Vec<View>,
}

impl Region {
    /// `None` if too little can be compiled to be worth entering, or if this processor has no back end.
    pub fn compile(spot: &mut HotSpot, fractional: &FxHashSet<Path>) -> Option<Self> {
        let Translation { function, inputs, outputs, cell_count, view_count } =
            translate::loops_around(spot, fractional)?;
        Some(Self {
            code: MachineCode::compile(function)?,
            inputs,
            loop_kinds: spot.loops.iter().map(LoopKind::of).collect(),
            outputs,
            cells: vec![Cell::default(); cell_count],
            views: vec![View::default(); view_count],
        })
    }

    /// The instruction at which the virtual machine goes on, or `None` if the frame is not as the code assumes.
    pub fn run(&mut self, spot: &mut HotSpot) -> Option<usize> {
        if spot.loops.iter().zip(&self.loop_kinds).any(|(iteration, &kind)| LoopKind::of(iteration) > kind) {
            return None;
        }
        self.outputs.iter().for_each(|&output| self.cells[output].tag = 0);
        let slots = spot.slots();
        self.inputs.iter().try_for_each(|input| bind(input, slots, &mut self.cells, &mut self.views))?;
        #[expect(unsafe_code)]
        // SAFETY: the cells, views and loops are those that the code was translated for. Each view has just been taken
        // from a variable of this frame, and nothing touches the frame until the code returns.
        let next = unsafe { self.code.run(&mut self.cells, &self.views, spot) };
        let slots = spot.slots();
        for &output in &self.outputs {
            let Cell { number, imaginary, tag } = self.cells[output];
            if let Some(class) = class_of(tag) {
                put_as(slots, output as u32, number, class);
            } else if tag == COMPLEX_TAG {
                slots[output] = Some(Value::from(Array::scalar(C64::new(number, imaginary))).narrowed());
            }
        }
        Some(next)
    }

    /// The inputs that the code takes for whole numbers, but that are none now.
    pub fn fractional_inputs(&self, slots: &[Option<Value>]) -> Vec<Path> {
        let is_fractional = |input: &&Input| {
            matches!(input.need, Need::Scalar { ty, .. } if ty.is_whole)
                && input.path.find(slots).and_then(number_in).is_some_and(|x| x.fract() != 0.0)
        };
        self.inputs.iter().filter(is_fractional).map(|input| input.path.clone()).collect()
    }
}

#[inline]
fn bind(
    Input { path, need }: &Input,
    slots: &mut [Option<Value>],
    cells: &mut [Cell],
    views: &mut [View],
) -> Option<()> {
    let Some(value) = path.find(slots) else { return matches!(need, Need::Unset).then_some(()) };
    match *need {
        Need::Unset => return None,
        Need::Anonymous(ref template) => Rc::ptr_eq(Handle::of(value)?.anonymous()?.0, template).then_some(())?,
        Need::Scalar { ty, cell }
            if ty.may_be_complex
                && let Some(z) = complex_in(value) =>
        {
            cells[cell] = Cell::complex(z)
        }
        Need::Scalar { ty, cell } => {
            let number = number_in(value)
                .filter(|&x| value.class() == ty.class && (!ty.is_whole || x as i64 as f64 == x || x.fract() == 0.0))?;
            cells[cell] = Cell { number, imaginary: 0.0, tag: tag_of(ty.class)? };
        }
        Need::Measure { measure, cell } => cells[cell].number = measure.of(value)? as f64,
        Need::Elements { ty, .. } if value.class() != ty.class || value.is_complex() != ty.may_be_complex => {
            return None;
        }
        Need::Elements { subscripts, is_written: false, view, .. } => {
            let data = dispatch!(value, plain(array) => array.data().as_ptr().cast_mut().cast(), _ => return None);
            views[view] = View::new(data, value.shape(), subscripts);
        }
        Need::Elements { subscripts, is_written: true, view, .. } => {
            let value = slots[path.variable as usize].as_mut()?;
            let data = dispatch!(&mut *value, plain(array) => array.unique_data().map(|data| data.as_mut_ptr().cast()), _ => return None);
            // A shared array seems to have no elements, so that the virtual machine makes its copy if it is written.
            views[view] = data.map_or(View::default(), |data| View::new(data, value.shape(), subscripts));
        }
    }
    Some(())
}
