//! Attributes as the fields of a struct, and back.

use encoding_rs::Encoding;
use value::{Class, Result, StructArray, Value, number_text};

use super::dictionary::{is_private, name_of, representation_of, tag_of};
use super::{Content, DataSet, PIXEL_DATA, Representation, Tag};
use crate::Fields;
use crate::bytes::{Endian, text_of};

const NAME_PARTS: [&str; 5] = ["FamilyName", "GivenName", "MiddleName", "NamePrefix", "NameSuffix"];

/// The class of a representation that is binary.
pub fn number_class(representation: Representation) -> Option<Class> {
    Some(match &representation {
        b"OB" | b"UN" => Class::UInt8,
        b"US" | b"OW" | b"AT" => Class::UInt16,
        b"SS" => Class::Int16,
        b"UL" | b"OL" => Class::UInt32,
        b"SL" => Class::Int32,
        b"UV" | b"OV" => Class::UInt64,
        b"SV" => Class::Int64,
        b"FL" | b"OF" => Class::Single,
        b"FD" | b"OD" => Class::Double,
        _ => return None,
    })
}

pub fn to_fields(attributes: &DataSet, character_set: &str) -> Result<Fields> {
    let field = |(&tag, content): (&Tag, &Content)| {
        let value = match content {
            Content::Bytes(representation, bytes) => to_value(*representation, bytes, character_set)?,
            Content::Items(items) => {
                let item = |(number, item)| {
                    Ok((format!("Item_{number}"), StructArray::scalar(to_fields(item, character_set)?).into()))
                };
                StructArray::scalar((1..).zip(items).map(item).collect::<Result<Vec<_>>>()?).into()
            }
            Content::Fragments(_) => Value::empty(),
        };
        Ok((name_of(tag).into(), value))
    };
    attributes.0.iter().filter(|(tag, _)| **tag != PIXEL_DATA).map(field).collect()
}

fn to_value(representation: Representation, bytes: &[u8], character_set: &str) -> Result<Value> {
    if let Some(class) = number_class(representation) {
        return if bytes.is_empty() { Ok(Value::empty()) } else { Endian::Little.decode(bytes, class) };
    }
    let text = encoding(character_set).map_or_else(|| text_of(bytes), |encoding| encoding.decode(bytes).0.into_owned());
    let text = text.trim_end_matches([' ', '\0']);
    Ok(match &representation {
        b"DS" | b"IS" if text.is_empty() => Value::empty(),
        b"DS" | b"IS" => Value::column(text.split('\\').map(|number| number_text::parse(number).unwrap_or(f64::NAN))),
        b"PN" => {
            let parts = text.split('=').next().unwrap_or_default().split('^').chain(std::iter::repeat(""));
            StructArray::scalar(NAME_PARTS.into_iter().zip(parts.map(Value::from))).into()
        }
        _ => text.into(),
    })
}

/// The encodings that are neither Latin-1 nor UTF-8, which need no telling apart.
fn encoding(character_set: &str) -> Option<&'static Encoding> {
    match character_set.strip_prefix("ISO_IR ") {
        Some("100" | "192") => None,
        Some("13") => Some(encoding_rs::SHIFT_JIS),
        Some(number) => Encoding::for_label(format!("iso-ir-{number}").as_bytes()),
        None => Encoding::for_label(character_set.as_bytes()),
    }
}

/// Fields that name no attribute, such as `Filename`, are passed over. Text is stored as UTF-8.
pub fn from_fields(fields: &Fields, keeps_private: bool) -> Result<DataSet> {
    let mut attributes = DataSet::default();
    for (name, value) in fields {
        let is_group_length = |tag: Tag| tag & 0xFFFF == 0;
        if let Some(tag) = tag_of(name).filter(|&tag| !is_group_length(tag) && (keeps_private || !is_private(tag))) {
            let Some(content) = from_value(tag, value, keeps_private)? else {
                unsupported!("the attribute {name} cannot be a {}", value.describe());
            };
            attributes.0.insert(tag, content);
        }
    }
    Ok(attributes)
}

fn from_value(tag: Tag, value: &Value, keeps_private: bool) -> Result<Option<Content>> {
    let representation = match (&representation_of(tag), value) {
        (b"XS", _) if value.class().is_signed_integer() || value.to_real::<f64>()?.iter().any(|&x| x < 0.0) => *b"SS",
        (b"XS", _) => *b"US",
        (b"UN", Value::Struct(parts)) => *if parts.field_index(NAME_PARTS[0]).is_some() { b"PN" } else { b"SQ" },
        (b"UN", Value::Char(_) | Value::String(_)) => *b"UT",
        (b"UN", _) => {
            let holds = |&candidate: &Representation| number_class(candidate) == Some(value.class());
            [*b"US", *b"SS", *b"UL", *b"SL", *b"FL", *b"FD"].into_iter().find(holds).unwrap_or(*b"UN")
        }
        (&known, _) => known,
    };
    let mut bytes = match (&representation, value, number_class(representation)) {
        (b"SQ", Value::Struct(items), _) if items.len() == 1 => {
            let item = |item| match item {
                Value::Struct(item) if item.len() == 1 => {
                    from_fields(&item.entries(0).map(|(name, value)| (name.clone(), value)).collect(), keeps_private)
                }
                _ => unsupported!("each item of {} must be a struct", name_of(tag)),
            };
            return Ok(Some(Content::Items(items.values(0).map(item).collect::<Result<_>>()?)));
        }
        (b"SQ", ..) => return Ok(value.is_empty().then(|| Content::Items(Vec::new()))),
        _ if value.is_empty() => Vec::new(),
        (b"PN", Value::Struct(parts), _) => {
            let parts = NAME_PARTS.map(|part| parts.get(0, part).and_then(|part| part.as_text()).unwrap_or_default());
            parts.join("^").trim_end_matches('^').into()
        }
        (_, _, Some(class)) if value.class().is_numeric() => Endian::Little.encode(&value.clone().cast(class)?)?,
        (b"DS" | b"IS", ..) if value.class().is_numeric() => {
            value.to_real::<f64>()?.iter().map(|&number| decimal_string(number)).collect::<Vec<_>>().join("\\").into()
        }
        (_, _, None) if let Some(texts) = value.as_texts() => texts.join("\\").into(),
        _ => return Ok(None),
    };
    let padding = if &representation == b"UI" || number_class(representation).is_some() { 0 } else { b' ' };
    bytes.resize(bytes.len().next_multiple_of(2), padding);
    Ok(Some(Content::Bytes(representation, bytes)))
}

/// As many digits as fit in the 16 characters that the standard allows.
fn decimal_string(number: f64) -> String {
    (1..=15).rev().map(|digits| number_text::general(number, digits)).find(|text| text.len() <= 16).unwrap_or_default()
}
