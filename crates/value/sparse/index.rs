//! Reading and writing parts of a sparse matrix.

use std::collections::HashMap;

use super::{Entry, Sparse};
use crate::index::{Selection, Subscript};
use crate::memory::ensure_fits;
use crate::{Array, Plain, Result, Shape, Value, concat, dispatch};

impl Sparse {
    /// The index of the value stored at a position, or else the index at which it would be inserted.
    fn search(&self, row: usize, col: usize) -> Result<usize, usize> {
        let column = self.column(col);
        let first = column.start;
        self.row_indices[column].binary_search(&row).map(|found| first + found).map_err(|gap| first + gap)
    }

    /// `shape` must have as many elements as there are indices.
    pub(crate) fn gather(&self, indices: &[usize], shape: &Shape) -> Result<Self> {
        let found = indices.iter().enumerate().filter_map(|(place, &linear)| {
            let index = self.search(linear % self.shape.rows(), linear / self.shape.rows()).ok()?;
            Some((place % shape.rows(), place / shape.rows(), index))
        });
        Self::from_entries(shape, found.collect(), &self.values)
    }

    /// The values at these positions, zeros included, as a dense column.
    pub(super) fn values_at(&self, positions: impl Iterator<Item = (usize, usize)>) -> Result<Value> {
        let padded = concat::vertical(vec![self.values.clone(), self.values.zeros_like(Shape::SCALAR)?])?;
        let indices: Vec<_> = positions.map(|(row, col)| self.search(row, col).unwrap_or(self.nnz())).collect();
        padded.gather(&indices, Shape::column(indices.len()))
    }

    pub(crate) fn select(&self, selection: &Selection, shape: &Shape) -> Result<Self> {
        Self::ensure_matrix(shape)?;
        let [rows, cols] = &selection.subscripts[..] else {
            return self.gather(&selection.linear_indices(), shape);
        };
        let places = Places::new(rows);
        let mut entries = Vec::new();
        for (new_col, col) in cols.iter().enumerate() {
            for index in self.column(col) {
                places.for_each(self.row_indices[index], |new_row| entries.push((new_row, new_col, index)));
            }
        }
        Self::from_entries(shape, entries, &self.values)
    }

    /// The selection is relative to `shape`, the size after any growth.
    pub(crate) fn assign(&mut self, selection: &Selection, shape: &Shape, source: Value) -> Result<()> {
        Self::ensure_matrix(shape)?;
        if *shape == self.shape
            && let Some(linear) = selection.single()
            && self.set(linear, &source.clone().full()?)
        {
            return Ok(());
        }
        let is_zero = source.as_f64() == Some(0.0);
        let source = match source.is_scalar() {
            true if is_zero => Self::zeros(&Shape::EMPTY, &self.values)?,
            true => {
                ensure_fits::<Entry>(&Shape::column(selection.count()))?;
                Self::from_value(&source.gather(&vec![0; selection.count()], Shape::column(selection.count()))?)?
            }
            false => Self::from_value(&source)?,
        };
        let places: Vec<_> = selection.subscripts.iter().take(2).map(Places::new).collect();
        let subscripts_of =
            |row: usize, col: usize| if places.len() == 1 { [row + col * shape.rows(), 0] } else { [row, col] };
        let is_selected =
            |row, col| places.iter().zip(subscripts_of(row, col)).all(|(places, at)| places.last(at).is_some());
        let mut entries: Vec<_> = self.entries().filter(|&(row, col, _)| !is_selected(row, col)).collect();
        let height = selection.subscripts[0].len();
        for (index, linear) in source.linear_indices().into_iter().enumerate() {
            let from = [linear % height, linear / height];
            let to = [0, 1].map(|axis| selection.subscripts.get(axis).map_or(0, |subscript| subscript.get(from[axis])));
            // Of repeated subscripts, the last one wins.
            if places.iter().enumerate().all(|(axis, places)| places.last(to[axis]) == Some(from[axis])) {
                entries.push((to[0] % shape.rows(), to[1] + to[0] / shape.rows(), self.nnz() + index));
            }
        }
        *self = Self::from_entries(shape, entries, &concat::vertical(vec![self.values.clone(), source.values])?)?;
        Ok(())
    }

    /// Writes one element in place, if it has the type of the stored values.
    fn set(&mut self, linear: usize, source: &Value) -> bool {
        /// Gives the change in the number of stored values.
        fn edit<T: Plain>(values: &mut Array<T>, place: Result<usize, usize>, source: &Value) -> Option<isize> {
            let &value = T::peek(source)?.as_scalar()?;
            let mut data = std::mem::replace(values, Array::empty()).into_vec();
            let before = data.len() as isize;
            match (place, value == T::default()) {
                (Ok(index), false) => data[index] = value,
                (Ok(index), true) => _ = data.remove(index),
                (Err(gap), false) => data.insert(gap, value),
                (Err(_), true) => {}
            }
            *values = Array::column(data);
            Some(values.len() as isize - before)
        }
        let (row, col) = (linear % self.shape.rows(), linear / self.shape.rows());
        let place = self.search(row, col);
        let change = dispatch!(&mut self.values,
            [Double ComplexDouble Logical](values) => edit(values, place, source),
            _ => None,
        );
        let (Ok(index) | Err(index)) = place;
        match change {
            None => return false,
            Some(0) => return true,
            Some(1) => self.row_indices.insert(index, row),
            Some(_) => _ = self.row_indices.remove(index),
        }
        let change = change.unwrap_or(0);
        self.column_starts[col + 1..].iter_mut().for_each(|start| *start = start.wrapping_add_signed(change));
        true
    }
}

/// A subscript turned inside out: for a position, the places in the subscript that name it.
struct Places(Option<HashMap<usize, Vec<usize>>>);

impl Places {
    fn new(subscript: &Subscript) -> Self {
        if subscript.is_colon {
            return Self(None);
        }
        let mut places = HashMap::<_, Vec<_>>::new();
        subscript.iter().enumerate().for_each(|(place, position)| places.entry(position).or_default().push(place));
        Self(Some(places))
    }

    fn for_each(&self, position: usize, mut visit: impl FnMut(usize)) {
        match &self.0 {
            None => visit(position),
            Some(places) => places.get(&position).into_iter().flatten().copied().for_each(visit),
        }
    }

    fn last(&self, position: usize) -> Option<usize> {
        self.0.as_ref().map_or(Some(position), |places| places.get(&position)?.last().copied())
    }
}
