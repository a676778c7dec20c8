//! From a file's bytes to its tree of attributes.

use value::Result;

use super::attribute::number_class;
use super::dictionary::representation_of;
use super::{
    Content, DataSet, Document, ITEM, ITEM_END, PIXEL_DATA, PREAMBLE, SEQUENCE_END, Syntax, Tag, UNDEFINED_LENGTH,
    has_long_length,
};
use crate::bytes::{Cursor, Endian, read_expanding, width_of};

const MAX_DEPTH: usize = 64;

pub fn document(bytes: &[u8]) -> Result<Document> {
    let body = match bytes.get(PREAMBLE..) {
        Some([b'D', b'I', b'C', b'M', body @ ..]) => body,
        // Older files begin with their first attribute.
        _ if matches!(bytes, [0 | 2 | 8, 0, ..] | [0, 8, ..]) => bytes,
        _ => unsupported!("it is not a DICOM file"),
    };
    let (mut cursor, mut attributes) = (Cursor::new(body, Endian::Little), DataSet::default());
    while cursor.rest().starts_with(&[2, 0]) {
        let is_explicit = looks_explicit(cursor.rest());
        read_attribute(&mut cursor, is_explicit, 0, &mut attributes)?;
    }
    let syntax = match (&*attributes.text("TransferSyntaxUID"), cursor.rest()) {
        ("", [0, 8, ..]) => Syntax::BigEndian,
        ("", _) => Syntax::Explicit,
        (uid, _) => Syntax::from_uid(uid),
    };
    let body = match syntax {
        Syntax::Deflated => &read_expanding(&mut flate2::bufread::DeflateDecoder::new(cursor.rest()))?,
        _ => cursor.rest(),
    };
    if body.is_empty() {
        return Err(crate::bytes::truncation());
    }
    // Some files misstate whether they are explicit, so the data decides.
    attributes.0.append(&mut data_set(&mut Cursor::new(body, syntax.endian()), looks_explicit(body), 0)?.0);
    Ok(Document { attributes, syntax })
}

fn looks_explicit(attribute: &[u8]) -> bool {
    matches!(attribute, [_, _, _, _, b'A'..=b'Z', b'A'..=b'Z', ..])
}

fn read_tag(cursor: &mut Cursor) -> Result<Tag> {
    cursor.numbers(2).map(|[group, element]| (group << 16 | element) as Tag)
}

/// Reads to the end of the bytes, or of the item.
fn data_set(cursor: &mut Cursor, is_explicit: bool, depth: usize) -> Result<DataSet> {
    if depth > MAX_DEPTH {
        damaged!("its sequences are nested too deeply");
    }
    let mut attributes = DataSet::default();
    while !cursor.is_done() {
        if read_tag(&mut cursor.clone()).is_ok_and(|tag| tag == ITEM_END) {
            cursor.skip(8);
            break;
        }
        match read_attribute(cursor, is_explicit, depth, &mut attributes) {
            // Padding and other matter may follow the pixels.
            Err(_) if depth == 0 && attributes.0.contains_key(&PIXEL_DATA) => break,
            outcome => outcome?,
        }
    }
    Ok(attributes)
}

fn read_attribute(cursor: &mut Cursor, is_explicit: bool, depth: usize, attributes: &mut DataSet) -> Result<()> {
    let tag = read_tag(cursor)?;
    let stated = if is_explicit { [cursor.byte()?, cursor.byte()?] } else { *b"UN" };
    let length = match is_explicit {
        true if has_long_length(stated) => cursor.skip(2).number(4)?,
        true => cursor.number(2)?,
        false => cursor.number(4)?,
    };
    let representation = match representation_of(tag) {
        _ if &stated != b"UN" => stated,
        [b'X', b'S'] => *if attributes.short("PixelRepresentation") == Some(1) { b"SS" } else { b"US" },
        implied => implied,
    };
    // What is stated as unknown was copied from an implicit file.
    let is_explicit = &stated != b"UN";
    let content = if length == UNDEFINED_LENGTH && tag == PIXEL_DATA {
        Content::Fragments(items(cursor, &mut |cursor, length| Ok(cursor.take(length)?.to_vec()))?)
    } else if length == UNDEFINED_LENGTH || &representation == b"SQ" {
        let cursor = if length == UNDEFINED_LENGTH { cursor } else { &mut cursor.section(length)? };
        Content::Items(items(cursor, &mut |cursor, length| {
            let cursor = if length == UNDEFINED_LENGTH { cursor } else { &mut cursor.section(length)? };
            data_set(cursor, is_explicit, depth + 1)
        })?)
    } else {
        let mut bytes = cursor.take(length)?.to_vec();
        if cursor.endian == Endian::Big {
            let width = number_class(representation).map_or(1, width_of);
            let sample = if tag == PIXEL_DATA { attributes.short("BitsAllocated").unwrap_or(0) / 8 } else { 0 };
            bytes.chunks_exact_mut(width.max(sample)).for_each(<[u8]>::reverse);
        }
        Content::Bytes(representation, bytes)
    };
    attributes.0.insert(tag, content);
    Ok(())
}

fn items<T>(cursor: &mut Cursor, read: &mut dyn FnMut(&mut Cursor, usize) -> Result<T>) -> Result<Vec<T>> {
    let mut items = Vec::new();
    while !cursor.is_done() {
        match (read_tag(cursor)?, cursor.number(4)?) {
            (ITEM, length) => items.push(read(cursor, length)?),
            (SEQUENCE_END, _) => break,
            _ => damaged!("a sequence holds something other than items"),
        }
    }
    Ok(items)
}
