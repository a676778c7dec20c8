//! `load` and `save`.

use formats::Fields;
use formats::mat::{self, Version};
use interp::prelude::*;
use interp::{Workspace, files};
use value::{Name, number_text};

use super::linker::{linked, read_variables};
use super::numeric_text::strict_matrix;
use super::{Input, extension, scalar_fields, write_bytes, write_file};
use crate::text::patterns::Pattern;

/// The variables that a call names: all of them, or those that match a name with wildcards or a regular expression.
#[derive(Default)]
struct Selection(Vec<(String, Pattern)>);

impl Selection {
    fn add(&mut self, word: String, is_regular: bool) -> Result<()> {
        let pattern = if is_regular { Pattern::new(&word, "")? } else { Pattern::wildcard(&word, "")? };
        self.0.push((word, pattern));
        Ok(())
    }

    /// Which of the patterns is the first to match.
    fn rank(&self, name: &str) -> Option<usize> {
        if self.0.is_empty() { Some(0) } else { self.0.iter().position(|(_, pattern)| pattern.matches(name)) }
    }

    fn unmatched<'a>(&'a self, variables: &'a Fields) -> impl Iterator<Item = &'a str> {
        let finds = |pattern: &Pattern| variables.iter().any(|(name, _)| pattern.matches(name));
        self.0.iter().filter(move |(_, pattern)| !finds(pattern)).map(|(word, _)| word.as_str())
    }
}

/// The words of a call of `load` or `save`, which may come in any order.
#[derive(Default)]
struct Command {
    file: Option<String>,
    flags: Vec<&'static str>,
    selection: Selection,
    /// The struct whose fields stand in for the workspace.
    source: Option<Fields>,
}

impl Command {
    fn take(args: &mut Args, known: &[&'static str]) -> Result<Self> {
        let mut command = Self::default();
        while !args.is_empty() {
            let word: String = args.get("Each name")?;
            if !word.starts_with('-') {
                match command.file {
                    None => command.file = Some(word),
                    Some(_) => command.selection.add(word, command.has("-regexp"))?,
                }
                continue;
            }
            let flag = known[interp::builtin::match_word(&word, known, "An option")?];
            command.flags.push(flag);
            let source = match flag {
                "-fromstruct" => args.value("the struct")?,
                "-struct" => args
                    .get::<String>("the struct's name")
                    .map(|name| args.interp.variable(Workspace::Current, &name))?
                    .unwrap_or_default(),
                _ => continue,
            };
            let refusal =
                || args.error("inputMustBeScalarStruct", format!("The variable after {flag} must be a 1x1 struct."));
            command.source = Some(scalar_fields(&source).ok_or_else(refusal)?);
        }
        Ok(command)
    }

    fn has(&self, flag: &str) -> bool {
        self.flags.contains(&flag)
    }

    fn file(&self) -> &str {
        self.file.as_deref().unwrap_or("matlab.mat")
    }
}

/// Load variables from a MAT-file, or a matrix from a text file.
///
/// load filename                    puts the variables in the workspace; .mat is added to a bare name
/// load filename a b*               only the variables named, with * as a wildcard
/// load filename -regexp expr ...   only those that match a regular expression
/// S = load(filename, ...)          a struct of the variables, or the matrix of a text file
/// load filename -mat, -ascii       insists on one kind of file; otherwise the content decides
///
/// A text file's matrix is named after the file.
///
/// Example:
///     level = 7;
///     save state level
///     S = load('state')
#[builtin]
fn load(args: &mut Args) -> Result<Option<Value>> {
    let command = Command::take(args, &["-mat", "-ascii", "-regexp"])?;
    let completed = format!("{}.mat", command.file());
    let prefers_completed = extension(command.file()).is_empty()
        && !command.has("-ascii")
        && args.interp.search_file(&completed, &[])?.is_some();
    let input = Input::find(args.interp, if prefers_completed { &completed } else { command.file() }, &["mat"])
        .map_err(|mut error| {
            error.identifier = "MATLAB:load:couldNotReadFile".into();
            error
        })?;
    let insists = command.has("-mat") || extension(&input.found.name()) == "mat";
    let variables = if !command.has("-ascii") && (insists || mat::is_mat_file(&input.head()?)) {
        read_variables(args.interp, &input, &|name| command.selection.rank(name).is_some())?
    } else {
        let matrix = input.parse(|bytes| strict_matrix(&syntax::decode_text(bytes)))?;
        if args.nargout > 0 {
            return Ok(Some(matrix));
        }
        vec![(name_after_file(command.file()), matrix)]
    };
    for word in command.selection.unmatched(&variables) {
        args.interp.warn("MATLAB:load:variableNotFound", &format!("Variable '{word}' is not in '{}'.", input.name))?;
    }
    if args.nargout > 0 {
        return Ok(Some(StructArray::scalar(variables).into()));
    }
    variables.into_iter().for_each(|(name, value)| args.interp.set_variable(Workspace::Current, &name, value));
    Ok(None)
}

fn name_after_file(file: &str) -> Name {
    let stem = files::native(file)
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    if value::is_identifier(&stem) { stem } else { format!("X{stem}") }.into()
}

/// Save variables in a MAT-file, or as text.
///
/// save filename                    all the variables; .mat is added to a bare name
/// save filename a b*               only those named, with * as a wildcard
/// save filename -regexp expr ...   only those that match a regular expression
/// save filename -struct s ...      the fields of s, as variables; -fromstruct takes the struct itself
/// save ... -append                 adds to the file, replacing variables of the same name
/// save ... -v7, -v6, -v4           the version; 7, the default, is compressed unless -nocompression is given
/// save ... -ascii                  numbers as text with 8 digits; -double gives 17, and -tabs separates by tabs
///
/// -v7.3 writes version 7 too, with a warning.
///
/// Example:
///     I = uint8([1 2; 3 4]);
///     save('image.mat', 'I')
#[builtin]
fn save(args: &mut Args) -> Result<()> {
    #[rustfmt::skip]
    const FLAGS: &[&str] = &[
        "-append", "-struct", "-fromstruct", "-regexp", "-mat", "-ascii", "-double", "-tabs", "-v4", "-v6", "-v7", "-v7.3",
        "-nocompression",
    ];
    let mut command = Command::take(args, FLAGS)?;
    let mut variables = command.source.take().unwrap_or_else(|| {
        let names = args.interp.variable_names(Workspace::Current).into_iter();
        names.filter_map(|name| args.interp.variable(Workspace::Current, &name).map(|value| (name, value))).collect()
    });
    variables.retain(|(name, _)| command.selection.rank(name).is_some());
    variables.sort_by_key(|(name, _)| command.selection.rank(name));
    if let Some(word) = command.selection.unmatched(&variables).next() {
        return Err(args.error("variableNotFound", format!("Variable '{word}' not found.")));
    }
    if command.has("-ascii") {
        let text = as_text(args.interp, &variables, &command)?;
        return write_bytes(command.file(), text.into_bytes(), command.has("-append"));
    }
    let name = if extension(command.file()).is_empty() {
        format!("{}.mat", command.file())
    } else {
        command.file().to_owned()
    };
    let version = match command.has("-v6") || command.has("-nocompression") {
        _ if command.has("-v4") => Version::Four,
        true => Version::Six,
        false => Version::Seven,
    };
    if command.has("-v7.3") {
        args.interp
            .warn("matte:save:version", &format!("'{name}' is saved in version 7, which loads wherever 7.3 does."))?;
    }
    match command.has("-append").then(|| files::existing(&name)).transpose()?.flatten() {
        Some(path) => {
            let old = files::Found::Disk(path.clone()).bytes()?;
            let longer = linked(args.interp, |link| mat::append(&old, &variables, version, link));
            files::write_whole(&path, &longer.map_err(|error| super::cannot("append to", &name, error))?)
        }
        None => write_file(&name, linked(args.interp, |link| mat::write(&variables, version, link))),
    }
}

fn as_text(interp: &mut Interpreter, variables: &Fields, command: &Command) -> Result<String> {
    let decimals = if command.has("-double") { 16 } else { 7 };
    let (width, end) = if command.has("-tabs") { (decimals + 7, "\t") } else { (decimals + 9, "") };
    let mut text = String::new();
    for (name, value) in variables {
        if !value.class().is_plain() || !value.shape().is_matrix() {
            interp.warn(
                "MATLAB:save:unsupportedType",
                &format!("{name} is not saved: text cannot hold a {}.", value.describe()),
            )?;
            continue;
        }
        if value.is_complex() {
            interp.warn("MATLAB:save:imaginaryPart", &format!("The imaginary part of {name} is not saved in text."))?;
        }
        let matrix = value::ops::real_part(value.clone().full()?)?.to_real::<f64>()?;
        for row in matrix.view2().rows() {
            text.extend(
                row.iter().map(|&number| format!("{:>width$}{end}", number_text::exponential(number, decimals))),
            );
            text.push('\n');
        }
    }
    Ok(text)
}
