//! The inverse DCT in 13-bit fixed point, factored as in Loeffler, Ligtenberg and Moschytz,
//! "Practical fast 1-D DCT algorithms with 11 multiplications", 1989.

use std::num::Wrapping;

use rayon::prelude::*;
use value::kernel::vectorized;

use super::color::Sample;
use super::scan::Block;

const FRACTION_BITS: usize = 13;
/// The columns of blocks that a thread takes at a time.
const BAND: usize = 4;

type Square = [[i32; 8]; 8];

/// Turns rows of blocks into a column-major plane.
pub fn inverse<T: Sample>(blocks: &[Block], [down, across]: [usize; 2], quantization: &[u16; 64]) -> Vec<T> {
    let mut plane = vec![T::default(); 64 * blocks.len()];
    plane.par_chunks_mut(64 * down * BAND).enumerate().for_each(|(band, columns)| {
        vectorized(
            #[inline(always)]
            || {
                for (row, blocks) in blocks.chunks_exact(across).enumerate() {
                    for (block, columns) in blocks[band * BAND..].iter().zip(columns.chunks_exact_mut(64 * down)) {
                        let samples = inverse_block::<T>(block, quantization);
                        for (index, column) in samples.iter().enumerate() {
                            columns[8 * (index * down + row)..][..8].copy_from_slice(column);
                        }
                    }
                }
            },
        );
    });
    plane
}

/// The columns of one block.
#[inline(always)]
fn inverse_block<T: Sample>(block: &Block, quantization: &[u16; 64]) -> [[T; 8]; 8] {
    // The precision that is kept between the passes is what 32 bits leave room for.
    let kept = if T::WHITE == 255 { 2 } else { 1 };
    let mut rows = [[0; 8]; 8];
    for (index, coefficient) in rows.as_flattened_mut().iter_mut().enumerate() {
        *coefficient = i32::from(block[index]).wrapping_mul(quantization[index].into());
    }
    let rows = transform(&rows, FRACTION_BITS - kept);
    let mut columns = [[0; 8]; 8];
    for (index, value) in columns.as_flattened_mut().iter_mut().enumerate() {
        *value = rows[index % 8][index / 8];
    }
    let columns = transform(&columns, FRACTION_BITS + kept + 3);
    let mut samples = [[T::default(); 8]; 8];
    for (sample, &value) in samples.as_flattened_mut().iter_mut().zip(columns.as_flattened()) {
        *sample = T::clamped(value + T::MIDDLE);
    }
    samples
}

/// Eight transforms side by side, along the first index, so that the compiler can use a lane for each.
#[inline(always)]
fn transform(input: &Square, shift: usize) -> Square {
    let fixed = |factor: f64| Wrapping((factor * f64::from(1 << FRACTION_BITS) + 0.5) as i32);
    let mut output = [[0; 8]; 8];
    for lane in 0..8 {
        let x = |index: usize| Wrapping(input[index][lane]);
        let half = Wrapping(1 << (shift - 1));
        let (sum, difference) = (((x(0) + x(4)) << FRACTION_BITS) + half, ((x(0) - x(4)) << FRACTION_BITS) + half);
        let rotated = (x(2) + x(6)) * fixed(0.541_196_100);
        let (major, minor) = (rotated + x(2) * fixed(0.765_366_865), rotated - x(6) * fixed(1.847_759_065));
        let even = [sum + major, difference + minor, difference - minor, sum - major];

        let all = (x(1) + x(3) + x(5) + x(7)) * fixed(1.175_875_602);
        let (x17, x35) = ((x(1) + x(7)) * fixed(0.899_976_223), (x(3) + x(5)) * fixed(2.562_915_447));
        let (x37, x15) = (all - (x(3) + x(7)) * fixed(1.961_570_560), all - (x(1) + x(5)) * fixed(0.390_180_644));
        let odd = [
            x(1) * fixed(1.501_321_110) - x17 + x15,
            x(3) * fixed(3.072_711_026) - x35 + x37,
            x(5) * fixed(2.053_119_869) - x35 + x15,
            x(7) * fixed(0.298_631_336) - x17 + x37,
        ];
        for index in 0..4 {
            output[index][lane] = (even[index] + odd[index]).0 >> shift;
            output[7 - index][lane] = (even[index] - odd[index]).0 >> shift;
        }
    }
    output
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{FRAC_1_SQRT_2, PI};

    use super::*;

    #[test]
    fn a_block_follows_the_definition() {
        let block: Block = std::array::from_fn(|index| (index * 37 % 23) as i16 - 11);
        let basis = |frequency: usize, place: usize| {
            let scale = if frequency == 0 { FRAC_1_SQRT_2 } else { 1.0 };
            scale / 2.0 * (PI * (frequency * (2 * place + 1)) as f64 / 16.0).cos()
        };
        for (index, &sample) in inverse::<u8>(&[block], [1, 1], &[2; 64]).iter().enumerate() {
            let term = |k: usize| 2.0 * f64::from(block[k]) * basis(k / 8, index % 8) * basis(k % 8, index / 8);
            assert!((f64::from(sample) - 128.0 - (0..64).map(term).sum::<f64>()).abs() < 0.7);
        }
    }
}
