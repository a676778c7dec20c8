//! What the `Tiff` class writes with.

use formats::images::WriteOptions;
use formats::images::tiff::{Compression, PageWriter};
use interp::files;
use interp::prelude::*;

use super::{cannot, extend_file};

#[rustfmt::skip]
const OPTIONS: &[&str] = &[
    "Colors", "ExtraSamples", "Compression", "RowsPerStrip", "XResolution", "YResolution", "ResolutionUnit", "JPEGQuality",
    "ImageDescription", "Software", "Artist", "Copyright", "DateTime", "DocumentName", "Make", "Model",
];
const FIRST_TEXT_OPTION: usize = 8;
const CENTIMETER: usize = 3;

/// Write a TIFF page in its pixels' own class. The options are tags, and the number of colour channels.
///
/// writetiffpage(filename, pixels, append, name, value, ...)
#[builtin(private)]
fn writetiffpage(args: &mut Args) -> Result<()> {
    let (name, pixels, appends): (String, _, bool) = (args.get("filename")?, args.image("A")?, args.get("append")?);
    let given = args.options(OPTIONS)?;
    let mut texts = Vec::new();
    for &name in &OPTIONS[FIRST_TEXT_OPTION..] {
        texts.extend(given.get::<String>(name)?.map(|text| (name.to_owned(), text)));
    }
    let density = |name| given.get(name).map(|density| density.map_or(72.0, |Positive(density)| density));
    let extras = given.get::<Vec<usize>>("ExtraSamples")?.and_then(|codes| codes.first().copied());
    let compression = Compression::from_code(given.get("Compression")?.unwrap_or(1));
    let options = WriteOptions {
        texts,
        colors_and_extras: Some([given.get("Colors")?.unwrap_or(1), extras.unwrap_or(0)]),
        compression: Some(compression.map_err(|error| cannot("write", &name, error))?),
        rows_per_strip: given.get("RowsPerStrip")?,
        resolution: Some([density("XResolution")?, density("YResolution")?]),
        is_metric: given.get("ResolutionUnit")? == Some(CENTIMETER),
        quality: given.get("JPEGQuality")?.map(u8::from_f64),
        ..WriteOptions::default()
    };
    let write = |file: &mut std::fs::File| {
        let mut writer = PageWriter::new(file, pixels.shape().rows(), None, &options);
        writer.add_rows(&pixels).and_then(|()| writer.finish()).map_err(|error| cannot("write", &name, error))
    };
    match files::existing(&name)?.filter(|_| appends) {
        Some(path) => extend_file(&path, write),
        None => files::write_whole_with(&files::for_writing(&name)?, write),
    }
}
