//! The folders in which functions and files are looked for.

use std::path::PathBuf;

use interp::files;
use interp::prelude::*;

use super::listing::{absolute, tree};

const SEPARATOR: &str = if cfg!(windows) { ";" } else { ":" };

/// Add folders to the search path.
///
/// addpath(folder, ...)            each may be a list, as genpath gives it
/// addpath(..., '-end')            behind the others instead of before them
/// old = addpath(...)
///
/// Example:
///     addpath(genpath(pwd))
#[builtin]
fn addpath(args: &mut Args) -> Result<Option<String>> {
    let old = joined(args.interp.search_path());
    let by_word = args.flag(&[("-begin", false), ("-end", true)]);
    let at_end = by_word.unwrap_or(args.iter().next_back().and_then(Value::as_f64) == Some(1.0));
    let added = folders(args)?;
    args.next_if(|position| position.class().is_numeric());
    let kept: Vec<_> = args.interp.search_path().iter().filter(|folder| !added.contains(folder)).cloned().collect();
    args.interp.set_search_path(if at_end { [kept, added] } else { [added, kept] }.concat());
    Ok((args.nargout > 0).then_some(old))
}

/// Remove folders from the search path.
///
/// rmpath(folder, ...)
///
/// Example:
///     addpath(tempdir)
///     rmpath(tempdir)
#[builtin]
fn rmpath(args: &mut Args) -> Result<()> {
    let removed = folders(args)?;
    let kept = args.interp.search_path().iter().filter(|folder| !removed.contains(folder)).cloned().collect();
    args.interp.set_search_path(kept);
    Ok(())
}

/// Show or set the folders that were added to the search path. Matte's own functions are always found.
///
/// path
/// list = path
/// path(list)
/// path(first, second)    such as path(path, folder)
///
/// Example:
///     list = path
#[builtin]
fn path(args: &mut Args) -> Result<Option<String>> {
    let old = joined(args.interp.search_path());
    if !args.is_empty() {
        let folders = folders(args)?;
        args.interp.set_search_path(folders);
    } else if args.nargout == 0 {
        args.interp.print(&(old.replace(SEPARATOR, "\n") + "\n"))?;
    }
    Ok((args.nargout > 0).then_some(old))
}

/// A folder and all below it, as a list for addpath. Private, class, package and hidden folders are left out.
///
/// list = genpath(folder)
///
/// Example:
///     list = genpath(pwd)
#[builtin]
fn genpath(args: &mut Args) -> Result<String> {
    let root = files::existing(&args.get::<String>("folder")?)?.filter(|root| root.is_dir());
    let folders = root
        .map(|root| tree(&root, &|name| name != "private" && !name.starts_with(['@', '+', '.'])))
        .unwrap_or_default();
    Ok(folders.iter().map(|folder| format!("{}{SEPARATOR}", folder.display())).collect())
}

/// The character that separates the folders of a list.
///
/// c = pathsep
///
/// Example:
///     folders = strsplit(path, pathsep)
#[builtin]
fn pathsep(_: &mut Args) -> Result<&'static str> {
    Ok(SEPARATOR)
}

/// Look for new and edited function files again. This happens anyway before each line at the prompt.
///
/// rehash
///
/// Example:
///     rehash
#[builtin]
fn rehash(args: &mut Args) -> Result<()> {
    args.keyword(&[("path", ()), ("toolbox", ()), ("toolboxcache", ())])?;
    args.interp.refresh_path();
    Ok(())
}

/// The usual folder for a user's own functions. It is searched only if it is added to the path.
///
/// folder = userpath
///
/// Example:
///     folder = userpath
#[builtin]
fn userpath(_: &mut Args) -> Result<String> {
    Ok(std::env::home_dir().unwrap_or_default().join("Documents").join("MATLAB").display().to_string())
}

/// The folder that holds the matte program.
///
/// folder = matlabroot
///
/// Example:
///     folder = matlabroot
#[builtin]
fn matlabroot(_: &mut Args) -> Result<String> {
    let program = std::env::current_exe().unwrap_or_default();
    Ok(program.parent().unwrap_or(&program).display().to_string())
}

fn joined(folders: &[PathBuf]) -> String {
    folders.iter().map(|folder| folder.display().to_string()).collect::<Vec<_>>().join(SEPARATOR)
}

/// The folders in all text arguments. One that does not exist gets a warning.
fn folders(args: &mut Args) -> Result<Vec<PathBuf>> {
    let mut folders = Vec::new();
    while let Some(lists) = args.next_if(|list| !list.class().is_numeric()) {
        let lists: Vec<String> = args.convert("folder", &lists)?;
        for name in lists
            .iter()
            .flat_map(|list| list.split(';').flat_map(|part| part.split(SEPARATOR)))
            .filter(|name| !name.is_empty())
        {
            match files::existing(name)?.filter(|folder| folder.is_dir()).map(|folder| absolute(&folder)) {
                Some(folder) if folders.contains(&folder) => {}
                Some(folder) => folders.push(folder),
                None => args
                    .interp
                    .warn("MATLAB:mpath:nameNonexistentOrNotADirectory", &format!("There is no folder '{name}'."))?,
            }
        }
    }
    Ok(folders)
}
