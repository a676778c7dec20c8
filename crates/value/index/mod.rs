//! Indexing with parentheses: reading, assigning and deleting.

mod assign;
mod delete;
mod read;
mod subscript;
mod window;

pub use assign::{assign, grow};
pub use delete::delete;
pub use read::read;
pub use subscript::{Index, Selection};
pub(crate) use subscript::{Positions, Subscript};
pub use window::window;
