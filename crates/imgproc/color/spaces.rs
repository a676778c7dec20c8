//! Single colours from one space to another.

use std::sync::LazyLock;

use super::Color;

/// Given by its rows.
#[derive(Clone, Copy, Debug)]
pub struct Matrix(pub [Color; 3]);

impl Matrix {
    #[inline]
    pub fn apply(&self, [a, b, c]: Color) -> Color {
        self.0.map(|row| row[0] * a + row[1] * b + row[2] * c)
    }

    pub fn diagonal([a, b, c]: Color) -> Self {
        Self([[a, 0.0, 0.0], [0.0, b, 0.0], [0.0, 0.0, c]])
    }

    pub fn times(&self, other: &Self) -> Self {
        let columns = [0, 1, 2].map(|col| self.apply(other.0.map(|row| row[col])));
        Self([0, 1, 2].map(|row| columns.map(|column| column[row])))
    }

    pub fn inverse(&self) -> Self {
        let at = |row: usize, col: usize| self.0[row % 3][col % 3];
        let cofactor = |row: usize, col: usize| {
            at(row + 1, col + 1) * at(row + 2, col + 2) - at(row + 1, col + 2) * at(row + 2, col + 1)
        };
        let determinant: f64 = (0..3).map(|col| at(0, col) * cofactor(0, col)).sum();
        Self([0, 1, 2].map(|row| [0, 1, 2].map(|col| cofactor(col, row) / determinant)))
    }
}

/// From RGB between 0 and 1 to luma and chroma between 0 and 255, before [`YCBCR_OFFSETS`] (ITU-R BT.601).
pub const RGB_TO_YCBCR: Matrix =
    Matrix([[65.481, 128.553, 24.966], [-37.797, -74.203, 112.0], [112.0, -93.786, -18.214]]);
pub const YCBCR_OFFSETS: Color = [16.0, 128.0, 128.0];

const YIQ_TO_RGB: Matrix = Matrix([[1.0, 0.956, 0.621], [1.0, -0.272, -0.647], [1.0, -1.106, 1.703]]);

pub fn rgb_to_yiq(rgb: Color) -> Color {
    static RGB_TO_YIQ: LazyLock<Matrix> = LazyLock::new(|| YIQ_TO_RGB.inverse());
    RGB_TO_YIQ.apply(rgb)
}

/// A colour that is too bright is dimmed as a whole, which keeps its hue.
pub fn yiq_to_rgb(yiq: Color) -> Color {
    let rgb = YIQ_TO_RGB.apply(yiq).map(|x| x.max(0.0));
    let brightest = rgb.into_iter().fold(1.0, f64::max);
    rgb.map(|x| x / brightest)
}

/// Smith, "Color gamut transform pairs", 1978. Hue is in turns.
pub fn rgb_to_hsv([red, green, blue]: Color) -> Color {
    let value = red.max(green).max(blue);
    let chroma = value - red.min(green).min(blue);
    if chroma == 0.0 {
        return [0.0, 0.0, value];
    }
    let (sector, lean) = match value {
        _ if value == blue => (4.0, red - green),
        _ if value == green => (2.0, blue - red),
        _ => (0.0, green - blue),
    };
    let hue = (sector + lean / chroma) / 6.0;
    [if hue < 0.0 { hue + 1.0 } else { hue }, if value == 0.0 { 0.0 } else { chroma / value }, value]
}

pub fn hsv_to_rgb([hue, saturation, value]: Color) -> Color {
    let (sector, within) = ((6.0 * hue).floor(), 6.0 * hue - (6.0 * hue).floor());
    let [low, falling, rising] = [1.0, within, 1.0 - within].map(|share| value * (1.0 - saturation * share));
    match (sector as i64).rem_euclid(6) {
        0 => [value, rising, low],
        1 => [falling, value, low],
        2 => [low, value, rising],
        3 => [low, falling, value],
        4 => [rising, low, value],
        _ => [value, low, falling],
    }
}
