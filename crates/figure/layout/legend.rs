//! Legends.

use super::labels;
use super::plot::{Plot, stack};
use super::projection::Projection;
use crate::Color;
use crate::geometry::{Rect, between};
use crate::objects::{Kind, Node};
use crate::scene::{Item, Mark, Pen};
use crate::shapes::{self, Shape};
use crate::text::{Block, Font};

const PADDING: f64 = 5.0;
/// The gap between the legend and the box.
const INSET: f64 = 8.0;

/// The objects that a legend explains: those that it was given, and those drawn since.
pub(crate) fn entries(legend: Node) -> Vec<Node> {
    let mut entries = legend.links("PlotChildren");
    let is_plot = |node: &Node| !matches!(node.kind(), Kind::Text | Kind::Image | Kind::Light | Kind::Rectangle);
    let is_new = |node: &Node| legend.is_on("AutoUpdate") && node.id > legend.id && node.is_on("HandleVisibility");
    let drawn = legend.linked("Axes").into_iter().flat_map(stack).flat_map(Node::children);
    let added: Vec<_> =
        drawn.filter(is_plot).filter(is_new).filter(|node| entries.iter().all(|entry| entry.id != node.id)).collect();
    entries.extend(added);
    entries
}

/// Entries without a name are `data1`, `data2` and so on.
pub(super) fn names(legend: Node) -> Vec<String> {
    let mut unnamed = 1..;
    let given = entries(legend)
        .into_iter()
        .map(|entry| entry.is_set("DisplayName").then(|| entry.lines("DisplayName").join("\n")));
    given.map(|name| name.unwrap_or_else(|| format!("data{}", unnamed.next().unwrap_or(0)))).collect()
}

/// The entries in rows and columns of one size.
struct Table<'a> {
    title: Option<Block>,
    entries: Vec<(Node<'a>, Block)>,
    rows: usize,
    icon_width: f64,
    cell: [f64; 2],
}

impl<'a> Table<'a> {
    fn new(legend: Node<'a>, plot: &Plot) -> Self {
        let font = Font::of(legend, 0.9 * plot.points, legend.color("TextColor").unwrap_or(Color::CLEAR));
        let named = entries(legend).into_iter().zip(names(legend)).filter(|(_, name)| !name.is_empty());
        let entries: Vec<_> = named.map(|(entry, name)| (entry, font.set(&[name]))).collect();
        let is_one_row = legend.is("Orientation", "horizontal") && !legend.is_set("NumColumns");
        let rows =
            if is_one_row { 1 } else { entries.len().div_ceil((legend.number("NumColumns") as usize).max(1)).max(1) };
        let largest = |measure: fn(&Block) -> f64| entries.iter().map(|(_, name)| measure(name)).fold(0.0, f64::max);
        let icon_width = 2.4 * font.style.size;
        let cell = [icon_width + largest(Block::width) + 2.0 * PADDING, largest(Block::height) + 2.0];
        Self {
            title: legend.linked("Title").and_then(|title| labels::block(title, 0.9 * plot.points, f64::INFINITY)),
            entries,
            rows,
            icon_width,
            cell,
        }
    }

    fn title_height(&self) -> f64 {
        self.title.as_ref().map_or(0.0, Block::height)
    }

    fn size(&self) -> [f64; 2] {
        let width = (self.entries.len().div_ceil(self.rows) as f64 * self.cell[0])
            .max(self.title.as_ref().map_or(0.0, Block::width) + PADDING);
        [width + PADDING, self.title_height() + self.rows as f64 * self.cell[1] + PADDING]
    }
}

pub(super) fn place(legend: Node, plot: &Plot, projection: &Projection) -> Rect {
    let (size, frame) = (Table::new(legend, plot).size(), projection.frame);
    if legend.is_manual("Position") {
        return Rect::centered(legend.placed().center(), size);
    }
    let at = |location: &str| {
        let side = |low: &str, high: &str| {
            if location.contains(low) {
                0.0
            } else if location.contains(high) {
                1.0
            } else {
                0.5
            }
        };
        let [across, up] = [side("west", "east"), side("south", "north")];
        let (inner, outer) = (frame.grown(-INSET), frame.grown(INSET));
        let (target, corner) = match location.ends_with("outside") {
            false => (inner.at([across, up]), [across, up]),
            true if across == 0.5 => {
                ([frame.center()[0], outer.at([0.5, up])[1] + (1.0 - up) * 3.5 * plot.points], [0.5, 1.0 - up])
            }
            true => (
                [outer.at([across, 0.5])[0] - (1.0 - across) * 4.5 * plot.points, frame.at([0.5, up])[1]],
                [1.0 - across, up],
            ),
        };
        Rect::sized([target[0] - corner[0] * size[0], target[1] - (1.0 - corner[1]) * size[1]], size)
    };
    match legend.word("Location").as_str() {
        "best" | "none" => {
            let corners =
                ["northeast", "northwest", "southeast", "southwest", "east", "west", "north", "south"].map(at);
            corners.into_iter().min_by_key(|&place| hidden_by(place, plot, projection)).unwrap_or(frame)
        }
        "bestoutside" => at("northeastoutside"),
        location => at(location),
    }
}

/// How much of the data a legend would hide, counted in points along its lines.
fn hidden_by(place: Rect, plot: &Plot, projection: &Projection) -> usize {
    const SAMPLES: u8 = 8;
    let mut count = 0;
    for shape in plot.shapes().filter(|shape| !matches!(shape, Shape::Room(_))) {
        let mut previous = None;
        shape.for_each_point(&mut |point| {
            let to = projection.point(point);
            let from = previous.replace(to).filter(|_| !matches!(shape, Shape::Markers(_))).unwrap_or(to);
            count += (1..=SAMPLES)
                .filter(|&step| place.contains(between(from, to, f64::from(step) / f64::from(SAMPLES))))
                .count();
        });
    }
    count
}

pub(super) fn draw(legend: Node, plot: &Plot, projection: &Projection) -> Vec<Item> {
    let (table, place) = (Table::new(legend, plot), place(legend, plot, projection));
    let mut marks = Vec::new();
    if legend.is_on("Box") && !table.entries.is_empty() {
        let pen = legend.color("EdgeColor").map(|color| Pen::solid(color, legend.line_width()));
        marks.push(Mark::polygon(place.corners(), legend.color("Color"), pen));
    }
    marks.extend(
        table.title.as_ref().and_then(|title| title.place([place.center()[0], place.top + 2.0], [0.5, 0.0], 0.0)),
    );
    for (index, (entry, name)) in table.entries.iter().enumerate() {
        let left = place.left + PADDING + (index / table.rows) as f64 * table.cell[0];
        let middle =
            place.top + table.title_height() + PADDING / 2.0 + ((index % table.rows) as f64 + 0.5) * table.cell[1];
        marks.extend(icon(
            *entry,
            plot,
            Rect::centered([left + table.icon_width / 2.0, middle], [table.icon_width, table.icon_width / 3.2]),
        ));
        marks.extend(name.place([left + table.icon_width + PADDING, middle], [0.0, 0.5], 0.0));
    }
    marks.into_iter().map(Item::from).collect()
}

/// A sample of the first shape of each sort that an object draws.
fn icon(entry: Node, plot: &Plot, place: Rect) -> Vec<Mark> {
    let across = |pen| Mark::lines(vec![vec![place.at([0.0, 0.5]), place.at([1.0, 0.5])]], pen);
    let members = if entry.kind() == Kind::Group { entry.contents() } else { vec![entry] };
    let mut shapes: Vec<_> = members.last().map(|&member| shapes::of(member, &plot.palette)).unwrap_or_default();
    shapes.dedup_by_key(|shape| std::mem::discriminant(shape));
    let marks = shapes.into_iter().take(3).filter_map(|shape| match shape {
        Shape::Line { pen, .. } => Some(across(pen)),
        Shape::Markers(mut markers) => {
            markers.sizes.iter_mut().for_each(|size| *size = size.min(place.height() * 1.4));
            Some(markers.mark(0, place.center()))
        }
        Shape::Region { fill, pen, .. } => Some(Mark::polygon(place.corners(), fill, pen)),
        Shape::Mesh(mesh) => {
            let middle = mesh.vertices.len() / 2;
            let pen = mesh.pen.map(|pen| Pen { color: mesh.edge_shade.at(0, middle, middle), ..pen });
            Some(Mark::polygon(place.corners(), Some(mesh.fill.at(0, middle, middle)), pen))
        }
        Shape::Object(line) => line.pen("LineStyle", line.color("Color")?).map(across),
        Shape::Level { .. } | Shape::Room(_) => None,
    });
    marks.collect()
}
