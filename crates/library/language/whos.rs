//! Listing variables.

use interp::Workspace;
use interp::prelude::*;
use value::{Name, Record};

use super::workspace::words;
use crate::text::patterns;

struct Variable {
    name: Name,
    value: Value,
    is_global: bool,
}

/// List the names of the variables.
///
/// who
/// who name1 name2 ...    a name may contain *, or follow -regexp
/// who global
/// who -file name.mat
/// names = who(...)
///
/// Example:
///     level = 128;
///     who
#[builtin]
fn who(args: &mut Args) -> Result<Option<Value>> {
    let names: Vec<_> = chosen(args)?.into_iter().map(|variable| variable.name.to_string()).collect();
    if args.nargout > 0 {
        return Ok(Some(Value::cell_column(names)));
    }
    let width = names.iter().map(String::len).max().unwrap_or(0) + 2;
    let lines = names
        .chunks((args.interp.host.columns() / width).max(1))
        .map(|line| line.iter().map(|name| format!("{name:<width$}")).collect::<String>().trim_end().to_owned() + "\n");
    let listing = format!("\nYour variables are:\n\n{}\n", lines.collect::<String>());
    args.interp.print(if names.is_empty() { "" } else { &listing }).map(|()| None)
}

/// List the variables with their sizes, bytes and classes.
///
/// whos
/// whos name1 name2 ...    a name may contain *, or follow -regexp
/// whos global
/// whos -file name.mat
/// s = whos(...)
///
/// Example:
///     I = zeros(4, 5, 'uint8');
///     whos
#[builtin]
fn whos(args: &mut Args) -> Result<Option<StructArray>> {
    let variables = chosen(args)?;
    if args.nargout == 0 {
        return args.interp.print(&table(&variables)).map(|()| None);
    }
    let records = variables.iter().map(|Variable { name, value, is_global }| {
        let size = Value::row(value.shape().iter().map(|&length| length as f64));
        let flags = [*is_global, value.is_sparse(), value.is_complex()].map(Value::from);
        Record(
            [(**name).into(), size, value.bytes().into(), value.class_name().into()].into_iter().chain(flags).collect(),
        )
    });
    Ok(Some(StructArray::new(
        ["name", "size", "bytes", "class", "global", "sparse", "complex"],
        Array::column(records.collect()),
    )))
}

fn chosen(args: &mut Args) -> Result<Vec<Variable>> {
    let mut words = words(args)?;
    let interp = &mut *args.interp;
    let mut variables: Vec<_> = if let Some(flag) = words.iter().position(|word| word == "-file") {
        let file = words.drain(flag..words.len().min(flag + 2)).nth(1).unwrap_or_default();
        let Value::Struct(stored) = interp.call_one("load", [file.into(), "-mat".into()])? else {
            return Ok(Vec::new());
        };
        stored.entries(0).map(|(name, value)| Variable { name: name.clone(), value, is_global: false }).collect()
    } else if words.extract_if(.., |word| word == "global").count() > 0 {
        let global = |name: Name| Some(Variable { value: interp.global(&name)?, name, is_global: true });
        interp.global_names().into_iter().filter_map(global).collect()
    } else {
        let here = Workspace::Current;
        let local = |name: Name| {
            Some(Variable { value: interp.variable(here, &name)?, is_global: interp.is_global(here, &name), name })
        };
        interp.variable_names(here).into_iter().filter_map(local).collect()
    };
    let patterns = patterns::of_names(&words)?;
    variables.retain(|variable| patterns.is_empty() || patterns.iter().any(|pattern| pattern.matches(&variable.name)));
    variables.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(variables)
}

/// The layout of MATLAB 6, in which the sizes line up on their first `x`.
fn table(variables: &[Variable]) -> String {
    if variables.is_empty() {
        return String::new();
    }
    let widest = |least: usize, width: &dyn Fn(&Variable) -> usize| variables.iter().map(width).fold(least, usize::max);
    let rows_of = |variable: &Variable| variable.value.shape().rows().to_string();
    let others_of = |variable: &Variable| variable.value.shape().to_string()[rows_of(variable).len()..].to_owned();
    let name_width = widest(4, &|variable| variable.name.len());
    let rows_width = widest(6, &|variable| rows_of(variable).len()) + 1;
    let others_width = widest(6, &|variable| others_of(variable).len());
    let bytes_width = widest(9, &|variable| variable.value.bytes().to_string().len()) + 1;
    let line = |name: &str, rows: &str, others: &str, bytes: &str, class: &str| {
        format!("  {name:<name_width$}{rows:>rows_width$}{others:<others_width$}{bytes:>bytes_width$}  {class}\n")
    };
    let mut text = line("Name", "S", "ize", "Bytes", "Class") + "\n";
    for variable @ Variable { name, value, is_global } in variables {
        let notes = [(value.is_sparse(), " (sparse)"), (value.is_complex(), " (complex)"), (*is_global, " (global)")];
        let notes: String = notes.iter().filter(|(applies, _)| *applies).map(|(_, note)| *note).collect();
        let noun = if matches!(value, Value::Object(_) | Value::Graphics(_)) { "object" } else { "array" };
        let class = format!("{} {noun}{notes}", value.class_name());
        text += &line(name, &rows_of(variable), &others_of(variable), &value.bytes().to_string(), &class);
    }
    let total = |measure: fn(&Value) -> usize| variables.iter().map(|variable| measure(&variable.value)).sum::<usize>();
    let plural = if total(elements) == 1 { "" } else { "s" };
    text + &format!("\nGrand total is {} element{plural} using {} bytes\n\n", total(elements), total(Value::bytes))
}

/// A container's places count, and so does all that is in them.
fn elements(value: &Value) -> usize {
    value.total(|value| match value {
        Value::Struct(structs) => structs.len() * structs.fields.len(),
        Value::Sparse(sparse) => sparse.nnz(),
        _ => value.numel(),
    })
}
