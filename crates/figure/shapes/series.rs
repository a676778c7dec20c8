//! Lines, stairs, stems, error bars, scattered points and arrows.

use super::{GAP, Markers, Palette, Shape};
use crate::Color;
use crate::geometry::{PIXELS_PER_POINT, Point3, span};
use crate::objects::{Kind, Node};

/// Without `XData` the points are numbered. Lists of different lengths give no points.
pub(super) fn points(node: Node) -> Vec<Point3> {
    let (x, y, z) = (node.numbers("XData"), node.numbers("YData"), node.numbers("ZData"));
    let is_numbered = !node.is_manual("XData");
    let agree = (is_numbered || x.len() == y.len()) && (z.is_empty() || z.len() == y.len());
    let point = |index| {
        [if is_numbered { index as f64 + 1.0 } else { x[index] }, y[index], if z.is_empty() { 0.0 } else { z[index] }]
    };
    (0..if agree { y.len() } else { 0 }).map(point).collect()
}

pub(super) fn shapes<'a>(node: Node, palette: &Palette) -> Vec<Shape<'a>> {
    let (points, color) = (points(node), node.color("Color").unwrap_or(Color::CLEAR));
    let mut shapes =
        vec![Shape::Room(points.iter().copied().filter(|point| point.iter().all(|x| x.is_finite())).collect())];
    let path = match node.kind() {
        Kind::Stair => points
            .windows(2)
            .flat_map(|pair| [pair[0], [pair[1][0], pair[0][1], 0.0]])
            .chain(points.last().copied())
            .collect(),
        Kind::Stem => {
            let (height, base) = (if node.numbers("ZData").is_empty() { 1 } else { 2 }, node.number("BaseValue"));
            let foot = |point: Point3| std::array::from_fn(|axis| if axis == height { base } else { point[axis] });
            points.iter().flat_map(|&point| [foot(point), point, GAP]).collect()
        }
        _ => points.clone(),
    };
    shapes.extend(node.pen("LineStyle", color).map(|pen| Shape::Line { points: path, pen }));
    let chosen = node.numbers("MarkerIndices");
    let marked = if chosen.is_empty() {
        points.clone()
    } else {
        chosen.iter().filter_map(|&index| points.get(index as usize - usize::from(index >= 1.0)).copied()).collect()
    };
    let markers = if node.kind() == Kind::Scatter {
        scattered(node, marked, palette)
    } else {
        Markers::of(node, marked, &[color])
    };
    shapes.extend(markers.map(Shape::Markers));
    if node.kind() == Kind::ErrorBar {
        shapes.extend([0, 1].into_iter().flat_map(|axis| error_bars(node, &points, axis, color)));
    }
    shapes
}

fn scattered(node: Node, points: Vec<Point3>, palette: &Palette) -> Option<Markers> {
    let data = node.value("CData");
    let mut markers = Markers::of(node, points, &palette.map(node, &data, data.shape().cols() == 3))?;
    markers.sizes = node.numbers("SizeData").iter().map(|area| area.sqrt() * PIXELS_PER_POINT).collect();
    for (colors, opacity) in [(&mut markers.faces, "MarkerFaceAlpha"), (&mut markers.edges, "MarkerEdgeAlpha")] {
        let opacity = node.number(opacity);
        colors.iter_mut().for_each(|color| *color = color.faded(opacity));
    }
    Some(markers)
}

fn error_bars<'a>(node: Node, points: &[Point3], axis: usize, color: Color) -> [Shape<'a>; 2] {
    let deltas = ["Negative", "Positive"].map(|side| node.numbers(&format!("{}{side}Delta", ["X", "Y"][axis])));
    let end = |index: usize, side: usize| {
        let mut end = points[index];
        end[axis] += deltas[side].data().get(index).map_or(f64::NAN, |delta| delta.abs() * [-1.0, 1.0][side]);
        end
    };
    let bars = (0..points.len()).flat_map(|index| [end(index, 0), points[index], end(index, 1), GAP]).collect();
    let caps = Markers {
        points: (0..points.len()).flat_map(|index| [end(index, 0), end(index, 1)]).collect(),
        symbol: ["|", "_"][axis].to_owned(),
        sizes: vec![node.number("CapSize") * PIXELS_PER_POINT],
        edges: vec![color],
        faces: Vec::new(),
        line_width: node.line_width(),
    };
    [Shape::Line { points: bars, pen: crate::scene::Pen::solid(color, node.line_width()) }, Shape::Markers(caps)]
}

pub(super) fn arrows<'a>(node: Node) -> Vec<Shape<'a>> {
    let (tails, vectors) = (node.triples(["XData", "YData", "ZData"]), node.triples(["UData", "VData", "WData"]));
    let length = |vector: &Point3| crate::geometry::dot(*vector, *vector).sqrt();
    let extent = [0, 1, 2].map(|axis| span(tails.iter().map(|tail| tail[axis])).map_or(0.0, |[low, high]| high - low));
    let mut scale = 1.0;
    if node.is_on("AutoScale") {
        // The longest arrow spans the diagonal of one cell of the grid that the points would fill.
        let shape = node.numbers("UData").shape().clone();
        let cells = if shape.is_vector() {
            [(tails.len() as f64).sqrt(); 2]
        } else {
            [shape.cols() as f64, shape.rows() as f64]
        };
        let spacing = length(&[extent[0] / cells[0], extent[1] / cells[1], extent[2] / cells[0].max(cells[1])]);
        let longest = span(vectors.iter().map(length)).map_or(0.0, |[_, longest]| longest);
        scale = node.number("AutoScaleFactor") * if spacing > 0.0 && longest > 0.0 { spacing / longest } else { 1.0 };
    }
    let (has_heads, largest_head) = (node.is_on("ShowArrowHead"), node.number("MaxHeadSize") * length(&extent));
    let mut points = Vec::new();
    for (&tail, vector) in tails.iter().zip(vectors) {
        let [u, v, w] = vector.map(|component| component * scale);
        let tip = [tail[0] + u, tail[1] + v, tail[2] + w];
        let head = if largest_head > 0.0 { (largest_head / length(&[u, v, w])).min(0.33) } else { 0.25 };
        let barb = |side: f64| [tip[0] - head * (u + side * v), tip[1] - head * (v - side * u), tip[2] - head * w];
        points.extend([tail, tip, GAP]);
        points.extend(has_heads.then(|| [barb(0.33), tip, barb(-0.33), GAP]).into_iter().flatten());
    }
    let color = node.color("Color").unwrap_or(Color::CLEAR);
    let lines = node.pen("LineStyle", color).map(|pen| Shape::Line { points, pen });
    lines.into_iter().chain(Markers::of(node, tails, &[color]).map(Shape::Markers)).collect()
}
