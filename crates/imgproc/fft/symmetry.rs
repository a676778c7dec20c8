//! The symmetry of a real array's spectrum: the element at `-k` is the conjugate of that at `k`.

use ndarray::ArrayViewD;
use rayon::prelude::*;

use super::passes::{Layout, SHARE};
use super::{Complex, FftFloat};
use crate::layout::column_major;

/// The column at minus the frequencies of a column.
fn mirror(layout: &Layout, mut column: usize) -> usize {
    let (mut mirrored, mut stride) = (0, 1);
    for &length in &layout.lengths[1..] {
        mirrored += (length - column % length) % length * stride;
        (column, stride) = (column / length, stride * length);
    }
    mirrored + column * stride
}

/// The rows whose frequency equals its own negative.
pub(super) fn own_mirrors(rows: usize) -> impl Iterator<Item = usize> {
    [0].into_iter().chain(rows.is_multiple_of(2).then_some(rows / 2))
}

/// Whether the inverse transform is exactly real.
pub fn is_conjugate_symmetric<T: FftFloat>(spectrum: ArrayViewD<Complex<T>>, rank: usize) -> bool {
    let (layout, data) = (Layout::new(spectrum.shape(), rank), column_major(&spectrum));
    let rows = layout.rows().max(1);
    let matches_mirror = |(index, column): (usize, &[Complex<T>])| {
        let other = &data[mirror(&layout, index) * rows..][..rows];
        column[0] == other[0].conj() && column[1..=rows / 2].iter().zip(other.iter().rev()).all(|(a, b)| *a == b.conj())
    };
    if data.len() > 4 * SHARE {
        data.par_chunks(rows).enumerate().all(matches_mirror)
    } else {
        data.chunks(rows).enumerate().all(matches_mirror)
    }
}

/// Fills the second half of each column from the first halves.
pub(super) fn complete<T: FftFloat>(data: &mut [Complex<T>], layout: &Layout) {
    let (rows, is_large) = (layout.rows(), data.len() > 4 * SHARE);
    // Rounding leaves these rows only nearly symmetric.
    for column in 0..data.len() / rows {
        let other = mirror(layout, column);
        for row in own_mirrors(rows).filter(|_| other <= column) {
            let z = data[other * rows + row];
            data[column * rows + row] = if other == column { z.re.into() } else { z.conj() };
        }
    }
    let (firsts, mut seconds): (Vec<_>, Vec<_>) =
        data.chunks_mut(rows).map(|column| column.split_at_mut(rows / 2 + 1)).unzip();
    let fill = |(column, second): (usize, &mut &mut [Complex<T>])| {
        second.iter_mut().rev().zip(&firsts[mirror(layout, column)][1..]).for_each(|(z, other)| *z = other.conj());
    };
    if is_large {
        seconds.par_iter_mut().enumerate().for_each(fill)
    } else {
        seconds.iter_mut().enumerate().for_each(fill)
    }
}
