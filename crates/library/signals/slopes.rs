//! The slopes at the samples, which are all that sets one piecewise cubic apart from another.

#[derive(Clone, Copy, PartialEq)]
pub enum Cubic {
    Spline,
    Pchip,
    Makima,
}

/// The widths of the intervals, and the slopes of the chords over them.
fn chords(x: &[f64], y: &[f64]) -> (Vec<f64>, Vec<f64>) {
    x.windows(2).zip(y.windows(2)).map(|(x, y)| (x[1] - x[0], (y[1] - y[0]) / (x[1] - x[0]))).unzip()
}

impl Cubic {
    /// For two or more samples at increasing `x`.
    pub fn slopes(self, x: &[f64], y: &[f64]) -> Vec<f64> {
        let (widths, chords) = chords(x, y);
        match (self, &chords[..]) {
            (_, &[only]) => vec![only; 2],
            (Self::Spline, &[first, second]) => {
                let bend = (second - first) / (widths[0] + widths[1]);
                vec![first - bend * widths[0], first + bend * widths[0], second + bend * widths[1]]
            }
            (Self::Spline, _) => {
                // Not-a-knot: the third derivative is continuous at the second sample from each end.
                let end = |outer: usize, inner: usize| {
                    let (h, k) = (widths[outer], widths[inner]);
                    [k, h + k, ((3.0 * h + 2.0 * k) * k * chords[outer] + h * h * chords[inner]) / (h + k)]
                };
                smooth(&widths, &chords, end(0, 1), end(widths.len() - 1, widths.len() - 2))
            }
            (Self::Pchip, _) => monotone(&widths, &chords),
            (Self::Makima, _) => akima(&chords),
        }
    }
}

/// Those of the spline with the given slopes at its ends.
pub fn clamped(x: &[f64], y: &[f64], [first, last]: [f64; 2]) -> Vec<f64> {
    let (widths, chords) = chords(x, y);
    smooth(&widths, &chords, [1.0, 0.0, first], [1.0, 0.0, last])
}

/// Slopes that make the second derivative continuous. Each end's equation is given as the factor of its own slope,
/// that of its neighbour's, and the right side. De Boor, "A practical guide to splines", chapter IV.
fn smooth(widths: &[f64], chords: &[f64], first: [f64; 3], last: [f64; 3]) -> Vec<f64> {
    let inner = widths.windows(2).zip(chords.windows(2));
    let equations = inner.map(|(h, d)| [h[1], 2.0 * (h[0] + h[1]), h[0], 3.0 * (h[1] * d[0] + h[0] * d[1])]);
    let (mut uppers, mut slopes) = (vec![first[1] / first[0]], vec![first[2] / first[0]]);
    for (k, [lower, diagonal, upper, right]) in equations.chain([[last[1], last[0], 0.0, last[2]]]).enumerate() {
        let pivot = diagonal - lower * uppers[k];
        uppers.push(upper / pivot);
        slopes.push((right - lower * slopes[k]) / pivot);
    }
    (0..widths.len()).rev().for_each(|k| slopes[k] -= uppers[k] * slopes[k + 1]);
    slopes
}

/// Fritsch and Butland, "A method for constructing local monotone piecewise cubic interpolants", 1984.
fn monotone(widths: &[f64], chords: &[f64]) -> Vec<f64> {
    let end = |outer: usize, inner: usize| {
        let (h, k, near, far) = (widths[outer], widths[inner], chords[outer], chords[inner]);
        match ((2.0 * h + k) * near - h * far) / (h + k) {
            slope if slope * near <= 0.0 => 0.0,
            slope if near * far <= 0.0 && slope.abs() > 3.0 * near.abs() => 3.0 * near,
            slope => slope,
        }
    };
    let inner = widths.windows(2).zip(chords.windows(2)).map(|(h, d)| {
        let (before, after) = (2.0 * h[1] + h[0], h[1] + 2.0 * h[0]);
        if d[0] * d[1] <= 0.0 { 0.0 } else { (before + after) / (before / d[0] + after / d[1]) }
    });
    [end(0, 1)].into_iter().chain(inner).chain([end(widths.len() - 1, widths.len() - 2)]).collect()
}

/// Akima, 1970, with weights that also favour the flatter side.
fn akima(chords: &[f64]) -> Vec<f64> {
    let beyond = |near: f64, far: f64| [2.0 * near - far, 3.0 * near - 2.0 * far];
    let ([before, well_before], after) =
        (beyond(chords[0], chords[1]), beyond(chords[chords.len() - 1], chords[chords.len() - 2]));
    let weight = |a: f64, b: f64| (a - b).abs() + (a + b).abs() / 2.0;
    let slope = |d: &[f64]| match (weight(d[2], d[3]), weight(d[0], d[1])) {
        (0.0, 0.0) => 0.0,
        (left, right) => (left * d[1] + right * d[2]) / (left + right),
    };
    [&[well_before, before], chords, &after].concat().windows(4).map(slope).collect()
}
