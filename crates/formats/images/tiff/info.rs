//! What `imfinfo` reports of a TIFF page, and of the Exif fields in a JPEG file.

use std::io::Cursor;

use value::{Array, Result, StructArray, Value};

use super::directory::{Directory, Header};
use super::tags::{CAMERA_NAMES, GPS_NAMES, OPTIONAL_NAMES, photometric, tag};
use super::{Compression, colormap};
use crate::Fields;
use crate::bytes::Endian;
use crate::images::{Source, basic_fields, byte_row};

const INTERPRETATIONS: &[&str] =
    &["WhiteIsZero", "BlackIsZero", "RGB", "RGB Palette", "Transparency Mask", "CMYK", "YCbCr", "", "CIELab", "ICCLab"];
const UNITS: &[&str] = &["", "None", "Inch", "Centimeter"];
const PREDICTORS: &[&str] = &["", "None", "Horizontal differencing", "Floating point"];
const SAMPLE_FORMATS: &[&str] =
    &["", "Unsigned integer", "Two's complement signed integer", "IEEE floating point", "Undefined"];

/// The word for a code, or the code itself if it has none.
fn word(words: &[&str], code: usize) -> Value {
    words.get(code).filter(|word| !word.is_empty()).map_or_else(|| code.into(), |&word| word.into())
}

pub fn describe(source: &mut dyn Source, header: Header, offset: usize) -> Result<Fields> {
    let page = Directory::read(source, header, offset)?;
    let or = |tag, default| page.integer(tag).unwrap_or(default);
    let (channels, bits) = (or(tag::SAMPLES_PER_PIXEL, 1).min(65535), or(tag::BITS_PER_SAMPLE, 1).min(64));
    let each_channel = |number: f64| Value::row(vec![number; channels]);
    let given_or = |tag, default| if page.fields.contains_key(&tag) { page.value(tag) } else { default };
    let interpretation = or(tag::PHOTOMETRIC, photometric::BLACK_IS_ZERO);
    let color_type = match interpretation {
        photometric::PALETTE => "indexed",
        photometric::RGB => "truecolor",
        photometric::CMYK | photometric::LUMA_CHROMA | photometric::CIE_LAB | photometric::ICC_LAB => {
            INTERPRETATIONS[interpretation]
        }
        _ => "grayscale",
    };
    let version = if header.offset_width == 4 { 42 } else { 43 };
    let (signature, byte_order) = match header.endian {
        Endian::Little => ([b'I', b'I', version, 0], "little-endian"),
        Endian::Big => ([b'M', b'M', 0, version], "big-endian"),
    };
    let (size, compression) = ([or(tag::HEIGHT, 0), or(tag::WIDTH, 0)], or(tag::COMPRESSION, 1));
    let mut fields = basic_fields(Value::empty(), size, bits * channels, color_type);
    fields.extend(fields![
        "FormatSignature": byte_row(&signature),
        "ByteOrder": byte_order,
        "NewSubFileType": or(tag::NEW_SUBFILE_TYPE, 0),
        "BitsPerSample": given_or(tag::BITS_PER_SAMPLE, each_channel(1.0)),
        "Compression": Compression::from_code(compression).map_or(Value::from(compression), |known| known.name().into()),
        "PhotometricInterpretation": word(INTERPRETATIONS, interpretation),
        "StripOffsets": page.value(tag::STRIP_OFFSETS),
        "SamplesPerPixel": channels,
        "RowsPerStrip": page.value(tag::ROWS_PER_STRIP),
        "StripByteCounts": page.value(tag::STRIP_BYTE_COUNTS),
        "XResolution": page.value(tag::X_RESOLUTION),
        "YResolution": page.value(tag::Y_RESOLUTION),
        "ResolutionUnit": word(UNITS, or(tag::RESOLUTION_UNIT, 2)),
        "Colormap": colormap(&page).unwrap_or_else(Array::empty),
        "PlanarConfiguration": word(&["", "Chunky", "Planar"], or(tag::PLANAR_CONFIGURATION, 1)),
        "TileWidth": page.value(tag::TILE_WIDTH),
        "TileLength": page.value(tag::TILE_LENGTH),
        "TileOffsets": page.value(tag::TILE_OFFSETS),
        "TileByteCounts": page.value(tag::TILE_BYTE_COUNTS),
        "Orientation": or(tag::ORIENTATION, 1),
        "FillOrder": or(tag::FILL_ORDER, 1),
        "GrayResponseUnit": 10_f64.powi(-(or(tag::GRAY_RESPONSE_UNIT, 2).min(5) as i32)),
        "MaxSampleValue": given_or(tag::MAX_SAMPLE_VALUE, each_channel((bits as f64).exp2() - 1.0)),
        "MinSampleValue": given_or(tag::MIN_SAMPLE_VALUE, each_channel(0.0)),
        "Thresholding": or(tag::THRESHOLDING, 1),
        "Offset": offset,
    ]);
    fields.extend(optional_fields(source, header, &page));
    Ok(fields)
}

/// From the content of an Exif segment, which is a TIFF file without pixels.
pub fn exif(bytes: &[u8]) -> Result<Fields> {
    let source = &mut Cursor::new(bytes);
    let header = Header::read(source)?;
    let offset = header.offset_at(source, header.first_link())?;
    let directory = Directory::read(source, header, offset)?;
    Ok(optional_fields(source, header, &directory))
}

fn named(directory: &Directory, names: &[(u16, &str)]) -> Fields {
    let present = names.iter().filter(|(tag, _)| directory.fields.contains_key(tag));
    present.map(|&(tag, name)| (name.into(), directory.value(tag))).collect()
}

fn optional_fields(source: &mut dyn Source, header: Header, page: &Directory) -> Fields {
    let mut fields = named(page, OPTIONAL_NAMES);
    for (tag, name, words) in [
        (tag::RESOLUTION_UNIT, "ResolutionUnit", UNITS),
        (tag::PREDICTOR, "Predictor", PREDICTORS),
        (tag::SAMPLE_FORMAT, "SampleFormat", SAMPLE_FORMATS),
    ] {
        fields.extend(page.integer(tag).map(|code| (name.into(), word(words, code))));
    }
    for (tag, name, names) in [(tag::EXIF, "DigitalCamera", CAMERA_NAMES), (tag::GPS, "GPSInfo", GPS_NAMES)] {
        let nested = page.integer(tag).and_then(|offset| Directory::read(source, header, offset).ok());
        fields.extend(nested.map(|nested| (name.into(), StructArray::scalar(named(&nested, names)).into())));
    }
    fields
}
