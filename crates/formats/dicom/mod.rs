//! DICOM files (PS3.5 and PS3.10): a tree of attributes, one of which holds the pixels.

mod attribute;
mod dictionary;
mod parse;
mod pixels;
mod write;

use std::collections::BTreeMap;

pub use dictionary::{name_of, tag_of};
use value::{Result, Value};
pub use write::{ObjectType, WriteOptions, new_uid, write};

use crate::Fields;
use crate::bytes::{Endian, text_of};

/// The group in the high half, and the element in the low.
pub type Tag = u32;
/// A value representation, such as `US` or `SQ`.
type Representation = [u8; 2];

const ITEM: Tag = 0xFFFE_E000;
const ITEM_END: Tag = 0xFFFE_E00D;
const SEQUENCE_END: Tag = 0xFFFE_E0DD;
const PIXEL_DATA: Tag = 0x7FE0_0010;
const UNDEFINED_LENGTH: usize = 0xFFFF_FFFF;
const PREAMBLE: usize = 128;

/// How a data set and its pixels are coded.
#[derive(Clone, Copy, PartialEq)]
pub enum Syntax {
    Implicit,
    Explicit,
    BigEndian,
    Deflated,
    RunLength,
    JpegLossy,
    JpegLossless,
    Jpeg2000,
    /// Explicit, with pixels in a coding that matte lacks.
    Other,
}

/// The first UID of a syntax is the one that is written.
const SYNTAXES: [(Syntax, &str); 12] = [
    (Syntax::Implicit, "1.2.840.10008.1.2"),
    (Syntax::Explicit, "1.2.840.10008.1.2.1"),
    (Syntax::BigEndian, "1.2.840.10008.1.2.2"),
    (Syntax::Deflated, "1.2.840.10008.1.2.1.99"),
    (Syntax::RunLength, "1.2.840.10008.1.2.5"),
    (Syntax::JpegLossy, "1.2.840.10008.1.2.4.50"),
    (Syntax::JpegLossy, "1.2.840.10008.1.2.4.51"),
    (Syntax::JpegLossy, "1.2.840.10008.1.2.4.55"),
    (Syntax::JpegLossless, "1.2.840.10008.1.2.4.70"),
    (Syntax::JpegLossless, "1.2.840.10008.1.2.4.57"),
    (Syntax::Jpeg2000, "1.2.840.10008.1.2.4.90"),
    (Syntax::Jpeg2000, "1.2.840.10008.1.2.4.91"),
];

impl Syntax {
    pub fn from_uid(uid: &str) -> Self {
        SYNTAXES.iter().find(|entry| entry.1 == uid).map_or(Self::Other, |entry| entry.0)
    }

    fn endian(self) -> Endian {
        if self == Self::BigEndian { Endian::Big } else { Endian::Little }
    }
}

enum Content {
    /// Numbers are little-endian, whatever the file's order.
    Bytes(Representation, Vec<u8>),
    Items(Vec<DataSet>),
    /// Compressed pixels. The first piece is the table of the frames' offsets.
    Fragments(Vec<Vec<u8>>),
}

#[derive(Default)]
struct DataSet(BTreeMap<Tag, Content>);

impl DataSet {
    fn bytes(&self, name: &str) -> &[u8] {
        match tag_of(name).and_then(|tag| self.0.get(&tag)) {
            Some(Content::Bytes(_, bytes)) => bytes,
            _ => &[],
        }
    }

    fn text(&self, name: &str) -> String {
        text_of(self.bytes(name)).trim().to_owned()
    }

    /// The first value of an attribute that is an unsigned short.
    fn short(&self, name: &str) -> Option<usize> {
        self.bytes(name).get(..2).map(|bytes| Endian::Little.unsigned(bytes) as usize)
    }
}

/// Whether a representation's length takes four bytes in an explicit syntax.
fn has_long_length(representation: Representation) -> bool {
    matches!(&representation, [b'O', _] | b"SQ" | b"SV" | b"UC" | b"UN" | b"UR" | b"UT" | b"UV")
}

/// A parsed file.
pub struct Document {
    attributes: DataSet,
    syntax: Syntax,
}

impl Document {
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        parse::document(bytes)
    }

    /// What `dicominfo` gives after the fields about the file itself.
    pub fn describe(&self) -> Result<Fields> {
        let size = |name| self.attributes.short(name).map(|size| Value::from(size as u16)).unwrap_or_default();
        let color_type = match &*self.attributes.text("PhotometricInterpretation") {
            "" => "",
            "MONOCHROME1" | "MONOCHROME2" => "grayscale",
            "PALETTE COLOR" => "indexed",
            _ => "truecolor",
        };
        let mut fields = fields![
            "Format": "DICOM",
            "FormatVersion": 3.0,
            "Width": size("Columns"),
            "Height": size("Rows"),
            "BitDepth": size("BitsStored"),
            "ColorType": color_type,
        ];
        fields.extend(attribute::to_fields(&self.attributes, &self.attributes.text("SpecificCharacterSet"))?);
        Ok(fields)
    }
}
