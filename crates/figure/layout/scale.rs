//! One axis: its limits, its ticks and their labels.

use value::number_text;

use crate::geometry::fraction_of;

/// What the properties say of an axis. Whatever is `None`, or an infinite limit, is automatic.
#[derive(Default)]
pub(super) struct Request {
    pub limits: Option<[f64; 2]>,
    pub ticks: Option<Vec<f64>>,
    pub labels: Option<Vec<String>>,
    /// The range of the data; for a logarithmic axis, of the positive data.
    pub data: Option<[f64; 2]>,
    /// Automatic limits lie this fraction of the data's range beyond it, instead of on the next tick.
    pub padding: Option<f64>,
    pub is_logarithmic: bool,
    pub is_reversed: bool,
    /// The length of the axis in units of the font's size.
    pub length: f64,
    /// Whether the labels stand side by side, so that their width counts.
    pub is_horizontal: bool,
}

#[derive(Clone)]
pub(super) struct Scale {
    pub limits: [f64; 2],
    pub ticks: Vec<f64>,
    pub labels: Vec<String>,
    /// The power of ten that the labels leave out.
    pub exponent: i32,
    pub is_logarithmic: bool,
    is_reversed: bool,
}

impl Scale {
    pub fn new(request: Request) -> Self {
        let is_log = request.is_logarithmic;
        let forward = |x: f64| if is_log { x.log10() } else { x };
        let back = |x: f64| if is_log { 10_f64.powf(x) } else { x };
        let given = request.limits.unwrap_or([f64::NAN; 2]);
        let is_given = given.map(|limit| forward(limit).is_finite());
        let data = request.data.map_or([0.0, 1.0], |data| data.map(forward));
        let mut range = [0, 1].map(|end| if is_given[end] { forward(given[end]) } else { data[end] });
        if range[1] - range[0] <= range[0].abs() * 1e-14 {
            let middle = if is_given[1] { range[1] } else { range[0] };
            let reach = (middle.abs() * 1e-9).max(1.0);
            range = [
                middle - reach * f64::from(u8::from(!is_given[0])),
                middle + reach * f64::from(u8::from(!is_given[1] || is_given[0])),
            ];
        }
        let step = tick_step(range, &request);
        let outward = [(range[0] / step + 1e-9).floor() * step, (range[1] / step - 1e-9).ceil() * step];
        let automatic = request.padding.map_or(outward, |padding| {
            [-1.0, 1.0].map(|side| range[usize::from(side > 0.0)] + side * padding * (range[1] - range[0]))
        });
        let range = [0, 1].map(|end| if is_given[end] { range[end] } else { automatic[end] });
        let limits = [0, 1].map(|end| {
            if is_given[end] && forward(given[end]) == range[end] {
                given[end]
            } else if request.padding.is_none() {
                tidy(back(range[end]))
            } else {
                back(range[end])
            }
        });
        let mut ticks: Vec<_> = multiples(range, step).map(|x| tidy(back(x))).collect();
        let shows_powers = is_log && ticks.len() > 1;
        if is_log && !shows_powers {
            ticks = multiples(
                limits,
                tick_step(limits, &Request { is_logarithmic: false, ticks: None, labels: None, ..request }),
            )
            .map(tidy)
            .collect();
        }
        let (automatic_labels, exponent) = match &request.ticks {
            Some(ticks) => (ticks.iter().map(|&tick| number_text::general(tick, 6)).collect(), 0),
            None if shows_powers => (ticks.iter().map(|tick| format!("10^{{{}}}", tick.log10().round())).collect(), 0),
            None => linear_labels(&ticks),
        };
        let exponent = if request.labels.is_some() { 0 } else { exponent };
        let (ticks, labels) = (request.ticks.unwrap_or(ticks), request.labels.unwrap_or(automatic_labels));
        Self { limits, ticks, labels, exponent, is_logarithmic: is_log, is_reversed: request.is_reversed }
    }

    /// From 0 to 1 along the axis. On a logarithmic one, 0 is infinitely far down and a negative number is NaN.
    #[inline]
    pub fn fraction(&self, x: f64) -> f64 {
        let fraction = fraction_of(x, self.limits, self.is_logarithmic);
        if self.is_reversed { 1.0 - fraction } else { fraction }
    }

    /// The value at a fraction of the axis.
    pub fn value(&self, fraction: f64) -> f64 {
        let ([low, high], fraction) = (self.limits, if self.is_reversed { 1.0 - fraction } else { fraction });
        if self.is_logarithmic { low * (high / low).powf(fraction) } else { low + fraction * (high - low) }
    }

    /// The ticks within the limits, as fractions, each with its label.
    pub fn marks(&self) -> impl Iterator<Item = (f64, &str)> {
        let labels = (0..).map(|index| self.labels.get(index).map_or("", String::as_str));
        self.ticks.iter().map(|&tick| self.fraction(tick)).zip(labels).filter(|(fraction, _)| is_within(*fraction))
    }

    /// The fractions at which minor ticks stand.
    pub fn minor_marks(&self) -> Vec<f64> {
        let values: Vec<_> = if self.is_logarithmic {
            let decades = self.limits.map(|limit| limit.log10().floor() as i32);
            let shown = (decades[0]..=decades[1]).filter(|_| decades[1] - decades[0] <= 12);
            shown.flat_map(|decade| (2..10).map(move |digit| f64::from(digit) * 10_f64.powi(decade))).collect()
        } else {
            self.ticks
                .get(..2)
                .map(|pair| multiples(self.limits, (pair[1] - pair[0]) / 5.0).collect())
                .unwrap_or_default()
        };
        values.into_iter().map(|x| self.fraction(x)).filter(|&fraction| is_within(fraction)).collect()
    }
}

fn is_within(fraction: f64) -> bool {
    (-1e-9..=1.0 + 1e-9).contains(&fraction)
}

/// The smallest step of 1, 2 or 5 times a power of ten whose labels have room.
fn tick_step([low, high]: [f64; 2], request: &Request) -> f64 {
    const MAX_INTERVALS: f64 = 10.0;
    let first_power = if request.is_logarithmic { 0 } else { ((high - low) / MAX_INTERVALS).log10().floor() as i32 };
    let mut steps = (first_power..first_power.saturating_add(4))
        .flat_map(|power| [1.0, 2.0, 5.0].map(|digit| tidy(digit * 10_f64.powi(power))));
    let has_room = |&step: &f64| {
        let intervals = (high / step - 1e-9).ceil() - (low / step + 1e-9).floor();
        let longest = || {
            linear_labels(&multiples([low, high], step).map(tidy).collect::<Vec<_>>()).0.iter().map(String::len).max()
        };
        let needed = if request.is_horizontal { 0.6 * longest().unwrap_or(1).max(2) as f64 + 1.5 } else { 2.0 };
        // One tick alone gives no scale, so a step is kept if the next would leave no more than that.
        let is_last_useful =
            (request.padding.is_some() || request.limits.is_some()) && multiples([low, high], step).count() <= 3;
        intervals <= 2.0
            || is_last_useful
            || intervals <= MAX_INTERVALS && (high - low) / step * needed <= request.length
    };
    steps.find(has_room).unwrap_or(high - low)
}

fn multiples([low, high]: [f64; 2], step: f64) -> impl Iterator<Item = f64> {
    const MAX_TICKS: usize = 1000;
    let first = (low / step - 1e-9).ceil();
    (0..MAX_TICKS).map(move |index| (first + index as f64) * step).take_while(move |&tick| tick <= high + 1e-9 * step)
}

/// Takes off the rounding error that makes 3 x 0.1 differ from 0.3.
fn tidy(x: f64) -> f64 {
    format!("{x:.14e}").parse::<f64>().map_or(x, |tidied| tidied + 0.0)
}

/// The labels, and the power of ten that they leave out.
fn linear_labels(ticks: &[f64]) -> (Vec<String>, i32) {
    let largest = ticks.iter().map(|tick| tick.abs()).fold(0.0, f64::max);
    let is_plain = largest == 0.0 || (0.01..20_000.0).contains(&largest);
    let exponent = if is_plain { 0 } else { largest.log10().floor() as i32 };
    (ticks.iter().map(|tick| number_text::general(tick / 10_f64.powi(exponent), 12)).collect(), exponent)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn automatic(data: [f64; 2], is_logarithmic: bool) -> Scale {
        Scale::new(Request { data: Some(data), length: 30.0, is_logarithmic, ..Request::default() })
    }

    #[test]
    fn limits_round_outward_to_ticks() {
        assert_eq!(automatic([-0.93, 0.97], false).limits, [-1.0, 1.0]);
        assert_eq!(automatic([0.02, 0.29], false).labels, ["0", "0.05", "0.1", "0.15", "0.2", "0.25", "0.3"]);
        assert_eq!(automatic([3.0, 4000.0], true).ticks, [1.0, 10.0, 100.0, 1000.0, 10000.0]);
    }

    #[test]
    fn constant_and_extreme_data_still_span_an_axis() {
        for data in [[5.0, 5.0], [0.0, 0.0], [1e300, 1e300], [1e-300, 2e-300], [1e15, 1e15 + 2.0]] {
            let [low, high] = automatic(data, false).limits;
            assert!(low < high && low <= data[0] && data[1] <= high, "{data:?} gave {low} to {high}");
        }
    }
}
