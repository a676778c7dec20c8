//! What `imfinfo` reports of a PNG file.

use png::chunk::{self, ChunkType};
use png::{ColorType, Info};
use value::{Array, Name, Result, Value, concat};

use super::{SIGNATURE, failure, find_chunk, open};
use crate::Fields;
use crate::bytes::Endian;
use crate::images::picture::colormap;
use crate::images::{basic_fields, byte_row};

const STANDARD_KEYWORDS: [&str; 10] = [
    "Title",
    "Author",
    "Description",
    "Copyright",
    "Creation Time",
    "Software",
    "Disclaimer",
    "Warning",
    "Source",
    "Comment",
];

pub fn describe(bytes: &[u8]) -> Result<Fields> {
    let mut reader = open(bytes)?;
    // Text may follow the pixels.
    reader.finish().map_err(failure)?;
    let info = reader.info();
    let (color_type, colors) = match info.color_type {
        ColorType::Indexed => ("indexed", 1),
        ColorType::Grayscale | ColorType::GrayscaleAlpha => ("grayscale", 1),
        ColorType::Rgb | ColorType::Rgba => ("truecolor", 3),
    };
    let (bits, is_indexed) = (info.bit_depth as usize, info.color_type == ColorType::Indexed);
    let numbers = |kind, width, unit: f64| {
        let scaled = |number| Endian::Big.unsigned(number) as f64 / unit;
        find_chunk(bytes, kind).map(|content| Value::row(content.chunks_exact(width).map(scaled))).unwrap_or_default()
    };
    let (width, white) = if is_indexed { (1, 255.0) } else { (2, f64::from((1 << bits) - 1)) };
    let background = match &info.bkgd {
        Some(index) if is_indexed => Value::from(usize::from(index[0]) + 1),
        _ => numbers(chunk::bKGD, width, white),
    };
    let simple = if info.trns.is_some() { "simple" } else { "none" };
    let density = |pick: fn(png::PixelDimensions) -> Value| info.pixel_dims.map(pick).unwrap_or_default();
    let intents = ["perceptual", "relative colorimetric", "saturation", "absolute colorimetric"];
    let mut fields =
        basic_fields(Value::empty(), [info.height as usize, info.width as usize], bits * colors, color_type);
    fields.extend(fields![
        "FormatSignature": byte_row(&SIGNATURE),
        "Colormap": info.palette.as_ref().map_or_else(Array::empty, |palette| colormap(palette.as_chunks().0)),
        "Histogram": numbers(ChunkType(*b"hIST"), 2, 1.0),
        "InterlaceType": if info.interlaced { "adam7" } else { "none" },
        "Transparency": if info.color_type.samples() > colors { "alpha" } else { simple },
        "SimpleTransparencyData": numbers(chunk::tRNS, width, white),
        "BackgroundColor": background,
        "RenderingIntent": info.srgb.map(|intent| Value::from(intents[intent as usize])).unwrap_or_default(),
        "Chromaticities": numbers(chunk::cHRM, 4, 1e5),
        "Gamma": numbers(chunk::gAMA, 4, 1e5),
        "XResolution": density(|density| f64::from(density.xppu).into()),
        "YResolution": density(|density| f64::from(density.yppu).into()),
        "ResolutionUnit": density(|density| if density.unit == png::Unit::Meter { "meter" } else { "unknown" }.into()),
        "XOffset": Value::empty(),
        "YOffset": Value::empty(),
        "OffsetUnit": Value::empty(),
        "SignificantBits": numbers(chunk::sBIT, 1, 1.0),
        "ImageModTime": find_chunk(bytes, chunk::tIME).and_then(time_text).unwrap_or_default(),
    ]);
    fields.extend(text_fields(info)?);
    Ok(fields)
}

fn time_text(content: &[u8]) -> Option<Value> {
    let &[century, year, month, day, hour, minute, second] = content else { return None };
    let month = "JanFebMarAprMayJunJulAugSepOctNovDec".get(3 * usize::from(month.checked_sub(1)?)..)?.get(..3)?;
    let year = u16::from_be_bytes([century, year]);
    Some(format!("{day} {month} {year} {hour:02}:{minute:02}:{second:02} +0000").into())
}

fn text_fields(info: &Info) -> Result<Fields> {
    let plain = info.uncompressed_latin1_text.iter().map(|chunk| (&chunk.keyword, Some(chunk.text.clone())));
    let packed = info.compressed_latin1_text.iter().map(|chunk| (&chunk.keyword, chunk.get_text().ok()));
    let unicode = info.utf8_text.iter().map(|chunk| (&chunk.keyword, chunk.get_text().ok()));
    let field_name = |keyword: &str| Name::from(keyword.replace(' ', ""));
    let mut fields: Fields = STANDARD_KEYWORDS.map(|keyword| (field_name(keyword), Value::empty())).into();
    let mut others = Vec::new();
    for (keyword, text) in plain.chain(packed).chain(unicode) {
        let text = Value::from(text.unwrap_or_default());
        match fields.iter_mut().find(|field| field.0 == field_name(keyword)) {
            Some(field) => field.1 = text,
            None => others.push(Value::cell_row([keyword.as_str().into(), text])),
        }
    }
    fields.extend(fields!["OtherText": concat::vertical(others)?]);
    Ok(fields)
}
