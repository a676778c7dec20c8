//! The fixed headers of NIfTI-1 and NIfTI-2, as a struct under the standard's own names.

use value::Class::{self, Char, Double, Int16, Int32, Int64, Single, UInt8};
use value::{Result, StructArray, Value};

use crate::bytes::{Cursor, Endian, text_of, width_of};

/// Runs of fields that share a class and a length.
type Layout = &'static [(&'static str, Class, usize)];

#[rustfmt::skip]
const FIRST: Layout = &[
    ("sizeof_hdr", Int32, 1), ("unused", Char, 35), ("dim_info", UInt8, 1), ("dim", Int16, 8),
    ("intent_p1 intent_p2 intent_p3", Single, 1), ("intent_code datatype bitpix slice_start", Int16, 1),
    ("pixdim", Single, 8), ("vox_offset scl_slope scl_inter", Single, 1), ("slice_end", Int16, 1),
    ("slice_code xyzt_units", UInt8, 1), ("cal_max cal_min slice_duration toffset", Single, 1), ("unused", Char, 8),
    ("descrip", Char, 80), ("aux_file", Char, 24), ("qform_code sform_code", Int16, 1),
    ("quatern_b quatern_c quatern_d qoffset_x qoffset_y qoffset_z", Single, 1), ("srow_x srow_y srow_z", Single, 4),
    ("intent_name", Char, 16), ("magic", Char, 4),
];

#[rustfmt::skip]
const SECOND: Layout = &[
    ("sizeof_hdr", Int32, 1), ("magic", Char, 8), ("datatype bitpix", Int16, 1), ("dim", Int64, 8),
    ("intent_p1 intent_p2 intent_p3", Double, 1), ("pixdim", Double, 8), ("vox_offset", Int64, 1),
    ("scl_slope scl_inter cal_max cal_min slice_duration toffset", Double, 1), ("slice_start slice_end", Int64, 1),
    ("descrip", Char, 80), ("aux_file", Char, 24), ("qform_code sform_code", Int32, 1),
    ("quatern_b quatern_c quatern_d qoffset_x qoffset_y qoffset_z", Double, 1), ("srow_x srow_y srow_z", Double, 4),
    ("slice_code xyzt_units intent_code", Int32, 1), ("intent_name", Char, 16), ("dim_info", UInt8, 1),
    ("unused", Char, 15),
];

pub const FIRST_BYTES: usize = 348;
pub const SECOND_BYTES: usize = 540;

fn slots(length: usize) -> impl Iterator<Item = (&'static str, Class, usize)> {
    let layout = if length == FIRST_BYTES { FIRST } else { SECOND };
    layout.iter().flat_map(|&(names, class, count)| names.split(' ').map(move |name| (name, class, count)))
}

pub struct Header {
    pub raw: StructArray,
    pub endian: Endian,
}

impl Header {
    pub fn read(bytes: &[u8]) -> Result<Self> {
        let length = |endian| Some((endian, Cursor::new(bytes, endian).number(4).ok()?));
        let mut readings = [Endian::Little, Endian::Big].into_iter().filter_map(length);
        let Some((endian, length)) = readings.find(|reading| matches!(reading.1, FIRST_BYTES | SECOND_BYTES)) else {
            unsupported!("it is not a NIfTI file");
        };
        let (mut cursor, mut raw) = (Cursor::new(bytes, endian), StructArray::without_fields());
        for (name, class, count) in slots(length) {
            let value = match class {
                Char => text_of(cursor.take(count)?).into(),
                _ => cursor.values(count, class)?.cast(Double)?.transpose()?,
            };
            if name != "unused" {
                raw.set(0, name, value);
            }
        }
        Ok(Self { raw, endian })
    }

    /// A field that is absent or short is filled with zeros.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        for (name, class, count) in slots(self.number("sizeof_hdr") as usize) {
            let value = self.raw.get(0, name).unwrap_or_default();
            let end = bytes.len() + count * if class == Char { 1 } else { width_of(class) };
            match class {
                Char => bytes.extend(value.as_text().unwrap_or_default().bytes()),
                _ => bytes.extend(self.endian.encode(&value.cast(class)?)?),
            }
            bytes.resize(end, 0);
        }
        Ok(bytes)
    }

    pub fn numbers<const N: usize>(&self, name: &str) -> [f64; N] {
        let numbers = self.raw.get(0, name).and_then(|value| value.to_real::<f64>().ok());
        std::array::from_fn(|index| {
            numbers.as_ref().and_then(|numbers| numbers.data().get(index).copied()).unwrap_or(0.0)
        })
    }

    pub fn number(&self, name: &str) -> f64 {
        self.numbers::<1>(name)[0]
    }

    pub fn set(&mut self, name: &str, value: impl Into<Value>) {
        self.raw.set(0, name, value.into());
    }
}
