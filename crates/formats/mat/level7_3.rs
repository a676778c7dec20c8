//! Version 7.3: an HDF5 file, whose attributes give each array's class.

use value::{Array, Class, Record, Result, Shape, StructArray, Value};

use super::hdf5::{Datatype, File, Node};
use super::subsystem::Subsystem;
use super::{Filter, MAX_DEPTH, complex, counts, restore, sparse, tagged};
use crate::Fields;
use crate::bytes::{Endian, damage};

/// The MAT-file's header takes the place of HDF5's "user block".
const USER_BLOCK: usize = 512;

pub fn read(bytes: &[u8], wanted: Filter) -> Result<(Fields, Option<Subsystem>)> {
    let file = File::new(bytes.get(USER_BLOCK..).unwrap_or_default())?;
    let (mut variables, mut subsystem) = (Vec::new(), None);
    for (name, address) in file.root()?.members()? {
        if name == "#subsystem#" {
            let cells = file.node(address).and_then(|group| referents(&file, &member(&file, &group, "MCOS")?, 0));
            subsystem = cells.and_then(|cells| Subsystem::new(&cells.into(), Endian::Little)).ok();
        } else if !name.starts_with('#') && wanted(&name) {
            variables.push((name.into(), value(&file, &file.node(address)?, 0)?));
        }
    }
    Ok((variables, subsystem))
}

fn member<'a>(file: &'a File, group: &Node, name: &str) -> Result<Node<'a>> {
    let found = group.members()?.into_iter().find(|member| member.0 == name);
    file.node(found.ok_or_else(|| damage(format_args!("a variable lacks its part {name}")))?.1)
}

fn value(file: &File, node: &Node, depth: usize) -> Result<Value> {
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
        let shape = Shape::new(&counts(&numbers(node)?)?);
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
    Ok(Shape::new(&node.dims()?.into_iter().rev().collect::<Vec<_>>()))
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

fn referents(file: &File, node: &Node, depth: usize) -> Result<Array<Value>> {
    let addresses = Endian::Little.decode(&node.data()?, Class::UInt64)?.reshape(shape(node)?)?.to_real::<u64>()?;
    addresses.try_map(|&address| value(file, &file.node(address as usize)?, depth + 1))
}

/// In a struct array, each field is an array of references that has no class.
fn structs(file: &File, group: &Node, depth: usize) -> Result<StructArray> {
    let (order, mut members) = (group.texts("MATLAB_fields")?, group.members()?);
    members.sort_by_key(|(name, _)| order.iter().position(|field| field == name));
    let mut structs = StructArray::without_fields();
    for (name, address) in members {
        let node = file.node(address)?;
        let is_spread =
            !node.is_group() && node.text("MATLAB_class")?.is_none() && node.datatype()? == Datatype::Reference;
        let values =
            if is_spread { referents(file, &node, depth)? } else { Array::scalar(value(file, &node, depth + 1)?) };
        if structs.fields.is_empty() {
            structs.elements = Array::filled(values.shape(), Record::default())?;
        } else if values.len() != structs.len() {
            damaged!("the fields of a struct array differ in size");
        }
        values.iter().enumerate().for_each(|(index, value)| structs.set(index, &name, value.clone()));
    }
    Ok(structs)
}
