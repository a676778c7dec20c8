//! The shapes of an axes as items of the display list.

use super::plot::Plot;
use super::projection::Projection;
use super::{depth, labels};
use crate::geometry::{Point, Point3, Rect, between, visible_part};
use crate::objects::{Kind, Node};
use crate::scene::{Item, Mark, Pen};
use crate::shapes::{self, Mesh, Shade, Shape};
use crate::text::Font;

/// A patch with more faces than this is drawn as pixels, since seams would show between them.
const MAX_VECTOR_FACES: usize = 2000;

pub(super) fn draw(plot: &Plot, projection: &Projection, scale: f64) -> Vec<Item> {
    let is_solid = !projection.is_flat && plot.shapes().any(|shape| matches!(shape, Shape::Mesh(_)));
    let mut items = Vec::new();
    // In three dimensions what is hidden is settled for all shapes at once.
    let solids = is_solid.then(|| depth::Buffer::of(plot, projection, plot.shapes(), scale));
    items.extend(solids.as_ref().map(|solids| Item::from(solids.to_mark())));
    for (node, shapes) in &plot.objects {
        let clip = Some(projection.frame)
            .filter(|_| projection.is_flat && node.is_on("Clipping") && plot.axes.is_on("Clipping"));
        for shape in shapes {
            let (marks, clip) = match shape {
                Shape::Line { .. } | Shape::Mesh(_) if is_solid => continue,
                Shape::Line { points, pen } => {
                    (vec![Mark::lines(strokes(points, projection, clip.is_some() || !projection.is_flat), *pen)], clip)
                }
                Shape::Markers(markers) => {
                    let is_seen = |cube: &Point3| {
                        let is_inside = cube
                            .iter()
                            .take(if projection.is_flat { 2 } else { 3 })
                            .all(|x| (-1e-9..=1.0 + 1e-9).contains(x));
                        is_inside && solids.as_ref().is_none_or(|solids| !solids.hides(projection.on_page(*cube)))
                    };
                    let places = markers
                        .points
                        .iter()
                        .map(|&point| projection.in_cube(point))
                        .enumerate()
                        .filter(|(_, cube)| is_seen(cube));
                    (places.map(|(index, cube)| markers.mark(index, projection.cube_point(cube))).collect(), None)
                }
                Shape::Region { outlines, fill, pen } => {
                    let figures = outlines
                        .iter()
                        .map(|outline| outline.iter().map(|&point| projection.corner(point)).collect())
                        .collect();
                    (vec![Mark::Path { figures, is_closed: true, fill: *fill, pen: *pen }], clip)
                }
                Shape::Mesh(mesh) if needs_pixels(*node, mesh) => {
                    (vec![depth::Buffer::of(plot, projection, [shape], scale).to_mark()], clip)
                }
                Shape::Mesh(mesh) => (polygons(mesh, projection), clip),
                Shape::Level { at, text, color } => {
                    let block = Font::of(plot.axes, 0.8 * plot.points, *color).set(&[text]);
                    let backing = Mark::polygon(
                        block.frame(projection.point(*at), [0.5; 2], 0.0, -1.0),
                        Some(crate::Color::WHITE.faded(0.8)),
                        None,
                    );
                    ([backing].into_iter().chain(block.place(projection.point(*at), [0.5; 2], 0.0)).collect(), clip)
                }
                Shape::Object(node) => match node.kind() {
                    Kind::Image => (image(*node, plot, projection).into_iter().collect(), Some(projection.frame)),
                    Kind::Text => (labels::free(*node, projection), clip),
                    _ => (constant_line(*node, plot, projection), None),
                },
                Shape::Room(_) => continue,
            };
            items.extend(marks.into_iter().map(|mark| Item { mark, clip }));
        }
    }
    items
}

fn needs_pixels(node: Node, mesh: &Mesh) -> bool {
    node.kind() == Kind::Surface
        || matches!(mesh.fill, Shade::Interpolated(_))
        || mesh.faces().count() > MAX_VECTOR_FACES
}

/// The unbroken stretches of a line. What lies far outside the box is cut off, so that a close zoom stays exact.
fn strokes(points: &[Point3], projection: &Projection, is_clipped: bool) -> Vec<Vec<Point>> {
    let margin = match (projection.is_flat, is_clipped) {
        (true, true) => [0.1, 0.1, f64::INFINITY],
        (true, false) => [100.0, 100.0, f64::INFINITY],
        (false, _) => [1e-6; 3],
    };
    let mut stretches: Vec<Vec<Point>> = Vec::new();
    let mut is_open = false;
    for pair in points.windows(2) {
        let [from, to] = [pair[0], pair[1]].map(|point| projection.in_cube(point));
        // A stem stands on zero, which on a logarithmic axis is infinitely far down.
        let from = from.map(|x| if x == f64::NEG_INFINITY && pair[0][0] == pair[1][0] { -1.0 } else { x });
        let part = visible_part(from, to, margin.map(|margin| -margin), margin.map(|margin| 1.0 + margin));
        if let Some([start, end]) = part {
            if !is_open || start > 0.0 {
                stretches.push(vec![projection.cube_point(between(from, to, start))]);
            }
            stretches
                .last_mut()
                .into_iter()
                .for_each(|stretch| stretch.push(projection.cube_point(between(from, to, end))));
        }
        is_open = part.is_some_and(|[_, end]| end == 1.0);
    }
    stretches
}

fn polygons(mesh: &Mesh, projection: &Projection) -> Vec<Mark> {
    let faces = mesh.faces().enumerate().filter(|(_, face)| !face.is_empty()).map(|(index, face)| {
        let corners: Vec<_> = face.iter().map(|&corner| projection.corner(mesh.vertices[corner])).collect();
        let pen = mesh.pen.map(|pen| Pen { color: mesh.edge_shade.at(index, face[0], face[0]), ..pen });
        // As in MATLAB, a face with a NaN among its corners is an open outline.
        let figures: Vec<_> = corners.split(|corner| corner.iter().any(|x| x.is_nan())).map(Vec::from).collect();
        let is_closed = figures.len() == 1;
        Mark::Path { figures, is_closed, fill: Some(mesh.fill.at(index, face[0], face[0])).filter(|_| is_closed), pen }
    });
    faces.collect()
}

/// Only the pixels that reach into the box are coloured.
fn image(node: Node, plot: &Plot, projection: &Projection) -> Option<Mark> {
    let (edges, shape) = (shapes::edges(node), node.value("CData").shape().clone());
    let ends = [0, 1].map(|end| projection.point([edges[0][end], edges[1][end], 0.0]));
    let window = [[projection.frame.left, projection.frame.right], [projection.frame.top, projection.frame.bottom]];
    let [(cols, across), (rows, down)] = [0, 1].map(|axis| {
        let (count, first, last) = (shape.dim(1 - axis), ends[0][axis], ends[1][axis]);
        let step = (last - first) / count as f64;
        let [a, b] = window[axis].map(|side| ((side - first) / step).clamp(0.0, count as f64));
        let seen = (a.min(b) + 1e-6) as usize..(a.max(b) - 1e-6).ceil() as usize;
        let sides = [seen.start, seen.end].map(|index| first + index as f64 * step);
        (if step > 0.0 { seen.collect::<Vec<_>>() } else { seen.rev().collect() }, sides)
    });
    let place =
        Rect::around([[across[0], down[0]], [across[1], down[1]]]).filter(|_| !rows.is_empty() && !cols.is_empty())?;
    Some(Mark::Bitmap { bitmap: shapes::bitmap(node, &plot.palette, &rows, &cols), place })
}

fn constant_line(node: Node, plot: &Plot, projection: &Projection) -> Vec<Mark> {
    let axis = usize::from(node.is("InterceptAxis", "y"));
    let fraction = plot.scales[axis].fraction(node.number("Value"));
    let Some(color) = node.color("Color").filter(|_| (0.0..=1.0).contains(&fraction)) else { return Vec::new() };
    let at =
        |along: f64| projection.cube_point(if axis == 0 { [fraction, along, 0.0] } else { [along, fraction, 0.0] });
    let line = node
        .pen("LineStyle", color.faded(node.number("Alpha")))
        .map(|pen| Mark::lines(vec![vec![at(0.0), at(1.0)]], pen));
    let right = node.fraction("LabelHorizontalAlignment", ["left", "center", "right"]);
    let up = node.fraction("LabelVerticalAlignment", ["bottom", "middle", "top"]);
    let (along, anchor, angle) = match (axis, node.is("LabelOrientation", "aligned")) {
        (0, true) => (up, [up, 1.0 - right], 90.0),
        (0, false) => (up, [1.0 - right, 1.0 - up], 0.0),
        _ => (right, [right, up], 0.0),
    };
    let label =
        Font::of(node, plot.points, color).set(&node.lines("Label")).place(at(0.02 + 0.96 * along), anchor, angle);
    line.into_iter().chain(label).collect()
}
