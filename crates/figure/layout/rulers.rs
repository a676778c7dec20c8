//! The box, its grid, its ticks and their labels.

use super::plot::{Decorations, Plot};
use super::projection::Projection;
use super::scale::Scale;
use super::{AXIS_NAMES, colorbar, labels};
use crate::Color;
use crate::geometry::{Point, Point3, between, difference, dot, moved, unit};
use crate::objects::Node;
use crate::scene::{Item, Mark, Pen};
use crate::text::Font;

/// The gap between a ruler and its labels, in units of the font's size.
const GAP: f64 = 0.3;

/// A line with ticks and labels along it.
pub(super) struct Ruler<'a> {
    pub scale: &'a Scale,
    pub ends: [Point; 2],
    /// The direction in which the labels lie.
    pub outward: Point,
    pub font: Font,
    /// By how many degrees the labels are turned; `None` turns them only if they would overlap.
    pub angle: Option<f64>,
}

impl Ruler<'_> {
    /// Ticks that reach from `reach[0]` to `reach[1]` pixels outward.
    pub fn ticks(&self, fractions: impl IntoIterator<Item = f64>, reach: [f64; 2]) -> Vec<Vec<Point>> {
        let feet = fractions.into_iter().map(|fraction| between(self.ends[0], self.ends[1], fraction));
        feet.map(|foot| reach.map(|distance| moved(foot, self.outward, distance)).into()).collect()
    }

    /// The labels, starting `offset` pixels out, and how far out they reach.
    pub fn labels(&self, offset: f64) -> (Vec<Mark>, f64) {
        let blocks: Vec<_> = self
            .scale
            .marks()
            .map(|(fraction, label)| (between(self.ends[0], self.ends[1], fraction), self.font.set(&[label])))
            .collect();
        let is_level = self.outward[0].abs() < 0.3;
        let overlap = |pair: &[(Point, crate::text::Block)]| {
            (pair[0].1.width() + pair[1].1.width()) / 2.0 + 2.0 > (pair[1].0[0] - pair[0].0[0]).abs()
        };
        let angle = self.angle.unwrap_or(if is_level && blocks.windows(2).any(overlap) { 45.0 } else { 0.0 });
        // The side of the label that faces the ruler, seen from the label's own directions.
        let (sin, cos) = angle.to_radians().sin_cos();
        let facing = [self.outward[0] * cos - self.outward[1] * sin, self.outward[0] * sin + self.outward[1] * cos];
        let anchor = match facing.map(|x| if x.abs() < 0.3 { 0.5 } else { f64::from(u8::from(x < 0.0)) }) {
            [along, _] if angle != 0.0 && along != 0.5 => [along, 0.5],
            anchor => anchor,
        };
        let start = offset + GAP * self.font.style.size * if angle == 0.0 { 1.0 } else { 2.0 };
        let mut reach = offset;
        let mut marks = Vec::new();
        for (foot, block) in blocks.iter().filter(|(_, block)| !block.is_blank()) {
            let origin = moved(*foot, self.outward, start);
            reach = block
                .frame(origin, anchor, angle, 0.0)
                .into_iter()
                .map(|corner| dot(difference(corner, *foot), self.outward))
                .fold(reach, f64::max);
            marks.extend(block.place(origin, anchor, angle));
        }
        if self.scale.exponent != 0 && !marks.is_empty() {
            let factor = Font { interpreter: "tex".to_owned(), ..self.font.clone() }
                .set(&[format!("×10^{{{}}}", self.scale.exponent)]);
            let [first, last] = self.ends;
            marks.extend(match is_level {
                true => factor.place(
                    moved(if first[0] > last[0] { first } else { last }, self.outward, reach),
                    [1.0, anchor[1]],
                    0.0,
                ),
                false => factor.place(
                    if first[1] < last[1] { first } else { last },
                    [f64::from(u8::from(self.outward[0] > 0.0)), 1.0],
                    0.0,
                ),
            });
        }
        (marks, reach)
    }
}

/// The three faces of the box that lie behind the data, each as the axis across it and its place on that axis.
fn back_faces(projection: &Projection) -> Vec<(usize, f64)> {
    let seen = (0..3).filter(|&axis| projection.camera[2][axis] != 0.0);
    seen.map(|axis| (axis, if projection.camera[2][axis] > 0.0 { 0.0 } else { 1.0 })).collect()
}

/// The point of the cube with these coordinates along an axis and along the two after it.
fn cube(axis: usize, coordinates: Point3) -> Point3 {
    std::array::from_fn(|own| coordinates[(own + 3 - axis) % 3])
}

pub(super) fn draw_background(plot: &Plot, projection: &Projection, decorations: &mut Decorations) {
    let axes = plot.axes;
    let color = axes.color("GridColor").unwrap_or(Color::CLEAR).faded(axes.number("GridAlpha"));
    let mut grid = Vec::new();
    for (normal, place) in back_faces(projection) {
        let at = |u: f64, v: f64| projection.cube_point(cube(normal, [place, u, v]));
        decorations.below.push(
            Mark::polygon(vec![at(0.0, 0.0), at(1.0, 0.0), at(1.0, 1.0), at(0.0, 1.0)], axes.color("Color"), None)
                .into(),
        );
        for (axis, is_first) in [((normal + 1) % 3, true), ((normal + 2) % 3, false)] {
            let (scale, is_on) = (&plot.scales[axis], |name: &str| axes.is_on(&format!("{}{name}", AXIS_NAMES[axis])));
            let across = |x: f64| if is_first { vec![at(x, 0.0), at(x, 1.0)] } else { vec![at(0.0, x), at(1.0, x)] };
            let major = axes.pen("GridLineStyle", color).filter(|_| is_on("Grid"));
            grid.extend(major.map(|pen| Mark::lines(scale.marks().map(|(x, _)| across(x)).collect(), pen)));
            if is_on("MinorGrid") || is_on("Grid") && scale.is_logarithmic {
                let pen = Pen { color: color.faded(1.5), width: axes.line_width(), pattern: &[1.0, 2.0] };
                grid.push(Mark::lines(scale.minor_marks().into_iter().map(across).collect(), pen));
            }
        }
    }
    if axes.is("Layer", "top") { &mut decorations.above } else { &mut decorations.below }
        .extend(grid.into_iter().map(Item::from));
}

/// The edge of the cube that carries an axis' ruler, as the other two coordinates, and the way that its labels lie.
fn ruler_edge(plot: &Plot, projection: &Projection, axis: usize) -> Option<([f64; 2], Point)> {
    if projection.is_flat {
        let (other, location) =
            (1_usize.checked_sub(axis)?, plot.axes.word(&format!("{}AxisLocation", AXIS_NAMES[axis])));
        let is_far = matches!(location.as_str(), "top" | "right");
        let place = if location == "origin" {
            plot.scales[other].fraction(0.0).clamp(0.0, 1.0)
        } else {
            f64::from(u8::from(is_far))
        };
        let sign = if is_far { -1.0 } else { 1.0 };
        return Some(if axis == 0 { ([place, 0.0], [0.0, sign]) } else { ([0.0, place], [-sign, 0.0]) });
    }
    let middle = |[u, v]: [f64; 2]| projection.cube_point(cube(axis, [0.5, u, v]));
    let along = difference(projection.cube_point(cube(axis, [1.0, 0.0, 0.0])), projection.cube_point([0.0; 3]));
    if dot(along, along) < 1.0 {
        return None;
    }
    // Of the four edges along this axis, the one that lies furthest down or left is on the outline.
    let normal = unit([-along[1], along[0]]);
    let normal =
        if normal[1] > 1e-6 || normal[1].abs() <= 1e-6 && normal[0] < 0.0 { normal } else { normal.map(|x| -x) };
    let edges = [[0.0, 0.0], [0.0, 1.0], [1.0, 0.0], [1.0, 1.0]];
    let edge = edges.into_iter().max_by(|&a, &b| dot(middle(a), normal).total_cmp(&dot(middle(b), normal)))?;
    Some((edge, normal))
}

/// `ramp` is a colour bar that stands between the x axis and its labels.
pub(super) fn draw(plot: &Plot, projection: &Projection, ramp: Option<Node>, items: &mut Vec<Item>) {
    let axes = plot.axes;
    for (axis, letter) in AXIS_NAMES.into_iter().enumerate() {
        let Some(([u, v], outward)) = ruler_edge(plot, projection, axis) else { continue };
        let name = |property: &str| format!("{letter}{property}");
        let edge = |u: f64, v: f64| [0.0, 1.0].map(|end| projection.cube_point(cube(axis, [end, u, v])));
        let is_covered = axis == 0 && axes.linked("Axes").is_some();
        let color = axes.color(&name("Color")).filter(|_| axes.is_on("Visible") && !is_covered);
        let font = Font {
            interpreter: axes.word("TickLabelInterpreter"),
            ..Font::of(axes, plot.points, color.unwrap_or(Color::BLACK))
        };
        let angle = axes.is_manual(&name("TickLabelRotation")).then(|| axes.number(&name("TickLabelRotation")));
        let ruler = Ruler { scale: &plot.scales[axis], ends: edge(u, v), outward, font, angle };
        let mut reach = 0.0;
        if let Some(color) = color {
            let direction =
                if axes.is_manual("TickDir") || projection.is_flat { axes.word("TickDir") } else { "out".to_owned() };
            let length = axes.fixed::<2>("TickLength")[usize::from(!projection.is_flat)]
                * projection.frame.width().max(projection.frame.height());
            let length = if projection.is_flat { length.max(length.signum() * 2.5) } else { length * 0.6 };
            let span = [("in", -length), ("out", length)]
                .map(|(own, reach)| if direction == own || direction == "both" { reach } else { 0.0 });
            let minor = if ruler.scale.is_logarithmic || axes.is_on(&name("MinorTick")) {
                ruler.scale.minor_marks()
            } else {
                Vec::new()
            };
            let with_ticks = |ruler: &Ruler| {
                let major = ruler.ticks(ruler.scale.marks().map(|(fraction, _)| fraction), span);
                [vec![ruler.ends.into()], major, ruler.ticks(minor.iter().copied(), span.map(|reach| reach / 2.0))]
                    .concat()
            };
            let mut figures = with_ticks(&ruler);
            if axes.is_on("Box") && projection.is_flat {
                let far = 1.0 - (u + v).round();
                let opposite = Ruler {
                    ends: if axis == 0 { edge(far, 0.0) } else { edge(0.0, far) },
                    outward: outward.map(|x| -x),
                    font: ruler.font.clone(),
                    ..ruler
                };
                let is_taken = axis == 1 && super::plot::stack(axes).count() > 1;
                figures.extend(if is_taken { Vec::new() } else { with_ticks(&opposite) });
            } else if axes.is_on("Box") {
                let faces = back_faces(projection);
                let is_behind =
                    |[u, v]: &[f64; 2]| faces.contains(&((axis + 1) % 3, *u)) || faces.contains(&((axis + 2) % 3, *v));
                figures.extend(
                    [[0.0, 0.0], [0.0, 1.0], [1.0, 0.0], [1.0, 1.0]]
                        .into_iter()
                        .filter(is_behind)
                        .map(|[u, v]| edge(u, v).to_vec()),
                );
            }
            items.push(Mark::lines(figures, Pen::solid(color, axes.line_width())).into());
            let offset = ramp.filter(|_| axis == 0).map_or(span[1], |_| colorbar::thickness(projection.frame));
            let marks;
            (marks, reach) = ruler.labels(offset);
            items.extend(marks.into_iter().map(Item::from));
        }
        items.extend(
            axes.linked(&name("Label"))
                .and_then(|label| labels::beside_ruler(label, plot, projection, &ruler, reach))
                .map(Item::from),
        );
    }
}
