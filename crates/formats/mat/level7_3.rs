//! Version 7.3: an HDF5 file, whose attributes give each array's class.

use std::cell::RefCell;
use std::collections::HashMap;

use value::{Array, Class, Record, Result, Shape, StructArray, Value};

use super::hdf5::{Datatype, File, Node};
use super::subsystem::Subsystem;
use super::{Filter, MAX_DEPTH, complex, counts, restore, sparse, stated_shape, tagged};
use crate::Fields;
use crate::bytes::{Endian, check_claim, damage};

/// The MAT-file's header takes the place of HDF5's "user block".
const USER_BLOCK: usize = 512;

struct Reader<'a> {
    hdf5: File<'a>,
    /// The values read so far, by address.
    known: RefCell<HashMap<usize, Value>>,
}

pub fn read(bytes: &[u8], wanted: Filter) -> Result<(Fields, Option<Subsystem>)> {
    let file = Reader { hdf5: File::new(bytes.get(USER_BLOCK..).unwrap_or_default())?, known: RefCell::default() };
    let (mut variables, mut subsystem) = (Vec::new(), None);
    for (name, address) in file.hdf5.root()?.members()? {
        if name == "#subsystem#" {
            let cells = file.hdf5.node(address).and_then(|group| referents(&file, &member(&file, &group, "MCOS")?, 0));
            subsystem = cells.and_then(|cells| Subsystem::new(&cells.into(), Endian::Little)).ok();
        } else if !name.starts_with('#') && wanted(&name) {
            variables.push((name.into(), value_at(&file, address, 0)?));
        }
    }
    Ok((variables, subsystem))
}

fn member<'a>(file: &'a Reader, group: &Node, name: &str) -> Result<Node<'a>> {
    let found = group.members()?.into_iter().find(|member| member.0 == name);
    file.hdf5.node(found.ok_or_else(|| damage(format_args!("a variable lacks its part {name}")))?.1)
}

/// MATLAB shares only its empty array. Containers that shared containers could spell a tree of any size in a few bytes.
fn value_at(file: &Reader, address: usize, depth: usize) -> Result<Value> {
    match file.known.borrow().get(&address) {
        Some(shared @ (Value::Cell(_) | Value::Struct(_))) if !shared.is_empty() => damaged!("its variables overlap"),
        Some(shared) => return Ok(shared.clone()),
        None => {}
    }
    let value = value(file, &file.hdf5.node(address)?, depth)?;
    file.known.borrow_mut().insert(address, value.clone());
    Ok(value)
}

fn value(file: &Reader, node: &Node, depth: usize) -> Result<Value> {
    if depth > MAX_DEPTH {
        damaged!("its variables are nested too deeply");
    }
    let class_name = node.text("MATLAB_class")?.unwrap_or_default();
    let class = Class::from_name(&class_name);
    if let Some(rows) = node.number("MATLAB_sparse")? {
        let part = |name| member(file, node, name).map_or(Ok(Value::empty()), |part| numbers(&part));
        let (starts, values) = (counts(&part("jc")?)?, part("data")?.cast(class.unwrap_or(Class::Double))?);
        return sparse([rows, starts.len().saturating_sub(1)], starts, counts(&part("ir")?)?, &values);
    }
    if node.is_group() {
        let structs = structs(file, node, depth)?;
        return Ok(if class == Some(Class::Struct) || class_name.is_empty() {
            structs.into()
        } else {
            tagged(&class_name, structs)
        });
    }
    if node.number("MATLAB_empty")? == Some(1) {
        let shape = stated_shape(&counts(&numbers(node)?)?)?;
        // A struct without fields is marked as empty too.
        check_claim(shape.numel(), 0, 0)?;
        return match class {
            Some(Class::Cell) => Ok(Array::filled(shape, Value::empty())?.into()),
            Some(Class::Struct) => {
                Ok(StructArray::new(node.texts("MATLAB_fields")?, Array::filled(shape, Record::default())?).into())
            }
            _ => Value::from(Array::filled(shape, 0.0)?).cast(class.unwrap_or(Class::Double)),
        };
    }
    match class {
        _ if node.datatype()? == Datatype::Reference => Ok(referents(file, node, depth)?.into()),
        Some(class) if class.is_plain() => numbers(node)?.cast(class),
        _ if class_name.is_empty() => numbers(node),
        _ => Ok(restore::opaque(&class_name, numbers(node)?)),
    }
}

/// HDF5 lists the slowest dimension first.
fn shape(node: &Node) -> Result<Shape> {
    stated_shape(&node.dims()?.into_iter().rev().collect::<Vec<_>>())
}

fn numbers(node: &Node) -> Result<Value> {
    let column = match node.datatype()? {
        Datatype::Number(class, endian) => endian.decode(&node.data()?, class)?,
        Datatype::Pair(class, endian) => {
            let pairs = endian.decode(&node.data()?, class)?;
            let count = pairs.numel() / 2;
            let part = |first| pairs.gather(&(first..2 * count).step_by(2).collect::<Vec<_>>(), [count, 1]);
            complex(&part(0)?, &part(1)?)?
        }
        _ => damaged!("an array does not hold numbers"),
    };
    column.reshape(shape(node)?)
}

fn referents(file: &Reader, node: &Node, depth: usize) -> Result<Array<Value>> {
    let addresses = Endian::Little.decode(&node.data()?, Class::UInt64)?.reshape(shape(node)?)?.to_real::<u64>()?;
    addresses.try_map(|&address| value_at(file, address as usize, depth + 1))
}

/// In a struct array, each field is an array of references that has no class.
fn structs(file: &Reader, group: &Node, depth: usize) -> Result<StructArray> {
    let (order, mut members) = (group.texts("MATLAB_fields")?, group.members()?);
    members.sort_by_key(|(name, _)| order.iter().position(|field| field == name));
    let mut structs = StructArray::without_fields();
    for (name, address) in members {
        let node = file.hdf5.node(address)?;
        let is_spread =
            !node.is_group() && node.text("MATLAB_class")?.is_none() && node.datatype()? == Datatype::Reference;
        let values =
            if is_spread { referents(file, &node, depth)? } else { Array::scalar(value_at(file, address, depth + 1)?) };
        if structs.fields.is_empty() {
            structs.elements = Array::filled(values.shape(), Record::default())?;
        } else if values.len() != structs.len() {
            damaged!("the fields of a struct array differ in size");
        }
        values.iter().enumerate().for_each(|(index, value)| structs.set(index, &name, value.clone()));
    }
    Ok(structs)
}
