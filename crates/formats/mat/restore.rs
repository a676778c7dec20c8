//! Turning tagged structs back into objects, strings and function handles.

use std::collections::HashMap;

use value::memory::ensure_fits;
use value::object::Instance;
use value::{Array, Class, Name, ObjectArray, Result, Shape, Str, StructArray, Value, error};

use super::flatten::{FUNCTION_CLASS, IDENTITY, STRING_CLASS};
use super::subsystem::Subsystem;
use super::{Linker, MAX_DEPTH, map_contents, stated_shape, tagged, untagged};
use crate::Fields;
use crate::bytes::Endian;

const OPAQUE_CLASS: &str = "matte_opaque";

/// Stands for an object that MATLAB saved, whose properties are in the subsystem.
pub fn opaque(class: &str, reference: Value) -> Value {
    tagged(OPAQUE_CLASS, StructArray::scalar(fields!["class": class, "reference": reference]))
}

pub struct Restorer<'a> {
    linker: &'a mut dyn Linker,
    subsystem: Option<&'a Subsystem>,
    variable: Name,
    handles: HashMap<(Name, u64), Instance>,
    /// The subsystem's objects that are being restored. Inside one, other objects appear as bare references.
    open_objects: Vec<usize>,
    /// Those that are done. Restoring one again for each reference to it could take exponential time.
    restored: HashMap<(Vec<usize>, Shape), Value>,
}

fn field(structs: &StructArray, name: &str) -> Value {
    structs.get(0, name).unwrap_or_default()
}

fn entries(value: &Value) -> Fields {
    match value {
        Value::Struct(structs) if structs.len() == 1 => {
            structs.entries(0).map(|(name, value)| (name.clone(), value)).collect()
        }
        _ => Vec::new(),
    }
}

impl<'a> Restorer<'a> {
    pub fn new(linker: &'a mut dyn Linker, subsystem: Option<&'a Subsystem>) -> Self {
        Self {
            linker,
            subsystem,
            variable: "".into(),
            handles: HashMap::new(),
            open_objects: Vec::new(),
            restored: HashMap::new(),
        }
    }

    pub fn variable(&mut self, name: &Name, value: Value) -> Result<Value> {
        self.variable = name.clone();
        self.restore(&value, 0)
    }

    fn restore(&mut self, value: &Value, depth: usize) -> Result<Value> {
        if depth > 2 * MAX_DEPTH {
            damaged!("its objects are nested too deeply");
        }
        if !self.open_objects.is_empty()
            && let Some(found) = self.dereference(value, depth)?
        {
            return Ok(found);
        }
        let object = if let Value::Struct(structs) = value { untagged(structs) } else { None };
        let Some((class, properties)) = object else {
            return map_contents(value, &mut |inner| self.restore(inner, depth + 1));
        };
        if &*class == OPAQUE_CLASS {
            return Ok(self.dereference(&field(&properties, "reference"), depth)?.unwrap_or_else(|| {
                let class = field(&properties, "class").as_text().unwrap_or_default();
                self.linker
                    .warn(format!("{} holds a {class} object that cannot be read; it is loaded as []", self.variable));
                Value::empty()
            }));
        }
        let Value::Struct(properties) = self.restore(&properties.into(), depth + 1)? else {
            damaged!("an object is invalid")
        };
        Ok(self.revive(&class, &properties).unwrap_or_else(|cause| {
            let (name, cause) = (&self.variable, cause.message.trim_end_matches('.'));
            self.linker.warn(format!("{name} holds a {class} object that is loaded as a struct: {cause}"));
            properties.into()
        }))
    }

    /// `None` if the value refers to nothing in the subsystem.
    fn dereference(&mut self, reference: &Value, depth: usize) -> Result<Option<Value>> {
        let Some((ids, objects)) = self.subsystem.and_then(|subsystem| subsystem.objects(reference)) else {
            return Ok(None);
        };
        if ids.iter().any(|id| self.open_objects.contains(id)) {
            self.linker
                .warn(format!("{} holds an object that refers to itself; that link is loaded as []", self.variable));
            return Ok(Some(Value::empty()));
        }
        let (open, key) = (self.open_objects.len(), (ids, objects.shape().clone()));
        if let Some(known) = self.restored.get(&key) {
            return Ok(Some(known.clone()));
        }
        self.open_objects.extend(&key.0);
        let restored = self.restore(&objects, depth + 1);
        self.open_objects.truncate(open);
        Ok(Some(self.restored.entry(key).or_insert(restored?).clone()))
    }

    fn revive(&mut self, class: &Name, properties: &StructArray) -> Result<Value> {
        let get = |name| field(properties, name);
        let has = |name| properties.field_index(name).is_some();
        match (&**class, get("texts"), get("function_handle")) {
            (STRING_CLASS, Value::Cell(texts), _) => {
                Ok(texts.map(|text| text.as_text().map(Str::from).unwrap_or_default()).into())
            }
            (FUNCTION_CLASS, ..) => {
                self.linker.function(&get("text").as_text().unwrap_or_default(), entries(&get("captures")))
            }
            ("function_handle", _, Value::Struct(handle)) => {
                // An anonymous function's text follows a prefix that MATLAB makes up.
                let text = field(&handle, "function").as_text().unwrap_or_default();
                self.linker.function(&text[text.find('@').unwrap_or(0)..], entries(&field(&handle, "workspace")))
            }
            ("function_handle_workspace", ..) => match get("any") {
                Value::Cell(parts) => Ok(parts.data().last().cloned().unwrap_or_default()),
                _ => Ok(Value::empty()),
            },
            ("string", ..) => {
                unpack_strings(&get("any")).ok_or_else(|| error!("matte:file:damaged", "its layout is unknown"))
            }
            ("table", ..) if has("varnames") => {
                let Value::Cell(columns) = get("data") else { unsupported!("it has no columns") };
                let mut arguments = [columns.data(), &["VariableNames".into(), get("varnames")]].concat();
                if !get("rownames").is_empty() {
                    arguments.extend(["RowNames".into(), get("rownames")]);
                }
                self.linker.call("table", arguments)
            }
            ("containers.Map", ..) if let Value::Struct(map) = get("serialization") => {
                let arguments = match field(&map, "keys") {
                    keys if keys.is_empty() => {
                        ["KeyType".into(), field(&map, "keyType"), "ValueType".into(), field(&map, "valueType")]
                    }
                    keys => [keys, field(&map, "values"), "UniformValues".into(), field(&map, "uniformity")],
                };
                self.linker.call("containers.Map", arguments.into())
            }
            _ => self.objects(class, properties),
        }
    }

    fn objects(&mut self, name: &Name, properties: &StructArray) -> Result<Value> {
        let ObjectArray { class, elements: blank } = self.linker.blank_object(name)?;
        if let Some(stray) =
            properties.names().find(|name| &***name != IDENTITY && class.property_index(name).is_none())
        {
            unsupported!("the class has no property {stray}");
        }
        let defaults = blank[0].properties();
        // The model was never constructed, so its destructor must not run.
        blank[0].mark_deleted();
        // The file need not store anything for an object, which takes a block of its own beside its properties.
        ensure_fits::<Value>(&[properties.len(), 8 + defaults.len()].into())?;
        let objects = Array::from_fn(properties.shape(), |index| {
            let new = || Instance::new(&class, defaults.clone());
            let identity = properties.get(index, IDENTITY).and_then(|identity| identity.as_f64());
            let mut object = match identity {
                Some(identity) => self.handles.entry((name.clone(), identity.abs() as u64)).or_insert_with(new).clone(),
                None => new(),
            };
            for (name, value) in properties.entries(index).filter(|_| identity.is_none_or(|identity| identity > 0.0)) {
                class.property_index(name).map(|property| object.replace(property, value));
            }
            object
        })?;
        Ok(Value::Object(ObjectArray { class, elements: objects }))
    }
}

/// The words hold a version, the dimensions, each string's length, and then all the UTF-16 units.
fn unpack_strings(packed: &Value) -> Option<Value> {
    let words = packed.to_real::<u64>().ok()?;
    let [1, rank, rest @ ..] = words.data() else { return None };
    let (dims, rest) = rest.split_at_checked(*rank as usize)?;
    let shape = stated_shape(&dims.iter().map(|&length| length as usize).collect::<Vec<_>>()).ok()?;
    let (lengths, text) = rest.split_at_checked(shape.numel())?;
    let bytes: Vec<_> = text.iter().flat_map(|word| word.to_le_bytes()).collect();
    let units = Endian::Little.decode(&bytes, Class::UInt16).ok()?.to_real::<value::Char>().ok()?;
    let mut units = units.iter();
    let mut next = |length| Str::from(value::decode(units.by_ref().take(length as usize)));
    Some(
        Array::new(
            shape,
            lengths.iter().map(|&length| if length == u64::MAX { Str::MISSING } else { next(length) }).collect(),
        )
        .into(),
    )
}
