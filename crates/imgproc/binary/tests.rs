use ndarray::{ArrayD, ArrayView2};
use proptest::prelude::*;

use super::*;
use crate::morphology::samples::{connectivities, masks, near, places, spread, tabulated};
use crate::regions::{Components, holes};
use crate::testing::seeded;
use crate::unwatched;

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
            let apply = |image: ArrayView2<bool>, count| unwatched(|progress| morph(image, operation, count, progress));
            let stepwise = (0..4).fold(plane(&image).to_owned(), |image, _| apply(image.view(), 1));
            prop_assert_eq!(apply(plane(&image), 4), stepwise);
        }
    }

    #[test]
    fn thickening_and_pruning_keep_objects_and_holes(image in masks(&[24, 24])) {
        let image = tabulated(&[32, 32], |at| near(&image, at, &[-4, -4]) == Some(true));
        for operation in [Operation::Thicken, Operation::Spur] {
            let changed = unwatched(|progress| morph(plane(&image), operation, 2, progress));
            prop_assert_eq!(topology(&changed.into_dyn()), topology(&image));
        }
    }

    #[test]
    fn perimeters_and_holes_follow_from_neighbours(image in masks(&[40, 7, 5]), connectivity in connectivities()) {
        let meets = |at: &[isize], value| connectivity.offsets.iter().any(|offset| near(&image, at, offset) == value);
        let is_outline = |at: &[isize]| near(&image, at, &[]) == Some(true) && (meets(at, None) || meets(at, Some(false)));
        prop_assert_eq!(perimeter(image.view(), &connectivity), tabulated(image.shape(), is_outline));
        let background = image.mapv(|is_set| usize::from(!is_set));
        let reached = spread(tabulated(image.shape(), |at| usize::from(meets(at, None))) * &background, &background, &connectivity);
        prop_assert_eq!(holes(image.view(), &connectivity).mapv(usize::from), background - reached);
    }

    #[test]
    fn polygons_hold_the_pixels_that_a_ray_says(corners in prop::collection::vec([-5.0..35.0, -5.0..25.0], 3..9)) {
        let sides = || corners.iter().zip(corners.iter().cycle().skip(1));
        for ((row, col), &is_filled) in fill_polygon(&corners, [20, 30]).indexed_iter() {
            let (x, y) = (col as f64 + 1.0, row as f64 + 1.0);
            let crossings = sides().filter(|(a, b)| (a[1] > y) != (b[1] > y) && x < a[0] + (y - a[1]) * (b[0] - a[0]) / (b[1] - a[1]));
            // Corners and sides are rounded to fifths of a pixel.
            let is_near = |(a, b): (&[f64; 2], &[f64; 2])| {
                let (across, down) = (b[0] - a[0], b[1] - a[1]);
                let share = (((x - a[0]) * across + (y - a[1]) * down) / (across * across + down * down)).clamp(0.0, 1.0);
                (a[0] + share * across - x).hypot(a[1] + share * down - y) < 0.25
            };
            prop_assert!(is_filled == (crossings.count() % 2 == 1) || sides().any(is_near));
        }
    }

    #[test]
    fn thinning_keeps_objects_and_holes(image in masks(&[24, 24]), volume in masks(&[9, 9, 9])) {
        let [objects, holes] = topology(&image);
        prop_assert_eq!(euler_number(plane(&image), true), objects as i64 - holes as i64);
        for operation in [Operation::Thin, Operation::Skeleton, Operation::Shrink] {
            let thinned = unwatched(|progress| morph(plane(&image), operation, usize::MAX, progress));
            prop_assert_eq!(topology(&thinned.into_dyn()), [objects, holes]);
        }
        for image in [image, volume] {
            prop_assert_eq!(topology(&unwatched(|progress| skeleton(image.view(), 3, progress))), topology(&image));
        }
    }
}
