//! Netpbm's PBM, PGM and PPM, as bytes or as text.

use value::{Array, Class, Result, Value, concat};

use super::picture::{levels, rescaled};
use super::{Format, Picture, WriteOptions, basic_fields};
use crate::Fields;
use crate::bytes::{Cursor, Endian, truncation};
use crate::raster::Raster;

struct Header<'a> {
    /// The digit after the `P`.
    kind: u8,
    size: [usize; 3],
    white: usize,
    body: Cursor<'a>,
}

impl<'a> Header<'a> {
    fn read(bytes: &'a [u8]) -> Result<Self> {
        let mut body = Cursor::new(bytes, Endian::Big).at(1);
        let kind = body.byte()?.wrapping_sub(b'0');
        let (width, height) = (number(&mut body, 9)?, number(&mut body, 9)?);
        let white = if kind % 3 == 1 { 1 } else { number(&mut body, 9)? };
        if width == 0 || height == 0 || !(1..65536).contains(&white) {
            damaged!("its header is invalid");
        }
        Ok(Self { kind, size: [height, width, if kind.is_multiple_of(3) { 3 } else { 1 }], white, body })
    }
}

/// The next number of at most `digits` digits, after any space and comments.
fn number(cursor: &mut Cursor, digits: usize) -> Result<usize> {
    loop {
        let rest = cursor.rest();
        match rest.first().ok_or_else(truncation)? {
            b'#' => cursor.skip(rest.iter().take_while(|byte| !b"\r\n".contains(byte)).count()),
            byte if byte.is_ascii_whitespace() => cursor.skip(1),
            byte if byte.is_ascii_digit() => {
                let digits = cursor.take(rest.iter().take(digits).take_while(|byte| byte.is_ascii_digit()).count())?;
                return Ok(digits.iter().fold(0, |number, digit| 10 * number + usize::from(digit - b'0')));
            }
            &byte => damaged!("it has {:?} where a number should be", char::from(byte)),
        };
    }
}

/// Levels are stretched to the whole range of their class.
pub(super) fn read(bytes: &[u8]) -> Result<Picture> {
    let Header { kind, size, white, mut body } = Header::read(bytes)?;
    let (class, width) = if white > 255 { (Class::UInt16, 2) } else { (Class::UInt8, 1) };
    let count = value::Shape::from(size).numel();
    let mut raster = if kind <= 3 {
        let mut samples = Vec::new();
        for _ in 0..count {
            Endian::NATIVE.push(&mut samples, number(&mut body, if kind == 1 { 1 } else { 9 })?.min(white), width);
        }
        Raster::new(size, class, samples)?
    } else if kind == 4 {
        Raster::unpacked(size, 1, size[1].div_ceil(8), body.skip(1).rest())?
    } else {
        // One byte ends the header, or two if a program on Windows wrote it as text.
        let has_two = body.rest().starts_with(b"\r\n") && body.rest().len() - 2 >= count.saturating_mul(width);
        let mut samples = body.skip(1 + usize::from(has_two)).rest().to_vec();
        Endian::Big.swap(&mut samples, width);
        Raster::new(size, class, samples)?
    };
    if kind % 3 == 1 {
        raster.bytes.iter_mut().for_each(|sample| *sample ^= 1);
        return Ok(Raster { class: Class::Logical, ..raster }.to_value().into());
    }
    Ok(rescaled(&raster.to_value(), white, (1 << (8 * width)) - 1)?.into())
}

pub(super) fn describe(bytes: &[u8]) -> Result<Fields> {
    let Header { kind, size: [height, width, channels], white, body } = Header::read(bytes)?;
    let (signature, bits) = (format!("P{kind}"), channels * (white.ilog2() as usize + 1));
    let mut fields =
        basic_fields(&*signature, [height, width], bits, if channels == 3 { "truecolor" } else { "grayscale" });
    fields.extend(fields![
        "Format": ["PPM", "PBM", "PGM"][usize::from(kind % 3)],
        "FormatSignature": signature,
        "Encoding": if kind <= 3 { "ASCII" } else { "rawbits" },
        "MaxValue": white,
        "ImageDataOffset": body.position + 1,
    ]);
    Ok(fields)
}

pub(super) fn write(format: Format, picture: Picture, options: &WriteOptions) -> Result<Vec<u8>> {
    let picture = picture.without_map()?;
    picture.check_fits("Netpbm", usize::MAX)?;
    let kind = match format {
        Format::Pbm => 1,
        Format::Pnm if picture.is_binary() => 1,
        Format::Pgm => 2,
        Format::Pnm if picture.channels() == 1 => 2,
        _ => 3,
    };
    let natural_white = if picture.pixels.class() == Class::UInt16 { 65535 } else { 255 };
    let white = if kind == 1 { 1 } else { options.max_value.unwrap_or(natural_white) };
    let pixels = match (kind, picture.channels()) {
        (3, 1) => concat::along(2, vec![picture.pixels; 3])?,
        (1 | 2, 3) => luminance(&picture.pixels)?,
        _ => picture.pixels,
    };
    let mut raster = Raster::from_value(&levels(&pixels, white)?)?;
    let digit = if options.is_plain_text { kind } else { kind + 3 };
    let mut file = format!("P{digit}\n{} {}\n", raster.width, raster.height).into_bytes();
    if kind == 1 {
        raster.bytes.iter_mut().for_each(|sample| *sample ^= 1);
    } else {
        file.extend(format!("{white}\n").bytes());
    }
    let width = if white > 255 { 2 } else { 1 };
    if options.is_plain_text {
        // Eleven numbers keep a line within the format's 70 characters.
        for line in raster.bytes.chunks(11 * width) {
            let numbers: Vec<_> =
                line.chunks(width).map(|sample| Endian::NATIVE.unsigned(sample).to_string()).collect();
            file.extend(numbers.join(" ").bytes().chain([b'\n']));
        }
    } else if kind == 1 {
        file.extend(raster.packed(1, raster.width.div_ceil(8)));
    } else {
        Endian::Big.swap(&mut raster.bytes, width);
        file.extend(raster.bytes);
    }
    Ok(file)
}

/// From 0 to 1, by the weights of ITU-R BT.601.
fn luminance(rgb: &Value) -> Result<Value> {
    let rgb = levels(rgb, 65535)?.to_real::<f64>()?;
    let pixels = rgb.len() / 3;
    let grey = |index| (0.299 * rgb[index] + 0.587 * rgb[index + pixels] + 0.114 * rgb[index + 2 * pixels]) / 65535.0;
    Ok(Array::from_fn([rgb.rows(), rgb.cols()], grey)?.into())
}
