//! The frames, palette and overlays of a DICOM image. Stored values are never rescaled.

use value::{Array, Class, Result, Value, concat, kernel};

use super::{Content, Document, PIXEL_DATA, Syntax};
use crate::bytes::{Cursor, Endian, truncation, width_of};
use crate::images::jpeg::{self, Colors};
use crate::images::{jpeg2000, tiff};
use crate::raster::Raster;

/// What the attributes say of a frame.
struct Geometry {
    size: [usize; 3],
    bits: usize,
    /// The unsigned class of that many bits.
    storage: Class,
}

impl Document {
    pub fn frame_count(&self) -> usize {
        self.attributes.text("NumberOfFrames").parse().unwrap_or(1).max(1)
    }

    /// Rows by columns by samples by frames, or `[]` if there are no pixels. Frames count from 0.
    pub fn frames(&self, wanted: Option<&[usize]>) -> Result<Value> {
        let short = |name, default| self.attributes.short(name).unwrap_or(default);
        let Some(content) = self.attributes.0.get(&PIXEL_DATA) else {
            return if short("BitsAllocated", 0) > 0 { Err(truncation()) } else { Ok(Value::empty()) };
        };
        let (size, bits) =
            ([short("Rows", 0), short("Columns", 0), short("SamplesPerPixel", 1)], short("BitsAllocated", 16));
        let storage = match bits {
            _ if size.contains(&0) => damaged!("its image has no size"),
            1 | 8 => Class::UInt8,
            16 => Class::UInt16,
            32 => Class::UInt32,
            _ => unsupported!("DICOM samples of {bits} bits are not supported"),
        };
        let geometry = Geometry { size, bits, storage };
        let streams = if let Content::Fragments(fragments) = content { self.streams(fragments) } else { Vec::new() };
        let frame = |index: usize| match content {
            _ if index >= self.frame_count() => {
                unsupported!("it has no frame {}, only {}", index + 1, self.frame_count())
            }
            Content::Bytes(_, bytes) => self.native_frame(bytes, index, &geometry),
            _ => self.compressed_frame(streams.get(index).ok_or_else(truncation)?, &geometry),
        };
        let frames = match wanted {
            Some(wanted) => wanted.iter().copied().map(frame).collect::<Result<_>>()?,
            None => (0..self.frame_count()).map(frame).collect::<Result<_>>()?,
        };
        let frames = concat::along(3, frames)?;
        let is_signed = short("PixelRepresentation", 0) == 1;
        if bits == 1 {
            frames.cast(Class::Logical)
        } else {
            significant(frames, short("BitsStored", bits).clamp(1, bits), is_signed)
        }
    }

    fn native_frame(&self, bytes: &[u8], index: usize, geometry: &Geometry) -> Result<Value> {
        let &Geometry { size: size @ [rows, cols, samples], bits, storage } = geometry;
        let is_halved =
            self.attributes.text("PhotometricInterpretation").ends_with("_422") && (samples, bits) == (3, 8);
        let count = rows * cols * if is_halved { 2 } else { samples };
        if bits == 1 {
            return Ok(Raster::new(
                size,
                storage,
                low_bits_first(bytes).skip(index.saturating_mul(count)).take(count).collect(),
            )?
            .to_value());
        }
        let mut bytes = Cursor::new(bytes, Endian::Little)
            .skip(index.saturating_mul(count * bits / 8))
            .take(count * bits / 8)?
            .to_vec();
        Endian::Little.swap(&mut bytes, bits / 8);
        if is_halved {
            bytes = bytes
                .as_chunks()
                .0
                .iter()
                .flat_map(|&[left, right, blue, red]| [left, blue, red, right, blue, red])
                .collect();
        } else if self.attributes.short("PlanarConfiguration") == Some(1) {
            let plane = |plane: &[u8]| Ok(Raster::new([rows, cols, 1], storage, plane.to_vec())?.to_value());
            return concat::along(2, bytes.chunks(bytes.len() / samples).map(plane).collect::<Result<_>>()?);
        }
        Ok(Raster::new(size, storage, bytes)?.to_value())
    }

    /// The compressed data of each frame, which may be spread over several fragments.
    fn streams(&self, fragments: &[Vec<u8>]) -> Vec<Vec<u8>> {
        let fragments = fragments.get(1..).unwrap_or_default();
        let continues = |_: &Vec<u8>, next: &Vec<u8>| {
            let begins_image = matches!(next[..], [0xFF, 0xD8 | 0x4F, 0xFF, ..]);
            fragments.len() > self.frame_count() && (self.frame_count() == 1 || !begins_image)
        };
        fragments.chunk_by(continues).map(<[_]>::concat).collect()
    }

    fn compressed_frame(&self, stream: &[u8], geometry: &Geometry) -> Result<Value> {
        let frame = match self.syntax {
            Syntax::RunLength => return expand_runs(stream, geometry),
            Syntax::JpegLossy | Syntax::JpegLossless => {
                let is_rgb = self.attributes.text("PhotometricInterpretation") == "RGB";
                let has_jfif = stream.get(6..10) == Some(b"JFIF");
                jpeg::decode(stream, if is_rgb && !has_jfif { Colors::Untransformed } else { Colors::AsMarked })?
            }
            Syntax::Jpeg2000 => jpeg2000::decode(stream)?,
            _ => unsupported!("its transfer syntax, {}, is not supported", self.attributes.text("TransferSyntaxUID")),
        };
        if *frame.shape() != geometry.size.into() {
            damaged!("a frame is {}, which its attributes contradict", frame.shape());
        }
        let mask = (1_i64 << geometry.bits) - 1;
        Value::from(kernel::map(&frame.to_real::<i64>()?, |sample| sample & mask)).cast(geometry.storage)
    }

    /// The colormap of a palette image, or `[]`.
    pub fn palette(&self) -> Result<Value> {
        let channel = |color| {
            let entries = self.attributes.bytes(&format!("{color}PaletteColorLookupTableData"));
            let count = self.attributes.short(&format!("{color}PaletteColorLookupTableDescriptor"));
            let levels = Endian::Little
                .decode(entries, if count == Some(entries.len()) { Class::UInt8 } else { Class::UInt16 })?;
            let levels = levels.to_real::<f64>()?;
            let white = if levels.iter().all(|&level| level < 256.0) { 255.0 } else { 65535.0 };
            Ok(if levels.is_empty() { Value::empty() } else { levels.map(|level| level / white).into() })
        };
        concat::horizontal(["Red", "Green", "Blue"].into_iter().map(channel).collect::<Result<_>>()?)
    }

    /// A logical plane for each overlay, or `[]`.
    pub fn overlays(&self) -> Result<Value> {
        let mut planes = Vec::new();
        for group in (0x6000..0x6020).step_by(2) {
            let part = |element: u32| match self.attributes.0.get(&(group << 16 | element)) {
                Some(Content::Bytes(_, bytes)) => Some(&bytes[..]),
                _ => None,
            };
            if let (Some(rows), Some(cols), Some(bits)) = (part(0x10), part(0x11), part(0x3000)) {
                let [rows, cols] = [rows, cols].map(|side| Endian::Little.unsigned(side) as usize);
                planes.push(Raster::new([rows, cols, 1], Class::Logical, low_bits_first(bits).collect())?.to_value());
            }
        }
        if planes.is_empty() { Ok(Array::<f64>::empty().into()) } else { concat::along(2, planes) }
    }
}

fn low_bits_first(bytes: &[u8]) -> impl Iterator<Item = u8> {
    bytes.iter().flat_map(|byte| (0..8).map(move |bit| byte >> bit & 1))
}

/// Drops the bits above those that are stored, and extends the sign if there is one.
fn significant(samples: Value, bits: usize, is_signed: bool) -> Result<Value> {
    macro_rules! keep {
        ($samples:expr, $unsigned:ty, $signed:ty) => {{
            let spare = <$unsigned>::BITS - bits as u32;
            match is_signed {
                true => kernel::map(&$samples, |sample| ((sample << spare) as $signed) >> spare).into(),
                false => kernel::map_owned($samples, |sample| sample << spare >> spare).into(),
            }
        }};
    }
    Ok(match samples {
        Value::UInt8(samples) => keep!(samples, u8, i8),
        Value::UInt16(samples) => keep!(samples, u16, i16),
        Value::UInt32(samples) => keep!(samples, u32, i32),
        other => other,
    })
}

/// Each byte of each sample, the highest first, is a segment of its own.
fn expand_runs(stream: &[u8], geometry: &Geometry) -> Result<Value> {
    let [count, offsets @ ..] = Cursor::new(stream, Endian::Little).numbers::<16>(4)?;
    let mut raster = Raster::zeroed(geometry.size, geometry.storage)?;
    let (pixels, pixel_bytes) = (raster.height * raster.width, raster.pixel_bytes());
    if count != pixel_bytes || count > offsets.len() {
        damaged!("a frame has {count} run-length segments, not {pixel_bytes}");
    }
    for (index, &offset) in offsets[..count].iter().enumerate() {
        let segment = tiff::unpack_bits(stream.get(offset..).unwrap_or_default(), pixels);
        let targets = raster.bytes[index..].iter_mut().step_by(pixel_bytes);
        targets.zip(segment.get(..pixels).ok_or_else(truncation)?).for_each(|(target, &byte)| *target = byte);
    }
    Endian::Big.swap(&mut raster.bytes, width_of(geometry.storage));
    Ok(raster.to_value())
}
