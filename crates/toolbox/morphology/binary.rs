//! Operations on the small neighbourhoods of binary images.

use imgproc::binary::{Operation, area, euler_number, look_up, morph, perimeter, skeleton};
use imgproc::morphology::Connectivity;
use interp::prelude::*;

use super::arguments::ShapeArgs;
use crate::images::map_image;
use crate::progress::with_progress;

const OPERATIONS: &[Keyword<Operation>] = &[
    ("bothat", Operation::BottomHat),
    ("branchpoints", Operation::BranchPoints),
    ("bridge", Operation::Bridge),
    ("clean", Operation::Clean),
    ("close", Operation::Close),
    ("diag", Operation::DiagonalFill),
    ("dilate", Operation::Dilate),
    ("endpoints", Operation::EndPoints),
    ("erode", Operation::Erode),
    ("fatten", Operation::Dilate),
    ("fill", Operation::Fill),
    ("hbreak", Operation::BreakH),
    ("majority", Operation::Majority),
    ("open", Operation::Open),
    ("perim4", Operation::Perimeter4),
    ("perim8", Operation::Perimeter8),
    ("remove", Operation::Perimeter4),
    ("shrink", Operation::Shrink),
    ("skeleton", Operation::Skeleton),
    ("spur", Operation::Spur),
    ("thicken", Operation::Thicken),
    ("thin", Operation::Thin),
    ("tophat", Operation::TopHat),
];

/// Apply a morphological operation to a binary image.
///
/// BW2 = bwmorph(BW, operation)
/// BW2 = bwmorph(BW, operation, n)     n times; Inf goes on until nothing changes
///
/// 'dilate', 'erode', 'open', 'close', 'tophat', 'bothat'      with ones(3)
/// 'thin', 'skel', 'shrink'    reduce objects to lines, to skeletons, or to points and rings
/// 'thicken'                   grows objects without joining them
/// 'spur', 'clean', 'hbreak'   remove the tips of lines, lone pixels, or the bar of an H
/// 'fill', 'bridge', 'diag'    set lone holes, gaps between neighbours, or the corners of diagonal steps
/// 'remove'                    leaves the outlines
/// 'majority'                  sets a pixel if five of the nine round it are set
/// 'endpoints', 'branchpoints' mark those of a skeleton
///
/// Example:
///     lines = bwmorph(imread('pout.tif') > 128, 'thin', Inf);
#[builtin]
fn bwmorph(args: &mut Args) -> Result<Value> {
    let image = args.binary_plane("BW")?;
    let Some(operation) = args.keyword(OPERATIONS)? else {
        return Err(args.error("missingOperation", "The second argument must name an operation, such as 'thin'."));
    };
    // Scripts also write the count as the text 'Inf'.
    let count = args
        .keyword(&[("Inf", f64::INFINITY)])?
        .map_or_else(|| args.optional("n"), |count| Ok(Some(count)))?
        .unwrap_or(1.0);
    if count < 0.0 || count.is_nan() {
        return Err(args.invalid("n", "0 or more", &count.into()));
    }
    with_progress(args.interp, "bwmorph", |progress| morph(image.view2(), operation, count.ceil() as usize, progress))
        .map(Value::from)
}

/// Reduce the objects of a binary image or volume to centre lines.
///
/// S = bwskel(BW)
/// S = bwskel(BW, 'MinBranchLength', n)    drops the side branches of fewer than n pixels
///
/// Example:
///     S = bwskel(imread('pout.tif') > 128, 'MinBranchLength', 10);
#[builtin]
fn bwskel(args: &mut Args) -> Result<Value> {
    let is_valid = |image: &Value| image.class() == Class::Logical && image.shape().ndims() <= 3;
    let image = args.checked("BW", "a logical image or volume", is_valid)?.to_real()?;
    let shortest = args.options(&["MinBranchLength"])?.get("MinBranchLength")?.unwrap_or(0);
    with_progress(args.interp, "bwskel", |progress| skeleton(image.view(), shortest, progress)).map(Value::from)
}

/// Look up each 2-by-2 or 3-by-3 neighbourhood of a binary image in a table.
///
/// A = bwlookup(BW, lut)   lut has 16 or 512 elements, as from makelut; A has its class
///
/// Example:
///     A = bwlookup(eye(4) > 0, makelut(@(x) sum(x(:)), 3))
#[builtin]
fn bwlookup(args: &mut Args) -> Result<Value> {
    let (image, table) = (args.binary_plane("BW")?, args.image("lut")?);
    if ![16, 512].contains(&table.numel()) {
        return Err(args.invalid("lut", "a vector of 16 or 512 elements", &table));
    }
    map_image!(table, |table| look_up(image.view2(), table.data()))
}

/// Estimate the area of the objects in a binary image, allowing for slanted edges.
///
/// total = bwarea(BW)
///
/// Example:
///     total = bwarea(eye(4))
#[builtin]
fn bwarea(args: &mut Args) -> Result<f64> {
    Ok(area(args.binary_plane("BW")?.view2()))
}

/// The number of objects in a binary image less the number of their holes.
///
/// n = bweuler(BW)
/// n = bweuler(BW, conn)   conn is 4 or 8 (the default)
///
/// Example:
///     n = bweuler([1 1 1; 1 0 1; 1 1 1])
#[builtin]
fn bweuler(args: &mut Args) -> Result<f64> {
    let image = args.binary_plane("BW")?;
    Ok(euler_number(image.view2(), args.joins_diagonals()?) as f64)
}

/// Mark the pixels of a binary image that touch the background or the border.
///
/// P = bwperim(BW)         only neighbours across a side count
/// P = bwperim(BW, conn)
/// bwperim(...)            shows the result
///
/// Example:
///     P = bwperim(true(4))
#[builtin]
fn bwperim(args: &mut Args) -> Result<Option<Value>> {
    let image: Array<bool> = args.get("BW")?;
    let is_default = args.is_empty();
    let given = args.connectivity(image.shape())?;
    let connectivity = if is_default { Connectivity::minimal(given.ndim()) } else { given };
    let outline = Value::from(perimeter(image.view(), &connectivity));
    if args.nargout > 0 || !image.shape().is_matrix() {
        return Ok(Some(outline));
    }
    args.finish()?;
    args.interp.call("imshow", [outline], 0).map(|_| None)
}
