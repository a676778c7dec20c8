//! Writing versions 6 and 7, always little-endian.

use value::{Array, Class, Result, StructArray, Value};

use super::level5::{SUBSYSTEM_LINK, element, kind};
use super::{parts, untagged};
use crate::bytes::{Endian, deflate};

const ORDER: Endian = Endian::Little;

pub fn header() -> Vec<u8> {
    let text = format!("MATLAB 5.0 MAT-file, written by matte {}", env!("CARGO_PKG_VERSION"));
    [format!("{text:SUBSYSTEM_LINK$}").as_bytes(), &[0; 8], b"\0\x01IM"].concat()
}

pub fn variable(file: &mut Vec<u8>, name: &str, value: &Value, is_compressed: bool) -> Result<()> {
    let mut bytes = Vec::new();
    array(&mut bytes, name, value)?;
    if u32::try_from(bytes.len()).is_err() || value.shape().iter().any(|&length| i32::try_from(length).is_err()) {
        unsupported!("{name} is beyond the 4 GB that the format allows a variable");
    }
    if is_compressed {
        bytes = deflate(&bytes);
        ORDER.extend(file, &[element::COMPRESSED, bytes.len()], 4);
    }
    file.extend(bytes);
    Ok(())
}

fn push_element(out: &mut Vec<u8>, code: usize, content: &[u8]) {
    ORDER.extend(out, &[code, content.len()], if (1..=4).contains(&content.len()) { 2 } else { 4 });
    out.extend(content);
    out.resize(out.len().next_multiple_of(8), 0);
}

/// Logicals are stored as bytes.
fn type_code(class: Class) -> usize {
    element::NUMBERS.iter().find(|entry| entry.1 == class).map_or_else(|| type_code(Class::UInt8), |entry| entry.0)
}

fn push_numbers(out: &mut Vec<u8>, numbers: &Value) -> Result<()> {
    for part in parts(numbers) {
        push_element(out, type_code(part.class()), &ORDER.encode(&part)?);
    }
    Ok(())
}

fn push_counts(out: &mut Vec<u8>, counts: &[usize]) -> Result<()> {
    push_numbers(out, &Array::row(counts.iter().map(|&count| count as i32).collect()).into())
}

fn push_name(out: &mut Vec<u8>, name: &[u8]) {
    push_element(out, type_code(Class::Int8), name);
}

fn array(out: &mut Vec<u8>, name: &str, value: &Value) -> Result<()> {
    let object = if let Value::Struct(structs) = value { untagged(structs) } else { None };
    let storage = if value.class() == Class::Logical { Class::UInt8 } else { value.class() };
    let (code, room) = match value {
        Value::Cell(_) => (kind::CELL, 0),
        Value::Struct(_) => (if object.is_some() { kind::OBJECT } else { kind::STRUCT }, 0),
        Value::Char(_) => (kind::CHAR, 0),
        Value::Sparse(sparse) => (kind::SPARSE, sparse.nnz().max(1)),
        _ => (kind::FIRST_NUMERIC + kind::NUMERIC.iter().take_while(|&&class| class != storage).count(), 0),
    };
    let flags = code
        + kind::LOGICAL * usize::from(value.class() == Class::Logical)
        + kind::COMPLEX * usize::from(value.is_complex());
    ORDER.extend(out, &[element::MATRIX, 0], 4);
    let start = out.len();
    push_numbers(out, &Array::row(vec![flags as u32, room as u32]).into())?;
    push_counts(out, value.shape())?;
    push_name(out, name.as_bytes());
    match (value, object) {
        (_, Some((class, properties))) => {
            push_name(out, class.as_bytes());
            push_fields(out, &properties)?;
        }
        (Value::Struct(structs), _) => push_fields(out, structs)?,
        (Value::Cell(cells), _) => cells.iter().try_for_each(|cell| array(out, "", cell))?,
        (Value::Char(text), _) if text.iter().all(|unit| unit.0 < 128) => {
            push_numbers(out, &value.clone().cast(Class::UInt16)?)?
        }
        (Value::Char(_), _) => push_element(out, element::UTF16, &ORDER.encode(value)?),
        (Value::Sparse(sparse), _) => {
            push_counts(out, sparse.row_indices())?;
            push_counts(out, sparse.column_starts())?;
            push_numbers(out, sparse.values())?;
        }
        _ => push_numbers(out, value)?,
    }
    let length = (out.len() - start) as u32;
    out[start - 4..start].copy_from_slice(&length.to_le_bytes());
    Ok(())
}

fn push_fields(out: &mut Vec<u8>, structs: &StructArray) -> Result<()> {
    let room = structs.names().map(|name| name.len() + 1).max().unwrap_or(1);
    push_counts(out, &[room])?;
    push_name(
        out,
        &structs.names().flat_map(|name| name.bytes().chain(std::iter::repeat(0)).take(room)).collect::<Vec<_>>(),
    );
    (0..structs.len()).flat_map(|index| structs.values(index)).try_for_each(|value| array(out, "", &value))
}
