//! What each object draws, in data coordinates.

mod bars;
mod contour;
mod histogram;
mod image;
mod markers;
mod mesh;
mod palette;
mod series;

pub(crate) use histogram::rebinned;
pub(crate) use image::{bitmap, edges};
pub(crate) use markers::Markers;
pub(crate) use mesh::{Mesh, Shade};
pub(crate) use palette::Palette;
use value::Value;

use crate::Color;
use crate::geometry::Point3;
use crate::objects::{Kind, Node};
use crate::scene::Pen;

pub(crate) enum Shape<'a> {
    /// A point that is not finite breaks the line.
    Line {
        points: Vec<Point3>,
        pen: Pen,
    },
    Markers(Markers),
    /// Flat polygons, filled together by the even-odd rule.
    Region {
        outlines: Vec<Vec<Point3>>,
        fill: Option<Color>,
        pen: Option<Pen>,
    },
    Mesh(Mesh),
    /// The level of a contour line, written on it.
    Level {
        at: Point3,
        text: String,
        color: Color,
    },
    /// Points that the limits must hold, although nothing is drawn there.
    Room(Vec<Point3>),
    /// An image, a text or a constant line, which cannot be drawn before the limits are known.
    Object(Node<'a>),
}

/// What breaks a line.
pub(crate) const GAP: Point3 = [f64::NAN; 3];

pub(crate) fn of<'a>(node: Node<'a>, palette: &Palette) -> Vec<Shape<'a>> {
    match node.kind() {
        Kind::Line | Kind::Stair | Kind::Stem | Kind::ErrorBar | Kind::Scatter => series::shapes(node, palette),
        Kind::Quiver => series::arrows(node),
        Kind::Bar => bars::bars(node, palette),
        Kind::Area => bars::area(node),
        Kind::Rectangle => bars::rectangle(node),
        Kind::Histogram => histogram::shapes(node),
        Kind::Patch => mesh::patch(node, palette),
        Kind::Surface => mesh::surface(node, palette),
        Kind::Contour => contour::shapes(node, palette),
        Kind::Image | Kind::Text | Kind::ConstantLine => vec![Shape::Object(node)],
        _ => Vec::new(),
    }
}

impl Shape<'_> {
    /// Calls `visit` with the points that the automatic limits must hold. NaN claims nothing on its axis.
    pub fn for_each_point(&self, visit: &mut dyn FnMut(Point3)) {
        match self {
            Self::Line { points, .. }
            | Self::Room(points)
            | Self::Markers(Markers { points, .. })
            | Self::Mesh(Mesh { vertices: points, .. }) => {
                points
                    .iter()
                    .copied()
                    .filter(|point| matches!(self, Self::Room(_)) || point.iter().all(|x| !x.is_nan()))
                    .for_each(visit);
            }
            Self::Region { outlines, .. } => outlines.iter().flatten().copied().for_each(visit),
            Self::Object(node) if node.kind() == Kind::Image => {
                let [x, y] = edges(*node);
                (0..2).for_each(|end| visit([x[end], y[end], 0.0]));
            }
            Self::Object(node) if node.kind() == Kind::ConstantLine => {
                let mut point = GAP;
                point[usize::from(node.is("InterceptAxis", "y"))] = node.number("Value");
                visit(point);
            }
            Self::Object(_) | Self::Level { .. } => {}
        }
    }
}

/// The properties that follow from an object's own data.
pub(crate) fn derived(node: Node, name: &str) -> Option<Value> {
    Some(match (node.kind(), name) {
        (Kind::Image, "XData" | "YData") => {
            Value::row([1.0, node.value("CData").shape().dim(usize::from(name == "XData")) as f64])
        }
        (Kind::Surface, "CData") => node.value("ZData"),
        (Kind::Bar, "XEndPoints") => Value::row(bars::centers(node).0),
        (Kind::Bar, "YEndPoints") => Value::row(bars::spans(node).into_iter().map(|[_, top]| top)),
        (Kind::Histogram, _) => return histogram::derived(node, name),
        (Kind::Contour, "ContourMatrix") => contour::matrix(node),
        (Kind::Patch, _) => return mesh::patch_property(node, name),
        (Kind::Line | Kind::Stair | Kind::Stem | Kind::Bar | Kind::Area | Kind::ErrorBar | Kind::Scatter, "XData") => {
            Value::row(series::points(node).iter().map(|point| point[0]))
        }
        _ => return None,
    })
}
