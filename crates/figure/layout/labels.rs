//! Text objects: free ones, titles, and the labels of rulers.

use super::plot::Plot;
use super::projection::Projection;
use super::rulers::Ruler;
use crate::Color;
use crate::geometry::{Point, Rect, between, moved};
use crate::objects::Node;
use crate::scene::{Item, Mark};
use crate::text::{Block, Font};

/// Titles and labels are this much larger than tick labels.
const LABEL_SCALE: f64 = 1.1;

/// The object's text, made smaller and then wrapped if it is wider than `width`. `None` if there is nothing to see.
pub(super) fn block(text: Node, points: f64, width: f64) -> Option<Block> {
    const SMALLEST: f64 = 0.75;
    let mut font = Font::of(text, points, text.color("Color").filter(|_| text.is_on("Visible"))?);
    let lines = text.lines("String");
    let natural = font.set(&lines).width();
    if natural > width {
        font.style.size *= (width / natural).max(SMALLEST);
        return Some(font.set(&lines.iter().flat_map(|line| wrapped(line, &font, width + 1.0)).collect::<Vec<_>>()));
    }
    Some(font.set(&lines)).filter(|block| !block.is_blank())
}

/// Breaks at spaces, unless markup could reach across the break.
fn wrapped(line: &str, font: &Font, width: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in line.split(' ') {
        match lines.last_mut() {
            Some(last) if line.contains(['{', '$']) || font.set(&[format!("{last} {word}")]).width() <= width => {
                *last = format!("{last} {word}")
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

fn anchor(text: Node, block: &Block) -> Point {
    let across = text.fraction("HorizontalAlignment", ["left", "center", "right"]);
    let down = match text.word("VerticalAlignment").as_str() {
        "top" | "cap" => 0.0,
        "bottom" => 1.0,
        "baseline" => block.baseline(),
        _ => 0.5,
    };
    [across, down]
}

fn origin(text: Node, projection: &Projection) -> Point {
    let ([x, y, z], frame) = (text.fixed("Position"), projection.frame);
    if text.is("Units", "data") {
        return projection.point([x, y, z]);
    }
    let [across, up] = text.unit_in_pixels(frame.size());
    [frame.left + x * across, frame.bottom - y * up]
}

/// The text with its background and its frame.
fn framed(text: Node, block: &Block, origin: Point, anchor: Point, angle: f64) -> Vec<Mark> {
    let (fill, pen) =
        (text.color("BackgroundColor"), text.color("EdgeColor").and_then(|color| text.pen("LineStyle", color)));
    let frame = (fill.is_some() || pen.is_some())
        .then(|| Mark::polygon(block.frame(origin, anchor, angle, text.number("Margin")), fill, pen));
    block.place(origin, anchor, angle).map_or(Vec::new(), |letters| frame.into_iter().chain([letters]).collect())
}

/// A text object at its own position.
pub(super) fn free(text: Node, projection: &Projection) -> Vec<Mark> {
    let Some(block) = block(text, 10.0, f64::INFINITY) else { return Vec::new() };
    framed(text, &block, origin(text, projection), anchor(text, &block), text.number("Rotation"))
}

/// `[left bottom width height]` in the text's own units.
pub(super) fn extent(text: Node, plot: &Plot, projection: &Projection) -> [f64; 4] {
    let frame = projection.frame;
    let bounds =
        free(text, projection).last().and_then(Mark::bounds).unwrap_or(Rect::sized(origin(text, projection), [0.0; 2]));
    let in_units = |[x, y]: Point| {
        let pixels = [x - frame.left, frame.bottom - y];
        [0, 1].map(|axis| match text.word("Units").as_str() {
            "data" => plot.scales[axis].value(pixels[axis] / frame.size()[axis]),
            _ => pixels[axis] / text.unit_in_pixels(frame.size())[axis],
        })
    };
    let (low, high) = (in_units([bounds.left, bounds.bottom]), in_units([bounds.right, bounds.top]));
    [low[0], low[1], (high[0] - low[0]).abs(), (high[1] - low[1]).abs()]
}

/// The subtitle and the title, stacked upward from `top`.
pub(super) fn titles(plot: &Plot, projection: &Projection, mut top: f64) -> Vec<Item> {
    let mut marks = Vec::new();
    for (role, scale) in [("Subtitle", 1.0), ("Title", LABEL_SCALE)] {
        let Some(text) = plot.axes.linked(role) else { continue };
        let Some(block) = block(text, plot.points * scale, plot.title_width) else { continue };
        let [across, _] = anchor(text, &block);
        let automatic = [projection.frame.at([across, 0.0])[0], top - 0.2 * plot.points];
        marks.extend(framed(
            text,
            &block,
            if text.is_manual("Position") { origin(text, projection) } else { automatic },
            [across, 1.0],
            text.number("Rotation"),
        ));
        top -= block.height();
    }
    marks.into_iter().map(Item::from).collect()
}

/// The label of a ruler whose tick labels reach so far out.
pub(super) fn beside_ruler(
    text: Node,
    plot: &Plot,
    projection: &Projection,
    ruler: &Ruler,
    reach: f64,
) -> Option<Mark> {
    let [first, last] = ruler.ends;
    let is_upright = (first[0] - last[0]).abs() < 1e-6;
    let room = if is_upright { (first[1] - last[1]).abs() + 4.0 * plot.points } else { plot.title_width };
    let mut block =
        block(text, plot.points * LABEL_SCALE, if plot.title_width.is_finite() { room } else { f64::INFINITY })?;
    if !text.is_set("Color") && ruler.font.style.color != Color::BLACK {
        block.recolor(ruler.font.style.color);
    }
    let angle =
        if text.is_manual("Rotation") { text.number("Rotation") } else { 90.0 * f64::from(u8::from(is_upright)) };
    if text.is_manual("Position") {
        return block.place(origin(text, projection), [0.5, 0.5], angle);
    }
    // The middle of the label lies as far out as is needed to clear its nearest corner.
    let corners = block.frame([0.0; 2], [0.5; 2], angle, 0.0);
    let half_depth = corners.into_iter().map(|corner| crate::geometry::dot(corner, ruler.outward)).fold(0.0, f64::max);
    block.place(
        moved(between(first, last, 0.5), ruler.outward, reach + 0.3 * plot.points + half_depth),
        [0.5, 0.5],
        angle,
    )
}
