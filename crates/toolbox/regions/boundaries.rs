//! Outlines of objects, and the insides of polygons.

use imgproc::binary::fill_polygon;
use imgproc::regions::{Components, Region, Tracer, holes, pixel_edges};
use interp::prelude::*;
use value::Sparse;

use super::point_matrix;
use crate::morphology::arguments::{ShapeArgs, plane_connectivity};

/// Trace the outlines of the objects of a binary image, and of their holes.
///
/// B = bwboundaries(BW)            a column of cells, each with the [row column] of one closed outline
/// B = bwboundaries(BW, conn, 'noholes')   conn is 4 or 8 (the default)
/// B = bwboundaries(..., 'TraceStyle', 'pixeledge')    follows the pixels' edges, not their centres
/// B = bwboundaries(..., 'CoordinateOrder', 'xy')
/// [B, L, n, A] = bwboundaries(...)
///
/// L labels the n objects and then the holes. The sparse A(i, j) is true if outline j directly encloses outline i.
///
/// Example:
///     B = bwboundaries([0 1 1; 0 1 1]);
///     outline = B{1}
#[builtin]
fn bwboundaries(args: &mut Args) -> Result<Vec<Value>> {
    let image = args.binary_plane("BW")?;
    let joins_diagonals = args.joins_diagonals()?;
    let wants_holes =
        args.len().is_multiple_of(2) || args.keyword(&[("holes", true), ("noholes", false)])?.unwrap_or(true);
    let options = args.options(&["TraceStyle", "CoordinateOrder"])?;
    let follows_edges = options.keyword("TraceStyle", &[("pixelcenter", false), ("pixeledge", true)])?.unwrap_or(false);
    let order = options.keyword("CoordinateOrder", &[("yx", [0, 1]), ("xy", [1, 0])])?.unwrap_or([0, 1]);

    let objects = Components::of(image.view(), &plane_connectivity(joins_diagonals));
    let holes = if wants_holes {
        holes(image.view(), &plane_connectivity(!joins_diagonals)).into()
    } else {
        image.map(|_| false)
    };
    let holes = Components::of(holes.view(), &plane_connectivity(!joins_diagonals));
    let groups = [objects.regions(), holes.regions()];
    let regions: Vec<_> = groups.iter().flat_map(|group| group.iter()).collect();
    let outline = |(index, region): (usize, &Region)| {
        let mask = Array::from(region.image());
        // A hole among 4-connected objects may hang together only at corners, and then needs diagonal steps.
        let joins_diagonals = joins_diagonals
            || index >= objects.count() && Components::of(mask.view(), &plane_connectivity(false)).count() > 1;
        let (points, shift) = if follows_edges {
            (pixel_edges(mask.view2(), joins_diagonals), 0.5)
        } else {
            (Tracer { joins_diagonals, is_clockwise: true }.outline(mask.view2()), 1.0)
        };
        let corner = [0, 1].map(|axis| region.bounds(axis).start as f64 + shift);
        point_matrix(
            &points.iter().map(|point| order.map(|axis| corner[axis] + point[axis] as f64)).collect::<Vec<_>>(),
        )
    };
    let outlines = Value::cell_column(regions.iter().enumerate().map(outline));
    if args.nargout < 2 {
        return Ok(vec![outlines]);
    }
    let mut labels = vec![0.0; image.len()];
    for (region, label) in regions.iter().zip(1..) {
        region.indices().for_each(|index| labels[index] = f64::from(label));
    }
    // What lies to the left of a region's first pixel is what encloses it.
    let parent =
        |region: &Region| (labels[region.indices().next()?.checked_sub(image.rows())?] as usize).checked_sub(1);
    let (children, parents): (Vec<_>, Vec<_>) =
        regions.iter().enumerate().filter_map(|(child, region)| Some((child, parent(region)?))).unzip();
    let enclosure = Sparse::from_triplets(
        [regions.len(); 2],
        &children,
        &parents,
        &Array::column(vec![true; children.len()]).into(),
    )?;
    Ok(vec![outlines, Array::new(image.shape(), labels).into(), objects.count().into(), enclosure.into()])
}

/// Trace the outline of one object from a pixel on it.
///
/// B = bwtraceboundary(BW, [row column], heading)      heading is where to look first: 'N', 'NE', 'E', ...
/// B = bwtraceboundary(BW, P, heading, conn)           conn is 4 or 8 (the default)
/// B = bwtraceboundary(BW, P, heading, conn, m, turn)  at most m pixels, 'clockwise' or 'counterclockwise'
///
/// B has a [row column] for each pixel, and is empty if P is not on an outline.
///
/// Example:
///     B = bwtraceboundary([0 1 1; 0 1 1], [1 2], 'N')
#[builtin]
fn bwtraceboundary(args: &mut Args) -> Result<Value> {
    const HEADINGS: &[Keyword<usize>] =
        &[("N", 0), ("NE", 1), ("E", 2), ("SE", 3), ("S", 4), ("SW", 5), ("W", 6), ("NW", 7)];
    let image = args.binary_plane("BW")?;
    let start: [usize; 2] = args.get("P")?;
    if start[0] > image.rows() || start[1] > image.cols() {
        return Err(args.error("pointOutside", format!("P lies outside the {} image.", image.shape())));
    }
    let heading = args.keyword(HEADINGS)?;
    let joins_diagonals = args.joins_diagonals()?;
    let Some(heading) = heading.filter(|heading| joins_diagonals || heading % 2 == 0) else {
        return Err(
            args.error("invalidHeading", "The heading must be 'N', 'E', 'S' or 'W', or with conn 8 one between them.")
        );
    };
    let limit = match args.next_if(|next| next.as_f64() == Some(f64::INFINITY)) {
        Some(_) => usize::MAX,
        None => args.optional("m")?.map_or(usize::MAX, |Count(limit)| limit),
    };
    let is_clockwise = args.keyword(&[("clockwise", true), ("counterclockwise", false)])?.unwrap_or(true);
    let outline = Tracer { joins_diagonals, is_clockwise }.trace(image.view2(), start.map(|at| at - 1), heading, limit);
    let numbered =
        |outline: Vec<[usize; 2]>| outline.into_iter().map(|pixel| pixel.map(|at| (at + 1) as f64)).collect::<Vec<_>>();
    Ok(outline.map_or(Value::empty(), |outline| point_matrix(&numbered(outline))))
}

/// Make a binary image of the pixels inside a polygon.
///
/// BW = poly2mask(x, y, m, n)  BW is m-by-n; the polygon is closed if need be
///
/// Example:
///     BW = poly2mask([1 6 1], [1 1 6], 6, 6)
#[builtin]
fn poly2mask(args: &mut Args) -> Result<Value> {
    let (x, y): (Vec<f64>, Vec<f64>) = (args.get("x")?, args.get("y")?);
    let size = [args.get("m")?, args.get("n")?];
    if x.len() != y.len() || !x.iter().chain(&y).all(|coordinate| coordinate.is_finite()) {
        return Err(args.error("invalidVertices", "x and y must be finite, and of the same length."));
    }
    value::memory::ensure_fits::<bool>(&size.into())?;
    Ok(fill_polygon(&x.into_iter().zip(y).map(Into::into).collect::<Vec<_>>(), size).into())
}
