//! The column-major, reference-counted, copy-on-write array.

use std::fmt;
use std::rc::Rc;

use ndarray::{ArrayView2, ArrayView3, ArrayViewD, Dimension, IxDyn, ShapeBuilder};

use crate::memory::{ensure_fits, insist_fits};
use crate::{Element, Result, Shape};

/// An N-dimensional array. Cloning one is cheap, and a real scalar lives outside the heap.
#[derive(Clone)]
pub struct Array<T: Element>(Repr<T>);

#[derive(Clone)]
enum Repr<T: Element> {
    Inline(T::Inline),
    Heap(Rc<Block<T>>),
}

struct Block<T: 'static> {
    shape: Shape,
    storage: Storage<T>,
}

enum Storage<T: 'static> {
    Own(Vec<T>),
    /// The elements of another block, under a different shape. That block always owns them.
    Borrowed(Rc<Block<T>>),
}

impl<T> Drop for Block<T> {
    fn drop(&mut self) {
        if std::mem::needs_drop::<T>() {
            crate::release(self.take());
        }
    }
}

impl<T> Block<T> {
    fn take(&mut self) -> Storage<T> {
        std::mem::replace(&mut self.storage, Storage::Own(Vec::new()))
    }

    #[inline]
    fn data(&self) -> &[T] {
        let mut block = self;
        loop {
            match &block.storage {
                Storage::Own(data) => return data,
                Storage::Borrowed(owner) => block = owner,
            }
        }
    }
}

impl<T: Element> Array<T> {
    /// # Panics
    /// If `data` does not have as many elements as `shape`.
    pub fn new(shape: impl Into<Shape>, mut data: Vec<T>) -> Self {
        let shape = shape.into();
        assert_eq!(shape.numel(), data.len(), "the elements must fill a {shape} array");
        if data.len() == 1 {
            match data.swap_remove(0).into_inline() {
                Ok(inline) => return Self(Repr::Inline(inline)),
                Err(element) => data.push(element),
            }
        }
        Self::on_heap(shape, data)
    }

    fn on_heap(shape: Shape, data: Vec<T>) -> Self {
        Self(Repr::Heap(Rc::new(Block { shape, storage: Storage::Own(data) })))
    }

    #[inline]
    pub fn scalar(element: T) -> Self {
        match element.into_inline() {
            Ok(inline) => Self(Repr::Inline(inline)),
            Err(element) => Self::on_heap(Shape::SCALAR, vec![element]),
        }
    }

    pub fn row(data: Vec<T>) -> Self {
        Self::new(Shape::row(data.len()), data)
    }

    pub fn column(data: Vec<T>) -> Self {
        Self::new(Shape::column(data.len()), data)
    }

    /// The 0-by-0 array.
    pub fn empty() -> Self {
        Self::on_heap(Shape::EMPTY, Vec::new())
    }

    /// Fails if the array would not fit in memory.
    pub fn filled(shape: impl Into<Shape>, element: T) -> Result<Self> {
        let shape = shape.into();
        ensure_fits::<T>(&shape)?;
        let data = vec![element; shape.numel()];
        Ok(Self::new(shape, data))
    }

    /// Makes each element from its linear index. Fails if the array would not fit in memory.
    pub fn from_fn(shape: impl Into<Shape>, element: impl FnMut(usize) -> T) -> Result<Self> {
        let shape = shape.into();
        ensure_fits::<T>(&shape)?;
        let data = (0..shape.numel()).map(element).collect();
        Ok(Self::new(shape, data))
    }

    #[inline]
    pub fn shape(&self) -> &Shape {
        static SCALAR: Shape = Shape::SCALAR;
        match &self.0 {
            Repr::Inline(_) => &SCALAR,
            Repr::Heap(block) => &block.shape,
        }
    }

    /// The elements in column-major order.
    #[inline]
    pub fn data(&self) -> &[T] {
        match &self.0 {
            Repr::Inline(inline) => std::slice::from_ref(T::inline_ref(inline)),
            Repr::Heap(block) => block.data(),
        }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.data().len()
    }

    pub fn is_empty(&self) -> bool {
        self.data().is_empty()
    }

    pub fn rows(&self) -> usize {
        self.shape().rows()
    }

    pub fn cols(&self) -> usize {
        self.shape().cols()
    }

    pub fn iter(&self) -> std::slice::Iter<'_, T> {
        self.data().iter()
    }

    /// The only element, if there is exactly one.
    #[inline]
    pub fn as_scalar(&self) -> Option<&T> {
        match self.data() {
            [element] => Some(element),
            _ => None,
        }
    }

    /// The element of a real scalar. Quicker than [`Self::as_scalar`], which serves every type.
    #[inline]
    pub fn as_inline(&self) -> Option<&T> {
        match &self.0 {
            Repr::Inline(inline) => Some(T::inline_ref(inline)),
            Repr::Heap(_) => None,
        }
    }

    #[inline]
    pub fn as_inline_mut(&mut self) -> Option<&mut T> {
        match &mut self.0 {
            Repr::Inline(inline) => Some(T::inline_mut(inline)),
            Repr::Heap(_) => None,
        }
    }

    /// The elements, if they can be written without a copy.
    #[inline]
    pub fn unique_data(&mut self) -> Option<&mut [T]> {
        match &mut self.0 {
            Repr::Inline(inline) => Some(std::slice::from_mut(T::inline_mut(inline))),
            Repr::Heap(block) => match &mut Rc::get_mut(block)?.storage {
                Storage::Own(data) => Some(data),
                Storage::Borrowed(_) => None,
            },
        }
    }

    /// The elements for writing, copied first if they are shared.
    #[inline]
    pub fn data_mut(&mut self) -> &mut [T] {
        if self.unique_data().is_none() {
            self.unshare();
        }
        self.unique_data().expect("a fresh copy has one owner")
    }

    #[cold]
    fn unshare(&mut self) {
        insist_fits::<T>(self.shape());
        let shared = std::mem::replace(self, Self::empty());
        *self = Self::new(shared.shape().clone(), shared.into_vec());
    }

    /// Takes the elements, copying them only if they are shared.
    pub fn into_vec(self) -> Vec<T> {
        let Repr::Heap(mut block) = self.0 else { return self.data().to_vec() };
        loop {
            match Rc::try_unwrap(block).map(|mut block| block.take()) {
                Ok(Storage::Own(data)) => return data,
                Ok(Storage::Borrowed(owner)) => block = owner,
                Err(shared) => return shared.data().to_vec(),
            }
        }
    }

    /// The same elements under another shape, without a copy.
    ///
    /// # Panics
    /// If the number of elements differs.
    pub fn reshaped(mut self, shape: impl Into<Shape>) -> Self {
        let shape = shape.into();
        assert_eq!(shape.numel(), self.len(), "reshaping must keep the number of elements");
        match &mut self.0 {
            Repr::Heap(block) if block.shape != shape => match Rc::get_mut(block) {
                Some(unique) => unique.shape = shape,
                None => {
                    let owner = match &block.storage {
                        Storage::Own(_) => block.clone(),
                        Storage::Borrowed(owner) => owner.clone(),
                    };
                    *block = Rc::new(Block { shape, storage: Storage::Borrowed(owner) });
                }
            },
            _ => {}
        }
        self
    }

    /// Adds default elements at the end of the storage, in amortised constant time each.
    pub(crate) fn extend_to(&mut self, shape: Shape) {
        if let Repr::Heap(block) = &mut self.0
            && shape.numel() > 1
            && let Some(Block { shape: old, storage: Storage::Own(data) }) = Rc::get_mut(block)
        {
            data.resize(shape.numel(), T::default());
            *old = shape;
            return;
        }
        let mut data = std::mem::replace(self, Self::empty()).into_vec();
        data.resize(shape.numel(), T::default());
        *self = Self::new(shape, data);
    }

    /// Lengthens a row or a column of several elements that nothing else refers to; `None` for any other array.
    #[inline]
    pub fn push(&mut self, element: T) -> Option<()> {
        let Repr::Heap(block) = &mut self.0 else { return None };
        let Block { shape, storage: Storage::Own(data) } = Rc::get_mut(block)? else { return None };
        *shape = match **shape {
            [1, length @ (2..)] => Shape::row(length + 1),
            [length @ (2..), 1] => Shape::column(length + 1),
            _ => return None,
        };
        data.push(element);
        Some(())
    }

    /// A plain loop over the elements. For numbers, [`crate::kernel::map`] is faster.
    pub fn map<U: Element>(&self, f: impl FnMut(&T) -> U) -> Array<U> {
        insist_fits::<U>(self.shape());
        Array::new(self.shape(), self.iter().map(f).collect())
    }

    pub fn try_map<U: Element>(&self, f: impl FnMut(&T) -> Result<U>) -> Result<Array<U>> {
        Ok(Array::new(self.shape(), self.iter().map(f).collect::<Result<_>>()?))
    }

    /// The array as a matrix, with any further dimensions folded into its columns.
    pub fn view2(&self) -> ArrayView2<'_, T> {
        let dims = (self.rows(), self.shape().extent(1, 2));
        ArrayView2::from_shape(dims.f(), self.data()).expect("the shape matches the data")
    }

    /// The array as a stack of planes, with any further dimensions folded into the third.
    pub fn view3(&self) -> ArrayView3<'_, T> {
        let dims = (self.rows(), self.cols(), self.shape().extent(2, 3));
        ArrayView3::from_shape(dims.f(), self.data()).expect("the shape matches the data")
    }

    pub fn view(&self) -> ArrayViewD<'_, T> {
        ArrayViewD::from_shape(IxDyn(self.shape()).f(), self.data()).expect("the shape matches the data")
    }
}

/// Takes over the buffer of a column-major array, and copies any other.
impl<T: Element, D: Dimension> From<ndarray::Array<T, D>> for Array<T> {
    fn from(array: ndarray::Array<T, D>) -> Self {
        let (shape, length) = (Shape::new(array.shape()), array.len());
        let reversed = array.reversed_axes();
        if !reversed.is_standard_layout() {
            return Self::new(shape, reversed.iter().cloned().collect());
        }
        let (mut data, offset) = reversed.into_raw_vec_and_offset();
        data.drain(..offset.unwrap_or(0));
        data.truncate(length);
        Self::new(shape, data)
    }
}

impl<T: Element> std::ops::Index<usize> for Array<T> {
    type Output = T;

    #[inline]
    fn index(&self, index: usize) -> &T {
        &self.data()[index]
    }
}

impl<'a, T: Element> IntoIterator for &'a Array<T> {
    type Item = &'a T;
    type IntoIter = std::slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T: Element + fmt::Debug> fmt::Debug for Array<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} {:?}", self.shape(), self.data())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reshaping_shares_until_one_side_writes() {
        let matrix = Array::new([2, 2], vec![1.0, 2.0, 3.0, 4.0]);
        let mut column = matrix.clone().reshaped([4, 1]);
        assert_eq!(column.data().as_ptr(), matrix.data().as_ptr());
        column.data_mut()[0] = 9.0;
        assert_eq!((matrix[0], column[0], column.rows()), (1.0, 9.0, 4));
    }

    #[test]
    fn a_real_scalar_stays_off_the_heap() {
        assert_eq!(Array::new([1, 1], vec![7_u8]).as_inline(), Some(&7));
    }

    #[test]
    fn a_row_major_ndarray_is_reordered() {
        assert_eq!(Array::from(ndarray::array![[1_u8, 2], [3, 4]]).data(), [1, 3, 2, 4]);
    }
}
