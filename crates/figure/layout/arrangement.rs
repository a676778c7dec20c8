//! Sharing out the page: the figure's own titles, and a cell for each axes.

use super::labels;
use crate::geometry::Rect;
use crate::objects::{Kind, Node};
use crate::scene::Item;

pub(super) struct Arrangement<'a> {
    page: Rect,
    /// What the titles leave for the axes.
    content: Rect,
    tiles: Option<Node<'a>>,
    headings: Vec<Heading<'a>>,
}

struct Heading<'a> {
    text: Node<'a>,
    side: Side,
}

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Top,
    Bottom,
    Left,
}

const HEADING_POINTS: f64 = 13.0;
const HEADING_MARGIN: f64 = 6.0;

impl<'a> Arrangement<'a> {
    pub fn of(figure: Node<'a>) -> Self {
        let tiles = figure.children().rfind(|child| child.kind() == Kind::TiledLayout);
        let title =
            figure.children().rfind(|child| child.kind() == Kind::FigureTitle).or_else(|| tiles?.linked("Title"));
        let label = |name| tiles.and_then(|tiles| tiles.linked(name));
        let given = [(title, Side::Top), (label("XLabel"), Side::Bottom), (label("YLabel"), Side::Left)];
        let page = figure.page();
        let mut arrangement = Self { page, content: page, tiles, headings: Vec::new() };
        for (text, side) in given {
            let Some((text, block)) =
                text.and_then(|text| Some((text, labels::block(text, HEADING_POINTS, page.width())?)))
            else {
                continue;
            };
            let room = (block.height() + HEADING_MARGIN).min(page.height() / 4.0);
            match side {
                Side::Top => arrangement.content.top += room,
                Side::Bottom => arrangement.content.bottom -= room,
                Side::Left => arrangement.content.left += room,
            }
            arrangement.headings.push(Heading { text, side });
        }
        arrangement
    }

    pub fn headings(&self) -> Vec<Item> {
        let ([x, y], page) = (self.content.center(), self.page.grown(-HEADING_MARGIN));
        let marks = self.headings.iter().filter_map(|&Heading { text, side }| {
            let block = labels::block(text, HEADING_POINTS, self.page.width())?;
            match side {
                Side::Top => block.place([x, page.top], [0.5, 0.0], 0.0),
                Side::Bottom => block.place([x, page.bottom], [0.5, 1.0], 0.0),
                Side::Left => block.place([page.left, y], [0.5, 0.0], 90.0),
            }
        });
        marks.map(Item::from).collect()
    }

    /// Where an axes' box would like to be, and the cell in which its labels must stay, unless the user has placed it.
    pub fn places(&self, axes: Node) -> (Rect, Option<Rect>) {
        if axes.is_manual("Position") {
            return (axes.placed(), None);
        }
        if let Some(tiles) = self.tiles.filter(|_| axes.is_set("Tile")) {
            return self.tile(tiles, axes.fixed("Tile"));
        }
        let squeezed = |place: Rect| {
            let fractions =
                [place.left - self.page.left, self.page.bottom - place.bottom, place.width(), place.height()];
            self.content.part(std::array::from_fn(|index| fractions[index] / self.page.size()[index % 2]))
        };
        (squeezed(axes.placed()), Some(self.content.part(axes.fixed("Cell"))))
    }

    fn tile(&self, tiles: Node, [first, down, across]: [f64; 3]) -> (Rect, Option<Rect>) {
        let pixels = |name| match tiles.word(name).as_str() {
            "none" => 0.0,
            "tight" => 2.0,
            "compact" => 6.0,
            _ => 14.0,
        };
        let [rows, cols] = tiles.fixed("GridSize");
        let (row, col) = (((first - 1.0) / cols).floor(), (first - 1.0) % cols);
        let (down, across) = (down.max(1.0), across.max(1.0));
        let cell = self.content.grown(-pixels("Padding")).part([
            col / cols,
            1.0 - (row + down) / rows,
            across / cols,
            down / rows,
        ]);
        let cell = cell.grown(-pixels("TileSpacing").min(cell.width().min(cell.height()) / 8.0));
        (cell, Some(cell))
    }
}
