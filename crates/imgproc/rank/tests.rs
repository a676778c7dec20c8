use ndarray::{ArrayD, Ix3};
use proptest::prelude::*;

use super::*;
use crate::morphology::samples::{bytes, masks, near, places, tabulated};
use crate::testing::seeded;

/// Compares every class's path with sorting each window.
fn check(image: &ArrayD<u8>, domain: &ArrayD<bool>, fraction: f64, border: Border) {
    let members: Vec<_> = places(domain.shape()).into_iter().filter(|at| near(domain, at, &[]) == Some(true)).collect();
    if members.is_empty() {
        return;
    }
    let rank = (fraction * members.len() as f64) as usize;
    let expected = tabulated(image.shape(), |place| {
        let value = |member: &Vec<isize>| {
            let along = |axis: usize| {
                border.locate(place[axis] + member[axis] - (domain.shape()[axis] as isize - 1) / 2, image.shape()[axis])
            };
            Some(image[[along(0)?, along(1)?, along(2)?]])
        };
        let mut values: Vec<_> = members.iter().map(|member| value(member).unwrap_or(0)).collect();
        *values.select_nth_unstable(rank).1
    });
    let [image, expected] = [image.clone(), expected].map(|array| array.into_dimensionality::<Ix3>().unwrap());
    let domain = domain.view().into_dimensionality().unwrap();
    assert_eq!(order_filter(image.view(), domain, rank, border, &mut crate::Progress::unwatched()).unwrap(), expected);
    assert_eq!(
        order_filter(
            image.mapv(|x| f64::from(x) / 4.0).view(),
            domain,
            rank,
            border,
            &mut crate::Progress::unwatched()
        )
        .unwrap(),
        expected.mapv(|x| f64::from(x) / 4.0)
    );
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
    fn any_rank_of_any_domain(image in bytes(&[60, 9, 3], 20), domain in masks(&[9, 9, 3]), fraction in 0.0..1.0, border in borders()) {
        check(&image, &domain, fraction, border);
    }
}
