//! Placing axes, their contents and their labels on the page.

mod arrangement;
mod colorbar;
mod contents;
mod depth;
mod labels;
mod legend;
mod lighting;
mod plot;
mod projection;
mod rulers;
mod scale;
mod widgets;

pub(crate) use legend::entries as legend_entries;
use value::Value;

use crate::geometry::Rect;
use crate::objects::{Id, Kind, Node, Tree};
use crate::scene::Scene;
use crate::shapes::Palette;
use crate::{Color, scene};
use arrangement::Arrangement;
use plot::Plot;

pub(crate) const AXIS_NAMES: [&str; 3] = ["X", "Y", "Z"];

impl Tree {
    /// The display list of a figure, or of one axes with what belongs to it.
    /// Surfaces are drawn as pixels, at `scale` of them to each of the page's.
    pub fn scene(&self, id: Id, scale: f64) -> Option<Scene> {
        let figure = self.node(self.figure_of(id)?);
        let is_wanted =
            |axes: &Node| id == figure.id || axes.id == id || axes.linked("Axes").is_some_and(|base| base.id == id);
        let (mut items, mut on_top) = (Vec::new(), Vec::new());
        for container in widgets::containers(figure) {
            let arrangement = Arrangement::of(container);
            if id == figure.id {
                items.extend(widgets::draw(container));
                items.extend(arrangement.headings());
            }
            for axes in container.children().filter(|child| child.kind() == Kind::Axes).filter(is_wanted) {
                let plot = Plot::new(axes, &arrangement);
                let (projection, decorations) = plot.fit(&arrangement);
                items.extend(decorations.below);
                items.extend(contents::draw(&plot, &projection, scale));
                items.extend(decorations.above);
                on_top.extend(decorations.keys);
            }
        }
        items.extend(on_top);
        Some(Scene { view: figure.page(), background: figure.color("Color").unwrap_or(Color::WHITE), items })
    }

    /// A figure's width and height in pixels.
    pub fn page_size(&self, figure: Id) -> [f64; 2] {
        self.node(figure).page().size()
    }

    /// The part of the figure's scene that an axes' box covers.
    pub fn scene_inside(&self, axes: Id, scale: f64) -> Option<Scene> {
        let scene = self.scene(self.figure_of(axes)?, scale)?;
        let view = laid_out(self.node(axes), |_, projection, _| projection.frame).intersection(scene.view);
        Some(Scene { view, ..scene })
    }
}

fn laid_out<T>(axes: Node, read: impl FnOnce(&Plot, &projection::Projection, &plot::Decorations) -> T) -> T {
    let arrangement = Arrangement::of(axes.parent());
    let plot = Plot::new(axes, &arrangement);
    let (projection, decorations) = plot.fit(&arrangement);
    read(&plot, &projection, &decorations)
}

/// The properties that follow from the layout while their mode is automatic.
pub(crate) fn derived(node: Node, name: &str) -> Option<Value> {
    let in_fractions = |place: Rect, page: Rect| {
        Value::row([
            (place.left - page.left) / page.width(),
            (page.bottom - place.bottom) / page.height(),
            place.width() / page.width(),
            place.height() / page.height(),
        ])
    };
    match (node.kind(), name) {
        (Kind::Axes, "CLim") => Some(Value::row(Palette::limits_of(node))),
        (Kind::Axes, "Position") if node.is_set("Tile") => {
            Some(in_fractions(Arrangement::of(node.parent()).places(node).0, node.parent().page()))
        }
        (Kind::Axes, "TightInset") => Some(laid_out(node, |_, projection, decorations| {
            let (inner, page) = (projection.frame, node.parent().page());
            let outer = scene::bounds(&decorations.above).map_or(inner, |drawn| drawn.union(inner));
            let (across, down) = (
                [inner.left - outer.left, outer.right - inner.right],
                [outer.bottom - inner.bottom, inner.top - outer.top],
            );
            Value::row([0, 1].into_iter().flat_map(|side| [across[side] / page.width(), down[side] / page.height()]))
        })),
        (Kind::Axes, _) => {
            let axis = AXIS_NAMES.iter().position(|axis| name.starts_with(axis))?;
            if name[1..] == *"Lim" && node.is_manual(name) && node.numbers(name).iter().all(|limit| limit.is_finite()) {
                return None;
            }
            let scale = || Plot::new(node, &Arrangement::of(node.parent())).scales[axis].clone();
            match &name[1..] {
                "Lim" => Some(Value::row(scale().limits)),
                "Tick" => Some(Value::row(scale().ticks)),
                "TickLabel" => Some(Value::cell_column(scale().labels)),
                _ => None,
            }
        }
        (Kind::Text, "Extent") if node.parent().kind() == Kind::Axes => {
            Some(laid_out(node.parent(), |plot, projection, _| Value::row(labels::extent(node, plot, projection))))
        }
        (Kind::Legend, "String") => Some(Value::cell_row(legend::names(node))),
        (Kind::Legend, "Position") => Some(laid_out(node.linked("Axes")?, |plot, projection, _| {
            in_fractions(legend::place(node, plot, projection), node.parent().page())
        })),
        (Kind::Colorbar, "Limits" | "Ticks" | "TickLabels" | "Position") => {
            laid_out(node.linked("Axes")?, |plot, projection, _| {
                let bar = colorbar::Bar::new(node, plot, projection.frame);
                Some(match name {
                    "Limits" => Value::row(bar.scale.limits),
                    "Ticks" => Value::row(bar.scale.ticks),
                    "TickLabels" => Value::cell_column(bar.scale.labels),
                    _ => in_fractions(bar.place, node.parent().page()),
                })
            })
        }
        _ => None,
    }
}
