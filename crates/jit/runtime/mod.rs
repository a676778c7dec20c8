//! What machine code calls to work on whole arrays.
//!
//! Small arrays, and the scalars that meet them, live in [`Window`]s, which are never allocated or freed while a loop runs. Each operation on them is a
//! [`Job`] that the translator has made. A job either does all of its work, or gives `None` and leaves the variables
//! as they were; the virtual machine then runs the statement, so no job needs to know the rare cases or the errors.

mod binding;
pub mod elementwise;
pub mod reductions;
pub mod selection;
pub mod shapes;
pub mod variables;
mod window;

use value::Value;
pub use window::{CAPACITY, Dims, Window, dims_of};

use crate::inputs::Input;
use crate::machine::{Cell, View};
use crate::types::{WINDOW_TAG, class_of};

pub type Job = Box<dyn Fn(&mut Workspace) -> Option<()>>;

/// All that a region keeps outside its frame.
pub struct Memory {
    pub cells: Vec<Cell>,
    pub views: Vec<View>,
    pub windows: Vec<Window>,
    /// The windows that depend only on constants and on variables that stay in their slots.
    pub invariant: Vec<usize>,
    /// Whether the code writes to none of those variables.
    pub keeps_invariants: bool,
    /// One for each slot of the frame.
    pub slack: Vec<variables::Slack>,
}

/// A region while it runs.
pub struct Workspace<'a> {
    pub memory: &'a mut Memory,
    pub slots: &'a mut [Option<Value>],
    pub inputs: &'a [Input],
    pub jobs: &'a [Job],
}

impl Workspace<'_> {
    /// The windows of a job's operands, the variables, and the window for its result, which comes after the others.
    #[inline(always)]
    pub fn split(&mut self, result: usize) -> (&[Window], variables::Variables<'_>, &mut Window) {
        let Memory { windows, slack, .. } = self.memory;
        let (operands, later) = windows.split_at_mut(result);
        (operands, variables::Variables { slots: self.slots, slack }, &mut later[0])
    }

    /// Gives a variable, which has this cell and this window, the elements of another window.
    #[inline]
    pub fn assign(&mut self, from: usize, cell: usize, home: usize) -> Option<()> {
        if let Ok([from, home]) = self.memory.windows.get_disjoint_mut([from, home]) {
            home.copy(from)?;
        }
        self.memory.cells[cell].tag = WINDOW_TAG;
        Some(())
    }

    /// Brings a variable into its window, from its cell if it has been given a scalar, and else from its slot.
    pub fn bring_home(&mut self, variable: u32, home: usize) -> Option<()> {
        let cell = self.memory.cells[variable as usize];
        let (_, variables, window) = self.split(home);
        match cell.tag {
            0 => variables.get(&crate::inputs::Path::to(variable))?.copy_to(window)?,
            tag => window.set_scalar(class_of(tag)?, cell.number)?,
        }
        self.memory.cells[variable as usize].tag = WINDOW_TAG;
        Some(())
    }
}
