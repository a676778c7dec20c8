//! Reading versions 5 to 7, which are trees of tagged elements.

use std::io::Read;

use value::{Array, Class, Record, Result, Shape, StructArray, Value};

use super::subsystem::Subsystem;
use super::{Filter, HEADER_BYTES, MAX_DEPTH, complex, counts, sparse, stated_shape, tagged};
use crate::Fields;
use crate::bytes::{Cursor, Endian, check_claim, inflate, read_all, text_of};
use crate::names::make_unique;

/// Where the header keeps the offset of the variable that holds all objects' properties.
pub const SUBSYSTEM_LINK: usize = 116;

/// The types of elements.
pub mod element {
    use value::Class::{self, *};

    pub const MATRIX: usize = 14;
    pub const COMPRESSED: usize = 15;
    pub const UTF8: usize = 16;
    pub const UTF16: usize = 17;
    #[rustfmt::skip]
    pub const NUMBERS: [(usize, Class); 12] = [
        (1, Int8), (2, UInt8), (3, Int16), (4, UInt16), (5, Int32), (6, UInt32), (7, Single), (9, Double),
        (12, Int64), (13, UInt64), (UTF16, UInt16), (18, UInt32),
    ];
}

/// The kinds of arrays, and their flags.
pub mod kind {
    use value::Class::{self, *};

    pub const CELL: usize = 1;
    pub const STRUCT: usize = 2;
    pub const OBJECT: usize = 3;
    pub const CHAR: usize = 4;
    pub const SPARSE: usize = 5;
    pub const FIRST_NUMERIC: usize = 6;
    pub const NUMERIC: [Class; 10] = [Double, Single, Int8, UInt8, Int16, UInt16, Int32, UInt32, Int64, UInt64];
    pub const FUNCTION: usize = 16;
    pub const OPAQUE: usize = 17;
    pub const LOGICAL: usize = 1 << 9;
    pub const COMPLEX: usize = 1 << 11;
}

/// The byte order, and 1 for versions 5 to 7 or 2 for 7.3.
pub fn identify(bytes: &[u8]) -> Option<(Endian, u8)> {
    match *bytes.get(HEADER_BYTES - 4..HEADER_BYTES)? {
        [0, level @ (1 | 2), b'I', b'M'] => Some((Endian::Little, level)),
        [level @ (1 | 2), 0, b'M', b'I'] => Some((Endian::Big, level)),
        _ => None,
    }
}

/// A variable that is not decoded yet.
pub struct Stored<'a> {
    /// The whole element, with its tag.
    pub bytes: &'a [u8],
    pub is_subsystem: bool,
    is_compressed: bool,
    endian: Endian,
}

impl Stored<'_> {
    pub fn name(&self) -> Result<String> {
        let start = match self.is_compressed {
            true => &read_all(&mut flate2::bufread::ZlibDecoder::new(&self.bytes[8..]).take(4096))?,
            false => self.bytes,
        };
        Ok(Header::read(Cursor::new(start, self.endian).skip(8))?.name)
    }

    fn value(&self) -> Result<Value> {
        let bytes = if self.is_compressed { &inflate(&self.bytes[8..])? } else { self.bytes };
        array(&mut Cursor::new(bytes, self.endian), 0)
    }
}

pub fn variables(bytes: &[u8], endian: Endian) -> Result<Vec<Stored<'_>>> {
    let mut cursor = Cursor::new(bytes, endian).at(HEADER_BYTES);
    let subsystem = cursor.at(SUBSYSTEM_LINK).number(8)?;
    let mut variables = Vec::new();
    while !cursor.is_done() {
        let (is_subsystem, [code, length]) = (cursor.position == subsystem, cursor.clone().numbers(4)?);
        if code != element::MATRIX && code != element::COMPRESSED {
            damaged!("it has an element of type {code} where a variable should be");
        }
        variables.push(Stored {
            bytes: cursor.take(8 + length)?,
            is_subsystem,
            is_compressed: code == element::COMPRESSED,
            endian,
        });
    }
    Ok(variables)
}

pub fn read(bytes: &[u8], endian: Endian, wanted: Filter) -> Result<(Fields, Option<Subsystem>)> {
    let (mut found, mut subsystem) = (Vec::new(), None);
    for stored in variables(bytes, endian)? {
        let name = stored.name()?;
        if stored.is_subsystem {
            subsystem = read_subsystem(&stored);
        } else if wanted(&name) {
            found.push((name.into(), stored.value()?));
        }
    }
    Ok((found, subsystem))
}

/// The subsystem is a small MAT-file in an array of bytes. Without it, only the objects are lost.
fn read_subsystem(stored: &Stored) -> Option<Subsystem> {
    let bytes = stored.value().ok()?.to_real::<u8>().ok()?;
    let Value::Struct(kinds) = array(Cursor::new(bytes.data(), stored.endian).skip(8), 0).ok()? else { return None };
    Subsystem::new(&kinds.get(0, "MCOS")?, stored.endian).ok()
}

/// The type and content of the next element. One of up to four bytes shares a word with its tag.
fn next_element<'a>(cursor: &mut Cursor<'a>) -> Result<(usize, &'a [u8])> {
    let word = cursor.number(4)?;
    let (length, room) = match word >> 16 {
        0 => cursor.number(4).map(|length| (length, length.next_multiple_of(8)))?,
        length => (length.min(4), 4),
    };
    let content = cursor.take(length)?;
    cursor.skip(room - length);
    Ok((word & 0xFFFF, content))
}

fn next_numbers(cursor: &mut Cursor) -> Result<Value> {
    let (code, content) = next_element(cursor)?;
    match element::NUMBERS.iter().find(|entry| entry.0 == code) {
        Some(&(_, class)) => cursor.endian.decode(content, class),
        None => damaged!("it has an element of type {code} where numbers should be"),
    }
}

fn next_text(cursor: &mut Cursor) -> Result<String> {
    Ok(text_of(next_element(cursor)?.1))
}

struct Header {
    flags: usize,
    shape: Shape,
    name: String,
}

impl Header {
    fn read(cursor: &mut Cursor) -> Result<Self> {
        let flags = Cursor::new(next_element(cursor)?.1, cursor.endian).number(4)?;
        let shape = match flags & 0xFF {
            kind::OPAQUE => Shape::SCALAR,
            kind::SPARSE => Shape::new(&counts(&next_numbers(cursor)?)?),
            _ => stated_shape(&counts(&next_numbers(cursor)?)?)?,
        };
        Ok(Self { flags, shape, name: next_text(cursor)? })
    }
}

fn array(outer: &mut Cursor, depth: usize) -> Result<Value> {
    let (code, content) = next_element(outer)?;
    if code != element::MATRIX || depth > MAX_DEPTH {
        damaged!("an array is missing, or nested too deeply");
    }
    if content.is_empty() {
        return Ok(Value::empty());
    }
    let cursor = &mut Cursor::new(content, outer.endian);
    let Header { flags, shape, .. } = Header::read(cursor)?;
    Ok(match flags & 0xFF {
        kind::CELL => Array::new(&shape, arrays(cursor, shape.numel(), depth)?).into(),
        kind::STRUCT => structs(cursor, shape, depth)?.into(),
        kind::OBJECT => tagged(&next_text(cursor)?, structs(cursor, shape, depth)?),
        kind::CHAR => text(cursor, shape)?,
        kind::SPARSE => {
            let (rows, starts) = (counts(&next_numbers(cursor)?)?, counts(&next_numbers(cursor)?)?);
            // MATLAB labels the bytes of a logical matrix as doubles.
            let values = match next_element(&mut cursor.clone())?.1 {
                bytes if flags & kind::LOGICAL != 0 && bytes.len() <= rows.len() => {
                    Array::column(bytes.iter().map(|&byte| byte != 0).collect()).into()
                }
                _ => numbers(cursor, flags, Class::Double)?,
            };
            sparse([shape.rows(), shape.cols()], starts, rows, &values)?
        }
        kind::FUNCTION => match array(cursor, depth + 1)? {
            Value::Struct(description) => tagged("function_handle", description),
            _ => damaged!("a function handle is invalid"),
        },
        kind::OPAQUE => match (&*next_text(cursor)?, next_text(cursor)?, array(cursor, depth + 1)?) {
            ("MCOS", class, content) if class == "FileWrapper__" => content,
            (_, class, content) => super::restore::opaque(&class, content),
        },
        code => match kind::NUMERIC.get(code.wrapping_sub(kind::FIRST_NUMERIC)) {
            Some(&class) => filling(numbers(cursor, flags, class)?, shape)?,
            None => damaged!("it has an array of the unknown kind {code}"),
        },
    })
}

fn filling(column: Value, shape: Shape) -> Result<Value> {
    if column.numel() != shape.numel() {
        damaged!("a {shape} array has {} elements", column.numel());
    }
    column.reshape(shape)
}

fn arrays(cursor: &mut Cursor, count: usize, depth: usize) -> Result<Vec<Value>> {
    (0..count).map(|_| array(cursor, depth + 1)).collect()
}

/// Numbers may be stored in a narrower type than their class.
fn numbers(cursor: &mut Cursor, flags: usize, class: Class) -> Result<Value> {
    let real = next_numbers(cursor)?.cast(if flags & kind::LOGICAL == 0 { class } else { Class::Logical })?;
    if flags & kind::COMPLEX == 0 { Ok(real) } else { complex(&real, &next_numbers(cursor)?) }
}

fn text(cursor: &mut Cursor, shape: Shape) -> Result<Value> {
    let (code, content) = next_element(&mut cursor.clone())?;
    if content.is_empty() && shape.numel() < 1 << 16 {
        return Ok(Array::filled(shape, value::Char(b' '.into()))?.into());
    }
    if code != element::UTF8 {
        return filling(next_numbers(cursor)?.cast(Class::Char)?, shape);
    }
    // Other programs count bytes or code points, where MATLAB counts UTF-16 units.
    let units = Array::row(value::encode(&String::from_utf8_lossy(content)));
    match units.len() == shape.numel() {
        false if shape.is_row() => Ok(units.into()),
        false => filling(cursor.endian.decode(content, Class::UInt8)?.cast(Class::Char)?, shape),
        true => Ok(units.reshaped(shape).into()),
    }
}

fn structs(cursor: &mut Cursor, shape: Shape, depth: usize) -> Result<StructArray> {
    let name_length = counts(&next_numbers(cursor)?)?.first().copied().unwrap_or(0).max(1);
    let names = make_unique(next_element(cursor)?.1.chunks(name_length).map(text_of).collect());
    if names.is_empty() {
        // Nothing is stored for the elements, however many there are.
        check_claim(shape.numel(), 0, 0)?;
        return Ok(StructArray::new(names, Array::filled(shape, Record::default())?));
    }
    let records = (0..shape.numel()).map(|_| arrays(cursor, names.len(), depth).map(Record)).collect::<Result<_>>()?;
    Ok(StructArray::new(names, Array::new(shape, records)))
}
