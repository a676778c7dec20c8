//! Colour bars.

use super::labels;
use super::plot::Plot;
use super::rulers::Ruler;
use super::scale::{Request, Scale};
use crate::Color;
use crate::geometry::{PIXELS_PER_POINT, Point, Rect, between, moved};
use crate::objects::Node;
use crate::scene::{Bitmap, Item, Mark, Pen};
use crate::text::Font;

pub(super) struct Bar<'a> {
    node: Node<'a>,
    pub place: Rect,
    pub scale: Scale,
    /// The direction in which the labels lie.
    outward: Point,
}

/// How thick the bar beside a box is.
pub(super) fn thickness(frame: Rect) -> f64 {
    (frame.width().min(frame.height()) * 0.06).clamp(7.0, 20.0).round()
}

impl<'a> Bar<'a> {
    pub fn new(node: Node<'a>, plot: &Plot, frame: Rect) -> Self {
        let (location, thickness) = (node.word("Location"), thickness(frame));
        let gap = if node.is_on("Attached") { 0.0 } else { (0.8 * thickness).round() };
        let (around, sign) =
            if location.ends_with("outside") { (frame.grown(gap + thickness), 1.0) } else { (frame.grown(-gap), -1.0) };
        let along = if sign > 0.0 { frame } else { around };
        let (mut place, mut outward) = match location.trim_end_matches("outside") {
            "west" => (Rect { left: around.left, right: around.left + thickness, ..along }, [-sign, 0.0]),
            "north" => (Rect { top: around.top, bottom: around.top + thickness, ..along }, [0.0, -sign]),
            "south" => (Rect { top: around.bottom - thickness, bottom: around.bottom, ..along }, [0.0, sign]),
            _ => (Rect { left: around.right - thickness, right: around.right, ..along }, [sign, 0.0]),
        };
        if node.is_manual("Position") {
            place = node.placed();
            outward = if place.width() > place.height() { [0.0, 1.0] } else { [1.0, 0.0] };
        }
        let is_horizontal = outward[0] == 0.0;
        let own_limits = if node.is_on("Attached") { plot.scales[0].limits } else { plot.palette.limits };
        let scale = Scale::new(Request {
            limits: Some(if node.is_manual("Limits") { node.fixed("Limits") } else { own_limits }),
            ticks: node.is_manual("Ticks").then(|| node.numbers("Ticks").into_vec()),
            labels: node.is_manual("TickLabels").then(|| node.lines("TickLabels")),
            is_logarithmic: plot.palette.is_logarithmic,
            is_reversed: node.is("Direction", "reverse"),
            length: place.size()[usize::from(!is_horizontal)] / (plot.points * PIXELS_PER_POINT),
            is_horizontal,
            ..Request::default()
        });
        Self { node, place, scale, outward }
    }

    /// Moves a bar that stands outside the box past the labels on its side.
    pub fn clear_of(mut self, taken: Rect) -> Self {
        if self.node.word("Location").ends_with("outside")
            && !self.node.is_on("Attached")
            && !self.node.is_manual("Position")
        {
            let (place, gap) = (self.place, 4.0);
            let overlap = match self.outward {
                [1.0, _] => taken.right + gap - place.left,
                [-1.0, _] => place.right - taken.left + gap,
                [_, 1.0] => taken.bottom + gap - place.top,
                _ => place.bottom - taken.top + gap,
            };
            self.place = Rect::sized(moved([place.left, place.top], self.outward, overlap.max(0.0)), place.size());
        }
        self
    }

    pub fn draw(&self, plot: &Plot) -> Vec<Item> {
        const STEPS: usize = 512;
        let Self { node, place, outward, .. } = *self;
        let is_horizontal = outward[0] == 0.0;
        let fractions =
            (0..STEPS).map(|step| (step as f64 + 0.5) / STEPS as f64).map(|x| if is_horizontal { x } else { 1.0 - x });
        let pixels = fractions.map(|fraction| plot.palette.scaled(self.scale.value(fraction)).to_bytes()).collect();
        let (width, height) = if is_horizontal { (STEPS, 1) } else { (1, STEPS) };
        let mut marks = vec![Mark::Bitmap { bitmap: Bitmap { width, height, pixels }, place }];
        let color = node.color("Color").unwrap_or(Color::CLEAR);
        let pen = Pen::solid(color, node.line_width());
        marks.extend(node.is_on("Box").then(|| Mark::polygon(place.corners(), None, Some(pen))));
        if !node.is_on("Attached") {
            let side = |end: f64| {
                if is_horizontal {
                    place.at([end, 0.5 - outward[1] / 2.0])
                } else {
                    place.at([0.5 + outward[0] / 2.0, end])
                }
            };
            let ruler = Ruler {
                scale: &self.scale,
                ends: [side(0.0), side(1.0)],
                outward,
                font: Font::of(node, 0.9 * plot.points, color),
                angle: None,
            };
            marks.push(Mark::lines(ruler.ticks(self.scale.marks().map(|(fraction, _)| fraction), [-3.0, 0.0]), pen));
            let (numbers, reach) = ruler.labels(0.0);
            marks.extend(numbers);
            let block = |role| labels::block(node.linked(role)?, plot.points, f64::INFINITY);
            marks.extend(
                block("Title").and_then(|title| title.place([place.center()[0], place.top - 4.0], [0.5, 1.0], 0.0)),
            );
            marks.extend(block("Label").and_then(|label| {
                let middle = moved(between(side(0.0), side(1.0), 0.5), outward, reach + 3.0 + label.height() / 2.0);
                label.place(middle, [0.5, 0.5], if is_horizontal { 0.0 } else { 90.0 })
            }));
        }
        marks.into_iter().map(Item::from).collect()
    }
}
