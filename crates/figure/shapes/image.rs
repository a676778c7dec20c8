//! Image objects.

use std::ops::Range;

use value::{Array, Real, dispatch};

use super::Palette;
use super::palette::{first_index, full_scale};
use crate::geometry::span;
use crate::objects::Node;
use crate::scene::Bitmap;

/// The outer edges of the first and last pixel, along x and along y.
pub(crate) fn edges(image: Node) -> [[f64; 2]; 2] {
    let shape = image.value("CData").shape().clone();
    [("XData", shape.cols()), ("YData", shape.rows())].map(|(name, count)| {
        let (centers, steps) = (image.numbers(name), count as f64 - 1.0);
        let (first, last) = match centers.data() {
            [first, .., last] if image.is_manual(name) && first != last => (*first, *last),
            [first, ..] if image.is_manual(name) => (*first, first + steps),
            _ => (1.0, 1.0 + steps),
        };
        let half = if count > 1 { (last - first) / steps / 2.0 } else { 0.5 };
        [first - half, last + half]
    })
}

/// The colours of some rows and columns, in the order in which the lists give them.
pub(crate) fn bitmap(image: Node, palette: &Palette, rows: &[usize], cols: &[usize]) -> Bitmap {
    let data = image.value("CData");
    let (height, area) = (data.shape().rows(), data.shape().rows() * data.shape().cols());
    let mut bitmap =
        Bitmap { width: cols.len(), height: rows.len(), pixels: vec![[0, 0, 0, 255]; rows.len() * cols.len()] };
    let mut paint = |color: &mut dyn FnMut(usize, &mut [u8; 4])| {
        for band in bands(cols.len()) {
            for (line, row) in bitmap.pixels.chunks_exact_mut(cols.len()).zip(rows) {
                line[band.clone()]
                    .iter_mut()
                    .zip(&cols[band.clone()])
                    .for_each(|(pixel, col)| color(row + col * height, pixel));
            }
        }
    };
    let table: Vec<_> = palette.colors.iter().map(|color| color.to_bytes()).collect();
    let (is_direct, first, gain) =
        (image.is("CDataMapping", "direct"), first_index(data.class()), 255.0 / full_scale(data.class()));
    let index = |x: f64| if is_direct { ((x - first) as usize).min(table.len() - 1) } else { palette.scaled_index(x) };
    dispatch!(&data,
        pixel(array) => match array.data() {
            values if data.shape().is_matrix() => paint(&mut |at, pixel| *pixel = table[index(values[at].to_f64())]),
            values => paint(&mut |at, pixel| (0..3).for_each(|plane| pixel[plane] = u8::from_f64(values[at + plane * area].to_f64() * gain))),
        },
        _ => {}
    );
    let opacities = opacities(image);
    match opacities.data() {
        [opacity] if *opacity < 1.0 => paint(&mut |_, pixel| pixel[3] = u8::from_f64(opacity * 255.0)),
        values if values.len() == area && area > 1 => {
            paint(&mut |at, pixel| pixel[3] = u8::from_f64(values[at] * 255.0))
        }
        _ => {}
    }
    bitmap
}

/// A few columns at a time stay in the cache while they are turned into rows.
fn bands(count: usize) -> impl Iterator<Item = Range<usize>> {
    const WIDTH: usize = 64;
    (0..count).step_by(WIDTH).map(move |first| first..count.min(first + WIDTH))
}

fn opacities(image: Node) -> Array<f64> {
    let values = image.numbers("AlphaData");
    let [low, high] = match span(values.iter().copied()) {
        Some([low, high]) if image.is("AlphaDataMapping", "scaled") && low < high => [low, high],
        _ => [0.0, full_scale(image.value("AlphaData").class())],
    };
    values.map(|x| (x - low) / (high - low))
}
