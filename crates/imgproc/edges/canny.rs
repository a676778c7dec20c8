//! Canny, "A computational approach to edge detection", 1986.

use ndarray::{Array2, ArrayView2, Ix2, aview1};

use crate::convolve::Sample;
use crate::filter::{Frame, Sweep, Weights, gaussian};
use crate::intensity::{Bins, histogram};
use crate::layout::{column_major, from_column_major};
use crate::parallel::{reduce, vectorized};
use crate::progress::Meter;
use crate::stream::{Source, Unwritten, build_until, map};
use crate::{Border, Interrupted, Pixel, Progress};

/// Fractions of the steepest slope. An edge must be above `high` somewhere, and goes on while it is above `low`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hysteresis {
    pub low: f64,
    pub high: f64,
}

impl Hysteresis {
    pub fn below(high: f64) -> Self {
        Self { low: 0.4 * high, high }
    }
}

/// What the image is smoothed with before its slope is taken.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Smoothing {
    /// Of this standard deviation.
    Gaussian(f64),
    /// Only what Sobel's operator does by itself, which is quicker but lets more noise through.
    Sobel,
}

impl Smoothing {
    fn bell(self) -> Vec<f64> {
        match self {
            Self::Gaussian(sigma) => gaussian(sigma, 2 * (4.0 * sigma).ceil() as usize + 1),
            Self::Sobel => vec![0.25, 0.5, 0.25],
        }
    }
}

/// Gives the edges and the thresholds. By default, 70% of the pixels lie below the high one.
pub fn canny<T: Pixel>(
    image: ArrayView2<T>,
    smoothing: Smoothing,
    thresholds: Option<Hysteresis>,
    progress: &mut Progress,
) -> Result<(Array2<bool>, Hysteresis), Interrupted> {
    let (pixels, size) = (&*column_major(&image), image.dim().into());
    if const { size_of::<T>() < 8 } {
        detect::<f32>(&pixels, size, smoothing, thresholds, progress)
    } else {
        detect::<f64>(&pixels, size, smoothing, thresholds, progress)
    }
}

fn detect<F: Sample>(
    source: &dyn Source<F>,
    size: [usize; 2],
    smoothing: Smoothing,
    thresholds: Option<Hysteresis>,
    progress: &mut Progress,
) -> Result<(Array2<bool>, Hysteresis), Interrupted> {
    let bell = smoothing.bell();
    let slopes =
        progress.watch(size[0] * size[1], 2 * bell.len(), &mut |meter| peaked_slopes(source, size, &bell, meter))?;
    let steepest = reduce(&slopes, &largest_magnitude, F::max).as_f64();
    // A flat image leaves only rounding error, which must not be stretched into edges.
    let mut first = [F::zero()];
    source.read(0, &mut first[..slopes.len().min(1)]);
    let steepest = if steepest > 16.0 * (F::epsilon() * first[0].abs()).as_f64() { steepest } else { f64::INFINITY };
    let thresholds = thresholds.unwrap_or_else(|| automatic_thresholds(&slopes, steepest));
    let [low, high] = [thresholds.low, thresholds.high].map(|fraction| F::saturate(fraction * steepest));
    let grades = map(&slopes, move |slope| u8::from(slope > low) + u8::from(slope > high));
    Ok((from_column_major(Ix2(size[0], size[1]), link(grades, size[0])), thresholds))
}

/// The magnitude of the smoothed gradient, negated wherever it is not a peak along the gradient's direction.
fn peaked_slopes<F: Sample>(source: &dyn Source<F>, [rows, cols]: [usize; 2], bell: &[f64], meter: &Meter) -> Vec<F> {
    let (derivative, frame) = (derivative_of(bell), Frame::same(&[rows, cols], &[bell.len(); 2], Border::Replicate));
    build_until([rows, cols], 2 * bell.len(), meter, &|columns, out| {
        let mut across = Sweep::new(source, &frame, &Weights::Separable(&[bell, &derivative]), meter);
        let mut down = Sweep::new(source, &frame, &Weights::Separable(&[&derivative, bell]), meter);
        let mut recent = [(); 3].map(|()| Slopes {
            across: vec![F::zero(); rows],
            down: vec![F::zero(); rows],
            magnitude: vec![F::zero(); rows],
        });
        for next in (columns.start.saturating_sub(1)..=columns.end).take_while(|_| meter.allows(rows)) {
            recent.rotate_left(1);
            if next < cols {
                across.column(next, &mut recent[2].across);
                down.column(next, &mut recent[2].down);
                recent[2].measure();
            }
            if next > columns.start {
                suppress(&recent, next == 1 || next == cols || rows < 3, out);
            }
        }
    })
}

/// Central differences, scaled so that each lobe sums to 1.
fn derivative_of(bell: &[f64]) -> Vec<f64> {
    let difference = |index: usize| {
        let (before, after) = (index.saturating_sub(1), (index + 1).min(bell.len() - 1));
        (bell[before] - bell[after]) / (after - before) as f64
    };
    let lobe: f64 = (0..bell.len()).map(difference).filter(|&weight| weight > 0.0).sum();
    (0..bell.len()).map(|index| difference(index) / lobe).collect()
}

struct Slopes<F> {
    across: Vec<F>,
    down: Vec<F>,
    magnitude: Vec<F>,
}

impl<F: Sample> Slopes<F> {
    fn measure(&mut self) {
        let (out, components) = (&mut self.magnitude, self.across.iter().zip(&self.down));
        vectorized(
            #[inline(always)]
            || out.iter_mut().zip(components).for_each(|(out, (&x, &y))| *out = (x * x + y * y).sqrt()),
        );
    }
}

/// Compares the middle column's magnitudes with those one pixel along and against the gradient, which lie between
/// a side neighbour and a corner one. The image's outermost pixels are never peaks.
fn suppress<F: Sample>([left, here, right]: &[Slopes<F>; 3], is_outermost: bool, out: &mut Unwritten<F>) {
    if is_outermost {
        return out.extend(here.magnitude.iter().map(|&magnitude| -magnitude));
    }
    let inner = here.magnitude.len() - 2;
    out.extend([-here.magnitude[0]].into_iter());
    out.extend_indexed(
        inner,
        #[inline(always)]
        |inner| {
            let (across, down) = (&here.across[1..][..inner], &here.down[1..][..inner]);
            let (up_left, left, down_left) = shifted(&left.magnitude, inner);
            let (up_right, right, down_right) = shifted(&right.magnitude, inner);
            let (above, here, below) = shifted(&here.magnitude, inner);
            #[inline(always)]
            move |row: usize| {
                let (x, y, magnitude) = (across[row].abs(), down[row].abs(), here[row]);
                let (is_steep, is_falling) = (y > x, across[row] * down[row] > F::zero());
                let pick = |condition: bool, a: F, b: F| if condition { a } else { b };
                let share = pick(is_steep, x, y) / pick(is_steep, y, x);
                let between = |side: F, corner: F| side + share * (corner - side);
                let corner_ahead = pick(is_falling, down_right[row], pick(is_steep, down_left[row], up_right[row]));
                let corner_behind = pick(is_falling, up_left[row], pick(is_steep, up_right[row], down_left[row]));
                let ahead = between(pick(is_steep, below[row], right[row]), corner_ahead);
                let behind = between(pick(is_steep, above[row], left[row]), corner_behind);
                pick((magnitude >= ahead) & (magnitude >= behind), magnitude, -magnitude)
            }
        },
    );
    out.extend([-here.magnitude[inner + 1]].into_iter());
}

/// A column's inner values, between those above them and those below.
#[inline(always)]
fn shifted<F>(column: &[F], inner: usize) -> (&[F], &[F], &[F]) {
    (&column[..inner], &column[1..][..inner], &column[2..][..inner])
}

fn largest_magnitude<F: Sample>(values: &[F]) -> F {
    const LANES: usize = 32;
    let larger = |largest: F, x: F| if x.abs() > largest { x.abs() } else { largest };
    let (groups, rest) = values.as_chunks::<LANES>();
    let lanes = vectorized(
        #[inline(always)]
        || {
            let mut lanes = [F::zero(); LANES];
            for group in groups {
                (0..LANES).for_each(|lane| lanes[lane] = larger(lanes[lane], group[lane]));
            }
            lanes
        },
    );
    lanes.iter().chain(rest).copied().fold(F::zero(), larger)
}

fn automatic_thresholds<F: Sample>(slopes: &[F], steepest: f64) -> Hysteresis {
    const LEVELS: usize = 64;
    let scale = F::saturate((LEVELS - 1) as f64 / steepest);
    let levels: Vec<u8> = map(slopes, move |slope| (slope.abs() * scale).to_pixel());
    let mut below = 0;
    let level = histogram(aview1(&levels), Bins::spanning::<u8>(256)).iter().position(|count| {
        below += count;
        below as f64 > 0.7 * slopes.len() as f64
    });
    Hysteresis::below((level.unwrap_or(0) + 1) as f64 / LEVELS as f64)
}

/// Keeps the strong pixels, and the weak ones that are joined to them. Neither kind lies on the border.
fn link(mut grades: Vec<u8>, rows: usize) -> Vec<bool> {
    const WEAK: u8 = 1;
    const STRONG: u8 = 2;
    const GROUP: usize = 32;
    let mut pending = Vec::new();
    // Weak pixels are usually the fewer, and most groups hold none.
    for start in (0..grades.len()).step_by(GROUP) {
        let group = start..grades.len().min(start + GROUP);
        if !grades[group.clone()].iter().fold(false, |any, &grade| any | (grade == WEAK)) {
            continue;
        }
        for seed in group {
            let neighbors =
                |i: usize| [i - rows - 1, i - rows, i - rows + 1, i - 1, i + 1, i + rows - 1, i + rows, i + rows + 1];
            if grades[seed] != WEAK || neighbors(seed).iter().fold(0, |all, &index| all | grades[index]) < STRONG {
                continue;
            }
            grades[seed] = STRONG;
            pending.push(seed);
            while let Some(index) = pending.pop() {
                for neighbor in neighbors(index) {
                    if grades[neighbor] == WEAK {
                        grades[neighbor] = STRONG;
                        pending.push(neighbor);
                    }
                }
            }
        }
    }
    map(&grades, |grade| grade == STRONG)
}
