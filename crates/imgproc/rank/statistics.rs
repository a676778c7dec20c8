//! Statistics of each neighbourhood.

use ndarray::{Array3, ArrayView3};

use super::tiles::over_tiles;
use crate::parallel::vectorized;
use crate::{Border, Interrupted, Progress};

/// The sample standard deviation. Values are taken relative to one of them, so a large mean costs no precision.
pub fn local_deviation(
    image: ArrayView3<f64>,
    domain: ArrayView3<bool>,
    border: Border,
    progress: &mut Progress,
) -> Result<Array3<f64>, Interrupted> {
    over_tiles(image, domain, border, domain.len().div_ceil(2), progress, &|tile, out: &mut [f64]| {
        let count = tile.members.len() as f64;
        let mut sums = vec![0.0; tile.rows];
        for (column, squares) in out.chunks_mut(tile.rows).enumerate() {
            let mut lines = tile.members.iter().map(|member| &tile.pixels[column * tile.stride + member..]);
            let Some(reference) = lines.next() else { return };
            sums.fill(0.0);
            vectorized(
                #[inline(always)]
                || {
                    for line in lines {
                        for ((sum, square), (x, base)) in
                            sums.iter_mut().zip(&mut *squares).zip(line.iter().zip(reference))
                        {
                            *sum += x - base;
                            *square += (x - base) * (x - base);
                        }
                    }
                    for (out, sum) in squares.iter_mut().zip(&sums) {
                        *out = ((*out - sum * sum / count).abs() / (count - 1.0).max(1.0)).sqrt();
                    }
                },
            );
        }
    })
}

/// In bits, from a histogram that slides down each column.
pub fn local_entropy(
    image: ArrayView3<u8>,
    domain: ArrayView3<bool>,
    border: Border,
    progress: &mut Progress,
) -> Result<Array3<f64>, Interrupted> {
    // The terms are summed in fixed point, so that no error builds up along a column.
    const UNIT: f64 = (1_u64 << 56) as f64;
    let total = domain.iter().filter(|&&is_member| is_member).count();
    let term = |count: usize| count as f64 / total as f64 * (total as f64 / count as f64).log2();
    let terms: Vec<_> = (0..=total).map(|count| if count == 0 { 0 } else { (term(count) * UNIT) as i64 }).collect();
    over_tiles(image, domain, border, 8 * total.isqrt(), progress, &|tile, out: &mut [f64]| {
        let [leaving, entering] = tile.edges();
        for (column, out) in out.chunks_mut(tile.rows).enumerate() {
            let (mut counts, mut entropy) = ([0_usize; 256], 0);
            let mut tally = |row: usize, members: &[usize], change: isize| {
                for member in members {
                    let count = &mut counts[usize::from(tile.pixels[column * tile.stride + row + member])];
                    entropy -= terms[*count];
                    *count = count.wrapping_add_signed(change);
                    entropy += terms[*count];
                }
                entropy as f64 / UNIT
            };
            out[0] = tally(0, &tile.members, 1);
            for (row, out) in out[1..].iter_mut().enumerate() {
                tally(row, &leaving, -1);
                *out = tally(row, &entering, 1);
            }
        }
    })
}

/// The commonest value in a box of odd sides. Of several, the centre's wins, or else the smallest.
pub fn local_mode(
    image: ArrayView3<f64>,
    size: [usize; 3],
    border: Border,
    progress: &mut Progress,
) -> Result<Array3<f64>, Interrupted> {
    each_window(image, Array3::from_elem(size, true).view(), border, progress, &|values| {
        let center = values[values.len() / 2];
        values.sort_unstable_by(f64::total_cmp);
        let groups = values.chunk_by(|a, b| a == b).rev();
        groups.max_by_key(|group| (group.len(), group[0] == center)).map_or(center, |group| group[0])
    })
}

/// As [`super::order_filter`], after adding an offset to each member's value. The offsets are in column-major order.
pub fn order_with_offsets(
    image: ArrayView3<f64>,
    domain: ArrayView3<bool>,
    offsets: &[f64],
    rank: usize,
    border: Border,
    progress: &mut Progress,
) -> Result<Array3<f64>, Interrupted> {
    each_window(image, domain, border, progress, &|values| {
        values.iter_mut().zip(offsets).for_each(|(value, offset)| *value += offset);
        *values.select_nth_unstable_by(rank, f64::total_cmp).1
    })
}

fn each_window(
    image: ArrayView3<f64>,
    domain: ArrayView3<bool>,
    border: Border,
    progress: &mut Progress,
    summarize: &(dyn Fn(&mut [f64]) -> f64 + Sync),
) -> Result<Array3<f64>, Interrupted> {
    over_tiles(image, domain, border, 8 * domain.len(), progress, &|tile, out: &mut [f64]| {
        let mut values = Vec::new();
        for (index, out) in out.iter_mut().enumerate() {
            let pixels = &tile.pixels[index / tile.rows * tile.stride + index % tile.rows..];
            values.clear();
            values.extend(tile.members.iter().map(|&member| pixels[member]));
            *out = summarize(&mut values);
        }
    })
}
