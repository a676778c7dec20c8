//! Collecting values by their subscripts.

use interp::prelude::*;
use value::{Sparse, concat};

use super::keys::sorted_pairs;
use crate::elementary::lifting::{by_parts, float_class};

/// Build an array by summing, or otherwise combining, the values that share a subscript.
///
/// A = accumarray(subs, values)                 each row of subs is one position; or a cell of index vectors
/// A = accumarray(subs, values, sz)
/// A = accumarray(subs, values, sz, fun)        fun makes one result from a column of values
/// A = accumarray(subs, values, sz, fun, fill)  for the positions that get no value
/// A = accumarray(subs, values, sz, fun, fill, issparse)
///
/// Example:
///     A = accumarray([1; 3; 1], [10; 20; 30])
#[builtin]
fn accumarray(args: &mut Args) -> Result<Value> {
    let subscripts = take_subscripts(args)?;
    let (values, count) = (args.plain("values")?, subscripts.rows());
    if !values.is_scalar() && values.numel() != count {
        return Err(
            args.error("valSubsMismatch", format!("values must be one number or {count}, not {}.", values.numel()))
        );
    }
    let (shape, indices) = linear_indices(args, &subscripts)?;
    let function = args.optional::<Function>("fun")?;
    let fill = args.next_value().filter(|fill| !fill.is_empty());
    let is_sparse = args.optional("issparse")?.unwrap_or(false);
    args.finish()?;
    if function.is_none() && fill.is_none() && !is_sparse {
        return totals(values.clone(), &indices, &shape)?.cast(float_class([&values]));
    }
    let mut function = function.unwrap_or(Function("sum".into()));
    let pairs = sorted_pairs(indices.into_iter().map(|index| index as u64));
    let (mut places, mut results) = (Vec::new(), Vec::new());
    for group in pairs.chunk_by(|a, b| a.0 == b.0) {
        let members: Vec<_> = group.iter().map(|&(_, index)| index % values.numel()).collect();
        let result = function.call_one(args.interp, [values.gather(&members, Shape::column(members.len()))?])?;
        if !result.is_scalar() {
            return Err(args.invalid("The result of fun", "one number or one cell", &result));
        }
        places.push(group[0].0 as usize);
        results.push(result);
    }
    let results = concat::vertical(results)?;
    if is_sparse {
        if !shape.is_matrix() || fill.is_some_and(|fill| fill.as_f64() != Some(0.0)) {
            return Err(args.error("sparse", "A sparse result must be a matrix, and be filled with 0."));
        }
        let (rows, cols): (Vec<_>, Vec<_>) =
            places.iter().map(|place| (place % shape.rows(), place / shape.rows())).unzip();
        return Sparse::from_triplets([shape.rows(), shape.cols()], &rows, &cols, &results).map(Value::from);
    }
    let fill = fill.map_or_else(|| results.zeros_like(Shape::SCALAR), Ok)?;
    if !fill.is_scalar() {
        return Err(args.invalid("fill", "one number or one cell", &fill));
    }
    value::memory::ensure_fits::<usize>(&shape)?;
    let mut sources = vec![0; shape.numel()];
    places.into_iter().zip(1..).for_each(|(place, source)| sources[place] = source);
    concat::vertical(vec![fill, results])?.gather(&sources, shape)
}

/// A matrix with a row for each value.
fn take_subscripts(args: &mut Args) -> Result<Array<f64>> {
    let subscripts = match args.value("subs")? {
        Value::Cell(vectors) => {
            let columns =
                vectors.iter().map(|vector| vector.clone().cast(Class::Double)?.reshape(Shape::column(vector.numel())));
            concat::horizontal(columns.collect::<Result<_>>()?)?
        }
        matrix => matrix,
    };
    let numbers: Array<f64> = args.convert("subs", &subscripts)?;
    if !numbers.shape().is_matrix() || numbers.iter().any(|&k| k < 1.0 || k as i64 as f64 != k) {
        return Err(args.error("nonPosIntIndValues", "subs must be a matrix of whole numbers, 1 or more."));
    }
    Ok(numbers)
}

/// Takes `sz`, and gives the result's size and the linear index of each row of subscripts.
fn linear_indices(args: &mut Args, subscripts: &Array<f64>) -> Result<(Shape, Vec<usize>)> {
    let (count, width) = (subscripts.rows(), subscripts.cols());
    let column = |dim: usize| subscripts.data()[dim * count..][..count].iter().map(|&k| k as usize);
    let needed: Vec<_> = (0..width).map(|dim| column(dim).max().unwrap_or(0)).collect();
    let size = args.optional::<Vec<usize>>("sz")?.unwrap_or(if width == 0 { vec![0, 0] } else { needed.clone() });
    let shape = Shape::new(&size);
    let lengths = if width == 1 && shape.is_vector() { vec![shape.numel()] } else { size };
    if count > 0 && (lengths.len() != width || needed.iter().zip(&lengths).any(|(needed, length)| needed > length)) {
        return Err(args
            .error("indexExceedsSize", format!("sz must cover the subscripts, which reach {}.", Shape::new(&needed))));
    } else if shape.numel() == usize::MAX {
        value::memory::ensure_fits::<f64>(&shape)?;
    }
    let (mut indices, mut stride) = (vec![0; count], 1);
    for (dim, length) in lengths.into_iter().enumerate().take(width) {
        indices.iter_mut().zip(column(dim)).for_each(|(index, k)| *index += (k - 1) * stride);
        stride *= length;
    }
    Ok((shape, indices))
}

fn totals(values: Value, indices: &[usize], shape: &Shape) -> Result<Value> {
    by_parts(values, &|part| {
        let mut totals = Array::filled(shape, 0.0)?;
        let data = totals.data_mut();
        indices.iter().zip(part.to_real::<f64>()?.iter().cycle()).for_each(|(&index, x)| data[index] += x);
        Ok(totals.into())
    })
}
