//! The value of an array at one place between its elements, for any kernel and any number of axes.

use super::Interpolant;
use crate::Border;
use crate::convolve::Tap;

/// What a place near or beyond the edge gets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outside {
    /// The fill value stands beyond the edge, and blends with the pixels near it.
    Blend,
    /// The fill value for places more than `margin` beyond the outermost centres, and no blending.
    Cut { margin: f64 },
    /// The image goes on.
    Extend(Border),
}

pub struct Resampler {
    /// One for each axis that is resampled. Any further axes hold separate planes.
    pub interpolants: Vec<Interpolant>,
    pub outside: Outside,
    /// One value for each plane, or fewer, which repeat.
    pub fill: Vec<f64>,
}

/// Places further out than this are as good as infinite.
const FARTHEST: f64 = 1e15;

/// Reused between places. An index of `BEYOND` stands for the fill value.
#[derive(Default)]
pub(super) struct Neighbors(Vec<Tap<f64>>);

const BEYOND: usize = usize::MAX;

impl Resampler {
    /// How far beyond the outermost centres the image still has a part in the result.
    pub(super) fn reach(&self, axis: usize) -> f64 {
        match self.outside {
            Outside::Blend => self.interpolants[axis].reach(),
            // Rounding must not cost an exact warp its last row.
            Outside::Cut { margin } => margin + 1e-9,
            Outside::Extend(_) => FARTHEST,
        }
    }

    pub(super) fn value_at(
        &self,
        place: impl Iterator<Item = f64>,
        lengths: &[usize],
        pixel: &dyn Fn(usize) -> f64,
        fill: f64,
        Neighbors(taps): &mut Neighbors,
    ) -> f64 {
        let border = match self.outside {
            Outside::Blend => Border::ZERO,
            Outside::Cut { .. } => Border::Replicate,
            Outside::Extend(border) => border,
        };
        taps.clear();
        taps.push((0, 1.0));
        let mut stride = 1;
        for (axis, (place, &length)) in place.zip(lengths).enumerate() {
            if !(-self.reach(axis)..=length as f64 - 1.0 + self.reach(axis)).contains(&place) {
                return fill;
            }
            let (interpolant, earlier) = (&self.interpolants[axis], taps.len());
            let reach = interpolant.reach();
            for position in (place - reach).floor() as isize..=(place + reach).ceil() as isize {
                let weight = interpolant.weight(place - position as f64);
                if weight == 0.0 {
                    continue;
                }
                let position = border.locate(position, length);
                for tap in 0..earlier {
                    let (index, product) = taps[tap];
                    let index = position.map_or(BEYOND, |position| index.saturating_add(position * stride));
                    taps.push((index, product * weight));
                }
            }
            taps.drain(..earlier);
            stride *= length;
        }
        let total: f64 = taps.iter().map(|(_, weight)| weight).sum();
        let sum: f64 =
            taps.iter().map(|&(index, weight)| weight * if index == BEYOND { fill } else { pixel(index) }).sum();
        if total == 0.0 { fill } else { sum / total }
    }
}
