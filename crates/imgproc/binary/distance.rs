//! The exact Euclidean distance to the nearest set pixel, one axis after another (Felzenszwalb and Huttenlocher,
//! "Distance transforms of sampled functions", 2012).

use ndarray::{ArrayD, ArrayViewD};

use crate::layout::{column_major, from_column_major};
use crate::parallel::{in_strips, vectorized};

/// Up to this distance, trying every row in vectors is quicker than building the envelope.
const NEAR: usize = 160;
const LANES: usize = 32;

/// Infinite if no pixel is set.
pub fn euclidean_distance(image: ArrayViewD<bool>) -> ArrayD<f32> {
    // Whole distances are exact in single precision up to 2^24.
    let (&[rows @ 1..=usize::MAX, 0..0x100_0000], pixels) = (image.shape(), column_major(&image)) else {
        return nearest_pixels(image).0;
    };
    let mut result = vec![0.0_f32; pixels.len()];
    in_strips(&mut result, rows, 8, &|first, out| {
        let (before, rest) = pixels.split_at(first * rows);
        let (strip, after) = rest.split_at(out.len());
        let mut across = distances_into(&mut before.rchunks(rows), rows);
        for (out, pixels) in out.chunks_mut(rows).zip(strip.chunks(rows)) {
            step_across(&mut across, pixels);
            out.copy_from_slice(&across);
        }
        let mut across = distances_into(&mut after.chunks(rows), rows);
        let mut squares = vec![f32::INFINITY; rows + 2 * NEAR + LANES];
        let mut envelope = Envelope::default();
        for (out, pixels) in out.rchunks_mut(rows).zip(strip.rchunks(rows)) {
            step_across(&mut across, pixels);
            if !search_nearby(out, &across, &mut squares) {
                envelope.build(&mut (0..rows).map(|row| f64::from(across[row].min(out[row])).powi(2)));
                out.iter_mut().zip(envelope.lowest()).for_each(|(out, (square, _))| *out = square.sqrt() as f32);
            }
        }
    });
    from_column_major(image.raw_dim(), result)
}

/// For each row, how many of these columns come before the first that is set.
fn distances_into(columns: &mut dyn Iterator<Item = &[bool]>, rows: usize) -> Vec<f32> {
    let mut distances = vec![f32::INFINITY; rows];
    let mut is_open = vec![true; rows];
    for (distance, pixels) in columns.enumerate() {
        for ((distances, is_open), pixels) in
            distances.chunks_mut(64).zip(is_open.chunks_mut(64)).zip(pixels.chunks(64))
        {
            if is_open.iter().zip(pixels).fold(false, |any, (is_open, is_set)| any | (is_open & is_set)) {
                for ((out, is_open), &is_set) in distances.iter_mut().zip(is_open).zip(pixels) {
                    *out = if *is_open & is_set { distance as f32 } else { *out };
                    *is_open &= !is_set;
                }
            }
        }
    }
    distances
}

fn step_across(distances: &mut [f32], pixels: &[bool]) {
    vectorized(
        #[inline(always)]
        || distances.iter_mut().zip(pixels).for_each(|(out, &is_set)| *out = if is_set { 0.0 } else { *out + 1.0 }),
    );
}

/// `out` and `across` hold the distances along the rows, to the left and to the right. Gives up, and leaves `out`
/// as it is, if a pixel lies far from everything.
fn search_nearby(out: &mut [f32], across: &[f32], squares: &mut [f32]) -> bool {
    // Floats that are not negative are in the order of their bits, whose minimum is one instruction.
    let lesser = |a: f32, b: f32| f32::from_bits(a.to_bits().min(b.to_bits()));
    vectorized(
        #[inline(always)]
        || {
            for ((square, &left), &right) in squares[NEAR..].iter_mut().zip(&*out).zip(across) {
                *square = lesser(left, right) * lesser(left, right);
            }
            let lanes =
                |start: usize| -> &[f32; LANES] { squares[start..].first_chunk().expect("the column has margins") };
            let mut nearest = Vec::with_capacity(out.len() + LANES);
            for top in (0..out.len()).step_by(LANES) {
                let mut best = *lanes(NEAR + top);
                best[LANES.min(out.len() - top)..].fill(0.0);
                let mut reach = 0;
                while best.iter().fold(false, |any, &square| any | (square > ((reach + 1) * (reach + 1)) as f32)) {
                    if reach == NEAR {
                        return false;
                    }
                    for step in reach + 1..reach + 5 {
                        let (above, below, extra) =
                            (lanes(NEAR + top - step), lanes(NEAR + top + step), (step * step) as f32);
                        for lane in 0..LANES {
                            best[lane] = lesser(best[lane], lesser(above[lane], below[lane]) + extra);
                        }
                    }
                    reach += 4;
                }
                nearest.extend(best);
            }
            out.iter_mut().zip(nearest).for_each(|(out, square)| *out = square.sqrt());
            true
        },
    )
}

/// Also gives the column-major index of the nearest pixel, the lowest of equals, counted from 1; 0 if none is set.
pub fn nearest_pixels(image: ArrayViewD<bool>) -> (ArrayD<f32>, ArrayD<usize>) {
    let start = |(&is_set, index): (&bool, usize)| if is_set { (0.0, index) } else { (f64::INFINITY, 0) };
    let mut found: Vec<_> = column_major(&image).iter().zip(1..).map(start).collect();
    let mut stride = 1;
    for &length in image.shape() {
        in_strips(&mut found, stride * length, 16, &|_, blocks| {
            let (mut envelope, mut line) = (Envelope::default(), Vec::new());
            for block in blocks.chunks_mut(stride * length) {
                for first in 0..stride {
                    line.clear();
                    line.extend(block[first..].iter().step_by(stride));
                    envelope.build(&mut line.iter().map(|&(square, _)| square));
                    for (out, (square, source)) in block[first..].iter_mut().step_by(stride).zip(envelope.lowest()) {
                        *out = (square, line[source].1);
                    }
                }
            }
        });
        stride *= length;
    }
    let (distances, indices) = found.into_iter().map(|(square, index)| (square.sqrt() as f32, index)).unzip();
    (from_column_major(image.raw_dim(), distances), from_column_major(image.raw_dim(), indices))
}

/// The lower envelope of parabolas, as the place and the height of each vertex that is part of it.
#[derive(Default)]
struct Envelope(Vec<(f64, f64)>);

impl Envelope {
    fn build(&mut self, heights: &mut impl Iterator<Item = f64>) {
        self.0.clear();
        for (place, height) in heights.enumerate().filter(|(_, height)| height.is_finite()) {
            let place = place as f64;
            while let [.., (a, a_height), (b, b_height)] = self.0[..] {
                let (left, right, whole) = (b - a, place - b, place - a);
                if whole * b_height - right * a_height - left * height <= left * right * whole {
                    break;
                }
                self.0.pop();
            }
            self.0.push((place, height));
        }
    }

    /// The height at each place from 0 on, and the place of the vertex that gives it.
    fn lowest(&self) -> impl Iterator<Item = (f64, usize)> {
        let mut rest = &self.0[..];
        (0..).map(move |place: i32| {
            let height = |&(vertex, height): &(f64, f64)| height + (vertex - f64::from(place)).powi(2);
            while rest.len() > 1 && height(&rest[1]) < height(&rest[0]) {
                rest = &rest[1..];
            }
            rest.first().map_or((f64::INFINITY, 0), |vertex| (height(vertex), vertex.0 as usize))
        })
    }
}
