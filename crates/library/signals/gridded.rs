//! Interpolation between the samples of a rectangular grid, in any number of dimensions.
//!
//! Every method is a few weights along each axis. For the piecewise cubics, each axis of the samples is first
//! doubled in length by the slopes, so that the weights can reach those too.

use interp::prelude::*;
use value::kernel::in_parts;

use super::slopes::Cubic;
use crate::reductions::lanes::Columns;

#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    Linear,
    Nearest,
    Previous,
    Next,
    /// Keys, "Cubic convolution interpolation for digital image processing", 1981. Needs even spacing.
    Convolution,
    Hermite(Cubic),
}

/// Two or more increasing coordinates.
pub struct Axis {
    pub points: Vec<f64>,
    /// Intervals for each unit of length, were they all equal.
    density: f64,
}

/// Positions along an axis with their weights. A weight of zero stands for no sample, so that NaN does not spread.
type Taps = [(usize, f64); 4];

impl Axis {
    pub fn new(points: Vec<f64>) -> Self {
        Self { density: (points.len() - 1) as f64 / (points[points.len() - 1] - points[0]), points }
    }

    pub fn is_even(&self) -> bool {
        self.points.windows(2).all(|pair| ((pair[1] - pair[0]) * self.density - 1.0).abs() < 1e-4)
    }

    #[inline]
    fn contains(&self, x: f64) -> bool {
        self.points[0] <= x && x <= self.points[self.points.len() - 1]
    }

    /// The interval that holds `x`, or the nearest, and how far through it `x` lies.
    #[inline]
    pub fn locate(&self, x: f64) -> (usize, f64) {
        let (points, last) = (&self.points, self.points.len() - 2);
        let mut k = (((x - points[0]) * self.density) as i64).clamp(0, last as i64) as usize;
        if !(points[k] <= x && x < points[k + 1]) {
            k = points[1..=last].partition_point(|&point| point <= x);
        }
        (k, (x - points[k]) / (points[k + 1] - points[k]))
    }

    #[inline]
    fn taps(&self, x: f64, method: Method) -> Taps {
        let ((k, t), count, none) = (self.locate(x), self.points.len(), (0, 0.0));
        let only = |is_later: bool, is_defined: bool| {
            [(k + usize::from(is_later), if is_defined && !x.is_nan() { 1.0 } else { f64::NAN }), none, none, none]
        };
        let s = 1.0 - t;
        match method {
            Method::Linear => [(k, s), (k + 1, t), none, none],
            Method::Nearest => only(t >= 0.5, true),
            Method::Previous => only(t >= 1.0, t >= 0.0),
            Method::Next => only(t > 0.0, t <= 1.0),
            Method::Hermite(_) => {
                let width = self.points[k + 1] - self.points[k];
                let [from, to] = [s * s * (1.0 + 2.0 * t), t * t * (1.0 + 2.0 * s)];
                [(k, from), (k + 1, to), (count + k, width * t * s * s), (count + k + 1, -width * t * t * s)]
            }
            Method::Convolution => {
                let near = |t: f64| 1.0 + t * t * (1.5 * t - 2.5);
                let [a, b, c, d] = [-t * s * s / 2.0, near(t), near(s), -t * t * s / 2.0];
                // A sample beyond an end is that of the parabola through the last three.
                match k {
                    0 => [(0, b + 3.0 * a), (1, c - 3.0 * a), (2, d + a), none],
                    _ if k + 2 == count => [(k - 1, a + d), (k, b - 3.0 * d), (k + 1, c + 3.0 * d), none],
                    _ => [(k - 1, a), (k, b), (k + 1, c), (k + 2, d)],
                }
            }
        }
    }
}

pub struct Grid {
    pub axes: Vec<Axis>,
    pub method: Method,
    /// What lies outside the grid; `None` to extrapolate.
    pub outside: Option<f64>,
}

impl Grid {
    /// A column of results for each set of samples, which is whatever dimensions follow those of the axes.
    /// There is one equally long list of query coordinates for each axis.
    pub fn interpolate(&self, mut samples: Array<f64>, queries: &[&[f64]]) -> Result<Array<f64>> {
        if let Method::Hermite(cubic) = self.method {
            for (dim, axis) in self.axes.iter().enumerate() {
                samples = with_slopes(samples, dim, &axis.points, cubic)?;
            }
        }
        let strides: Vec<_> = (0..=self.axes.len()).map(|dim| samples.shape().around(dim)[0]).collect();
        let (count, sets) = (queries[0].len(), samples.data().chunks(strides[self.axes.len()]));
        let mut results = Array::filled([count, sets.len()], 0.0)?;
        for (set, results) in sets.zip(results.data_mut().chunks_mut(count.max(1))) {
            const SHARE: usize = 4096;
            in_parts(results, SHARE, 64 * count, &|share, results| {
                self.fill(set, &strides, queries, share * SHARE, results)
            });
        }
        Ok(results)
    }

    fn fill(&self, samples: &[f64], strides: &[usize], queries: &[&[f64]], first: usize, results: &mut [f64]) {
        let mut taps = vec![Taps::default(); self.axes.len()];
        for (index, result) in (first..).zip(results) {
            let coordinates = || self.axes.iter().zip(queries).map(|(axis, list)| (axis, list[index]));
            if let Some(outside) = self.outside.filter(|_| !coordinates().all(|(axis, x)| axis.contains(x))) {
                *result = if coordinates().any(|(_, x)| x.is_nan()) { f64::NAN } else { outside };
                continue;
            }
            if let (Method::Linear, [down, across]) = (self.method, &self.axes[..]) {
                let ((row, t), (col, u)) = (down.locate(queries[0][index]), across.locate(queries[1][index]));
                let [left, right] = [col, col + 1].map(|col| &samples[row + col * strides[1]..][..2]);
                *result = (left[0] * (1.0 - t) + left[1] * t) * (1.0 - u) + (right[0] * (1.0 - t) + right[1] * t) * u;
                if !result.is_nan() {
                    continue;
                }
            }
            taps.iter_mut().zip(coordinates()).for_each(|(taps, (axis, x))| *taps = axis.taps(x, self.method));
            *result = weighted(samples, strides, &taps);
        }
    }
}

fn weighted(samples: &[f64], strides: &[usize], taps: &[Taps]) -> f64 {
    let Some((last, earlier)) = taps.split_last() else { return samples[0] };
    let term = |&(position, weight): &(usize, f64)| match earlier {
        [] => weight * samples[position],
        _ => weight * weighted(&samples[position * strides[earlier.len()]..], strides, earlier),
    };
    last.iter().filter(|tap| tap.1 != 0.0).map(term).sum()
}

fn with_slopes(samples: Array<f64>, dim: usize, points: &[f64], cubic: Cubic) -> Result<Array<f64>> {
    let (lanes, columns) = Columns::gather(samples.into(), dim)?;
    let (lanes, length) = (lanes.to_real::<f64>()?, points.len());
    let (data, mut doubled) = (lanes.data(), Array::filled([2 * length, columns.count()], 0.0)?);
    in_parts(doubled.data_mut(), 2 * length, 32 * data.len(), &|lane, out| {
        let (values, slopes) = out.split_at_mut(length);
        values.copy_from_slice(&data[lane * length..][..length]);
        slopes.copy_from_slice(&cubic.slopes(points, values));
    });
    columns.restore(doubled, 2 * length)?.to_real()
}
