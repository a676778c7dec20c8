//! Between views and plain column-major slices, on which the kernels work, and between subscripts and indices.

use std::borrow::Cow;

use ndarray::{Array, ArrayView, Dimension, ShapeBuilder};

/// The elements in column-major order, copied only if they do not lie so already.
pub(crate) fn column_major<'a, T: Copy, D: Dimension>(view: &ArrayView<'a, T, D>) -> Cow<'a, [T]> {
    let reversed = view.clone().reversed_axes();
    reversed.to_slice().map_or_else(|| reversed.iter().copied().collect(), Cow::Borrowed)
}

pub(crate) fn from_column_major<T, D: Dimension>(shape: D, data: Vec<T>) -> Array<T, D> {
    Array::from_shape_vec(shape.f(), data).expect("the elements fill the shape")
}

/// Turns a column-major matrix with this many rows, in blocks that use whole cache lines.
pub(crate) fn transpose<T: Copy>(source: &[T], rows: usize, target: &mut [T]) {
    const BLOCK: usize = 8;
    let cols = source.len() / rows;
    for (block, columns) in source.chunks(BLOCK * rows).enumerate() {
        if columns.len() == BLOCK * rows {
            let columns: [&[T]; BLOCK] = std::array::from_fn(|col| &columns[col * rows..][..rows]);
            for (row, line) in (0..rows).zip(target.chunks_exact_mut(cols)) {
                line[block * BLOCK..][..BLOCK]
                    .copy_from_slice(&std::array::from_fn::<_, BLOCK, _>(|col| columns[col][row]));
            }
        } else {
            columns
                .iter()
                .enumerate()
                .for_each(|(index, &x)| target[index % rows * cols + block * BLOCK + index / rows] = x);
        }
    }
}

/// A shape with axes of length 1 added, to have at least this many.
pub(crate) fn with_axes(shape: &[usize], count: usize) -> Vec<usize> {
    (0..count.max(shape.len())).map(|axis| shape.get(axis).copied().unwrap_or(1)).collect()
}

/// The subscripts of an element in column-major order.
pub(crate) fn subscripts(mut index: usize, shape: &[usize]) -> impl Iterator<Item = usize> {
    shape.iter().map(move |&length| {
        let subscript = index % length;
        index /= length;
        subscript
    })
}

/// The index of the element at these subscripts, if it lies inside.
pub(crate) fn index_of(subscripts: impl Iterator<Item = isize>, shape: &[usize]) -> Option<usize> {
    let (mut index, mut stride) = (0, 1);
    for (subscript, &length) in subscripts.zip(shape) {
        index += stride * usize::try_from(subscript).ok().filter(|&subscript| subscript < length)?;
        stride *= length;
    }
    Some(index)
}
