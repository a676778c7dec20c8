//! DEC's sixel graphics: a palette, then bands of six rows, one colour at a time.

use std::collections::HashMap;
use std::fmt::Write;

use imgproc::color::{index_colors, minimum_variance_palette};
use interp::picture::Raster;
use ndarray::ArrayView3;

const COLORS: usize = 256;
const BAND: usize = 6;

pub fn encode(raster: &Raster) -> String {
    let (palette, indices) = quantized(raster);
    let mut text = format!("\x1bP0;1q\"1;1;{};{}", raster.width, raster.height);
    for (index, [red, green, blue]) in palette.iter().enumerate() {
        _ = write!(text, "#{index};2;{red};{green};{blue}");
    }
    for band in indices.chunks(BAND * raster.width) {
        let mut layers = vec![Vec::new(); palette.len()];
        for (position, &color) in band.iter().enumerate() {
            layers[color].resize(raster.width, 0_u8);
            layers[color][position % raster.width] |= 1 << (position / raster.width);
        }
        for (color, layer) in layers.iter().enumerate().filter(|(_, layer)| !layer.is_empty()) {
            _ = write!(text, "#{color}");
            for run in layer.chunk_by(|a, b| a == b) {
                let sixel = char::from(b'?' + run[0]);
                _ = if run.len() > 3 {
                    write!(text, "!{}{sixel}", run.len())
                } else {
                    write!(text, "{}", sixel.to_string().repeat(run.len()))
                };
            }
            text.push('$');
        }
        text.push('-');
    }
    text + "\x1b\\\n"
}

/// The palette in per cent, as sixel has it, and each pixel's index. Few colours are kept as they are.
fn quantized(raster: &Raster) -> (Vec<[u8; 3]>, Vec<usize>) {
    let in_percent = |rgb: &[u8]| [0, 1, 2].map(|channel| ((u16::from(rgb[channel]) * 100 + 127) / 255) as u8);
    let (mut known, mut palette) = (HashMap::new(), Vec::new());
    let exact = raster.rgb.chunks_exact(3).map(in_percent).map(|color| {
        let index = *known.entry(color).or_insert_with(|| {
            palette.push(color);
            palette.len() - 1
        });
        (index < COLORS).then_some(index)
    });
    if let Some(indices) = exact.collect() {
        return (palette, indices);
    }
    let pixels =
        ArrayView3::from_shape((raster.height, raster.width, 3), &raster.rgb).expect("a pixel has three bytes");
    let palette = minimum_variance_palette(
        pixels.to_shape((raster.rgb.len() / 3, 3)).expect("the count is the same").view(),
        COLORS,
    );
    let indices = index_colors(pixels, &palette, 6, None).iter().map(|&index| index.into()).collect();
    (palette.iter().map(|color| in_percent(&color.map(|level| level.round() as u8))).collect(), indices)
}
