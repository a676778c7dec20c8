//! Transposing in vector registers, which the compiler does not find by itself.

use crate::layout::transpose;

/// As [`transpose`], in blocks of 8 by 8 where the processor has AVX2.
pub(super) fn transpose_singles(source: &[f32], rows: usize, target: &mut [f32]) {
    #[cfg(target_arch = "x86_64")]
    if let pulp::Arch::V3(simd) = crate::parallel::instructions()
        && rows >= 8
        && source.len() >= 8 * rows
    {
        return crate::parallel::vectorized(
            #[inline(always)]
            || in_blocks(simd, source, rows, target),
        );
    }
    transpose(source, rows, target);
}

/// The last block along each axis overlaps the one before it.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn in_blocks(simd: pulp::x86::V3, source: &[f32], rows: usize, target: &mut [f32]) {
    use std::arch::x86_64::__m256;

    let (avx, cols) = (simd.avx, source.len() / rows);
    // The inner loop runs along the longer axis, so that only eight lines far apart are in use at once.
    let (is_tall, [short, long]) = (rows >= cols, [rows.min(cols), rows.max(cols)]);
    for outer in (0..short.div_ceil(8)).map(|block| (8 * block).min(short - 8)) {
        for inner in (0..long.div_ceil(8)).map(|block| (8 * block).min(long - 8)) {
            let (top, left) = if is_tall { (inner, outer) } else { (outer, inner) };
            let mut lines: [__m256; 8] = pulp::cast([0.0_f32; 64]);
            for (col, line) in lines.iter_mut().enumerate() {
                *line =
                    pulp::cast(*source[(left + col) * rows + top..].first_chunk::<8>().expect("the block lies inside"));
            }
            for [a, b, c, d] in lines.as_chunks_mut().0 {
                let (low_ab, high_ab) = (avx._mm256_unpacklo_ps(*a, *b), avx._mm256_unpackhi_ps(*a, *b));
                let (low_cd, high_cd) = (avx._mm256_unpacklo_ps(*c, *d), avx._mm256_unpackhi_ps(*c, *d));
                (*a, *b) =
                    (avx._mm256_shuffle_ps::<0x44>(low_ab, low_cd), avx._mm256_shuffle_ps::<0xEE>(low_ab, low_cd));
                (*c, *d) =
                    (avx._mm256_shuffle_ps::<0x44>(high_ab, high_cd), avx._mm256_shuffle_ps::<0xEE>(high_ab, high_cd));
            }
            for row in 0..4 {
                let upper: [f32; 8] = pulp::cast(avx._mm256_permute2f128_ps::<0x20>(lines[row], lines[row + 4]));
                let lower: [f32; 8] = pulp::cast(avx._mm256_permute2f128_ps::<0x31>(lines[row], lines[row + 4]));
                target[(top + row) * cols + left..][..8].copy_from_slice(&upper);
                target[(top + row + 4) * cols + left..][..8].copy_from_slice(&lower);
            }
        }
    }
}
