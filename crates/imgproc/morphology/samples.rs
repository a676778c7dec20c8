//! Random inputs for the tests that compare the kernels on shapes with their plain twins.

use ndarray::{ArrayD, Dimension, IxDyn};
use proptest::collection::vec;
use proptest::prelude::*;

use super::Connectivity;
use crate::layout::from_column_major;

/// Bytes below `levels`, in an array of at most this shape.
pub fn bytes(largest: &[usize], levels: u16) -> impl Strategy<Value = ArrayD<u8>> + use<> {
    largest.iter().map(|&length| 1..=length).collect::<Vec<_>>().prop_flat_map(move |shape| {
        let values = vec((0..levels).prop_map(|level| level as u8), shape.iter().product::<usize>());
        values.prop_map(move |values| from_column_major(IxDyn(&shape), values))
    })
}

/// From nearly empty to full.
pub fn masks(largest: &[usize]) -> impl Strategy<Value = ArrayD<bool>> + use<> {
    let limits = proptest::sample::select(vec![1, 20, 100, 150, 220, 255]);
    (bytes(largest, 255), limits).prop_map(|(bytes, limit)| bytes.mapv(|byte| byte < limit))
}

/// Any symmetric choice of neighbours in a volume.
pub fn connectivities() -> impl Strategy<Value = Connectivity> {
    vec(any::<bool>(), 13).prop_map(|half| {
        let members = half.iter().chain(&[true]).chain(half.iter().rev()).copied().collect();
        Connectivity::from_mask(from_column_major(IxDyn(&[3; 3]), members).view()).unwrap()
    })
}

/// The subscripts of every element, in column-major order.
pub fn places(shape: &[usize]) -> Vec<Vec<isize>> {
    let reversed: Vec<_> = shape.iter().rev().copied().collect();
    ndarray::indices(reversed)
        .into_iter()
        .map(|index| index.slice().iter().rev().map(|&at| at as isize).collect())
        .collect()
}

/// The element at a place plus an offset, if that is inside.
pub fn near<T: Copy>(array: &ArrayD<T>, place: &[isize], offset: &[isize]) -> Option<T> {
    let index: Vec<_> = place.iter().zip(offset.iter().chain(&[0; 3])).map(|(at, by)| (at + by) as usize).collect();
    array.get(&index[..]).copied()
}

pub fn tabulated<T>(shape: &[usize], element: impl Fn(&[isize]) -> T) -> ArrayD<T> {
    from_column_major(IxDyn(shape), places(shape).iter().map(|place| element(place)).collect())
}

/// Raises each pixel to its neighbours, up to a limit, until nothing changes.
pub fn spread(mut image: ArrayD<usize>, limit: &ArrayD<usize>, connectivity: &Connectivity) -> ArrayD<usize> {
    loop {
        let next = tabulated(image.shape(), |place| {
            let around = connectivity.offsets.iter().filter_map(|offset| near(&image, place, offset));
            around.chain(near(&image, place, &[])).chain([0]).max().min(near(limit, place, &[])).unwrap()
        });
        if next == image {
            return image;
        }
        image = next;
    }
}
