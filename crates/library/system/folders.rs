//! Making, moving and removing files and folders.

use std::fs;
use std::path::Path;

use interp::files::{self, io_error};
use interp::prelude::*;

use super::listing::{absolute, expand, has_wildcard};
use crate::text::texts::Texts;

/// Whether it worked, a message and its identifier.
type Status = Option<(bool, String, String)>;

/// A caller that takes the status is told of a failure; for any other it is an error.
fn status(args: &Args, outcome: Result<()>) -> Result<Status> {
    match outcome {
        _ if args.nargout == 0 => outcome.map(|()| None),
        Ok(()) => Ok(Some((true, String::new(), String::new()))),
        Err(error) => Ok(Some((false, error.message.clone(), error.identifier.clone()))),
    }
}

/// The current folder.
///
/// folder = pwd
///
/// Example:
///     folder = pwd
#[builtin]
fn pwd(_: &mut Args) -> Result<String> {
    std::env::current_dir()
        .map(|folder| folder.display().to_string())
        .map_err(|cause| io_error("find", Path::new("."), &cause))
}

/// Change the current folder.
///
/// cd folder
/// old = cd(folder)
/// folder = cd
///
/// Example:
///     old = cd(tempdir);
///     cd(old)
#[builtin(alias = "chdir")]
fn cd(args: &mut Args) -> Result<Option<String>> {
    let old = pwd(args);
    let Some(name) = args.optional::<String>("folder")? else { return old.map(Some) };
    args.finish()?;
    let folder = files::existing(&name)?
        .ok_or_else(|| args.error("NonExistentFolder", format!("There is no folder '{name}'.")))?;
    args.interp.change_folder(&folder).map_err(|cause| io_error("enter", &folder, &cause))?;
    (args.nargout > 0).then_some(old).transpose()
}

/// Test whether there are files of these names.
///
/// tf = isfile(names)
///
/// Example:
///     tf = isfile('absent.png')
#[builtin]
fn isfile(args: &mut Args) -> Result<Array<bool>> {
    Ok(args.get::<Texts>("names")?.test(|name| matches!(files::existing(name), Ok(Some(path)) if !path.is_dir())))
}

/// Test whether there are folders of these names.
///
/// tf = isfolder(names)
///
/// Example:
///     tf = isfolder(tempdir)
#[builtin(alias = "isdir")]
fn isfolder(args: &mut Args) -> Result<Array<bool>> {
    Ok(args.get::<Texts>("names")?.test(|name| matches!(files::existing(name), Ok(Some(path)) if path.is_dir())))
}

/// Make a folder, and any that lead to it.
///
/// mkdir name
/// mkdir(parent, name)
/// [ok, message, identifier] = mkdir(...)
///
/// Example:
///     mkdir results
#[builtin]
fn mkdir(args: &mut Args) -> Result<Status> {
    let mut name: String = args.get("name")?;
    if let Some(inner) = args.optional::<String>("name")? {
        name = if name.is_empty() { inner } else { format!("{name}/{inner}") };
    }
    args.finish()?;
    if files::existing(&name)?.is_some_and(|path| path.is_dir()) {
        let (identifier, message) = ("MATLAB:MKDIR:DirectoryExists", format!("The folder '{name}' exists already."));
        return match args.nargout {
            0 => args.interp.warn(identifier, &message).map(|()| None),
            _ => Ok(Some((true, message, identifier.to_owned()))),
        };
    }
    let path = files::for_writing(&name)?;
    status(args, fs::create_dir_all(&path).map_err(|cause| io_error("create", &path, &cause)))
}

/// Remove a folder.
///
/// rmdir name         which must be empty
/// rmdir(name, 's')   with all that is in it
/// [ok, message, identifier] = rmdir(...)
///
/// Example:
///     mkdir scratch
///     rmdir scratch
#[builtin]
fn rmdir(args: &mut Args) -> Result<Status> {
    let name: String = args.get("name")?;
    let with_contents = args.keyword(&[("s", ())])?.is_some();
    args.finish()?;
    let remove = |path: &Path| if with_contents { fs::remove_dir_all(path) } else { fs::remove_dir(path) };
    status(
        args,
        matches_of(&name).and_then(|paths| {
            paths.iter().try_for_each(|path| remove(path).map_err(|cause| io_error("remove", path, &cause)))
        }),
    )
}

/// Remove files, graphics objects or handle objects.
///
/// delete name1 name2 ...    a name may contain *
/// delete(h)
///
/// Example:
///     fclose(fopen('scratch.txt', 'w'));
///     delete scratch.txt
#[builtin]
fn delete(args: &mut Args) -> Result<()> {
    while let Some(target) = args.next_value() {
        let Some(names) = target.as_texts() else {
            args.interp.call("deletegraphics", [target], 0)?;
            continue;
        };
        for name in names {
            let paths: Vec<_> =
                expand(&name)?.into_iter().filter(|path| !path.is_dir() && is_exact(&name, path)).collect();
            if paths.is_empty() && !has_wildcard(&name) {
                args.interp.warn("MATLAB:DELETE:FileNotFound", &format!("There is no file '{name}' to delete."))?;
            }
            paths
                .iter()
                .try_for_each(|path| fs::remove_file(path).map_err(|cause| io_error("delete", path, &cause)))?;
        }
    }
    Ok(())
}

/// A wildcard that removes files minds case where the system does, so that it takes no more than it says.
fn is_exact(name: &str, path: &Path) -> bool {
    let last = |path: &Path| path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    let is_match = || {
        crate::text::patterns::Pattern::wildcard(&last(&files::native(name)), "")
            .is_ok_and(|pattern| pattern.matches(&last(path)))
    };
    cfg!(windows) || !has_wildcard(name) || is_match()
}

/// Copy files or a folder.
///
/// copyfile(source, destination)    source may contain *; destination may be a folder
/// [ok, message, identifier] = copyfile(...)
///
/// Example:
///     fclose(fopen('a.txt', 'w'));
///     copyfile('a.txt', 'b.txt')
#[builtin]
fn copyfile(args: &mut Args) -> Result<Status> {
    transfer(args, false, copy)
}

/// Move or rename files or a folder.
///
/// movefile(source, destination)    source may contain *; destination may be a folder
/// [ok, message, identifier] = movefile(...)
///
/// Example:
///     fclose(fopen('a.txt', 'w'));
///     movefile('a.txt', 'b.txt')
#[builtin]
fn movefile(args: &mut Args) -> Result<Status> {
    transfer(args, true, |from, to| match fs::rename(from, to) {
        Err(cause) if cause.kind() == std::io::ErrorKind::CrossesDevices => {
            copy(from, to)?;
            if from.is_dir() { fs::remove_dir_all(from) } else { fs::remove_file(from) }
                .map_err(|cause| io_error("remove", from, &cause))
        }
        outcome => outcome.map_err(|cause| io_error("move", from, &cause)),
    })
}

/// A copied folder gives its contents to the destination; a moved one goes inside a folder that exists.
fn transfer(args: &mut Args, nests_folders: bool, carry: fn(&Path, &Path) -> Result<()>) -> Result<Status> {
    let source: String = args.get("source")?;
    let destination = args.optional::<String>("destination")?.unwrap_or(".".to_owned());
    let overrides_read_only = args.keyword(&[("f", ())])?.is_some();
    args.finish()?;
    let work = || {
        let (sources, destination) = (matches_of(&source)?, files::for_writing(&destination)?);
        if has_wildcard(&source) {
            fs::create_dir_all(&destination).map_err(|cause| io_error("create", &destination, &cause))?;
        }
        for from in &sources {
            let goes_inside = destination.is_dir() && (nests_folders || has_wildcard(&source) || !from.is_dir());
            let to =
                if goes_inside { destination.join(from.file_name().unwrap_or_default()) } else { destination.clone() };
            if absolute(&to).starts_with(absolute(from)) {
                bail!(
                    "MATLAB:COPYFILE:SourceAndDestinationSame",
                    "'{}' cannot be put onto or into itself.",
                    from.display()
                );
            }
            if overrides_read_only && to.metadata().is_ok_and(|old| old.is_file() && old.permissions().readonly()) {
                fs::remove_file(&to).map_err(|cause| io_error("replace", &to, &cause))?;
            }
            carry(from, &to)?;
        }
        Ok(())
    };
    status(args, work())
}

fn copy(from: &Path, to: &Path) -> Result<()> {
    let unreadable = |cause| io_error("read", from, &cause);
    if !from.is_dir() {
        let mut source = fs::File::open(from).map_err(unreadable)?;
        return files::write_whole_with(to, |file| {
            std::io::copy(&mut source, file).map(drop).map_err(|cause| io_error("write", to, &cause))
        });
    }
    fs::create_dir_all(to).map_err(|cause| io_error("create", to, &cause))?;
    fs::read_dir(from).map_err(unreadable)?.try_for_each(|entry| {
        let name = entry.map_err(unreadable)?.file_name();
        copy(&from.join(&name), &to.join(&name))
    })
}

fn matches_of(name: &str) -> Result<Vec<std::path::PathBuf>> {
    let paths: Vec<_> = expand(name)?.into_iter().filter(|path| is_exact(name, path)).collect();
    if paths.is_empty() {
        bail!("MATLAB:fileNotFound", "Nothing matches '{name}'.");
    }
    Ok(paths)
}
