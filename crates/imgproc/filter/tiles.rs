//! Filtering with a large kernel through the Fourier transforms of overlapping tiles (the overlap-save method).
//!
//! The kernel is real, so two tiles go through each transform: one as its real part and one as its imaginary part.

use std::sync::Arc;

use rustfft::{Fft, FftDirection};

use super::Frame;
use crate::convolve::Sample;
use crate::fft::{Complex, FftFloat};
use crate::layout::transpose;
use crate::parallel::vectorized;
use crate::stream::{Emit, Source};

/// A tile with longer sides than this no longer fits in the processor's cache.
const CACHED_SIDE: usize = 256;

pub(super) struct Tiling<'a, F> {
    frame: &'a Frame,
    tile: [usize; 2],
    /// The part of a tile that does not wrap round.
    step: [usize; 2],
    forward: [Arc<dyn Fft<F>>; 2],
    inverse: [Arc<dyn Fft<F>>; 2],
    /// Transposed, conjugated and divided by the tile's area.
    spectrum: Vec<Complex<F>>,
}

/// The side that takes least work to cover a length, with tiles that come in groups of some size.
fn tile_side(kernel: usize, length: usize, group: usize) -> usize {
    let sides = (3..usize::BITS - 2).flat_map(|power| [2 << power, 3 << power]).skip_while(|&side| side < kernel);
    let work = |&side: &usize| {
        let passes = side.ilog2() as usize + if side > CACHED_SIDE { 12 } else { 8 };
        length.div_ceil(side - kernel + 1).next_multiple_of(group) * side * passes
    };
    sides.take(10).min_by_key(work).expect("some side holds the kernel")
}

impl<'a, F: Sample + FftFloat> Tiling<'a, F> {
    /// The kernel has one layer.
    pub fn new(frame: &'a Frame, weights: &[f64]) -> Self {
        let tile = [(0, 2), (1, 1)].map(|(axis, group)| tile_side(frame.kernel[axis], frame.result[axis], group));
        let step = [0, 1].map(|axis| tile[axis] - frame.kernel[axis] + 1);
        let [forward, inverse] = [FftDirection::Forward, FftDirection::Inverse]
            .map(|direction| tile.map(|side| F::plans().complex(side, direction)));
        let mut tiling = Self { frame, tile, step, forward, inverse, spectrum: Vec::new() };
        let [mut kernel, mut spectrum, mut scratch] = tiling.buffers();
        for (out, column) in kernel.chunks_mut(tile[0]).zip(weights.chunks(frame.kernel[0])) {
            out.iter_mut().zip(column).for_each(|(z, weight)| z.re = F::saturate(weight / (tile[0] * tile[1]) as f64));
        }
        tiling.transform(&mut kernel, &mut spectrum, &mut scratch);
        tiling.spectrum = spectrum.iter().map(Complex::conj).collect();
        tiling
    }

    /// The elements in each band: a run of columns, one tile wide, within one sheet.
    pub fn band_lengths(&self) -> Vec<usize> {
        let (result, step) = (&self.frame.result, self.step[1]);
        let of_sheet: Vec<_> =
            (0..result[1]).step_by(step).map(|first| step.min(result[1] - first) * result[0]).collect();
        of_sheet.repeat(result[2..].iter().product())
    }

    /// Results nearer to zero than `noise` are taken to be rounding errors, and become zero.
    pub fn band(&self, source: &dyn Source<F>, band: usize, noise: F, emit: Emit<F>) {
        let (frame, [side, _], [step, _]) = (self.frame, self.tile, self.step);
        let (rows, bands) = (frame.result[0], frame.result[1].div_ceil(self.step[1]));
        let first = band % bands * self.step[1];
        let width = self.step[1].min(frame.result[1] - first);
        // Whole pairs of tiles, so that none is cut short. Results overwrite the rows that no later tile reads.
        let stride = rows.next_multiple_of(2 * step) + side - step;
        let mut columns = vec![F::zero(); stride * self.tile[1]];
        for (column, out) in columns.chunks_mut(stride).take(width + frame.kernel[1] - 1).enumerate() {
            frame.read(source, first + column, band / bands, 0, &mut out[..frame.padded_rows()]);
        }
        let [mut tile, mut spectrum, mut scratch] = self.buffers();
        for top in (0..rows).step_by(2 * step) {
            for (out, column) in tile.chunks_mut(side).zip(columns.chunks(stride)) {
                let pairs = column[top..].iter().zip(&column[top + step..]);
                out.iter_mut().zip(pairs).for_each(|(z, (&re, &im))| *z = Complex::new(re, im));
            }
            self.transform(&mut tile, &mut spectrum, &mut scratch);
            vectorized(
                #[inline(always)]
                || spectrum.iter_mut().zip(&self.spectrum).for_each(|(z, &gain)| *z *= gain),
            );
            self.inverse[1].process_with_scratch(&mut spectrum, &mut scratch);
            transpose(&spectrum, self.tile[1], &mut tile);
            self.inverse[0].process_with_scratch(&mut tile[..width * side], &mut scratch);
            let cleaned = |x: F| if -noise < x && x < noise { F::zero() } else { x };
            for (values, column) in tile.chunks(side).zip(columns.chunks_mut(stride)).take(width) {
                let (upper, lower) = column[top..top + 2 * step].split_at_mut(step);
                upper
                    .iter_mut()
                    .zip(lower)
                    .zip(values)
                    .for_each(|((re, im), z)| (*re, *im) = (cleaned(z.re), cleaned(z.im)));
            }
        }
        columns.chunks(stride).take(width).for_each(|column| emit(&column[..rows]));
    }

    fn buffers(&self) -> [Vec<Complex<F>>; 3] {
        let scratch = self.forward.iter().chain(&self.inverse).map(|plan| plan.get_inplace_scratch_len()).max();
        let area = self.tile[0] * self.tile[1];
        [area, area, scratch.unwrap_or(0)].map(|length| vec![Complex::default(); length])
    }

    fn transform(&self, tile: &mut [Complex<F>], spectrum: &mut [Complex<F>], scratch: &mut [Complex<F>]) {
        self.forward[0].process_with_scratch(tile, scratch);
        transpose(tile, self.tile[0], spectrum);
        self.forward[1].process_with_scratch(spectrum, scratch);
    }
}
