//! What a region takes from its frame, and assumes of it. All of it is checked each time the region is entered.

use std::rc::Rc;

use interp::Handle;
use interp::native::{Anonymous, Iteration, Reg, Walk};
use value::{Class, Name, Shape, Value};

use crate::types::{Guess, Type};

/// A variable, or something inside one.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Path {
    pub variable: Reg,
    pub steps: Vec<Inside>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Inside {
    /// Of a scalar struct.
    Field(Name),
    /// The variable that an anonymous function has captured for this slot of its own.
    Captured(Reg),
}

impl Path {
    pub fn to(variable: Reg) -> Self {
        Self { variable, steps: Vec::new() }
    }

    pub fn then(mut self, step: Inside) -> Self {
        self.steps.push(step);
        self
    }

    #[inline]
    pub fn find<'a>(&self, slots: &'a [Option<Value>]) -> Option<&'a Value> {
        self.steps.iter().try_fold(slots[self.variable as usize].as_ref()?, |value, step| match (step, value) {
            (Inside::Field(name), Value::Struct(structs)) => {
                structs.elements.as_scalar()?.0.get(structs.field_index(name)?)
            }
            (Inside::Field(_), _) => None,
            (&Inside::Captured(inside), _) => {
                Handle::of(value)?.anonymous()?.1.iter().find(|own| own.0 == inside).map(|own| &own.1)
            }
        })
    }
}

pub struct Input {
    pub path: Path,
    pub need: Need,
}

#[derive(Clone)]
pub enum Need {
    /// So that the name calls a function.
    Unset,
    NoObject,
    Anonymous(Rc<Anonymous>),
    /// Of an array that jobs index.
    Class(Class),
    /// An array that is copied to a window.
    Small(Guess),
    Scalar {
        ty: Type,
        cell: usize,
    },
    Measure {
        measure: Measure,
        cell: usize,
    },
    /// An array that is read with so many subscripts, or written.
    Elements {
        ty: Type,
        subscripts: usize,
        is_written: bool,
        view: usize,
    },
}

/// Something of an array's size.
#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    Dim(usize),
    Length,
    /// The last position of one of so many subscripts.
    End {
        position: usize,
        count: usize,
    },
}

impl Measure {
    pub const NUMEL: Self = Self::End { position: 0, count: 1 };

    #[inline]
    pub fn of(self, value: &Value) -> Option<usize> {
        (!matches!(value, Value::Object(_) | Value::Function(_))).then(|| self.of_shape(value.shape()))
    }

    #[inline]
    pub fn of_shape(self, shape: &Shape) -> usize {
        match self {
            Self::Dim(dim) => shape.dim(dim),
            Self::Length if shape.numel() == 0 => 0,
            Self::Length => shape.iter().copied().max().unwrap_or(0),
            Self::End { position, count } => shape.extent(position, count),
        }
    }
}

/// What a `for` loop walks. Each covers those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum LoopKind {
    Counting,
    Doubles,
    Any,
}

impl LoopKind {
    #[inline]
    pub fn of(iteration: &Iteration) -> Self {
        match &iteration.walk {
            Walk::Counting => Self::Counting,
            Walk::Range(range) if range.class == Class::Double => Self::Doubles,
            _ => Self::Any,
        }
    }
}
