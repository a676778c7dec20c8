//! Running one-dimensional transforms along the axes of an array.

use ndarray::{ArrayViewMut2, ArrayViewMut4, Axis, ShapeBuilder, s};
use rayon::prelude::*;
use rustfft::{Fft, FftDirection};

use super::{Complex, FftFloat};

/// The elements in one thread's share. A smaller array stays on one thread.
pub(super) const SHARE: usize = 16 << 10;
/// The rows that are transposed together, so that whole cache lines are used.
const TILE: usize = 16;

/// The lengths of the axes to transform, without those that are 1 long.
pub(super) struct Layout {
    pub lengths: Vec<usize>,
}

impl Layout {
    pub fn new(shape: &[usize], rank: usize) -> Self {
        let mut lengths: Vec<_> = shape.iter().take(rank).copied().filter(|&length| length != 1).collect();
        lengths.resize(lengths.len().max(1), 1);
        Self { lengths }
    }

    pub fn rows(&self) -> usize {
        self.lengths[0]
    }

    /// The number of elements in one transform.
    pub fn count<T: FftFloat>(&self) -> T {
        T::from_usize(self.lengths.iter().product()).expect("a float holds any count")
    }

    /// Transforms all the axes but the first, in the first `used` of `rows` rows.
    pub fn transform_other_axes<T: FftFloat>(
        &self,
        data: &mut [Complex<T>],
        rows: usize,
        used: usize,
        direction: FftDirection,
    ) {
        let (total, mut between) = (data.len(), 1);
        for &length in &self.lengths[1..] {
            let shape = (rows, between, length, total / (rows * between * length));
            let mut whole = ArrayViewMut4::from_shape(shape.f(), &mut *data).expect("the data fills the shape");
            let mut tiles = Vec::new();
            for stack in whole.slice_mut(s![..used, .., .., ..]).into_axis_iter_mut(Axis(3)) {
                stack
                    .into_axis_iter_mut(Axis(1))
                    .for_each(|plane| tiles.extend(plane.into_axis_chunks_iter_mut(Axis(0), TILE)));
            }
            let plan = T::plans().complex(length, direction);
            if total > SHARE {
                tiles.into_par_iter().for_each_init(Vec::new, |buffer, tile| along_rows(tile, &*plan, buffer));
            } else {
                let mut buffer = Vec::new();
                tiles.into_iter().for_each(|tile| along_rows(tile, &*plan, &mut buffer));
            }
            between *= length;
        }
    }
}

fn along_rows<T: FftFloat>(mut tile: ArrayViewMut2<Complex<T>>, plan: &dyn Fft<T>, buffer: &mut Vec<Complex<T>>) {
    // Rows a power of two apart would all compete for the same few cache lines.
    let (rows, length) = tile.dim();
    let stride = length + 4;
    buffer.resize(TILE * stride + plan.get_inplace_scratch_len(), T::zero().into());
    let (lanes, scratch) = buffer.split_at_mut(TILE * stride);
    for (col, column) in tile.axis_iter(Axis(1)).enumerate() {
        let column = column.to_slice().expect("a column is contiguous");
        column.iter().enumerate().for_each(|(row, &z)| lanes[row * stride + col] = z);
    }
    lanes.chunks_mut(stride).take(rows).for_each(|lane| plan.process_with_scratch(&mut lane[..length], scratch));
    for (col, column) in tile.axis_iter_mut(Axis(1)).enumerate() {
        let column = column.into_slice().expect("a column is contiguous");
        column.iter_mut().enumerate().for_each(|(row, z)| *z = lanes[row * stride + col]);
    }
}

/// Calls `work` with matching groups of whole columns of two arrays, each given with its column length.
pub(super) fn for_each_pair<A: Sync, B: Send>(
    (source, source_rows): (&[A], usize),
    (target, target_rows): (&mut [B], usize),
    work: &(dyn Fn(&[A], &mut [B]) + Sync),
) {
    let columns = SHARE.div_ceil(source_rows);
    if source.len() <= columns * source_rows {
        return work(source, target);
    }
    let targets = target.par_chunks_mut(columns * target_rows);
    source.par_chunks(columns * source_rows).zip(targets).for_each(|(source, target)| work(source, target));
}

/// Fresh pages are slow to touch, so the threads share that too.
pub(super) fn zeros<T: FftFloat>(length: usize) -> Vec<Complex<T>> {
    let zero = Complex::from(T::zero());
    if length > 4 * SHARE { rayon::iter::repeat_n(zero, length).collect() } else { vec![zero; length] }
}
