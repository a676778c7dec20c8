//! NIfTI volumes, in one file or as a header and an image file, with or without gzip.

mod header;

use std::io::Write;

pub use header::Header;
use value::{Array, Class, Result, Shape, StructArray, Value};

use self::header::{FIRST_BYTES, SECOND_BYTES};
use crate::Fields;
use crate::bytes::{Cursor, Endian, read_expanding, width_of};

#[rustfmt::skip]
const DATATYPES: [(f64, Class); 10] = [
    (2.0, Class::UInt8), (4.0, Class::Int16), (8.0, Class::Int32), (16.0, Class::Single), (64.0, Class::Double),
    (256.0, Class::Int8), (512.0, Class::UInt16), (768.0, Class::UInt32), (1024.0, Class::Int64), (1280.0, Class::UInt64),
];
const SPACE_UNITS: &[&str] = &["Unknown", "Meter", "Millimeter", "Micron"];
const TIME_UNITS: &[&str] = &["None", "Second", "Millisecond", "Microsecond", "Hertz", "PartsPerMillion", "Radian"];
const SLICE_CODES: &[&str] = &[
    "Unknown",
    "Sequential-Increasing",
    "Sequential-Decreasing",
    "Interleaved-Increasing",
    "Interleaved-Decreasing",
    "Interleaved-Increasing2",
    "Interleaved-Decreasing2",
];
const AXIS_ROLES: [&str; 3] = ["FrequencyDimension", "PhaseDimension", "SpatialDimension"];
const AFFINE_ROWS: [&str; 3] = ["srow_x", "srow_y", "srow_z"];

/// Bytes that are not gzip data stay as they are.
pub fn expand(bytes: Vec<u8>) -> Result<Vec<u8>> {
    if bytes.starts_with(&[0x1F, 0x8B]) {
        read_expanding(&mut flate2::bufread::MultiGzDecoder::new(&bytes[..]))
    } else {
        Ok(bytes)
    }
}

pub fn compress(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::new(3));
    encoder.write_all(bytes).and_then(|()| encoder.finish()).expect("a vector takes every byte")
}

impl Header {
    fn dims(&self) -> Vec<usize> {
        let [rank, dims @ ..] = self.numbers::<8>("dim");
        dims.into_iter().take(rank as usize).map(|length| length as usize).collect()
    }

    fn class(&self) -> Result<Class> {
        match DATATYPES.iter().find(|entry| entry.0 == self.number("datatype")) {
            Some(entry) => Ok(entry.1),
            None => unsupported!("NIfTI data type {} is not supported", self.number("datatype")),
        }
    }

    /// The voxels as stored, without scaling, from the bytes of the file that holds them.
    pub fn volume(&self, bytes: &[u8]) -> Result<Value> {
        let shape = Shape::new(&self.dims());
        Cursor::new(bytes, self.endian)
            .at(self.number("vox_offset") as usize)
            .values(shape.numel(), self.class()?)?
            .reshape(shape)
    }

    /// What `niftiinfo` gives. `Transform` is the 4-by-4 matrix that multiplies a row of voxel indices.
    pub fn describe(&self) -> Result<Fields> {
        let word = |words: &[&'static str], code: usize| *words.get(code).unwrap_or(&words[0]);
        let (dims, [handedness, spacing @ ..]) = (self.dims(), self.numbers::<8>("pixdim"));
        let (units, roles) = (self.number("xyzt_units") as usize, self.number("dim_info") as usize);
        let (transform_name, rows) = self.affine();
        let mut fields = fields![
            "Version": if self.number("sizeof_hdr") as usize == FIRST_BYTES { "NIfTI1" } else { "NIfTI2" },
            "Description": self.raw.get(0, "descrip").unwrap_or_default(),
            "ImageSize": Value::row(dims.iter().map(|&length| length as f64)),
            "PixelDimensions": Value::row(spacing.into_iter().take(dims.len())),
            "Datatype": self.class()?.name(),
            "BitsPerPixel": self.number("bitpix"),
            "SpaceUnits": word(SPACE_UNITS, units % 8),
            "TimeUnits": word(TIME_UNITS, units / 8),
            "AdditiveOffset": self.number("scl_inter"),
            "MultiplicativeScaling": self.number("scl_slope"),
            "TimeOffset": self.number("toffset"),
            "SliceCode": word(SLICE_CODES, self.number("slice_code") as usize),
        ];
        fields
            .extend(AXIS_ROLES.iter().zip([0, 2, 4]).map(|(&name, shift)| (name.into(), (roles >> shift & 3).into())));
        fields.extend(fields![
            "DisplayIntensityRange": Value::row([self.number("cal_min"), self.number("cal_max")]),
            "TransformName": transform_name,
            "Transform": Array::new([4, 4], [rows.as_flattened(), &[0.0, 0.0, 0.0, 1.0]].concat()),
            "Qfactor": if handedness < 0.0 { -1.0 } else { 1.0 },
            "raw": self.raw.clone(),
        ]);
        Ok(fields)
    }

    /// The rows that take voxel indices to the world: as stored, or from the quaternion and the spacing.
    fn affine(&self) -> (&'static str, [[f64; 4]; 3]) {
        if self.number("sform_code") > 0.0 {
            return ("Sform", AFFINE_ROWS.map(|name| self.numbers(name)));
        }
        let has_quaternion = self.number("qform_code") > 0.0;
        let given = |name| if has_quaternion { self.number(name) } else { 0.0 };
        let [b, c, d] = ["quatern_b", "quatern_c", "quatern_d"].map(given);
        let a = (1.0 - b * b - c * c - d * d).max(0.0).sqrt();
        let [handedness, dx, dy, dz] = self.numbers("pixdim").map(|step| if step == 0.0 { 1.0 } else { step });
        let row = |[x, y, z]: [f64; 3], offset| [x * dx, y * dy, z * dz * handedness.signum(), given(offset)];
        let rows = [
            row([a * a + b * b - c * c - d * d, 2.0 * (b * c - a * d), 2.0 * (b * d + a * c)], "qoffset_x"),
            row([2.0 * (b * c + a * d), a * a + c * c - b * b - d * d, 2.0 * (c * d - a * b)], "qoffset_y"),
            row([2.0 * (b * d - a * c), 2.0 * (c * d + a * b), a * a + d * d - b * b - c * c], "qoffset_z"),
        ];
        (if has_quaternion { "Qform" } else { "None" }, rows)
    }

    /// The header for a volume. `info` may have any of the fields that [`Self::describe`] gives.
    pub fn for_volume(volume: &Value, info: &StructArray, endian: Endian, is_combined: bool) -> Result<Self> {
        let (shape, class) = (volume.shape(), volume.class());
        let Some(&(datatype, _)) = DATATYPES.iter().find(|entry| entry.1 == class && shape.ndims() <= 7) else {
            unsupported!("NIfTI cannot hold a {} array", volume.describe());
        };
        let text = |name| info.get(0, name).and_then(|value| value.as_text());
        let raw = if let Some(Value::Struct(raw)) = info.get(0, "raw") { raw } else { StructArray::without_fields() };
        let (mut header, given) = (Self { raw, endian }, Self { raw: info.clone(), endian });
        let stated: Vec<_> = given
            .numbers::<7>("ImageSize")
            .into_iter()
            .map(|length| length as usize)
            .filter(|&length| length > 0)
            .collect();
        if !stated.is_empty() && Shape::new(&stated) != *shape
            || text("Datatype").is_some_and(|name| name != class.name())
        {
            unsupported!("the ImageSize or Datatype of the metadata does not match the {} volume", volume.describe());
        }
        let is_second = text("Version").as_deref() == Some("NIfTI2") || shape.iter().any(|&length| length > 32767);
        let (length, version) = if is_second { (SECOND_BYTES, "2\0\r\n\x1a\n") } else { (FIRST_BYTES, "1") };
        header.set("sizeof_hdr", length);
        header.set("magic", format!("n{}{version}", if is_combined { '+' } else { 'i' }));
        header.set("vox_offset", if is_combined { length + 4 } else { 0 });
        header.set("datatype", datatype);
        header.set("bitpix", 8 * width_of(class));
        let dims = [shape.ndims().max(stated.len())].into_iter().chain((0..7).map(|dim| shape.dim(dim)));
        header.set("dim", Value::row(dims.map(|length| length as f64)));
        let spacing = [&given.numbers::<1>("Qfactor")[..], &given.numbers::<7>("PixelDimensions")].concat();
        header.set("pixdim", Value::row(spacing.into_iter().map(|step| if step == 0.0 { 1.0 } else { step })));
        for (field, name) in [
            ("descrip", "Description"),
            ("scl_inter", "AdditiveOffset"),
            ("scl_slope", "MultiplicativeScaling"),
            ("toffset", "TimeOffset"),
        ] {
            header.set(field, info.get(0, name).unwrap_or_default());
        }
        let code = |words: &[&str], name| {
            text(name).and_then(|text| words.iter().position(|word| word.eq_ignore_ascii_case(&text))).unwrap_or(0)
        };
        header.set("xyzt_units", code(SPACE_UNITS, "SpaceUnits") + 8 * code(TIME_UNITS, "TimeUnits"));
        header.set("slice_code", code(SLICE_CODES, "SliceCode"));
        header.set("dim_info", AXIS_ROLES.iter().rev().fold(0.0, |roles, name| 4.0 * roles + given.number(name)));
        let [low, high] = given.numbers("DisplayIntensityRange");
        header.set("cal_min", low);
        header.set("cal_max", high);
        // The quaternion in `raw` stays as it is, so a transform that differs from it goes into the rows.
        let matrix = given.numbers::<12>("Transform");
        if matrix != [0.0; 12]
            && (text("TransformName").as_deref() == Some("Sform") || matrix != header.affine().1.as_flattened())
        {
            header.set("sform_code", header.number("sform_code").max(1.0));
            AFFINE_ROWS
                .iter()
                .zip(matrix.chunks(4))
                .for_each(|(name, row)| header.set(name, Value::row(row.iter().copied())));
        }
        Ok(header)
    }
}
