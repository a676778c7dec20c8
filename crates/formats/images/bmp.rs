//! Windows and OS/2 bitmaps.

use value::{Array, Class, Result, Value};

use super::picture::{colormap, unmask};
use super::{Picture, basic_fields};
use crate::Fields;
use crate::bytes::{Cursor, Endian, check_claim};
use crate::raster::Raster;

const FILE_HEADER: usize = 14;
const CORE_HEADER: usize = 12;
const INFO_HEADER: usize = 40;

/// The header and palette of a device-independent bitmap, which icons hold too.
pub(super) struct Header {
    length: usize,
    pub height: usize,
    pub width: usize,
    pub bits: usize,
    is_top_down: bool,
    compression: usize,
    /// The bytes of the pixels, the pixels for each metre across and down, and the colours used and needed.
    details: [usize; 5],
    /// Red, green, blue and alpha.
    masks: [u32; 4],
    palette: Vec<[u8; 3]>,
}

impl Header {
    /// `end` is where the pixels begin, if that is known.
    pub fn read(cursor: &mut Cursor, end: usize) -> Result<Self> {
        let start = cursor.position;
        let length = cursor.number(4)?;
        let [width, height] = cursor.numbers(if length == CORE_HEADER { 2 } else { 4 })?.map(|side| side as i32);
        let bits = cursor.skip(2).number(2)?;
        let [compression, details @ ..] = if length >= INFO_HEADER { cursor.numbers(4)? } else { [0; 6] };
        if width <= 0 || height == 0 || length < CORE_HEADER {
            damaged!("its size of {width} by {height} pixels is impossible");
        }
        let mut masks = if bits == 16 { [0x7C00, 0x3E0, 0x1F, 0] } else { [0xFF_0000, 0xFF00, 0xFF, 0] };
        match (compression, bits) {
            (0, 1 | 2 | 4 | 8 | 16 | 24 | 32) | (1, 8) | (2, 4) => {}
            (3 | 6, 16 | 32) => {
                for mask in &mut masks[..if length >= 56 || compression == 6 { 4 } else { 3 }] {
                    *mask = cursor.number(4)? as u32;
                }
            }
            _ => unsupported!("BMP compression {compression} with {bits} bits is not supported"),
        }
        cursor.position = cursor.position.max(start.saturating_add(length));
        let entry = if length == CORE_HEADER { 3 } else { 4 };
        let count = if bits > 8 {
            0
        } else if details[3] == 0 {
            1 << bits
        } else {
            details[3].min(256)
        };
        let entries = cursor.take(entry * count.min(end.saturating_sub(cursor.position) / entry))?;
        let palette = entries.chunks_exact(entry).map(|color| [color[2], color[1], color[0]]).collect();
        let (is_top_down, height, width) = (height < 0, height.unsigned_abs() as usize, width as usize);
        Ok(Self { length, height, width, bits, is_top_down, compression, details, masks, palette })
    }

    pub fn stride(&self) -> usize {
        stride(self.width, self.bits)
    }

    /// With `has_alpha`, the spare byte of a 32-bit pixel is its opacity.
    pub fn decode(&self, bytes: &[u8], has_alpha: bool) -> Result<Picture> {
        let mut raster = match self.compression {
            1 | 2 => self.expand_runs(bytes)?,
            _ => Raster::unpacked(
                [self.height, self.width, self.bits.div_ceil(8)],
                self.bits.min(8),
                self.stride(),
                bytes,
            )?,
        };
        if !self.is_top_down {
            raster.flip_vertically();
        }
        match self.bits {
            ..=8 => return Ok(Picture::indexed(&raster, &self.palette)),
            24 => raster.swap_red_and_blue(),
            _ => {
                let mut masks = self.masks;
                masks[3] |= if has_alpha && self.bits == 32 { 0xFF00_0000 } else { 0 };
                let channels = if masks[3] == 0 { 3 } else { 4 };
                let mut colors = Raster::zeroed([self.height, self.width, channels], Class::UInt8)?;
                for (color, pixel) in colors.bytes.chunks_exact_mut(channels).zip(raster.bytes.chunks(raster.channels))
                {
                    unmask(Endian::Little.unsigned(pixel) as u32, &masks, color);
                }
                raster = colors;
            }
        }
        Ok(Picture::with_alpha_channel(&raster))
    }

    fn expand_runs(&self, bytes: &[u8]) -> Result<Raster> {
        // Two bytes give 255 pixels at most.
        check_claim(self.height * self.width, bytes.len(), 128)?;
        let mut raster = Raster::zeroed([self.height, self.width, 1], Class::UInt8)?;
        let (mut cursor, mut row, mut col) = (Cursor::new(bytes, Endian::Little), 0, 0);
        // Some writers end the last row without a marker.
        while row < self.height && !(cursor.is_done() && row + 1 == self.height && col >= self.width) {
            let (count, packed) = match cursor.numbers(1)? {
                [0, 0] => {
                    (row, col) = (row + 1, 0);
                    continue;
                }
                [0, 1] => break,
                [0, 2] => {
                    (col, row) = (col + cursor.number(1)?, row + cursor.number(1)?);
                    continue;
                }
                [0, count] => (count, cursor.take((count * self.bits).div_ceil(16) * 2)?),
                [count, _] => (count, cursor.at(cursor.position - 1).take(1)?),
            };
            let targets = raster.bytes[row * self.width..][..self.width].iter_mut().skip(col).take(count);
            for (index, target) in targets.enumerate() {
                let byte = packed[index * self.bits / 8 % packed.len()];
                *target = if self.bits == 8 { byte } else { byte >> (4 - 4 * (index % 2)) & 15 };
            }
            col += count;
        }
        Ok(raster)
    }
}

/// Rows are padded to whole 32-bit words.
pub(super) fn stride(width: usize, bits: usize) -> usize {
    (width * bits).div_ceil(32) * 4
}

fn open(bytes: &[u8]) -> Result<(Header, usize)> {
    let mut cursor = Cursor::new(bytes, Endian::Little).at(10);
    let offset = cursor.number(4)?;
    let header = Header::read(&mut cursor, if offset == 0 { usize::MAX } else { offset })?;
    Ok((header, offset.max(cursor.position)))
}

pub(super) fn read(bytes: &[u8]) -> Result<Picture> {
    let (header, offset) = open(bytes)?;
    header.decode(bytes.get(offset..).unwrap_or_default(), false)
}

pub(super) fn describe(bytes: &[u8]) -> Result<Fields> {
    let (header, offset) = open(bytes)?;
    let version = match header.length {
        CORE_HEADER => "Version 2 (Microsoft Windows 2.x)",
        INFO_HEADER => "Version 3 (Microsoft Windows 3.x)",
        108 => "Version 4 (Microsoft Windows 95)",
        124 => "Version 5 (Microsoft Windows 2000)",
        _ => "Version 2 (IBM OS/2 2.x)",
    };
    let is_indexed = header.bits <= 8;
    let mask =
        |channel: usize| if header.compression >= 3 { f64::from(header.masks[channel]).into() } else { Value::empty() };
    let color_type = if is_indexed { "indexed" } else { "truecolor" };
    let mut fields = basic_fields(version, [header.height, header.width], header.bits, color_type);
    fields.extend(fields![
        "FormatSignature": "BM",
        "NumColormapEntries": header.palette.len(),
        "Colormap": if is_indexed { colormap(&header.palette) } else { Array::empty() },
        "RedMask": mask(0),
        "GreenMask": mask(1),
        "BlueMask": mask(2),
        "ImageDataOffset": offset,
        "BitmapHeaderSize": header.length,
        "NumPlanes": 1.0,
        "CompressionType": ["none", "8-bit RLE", "4-bit RLE", "bitfields"][header.compression.min(3)],
        "BitmapSize": header.details[0],
        "HorzResolution": header.details[1],
        "VertResolution": header.details[2],
        "NumColorsUsed": header.details[3],
        "NumImportantColors": header.details[4],
    ]);
    Ok(fields)
}

pub(super) fn write(picture: Picture) -> Result<Vec<u8>> {
    picture.check_fits("BMP", i32::MAX as usize)?;
    let (bits, mut palette) = match (picture.is_binary(), picture.channels()) {
        (true, _) if picture.map.is_none() => (1, vec![[0; 3], [255; 3]]),
        (true, _) => (1, picture.palette()?),
        (_, 1) => (8, picture.palette()?),
        _ => (24, Vec::new()),
    };
    palette.truncate(1 << bits);
    let mut raster = Raster::from_value(&if bits == 1 { picture.pixels } else { picture.eight_bit_samples("BMP")? })?;
    raster.flip_vertically();
    if bits == 24 {
        raster.swap_red_and_blue();
    }
    let pixels = raster.packed(bits.min(8), stride(raster.width, bits));
    let offset = FILE_HEADER + INFO_HEADER + 4 * palette.len();
    let mut file = b"BM".to_vec();
    Endian::Little.extend(&mut file, &[offset + pixels.len(), 0, offset, INFO_HEADER, raster.width, raster.height], 4);
    Endian::Little.extend(&mut file, &[1, bits], 2);
    Endian::Little.extend(&mut file, &[0, pixels.len(), 0, 0, palette.len(), 0], 4);
    file.extend(palette.iter().flat_map(|&[red, green, blue]| [blue, green, red, 0]));
    file.extend(pixels);
    Ok(file)
}
