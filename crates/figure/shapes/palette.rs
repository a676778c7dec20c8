//! From numbers to colours, through an axes' colormap and limits.

use value::{Class, Value, dispatch};

use crate::Color;
use crate::geometry::{fraction_of, span};
use crate::objects::{Kind, Node};

pub(crate) struct Palette {
    pub colors: Vec<Color>,
    pub limits: [f64; 2],
    pub is_logarithmic: bool,
}

impl Palette {
    pub fn of(axes: Node) -> Self {
        let map = if axes.is_set("Colormap") { axes } else { axes.figure() }.numbers("Colormap");
        let mut colors: Vec<_> =
            map.view2().rows().into_iter().map(|rgb| Color::from_fractions(&rgb.to_vec())).collect();
        if colors.is_empty() {
            colors.extend((0..=255).map(|level| Color::from_fractions(&[f64::from(level) / 255.0; 3])));
        }
        Self { colors, limits: Self::limits_of(axes), is_logarithmic: axes.is("ColorScale", "log") }
    }

    /// The axes' `CLim`, in which an infinite end is automatic too.
    pub fn limits_of(axes: Node) -> [f64; 2] {
        let given = if axes.is_manual("CLim") { axes.fixed("CLim") } else { [f64::NAN; 2] };
        if given.iter().all(|limit| limit.is_finite()) {
            return given;
        }
        let automatic = match span(axes.contents().into_iter().filter_map(scaled_span).flatten()) {
            Some([low, high]) if low == high => [low - 1.0, high + 1.0],
            found => found.unwrap_or([0.0, 1.0]),
        };
        [0, 1].map(|end| if given[end].is_finite() { given[end] } else { automatic[end] })
    }

    /// The index into the colormap; NaN takes the first.
    #[inline]
    pub fn scaled_index(&self, x: f64) -> usize {
        let fraction = fraction_of(x, self.limits, self.is_logarithmic);
        ((fraction * self.colors.len() as f64) as usize).min(self.colors.len() - 1)
    }

    /// NaN is clear.
    pub fn scaled(&self, x: f64) -> Color {
        if x.is_nan() { Color::CLEAR } else { self.colors[self.scaled_index(x)] }
    }

    /// The colours of an object's colour data: true colours if they lie in three planes or columns.
    pub fn map(&self, node: Node, data: &Value, is_true_color: bool) -> Vec<Color> {
        let numbers = data.to_real::<f64>().map(value::Array::into_vec).unwrap_or_default();
        if is_true_color {
            let (count, full) = (numbers.len() / 3, full_scale(data.class()));
            return (0..count)
                .map(|index| Color::from_fractions(&[0, 1, 2].map(|plane| numbers[index + plane * count] / full)))
                .collect();
        }
        let (is_direct, first) = (node.is("CDataMapping", "direct"), first_index(data.class()));
        let color = |x: f64| {
            if is_direct && !x.is_nan() {
                self.colors[((x - first) as usize).min(self.colors.len() - 1)]
            } else {
                self.scaled(x)
            }
        };
        numbers.into_iter().map(color).collect()
    }
}

/// The value that stands for full intensity.
pub(super) fn full_scale(class: Class) -> f64 {
    match class {
        Class::UInt8 => 255.0,
        Class::UInt16 => 65535.0,
        _ => 1.0,
    }
}

/// The value that stands for the colormap's first row.
pub(super) fn first_index(class: Class) -> f64 {
    if class.is_float() { 1.0 } else { 0.0 }
}

/// The range of the object's colour data, if that is scaled to the colormap.
fn scaled_span(node: Node) -> Option<[f64; 2]> {
    let data = match node.kind() {
        Kind::Contour => node.value("LevelList"),
        Kind::Surface if !node.is_manual("CData") => node.value("ZData"),
        Kind::Patch if node.is_set("FaceVertexCData") => {
            Some(node.value("FaceVertexCData")).filter(|data| data.shape().cols() == 1)?
        }
        Kind::Scatter | Kind::Bar => Some(node.value("CData")).filter(|data| data.shape().cols() != 3)?,
        _ => node.value("CData"),
    };
    if !data.shape().is_matrix() || node.is("CDataMapping", "direct") {
        return None;
    }
    dispatch!(&data, real(array) => span(array.iter().map(|&x| value::Real::to_f64(x))), _ => None)
}
