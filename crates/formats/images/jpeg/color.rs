//! Bringing the components of a JPEG image to full size, and to RGB.

use rayon::prelude::*;
use value::kernel::vectorized;
use value::{Array, Plain};

/// The columns that a thread takes at a time.
const BAND: usize = 32;

/// A sample of 8 or of 12 bits.
pub trait Sample: Plain + Into<i32> {
    const WHITE: i32;
    const MIDDLE: i32 = (Self::WHITE + 1) / 2;

    fn clamped(level: i32) -> Self;
}

impl Sample for u8 {
    const WHITE: i32 = 255;

    #[inline(always)]
    fn clamped(level: i32) -> Self {
        level.clamp(0, Self::WHITE) as Self
    }
}

impl Sample for u16 {
    const WHITE: i32 = 4095;

    #[inline(always)]
    fn clamped(level: i32) -> Self {
        level.clamp(0, Self::WHITE) as Self
    }
}

/// One component, column-major, with padding after each column.
pub struct Plane<T> {
    pub samples: Vec<T>,
    pub stride: usize,
    pub size: [usize; 2],
    /// How many pixels a sample covers, down and across.
    pub factors: [usize; 2],
}

impl<T: Sample> Plane<T> {
    #[inline(always)]
    fn column(&self, index: usize) -> &[T] {
        &self.samples[index.min(self.size[1] - 1) * self.stride..][..self.size[0]]
    }

    /// One column at full size. Doubling weighs the two nearest samples 3 to 1, and rounds up and down by turns.
    #[inline(always)]
    fn enlarge(&self, col: usize, sums: &mut Vec<i32>, out: &mut [T]) {
        let near = self.column(col / self.factors[1]);
        let is_odd = col % 2 == 1;
        let far = self.column(if is_odd { col / 2 + 1 } else { (col / 2).saturating_sub(1) });
        let mixed = near.iter().zip(far).map(|(&near, &far)| 3 * near.into() + far.into());
        match self.factors {
            [1, 1] => out.copy_from_slice(near),
            [1, 2] if self.size[1] > 2 => {
                out.iter_mut().zip(mixed).for_each(|(out, sum)| *out = T::clamped((sum + 1 + i32::from(is_odd)) >> 2));
            }
            [2, 2] if self.size[1] > 2 => double(mixed, [8 - i32::from(is_odd); 2], sums, out),
            [2, 1] => double(near.iter().map(|&near| 4 * near.into()), [4, 8], sums, out),
            [down, _] => out.chunks_mut(down).zip(near).for_each(|(out, &sample)| out.fill(sample)),
        }
    }
}

/// Doubles the length of a column whose levels are four times too large.
#[inline(always)]
fn double<T: Sample>(column: impl Iterator<Item = i32>, biases: [i32; 2], sums: &mut Vec<i32>, out: &mut [T]) {
    sums.resize(column.size_hint().0 + 2, 0);
    sums[1..].iter_mut().zip(column).for_each(|(sum, level)| *sum = level);
    let count = sums.len() - 2;
    (sums[0], sums[count + 1]) = (sums[1], sums[count]);
    let mix = |near: i32, far: i32, bias: i32| T::clamped((3 * near + far + bias) >> 4);
    let (pairs, odd_one) = out.as_chunks_mut::<2>();
    for (pair, ((&above, &near), &below)) in pairs.iter_mut().zip(sums.iter().zip(&sums[1..]).zip(&sums[2..])) {
        *pair = [mix(near, above, biases[0]), mix(near, below, biases[1])];
    }
    odd_one.fill(mix(sums[count], sums[count - 1], biases[0]));
}

pub fn assemble<T: Sample>(planes: &[Plane<T>], [height, width]: [usize; 2], is_luma_chroma: bool) -> Array<T> {
    let mut image = vec![T::default(); height * width * planes.len()];
    let mut bands: Vec<Vec<&mut [T]>> = (0..width.div_ceil(BAND)).map(|_| Vec::new()).collect();
    for plane in image.chunks_exact_mut(height * width) {
        bands.iter_mut().zip(plane.chunks_mut(BAND * height)).for_each(|(band, columns)| band.push(columns));
    }
    bands.par_iter_mut().enumerate().for_each(|(index, band)| {
        vectorized(
            #[inline(always)]
            || {
                let mut sums = Vec::new();
                for (plane, columns) in planes.iter().zip(band.iter_mut()) {
                    for (col, column) in (index * BAND..).zip(columns.chunks_exact_mut(height)) {
                        plane.enlarge(col, &mut sums, column);
                    }
                }
                if let ([first, second, third, ..], true) = (&mut band[..], is_luma_chroma) {
                    for ((first, second), third) in first.iter_mut().zip(second.iter_mut()).zip(third.iter_mut()) {
                        [*first, *second, *third] = to_rgb([*first, *second, *third]);
                    }
                }
            },
        );
    });
    Array::new([height, width, planes.len()], image)
}

/// From Y, Cb and Cr, by JFIF's equations in 16-bit fixed point.
#[inline(always)]
pub fn to_rgb<T: Sample>([luma, blue, red]: [T; 3]) -> [T; 3] {
    let fixed = |factor: f64| (factor * 65536.0 + 0.5) as i32;
    let (blue, red) = (blue.into() - T::MIDDLE, red.into() - T::MIDDLE);
    let level = |offset: i32| T::clamped(luma.into() + ((offset + 32768) >> 16));
    [level(fixed(1.402) * red), level(-fixed(0.34414) * blue - fixed(0.71414) * red), level(fixed(1.772) * blue)]
}

/// CMYK is stored with 255 for no ink; but the three colours of YCCK come out the other way round.
pub fn inks_to_rgb(inks: &Array<u8>, was_luma_chroma: bool) -> Array<u8> {
    let (colors, black) = inks.data().split_at(inks.len() / 4 * 3);
    let level = |(&color, &black): (&u8, &u8)| {
        let clear = if was_luma_chroma { !color } else { color };
        ((u32::from(clear) * u32::from(black) + 127) / 255) as u8
    };
    Array::new([inks.rows(), inks.cols(), 3], colors.iter().zip(black.iter().cycle()).map(level).collect())
}
