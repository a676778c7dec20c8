//! Direct filtering, which sweeps across an image and keeps only the columns under the kernel.

use super::Frame;
use crate::convolve::{Sample, Tap};
use crate::progress::Meter;
use crate::stream::Source;

pub(crate) enum Weights<'a> {
    /// In column-major order.
    Dense(&'a [f64]),
    /// The outer product of one vector for each axis.
    Separable(&'a [&'a [f64]]),
}

/// Gives the columns of a correlation, most quickly in their order. Weights of zero take no part.
pub(crate) struct Sweep<'a, F> {
    source: &'a dyn Source<F>,
    frame: &'a Frame,
    /// A wide kernel takes long to fill the ring, which is given up if this is stopped.
    meter: &'a Meter,
    /// One slot for each column of the kernel.
    ring: Vec<F>,
    slot_length: usize,
    /// Each with its column of the kernel, and an offset within that column's slot.
    taps: Vec<(usize, Tap<F>)>,
    placed_taps: Vec<Tap<F>>,
    early_passes: Option<EarlyPasses<F>>,
    next: Option<usize>,
}

/// What a separable kernel does to a column before it enters the ring.
struct EarlyPasses<F> {
    through_layers: Vec<Tap<F>>,
    down: Vec<Tap<F>>,
    layers: Vec<F>,
    merged: Vec<F>,
}

fn nonzero_taps<F: Sample>(weights: &[f64], stride: usize) -> Vec<Tap<F>> {
    let nonzero = weights.iter().enumerate().filter(|&(_, &weight)| weight != 0.0);
    nonzero.map(|(index, &weight)| (index * stride, F::saturate(weight))).collect()
}

impl<'a, F: Sample> Sweep<'a, F> {
    pub fn new(source: &'a dyn Source<F>, frame: &'a Frame, weights: &Weights, meter: &'a Meter) -> Self {
        let (padded, [rows, cols]) = (frame.padded_rows(), [frame.kernel[0], frame.kernel[1]]);
        let (slot_length, taps, early_passes) = match *weights {
            Weights::Dense(weights) => {
                let place =
                    |(index, weight)| (index / rows % cols, (index / (rows * cols) * padded + index % rows, weight));
                (frame.layers() * padded, nonzero_taps(weights, 1).into_iter().map(place).collect(), None)
            }
            Weights::Separable(vectors) => {
                let outer = |product: Vec<f64>, vector: &&[f64]| {
                    vector.iter().flat_map(|a| product.iter().map(move |b| a * b)).collect()
                };
                let early = EarlyPasses {
                    through_layers: nonzero_taps(&vectors[2..].iter().fold(vec![1.0], outer), padded),
                    down: nonzero_taps(vectors[0], 1),
                    layers: vec![F::zero(); if vectors.len() > 2 { frame.layers() * padded } else { 0 }],
                    merged: vec![F::zero(); padded],
                };
                let across = nonzero_taps(vectors[1], 1).into_iter().map(|(col, weight)| (col, (0, weight)));
                (frame.result[0], across.collect(), Some(early))
            }
        };
        let ring = vec![F::zero(); cols * slot_length];
        Self { source, frame, meter, ring, slot_length, taps, placed_taps: Vec::new(), early_passes, next: None }
    }

    /// Computes a column of the result, counted through all its sheets.
    pub fn column(&mut self, index: usize, out: &mut [F]) {
        let (sheet, column, width) = (index / self.frame.result[1], index % self.frame.result[1], self.frame.kernel[1]);
        let kept = if self.next == Some(index) && column > 0 { width.saturating_sub(1) } else { 0 };
        let meter = self.meter;
        (column + kept..column + width).take_while(|_| !meter.is_stopped()).for_each(|column| self.load(column, sheet));
        self.next = Some(index + 1);
        self.placed_taps.clear();
        let place =
            |&(col, (offset, weight)): &(usize, Tap<F>)| ((column + col) % width * self.slot_length + offset, weight);
        self.placed_taps.extend(self.taps.iter().map(place));
        F::weighted_sum(out, &self.ring, &self.placed_taps);
    }

    fn load(&mut self, column: usize, sheet: usize) {
        let (source, frame) = (self.source, self.frame);
        let slot = &mut self.ring[column % frame.kernel[1] * self.slot_length..][..self.slot_length];
        let read_layers = |out: &mut [F]| {
            for (layer, out) in out.chunks_mut(frame.padded_rows()).enumerate() {
                frame.read(source, column, sheet, layer, out);
            }
        };
        let Some(early) = &mut self.early_passes else { return read_layers(slot) };
        if early.layers.is_empty() {
            read_layers(&mut early.merged);
        } else {
            read_layers(&mut early.layers);
            F::weighted_sum(&mut early.merged, &early.layers, &early.through_layers);
        }
        F::weighted_sum(slot, &early.merged, &early.down);
    }
}
