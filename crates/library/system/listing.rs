//! Listing folders, with wildcards.

use std::fs;
use std::path::{Path, PathBuf};

use interp::files;
use interp::prelude::*;
use value::Record;

use crate::text::patterns::Pattern;

/// List a folder.
///
/// dir
/// dir name        a folder, a file, or a pattern with * and ?; ** stands for any depth of folders
/// s = dir(...)    with the fields name, folder, date, bytes, isdir and datenum
///
/// Example:
///     pictures = dir('*.png');
///     names = {pictures.name}
#[builtin]
fn dir(args: &mut Args) -> Result<Option<StructArray>> {
    let name = args.optional::<String>("name")?.unwrap_or(".".to_owned());
    let entries = entries(&name)?;
    if args.nargout == 0 {
        let names: String = entries.iter().map(|(_, name)| format!("{name}\n")).collect();
        return args
            .interp
            .print(&if entries.is_empty() { format!("'{name}' not found.\n") } else { names })
            .map(|()| None);
    }
    let records = entries.into_iter().map(|(folder, name)| {
        let metadata = folder.join(&name).metadata().ok();
        let is_folder = metadata.as_ref().is_some_and(fs::Metadata::is_dir);
        let bytes = metadata.as_ref().filter(|_| !is_folder).map_or(0, fs::Metadata::len);
        let time = super::clock::local(
            metadata.and_then(|metadata| metadata.modified().ok()).unwrap_or(std::time::UNIX_EPOCH),
        );
        let (folder, date) = (absolute(&folder).display().to_string(), time.strftime("%d-%b-%Y %H:%M:%S").to_string());
        Record(vec![
            name.into(),
            folder.into(),
            date.into(),
            (bytes as f64).into(),
            is_folder.into(),
            super::clock::serial_day(time).into(),
        ])
    });
    Ok(Some(StructArray::new(
        ["name", "folder", "date", "bytes", "isdir", "datenum"],
        Array::column(records.collect()),
    )))
}

/// List the names in a folder.
///
/// ls
/// ls name              as for dir
/// names = ls(...)      one on each row
///
/// Example:
///     ls
#[builtin]
fn ls(args: &mut Args) -> Result<Option<Array<Char>>> {
    let name = args.optional::<String>("name")?.unwrap_or(".".to_owned());
    let names: Vec<_> =
        entries(&name)?.into_iter().map(|(_, name)| name).filter(|name| !name.starts_with('.')).collect();
    if args.nargout > 0 {
        return Ok(Some(Array::from_lines(&names)));
    }
    args.interp.print(&names.iter().map(|name| format!("{name}\n")).collect::<String>()).map(|()| None)
}

/// The paths that a name or a pattern stands for.
pub(super) fn expand(name: &str) -> Result<Vec<PathBuf>> {
    if !has_wildcard(name) {
        return Ok(files::existing(name)?.into_iter().collect());
    }
    Ok(entries(name)?
        .into_iter()
        .filter(|(_, name)| name != "." && name != "..")
        .map(|(folder, name)| folder.join(name))
        .collect())
}

/// The full path without `.` and `..` in it.
pub(super) fn absolute(path: &Path) -> PathBuf {
    let full = std::path::absolute(Path::new(".").join(path)).unwrap_or_else(|_| path.to_owned());
    full.components().fold(PathBuf::new(), |mut clean, component| {
        if component == std::path::Component::ParentDir {
            _ = clean.pop()
        } else {
            clean.push(component)
        }
        clean
    })
}

pub(super) fn has_wildcard(name: &str) -> bool {
    name.contains(['*', '?'])
}

/// Each folder with a name in it, in order.
fn entries(name: &str) -> Result<Vec<(PathBuf, String)>> {
    if !has_wildcard(name) {
        return Ok(match files::existing(name)? {
            Some(folder) if folder.is_dir() => {
                names_in(&folder).into_iter().map(|name| (folder.clone(), name)).collect()
            }
            Some(file) => vec![(
                file.parent().unwrap_or(&file).to_owned(),
                file.file_name().unwrap_or_default().display().to_string(),
            )],
            None => Vec::new(),
        });
    }
    let path = files::native(name);
    let (parent, last) = (path.parent().unwrap_or(&path), path.file_name().unwrap_or_default().to_string_lossy());
    let folders = if last == "**" { matching_folders(&path)? } else { matching_folders(parent)? };
    // On Windows, for which many scripts were written, `*.*` matches every name, and case never counts.
    let pattern = Pattern::wildcard(if last == "*.*" { "*" } else { &last }, "i")?;
    let matching = |folder: PathBuf| {
        names_in(&folder).into_iter().filter(|name| pattern.matches(name)).map(move |name| (folder.clone(), name))
    };
    Ok(folders.into_iter().flat_map(matching).collect())
}

fn matching_folders(path: &Path) -> Result<Vec<PathBuf>> {
    let text = path.to_string_lossy();
    if !has_wildcard(&text) {
        return Ok(files::existing(if text.is_empty() { "." } else { &text })?.into_iter().collect());
    }
    let (parents, last) = (
        matching_folders(path.parent().unwrap_or(Path::new("")))?,
        path.file_name().unwrap_or_default().to_string_lossy(),
    );
    if last == "**" {
        return Ok(parents.iter().flat_map(|parent| tree(parent, &|_| true)).collect());
    }
    let pattern = Pattern::wildcard(&last, "i")?;
    Ok(parents.iter().flat_map(|parent| subfolders(parent, &|name| pattern.matches(name))).collect())
}

/// A folder and those below it whose names pass the test. Links are not followed, so that a cycle cannot trap it.
pub(super) fn tree(root: &Path, is_wanted: &dyn Fn(&str) -> bool) -> Vec<PathBuf> {
    let below = subfolders(root, is_wanted)
        .into_iter()
        .filter(|folder| !folder.is_symlink())
        .flat_map(|folder| tree(&folder, is_wanted));
    [root.to_owned()].into_iter().chain(below).collect()
}

fn subfolders(folder: &Path, is_wanted: &dyn Fn(&str) -> bool) -> Vec<PathBuf> {
    let names = names_in(folder).into_iter().filter(|name| name != "." && name != ".." && is_wanted(name));
    names.map(|name| folder.join(name)).filter(|path| path.is_dir()).collect()
}

/// With `.` and `..` first, since scripts skip the first two entries.
fn names_in(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut names: Vec<_> = entries.map(|entry| entry.file_name().display().to_string()).collect();
    names.sort();
    names.splice(..0, [".", ".."].map(str::to_owned));
    names
}
