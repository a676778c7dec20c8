//! Colours, and how users name them.

use value::{Class, Value};

/// Red, green, blue and opacity, each from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Color(pub [f32; 4]);

const NAMES: [(&str, &str, [f64; 3]); 8] = [
    ("r", "red", [1.0, 0.0, 0.0]),
    ("g", "green", [0.0, 1.0, 0.0]),
    ("b", "blue", [0.0, 0.0, 1.0]),
    ("c", "cyan", [0.0, 1.0, 1.0]),
    ("m", "magenta", [1.0, 0.0, 1.0]),
    ("y", "yellow", [1.0, 1.0, 0.0]),
    ("k", "black", [0.0, 0.0, 0.0]),
    ("w", "white", [1.0, 1.0, 1.0]),
];

impl Color {
    pub const BLACK: Self = Self([0.0, 0.0, 0.0, 1.0]);
    pub const WHITE: Self = Self([1.0; 4]);
    pub const CLEAR: Self = Self([0.0; 4]);

    /// The numbers of a name, of `#RRGGBB` or `#RGB`, or of three or four fractions.
    pub fn components(value: &Value) -> Option<Vec<f64>> {
        if let Some(text) = value.as_text() {
            return Self::named(&text).map(Vec::from);
        }
        let full = if value.class() == Class::UInt8 { 255.0 } else { 1.0 };
        let numbers: Vec<_> = value.to_real::<f64>().ok()?.iter().map(|x| x / full).collect();
        (matches!(numbers.len(), 3 | 4) && numbers.iter().all(|x| (0.0..=1.0).contains(x))).then_some(numbers)
    }

    pub(crate) fn named(text: &str) -> Option<[f64; 3]> {
        let text = text.trim().to_lowercase();
        if let Some(hex) = text.strip_prefix('#').filter(|hex| matches!(hex.len(), 3 | 6)) {
            let (bits, code) = (hex.len() as u32 / 3 * 4, u32::from_str_radix(hex, 16).ok()?);
            let full = (1 << bits) - 1;
            return Some([2, 1, 0].map(|place| f64::from(code >> (place * bits) & full) / f64::from(full)));
        }
        let is_meant =
            |&&(letter, name, _): &&(&str, &str, _)| text == letter || text.len() > 2 && name.starts_with(&text);
        NAMES.iter().find(is_meant).map(|&(_, _, rgb)| rgb)
    }

    /// From three numbers, or four with the opacity. A NaN among them makes it clear.
    pub fn from_fractions(numbers: &[f64]) -> Self {
        if numbers.iter().any(|x| x.is_nan()) {
            return Self::CLEAR;
        }
        Self(std::array::from_fn(|channel| numbers.get(channel).map_or(1.0, |&x| x.clamp(0.0, 1.0) as f32)))
    }

    pub fn faded(mut self, opacity: f64) -> Self {
        self.0[3] *= opacity as f32;
        self
    }

    pub fn opacity(self) -> f32 {
        self.0[3]
    }

    pub fn to_bytes(self) -> [u8; 4] {
        self.0.map(|x| (x * 255.0 + 0.5) as u8)
    }
}
