//! Anything that a variable can hold.

use std::rc::Rc;

use crate::{
    Array, C32, C64, Callable, Char, Class, Dense, GraphicsHandle, ObjectArray, Real, Result, Shape, Sparse, Str,
    StructArray, bail, dispatch, with_array,
};

#[derive(Clone, Debug)]
pub enum Value {
    Double(Array<f64>),
    Single(Array<f32>),
    Int8(Array<i8>),
    Int16(Array<i16>),
    Int32(Array<i32>),
    Int64(Array<i64>),
    UInt8(Array<u8>),
    UInt16(Array<u16>),
    UInt32(Array<u32>),
    UInt64(Array<u64>),
    Logical(Array<bool>),
    Char(Array<Char>),
    ComplexDouble(Array<C64>),
    ComplexSingle(Array<C32>),
    Sparse(Rc<Sparse>),
    String(Array<Str>),
    Cell(Array<Value>),
    Struct(StructArray),
    Function(Rc<dyn Callable>),
    Object(ObjectArray),
    Graphics(Array<GraphicsHandle>),
}

impl Value {
    /// `[]`
    pub fn empty() -> Self {
        thread_local!(static EMPTY: Array<f64> = Array::empty());
        Self::Double(EMPTY.with(Array::clone))
    }

    /// A row of doubles.
    pub fn row(numbers: impl IntoIterator<Item = f64>) -> Self {
        Self::Double(Array::row(numbers.into_iter().collect()))
    }

    /// A column of doubles.
    pub fn column(numbers: impl IntoIterator<Item = f64>) -> Self {
        Self::Double(Array::column(numbers.into_iter().collect()))
    }

    pub fn cell_row(items: impl IntoIterator<Item = impl Into<Value>>) -> Self {
        Self::Cell(Array::row(items.into_iter().map(Into::into).collect()))
    }

    pub fn cell_column(items: impl IntoIterator<Item = impl Into<Value>>) -> Self {
        Self::Cell(Array::column(items.into_iter().map(Into::into).collect()))
    }

    #[inline]
    pub fn shape(&self) -> &Shape {
        static SCALAR: Shape = Shape::SCALAR;
        with_array!(self, |array| array.shape(),
            Self::Sparse(sparse) => sparse.shape(),
            Self::Function(_) => &SCALAR,
        )
    }

    #[inline]
    pub fn numel(&self) -> usize {
        self.shape().numel()
    }

    pub fn is_empty(&self) -> bool {
        self.shape().contains(&0)
    }

    pub fn is_scalar(&self) -> bool {
        self.shape().is_scalar()
    }

    /// True for `[]` alone, which takes on any class when something is assigned into it.
    pub fn is_blank(&self) -> bool {
        matches!(self, Self::Double(array) if *array.shape() == Shape::EMPTY)
    }

    pub fn class(&self) -> Class {
        fn class_of<T: Dense>(_: &Array<T>) -> Class {
            T::CLASS
        }
        dispatch!(self,
            dense(array) => class_of(array),
            Self::Sparse(sparse) => sparse.values().class(),
            Self::Struct(_) => Class::Struct,
            Self::Function(_) => Class::Function,
            Self::Object(_) => Class::Object,
        )
    }

    /// What `class` reports.
    pub fn class_name(&self) -> &str {
        match self {
            Self::Object(objects) => &objects.class.name,
            Self::Graphics(handles) => GraphicsHandle::common_class(handles.data()),
            _ => self.class().name(),
        }
    }

    /// What `isa` reports: the value's class, an ancestor of it, or a category such as `numeric`.
    pub fn is_a(&self, name: &str) -> bool {
        match (self, name) {
            (Self::Object(objects), _) => objects.class.is_a(name),
            (Self::Graphics(_), "handle" | "matlab.graphics.Graphics") => true,
            (_, "numeric") => self.class().is_numeric(),
            (_, "integer") => self.class().is_integer(),
            (_, "float") => self.class().is_float(),
            _ => self.class_name() == name,
        }
    }

    pub fn is_complex(&self) -> bool {
        match self {
            Self::Sparse(sparse) => sparse.values().is_complex(),
            _ => matches!(self, Self::ComplexDouble(_) | Self::ComplexSingle(_)),
        }
    }

    pub fn is_sparse(&self) -> bool {
        matches!(self, Self::Sparse(_))
    }

    /// The size and class for a message, as in `2x3 uint8`.
    pub fn describe(&self) -> String {
        let sparse = if self.is_sparse() { "sparse " } else { "" };
        let complex = if self.is_complex() { "complex " } else { "" };
        format!("{} {sparse}{complex}{}", self.shape(), self.class_name())
    }

    /// For a message: a number or a short text as itself, and anything else by its size and class.
    pub fn quoted(&self) -> String {
        match (self.as_text(), self) {
            (Some(text), _) if text.len() <= 40 => format!("'{text}'"),
            (_, Self::Double(array)) if array.len() == 1 => crate::number_text::general(array[0], 15),
            _ => format!("a {}", self.describe()),
        }
    }

    /// The value of a real scalar of any plain class.
    #[inline]
    pub fn as_f64(&self) -> Option<f64> {
        dispatch!(self,
            real(array) => array.as_inline().map(|x| x.to_f64()),
            Self::Sparse(sparse) if sparse.shape().is_scalar() => sparse.to_full().ok()?.as_f64(),
            _ => None,
        )
    }

    /// Whether the value passes an `if`: it is not empty, and no element is zero.
    pub fn is_true(&self) -> Result<bool> {
        match self {
            Self::Logical(mask) => Ok(!mask.is_empty() && mask.iter().all(|&set| set)),
            Self::Sparse(sparse) => Ok(sparse.nnz() > 0 && sparse.nnz() == self.numel()),
            Self::ComplexDouble(_) | Self::ComplexSingle(_) => crate::ops::real_part(self.clone())?.is_true(),
            Self::Graphics(_) => self.clone().cast(Class::Double)?.is_true(),
            _ if self.class().is_plain() => self.clone().cast(Class::Logical)?.is_true(),
            _ => bail!("MATLAB:invalidConversion", "A {} cannot be used as a condition.", self.describe()),
        }
    }

    /// Adds up a measure of this value and of all that lies in its cells, fields and properties, at any depth.
    /// A handle object holds nothing itself.
    pub fn total(&self, measure: fn(&Self) -> usize) -> usize {
        let (mut pending, mut total) = (vec![self.clone()], 0);
        while let Some(value) = pending.pop() {
            total += measure(&value);
            match value {
                Self::Cell(cells) => pending.extend(cells.iter().cloned()),
                Self::Struct(structs) => pending.extend((0..structs.len()).flat_map(|index| structs.values(index))),
                Self::Object(objects) if !objects.class.is_handle => {
                    pending.extend(objects.elements.iter().flat_map(|object| object.properties()));
                }
                _ => {}
            }
        }
        total
    }

    /// The memory that `whos` reports.
    pub fn bytes(&self) -> usize {
        const HEADER: usize = 104;
        const FIELD_NAME: usize = 64;
        self.total(|value| {
            dispatch!(value,
                plain(array) => size_of_val(array.data()),
                Self::Sparse(sparse) => sparse.values().bytes() + 8 * (sparse.nnz() + sparse.shape().cols() + 1),
                Self::String(texts) => 96 + texts.iter().map(|text| 54 + 2 * text.length().unwrap_or(0)).sum::<usize>(),
                Self::Cell(cells) => HEADER * cells.len(),
                Self::Struct(structs) => (FIELD_NAME + HEADER * structs.len()) * structs.fields.len(),
                Self::Function(_) => 32,
                Self::Object(objects) if !objects.class.is_handle => 0,
                Self::Object(_) | Self::Graphics(_) => 8 * value.numel(),
            )
        })
    }
}

impl Default for Value {
    fn default() -> Self {
        Self::empty()
    }
}

impl<T: Dense> From<Array<T>> for Value {
    #[inline]
    fn from(array: Array<T>) -> Self {
        T::wrap(array)
    }
}

impl<T: Dense, D: ndarray::Dimension> From<ndarray::Array<T, D>> for Value {
    fn from(array: ndarray::Array<T, D>) -> Self {
        T::wrap(array.into())
    }
}

macro_rules! scalar_values {
    ($($element:ty),*) => {$(
        impl From<$element> for Value {
            #[inline]
            fn from(element: $element) -> Self {
                Array::scalar(element).into()
            }
        }
    )*};
}

scalar_values!(f64, f32, i8, i16, i32, i64, u8, u16, u32, u64, bool, Char, C64, C32, Str, GraphicsHandle);

/// Counts and indices are doubles.
impl From<usize> for Value {
    #[inline]
    fn from(count: usize) -> Self {
        (count as f64).into()
    }
}

impl From<StructArray> for Value {
    fn from(structs: StructArray) -> Self {
        Self::Struct(structs)
    }
}

impl From<Sparse> for Value {
    fn from(sparse: Sparse) -> Self {
        Self::Sparse(Rc::new(sparse))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_register_is_three_words() {
        assert!(size_of::<Option<Value>>() <= 24);
    }
}
