//! The call forms of the interpolating functions.

use interp::prelude::*;

use super::gridded::{Axis, Grid, Method};
use super::slopes::Cubic;
use crate::elementary::lifting::{float_class, into_real, join_parts};
use crate::searching::keys::stable_order;
use crate::shapes::grids::spaced;
use crate::shapes::repetition::tiled;
use crate::shapes::selection::select;

const METHODS: &[Keyword<Method>] = &[
    ("linear", Method::Linear),
    ("nearest", Method::Nearest),
    ("cubic", Method::Convolution),
    ("spline", Method::Hermite(Cubic::Spline)),
    ("bilinear", Method::Linear),
    ("bicubic", Method::Convolution),
    // The rest are for one dimension only.
    ("previous", Method::Previous),
    ("next", Method::Next),
    ("pchip", Method::Hermite(Cubic::Pchip)),
    ("makima", Method::Hermite(Cubic::Makima)),
    ("v5cubic", Method::Convolution),
];

/// Old scripts put a star before the method to promise even spacing.
fn take_method(args: &mut Args, methods: &[Keyword<Method>]) -> Result<Method> {
    let word = args.optional::<String>("method")?.filter(|word| !word.is_empty()).unwrap_or("linear".into());
    let words: Vec<_> = methods.iter().map(|method| method.0).collect();
    Ok(methods[interp::builtin::match_word(word.trim_start_matches('*'), &words, "method")?].1)
}

/// Makes an axis of the coordinates, and puts the samples along `dim` in its order.
pub fn sorted_axis(points: Vec<f64>, samples: &mut Value, dim: usize) -> Result<Axis> {
    let length = samples.shape().dim(dim);
    if points.len() != length || length < 2 {
        let count = points.len();
        bail!(
            "MATLAB:interp:samples",
            "There must be one coordinate for each of 2 or more samples, not {count} for {length}."
        );
    } else if points.iter().any(|x| !x.is_finite()) {
        bail!("MATLAB:interp:nonFinite", "The coordinates of the samples must be finite.");
    } else if points.is_sorted_by(|a, b| a < b) {
        return Ok(Axis::new(points));
    }
    let order = stable_order(length, &|a, b| points[a].total_cmp(&points[b]));
    let sorted: Vec<_> = order.iter().map(|&index| points[index]).collect();
    if let Some(pair) = sorted.windows(2).find(|pair| pair[0] == pair[1]) {
        bail!("MATLAB:interp:nonUnique", "The coordinates of the samples must differ, but {} comes twice.", pair[0]);
    }
    *samples = select(samples, samples.shape(), &|along, k| if along == dim { order[k] } else { k })?;
    Ok(Axis::new(sorted))
}

fn counting(length: usize) -> Vec<f64> {
    (1..=length).map(|k| k as f64).collect()
}

/// `outside` is `Some(None)` to extrapolate, and `None` for what the method does by default.
fn evaluate(
    axes: Vec<Axis>,
    samples: Value,
    queries: &[Array<f64>],
    method: Method,
    outside: Option<Option<C64>>,
) -> Result<Value> {
    let outside = outside.unwrap_or((!matches!(method, Method::Hermite(_))).then_some(f64::NAN.into()));
    let is_even = || axes.iter().all(|axis| axis.points.len() > 2 && axis.is_even());
    let method = if method == Method::Convolution && !is_even() { Method::Hermite(Cubic::Spline) } else { method };
    let (mut grid, queries) =
        (Grid { axes, method, outside: outside.map(|z| z.re) }, queries.iter().map(Array::data).collect::<Vec<_>>());
    if !samples.is_complex() && outside.is_none_or(|z| z.im == 0.0) {
        return grid.interpolate(into_real(samples)?, &queries).map(Value::from);
    }
    let real = grid.interpolate(value::ops::real_part(samples.clone())?.to_real()?, &queries)?;
    grid.outside = outside.map(|z| z.im);
    let imaginary = grid.interpolate(value::ops::imaginary_part(samples)?.to_real()?, &queries)?;
    Ok(join_parts(&real.into(), &imaginary.into())?.narrowed())
}

fn take_outside(args: &mut Args) -> Result<Option<Option<C64>>> {
    if args.keyword(&[("extrap", ())])?.is_some() {
        return Ok(Some(None));
    } else if args.is_empty() {
        return Ok(None);
    }
    Ok(Some(Some(args.checked("extrapval", "one number", Value::is_scalar)?.to_complex()?[0])))
}

/// Interpolate between samples along one dimension.
///
/// vq = interp1(x, v, xq)     a matrix v holds one set of samples in each column
/// vq = interp1(v, xq)        x is 1, 2, 3 and so on
/// vq = interp1(..., method)  'linear', 'nearest', 'previous', 'next', 'cubic', 'spline', 'pchip' or 'makima'
/// vq = interp1(..., method, 'extrap')     the last three methods extrapolate unasked; the others give NaN
/// vq = interp1(..., method, extrapval)
///
/// Example:
///     vq = interp1([1 2 4], [10 20 0], [1.5 3])
#[builtin]
fn interp1(args: &mut Args) -> Result<Value> {
    let count = args.iter().take(3).take_while(|value| !value.is_text()).count();
    let class = float_class(args.iter().take(count));
    let points = if count == 3 { Some(args.get::<Vec<f64>>("x")?) } else { None };
    let (mut samples, queries) = (args.float("v")?, args.get::<Array<f64>>("xq")?);
    let (method, outside) = (take_method(args, METHODS)?, take_outside(args)?);
    let shape = match (samples.shape().is_vector(), queries.shape().is_vector()) {
        (true, _) => queries.shape().clone(),
        (false, true) => samples.shape().with_dim(0, queries.len()),
        (false, false) => Shape::new(&[queries.shape(), &samples.shape()[1..]].concat()),
    };
    if samples.shape().is_row() {
        samples = samples.transpose()?;
    }
    let axis = sorted_axis(points.unwrap_or_else(|| counting(samples.shape().rows())), &mut samples, 0)?;
    evaluate(vec![axis], samples, &[queries], method, outside)?.reshape(shape)?.cast(class)
}

/// `dim_of` gives the dimension that each coordinate argument runs along.
fn on_grid(args: &mut Args, rank: Option<usize>, dim_of: fn(usize) -> usize) -> Result<Value> {
    let count = args.iter().take_while(|value| !value.is_text()).count();
    let class = float_class(args.iter().take(count));
    let own_rank = args.peek().map_or(2, |first| if first.shape().is_vector() { 1 } else { first.shape().ndims() });
    let rank = rank.unwrap_or(if count <= 2 || count == own_rank + 1 { own_rank } else { count / 2 });
    if ![1, 2, rank + 1, 2 * rank + 1].contains(&count) {
        let message =
            format!("V must come alone, or with {rank} queries, or between {rank} coordinates and {rank} queries.");
        return Err(args.error("nargin", message));
    }
    let take_each = |args: &mut Args, name| -> Result<Vec<Array<f64>>> {
        let given = (0..rank).map(|_| args.get(name)).collect::<Result<Vec<Array<f64>>>>()?;
        Ok((0..rank).map(|dim| given[dim_of(dim)].clone()).collect())
    };
    let coordinates = if count == 2 * rank + 1 { Some(take_each(args, "X")?) } else { None };
    let mut samples = args.float("V")?;
    let is_row = rank == 1 && samples.shape().is_row();
    samples = if is_row { samples.transpose()? } else { samples };
    let mut axes = Vec::new();
    for dim in 0..rank {
        let length = samples.shape().dim(dim);
        let points = coordinates
            .as_ref()
            .map_or_else(|| Ok(counting(length)), |each| grid_vector(args, &each[dim], dim, length))?;
        axes.push(sorted_axis(points, &mut samples, dim)?);
    }
    let refines = count == 1 || (count == 2 && (rank > 1 || args.peek().is_some_and(Value::is_scalar)));
    let queries = if refines {
        let parts = (if count == 2 { args.get::<usize>("k")? } else { 1 } as f64).exp2();
        let refined = |axis: &Axis| {
            spaced(1.0, axis.points.len() as f64, ((axis.points.len() - 1) as f64 * parts + 1.0) as usize)
        };
        let lists = axes.iter().map(refined).collect::<Result<Vec<_>>>()?;
        if is_row { lists } else { spread(&lists)? }
    } else {
        let given = take_each(args, "Xq")?;
        matched(args, given)?
    };
    let (method, outside) = (take_method(args, if rank == 1 { METHODS } else { &METHODS[..6] })?, take_outside(args)?);
    let sets = samples.shape().iter().skip(rank).copied();
    let query_dims = (0..queries[0].shape().ndims().max(rank)).map(|dim| queries[0].shape().dim(dim));
    let shape = Shape::new(&query_dims.chain(sets).collect::<Vec<_>>());
    evaluate(axes, samples, &queries, method, outside)?.reshape(shape)?.cast(class)
}

/// The coordinates along one dimension, from a vector of them or a full grid.
fn grid_vector(args: &Args, given: &Array<f64>, dim: usize, length: usize) -> Result<Vec<f64>> {
    if given.len() == length || given.shape().is_vector() || given.is_empty() {
        return Ok(given.data().to_vec());
    }
    let [inner, along, _] = given.shape().around(dim);
    let points: Vec<_> = given.iter().step_by(inner).take(along).copied().collect();
    let is_grid = |page: &[f64]| page.chunks(inner).zip(&points).all(|(run, point)| run.iter().all(|x| x == point));
    if !given.data().chunks(inner * along).all(is_grid) {
        return Err(
            args.error("InvalidGrid", "The coordinates must form a grid, as meshgrid makes it (ndgrid for interpn).")
        );
    }
    Ok(points)
}

/// The full grid that has one list along each dimension.
fn spread(lists: &[Array<f64>]) -> Result<Vec<Array<f64>>> {
    let shape = Shape::new(&lists.iter().map(Array::len).collect::<Vec<_>>());
    let along = |(dim, list): (usize, &Array<f64>)| {
        into_real(tiled(
            &list.clone().reshaped(Shape::SCALAR.with_dim(dim, list.len())).into(),
            &shape.with_dim(dim, 1),
        )?)
    };
    lists.iter().enumerate().map(along).collect()
}

/// Arrays of one size are points, and vectors that lie in different directions span a grid.
fn matched(args: &Args, queries: Vec<Array<f64>>) -> Result<Vec<Array<f64>>> {
    if queries.iter().all(|query| query.shape() == queries[0].shape()) {
        Ok(queries)
    } else if queries.iter().all(|query| query.shape().iter().filter(|&&length| length != 1).count() <= 1) {
        spread(&queries)
    } else if let Some(model) = queries.iter().find(|query| query.len() != 1)
        && queries.iter().all(|query| query.len() == 1 || query.shape() == model.shape())
    {
        queries
            .iter()
            .map(|query| if query.len() == 1 { Array::filled(model.shape(), query[0]) } else { Ok(query.clone()) })
            .collect()
    } else {
        Err(args.error("QuerySize", "The queries must have one size, or be vectors that span a grid."))
    }
}

fn across_first(argument: usize) -> usize {
    [1, 0, 2][argument]
}

/// Interpolate between the samples of a matrix. X runs along its rows, and Y down its columns.
///
/// Vq = interp2(X, Y, V, Xq, Yq)    a row Xq with a column Yq stands for their grid
/// Vq = interp2(V, Xq, Yq)          X and Y count from 1
/// Vq = interp2(V, k)               halves the spacing k times
/// Vq = interp2(..., method)        'linear', 'nearest', 'cubic' or 'spline'
/// Vq = interp2(..., method, extrapval)    by default NaN, but 'spline' extrapolates
///
/// Example:
///     Vq = interp2([1 2; 5 8], 1.5, 1.5)
#[builtin]
fn interp2(args: &mut Args) -> Result<Value> {
    on_grid(args, Some(2), across_first)
}

/// Interpolate between the samples of a volume, with coordinates as meshgrid makes them.
///
/// Vq = interp3(X, Y, Z, V, Xq, Yq, Zq)
/// Vq = interp3(V, ...)    the other forms are those of interp2
///
/// Example:
///     vq = interp3(reshape(1:8, 2, 2, 2), 1.5, 1.5, 1.5)
#[builtin]
fn interp3(args: &mut Args) -> Result<Value> {
    on_grid(args, Some(3), across_first)
}

/// Interpolate in any number of dimensions, with coordinates as ndgrid makes them.
///
/// Vq = interpn(X1, X2, ..., V, Xq1, Xq2, ...)
/// Vq = interpn(V, ...)    the other forms are those of interp2
///
/// Example:
///     vq = interpn([1 2; 5 8], 1.5, 1)
#[builtin]
fn interpn(args: &mut Args) -> Result<Value> {
    on_grid(args, None, |argument| argument)
}
