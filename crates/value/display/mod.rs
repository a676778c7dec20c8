//! Values as text, laid out as MATLAB's command window does it.

mod containers;
mod grid;
mod numbers;

pub use containers::object;

use std::sync::atomic::AtomicBool;

use crate::{Class, Shape, Value};

/// What the `format` command sets.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Format {
    pub notation: Notation,
    pub is_long: bool,
    pub is_compact: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Notation {
    /// Fixed decimals, with a common factor where the numbers are large or small.
    #[default]
    Scaled,
    Exponential,
    General,
    Bank,
}

#[derive(Clone, Copy, Debug)]
pub struct Layout<'a> {
    pub format: Format,
    /// The width at which a matrix wraps.
    pub columns: usize,
    /// Once this is raised, the text of a matrix breaks off.
    pub interrupt: &'a AtomicBool,
}

impl Layout<'_> {
    /// The blank line that `format compact` drops.
    pub fn gap(self) -> &'static str {
        if self.format.is_compact { "" } else { "\n" }
    }
}

/// What a statement without a semicolon prints.
pub fn named(name: &str, value: &Value, layout: Layout) -> String {
    let gap = layout.gap();
    let space = if matches!(value, Value::Struct(_) | Value::String(_)) { " " } else { "" };
    let opening = format!("{gap}{name} ={space}\n{gap}");
    let heading = heading(value);
    match value {
        _ if value.is_blank() => format!("{opening}     []\n{gap}"),
        Value::Struct(structs) => format!("{opening}{}{gap}", containers::structs(structs, true, layout)),
        _ if value.is_empty() && !value.is_sparse() => format!("{opening}  {}\n{gap}", empty_description(value)),
        _ if !value.shape().is_matrix() => {
            let heading = heading.map(|heading| format!("{gap}  {heading}\n")).unwrap_or_default();
            heading + &pages(name, value, layout, |page| body(page, true, layout))
        }
        _ => {
            let heading = heading.map(|heading| format!("  {heading}\n{gap}")).unwrap_or_default();
            format!("{opening}{heading}{}{gap}", body(value, true, layout))
        }
    }
}

/// What `disp` prints.
pub fn bare(value: &Value, layout: Layout) -> String {
    match value {
        Value::Char(chars) if chars.is_empty() => if chars.rows() == 1 { "\n" } else { "" }.to_owned(),
        Value::Struct(structs) => containers::structs(structs, false, layout) + layout.gap(),
        _ if value.is_empty() => String::new(),
        _ if !value.shape().is_matrix() => pages("", value, layout, |page| body(page, false, layout)),
        _ => body(value, false, layout),
    }
}

/// The lines of a value that is neither empty nor has pages. Text is in quotes if it is shown under a name.
fn body(value: &Value, is_named: bool, layout: Layout) -> String {
    match value {
        Value::Char(chars) if is_named => chars.lines().iter().map(|line| format!("    '{line}'\n")).collect(),
        Value::Char(chars) => chars.lines().iter().map(|line| format!("{line}\n")).collect(),
        Value::String(_) if !is_named && let Some(text) = value.as_text() => text + "\n",
        Value::String(texts) => containers::strings(texts, layout),
        Value::Cell(cells) => containers::cells(cells, layout),
        Value::Sparse(sparse) => numbers::sparse(sparse, layout),
        Value::Function(function) => format!("{}{}\n", if is_named { "    " } else { "" }, handle_text(&**function)),
        Value::Struct(_) | Value::Object(_) | Value::Graphics(_) => {
            format!("  {}\n", containers::size_and_class(value))
        }
        _ => numbers::matrix(value, layout),
    }
}

fn pages(name: &str, value: &Value, layout: Layout, page_body: impl Fn(&Value) -> String) -> String {
    let (shape, gap) = (value.shape(), layout.gap());
    let [area, ..] = shape.around(2);
    let page = |index: usize| {
        let indices: Vec<_> = (index * area..(index + 1) * area).collect();
        let page = value.gather(&indices, [shape.rows(), shape.cols()]).unwrap_or_default();
        let place = (2..shape.ndims()).map(|dim| format!(",{}", index * area / shape.around(dim)[0] % shape[dim] + 1));
        format!("{gap}{name}(:,:{}) =\n{gap}{}{gap}", place.collect::<String>(), page_body(&page))
    };
    (0..shape.numel() / area).map(page).collect()
}

/// The line that names the size and class, which plain doubles and one line of text go without.
fn heading(value: &Value) -> Option<String> {
    let (shape, class) = (value.shape(), value.class());
    Some(match class {
        Class::Double => return None,
        Class::Char if shape.is_row() => return None,
        Class::String if shape.is_scalar() => return None,
        Class::Function => "function_handle with value:".to_owned(),
        Class::Logical if value.is_sparse() => format!("{} sparse logical array", size(shape)),
        Class::Cell => format!("{} cell array", size(shape)),
        _ if shape.is_scalar() => class.to_string(),
        _ => format!("{} {class} {}", size(shape), noun(value)),
    })
}

fn empty_description(value: &Value) -> String {
    format!("{} empty {} {}", size(value.shape()), value.class_name(), noun(value))
}

fn noun(value: &Value) -> &'static str {
    match value.shape() {
        shape if !value.class().is_numeric() || !shape.is_matrix() => "array",
        shape if shape.is_row() => "row vector",
        shape if shape.is_column() => "column vector",
        _ => "matrix",
    }
}

fn size(shape: &Shape) -> String {
    shape.joined("×")
}

fn handle_text(function: &dyn crate::Callable) -> String {
    let text = function.text();
    if text.starts_with('@') { text } else { format!("@{text}") }
}
