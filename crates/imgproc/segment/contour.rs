//! Active contours, as a level set that is kept only within two pixels of its zero (Whitaker, "A level-set approach
//! to 3D reconstruction from range data", 1998).

use ndarray::{Array3, ArrayView3};

use crate::layout::{column_major, from_column_major};
use crate::{Interrupted, Progress};

/// What moves a contour. Each slice has a value for every pixel, in column-major order.
pub enum Attraction<'a> {
    /// The channels' means inside and outside (Chan and Vese, "Active contours without edges", 2001).
    Regions(Vec<&'a [f64]>),
    /// A speed that falls from 1 towards 0 at edges (Caselles, Kimmel and Sapiro, "Geodesic active contours", 1997).
    Edges(&'a [f64]),
}

pub struct Contour<'a> {
    pub attraction: Attraction<'a>,
    pub smoothing: f64,
    /// Positive to shrink, and negative to grow.
    pub contraction: f64,
}

/// The level beyond the band. Levels are negative inside.
const FAR: f64 = 3.0;
/// The longest move in one step, which must not carry the contour past a pixel.
const STEP: f64 = 0.45;

impl Contour<'_> {
    pub fn evolve(
        &self,
        mask: ArrayView3<bool>,
        iterations: usize,
        progress: &mut Progress,
    ) -> Result<Array3<bool>, Interrupted> {
        let mut field = Field::new(mask);
        let channels = if let Attraction::Regions(channels) = &self.attraction { &channels[..] } else { &[] };
        // For the outside and the inside: the number of pixels, and then each channel's sum.
        let mut totals = [(); 2].map(|()| vec![0.0; 1 + channels.len()]);
        let tally = |totals: &mut [f64], at: usize, sign: f64| {
            totals
                .iter_mut()
                .zip([1.0].into_iter().chain(channels.iter().map(|plane| plane[at])))
                .for_each(|(sum, x)| *sum += sign * x);
        };
        (0..mask.len()).for_each(|at| tally(&mut totals[usize::from(field.is_inside(at))], at, 1.0));
        for iteration in 0..iterations {
            progress.reach(iteration, iterations)?;
            let speeds = self.speeds(&field, &totals);
            if speeds.iter().all(|&speed| speed == 0.0) {
                break;
            }
            for at in field.advance(&speeds) {
                let side = usize::from(field.is_inside(at));
                tally(&mut totals[side], at, 1.0);
                tally(&mut totals[1 - side], at, -1.0);
            }
        }
        Ok(from_column_major(mask.raw_dim(), (0..mask.len()).map(|at| field.is_inside(at)).collect()))
    }

    /// From -1 to 1 for each active pixel.
    fn speeds(&self, field: &Field, totals: &[Vec<f64>; 2]) -> Vec<f64> {
        let tension =
            |at| self.contraction + if self.smoothing > 0.0 { self.smoothing * field.curvature(at) } else { 0.0 };
        let active = field.active.iter().copied();
        normalized(match &self.attraction {
            Attraction::Regions(channels) => {
                let misfit = |at: usize, totals: &[f64]| -> f64 {
                    channels
                        .iter()
                        .zip(&totals[1..])
                        .map(|(plane, sum)| (plane[at] - sum / totals[0].max(1.0)).powi(2))
                        .sum()
                };
                let pulls =
                    normalized(active.clone().map(|at| misfit(at, &totals[1]) - misfit(at, &totals[0])).collect());
                active.zip(pulls).map(|(at, pull)| pull + tension(at)).collect()
            }
            Attraction::Edges(ease) => {
                let drift = |at| {
                    (0..3).map(|axis| field.slope(ease, at, axis) * field.slope(&field.levels, at, axis)).sum::<f64>()
                };
                active.map(|at| ease[at] * tension(at) + drift(at)).collect()
            }
        })
    }
}

fn normalized(mut values: Vec<f64>) -> Vec<f64> {
    let largest = values.iter().fold(f64::MIN_POSITIVE, |largest, x| x.abs().max(largest));
    values.iter_mut().for_each(|x| *x /= largest);
    values
}

struct Field {
    shape: [usize; 3],
    levels: Vec<f64>,
    /// The pixels within half a pixel of the contour, and those one or two steps from them.
    active: Vec<usize>,
    band: Vec<usize>,
}

impl Field {
    fn new(mask: ArrayView3<bool>) -> Self {
        let levels = column_major(&mask).iter().map(|&is_inside| if is_inside { -FAR } else { FAR }).collect();
        let mut field = Self { shape: mask.dim().into(), levels, active: Vec::new(), band: Vec::new() };
        let is_rim =
            |&at: &usize| field.is_inside(at) && field.neighbors(at).iter().any(|&other| !field.is_inside(other));
        field.active = (0..mask.len()).filter(is_rim).collect();
        field.active.iter().for_each(|&at| field.levels[at] = -0.25);
        field.surround();
        field
    }

    fn is_inside(&self, at: usize) -> bool {
        self.levels[at] < 0.0
    }

    /// The pixels before and after along an axis. At the border the pixel stands in.
    fn beside(&self, at: usize, axis: usize) -> [usize; 2] {
        let stride: usize = self.shape[..axis].iter().product();
        let place = at / stride % self.shape[axis];
        [if place > 0 { at - stride } else { at }, if place + 1 < self.shape[axis] { at + stride } else { at }]
    }

    fn neighbors(&self, at: usize) -> [usize; 6] {
        let [[a, b], [c, d], [e, f]] = [0, 1, 2].map(|axis| self.beside(at, axis));
        [a, b, c, d, e, f]
    }

    fn slope(&self, values: &[f64], at: usize, axis: usize) -> f64 {
        let [before, after] = self.beside(at, axis);
        (values[after] - values[before]) / 2.0
    }

    /// The divergence of the unit normal, times the gradient's length.
    fn curvature(&self, at: usize) -> f64 {
        let slopes = [0, 1, 2].map(|axis| self.slope(&self.levels, at, axis));
        let mut sum = 0.0;
        for (a, b) in [(0, 1), (1, 0), (0, 2), (2, 0), (1, 2), (2, 1)] {
            let [before, after] = self.beside(at, a);
            let bend = self.levels[before] + self.levels[after] - 2.0 * self.levels[at];
            let twist = (self.slope(&self.levels, after, b) - self.slope(&self.levels, before, b)) / 2.0;
            sum += slopes[b] * (slopes[b] * bend - slopes[a] * twist);
        }
        sum / (slopes.iter().map(|slope| slope * slope).sum::<f64>() + 1e-9)
    }

    /// Gives the pixels that have changed sides.
    fn advance(&mut self, speeds: &[f64]) -> Vec<usize> {
        let mut crossed = Vec::new();
        for (&at, speed) in self.active.iter().zip(speeds) {
            let was_inside = self.is_inside(at);
            self.levels[at] += STEP * speed;
            crossed.extend((was_inside != self.is_inside(at)).then_some(at));
        }
        // Two neighbours must not leave the contour on opposite sides.
        for &at in &self.active {
            let level = self.levels[at];
            if level.abs() > 0.5
                && self
                    .neighbors(at)
                    .iter()
                    .any(|&other| self.levels[other] * level.signum() < -0.5 && self.levels[other].abs() < 1.0)
            {
                self.levels[at] = 0.5_f64.copysign(level);
            }
        }
        self.surround();
        let candidates = std::mem::take(&mut self.active).into_iter().chain(std::mem::take(&mut self.band));
        (self.active, self.band) = candidates.partition(|&at| {
            let has_other_side = || self.neighbors(at).iter().any(|&other| self.is_inside(other) != self.is_inside(at));
            self.levels[at].abs() <= 0.5 && has_other_side()
        });
        self.surround();
        crossed
    }

    /// Sets the band's levels to the distances from the active pixels.
    fn surround(&mut self) {
        self.band.drain(..).for_each(|at| self.levels[at] = FAR.copysign(self.levels[at]));
        let mut layer = self.active.clone();
        for _ in 0..2 {
            let mut next: Vec<_> =
                layer.iter().flat_map(|&at| self.neighbors(at)).filter(|&at| self.levels[at].abs() == FAR).collect();
            next.sort_unstable();
            next.dedup();
            let level = |&at: &usize| {
                let side = self.levels[at].signum();
                side * (self.neighbors(at).iter().map(|&other| side * self.levels[other]).fold(FAR, f64::min) + 1.0)
                    .max(0.01)
            };
            let levels: Vec<_> = next.iter().map(level).collect();
            next.iter().zip(levels).for_each(|(&at, level)| self.levels[at] = level);
            self.band.extend(&next);
            layer = next;
        }
    }
}
