//! The one copying loop behind permuting, flipping, shifting and repeating.

use interp::prelude::*;
use value::index::{self, Index};
use value::kernel::in_parts;
use value::memory::ensure_fits;

/// The columns and rows that are copied together, so that strided reads stay in the cache.
const TILE: usize = 64;

/// An array with one dimension for each list, whose element `(i, j, ...)` lies at `axes[0][i] + axes[1][j] + ...`.
pub fn at_offsets(value: &Value, axes: &[Vec<usize>]) -> Result<Value> {
    fn typed<T: Plain>(array: &Array<T>, axes: &[Vec<usize>], shape: Shape) -> Result<Value> {
        let mut result = Array::filled(shape, T::default())?;
        copy(array.data(), axes, result.data_mut());
        Ok(result.into())
    }
    let shape = Shape::new(&axes.iter().map(Vec::len).collect::<Vec<_>>());
    dispatch!(value,
        plain(array) => typed(array, axes, shape),
        _ => {
            ensure_fits::<Value>(&shape)?;
            let extend = |sums: Vec<usize>, axis: &Vec<usize>| {
                axis.iter().flat_map(|offset| sums.iter().map(move |sum| sum + offset)).collect()
            };
            let indices = if shape.numel() == 0 { Vec::new() } else { axes.iter().fold(vec![0], extend) };
            value.gather(&indices, shape)
        }
    )
}

/// An array of the given shape, whose position `k` along each dimension comes from `source(dim, k)`.
pub fn select(value: &Value, shape: &Shape, source: &dyn Fn(usize, usize) -> usize) -> Result<Value> {
    if shape.numel() == 0 {
        return value.zeros_like(shape);
    }
    ensure_fits::<usize>(&Shape::row(shape.iter().fold(0, |total, &length| length.saturating_add(total))))?;
    let positions = |dim| (0..shape.dim(dim)).map(move |k| source(dim, k));
    if value.is_sparse() && shape.is_matrix() {
        return index::read(value, &[0, 1].map(|dim| Index::Value(Value::row(positions(dim).map(|k| (k + 1) as f64)))));
    }
    let offsets = |dim| {
        let stride = value.shape().around(dim)[0];
        positions(dim).map(|k| k * stride).collect()
    };
    at_offsets(value, &(0..shape.ndims().max(value.shape().ndims())).map(offsets).collect::<Vec<_>>())
}

fn copy<T: Plain>(input: &[T], axes: &[Vec<usize>], output: &mut [T]) {
    let Some((rows, others)) = axes.split_first().filter(|_| !output.is_empty()) else { return };
    let runs = || rows.chunk_by(|a, b| a + 1 == *b);
    let long_runs: Vec<_> = if runs().count() * 16 <= rows.len() { runs().collect() } else { Vec::new() };
    let fill_band = |band: usize, out: &mut [T]| {
        let starts = column_starts(others, band * TILE, out.len() / rows.len());
        if long_runs.is_empty() {
            for (tile, offsets) in rows.chunks(TILE).enumerate() {
                for (column, &start) in out.chunks_exact_mut(rows.len()).zip(&starts) {
                    let source = &input[start..];
                    column[tile * TILE..].iter_mut().zip(offsets).for_each(|(out, &offset)| *out = source[offset]);
                }
            }
            return;
        }
        for (mut column, &start) in out.chunks_exact_mut(rows.len()).zip(&starts) {
            for run in &long_runs {
                let (now, later) = column.split_at_mut(run.len());
                now.copy_from_slice(&input[start + run[0]..][..run.len()]);
                column = later;
            }
        }
    };
    in_parts(output, TILE * rows.len(), 2 * size_of_val(output), &fill_band);
}

fn column_starts(axes: &[Vec<usize>], first: usize, count: usize) -> [usize; TILE] {
    let mut starts = [0; TILE];
    for (column, start) in starts[..count].iter_mut().enumerate() {
        let mut rest = first + column;
        for axis in axes {
            *start += axis[rest % axis.len()];
            rest /= axis.len();
        }
    }
    starts
}
