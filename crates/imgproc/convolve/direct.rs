//! Direct convolution, a column of the result at a time.

use std::ops::Range;

use super::{Sample, Tap};
use crate::parallel::in_runs;
use crate::progress::Meter;
use crate::{Interrupted, Progress};

/// The multiplications in one thread's share.
const SHARE: usize = 1 << 18;

/// The lengths along one axis, and the window of the whole convolution that is wanted there.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub image: usize,
    pub kernel: usize,
    pub start: usize,
    pub length: usize,
}

impl Span {
    /// The kernel's positions that meet the image for one position of the result.
    fn overlap(self, position: usize) -> Range<usize> {
        let reach = position + self.start + 1;
        reach.saturating_sub(self.image)..reach.min(self.kernel)
    }
}

pub(super) fn convolve<T: Sample>(
    image: &[T],
    kernel: &[T],
    mut axes: Vec<Span>,
    progress: &mut Progress,
) -> Result<Vec<T>, Interrupted> {
    if kernel.len() > image.len() {
        axes.iter_mut().for_each(|span| std::mem::swap(&mut span.image, &mut span.kernel));
        return convolve(kernel, image, axes, progress);
    }
    let mut result = vec![T::zero(); axes.iter().map(|span| span.length).product()];
    if result.is_empty() || kernel.is_empty() {
        return Ok(result);
    }
    // A row is then as quick as a column.
    axes.retain(|span| (span.image, span.kernel) != (1, 1));
    axes.resize(axes.len().max(1), Span { image: 1, kernel: 1, start: 0, length: 1 });
    let rows = axes[0].length;
    let share = (SHARE / kernel.len()).max(1024);
    let share = if rows < share { share.next_multiple_of(rows) } else { share };
    let fill = |index: usize, mut out: &mut [T], meter: &Meter| {
        let (mut first, mut columns, mut taps) = (index * share, Vec::new(), Vec::new());
        while !out.is_empty() && meter.allows(out.len().min(rows - first % rows)) {
            let (now, later) = out.split_at_mut(out.len().min(rows - first % rows));
            meeting_columns(&axes, first / rows, &mut columns);
            Column { image, kernel, span: axes[0], columns: &columns }.fill(now, first % rows, &mut taps);
            (first, out) = (first + now.len(), later);
        }
    };
    progress.watch(result.len(), kernel.len() / 2, &mut |meter| {
        in_runs(&mut result, share, &|index, out| fill(index, out, meter))
    })?;
    Ok(result)
}

/// Lists the starts of the columns of the image and of the kernel that meet in one column of the result.
fn meeting_columns(axes: &[Span], mut column: usize, pairs: &mut Vec<[usize; 2]>) {
    pairs.clear();
    pairs.push([0, 0]);
    let mut strides = [axes[0].image, axes[0].kernel];
    for span in &axes[1..] {
        let (position, earlier) = (column % span.length, pairs.len());
        for k in span.overlap(position) {
            for index in 0..earlier {
                let [image, kernel] = pairs[index];
                pairs.push([image + (position + span.start - k) * strides[0], kernel + k * strides[1]]);
            }
        }
        pairs.drain(..earlier);
        (column, strides) = (column / span.length, [strides[0] * span.image, strides[1] * span.kernel]);
    }
}

struct Column<'a, T> {
    image: &'a [T],
    kernel: &'a [T],
    span: Span,
    columns: &'a [[usize; 2]],
}

impl<T: Sample> Column<'_, T> {
    /// Computes the rows from `first` on.
    fn fill(&self, out: &mut [T], first: usize, taps: &mut Vec<Tap<T>>) {
        // In rows of the whole convolution.
        let (top, bottom) = (first + self.span.start, first + self.span.start + out.len());
        let inner_top = (self.span.kernel - 1).clamp(top, bottom);
        let inner_bottom = self.span.image.clamp(inner_top, bottom);
        let (above, rest) = out.split_at_mut(inner_top - top);
        let (inside, below) = rest.split_at_mut(inner_bottom - inner_top);
        if !inside.is_empty() {
            taps.clear();
            for &[image, kernel] in self.columns {
                taps.extend((0..self.span.kernel).map(|k| (image + inner_top - k, self.kernel[kernel + k])));
            }
            T::weighted_sum(inside, self.image, taps);
        }
        self.add_border(above, top);
        self.add_border(below, inner_bottom);
    }

    /// Where the kernel hangs over an end of the image, each tap covers only some of the rows.
    fn add_border(&self, out: &mut [T], top: usize) {
        if out.is_empty() {
            return;
        }
        let bottom = top + out.len();
        for &[image, kernel] in self.columns {
            for k in (top + 1).saturating_sub(self.span.image)..self.span.kernel.min(bottom) {
                let (first, weight) = (top.max(k), self.kernel[kernel + k]);
                let source = &self.image[image + first - k..image + self.span.image];
                out[first - top..].iter_mut().zip(source).for_each(|(sum, &x)| *sum += weight * x);
            }
        }
    }
}
