//! Contour lines as data.

use figure::contours;
use interp::prelude::*;

/// C = contourlines(x, y, Z, levels) gives the contour matrix for vectors x and y that match Z.
#[builtin(private)]
fn contourlines(args: &mut Args) -> Result<Array<f64>> {
    let positions = [args.get::<Vec<f64>>("x")?, args.get("y")?];
    let (grid, levels) = (args.get::<Array<f64>>("Z")?, args.get::<Vec<f64>>("levels")?);
    if *grid.shape() != Shape::matrix(positions[1].len(), positions[0].len()) {
        return Err(args.error("sizeMismatch", "x must have a value for each column of Z, and y for each row."));
    }
    Ok(contours::matrix(grid.view2(), &levels, &|point| {
        [0, 1].map(|axis| contours::interpolate(&positions[axis], point[axis]))
    }))
}
