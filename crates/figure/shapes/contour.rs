//! Contour objects.

use value::{Value, number_text};

use super::{GAP, Palette, Shape};
use crate::contours::{self, GridPoint};
use crate::geometry::{Point, span};
use crate::objects::{Node, Paint};

/// The data coordinates of a point of the grid, which `XData` and `YData` give as vectors or as matrices.
fn placer(node: Node) -> impl Fn(GridPoint) -> Point {
    let coordinates = [node.numbers("XData"), node.numbers("YData")];
    move |point| {
        [0, 1].map(|axis| match &coordinates[axis] {
            none if none.is_empty() => point[axis] + 1.0,
            vector if vector.shape().is_vector() => contours::interpolate(vector.data(), point[axis]),
            matrix => {
                let column = |col: usize| {
                    contours::interpolate(
                        &matrix.data()[col.min(matrix.cols() - 1) * matrix.rows()..][..matrix.rows()],
                        point[1],
                    )
                };
                contours::interpolate(&[column(point[0] as usize), column(point[0] as usize + 1)], point[0].fract())
            }
        })
    }
}

pub(super) fn matrix(node: Node) -> Value {
    contours::matrix(node.numbers("ZData").view2(), node.numbers("LevelList").data(), &placer(node)).into()
}

pub(super) fn shapes<'a>(node: Node, palette: &Palette) -> Vec<Shape<'a>> {
    /// A line with fewer points has no room for its level.
    const SHORTEST_LABELLED: usize = 12;
    let (grid, levels, place) = (node.numbers("ZData"), node.numbers("LevelList"), placer(node));
    let height = |level| node.value("ZLocation").as_f64().unwrap_or(level);
    let lifted =
        |line: &[GridPoint], z: f64| line.iter().map(|&point| place(point)).map(|[x, y]| [x, y, z]).collect::<Vec<_>>();
    let corners = [[0.0, 0.0], [grid.cols() as f64 - 1.0, grid.rows() as f64 - 1.0]];
    let mut shapes = vec![Shape::Room(lifted(&corners, f64::NAN))];
    let lowest = span(grid.iter().copied()).map(|[lowest, _]| lowest);
    for &level in lowest.iter().filter(|_| levels.len() > 1).chain(&levels).filter(|_| node.is_on("Fill")) {
        let outlines =
            contours::outlines(grid.view2(), level).iter().map(|outline| lifted(outline, height(level))).collect();
        shapes.push(Shape::Region { outlines, fill: Some(palette.scaled(level)), pen: None });
    }
    for &level in &levels {
        let own = (node.paint("LineColor") == Paint::Flat).then(|| palette.scaled(level));
        let Some(pen) = own.or(node.color("LineColor")).and_then(|color| node.pen("LineStyle", color)) else {
            continue;
        };
        let lines: Vec<_> =
            contours::lines(grid.view2(), level).iter().map(|line| lifted(line, height(level))).collect();
        shapes.push(Shape::Line { points: lines.join(&GAP), pen });
        for line in lines.iter().filter(|line| node.is_on("ShowText") && line.len() >= SHORTEST_LABELLED) {
            shapes.push(Shape::Level {
                at: line[line.len() / 3],
                text: number_text::general(level, 4),
                color: crate::Color::BLACK,
            });
        }
    }
    shapes
}
