//! Points and polygons in the plane.

use interp::prelude::*;
use value::kernel::{map, zip};

use crate::searching::keys::{one_based, stable_order};

type Point = [f64; 2];

/// Twice the area of a triangle, positive if it runs anticlockwise.
#[inline]
fn turn(a: Point, b: Point, c: Point) -> f64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

fn paired(args: &Args, x: &Array<f64>, y: &Array<f64>) -> Result<Vec<Point>> {
    if x.len() != y.len() {
        return Err(args.error("XYSizeMismatch", format!("There are {} x coordinates, but {} of y.", x.len(), y.len())));
    }
    Ok(x.iter().zip(y).map(|(&x, &y)| [x, y]).collect())
}

/// Which points lie inside a polygon or on its edge.
/// NaN separates loops, and one that runs the other way round is a hole.
///
/// in = inpolygon(xq, yq, xv, yv)
/// [in, on] = inpolygon(...)    with those on the edge
///
/// Example:
///     in = inpolygon([1 5], [1 1], [0 4 4 0], [0 0 3 3])
#[builtin]
fn inpolygon(args: &mut Args) -> Result<(Array<bool>, Array<bool>)> {
    const OUTSIDE: u8 = 0;
    const INSIDE: u8 = 1;
    const ON_EDGE: u8 = 2;
    let (x, y) = (args.get::<Array<f64>>("xq")?, args.get::<Array<f64>>("yq")?);
    let (across, down) = (args.get("xv")?, args.get("yv")?);
    let vertices = paired(args, &across, &down)?;
    let loops = vertices.split(|[x, y]| x.is_nan() || y.is_nan());
    let edges: Vec<_> = loops.flat_map(|ring| ring.iter().copied().zip(ring.iter().copied().cycle().skip(1))).collect();
    let places = zip(&x, &y, |x, y| {
        let mut winding = 0;
        for &(a, b) in edges.iter().filter(|(a, b)| a[1].min(b[1]) <= y && y <= a[1].max(b[1])) {
            let (side, scale) = (turn(a, b, [x, y]), a[0].abs().max(b[0].abs()).max(a[1].abs()).max(b[1].abs()));
            let rounding = 3.0 * f64::EPSILON * scale * ((b[0] - a[0]).abs() + (b[1] - a[1]).abs());
            if side.abs() <= rounding && a[0].min(b[0]) <= x && x <= a[0].max(b[0]) {
                return ON_EDGE;
            }
            winding += i32::from(y < b[1] && side > 0.0) - i32::from(y < a[1] && side < 0.0);
        }
        if winding == 0 { OUTSIDE } else { INSIDE }
    })?;
    Ok((map(&places, |place| place != OUTSIDE), map(&places, |place| place == ON_EDGE)))
}

/// Takes `x, y` or a matrix of two columns.
fn take_points(args: &mut Args) -> Result<Vec<Point>> {
    let first = args.get::<Array<f64>>("x")?;
    let second = args.optional::<Array<f64>>("y")?;
    if args.peek().is_some_and(|z| z.class().is_numeric()) || (second.is_none() && first.cols() == 3) {
        return Err(args.error("threeDimensions", "Points in three dimensions are not supported."));
    }
    let points = match second {
        Some(second) => paired(args, &first, &second)?,
        None if first.shape()[1..] == [2] => {
            (0..first.rows()).map(|row| [first[row], first[row + first.rows()]]).collect()
        }
        None => return Err(args.invalid("P", "a matrix of two columns", &first.into())),
    };
    if points.as_flattened().iter().any(|x| !x.is_finite()) {
        return Err(args.error("NonFinitePoints", "The coordinates must be finite."));
    }
    Ok(points)
}

/// The points on the convex hull, anticlockwise and with the first repeated at the end.
///
/// k = convhull(x, y)
/// k = convhull(P)                        a point in each row
/// k = convhull(..., 'Simplify', true)    leaves out points in the middle of an edge
/// [k, area] = convhull(...)
///
/// Example:
///     k = convhull([0 4 4 0 2], [0 0 3 3 1])
#[builtin]
fn convhull(args: &mut Args) -> Result<(Value, f64)> {
    let points: Vec<_> = take_points(args)?.into_iter().map(|point| point.map(|x| x + 0.0)).collect();
    let simplifies = args.options(&["Simplify"])?.get("Simplify")?.unwrap_or(false);
    let compare =
        |a: usize, b: usize| points[a][0].total_cmp(&points[b][0]).then(points[a][1].total_cmp(&points[b][1]));
    let mut order = stable_order(points.len(), &compare);
    order.dedup_by_key(|index| points[*index]);
    // Andrew, "Another efficient algorithm for convex hulls in two dimensions", 1979.
    let mut hull = Vec::new();
    for _lower_then_upper in 0..2 {
        let done = hull.len();
        for &next in &order {
            while let [.., a, b] = hull[done..]
                && let side = turn(points[a], points[b], points[next])
                && (side < 0.0 || (side == 0.0 && simplifies))
            {
                hull.pop();
            }
            hull.push(next);
        }
        hull.pop();
        order.reverse();
    }
    let area = hull.windows(2).map(|edge| turn(points[hull[0]], points[edge[0]], points[edge[1]])).sum::<f64>() / 2.0;
    if area <= 0.0 {
        return Err(
            args.error("EmptyConvhull2DErrId", "There must be three or more points that are not all on one line.")
        );
    }
    let lowest = (0..hull.len()).min_by_key(|&position| hull[position]).unwrap_or(0);
    hull.rotate_left(lowest);
    hull.push(hull[0]);
    Ok((one_based(&hull, Shape::column(hull.len())), area))
}

/// The Delaunay triangulation: a row of three point numbers, anticlockwise, for each triangle.
///
/// T = delaunay(x, y)
/// T = delaunay(P)    a point in each row
///
/// Example:
///     T = delaunay([0 4 4 0 2], [0 0 3 3 1])
#[builtin]
fn delaunay(args: &mut Args) -> Result<Array<f64>> {
    let points: Vec<_> = take_points(args)?.into_iter().map(|[x, y]| delaunator::Point { x, y }).collect();
    let corners = delaunator::triangulate(&points).triangles;
    let count = corners.len() / 3;
    if count == 0 {
        return Err(
            args.error("EmptyDelaunay2DErrId", "There must be three or more points that are not all on one line.")
        );
    }
    Array::from_fn([count, 3], |index| (corners[index % count * 3 + 2 - index / count] + 1) as f64)
}
