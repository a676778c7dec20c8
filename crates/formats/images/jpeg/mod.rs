//! JPEG (ITU-T T.81): the sequential, progressive and lossless processes with Huffman coding.
//!
//! The standard leaves the rounding open. This decoder makes the choices of the Independent JPEG Group's
//! library, through which MATLAB reads, so that a script sees the same pixels.

mod color;
mod entropy;
mod idct;
mod lossless;
mod scan;
mod segments;
mod write;

pub(crate) use color::to_rgb;
use value::memory::ensure_fits;
use value::{Array, Result, Value};
pub(crate) use write::{encode_lossless, encode_lossy, write};

use self::color::Plane;
use self::entropy::Huffman;
use self::scan::{Block, Scan};
use self::segments::{Frame, Process, Segments, marker};
use super::{basic_fields, tiff};
use crate::Fields;
use crate::bytes::{Cursor, Endian, text_of, truncation};

/// What three components mean. A container such as TIFF knows better than the stream's own markers.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Colors {
    AsMarked,
    LumaChroma,
    Untransformed,
}

/// The position in a block of each coefficient, in the order of transmission.
const ZIGZAG: [u8; 64] = {
    let (mut order, mut index, mut diagonal) = ([0; 64], 0, 0);
    while diagonal < 15 {
        let mut step = 0;
        while step <= diagonal {
            let row = if diagonal % 2 == 1 { step } else { diagonal - step };
            if row < 8 && diagonal - row < 8 {
                order[index] = 8 * row + diagonal - row;
                index += 1;
            }
            step += 1;
        }
        diagonal += 1;
    }
    order
};

/// What the segments before a scan have defined.
#[derive(Default)]
struct Tables {
    quantization: [Option<[u16; 64]>; 4],
    dc: [Option<Huffman>; 4],
    ac: [Option<Huffman>; 4],
    restart_interval: usize,
    has_jfif: bool,
    adobe_transform: Option<u8>,
}

impl Tables {
    fn define(&mut self, code: u8, content: &[u8]) -> Result<()> {
        let mut cursor = Cursor::new(content, Endian::Big);
        match code {
            marker::QUANTIZATION => {
                while !cursor.is_done() {
                    let [width, slot] = segments::nibbles(cursor.byte()?);
                    let table = self.quantization[slot % 4].insert([0; 64]);
                    for position in ZIGZAG {
                        table[usize::from(position)] = cursor.number(width.min(1) + 1)? as u16;
                    }
                }
            }
            marker::HUFFMAN => {
                while !cursor.is_done() {
                    let [class, slot] = segments::nibbles(cursor.byte()?);
                    (if class == 0 { &mut self.dc } else { &mut self.ac })[slot % 4] =
                        Some(Huffman::read(&mut cursor)?);
                }
            }
            marker::RESTART_INTERVAL => self.restart_interval = cursor.number(2)?,
            marker::JFIF => self.has_jfif |= content.starts_with(b"JFIF"),
            marker::ADOBE if content.starts_with(b"Adobe") => self.adobe_transform = content.get(11).copied(),
            _ => {}
        }
        Ok(())
    }

    fn marks_luma_chroma(&self, frame: &Frame) -> bool {
        match (frame.components.len(), self.adobe_transform) {
            (3, _) if self.has_jfif => true,
            (3 | 4, Some(transform)) => transform != 0,
            (3, None) => !frame.components.iter().map(|component| component.id).eq(*b"RGB"),
            _ => false,
        }
    }
}

/// An array of uint8, or of uint16 above 8 bits. CMYK, as marked, becomes RGB.
pub(crate) fn decode(bytes: &[u8], colors: Colors) -> Result<Value> {
    let (mut segments, mut tables) = (Segments::new(bytes), Tables::default());
    let frame = loop {
        let (code, content) = segments.next().ok_or_else(truncation)??;
        match Frame::parse(code, content)? {
            Some(frame) => break frame,
            None => tables.define(code, content)?,
        }
    };
    ensure_fits::<u32>(&[frame.height, frame.width, frame.components.len()].into())?;
    // Each block takes a bit at least, so a small file cannot ask for a huge array.
    if frame.height * frame.width / 1024 > bytes.len() {
        return Err(truncation());
    }
    if frame.process == Process::Lossless {
        return lossless::decode(&frame, segments, tables);
    }
    let mut blocks: Vec<Vec<Block>> = frame
        .components
        .iter()
        .map(|component| vec![[0; 64]; frame.padded_blocks(component).iter().product()])
        .collect();
    let mut quantization = vec![None; blocks.len()];
    for_each_scan(&frame, &mut segments, &mut tables, &mut |scan, tables| {
        for member in &scan.members {
            let table = tables.quantization[frame.components[member.index].table % 4];
            quantization[member.index] = quantization[member.index].or(table);
        }
        scan.decode(&frame, tables, &mut blocks)
    })?;
    let Some(quantization) = quantization.into_iter().collect::<Option<Vec<_>>>() else {
        damaged!("a component has no data or no quantization table");
    };
    let is_luma_chroma = colors == Colors::LumaChroma || colors == Colors::AsMarked && tables.marks_luma_chroma(&frame);
    let samples = if frame.precision == 8 {
        Value::from(reconstruct::<u8>(&frame, blocks, &quantization, is_luma_chroma))
    } else {
        Value::from(reconstruct::<u16>(&frame, blocks, &quantization, is_luma_chroma))
    };
    match samples {
        Value::UInt8(inks) if frame.components.len() == 4 && colors == Colors::AsMarked => {
            Ok(color::inks_to_rgb(&inks, is_luma_chroma).into())
        }
        samples => Ok(samples),
    }
}

fn for_each_scan(
    frame: &Frame,
    segments: &mut Segments,
    tables: &mut Tables,
    decode: &mut dyn FnMut(&Scan, &Tables) -> Result<()>,
) -> Result<()> {
    let mut components_read = 0;
    while let Some((code, content)) = segments.next().transpose()? {
        match code {
            marker::END if components_read > 0 => return Ok(()),
            marker::SCAN => {
                let scan = Scan::parse(content, frame, segments.entropy_coded())?;
                decode(&scan, tables)?;
                components_read += scan.members.len();
                // Cameras append previews and other matter that need not parse.
                if frame.process != Process::Progressive && components_read >= frame.components.len() {
                    return Ok(());
                }
            }
            _ => tables.define(code, content)?,
        }
    }
    Err(truncation())
}

fn reconstruct<T: color::Sample>(
    frame: &Frame,
    blocks: Vec<Vec<Block>>,
    quantization: &[[u16; 64]],
    is_luma_chroma: bool,
) -> Array<T> {
    let components = frame.components.iter().zip(blocks).zip(quantization);
    let planes: Vec<_> = components
        .map(|((component, blocks), table)| {
            let [down, across] = frame.padded_blocks(component);
            Plane {
                samples: idct::inverse::<T>(&blocks, [down, across], table),
                stride: 8 * down,
                size: frame.size_of(component),
                factors: [0, 1].map(|axis| frame.sampling[axis] / component.sampling[axis]),
            }
        })
        .collect();
    color::assemble(&planes, [frame.height, frame.width], is_luma_chroma)
}

pub(super) fn describe(bytes: &[u8]) -> Result<Fields> {
    let (mut frame, mut comments, mut exif) = (None, Vec::new(), Vec::new());
    for segment in Segments::new(bytes) {
        match segment? {
            (marker::SCAN, _) => break,
            (marker::COMMENT, content) => comments.push(text_of(content)),
            // Broken camera metadata is common, and says nothing about the pixels.
            (marker::EXIF, [b'E', b'x', b'i', b'f', _, _, tags @ ..]) => exif = tiff::exif(tags).unwrap_or_default(),
            (code, content) => frame = frame.or(Frame::parse(code, content)?),
        }
    }
    let frame = frame.ok_or_else(truncation)?;
    let count = frame.components.len();
    let color_type = match count {
        1 => "grayscale",
        4 => "CMYK",
        _ => "truecolor",
    };
    let mut fields = basic_fields("", [frame.height, frame.width], count * frame.precision, color_type);
    fields.extend(fields![
        "FormatSignature": "",
        "NumberOfSamples": count,
        "CodingMethod": "Huffman",
        "CodingProcess": format!("{:?}", frame.process),
        "Comment": if comments.is_empty() { Value::Cell(Array::empty()) } else { Value::cell_column(comments) },
    ]);
    fields.extend(exif);
    Ok(fields)
}
