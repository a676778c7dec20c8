use ndarray::{Array1, ArrayD};
use proptest::prelude::*;

use super::*;
use crate::morphology::samples::{bytes, masks, near, places, tabulated};
use crate::testing::{agrees, seeded};
use crate::unwatched;

fn volume<T: Clone>(array: &ArrayD<T>) -> Array3<T> {
    array.clone().into_dimensionality().unwrap()
}

/// The values under the domain at each pixel, in rising order.
fn windows(image: &ArrayD<u8>, domain: &ArrayD<bool>, border: Border) -> Array3<Vec<u8>> {
    let members: Vec<_> = places(domain.shape()).into_iter().filter(|at| near(domain, at, &[]) == Some(true)).collect();
    volume(&tabulated(image.shape(), |place| {
        let value = |member: &Vec<isize>| {
            let along = |axis: usize| {
                border.locate(place[axis] + member[axis] - (domain.shape()[axis] as isize - 1) / 2, image.shape()[axis])
            };
            Some(image[[along(0)?, along(1)?, along(2)?]])
        };
        let mut values: Vec<_> = members.iter().map(|member| value(member).unwrap_or(0)).collect();
        values.sort_unstable();
        values
    }))
}

/// Compares every class's path with sorting each window.
fn check(image: &ArrayD<u8>, domain: &ArrayD<bool>, fraction: f64, border: Border) {
    let count = domain.iter().filter(|&&is_member| is_member).count();
    if count == 0 {
        return;
    }
    let rank = (fraction * count as f64) as usize;
    let expected = windows(image, domain, border).map(|values| values[rank]);
    let (image, domain) = (volume(image), volume(domain));
    assert_eq!(unwatched(|progress| order_filter(image.view(), domain.view(), rank, border, progress)), expected);
    let [image, expected] = [image, expected].map(|array| array.mapv(|x| f64::from(x) / 4.0));
    assert_eq!(unwatched(|progress| order_filter(image.view(), domain.view(), rank, border, progress)), expected);
}

fn borders() -> impl Strategy<Value = Border> {
    proptest::sample::select(vec![Border::ZERO, Border::Symmetric, Border::Replicate])
}

#[test]
fn blocks_tiles_and_strips_join_without_seams() {
    for (side, cols) in [(3, 250), (5, 126), (8, 64)] {
        let image = tabulated(&[531, cols, 1], |at| (at[0] * at[1] * 7919 % 251) as u8);
        check(&image, &tabulated(&[side, side, 1], |_| true), 0.5, Border::Symmetric);
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn square_medians_are_the_middle_value(image in bytes(&[70, 12, 2], 256), side in 1..5_usize, border in borders()) {
        check(&image, &tabulated(&[2 * side + 1, 2 * side + 1, 1], |_| true), 0.5, border);
    }

    #[test]
    fn any_rank_of_a_rectangle(image in bytes(&[60, 20, 1], 256), height in 1..17_usize, width in 1..17_usize, fraction in 0.0..1.0, border in borders()) {
        check(&image, &tabulated(&[height, width, 1], |_| true), fraction, border);
    }

    #[test]
    fn statistics_are_those_of_each_window(image in bytes(&[30, 9, 3], 9), domain in masks(&[7, 5, 3]), border in borders()) {
        let domain = tabulated(domain.shape(), |at| at == [0; 3] || near(&domain, at, &[]) == Some(true));
        let (windows, image, domain) = (windows(&image, &domain, border), volume(&image), volume(&domain));
        let deviations = windows.map(|values| values.iter().map(|&x| f64::from(x)).collect::<Array1<_>>().std(f64::from(values.len() > 1)));
        prop_assert!(agrees(&unwatched(|progress| local_deviation(image.mapv(f64::from).view(), domain.view(), border, progress)), &deviations));
        let entropies = windows.map(|values| values.chunk_by(u8::eq).map(|same| same.len() as f64 / values.len() as f64).map(|share| -share * share.log2()).sum());
        prop_assert!(agrees(&unwatched(|progress| local_entropy(image.view(), domain.view(), border, progress)), &entropies));
    }

    #[test]
    fn any_rank_of_any_domain(image in bytes(&[60, 9, 3], 20), domain in masks(&[9, 9, 3]), fraction in 0.0..1.0, border in borders()) {
        check(&image, &domain, fraction, border);
    }
}
