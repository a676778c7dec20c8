//! Bars, areas and rectangles.

use std::f64::consts::FRAC_PI_2;

use super::{Palette, Shape, series};
use crate::Color;
use crate::geometry::Point3;
use crate::objects::{Node, Paint};
use crate::scene::Pen;

pub(super) fn face_color(node: Node) -> Option<Color> {
    node.color("FaceColor").map(|color| color.faded(node.number("FaceAlpha")))
}

pub(super) fn edge_pen(node: Node) -> Option<Pen> {
    node.pen("LineStyle", node.color("EdgeColor")?.faded(node.number("EdgeAlpha")))
}

/// A bar between two positions and two values, standing or lying.
pub(super) fn block([left, right]: [f64; 2], [base, top]: [f64; 2], lies: bool) -> Vec<Point3> {
    [[left, base], [left, top], [right, top], [right, base]]
        .map(|[a, b]| if lies { [b, a, 0.0] } else { [a, b, 0.0] })
        .into()
}

/// The middle of each bar, and the room that each has.
pub(super) fn centers(node: Node) -> (Vec<f64>, f64) {
    let positions: Vec<_> = series::points(node).iter().map(|point| point[0]).collect();
    let mut sorted = positions.clone();
    sorted.sort_by(f64::total_cmp);
    let spacing =
        sorted.windows(2).map(|pair| pair[1] - pair[0]).filter(|&gap| gap > 0.0).reduce(f64::min).unwrap_or(1.0);
    let [place, count] = if node.is("BarLayout", "stacked") { [1.0, 1.0] } else { node.fixed("GroupPlace") };
    let room = spacing * if count > 1.0 { (count / (count + 1.5)).min(0.8) / count } else { 1.0 };
    (positions.iter().map(|x| x + (place - (count + 1.0) / 2.0) * room).collect(), room)
}

/// The value at which each bar starts, and the one at which it ends.
pub(super) fn spans(node: Node) -> Vec<[f64; 2]> {
    let (floors, base) = (node.numbers("BaseData"), node.number("BaseValue"));
    let values = node.numbers("YData");
    values
        .iter()
        .enumerate()
        .map(|(index, &y)| floors.data().get(index).map_or([base, y], |&floor| [floor, floor + y]))
        .collect()
}

pub(super) fn bars<'a>(node: Node, palette: &Palette) -> Vec<Shape<'a>> {
    let ((centers, room), lies, data) = (centers(node), node.is_on("Horizontal"), node.value("CData"));
    let own = if node.paint("FaceColor") == Paint::Flat {
        palette.map(node, &data, data.shape().cols() == 3)
    } else {
        Vec::new()
    };
    let (half, common, opacity, pen) =
        (room * node.number("BarWidth") / 2.0, face_color(node), node.number("FaceAlpha"), edge_pen(node));
    let mut shapes = Vec::new();
    for (index, (x, span)) in
        centers.into_iter().zip(spans(node)).enumerate().filter(|(_, (_, span))| span[1].is_finite())
    {
        let fill = own.get(index % own.len().max(1)).map(|color| color.faded(opacity)).or(common);
        shapes.push(Shape::Region { outlines: vec![block([x - half, x + half], span, lies)], fill, pen });
    }
    shapes
}

pub(super) fn area<'a>(node: Node) -> Vec<Shape<'a>> {
    let columns: Vec<_> = series::points(node).iter().map(|point| point[0]).zip(spans(node)).collect();
    let stretches = columns.split(|(x, [_, top])| !(x + top).is_finite()).map(|stretch| {
        let tops = stretch.iter().map(|&(x, [_, top])| [x, top, 0.0]);
        tops.chain(stretch.iter().rev().map(|&(x, [base, _])| [x, base, 0.0])).collect()
    });
    vec![Shape::Region { outlines: stretches.collect(), fill: face_color(node), pen: edge_pen(node) }]
}

pub(super) fn rectangle<'a>(node: Node) -> Vec<Shape<'a>> {
    const STEPS: u8 = 24;
    let [left, bottom, width, height] = node.fixed("Position");
    let radii = match *node.numbers("Curvature").data() {
        [across, down, ..] => [across * width / 2.0, down * height / 2.0],
        [both] => [both * width.min(height) / 2.0; 2],
        [] => [0.0; 2],
    };
    let steps = if radii.contains(&0.0) { 0 } else { STEPS };
    let corners =
        [[1.0, 1.0], [0.0, 1.0], [0.0, 0.0], [1.0, 0.0]].into_iter().zip(0..).flat_map(|([right, top], quarter)| {
            let radii = if steps == 0 { [0.0; 2] } else { radii };
            let center = [
                left + radii[0] + right * (width - 2.0 * radii[0]),
                bottom + radii[1] + top * (height - 2.0 * radii[1]),
            ];
            (0..=steps).map(move |step| {
                let angle = (f64::from(quarter) + f64::from(step) / f64::from(STEPS)) * FRAC_PI_2;
                [center[0] + radii[0] * angle.cos(), center[1] + radii[1] * angle.sin(), 0.0]
            })
        });
    vec![Shape::Region { outlines: vec![corners.collect()], fill: face_color(node), pen: edge_pen(node) }]
}
