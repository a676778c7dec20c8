//! Sorting numbers into bins.

use interp::prelude::*;
use value::kernel::map;

use super::bin_edges::{Binning, METHODS, choose_edges};
use crate::reductions::lanes::{Columns, take_dim};

fn checked_edges(args: &Args, edges: Vec<f64>, fewest: usize) -> Result<Vec<f64>> {
    if edges.len() < fewest || !edges.is_sorted() || edges.iter().any(|edge| edge.is_nan()) {
        return Err(args.error("InvalidEdges", format!("edges must be {fewest} or more numbers that never decrease.")));
    }
    Ok(edges)
}

/// The bin of each element, counted from 1, or 0 for none.
fn locate(data: &Value, bin_of: &(dyn Fn(f64) -> usize + Sync)) -> Result<Array<f64>> {
    Ok(match data {
        Value::UInt8(pixels) if pixels.len() > 256 => {
            let table: [f64; 256] = std::array::from_fn(|level| bin_of(level as f64) as f64);
            map(pixels, |pixel| table[usize::from(pixel)])
        }
        _ => map(&data.to_real::<f64>()?, |x| bin_of(x) as f64),
    })
}

/// Bins include their left edge, and the last its right edge too.
fn closed_bin(edges: &[f64], x: f64) -> usize {
    if x > edges[edges.len() - 1] { 0 } else { edges.partition_point(|&edge| edge <= x).min(edges.len() - 1) }
}

fn tally(bins: &[f64], counts: &mut [f64]) {
    bins.iter().filter(|&&bin| bin > 0.0).for_each(|&bin| counts[bin as usize - 1] += 1.0);
}

/// Count the elements from each edge up to the next. The last count is of those equal to the last edge.
///
/// n = histc(X, edges)
/// n = histc(X, edges, dim)
/// [n, bin] = histc(...)    with the bin of each element, or 0
///
/// Example:
///     n = histc([0 1 1.5 2 3], 0:3)
#[builtin]
fn histc(args: &mut Args) -> Result<(Value, Array<f64>)> {
    let (data, edges) = (args.real("X")?, args.get::<Array<f64>>("edges")?);
    let data = if *data.shape() == Shape::EMPTY && args.is_empty() { data.reshape([1, 0])? } else { data };
    let is_row = data.is_scalar() && args.is_empty() && !edges.shape().is_column();
    let edges = checked_edges(args, edges.into_vec(), 0)?;
    let dim = if is_row { 1 } else { take_dim(args, &data)? };
    let bins = locate(&data, &|x| if edges.last() < Some(&x) { 0 } else { edges.partition_point(|&edge| edge <= x) })?;
    let (lanes, columns) = Columns::gather(bins.clone().into(), dim)?;
    let (lanes, mut counts) = (lanes.to_real::<f64>()?, Array::filled([edges.len(), columns.count()], 0.0)?);
    let each = lanes.data().chunks(columns.length().max(1)).zip(counts.data_mut().chunks_mut(edges.len().max(1)));
    each.for_each(|(bins, counts)| tally(bins, counts));
    Ok((columns.restore(counts, edges.len())?, bins))
}

/// Each says whether counts are accumulated, divided by the widths, and scaled to this total.
const NORMALIZATIONS: &[Keyword<(bool, bool, Option<f64>)>] = &[
    ("count", (false, false, None)),
    ("countdensity", (false, true, None)),
    ("cumcount", (true, false, None)),
    ("probability", (false, false, Some(1.0))),
    ("percentage", (false, false, Some(100.0))),
    ("pdf", (false, true, Some(1.0))),
    ("cdf", (true, false, Some(1.0))),
];

/// Count elements into bins. Each bin includes its left edge, and the last its right edge too.
///
/// [n, edges, bin] = histcounts(X)    with bins that suit the data
/// ... = histcounts(X, nbins)
/// ... = histcounts(X, edges)
/// ... = histcounts(..., name, value)
///     'NumBins', 'BinEdges', 'BinWidth', 'BinLimits'
///     'BinMethod'        'auto', 'scott', 'fd', 'integers', 'sturges' or 'sqrt'
///     'Normalization'    'count', 'countdensity', 'cumcount', 'probability', 'percentage', 'pdf' or 'cdf'
///
/// Example:
///     [n, edges] = histcounts([1 2 2 3 5], 2)
#[builtin]
fn histcounts(args: &mut Args) -> Result<(Value, Value, Array<f64>)> {
    let data = args.real("X")?;
    let count = args.next_if(|next| next.is_scalar() && !next.is_text());
    let count = count.map(|count| args.convert::<Count>("nbins", &count)).transpose()?;
    let edges = args.optional::<Vec<f64>>("edges")?;
    let options = args.options(&["NumBins", "BinEdges", "BinWidth", "BinLimits", "BinMethod", "Normalization"])?;
    let limits = options.get::<[f64; 2]>("BinLimits")?;
    if limits.is_some_and(|[low, high]| low > high || !(high - low).is_finite()) {
        return Err(args.error("InvalidBinLimits", "'BinLimits' must be two finite numbers, the lower first."));
    }
    let binning = (options.get("NumBins")?.or(count).map(|Count(count)| Binning::Count(count)))
        .or(options.get("BinWidth")?.map(|Positive(width)| Binning::Width(width)))
        .or(options.keyword("BinMethod", METHODS)?);
    let edges = match options.get("BinEdges")?.or(edges) {
        Some(_) if binning.is_some() || limits.is_some() => {
            return Err(
                args.error("InvalidMixedBinInputs", "Edges cannot be combined with another way to choose bins.")
            );
        }
        Some(edges) => checked_edges(args, edges, 2)?,
        None => choose_edges(data.to_real::<f64>()?.data(), binning.unwrap_or(Binning::Automatic), limits)?,
    };
    let bins = locate(&data, &|x| closed_bin(&edges, x))?;
    let mut counts = vec![0.0; edges.len() - 1];
    tally(bins.data(), &mut counts);
    let (accumulates, is_density, total) = options.keyword("Normalization", NORMALIZATIONS)?.unwrap_or_default();
    let mut running = 0.0;
    for (count, ends) in counts.iter_mut().zip(edges.windows(2)) {
        running = if accumulates { running + *count } else { *count };
        let share = total.map_or(running, |total| total * running / data.numel() as f64);
        *count = if is_density { share / (ends[1] - ends[0]) } else { share };
    }
    Ok((Value::row(counts), Value::row(edges), bins))
}

/// The bin of each element, or NaN for none.
///
/// Y = discretize(X, edges)
/// [Y, edges] = discretize(X, n)       n bins of one width
/// Y = discretize(X, edges, values)    values(k) stands for bin k
/// Y = discretize(..., 'IncludedEdge', side)    'left' or 'right'
///
/// Example:
///     y = discretize([0 1.5 3 4], 0:3)
#[builtin]
fn discretize(args: &mut Args) -> Result<(Value, Value)> {
    let (data, given) = (args.real("X")?, args.value("edges")?);
    let edges = match given.is_scalar() {
        true => {
            choose_edges(data.to_real::<f64>()?.data(), Binning::Count(args.convert::<Count>("n", &given)?.0), None)?
        }
        false => checked_edges(args, args.convert("edges", &given)?, 2)?,
    };
    let count = edges.len() - 1;
    let labels = args.next_if(|next| !next.is_text()).unwrap_or_else(|| Value::row((1..=count).map(|bin| bin as f64)));
    if labels.numel() != count {
        return Err(
            args.error("ValuesInvalidSize", format!("values must have one element for each of the {count} bins."))
        );
    }
    let includes_right =
        args.options(&["IncludedEdge"])?.keyword("IncludedEdge", &[("left", false), ("right", true)])?;
    let bins = locate(&data, &|x| match includes_right {
        Some(true) if (edges[0]..=edges[count]).contains(&x) => edges.partition_point(|&edge| edge < x).max(1),
        _ => closed_bin(&edges, x),
    })?;
    if labels.class() == Class::Cell && bins.data().contains(&0.0) {
        return Err(args.error("ValuesClassNoNaN", "With cells as values, every element of X must lie in a bin."));
    }
    let outside = if labels.class().is_float() { f64::NAN.into() } else { labels.zeros_like(Shape::SCALAR)? };
    let table = value::concat::horizontal(vec![outside, labels.reshape(Shape::row(count))?])?;
    Ok((table.gather(&bins.iter().map(|&bin| bin as usize).collect::<Vec<_>>(), bins.shape())?, Value::row(edges)))
}
