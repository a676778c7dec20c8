use ndarray::ArrayD;
use proptest::prelude::*;

use super::samples::{bytes, connectivities, masks, near, places, spread, tabulated};
use super::*;
use crate::testing::seeded;
use crate::unwatched;

/// Dilation for a `sign` of -1, and erosion for 1.
fn plain_slide(image: &ArrayD<u8>, members: &ArrayD<bool>, heights: &ArrayD<f64>, sign: isize) -> ArrayD<u8> {
    let chosen: Vec<_> =
        places(members.shape()).into_iter().filter(|at| near(members, at, &[]) == Some(true)).collect();
    tabulated(image.shape(), |place| {
        let values = chosen.iter().filter_map(|member| {
            let offset: Vec<_> =
                member.iter().zip(members.shape()).map(|(at, &side)| sign * (at - (side as isize - 1) / 2)).collect();
            Some(u8::saturate(f64::from(near(image, place, &offset)?) - sign as f64 * near(heights, member, &[])?))
        });
        if sign < 0 { values.max().unwrap_or(0) } else { values.min().unwrap_or(u8::MAX) }
    })
}

fn check_slides(image: &ArrayD<u8>, members: &ArrayD<bool>, heights: &ArrayD<f64>) {
    let element = Element::new(members.view(), Some(heights.view()));
    let (dilated, eroded) = (plain_slide(image, members, heights, -1), plain_slide(image, members, heights, 1));
    assert_eq!(unwatched(|progress| dilate(image.view(), &element, Cover::Same, progress)), dilated);
    assert_eq!(unwatched(|progress| erode(image.view(), &element, Cover::Same, progress)), eroded);
    let in_doubles = unwatched(|progress| erode(image.mapv(f64::from).view(), &element, Cover::Same, progress));
    assert_eq!(in_doubles.mapv(u8::saturate), eroded);
}

#[test]
fn strips_join_without_seams() {
    let image = tabulated(&[601, 443], |at| (at[0] * at[1] * 7919 % 251) as u8);
    for members in [tabulated(&[2, 7], |_| true), tabulated(&[3, 4], |at| at[0] != at[1])] {
        check_slides(&image, &members, &members.mapv(|_| 0.0));
    }
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn any_element_slides_as_defined(image in bytes(&[40, 9, 3], 256), members in masks(&[12, 6, 3]), rise in 0..2) {
        let heights = tabulated(members.shape(), |at| f64::from(rise) * (at[0] - 2 * at[1]) as f64 * 1.25);
        check_slides(&image, &members, &heights);
    }

    #[test]
    fn boxes_slide_as_defined(image in bytes(&[40, 30, 2], 256), sides in (1..14_usize, 1..14_usize, 1..3_usize), cut in 0..9_isize) {
        let members = tabulated(&<[_; 3]>::from(sides), |at| at[0] >= cut / 3 && at[1] >= cut % 3);
        check_slides(&image, &members, &members.mapv(|_| 0.0));
    }

    #[test]
    fn closing_is_that_of_a_padded_image(image in bytes(&[12, 12], 256), members in masks(&[5, 5])) {
        let (padded, flat) = (tabulated(&[22, 22], |at| near(&image, at, &[-5, -5]).unwrap_or(0)), members.mapv(|_| 0.0));
        let closed = plain_slide(&plain_slide(&padded, &members, &flat, -1), &members, &flat, 1);
        let expected = tabulated(image.shape(), |at| near(&closed, at, &[5, 5]).unwrap());
        prop_assert_eq!(unwatched(|progress| close(image.view(), &Element::new(members.view(), None), progress)), expected);
    }

    #[test]
    fn reconstruction_is_repeated_dilation(mask in bytes(&[14, 9, 3], 9), connectivity in connectivities()) {
        let marker = tabulated(mask.shape(), |at| if (at[0] + 5 * at[1]) % 23 == 7 { 7 } else { 0 });
        let limit = mask.mapv(usize::from);
        let expected = spread(tabulated(mask.shape(), |at| near(&marker, at, &[]).map(usize::from).min(near(&limit, at, &[])).unwrap()), &limit, &connectivity);
        prop_assert_eq!(reconstruct(marker.view(), mask.view(), &connectivity).mapv(usize::from), expected);
    }

    #[test]
    fn maxima_are_what_a_lowered_image_cannot_regain(image in bytes(&[14, 9, 3], 3), connectivity in connectivities()) {
        let raised = image.mapv(|x| usize::from(x) + 1);
        let expected = (&raised - spread(image.mapv(usize::from), &raised, &connectivity)).mapv(|gap| gap == 1);
        prop_assert_eq!(regional_extrema(image.view(), Extremum::Max, &connectivity), expected);
    }
}
