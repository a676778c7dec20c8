//! Padded copies of a few columns at a time, in which each member of a neighbourhood is a fixed step away.

use ndarray::{Array3, ArrayView3};

use crate::layout::{column_major, from_column_major};
use crate::parallel::in_watched_strips;
use crate::{Border, Interrupted, Pixel, Progress};

/// Vector loops may read this many elements past what they need.
pub(super) const SLACK: usize = 576;

/// The neighbourhood of the result's pixel `[row, column]` is at `row + column * stride` plus each of `members`.
pub(super) struct Tile<T> {
    pub pixels: Vec<T>,
    /// The rows of the result.
    pub rows: usize,
    pub stride: usize,
    /// In rising order.
    pub members: Vec<usize>,
}

impl<T> Tile<T> {
    /// The members that a step down takes out of the window, and those that it brings in, from the new place less one.
    pub fn edges(&self) -> [Vec<usize>; 2] {
        let lacks = |member: usize| self.members.binary_search(&member).is_err();
        let members = self.members.iter().copied();
        [
            members.clone().filter(|&member| member == 0 || lacks(member - 1)).collect(),
            members.map(|member| member + 1).filter(|&member| lacks(member)).collect(),
        ]
    }
}

/// Fills whole columns of the result from their tile.
type Filter<'a, T, O> = &'a (dyn Fn(&Tile<T>, &mut [O]) + Sync);

/// `cost` is the work for one pixel, in simple operations.
pub(super) fn over_tiles<T: Pixel, O: Pixel>(
    image: ArrayView3<T>,
    domain: ArrayView3<bool>,
    border: Border,
    cost: usize,
    progress: &mut Progress,
    filter: Filter<T, O>,
) -> Result<Array3<O>, Interrupted> {
    let ((rows, cols, planes), (height, width, depth)) = (image.dim(), domain.dim());
    let pixels = column_major(&image);
    let constant = T::saturate(border.constant());
    let source = |index: usize, side: usize, length| border.locate(index as isize - (side as isize - 1) / 2, length);
    let (stride, tile_cols) = (rows + height - 1, (16 * (width - 1)).clamp(16, 256).min(cols));
    let plane_stride = stride * (tile_cols + width - 1);
    let members = domain.t().indexed_iter().filter(|(_, is_member)| **is_member).map(|(at, _)| at).collect::<Vec<_>>();
    let members: Vec<_> =
        members.into_iter().map(|(plane, col, row)| row + col * stride + plane * plane_stride).collect();
    let top = (height - 1) / 2;

    let mut result = vec![O::default(); pixels.len()];
    in_watched_strips(&mut result, rows, cost, progress, &|mut column, mut out| {
        let mut tile =
            Tile { pixels: vec![constant; depth * plane_stride + SLACK], rows, stride, members: members.clone() };
        while !out.is_empty() {
            let count = tile_cols.min(cols - column % cols).min(out.len() / rows);
            for (plane, col) in (0..depth).flat_map(|plane| (0..count + width - 1).map(move |col| (plane, col))) {
                let padded = &mut tile.pixels[plane * plane_stride + col * stride..][..stride];
                match source(column / cols + plane, depth, planes).zip(source(column % cols + col, width, cols)) {
                    None => padded.fill(constant),
                    Some((plane, col)) => {
                        let pixels = &pixels[(plane * cols + col) * rows..][..rows];
                        padded[top..][..rows].copy_from_slice(pixels);
                        for row in (0..top).chain(top + rows..stride) {
                            padded[row] = source(row, height, rows).map_or(constant, |row| pixels[row]);
                        }
                    }
                }
            }
            filter(&tile, out.split_off_mut(..count * rows).expect("the strip has these columns"));
            column += count;
        }
    })?;
    Ok(from_column_major(image.raw_dim(), result))
}
