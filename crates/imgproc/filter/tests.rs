use ndarray::{Array2, Array3, ArrayD, ArrayView3, Axis, s};
use proptest::prelude::*;

use super::linear::factorize;
use super::*;
use crate::convolve::Extent;
use crate::testing::{agrees, any_border, noise, seeded};
use crate::{Border, Pixel, unwatched};

fn by_definition<T: Pixel>(
    image: ArrayView3<T>,
    kernel: ArrayView3<f64>,
    border: Border,
    is_full: bool,
) -> Array3<f64> {
    let (lengths, sides) = (image.shape(), kernel.shape());
    let shape = [0, 1, 2].map(|axis| lengths[axis] + if is_full { sides[axis] - 1 } else { 0 });
    let pixel = |places: [usize; 3]| {
        let before = |axis: usize| if is_full { sides[axis] - 1 } else { (sides[axis] - 1) / 2 };
        let [i, j, k] =
            [0, 1, 2].map(|axis| border.locate(places[axis] as isize - before(axis) as isize, lengths[axis]));
        Some(image[[i?, j?, k?]].as_f64())
    };
    Array3::from_shape_fn(shape, |(i, j, k)| {
        kernel
            .indexed_iter()
            .map(|((u, v, w), weight)| weight * pixel([i + u, j + v, k + w]).unwrap_or(border.constant()))
            .sum()
    })
}

fn check<T: Pixel>(shape: [usize; 3], kernel: &Array3<f64>, border: Border, is_full: bool) -> bool {
    let (image, extent) = (noise::<T, _>(shape, 1), if is_full { Extent::Full } else { Extent::Same });
    let got: ArrayD<T> =
        unwatched(|progress| correlate(image.view().into_dyn(), kernel.view().into_dyn(), border, extent, progress));
    agrees(&got, &by_definition(image.view(), kernel.view(), border, is_full).into_dyn())
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn small_kernels_agree_with_the_definition(
        shape in [1..90_usize, 1..20, 1..4], sides in [1..8_usize, 1..8, 1..4], border in any_border(), is_full: bool, is_separable: bool,
    ) {
        let random = noise::<f64, _>(sides, 2);
        let outer = Array3::from_shape_fn(sides, |(i, j, k)| random[[i, 0, 0]] * random[[0, j, 0]] * random[[0, 0, k]]);
        let kernel = if is_separable { &outer / outer.sum() } else { (&random - 0.2) / random.sum() };
        prop_assert!(check::<u8>(shape, &kernel, border, is_full) && check::<i16>(shape, &kernel, border, is_full));
        prop_assert!(check::<f64>(shape, &kernel, border, is_full));
    }
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn transformed_tiles_agree_with_the_definition(
        shape in [30..150_usize, 30..90, 1..3], sides in [25..29_usize, 25..29], border in any_border(), is_full: bool,
    ) {
        let random = noise::<f64, _>([sides[0], sides[1], 1], 3);
        let kernel = &random / random.sum();
        prop_assert!(check::<u8>(shape, &kernel, border, is_full) && check::<f64>(shape, &kernel, border, is_full));
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn gaussians_agree_with_the_definition(shape in [1..40_usize, 1..40, 1..6], reach in [0..9_usize, 0..9, 0..3], border in any_border()) {
        let (image, axes) = (noise::<f64, _>(shape, 1), reach.map(|reach| (0.4 + reach as f64, 2 * reach + 1)));
        let [a, b, c] = axes.map(|(sigma, length)| gaussian(sigma, length));
        let kernel = Array3::from_shape_fn((a.len(), b.len(), c.len()), |(i, j, k)| a[i] * b[j] * c[k]);
        let exact = by_definition(image.view(), kernel.view(), border, false).into_dyn();
        for blur in [gaussian_blur, gaussian_blur_by_transforms] {
            prop_assert!(agrees(&unwatched(|progress| blur(image.view().into_dyn(), &axes, border, progress)), &exact));
        }
    }
}

#[test]
fn whole_kernels_get_whole_factors() {
    let vector = [3.0, 4.0, 6.0, 4.0, 3.0];
    let weights: Vec<_> = vector.iter().flat_map(|a| vector.map(|b| a * b)).collect();
    assert_eq!(factorize(&weights, &[5, 5]), Some(vec![vector.to_vec(); 2]));
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn box_sums_agree_with_the_definition(shape in [1..50_usize, 1..70, 1..3], window in [1..45_usize, 1..45], border in any_border()) {
        let (image, kernel) = (noise::<u8, _>(shape, 1), Array3::from_elem([window[0], window[1], 1], 0.5));
        let got: ArrayD<f64> = unwatched(|progress| box_filter(image.view().into_dyn(), window, 0.5, border, progress));
        prop_assert!(agrees(&got, &by_definition(image.view(), kernel.view(), border, false).into_dyn()));
    }

    #[test]
    fn adaptive_smoothing_agrees_with_the_definition(shape in [1..50_usize, 1..30], window in [1..12_usize, 2..12]) {
        let (image, kernel) = (noise::<u8, _>(shape, 1), Array3::from_elem([window[0], window[1], 1], 1.0));
        let values = image.mapv(f64::from).insert_axis(Axis(2));
        let mean = |values: &Array3<f64>| by_definition(values.view(), kernel.view(), Border::ZERO, false) / kernel.sum();
        let (means, variances) = (mean(&values), mean(&values.pow2()) - mean(&values).pow2());
        let usual = variances.mean().unwrap();
        let exact = &means + (&values - &means) * variances.mapv(|variance| (1.0 - usual / variance).max(0.0));
        let (smooth, noise) = wiener(image.view(), window, None);
        prop_assert!(agrees(&smooth, &exact.remove_axis(Axis(2))) && (noise * 255.0 * 255.0 - usual).abs() < 1e-7);
    }

    #[test]
    fn matches_are_correlation_coefficients(shape in [14..30_usize, 14..30], sides in [2..15_usize, 2..15]) {
        let (image, template) = (noise::<f64, _>(shape, 1), noise::<f64, _>(sides, 2));
        let padded = crate::pad(image.view().into_dyn(), &sides.map(|side| [side - 1; 2]), Border::ZERO, 0.0);
        let standard = |values: Array2<f64>| (&values - values.mean().unwrap()) / values.std(0.0);
        let exact = Array2::from_shape_fn([shape[0] + sides[0] - 1, shape[1] + sides[1] - 1], |(row, col)| {
            let window = padded.slice(s![row..row + sides[0], col..col + sides[1]]).to_owned();
            (standard(window) * standard(template.clone())).mean().unwrap()
        });
        prop_assert!(agrees(&unwatched(|progress| normalized_correlation(image.view(), template.view(), progress)), &exact));
    }
}
