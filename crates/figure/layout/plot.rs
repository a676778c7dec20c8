//! One axes with all that it shows, and the room that this needs.

use super::arrangement::Arrangement;
use super::projection::Projection;
use super::scale::{Request, Scale};
use super::{AXIS_NAMES, colorbar, labels, legend, rulers};
use crate::geometry::{PIXELS_PER_POINT, Rect};
use crate::objects::{Kind, Node};
use crate::scene::{self, Item};
use crate::shapes::{self, Palette, Shape};

pub(super) struct Plot<'a> {
    pub axes: Node<'a>,
    pub palette: Palette,
    pub objects: Vec<(Node<'a>, Vec<Shape<'a>>)>,
    pub scales: [Scale; 3],
    /// The size of the tick labels, to which the other texts are related.
    pub points: f64,
    /// How wide a title may be.
    pub title_width: f64,
}

/// All that is drawn around an axes' contents.
#[derive(Default)]
pub(super) struct Decorations {
    pub below: Vec<Item>,
    pub above: Vec<Item>,
    /// Legends and colour bars.
    pub keys: Vec<Item>,
}

impl<'a> Plot<'a> {
    pub fn new(axes: Node<'a>, arrangement: &Arrangement) -> Self {
        let base = base_of(axes);
        let (room, cell) = arrangement.places(base);
        let palette = Palette::of(axes);
        let objects: Vec<_> = axes.contents().into_iter().map(|node| (node, shapes::of(node, &palette))).collect();
        // As in MATLAB, text is smaller in a small axes.
        let points = if axes.is_set("FontSize") {
            axes.number("FontSize")
        } else {
            (6.0 + room.width().min(room.height()) / 60.0).clamp(7.0, 10.0)
        };
        let mut plot = Self {
            axes,
            palette,
            objects,
            scales: [0; 3].map(|_| Scale::new(Request::default())),
            points,
            title_width: 0.0,
        };
        plot.title_width = cell.map_or(f64::INFINITY, |cell| cell.width() - 4.0);
        let mut lengths = if axes.fixed("View") == [0.0, 90.0] {
            [room.width(), room.height(), 0.0]
        } else {
            [room.width() / 2.0, room.width() / 2.0, room.height() / 2.0]
        };
        plot.scales = plot.scales_for(lengths);
        // A fixed aspect ratio may leave an axis much less than its room.
        let projection = Projection::new(axes, &plot.scales, room);
        if projection.is_flat && projection.frame.size() != room.size() {
            lengths[..2].copy_from_slice(&projection.frame.size());
            plot.scales = plot.scales_for(lengths);
        }
        plot
    }

    fn scales_for(&self, lengths: [f64; 3]) -> [Scale; 3] {
        let is_flat = lengths[2] == 0.0;
        [0, 1, 2].map(|axis| {
            let owner = if axis == 0 { base_of(self.axes) } else { self.axes };
            let name = |property: &str| format!("{}{property}", AXIS_NAMES[axis]);
            let is_logarithmic = owner.is(&name("Scale"), "log");
            let limits = owner.is_manual(&name("Lim")).then(|| owner.fixed(&name("Lim")));
            let is_settled = limits.is_some_and(|limits| {
                limits.iter().all(|&limit| limit.is_finite() && (limit > 0.0 || !is_logarithmic))
            });
            let fills_box =
                |(node, _): &(Node, _)| axis < 2 && is_flat && matches!(node.kind(), Kind::Image | Kind::Contour);
            let padding = match owner.word(&name("LimitMethod")).as_str() {
                "padded" => Some(0.07),
                method => (method == "tight" || self.objects.iter().any(fills_box)).then_some(0.0),
            };
            Scale::new(Request {
                limits,
                ticks: owner.is_manual(&name("Tick")).then(|| owner.numbers(&name("Tick")).into_vec()),
                labels: owner.is_manual(&name("TickLabel")).then(|| owner.lines(&name("TickLabel"))),
                data: if is_settled { None } else { self.data_range(axis, is_logarithmic) },
                padding,
                is_logarithmic,
                is_reversed: owner.is(&name("Dir"), "reverse"),
                length: lengths[axis] / (self.points * PIXELS_PER_POINT),
                is_horizontal: axis == 0 || axis == 1 && !is_flat,
            })
        })
    }

    /// Along x, two axes that lie on each other share their data.
    fn data_range(&self, axis: usize, only_positive: bool) -> Option<[f64; 2]> {
        let mut range = [f64::INFINITY, f64::NEG_INFINITY];
        let mut widen = |point: [f64; 3]| {
            if point[axis].is_finite() && (point[axis] > 0.0 || !only_positive) {
                range = [range[0].min(point[axis]), range[1].max(point[axis])];
            }
        };
        self.shapes().for_each(|shape| shape.for_each_point(&mut widen));
        for other in stack(self.axes).filter(|other| axis == 0 && other.id != self.axes.id) {
            other
                .contents()
                .into_iter()
                .flat_map(|node| shapes::of(node, &self.palette))
                .for_each(|shape| shape.for_each_point(&mut widen));
        }
        (range[0] <= range[1]).then_some(range)
    }

    pub fn shapes(&self) -> impl Iterator<Item = &Shape<'a>> {
        self.objects.iter().flat_map(|(_, shapes)| shapes)
    }

    /// Shrinks the box until its decorations stay in its cell.
    pub fn fit(&self, arrangement: &Arrangement) -> (Projection, Decorations) {
        const ATTEMPTS: usize = 4;
        let base = base_of(self.axes);
        let (mut room, cell) = arrangement.places(base);
        let others: Vec<_> = stack(self.axes)
            .filter(|other| other.id != self.axes.id)
            .map(|other| Plot::new(other, arrangement))
            .collect();
        let least = room.size().map(|side| side / 4.0);
        for _ in 0..ATTEMPTS {
            let overhang = |plot: &Plot| {
                let projection = Projection::new(plot.axes, &plot.scales, room);
                let decorations = plot.decorate(&projection);
                // A box that the user has placed gives way only to a colour bar or a legend beside it.
                let (drawn, limit) = match cell {
                    Some(cell) => {
                        (scene::bounds(decorations.above.iter().chain(&decorations.keys)), cell.grown(-1.0).union(room))
                    }
                    None => (
                        scene::bounds(&decorations.keys),
                        scene::bounds(&decorations.above).map_or(room, |own| own.union(base.placed())).grown(8.0),
                    ),
                };
                let (drawn, frame) = (drawn.unwrap_or(limit), projection.frame);
                // A box that does not fill its room must first close that gap.
                let sides = [
                    (limit.left - drawn.left, frame.left - room.left),
                    (limit.top - drawn.top, frame.top - room.top),
                    (drawn.right - limit.right, room.right - frame.right),
                    (drawn.bottom - limit.bottom, room.bottom - frame.bottom),
                ];
                sides.map(|(beyond, slack)| if beyond > 0.5 { beyond + slack.max(0.0) } else { 0.0 })
            };
            let [left, top, right, bottom] = others
                .iter()
                .map(overhang)
                .fold(overhang(self), |a, b| std::array::from_fn(|side| a[side].max(b[side])));
            let smaller = Rect {
                left: room.left + left,
                top: room.top + top,
                right: room.right - right,
                bottom: room.bottom - bottom,
            };
            if smaller == room || smaller.width() < least[0] || smaller.height() < least[1] {
                break;
            }
            room = smaller;
        }
        let projection = Projection::new(self.axes, &self.scales, room);
        let decorations = self.decorate(&projection);
        (projection, decorations)
    }

    fn decorate(&self, projection: &Projection) -> Decorations {
        let mut decorations = Decorations::default();
        let keys: Vec<_> = self.axes.companions().filter(|key| key.is_on("Visible")).collect();
        if self.axes.is_on("Visible") {
            rulers::draw_background(self, projection, &mut decorations);
        }
        rulers::draw(self, projection, keys.iter().find(|key| key.is_on("Attached")).copied(), &mut decorations.above);
        for key in keys {
            match key.kind() {
                Kind::Colorbar => {
                    let taken = scene::bounds(&decorations.above)
                        .map_or(projection.frame, |drawn| drawn.union(projection.frame));
                    decorations.keys.extend(colorbar::Bar::new(key, self, projection.frame).clear_of(taken).draw(self));
                }
                Kind::Legend => decorations.keys.extend(legend::draw(key, self, projection)),
                _ => {}
            }
        }
        let top = scene::bounds(decorations.above.iter().chain(&decorations.keys))
            .filter(|_| !projection.is_flat || self.has_key_on_top());
        decorations.above.extend(labels::titles(
            self,
            projection,
            top.map_or(projection.frame.top, |drawn| drawn.top.min(projection.frame.top)),
        ));
        decorations
    }

    fn has_key_on_top(&self) -> bool {
        self.axes.is("XAxisLocation", "top") || self.axes.companions().any(|key| key.is("Location", "northoutside"))
    }
}

/// The axes that this one lies on, or itself.
fn base_of(axes: Node) -> Node {
    axes.linked("Axes").filter(|base| base.kind() == Kind::Axes).unwrap_or(axes)
}

/// All the axes that share one box.
pub(super) fn stack(axes: Node) -> impl Iterator<Item = Node> {
    [base_of(axes)].into_iter().chain(base_of(axes).companions().filter(|companion| companion.kind() == Kind::Axes))
}
