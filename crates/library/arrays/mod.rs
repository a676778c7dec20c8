//! What every array has: a class and a size.

mod classes;
mod construction;
mod joining;
mod predicates;
pub(crate) mod prototype;
mod sizes;
