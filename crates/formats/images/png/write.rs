//! Writing PNG files.

use png::chunk;
use png::{BitDepth, ColorType};
use value::{Class, Result, Value, concat, error};

use crate::bytes::{Endian, deflate};
use crate::images::picture::{indices, levels};
use crate::images::{Picture, WriteOptions};
use crate::raster::Raster;

/// The top, left, row step and column step of each of Adam7's passes.
const PASSES: [[usize; 4]; 7] =
    [[0, 0, 8, 8], [0, 4, 8, 8], [4, 0, 8, 4], [0, 2, 4, 4], [2, 0, 4, 2], [0, 1, 2, 2], [1, 0, 2, 1]];

pub fn write(picture: Picture, options: &WriteOptions) -> Result<Vec<u8>> {
    picture.check_fits("PNG", i32::MAX as usize)?;
    let (color_type, depths): (_, &[usize]) = match (&picture.map, picture.channels(), &picture.alpha) {
        (Some(_), _, Some(_)) => unsupported!("an indexed image takes Transparency, not Alpha"),
        (Some(_), ..) => (ColorType::Indexed, &[1, 2, 4, 8]),
        (_, 1, None) => (ColorType::Grayscale, &[1, 2, 4, 8, 16]),
        (_, 1, Some(_)) => (ColorType::GrayscaleAlpha, &[8, 16]),
        (_, _, None) => (ColorType::Rgb, &[8, 16]),
        (_, _, Some(_)) => (ColorType::Rgba, &[8, 16]),
    };
    let bits = options.bit_depth.unwrap_or(match picture.pixels.class() {
        Class::Logical => depths[0],
        Class::UInt16 if picture.map.is_none() => 16,
        _ => 8,
    });
    let Some(depth) = BitDepth::from_u8(bits as u8).filter(|_| depths.contains(&bits)) else {
        unsupported!("the BitDepth of this kind of PNG image is one of {depths:?}, not {bits}");
    };
    let mut raster = Raster::from_value(&samples(&picture, bits)?)?;
    Endian::Big.swap(&mut raster.bytes, bits / 8);

    let mut info = png::Info::with_size(raster.width as u32, raster.height as u32);
    (info.color_type, info.bit_depth, info.interlaced) = (color_type, depth, options.is_interlaced);
    let chunks = ancillary_chunks(&picture, &raster, bits, options)?;
    let mut file = Vec::new();
    encode(&mut file, info, &chunks, raster, options).map_err(|cause| error!("matte:file:unsupported", "{cause}"))?;
    Ok(file)
}

fn samples(picture: &Picture, bits: usize) -> Result<Value> {
    let white = (1 << bits) - 1;
    match &picture.alpha {
        _ if picture.map.is_some() => indices(&picture.pixels, bits),
        Some(alpha) if **alpha.shape() != picture.size() => {
            unsupported!("Alpha is {}, but the image is {}", alpha.shape(), picture.pixels.shape())
        }
        Some(alpha) => concat::along(2, vec![levels(&picture.pixels, white)?, levels(alpha, white)?]),
        None => levels(&picture.pixels, white),
    }
}

type Chunk = (chunk::ChunkType, Vec<u8>);

/// The palette and what describes the colours, in the order that the format asks for.
fn ancillary_chunks(picture: &Picture, raster: &Raster, bits: usize, options: &WriteOptions) -> Result<Vec<Chunk>> {
    let mut chunks = Vec::new();
    let scaled = |name: &str, numbers: &[f64], counts: std::ops::RangeInclusive<usize>, unit: f64, width| {
        if !counts.contains(&numbers.len()) {
            unsupported!("{name} needs {} values for this image, not {}", counts.end(), numbers.len());
        }
        let mut content = Vec::new();
        numbers.iter().for_each(|number| Endian::Big.push(&mut content, (number * unit).round() as usize, width));
        Ok(content)
    };
    if let Some(gamma) = options.gamma {
        chunks.push((chunk::gAMA, scaled("Gamma", &[gamma], 1..=1, 1e5, 4)?));
    }
    if let Some(points) = &options.chromaticities {
        chunks.push((chunk::cHRM, scaled("Chromaticities", points, 8..=8, 1e5, 4)?));
    }
    if let Some(counts) = &options.significant_bits {
        let channels = if picture.map.is_some() { 3 } else { raster.channels };
        chunks.push((chunk::sBIT, scaled("SignificantBits", counts, channels..=channels, 1.0, 1)?));
    }
    let colors = picture.map.as_ref().map(|map| map.rows().min(1 << bits));
    if let Some(count) = colors {
        chunks.push((chunk::PLTE, picture.palette()?[..count].concat()));
    }
    let (planes, white) = (picture.channels()..=picture.channels(), f64::from((1 << bits) - 1));
    match (&options.transparency, colors) {
        (None, _) => {}
        _ if picture.alpha.is_some() => unsupported!("Transparency and Alpha cannot both be given"),
        (Some(alphas), Some(count)) => chunks.push((chunk::tRNS, scaled("Transparency", alphas, 1..=count, 255.0, 1)?)),
        (Some(key), None) => chunks.push((chunk::tRNS, scaled("Transparency", key, planes.clone(), white, 2)?)),
    }
    match (options.background.as_deref(), colors) {
        (None, _) => {}
        (Some(&[row]), Some(count)) if (1.0..=count as f64).contains(&row) => {
            chunks.push((chunk::bKGD, vec![(row - 1.0) as u8]));
        }
        (Some(color), None) if color.iter().all(|level| (0.0..=1.0).contains(level)) => {
            chunks.push((chunk::bKGD, scaled("Background", color, planes, white, 2)?));
        }
        _ => unsupported!("Background must be a row of the colormap, or levels from 0 to 1"),
    }
    if let Some(resolution) = options.resolution {
        let unit = vec![u8::from(options.is_metric)];
        chunks.push((chunk::pHYs, [scaled("Resolution", &resolution, 2..=2, 1.0, 4)?, unit].concat()));
    }
    if let Some([year, rest @ ..]) = options.modified {
        chunks.push((chunk::tIME, [&(year as u16).to_be_bytes()[..], &rest.map(|part| part as u8)].concat()));
    }
    Ok(chunks)
}

fn encode(
    file: &mut Vec<u8>,
    mut info: png::Info<'static>,
    chunks: &[Chunk],
    raster: Raster,
    options: &WriteOptions,
) -> Result<(), png::EncodingError> {
    let (bits, is_indexed) = (info.bit_depth as usize, info.color_type == ColorType::Indexed);
    for (keyword, text) in &options.texts {
        if text.is_ascii() {
            info.uncompressed_latin1_text.push(png::text_metadata::TEXtChunk::new(keyword, text));
        } else {
            info.utf8_text.push(png::text_metadata::ITXtChunk::new(keyword, text));
        }
    }
    let mut encoder = png::Encoder::with_info(file, info)?;
    encoder.set_deflate_compression(png::DeflateCompression::Level(3));
    encoder.set_filter(png::Filter::Adaptive);
    let mut writer = encoder.write_header()?;
    chunks.iter().try_for_each(|(kind, content)| writer.write_chunk(*kind, content))?;
    // The encoder neither interlaces nor accepts a palette that it did not write. Such rows go unfiltered.
    if options.is_interlaced || is_indexed {
        let passes: &[_] = if options.is_interlaced { &PASSES } else { &[[0, 0, 1, 1]] };
        let rows: Vec<_> = passes.iter().flat_map(|&pass| unfiltered_rows(&raster, pass, bits)).collect();
        deflate(&rows).chunks(1 << 30).try_for_each(|part| writer.write_chunk(chunk::IDAT, part))?;
    } else {
        writer.write_image_data(&packed(raster, bits))?;
    }
    writer.finish()
}

fn packed(raster: Raster, bits: usize) -> Vec<u8> {
    if bits < 8 { raster.packed(bits, (raster.width * bits).div_ceil(8)) } else { raster.bytes }
}

fn unfiltered_rows(raster: &Raster, [top, left, down, across]: [usize; 4], bits: usize) -> Vec<u8> {
    let mut rows = Vec::new();
    for row in raster.rows().skip(top).step_by(down).filter(|_| left < raster.width) {
        let pixels = row.chunks_exact(raster.pixel_bytes()).skip(left).step_by(across);
        let line = Raster { height: 1, width: pixels.len(), bytes: pixels.flatten().copied().collect(), ..*raster };
        rows.push(0);
        rows.extend(packed(line, bits));
    }
    rows
}
