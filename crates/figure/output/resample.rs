//! Laying a bitmap on the page: its pixels stay crisp when it is enlarged, and are averaged when it is shrunk.

use std::ops::Range;

use crate::geometry::Rect;
use crate::scene::Bitmap;

/// `place` and the part of it that is `seen` lie on whole pixels of a page of opaque RGBA rows.
pub(super) fn lay(bitmap: &Bitmap, place: Rect, seen: Rect, page: &mut [u8], page_width: usize) {
    let across: Vec<_> = (seen.left as usize..seen.right as usize)
        .map(|x| footprint(x as f64 - place.left, place.width(), bitmap.width))
        .collect();
    let mut line = vec![[0.0_f32; 4]; bitmap.width];
    for y in (seen.top as usize..seen.bottom as usize).filter(|_| !across.is_empty()) {
        let (rows, weights) = footprint(y as f64 - place.top, place.height(), bitmap.height);
        line.fill([0.0; 4]);
        for (row, weight) in rows.zip(weights) {
            for (sum, pixel) in line.iter_mut().zip(&bitmap.pixels[row * bitmap.width..]) {
                let cover = weight * f32::from(pixel[3]) / 255.0;
                let color = [pixel[0].into(), pixel[1].into(), pixel[2].into(), 1.0];
                *sum = std::array::from_fn(|channel| sum[channel] + cover * color[channel]);
            }
        }
        for (out, (cols, weights)) in page[4 * (y * page_width + seen.left as usize)..].chunks_exact_mut(4).zip(&across)
        {
            let parts = line[cols.clone()].iter().zip(weights);
            let mean = parts.fold([0.0_f32; 4], |sum, (part, weight)| {
                std::array::from_fn(|channel| sum[channel] + weight * part[channel])
            });
            (0..3).for_each(|channel| {
                out[channel] = (mean[channel] + (1.0 - mean[3]) * f32::from(out[channel]) + 0.5) as u8
            });
        }
    }
}

/// The source pixels under one pixel of the page, with the share of each.
fn footprint(position: f64, page_length: f64, source_length: usize) -> (Range<usize>, Vec<f32>) {
    let step = source_length as f64 / page_length;
    if step <= 1.0 {
        let nearest = (((position + 0.5) * step) as usize).min(source_length - 1);
        return (nearest..nearest + 1, vec![1.0]);
    }
    let (start, end) = (position * step, (position + 1.0) * step);
    let pixels = (start as usize).min(source_length - 1)..(end.ceil() as usize).min(source_length);
    (
        pixels.clone(),
        pixels.map(|pixel| ((end.min(pixel as f64 + 1.0) - start.max(pixel as f64)) / step) as f32).collect(),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn laid(greys: &[u8], width: usize) -> Vec<u8> {
        let bitmap = Bitmap {
            width: greys.len(),
            height: 1,
            pixels: greys.iter().map(|&grey| [grey, grey, grey, 255]).collect(),
        };
        let (mut page, place) = (vec![0; 4 * width], Rect::sized([0.0; 2], [width as f64, 1.0]));
        lay(&bitmap, place, place, &mut page, width);
        page.into_iter().step_by(4).collect()
    }

    #[test]
    fn enlarging_repeats_and_shrinking_averages() {
        assert_eq!(laid(&[10, 200], 6), [10, 10, 10, 200, 200, 200]);
        assert_eq!(laid(&[0, 90, 240], 2), [30, 190]);
    }
}
