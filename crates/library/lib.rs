//! The builtins of the base language, by topic.

mod algebra;
mod arrays;
mod containers;
mod data_files;
mod elementary;
mod graphics;
mod language;
pub mod random;
mod reductions;
mod searching;
mod shapes;
mod signals;
mod system;
mod text;

pub use graphics::{finish, present_figures, serve_until_closed};
