//! Adding a page to a TIFF file.

use std::collections::BTreeMap;
use std::io::{SeekFrom, Write};

use value::{Array, Class, Result, Value};

use super::directory::{Field, Header, kind};
use super::layout::toggle_lab_signs;
use super::tags::{OPTIONAL_NAMES, photometric, tag};
use super::{Compression, Reader, fax};
use crate::bytes::{io_failure, width_of};
use crate::images::picture::{indices, levels};
use crate::images::{Picture, Source, WriteOptions, jpeg};
use crate::raster::Raster;

const STRIP_BYTES: usize = 64 << 10;
/// A page with more pixel data than this starts a BigTIFF file.
const CLASSIC_BYTES: usize = 3 << 30;

/// An open file, or bytes in memory, that can be written too.
pub trait Sink: Source + Write {}

impl<T: Source + Write> Sink for T {}

/// Adds an image to a TIFF file, or to an empty one.
pub fn add_page(file: &mut dyn Sink, picture: Picture, options: &WriteOptions) -> Result<()> {
    picture.check_single_frame()?;
    let pixels = match &picture.map {
        Some(_) if picture.pixels.class() == Class::Logical => picture.pixels,
        Some(map) => {
            indices(&picture.pixels, if map.rows() > 256 || picture.pixels.class() == Class::UInt16 { 16 } else { 8 })?
        }
        None if picture.pixels.class().is_float() && options.signed_lab.is_some() => encode_lab(&picture.pixels)?,
        None if picture.is_binary() || picture.pixels.class().is_integer() => picture.pixels,
        None => levels(&picture.pixels, 255)?,
    };
    let mut writer = PageWriter::new(file, pixels.shape().rows(), picture.map, options);
    writer.add_rows(&pixels)?;
    writer.finish()
}

fn encode_lab(lab: &Value) -> Result<Value> {
    let mut samples = lab.to_real::<f64>()?;
    let pixels = samples.rows() * samples.cols();
    let (lightness, chroma) = samples.data_mut().split_at_mut(pixels);
    lightness.iter_mut().for_each(|level| *level *= 2.55);
    chroma.iter_mut().for_each(|level| *level += 128.0);
    Value::from(samples).cast(Class::UInt8)
}

/// Writes a page from the top down, in its pixels' own class. The page is linked in last, so until
/// [`Self::finish`] succeeds the file reads as it did before.
pub struct PageWriter<'a> {
    file: &'a mut dyn Sink,
    height: usize,
    map: Option<Array<f64>>,
    options: &'a WriteOptions,
    page: Option<Page>,
}

/// What the first rows settle.
struct Page {
    header: Header,
    link: usize,
    compression: Compression,
    photometric: usize,
    rows_per_strip: usize,
    /// The rows that do not fill a strip yet.
    pending: Raster,
    rows_given: usize,
    offsets: Vec<usize>,
    lengths: Vec<usize>,
}

impl<'a> PageWriter<'a> {
    pub fn new(file: &'a mut dyn Sink, height: usize, map: Option<Array<f64>>, options: &'a WriteOptions) -> Self {
        Self { file, height, map, options, page: None }
    }

    /// Takes any number of whole rows.
    pub fn add_rows(&mut self, rows: &Value) -> Result<()> {
        let mut rows = Raster::from_value(rows)?;
        let mut page = self.page.take().map_or_else(|| self.begin(&rows), Ok)?;
        let pending = &mut page.pending;
        if (rows.width, rows.channels, rows.class) != (pending.width, pending.channels, pending.class) {
            unsupported!("the rows of a page must agree in width, planes and class");
        }
        page.rows_given += rows.height;
        pending.bytes.append(&mut rows.bytes);
        let strip_bytes = page.rows_per_strip * rows.row_bytes();
        let spare = if page.rows_given < self.height { pending.bytes.len() % strip_bytes } else { 0 };
        let kept = pending.bytes.split_off(pending.bytes.len() - spare);
        for strip in std::mem::replace(&mut pending.bytes, kept).chunks(strip_bytes) {
            let strip = Raster { height: strip.len() / rows.row_bytes(), bytes: strip.to_vec(), ..rows };
            let stored = page.encode(strip, self.options)?;
            page.offsets.push(page.append(self.file, &stored)?);
            page.lengths.push(stored.len());
        }
        self.page = Some(page);
        Ok(())
    }

    /// How many of the channels are colours.
    fn colors(&self, channels: usize) -> usize {
        self.options
            .colors_and_extras
            .map_or(if matches!(channels, 3 | 4) { channels } else { 1 }, |[colors, _]| colors)
    }

    fn begin(&mut self, rows: &Raster) -> Result<Page> {
        let is_binary = (rows.class, rows.channels) == (Class::Logical, 1);
        let compression =
            self.options.compression.unwrap_or(if is_binary { Compression::Huffman } else { Compression::PackBits });
        if rows.bytes.is_empty() || compression.is_fax() && !is_binary {
            unsupported!("{} compression cannot hold this image; it is for logical ones", compression.name());
        }
        let photometric = match (self.colors(rows.channels), self.options.signed_lab) {
            _ if self.map.is_some() => photometric::PALETTE,
            (3, Some(true)) => photometric::CIE_LAB,
            (3, Some(false)) => photometric::ICC_LAB,
            (_, Some(_)) => unsupported!("an L*a*b* image has 3 planes, not {}", rows.channels),
            (3, _) if compression == Compression::Jpeg => photometric::LUMA_CHROMA,
            (3, _) => photometric::RGB,
            (4, _) => photometric::CMYK,
            _ if compression.is_fax() => photometric::WHITE_IS_ZERO,
            _ => photometric::BLACK_IS_ZERO,
        };
        let multiple = if compression == Compression::Jpeg { 16 } else { 1 };
        let rows_per_strip = self.options.rows_per_strip.unwrap_or(STRIP_BYTES / rows.row_bytes());
        let rows_per_strip = rows_per_strip.clamp(1, self.height.max(1)).next_multiple_of(multiple);
        if self.file.seek(SeekFrom::End(0)).map_err(io_failure)? == 0 {
            let is_big = rows.row_bytes() * self.height > CLASSIC_BYTES;
            let start: &[u8] = if is_big { b"II+\0\x08\0\0\0\0\0\0\0\0\0\0\0" } else { b"II*\0\0\0\0\0" };
            self.file.write_all(start).map_err(io_failure)?;
        }
        let mut reader = Reader::new(self.file)?;
        let (link, header) = (reader.page_offsets(usize::MAX)?.1, reader.header);
        let pending = Raster { bytes: Vec::new(), ..*rows };
        let (offsets, lengths) = (Vec::new(), Vec::new());
        Ok(Page { header, link, compression, photometric, rows_per_strip, pending, rows_given: 0, offsets, lengths })
    }

    pub fn finish(mut self) -> Result<()> {
        let Some(page) = self.page.take().filter(|page| page.rows_given == self.height) else {
            unsupported!("the page did not get its {} rows", self.height);
        };
        let (header, fields) = (page.header, self.fields(&page));
        let (endian, width) = (header.endian, header.offset_width);
        let mut directory = Vec::new();
        endian.push(&mut directory, fields.len(), header.count_width());
        for (tag, Field { kind, mut bytes }) in fields {
            endian.extend(&mut directory, &[tag.into(), kind], 2);
            endian.push(&mut directory, bytes.len() / Field::value_width(kind).unwrap_or(1), width);
            if bytes.len() > width {
                endian.push(&mut directory, page.append(self.file, &bytes)?, width);
            } else {
                bytes.resize(width, 0);
                directory.extend(bytes);
            }
        }
        endian.push(&mut directory, 0, width);
        let mut link = Vec::new();
        endian.push(&mut link, page.append(self.file, &directory)?, width);
        self.file.seek(SeekFrom::Start(page.link as u64)).and_then(|_| self.file.write_all(&link)).map_err(io_failure)
    }

    fn fields(&self, page: &Page) -> BTreeMap<u16, Field> {
        let Raster { width, channels, class, .. } = page.pending;
        let bits = if class == Class::Logical { 1 } else { 8 * width_of(class) };
        let offset_kind = if page.header.offset_width == 4 { kind::LONG } else { kind::LONG8 };
        let mut fields = BTreeMap::new();
        let mut put = |tag, kind, numbers: &[usize]| {
            let mut bytes = Vec::new();
            page.header.endian.extend(
                &mut bytes,
                numbers,
                Field::storage(kind).map_or(1, |(class, _)| width_of(class)),
            );
            fields.insert(tag, Field { kind, bytes });
        };
        put(tag::WIDTH, kind::LONG, &[width]);
        put(tag::HEIGHT, kind::LONG, &[self.height]);
        put(tag::BITS_PER_SAMPLE, kind::SHORT, &vec![bits; channels]);
        put(tag::COMPRESSION, kind::SHORT, &[page.compression as usize]);
        put(tag::PHOTOMETRIC, kind::SHORT, &[page.photometric]);
        put(tag::STRIP_OFFSETS, offset_kind, &page.offsets);
        put(tag::ORIENTATION, kind::SHORT, &[1]);
        put(tag::SAMPLES_PER_PIXEL, kind::SHORT, &[channels]);
        put(tag::ROWS_PER_STRIP, kind::LONG, &[page.rows_per_strip]);
        put(tag::STRIP_BYTE_COUNTS, offset_kind, &page.lengths);
        put(tag::PLANAR_CONFIGURATION, kind::SHORT, &[1]);
        put(tag::RESOLUTION_UNIT, kind::SHORT, &[if self.options.is_metric { 3 } else { 2 }]);
        for (tag, density) in
            [tag::X_RESOLUTION, tag::Y_RESOLUTION].into_iter().zip(self.options.resolution.unwrap_or([72.0; 2]))
        {
            let denominator =
                if density.fract() == 0.0 { 1.0 } else { 10_f64.powi(8 - density.log10().max(0.0) as i32) };
            put(tag, kind::RATIONAL, &[(density * denominator).round() as usize, denominator as usize]);
        }
        if class.is_float() || class.is_signed_integer() {
            put(tag::SAMPLE_FORMAT, kind::SHORT, &vec![if class.is_float() { 3 } else { 2 }; channels]);
        }
        if let Some(count @ 1..) = channels.checked_sub(self.colors(channels)) {
            put(
                tag::EXTRA_SAMPLES,
                kind::SHORT,
                &vec![self.options.colors_and_extras.map_or(0, |[_, code]| code); count],
            );
        }
        if page.photometric == photometric::LUMA_CHROMA {
            put(tag::CHROMA_SUBSAMPLING, kind::SHORT, &[2, 2]);
        }
        if let Some(map) = &self.map {
            let padded = |levels: &[f64]| -> Vec<_> {
                levels
                    .iter()
                    .map(|level| (level * 65535.0).round() as usize)
                    .chain(std::iter::repeat(0))
                    .take(1 << bits)
                    .collect()
            };
            put(tag::COLORMAP, kind::SHORT, &map.data().chunks(map.rows()).flat_map(padded).collect::<Vec<_>>());
        }
        for (name, text) in &self.options.texts {
            let field = Field { kind: kind::TEXT, bytes: [text.as_bytes(), &[0]].concat() };
            fields.extend(OPTIONAL_NAMES.iter().find(|entry| entry.1 == name).map(|entry| (entry.0, field)));
        }
        fields
    }
}

impl Page {
    fn encode(&self, mut strip: Raster, options: &WriteOptions) -> Result<Vec<u8>> {
        match self.photometric {
            photometric::WHITE_IS_ZERO => strip.bytes.iter_mut().for_each(|sample| *sample ^= 1),
            photometric::CIE_LAB => toggle_lab_signs(&mut strip),
            photometric::PALETTE | photometric::ICC_LAB if self.compression == Compression::Jpeg => {
                unsupported!("JPEG compression is for grey and RGB images")
            }
            _ => {}
        }
        match self.compression {
            Compression::Jpeg => jpeg::encode_lossy(&strip, options.quality.unwrap_or(75)),
            compression if compression.is_fax() => fax::encode(&strip, compression),
            compression if strip.class == Class::Logical => {
                let stride = strip.row_bytes().div_ceil(8);
                compression.compress(strip.packed(1, stride), stride)
            }
            compression => {
                self.header.endian.swap(&mut strip.bytes, width_of(strip.class));
                let stride = strip.row_bytes();
                compression.compress(strip.bytes, stride)
            }
        }
    }

    /// Writes at the end of the file, on an even offset, which is returned.
    fn append(&self, file: &mut dyn Sink, bytes: &[u8]) -> Result<usize> {
        let end = file.seek(SeekFrom::End(0)).map_err(io_failure)? as usize;
        if self.header.offset_width == 4 && end + bytes.len() >= u32::MAX as usize {
            unsupported!("a classic TIFF file cannot grow beyond 4 GB");
        }
        file.write_all(&[0][..end % 2]).and_then(|()| file.write_all(bytes)).map_err(io_failure)?;
        Ok(end + end % 2)
    }
}
