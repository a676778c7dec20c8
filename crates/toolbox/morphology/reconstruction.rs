//! Reconstruction, regional extrema and connectivities.

use imgproc::morphology::{Extremum, reconstruct, regional_extrema};
use imgproc::regions::{Components, holes};
use interp::prelude::*;

use super::arguments::{Neighbors, ShapeArgs};
use crate::images::{map_image, with_common_pixels};

/// Grow a marker image under a mask image until it stops changing.
///
/// J = imreconstruct(marker, mask)         they have one size and class; all neighbours count
/// J = imreconstruct(marker, mask, conn)   conn is 4, 8, 6, 18, 26, or an array from conndef
///
/// Example:
///     I = imread('pout.tif');
///     J = imreconstruct(I - 40, I);
#[builtin]
fn imreconstruct(args: &mut Args) -> Result<Value> {
    let (marker, mask) = (args.image_without_nan("marker")?, args.image_without_nan("mask")?);
    args.require_same_size(("marker", marker.shape()), ("mask", mask.shape()))?;
    if marker.class() != mask.class() {
        let (marker, mask) = (marker.class(), mask.class());
        return Err(
            args.error("notSameClass", format!("marker and mask must have the same class, not {marker} and {mask}."))
        );
    }
    let connectivity = args.connectivity(mask.shape())?;
    if let (Value::Logical(marker), Value::Logical(mask)) = (&marker, &mask) {
        let objects = Components::of(mask.view(), &connectivity);
        return Ok(objects.paint(&objects.marked_by(marker.view())).into());
    }
    map_image!(mask, |mask| reconstruct(marker.to_real()?.view(), mask.view(), &connectivity))
}

/// H = bwholes(BW, conn) marks the parts of the background that do not reach the border.
#[builtin(private)]
fn bwholes(args: &mut Args) -> Result<Value> {
    let image: Array<bool> = args.get("BW")?;
    Ok(holes(image.view(), &args.connectivity(image.shape())?).into())
}

/// Mark the plateaus that are higher than all their neighbours.
///
/// BW = imregionalmax(I)
/// BW = imregionalmax(I, conn)
///
/// Example:
///     BW = imregionalmax([1 5 5 2 4 1])
#[builtin]
fn imregionalmax(args: &mut Args) -> Result<Value> {
    extrema(args, Extremum::Max)
}

/// Mark the plateaus that are lower than all their neighbours.
///
/// BW = imregionalmin(I)
/// BW = imregionalmin(I, conn)
///
/// Example:
///     BW = imregionalmin([3 1 1 4 2 5])
#[builtin]
fn imregionalmin(args: &mut Args) -> Result<Value> {
    extrema(args, Extremum::Min)
}

fn extrema(args: &mut Args, extremum: Extremum) -> Result<Value> {
    let image = args.image_without_nan("I")?;
    let connectivity = args.connectivity(image.shape())?;
    Ok(with_common_pixels!(image, |array| regional_extrema(array.view(), extremum, &connectivity)).into())
}

/// Raise an error unless a value is a connectivity.
///
/// iptcheckconn(conn, function_name, variable_name, position)
///
/// Example:
///     iptcheckconn(8, 'myfilter', 'conn', 2)
#[builtin]
fn iptcheckconn(args: &mut Args) -> Result<()> {
    let conn = args.value("conn")?;
    let (function, variable): (String, String) = (args.get("function_name")?, args.get("variable_name")?);
    let Count(position) = args.get("position")?;
    if Neighbors::from_arg(&conn).is_none() {
        let reason = if conn.is_scalar() { "badScalarConn" } else { "badConnSize" };
        bail!(
            format!("images:{function}:{reason}"),
            "{function} needs input {position}, {variable}, to be {}.",
            Neighbors::EXPECTED
        );
    }
    Ok(())
}
