//! The compression schemes that work on plain bytes.

use std::io::Read;

use value::Result;
use weezl::BitOrder;

use crate::bytes::{damage, deflate, read_expanding, truncation};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compression {
    None = 1,
    /// Fax run lengths without line markers.
    Huffman = 2,
    Group3 = 3,
    Group4 = 4,
    Lzw = 5,
    Jpeg = 7,
    Deflate = 8,
    PackBits = 32773,
}

impl Compression {
    pub fn from_code(code: usize) -> Result<Self> {
        Ok(match code {
            1 => Self::None,
            2 => Self::Huffman,
            3 => Self::Group3,
            4 => Self::Group4,
            5 => Self::Lzw,
            7 => Self::Jpeg,
            8 | 32946 => Self::Deflate,
            32773 => Self::PackBits,
            6 => unsupported!("the obsolete kind of JPEG compression in TIFF is not supported"),
            34925 => unsupported!("LZMA compression in TIFF is not supported"),
            50000 => unsupported!("Zstandard compression in TIFF is not supported"),
            _ => unsupported!("TIFF compression scheme {code} is not supported"),
        })
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::None => "Uncompressed",
            Self::Huffman => "CCITT 1D",
            Self::Group3 => "Group 3 Fax",
            Self::Group4 => "Group 4 Fax",
            Self::Lzw => "LZW",
            Self::Jpeg => "JPEG",
            Self::Deflate => "Deflate",
            Self::PackBits => "PackBits",
        }
    }

    pub(super) fn is_fax(self) -> bool {
        matches!(self, Self::Huffman | Self::Group3 | Self::Group4)
    }

    /// Gives exactly `length` bytes.
    pub(super) fn expand(self, stored: Vec<u8>, length: usize) -> Result<Vec<u8>> {
        let mut bytes = match self {
            Self::Lzw => expand_lzw(&stored, length)?,
            // One byte more, so that the checksum at the end is reached.
            Self::Deflate => {
                read_expanding(&mut flate2::bufread::ZlibDecoder::new(&stored[..]).take(length as u64 + 1))?
            }
            Self::PackBits => unpack_bits(&stored, length),
            _ => stored,
        };
        bytes.truncate(length);
        if bytes.len() < length { Err(truncation()) } else { Ok(bytes) }
    }

    pub(super) fn compress(self, bytes: Vec<u8>, stride: usize) -> Result<Vec<u8>> {
        Ok(match self {
            Self::Lzw => {
                weezl::encode::Encoder::with_tiff_size_switch(BitOrder::Msb, 8).encode(&bytes).map_err(damage)?
            }
            Self::Deflate => deflate(&bytes),
            Self::PackBits => pack_bits(&bytes, stride),
            _ => bytes,
        })
    }
}

fn expand_lzw(mut stored: &[u8], length: usize) -> Result<Vec<u8>> {
    let mut decoder = match stored {
        // Before TIFF 6.0, the codes began at the low bit.
        [0, second, ..] if second & 1 == 1 => weezl::decode::Decoder::new(BitOrder::Lsb, 8),
        _ => weezl::decode::Decoder::with_tiff_size_switch(BitOrder::Msb, 8),
    };
    let (mut bytes, mut filled) = (vec![0; length], 0);
    while filled < length {
        let step = decoder.decode_bytes(stored, &mut bytes[filled..]);
        (stored, filled) = (&stored[step.consumed_in..], filled + step.consumed_out);
        if filled < length && !matches!(step.status.map_err(damage)?, weezl::LzwStatus::Ok) {
            return Err(truncation());
        }
    }
    Ok(bytes)
}

/// Stops after `length` bytes or a little more, or where the data ends.
pub fn unpack_bits(mut stored: &[u8], length: usize) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(length.min(stored.len() * 64));
    while let (&[code, first, ..], true) = (stored, bytes.len() < length) {
        let used = match code {
            ..128 => {
                let end = stored.len().min(usize::from(code) + 2);
                bytes.extend_from_slice(&stored[1..end]);
                end
            }
            128 => 1,
            _ => {
                bytes.resize(bytes.len() + 257 - usize::from(code), first);
                2
            }
        };
        stored = &stored[used..];
    }
    bytes
}

/// No run crosses from one row to the next.
pub fn pack_bits(bytes: &[u8], stride: usize) -> Vec<u8> {
    let mut packed = Vec::new();
    for mut row in bytes.chunks(stride) {
        while let Some(&first) = row.first() {
            let ahead = &row[..row.len().min(128)];
            let literal = ahead.windows(3).position(|three| three[0] == three[1] && three[1] == three[2]);
            let mut used = literal.unwrap_or(ahead.len());
            if used > 0 {
                packed.push(used as u8 - 1);
                packed.extend_from_slice(&ahead[..used]);
            } else {
                used = ahead.iter().take_while(|&&byte| byte == first).count();
                packed.extend([(257 - used) as u8, first]);
            }
            row = &row[used..];
        }
    }
    packed
}
