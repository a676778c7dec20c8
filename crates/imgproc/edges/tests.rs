use ndarray::{Array2, array};
use proptest::prelude::*;

use super::*;
use crate::filter::gaussian;
use crate::testing::{noise, seeded};
use crate::unwatched;

type Place = (usize, usize);

fn beside<T: Copy>(image: &Array2<T>, (row, col): Place, [down, right]: [isize; 2]) -> Option<T> {
    image.get([row.wrapping_add_signed(down), col.wrapping_add_signed(right)]).copied()
}

fn is_inner(shape: [usize; 2], (row, col): Place) -> bool {
    row > 0 && col > 0 && row + 1 < shape[0] && col + 1 < shape[1]
}

/// Correlation with a replicated border.
fn response(image: &Array2<f64>, kernel: &Array2<f64>) -> Array2<f64> {
    let inside =
        |axis: usize, at: usize| at.saturating_sub((kernel.shape()[axis] - 1) / 2).min(image.shape()[axis] - 1);
    Array2::from_shape_fn(image.dim(), |(row, col)| {
        kernel.indexed_iter().map(|((u, v), weight)| weight * image[[inside(0, row + u), inside(1, col + v)]]).sum()
    })
}

fn plain_gradient_edges(image: &Array2<f64>, operator: Operator, uses: [bool; 2], cutoff: f64) -> (Array2<bool>, f64) {
    let smoothed = |middle| array![[1.0, middle, 1.0], [0.0, 0.0, 0.0], [-1.0, -middle, -1.0]];
    let (across, down, steps) = match operator {
        Operator::Sobel => (smoothed(2.0).reversed_axes(), smoothed(2.0), [[0, 1], [1, 0]]),
        Operator::Prewitt => (smoothed(1.0).reversed_axes(), smoothed(1.0), [[0, 1], [1, 0]]),
        Operator::Roberts => (array![[1.0, 0.0], [0.0, -1.0]], array![[0.0, 1.0], [-1.0, 0.0]], [[1, 1], [1, -1]]),
    };
    let (unit, slopes) = (255.0 * across.abs().sum(), [across, down].map(|kernel| response(image, &kernel).abs()));
    let strength = slopes[0].pow2() * f64::from(uses[0]) + slopes[1].pow2() * f64::from(uses[1]);
    let peaks = |at: Place, axis: usize| {
        let [before, after] = [-1, 1].map(|sign| beside(&strength, at, steps[axis].map(|step| sign * step)));
        (slopes[axis][at] >= slopes[1 - axis][at] || !uses[axis])
            && before <= Some(strength[at])
            && Some(strength[at]) > after
    };
    let is_edge = |at| strength[at].sqrt() / unit > cutoff && (peaks(at, 0) || peaks(at, 1));
    let multiple = if operator == Operator::Roberts { 6.0 } else { 4.0 };
    (Array2::from_shape_fn(image.dim(), is_edge), (multiple * strength.mean().unwrap()).sqrt() / unit)
}

fn plain_canny(image: &Array2<f64>, bell: &[f64], thresholds: Option<Hysteresis>) -> (Array2<bool>, Hysteresis) {
    let last = bell.len() - 1;
    let slope = |k: usize| (bell[(k + 1).min(last)] - bell[k.max(1) - 1]) / if k == 0 || k == last { 1.0 } else { 2.0 };
    let kernel = Array2::from_shape_fn([bell.len(); 2], |(u, v)| bell[u] * slope(v));
    let (across, down) = (response(image, &kernel), response(image, &kernel.t().to_owned()));
    let magnitude = (across.pow2() + down.pow2()).sqrt();
    let magnitude = &magnitude / magnitude.fold(0.0, |largest, &x| x.max(largest));
    let holds_most = |&bins: &u8| {
        magnitude.iter().filter(|&&x| (63.0 * x).round() < bins.into()).count() as f64 > 0.7 * image.len() as f64
    };
    let thresholds = thresholds.unwrap_or(Hysteresis::below(f64::from((1..=64).find(holds_most).unwrap()) / 64.0));
    let around = || (-1..=1).flat_map(|down| (-1..=1).map(move |right| [down, right]));
    // The magnitude where the gradient's line meets the square of the neighbours.
    let along = |at: Place, sign: f64| -> f64 {
        let tip = [down[at], across[at]].map(|slope| sign * slope / down[at].abs().max(across[at].abs()));
        let weight =
            |step: [isize; 2]| (0..2).map(|k| (1.0 - (tip[k] - step[k] as f64).abs()).max(0.0)).product::<f64>();
        around().map(|step| weight(step) * beside(&magnitude, at, step).unwrap()).sum()
    };
    let is_peak = |at| is_inner(image.dim().into(), at) && magnitude[at] >= along(at, 1.0).max(along(at, -1.0));
    let above = |threshold| Array2::from_shape_fn(image.dim(), |at| magnitude[at] > threshold && is_peak(at));
    let (weak, mut edges) = (above(thresholds.low), above(thresholds.high));
    loop {
        let is_joined = |at| weak[at] && around().any(|step| beside(&edges, at, step) == Some(true));
        let grown = Array2::from_shape_fn(image.dim(), is_joined);
        if grown == edges {
            return (edges, thresholds);
        }
        edges = grown;
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn gradient_edges_are_strong_peaks(shape in [1..90_usize, 1..30], kind in 0..3_usize, direction in 0..3_usize, cutoff in 0.0..0.3) {
        let operator = [Operator::Sobel, Operator::Prewitt, Operator::Roberts][kind];
        // Few levels make many ties.
        let (image, uses) = (noise::<u8, _>(shape, 1).mapv(|x| x & 0xC0), [direction != 1, direction != 2]);
        let (edges, threshold) = plain_gradient_edges(&image.mapv(f64::from), operator, uses, cutoff);
        let gradient = Gradient::<f32>::new(image.view(), operator, uses);
        prop_assert_eq!(gradient.edges(cutoff, true), edges);
        prop_assert!((gradient.automatic_threshold() - threshold).abs() < 1e-9);
    }

    #[test]
    fn canny_follows_the_textbook(shape in [2..90_usize, 2..30], sigma in prop::option::of(0.5..2.0_f64), high in prop::option::of(0.1..0.9)) {
        let (image, thresholds) = (noise::<f64, _>(shape, 1), high.map(Hysteresis::below));
        let bell = sigma.map_or(vec![1.0, 2.0, 1.0], |sigma| gaussian(sigma, 2 * (4.0 * sigma).ceil() as usize + 1));
        let smoothing = sigma.map_or(Smoothing::Sobel, Smoothing::Gaussian);
        prop_assert_eq!(unwatched(|progress| canny(image.view(), smoothing, thresholds, progress)), plain_canny(&image, &bell, thresholds));
    }

    #[test]
    fn crossings_are_steep_changes_of_sign(shape in [2..50_usize, 2..30], sigma in 0.5..2.0) {
        let (image, kernel) = (noise::<f64, _>(shape, 1), laplacian_of_gaussian(sigma));
        let curvature = response(&image, &(&kernel - kernel.mean().unwrap()));
        let steep = 0.75 * curvature.abs().mean().unwrap();
        let rises = |at, step| beside(&curvature, at, step).is_some_and(|next| next > 0.0 && next - curvature[at] > steep);
        let is_edge = |at| is_inner(shape, at) && curvature[at] < 0.0 && [[0, 1], [1, 0], [0, -1], [-1, 0]].iter().any(|&step| rises(at, step));
        let (edges, threshold) = unwatched(|progress| zero_crossings(image.view(), kernel.view(), None, progress));
        prop_assert_eq!(edges, Array2::from_shape_fn(shape, is_edge));
        prop_assert!((threshold - steep).abs() < 1e-12);
    }
}
