//! Histogram objects.

use value::{Result, Value, bail};

use super::Shape;
use super::bars::{block, edge_pen, face_color};
use crate::objects::Node;

const MAX_BINS: f64 = 65536.0;

pub(super) fn shapes<'a>(node: Node) -> Vec<Shape<'a>> {
    let (edges, lies) = (node.numbers("BinEdges"), node.is("Orientation", "horizontal"));
    let blocks =
        edges.data().windows(2).zip(values(node)).map(|(sides, value)| block([sides[0], sides[1]], [0.0, value], lies));
    if node.is("DisplayStyle", "stairs") {
        let blocks: Vec<_> = blocks.collect();
        let tops = blocks.iter().flat_map(|block| [block[1], block[2]]);
        let points: Vec<_> = blocks
            .first()
            .map(|first| first[0])
            .into_iter()
            .chain(tops)
            .chain(blocks.last().map(|last| last[3]))
            .collect();
        return edge_pen(node).map(|pen| Shape::Line { points, pen }).into_iter().collect();
    }
    let (fill, pen) = (face_color(node), edge_pen(node));
    blocks.map(|block| Shape::Region { outlines: vec![block], fill, pen }).collect()
}

pub(super) fn derived(node: Node, name: &str) -> Option<Value> {
    let edges = node.numbers("BinEdges");
    match (name, edges.data()) {
        ("Values", _) => Some(Value::row(values(node))),
        ("NumBins", _) => Some(edges.len().saturating_sub(1).into()),
        ("BinWidth", [first, second, ..]) => Some((second - first).into()),
        ("BinLimits", [first, .., last]) => Some(Value::row([*first, *last])),
        _ => None,
    }
}

/// The heights of the bars.
fn values(node: Node) -> Vec<f64> {
    let (counts, edges, normalization) =
        (node.numbers("BinCounts"), node.numbers("BinEdges"), node.word("Normalization"));
    let total = if node.value("Data").is_empty() { counts.iter().sum() } else { node.value("Data").numel() as f64 };
    let bins = counts.iter().zip(edges.data().windows(2)).scan(0.0, |so_far, (count, sides)| {
        *so_far += count;
        Some(match normalization.as_str() {
            "probability" => count / total,
            "percentage" => 100.0 * count / total,
            "countdensity" => count / (sides[1] - sides[0]),
            "pdf" => count / (sides[1] - sides[0]) / total,
            "cumcount" => *so_far,
            "cdf" => *so_far / total,
            _ => *count,
        })
    });
    bins.collect()
}

/// The properties to store when the data or one description of the bins changes.
pub(crate) fn rebinned(node: Node, name: &str, value: Value) -> Result<Vec<(&'static str, Value)>> {
    let (old, given) = (node.numbers("BinEdges"), value.to_real::<f64>()?);
    let (first, last) = (old.iter().next().copied().unwrap_or(0.0), old.iter().last().copied().unwrap_or(1.0));
    let (start, width, count) = match name {
        "NumBins" => (first, (last - first) / given[0], given[0]),
        "BinWidth" => (first, given[0], ((last - first) / given[0]).ceil()),
        "BinLimits" => (given[0], (given[1] - given[0]) / (old.len().max(2) - 1) as f64, (old.len().max(2) - 1) as f64),
        _ => (0.0, 1.0, 1.0),
    };
    let edges = match name {
        "BinEdges" => given.data().to_vec(),
        "Data" => old.into_vec(),
        _ if (1.0..=MAX_BINS).contains(&count) => {
            (0..=count as u32).map(|edge| start + f64::from(edge) * width).collect()
        }
        _ => bail!("MATLAB:hg:InvalidValue", "A histogram has from 1 to {MAX_BINS} bins."),
    };
    if !edges.is_sorted() {
        bail!("MATLAB:hg:InvalidValue", "The edges of the bins must ascend.");
    }
    let data = if name == "Data" { value } else { node.value("Data") };
    let mut counts = vec![0.0; edges.len().saturating_sub(1)];
    for x in data.to_real::<f64>()?.iter() {
        let after = edges.partition_point(|edge| edge <= x) - usize::from(edges.last() == Some(x));
        if let Some(count) = counts.get_mut(after.wrapping_sub(1)) {
            *count += 1.0;
        }
    }
    Ok(vec![("Data", data), ("BinEdges", Value::row(edges)), ("BinCounts", Value::row(counts))])
}
