//! X Window dumps, version 7.

use value::{Array, Class, Result};

use super::Picture;
use super::picture::unmask;
use crate::bytes::{Cursor, Endian};
use crate::raster::Raster;

/// The layout in which all the bits of a pixel lie together.
const Z_PIXMAP: usize = 2;
const TRUE_COLOR: usize = 4;

pub(super) fn read(bytes: &[u8]) -> Result<Picture> {
    let mut cursor = Cursor::new(bytes, if bytes.get(4) == Some(&7) { Endian::Little } else { Endian::Big });
    let [header_length, _, layout, depth, width, height, _, byte_order, _, bit_order] = cursor.numbers(4)?;
    let [_, bits, stride, visual, red, green, blue, _, _, colors] = cursor.numbers(4)?;
    if !matches!(bits, 1 | 4 | 8 | 16 | 24 | 32) || layout != Z_PIXMAP && depth > 1 || bits > 8 && visual < TRUE_COLOR {
        unsupported!("an X Window dump of layout {layout} with {bits} bits is not supported");
    }
    let mut cursor = cursor.at(header_length);
    let mut entries = cursor.section(colors.saturating_mul(12))?;
    let mut rows = cursor.rest().to_vec();
    if bits == 1 && bit_order == 0 {
        rows.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
    }
    let raster = Raster::unpacked([height, width, bits.div_ceil(8)], bits.min(8), stride, &rows)?;
    if visual < TRUE_COLOR {
        let mut map = vec![0.0; 3 * colors];
        for index in 0..colors {
            let levels: [_; 4] = entries.skip(4).numbers(2)?;
            (0..3).for_each(|channel| map[channel * colors + index] = levels[channel] as f64 / 65535.0);
        }
        return Ok(Picture {
            pixels: raster.to_value(),
            map: (colors > 0).then(|| Array::new([colors, 3], map)),
            alpha: None,
        });
    }
    let endian = if byte_order == 0 { Endian::Little } else { Endian::Big };
    let mut rgb = Raster::zeroed([height, width, 3], Class::UInt8)?;
    for (color, pixel) in rgb.bytes.chunks_exact_mut(3).zip(raster.bytes.chunks(raster.channels)) {
        unmask(endian.unsigned(pixel) as u32, &[red as u32, green as u32, blue as u32], color);
    }
    Ok(rgb.to_value().into())
}
