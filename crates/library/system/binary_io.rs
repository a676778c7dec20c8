//! Writing and reading raw numbers.

use std::io::SeekFrom;

use interp::prelude::*;

use super::stream::{BYTE_ORDERS, Stream};
use crate::text::scanf::take_read_size;

/// Read raw numbers from a file.
///
/// [A, count] = fread(fid)                   every byte, as a column of doubles
/// [A, count] = fread(fid, size)             n values, or an [m n] matrix; n may be Inf
/// [A, count] = fread(fid, size, precision)  'uint16' gives doubles, '*uint16' keeps the class,
///                                           'uint16=>single' names it, and '3*uint8' reads in blocks
/// [A, count] = fread(..., skip)             passes over this many bytes after each block
/// [A, count] = fread(..., order)            'ieee-le' or 'ieee-be'
///
/// Example:
///     fid = fopen('raw.bin', 'w+'); fwrite(fid, 1:6); frewind(fid);
///     I = fread(fid, [2 3], '*uint8')
#[builtin]
fn fread(args: &mut Args) -> Result<(Value, usize)> {
    Stream::with_next(args, |args, stream| {
        let size = take_read_size(args)?;
        let layout = Layout::from_args(args, stream.is_big_endian)?;
        let wanted = size.limit.saturating_mul(layout.width);
        let mut bytes = stream.read(if layout.skip == 0 { wanted } else { 0 })?;
        while layout.skip > 0 && bytes.len() < wanted {
            let block = stream.read(layout.block.saturating_mul(layout.width).min(wanted - bytes.len()))?;
            if block.is_empty() || stream.seek(SeekFrom::Current(layout.skip as i64)).is_err() {
                break;
            }
            bytes.extend(block);
        }
        bytes.truncate(bytes.len() / layout.width * layout.width);
        layout.swap_if_foreign(&mut bytes);
        let values = with_class!(layout.stored,
            numeric(T) => Value::from(size.arrange(bytemuck::pod_collect_to_vec::<u8, T>(&bytes), false)),
            _ => unreachable!("stored classes are numeric"),
        );
        Ok((values.cast(layout.given)?, bytes.len() / layout.width))
    })
}

/// Write raw numbers to a file, column by column.
///
/// count = fwrite(fid, A)               as bytes, rounded and saturated
/// count = fwrite(fid, A, precision)    such as 'uint16' or 'single'
/// count = fwrite(..., skip)            leaves this many bytes before each value
/// count = fwrite(..., order)           'ieee-le' or 'ieee-be'
///
/// Example:
///     fid = fopen('raw.bin', 'w');
///     count = fwrite(fid, [1 2; 3 4], 'uint16')
#[builtin]
fn fwrite(args: &mut Args) -> Result<usize> {
    let id = args.get("fid")?;
    let data = match args.next_if(|data| data.class() == Class::String) {
        Some(text) => text.cast(Class::Char)?,
        None => args.real("A")?,
    };
    let is_big_endian = id > 2 && Stream::with(args, id, |_, stream| Ok(stream.is_big_endian))?;
    let layout = Layout::from_args(args, is_big_endian)?;
    let mut bytes = match &data {
        Value::Char(text) if layout.is_text => value::decode(text).into_bytes(),
        _ => dispatch!(data.clone().cast(layout.stored)?,
            numeric(array) => bytemuck::cast_slice(array.data()).to_vec(),
            _ => unreachable!("stored classes are numeric"),
        ),
    };
    layout.swap_if_foreign(&mut bytes);
    args.finish()?;
    if layout.skip == 0 {
        return super::text_io::write(args, id, &bytes).map(|()| data.numel());
    }
    Stream::with(args, id, |_, stream| {
        for block in bytes.chunks(layout.block.saturating_mul(layout.width)) {
            stream
                .seek(SeekFrom::Current(layout.skip as i64))
                .map_err(|cause| error!("MATLAB:fileIO", "Cannot skip: {cause}."))?;
            stream.write(block)?;
        }
        Ok(data.numel())
    })
}

/// How values lie in a file.
struct Layout {
    stored: Class,
    /// The class that reading gives.
    given: Class,
    is_text: bool,
    width: usize,
    block: usize,
    skip: usize,
    is_big_endian: bool,
}

impl Layout {
    fn from_args(args: &mut Args, is_big_endian: bool) -> Result<Self> {
        let precision = args.optional::<String>("precision")?.unwrap_or("uint8".to_owned());
        let unknown = || error!("MATLAB:badprecision_mx", "'{precision}' is no supported precision.");
        let (block, names) = match precision.split_once('*') {
            Some(("", name)) => (1, format!("{name}=>{name}")),
            Some((count, names)) => {
                (count.parse().ok().filter(|&count| count > 0).ok_or_else(unknown)?, names.to_owned())
            }
            None => (1, precision.clone()),
        };
        let (stored, given) = names.split_once("=>").unwrap_or((&names, "double"));
        let (stored, given) = (class_named(stored).ok_or_else(unknown)?, class_named(given).ok_or_else(unknown)?);
        let is_text = stored == Class::Char;
        let stored = if stored.is_numeric() { stored } else { Class::UInt8 };
        let skip = args.optional("skip")?.unwrap_or(0);
        let is_big_endian = args.keyword(BYTE_ORDERS)?.unwrap_or(is_big_endian);
        Ok(Self { stored, given, is_text, width: stored.element_bytes().unwrap_or(1), block, skip, is_big_endian })
    }

    fn swap_if_foreign(&self, bytes: &mut [u8]) {
        if self.is_big_endian != cfg!(target_endian = "big") {
            bytes.chunks_exact_mut(self.width).for_each(<[u8]>::reverse);
        }
    }
}

fn class_named(name: &str) -> Option<Class> {
    Some(match name.trim() {
        "uchar" | "unsigned char" | "ubit8" => Class::UInt8,
        "schar" | "signed char" | "integer*1" | "bit8" => Class::Int8,
        "ushort" | "unsigned short" | "ubit16" => Class::UInt16,
        "short" | "bit16" => Class::Int16,
        "uint" | "unsigned int" | "ulong" | "ubit32" => Class::UInt32,
        "int" | "long" | "bit32" => Class::Int32,
        "float" | "float32" => Class::Single,
        "float64" => Class::Double,
        other => Class::from_name(other).filter(|class| class.is_plain())?,
    })
}
