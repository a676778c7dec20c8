//! The CIE's XYZ and L*a*b*, and the RGB spaces that are defined through them.

use super::Color;
use super::spaces::Matrix;

pub const D65: Color = [0.95047, 1.0, 1.08883];
const D50: Color = [0.96419865576090, 1.0, 0.82511648322104];

/// From XYZ to the sharpened cone responses in which a change of light is a scaling (Lam, 1985).
const BRADFORD: Matrix = Matrix([[0.8951, 0.2664, -0.1614], [-0.7502, 1.7135, 0.0367], [0.0389, -0.0685, 1.0296]]);

/// Where L*a*b*'s cube root gives way to a straight line.
const KNEE: f64 = 6.0 / 29.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RgbSpace {
    /// IEC 61966-2-1.
    Srgb,
    /// The primaries of sRGB without its curve.
    Linear,
    Adobe1998,
    /// ISO 22028-2.
    ProPhoto,
}

impl RgbSpace {
    /// From a stored intensity to an amount of light. Negative values mirror positive ones.
    pub fn decode(self, stored: f64) -> f64 {
        let x = stored.abs();
        let light = match self {
            Self::Linear => x,
            Self::Srgb if x <= 0.04045 => x / 12.92,
            Self::Srgb => ((x + 0.055) / 1.055).powf(2.4),
            Self::Adobe1998 => x.powf(563.0 / 256.0),
            Self::ProPhoto if x < 1.0 / 32.0 => x / 16.0,
            Self::ProPhoto => x.powf(1.8),
        };
        light.copysign(stored)
    }

    pub fn encode(self, light: f64) -> f64 {
        let x = light.abs();
        let stored = match self {
            Self::Linear => x,
            Self::Srgb if x <= 0.0031308 => x * 12.92,
            Self::Srgb => 1.055 * x.powf(1.0 / 2.4) - 0.055,
            Self::Adobe1998 => x.powf(256.0 / 563.0),
            Self::ProPhoto if x < 1.0 / 512.0 => x * 16.0,
            Self::ProPhoto => x.powf(1.0 / 1.8),
        };
        stored.copysign(light)
    }

    /// From amounts of the primaries to XYZ, adapted so that the space's white becomes `white`.
    pub fn to_xyz(self, white: Color) -> Matrix {
        let (x, y, own_white) = match self {
            Self::Srgb | Self::Linear => ([0.64, 0.30, 0.15], [0.33, 0.60, 0.06], D65),
            Self::Adobe1998 => ([0.64, 0.21, 0.15], [0.33, 0.71, 0.06], D65),
            Self::ProPhoto => ([0.7347, 0.1596, 0.0366], [0.2653, 0.8404, 0.0001], D50),
        };
        let primaries = Matrix([x, y, [0, 1, 2].map(|k| 1.0 - x[k] - y[k])]);
        let unadapted = primaries.times(&Matrix::diagonal(primaries.inverse().apply(own_white)));
        let (from, to) = (BRADFORD.apply(own_white), BRADFORD.apply(white));
        BRADFORD
            .inverse()
            .times(&Matrix::diagonal([0, 1, 2].map(|k| to[k] / from[k])))
            .times(&BRADFORD)
            .times(&unadapted)
    }
}

pub fn xyz_to_lab(xyz: Color, white: Color) -> Color {
    let compress = |t: f64| if t > KNEE.powi(3) { t.cbrt() } else { t / (3.0 * KNEE * KNEE) + 4.0 / 29.0 };
    let [x, y, z] = [0, 1, 2].map(|k| compress(xyz[k] / white[k]));
    [116.0 * y - 16.0, 500.0 * (x - y), 200.0 * (y - z)]
}

pub fn lab_to_xyz([lightness, a, b]: Color, white: Color) -> Color {
    let expand = |t: f64| if t > KNEE { t.powi(3) } else { 3.0 * KNEE * KNEE * (t - 4.0 / 29.0) };
    let y = (lightness + 16.0) / 116.0;
    [white[0] * expand(y + a / 500.0), white[1] * expand(y), white[2] * expand(y - b / 200.0)]
}
