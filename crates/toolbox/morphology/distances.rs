//! Distance transforms.

use imgproc::binary::{Steps, chamfer_distance, euclidean_distance, nearest_pixels, path_costs};
use interp::prelude::*;

use super::arguments::ShapeArgs;

const STEPS: [Keyword<Steps>; 3] =
    [("chessboard", Steps::Chessboard), ("cityblock", Steps::CityBlock), ("quasi-euclidean", Steps::QuasiEuclidean)];

/// The distance from each pixel to the nearest nonzero one.
///
/// [D, nearest] = bwdist(BW)           D is single; nearest holds linear indices
/// [D, nearest] = bwdist(BW, method)   'euclidean' (the default), 'cityblock', 'chessboard' or 'quasi-euclidean'
///
/// Example:
///     D = bwdist([1 0 0; 0 0 0])
#[builtin]
fn bwdist(args: &mut Args) -> Result<Vec<Value>> {
    let image: Array<bool> = args.get("BW")?;
    let methods: Vec<_> = STEPS.iter().map(|&(word, steps)| (word, Some(steps))).chain([("euclidean", None)]).collect();
    let (distances, nearest) = match args.keyword(&methods)?.flatten() {
        None if args.nargout < 2 => return Ok(vec![euclidean_distance(image.view()).into()]),
        None => nearest_pixels(image.view()),
        Some(steps) => chamfer_distance(image.view(), steps),
    };
    let class = if u32::try_from(image.len()).is_ok() { Class::UInt32 } else { Class::UInt64 };
    Ok(vec![distances.into(), Value::from(nearest.mapv(|index| index as u64)).cast(class)?])
}

/// The length of the shortest path from a seed that stays on the set pixels.
///
/// D = bwdistgeodesic(BW, mask)        D is single: NaN off the objects, Inf where no path leads
/// D = bwdistgeodesic(BW, columns, rows)
/// D = bwdistgeodesic(BW, indices)
/// D = bwdistgeodesic(..., method)     'chessboard' (the default), 'cityblock' or 'quasi-euclidean'
///
/// Example:
///     D = bwdistgeodesic(logical([1 0 1; 1 1 1]), 1, 1, 'cityblock')
#[builtin]
fn bwdistgeodesic(args: &mut Args) -> Result<Value> {
    let costs = args.get::<Array<bool>>("BW")?.map(|&is_set| if is_set { 1.0 } else { f64::NAN });
    from_seeds(args, &costs)?.cast(Class::Single)
}

/// The least cost of a path from a seed, where a step costs the mean grey level at its ends.
///
/// T = graydist(I, mask)       T is double if I is, and otherwise single
/// T = graydist(I, columns, rows)
/// T = graydist(I, indices)
/// T = graydist(..., method)   'chessboard' (the default), 'cityblock' or 'quasi-euclidean'
///
/// Example:
///     T = graydist(magic(3), 1, 1)
#[builtin]
fn graydist(args: &mut Args) -> Result<Value> {
    let image = args.image("I")?;
    let costs = image.to_real::<f64>()?;
    if costs.iter().any(|&cost| cost < 0.0) {
        return Err(args.error("expectedNonnegative", "I must not be negative, or no path would be the cheapest."));
    }
    from_seeds(args, &costs)?.cast(if image.class() == Class::Double { Class::Double } else { Class::Single })
}

fn from_seeds(args: &mut Args, costs: &Array<f64>) -> Result<Value> {
    let seeds = seeds(args, costs.shape())?;
    let steps = args.keyword(&STEPS)?.unwrap_or(Steps::Chessboard);
    Ok(path_costs(costs.view(), seeds.view(), steps).into())
}

fn seeds(args: &mut Args, shape: &Shape) -> Result<Array<bool>> {
    if let Some(mask) = args.next_if(|next| next.class() == Class::Logical) {
        args.require_same_size(("mask", mask.shape()), ("the image", shape))?;
        return mask.to_real();
    }
    let mut indices: Vec<usize> = args.get("The seeds")?;
    if let Some(rows) = args.optional::<Vec<usize>>("rows")? {
        args.require_same_size(("columns", &Shape::row(indices.len())), ("rows", &Shape::row(rows.len())))?;
        for (column, row) in indices.iter_mut().zip(rows) {
            let is_inside = (1..=shape.rows()).contains(&row) && (1..=shape.cols()).contains(column);
            *column = if is_inside { (*column - 1) * shape.rows() + row } else { 0 };
        }
    }
    let mut mask = Array::filled(shape, false)?;
    for index in indices {
        let outside = || args.error("seedOutside", format!("A seed lies outside the {shape} image."));
        *mask.data_mut().get_mut(index.wrapping_sub(1)).ok_or_else(outside)? = true;
    }
    Ok(mask)
}
