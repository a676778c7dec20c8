//! PNG.

mod info;
mod write;

use std::io::Cursor;

pub(super) use info::describe;
use png::chunk::{self, ChunkType};
use png::{ColorType, DecodingError, Info};
use value::{Array, Class, Error, Result, Value};
pub(super) use write::write;

use super::{Background, Picture};
use crate::bytes::{self, DEFLATE_RATIO, Endian, check_claim, damage, io_failure};
use crate::raster::Raster;

const SIGNATURE: [u8; 8] = *b"\x89PNG\r\n\x1a\n";

fn failure(error: DecodingError) -> Error {
    match error {
        DecodingError::IoError(error) => io_failure(error),
        other => damage(other),
    }
}

fn open(bytes: &[u8]) -> Result<png::Reader<Cursor<&[u8]>>> {
    let mut decoder = png::Decoder::new_with_limits(Cursor::new(bytes), png::Limits { bytes: 1 << 30 });
    decoder.set_ignore_iccp_chunk(true);
    decoder.read_info().map_err(failure)
}

pub(super) fn read(bytes: &[u8], background: &Background) -> Result<Picture> {
    let mut reader = open(bytes)?;
    let info = reader.info().clone();
    let (bits, is_indexed) = (info.bit_depth as usize, info.color_type == ColorType::Indexed);
    let size = [info.height as usize, info.width as usize, info.color_type.samples()];
    check_claim(info.raw_row_length().saturating_mul(size[0]), bytes.len(), DEFLATE_RATIO)?;
    let mut raster = Raster::zeroed(size, if bits == 16 { Class::UInt16 } else { Class::UInt8 })?;
    let stride = reader.next_frame(&mut raster.bytes).map_err(failure)?.line_size;
    Endian::Big.swap(&mut raster.bytes, bits / 8);
    if bits < 8 {
        raster = Raster::unpacked(size, bits, stride, &raster.bytes)?;
    }
    if is_indexed {
        return read_indexed(&raster, &info, background);
    }
    if let 2 | 4 = bits {
        raster.bytes.iter_mut().for_each(|level| *level *= 255 / ((1 << bits) - 1));
    }
    let mut picture = Picture::with_alpha_channel(&raster);
    let white = match raster.class {
        Class::Logical => 1.0,
        Class::UInt8 => 255.0,
        _ => 65535.0,
    };
    if let Some(key) = stored_color(bytes, chunk::tRNS, bits) {
        picture.alpha = Some(keyed_alpha(&picture.pixels, &key, white)?);
    }
    let behind = match background {
        Background::None => return Ok(picture),
        Background::Suggested => stored_color(bytes, chunk::bKGD, bits).unwrap_or_else(|| vec![0.0]),
        Background::Given(color) => color.clone(),
    };
    composite(picture, &behind, white)
}

fn read_indexed(raster: &Raster, info: &Info, background: &Background) -> Result<Picture> {
    let Some(palette) = &info.palette else { damaged!("the palette is missing") };
    let mut palette = palette.as_chunks::<3>().0.to_vec();
    let Some(opacities) = &info.trns else { return Ok(Picture::indexed(raster, &palette)) };
    let opacity = |index: usize| opacities.get(index).map_or(1.0, |&opacity| f64::from(opacity) / 255.0);
    let behind = match background {
        Background::None => {
            let picture = Picture::indexed(raster, &palette);
            let alpha = picture.pixels.to_real::<u8>()?.map(|&index| opacity(index.into()));
            return Ok(Picture { alpha: Some(alpha.into()), ..picture });
        }
        Background::Suggested => palette.get(info.bkgd.as_ref().map_or(0, |index| index[0].into())),
        Background::Given(index) if index.len() == 1 => palette.get((index[0] as usize).wrapping_sub(1)),
        Background::Given(_) => None,
    };
    let Some(&behind) = behind else { unsupported!("the background must be a row of its colormap") };
    for (index, color) in palette.iter_mut().enumerate() {
        *color = [0, 1, 2].map(|c| blend(color[c].into(), behind[c].into(), opacity(index)).round() as u8);
    }
    Ok(Picture::indexed(raster, &palette))
}

fn blend(front: f64, behind: f64, opacity: f64) -> f64 {
    front * opacity + behind * (1.0 - opacity)
}

/// The content of the first chunk of a kind.
fn find_chunk(bytes: &[u8], kind: ChunkType) -> Option<&[u8]> {
    let mut cursor = bytes::Cursor::new(bytes, Endian::Big).at(SIGNATURE.len());
    loop {
        let length = cursor.number(4).ok()?;
        let (name, content) = (cursor.take(4).ok()?, cursor.take(length).ok()?);
        if name == kind.0 {
            return Some(content);
        }
        cursor.skip(4);
    }
}

/// A grey level or RGB triple, from 0 to 1.
fn stored_color(bytes: &[u8], kind: ChunkType, bits: usize) -> Option<Vec<f64>> {
    let level = |&pair| f64::from(u16::from_be_bytes(pair)) / f64::from((1 << bits) - 1);
    let color: Vec<_> = find_chunk(bytes, kind)?.as_chunks().0.iter().map(level).collect();
    matches!(color.len(), 1 | 3).then_some(color)
}

/// Makes the pixels of one colour transparent.
fn keyed_alpha(pixels: &Value, key: &[f64], white: f64) -> Result<Value> {
    let samples = pixels.to_real::<u16>()?;
    let count = samples.rows() * samples.cols();
    let is_key =
        |pixel| samples.iter().skip(pixel).step_by(count).zip(key).all(|(&a, b)| a == (b * white).round() as u16);
    let alpha = Array::from_fn([samples.rows(), samples.cols()], |pixel| if is_key(pixel) { 0.0 } else { white })?;
    Value::from(alpha).cast(pixels.class())
}

fn composite(picture: Picture, behind: &[f64], white: f64) -> Result<Picture> {
    let Some(alpha) = &picture.alpha else { return Ok(picture) };
    if ![1, picture.channels()].contains(&behind.len()) || behind.iter().any(|level| !(0.0..=1.0).contains(level)) {
        unsupported!("the background must be a level from 0 to 1 for each of its {} planes", picture.channels());
    }
    let alpha = alpha.to_real::<u16>()?;
    if alpha.iter().all(|&opacity| f64::from(opacity) == white) {
        return Ok(picture.pixels.into());
    }
    let mut samples = picture.pixels.to_real::<u16>()?;
    for (plane, behind) in samples.data_mut().chunks_exact_mut(alpha.len()).zip(behind.iter().cycle()) {
        for (sample, &opacity) in plane.iter_mut().zip(&alpha) {
            *sample = (blend((*sample).into(), behind * white, f64::from(opacity) / white) + 0.5) as u16;
        }
    }
    Ok(Value::from(samples).cast(picture.pixels.class())?.into())
}
