//! Making, changing and deleting graphics objects.

use figure::{Color, Id, Kind};
use interp::prelude::*;
use value::GraphicsHandle;

use super::{object, objects, presenting, tree};

/// Read properties of graphics objects.
///
/// value = get(h, name)      a column of cells if there are several objects
/// values = get(h, names)    one row of cells for each object
/// s = get(h)                all of them, in a struct
///
/// Example:
///     h = plot(1:3);
///     width = get(h, 'LineWidth')
#[builtin]
fn get(args: &mut Args) -> Result<Value> {
    let ids = objects(args)?;
    if args.is_empty() {
        return value::concat::vertical(
            ids.into_iter().map(|id| tree(args).get_all(id).map(Value::from)).collect::<Result<_>>()?,
        );
    }
    let is_list = !args.next_is_text();
    let names: Vec<String> = args.get("name")?;
    let pairs = names.iter().flat_map(|name| ids.iter().map(move |&id| (id, name)));
    let mut values = pairs.map(|(id, name)| tree(args).get(id, name)).collect::<Result<Vec<_>>>()?;
    Ok(if is_list || ids.len() > 1 {
        Array::new([ids.len(), names.len()], values).into()
    } else {
        values.pop().unwrap_or_default()
    })
}

/// Change properties of graphics objects. Names may be in any case and cut short.
///
/// set(h, name, value, ...)
/// set(h, s)                    from the fields of a struct
/// set(h, names, values)        values has one row of cells, or one for each object
/// set(0, 'DefaultLineLineWidth', 2)    for objects that are made later
/// set(0, 'RecursionLimit', 5000)       how deep calls may nest; 500 at first
///
/// Example:
///     h = plot(1:3);
///     set(h, 'Color', 'r', 'LineWidth', 2)
#[builtin]
fn set(args: &mut Args) -> Result<()> {
    let ids = objects(args)?;
    apply(args, &ids)
}

/// Takes all remaining arguments as properties.
fn apply(args: &mut Args, ids: &[Id]) -> Result<()> {
    while let Some(names) = args.next_value() {
        let (names, values): (Vec<String>, Array<Value>) = match &names {
            Value::Struct(fields) if fields.len() == 1 => {
                (fields.names().map(ToString::to_string).collect(), Array::row(fields.values(0).collect()))
            }
            _ if names.is_text() => (args.convert("name", &names)?, Array::scalar(args.value("the property's value")?)),
            _ => (args.convert("The name of a property", &names)?, args.get("values")?),
        };
        if values.cols() != names.len() || ![1, ids.len()].contains(&values.rows()) {
            return Err(args
                .error("valuesSize", "values must have a column for each name, and one row or one for each object."));
        }
        for (row, &id) in ids.iter().enumerate() {
            for (col, name) in names.iter().enumerate() {
                tree(args).set(id, name, &values[row % values.rows() + col * values.rows()])?;
                if id == Id::ROOT
                    && let Some(limit) = tree(args).get(id, "RecursionLimit")?.as_f64()
                {
                    args.interp.recursion_limit = limit as usize;
                }
            }
        }
    }
    Ok(())
}

/// h = newgraphics(type, parent, name, value, ...) makes an object, or nothing if a property is wrong.
#[builtin(private)]
fn newgraphics(args: &mut Args) -> Result<Value> {
    let name: String = args.get("type")?;
    let kind = Kind::from_name(&name)
        .ok_or_else(|| args.invalid("type", "a kind of graphics object", &name.as_str().into()))?;
    let parent = object(args)?;
    let id = tree(args).create(kind, parent)?;
    apply(args, &[id]).inspect_err(|_| tree(args).delete(id))?;
    Ok(tree(args).handle(id).into())
}

/// deletegraphics(h) is what `delete` does with graphics handles. Those that are gone already are passed over.
#[builtin(private)]
fn deletegraphics(args: &mut Args) -> Result<()> {
    let handles = args.value("h")?;
    let ids =
        tree(args).find(&handles).ok_or_else(|| args.invalid("The argument", "a file's name or a handle", &handles))?;
    let mut figures: Vec<_> = ids.iter().flatten().copied().filter(|&id| tree(args).kind(id) == Kind::Figure).collect();
    figures.sort();
    figures.dedup();
    let saved = figures.into_iter().try_for_each(|figure| presenting::retire(args.interp, figure));
    ids.into_iter().flatten().for_each(|id| tree(args).delete(id));
    saved
}

/// Give the properties of graphics objects their defaults again. Their place stays.
///
/// reset(h)
///
/// Example:
///     xlim([0 5])
///     reset(gca)
#[builtin]
fn reset(args: &mut Args) -> Result<()> {
    objects(args)?.into_iter().for_each(|id| tree(args).reset(id));
    Ok(())
}

/// Copy graphics objects, with all below them, under other parents.
///
/// copies = copyobj(h, parent)    either may be a list
///
/// Example:
///     h = plot(1:3);
///     figure, copyobj(h, gca);
#[builtin]
fn copyobj(args: &mut Args) -> Result<Value> {
    let (originals, parents) = (objects(args)?, objects(args)?);
    let (shape, pairs) =
        value::kernel::expanded_indices(&Shape::column(originals.len()), &Shape::column(parents.len()))?;
    // Lists of children run from the newest down, and the copies keep that order.
    let pairs: Vec<_> = pairs.collect();
    let mut copies = pairs
        .into_iter()
        .rev()
        .map(|(from, to)| tree(args).copy(originals[from], parents[to]))
        .collect::<Result<Vec<_>>>()?;
    copies.reverse();
    tree(args).handles(&copies).reshape(shape)
}

/// Test which values name graphics objects that exist.
///
/// tf = isgraphics(h)
/// tf = isgraphics(h, type)    such as 'axes'
///
/// Example:
///     tf = isgraphics(gca, 'axes')
#[builtin(alias = "ishandle", alias = "ishghandle")]
fn isgraphics(args: &mut Args) -> Result<Array<bool>> {
    let (handles, wanted) = (args.value("h")?, args.optional::<String>("type")?);
    let tree = tree(args);
    let is_wanted = |id: Id| wanted.as_ref().is_none_or(|name| tree.kind(id).name().eq_ignore_ascii_case(name));
    match tree.find(&handles) {
        Some(ids) => Ok(Array::new(handles.shape(), ids.into_iter().map(|id| id.is_some_and(is_wanted)).collect())),
        None => Array::filled(handles.shape(), false),
    }
}

/// The graphics handles that numbers stand for.
///
/// h = handle(numbers)
///
/// Example:
///     root = handle(0)
#[builtin]
fn handle(args: &mut Args) -> Result<Value> {
    let shape = args.peek().map_or(Shape::EMPTY, |numbers| numbers.shape().clone());
    let ids = objects(args)?;
    tree(args).handles(&ids).reshape(shape)
}

/// An array in which to keep graphics handles.
///
/// h = gobjects(n), gobjects(m, n, ...) or gobjects([m n ...])
///
/// Example:
///     h = gobjects(1, 2);
///     h(1) = plot(1:3);
#[builtin]
fn gobjects(args: &mut Args) -> Result<Array<GraphicsHandle>> {
    Array::filled(args.shape()?, GraphicsHandle::PLACEHOLDER)
}

/// rgb = parsecolor(value) gives the numbers of a colour in any of its spellings, or [] if it is none.
#[builtin(private)]
fn parsecolor(args: &mut Args) -> Result<Value> {
    Ok(Color::components(&args.value("the colour")?).map_or(Value::empty(), Value::row))
}
