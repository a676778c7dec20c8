use proptest::prelude::*;

use super::*;
use crate::layout::column_major;
use crate::morphology::samples::{connectivities, masks, spread, tabulated};
use crate::testing::seeded;

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn objects_are_numbered_by_their_first_pixel(image in masks(&[130, 5, 3]), connectivity in connectivities()) {
        // Each object comes to hold the largest of numbers that fall in column-major order.
        let shape = image.shape();
        let falling = tabulated(shape, |at| 9999 - (at[0] + 130 * at[1] + 650 * at[2]) as usize);
        let limit = image.mapv(|is_set| 9999 * usize::from(is_set));
        let firsts = spread(falling * image.mapv(usize::from), &limit, &connectivity);
        let mut order: Vec<_> = firsts.iter().copied().filter(|&first| first > 0).collect();
        order.sort_by(|a, b| b.cmp(a));
        order.dedup();
        let objects = Components::of(image.view(), &connectivity);
        prop_assert_eq!(objects.count(), order.len());
        prop_assert_eq!(objects.paint(&order), firsts);
    }

    #[test]
    fn measures_of_runs_are_those_of_pixels(image in masks(&[20, 20])) {
        let labels = image.mapv(u32::from);
        for region in Regions::from_labels(image.shape(), &column_major(&labels.view())).iter() {
            let pixels: Vec<_> = image.indexed_iter().filter(|(_, is_set)| **is_set).map(|(at, _)| [at[0] as f64, at[1] as f64]).collect();
            let mean = |term: &dyn Fn(&[f64; 2]) -> f64| pixels.iter().map(term).sum::<f64>() / pixels.len() as f64;
            let (y, x) = (mean(&|p| p[0]), mean(&|p| p[1]));
            prop_assert!((region.center(0) - y).abs() + (region.center(1) - x).abs() < 1e-12);
            let ellipse = region.ellipse();
            let (sin, cos) = ellipse.orientation.to_radians().sin_cos();
            let length = |right: f64, down: f64| 4.0 * (mean(&|p| ((p[1] - x) * right + (p[0] - y) * down).powi(2)) + 1.0 / 12.0).sqrt();
            prop_assert!((ellipse.major_axis - length(cos, -sin)).abs() + (ellipse.minor_axis - length(sin, cos)).abs() < 1e-9);
            let [from, to] = region.hull_of_corners().shortest().ends;
            let along = pixels.iter().map(|p| (p[1] - from[0]) * (to[0] - from[0]) + (p[0] - from[1]) * (to[1] - from[1]));
            prop_assert!(along.into_iter().all(|x| 0.0 < x && x < (to[0] - from[0]).powi(2) + (to[1] - from[1]).powi(2)));
        }
    }
}
