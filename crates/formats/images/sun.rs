//! Sun raster files.

use value::Result;

use super::Picture;
use crate::bytes::{Cursor, Endian};
use crate::raster::Raster;

const RUN_LENGTH_CODED: usize = 2;
const RED_FIRST: usize = 3;
const ESCAPE: u8 = 0x80;

pub(super) fn read(bytes: &[u8]) -> Result<Picture> {
    let mut cursor = Cursor::new(bytes, Endian::Big);
    let [_, width, height, bits, _, kind, _, map_length] = cursor.numbers(4)?;
    if !matches!(bits, 1 | 4 | 8 | 24 | 32) || kind > RED_FIRST {
        unsupported!("a Sun raster of type {kind} with {bits} bits is not supported");
    }
    let (map, colors) = (cursor.take(map_length)?, map_length / 3);
    let palette: Vec<_> = (0..colors).map(|index| [0, 1, 2].map(|channel| map[channel * colors + index])).collect();
    let stride = (width * bits).div_ceil(16) * 2;
    let mut rows = if kind == RUN_LENGTH_CODED { Vec::new() } else { cursor.rest().to_vec() };
    while kind == RUN_LENGTH_CODED && rows.len() < stride.saturating_mul(height) {
        match cursor.byte()? {
            ESCAPE => match cursor.number(1)? {
                0 => rows.push(ESCAPE),
                repeats => rows.resize(rows.len() + repeats + 1, cursor.byte()?),
            },
            byte => rows.push(byte),
        }
    }
    let mut raster = Raster::unpacked([height, width, bits.div_ceil(8)], bits.min(8), stride, &rows)?;
    match bits {
        ..=8 if colors > 0 => return Ok(Picture::indexed(&raster, &palette)),
        1 => raster.bytes.iter_mut().for_each(|sample| *sample ^= 1),
        32 => raster.bytes.chunks_exact_mut(4).for_each(|pixel| pixel.rotate_left(1)),
        _ => {}
    }
    if bits > 8 && kind != RED_FIRST {
        raster.swap_red_and_blue();
    }
    Ok(Picture::with_alpha_channel(&raster))
}
