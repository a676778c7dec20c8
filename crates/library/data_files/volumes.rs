//! NIfTI volumes and Radiance pictures.

use formats::bytes::Endian;
use formats::images::radiance;
use formats::nifti::{self, Header};
use interp::prelude::*;

use super::{Input, write_file};

const NIFTI_EXTENSIONS: &[&str] = &["nii", "nii.gz", "hdr", "hdr.gz"];

/// The name without its NIfTI extension, and that extension without `.gz`.
fn split_name(name: &str) -> (&str, &str) {
    let unzipped = name.strip_suffix(".gz").unwrap_or(name);
    unzipped.rsplit_once('.').filter(|(_, extension)| matches!(*extension, "nii" | "hdr" | "img")).unwrap_or((name, ""))
}

/// Takes the file that holds the header, even where the user names the one that holds the voxels.
fn take_header_file(args: &mut Args) -> Result<Input> {
    let input = Input::take_described(args, NIFTI_EXTENSIONS)?;
    match split_name(&input.found.name()) {
        (stem, "img") => Input::find(args.interp, &format!("{stem}.hdr"), &["gz"]),
        _ => Ok(input),
    }
}

fn read_header(input: &Input) -> Result<Header> {
    input.parse(|bytes| Header::read(&nifti::expand(bytes.to_vec())?))
}

/// Read a NIfTI volume. The values are as stored, without the header's scaling.
///
/// V = niftiread(filename)                  .nii, .nii.gz, or .hdr with its .img
/// V = niftiread(headerfile, imagefile)
/// V = niftiread(info)                      from the result of niftiinfo
///
/// Example:
///     niftiwrite(ones(2, 3, 4), 'block.nii');
///     V = niftiread('block.nii');
#[builtin]
fn niftiread(args: &mut Args) -> Result<Value> {
    let input = take_header_file(args)?;
    let voxels = match split_name(&input.found.name()) {
        _ if !args.is_empty() => Input::take(args, &["img", "img.gz"])?,
        (stem, "hdr") => Input::find(args.interp, &format!("{stem}.img"), &["gz"])?,
        _ => {
            return input
                .parse(|bytes| nifti::expand(bytes.to_vec()).and_then(|bytes| Header::read(&bytes)?.volume(&bytes)));
        }
    };
    let header = read_header(&input)?;
    voxels.parse(|bytes| header.volume(&nifti::expand(bytes.to_vec())?))
}

/// Read the header of a NIfTI file into a struct.
///
/// info = niftiinfo(filename)
///
/// info.Transform.T takes a row [i j k 1] of voxel indices, counted from 0, to world coordinates.
/// info.raw has the header's own fields.
///
/// Example:
///     niftiwrite(ones(2, 3, 4), 'block.nii');
///     info = niftiinfo('block.nii');
///     info.ImageSize
#[builtin]
fn niftiinfo(args: &mut Args) -> Result<Value> {
    let input = take_header_file(args)?;
    let fields = read_header(&input)?.describe().map_err(|error| super::cannot("read", &input.name, error))?;
    let mut info = StructArray::scalar([input.facts(["Filename", "Filemoddate", "Filesize"]), fields].concat());
    // A header may hold a singular matrix, which makes no transform object.
    let matrix = info.get(0, "Transform").unwrap_or_default();
    let transform = args.interp.call_one("affine3d", [matrix.clone()]);
    info.set(0, "Transform", transform.unwrap_or_else(|_| StructArray::scalar([("T", matrix)]).into()));
    Ok(info.into())
}

/// Write a NIfTI volume.
///
/// niftiwrite(V, filename)
/// niftiwrite(V, filename, info)            with the header that niftiinfo gave
/// niftiwrite(..., name, value)
///
/// Options:
///     'Combined'      true for one .nii file, false for .hdr and .img
///     'Compressed'    whether to add gzip and .gz
///     'Endian'        'little' or 'big'
///     'Version'       'NIfTI1' or 'NIfTI2'
///
/// Example:
///     niftiwrite(uint8(ones(2, 3, 4)), 'block', 'Compressed', true);
#[builtin]
fn niftiwrite(args: &mut Args) -> Result<()> {
    let (volume, name): (_, String) = (args.image("V")?, args.get("filename")?);
    let mut info = args
        .optional::<StructArray>("info")?
        .filter(|info| info.len() == 1)
        .unwrap_or_else(StructArray::without_fields);
    let given = args.options(&["Combined", "Compressed", "Endian", "Version"])?;
    if let Some(version) = given.keyword("Version", &[("NIfTI1", "NIfTI1"), ("NIfTI2", "NIfTI2")])? {
        info.set(0, "Version", version.into());
    }
    if let Some(transform) = info.get(0, "Transform") {
        info.set(0, "Transform", args.interp.get_field(&transform, "T")?);
    }
    let (stem, extension) = split_name(&name);
    let is_combined = given.get("Combined")?.unwrap_or(!matches!(extension, "hdr" | "img"));
    let is_compressed = given.get("Compressed")?.unwrap_or(name.ends_with(".gz"));
    let endian =
        given.keyword("Endian", &[("little", Endian::Little), ("big", Endian::Big)])?.unwrap_or(Endian::Little);
    let header = Header::for_volume(&volume, &info, endian, is_combined).and_then(|header| header.to_bytes());
    let (header, voxels) = (header.map_err(|error| super::cannot("write", &name, error))?, endian.encode(&volume)?);
    let parts = if is_combined {
        vec![("nii", [header, vec![0; 4], voxels].concat())]
    } else {
        vec![("img", voxels), ("hdr", header)]
    };
    parts.into_iter().try_for_each(|(extension, bytes)| match is_compressed {
        true => write_file(&format!("{stem}.{extension}.gz"), Ok(nifti::compress(&bytes))),
        false => write_file(&format!("{stem}.{extension}"), Ok(bytes)),
    })
}

/// Read a Radiance high-dynamic-range picture, as an M-by-N-by-3 single array.
///
/// hdr = hdrread(filename)
///
/// Example:
///     hdrwrite(100 * ones(2, 2, 3), 'bright.hdr');
///     hdr = hdrread('bright.hdr');
#[builtin]
fn hdrread(args: &mut Args) -> Result<Value> {
    Input::take(args, &["hdr", "pic"])?.parse(radiance::read)
}

/// Write a Radiance high-dynamic-range picture. Each pixel keeps about 8 bits of its brightest colour.
///
/// hdrwrite(hdr, filename)                  hdr is M-by-N-by-3, or M-by-N for grey
///
/// Example:
///     hdrwrite(100 * ones(2, 2, 3), 'bright.hdr');
#[builtin]
fn hdrwrite(args: &mut Args) -> Result<()> {
    let is_picture = |value: &Value| {
        let is_light = |levels: Array<f32>| levels.iter().all(|level| (0.0..1e38).contains(level));
        value.class().is_float()
            && matches!(**value.shape(), [_, _] | [_, _, 3])
            && !value.is_empty()
            && value.to_real().is_ok_and(is_light)
    };
    let (image, name): (_, String) = (
        args.checked("hdr", "a grey or RGB array of finite floats, none negative", is_picture)?,
        args.get("filename")?,
    );
    args.finish()?;
    let copies = 3 / image.shape().dim(2);
    write_file(&name, radiance::write(value::concat::along(2, vec![image.full()?; copies])?.to_real()?))
}
