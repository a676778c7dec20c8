//! Between views and plain column-major slices, on which the kernels work.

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
