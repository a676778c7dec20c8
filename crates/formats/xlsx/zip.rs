//! The ZIP archive that holds a workbook's parts.

use std::collections::BTreeMap;
use std::io::Read;

use flate2::bufread::{DeflateDecoder, DeflateEncoder};
use value::Result;

use crate::bytes::{Cursor, Endian, read_all, read_expanding, text_of, truncation};

pub const FILE_MARK: &[u8] = b"PK\x03\x04";
const ENTRY_MARK: &[u8] = b"PK\x01\x02";
const END_MARK: &[u8] = b"PK\x05\x06";
const DEFLATED: usize = 8;

fn checksum(bytes: &[u8]) -> usize {
    let mut crc = flate2::Crc::new();
    crc.update(bytes);
    crc.sum() as usize
}

pub fn read(bytes: &[u8]) -> Result<BTreeMap<String, Vec<u8>>> {
    let archive = Cursor::new(bytes, Endian::Little);
    let mut end = archive.at(memchr::memmem::rfind(bytes, END_MARK).ok_or_else(truncation)? + 10);
    let (count, mut entries) = (end.number(2)?, archive.at(end.skip(4).number(4)?));
    let entry = |_| {
        let (method, [sum, stored_length, length]) = (entries.skip(10).number(2)?, entries.skip(4).numbers(4)?);
        let ([name_length, extra, comment], offset) = (entries.numbers(2)?, entries.skip(8).number(4)?);
        let name = text_of(entries.take(name_length)?);
        entries.skip(extra + comment);
        let mut file = archive.at(offset + 26);
        let [name_length, extra] = file.numbers(2)?;
        let stored = file.skip(name_length + extra).take(stored_length)?;
        let content = if method == DEFLATED {
            read_expanding(&mut DeflateDecoder::new(stored).take(length as u64))?
        } else {
            stored.to_vec()
        };
        if checksum(&content) != sum {
            damaged!("its part {name} fails its checksum");
        }
        Ok((name, content))
    };
    (0..count).map(entry).collect()
}

pub fn write(parts: &BTreeMap<String, Vec<u8>>) -> Vec<u8> {
    const VERSION: usize = 20;
    const FIRST_DAY_OF_1980: usize = 0x21;
    let (mut archive, mut entries) = (Vec::new(), Vec::new());
    for (name, content) in parts {
        let stored = read_all(&mut DeflateEncoder::new(&content[..], flate2::Compression::default()))
            .expect("memory can be read");
        let mut facts = Vec::new();
        Endian::Little.extend(&mut facts, &[VERSION, 0, DEFLATED, 0, FIRST_DAY_OF_1980], 2);
        Endian::Little.extend(&mut facts, &[checksum(content), stored.len(), content.len(), name.len()], 4);
        entries.extend(
            [ENTRY_MARK, &[VERSION as u8, 0], &facts, &[0; 10], &(archive.len() as u32).to_le_bytes(), name.as_bytes()]
                .concat(),
        );
        archive.extend([FILE_MARK, &facts, name.as_bytes(), &stored].concat());
    }
    let mut end = END_MARK.to_vec();
    Endian::Little.extend(&mut end, &[0, 0, parts.len(), parts.len()], 2);
    Endian::Little.extend(&mut end, &[entries.len(), archive.len()], 4);
    [archive, entries, end, vec![0; 2]].concat()
}
