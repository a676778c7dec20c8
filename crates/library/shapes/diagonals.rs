//! Diagonals and triangles of matrices.

use interp::prelude::*;
use value::Sparse;

use crate::arrays::prototype::Prototype;

/// The identity matrix.
///
/// I = eye(n)
/// I = eye(m, n)          or [m n]
/// I = eye(..., class)    or 'like', P
///
/// Example:
///     I = eye(3)
#[builtin]
fn eye(args: &mut Args) -> Result<Value> {
    let shape = args.shape()?;
    let prototype =
        Prototype::take(args, Class::Double, "numeric or logical", |class| class != Class::Char && class.is_plain())?;
    if !shape.is_matrix() {
        return Err(args.error("NDArray", format!("The size must have two dimensions, not be {shape}.")));
    }
    prototype.imitate(identity([shape.rows(), shape.cols()], prototype.is_sparse)?)
}

pub fn identity(size: [usize; 2], is_sparse: bool) -> Result<Value> {
    let ones = Array::filled(Shape::column(size[0].min(size[1])), 1.0)?;
    on_diagonal(&ones.into(), size, 0, is_sparse)
}

/// The rows and columns of diagonal `k`.
fn diagonal([rows, cols]: [usize; 2], k: i64) -> impl Iterator<Item = (usize, usize)> {
    (k.min(0).unsigned_abs() as usize..rows).zip(k.max(0) as usize..cols)
}

/// A matrix of zeros with a dense vector on diagonal `k`, which it fills.
pub fn on_diagonal(vector: &Value, size: [usize; 2], k: i64, is_sparse: bool) -> Result<Value> {
    fn spread<T: Plain>(vector: &Array<T>, size: [usize; 2], k: i64) -> Result<Value> {
        let mut matrix = Array::filled(size, T::default())?;
        let data = matrix.data_mut();
        diagonal(size, k).zip(vector).for_each(|((row, col), &x)| data[row + col * size[0]] = x);
        Ok(matrix.into())
    }
    if is_sparse {
        let (rows, cols): (Vec<_>, Vec<_>) = diagonal(size, k).unzip();
        return Sparse::from_triplets(size, &rows, &cols, vector).map(Value::from);
    }
    dispatch!(vector,
        plain(array) => spread(array, size, k),
        _ => bail!("MATLAB:diag:class", "A diagonal matrix cannot be made of a {}.", vector.describe()),
    )
}

fn take_matrix(args: &mut Args) -> Result<(Value, [usize; 2], i64)> {
    let matrix = args.checked("A", "two-dimensional", |value| value.shape().is_matrix())?;
    let size = [matrix.shape().rows(), matrix.shape().cols()];
    Ok((matrix, size, args.optional("k")?.unwrap_or(0)))
}

/// Make a diagonal matrix, or read a diagonal.
///
/// D = diag(v)
/// v = diag(A)
/// ... = diag(..., k)    the diagonal k above the main one
///
/// Example:
///     D = diag([1 2 3])
#[builtin]
fn diag(args: &mut Args) -> Result<Value> {
    let (matrix, size, k) = take_matrix(args)?;
    if matrix.shape().is_vector() {
        let (side, is_sparse) = (matrix.numel().saturating_add(k.unsigned_abs() as usize), matrix.is_sparse());
        return on_diagonal(&matrix.full()?, [side, side], k, is_sparse);
    }
    let indices: Vec<_> = diagonal(size, k).map(|(row, col)| row + col * size[0]).collect();
    matrix.gather(&indices, if size == [0, 0] { Shape::EMPTY } else { Shape::column(indices.len()) })
}

fn triangle(args: &mut Args, is_upper: bool) -> Result<Value> {
    let (matrix, [rows, cols], k) = take_matrix(args)?;
    // The rows of a column that become zero.
    let cleared = |col: usize| {
        let boundary = (col as i128 - i128::from(k) + i128::from(is_upper)).clamp(0, rows as i128) as usize;
        if is_upper { boundary..rows } else { 0..boundary }
    };
    dispatch!(matrix,
        plain(mut array) => {
            let columns = array.data_mut().chunks_mut(rows.max(1)).enumerate();
            columns.for_each(|(col, column)| column[cleared(col)].fill(Default::default()));
            Ok(array.into())
        },
        Value::Sparse(sparse) => {
            let kept = sparse.positions().enumerate().filter(|(_, (row, col))| !cleared(*col).contains(row));
            let (indices, (down, across)): (Vec<_>, (Vec<_>, Vec<_>)) = kept.unzip();
            let values = sparse.values().gather(&indices, Shape::column(indices.len()))?;
            Sparse::from_triplets([rows, cols], &down, &across, &values).map(Value::from)
        }
        other => Err(args.invalid("A", "numeric or logical", &other)),
    )
}

/// The lower triangle of a matrix, with zeros above it.
///
/// L = tril(A)
/// L = tril(A, k)    up to the diagonal k above the main one
///
/// Example:
///     L = tril(ones(3))
#[builtin]
fn tril(args: &mut Args) -> Result<Value> {
    triangle(args, false)
}

/// The upper triangle of a matrix, with zeros below it.
///
/// U = triu(A)
/// U = triu(A, k)    from the diagonal k above the main one
///
/// Example:
///     U = triu(ones(3))
#[builtin]
fn triu(args: &mut Args) -> Result<Value> {
    triangle(args, true)
}
