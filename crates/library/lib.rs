//! The builtins of the base language, by topic.

mod algebra;
mod arrays;
mod containers;
mod data_files;
mod elementary;
mod language;
pub mod random;
mod reductions;
mod searching;
mod shapes;
mod signals;
mod system;
mod text;

use interp::Interpreter;
use value::Result;

/// Shows the figures that have changed since anyone last looked.
pub fn present_figures(_: &mut Interpreter) -> Result<()> {
    Ok(())
}

/// Does what is due when a run ends.
pub fn finish(interp: &mut Interpreter) -> Result<()> {
    present_figures(interp)
}
