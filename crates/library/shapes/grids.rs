//! Evenly spaced points, and grids of coordinates.

use interp::prelude::*;

use super::repetition::tiled;
use crate::elementary::lifting::{float_class, join_parts};

/// Evenly spaced numbers that include both ends.
///
/// y = linspace(a, b)       100 of them
/// y = linspace(a, b, n)
///
/// Example:
///     y = linspace(0, 1, 5)
#[builtin]
fn linspace(args: &mut Args) -> Result<Value> {
    let mut end = |name| args.checked(name, "one number", |value| value.is_scalar() && value.class().is_plain());
    let (first, last) = (end("a")?, end("b")?);
    let count = args.optional("n")?.unwrap_or(100.0) as usize;
    let (a, b) = (first.to_complex::<f64>()?[0], last.to_complex::<f64>()?[0]);
    let mut points = Value::from(spaced(a.re, b.re, count)?);
    if a.im != 0.0 || b.im != 0.0 {
        points = join_parts(&points, &spaced(a.im, b.im, count)?.into())?.narrowed();
    }
    points.cast(float_class([&first, &last]))
}

pub fn spaced(first: f64, last: f64, count: usize) -> Result<Array<f64>> {
    let steps = count as f64 - 1.0;
    Array::from_fn(Shape::row(count), |index| match index as f64 {
        k if k == steps || first == last => last,
        0.0 => first,
        // A range about zero is exactly symmetric.
        k if first == -last => {
            if 2.0 * k == steps {
                0.0
            } else {
                (2.0 * k - steps) * (last / steps)
            }
        }
        k if ((last - first) * steps).is_finite() => first + k * (last - first) / steps,
        k => first + last / steps * k - first / steps * k,
    })
}

/// Each axis spread over the whole grid, along the dimension that `dim_of` gives for it.
fn grids(args: &mut Args, dim_of: fn(usize) -> usize) -> Result<Values> {
    let mut axes = vec![args.value("x")?];
    axes.extend(args.rest());
    if axes.len() == 1 {
        axes.resize(args.nargout.max(1 + dim_of(0)), axes[0].clone());
    }
    let shape = Shape::new(&(0..axes.len()).map(|dim| axes[dim_of(dim)].numel()).collect::<Vec<_>>());
    let spread = |(index, axis): (usize, Value)| {
        let along = Shape::SCALAR.with_dim(dim_of(index), axis.numel());
        tiled(&axis.full()?.reshape(along)?, &shape.with_dim(dim_of(index), 1))
    };
    axes.into_iter().enumerate().take(args.nargout.max(1)).map(spread).collect()
}

/// The coordinates of a grid, with x across the columns and y down the rows.
///
/// [X, Y] = meshgrid(x, y)
/// [X, Y, Z] = meshgrid(x, y, z)
/// [X, Y, ...] = meshgrid(x)        the same along each axis
///
/// Example:
///     [X, Y] = meshgrid(1:3, [10 20])
#[builtin]
fn meshgrid(args: &mut Args) -> Result<Values> {
    if args.len() > 3 || args.nargout > 3 {
        return Err(args.error("tooManyAxes", "There can be three axes at most; ndgrid takes more."));
    }
    grids(args, |axis| [1, 0, 2][axis])
}

/// The coordinates of a grid, with the kth vector along dimension k.
///
/// [X1, X2, ...] = ndgrid(x1, x2, ...)
/// [X1, X2, ...] = ndgrid(x)             the same along each dimension
///
/// Example:
///     [R, C] = ndgrid(1:3, [10 20])
#[builtin]
fn ndgrid(args: &mut Args) -> Result<Values> {
    grids(args, |axis| axis)
}
