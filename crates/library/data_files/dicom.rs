//! DICOM files.

use formats::dicom::{self, Document, ObjectType, Syntax, WriteOptions};
use formats::images::Picture;
use interp::prelude::*;

use super::{FILE_FACTS, Input, frame_indices, scalar_fields, take_colormap, write_file};

const EXTENSIONS: &[&str] = &["dcm", "dic", "dicom", "ima", "img"];

/// Read the image in a DICOM file. The values are as stored: RescaleSlope and RescaleIntercept are not applied.
///
/// X = dicomread(filename)                  rows by columns by samples by frames
/// X = dicomread(info)                      from the result of dicominfo
/// X = dicomread(..., 'Frames', k)          only these frames, or 'all'
/// [X, map, alpha, overlays] = dicomread(...)
///
/// Example:
///     dicomwrite(uint16([1 2; 3 4]), 'slice.dcm');
///     X = dicomread('slice.dcm')
#[builtin]
fn dicomread(args: &mut Args) -> Result<(Value, Value, Value, Value)> {
    let input = Input::take_described(args, EXTENSIONS)?;
    let given = args.options(&["Frames"])?;
    let frames = given.value("Frames").filter(|frames| frames.as_text().as_deref() != Some("all"));
    let frames = frames.map(|frames| frame_indices(args, "'Frames'", frames)).transpose()?;
    input.parse(|bytes| {
        let document = Document::parse(bytes)?;
        let overlays = if args.nargout > 3 { document.overlays()? } else { Value::empty() };
        Ok((document.frames(frames.as_deref())?, document.palette()?, Value::empty(), overlays))
    })
}

/// Read the attributes of a DICOM file into a struct.
///
/// info = dicominfo(filename)
///
/// A sequence is a struct of Item_1, Item_2 and so on. An attribute without a known name is called
/// Private_gggg_eeee or Unknown_gggg_eeee, after its tag.
///
/// Example:
///     dicomwrite(uint16([1 2; 3 4]), 'slice.dcm', 'PatientID', 'A17');
///     info = dicominfo('slice.dcm');
///     info.PatientID
#[builtin]
fn dicominfo(args: &mut Args) -> Result<Value> {
    let input = Input::take(args, EXTENSIONS)?;
    let attributes = input.parse(|bytes| Document::parse(bytes)?.describe())?;
    Ok(StructArray::scalar([input.facts(FILE_FACTS), attributes].concat()).into())
}

/// Whether a file is a DICOM file that can be read.
///
/// tf = isdicom(filename)
///
/// Example:
///     dicomwrite(uint8(1), 'dot.dcm');
///     isdicom('dot.dcm')
#[builtin]
fn isdicom(args: &mut Args) -> Result<bool> {
    Input::take(args, EXTENSIONS)?.parse(|bytes| Ok(Document::parse(bytes).is_ok()))
}

/// Make a new unique identifier for a DICOM study, series or image.
///
/// uid = dicomuid
///
/// Example:
///     uid = dicomuid;
#[builtin]
fn dicomuid(_: &mut Args) -> Result<String> {
    Ok(dicom::new_uid())
}

/// Find a DICOM attribute's name from its tag, or the other way round.
///
/// name = dicomlookup(group, element)       as numbers or as hexadecimal text
/// [group, element] = dicomlookup(name)     empty if the name is not known
///
/// Example:
///     name = dicomlookup('0028', '0010')
#[builtin]
fn dicomlookup(args: &mut Args) -> Result<Vec<Value>> {
    if args.len() == 1 {
        let tag = dicom::tag_of(&args.get::<String>("name")?);
        return Ok([16, 0]
            .map(|shift| tag.map(|tag| f64::from(tag >> shift & 0xFFFF).into()).unwrap_or_default())
            .into());
    }
    let mut half = |name| {
        let value = args.value(name)?;
        let number = value
            .as_text()
            .map_or_else(|| usize::from_arg(&value)?.try_into().ok(), |digits| u16::from_str_radix(&digits, 16).ok());
        number
            .map(u32::from)
            .ok_or_else(|| args.invalid(name, "a number from 0 to 65535, or its hexadecimal text", &value))
    };
    Ok(vec![dicom::name_of(half("group")? << 16 | half("element")?).into()])
}

const OPTIONS: &[&str] =
    &["CreateMode", "ObjectType", "CompressionMode", "TransferSyntax", "Endian", "VR", "WritePrivate"];
const OBJECT_TYPES: &[Keyword<ObjectType>] = &[
    ("Secondary Capture Image Storage", ObjectType::SecondaryCapture),
    ("CT Image Storage", ObjectType::ComputedTomography),
    ("MR Image Storage", ObjectType::MagneticResonance),
];
const COMPRESSIONS: &[Keyword<Option<Syntax>>] = &[
    ("None", None),
    ("RLE", Some(Syntax::RunLength)),
    ("JPEG lossless", Some(Syntax::JpegLossless)),
    ("JPEG lossy", Some(Syntax::JpegLossy)),
];

/// Write a DICOM file. Double pixels run from 0 to 1, and are stored in 16 bits.
///
/// dicomwrite(X, filename)                  X is rows by columns by 1 or 3 samples by frames
/// dicomwrite(X, map, filename)             an indexed image
/// dicomwrite(..., info)                    with the attributes in a struct, such as dicominfo gives
/// dicomwrite(..., name, value)             with an attribute, such as 'PatientID', or an option
///
/// Options:
///     'CreateMode'         'Create' makes a new object of the 'ObjectType'; 'Copy' keeps the class and UID given
///     'ObjectType'         'Secondary Capture Image Storage', 'CT Image Storage' or 'MR Image Storage'
///     'CompressionMode'    'None', 'RLE', 'JPEG lossless' or 'JPEG lossy'
///     'VR', 'Endian'       'implicit' or 'explicit'; 'ieee-le' or 'ieee-be'; or 'TransferSyntax' with a UID
///     'WritePrivate'       whether private attributes are kept
///
/// Example:
///     dicomwrite(int16([-1000 0; 40 400]), 'slice.dcm', 'ObjectType', 'CT Image Storage');
#[builtin]
fn dicomwrite(args: &mut Args) -> Result<Option<Value>> {
    let (pixels, map, name): (_, _, String) = (args.image("X")?, take_colormap(args)?, args.get("filename")?);
    let (mut attributes, mut pairs) = (Vec::new(), Values::new());
    while let Some(next) = args.next_value() {
        match (scalar_fields(&next), next.as_text()) {
            (Some(fields), _) => attributes.extend(fields),
            (_, Some(name)) if dicom::tag_of(&name).is_some() => {
                attributes.push((name.as_str().into(), args.value(&name)?))
            }
            _ => pairs.extend([next].into_iter().chain(args.next_value())),
        }
    }
    let given = Options::parse("dicomwrite", OPTIONS, pairs)?;
    let is_big = given.keyword("Endian", &[("ieee-le", false), ("little", false), ("ieee-be", true), ("big", true)])?;
    let plain = given.keyword("VR", &[("implicit", Syntax::Implicit), ("explicit", Syntax::Explicit)])?;
    let syntax = (given.get::<String>("TransferSyntax")?.map(|uid| Syntax::from_uid(&uid)))
        .or(given.keyword("CompressionMode", COMPRESSIONS)?.flatten())
        .or((is_big == Some(true)).then_some(Syntax::BigEndian))
        .or(plain);
    let copies = given.keyword("CreateMode", &[("Create", false), ("Copy", true)])?.unwrap_or(false);
    let options = WriteOptions {
        syntax: syntax.unwrap_or(Syntax::Implicit),
        object_type: given.keyword("ObjectType", OBJECT_TYPES)?.or((!copies).then_some(ObjectType::SecondaryCapture)),
        keeps_private: given.get("WritePrivate")?.unwrap_or(false),
    };
    write_file(&name, dicom::write(Picture { pixels, map, alpha: None }, &attributes, &options))?;
    Ok((args.nargout > 0).then(Value::empty))
}
