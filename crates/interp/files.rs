//! File names as users write them, and writes that cannot leave half a file.
//!
//! Every function that takes a path goes through here, so that scripts written on Windows run anywhere.

use std::borrow::Cow;
use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Component, Path, PathBuf};

use value::{Error, Result, bail, error};

use crate::exception::with_suggestion;
use crate::{Interpreter, StdlibFile};

/// A file that exists.
pub enum Found {
    Disk(PathBuf),
    /// A sample image inside the binary.
    Sample(&'static StdlibFile),
}

impl Found {
    pub fn bytes(&self) -> Result<Cow<'static, [u8]>> {
        match self {
            Self::Disk(path) => fs::read(path).map(Cow::Owned).map_err(|cause| io_error("read", path, &cause)),
            Self::Sample(file) => Ok(Cow::Borrowed(file.bytes)),
        }
    }

    /// The full path, or a sample's bare name.
    pub fn name(&self) -> String {
        match self {
            Self::Disk(path) => std::path::absolute(path).as_ref().unwrap_or(path).display().to_string(),
            Self::Sample(file) => file.name.to_owned(),
        }
    }
}

/// The sample images that the user has been told are stand-ins.
#[derive(Default)]
struct NotedSamples(HashSet<&'static str>);

impl Interpreter {
    /// Looks in the current folder, then on the path, then among the sample images. Each of the `extensions`,
    /// given without its dot, is tried if the name as written is nowhere.
    pub fn search_file(&self, name: &str, extensions: &[&str]) -> Result<Option<Found>> {
        let names: Vec<_> = [name.to_owned()]
            .into_iter()
            .chain(extensions.iter().map(|extension| format!("{name}.{extension}")))
            .collect();
        let is_relative = native(name).is_relative();
        let folders =
            [Path::new("")].into_iter().chain(self.search_path().iter().map(PathBuf::as_path).filter(|_| is_relative));
        for folder in folders {
            for name in &names {
                if let Some(path) = existing_below(folder, name)?.filter(|path| !path.is_dir()) {
                    return Ok(Some(Found::Disk(path)));
                }
            }
        }
        let is_meant =
            |file: &&StdlibFile| names.iter().any(|name| without_sample_folder(name).eq_ignore_ascii_case(file.name));
        Ok(self.samples().find(is_meant).map(Found::Sample))
    }

    /// Like [`Self::search_file`] for a file that is about to be read, and that must therefore exist.
    pub fn find_file(&mut self, name: &str, extensions: &[&str]) -> Result<Found> {
        let found = self.search_file(name, extensions)?.ok_or_else(|| self.missing_file(name))?;
        if let Found::Sample(file) = found
            && self.state::<NotedSamples>().0.insert(file.name)
        {
            self.note(&format!(
                "{} is matte's own sample; where it is a stand-in for MATLAB's, numbers will differ.",
                file.name
            ))?;
        }
        Ok(found)
    }

    fn samples(&self) -> impl Iterator<Item = &'static StdlibFile> {
        self.stdlib().iter().filter(|file| file.topic == "samples")
    }

    fn missing_file(&self, name: &str) -> Error {
        let path = native(name);
        if path.is_dir() {
            return error!("MATLAB:fileNotFound", "'{name}' is a folder, not a file.");
        }
        let current = std::env::current_dir().unwrap_or_default();
        let looked = match self.search_path().len() {
            _ if path.is_absolute() => String::new(),
            0 => format!(" It is not in {}.", current.display()),
            count => format!(" It is not in {}, nor in the {count} folder(s) on the path.", current.display()),
        };
        let folder = current.join(path.parent().unwrap_or(Path::new("")));
        let neighbours = names_in(&folder).chain(self.samples().map(|file| file.name.to_owned()));
        let error = error!("MATLAB:fileNotFound", "Cannot find the file '{name}'.{looked}");
        with_suggestion(error, &path.file_name().unwrap_or_default().to_string_lossy(), neighbours)
    }
}

/// Scripts also name a sample by its place in an installation of MATLAB.
fn without_sample_folder(name: &str) -> &str {
    match name.rsplit(['/', '\\']).collect::<Vec<_>>()[..] {
        [file, "imdata" | "imdemos", "images", "toolbox", ..] => file,
        _ => name,
    }
}

/// The file or folder that a name means, with backslashes as separators and without regard to case.
/// An exact match wins; two inexact ones are an error.
pub fn existing(name: &str) -> Result<Option<PathBuf>> {
    existing_below(Path::new(""), name)
}

fn existing_below(folder: &Path, name: &str) -> Result<Option<PathBuf>> {
    let literal = folder.join(name);
    if literal.exists() {
        return Ok(Some(literal).filter(|_| !name.is_empty()));
    }
    let mut path = folder.to_owned();
    for component in native(name).components() {
        match (path.join(component), component) {
            (exact, _) if exact.exists() => path = exact,
            (_, Component::Normal(part)) => match ignoring_case(&path, &part.to_string_lossy())? {
                Some(found) => path.push(found),
                None => return Ok(None),
            },
            _ => return Ok(None),
        }
    }
    Ok(Some(path).filter(|_| !name.is_empty()))
}

fn ignoring_case(folder: &Path, name: &str) -> Result<Option<String>> {
    // Windows drops the spaces at a name's end, which the rows of a character matrix often have.
    let lower = name.trim_end_matches(' ').to_lowercase();
    let mut matches: Vec<_> = names_in(folder).filter(|candidate| candidate.to_lowercase() == lower).collect();
    matches.sort();
    if let [first, second, ..] = &matches[..] {
        bail!("matte:files:ambiguousCase", "'{name}' could be '{first}' or '{second}'. Write the name exactly.");
    }
    Ok(matches.pop())
}

fn names_in(folder: &Path) -> impl Iterator<Item = String> + use<> {
    let entries = fs::read_dir(Path::new(".").join(folder)).into_iter().flatten().flatten();
    entries.filter_map(|entry| entry.file_name().into_string().ok())
}

/// The name with this system's separators, and with `~` as the home folder.
pub fn native(name: &str) -> PathBuf {
    let name = if cfg!(windows) { name.to_owned() } else { name.replace('\\', "/") };
    match (name.strip_prefix('~'), std::env::home_dir()) {
        (Some(rest), Some(home)) if rest.is_empty() || rest.starts_with('/') => home.join(rest.trim_start_matches('/')),
        _ => name.into(),
    }
}

/// Where to create a file or folder: its parent is found as [`existing`] finds it, and its own name is kept.
pub fn for_writing(name: &str) -> Result<PathBuf> {
    let path = native(name);
    let Some((parent, own)) = path.parent().zip(path.file_name()) else { return Ok(path) };
    Ok(existing(&parent.to_string_lossy())?.map_or_else(|| path.clone(), |parent| parent.join(own)))
}

/// Replaces a file's content, or leaves it as it was.
pub fn write_whole(path: &Path, bytes: &[u8]) -> Result<()> {
    write_whole_with(path, |file| file.write_all(bytes).map_err(|cause| io_error("write", path, &cause)))
}

/// Lets `fill` write a temporary file, which takes the place of the old one only if all goes well.
pub fn write_whole_with(path: &Path, fill: impl FnOnce(&mut File) -> Result<()>) -> Result<()> {
    let failed = |cause: io::Error| io_error("write", path, &cause);
    // Renaming onto a link would replace the link instead of its file.
    let destination = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let old = destination.metadata().ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return fill(&mut File::create(&destination).map_err(failed)?);
    }
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(failed(io::ErrorKind::PermissionDenied.into()));
    }
    let folder = Path::new(".").join(destination.parent().unwrap_or(Path::new("")));
    if !folder.is_dir() {
        bail!("MATLAB:fileNotWritable", "Cannot write '{}': its folder does not exist.", path.display());
    }
    let create = |path: &Path| File::options().read(true).write(true).create_new(true).open(path);
    let mut temporary = tempfile::Builder::new().prefix(".matte-").make_in(folder, create).map_err(failed)?;
    fill(temporary.as_file_mut())?;
    if let Some(old) = old {
        temporary.as_file().set_permissions(old.permissions()).map_err(failed)?;
    }
    temporary.persist(&destination).map(drop).map_err(|failure| failed(failure.error))
}

pub fn io_error(action: &str, path: &Path, cause: &io::Error) -> Error {
    error!("MATLAB:fileIO", "Cannot {action} '{}': {cause}.", path.display())
}
