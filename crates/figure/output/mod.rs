//! A scene as pixels, as SVG and as PDF.

mod pdf;
mod pixels;
mod resample;
mod svg;

pub use pdf::pdf;
pub use pixels::{Pixels, pixels};
pub use svg::svg;

use crate::geometry::Point;

/// `samples` has one byte for each of the colour type's channels, row by row.
fn png([width, height]: [usize; 2], color: png::ColorType, samples: &[u8], dots_per_inch: f64) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width as u32, height as u32);
    encoder.set_color(color);
    encoder.set_compression(png::Compression::Fast);
    let per_meter = (dots_per_inch / 0.0254).round() as u32;
    encoder.set_pixel_dims(Some(png::PixelDimensions { xppu: per_meter, yppu: per_meter, unit: png::Unit::Meter }));
    let written =
        encoder.write_header().and_then(|mut writer| writer.write_image_data(samples).and_then(|()| writer.finish()));
    written.expect("the samples fill the picture, and memory takes any write");
    file
}

/// The figures of a path that can be written down.
fn drawable(figures: &[Vec<Point>]) -> impl Iterator<Item = &Vec<Point>> {
    figures.iter().filter(|figure| figure.len() > 1 && figure.iter().flatten().all(|x| x.is_finite()))
}

/// A coordinate with the digits that can be seen.
fn short(x: f64) -> f32 {
    ((x * 100.0).round() / 100.0) as f32
}
