//! Radiance's high-dynamic-range pictures, in which a pixel's three 8-bit colours share an exponent.

use image::Rgb;
use image::codecs::hdr::{HdrDecoder, HdrEncoder};
use value::{Array, Class, Result, Value};

use super::webp::decode_whole;
use crate::bytes::damage;
use crate::raster::Raster;

/// An M-by-N-by-3 single array.
pub fn read(bytes: &[u8]) -> Result<Value> {
    if !bytes.starts_with(b"#?") {
        unsupported!("it is not a Radiance file");
    }
    Ok(decode_whole(HdrDecoder::new_nonstrict(bytes).map_err(damage)?, Class::Single)?.to_value())
}

/// Takes an M-by-N-by-3 array.
pub fn write(image: Array<f32>) -> Result<Vec<u8>> {
    let raster = Raster::from_value(&image.into())?;
    let pixels: Vec<_> = raster.bytes.chunks_exact(12).map(|pixel| Rgb(bytemuck::pod_read_unaligned(pixel))).collect();
    let mut file = Vec::new();
    HdrEncoder::new(&mut file).encode(&pixels, raster.width, raster.height).map_err(damage)?;
    Ok(file)
}
