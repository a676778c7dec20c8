//! The store in which MATLAB keeps the properties of the objects that it saves.
//!
//! It is a cell array. The first cell holds tables of names, classes, objects and property lists,
//! and the properties' values begin at the third.

use value::{Array, Record, Result, Shape, StructArray, Value};

use super::{counts, tagged};
use crate::Fields;
use crate::bytes::{Cursor, Endian, damage, text_of};

/// The first word of an array that refers to objects.
const REFERENCE: u32 = 0xDD00_0000;
const NAMES_OFFSET: usize = 40;

pub struct Subsystem {
    /// The class and the properties of each object, by its number.
    objects: Vec<(String, Fields)>,
}

impl Subsystem {
    pub fn new(cells: &Value, endian: Endian) -> Result<Self> {
        let invalid = || damage("its table of objects is invalid");
        let Value::Cell(cells) = cells else { return Err(invalid()) };
        let tables = cells.data().first().ok_or_else(invalid)?.to_real::<u8>()?;
        let tables = Cursor::new(tables.data(), endian);
        let [_, name_count, bounds @ ..] = tables.at(0).numbers::<7>(4)?;
        let section = |index: usize| tables.at(bounds[index]).section(bounds[index + 1].saturating_sub(bounds[index]));
        let names: Vec<_> =
            tables.at(NAMES_OFFSET).rest().split(|&byte| byte == 0).take(name_count).map(text_of).collect();
        let name = |number: usize| names.get(number.wrapping_sub(1)).map_or("", String::as_str);

        let property_lists = |mut cursor: Cursor| {
            let mut lists: Vec<Fields> = Vec::new();
            while !cursor.is_done() {
                let properties = (0..cursor.number(4)?).map(|_| match cursor.numbers(4)? {
                    [key, 0, text] => Ok((name(key).into(), name(text).into())),
                    [key, 1, cell] => Ok((name(key).into(), cells.data().get(cell + 2).ok_or_else(invalid)?.clone())),
                    [key, _, number] => Ok((name(key).into(), number.into())),
                });
                lists.push(properties.collect::<Result<_>>()?);
                cursor.position = cursor.position.next_multiple_of(8);
            }
            Ok::<_, value::Error>(lists)
        };
        let (custom_lists, plain_lists) = (property_lists(section(1)?)?, property_lists(section(3)?)?);
        let (classes, mut entries, mut objects) = (section(0)?, section(2)?, Vec::new());
        while !entries.is_done() {
            let [class, _, _, custom, plain, _] = entries.numbers(4)?;
            let [package, class] = classes.at(16 * class).numbers(4)?.map(name);
            let class = if package.is_empty() { class.to_owned() } else { format!("{package}.{class}") };
            let properties = if custom > 0 { custom_lists.get(custom) } else { plain_lists.get(plain) };
            objects.push((class, properties.cloned().unwrap_or_default()));
        }
        Ok(Self { objects })
    }

    /// The numbers of the objects that a value refers to, and their properties as a tagged struct array.
    pub fn objects(&self, reference: &Value) -> Option<(Vec<usize>, Value)> {
        if !matches!(reference, Value::UInt32(words) if words.data().first() == Some(&REFERENCE)) {
            return None;
        }
        let words = counts(reference).ok()?;
        let (dims, rest) = words.get(2..)?.split_at_checked(words[1])?;
        let shape = Shape::new(dims);
        let ids = rest.get(..shape.numel())?;
        let mut structs = StructArray::new([""; 0], Array::filled(shape, Record::default()).ok()?);
        for (index, &id) in ids.iter().enumerate() {
            self.objects.get(id)?.1.iter().for_each(|(name, value)| structs.set(index, name, value.clone()));
        }
        match &*self.objects[*ids.first()?].0 {
            "" => Some((Vec::new(), Value::empty())),
            class => Some((ids.to_vec(), tagged(class, structs))),
        }
    }
}
