//! Filters that rank or count the values in each neighbourhood, in a plane or a volume.

mod histogram;
mod medians;
mod network;
mod sliding;
mod statistics;
#[cfg(test)]
mod tests;
mod tiles;

use ndarray::{Array3, ArrayView3};

pub(crate) use sliding::sort_key;
pub use statistics::{local_deviation, local_entropy, local_mode, order_with_offsets};
use tiles::over_tiles;

use crate::{Border, Interrupted, Pixel, Progress};

/// The value of this rank, counted from 0, among those under the domain. An even domain is centred on the earlier
/// of its two middle elements.
///
/// # Panics
/// If the domain has no more than `rank` members.
pub fn order_filter<T: Pixel>(
    image: ArrayView3<T>,
    domain: ArrayView3<bool>,
    rank: usize,
    border: Border,
    progress: &mut Progress,
) -> Result<Array3<T>, Interrupted> {
    let count = domain.iter().filter(|&&is_member| is_member).count();
    assert!(rank < count, "the rank lies within the domain");
    let (height, width, depth) = domain.dim();
    let is_rectangle = count == domain.len() && depth == 1;
    let is_median_of = |side| is_rectangle && (height, width) == (side, side) && rank == count / 2;
    if is_median_of(3) {
        over_tiles(image, domain, border, 2, progress, &medians::three_by_three)
    } else if is_median_of(5) {
        over_tiles(image, domain, border, 4, progress, &medians::five_by_five)
    } else if const { size_of::<T>() == 1 } && is_rectangle && (50..=usize::from(i16::MAX as u16)).contains(&count) {
        over_tiles(image, domain, border, 16, progress, &|tile, out| {
            histogram::select(tile, [height, width], rank, out)
        })
    } else if count * size_of::<T>() <= 400 || rank == 0 || rank == count - 1 {
        let network = network::selecting(count, rank);
        over_tiles(image, domain, border, count.div_ceil(8), progress, &|tile, out| network.run(tile, out))
    } else {
        over_tiles(image, domain, border, 2 * count, progress, &|tile, out| sliding::select(tile, rank, out))
    }
}
