//! Giving each pixel a colour of a palette.

use std::sync::OnceLock;

use ndarray::{Array2, ArrayView3, Ix2};

use super::Color;
use crate::layout::{column_major, from_column_major};
use crate::stream::build;

/// Floyd and Steinberg's error diffusion ("An adaptive algorithm for spatial greyscale", 1976), down each column in turn.
#[derive(Clone, Copy, Debug)]
pub struct Dithering {
    /// The errors that are passed on are rounded to this many bits.
    pub error_bits: i32,
}

/// The place in the palette of the colour nearest to each pixel, judged to `bits` bits of each channel. Colours run
/// from 0 to 255, and an image with one plane is grey.
///
/// # Panics
/// If the palette is empty, or has more than 65536 colours.
pub fn index_colors(image: ArrayView3<u8>, palette: &[Color], bits: i32, dithering: Option<Dithering>) -> Array2<u16> {
    let ((rows, cols, planes), pixels) = (image.dim(), column_major(&image));
    let color_at = |index: usize| [0, 1, 2].map(|channel| f64::from(pixels[index + channel % planes * rows * cols]));
    let (search, cell) = (Search::new(palette), 2_f64.powi(8 - bits));
    let nearest =
        |color: Color| search.nearest(if bits < 8 { color.map(|x| ((x / cell).floor() + 0.5) * cell) } else { color });
    let Some(Dithering { error_bits }) = dithering else {
        let indices =
            build([1, rows * cols], 32, &|range, out| out.extend(range.map(|index| nearest(color_at(index)))));
        return from_column_major(Ix2(rows, cols), indices);
    };
    let (unit, mut indices) = (2_f64.powi(8 - error_bits), Vec::with_capacity(rows * cols));
    let [mut errors, mut next_errors] = [(); 2].map(|()| vec![[0.0; 3]; rows + 2]);
    for col in 0..cols {
        for row in 0..rows {
            let color = color_at(row + col * rows);
            let wanted = [0, 1, 2].map(|channel| color[channel] + errors[row + 1][channel]);
            // The error from a colour that the palette cannot reach would otherwise grow without end.
            let wanted = wanted.map(|x| x.clamp(-128.0, 383.0));
            let index = nearest(wanted.map(|x| x.clamp(0.0, 255.0)));
            for channel in 0..3 {
                let sixteenth = ((wanted[channel] - palette[index as usize][channel]) / unit).round() * unit / 16.0;
                errors[row + 2][channel] += 7.0 * sixteenth;
                next_errors[row..]
                    .iter_mut()
                    .zip([3.0, 5.0, 1.0])
                    .for_each(|(error, share)| error[channel] += share * sixteenth);
            }
            indices.push(index);
        }
        std::mem::swap(&mut errors, &mut next_errors);
        next_errors.fill([0.0; 3]);
    }
    from_column_major(Ix2(rows, cols), indices)
}

/// Each cell of the colour cube lists, once it is first needed, the colours that can be nearest to a point in it
/// (Heckbert, "Color image quantization for frame buffer display", 1982).
struct Search<'a> {
    palette: &'a [Color],
    candidates: Vec<OnceLock<Vec<u16>>>,
}

const CELLS: usize = 16;
const CELL_SIDE: f64 = 256.0 / CELLS as f64;

impl<'a> Search<'a> {
    fn new(palette: &'a [Color]) -> Self {
        Self { palette, candidates: vec![OnceLock::new(); CELLS.pow(3)] }
    }

    fn nearest(&self, color: Color) -> u16 {
        let cell = color.map(|x| ((x / CELL_SIDE) as usize).min(CELLS - 1));
        let candidates =
            self.candidates[cell[0] + CELLS * (cell[1] + CELLS * cell[2])].get_or_init(|| self.candidates_of(cell));
        let distance =
            |index: u16| self.palette[index as usize].iter().zip(color).map(|(a, b)| (a - b).powi(2)).sum::<f64>();
        let closer = |best: (u16, f64), next: (u16, f64)| if next.1 < best.1 { next } else { best };
        candidates.iter().map(|&index| (index, distance(index))).fold((0, f64::INFINITY), closer).0
    }

    fn candidates_of(&self, cell: [usize; 3]) -> Vec<u16> {
        // To the cell's furthest corner for a positive margin, and to its nearest point for a negative one.
        let distance = |color: &Color, margin: f64| -> f64 {
            color
                .iter()
                .zip(cell)
                .map(|(x, cell)| ((x - (cell as f64 + 0.5) * CELL_SIDE).abs() + margin).max(0.0).powi(2))
                .sum()
        };
        let bound = self.palette.iter().map(|color| distance(color, CELL_SIDE / 2.0)).fold(f64::INFINITY, f64::min);
        (0..=u16::MAX)
            .zip(self.palette)
            .filter(|(_, color)| distance(color, -CELL_SIDE / 2.0) <= bound)
            .map(|(index, _)| index)
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{noise, seeded};

    proptest! {
        #![proptest_config(seeded(20))]

        #[test]
        fn no_colour_is_nearer_than_the_one_found(palette in prop::collection::vec([0.0..255.0, 0.0..255.0, 0.0..255.0], 1..300)) {
            let image = noise::<u8, _>([20, 15, 3], 1);
            for ((row, col), &index) in index_colors(image.view(), &palette, 8, None).indexed_iter() {
                let distance = |color: &Color| (0..3).map(|k| (color[k] - f64::from(image[[row, col, k]])).powi(2)).sum::<f64>();
                prop_assert!(palette.iter().all(|color| distance(color) >= distance(&palette[index as usize])));
            }
        }
    }
}
