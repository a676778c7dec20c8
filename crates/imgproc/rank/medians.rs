//! The two commonest medians, by fixed networks that share their sorting between the windows of a column
//! (after Adams, "Fast median filters using separable sorting networks", 2021).

use super::tiles::{SLACK, Tile};
use crate::Pixel;
use crate::parallel::vectorized;

/// The rows that are worked on at a time, so that their sorted values stay in the nearest cache.
const BLOCK: usize = SLACK - 64;

/// Puts the lesser of each pair of places in the first and the greater in the second.
macro_rules! exchange {
    ($values:ident; $($low:literal $high:literal),*) => {$(
        ($values[$low], $values[$high]) = (lesser($values[$low], $values[$high]), greater($values[$high], $values[$low]));
    )*};
}

/// The compiler vectorises only innermost loops, and may unroll a short one too late for the loop around it.
macro_rules! unrolled {
    ($($value:literal)+; |$name:ident| $body:expr) => {$(
        let $name = $value;
        $body;
    )+};
}

/// One instruction for floats too, since NaN gets no care.
#[inline(always)]
fn lesser<T: Pixel>(a: T, b: T) -> T {
    if b < a { b } else { a }
}

#[inline(always)]
fn greater<T: Pixel>(a: T, b: T) -> T {
    if b > a { b } else { a }
}

#[inline(always)]
fn middle<T: Pixel>(a: T, b: T, c: T) -> T {
    greater(lesser(a, b), lesser(greater(a, b), c))
}

pub(super) fn three_by_three<T: Pixel>(tile: &Tile<T>, out: &mut [T]) {
    vectorized(
        #[inline(always)]
        || {
            let mut sorted = [[T::default(); SLACK]; 3];
            for (column, out) in out.chunks_mut(tile.rows).enumerate() {
                for (block, out) in out.chunks_mut(BLOCK).enumerate() {
                    let length = whole_vectors(out.len() + 2);
                    let lines: [_; 3] = lines(tile, column, block);
                    for row in 0..length {
                        let mut v = [lines[0][row], lines[1][row], lines[2][row]];
                        exchange!(v; 0 1, 1 2, 0 1);
                        (sorted[0][row], sorted[1][row], sorted[2][row]) = v.into();
                    }
                    let [low, mid, high] = &sorted;
                    for (row, out) in (0..BLOCK).zip(out) {
                        *out = middle(
                            greater(greater(low[row], low[row + 1]), low[row + 2]),
                            middle(mid[row], mid[row + 1], mid[row + 2]),
                            lesser(lesser(high[row], high[row + 1]), high[row + 2]),
                        );
                    }
                }
            }
        },
    );
}

/// The merges are Batcher's, which leave their results in the orders listed.
pub(super) fn five_by_five<T: Pixel>(tile: &Tile<T>, out: &mut [T]) {
    vectorized(
        #[inline(always)]
        || {
            let mut fives = [[T::default(); SLACK]; 5];
            let mut tens = [[T::default(); SLACK]; 10];
            for (column, out) in out.chunks_mut(tile.rows).enumerate() {
                for (block, out) in out.chunks_mut(BLOCK).enumerate() {
                    let length = whole_vectors(out.len() + 4);
                    let lines: [_; 5] = lines(tile, column, block);
                    for row in 0..length {
                        let mut v = [lines[0][row], lines[1][row], lines[2][row], lines[3][row], lines[4][row]];
                        exchange!(v; 0 1, 3 4, 2 4, 2 3, 0 3, 0 2, 1 4, 1 3, 1 2);
                        (fives[0][row], fives[1][row], fives[2][row], fives[3][row], fives[4][row]) = v.into();
                    }
                    for row in 0..length {
                        let mut v = [T::default(); 10];
                        unrolled!(0 1 2 3 4; |rank| (v[rank], v[rank + 5]) = (fives[rank][row], fives[rank][row + 1]));
                        exchange!(v; 0 5, 4 9, 4 5, 2 7, 2 4, 7 5, 1 6, 3 8, 3 6, 1 2, 3 4, 6 7, 8 5);
                        let ten = [0, 1, 2, 3, 4, 6, 7, 8, 5, 9];
                        unrolled!(0 1 2 3 4 5 6 7 8 9; |rank| tens[rank][row] = v[ten[rank]]);
                    }
                    for (row, out) in (0..BLOCK).zip(out) {
                        let mut v = [T::default(); 20];
                        unrolled!(0 1 2 3 4 5 6 7 8 9; |rank| (v[rank], v[rank + 10]) = (tens[rank][row], tens[rank][row + 2]));
                        exchange!(v; 0 10, 8 18, 8 10, 4 14, 4 8, 14 10, 2 12, 6 16, 6 12, 6 8, 12 14, 1 11, 9 19, 9 11, 5 15, 5 9, 15 11, 3 13, 7 17, 7 13, 7 9, 13 15, 7 8, 9 12, 13 14);
                        // Only the middle six of twenty can be the median once five more have joined them.
                        let six = [7, 8, 9, 12, 13, 14];
                        let mut median = v[six[5]];
                        unrolled!(0 1 2 3 4; |rank| median = lesser(median, greater(v[six[rank]], fives[4 - rank][row + 4])));
                        *out = median;
                    }
                }
            }
        },
    );
}

/// Rounding up spares each loop a tail of single elements.
#[inline(always)]
fn whole_vectors(length: usize) -> usize {
    length.next_multiple_of(32).min(BLOCK + 32)
}

/// A fixed length spares the loops their bounds checks, which would leave them a tail of single elements.
#[inline(always)]
fn lines<T, const WIDTH: usize>(tile: &Tile<T>, column: usize, block: usize) -> [&[T; SLACK]; WIDTH] {
    let start = |line: usize| (column + line) * tile.stride + block * BLOCK;
    std::array::from_fn(|line| tile.pixels[start(line)..].first_chunk().expect("the tile has slack"))
}
