//! Statistics of a window that slides along a dimension.

use std::ops::Range;

use interp::prelude::*;
use value::kernel::in_parts;

use super::averages::lane_median;
use super::lanes::{Columns, omits_nan, take_dim};
use crate::elementary::lifting::{by_parts, float_class};

/// What stands beyond the ends.
#[derive(Clone, Copy, PartialEq)]
enum Ends {
    Shrink,
    Discard,
    Fill(f64),
}

/// The elements that a window covers, and how many more it would cover beyond the ends.
type Window = (Range<usize>, usize);

/// `statistic` is never given NaN.
fn moving(args: &mut Args, keeps_class: bool, omits_by_default: bool, statistic: fn(&[f64]) -> f64) -> Result<Value> {
    let array = if keeps_class { args.real("A")? } else { args.plain("A")? };
    let class = if keeps_class { array.class() } else { float_class([&array]) };
    let reach: Vec<f64> = args.get("k")?;
    let omits_nan = omits_nan(args).unwrap_or(omits_by_default);
    let dim = take_dim(args, &array)?;
    let options = args.options(&["Endpoints", "SamplePoints"])?;
    let words = [("shrink", Ends::Shrink), ("discard", Ends::Discard), ("fill", Ends::Fill(f64::NAN))];
    let ends = match options.value("Endpoints") {
        Some(number) if !number.is_text() => Ends::Fill(args.convert("'Endpoints'", number)?),
        _ => options.keyword("Endpoints", &words)?.unwrap_or(Ends::Shrink),
    };
    let (array, columns) = Columns::gather(array, dim)?;
    let length = columns.length();
    let windows = windows(args, &reach, options.get("SamplePoints")?, length, ends)?;
    let results = by_parts(array, &|part| {
        let part = part.to_real::<f64>()?;
        let (data, mut results) = (part.data(), Array::filled([windows.len(), columns.count()], 0.0)?);
        in_parts(results.data_mut(), windows.len(), 32 * data.len(), &|lane, results| {
            let mut values = Vec::new();
            for (result, (range, beyond)) in results.iter_mut().zip(&windows) {
                data[lane * length..][range.clone()].clone_into(&mut values);
                if let Ends::Fill(padding) = ends {
                    values.resize(values.len() + beyond, padding);
                }
                let count = values.len();
                values.retain(|x| !x.is_nan());
                *result = if values.len() < count && !omits_nan { f64::NAN } else { statistic(&values) };
            }
        });
        Ok(results.into())
    })?;
    columns.restore(results.cast(class)?, windows.len())
}

fn windows(args: &Args, reach: &[f64], points: Option<Vec<f64>>, length: usize, ends: Ends) -> Result<Vec<Window>> {
    let (before, after) = match *reach {
        // One width leaves out its far end.
        [width] if width > 0.0 => (width / 2.0, width / 2.0),
        [before, after] if before >= 0.0 && after >= 0.0 => (before, after),
        _ => return Err(args.error("wrongWindowLength", "k must be a positive width, or [before after].")),
    };
    if points.as_ref().is_some_and(|points| points.len() != length || !points.is_sorted_by(|a, b| a < b)) {
        return Err(args.error("samplePoints", format!("'SamplePoints' must be {length} increasing numbers.")));
    } else if points.is_some() && ends != Ends::Shrink {
        return Err(args.error("samplePoints", "'Endpoints' must be 'shrink' when 'SamplePoints' are given."));
    }
    let whole = before.floor() + if reach.len() == 1 { after.ceil() } else { after.floor() + 1.0 };
    if matches!(ends, Ends::Fill(_)) {
        value::memory::ensure_fits::<f64>(&Shape::row(whole as usize))?;
    }
    let points = points.unwrap_or_else(|| (0..length).map(|k| k as f64).collect());
    let window = |&centre: &f64| {
        let is_reached = |&x: &f64| if reach.len() == 1 { x < centre + after } else { x <= centre + after };
        let range = points.partition_point(|&x| x < centre - before)..points.partition_point(is_reached);
        (range.clone(), (whole as usize).saturating_sub(range.len()))
    };
    Ok(points.iter().map(window).filter(|(_, beyond)| ends != Ends::Discard || *beyond == 0).collect())
}

/// The sum of a sliding window.
///
/// M = movsum(A, k)            k is a width, or [before after]
/// M = movsum(A, k, dim)
/// M = movsum(..., nanflag)    'includenan' or 'omitnan'
/// M = movsum(..., 'Endpoints', ends)    'shrink', 'discard', 'fill' or a number
/// M = movsum(..., 'SamplePoints', t)    k is measured in t
///
/// Example:
///     m = movsum(1:5, 3)
#[builtin]
fn movsum(args: &mut Args) -> Result<Value> {
    moving(args, false, false, |window| window.iter().fold(0.0, |total, x| total + x))
}

/// The mean of a sliding window.
///
/// M = movmean(A, k, ...)    the arguments are those of movsum
///
/// Example:
///     m = movmean([1 2 6 7 9], 3)
#[builtin]
fn movmean(args: &mut Args) -> Result<Value> {
    moving(args, false, false, |window| window.iter().sum::<f64>() / window.len() as f64)
}

/// The median of a sliding window.
///
/// M = movmedian(A, k, ...)    the arguments are those of movsum
///
/// Example:
///     m = movmedian([1 9 2 8 3], 3)
#[builtin]
fn movmedian(args: &mut Args) -> Result<Value> {
    moving(args, true, false, |window| lane_median(window, false))
}

/// The largest element of a sliding window.
///
/// M = movmax(A, k, ...)    the arguments are those of movsum; NaN is passed over by default
///
/// Example:
///     m = movmax([1 5 2 0 1], 3)
#[builtin]
fn movmax(args: &mut Args) -> Result<Value> {
    moving(args, true, true, |window| window.iter().copied().fold(f64::NAN, f64::max))
}

/// The smallest element of a sliding window.
///
/// M = movmin(A, k, ...)    the arguments are those of movsum; NaN is passed over by default
///
/// Example:
///     m = movmin([1 5 2 0 1], 3)
#[builtin]
fn movmin(args: &mut Args) -> Result<Value> {
    moving(args, true, true, |window| window.iter().copied().fold(f64::NAN, f64::min))
}
