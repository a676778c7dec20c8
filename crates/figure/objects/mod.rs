//! The retained tree of graphics objects.

mod access;
mod kind;
mod node;
mod property;
mod schema;
mod units;

use std::collections::BTreeMap;

pub use kind::Kind;
pub(crate) use node::{Node, Paint};
pub(crate) use units::SCREEN;
use value::{GraphicsHandle, Result, Value, bail};

/// Later objects have larger ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Id(u64);

impl Id {
    pub const ROOT: Self = Self(0);
}

/// Added to an object's serial to make the number that stands for it, which then names no figure.
const NUMBER_FRACTION: f64 = 1.0 / 8192.0;

#[derive(Clone)]
struct Object {
    kind: Kind,
    parent: Id,
    /// Oldest first, which is the order of drawing.
    children: Vec<Id>,
    /// The properties that have been set; the others have their defaults.
    values: BTreeMap<&'static str, Value>,
    /// What `set(h, 'DefaultLineColor', ...)` gives to later descendants.
    defaults: Vec<(Kind, &'static str, Value)>,
    /// Whether a figure has changed since it was last shown.
    is_changed: bool,
}

pub struct Tree {
    objects: BTreeMap<Id, Object>,
    last_serial: u64,
}

impl Default for Tree {
    fn default() -> Self {
        Self { objects: BTreeMap::from([(Id::ROOT, Object::new(Kind::Root, Id::ROOT))]), last_serial: 0 }
    }
}

impl Object {
    fn new(kind: Kind, parent: Id) -> Self {
        Self { kind, parent, children: Vec::new(), values: BTreeMap::new(), defaults: Vec::new(), is_changed: false }
    }
}

impl Tree {
    /// A figure takes the lowest number that is free.
    pub fn create(&mut self, kind: Kind, parent: Id) -> Result<Id> {
        kind.ensure_fits_in(self.kind(parent))?;
        let mut object = Object::new(kind, parent);
        for ancestor in self.lineage(parent).collect::<Vec<_>>().into_iter().rev() {
            let inherited = self.objects[&ancestor].defaults.iter().filter(|default| default.0 == kind);
            object.values.extend(inherited.map(|(_, name, value)| (*name, value.clone())));
        }
        if kind == Kind::Figure {
            let number = (1..).map(f64::from).find(|&number| self.numbered(number).is_none());
            object.values.insert("Number", number.unwrap_or_default().into());
        }
        Ok(self.insert(object))
    }

    fn insert(&mut self, object: Object) -> Id {
        self.last_serial += 1;
        let id = Id(self.last_serial);
        self.object_mut(object.parent).children.push(id);
        self.objects.insert(id, object);
        self.touch(id);
        id
    }

    /// A copy of the object and all below it, under another parent.
    pub fn copy(&mut self, original: Id, parent: Id) -> Result<Id> {
        let Object { kind, children, mut values, .. } = self.objects[&original].clone();
        if self.lineage(parent).any(|ancestor| ancestor == original) {
            bail!("MATLAB:copyobj:invalidParent", "An object cannot be copied into itself.");
        }
        let id = self.create(kind, parent)?;
        values.remove("Number");
        for child in children {
            let copy = self.copy(child, id)?;
            let names_child = |value: &&mut Value| matches!(value, Value::Graphics(handles) if handles.len() == 1 && handles[0].serial == child.0);
            values.values_mut().filter(names_child).for_each(|link| *link = self.handle(copy).into());
        }
        self.object_mut(id).values.extend(values);
        Ok(id)
    }

    /// Removes an object with all below it, and any legend, colour bar or second axes that belongs to it.
    pub fn delete(&mut self, id: Id) {
        if id == Id::ROOT || !self.objects.contains_key(&id) {
            return;
        }
        self.touch(id);
        for dependent in self.node(id).companions().map(|node| node.id).collect::<Vec<_>>() {
            self.delete(dependent);
        }
        for child in std::mem::take(&mut self.object_mut(id).children) {
            self.delete(child);
        }
        if let Some(object) = self.objects.remove(&id) {
            self.object_mut(object.parent).children.retain(|&child| child != id);
        }
    }

    /// Gives every property its default again, except those that place the object, and drops its labels.
    pub fn reset(&mut self, id: Id) {
        const KEPT: [&str; 9] =
            ["Number", "Position", "PositionMode", "Units", "Cell", "Tile", "Axes", "ApplicationData", "CurrentAxes"];
        let (kind, parent) = (self.kind(id), self.objects[&id].parent);
        let labels = kind
            .properties()
            .filter(|property| property.is_label())
            .filter_map(|property| self.node(id).linked(property.name));
        for label in labels.chain(self.node(id).companions()).map(|node| node.id).collect::<Vec<_>>() {
            self.delete(label);
        }
        let Ok(fresh) = self.create(kind, parent) else { return };
        let mut values = std::mem::take(&mut self.object_mut(fresh).values);
        self.delete(fresh);
        values.extend(
            std::mem::take(&mut self.object_mut(id).values).into_iter().filter(|(name, _)| KEPT.contains(name)),
        );
        self.object_mut(id).values = values;
    }

    pub fn kind(&self, id: Id) -> Kind {
        self.objects[&id].kind
    }

    /// Newest first, as `Children` lists them, and hidden ones only on request.
    pub fn children(&self, id: Id, with_hidden: bool) -> Vec<Id> {
        let with_hidden = with_hidden || self.node(Id::ROOT).is_on("ShowHiddenHandles");
        let is_listed = |&child: &Id| with_hidden || self.node(child).is("HandleVisibility", "on");
        self.objects[&id].children.iter().rev().copied().filter(is_listed).collect()
    }

    /// The object, its parent, and so on up to the root.
    pub fn lineage(&self, id: Id) -> impl Iterator<Item = Id> {
        std::iter::successors(Some(id), |id| (*id != Id::ROOT).then(|| self.objects[id].parent))
    }

    pub fn figure_of(&self, id: Id) -> Option<Id> {
        self.lineage(id).find(|&ancestor| self.kind(ancestor) == Kind::Figure)
    }

    /// The visible figures that have changed since this was last asked, in the order of their making.
    pub fn take_changed_figures(&mut self) -> Vec<Id> {
        let mut figures = self.objects[&Id::ROOT].children.clone();
        figures.sort();
        figures.retain(|&figure| {
            self.node(figure).is_on("Visible") && std::mem::take(&mut self.object_mut(figure).is_changed)
        });
        figures
    }

    pub fn handle(&self, id: Id) -> GraphicsHandle {
        let number = match self.kind(id) {
            Kind::Root => 0.0,
            Kind::Figure => self.node(id).number("Number"),
            _ => id.0 as f64 + NUMBER_FRACTION,
        };
        GraphicsHandle { number, serial: id.0, class: self.kind(id).class() }
    }

    /// A column of handles; without any it is 0-by-0.
    pub fn handles(&self, ids: &[Id]) -> Value {
        let handles: Vec<_> = ids.iter().map(|&id| self.handle(id)).collect();
        if handles.is_empty() { value::Array::empty() } else { value::Array::column(handles) }.into()
    }

    /// What each handle or number names, or `None` if the value holds neither.
    pub fn find(&self, handles: &Value) -> Option<Vec<Option<Id>>> {
        let by_handle = |handle: &GraphicsHandle| match handle.serial {
            serial if serial == GraphicsHandle::PLACEHOLDER.serial => self.numbered(handle.number),
            serial => self.with_serial(serial),
        };
        match handles {
            Value::Graphics(handles) => Some(handles.iter().map(by_handle).collect()),
            Value::Double(numbers) => Some(numbers.iter().map(|&number| self.numbered(number)).collect()),
            _ => None,
        }
    }

    /// The objects that the handles name, which must all exist.
    pub fn resolve(&self, handles: &Value) -> Result<Vec<Id>> {
        match self.find(handles).map(|ids| ids.into_iter().collect()) {
            Some(Some(ids)) => Ok(ids),
            Some(None) => {
                bail!("MATLAB:class:InvalidHandle", "The graphics object does not exist, or has been deleted.")
            }
            None => bail!("MATLAB:hg:InvalidHandle", "A {} is no graphics handle.", handles.describe()),
        }
    }

    pub fn resolve_one(&self, handle: &Value) -> Result<Id> {
        match self.resolve(handle)?[..] {
            [id] => Ok(id),
            _ => bail!("MATLAB:hg:InvalidHandle", "One graphics handle is needed, not {}.", handle.numel()),
        }
    }

    pub fn with_serial(&self, serial: u64) -> Option<Id> {
        Some(Id(serial)).filter(|id| self.objects.contains_key(id))
    }

    fn numbered(&self, number: f64) -> Option<Id> {
        let figures = self.objects[&Id::ROOT].children.iter().copied();
        let mut candidates =
            [Id::ROOT, Id(number as u64)].into_iter().filter(|id| self.objects.contains_key(id)).chain(figures);
        candidates.find(|&id| self.handle(id).number == number)
    }

    pub(crate) fn node(&self, id: Id) -> Node<'_> {
        Node::new(self, id)
    }

    fn object_mut(&mut self, id: Id) -> &mut Object {
        self.objects.get_mut(&id).expect("the object exists")
    }

    /// Marks the object's figure as changed.
    pub fn touch(&mut self, id: Id) {
        if let Some(figure) = self.figure_of(id) {
            self.object_mut(figure).is_changed = true;
        }
    }
}
