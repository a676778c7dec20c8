//! TIFF 6.0 and BigTIFF. Both the reader and the writer work on part of a page at a time, so that
//! a file may be larger than memory.

mod compression;
mod directory;
mod fax;
mod info;
mod layout;
mod tags;
mod write;

use std::collections::HashSet;

pub use compression::Compression;
pub(crate) use compression::{pack_bits, unpack_bits};
pub(super) use info::exif;
use rayon::prelude::*;
use value::{Array, Result, Shape, error};
pub use write::{PageWriter, Sink, add_page};

use self::directory::{Directory, Header, read_at};
use self::layout::{Chunk, Layout};
use self::tags::{photometric, tag};
use super::{Picture, Source, Span};
use crate::Fields;
use crate::bytes::width_of;
use crate::raster::Raster;

/// About how much is decoded at once.
const BATCH_BYTES: usize = 16 << 20;

pub struct Reader<'a> {
    source: &'a mut dyn Source,
    header: Header,
}

impl<'a> Reader<'a> {
    pub fn new(source: &'a mut dyn Source) -> Result<Self> {
        Ok(Self { header: Header::read(source)?, source })
    }

    /// Where the directories of the first `limit` pages begin, and where the last of them links to the next.
    fn page_offsets(&mut self, limit: usize) -> Result<(Vec<usize>, usize)> {
        let (mut offsets, mut seen, mut link) = (Vec::new(), HashSet::new(), self.header.first_link());
        while offsets.len() < limit {
            let offset = self.header.offset_at(self.source, link)?;
            if offset == 0 || !seen.insert(offset) {
                break;
            }
            link = self.header.link_after(self.source, offset)?;
            offsets.push(offset);
        }
        Ok((offsets, link))
    }

    fn directory(&mut self, page: usize) -> Result<Directory> {
        let (offsets, _) = self.page_offsets(page.saturating_add(1))?;
        match offsets.get(page) {
            Some(&offset) => Directory::read(self.source, self.header, offset),
            None => unsupported!("it has no page {}, only {}", page + 1, offsets.len()),
        }
    }

    /// The rows, columns and channels of a page, counted from 0.
    pub fn size(&mut self, page: usize) -> Result<Shape> {
        let layout = Layout::new(&self.directory(page)?)?;
        Ok([layout.height, layout.width, layout.channels].into())
    }

    /// Decodes only the strips or tiles that the region touches.
    pub fn read(&mut self, page: usize, region: Option<[Span; 2]>) -> Result<Picture> {
        let directory = self.directory(page)?;
        let layout = Layout::new(&directory)?;
        let [rows, cols] = region.unwrap_or([Span::ALL; 2]);
        if region.is_none() {
            value::memory::ensure_fits::<u8>(&[layout.height, layout.width].into())?;
        }
        let (rows, cols) = (rows.within(layout.height)?, cols.within(layout.width)?);
        let chunks = layout.chunks(&directory, &rows, &cols)?;
        let mut raster = Raster::zeroed([rows.len(), cols.len(), layout.channels], layout.class)?;
        for batch in chunks.chunks((BATCH_BYTES / layout.chunk_bytes()).max(1)) {
            let stored = batch.iter().map(|chunk| read_at(self.source, self.header, chunk.offset, chunk.length));
            let stored = stored.collect::<Result<Vec<_>>>()?;
            // An error cannot cross threads, but its words can.
            let decode = |(chunk, bytes): (&Chunk, _)| {
                layout.decode(bytes, chunk.rows).map_err(|error| (error.identifier.clone(), error.message.clone()))
            };
            let decoded: Vec<_> = batch.par_iter().zip(stored).map(decode).collect();
            for (chunk, part) in batch.iter().zip(decoded) {
                let part = part.map_err(|(identifier, message)| error!(identifier, "{message}"))?;
                place(&part, chunk, [&rows, &cols], &mut raster);
            }
        }
        layout.normalise(&mut raster);
        let map = if layout.photometric == photometric::PALETTE { colormap(&directory) } else { None };
        Ok(Picture { pixels: raster.to_value(), map, alpha: None })
    }

    pub(super) fn describe(&mut self) -> Result<Vec<Fields>> {
        let (offsets, _) = self.page_offsets(usize::MAX)?;
        if offsets.is_empty() {
            damaged!("it has no pages");
        }
        offsets.into_iter().map(|offset| info::describe(self.source, self.header, offset)).collect()
    }
}

/// Which of the ascending positions fall in a stretch.
fn overlap(positions: &[usize], start: usize, length: usize) -> std::ops::Range<usize> {
    positions.partition_point(|&position| position < start)
        ..positions.partition_point(|&position| position < start + length)
}

/// Copies the wanted pixels of a decoded strip or tile into the result.
fn place(part: &Raster, chunk: &Chunk, [rows, cols]: [&[usize]; 2], result: &mut Raster) {
    let (pixel, whole_pixel) = (part.pixel_bytes(), result.pixel_bytes());
    let (wanted, plane) = (overlap(cols, chunk.left, part.width), chunk.plane * width_of(result.class));
    let cols = &cols[wanted.clone()];
    let is_contiguous = pixel == whole_pixel && cols[cols.len() - 1] - cols[0] + 1 == cols.len();
    let stride = result.row_bytes();
    for index in overlap(rows, chunk.top, part.height) {
        let source = &part.bytes[(rows[index] - chunk.top) * part.row_bytes()..];
        let target = &mut result.bytes[index * stride..][wanted.start * whole_pixel..wanted.end * whole_pixel];
        if is_contiguous {
            target.copy_from_slice(&source[(cols[0] - chunk.left) * pixel..][..target.len()]);
            continue;
        }
        for (target, col) in target.chunks_exact_mut(whole_pixel).zip(cols) {
            target[plane..plane + pixel].copy_from_slice(&source[(col - chunk.left) * pixel..][..pixel]);
        }
    }
}

fn colormap(directory: &Directory) -> Option<Array<f64>> {
    let levels = directory.integers(tag::COLORMAP);
    // Some writers store 8-bit levels in the 16-bit entries.
    let white = if levels.iter().max()? < &256 { 255.0 } else { 65535.0 };
    Array::from_fn([levels.len() / 3, 3], |index| levels[index] as f64 / white).ok()
}
