//! Positions in the units that `Units` can name.

use super::{Kind, Node};
use crate::geometry::{PIXELS_PER_POINT, Rect};

/// The screen that scripts are told of, in pixels.
pub const SCREEN: [f64; 2] = [1920.0, 1080.0];

/// The pixels in one unit along x and along y, and the position of the bottom left corner.
fn scale(units: &str, container: [f64; 2]) -> ([f64; 2], f64) {
    match units {
        "normalized" => (container, 0.0),
        "points" => ([PIXELS_PER_POINT; 2], 0.0),
        "inches" => ([96.0; 2], 0.0),
        "centimeters" => ([96.0 / 2.54; 2], 0.0),
        "characters" => ([6.0, 15.0], 0.0),
        _ => ([1.0; 2], 1.0),
    }
}

/// Converts `[left bottom width height]` inside a container of so many pixels.
pub(super) fn convert(position: [f64; 4], from: &str, to: &str, container: [f64; 2]) -> [f64; 4] {
    let ((old, old_origin), (new, new_origin)) = (scale(from, container), scale(to, container));
    std::array::from_fn(|index| match index {
        0 | 1 => (position[index] - old_origin) * old[index] / new[index] + new_origin,
        _ => position[index] * old[index - 2] / new[index - 2],
    })
}

impl Node<'_> {
    /// The size in pixels of what the object's position refers to.
    pub(super) fn container_size(self) -> [f64; 2] {
        if matches!(self.kind(), Kind::Root | Kind::Figure) { SCREEN } else { self.parent().page().size() }
    }

    /// The pixels in one of the object's units along x and along y, inside a container of so many pixels.
    pub fn unit_in_pixels(self, container: [f64; 2]) -> [f64; 2] {
        scale(&self.word("Units"), container).0
    }

    /// The drawing area of a figure or a panel.
    pub fn page(self) -> Rect {
        const SIDES: [f64; 2] = [16.0, 8192.0];
        if self.kind() == Kind::Panel {
            return self.placed();
        }
        let [_, _, width, height] = convert(self.fixed("Position"), &self.word("Units"), "pixels", SCREEN);
        let size = if self.is("WindowState", "maximized") || self.is("WindowState", "fullscreen") {
            SCREEN
        } else {
            [width, height]
        };
        Rect::sized(
            [0.0, 0.0],
            size.map(|side| if side.is_nan() { SIDES[0] } else { side.round().clamp(SIDES[0], SIDES[1]) }),
        )
    }

    /// Where the `Position` of a figure's or panel's child lies on the page.
    pub fn placed(self) -> Rect {
        let page = self.parent().page();
        page.part(convert(self.fixed("Position"), &self.word("Units"), "normalized", page.size()))
    }
}
