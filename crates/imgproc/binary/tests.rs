use ndarray::{ArrayD, ArrayView2};
use proptest::prelude::*;

use super::*;
use crate::Progress;
use crate::morphology::samples::{masks, near, places, tabulated};
use crate::regions::{Components, holes};
use crate::testing::seeded;

fn plane(image: &ArrayD<bool>) -> ArrayView2<'_, bool> {
    image.view().into_dimensionality().unwrap()
}

/// The least of a measure of the gaps to the set pixels, and the first pixel that has it.
fn plain_nearest(image: &ArrayD<bool>, measure: fn(Vec<f64>) -> f64) -> ArrayD<(f32, usize)> {
    let set: Vec<_> =
        places(image.shape()).into_iter().zip(1..).filter(|(at, _)| near(image, at, &[]) == Some(true)).collect();
    tabulated(image.shape(), |place| {
        let distance =
            |other: &[isize]| measure(place.iter().zip(other).map(|(a, b)| a.abs_diff(*b) as f64).collect()) as f32;
        set.iter()
            .map(|(other, index)| (distance(other), *index))
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .unwrap_or((f32::INFINITY, 0))
    })
}

fn straight(gaps: Vec<f64>) -> f64 {
    gaps.iter().map(|gap| gap * gap).sum::<f64>().sqrt()
}

/// The numbers of objects and of holes.
fn topology(image: &ArrayD<bool>) -> [usize; 2] {
    let (all, sides) = (Connectivity::maximal(image.ndim()), Connectivity::minimal(image.ndim()));
    [Components::of(image.view(), &all).count(), Components::of(holes(image.view(), &sides).view(), &sides).count()]
}

#[test]
fn far_pixels_get_their_distance_from_the_envelope() {
    let image = tabulated(&[523, 211], |at| at[0] < 300 && (at[0] * 31 + at[1] * at[1]) % 4001 == 17);
    assert_eq!(euclidean_distance(image.view()), plain_nearest(&image, straight).mapv(|found| found.0));
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn distances_in_a_plane_are_exact(image in masks(&[70, 20])) {
        prop_assert_eq!(euclidean_distance(image.view()), plain_nearest(&image, straight).mapv(|found| found.0));
    }

    #[test]
    fn distances_in_a_volume_are_exact(image in masks(&[9, 8, 7])) {
        let expected = plain_nearest(&image, straight);
        prop_assert_eq!(nearest_pixels(image.view()), (expected.mapv(|found| found.0), expected.mapv(|found| found.1)));
        let blocks = plain_nearest(&image, |gaps| gaps.iter().sum()).mapv(|found| found.0);
        prop_assert_eq!(&chamfer_distance(image.view(), Steps::CityBlock).0, &blocks);
        prop_assert_eq!(path_costs(image.mapv(|_| 1.0).view(), image.view(), Steps::CityBlock).mapv(|x| x as f32), blocks);
    }

    #[test]
    fn a_table_sees_each_neighbour(image in masks(&[40, 9]), side in 2..4_usize) {
        let table: Vec<usize> = (0..1 << (side * side)).collect();
        let corner = 2 - side as isize;
        let pattern = |at: &[isize]| places(&[side; 2]).iter().rev().fold(0, |bits, by| {
            bits << 1 | usize::from(near(&image, at, &[by[0] + corner, by[1] + corner]) == Some(true))
        });
        prop_assert_eq!(look_up(plane(&image), &table).into_dyn(), tabulated(image.shape(), pattern));
    }

    #[test]
    fn repeating_an_operation_is_applying_it_again(image in masks(&[24, 24])) {
        use Operation::*;
        for operation in [Thin, Skeleton, Shrink, Majority, Bridge, Open, Close, Dilate] {
            let apply = |image: ArrayView2<bool>, count| morph(image, operation, count, &mut Progress::unwatched()).unwrap();
            let stepwise = (0..4).fold(plane(&image).to_owned(), |image, _| apply(image.view(), 1));
            prop_assert_eq!(apply(plane(&image), 4), stepwise);
        }
    }

    #[test]
    fn thinning_keeps_objects_and_holes(image in masks(&[24, 24]), volume in masks(&[9, 9, 9])) {
        let [objects, holes] = topology(&image);
        prop_assert_eq!(euler_number(plane(&image), true), objects as i64 - holes as i64);
        for operation in [Operation::Thin, Operation::Skeleton, Operation::Shrink] {
            let thinned = morph(plane(&image), operation, usize::MAX, &mut Progress::unwatched()).unwrap();
            prop_assert_eq!(topology(&thinned.into_dyn()), [objects, holes]);
        }
        for image in [image, volume] {
            prop_assert_eq!(topology(&skeleton(image.view(), 3, &mut Progress::unwatched()).unwrap()), topology(&image));
        }
    }
}
