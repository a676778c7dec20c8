//! The file header, and the directories of tagged fields.

use std::collections::BTreeMap;
use std::io::SeekFrom;

use value::{Class, Result, Value};

use crate::bytes::{Cursor, Endian, io_failure, text_of, truncation, width_of};
use crate::images::Source;

#[derive(Clone, Copy)]
pub struct Header {
    pub endian: Endian,
    /// The bytes of an offset: 4, or 8 in BigTIFF.
    pub offset_width: usize,
    pub file_length: usize,
}

impl Header {
    pub fn read(source: &mut dyn Source) -> Result<Self> {
        let file_length = source.seek(SeekFrom::End(0)).map_err(io_failure)? as usize;
        let start = Self { endian: Endian::Little, offset_width: 4, file_length };
        let (endian, version) = match read_at(source, start, 0, 4)?[..] {
            [b'I', b'I', version @ (42 | 43), 0] => (Endian::Little, version),
            [b'M', b'M', 0, version @ (42 | 43)] => (Endian::Big, version),
            _ => unsupported!("it is not a TIFF file"),
        };
        Ok(Self { endian, offset_width: if version == 42 { 4 } else { 8 }, file_length })
    }

    /// Where the offset of the first directory is kept.
    pub fn first_link(self) -> usize {
        self.offset_width
    }

    pub fn count_width(self) -> usize {
        if self.offset_width == 4 { 2 } else { 8 }
    }

    pub fn entry_width(self) -> usize {
        4 + 2 * self.offset_width
    }

    pub fn offset_at(self, source: &mut dyn Source, position: usize) -> Result<usize> {
        Ok(self.endian.unsigned(&read_at(source, self, position, self.offset_width)?) as usize)
    }

    /// Where the entries of a directory end, and the offset of the next is kept.
    pub fn link_after(self, source: &mut dyn Source, directory: usize) -> Result<usize> {
        let count = self.endian.unsigned(&read_at(source, self, directory, self.count_width())?) as usize;
        Ok(count.saturating_mul(self.entry_width()).saturating_add(directory + self.count_width()))
    }
}

pub fn read_at(source: &mut dyn Source, header: Header, offset: usize, length: usize) -> Result<Vec<u8>> {
    if offset.saturating_add(length) > header.file_length {
        return Err(truncation());
    }
    let mut bytes = vec![0; length];
    source.seek(SeekFrom::Start(offset as u64)).and_then(|_| source.read_exact(&mut bytes)).map_err(io_failure)?;
    Ok(bytes)
}

/// The codes of the field types that need more than a class.
pub mod kind {
    pub const TEXT: usize = 2;
    pub const SHORT: usize = 3;
    pub const LONG: usize = 4;
    pub const RATIONAL: usize = 5;
    pub const UNDEFINED: usize = 7;
    pub const SIGNED_RATIONAL: usize = 10;
    pub const LONG8: usize = 16;
}

pub struct Field {
    pub kind: usize,
    pub bytes: Vec<u8>,
}

impl Field {
    /// The class of a type's numbers, and how many of them make one value.
    pub fn storage(kind: usize) -> Option<(Class, usize)> {
        Some(match kind {
            1 | kind::TEXT | kind::UNDEFINED => (Class::UInt8, 1),
            kind::SHORT => (Class::UInt16, 1),
            kind::LONG | 13 => (Class::UInt32, 1),
            kind::RATIONAL => (Class::UInt32, 2),
            6 => (Class::Int8, 1),
            8 => (Class::Int16, 1),
            9 => (Class::Int32, 1),
            kind::SIGNED_RATIONAL => (Class::Int32, 2),
            11 => (Class::Single, 1),
            12 => (Class::Double, 1),
            kind::LONG8 | 18 => (Class::UInt64, 1),
            17 => (Class::Int64, 1),
            _ => return None,
        })
    }

    pub fn value_width(kind: usize) -> Option<usize> {
        Self::storage(kind).map(|(class, parts)| width_of(class) * parts)
    }
}

pub struct Directory {
    pub endian: Endian,
    pub fields: BTreeMap<u16, Field>,
}

impl Directory {
    pub fn read(source: &mut dyn Source, header: Header, offset: usize) -> Result<Self> {
        let (end, start) = (header.link_after(source, offset)?, offset + header.count_width());
        // Fields may share their data, but a file in which all do would fill the memory many times over.
        let (mut fields, mut allowance) = (BTreeMap::new(), header.file_length.saturating_mul(4));
        for entry in read_at(source, header, start, end - start)?.chunks_exact(header.entry_width()) {
            let mut entry = Cursor::new(entry, header.endian);
            let ([tag, kind], count) = (entry.numbers(2)?, entry.number(header.offset_width)?);
            let Some(length) = Field::value_width(kind).map(|width| width.saturating_mul(count)) else { continue };
            let bytes = match entry.rest().get(..length) {
                Some(inline) => Ok(inline.to_vec()),
                None => read_at(source, header, entry.number(header.offset_width)?, length),
            };
            match bytes {
                Ok(bytes) if bytes.len() > allowance => damaged!("its fields overlap"),
                Ok(bytes) => {
                    allowance -= bytes.len();
                    fields.insert(tag as u16, Field { kind, bytes });
                }
                // Editors leave private tags that point nowhere.
                Err(_) if tag >= 32768 => {}
                Err(error) => return Err(error),
            }
        }
        Ok(Self { endian: header.endian, fields })
    }

    pub fn bytes(&self, tag: u16) -> &[u8] {
        self.fields.get(&tag).map_or(&[], |field| &field.bytes)
    }

    /// Empty if the field is absent.
    pub fn numbers(&self, tag: u16) -> Vec<f64> {
        let read = || {
            let field = self.fields.get(&tag)?;
            let (class, parts) = Field::storage(field.kind)?;
            let numbers = self.endian.decode(&field.bytes, class).ok()?.to_real::<f64>().ok()?;
            Some(numbers.data().chunks_exact(parts).map(|parts| parts[0] / parts.get(1).unwrap_or(&1.0)).collect())
        };
        read().unwrap_or_default()
    }

    pub fn integers(&self, tag: u16) -> Vec<usize> {
        self.numbers(tag).into_iter().map(|number| number as usize).collect()
    }

    pub fn integer(&self, tag: u16) -> Option<usize> {
        self.integers(tag).first().copied()
    }

    /// Text, a row of doubles, or `[]`.
    pub fn value(&self, tag: u16) -> Value {
        match self.fields.get(&tag) {
            None => Value::empty(),
            Some(field) if field.kind == kind::TEXT => text_of(&field.bytes).into(),
            Some(_) => Value::row(self.numbers(tag)),
        }
    }
}
