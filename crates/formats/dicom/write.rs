//! Writing DICOM files.

use std::hash::{BuildHasher, RandomState};

use value::{Array, Class, Result, Value};

use super::attribute::{from_fields, number_class};
use super::{
    Content, DataSet, ITEM, PIXEL_DATA, PREAMBLE, SEQUENCE_END, SYNTAXES, Syntax, Tag, UNDEFINED_LENGTH,
    has_long_length, tag_of,
};
use crate::Fields;
use crate::bytes::{Endian, width_of};
use crate::images::{Picture, indices, jpeg, levels, tiff};
use crate::raster::Raster;

/// Names matte as the writer. The arc 2.25 is open to any random 128-bit number.
const IMPLEMENTATION_UID: &str = "2.25.217340928457139806512274903318465720941";

/// Attributes that an image must have, even if they are empty.
const REQUIRED: &str = "StudyDate StudyTime AccessionNumber ReferringPhysicianName PatientName PatientID \
    PatientBirthDate PatientSex StudyID SeriesNumber InstanceNumber PatientOrientation";

#[derive(Clone, Copy)]
pub enum ObjectType {
    SecondaryCapture,
    ComputedTomography,
    MagneticResonance,
}

pub struct WriteOptions {
    pub syntax: Syntax,
    /// `None` to keep the class that the attributes give.
    pub object_type: Option<ObjectType>,
    pub keeps_private: bool,
}

pub fn new_uid() -> String {
    let [high, low] = [0, 1].map(|half| u128::from(RandomState::new().hash_one(half)));
    format!("2.25.{}", high << 64 | low)
}

/// The pixels are rows by columns by samples by frames. Attributes that describe them override those given.
pub fn write(picture: Picture, given: &Fields, options: &WriteOptions) -> Result<Vec<u8>> {
    let pixels = match picture.pixels.class() {
        Class::Double | Class::Single if picture.map.is_some() => indices(&picture.pixels, 16)?,
        Class::Double | Class::Single => levels(&picture.pixels, 65535)?,
        Class::Logical => picture.pixels.cast(Class::UInt8)?,
        Class::Int8 | Class::UInt8 | Class::Int16 | Class::UInt16 | Class::Int32 | Class::UInt32 => picture.pixels,
        class => unsupported!("DICOM cannot hold {class} pixels"),
    };
    let shape = pixels.shape();
    if !matches!(shape.dim(2), 1 | 3) || shape.ndims() > 4 || shape.rows().max(shape.cols()) > 65535 {
        unsupported!(
            "a DICOM image has 1 or 3 planes in each frame and at most 65535 pixels on a side, so it cannot be {shape}"
        );
    }
    let mut defaults: Fields = REQUIRED.split_whitespace().map(|name| (name.into(), Value::empty())).collect();
    defaults
        .extend(fields!["StudyInstanceUID": new_uid(), "SeriesInstanceUID": new_uid(), "SOPInstanceUID": new_uid()]);
    defaults.extend(class_fields(options.object_type.unwrap_or(ObjectType::SecondaryCapture)));
    let mut fields = [defaults, given.clone()].concat();
    if let Some(object_type) = options.object_type {
        fields.extend(class_fields(object_type).into_iter().take(1));
        fields.extend(fields!["SOPInstanceUID": new_uid()]);
    }
    let mut attributes = from_fields(&fields, options.keeps_private)?;
    attributes.0.retain(|tag, _| tag >> 16 > 2 && *tag < PIXEL_DATA);
    if !pixels.is_empty() {
        let is_inverted = attributes.text("PhotometricInterpretation") == "MONOCHROME1";
        attributes.0.retain(|&tag, _| tag_of("NumberOfFrames") != Some(tag));
        attributes
            .0
            .append(&mut from_fields(&pixel_fields(&pixels, picture.map, is_inverted, options.syntax), false)?.0);
        attributes.0.insert(PIXEL_DATA, pixel_data(&pixels, options.syntax)?);
    }
    if has_wide_text(&attributes) {
        attributes.0.append(&mut from_fields(&fields!["SpecificCharacterSet": "ISO_IR 192"], false)?.0);
    }
    let mut file = meta_information(&attributes, options.syntax)?;
    push_data_set(&mut file, &attributes, options.syntax)?;
    Ok(file)
}

fn has_wide_text(attributes: &DataSet) -> bool {
    attributes.0.values().any(|content| match content {
        Content::Bytes(representation, bytes) => number_class(*representation).is_none() && !bytes.is_ascii(),
        Content::Items(items) => items.iter().any(has_wide_text),
        Content::Fragments(_) => false,
    })
}

fn class_fields(object_type: ObjectType) -> Fields {
    let class = |number: u8| format!("1.2.840.10008.5.1.4.1.1.{number}");
    match object_type {
        ObjectType::SecondaryCapture => fields!["SOPClassUID": class(7), "Modality": "OT", "ConversionType": "WSD"],
        ObjectType::ComputedTomography => fields!["SOPClassUID": class(2), "Modality": "CT"],
        ObjectType::MagneticResonance => fields!["SOPClassUID": class(4), "Modality": "MR"],
    }
}

fn pixel_fields(pixels: &Value, map: Option<Array<f64>>, is_inverted: bool, syntax: Syntax) -> Fields {
    let (shape, bits) = (pixels.shape(), 8 * width_of(pixels.class()));
    let interpretation = match shape.dim(2) {
        3 if syntax == Syntax::JpegLossy => "YBR_FULL_422",
        3 => "RGB",
        _ if map.is_some() => "PALETTE COLOR",
        _ if is_inverted => "MONOCHROME1",
        _ => "MONOCHROME2",
    };
    let mut fields = fields![
        "SamplesPerPixel": shape.dim(2),
        "PhotometricInterpretation": interpretation,
        "Rows": shape.rows(),
        "Columns": shape.cols(),
        "BitsAllocated": bits,
        "BitsStored": bits,
        "HighBit": bits - 1,
        "PixelRepresentation": usize::from(pixels.class().is_signed_integer()),
    ];
    if shape.dim(2) > 1 {
        fields.extend(fields!["PlanarConfiguration": 0.0]);
    }
    if shape.dim(3) > 1 {
        fields.extend(fields!["NumberOfFrames": shape.dim(3)]);
    }
    for (color, levels) in ["Red", "Green", "Blue"].iter().zip(map.iter().flat_map(|map| map.data().chunks(map.rows())))
    {
        let name = |part: &str| format!("{color}PaletteColorLookupTable{part}").into();
        fields.push((name("Descriptor"), Value::row([(levels.len() % 65536) as f64, 0.0, 16.0])));
        fields.push((name("Data"), Value::row(levels.iter().map(|level| level * 65535.0))));
    }
    fields
}

fn pixel_data(pixels: &Value, syntax: Syntax) -> Result<Content> {
    let (size, width) = ([0, 1, 2].map(|dim| pixels.shape().dim(dim)), width_of(pixels.class()));
    let (length, mut pieces) = (size.iter().product::<usize>(), vec![Vec::new()]);
    for start in (0..pixels.numel()).step_by(length) {
        let mut frame = Raster::from_value(&pixels.gather(&(start..start + length).collect::<Vec<_>>(), size)?)?;
        pieces.push(match syntax {
            Syntax::Implicit | Syntax::Explicit | Syntax::BigEndian => {
                Endian::Little.swap(&mut frame.bytes, width);
                frame.bytes
            }
            Syntax::RunLength => pack_runs(frame),
            Syntax::JpegLossy => jpeg::encode_lossy(&frame, 95)?,
            Syntax::JpegLossless if width <= 2 => jpeg::encode_lossless(&frame, 8 * width),
            _ => unsupported!("{} pixels cannot be written in that transfer syntax", pixels.class()),
        });
    }
    Ok(match syntax {
        Syntax::BigEndian if width > 2 => unsupported!("32-bit pixels are written little-endian only"),
        Syntax::Implicit | Syntax::Explicit | Syntax::BigEndian => {
            Content::Bytes(*if width == 1 { b"OB" } else { b"OW" }, even(pieces.concat()))
        }
        _ => Content::Fragments(pieces.into_iter().map(even).collect()),
    })
}

fn even(mut bytes: Vec<u8>) -> Vec<u8> {
    bytes.resize(bytes.len().next_multiple_of(2), 0);
    bytes
}

fn pack_runs(mut frame: Raster) -> Vec<u8> {
    const HEADER: usize = 64;
    Endian::Big.swap(&mut frame.bytes, width_of(frame.class));
    let (mut header, mut segments) = (Vec::new(), Vec::new());
    Endian::Little.push(&mut header, frame.pixel_bytes(), 4);
    for index in 0..frame.pixel_bytes() {
        Endian::Little.push(&mut header, HEADER + segments.len(), 4);
        let plane: Vec<_> = frame.bytes[index..].iter().step_by(frame.pixel_bytes()).copied().collect();
        segments.extend(even(tiff::pack_bits(&plane, frame.width)));
    }
    header.resize(HEADER, 0);
    [header, segments].concat()
}

fn meta_information(attributes: &DataSet, syntax: Syntax) -> Result<Vec<u8>> {
    let Some((_, uid)) = SYNTAXES.iter().find(|entry| entry.0 == syntax && syntax != Syntax::Deflated) else {
        unsupported!("that transfer syntax cannot be written");
    };
    let fields = fields![
        "FileMetaInformationVersion": Value::row([0.0, 1.0]),
        "MediaStorageSOPClassUID": attributes.text("SOPClassUID"),
        "MediaStorageSOPInstanceUID": attributes.text("SOPInstanceUID"),
        "TransferSyntaxUID": *uid,
        "ImplementationClassUID": IMPLEMENTATION_UID,
        "ImplementationVersionName": concat!("matte ", env!("CARGO_PKG_VERSION")),
    ];
    let mut group = Vec::new();
    push_data_set(&mut group, &from_fields(&fields, false)?, Syntax::Explicit)?;
    Ok([&[0; PREAMBLE][..], b"DICM\x02\0\0\0UL\x04\0", &(group.len() as u32).to_le_bytes(), &group].concat())
}

fn push_tag(out: &mut Vec<u8>, tag: Tag, endian: Endian) {
    endian.extend(out, &[tag as usize >> 16, tag as usize & 0xFFFF], 2);
}

fn push_item(out: &mut Vec<u8>, tag: Tag, content: &[u8], endian: Endian) {
    push_tag(out, tag, endian);
    endian.push(out, content.len(), 4);
    out.extend(content);
}

fn push_data_set(out: &mut Vec<u8>, attributes: &DataSet, syntax: Syntax) -> Result<()> {
    let endian = syntax.endian();
    for (&tag, content) in &attributes.0 {
        let mut body = Vec::new();
        let (representation, length) = match content {
            Content::Bytes(representation, bytes) => {
                body.extend(bytes);
                if let (Endian::Big, Some(class)) = (endian, number_class(*representation)) {
                    body.chunks_exact_mut(width_of(class)).for_each(<[u8]>::reverse);
                }
                (*representation, body.len())
            }
            Content::Items(items) => {
                for item in items {
                    let mut nested = Vec::new();
                    push_data_set(&mut nested, item, syntax)?;
                    push_item(&mut body, ITEM, &nested, endian);
                }
                (*b"SQ", body.len())
            }
            Content::Fragments(fragments) => {
                fragments.iter().for_each(|fragment| push_item(&mut body, ITEM, fragment, endian));
                push_item(&mut body, SEQUENCE_END, &[], endian);
                (*b"OB", UNDEFINED_LENGTH)
            }
        };
        let is_short = syntax != Syntax::Implicit && !has_long_length(representation);
        if length > if is_short { 0xFFFF } else { UNDEFINED_LENGTH } {
            unsupported!("the attribute {} is too long", super::name_of(tag));
        }
        push_tag(out, tag, endian);
        if syntax != Syntax::Implicit {
            out.extend(representation.iter().chain(&[0; 2][..if is_short { 0 } else { 2 }]));
        }
        endian.push(out, length, if is_short { 2 } else { 4 });
        out.extend(body);
    }
    Ok(())
}
