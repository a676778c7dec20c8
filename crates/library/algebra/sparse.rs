//! Making sparse matrices, and reading their diagonals.

use interp::prelude::*;
use value::Sparse;

use crate::elementary::lifting::numbers;
use crate::shapes::diagonals::identity;

fn zeros(size: [usize; 2]) -> Result<Value> {
    Sparse::from_triplets(size, &[], &[], &Value::column([])).map(Value::from)
}

/// Make a sparse matrix, which stores only its nonzero elements.
///
/// S = sparse(A)
/// S = sparse(m, n)                   all zeros
/// S = sparse(i, j, v)                S(i(k), j(k)) is v(k); values at one position are added
/// S = sparse(i, j, v, m, n)
/// S = sparse(i, j, v, m, n, nzmax)   storage grows as needed, so nzmax only has to be enough
///
/// Example:
///     S = sparse([1 2], [2 3], [5 7], 3, 3)
#[builtin]
fn sparse(args: &mut Args) -> Result<Value> {
    match args.len() {
        0 | 1 => return Sparse::from_value(&numbers(args, "A")?).map(Value::from),
        2 => return zeros([args.get("m")?, args.get("n")?]),
        _ => {}
    }
    let (rows, cols, values) = (take_positions(args, "i")?, take_positions(args, "j")?, args.plain("v")?);
    let count = [rows.len(), cols.len(), values.numel()].into_iter().find(|&count| count != 1).unwrap_or(1);
    let [rows, cols] = [rows, cols].map(|list| if let [only] = list[..] { vec![only; count] } else { list });
    let values = if values.is_scalar() { values.gather(&vec![0; count], Shape::column(count))? } else { values };
    let size = match args.is_empty() {
        true => [&rows, &cols].map(|list| list.iter().max().map_or(0, |last| last + 1)),
        false => [args.get("m")?, args.get("n")?],
    };
    let matrix = Sparse::from_triplets(size, &rows, &cols, &values)?;
    if args.optional::<usize>("nzmax")?.is_some_and(|room| room.max(1) < matrix.nnz()) {
        return Err(args.error("nzmax", format!("nzmax must be at least the {} nonzero elements.", matrix.nnz())));
    }
    Ok(matrix.into())
}

/// Counted from 0.
fn take_positions(args: &mut Args, name: &str) -> Result<Vec<usize>> {
    let positions: Array<f64> = args.get(name)?;
    if let Some(&bad) = positions.iter().find(|&&k| k < 1.0 || k as i64 as f64 != k) {
        return Err(args.invalid(name, "whole numbers, 1 or more", &bad.into()));
    }
    Ok(positions.iter().map(|&k| k as usize - 1).collect())
}

/// A sparse matrix as an ordinary one. Anything else stays as it is.
///
/// A = full(S)
///
/// Example:
///     A = full(speye(2))
#[builtin]
fn full(args: &mut Args) -> Result<Value> {
    args.value("S")?.full()
}

/// Whether a value is a sparse matrix.
///
/// tf = issparse(S)
///
/// Example:
///     tf = issparse(speye(2))
#[builtin]
fn issparse(args: &mut Args) -> Result<bool> {
    Ok(args.value("S")?.is_sparse())
}

/// The sparse identity matrix.
///
/// S = speye(n)
/// S = speye(m, n)    or [m n]
///
/// Example:
///     S = speye(3)
#[builtin]
fn speye(args: &mut Args) -> Result<Value> {
    match *args.shape()? {
        [rows, cols] => identity([rows, cols], true),
        _ => Err(args.error("NDArray", "A sparse matrix has two dimensions.")),
    }
}

/// A sparse matrix with ones where a matrix is nonzero.
///
/// R = spones(S)
///
/// Example:
///     R = spones([0 5; 7 0])
#[builtin]
fn spones(args: &mut Args) -> Result<Value> {
    let matrix = Sparse::from_value(&numbers(args, "S")?.cast(Class::Double)?)?;
    Ok(matrix.with_values(Array::filled(Shape::column(matrix.nnz()), 1.0)?.into()).into())
}

/// A sparse matrix of zeros.
///
/// S = spalloc(m, n, nz)    storage grows as needed, so nz sets no limit
///
/// Example:
///     S = spalloc(3, 3, 5)
#[builtin]
fn spalloc(args: &mut Args) -> Result<Value> {
    let size = [args.get("m")?, args.get("n")?];
    args.optional::<f64>("nz")?;
    zeros(size)
}

/// Read or write the diagonals of a sparse matrix, as the columns of B.
/// In a square or tall matrix each element keeps its column number as its row in B, and in a wide one its row number.
///
/// S = spdiags(B, d, m, n)    d(k) counts from the main diagonal upwards
/// S = spdiags(B, d, A)       A with these diagonals replaced
/// B = spdiags(A, d)
/// [B, d] = spdiags(A)        all that are not zero
///
/// Example:
///     S = spdiags([-1 2 -1], -1:1, 4, 4)
#[builtin]
fn spdiags(args: &mut Args) -> Result<(Value, Value)> {
    let first = args.checked("B", "a numeric matrix", |value| value.class().is_plain() && value.shape().is_matrix())?;
    let chosen = if args.is_empty() { None } else { Some(args.get::<Vec<f64>>("d")?) };
    if chosen.iter().flatten().any(|offset| offset.fract() != 0.0) {
        return Err(args.error("InvalidDiagonals", "d must hold whole numbers."));
    }
    let Some(offsets) = chosen.as_ref().filter(|_| !args.is_empty()) else { return read_diagonals(&first, chosen) };
    let base = if args.len() > 1 { zeros([args.get("m")?, args.get("n")?])? } else { numbers(args, "A")? };
    let (base, bands) = (Sparse::from_value(&base)?, first.full()?.cast(Class::Double)?);
    let (size, height, width) =
        ([base.shape().rows(), base.shape().cols()], bands.shape().rows(), bands.shape().cols());
    value::memory::ensure_fits::<[usize; 6]>(&Shape::matrix(size[0].min(size[1]), offsets.len()))?;
    let kept = base.positions().enumerate().filter(|&(_, (row, col))| !offsets.contains(&(col as f64 - row as f64)));
    let (mut sources, (mut rows, mut cols)): (Vec<_>, (Vec<_>, Vec<_>)) = kept.unzip();
    for (band, &offset) in offsets.iter().enumerate() {
        for (row, col) in (-offset as usize..size[0]).zip(offset as usize..size[1]) {
            let place = if size[0] >= size[1] { col } else { row };
            if (height != 1 && place >= height) || (width != 1 && band >= width) {
                let needed = Shape::matrix(size[0].min(size[1]), offsets.len());
                return Err(args.invalid("B", &format!("{needed}, or expand to that"), &bands));
            }
            sources.push(base.nnz() + place % height + band % width * height);
            rows.push(row);
            cols.push(col);
        }
    }
    let values = value::concat::vertical(vec![base.values().clone(), bands.reshape(Shape::column(height * width))?])?;
    let values = values.gather(&sources, Shape::column(sources.len()))?;
    Ok((Sparse::from_triplets(size, &rows, &cols, &values)?.into(), Value::column(offsets.clone())))
}

fn read_diagonals(matrix: &Value, chosen: Option<Vec<f64>>) -> Result<(Value, Value)> {
    let matrix = Sparse::from_value(&matrix.clone().cast(Class::Double)?)?;
    let (rows, cols) = (matrix.shape().rows(), matrix.shape().cols());
    let offset_of = |(row, col): (usize, usize)| col as f64 - row as f64;
    let offsets = chosen.unwrap_or_else(|| {
        let mut all: Vec<_> = matrix.positions().map(offset_of).collect();
        all.sort_unstable_by(f64::total_cmp);
        all.dedup();
        all
    });
    let (height, values) = (rows.min(cols), matrix.values().to_complex::<f64>()?);
    let mut bands = Array::filled([height, offsets.len()], C64::ZERO)?;
    for ((row, col), &x) in matrix.positions().zip(&values) {
        for (band, _) in offsets.iter().enumerate().filter(|&(_, &offset)| offset == offset_of((row, col))) {
            bands.data_mut()[band * height + if rows >= cols { col } else { row }] = x;
        }
    }
    Ok((Value::from(bands).narrowed(), Value::column(offsets)))
}
