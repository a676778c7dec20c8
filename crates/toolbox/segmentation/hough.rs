//! The Hough transform.

use imgproc::segment::hough_votes;
use interp::prelude::*;
use value::memory::ensure_fits;

use crate::morphology::arguments::ShapeArgs;

/// Count the set pixels on each line x cos(theta) + y sin(theta) = rho, measured from the first pixel.
///
/// [H, theta, rho] = hough(BW)     H has a row for each rho and a column for each theta, -90:89 degrees
/// [H, theta, rho] = hough(BW, 'RhoResolution', spacing, 'Theta', angles)
/// [H, theta, rho] = hough(BW, 'ThetaResolution', step)
///
/// Example:
///     [H, theta, rho] = hough(eye(20));
#[builtin]
fn hough(args: &mut Args) -> Result<(Value, Value, Value)> {
    let image = args.binary_plane("BW")?;
    let options = args.options(&["RhoResolution", "Theta", "ThetaResolution"])?;
    let Positive(spacing) = options.get("RhoResolution")?.unwrap_or(Positive(1.0));
    let Positive(step) = options.get("ThetaResolution")?.unwrap_or(Positive(1.0));
    let quarter = (90.0 / step).ceil();
    let evenly = || {
        Array::from_fn(Shape::row((2.0 * quarter) as usize), |index| 90.0 * index as f64 / quarter - 90.0)
            .map(Array::into_vec)
    };
    let angles: Vec<f64> = options.get("Theta")?.map_or_else(evenly, Ok)?;
    if angles.is_empty() || !angles.iter().all(|angle| (-90.0..90.0).contains(angle)) {
        return Err(args.error("invalidTheta", "Theta must hold angles from -90 up to, but not including, 90 degrees."));
    }
    let reach = ((image.rows() as f64 - 1.0).hypot(image.cols() as f64 - 1.0) / spacing).ceil();
    ensure_fits::<f64>(&Shape::matrix((2.0 * reach + 1.0) as usize, angles.len()))?;
    let radians: Vec<_> = angles.iter().map(|angle| angle.to_radians()).collect();
    let votes = hough_votes(image.view2(), &radians, spacing, reach as usize);
    let rho = Value::row((0..votes.nrows()).map(|bin| (bin as f64 - reach) * spacing));
    Ok((votes.into(), Value::row(angles), rho))
}
