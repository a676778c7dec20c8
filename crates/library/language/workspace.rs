//! Clearing variables, and asking what a name is.

use interp::prelude::*;
use interp::{Entry, Located, Workspace, files};

use crate::text::patterns::{self, Pattern};

const HERE: Workspace = Workspace::Current;

/// Remove variables.
///
/// clear                     all variables of this workspace
/// clear name1 name2 ...     a name may contain *; a function's name resets its persistent variables
/// clear -regexp expr ...
/// clear global ...          removes globals for everyone
/// clear functions           resets all persistent variables
/// clear all                 all of these
///
/// Example:
///     first = 1; second = 2;
///     clear f*
#[builtin]
fn clear(args: &mut Args) -> Result<()> {
    let mut words = words(args)?;
    let keyword = words.first().map(|word| word.trim_start_matches('-').to_owned()).unwrap_or_default();
    let is_keyword = matches!(&*keyword, "all" | "classes" | "global" | "functions" | "variables");
    let keyword = if is_keyword && args.interp.variable(HERE, &keyword).is_none() {
        words.remove(0).replace('-', "")
    } else {
        String::new()
    };
    let patterns = patterns::of_names(&words)?;
    let is_meant = |name: &str| words.is_empty() || patterns.iter().any(|pattern| pattern.matches(name));
    let (is_all, interp) = (matches!(&*keyword, "all" | "classes"), &mut *args.interp);
    let variables: Vec<_> = interp.variable_names(HERE).into_iter().filter(|name| is_meant(name)).collect();
    if keyword == "global" || is_all {
        clear_globals(interp, &is_meant);
    }
    if keyword != "global" && keyword != "functions" {
        variables.iter().for_each(|name| interp.clear_variable(HERE, name));
    }
    if is_all || keyword == "functions" || keyword.is_empty() && !words.is_empty() && variables.len() < words.len() {
        interp.clear_persistents(&is_meant);
        interp.refresh_path();
    }
    Ok(())
}

/// Remove variables, with exceptions.
///
/// clearvars
/// clearvars name1 name2 ...           a name may contain *, or follow -regexp
/// clearvars ... -except name1 ...
/// clearvars -global ...
///
/// Example:
///     image = 1; scratch = 2;
///     clearvars -except image
#[builtin]
fn clearvars(args: &mut Args) -> Result<()> {
    let mut words = words(args)?;
    let is_global = words.first().is_some_and(|word| word == "-global");
    let kept =
        words.iter().position(|word| word == "-except").map(|position| words.split_off(position)).unwrap_or_default();
    let (cleared, kept) =
        (patterns::of_names(&words[is_global.into()..])?, patterns::of_names(kept.get(1..).unwrap_or_default())?);
    let any_match = |patterns: &[Pattern], name: &str| patterns.iter().any(|pattern| pattern.matches(name));
    let is_meant = |name: &str| (cleared.is_empty() || any_match(&cleared, name)) && !any_match(&kept, name);
    if is_global {
        clear_globals(args.interp, &is_meant);
    } else {
        args.interp
            .variable_names(HERE)
            .iter()
            .filter(|name| is_meant(name))
            .for_each(|name| args.interp.clear_variable(HERE, name));
    }
    Ok(())
}

fn clear_globals(interp: &mut Interpreter, is_meant: &dyn Fn(&str) -> bool) {
    for name in interp.global_names().iter().filter(|name| is_meant(name)) {
        interp.clear_global(name);
    }
}

/// All the arguments, as the words of a command.
pub(super) fn words(args: &mut Args) -> Result<Vec<String>> {
    let mut words = Vec::new();
    while !args.is_empty() {
        words.extend(args.get::<Vec<String>>("a name")?);
    }
    Ok(words)
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Variable,
    Builtin,
    Class,
    Folder,
    File,
}

/// Find out what a name stands for.
///
/// k = exist(name)          0 nothing, 1 variable, 2 file, 5 builtin, 7 folder, 8 class
/// k = exist(name, kind)    looks only for 'var', 'file', 'dir', 'builtin' or 'class'
///
/// Example:
///     if ~exist('level', 'var'), level = 128; end
#[builtin]
fn exist(args: &mut Args) -> Result<usize> {
    use Kind::{Builtin, Class, File, Folder, Variable};
    let name = args.optional::<String>("name")?.unwrap_or_default();
    let kind = args.keyword(&[
        ("variable", Variable),
        ("builtin", Builtin),
        ("class", Class),
        ("directory", Folder),
        ("file", File),
    ])?;
    let interp = &mut *args.interp;
    let is_folder = || files::existing(&name).is_ok_and(|path| path.is_some_and(|path| path.is_dir()));
    Ok(match kind {
        None | Some(Variable) if interp.variable(HERE, &name).is_some() => 1,
        Some(Variable) => 0,
        Some(Class) => 8 * usize::from(interp.find_class(&name).is_ok()),
        Some(Builtin) => {
            5 * usize::from(matches!(interp.locate(&name), Some(Located::Builtin(_) | Located::File(Entry::Stdlib(_)))))
        }
        _ if is_folder() => 7,
        Some(Folder) => 0,
        _ => match interp.locate(&name) {
            Some(Located::Builtin(_)) if kind.is_none() => 5,
            Some(_) => 2,
            None => 2 * usize::from(interp.search_file(&name, &[]).is_ok_and(|found| found.is_some())),
        },
    })
}

/// Test whether text can be the name of a variable.
///
/// tf = isvarname(text)
///
/// Example:
///     tf = isvarname('2nd')
#[builtin]
fn isvarname(args: &mut Args) -> Result<bool> {
    let is_valid = |name: String| {
        value::is_identifier(&name) && name.len() <= MAX_NAME_LENGTH && !syntax::KEYWORDS.contains(&&*name)
    };
    Ok(args.value("text")?.as_text().is_some_and(is_valid))
}

const MAX_NAME_LENGTH: usize = 63;

/// The length up to which a name is valid in every MATLAB.
///
/// n = namelengthmax
///
/// Example:
///     n = namelengthmax
#[builtin]
fn namelengthmax(_: &mut Args) -> Result<usize> {
    Ok(MAX_NAME_LENGTH)
}

/// Test whether text is a keyword of the language.
///
/// tf = iskeyword(text)
/// words = iskeyword
///
/// Example:
///     tf = iskeyword('while')
#[builtin]
fn iskeyword(args: &mut Args) -> Result<Value> {
    Ok(match args.next_value() {
        Some(word) => word.as_text().is_some_and(|word| syntax::KEYWORDS.contains(&&*word)).into(),
        None => Value::cell_column(syntax::KEYWORDS),
    })
}
