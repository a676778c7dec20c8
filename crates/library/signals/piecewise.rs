//! Piecewise polynomials: fitting cubics through samples, and evaluating them.

use interp::prelude::*;

use super::gridded::Axis;
use super::interpolation::sorted_axis;
use super::slopes::{Cubic, clamped};
use crate::elementary::lifting::{by_parts, float_class};
use crate::searching::rows::take_rows;

struct Piecewise {
    breaks: Axis,
    /// A row for each component of each piece, with the highest power first.
    coefficients: Value,
    /// The size of one value.
    dims: Vec<usize>,
}

impl Piecewise {
    fn width(&self) -> usize {
        self.dims.iter().product()
    }

    fn to_struct(&self) -> Value {
        StructArray::scalar([
            ("form", "pp".into()),
            ("breaks", Value::row(self.breaks.points.clone())),
            ("coefs", self.coefficients.clone()),
            ("pieces", (self.breaks.points.len() - 1).into()),
            ("order", self.coefficients.shape().cols().into()),
            ("dim", Value::row(self.dims.iter().map(|&length| length as f64))),
        ])
        .into()
    }

    fn from_struct(fields: &StructArray) -> Option<Self> {
        let field = |name| fields.get(0, name);
        let (breaks, dims) = (Vec::<f64>::from_arg(&field("breaks")?)?, Vec::<usize>::from_arg(&field("dim")?)?);
        let coefficients = field("coefs").filter(|value| value.class().is_plain() && value.shape().is_matrix())?;
        let rows = Shape::new(&dims).numel().checked_mul(breaks.len().checked_sub(1)?)?;
        let is_sound = rows > 0 && rows == coefficients.shape().rows() && breaks.is_sorted();
        is_sound.then(|| Self { breaks: Axis::new(breaks), coefficients, dims })
    }

    fn evaluate(&self, queries: &Value) -> Result<Value> {
        let (points, width) = (queries.to_real::<f64>()?, self.width());
        let shape = match self.dims[..] {
            [1] => points.shape().clone(),
            _ if points.shape().is_vector() => Shape::new(&[&self.dims[..], &[points.len()]].concat()),
            _ => Shape::new(&[&self.dims[..], points.shape()].concat()),
        };
        let values = by_parts(self.coefficients.clone(), &|part| {
            let part = part.to_real::<f64>()?;
            let value = |index: usize| {
                let (x, piece) = (points[index / width], self.breaks.locate(points[index / width]).0);
                let row = part.iter().skip(piece * width + index % width).step_by(part.rows()).copied();
                row.reduce(|total, coefficient| total * (x - self.breaks.points[piece]) + coefficient).unwrap_or(0.0)
            };
            Array::from_fn(&shape, value).map(Value::from)
        })?;
        values.cast(float_class([&self.coefficients, queries]))
    }
}

fn fit(args: &mut Args, cubic: Cubic) -> Result<Value> {
    let class = float_class(args.iter().take(2));
    let (points, given) = (args.get::<Vec<f64>>("x")?, args.float("y")?);
    let (count, dims) = match &**given.shape() {
        _ if given.shape().is_vector() => (given.numel(), vec![1]),
        lengths => (lengths[lengths.len() - 1], lengths[..lengths.len() - 1].to_vec()),
    };
    let width = dims.iter().product();
    let given = given.reshape([width, count])?.transpose()?;
    let is_clamped = cubic == Cubic::Spline && count == points.len() + 2;
    let mut samples = if is_clamped { take_rows(&given, &(1..count - 1).collect::<Vec<_>>())? } else { given.clone() };
    let breaks = sorted_axis(points, &mut samples, 0)?;
    if is_clamped {
        samples = value::concat::vertical(vec![samples, take_rows(&given, &[0, count - 1])?])?;
    }
    let (x, rows) = (&breaks.points, (breaks.points.len() - 1) * width);
    let coefficients = by_parts(samples, &|part| {
        let mut table = Array::filled([rows, 4], 0.0)?;
        for (component, lane) in part.to_real::<f64>()?.data().chunks(count).enumerate() {
            let (y, ends) = lane.split_at(x.len());
            let slopes = ends.try_into().map_or_else(|_| cubic.slopes(x, y), |ends| clamped(x, y, ends));
            for piece in 0..x.len() - 1 {
                let (h, from, to) = (x[piece + 1] - x[piece], slopes[piece], slopes[piece + 1]);
                let chord = (y[piece + 1] - y[piece]) / h;
                let powers = [(from + to - 2.0 * chord) / (h * h), (3.0 * chord - 2.0 * from - to) / h, from, y[piece]];
                table.data_mut()[piece * width + component..]
                    .iter_mut()
                    .step_by(rows)
                    .zip(powers)
                    .for_each(|(to, x)| *to = x);
            }
        }
        Ok(table.into())
    })?;
    let curve = Piecewise { breaks, coefficients: coefficients.cast(class)?, dims };
    if args.is_empty() { Ok(curve.to_struct()) } else { curve.evaluate(&args.real("xq")?) }
}

/// The cubic spline through samples, with not-a-knot ends.
///
/// yq = spline(x, y, xq)    the last dimension of y runs along x; with two more values, its ends are the end slopes
/// pp = spline(x, y)        for ppval
///
/// Example:
///     yq = spline(0:4, (0:4) .^ 3, 2.5)
#[builtin]
fn spline(args: &mut Args) -> Result<Value> {
    fit(args, Cubic::Spline)
}

/// The piecewise cubic through samples that never overshoots them.
///
/// yq = pchip(x, y, xq)    the last dimension of y runs along x
/// pp = pchip(x, y)        for ppval
///
/// Example:
///     yq = pchip(1:4, [0 0 1 1], 2.25)
#[builtin]
fn pchip(args: &mut Args) -> Result<Value> {
    fit(args, Cubic::Pchip)
}

/// The modified Akima cubic through samples, which swings less than a spline.
///
/// yq = makima(x, y, xq)    the last dimension of y runs along x
/// pp = makima(x, y)        for ppval
///
/// Example:
///     yq = makima(1:5, [0 0 1 1 1], 2.25)
#[builtin]
fn makima(args: &mut Args) -> Result<Value> {
    fit(args, Cubic::Makima)
}

/// Evaluate a piecewise polynomial.
///
/// v = ppval(pp, xq)
///
/// Example:
///     v = ppval(spline(0:3, [0 1 8 27]), 1.5)
#[builtin]
fn ppval(args: &mut Args) -> Result<Value> {
    let given = args.value("pp")?;
    let curve = StructArray::from_arg(&given)
        .filter(|fields| fields.len() == 1)
        .and_then(|fields| Piecewise::from_struct(&fields));
    curve
        .ok_or_else(|| args.invalid("pp", "a piecewise polynomial, as spline makes it", &given))?
        .evaluate(&args.real("xq")?)
}
