//! The marker segments of a JPEG stream, and its frame header.

use value::Result;

use crate::bytes::{Cursor, Endian};

pub mod marker {
    pub const LOSSLESS_FRAME: u8 = 0xC3;
    pub const HUFFMAN: u8 = 0xC4;
    pub const START: u8 = 0xD8;
    pub const END: u8 = 0xD9;
    pub const SCAN: u8 = 0xDA;
    pub const QUANTIZATION: u8 = 0xDB;
    pub const RESTART_INTERVAL: u8 = 0xDD;
    pub const JFIF: u8 = 0xE0;
    pub const EXIF: u8 = 0xE1;
    pub const ADOBE: u8 = 0xEE;
    pub const COMMENT: u8 = 0xFE;
}

pub fn nibbles(byte: u8) -> [usize; 2] {
    [usize::from(byte >> 4), usize::from(byte & 15)]
}

/// Yields each marker's code and content.
pub struct Segments<'a>(Cursor<'a>);

impl<'a> Segments<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(Cursor::new(bytes, Endian::Big))
    }

    /// The data after a scan header, without its stuffed bytes, in one piece for each restart interval.
    pub fn entropy_coded(&mut self) -> Vec<Vec<u8>> {
        let (mut pieces, mut piece) = (Vec::new(), Vec::new());
        loop {
            let rest = self.0.rest();
            let plain = memchr::memchr(0xFF, rest).unwrap_or(rest.len());
            piece.extend_from_slice(&rest[..plain]);
            self.0.skip(plain);
            match rest.get(plain + 1) {
                Some(0) => piece.push(0xFF),
                Some(0xD0..=0xD7) => pieces.push(std::mem::take(&mut piece)),
                Some(0xFF) => {
                    self.0.skip(1);
                    continue;
                }
                _ => break,
            }
            self.0.skip(2);
        }
        pieces.push(piece);
        pieces
    }
}

impl<'a> Iterator for Segments<'a> {
    type Item = Result<(u8, &'a [u8])>;

    fn next(&mut self) -> Option<Self::Item> {
        let start = self.0.rest().windows(2).position(|pair| pair[0] == 0xFF && !matches!(pair[1], 0 | 0xFF))?;
        let code = self.0.skip(start + 1).byte().ok()?;
        if matches!(code, 1 | 0xD0..=marker::END) {
            return Some(Ok((code, &[])));
        }
        Some(self.0.number(2).and_then(|length| Ok((code, self.0.take(length.saturating_sub(2))?))))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Process {
    Sequential,
    Progressive,
    Lossless,
}

pub struct Component {
    pub id: u8,
    /// The blocks that it has in each unit, down and across.
    pub sampling: [usize; 2],
    pub table: usize,
}

pub struct Frame {
    pub process: Process,
    pub precision: usize,
    pub height: usize,
    pub width: usize,
    pub components: Vec<Component>,
    /// The largest sampling factors.
    pub sampling: [usize; 2],
}

impl Frame {
    /// `None` if the segment is of another kind.
    pub fn parse(code: u8, content: &[u8]) -> Result<Option<Self>> {
        let process = match code {
            0xC0 | 0xC1 => Process::Sequential,
            0xC2 => Process::Progressive,
            marker::LOSSLESS_FRAME => Process::Lossless,
            0xC5..=0xC7 | 0xCD..=0xCF => unsupported!("hierarchical JPEG is not supported"),
            0xC9..=0xCB => unsupported!("JPEG with arithmetic coding is not supported"),
            0xF7 => unsupported!("JPEG-LS is not supported"),
            _ => return Ok(None),
        };
        let mut cursor = Cursor::new(content, Endian::Big);
        let (precision, [height, width], count) = (cursor.number(1)?, cursor.numbers(2)?, cursor.number(1)?);
        let component = |&[id, sampling, table]: &[u8; 3]| {
            let [across, down] = nibbles(sampling);
            Component { id, sampling: if count == 1 { [1, 1] } else { [down, across] }, table: table.into() }
        };
        let components: Vec<_> = cursor.take(3 * count)?.as_chunks().0.iter().map(component).collect();
        let sampling =
            [0, 1].map(|axis| components.iter().map(|component| component.sampling[axis]).max().unwrap_or(1));
        let divides = |part: &Component| (0..2).all(|axis| sampling[axis].checked_rem(part.sampling[axis]) == Some(0));
        let precise =
            if process == Process::Lossless { matches!(precision, 2..=16) } else { matches!(precision, 8 | 12) };
        if height == 0 || width == 0 || !(1..=4).contains(&count) || !precise || !components.iter().all(divides) {
            damaged!("the frame header is invalid");
        }
        Ok(Some(Self { process, precision, height, width, components, sampling }))
    }

    /// The minimum coded units of an interleaved scan, down and across.
    pub fn units(&self) -> [usize; 2] {
        [self.height.div_ceil(8 * self.sampling[0]), self.width.div_ceil(8 * self.sampling[1])]
    }

    pub fn padded_blocks(&self, component: &Component) -> [usize; 2] {
        [0, 1].map(|axis| self.units()[axis] * component.sampling[axis])
    }

    /// The samples that a component has, down and across.
    pub fn size_of(&self, component: &Component) -> [usize; 2] {
        [0, 1].map(|axis| ([self.height, self.width][axis] * component.sampling[axis]).div_ceil(self.sampling[axis]))
    }
}
