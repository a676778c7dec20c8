//! The watershed transform by flooding (Meyer, "Topographic distance and watershed lines", 1994).

use ndarray::{ArrayD, ArrayViewD};
use rayon::slice::ParallelSliceMut;

use crate::Pixel;
use crate::layout::column_major;
use crate::morphology::{Connectivity, Extremum, Frame, regional_extrema};
use crate::rank::sort_key;
use crate::regions::Components;

/// Labels each basin from 1, in the order of their minima, and leaves 0 on the ridges. Also gives their number.
/// The image must hold no NaN.
pub fn watershed<T: Pixel>(image: ArrayViewD<T>, connectivity: &Connectivity) -> (ArrayD<u32>, usize) {
    let minima = Components::of(regional_extrema(image.view(), Extremum::Min, connectivity).view(), connectivity);
    let pixels = column_major(&image);
    let levels = match T::LEVELS {
        Some(_) => pixels.iter().map(|pixel| pixel.level() as u32).collect(),
        None => ranks(pixels.iter().map(|pixel| sort_key(pixel.as_f64())).zip(0..).collect()),
    };
    let seeds = minima.paint(&(1..=minima.count() as u32).collect::<Vec<_>>());
    (flood(&Frame::new(image.shape(), connectivity), &levels, seeds.view()), minima.count())
}

/// Numbers the distinct keys in their order.
fn ranks(mut keys: Vec<(u64, u32)>) -> Vec<u32> {
    keys.par_sort_unstable_by_key(|&(key, _)| key);
    let mut ranks = vec![0; keys.len()];
    for (same, rank) in keys.chunk_by(|a, b| a.0 == b.0).zip(0..) {
        same.iter().for_each(|&(_, index)| ranks[index as usize] = rank);
    }
    ranks
}

/// The label of a pixel that is not yet queued. One that is queued, a ridge or outside has 0.
const UNSEEN: u32 = u32::MAX;

fn flood(frame: &Frame, levels: &[u32], seeds: ArrayViewD<u32>) -> ArrayD<u32> {
    let seeds: Vec<_> = column_major(&seeds).iter().map(|&label| if label == 0 { UNSEEN } else { label }).collect();
    let mut labels = frame.surround(&seeds, 0);
    // One queue for each level, first in and first out, as a ring through the pixels: the last points to the first.
    // A pixel's level is not needed once it is queued, so the link takes its place.
    let mut lasts = vec![0_u32; levels.iter().max().map_or(0, |&highest| highest as usize + 1)];
    let mut links = frame.surround(levels, 0);
    let queue_around = |place: usize, lowest: usize, labels: &mut [u32], links: &mut [u32], lasts: &mut [u32]| {
        for neighbor in frame.neighbors(place) {
            if labels[neighbor] == UNSEEN {
                labels[neighbor] = 0;
                let last = std::mem::replace(&mut lasts[lowest.max(links[neighbor] as usize)], neighbor as u32);
                links[neighbor] = if last == 0 {
                    neighbor as u32
                } else {
                    std::mem::replace(&mut links[last as usize], neighbor as u32)
                };
            }
        }
    };
    for (place, _) in frame.places().zip(&seeds).filter(|(_, seed)| **seed != UNSEEN) {
        queue_around(place, 0, &mut labels, &mut links, &mut lasts);
    }
    for level in 0..lasts.len() {
        while let last @ 1.. = lasts[level] as usize {
            let place = links[last] as usize;
            if place == last {
                lasts[level] = 0
            } else {
                links[last] = links[place]
            }
            // The wrapping takes 0 and UNSEEN out of both contests without a branch.
            let (least, most) = frame.neighbors(place).fold((u32::MAX, 0), |(least, most): (u32, u32), neighbor| {
                (least.min(labels[neighbor].wrapping_sub(1)), most.max(labels[neighbor].wrapping_add(1)))
            });
            if least + 2 == most {
                labels[place] = least + 1;
                queue_around(place, level, &mut labels, &mut links, &mut lasts);
            }
        }
    }
    frame.interior(&labels).mapv_into(|label| if label == UNSEEN { 0 } else { label })
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeSet, HashMap, HashSet};

    use proptest::prelude::*;

    use super::*;
    use crate::morphology::samples::{bytes, connectivities, near, places, tabulated};
    use crate::testing::seeded;

    fn plain_watershed(image: &ArrayD<u8>, connectivity: &Connectivity) -> ArrayD<u32> {
        let minima = Components::of(regional_extrema(image.view(), Extremum::Min, connectivity).view(), connectivity);
        let seeds = minima.paint(&(1..=minima.count() as u32).collect::<Vec<_>>());
        let starts: Vec<_> = places(image.shape()).into_iter().filter(|at| near(&seeds, at, &[]) > Some(0)).collect();
        let mut labels: HashMap<_, _> = starts.iter().map(|at| (at.clone(), near(&seeds, at, &[]).unwrap())).collect();
        let around = |at: &[isize]| -> Vec<Vec<isize>> {
            connectivity.offsets.iter().map(|by| at.iter().zip(by).map(|(at, by)| at + by).collect()).collect()
        };
        let (mut seen, mut queue) = (starts.iter().cloned().collect::<HashSet<_>>(), BTreeSet::new());
        let mut visit = |queue: &mut BTreeSet<_>, at: &[isize], lowest: u8| {
            for neighbor in around(at) {
                if let Some(level) = near(image, &neighbor, &[]).filter(|_| seen.insert(neighbor.clone())) {
                    queue.insert((level.max(lowest), seen.len(), neighbor));
                }
            }
        };
        starts.iter().for_each(|at| visit(&mut queue, at, 0));
        while let Some((level, _, at)) = queue.pop_first() {
            let met: HashSet<_> = around(&at).iter().filter_map(|neighbor| labels.get(neighbor).copied()).collect();
            if met.len() == 1 {
                visit(&mut queue, &at, level);
                labels.insert(at, met.into_iter().sum());
            }
        }
        tabulated(image.shape(), |at| labels.get(at).copied().unwrap_or(0))
    }

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn floods_as_a_priority_queue_does(image in bytes(&[15, 12, 2], 6), connectivity in connectivities()) {
            let expected = plain_watershed(&image, &connectivity);
            prop_assert_eq!(&watershed(image.view(), &connectivity).0, &expected);
            prop_assert_eq!(watershed(image.mapv(|x| f32::from(x) - 2.5).view(), &connectivity).0, expected);
        }
    }
}
