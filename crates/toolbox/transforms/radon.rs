//! Parallel projections.

use imgproc::transforms::{self, back_project, radon_reach};
use interp::prelude::*;
use value::memory::ensure_fits;

use crate::progress::with_progress;

/// Project an image along parallel lines.
///
/// [R, xp] = radon(I)             one column for each angle from 0 to 179 degrees; xp gives each row's distance
/// [R, xp] = radon(I, theta)
/// [R, xp] = radon(I, theta, n)   resampled to n distances
///
/// Example:
///     [R, xp] = radon(eye(20), [0 45 90]);
#[builtin]
fn radon(args: &mut Args) -> Result<(Value, Value)> {
    let image = args.plane("I")?.to_real::<f64>()?;
    let angles = if args.is_empty() { (0..180).map(f64::from).collect() } else { angles(args)? };
    let count = args.optional::<Count>("n")?;
    args.finish()?;
    let reach = radon_reach([image.rows(), image.cols()]);
    ensure_fits::<f64>(&Shape::matrix(2 * reach + 1, angles.len()))?;
    let projections =
        with_progress(args.interp, "radon", |progress| transforms::radon(image.view2(), &angles, progress))?;
    let (projections, distances) =
        (Value::from(projections), Value::column((0..=2 * reach).map(|bin| bin as f64 - reach as f64)));
    let Some(Count(count)) = count else { return Ok((projections, distances)) };
    let step = 2.0 * reach as f64 / (count - 1).max(1) as f64;
    let wanted = Value::from(Array::from_fn([count, 1], |bin| (bin as f64 * step - reach as f64).min(reach as f64))?);
    let resampled = args.interp.call_one("interp1", [distances, projections, wanted.clone()])?;
    let gain = (2 * reach + 1) as f64 / count as f64;
    Ok((value::ops::arithmetic(value::ops::Arithmetic::Multiply, resampled, gain.into())?, wanted))
}

/// Smear projections back over a square, and add them up.
///
/// I = backproject(R, theta, side, interpolates)
#[builtin(private)]
fn backproject(args: &mut Args) -> Result<Value> {
    let (projections, angles): (Array<f64>, _) = (args.get("R")?, angles(args)?);
    let (side, interpolates) = (args.get("the output size")?, args.get("interpolates")?);
    ensure_fits::<f64>(&Shape::matrix(side, side))?;
    with_progress(args.interp, "iradon", |progress| {
        back_project(projections.view2(), &angles, side, interpolates, progress)
    })
    .map(Value::from)
}

fn angles(args: &mut Args) -> Result<Vec<f64>> {
    let angles: Vec<f64> = args.get("theta")?;
    if angles.iter().all(|angle| angle.is_finite()) {
        Ok(angles)
    } else {
        Err(args.error("expectedFinite", "theta must be finite."))
    }
}
