//! Grey reconstruction, and regional extrema.

use std::collections::VecDeque;

use ndarray::{ArrayD, ArrayViewD};

use super::{Connectivity, Extremum, Frame};
use crate::Pixel;
use crate::layout::column_major;

/// Dilates the marker under the mask until nothing changes: a scan each way, and then a queue (Vincent,
/// "Morphological grayscale reconstruction in image analysis", 1993). Neither image may hold NaN.
pub fn reconstruct<T: Pixel>(marker: ArrayViewD<T>, mask: ArrayViewD<T>, connectivity: &Connectivity) -> ArrayD<T> {
    let frame = Frame::new(mask.shape(), connectivity);
    let [mut image, mask] = [column_major(&marker), column_major(&mask)].map(|image| frame.surround(&image, T::LOWEST));
    let (earlier, later) = frame.steps.split_at(frame.steps.len() / 2);
    let joins_rows = later.contains(&1);

    // What other columns give a column comes in vectors; only the spread along it is serial.
    let mut line = Vec::new();
    let mut scan = |image: &mut [T], column: std::ops::Range<usize>, steps: &[isize], is_forward: bool| {
        line.clear();
        line.extend_from_slice(&image[column.clone()]);
        for &step in steps.iter().filter(|step| step.abs() > 1) {
            Extremum::Max.absorb(&mut line, &image[column.start.wrapping_add_signed(step)..]);
        }
        let mut carried = T::LOWEST;
        let spread = |((out, &value), &limit): ((&mut T, &T), &T)| {
            *out = value.greater(carried).lesser(limit);
            carried = if joins_rows { *out } else { carried };
        };
        let pixels = image[column.clone()].iter_mut().zip(&line).zip(&mask[column]);
        if is_forward { pixels.for_each(spread) } else { pixels.rev().for_each(spread) }
    };
    frame.columns().for_each(|column| scan(&mut image, column, earlier, true));
    let (mut queue, mut can_raise) = (VecDeque::new(), Vec::new());
    for column in frame.columns().rev() {
        scan(&mut image, column.clone(), later, false);
        can_raise.clear();
        can_raise.resize(column.len(), false);
        for start in later.iter().map(|&step| column.start.wrapping_add_signed(step)) {
            let neighbors = image[start..].iter().zip(&mask[start..]);
            for ((flag, value), (neighbor, limit)) in can_raise.iter_mut().zip(&image[column.clone()]).zip(neighbors) {
                *flag |= (neighbor < value) & (neighbor < limit);
            }
        }
        queue.extend(column.zip(&can_raise).filter(|(_, flag)| **flag).map(|(place, _)| place));
    }
    while let Some(place) = queue.pop_front() {
        let value = image[place];
        for neighbor in frame.neighbors(place) {
            let raised = value.lesser(mask[neighbor]);
            if image[neighbor] < raised {
                image[neighbor] = raised;
                queue.push_back(neighbor);
            }
        }
    }
    frame.interior(&image)
}

/// Marks the plateaus that no neighbour outdoes.
pub fn regional_extrema<T: Pixel>(
    image: ArrayViewD<T>,
    extremum: Extremum,
    connectivity: &Connectivity,
) -> ArrayD<bool> {
    let frame = Frame::new(image.shape(), connectivity);
    let mut is_extreme = frame.surround(&vec![true; image.len()], false);
    let image = frame.surround(&column_major(&image), extremum.neutral());
    let mut best = Vec::new();
    for column in frame.columns() {
        best.clear();
        best.extend_from_slice(&image[column.clone()]);
        frame.neighbors(column.start).for_each(|start| extremum.absorb(&mut best, &image[start..]));
        for ((flag, value), best) in is_extreme[column.clone()].iter_mut().zip(&image[column]).zip(&best) {
            *flag = value == best;
        }
    }
    // A plateau falls as a whole if any of its pixels has fallen.
    let is_inside = frame.surround(&vec![true; frame.columns().map(|column| column.len()).sum()], false);
    let mut fallen = Vec::new();
    for place in frame.places() {
        let is_level = |neighbor: &usize| image[*neighbor] == image[place];
        if is_extreme[place] && frame.neighbors(place).filter(is_level).any(|at| is_inside[at] && !is_extreme[at]) {
            is_extreme[place] = false;
            fallen.push(place);
            while let Some(place) = fallen.pop() {
                let plateau = frame.neighbors(place).filter(is_level);
                fallen.extend(plateau.filter(|&neighbor| std::mem::take(&mut is_extreme[neighbor])));
            }
        }
    }
    frame.interior(&is_extreme)
}
