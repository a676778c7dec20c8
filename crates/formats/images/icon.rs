//! Windows icons and cursors: several bitmaps, each with a mask that is set where the screen shows through.

use value::Result;

use super::{Background, Picture, bmp, png};
use crate::Fields;
use crate::bytes::{Cursor, Endian};
use crate::raster::Raster;

fn count(bytes: &[u8]) -> Result<usize> {
    Cursor::new(bytes, Endian::Little).at(4).number(2)
}

pub(super) fn read(bytes: &[u8], index: usize) -> Result<Picture> {
    if index >= count(bytes)? {
        unsupported!("it has no image {}, only {}", index + 1, count(bytes)?);
    }
    let file = Cursor::new(bytes, Endian::Little);
    let [length, offset] = file.at(14 + 16 * index).numbers(4)?;
    let mut image = file.at(offset).section(length)?;
    if image.rest().starts_with(b"\x89PNG") {
        return with_mask_for_alpha(png::read(image.rest(), &Background::None)?);
    }
    let mut header = bmp::Header::read(&mut image, usize::MAX)?;
    if header.height < 2 {
        damaged!("an image has no room for its mask");
    }
    header.height /= 2;
    let picture = header.decode(image.take(header.stride().saturating_mul(header.height))?, true)?;
    if picture.alpha.is_some() {
        return with_mask_for_alpha(picture);
    }
    // Some writers leave the mask's rows unpadded.
    let stride = bmp::stride(header.width, 1).min(image.rest().len() / header.height);
    let mut mask = Raster::unpacked([header.height, header.width, 1], 1, stride, image.rest())?;
    mask.flip_vertically();
    Ok(Picture { alpha: Some(mask.to_value()), ..picture })
}

fn with_mask_for_alpha(picture: Picture) -> Result<Picture> {
    let opacities = picture.alpha.as_ref().map(|alpha| alpha.to_real::<f64>()).transpose()?;
    Ok(Picture { alpha: opacities.map(|opacities| opacities.map(|&opacity| opacity == 0.0).into()), ..picture })
}

pub(super) fn describe(bytes: &[u8]) -> Result<Vec<Fields>> {
    (0..count(bytes)?).map(|index| Ok(read(bytes, index)?.describe())).collect()
}
