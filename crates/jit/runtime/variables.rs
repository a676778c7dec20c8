//! The arrays that stay in their slots, and their growing and shrinking.
//!
//! A row more or less would move every column. So a matrix may keep spare rows at its foot while a region runs, and
//! gives them up before anything else sees it.

use std::ops::Range;

use value::{Array, Class, Real, Shape, Value, dispatch, index};

use super::selection::{Layout, Selection, Subscript};
use super::{Dims, Memory, Window, Workspace, dims_of};
use crate::inputs::Path;

#[derive(Clone, Copy, Default)]
pub struct Slack {
    /// They hold zeros.
    pub spare_rows: usize,
    /// How many rows this run has added. As many again are reserved, so a run that adds one row pays for no more.
    added_rows: usize,
}

impl Slack {
    #[inline(always)]
    fn layout(self, value: &Value) -> Option<Layout> {
        let [stride, cols, pages] = dims_of(value.shape())?;
        Some(Layout { dims: [stride - self.spare_rows, cols, pages], stride })
    }
}

/// The classes that a window holds exactly.
macro_rules! with_elements {
    ($value:expr, |$array:ident| $body:expr) => {
        dispatch!($value, [Double Single Int8 Int16 Int32 UInt8 UInt16 UInt32 Logical Char]($array) => $body, _ => None)
    };
}

#[derive(Clone, Copy)]
pub struct Variables<'a> {
    pub(super) slots: &'a [Option<Value>],
    pub(super) slack: &'a [Slack],
}

impl<'a> Variables<'a> {
    #[inline(always)]
    pub fn get(self, path: &Path) -> Option<Large<'a>> {
        let value = path.find(self.slots)?;
        Some(Large { value, layout: self.slack[path.variable as usize].layout(value)? })
    }
}

/// An array in a slot, which may be too large for a window.
#[derive(Clone, Copy)]
pub struct Large<'a> {
    value: &'a Value,
    layout: Layout,
}

impl<'a> Large<'a> {
    pub fn new(value: &'a Value) -> Option<Self> {
        Some(Self { value, layout: Slack::default().layout(value)? })
    }

    #[inline]
    pub fn copy_to(self, out: &mut Window) -> Option<()> {
        let Layout { dims, stride } = self.layout;
        let data = out.reset(dims, self.value.class())?;
        with_elements!(self.value, |array| {
            let (mut source, height) = (array.data(), if stride == dims[0] { data.len() } else { dims[0] });
            for column in data.chunks_mut(height.max(1)) {
                column.iter_mut().zip(source).for_each(|(out, x)| *out = x.to_f64());
                source = &source[stride..];
            }
            Some(())
        })
    }

    #[inline]
    pub fn read(self, subscripts: &[Subscript], operands: &[Window], out: &mut Window) -> Option<()> {
        let selection = Selection::new(subscripts, operands, self.layout)?;
        with_elements!(self.value, |array| selection.read(array.data(), self.layout, self.value.class(), out))
    }
}

/// A variable that is about to change.
struct Target<'a> {
    value: &'a mut Value,
    slack: &'a mut Slack,
    layout: Layout,
}

impl Workspace<'_> {
    /// `variable(subscripts) = source`
    pub fn store(&mut self, variable: u32, subscripts: &[Subscript], source: usize) -> Option<()> {
        self.change(variable, |target, operands| {
            let selection = Selection::new(subscripts, operands, target.layout)?;
            target.write(&selection, &operands[source])
        })
    }

    /// `variable = [variable; tail]` along dimension 0, and `[variable, tail]` along 1.
    pub fn append(&mut self, variable: u32, dim: usize, tail: usize) -> Option<()> {
        self.change(variable, |target, operands| {
            let (tail, dims, class) = (&operands[tail], target.layout.dims, target.value.class());
            let fits = dims[1 - dim] == tail.dims[1 - dim] && dims[2] == 1 && tail.dims[2] == 1;
            // The tail's own parts have been converted to its class, which must have done them no harm.
            let keeps_class =
                tail.class == class || class.is_numeric() && matches!(tail.class, Class::Double | Class::Logical);
            (fits && keeps_class && !tail.data().is_empty()).then_some(())?;
            target.write(&Selection::block(if dim == 0 { [dims[0], 0] } else { [0, dims[1]] }, tail.dims), tail)
        })
    }

    /// `variable(subscripts) = []`
    pub fn delete(&mut self, variable: u32, subscripts: &[Subscript]) -> Option<()> {
        self.change(variable, |Target { value, slack, layout }, operands| {
            let (dim, span) = Selection::new(subscripts, operands, layout)?.deleted(subscripts, layout)?;
            with_elements!(value, |array| remove(array, slack, layout, dim, span))
        })
    }

    /// A scalar is left alone, since the code may be reading it from its cell.
    #[inline(always)]
    fn change(&mut self, variable: u32, work: impl FnOnce(Target, &[Window]) -> Option<()>) -> Option<()> {
        let Memory { windows, slack, .. } = self.memory;
        let (value, slack) = (self.slots[variable as usize].as_mut()?, &mut slack[variable as usize]);
        let layout = slack.layout(value).filter(|layout| layout.dims != [1; 3] && !value.is_blank())?;
        let whereabouts = |value: &Value, slack: &Slack| {
            Some((with_elements!(value, |array| Some(array.data().as_ptr().addr()))?, slack.layout(value)?.dims))
        };
        let before = whereabouts(value, slack)?;
        let was_shared = with_elements!(&mut *value, |array| Some(array.unique_data().is_none()))?;
        let outcome = work(Target { value, slack, layout }, windows);
        if was_shared || whereabouts(value, slack) != Some(before) {
            self.bind_again(variable);
        }
        outcome
    }

    /// Takes the spare rows away.
    #[inline]
    pub fn settle(&mut self, variable: usize) {
        let Slack { spare_rows, .. } = std::mem::take(&mut self.memory.slack[variable]);
        if let Some(value) = self.slots[variable].as_mut().filter(|_| spare_rows > 0) {
            with_elements!(value, |array| Some(array.rows() - spare_rows).map(|rows| keep_rows(array, rows)));
        }
    }
}

impl Target<'_> {
    #[inline]
    fn write(self, selection: &Selection, source: &Window) -> Option<()> {
        let Self { value, slack, layout } = self;
        let dims = selection.dims_to_take(source, layout).filter(|_| source.converts_to(value.class()))?;
        with_elements!(value, |array| {
            let layout = if dims == layout.dims { layout } else { enlarge(array, slack, layout, dims)? };
            selection.write(source, array.data_mut(), layout)
        })
    }
}

fn enlarge<T: Real>(
    array: &mut Array<T>,
    slack: &mut Slack,
    old: Layout,
    dims @ [rows, cols, _]: Dims,
) -> Option<Layout> {
    let stride = if rows > old.stride { rows + slack.added_rows } else { old.stride };
    if [stride, cols] != [old.stride, old.dims[1]] {
        index::grow(array, Shape::matrix(stride, cols)).ok()?;
    }
    *slack = Slack { spare_rows: stride - rows, added_rows: slack.added_rows + rows - old.dims[0] };
    Some(Layout { dims, stride })
}

fn remove<T: Real>(
    array: &mut Array<T>,
    slack: &mut Slack,
    layout: Layout,
    dim: usize,
    span: Range<usize>,
) -> Option<()> {
    if dim == 1 {
        // A row with spare ones below it never comes here, since one subscript cannot address it.
        array.data_mut().copy_within(span.end.., span.start);
        let mut data = std::mem::replace(array, Array::scalar(T::default())).into_vec();
        data.truncate(data.len() - span.len());
        *array = Array::row(data);
        return Some(());
    }
    let rows = layout.dims[0];
    for column in array.data_mut().chunks_exact_mut(layout.stride) {
        column.copy_within(span.end..rows, span.start);
        column[rows - span.len()..rows].fill(T::default());
    }
    slack.spare_rows += span.len();
    Some(())
}

fn keep_rows<T: Real>(array: &mut Array<T>, rows: usize) {
    let (stride, cols) = (array.rows(), array.cols());
    let mut data = std::mem::replace(array, Array::scalar(T::default())).into_vec();
    (1..cols).for_each(|col| data.copy_within(col * stride..col * stride + rows, col * rows));
    data.truncate(rows * cols);
    *array = Array::new(Shape::matrix(rows, cols), data);
}
