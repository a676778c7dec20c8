//! WebP, lossy and lossless. Of an animation, the first frame.

use std::io::Cursor;

use image::ImageDecoder;
use image::codecs::webp::WebPDecoder;
use value::{Class, Result};

use super::Picture;
use crate::bytes::damage;
use crate::raster::Raster;

pub(super) fn read(bytes: &[u8]) -> Result<Picture> {
    Ok(Picture::with_alpha_channel(&decode_whole(WebPDecoder::new(Cursor::new(bytes)).map_err(damage)?, Class::UInt8)?))
}

/// Runs one of the `image` crate's decoders, whose samples are of the given class.
pub(super) fn decode_whole(decoder: impl ImageDecoder, class: Class) -> Result<Raster> {
    let ((width, height), channels) = (decoder.dimensions(), decoder.color_type().channel_count());
    let mut raster = Raster::zeroed([height as usize, width as usize, channels.into()], class)?;
    decoder.read_image(&mut raster.bytes).map_err(damage)?;
    Ok(raster)
}
