//! Sparse matrices, stored as compressed columns.
//!
//! The stored values are an ordinary dense column, so the dense operators do all the arithmetic and
//! the code here only moves positions about.

mod index;
mod ops;

pub(crate) use ops::{arithmetic, combine};

use crate::memory::ensure_fits;
use crate::{Array, Class, Plain, Result, Shape, Value, bail, concat, dispatch};

/// A double, complex or logical matrix that stores no zeros.
#[derive(Clone, Debug)]
pub struct Sparse {
    shape: Shape,
    column_starts: Vec<usize>,
    row_indices: Vec<usize>,
    values: Value,
}

/// A row, a column, and the index of the value that belongs there.
type Entry = (usize, usize, usize);

impl Sparse {
    /// From compressed columns whose rows ascend. Zeros among the values are dropped.
    pub fn from_columns(
        [rows, cols]: [usize; 2],
        column_starts: Vec<usize>,
        row_indices: Vec<usize>,
        values: Value,
    ) -> Result<Self> {
        let count = row_indices.len();
        let well_formed = column_starts.len().checked_sub(1) == Some(cols)
            && (column_starts[0], column_starts[cols], values.numel()) == (0, count, count)
            && column_starts.is_sorted()
            && column_starts.windows(2).all(|ends| row_indices[ends[0]..ends[1]].is_sorted_by(|a, b| a < b))
            && row_indices.iter().all(|&row| row < rows);
        if !well_formed {
            bail!("matte:sparse:malformed", "The indices of a {rows}x{cols} sparse matrix are inconsistent.");
        }
        let values = storable(values)?.reshape(Shape::column(count))?;
        Ok(Self { shape: Shape::matrix(rows, cols), column_starts, row_indices, values }.pruned())
    }

    /// From positions counted from 0, in any order. Values at one position are added, or joined by `|`.
    pub fn from_triplets(size: [usize; 2], rows: &[usize], cols: &[usize], values: &Value) -> Result<Self> {
        fn totals<T: Plain>(values: &Array<T>, groups: &[&[Entry]], add: fn(T, T) -> T) -> Value {
            let total = |group: &&[Entry]| group.iter().map(|entry| values[entry.2]).fold(T::default(), add);
            Array::column(groups.iter().map(total).collect()).into()
        }
        if rows.len() != cols.len() || rows.len() != values.numel() {
            bail!("MATLAB:sparse:lengths", "The rows, columns and values of a sparse matrix must be equally many.");
        }
        if rows.iter().any(|&row| row >= size[0]) || cols.iter().any(|&col| col >= size[1]) {
            bail!("MATLAB:sparse:indexExceedsDims", "An index lies outside the {} sparse matrix.", Shape::from(size));
        }
        let mut entries: Vec<Entry> = (0..rows.len()).map(|index| (rows[index], cols[index], index)).collect();
        entries.sort_by_key(|&(row, col, _)| (col, row));
        let groups: Vec<_> = entries.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)).collect();
        let values = dispatch!(&storable(values.clone())?,
            [Double ComplexDouble](values) => totals(values, &groups, |a, b| a + b),
            Value::Logical(values) => totals(values, &groups, |a, b| a | b),
            _ => unreachable!("the values are storable"),
        );
        let merged = groups.iter().enumerate().map(|(index, group)| (group[0].0, group[0].1, index));
        Self::from_entries(&size.into(), merged.collect(), &values)
    }

    /// From entries at distinct positions, in any order.
    fn from_entries(shape: &Shape, mut entries: Vec<Entry>, values: &Value) -> Result<Self> {
        Self::ensure_matrix(shape)?;
        ensure_fits::<usize>(&Shape::row(shape.cols()))?;
        entries.sort_by_key(|&(row, col, _)| (col, row));
        let mut column_starts = vec![0; shape.cols() + 1];
        entries.iter().for_each(|&(_, col, _)| column_starts[col + 1] += 1);
        (0..shape.cols()).for_each(|col| column_starts[col + 1] += column_starts[col]);
        let (row_indices, sources): (Vec<_>, Vec<_>) = entries.into_iter().map(|(row, _, index)| (row, index)).unzip();
        let values = values.gather(&sources, Shape::column(sources.len()))?;
        Ok(Self { shape: shape.clone(), column_starts, row_indices, values }.pruned())
    }

    /// From a dense or sparse matrix.
    pub fn from_value(value: &Value) -> Result<Self> {
        if let Value::Sparse(sparse) = value {
            return Ok(Self::clone(sparse));
        }
        let values = storable(value.clone())?;
        let rows = values.shape().rows();
        let entries = nonzero_indices(&values).into_iter().map(|index| (index % rows, index / rows, index));
        Self::from_entries(values.shape(), entries.collect(), &values)
    }

    /// All zeros, of the class of `like`.
    pub(crate) fn zeros(shape: &Shape, like: &Value) -> Result<Self> {
        Self::from_entries(shape, Vec::new(), like)
    }

    pub(crate) fn ensure_matrix(shape: &Shape) -> Result<()> {
        if !shape.is_matrix() {
            bail!("MATLAB:sparse:ndArray", "A sparse matrix has two dimensions, so it cannot be {shape}.");
        }
        Ok(())
    }

    pub fn shape(&self) -> &Shape {
        &self.shape
    }

    pub fn nnz(&self) -> usize {
        self.row_indices.len()
    }

    /// Where each column begins among the stored values, and where the last one ends.
    pub fn column_starts(&self) -> &[usize] {
        &self.column_starts
    }

    pub fn row_indices(&self) -> &[usize] {
        &self.row_indices
    }

    /// The stored values, as a dense column.
    pub fn values(&self) -> &Value {
        &self.values
    }

    /// The row and column of each stored value.
    pub fn positions(&self) -> impl Iterator<Item = (usize, usize)> {
        self.entries().map(|(row, col, _)| (row, col))
    }

    pub fn linear_indices(&self) -> Vec<usize> {
        self.positions().map(|(row, col)| row + col * self.shape.rows()).collect()
    }

    fn entries(&self) -> impl Iterator<Item = Entry> {
        (0..self.shape.cols())
            .flat_map(move |col| self.column(col).map(move |index| (self.row_indices[index], col, index)))
    }

    fn column(&self, col: usize) -> std::ops::Range<usize> {
        self.column_starts[col]..self.column_starts[col + 1]
    }

    /// The same pattern with other values: a dense double, complex or logical column of the same length.
    pub fn with_values(&self, values: Value) -> Self {
        assert_eq!(values.numel(), self.nnz(), "each stored position needs a value");
        Self { values, ..self.clone() }.pruned()
    }

    pub(crate) fn same_pattern(&self, other: &Self) -> bool {
        self.column_starts == other.column_starts && self.row_indices == other.row_indices
    }

    fn pruned(mut self) -> Self {
        let kept = nonzero_indices(&self.values);
        if kept.len() < self.nnz() {
            self.column_starts.iter_mut().for_each(|start| *start = kept.partition_point(|index| index < start));
            self.row_indices = kept.iter().map(|&index| self.row_indices[index]).collect();
            self.values = self.values.gather(&kept, Shape::column(kept.len())).expect("fewer values fit");
        }
        self.values = self.values.narrowed();
        self
    }

    pub fn to_full(&self) -> Result<Value> {
        fn spread<T: Plain>(sparse: &Sparse, values: &Array<T>) -> Result<Value> {
            let mut full = Array::filled(&sparse.shape, T::default())?;
            let data = full.data_mut();
            sparse.entries().for_each(|(row, col, index)| data[row + col * sparse.shape.rows()] = values[index]);
            Ok(full.into())
        }
        dispatch!(&self.values,
            [Double ComplexDouble Logical](values) => spread(self, values),
            _ => unreachable!("the values are storable"),
        )
    }

    pub fn transpose(&self) -> Result<Self> {
        let entries = self.entries().map(|(row, col, index)| (col, row, index)).collect();
        Self::from_entries(&Shape::matrix(self.shape.cols(), self.shape.rows()), entries, &self.values)
    }

    pub(crate) fn reshape(&self, shape: &Shape) -> Result<Self> {
        let moved = |(index, linear): (usize, usize)| (linear % shape.rows(), linear / shape.rows(), index);
        Self::from_entries(shape, self.linear_indices().into_iter().enumerate().map(moved).collect(), &self.values)
    }

    pub(crate) fn concatenate(dim: usize, shape: &Shape, parts: &[Value], model: &Value) -> Result<Self> {
        let mut values = vec![Value::column([]).cast(model.class())?];
        let (mut entries, mut offset) = (Vec::new(), 0);
        for part in parts {
            let Value::Sparse(part) = part else { unreachable!("every part was made sparse") };
            let (down, across, first) = if dim == 0 { (offset, 0, entries.len()) } else { (0, offset, entries.len()) };
            entries.extend(part.entries().map(|(row, col, index)| (row + down, col + across, first + index)));
            values.push(part.values.clone());
            offset += part.shape.dim(dim);
        }
        Self::from_entries(shape, entries, &concat::vertical(values)?)
    }
}

fn storable(values: Value) -> Result<Value> {
    match values.class() {
        Class::Double | Class::Logical => values.full(),
        Class::Char => values.cast(Class::Double),
        class => bail!("MATLAB:sparse:class", "A sparse matrix holds doubles or logicals, not {class}."),
    }
}

fn nonzero_indices(values: &Value) -> Vec<usize> {
    fn find<T: Plain>(values: &[T]) -> Vec<usize> {
        (0..values.len()).filter(|&index| values[index] != T::default()).collect()
    }
    dispatch!(values,
        [Double ComplexDouble Logical](values) => find(values.data()),
        _ => unreachable!("the values are storable"),
    )
}
