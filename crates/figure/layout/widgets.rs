//! Panels and controls, and what a viewer needs to know to lay its own controls and tools over a figure.

use super::laid_out;
use crate::Color;
use crate::geometry::Rect;
use crate::objects::{Id, Kind, Node, Tree};
use crate::scene::{Item, Mark, Pen};
use crate::text::Font;

const FRAME_COLOR: Color = Color([0.6, 0.6, 0.6, 1.0]);

/// A figure and its visible panels, each before those inside it.
pub(super) fn containers(outer: Node) -> Vec<Node> {
    let panels = outer.children().filter(|child| child.kind() == Kind::Panel && child.is_on("Visible"));
    [outer].into_iter().chain(panels.flat_map(containers)).collect()
}

fn children_of_kind(figure: Node, kind: Kind) -> impl Iterator<Item = Node> {
    containers(figure).into_iter().flat_map(Node::children).filter(move |child| child.kind() == kind)
}

/// A panel's own frame, and a still picture of each control in a figure or panel.
pub(super) fn draw(container: Node) -> Vec<Item> {
    let panel = Some(container).filter(|container| container.kind() == Kind::Panel);
    let controls = container.children().filter(|child| child.kind() == Kind::Control && child.is_on("Visible"));
    let mut marks = Vec::new();
    for widget in panel.into_iter().chain(controls) {
        let (place, style) = (widget.placed(), widget.word("Style"));
        let font = Font {
            interpreter: "none".to_owned(),
            ..Font::of(widget, 9.0, widget.color("ForegroundColor").unwrap_or(Color::BLACK))
        };
        let is_framed =
            !matches!(style.as_str(), "text" | "checkbox" | "radiobutton") && !widget.is("BorderType", "none");
        marks.push(Mark::polygon(
            place.corners(),
            widget.color("BackgroundColor"),
            is_framed.then(|| Pen::solid(FRAME_COLOR, 1.0)),
        ));
        let (inner, lines, value) = (place.grown(-2.0), widget.lines("String"), widget.fixed::<1>("Value")[0]);
        let across = widget.fraction("HorizontalAlignment", ["left", "center", "right"]);
        marks.extend(match style.as_str() {
            "" => font.set(&widget.lines("Title")).place(inner.at([0.02, 1.0]), [0.0, 0.0], 0.0),
            "slider" => {
                let fraction = (value - widget.number("Min")) / (widget.number("Max") - widget.number("Min"));
                Some(Mark::polygon(
                    inner.part([0.95 * fraction.clamp(0.0, 1.0), 0.0, 0.05, 1.0]).corners(),
                    Some(FRAME_COLOR),
                    None,
                ))
            }
            "popupmenu" => lines
                .get((value as usize).wrapping_sub(1))
                .and_then(|chosen| font.set(&[chosen]).place(inner.at([0.0, 0.5]), [0.0, 0.5], 0.0)),
            "checkbox" | "radiobutton" => {
                let box_mark = if value == widget.number("Max") { '☑' } else { '☐' };
                font.set(&[format!("{box_mark} {}", lines.concat())]).place(inner.at([0.0, 0.5]), [0.0, 0.5], 0.0)
            }
            "text" | "listbox" => font.set(&lines).place(inner.at([across, 1.0]), [across, 0.0], 0.0),
            _ => font.set(&lines).place(inner.at([across, 0.5]), [across, 0.5], 0.0),
        });
    }
    marks.into_iter().map(Item::from).collect()
}

/// Left, top, width and height.
fn numbers(place: Rect) -> [f64; 4] {
    [place.left, place.top, place.width(), place.height()]
}

impl Tree {
    /// The axes that are seen from above, each with its place and the values at its left and right, top and bottom edges.
    pub fn flat_axes(&self, figure: Id) -> Vec<(Id, [f64; 4], [[f64; 2]; 2])> {
        let own = children_of_kind(self.node(figure), Kind::Axes).filter(|axes| axes.is_on("HandleVisibility"));
        let described = own.filter_map(|axes| {
            laid_out(axes, |plot, projection, _| {
                let edges =
                    [[0.0, 1.0].map(|end| plot.scales[0].value(end)), [1.0, 0.0].map(|end| plot.scales[1].value(end))];
                projection.is_flat.then(|| (axes.id, numbers(projection.frame), edges))
            })
        });
        described.collect()
    }

    /// The visible controls, each with its place.
    pub fn controls(&self, figure: Id) -> Vec<(Id, [f64; 4])> {
        let visible = children_of_kind(self.node(figure), Kind::Control).filter(|control| control.is_on("Visible"));
        visible.map(|control| (control.id, numbers(control.placed()))).collect()
    }

    /// The outer edges of an image's first and last pixel, along x and along y.
    pub fn image_edges(&self, image: Id) -> [[f64; 2]; 2] {
        crate::shapes::edges(self.node(image))
    }
}
