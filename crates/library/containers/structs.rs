//! Making structs, and working with their fields.

use interp::prelude::*;
use value::{Name, Record};

/// Make a struct or a struct array.
///
/// s = struct()
/// s = struct(name, value, ...)    a cell array as a value gives one struct for each cell
/// s = struct([])                  an empty struct array
/// s = struct(object)              an object's properties
///
/// Example:
///     blobs = struct('Area', {12, 40}, 'Kind', 'grain')
#[builtin]
fn r#struct(args: &mut Args) -> Result<StructArray> {
    if args.len() == 1 {
        return match args.value("s")? {
            Value::Struct(structs) => Ok(structs),
            Value::Object(objects) => {
                let elements = objects.elements.map(|object| Record(object.properties()));
                Ok(StructArray::new(objects.class.properties.iter().cloned(), elements))
            }
            empty if empty.is_empty() => Ok(StructArray::new([""; 0], Array::empty())),
            other => Err(args.invalid("A lone argument", "an object or []", &other)),
        };
    }
    let (mut names, mut values) = (Vec::new(), Vec::new());
    while !args.is_empty() {
        names.push(args.get::<String>("A field name")?);
        values.push(args.value("the field's value")?);
    }
    let mut lists = values.iter().filter(|value| value.class() == Class::Cell && !value.is_scalar()).map(Value::shape);
    let shape = &lists.next().cloned().unwrap_or(Shape::SCALAR);
    if let Some(other) = lists.find(|&other| other != shape) {
        return Err(args.error(
            "dimensionMismatch",
            format!("The cell arrays must have one size, but they are {shape} and {other}."),
        ));
    }
    let content = |value: &Value, index: usize| match value {
        Value::Cell(cells) => cells[index % cells.len()].clone(),
        other => other.clone(),
    };
    let elements = Array::from_fn(shape, |index| Record(values.iter().map(|value| content(value, index)).collect()))?;
    with_new_fields(names, elements)
}

fn with_new_fields(names: Vec<String>, elements: Array<Record>) -> Result<StructArray> {
    if let Some(invalid) = names.iter().find(|name| !value::is_identifier(name)) {
        bail!("MATLAB:AddField:InvalidFieldName", "'{invalid}' is not a valid field name.");
    }
    let structs = StructArray::new(names.iter().map(String::as_str), elements);
    match names.iter().enumerate().find(|&(index, name)| structs.field_index(name) != Some(index)) {
        Some((_, repeated)) => bail!("MATLAB:DuplicateFieldName", "The field name '{repeated}' is given twice."),
        None => Ok(structs),
    }
}

/// The names of a struct's fields, or of an object's public properties.
///
/// names = fieldnames(s)
///
/// Example:
///     names = fieldnames(struct('Area', 12, 'Centroid', [3 4]))
#[builtin(alias = "fields")]
fn fieldnames(args: &mut Args) -> Result<Value> {
    let names = match args.value("s")? {
        Value::Object(objects) => Interpreter::property_names(&objects.class),
        handle @ Value::Graphics(_) => {
            let properties = args.interp.call_one("get", [handle])?;
            args.convert::<StructArray>("s", &properties)?.names().cloned().collect()
        }
        other => args.convert::<StructArray>("s", &other)?.names().cloned().collect(),
    };
    Ok(Value::cell_column(names.iter().map(|name| &**name)))
}

/// Test whether a struct has fields.
///
/// tf = isfield(s, name)
/// tf = isfield(s, names)    one answer for each name
///
/// Example:
///     tf = isfield(struct('Area', 12), {'Area', 'Centroid'})
#[builtin]
fn isfield(args: &mut Args) -> Result<Array<bool>> {
    let (subject, names) = (args.value("s")?, args.value("name")?);
    let has = |name: Option<&str>| matches!((&subject, name), (Value::Struct(structs), Some(name)) if structs.field_index(name).is_some());
    Ok(match &names {
        Value::Cell(names) => names.map(|name| has(name.as_text().as_deref())),
        Value::String(names) => names.map(|name| has(name.get())),
        name => Array::scalar(has(name.as_text().as_deref())),
    })
}

/// Remove fields from a struct.
///
/// t = rmfield(s, names)
///
/// Example:
///     t = rmfield(struct('Area', 12, 'Centroid', [3 4]), 'Area')
#[builtin]
fn rmfield(args: &mut Args) -> Result<StructArray> {
    let (structs, names) = (args.get::<StructArray>("s")?, args.get::<Vec<String>>("names")?);
    let names: Vec<_> = names.iter().map(|name| name.trim_end()).collect();
    if let Some(absent) = names.iter().find(|name| structs.field_index(name).is_none()) {
        return Err(args.error("InvalidFieldname", format!("There is no field '{absent}'.")));
    }
    Ok(structs.with_fields(structs.names().filter(|name| !names.contains(&&***name))))
}

/// Put the fields of a struct in another order.
///
/// [t, order] = orderfields(s)           alphabetical
/// [t, order] = orderfields(s, model)    as in another struct, a list of names, or a permutation
///
/// Example:
///     t = orderfields(struct('b', 1, 'a', 2))
#[builtin]
fn orderfields(args: &mut Args) -> Result<(StructArray, Value)> {
    let structs: StructArray = args.get("s")?;
    let mut names: Vec<Name> = structs.names().cloned().collect();
    match args.next_value() {
        None => names.sort(),
        Some(Value::Struct(model)) => names = model.names().cloned().collect(),
        Some(order) if order.class().is_numeric() => {
            let name_at = |position: usize| names.get(position.wrapping_sub(1)).cloned().unwrap_or_default();
            names = args.convert::<Vec<usize>>("the order", &order)?.into_iter().map(name_at).collect();
        }
        Some(listed) => {
            names = args.convert::<Vec<String>>("the order", &listed)?.into_iter().map(Name::from).collect()
        }
    }
    let ordered = structs.with_fields(&names);
    if ordered.fields != structs.fields || names.len() != structs.fields.len() {
        return Err(args.error("InvalidOrder", "The new order must name each field once."));
    }
    Ok((ordered, Value::column(names.iter().filter_map(|name| Some(structs.field_index(name)? as f64 + 1.0)))))
}

/// The values of a struct's fields, in a cell array with one row for each field.
///
/// C = struct2cell(s)
///
/// Example:
///     C = struct2cell(struct('Area', 12, 'Centroid', [3 4]))
#[builtin]
fn struct2cell(args: &mut Args) -> Result<Array<Value>> {
    let structs: StructArray = args.get("s")?;
    let shape = Shape::new(&[&[structs.fields.len()], &structs.shape()[..]].concat());
    Ok(Array::new(shape, (0..structs.len()).flat_map(|index| structs.values(index)).collect()))
}

/// Make a struct array from a cell array.
///
/// s = cell2struct(C, names)
/// s = cell2struct(C, names, dim)    the fields lie along this dimension of C, 1 by default
///
/// Example:
///     s = cell2struct({12, 'grain'; 40, 'coin'}, {'Area', 'Kind'}, 2)
#[builtin]
fn cell2struct(args: &mut Args) -> Result<StructArray> {
    let (cells, names) = (args.get::<Array<Value>>("C")?, args.get::<Vec<String>>("names")?);
    let Dim(dim) = args.optional("dim")?.unwrap_or(Dim(0));
    let [before, count, _] = cells.shape().around(dim);
    if count != names.len() {
        return Err(args.error("NumberOfFieldsMismatch", format!("There are {} names for {count} cells.", names.len())));
    }
    let others: Vec<_> =
        cells.shape().iter().enumerate().filter(|&(other, _)| other != dim).map(|(_, &length)| length).collect();
    let record = |index: usize| {
        Record(
            (0..count)
                .map(|field| cells[index % before + before * (field + count * (index / before))].clone())
                .collect(),
        )
    };
    with_new_fields(names.iter().map(|name| name.trim_end().to_owned()).collect(), Array::from_fn(&others[..], record)?)
}
