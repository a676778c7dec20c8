//! Distances along paths from pixel to pixel.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use ndarray::{ArrayD, ArrayViewD};

use crate::layout::column_major;
use crate::morphology::{Connectivity, Frame};

/// The steps of a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Steps {
    /// Along one axis at a time.
    CityBlock,
    /// To any neighbour, each of length 1.
    Chessboard,
    /// To any neighbour, each of its true length.
    QuasiEuclidean,
}

impl Steps {
    /// The frame for an image, and the length of each of its steps.
    fn in_frame(self, shape: &[usize]) -> (Frame, Vec<f64>) {
        let connectivity = Connectivity::within(shape.len(), if self == Self::CityBlock { 1 } else { shape.len() });
        let length = |offset: &Vec<isize>| match self {
            Self::QuasiEuclidean => (offset.iter().filter(|&&step| step != 0).count() as f64).sqrt(),
            _ => 1.0,
        };
        (Frame::new(shape, &connectivity), connectivity.offsets.iter().map(length).collect())
    }
}

/// The distance to the nearest set pixel, and its index from 1, by a scan each way (Rosenfeld and Pfaltz,
/// "Sequential operations in digital picture processing", 1966).
pub fn chamfer_distance(image: ArrayViewD<bool>, steps: Steps) -> (ArrayD<f32>, ArrayD<usize>) {
    const UNREACHED: (f64, usize) = (f64::INFINITY, 0);
    let (frame, lengths) = steps.in_frame(image.shape());
    let start = |(&is_set, index): (&bool, usize)| if is_set { (0.0, index) } else { UNREACHED };
    let mut found = frame.surround(&column_major(&image).iter().zip(1..).map(start).collect::<Vec<_>>(), UNREACHED);
    let steps: Vec<_> = frame.steps.iter().copied().zip(lengths).collect();
    let mut relax = |place: usize, steps: &[(isize, f64)]| {
        for &(step, length) in steps {
            let (distance, index) = found[place.wrapping_add_signed(step)];
            if distance + length < found[place].0 {
                found[place] = (distance + length, index);
            }
        }
    };
    let (earlier, later) = steps.split_at(steps.len() / 2);
    frame.places().for_each(|place| relax(place, earlier));
    frame.places().rev().for_each(|place| relax(place, later));
    let found = frame.interior(&found);
    (found.mapv(|(distance, _)| distance as f32), found.mapv(|(_, index)| index))
}

/// The least cost of a path from a seed, by Dijkstra's method. A step costs its length times the mean of the costs at
/// its ends, which must not be negative. A pixel that costs NaN cannot be entered.
pub fn path_costs(costs: ArrayViewD<f64>, seeds: ArrayViewD<bool>, steps: Steps) -> ArrayD<f64> {
    let (frame, lengths) = steps.in_frame(costs.shape());
    let costs = frame.surround(&column_major(&costs), f64::NAN);
    let mut totals: Vec<_> = costs.iter().map(|cost| if cost.is_nan() { f64::NAN } else { f64::INFINITY }).collect();
    // The bits of numbers that are not negative are in the numbers' order.
    let mut queue = BinaryHeap::new();
    for (place, _) in
        frame.places().zip(&*column_major(&seeds)).filter(|&(place, &is_seed)| is_seed && !costs[place].is_nan())
    {
        totals[place] = 0.0;
        queue.push(Reverse((0, place)));
    }
    while let Some(Reverse((bits, place))) = queue.pop() {
        if bits != totals[place].to_bits() {
            continue;
        }
        for (neighbor, length) in frame.neighbors(place).zip(&lengths) {
            let total = totals[place] + length * (costs[place] + costs[neighbor]) / 2.0;
            if total < totals[neighbor] {
                totals[neighbor] = total;
                queue.push(Reverse((total.to_bits(), neighbor)));
            }
        }
    }
    frame.interior(&totals)
}
