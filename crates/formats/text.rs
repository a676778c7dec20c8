//! Text in an encoding that the user names.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use value::Result;

fn named(label: &str) -> Result<&'static Encoding> {
    match Encoding::for_label(label.as_bytes()) {
        Some(encoding) => Ok(encoding),
        None => unsupported!("'{label}' is not a known encoding"),
    }
}

pub fn decode(bytes: &[u8], encoding: &str) -> Result<String> {
    Ok(named(encoding)?.decode(bytes).0.into_owned())
}

pub fn encode(text: &str, encoding: &str) -> Result<Vec<u8>> {
    let units = text.encode_utf16();
    match named(encoding)? {
        wide if wide == UTF_16LE => Ok(units.flat_map(u16::to_le_bytes).collect()),
        wide if wide == UTF_16BE => Ok(units.flat_map(u16::to_be_bytes).collect()),
        narrow => match narrow.encode(text) {
            (_, _, true) => unsupported!("the text has characters that {encoding} lacks"),
            (bytes, ..) => Ok(bytes.into_owned()),
        },
    }
}
