//! Reading and writing images, MAT-files, medical volumes and text tables.

mod dicom;
mod image_options;
mod images;
mod import;
mod linker;
mod mat;
mod numeric_text;
mod spreadsheets;
mod tables;
mod text;
mod textscan;
mod tiff;
mod volumes;
mod writers;

use std::fs::File;
use std::io::{Cursor, Read, Seek, SeekFrom, Write};
use std::path::Path;

use formats::Fields;
use formats::images::Source;
use interp::files::{self, Found};
use interp::prelude::*;

/// Makes a sentence of a codec's clause.
fn cannot(action: &str, name: &str, mut error: Error) -> Error {
    if error.identifier.starts_with("matte:file:") || error.identifier.starts_with("matte:sparse:") {
        error.message = format!("Cannot {action} '{name}': {}.", error.message.trim_end_matches('.'));
    } else if error.kind == value::ErrorKind::Ordinary {
        error.message = format!("Cannot {action} '{name}'. {}", error.message);
    }
    error
}

/// A file that is about to be read.
struct Input {
    /// As the user wrote it.
    name: String,
    found: Found,
}

impl Input {
    /// Each of the `extensions` is tried if the name as written is nowhere.
    fn find(interp: &mut Interpreter, name: &str, extensions: &[&str]) -> Result<Self> {
        if name.starts_with("http://") || name.starts_with("https://") {
            bail!("matte:file:url", "Cannot read '{name}': matte opens no connections. Download the file first.");
        }
        Ok(Self { name: name.to_owned(), found: interp.find_file(name, extensions)? })
    }

    /// The file that the next argument names.
    fn take(args: &mut Args, extensions: &[&str]) -> Result<Self> {
        let name: String = args.get("filename")?;
        Self::find(args.interp, &name, extensions)
    }

    /// Like [`Self::take`], but the argument may also be a struct that describes the file.
    fn take_described(args: &mut Args, extensions: &[&str]) -> Result<Self> {
        let Some(Value::Struct(info)) = args.next_if(|value| value.class() == Class::Struct) else {
            return Self::take(args, extensions);
        };
        let name: String = args.convert("info.Filename", &info.get(0, "Filename").unwrap_or_default())?;
        Self::find(args.interp, &name, extensions)
    }

    /// Enough of the start to tell what kind of file it is.
    fn head(&self) -> Result<Vec<u8>> {
        let mut head = Vec::new();
        self.stream(|source| source.take(256).read_to_end(&mut head).map_err(formats::bytes::io_failure))?;
        Ok(head)
    }

    /// Runs a reader on the whole content, and names the file in its error.
    fn parse<T>(&self, read: impl FnOnce(&[u8]) -> Result<T>) -> Result<T> {
        read(&self.found.bytes()?).map_err(|error| cannot("read", &self.name, error))
    }

    /// Like [`Self::parse`], for a reader that may need only part of the file.
    fn stream<T>(&self, read: impl FnOnce(&mut dyn Source) -> Result<T>) -> Result<T> {
        let source: &mut dyn Source = match &self.found {
            Found::Disk(path) => &mut File::open(path).map_err(|cause| files::io_error("read", path, &cause))?,
            Found::Sample(sample) => &mut Cursor::new(sample.bytes),
        };
        read(source).map_err(|error| cannot("read", &self.name, error))
    }

    /// The full name, the time of the last change and the size, under the given field names.
    fn facts(&self, names: [&str; 3]) -> Fields {
        let (modified, size) = match &self.found {
            Found::Disk(path) => {
                path.metadata().map_or((None, 0), |facts| (facts.modified().ok(), facts.len() as usize))
            }
            Found::Sample(sample) => (None, sample.bytes.len()),
        };
        let date = modified.and_then(|time| jiff::ZonedDateTime::try_from(time).ok());
        let date = date.map(|date| date.strftime("%d-%b-%Y %H:%M:%S").to_string()).unwrap_or_default();
        names.into_iter().map(Into::into).zip([self.found.name().into(), date.into(), size.into()]).collect()
    }
}

const FILE_FACTS: [&str; 3] = ["Filename", "FileModDate", "FileSize"];

/// In lower case and without the dot; empty if there is none.
fn extension(name: &str) -> String {
    files::native(name).extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Replaces a file by what a codec made, or names the file in the codec's error.
fn write_file(name: &str, content: Result<Vec<u8>>) -> Result<()> {
    files::write_whole(&files::for_writing(name)?, &content.map_err(|error| cannot("write", name, error))?)
}

/// Lets `extend` add to the end of a file. If it fails, the file is cut back to its old length.
fn extend_file(path: &Path, extend: impl FnOnce(&mut File) -> Result<()>) -> Result<()> {
    let failed = |cause| files::io_error("write", path, &cause);
    let mut file = File::options().read(true).write(true).open(path).map_err(failed)?;
    let length = file.metadata().map_err(failed)?.len();
    extend(&mut file).inspect_err(|_| _ = file.set_len(length))
}

/// Replaces a file's content, or adds to it.
fn write_bytes(name: &str, bytes: Vec<u8>, appends: bool) -> Result<()> {
    match appends.then(|| files::existing(name)).transpose()?.flatten() {
        Some(path) => extend_file(&path, |file| {
            let written = file.seek(SeekFrom::End(0)).and_then(|_| file.write_all(&bytes));
            written.map_err(|cause| files::io_error("write", &path, &cause))
        }),
        None => write_file(name, Ok(bytes)),
    }
}

/// The fields of a 1-by-1 struct.
fn scalar_fields(value: &Value) -> Option<Fields> {
    match value {
        Value::Struct(structs) if structs.len() == 1 => {
            Some(structs.entries(0).map(|(name, value)| (name.clone(), value)).collect())
        }
        _ => None,
    }
}

/// Takes the colormap that may come before or after a file's name.
fn take_colormap(args: &mut Args) -> Result<Option<Array<f64>>> {
    let Some(map) = args.next_if(|value| value.class().is_numeric()).filter(|map| !map.is_empty()) else {
        return Ok(None);
    };
    let scale = if map.class() == Class::UInt8 { 255.0 } else { 1.0 };
    let colors = args.convert::<Array<f64>>("map", &map)?.map(|level| level / scale);
    if **colors.shape() != [colors.rows(), 3] || colors.iter().any(|level| !(0.0..=1.0).contains(level)) {
        return Err(args.invalid("map", "three columns of values from 0 to 1", &map));
    }
    Ok(Some(colors))
}

/// Takes the frames that a user counts from 1 to those that a codec counts from 0.
fn frame_indices(args: &Args, name: &str, value: &Value) -> Result<Vec<usize>> {
    let indices = Vec::<usize>::from_arg(value).filter(|numbers| !numbers.is_empty() && !numbers.contains(&0));
    let numbers = indices.ok_or_else(|| args.invalid(name, "whole numbers from 1 up", value))?;
    Ok(numbers.into_iter().map(|number| number - 1).collect())
}

/// Write bytes or text to a file, so that a failure leaves the old file whole.
///
/// writewhole(filename, content, append)
#[builtin(private)]
fn writewhole(args: &mut Args) -> Result<()> {
    let (name, content): (String, _) = (args.get("filename")?, args.value("content")?);
    let bytes = match content {
        Value::Char(text) => value::decode(&text).into_bytes(),
        bytes => bytes.to_real::<u8>()?.into_vec(),
    };
    write_bytes(&name, bytes, args.get("append")?)
}
