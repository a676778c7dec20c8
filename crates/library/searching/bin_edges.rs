//! Choosing the bins of a histogram from its data.

use interp::prelude::*;

use crate::shapes::grids::spaced;

const MOST_BINS: f64 = 65536.0;

#[derive(Clone, Copy)]
pub enum Binning {
    Count(usize),
    Width(f64),
    Automatic,
    Scott,
    FreedmanDiaconis,
    Integers,
    Sturges,
    SquareRoot,
}

pub const METHODS: &[Keyword<Binning>] = &[
    ("auto", Binning::Automatic),
    ("scott", Binning::Scott),
    ("fd", Binning::FreedmanDiaconis),
    ("integers", Binning::Integers),
    ("sturges", Binning::Sturges),
    ("sqrt", Binning::SquareRoot),
];

/// Edges that cover the finite data with round numbers, or that run exactly between the limits.
pub fn choose_edges(data: &[f64], binning: Binning, limits: Option<[f64; 2]>) -> Result<Vec<f64>> {
    let is_counted = |x: &f64| x.is_finite() && limits.is_none_or(|[low, high]| (low..=high).contains(x));
    let mut data: Vec<_> = data.iter().copied().filter(is_counted).collect();
    let ends = || data.iter().fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], &x| [low.min(x), high.max(x)]);
    let [low, high] = match (limits, binning) {
        (Some(limits), _) => limits,
        (_, Binning::Count(count)) if data.is_empty() => return even(0.0, count as f64, count as f64),
        _ if data.is_empty() => return Ok(vec![0.0, 1.0]),
        _ => ends(),
    };
    let (span, count) = (high - low, data.len() as f64);
    let are_few_integers = span <= 50.0 && high.abs() < 1e15 && data.iter().all(|x| x.fract() == 0.0);
    let rough_width = match binning {
        Binning::Count(count) if limits.is_some() => return even(low, high, count as f64),
        Binning::Count(count) => return counted(low, high, count as f64),
        Binning::Width(width) if limits.is_some() => return Ok(clipped(stepped(low, high, width)?, low, high)),
        Binning::Width(width) => return stepped(width * (low / width).floor(), high, width),
        Binning::Automatic if are_few_integers => return around_integers(low, high, limits.is_some()),
        Binning::Integers => return around_integers(low, high, limits.is_some()),
        Binning::Automatic | Binning::Scott => {
            let mean = data.iter().sum::<f64>() / count;
            3.5 * (data.iter().map(|x| (x - mean).powi(2)).sum::<f64>() / (count - 1.0)).sqrt() / count.cbrt()
        }
        Binning::FreedmanDiaconis => 2.0 * interquartile_range(&mut data).max(span / 10.0) / count.cbrt(),
        Binning::Sturges => span / (count.log2() + 1.0).ceil().max(1.0),
        Binning::SquareRoot => span / count.sqrt().ceil().max(1.0),
    };
    if limits.is_some() {
        let count = (span / rough_width).ceil();
        return even(low, high, if count.is_finite() { count.clamp(1.0, MOST_BINS) } else { 1.0 });
    } else if is_constant(low, high) || !rough_width.is_finite() {
        return counted(low, high, 1.0);
    }
    let decade = decade_of(rough_width);
    let choices = [(1.5, 1.0), (2.5, 2.0), (4.0, 3.0), (7.5, 5.0)];
    let width =
        decade * choices.iter().find(|(bound, _)| rough_width / decade < *bound).map_or(10.0, |choice| choice.1);
    stepped((width * (low / width).floor()).min(low), high, width)
}

fn decade_of(x: f64) -> f64 {
    10_f64.powf(x.log10().floor())
}

fn is_constant(low: f64, high: f64) -> bool {
    high - low <= (f64::EPSILON * low.abs().max(high.abs())).sqrt().max(f64::MIN_POSITIVE)
}

fn even(low: f64, high: f64, count: f64) -> Result<Vec<f64>> {
    spaced(low, high, (count as usize).saturating_add(1)).map(Array::into_vec)
}

/// From `first` in steps of `width`, until `high` is covered.
fn stepped(first: f64, high: f64, width: f64) -> Result<Vec<f64>> {
    let count = ((high - first) / width).ceil().max(1.0);
    if count > MOST_BINS { even(first, high, MOST_BINS) } else { in_steps(first, high, width, count) }
}

fn in_steps(first: f64, high: f64, width: f64, count: f64) -> Result<Vec<f64>> {
    let edge = |k: f64| if k == count { high.max(first + k * width) } else { first + k * width };
    Array::from_fn(Shape::row((count as usize).saturating_add(1)), |k| edge(k as f64)).map(Array::into_vec)
}

/// Just `count` bins, with the roundest start and width that leave data in the last.
fn counted(low: f64, high: f64, count: f64) -> Result<Vec<f64>> {
    if is_constant(low, high) {
        return even((2.0 * low - 0.5).floor() / 2.0, (2.0 * high + 0.5).ceil() / 2.0, count);
    }
    let rough_width = (high - low) / count;
    let mut width = decade_of(rough_width) * (rough_width / decade_of(rough_width)).floor();
    let first = (width * (low / width).floor()).min(low);
    if count > 1.0 {
        let (narrowest, widest) = ((high - first) / count, (high - first) / (count - 1.0));
        let step = decade_of(widest - narrowest);
        width = step * (narrowest / step).ceil();
    }
    in_steps(first, high, width, count)
}

fn around_integers(low: f64, high: f64, is_clipped: bool) -> Result<Vec<f64>> {
    let width = 10_f64.powf(((high - low) / MOST_BINS).log10().ceil()).max(1.0);
    let [first, last] = [low, high].map(|end| (end / width).round() * width);
    let edges = in_steps(first - width / 2.0, high, width, (last - first) / width + 1.0)?;
    Ok(if is_clipped { clipped(edges, low, high) } else { edges })
}

fn clipped(edges: Vec<f64>, low: f64, high: f64) -> Vec<f64> {
    [low].into_iter().chain(edges.into_iter().filter(|&edge| edge > low && edge < high)).chain([high]).collect()
}

fn interquartile_range(data: &mut [f64]) -> f64 {
    data.sort_unstable_by(f64::total_cmp);
    let quantile = |share: f64| {
        let place = (share * data.len() as f64 - 0.5).min(data.len() as f64 - 1.0).max(0.0);
        let [below, above] = [place.floor(), place.ceil()].map(|k| data.get(k as usize).copied().unwrap_or(0.0));
        below + place.fract() * (above - below)
    };
    quantile(0.75) - quantile(0.25)
}
