//! Turning rows into columns, which every image passes through on its way in or out.

use value::kernel::in_parts;

/// The side of the squares that are moved at once.
const SQUARE: usize = 8;
/// The targets that are filled together, so that each line of the cache is read only once.
const BAND: usize = 64;

/// Makes element `i` of target `j` element `j` of source `i`. An element has `width` bytes: 1, 2, 4 or 8.
pub fn transpose(sources: &[&[u8]], targets: &mut [&mut [u8]], width: usize) {
    in_parts(targets, BAND, sources.len() * targets.len() * width, &|band, targets| match width {
        1 => fill_band::<1>(sources, targets, band * BAND),
        2 => fill_band::<2>(sources, targets, band * BAND),
        4 => fill_band::<4>(sources, targets, band * BAND),
        _ => fill_band::<8>(sources, targets, band * BAND),
    });
}

fn fill_band<const N: usize>(sources: &[&[u8]], targets: &mut [&mut [u8]], first: usize) {
    for (row, sources) in sources.chunks(SQUARE).enumerate() {
        for (column, targets) in targets.chunks_mut(SQUARE).enumerate() {
            let (to, from) = (row * SQUARE * N, (first + column * SQUARE) * N);
            if N == 1 && sources.len() == SQUARE && targets.len() == SQUARE {
                let word = |index: usize| u64::from_le_bytes(sources[index][from..from + SQUARE].as_chunks().0[0]);
                for (target, word) in targets.iter_mut().zip(transposed_bytes(std::array::from_fn(word))) {
                    target[to..to + SQUARE].copy_from_slice(&word.to_le_bytes());
                }
                continue;
            }
            for (index, target) in targets.iter_mut().enumerate() {
                for (element, source) in target[to..].as_chunks_mut::<N>().0.iter_mut().zip(sources) {
                    element.copy_from_slice(&source[from + index * N..][..N]);
                }
            }
        }
    }
}

/// Swaps the off-diagonal quarters of the square, then those of each quarter, and so on.
#[inline(always)]
fn transposed_bytes(mut words: [u64; SQUARE]) -> [u64; SQUARE] {
    for (side, mask) in [(4, 0x0000_0000_FFFF_FFFF), (2, 0x0000_FFFF_0000_FFFF), (1, 0x00FF_00FF_00FF_00FF)] {
        for pair in 0..SQUARE / 2 {
            let upper = pair / side * 2 * side + pair % side;
            let difference = (words[upper] >> (8 * side) ^ words[upper + side]) & mask;
            words[upper] ^= difference << (8 * side);
            words[upper + side] ^= difference;
        }
    }
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whole_and_partial_squares_follow_the_definition() {
        let (rows, cols) = (19, 75);
        for width in [1, 2, 4, 8] {
            let input: Vec<_> = (0..rows * cols * width).map(|index| (index % 251) as u8).collect();
            let mut output = vec![0; input.len()];
            let sources: Vec<_> = input.chunks(cols * width).collect();
            transpose(&sources, &mut output.chunks_mut(rows * width).collect::<Vec<_>>(), width);
            for (index, element) in output.chunks(width).enumerate() {
                assert_eq!(element, &sources[index % rows][index / rows * width..][..width]);
            }
        }
    }
}
