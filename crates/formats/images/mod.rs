//! Image files: telling their formats apart, and reading, describing and writing each.

mod bmp;
mod gif;
mod icon;
pub(crate) mod jpeg;
pub(crate) mod jpeg2000;
mod options;
mod pcx;
mod picture;
mod png;
mod pnm;
pub mod radiance;
mod sun;
pub mod tiff;
mod webp;
mod xwd;

use std::io::{Cursor, Read, Seek};

pub use options::{Background, Disposal, Frames, ReadOptions, Span, WriteOptions};
pub use picture::Picture;
pub(crate) use picture::{indices, levels};
use value::{Array, Record, Result, StructArray, Value};

use crate::Fields;
use crate::bytes::{io_failure, read_all};

/// An open file, or bytes in memory.
pub trait Source: Read + Seek {}

impl<T: Read + Seek> Source for T {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Bmp,
    Cursor,
    Gif,
    Icon,
    Jpeg,
    Jpeg2000,
    Pbm,
    Pcx,
    Pgm,
    Png,
    /// Whichever of PBM, PGM and PPM suits the image.
    Pnm,
    Ppm,
    SunRaster,
    Tiff,
    WebP,
    Xwd,
}

/// What is known of a format without a file.
pub struct Registration {
    pub format: Format,
    pub extensions: &'static [&'static str],
    pub description: &'static str,
    pub is_writable: bool,
    pub has_alpha: bool,
}

const fn entry(
    format: Format,
    extensions: &'static [&'static str],
    description: &'static str,
    [is_writable, has_alpha]: [bool; 2],
) -> Registration {
    Registration { format, extensions, description, is_writable, has_alpha }
}

pub const REGISTRY: &[Registration] = &[
    entry(Format::Bmp, &["bmp"], "Windows Bitmap", [true, false]),
    entry(Format::Cursor, &["cur"], "Windows Cursor", [false, true]),
    entry(Format::Gif, &["gif"], "Graphics Interchange Format", [true, false]),
    entry(Format::Icon, &["ico"], "Windows Icon", [false, true]),
    entry(Format::Jpeg2000, &["jp2", "j2c", "j2k", "jpf", "jpx"], "JPEG 2000", [false, false]),
    entry(Format::Jpeg, &["jpg", "jpeg"], "Joint Photographic Experts Group", [true, false]),
    entry(Format::Pbm, &["pbm"], "Portable Bitmap", [true, false]),
    entry(Format::Pcx, &["pcx"], "Windows Paintbrush", [true, false]),
    entry(Format::Pgm, &["pgm"], "Portable Graymap", [true, false]),
    entry(Format::Png, &["png"], "Portable Network Graphics", [true, true]),
    entry(Format::Pnm, &["pnm"], "Portable Any Map", [true, false]),
    entry(Format::Ppm, &["ppm"], "Portable Pixmap", [true, false]),
    entry(Format::SunRaster, &["ras"], "Sun Raster", [false, true]),
    entry(Format::Tiff, &["tif", "tiff"], "Tagged Image File Format", [true, false]),
    entry(Format::WebP, &["webp"], "WebP", [false, true]),
    entry(Format::Xwd, &["xwd"], "X Window Dump", [false, false]),
];

impl Format {
    pub fn from_extension(extension: &str) -> Option<Self> {
        let matches = |known: &&str| known.eq_ignore_ascii_case(extension);
        REGISTRY.iter().find(|entry| entry.extensions.iter().any(matches)).map(|entry| entry.format)
    }

    pub fn registration(self) -> &'static Registration {
        REGISTRY.iter().find(|entry| entry.format == self).expect("every format is registered")
    }

    /// The usual extension.
    pub fn name(self) -> &'static str {
        self.registration().extensions[0]
    }

    /// Recognises a format by the first bytes of a file, and rewinds it.
    pub fn of(source: &mut dyn Source) -> Result<Self> {
        let head = read_all(&mut source.take(132))?;
        source.rewind().map_err(io_failure)?;
        Ok(match head[..] {
            [] => unsupported!("it is empty"),
            [0x89, b'P', b'N', b'G', ..] => Self::Png,
            [0xFF, 0xD8, 0xFF, ..] => Self::Jpeg,
            [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => Self::Tiff,
            [b'B', b'M', ..] => Self::Bmp,
            [b'G', b'I', b'F', b'8', ..] => Self::Gif,
            [b'P', b'1' | b'4', ..] => Self::Pbm,
            [b'P', b'2' | b'5', ..] => Self::Pgm,
            [b'P', b'3' | b'6', ..] => Self::Ppm,
            [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => Self::WebP,
            [0x59, 0xA6, 0x6A, 0x95, ..] => Self::SunRaster,
            [0, 0, 0, 12, b'j', b'P', ..] | [0xFF, 0x4F, 0xFF, 0x51, ..] => Self::Jpeg2000,
            [0, 0, _, _, 0, 0, 0, 7, ..] | [_, _, 0, 0, 7, 0, 0, 0, ..] => Self::Xwd,
            [0, 0, 1, 0, 1..=255, 0, ..] => Self::Icon,
            [0, 0, 2, 0, 1..=255, 0, ..] => Self::Cursor,
            [10, 0..=5, 0 | 1, 1 | 2 | 4 | 8, ..] => Self::Pcx,
            [.., b'D', b'I', b'C', b'M'] => unsupported!("it is a DICOM file, which dicomread opens"),
            [b'#', b'?', ..] => unsupported!("it is a Radiance file, which hdrread opens"),
            [b'M', b'A', b'T', b'L', b'A', b'B', ..] => unsupported!("it is a MAT-file, which load opens"),
            [_, _, _, _, b'f', b't', b'y', b'p', ..] => unsupported!("it is a HEIC, AVIF or video file"),
            [b'<', ..] => unsupported!("it holds HTML or XML text, not pixels"),
            _ => unsupported!("its content is in no known image format"),
        })
    }
}

pub fn read(format: Format, source: &mut dyn Source, options: &ReadOptions) -> Result<Picture> {
    if format == Format::Tiff {
        return tiff::Reader::new(source)?.read(options.frames.single()?, options.region);
    }
    let bytes = read_all(source)?;
    let picture = match format {
        Format::Gif => gif::read(&bytes, &options.frames)?,
        Format::Icon | Format::Cursor => icon::read(&bytes, options.frames.single()?)?,
        _ if options.frames.single()? > 0 => unsupported!("a {} file holds one image only", format.name()),
        Format::Png => png::read(&bytes, &options.background)?,
        Format::Jpeg => jpeg::decode(&bytes, jpeg::Colors::AsMarked)?.into(),
        Format::Jpeg2000 => jpeg2000::decode(&bytes)?.into(),
        Format::Bmp => bmp::read(&bytes)?,
        Format::Pcx => pcx::read(&bytes)?,
        Format::SunRaster => sun::read(&bytes)?,
        Format::WebP => webp::read(&bytes)?,
        Format::Xwd => xwd::read(&bytes)?,
        _ => pnm::read(&bytes)?,
    };
    match options.region {
        Some(region) => picture.cropped(region),
        None => Ok(picture),
    }
}

/// Reads the first image of a file in memory, whatever its format.
pub fn decode(bytes: &[u8]) -> Result<Picture> {
    let mut source = Cursor::new(bytes);
    read(Format::of(&mut source)?, &mut source, &ReadOptions::default())
}

/// What `imfinfo` gives: a struct for each page or frame, which begins with the fields in `file`.
pub fn describe(format: Format, source: &mut dyn Source, file: &Fields) -> Result<StructArray> {
    let pages = match format {
        Format::Tiff => tiff::Reader::new(source)?.describe()?,
        Format::Gif => gif::describe(&read_all(source)?)?,
        Format::Icon | Format::Cursor => icon::describe(&read_all(source)?)?,
        Format::Png => vec![png::describe(&read_all(source)?)?],
        Format::Jpeg => vec![jpeg::describe(&read_all(source)?)?],
        Format::Bmp => vec![bmp::describe(&read_all(source)?)?],
        Format::Pbm | Format::Pgm | Format::Ppm => vec![pnm::describe(&read_all(source)?)?],
        _ => vec![read(format, source, &ReadOptions::default())?.describe()],
    };
    let shape = if format == Format::Tiff { [pages.len(), 1] } else { [1, pages.len()] };
    let mut structs = StructArray::new([""; 0], Array::filled(shape, Record::default())?);
    let kind = fields!["Format": format.name()];
    for (index, page) in pages.iter().enumerate() {
        file.iter().chain(&kind).chain(page).for_each(|(name, value)| structs.set(index, name, value.clone()));
    }
    Ok(structs)
}

/// The fields that every format reports first.
fn basic_fields(version: impl Into<Value>, [height, width]: [usize; 2], bits: usize, color_type: &str) -> Fields {
    fields!["FormatVersion": version.into(), "Width": width, "Height": height, "BitDepth": bits, "ColorType": color_type]
}

fn byte_row(bytes: &[u8]) -> Value {
    Value::row(bytes.iter().map(|&byte| byte.into()))
}

/// Makes a whole file. Floating-point pixels run from 0 to 1, or count a colormap's rows from 1.
pub fn encode(format: Format, picture: Picture, options: &WriteOptions) -> Result<Vec<u8>> {
    if format == Format::Gif {
        return gif::write(None, picture, options);
    }
    picture.check_single_frame()?;
    match format {
        Format::Png => png::write(picture, options),
        Format::Jpeg => jpeg::write(picture, options),
        Format::Bmp => bmp::write(picture),
        Format::Pcx => pcx::write(picture),
        Format::Pbm | Format::Pgm | Format::Ppm | Format::Pnm => pnm::write(format, picture, options),
        Format::Tiff => {
            let mut file = Cursor::new(Vec::new());
            tiff::add_page(&mut file, picture, options)?;
            Ok(file.into_inner())
        }
        _ => unsupported!("{} files can be read but not written", format.registration().description),
    }
}

/// Makes a GIF file that holds the frames of `old` and then those of `picture`.
pub fn append_to_gif(old: &[u8], picture: Picture, options: &WriteOptions) -> Result<Vec<u8>> {
    gif::write(Some(old), picture, options)
}
