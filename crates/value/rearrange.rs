//! Moving the elements of any kind of array.

use crate::kernel::in_parts;
use crate::memory::{ensure_fits, insist_fits};
use crate::{Array, Element, Plain, Result, Shape, Sparse, Value, bail, dispatch, map_array};

impl Value {
    /// The same elements under another shape, without a copy.
    pub fn reshape(self, shape: impl Into<Shape>) -> Result<Self> {
        let shape = shape.into();
        if shape.numel() == 0 {
            ensure_fits::<u8>(&shape)?;
        }
        if shape.numel() != self.numel() {
            bail!(
                "MATLAB:getReshapeDims:notSameNumel",
                "A {} array cannot be reshaped to {shape}: the number of elements must not change.",
                self.shape()
            );
        }
        Ok(map_array!(self, |array| array.reshaped(shape),
            Self::Sparse(sparse) => sparse.reshape(&shape)?.into(),
            function @ Self::Function(_) => function,
        ))
    }

    /// One element, as `A(index + 1)` gives it.
    ///
    /// # Panics
    /// If the index is out of range.
    pub fn element(&self, index: usize) -> Self {
        map_array!(self, |array| Array::scalar(array[index].to_owned()),
            Self::Sparse(sparse) => sparse.gather(&[index], &Shape::SCALAR).expect("one element fits").into(),
            Self::Function(_) => self.clone(),
        )
    }

    /// An array of this class that holds the elements at the given linear indices, counted from 0.
    ///
    /// # Panics
    /// If an index is out of range, or if the indices do not fill the shape.
    pub fn gather(&self, indices: &[usize], shape: impl Into<Shape>) -> Result<Self> {
        fn pick<T: Element>(array: &Array<T>, indices: &[usize], shape: Shape) -> Result<Array<T>> {
            ensure_fits::<T>(&shape)?;
            let data = array.data();
            Ok(Array::new(shape, indices.iter().map(|&index| data[index].clone()).collect()))
        }
        let shape = shape.into();
        Ok(map_array!(self, |array| pick(array, indices, shape)?,
            Self::Sparse(sparse) => sparse.gather(indices, &shape)?.into(),
            Self::Function(_) if shape.is_scalar() => self.clone(),
            Self::Function(_) => return Err(crate::concat::no_function_arrays()),
        ))
    }

    /// An array of this class that holds zeros, empty cells or whatever else growth fills in.
    pub fn zeros_like(&self, shape: impl Into<Shape>) -> Result<Self> {
        fn blank<T: Element>(_: &Array<T>, shape: Shape) -> Result<Array<T>> {
            Array::filled(shape, T::default())
        }
        let shape = shape.into();
        Ok(map_array!(self, |array| blank(array, shape)?,
            Self::Sparse(sparse) => Sparse::zeros(&shape, sparse.values())?.into(),
            Self::Function(_) => return Err(crate::concat::no_function_arrays()),
        ))
    }

    /// `A.'`
    pub fn transpose(self) -> Result<Self> {
        let &[rows, cols] = &**self.shape() else {
            bail!("MATLAB:transpose:NDArray", "A {} array has no transpose. Use permute.", self.shape());
        };
        if self.shape().is_vector() && !self.is_sparse() {
            return self.reshape([cols, rows]);
        }
        dispatch!(&self,
            plain(array) => Ok(transposed(array).into()),
            Self::Sparse(sparse) => Ok(sparse.transpose()?.into()),
            _ => {
                let indices: Vec<_> = (0..rows * cols).map(|index| index / cols + index % cols * rows).collect();
                self.gather(&indices, [cols, rows])
            }
        )
    }
}

/// Works in square tiles, so that both the reads and the writes stay in the cache.
fn transposed<T: Plain>(array: &Array<T>) -> Array<T> {
    const TILE: usize = 32;
    let (rows, cols, input) = (array.rows(), array.cols(), array.data());
    insist_fits::<T>(array.shape());
    let mut output = vec![T::default(); input.len()];
    let fill_band = |band: usize, out: &mut [T]| {
        for first in (0..cols).step_by(TILE) {
            for (offset, line) in out.chunks_exact_mut(cols).enumerate() {
                let source = input[first * rows + band * TILE + offset..].iter().step_by(rows);
                line[first..cols.min(first + TILE)].iter_mut().zip(source).for_each(|(out, &x)| *out = x);
            }
        }
    };
    in_parts(&mut output, TILE * cols, size_of_val(input), &fill_band);
    Array::new([cols, rows], output)
}
