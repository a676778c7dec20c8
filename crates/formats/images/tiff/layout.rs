//! How a page's pixels are cut into strips or tiles, and how one of those becomes samples.

use value::{Class, Result};

use super::directory::Directory;
use super::tags::{photometric, tag};
use super::{Compression, fax, overlap};
use crate::bytes::{Endian, width_of};
use crate::images::jpeg::{self, Colors};
use crate::raster::{Raster, unpack};

/// The reader lists the rows and columns that it wants, before it knows that they are there.
const MAX_SIDE: usize = 1 << 24;

pub struct Layout {
    pub height: usize,
    pub width: usize,
    pub channels: usize,
    pub class: Class,
    pub photometric: usize,
    bits: usize,
    endian: Endian,
    compression: Compression,
    predictor: usize,
    is_tiled: bool,
    has_reversed_bits: bool,
    has_two_dimensional_fax: bool,
    /// The rows, columns and channels of a strip or tile.
    chunk: [usize; 3],
    /// The luma samples, down and across, that share their chroma.
    subsampling: [usize; 2],
    jpeg_tables: Vec<u8>,
}

/// A strip or tile.
pub struct Chunk {
    pub offset: usize,
    pub length: usize,
    pub top: usize,
    pub left: usize,
    pub rows: usize,
    pub plane: usize,
}

impl Layout {
    pub fn new(page: &Directory) -> Result<Self> {
        let or = |tag, default| page.integer(tag).unwrap_or(default);
        let [height, width, channels] = [or(tag::HEIGHT, 0), or(tag::WIDTH, 0), or(tag::SAMPLES_PER_PIXEL, 1)];
        let bits = or(tag::BITS_PER_SAMPLE, 1);
        if page.integers(tag::BITS_PER_SAMPLE).iter().take(channels).any(|&other| other != bits) {
            unsupported!("its channels differ in depth");
        }
        let is_tiled = page.fields.contains_key(&tag::TILE_WIDTH);
        let chunk = [
            if is_tiled { or(tag::TILE_LENGTH, 0) } else { or(tag::ROWS_PER_STRIP, height).min(height) },
            or(tag::TILE_WIDTH, width),
            if or(tag::PLANAR_CONFIGURATION, 1) == 2 { 1 } else { channels },
        ];
        if [height, width, chunk[0], chunk[1]].iter().any(|length| !(1..=MAX_SIDE).contains(length))
            || !(1..65536).contains(&channels)
        {
            damaged!("its size of {width} by {height} pixels, or that of its strips or tiles, is impossible");
        }
        let class = sample_class(or(tag::SAMPLE_FORMAT, 1), bits)?;
        value::memory::ensure_fits::<u8>(&[if is_tiled { chunk[0] } else { 1 }, chunk[1], channels, 8].into())?;
        let compression = Compression::from_code(or(tag::COMPRESSION, 1))?;
        let photometric = or(tag::PHOTOMETRIC, usize::from(!compression.is_fax()));
        let subsampling = match page.integers(tag::CHROMA_SUBSAMPLING)[..] {
            _ if photometric != photometric::LUMA_CHROMA || compression == Compression::Jpeg => [1, 1],
            [across @ 1..=4, down @ 1..=4] => [down, across],
            _ => [2, 2],
        };
        if subsampling != [1, 1] && (bits, chunk[2]) != (8, 3) || compression.is_fax() && (bits, chunk[2]) != (1, 1) {
            unsupported!("its depth does not suit its compression or its colour space");
        }
        Ok(Self {
            height,
            width,
            channels,
            class,
            photometric,
            bits,
            endian: page.endian,
            compression,
            predictor: if matches!(compression, Compression::Lzw | Compression::Deflate) {
                or(tag::PREDICTOR, 1)
            } else {
                1
            },
            is_tiled,
            has_reversed_bits: or(tag::FILL_ORDER, 1) == 2 && compression != Compression::Jpeg,
            has_two_dimensional_fax: or(tag::GROUP3_OPTIONS, 0) & 1 == 1,
            chunk,
            subsampling,
            jpeg_tables: page.bytes(tag::JPEG_TABLES).to_vec(),
        })
    }

    fn stride(&self) -> usize {
        (self.chunk[1] * self.chunk[2] * self.bits).div_ceil(8)
    }

    pub fn chunk_bytes(&self) -> usize {
        self.stride().saturating_mul(self.chunk[0])
    }

    /// The strips or tiles that hold any of these rows and columns.
    pub fn chunks(&self, page: &Directory, rows: &[usize], cols: &[usize]) -> Result<Vec<Chunk>> {
        let either = |tiles, strips| page.integers(if page.fields.contains_key(&tiles) { tiles } else { strips });
        let offsets = either(tag::TILE_OFFSETS, tag::STRIP_OFFSETS);
        let lengths = either(tag::TILE_BYTE_COUNTS, tag::STRIP_BYTE_COUNTS);
        let [down, across] = [self.height.div_ceil(self.chunk[0]), self.width.div_ceil(self.chunk[1])];
        let count = (down * across).saturating_mul(self.channels / self.chunk[2]);
        let is_raw = self.compression == Compression::None && self.subsampling == [1, 1];
        if offsets.len() < count || lengths.len() < count && !is_raw {
            damaged!("it lists {} of its {count} strips or tiles", offsets.len().min(lengths.len()));
        }
        let mut chunks = Vec::new();
        for (index, &offset) in offsets[..count].iter().enumerate() {
            let (top, left) = (index / across % down * self.chunk[0], index % across * self.chunk[1]);
            let (wanted, plane) = (&rows[overlap(rows, top, self.chunk[0])], index / (down * across));
            // Sparse files leave out the tiles that are all zeros.
            let is_blank = offset == 0 && lengths.get(index) == Some(&0);
            if is_blank || wanted.is_empty() || overlap(cols, left, self.chunk[1]).is_empty() {
                continue;
            }
            chunks.push(if is_raw {
                let rows = wanted[wanted.len() - 1] + 1 - wanted[0];
                let offset = offset.saturating_add((wanted[0] - top).saturating_mul(self.stride()));
                Chunk { offset, length: rows.saturating_mul(self.stride()), top: wanted[0], left, rows, plane }
            } else {
                let rows = if self.is_tiled { self.chunk[0] } else { self.chunk[0].min(self.height - top) };
                Chunk { offset, length: lengths[index], top, left, rows, plane }
            });
        }
        Ok(chunks)
    }

    pub fn decode(&self, mut stored: Vec<u8>, rows: usize) -> Result<Raster> {
        let size = [rows, self.chunk[1], self.chunk[2]];
        value::memory::ensure_fits::<u8>(&[rows, self.stride()].into())?;
        if self.has_reversed_bits {
            stored.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
        }
        if self.compression.is_fax() {
            return fax::decode(&stored, size, self.compression, self.has_two_dimensional_fax);
        }
        if self.compression == Compression::Jpeg {
            return self.decode_jpeg(&stored, size);
        }
        if self.subsampling != [1, 1] {
            return self.spread_chroma(stored, size);
        }
        let mut bytes = self.compression.expand(stored, rows * self.stride())?;
        let width = self.bits / 8;
        for row in bytes.chunks_exact_mut(self.stride()).filter(|_| self.bits.is_multiple_of(8)) {
            if self.predictor == 3 {
                undo_float_prediction(row, width, size[2]);
                continue;
            }
            self.endian.swap(row, width);
            if self.predictor == 2 {
                undo_differencing(row, width, size[2]);
            }
        }
        if self.bits == 8 * width_of(self.class) {
            Raster::new(size, self.class, bytes)
        } else {
            self.widen(bytes, size)
        }
    }

    /// Samples that are narrower than their class.
    fn widen(&self, mut bytes: Vec<u8>, size: [usize; 3]) -> Result<Raster> {
        if self.bits < 8 {
            return Raster::unpacked(size, self.bits, self.stride(), &bytes);
        }
        if self.bits.is_multiple_of(8) {
            Endian::Big.swap(&mut bytes, self.bits / 8);
        }
        let mut wide = Vec::new();
        for sample in bytes.chunks(self.stride()).flat_map(|row| unpack(row, self.bits).take(size[1] * size[2])) {
            let sample = if self.class == Class::Single { half_to_single(sample).to_bits() } else { sample };
            Endian::NATIVE.push(&mut wide, sample as usize, width_of(self.class));
        }
        Raster::new(size, self.class, wide)
    }

    fn decode_jpeg(&self, stored: &[u8], size: [usize; 3]) -> Result<Raster> {
        let colors =
            if self.photometric == photometric::LUMA_CHROMA { Colors::LumaChroma } else { Colors::Untransformed };
        let raster = Raster::from_value(&jpeg::decode(&[&self.jpeg_tables, stored].concat(), colors)?)?;
        if raster.height < size[0] || [raster.width, raster.channels] != size[1..] || raster.class != self.class {
            damaged!("a JPEG strip or tile has the wrong size");
        }
        Ok(raster)
    }

    /// Each unit of subsampled data is a block of luma, and then one sample of each chroma.
    fn spread_chroma(&self, stored: Vec<u8>, size: [usize; 3]) -> Result<Raster> {
        let [down, across] = self.subsampling;
        let (unit, units_across) = (down * across + 2, size[1].div_ceil(across));
        let units = self.compression.expand(stored, size[0].div_ceil(down) * units_across * unit)?;
        let pixel = |index: usize| {
            let (row, col) = (index / size[1], index % size[1]);
            let samples = &units[(row / down * units_across + col / across) * unit..][..unit];
            [samples[row % down * across + col % across], samples[unit - 2], samples[unit - 1]]
        };
        Raster::new(size, self.class, (0..size[0] * size[1]).flat_map(pixel).collect())
    }

    /// Makes zero black, luma and chroma RGB, and L*a*b* unsigned.
    pub fn normalise(&self, raster: &mut Raster) {
        match self.photometric {
            photometric::WHITE_IS_ZERO if !self.class.is_float() => {
                let mut white = Vec::new();
                Endian::NATIVE.push(&mut white, (u64::MAX >> (64 - self.bits)) as usize, width_of(self.class));
                for pixel in raster.bytes.chunks_exact_mut(self.channels * white.len()) {
                    pixel.iter_mut().zip(&white).for_each(|(byte, white)| *byte ^= white);
                }
            }
            photometric::LUMA_CHROMA
                if (self.bits, self.channels) == (8, 3)
                    && (self.compression != Compression::Jpeg || self.chunk[2] == 1) =>
            {
                raster.bytes.as_chunks_mut().0.iter_mut().for_each(|pixel| *pixel = jpeg::to_rgb(*pixel));
            }
            photometric::CIE_LAB => toggle_lab_signs(raster),
            _ => {}
        }
    }
}

/// Moves a* and b* between two's complement and an offset of half the range.
pub fn toggle_lab_signs(raster: &mut Raster) {
    let width = width_of(raster.class);
    let top_byte = if Endian::NATIVE == Endian::Little { width - 1 } else { 0 };
    for pixel in raster.bytes.chunks_exact_mut(raster.channels * width) {
        pixel.chunks_exact_mut(width).skip(1).take(2).for_each(|sample| sample[top_byte] ^= 0x80);
    }
}

fn sample_class(format: usize, bits: usize) -> Result<Class> {
    Ok(match (format, bits) {
        (1 | 4, 1) => Class::Logical,
        (1 | 4, 2..=8) => Class::UInt8,
        (1 | 4, 9..=16) => Class::UInt16,
        (1 | 4, 17..=32) => Class::UInt32,
        (1 | 4, 64) => Class::UInt64,
        (2, 8) => Class::Int8,
        (2, 16) => Class::Int16,
        (2, 32) => Class::Int32,
        (2, 64) => Class::Int64,
        (3, 16 | 32) => Class::Single,
        (3, 64) => Class::Double,
        _ => unsupported!("TIFF samples of {bits} bits in sample format {format} are not supported"),
    })
}

fn undo_differencing(row: &mut [u8], width: usize, channels: usize) {
    macro_rules! accumulate {
        ($integer:ty) => {{
            let samples = row.as_chunks_mut().0;
            for index in channels..samples.len() {
                let [before, step] = [samples[index - channels], samples[index]].map(<$integer>::from_ne_bytes);
                samples[index] = before.wrapping_add(step).to_ne_bytes();
            }
        }};
    }
    match width {
        1 => accumulate!(u8),
        2 => accumulate!(u16),
        4 => accumulate!(u32),
        _ => accumulate!(u64),
    }
}

/// The row holds differences of bytes, with the highest bytes of all its numbers first.
fn undo_float_prediction(row: &mut [u8], width: usize, channels: usize) {
    undo_differencing(row, 1, channels);
    let (planes, count) = (row.to_vec(), row.len() / width);
    row.iter_mut().enumerate().for_each(|(index, byte)| *byte = planes[index % width * count + index / width]);
    Endian::Big.swap(row, width);
}

fn half_to_single(half: u32) -> f32 {
    let fraction = (half & 0x3FF) as f32 / 1024.0;
    let magnitude = match half >> 10 & 31 {
        0 => fraction / 16384.0,
        31 if fraction == 0.0 => f32::INFINITY,
        31 => f32::NAN,
        exponent => (1.0 + fraction) * (exponent as f32 - 15.0).exp2(),
    };
    if half >> 15 == 1 { -magnitude } else { magnitude }
}
