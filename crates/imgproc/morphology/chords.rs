//! Minima and maxima over any shape, at a cost that grows with its width and not its area (after Urbach and
//! Wilkinson, "Efficient 2-D grayscale morphological transformations with arbitrary flat structuring elements", 2008).
//!
//! Each column of the image is read once and handed to every column of the result that it bears on, so no tables
//! are kept but the current one.

use std::ops::Range;

use super::element::{Chord, Element};
use super::extremum::{Extremum, RunningExtremes, rows_inside};
use crate::layout::{index_of, subscripts};
use crate::parallel::{in_strips, vectorized};
use crate::progress::Meter;
use crate::{Interrupted, Pixel, Progress};

pub(super) fn slide_flat<T: Pixel>(
    pixels: &[T],
    source: &[usize],
    element: &Element,
    extremum: Extremum,
    shape: &[usize],
    progress: &mut Progress,
) -> Result<Vec<T>, Interrupted> {
    slide(pixels, source, element, extremum, shape, progress, &|out, values, _| extremum.absorb(out, values))
}

pub(super) fn slide_heights(
    pixels: &[f64],
    source: &[usize],
    element: &Element,
    extremum: Extremum,
    shape: &[usize],
    progress: &mut Progress,
) -> Result<Vec<f64>, Interrupted> {
    slide(pixels, source, element, extremum, shape, progress, &|out, values, height| {
        let pairs = out.iter_mut().zip(values);
        vectorized(
            #[inline(always)]
            || match extremum {
                Extremum::Min => pairs.for_each(|(out, x)| *out = out.min(x - height)),
                Extremum::Max => pairs.for_each(|(out, x)| *out = out.max(x + height)),
            },
        );
    })
}

/// Takes a chord's values and height into a column of the result.
type Absorb<'a, T> = &'a (dyn Fn(&mut [T], &[T], f64) + Sync);

fn slide<T: Pixel>(
    pixels: &[T],
    source: &[usize],
    element: &Element,
    extremum: Extremum,
    shape: &[usize],
    progress: &mut Progress,
    absorb: Absorb<T>,
) -> Result<Vec<T>, Interrupted> {
    let (rows, down) = (shape[0], element.span(0));
    let (inside, top) = rows_inside(down.start, rows + down.len() - 1, source[0]);
    let mut result = vec![T::default(); shape.iter().product()];
    let fill = |first: usize, out: &mut [T], meter: &Meter| {
        out.fill(extremum.neutral());
        let mut runs = RunningExtremes::new(extremum, rows + down.len() - 1);
        let mut targets = Vec::new();
        for (column, pixels) in pixels.chunks(source[0]).enumerate() {
            find_targets(&mut targets, column, source, element, shape, first..first + out.len() / rows);
            if !meter.allows(targets.len()) {
                return;
            }
            if !targets.is_empty() {
                runs.restart(inside.clone()).copy_from_slice(&pixels[top..][..inside.len()]);
            }
            for &(chord, target) in &targets {
                runs.grow_to(chord.length);
                let values = &runs.values[(chord.offset(0) - down.start) as usize..];
                absorb(&mut out[target * rows..][..rows], values, chord.height);
            }
        }
    };
    // A step takes one chord into one column.
    progress.watch(result.len() / rows * element.chords.len(), rows.div_ceil(4), &mut |meter| {
        in_strips(&mut result, rows, element.chords.len().div_ceil(4), &|first, out| fill(first, out, meter));
    })?;
    Ok(result)
}

/// The chords that carry a column of the source into a strip of the result, each with its place in the strip.
fn find_targets<'a>(
    targets: &mut Vec<(&'a Chord, usize)>,
    column: usize,
    source: &[usize],
    element: &'a Element,
    shape: &[usize],
    strip: Range<usize>,
) {
    let place: Vec<_> = subscripts(column, &source[1..]).collect();
    targets.clear();
    targets.extend(element.chords.iter().filter_map(|chord| {
        let target = index_of(place.iter().zip(1..).map(|(&at, axis)| at as isize - chord.offset(axis)), &shape[1..])?;
        strip.contains(&target).then(|| (chord, target - strip.start))
    }));
}
