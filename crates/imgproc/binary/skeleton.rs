//! Centre lines of planes and volumes (Lee, Kashyap and Chu, "Building skeleton models via 3-D medial surface/axis
//! thinning algorithms", 1994).

use ndarray::{ArrayD, ArrayViewD};

use crate::layout::column_major;
use crate::morphology::{Connectivity, Frame};
use crate::{Interrupted, Progress};

/// Peels the objects from each side in turn, and then drops the side branches of fewer than `shortest_branch` pixels.
/// The image has two or three axes.
pub fn skeleton(
    image: ArrayViewD<bool>,
    shortest_branch: usize,
    progress: &mut Progress,
) -> Result<ArrayD<bool>, Interrupted> {
    let connectivity = Connectivity::maximal(image.ndim());
    let (frame, topology) = (Frame::new(image.shape(), &connectivity), Topology::new(&connectivity));
    let mut pixels = frame.surround(&column_major(&image), false);
    let around = |pixels: &[bool], place| {
        frame.neighbors(place).zip(0..).fold(0, |bits, (at, bit)| bits | u32::from(pixels[at]) << bit)
    };
    let mut thin = |pixels: &mut [bool]| {
        let mut border: Vec<_> =
            frame.places().filter(|&at| pixels[at] && !around(pixels, at) & topology.faces != 0).collect();
        let mut is_listed = vec![false; pixels.len()];
        border.iter().for_each(|&place| is_listed[place] = true);
        let (total, mut removed) = (pixels.iter().filter(|&&is_set| is_set).count(), 0);
        loop {
            progress.reach(removed, total)?;
            let before = removed;
            for &side in &topology.sides {
                let can_go = |bits: u32| bits >> side & 1 == 0 && bits.count_ones() > 1 && topology.is_simple(bits);
                let mut candidates: Vec<_> =
                    border.iter().copied().filter(|&place| can_go(around(pixels, place))).collect();
                candidates.sort_unstable();
                for place in candidates {
                    if topology.is_simple(around(pixels, place)) {
                        (pixels[place], removed) = (false, removed + 1);
                        let bared = frame
                            .neighbors(place)
                            .filter(|&at| pixels[at] && !std::mem::replace(&mut is_listed[at], true));
                        border.extend(bared);
                    }
                }
                border.retain(|&place| pixels[place]);
            }
            if removed == before {
                return Ok(());
            }
        }
    };
    thin(&mut pixels)?;
    if shortest_branch > 0 {
        let tips = frame.places().filter(|&place| pixels[place] && around(&pixels, place).count_ones() == 1);
        let short: Vec<_> =
            tips.filter_map(|tip| side_branch(&frame, &pixels, tip, shortest_branch)).flatten().collect();
        short.into_iter().for_each(|place| pixels[place] = false);
        thin(&mut pixels)?;
    }
    Ok(frame.interior(&pixels))
}

/// The pixels from a tip to the first junction, if there are fewer than `limit`.
fn side_branch(frame: &Frame, pixels: &[bool], tip: usize, limit: usize) -> Option<Vec<usize>> {
    let (mut branch, mut place) = (Vec::new(), tip);
    while branch.len() < limit {
        let mut onward = frame.neighbors(place).filter(|at| pixels[*at] && branch.last() != Some(at));
        let next = onward.next()?;
        if onward.next().is_some() {
            return Some(branch);
        }
        branch.push(std::mem::replace(&mut place, next));
    }
    None
}

/// Sets of neighbours, with a bit for each.
struct Topology {
    /// Those that share a face with the pixel, with opposites next to each other.
    sides: Vec<usize>,
    faces: u32,
    faces_and_edges: u32,
    /// For each neighbour, those that it touches at all, and those that it touches by a face.
    touching: Vec<u32>,
    facing: Vec<u32>,
}

impl Topology {
    fn new(connectivity: &Connectivity) -> Self {
        let offsets = &connectivity.offsets;
        let near = |center: &[isize], axes: isize| {
            let is_near = |offset: &[isize]| {
                let mut gaps = offset.iter().zip(center).map(|(a, b)| (a - b).abs());
                gaps.clone().sum::<isize>() <= axes && gaps.all(|gap| gap <= 1)
            };
            offsets.iter().zip(0..).fold(0, |bits, (offset, bit)| bits | u32::from(is_near(offset)) << bit)
        };
        let faces = near(&[0; 3], 1);
        let sides = (0..offsets.len() / 2).rev().filter(|side| faces >> side & 1 == 1);
        Self {
            sides: sides.flat_map(|side| [side, offsets.len() - 1 - side]).collect(),
            faces,
            faces_and_edges: near(&[0; 3], 2),
            touching: offsets.iter().map(|offset| near(offset, 3)).collect(),
            facing: offsets.iter().map(|offset| near(offset, 1)).collect(),
        }
    }

    /// Whether the pixel can go without changing the topology: it touches one object and one background (Bertrand and
    /// Malandain, "A new characterization of three-dimensional simple points", 1994).
    fn is_simple(&self, set: u32) -> bool {
        let is_one_group = |wanted: u32, within: u32, links: &[u32]| {
            let (mut reached, mut expanded) = (wanted & wanted.wrapping_neg(), 0);
            while reached != expanded {
                let next = (reached & !expanded).trailing_zeros();
                expanded |= 1 << next;
                reached |= links[next as usize] & within;
            }
            wanted != 0 && wanted & !reached == 0
        };
        is_one_group(set, set, &self.touching)
            && is_one_group(!set & self.faces, !set & self.faces_and_edges, &self.facing)
    }
}
