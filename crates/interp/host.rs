//! The interpreter's only way to the outside.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use value::Result;

use crate::picture::{Action, Pick, Picture};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    /// Values, and whatever a script prints.
    Output,
    /// Errors, warnings and notes.
    Diagnostics,
}

/// What ends the wait for a statement.
pub enum Input {
    Statement(String),
    /// The user has done something in the viewer. Whatever has been typed stays, and the wait can be taken up again.
    Action,
    Ended,
}

/// The prompt, the script runner and anything else that runs code implement this.
pub trait Host {
    /// Fails with an exit if nobody reads the output any more.
    fn print(&mut self, stream: Stream, text: &str) -> Result<()>;

    /// Sends on whatever output is held back, before a wait or another program's turn.
    fn flush(&mut self) -> Result<()>;

    /// One line without its end, or `None` when the input is over.
    fn read_line(&mut self, prompt: &str) -> Result<Option<String>>;

    /// A whole statement, of however many lines. `names` are the user's own, with their fields, for completion.
    fn read_statement(&mut self, prompt: &str, names: Vec<String>) -> Result<Input>;

    /// Whether a person is there to answer.
    fn is_interactive(&self) -> bool;

    fn shows_color(&self) -> bool;

    /// The width of the output in characters.
    fn columns(&self) -> usize;

    fn clear_screen(&mut self) -> Result<()>;

    /// A figure has changed, and someone may now look at it.
    fn show_figure(&mut self, figure: &dyn Picture) -> Result<()>;

    /// Whether anyone sees what [`Self::show_figure`] is given.
    fn shows_figures(&self) -> bool;

    /// A figure is about to close, or the run to end.
    fn retire_figure(&mut self, figure: &dyn Picture) -> Result<()>;

    /// Whether figures are shown where the user has a mouse.
    fn has_viewer(&self) -> bool;

    /// Opens such a place, if there is a person to use it.
    fn open_viewer(&mut self) -> Result<()>;

    /// Asks the user to pick points, whose answer comes as an action; `None` withdraws the request.
    fn request_pick(&mut self, pick: Option<Pick>);

    /// The oldest thing that the user has done in the viewer, waiting so long for one.
    fn next_action(&mut self, patience: Duration) -> Option<Action>;

    /// How far a long task has come, from 0 to 1; `None` when it is over.
    fn report_progress(&mut self, task: &str, fraction: Option<f64>);

    /// A flag that the host raises, from any thread, to stop the running code.
    fn interrupt_flag(&self) -> Arc<AtomicBool>;
}
