//! Turning objects, strings and function handles into tagged structs.
//!
//! MATLAB's own layout for these is not published. This one uses only the documented "object" array,
//! so that every other program can still read the rest of the file.

use std::collections::{HashMap, HashSet};
use std::hash::{BuildHasher, RandomState};

use value::{Class, Name, ObjectArray, Record, Result, StructArray, Value};

use super::{Linker, MAX_DEPTH, map_contents, tagged};

pub const STRING_CLASS: &str = "matte_string";
pub const FUNCTION_CLASS: &str = "matte_function_handle";
/// The field that tells handle objects apart. It is negative where the properties are stored elsewhere.
pub const IDENTITY: &str = "matte_identity";

pub struct Flattener<'a> {
    linker: &'a mut dyn Linker,
    variable: Name,
    /// The handle objects whose properties this variable already holds.
    written: HashSet<usize>,
    /// Drawn at random, so that what is appended to a file later is never taken for the same object.
    identities: HashMap<usize, f64>,
}

impl<'a> Flattener<'a> {
    pub fn new(linker: &'a mut dyn Linker) -> Self {
        Self { linker, variable: "".into(), written: HashSet::new(), identities: HashMap::new() }
    }

    /// Each variable is complete in itself, since it may be loaded alone.
    pub fn variable(&mut self, name: &Name, value: &Value) -> Result<Value> {
        self.variable = name.clone();
        self.written.clear();
        self.flatten(value, 0)
    }

    fn flatten(&mut self, value: &Value, depth: usize) -> Result<Value> {
        if depth > MAX_DEPTH {
            unsupported!("{} is nested more than {MAX_DEPTH} levels deep", self.variable);
        }
        let flat = match value {
            Value::String(strings) => {
                let texts = strings.map(|text| text.get().map(Value::from).unwrap_or_default());
                tagged(STRING_CLASS, StructArray::scalar(fields!["texts": texts]))
            }
            Value::Function(function) => {
                let captures = StructArray::scalar(self.linker.captures(&**function).unwrap_or_else(|| {
                    let (variable, name) = (&self.variable, function.text());
                    self.linker.warn(format!(
                        "{variable} holds a handle of the local function {name}, of which only the name is saved"
                    ));
                    Vec::new()
                }));
                tagged(FUNCTION_CLASS, StructArray::scalar(fields!["text": function.text(), "captures": captures]))
            }
            Value::Object(objects) => tagged(&objects.class.name, self.properties(objects)),
            Value::Graphics(_) => {
                self.linker
                    .warn(format!("{} holds a graphics object, of which only the number is saved", self.variable));
                return value.clone().cast(Class::Double);
            }
            _ => value.clone(),
        };
        map_contents(&flat, &mut |inner| self.flatten(inner, depth + 1))
    }

    fn properties(&mut self, objects: &ObjectArray) -> StructArray {
        let class = &objects.class;
        let mut structs =
            StructArray::new(class.properties.clone(), objects.elements.map(|object| Record(object.properties())));
        for (index, object) in objects.elements.iter().enumerate().filter(|_| class.is_handle) {
            let is_new = self.written.insert(object.identity());
            if !is_new {
                structs.elements.data_mut()[index] = Record::default();
            }
            let draw = || (RandomState::new().hash_one(()) >> 12) as f64 + 1.0;
            let identity = *self.identities.entry(object.identity()).or_insert_with(draw);
            structs.set(index, IDENTITY, if is_new { identity } else { -identity }.into());
        }
        structs
    }
}
