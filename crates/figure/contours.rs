//! Contour lines by marching squares.

use std::collections::BTreeMap;

use ndarray::ArrayView2;

/// A point as a fractional column and row, counted from 0.
pub type GridPoint = [f64; 2];

/// The lines along which the grid takes a value. A closed one ends with its first point.
/// Cells with a corner that is not finite are left out.
pub fn lines(grid: ArrayView2<f64>, level: f64) -> Vec<Vec<GridPoint>> {
    trace(grid.dim(), level, &|row, col| Some(grid[[row, col]]).filter(|z| z.is_finite()))
}

/// For each line, a column with its level and its length, and then its points as `place` gives them.
pub fn matrix(grid: ArrayView2<f64>, levels: &[f64], place: &dyn Fn(GridPoint) -> [f64; 2]) -> value::Array<f64> {
    let mut columns = Vec::new();
    for &level in levels {
        for line in lines(grid, level) {
            columns.push([level, line.len() as f64]);
            columns.extend(line.into_iter().map(place));
        }
    }
    value::Array::new([2, columns.len()], columns.concat())
}

/// The closed outlines of the region in which the grid is at or above a value.
pub fn outlines(grid: ArrayView2<f64>, level: f64) -> Vec<Vec<GridPoint>> {
    let value = |row: usize, col: usize| {
        grid.get([row.wrapping_sub(1), col.wrapping_sub(1)]).copied().filter(|z| z.is_finite())
    };
    let mut outlines =
        trace((grid.nrows() + 2, grid.ncols() + 2), level, &|row, col| value(row, col).or(Some(f64::MIN)));
    outlines.iter_mut().flatten().for_each(|point| *point = point.map(|x| x - 1.0));
    outlines
}

/// The position between the entries of a list at a fractional index.
pub fn interpolate(positions: &[f64], index: f64) -> f64 {
    let below = (index as usize).min(positions.len().saturating_sub(2));
    positions
        .get(below + 1)
        .map_or(positions[0], |above| positions[below] + (index - below as f64) * (above - positions[below]))
}

/// A side of a cell, by its two ends in order.
type Edge = [(usize, usize); 2];

fn trace((rows, cols): (usize, usize), level: f64, value: &dyn Fn(usize, usize) -> Option<f64>) -> Vec<Vec<GridPoint>> {
    // Each piece keeps the higher ground on the same hand, so every edge has one successor at most.
    let mut successors = BTreeMap::<Edge, Edge>::new();
    for (row, col) in (1..cols).flat_map(|col| (1..rows).map(move |row| (row, col))) {
        let corners = [(row - 1, col - 1), (row - 1, col), (row, col), (row, col - 1)];
        let [Some(a), Some(b), Some(c), Some(d)] = corners.map(|(row, col)| value(row, col)) else { continue };
        let is_high = [a, b, c, d].map(|z| z >= level);
        let edge = |side: usize| {
            [corners[side % 4].min(corners[(side + 1) % 4]), corners[side % 4].max(corners[(side + 1) % 4])]
        };
        let rises = |side: usize| !is_high[side % 4] && is_high[(side + 1) % 4];
        let falls = |side: &usize| is_high[side % 4] && !is_high[(side + 1) % 4];
        for entry in (0..4).filter(|&side| rises(side)) {
            // At a saddle the middle decides whether the two high corners are joined.
            let mut exits = (entry + 1..entry + 4).filter(falls);
            let exit = if (a + b + c + d) / 4.0 >= level { exits.next_back() } else { exits.next() };
            successors.extend(exit.map(|exit| (edge(entry), edge(exit))));
        }
    }
    let crossing = |[from, to]: Edge| {
        let [a, b] = [from, to].map(|(row, col)| value(row, col).unwrap_or(level));
        let fraction = (level - a) / (b - a);
        [from.1 as f64 + fraction * (to.1 - from.1) as f64, from.0 as f64 + fraction * (to.0 - from.0) as f64]
    };
    let reached: std::collections::BTreeSet<_> = successors.values().copied().collect();
    let (closed, open): (Vec<_>, Vec<_>) = successors.keys().copied().partition(|edge| reached.contains(edge));
    let lines = open.into_iter().chain(closed).map(|start| {
        std::iter::successors(Some(start), |edge| successors.remove(edge)).map(crossing).collect::<Vec<_>>()
    });
    lines.filter(|line| line.len() > 1).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cone_has_one_closed_circle() {
        let cone = ndarray::Array2::from_shape_fn((41, 41), |(row, col)| (row as f64 - 20.0).hypot(col as f64 - 20.0));
        let [circle] = &lines(cone.view(), 12.5)[..] else { panic!("there should be one line") };
        assert_eq!(circle.first(), circle.last());
        assert!(circle.iter().all(|[x, y]| ((x - 20.0).hypot(y - 20.0) - 12.5).abs() < 0.02));
    }
}
