//! Objects, function handles and graphics handles: values whose behaviour lives in other crates.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::Rc;

use crate::{Array, Name, Value};

/// What a function handle refers to.
pub trait Callable: Any {
    /// What `func2str` gives: a name, or the text of an anonymous function.
    fn text(&self) -> String;
    fn same_function(&self, other: &dyn Callable) -> bool;
}

impl fmt::Debug for dyn Callable {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.text())
    }
}

/// Names a graphics object without keeping it alive.
#[derive(Clone, Copy, Debug)]
pub struct GraphicsHandle {
    /// What `double(h)` gives: 0 for the root, a figure's number, or a fraction for anything else.
    pub number: f64,
    /// Never reused, so that the handle of a closed figure does not name its successor.
    pub serial: u64,
    pub class: &'static str,
}

impl GraphicsHandle {
    pub const PLACEHOLDER: Self = Self { number: -1.0, serial: u64::MAX, class: "matlab.graphics.GraphicsPlaceholder" };

    pub(crate) fn common_class(handles: &[Self]) -> &'static str {
        match handles {
            [] => Self::PLACEHOLDER.class,
            [first, rest @ ..] if rest.iter().all(|handle| handle.class == first.class) => first.class,
            _ => "matlab.graphics.Graphics",
        }
    }
}

impl Default for GraphicsHandle {
    fn default() -> Self {
        Self::PLACEHOLDER
    }
}

/// What can be known of a `classdef` class without running code.
pub struct ClassInfo {
    pub name: Name,
    /// Every class above this one, `handle` included.
    pub ancestors: Vec<Name>,
    /// The names of an instance's values, in their order.
    pub properties: Vec<Name>,
    pub is_handle: bool,
    pub has_destructor: bool,
    /// The interpreter's own account of the class.
    pub definition: Box<dyn Any>,
}

impl ClassInfo {
    pub fn is_a(&self, name: &str) -> bool {
        *self.name == *name || self.ancestors.iter().any(|ancestor| **ancestor == *name)
    }

    pub fn property_index(&self, name: &str) -> Option<usize> {
        self.properties.iter().position(|property| **property == *name)
    }
}

impl fmt::Debug for ClassInfo {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.name)
    }
}

#[derive(Clone, Debug)]
pub struct ObjectArray {
    pub class: Rc<ClassInfo>,
    pub elements: Array<Instance>,
}

impl ObjectArray {
    pub fn scalar(class: Rc<ClassInfo>, properties: Vec<Value>) -> Self {
        let instance = Instance::new(&class, properties);
        Self { class, elements: Array::scalar(instance) }
    }

    /// A stored property of a scalar object, without access checks or `get` methods.
    pub fn property(&self, name: &str) -> Option<Value> {
        Some(self.elements.as_scalar()?.get(self.class.property_index(name)?))
    }
}

/// One object. The default is a gap left by growth, which the interpreter fills with a new object.
#[derive(Clone, Default)]
pub struct Instance(Option<Rc<State>>);

struct State {
    class: Rc<ClassInfo>,
    properties: RefCell<Vec<Value>>,
    deleted: Cell<bool>,
}

impl Instance {
    pub fn new(class: &Rc<ClassInfo>, properties: Vec<Value>) -> Self {
        Self(Some(Rc::new(State { class: class.clone(), properties: properties.into(), deleted: false.into() })))
    }

    pub fn is_gap(&self) -> bool {
        self.0.is_none()
    }

    pub fn is_valid(&self) -> bool {
        self.0.as_ref().is_some_and(|state| !state.deleted.get())
    }

    /// Equal for two references to one handle object, and only for them.
    pub fn identity(&self) -> usize {
        self.0.as_ref().map_or(0, |state| Rc::as_ptr(state).addr())
    }

    pub fn properties(&self) -> Vec<Value> {
        self.0.as_ref().map(|state| state.properties.borrow().clone()).unwrap_or_default()
    }

    pub fn get(&self, property: usize) -> Value {
        self.0.as_ref().and_then(|state| state.properties.borrow().get(property).cloned()).unwrap_or_default()
    }

    /// Swaps in a new value. Copies of a handle object see it; copies of a value object do not.
    pub fn replace(&mut self, property: usize, value: Value) -> Value {
        let Some(state) = &self.0 else { return value };
        if !state.class.is_handle && Rc::strong_count(state) > 1 {
            *self = Self::new(&state.class, self.properties());
            return self.replace(property, value);
        }
        let mut properties = state.properties.borrow_mut();
        if properties.len() <= property {
            properties.resize_with(property + 1, Value::empty);
        }
        std::mem::replace(&mut properties[property], value)
    }

    /// Invalidates a handle object and releases what it holds.
    pub fn mark_deleted(&self) {
        if let Some(state) = &self.0 {
            state.deleted.set(true);
            drop(state.properties.take());
        }
    }
}

impl fmt::Debug for Instance {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "object {:#x}", self.identity())
    }
}

thread_local! {
    static ANY_ABANDONED: Cell<bool> = const { Cell::new(false) };
    static ABANDONED: RefCell<Vec<ObjectArray>> = const { RefCell::new(Vec::new()) };
}

/// A destructor is user code, which cannot run in the middle of a Rust drop. So the object is
/// revived into a queue, which the interpreter drains between instructions.
impl Drop for State {
    fn drop(&mut self) {
        if self.class.has_destructor && !self.deleted.get() {
            // The queue is gone only while the thread ends, when no destructor can run any more.
            _ = ABANDONED.try_with(|queue| {
                queue.borrow_mut().push(ObjectArray::scalar(self.class.clone(), self.properties.take()));
                ANY_ABANDONED.set(true);
            });
        }
        crate::release(self.properties.take());
    }
}

#[inline]
pub fn any_abandoned() -> bool {
    ANY_ABANDONED.get()
}

/// The objects whose last reference has gone. Each must be marked as deleted once its destructor has run.
pub fn take_abandoned() -> Vec<ObjectArray> {
    ANY_ABANDONED.set(false);
    ABANDONED.take()
}
