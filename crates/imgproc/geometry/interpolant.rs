//! The kernels that give values between pixels.

use std::f64::consts::PI;

use crate::convolve::Sample;

#[derive(Clone, Debug, PartialEq)]
pub enum Interpolant {
    /// A place half-way between two pixels takes the later.
    Nearest,
    Linear,
    /// Keys, "Cubic convolution interpolation for digital image processing", 1981, with a = -1/2.
    Cubic,
    /// A sinc under a wider one, with this many lobes on each side.
    Lanczos(u8),
    /// Evenly spaced heights from the centre out to `reach`, joined by straight lines and mirrored.
    Table {
        reach: f64,
        heights: Vec<f64>,
    },
}

impl Interpolant {
    /// The distance beyond which the kernel is zero.
    pub fn reach(&self) -> f64 {
        match *self {
            Self::Nearest => 0.5,
            Self::Linear => 1.0,
            Self::Cubic => 2.0,
            Self::Lanczos(lobes) => lobes.into(),
            Self::Table { reach, .. } => reach,
        }
    }

    /// The weight of a pixel that lies this far before the place.
    pub fn weight(&self, offset: f64) -> f64 {
        let distance = offset.abs();
        match self {
            Self::Nearest => (-0.5..0.5).contains(&offset).into(),
            _ if distance >= self.reach() => 0.0,
            Self::Linear => 1.0 - distance,
            Self::Cubic if distance <= 1.0 => inner_cubic(distance),
            Self::Cubic => outer_cubic(distance),
            Self::Lanczos(_) if distance.fract() == 0.0 => (distance == 0.0).into(),
            Self::Lanczos(_) => {
                (PI * distance).sin() * (PI * distance / self.reach()).sin() * self.reach() / (PI * distance).powi(2)
            }
            Self::Table { reach, heights } => {
                let place = distance / reach * (heights.len() - 1) as f64;
                let [before, after] = [0, 1].map(|step| heights[(place as usize + step).min(heights.len() - 1)]);
                before + place.fract() * (after - before)
            }
        }
    }
}

#[inline(always)]
pub(super) fn inner_cubic<F: Sample>(distance: F) -> F {
    (F::saturate(1.5) * distance - F::saturate(2.5)) * distance * distance + F::one()
}

#[inline(always)]
pub(super) fn outer_cubic<F: Sample>(distance: F) -> F {
    ((F::saturate(2.5) - F::saturate(0.5) * distance) * distance - F::saturate(4.0)) * distance + F::saturate(2.0)
}
