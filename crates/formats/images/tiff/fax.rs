//! The fax codes of ITU-T T.4 and T.6. Their "white" is a sample of 0, whatever colour the page gives that.

use fax::maps::{EOL, black, white};
use fax::{BitWriter, Color, VecWriter};
use hayro_ccitt::{DecodeSettings, EncodingMode};
use value::{Class, Result};

use super::Compression;
use crate::bytes::damage;
use crate::raster::Raster;

struct Rows {
    width: usize,
    samples: Vec<u8>,
}

impl hayro_ccitt::Decoder for Rows {
    fn push_row(&mut self, changes: &[u32]) {
        let start = self.samples.len();
        let ends = changes.iter().map(|&change| self.width.min(change as usize)).chain([self.width]);
        ends.enumerate().for_each(|(run, end)| self.samples.resize(start + end, run as u8 % 2));
    }
}

pub fn decode(stored: &[u8], size: [usize; 3], compression: Compression, is_two_dimensional: bool) -> Result<Raster> {
    let settings = DecodeSettings {
        columns: size[1] as u32,
        rows: size[0] as u32,
        end_of_block: compression == Compression::Group4,
        end_of_line: compression == Compression::Group3,
        rows_are_byte_aligned: compression == Compression::Huffman,
        encoding: match compression {
            Compression::Group4 => EncodingMode::Group4,
            Compression::Group3 if is_two_dimensional => EncodingMode::Group3_2D,
            _ => EncodingMode::Group3_1D,
        },
        strict: true,
        cancel: None,
    };
    let mut rows = Rows { width: size[1], samples: Vec::new() };
    match hayro_ccitt::decode(stored, &mut rows, &settings) {
        Err(cause) if rows.samples.len() < size[0] * size[1] => Err(damage(cause)),
        _ => Raster::new(size, Class::Logical, rows.samples),
    }
}

pub fn encode(raster: &Raster, compression: Compression) -> Result<Vec<u8>> {
    if compression == Compression::Group4 {
        let Ok(width) = raster.width.try_into() else { unsupported!("Group 4 rows have at most 65535 pixels") };
        let mut encoder = fax::encoder::Encoder::new(VecWriter::new());
        for row in raster.rows() {
            let colors = row.iter().map(|&sample| if sample == 0 { Color::White } else { Color::Black });
            let Ok(()) = encoder.encode_line(colors, width);
        }
        let Ok(writer) = encoder.finish();
        return Ok(writer.finish());
    }
    let mut writer = VecWriter::new();
    for row in raster.rows() {
        if compression == Compression::Group3 {
            let Ok(()) = writer.write(EOL);
        }
        if row[0] != 0 {
            write_run(&mut writer, 0, 0);
        }
        row.chunk_by(|a, b| a == b).for_each(|run| write_run(&mut writer, run[0], run.len()));
        if compression == Compression::Huffman {
            writer.pad();
        }
    }
    Ok(writer.finish())
}

/// Multiples of 64, up to 2560, have codes of their own, and a code for the remainder ends the run.
fn write_run(writer: &mut VecWriter, sample: u8, mut length: usize) {
    loop {
        let part = if length < 64 { length } else { (length & !63).min(2560) };
        let code = if sample == 0 { white::encode(part as u16) } else { black::encode(part as u16) };
        let Ok(()) = writer.write(code.expect("every such length has a code"));
        if part < 64 {
            return;
        }
        length -= part;
    }
}
