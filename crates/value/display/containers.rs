//! Structs, objects, cell arrays and string arrays.

use super::{Layout, grid, handle_text, numbers, size};
use crate::{Array, Class, Name, ObjectArray, Shape, Str, StructArray, Value};

/// A row with more elements than this is summed up by its size and class.
const MAX_LISTED: usize = 10;

pub(super) fn structs(structs: &StructArray, is_named: bool, layout: Layout) -> String {
    let (shape, gap) = (structs.shape(), layout.gap());
    let kind = match structs.len() {
        1 => "struct".to_owned(),
        0 => format!("{} empty struct array", size(shape)),
        _ => format!("{} struct array", size(shape)),
    };
    match structs.len() {
        1 if !is_named => {
            listed_fields(&structs.entries(0).map(|(name, value)| (name.clone(), value)).collect::<Vec<_>>(), layout)
        }
        _ if structs.fields.is_empty() => format!("  {kind} with no fields.\n"),
        1 => format!("  {kind} with fields:\n{gap}{}", self::structs(structs, false, layout)),
        _ => format!("  {kind} with fields:\n{gap}{}", listed_names(structs.names())),
    }
}

/// An object with its visible properties, whose values count only if it is a scalar.
pub fn object(objects: &ObjectArray, properties: &[(Name, Value)], layout: Layout) -> String {
    let (class, gap) = (objects.class.name.rsplit('.').next().unwrap_or_default(), layout.gap());
    let (kind, list) = match objects.elements.as_scalar() {
        Some(object) if !object.is_valid() => return format!("  handle to deleted {class}\n{gap}"),
        Some(_) => (class.to_owned(), listed_fields(properties, layout)),
        None => (
            format!("{} {class} array", size(objects.elements.shape())),
            listed_names(properties.iter().map(|(name, _)| name)),
        ),
    };
    match properties {
        [] => format!("  {kind} with no properties.\n{gap}"),
        _ => format!("  {kind} with properties:\n{gap}{list}{gap}"),
    }
}

fn listed_names<'a>(names: impl Iterator<Item = &'a Name>) -> String {
    names.map(|name| format!("    {name}\n")).collect()
}

fn listed_fields(fields: &[(Name, Value)], layout: Layout) -> String {
    let width = fields.iter().map(|(name, _)| name.len()).max().unwrap_or(0) + 4;
    fields.iter().map(|(name, value)| format!("{name:>width$}: {}\n", field_summary(value, layout))).collect()
}

fn field_summary(value: &Value, layout: Layout) -> String {
    let is_short_row = value.shape().is_row() && (1..=MAX_LISTED).contains(&value.numel());
    match value {
        _ if let Some(text) = quoted(value, layout) => text,
        _ if value.is_blank() => "[]".to_owned(),
        Value::Function(function) => handle_text(&**function),
        Value::Cell(cells) if cells.is_empty() && *cells.shape() == Shape::EMPTY => "{}".to_owned(),
        Value::Cell(cells) if is_short_row => {
            let contents: Vec<_> = cells.iter().map(|cell| cell_summary(cell, layout).in_brackets()).collect();
            format!("{{{}}}", contents.join("  "))
        }
        Value::Cell(_) => format!("{{{}}}", size_and_class(value)),
        Value::String(texts) if is_short_row => {
            format!("[{}]", texts.iter().map(in_quotes).collect::<Vec<_>>().join("    "))
        }
        _ if is_short_row && has_digits(value) => match &numbers::separate(value, layout.format)[..] {
            [only] => only.clone(),
            several => format!("[{}]", several.join(" ")),
        },
        _ => format!("[{}]", size_and_class(value)),
    }
}

fn has_digits(value: &Value) -> bool {
    (value.class().is_numeric() || value.class() == Class::Logical) && !value.is_sparse()
}

/// One piece of text in its quotes, unless it is too long for a line.
fn quoted(value: &Value, layout: Layout) -> Option<String> {
    match value {
        Value::String(texts) => texts.as_scalar().map(in_quotes),
        _ => value
            .as_text()
            .filter(|text| text.chars().count() < 2 * layout.columns)
            .map(|text| format!("'{}'", text.replace('\n', "↵"))),
    }
}

fn in_quotes(text: &Str) -> String {
    text.get().map_or("<missing>".to_owned(), |text| format!("\"{}\"", text.replace('\n', "↵")))
}

pub(super) fn size_and_class(value: &Value) -> String {
    format!("{} {}", size(value.shape()), value.class_name().rsplit('.').next().unwrap_or_default())
}

/// What stands between the braces of one cell.
enum Content {
    /// Padded on the left, inside square brackets.
    Numbers(String),
    /// Padded on the right.
    Text(String),
    Summary(String),
}

impl Content {
    fn padded(&self, width: usize) -> String {
        match self {
            Self::Numbers(text) => format!("[{text:>0$}]", width.saturating_sub(2)),
            Self::Text(text) | Self::Summary(text) => format!("{text:<width$}"),
        }
    }

    fn in_brackets(&self) -> String {
        if let Self::Summary(text) = self { format!("[{text}]") } else { self.padded(0) }
    }
}

fn cell_summary(value: &Value, layout: Layout) -> Content {
    match value {
        _ if value.is_empty() => Content::Summary(size_and_class(value)),
        Value::String(_) if let Some(text) = quoted(value, layout) => Content::Text(format!("[{text}]")),
        _ if let Some(text) = quoted(value, layout) => Content::Text(text),
        Value::Function(function) => Content::Text(handle_text(&**function)),
        _ if has_digits(value) && value.shape().is_row() && value.numel() <= MAX_LISTED => {
            Content::Numbers(numbers::separate(value, layout.format).join(" "))
        }
        _ => Content::Summary(size_and_class(value)),
    }
}

pub(super) fn cells(cells: &Array<Value>, layout: Layout) -> String {
    let contents: Vec<_> = cells.iter().map(|cell| cell_summary(cell, layout)).collect();
    table(cells.rows(), &contents, layout, ["    {", "}"])
}

pub(super) fn strings(texts: &Array<Str>, layout: Layout) -> String {
    let contents: Vec<_> = texts.iter().map(|text| Content::Text(in_quotes(text))).collect();
    table(texts.rows(), &contents, layout, ["    ", ""])
}

/// Each column is as wide as its widest entry.
fn table(rows: usize, contents: &[Content], layout: Layout, [before, after]: [&str; 2]) -> String {
    let widest = |column: &[Content]| column.iter().map(|content| content.padded(0).chars().count()).max().unwrap_or(0);
    let inner: Vec<_> = contents.chunks(rows).map(widest).collect();
    let outer: Vec<_> = inner.iter().map(|width| before.len() + width + after.len()).collect();
    grid::wrapped(rows, &outer, layout, |row, col| {
        format!("{before}{}{after}", contents[row + col * rows].padded(inner[col]))
    })
}
