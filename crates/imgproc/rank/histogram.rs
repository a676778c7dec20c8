//! Any rank of a rectangle of bytes, in constant time (Perreault and Hébert, "Median filtering in constant time", 2007).
//!
//! The histograms are cumulative, so that finding a rank is one comparison of vectors and no search.

use super::tiles::Tile;
use crate::Pixel;
use crate::parallel::vectorized;

/// For each of 16 levels, how many values are at or below it.
#[derive(Clone, Copy, Default)]
#[repr(align(32))]
struct Counts([i16; 16]);

/// The counts of a single value.
static SINGLE: [Counts; 16] = {
    let mut table = [Counts([0; 16]); 16];
    let mut cell = 0;
    while cell < 256 {
        table[cell / 16].0[cell % 16] = (cell % 16 >= cell / 16) as i16;
        cell += 1;
    }
    table
};

impl Counts {
    #[inline(always)]
    fn add(&mut self, other: &Self) {
        *self = Self(std::array::from_fn(|level| self.0[level].wrapping_add(other.0[level])));
    }

    #[inline(always)]
    fn remove(&mut self, other: &Self) {
        *self = Self(std::array::from_fn(|level| self.0[level].wrapping_sub(other.0[level])));
    }

    /// The level of the value of this rank.
    #[inline(always)]
    fn level_of(&self, rank: i16) -> usize {
        (self.0.iter().fold(0_u16, |below, &count| below.wrapping_add(u16::from(count <= rank))) % 16).into()
    }
}

/// The rows whose histograms are kept at a time.
const BLOCK: usize = 256;

pub(super) fn select<T: Pixel>(tile: &Tile<T>, window: [usize; 2], rank: usize, out: &mut [T]) {
    let levels: Vec<_> = tile.pixels.iter().map(|pixel| pixel.level() as u8).collect();
    let mut chosen = vec![0; out.len()];
    let block = tile.rows.div_ceil(tile.rows.div_ceil(BLOCK.max(4 * window[0])));
    for top in (0..tile.rows).step_by(block) {
        let rows = block.min(tile.rows - top);
        select_block(&levels[top..], tile.stride, window, rank as i16, rows, &mut chosen[top..], tile.rows);
    }
    let values: [T; 256] = std::array::from_fn(|level| T::saturate(T::BLACK + level as f64));
    out.iter_mut().zip(chosen).for_each(|(out, level)| *out = values[usize::from(level)]);
}

fn select_block(
    levels: &[u8],
    stride: usize,
    [height, width]: [usize; 2],
    rank: i16,
    rows: usize,
    out: &mut [u8],
    out_stride: usize,
) {
    // Each row has a histogram of the high four bits across the window's width, and 16 of the low four.
    let lines = rows + height - 1;
    let (mut coarse, mut fine) = (vec![Counts::default(); lines], vec![Counts::default(); 16 * lines]);
    let column = |column: usize| levels[column * stride..][..lines].iter().map(|&level| usize::from(level)).enumerate();
    vectorized(
        #[inline(always)]
        || {
            for entering in 0..out.len().div_ceil(out_stride) + width - 1 {
                for (line, level) in column(entering) {
                    coarse[line].add(&SINGLE[level / 16]);
                    fine[level / 16 * lines + line].add(&SINGLE[level % 16]);
                }
                let Some(leaving) = (entering + 1).checked_sub(width) else { continue };
                select_column(&coarse, &fine, height, rank, &mut out[leaving * out_stride..][..rows]);
                for (line, level) in column(leaving) {
                    coarse[line].remove(&SINGLE[level / 16]);
                    fine[level / 16 * lines + line].remove(&SINGLE[level % 16]);
                }
            }
        },
    );
}

#[inline(always)]
fn select_column(coarse: &[Counts], fine: &[Counts], height: usize, rank: i16, out: &mut [u8]) {
    let mut window = Counts::default();
    coarse[..height - 1].iter().for_each(|line| window.add(line));
    // A fine histogram is brought up to date only when it is needed. Each has the line that it ends before.
    let mut details = [(Counts::default(), 0); 16];
    for (row, out) in out.iter_mut().enumerate() {
        let end = row + height;
        window.add(&coarse[end - 1]);
        let high = window.level_of(rank);
        let below = if high == 0 { 0 } else { window.0[high - 1] };
        window.remove(&coarse[row]);

        let lines = &fine[high * coarse.len()..][..end];
        let (mut detail, reached) = details[high];
        if 2 * (end - reached) > height {
            detail = Counts::default();
            lines[row..].iter().for_each(|line| detail.add(line));
        } else {
            for (entering, leaving) in lines[reached..].iter().zip(&lines[reached - height..]) {
                detail.add(entering);
                detail.remove(leaving);
            }
        }
        details[high] = (detail, end);
        *out = (16 * high + detail.level_of(rank - below)) as u8;
    }
}
