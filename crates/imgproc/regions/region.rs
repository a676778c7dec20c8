//! Sets of pixels, and their measures. Subscripts count from 0.

use std::ops::Range;

use ndarray::{ArrayD, IxDyn};

use super::{Hull, Run};
use crate::layout::{from_column_major, subscripts};

/// The regions of one image. They may be empty, scattered or overlapping.
pub struct Regions {
    shape: Vec<usize>,
    runs: Vec<Run>,
    starts: Vec<usize>,
}

impl Regions {
    pub(super) fn grouping(shape: &[usize], runs: &[Run], owners: &[usize], count: usize) -> Self {
        let mut starts = vec![0; count + 1];
        owners.iter().for_each(|&owner| starts[owner + 1] += 1);
        (0..count).for_each(|owner| starts[owner + 1] += starts[owner]);
        let (mut next, mut grouped) = (starts.clone(), vec![Run::default(); runs.len()]);
        for (&run, &owner) in runs.iter().zip(owners) {
            grouped[next[owner]] = run;
            next[owner] += 1;
        }
        Self { shape: shape.to_vec(), runs: grouped, starts }
    }

    /// From labels in column-major order. 0 is the background, and there is a region for each number up to the largest.
    pub fn from_labels(shape: &[usize], labels: &[u32]) -> Self {
        let (mut runs, mut owners) = (Vec::new(), Vec::new());
        for (column, labels) in labels.chunks(shape[0].max(1)).enumerate() {
            let mut top = 0;
            for same in labels.chunk_by(|a, b| a == b) {
                if same[0] > 0 {
                    runs.push(Run { column, top, bottom: top + same.len() });
                    owners.push(same[0] as usize - 1);
                }
                top += same.len();
            }
        }
        Self::grouping(shape, &runs, &owners, owners.iter().max().map_or(0, |last| last + 1))
    }

    /// From column-major indices, which must lie inside the shape.
    pub fn from_indices(shape: &[usize], lists: &[Vec<usize>]) -> Self {
        let (rows, mut runs, mut starts) = (shape[0], Vec::new(), vec![0]);
        for list in lists {
            runs.extend(list.chunk_by(|a, b| a + 1 == *b && b % rows > 0).map(|run| {
                let top = run[0] % rows;
                Run { column: run[0] / rows, top, bottom: top + run.len() }
            }));
            starts.push(runs.len());
        }
        Self { shape: shape.to_vec(), runs, starts }
    }

    pub fn shape(&self) -> &[usize] {
        &self.shape
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Region<'_>> {
        self.starts.windows(2).map(|ends| Region { shape: &self.shape, runs: &self.runs[ends[0]..ends[1]] })
    }
}

#[derive(Clone, Copy)]
pub struct Region<'a> {
    shape: &'a [usize],
    runs: &'a [Run],
}

/// The ellipse with the second moments of a region whose pixels are unit squares.
#[derive(Clone, Copy, Debug, Default)]
pub struct Ellipse {
    pub major_axis: f64,
    pub minor_axis: f64,
    pub eccentricity: f64,
    /// Of the major axis, in degrees anticlockwise from the rows, from -90 to 90.
    pub orientation: f64,
}

impl Region<'_> {
    pub fn ndim(&self) -> usize {
        self.shape.len()
    }

    pub fn area(&self) -> usize {
        self.runs.iter().map(Run::len).sum()
    }

    pub fn indices(&self) -> impl Iterator<Item = usize> {
        self.runs.iter().flat_map(|run| run.indices(self.shape[0]))
    }

    /// Each pixel's subscript along an axis.
    pub fn subscripts(&self, axis: usize) -> impl Iterator<Item = usize> {
        self.runs.iter().flat_map(move |run| {
            let span = self.span(run, axis);
            (span.start..).take(run.len()).map(move |at| at.min(span.end - 1))
        })
    }

    #[inline]
    fn span(&self, run: &Run, axis: usize) -> Range<usize> {
        let at = match (axis, self.ndim()) {
            (0, _) => return run.top..run.bottom,
            (_, 2) => run.column,
            _ => subscripts(run.column, &self.shape[1..]).nth(axis - 1).unwrap_or(0),
        };
        at..at + 1
    }

    /// The mean subscript along an axis; NaN for an empty region.
    pub fn center(&self, axis: usize) -> f64 {
        let doubled = self
            .runs
            .iter()
            .map(|run| (self.span(run, axis), run.len()))
            .map(|(span, count)| (span.start + span.end - 1) * count);
        doubled.sum::<usize>() as f64 / (2 * self.area()) as f64
    }

    /// The subscripts that the region spans along an axis.
    pub fn bounds(&self, axis: usize) -> Range<usize> {
        let spans = self.runs.iter().map(|run| self.span(run, axis));
        spans.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or(0..0)
    }

    /// The region within its bounds.
    pub fn image(&self) -> ArrayD<bool> {
        let bounds: Vec<_> = (0..self.ndim()).map(|axis| self.bounds(axis)).collect();
        let shape: Vec<_> = bounds.iter().map(Range::len).collect();
        let mut pixels = vec![false; shape.iter().product()];
        for run in self.runs {
            let place = |index, (axis, bounds): (usize, &Range<usize>)| {
                index * bounds.len() + self.span(run, axis).start - bounds.start
            };
            pixels[bounds.iter().enumerate().rev().fold(0, place)..][..run.len()].fill(true);
        }
        from_column_major(IxDyn(&shape), pixels)
    }

    /// Of a region in a plane.
    pub fn ellipse(&self) -> Ellipse {
        let Some(first) = self.runs.first() else { return Ellipse::default() };
        // Whole-number sums make a symmetric region's moments exactly so.
        let [mut n, mut x, mut y, mut xx, mut xy, mut yy] = [0_i128; 6];
        for run in self.runs {
            let (count, across, top) =
                (run.len() as i128, run.column as i128 - first.column as i128, run.top as i128 - first.top as i128);
            let down = count * top + count * (count - 1) / 2;
            (n, x, y) = (n + count, x + count * across, y + down);
            (xx, xy) = (xx + count * across * across, xy + across * down);
            yy += count * top * (top + count - 1) + (count - 1) * count * (2 * count - 1) / 6;
        }
        let central = |product: i128, a: i128, b: i128| (n * product - a * b) as f64 / (n * n) as f64;
        // The rows count downwards, and the angle upwards.
        let (xx, yy, xy) = (central(xx, x, x) + 1.0 / 12.0, central(yy, y, y) + 1.0 / 12.0, central(-xy, x, -y));
        let spread = (xx - yy).hypot(2.0 * xy);
        Ellipse {
            major_axis: (8.0 * (xx + yy + spread)).sqrt(),
            minor_axis: (8.0 * (xx + yy - spread)).sqrt(),
            eccentricity: (2.0 * spread / (xx + yy + spread)).sqrt(),
            orientation: (2.0 * xy).atan2(xx - yy).to_degrees() / 2.0,
        }
    }

    /// The outer corners `[x, y]` of the extreme pixels in a plane, clockwise from the left end of the top.
    pub fn extrema(&self) -> [[f64; 2]; 8] {
        let edges = |span: Range<usize>| [span.start as f64 - 0.5, span.end as f64 - 0.5];
        let (rows, cols) = (self.bounds(0), self.bounds(1));
        let side = |axis: usize, is_on_side: &dyn Fn(&Run) -> bool| {
            let runs: Vec<_> = self.runs.iter().copied().filter(is_on_side).collect();
            edges(Region { runs: &runs, ..*self }.bounds(axis))
        };
        let (upper, lower) = (side(1, &|run| run.top == rows.start), side(1, &|run| run.bottom == rows.end));
        let (first, last) = (side(0, &|run| run.column == cols.start), side(0, &|run| run.column + 1 == cols.end));
        let ([top, bottom], [left, right]) = (edges(rows), edges(cols));
        let x = [upper[0], upper[1], right, right, lower[1], lower[0], left, left];
        let y = [top, top, last[0], last[1], bottom, bottom, first[1], first[0]];
        std::array::from_fn(|corner| [x[corner], y[corner]])
    }

    /// The hull of the middles of the pixels' sides, in a plane.
    pub fn hull_of_sides(&self) -> Hull {
        self.hull(&[[-0.5, 0.0], [0.5, 0.0], [0.0, -0.5], [0.0, 0.5]])
    }

    pub fn hull_of_corners(&self) -> Hull {
        self.hull(&[[-0.5, -0.5], [0.5, -0.5], [-0.5, 0.5], [0.5, 0.5]])
    }

    fn hull(&self, points: &[[f64; 2]; 4]) -> Hull {
        let ends =
            self.runs.iter().flat_map(|run| [run.top, run.bottom - 1].map(|row| [run.column as f64, row as f64]));
        Hull::of(ends.flat_map(|[x, y]| points.map(|[right, down]| [x + right, y + down])).collect())
    }
}
