//! Connected components, by joining the runs of neighbouring columns (after He, Chao and Suzuki, "A run-based two-scan
//! labeling algorithm", 2008).

use ndarray::{ArrayD, ArrayViewD, IxDyn};

use super::{Regions, Run};
use crate::layout::{column_major, from_column_major, index_of, subscripts, with_axes};
use crate::morphology::Connectivity;
use crate::parallel::in_strips;

/// Objects are numbered from 0 by their first pixel in column-major order.
pub struct Components {
    shape: Vec<usize>,
    runs: Vec<Run>,
    /// Where each column's runs begin, and where the last ends.
    column_starts: Vec<usize>,
    /// One for each run.
    objects: Vec<usize>,
    count: usize,
}

impl Components {
    pub fn of(image: ArrayViewD<bool>, connectivity: &Connectivity) -> Self {
        let shape = image.shape().to_vec();
        let (joins_rows, links) = column_links(connectivity, shape.len());
        let (mut runs, mut column_starts, mut parents) = (Vec::new(), vec![0], Vec::new());
        for (column, pixels) in column_major(&image).chunks(shape[0].max(1)).enumerate() {
            let first = runs.len();
            if joins_rows {
                find_runs(pixels, column, &mut runs);
            } else {
                runs.extend((0..pixels.len()).filter(|&top| pixels[top]).map(|top| Run {
                    column,
                    top,
                    bottom: top + 1,
                }));
            }
            parents.extend(first..runs.len());
            column_starts.push(runs.len());
            for link in &links {
                let place = subscripts(column, &shape[1..]).zip(&link.across).map(|(at, by)| at as isize + by);
                let Some(other) = index_of(place, &shape[1..]) else { continue };
                let (mut mine, mut theirs) = (first, column_starts[other]);
                let end = column_starts[other + 1];
                for run in &runs[first..] {
                    let (top, bottom) = (run.top as isize + link.down[0], run.bottom as isize + link.down[1]);
                    while theirs < end && runs[theirs].bottom as isize <= top {
                        theirs += 1;
                    }
                    (theirs..end)
                        .take_while(|&at| (runs[at].top as isize) < bottom)
                        .for_each(|at| join(&mut parents, mine, at));
                    mine += 1;
                }
            }
        }
        // A run's parent comes before it, so it has its number by then.
        let mut count = 0;
        for run in 0..parents.len() {
            let is_first = parents[run] == run;
            parents[run] = if is_first { count } else { parents[parents[run]] };
            count += usize::from(is_first);
        }
        Self { shape, runs, column_starts, objects: parents, count }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn areas(&self) -> Vec<usize> {
        let mut areas = vec![0; self.count];
        self.runs.iter().zip(&self.objects).for_each(|(run, &object)| areas[object] += run.len());
        areas
    }

    /// For each object, whether the marker, of the image's shape, is set anywhere in it.
    pub fn marked_by(&self, marker: ArrayViewD<bool>) -> Vec<bool> {
        let (marker, mut is_marked) = (column_major(&marker), vec![false; self.count]);
        for (run, &object) in self.runs.iter().zip(&self.objects) {
            is_marked[object] = is_marked[object] || marker[run.indices(self.shape[0])].contains(&true);
        }
        is_marked
    }

    /// An image in which each object has its value, and the background the default.
    pub fn paint<T: Copy + Default + Send + Sync>(&self, values: &[T]) -> ArrayD<T> {
        let (rows, mut image) = (self.shape[0], vec![T::default(); self.shape.iter().product()]);
        in_strips(&mut image, rows, 1, &|first, out| {
            for at in self.column_starts[first]..self.column_starts[first + out.len() / rows] {
                let run = self.runs[at];
                out[Run { column: run.column - first, ..run }.indices(rows)].fill(values[self.objects[at]]);
            }
        });
        from_column_major(IxDyn(&self.shape), image)
    }

    pub fn regions(&self) -> Regions {
        Regions::grouping(&self.shape, &self.runs, &self.objects, self.count)
    }
}

/// The parts of the background that do not reach the border. The connectivity is the background's.
pub fn holes(image: ArrayViewD<bool>, connectivity: &Connectivity) -> ArrayD<bool> {
    let parts = Components::of(image.mapv(|is_set| !is_set).view(), connectivity);
    let shape = with_axes(image.shape(), connectivity.ndim());
    let has_border =
        |axis: usize| connectivity.offsets.iter().any(|offset| offset.get(axis).is_some_and(|&by| by != 0));
    let has_border: Vec<_> = (0..shape.len()).map(has_border).collect();
    let mut is_hole = vec![true; parts.count];
    for (column, ends) in parts.column_starts.windows(2).enumerate() {
        let mut places = subscripts(column, &shape[1..]).zip(1..);
        let is_outer = places.any(|(at, axis)| has_border[axis] && (at == 0 || at + 1 == shape[axis]));
        for (run, &part) in parts.runs[ends[0]..ends[1]].iter().zip(&parts.objects[ends[0]..]) {
            is_hole[part] &= !(is_outer || has_border[0] && (run.top == 0 || run.bottom == shape[0]));
        }
    }
    parts.paint(&is_hole)
}

/// An earlier column that holds neighbours, and the least and greatest step down to them.
struct Link {
    across: Vec<isize>,
    down: [isize; 2],
}

/// Also says whether pixels above each other are neighbours.
fn column_links(connectivity: &Connectivity, ndim: usize) -> (bool, Vec<Link>) {
    let (mut joins_rows, mut links) = (false, Vec::<Link>::new());
    let earlier = &connectivity.offsets[..connectivity.neighbors() / 2];
    for offset in earlier.iter().filter(|offset| offset.iter().skip(ndim).all(|&by| by == 0)) {
        let across: Vec<_> = (1..ndim).map(|axis| offset.get(axis).copied().unwrap_or(0)).collect();
        match links.last_mut() {
            _ if across.iter().all(|&by| by == 0) => joins_rows = true,
            Some(link) if link.across == across && link.down[1] + 1 == offset[0] => link.down[1] += 1,
            _ => links.push(Link { across, down: [offset[0]; 2] }),
        }
    }
    (joins_rows, links)
}

/// Packs 64 pixels into a word, in which each change from one bit to the next begins or ends a run.
fn find_runs(pixels: &[bool], column: usize, runs: &mut Vec<Run>) {
    let (mut top, mut carried) = (None, 0);
    let (words, rest) = pixels.as_chunks::<64>();
    let mut last = [false; 64];
    last[..rest.len()].copy_from_slice(rest);
    for (word, pixels) in words.iter().chain([&last]).enumerate() {
        // The product gathers the lowest bit of each byte in the highest byte.
        let packed =
            |eight: &[bool; 8]| u64::from_le_bytes(eight.map(u8::from)).wrapping_mul(0x0102_0408_1020_4080) >> 56;
        let bits = pixels.as_chunks().0.iter().rev().fold(0, |bits, eight| bits << 8 | packed(eight));
        let mut changes = bits ^ (bits << 1 | carried);
        carried = bits >> 63;
        while changes != 0 {
            let row = 64 * word + changes.trailing_zeros() as usize;
            changes &= changes - 1;
            match top.take() {
                Some(top) => runs.push(Run { column, top, bottom: row }),
                None => top = Some(row),
            }
        }
    }
}

/// Rem's union with splicing, which keeps each parent before its child.
fn join(parents: &mut [usize], mut a: usize, mut b: usize) {
    while parents[a] != parents[b] {
        if parents[a] < parents[b] {
            std::mem::swap(&mut a, &mut b);
        }
        let above = parents[a];
        parents[a] = parents[b];
        if above == a {
            return;
        }
        a = above;
    }
}
