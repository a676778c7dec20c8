//! Conveniences of the prompt: the diary, the editor and the version.

use std::fs::File;
use std::process::Command;

use interp::prelude::*;
use interp::{Entry, Located, files};

#[derive(Default)]
struct DiaryName(Option<String>);

/// Copy what is typed and printed to the end of a file.
///
/// diary name    starts, in this file
/// diary on      starts, in the last file or in one called diary
/// diary off
/// diary         toggles
///
/// Example:
///     diary notes.txt, disp(pi), diary off
#[builtin]
fn diary(args: &mut Args) -> Result<()> {
    let word = args.optional::<String>("name")?;
    args.finish()?;
    let was_on = args.interp.diary.take().is_some();
    if word.as_deref() == Some("off") || word.is_none() && was_on {
        return Ok(());
    }
    let DiaryName(last) = args.interp.state();
    let name = word.filter(|word| word != "on").or(last.take()).unwrap_or("diary".to_owned());
    let path = files::for_writing(last.insert(name))?;
    args.interp.diary = Some(
        File::options()
            .append(true)
            .create(true)
            .open(&path)
            .map_err(|cause| files::io_error("open", &path, &cause))?,
    );
    Ok(())
}

/// Open a file in the editor that VISUAL or EDITOR names, and wait until that ends.
///
/// edit name    a function on the path, or any file; a new name gets .m
///
/// Example:
///     if false, edit my_filter, end
#[builtin]
fn edit(args: &mut Args) -> Result<()> {
    let name = args.optional::<String>("name")?.unwrap_or("untitled".to_owned());
    args.finish()?;
    let path = match (args.interp.locate(name.trim_end_matches(".m")), files::existing(&name)?) {
        (Some(Located::File(Entry::Disk(path))), _) | (_, Some(path)) => path,
        (Some(Located::Builtin(_) | Located::File(_)), _) => {
            return Err(args.error(
                "builtIn",
                format!("'{name}' is part of matte. Read it with type or help, or write your own {name}.m."),
            ));
        }
        _ => files::for_writing(&if name.contains('.') { name } else { name + ".m" })?,
    };
    let setting = ["VISUAL", "EDITOR"]
        .into_iter()
        .find_map(|variable| std::env::var(variable).ok().filter(|editor| !editor.trim().is_empty()));
    let editor = setting.unwrap_or(if cfg!(windows) { "notepad" } else { "vi" }.to_owned());
    // No shell is involved, so the file's name stays a name.
    let mut words = editor.split_whitespace();
    args.interp.host.flush()?;
    let outcome =
        Command::new(words.next().unwrap_or_default()).args(words).arg(super::listing::absolute(&path)).status();
    args.interp.refresh_path();
    outcome
        .map(drop)
        .map_err(|cause| args.error("noEditor", format!("The editor '{editor}' cannot be run: {cause}. Set EDITOR.")))
}

/// The version of matte, and of the products whose functions it has.
///
/// ver
/// products = ver          with the fields Name, Version, Release and Date
/// product = ver(name)     'matte', 'matlab' or 'images'; empty for any other
///
/// Example:
///     ver
#[builtin]
fn ver(args: &mut Args) -> Result<Option<StructArray>> {
    use super::environment::{LANGUAGE_RELEASE, LANGUAGE_VERSION};
    let (own, followed) = (env!("CARGO_PKG_VERSION"), LANGUAGE_VERSION.trim_end_matches(".0"));
    let wanted = args.optional::<String>("name")?;
    if args.nargout == 0 {
        return args
            .interp
            .print(&format!("matte {own}, which follows the documentation of MATLAB R{LANGUAGE_RELEASE}.\n"))
            .map(|()| None);
    }
    let products =
        [("matte", "matte", own), ("matlab", "MATLAB", followed), ("images", "Image Processing Toolbox", followed)];
    let chosen =
        products.into_iter().filter(|(key, ..)| wanted.as_ref().is_none_or(|wanted| wanted.eq_ignore_ascii_case(key)));
    let records = chosen.map(|(_, name, version)| {
        value::Record(vec![name.into(), version.into(), format!("(R{LANGUAGE_RELEASE})").into(), "".into()])
    });
    Ok(Some(StructArray::new(["Name", "Version", "Release", "Date"], Array::row(records.collect()))))
}
