//! Putting paths together and taking them apart.

use std::path::MAIN_SEPARATOR_STR;

use interp::prelude::*;

use crate::text::texts::{Kind, Texts};

/// Join folders and a file name into a path.
///
/// path = fullfile(folder, ..., name)    any of them may be a cell or string array
///
/// Example:
///     path = fullfile('results', 'rice.png')
#[builtin]
fn fullfile(args: &mut Args) -> Result<Value> {
    let kind = Kind::of(args.iter());
    let mut parts = Vec::new();
    for part in [args.value("folder")?].into_iter().chain(args.rest()).filter(|part| !part.is_blank()) {
        parts.push(args.convert::<Texts>("Each part", &part)?);
    }
    let Some(widest) = parts.iter().find(|part| part.items.len() != 1).or(parts.first()) else { return Ok("".into()) };
    parts.iter().try_for_each(|part| part.ensure_pairs_with(widest, "Each part"))?;
    let paths = Array::from_fn(widest.items.shape(), |index| {
        let filled: Vec<_> = parts.iter().map(|part| part.paired(index)).filter(|part| !part.is_empty()).collect();
        let mut path: Vec<_> = filled
            .join("/")
            .chars()
            .map(|c| if std::path::is_separator(c) { std::path::MAIN_SEPARATOR } else { c })
            .collect();
        // Windows begins a network path with two separators.
        let first = path.drain(..path.len().min(cfg!(windows).into())).collect::<String>();
        path.dedup_by(|a, b| a == b && *a == std::path::MAIN_SEPARATOR);
        (first + &String::from_iter(path)).into()
    });
    kind.rebuild(paths?)
}

/// Take a path apart. Both kinds of slash count as separators.
///
/// [folder, name, extension] = fileparts(path)
///
/// Example:
///     [folder, name, extension] = fileparts('results/rice.png')
#[builtin]
fn fileparts(args: &mut Args) -> Result<Vec<Value>> {
    fn parts(path: &str) -> [&str; 3] {
        let (folder, file) =
            path.rfind(['/', '\\']).map_or(("", path), |slash| (&path[..slash.max(1)], &path[slash + 1..]));
        let (name, extension) = file.split_at(file.rfind('.').unwrap_or(file.len()));
        [folder, name, extension]
    }
    let paths: Texts = args.get("path")?;
    (0..3).map(|which| paths.map(|path| parts(path)[which].to_owned())).collect()
}

/// The character that separates folders in a path.
///
/// c = filesep
///
/// Example:
///     path = ['results' filesep 'rice.png']
#[builtin]
fn filesep(_: &mut Args) -> Result<&'static str> {
    Ok(MAIN_SEPARATOR_STR)
}

/// The folder for temporary files.
///
/// folder = tempdir
///
/// Example:
///     folder = tempdir
#[builtin]
fn tempdir(_: &mut Args) -> Result<String> {
    Ok(std::env::temp_dir().join("").display().to_string())
}

/// A path that no file is likely to have.
///
/// path = tempname
/// path = tempname(folder)
///
/// Example:
///     path = [tempname '.png']
#[builtin]
fn tempname(args: &mut Args) -> Result<String> {
    use std::hash::{BuildHasher, RandomState};
    let folder = args.optional::<String>("folder")?.map_or_else(std::env::temp_dir, Into::into);
    // The script's own random stream must not move.
    let random = RandomState::new().hash_one(std::process::id());
    Ok(folder.join(format!("tp{random:016x}")).display().to_string())
}
