//! MAT-files: versions 4, 5 to 7, and 7.3 are read, and 4, 6 and 7 are written.
//!
//! The readers and the writer handle only arrays, cells and structs. Objects, strings and function
//! handles pass through them as structs that are tagged with a class.

mod flatten;
mod hdf5;
mod level4;
mod level5;
mod level7_3;
mod restore;
mod subsystem;
mod write;

use value::memory::ensure_fits;
use value::{Array, Callable, Complex, Name, ObjectArray, Result, Shape, StructArray, Value};

use self::flatten::Flattener;
use self::restore::Restorer;
use crate::Fields;

/// Cells and structs may nest this deep, which keeps a damaged file from exhausting the stack.
const MAX_DEPTH: usize = 200;
const HEADER_BYTES: usize = 128;

/// What only an interpreter can do for a MAT-file.
pub trait Linker {
    /// The variables that an anonymous function holds; `None` for a function that only its own file can name.
    fn captures(&mut self, function: &dyn Callable) -> Option<Fields>;
    /// A handle, from a name or from the text of an anonymous function.
    fn function(&mut self, text: &str, captures: Fields) -> Result<Value>;
    /// An object with its default properties, made without its constructor.
    fn blank_object(&mut self, class: &str) -> Result<ObjectArray>;
    fn call(&mut self, function: &str, arguments: Vec<Value>) -> Result<Value>;
    fn warn(&mut self, message: String);
}

#[derive(Clone, Copy, PartialEq)]
pub enum Version {
    Four,
    Six,
    /// Version 6 with each variable compressed.
    Seven,
}

/// Says which variables to read.
pub type Filter<'a> = &'a dyn Fn(&str) -> bool;

pub fn is_mat_file(bytes: &[u8]) -> bool {
    bytes.starts_with(b"MATLAB") && bytes.len() < HEADER_BYTES
        || level5::identify(bytes).is_some()
        || level4::begins(bytes)
}

pub fn read(bytes: &[u8], wanted: Filter, linker: &mut dyn Linker) -> Result<Fields> {
    let (variables, subsystem) = match level5::identify(bytes) {
        Some((_, 2)) => level7_3::read(bytes, wanted)?,
        Some((endian, _)) => level5::read(bytes, endian, wanted)?,
        None if level4::begins(bytes) => return level4::read(bytes, wanted),
        None if bytes.starts_with(b"MATLAB") => return Err(crate::bytes::truncation()),
        None => unsupported!("it is not a MAT-file"),
    };
    let mut restorer = Restorer::new(linker, subsystem.as_ref());
    variables.into_iter().map(|(name, value)| Ok((name.clone(), restorer.variable(&name, value)?))).collect()
}

pub fn write(variables: &Fields, version: Version, linker: &mut dyn Linker) -> Result<Vec<u8>> {
    if version == Version::Four {
        return level4::write(variables);
    }
    let mut file = write::header();
    add_variables(&mut file, variables, version, linker)?;
    Ok(file)
}

/// A file with the variables of `old`, except where `variables` replaces them.
pub fn append(old: &[u8], variables: &Fields, version: Version, linker: &mut dyn Linker) -> Result<Vec<u8>> {
    let is_kept = |name: &str| variables.iter().all(|(new, _)| **new != *name);
    if version == Version::Four || level5::identify(old) != Some((crate::bytes::Endian::Little, 1)) {
        return write(&[read(old, &is_kept, linker)?, variables.clone()].concat(), version, linker);
    }
    // The old variables are copied as bytes, so that even those that matte cannot load stay whole.
    let (mut file, mut subsystem) = (write::header(), None);
    for stored in level5::variables(old, crate::bytes::Endian::Little)? {
        if stored.is_subsystem {
            subsystem = Some(stored.bytes);
        } else if is_kept(&stored.name()?) {
            file.extend(stored.bytes);
        }
    }
    add_variables(&mut file, variables, version, linker)?;
    if let Some(subsystem) = subsystem {
        let offset = file.len() as u64;
        file[level5::SUBSYSTEM_LINK..][..8].copy_from_slice(&offset.to_le_bytes());
        file.extend(subsystem);
    }
    Ok(file)
}

fn add_variables(file: &mut Vec<u8>, variables: &Fields, version: Version, linker: &mut dyn Linker) -> Result<()> {
    let mut flattener = Flattener::new(linker);
    for (name, value) in variables {
        write::variable(file, name, &flattener.variable(name, value)?, version == Version::Seven)?;
    }
    Ok(())
}

/// The tag is a last field, with a name that no real field can have.
fn tagged(class: &str, mut properties: StructArray) -> Value {
    properties.ensure_field(&format!("#{class}"));
    properties.into()
}

fn untagged(structs: &StructArray) -> Option<(Name, StructArray)> {
    let class = structs.names().last()?.strip_prefix('#')?;
    Some((class.into(), structs.with_fields(structs.names().take(structs.fields.len() - 1))))
}

/// Applies a conversion to the contents of a cell or struct array. Any other value stays as it is.
fn map_contents(value: &Value, convert: &mut dyn FnMut(&Value) -> Result<Value>) -> Result<Value> {
    Ok(match value {
        Value::Cell(cells) => {
            ensure_fits::<[Value; 2]>(cells.shape())?;
            cells.try_map(convert)?.into()
        }
        Value::Struct(StructArray { fields, elements }) if !fields.is_empty() => {
            ensure_fits::<[Value; 2]>(&[elements.len(), 1 + fields.len()].into())?;
            let elements = elements
                .try_map(|record| record.0.iter().map(&mut *convert).collect::<Result<_>>().map(value::Record))?;
            StructArray { fields: fields.clone(), elements }.into()
        }
        _ => value.clone(),
    })
}

/// Joins two columns, which must be equally long.
fn complex(real: &Value, imaginary: &Value) -> Result<Value> {
    if real.numel() != imaginary.numel() {
        damaged!("the real and imaginary parts of an array differ in length");
    }
    let (parts, imaginary) = (real.to_real::<f64>()?, imaginary.to_real::<f64>()?);
    let numbers =
        Value::from(Array::column(parts.iter().zip(&imaginary).map(|(&re, &im)| Complex::new(re, im)).collect()));
    if real.class() == value::Class::Single { numbers.cast(real.class()) } else { Ok(numbers) }
}

/// The real part, and the imaginary one if there is any.
fn parts(value: &Value) -> Vec<Value> {
    value::dispatch!(value,
        complex(numbers) => vec![numbers.map(|z| z.re).into(), numbers.map(|z| z.im).into()],
        _ => vec![value.clone()],
    )
}

fn counts(value: &Value) -> Result<Vec<usize>> {
    Ok(value.to_real::<f64>()?.iter().map(|&count| count as usize).collect())
}

/// Only the shape itself is checked here: even an empty array cannot have just any lengths.
fn stated_shape(dims: &[usize]) -> Result<Shape> {
    let shape = Shape::new(dims);
    if !shape.is_possible() {
        damaged!("no array can be {shape}");
    }
    Ok(shape)
}

/// From compressed columns, which may have spare room at the end.
fn sparse(size: [usize; 2], starts: Vec<usize>, mut rows: Vec<usize>, values: &Value) -> Result<Value> {
    let count = starts.last().copied().unwrap_or(0);
    if count > rows.len().min(values.numel()) {
        damaged!("a sparse matrix lacks some of its values");
    }
    rows.truncate(count);
    let values = values.gather(&(0..count).collect::<Vec<_>>(), [count, 1])?;
    Ok(value::Sparse::from_columns(size, starts, rows, values)?.into())
}
