//! The interpreter's only way to the outside.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use value::Result;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    /// Values, and whatever a script prints.
    Output,
    /// Errors, warnings and notes.
    Diagnostics,
}

/// Opaque pixels, row by row, three bytes each.
pub struct Raster {
    pub width: usize,
    pub height: usize,
    pub rgb: Vec<u8>,
}

/// A figure as a host sees it. It is drawn only if the host asks.
pub trait Picture {
    fn number(&self) -> usize;
    /// The width and height in pixels at a scale of 1.
    fn size(&self) -> [usize; 2];
    fn render(&self, scale: f64) -> Result<Raster>;
    fn png(&self, scale: f64) -> Result<Vec<u8>>;
}

/// The prompt, the script runner and anything else that runs code implement this.
pub trait Host {
    /// Fails with an exit if nobody reads the output any more.
    fn print(&mut self, stream: Stream, text: &str) -> Result<()>;

    /// Sends on whatever output is held back, before a wait or another program's turn.
    fn flush(&mut self) -> Result<()>;

    /// One line without its end, or `None` when the input is over.
    fn read_line(&mut self, prompt: &str) -> Result<Option<String>>;

    /// Whether a person is there to answer.
    fn is_interactive(&self) -> bool;

    /// The width of the output in characters.
    fn columns(&self) -> usize;

    fn clear_screen(&mut self) -> Result<()>;

    /// A figure has changed, and someone may now look at it.
    fn show_figure(&mut self, figure: &dyn Picture) -> Result<()>;

    /// Whether anyone sees what [`Self::show_figure`] is given.
    fn shows_figures(&self) -> bool;

    /// A figure is about to close, or the run to end.
    fn retire_figure(&mut self, figure: &dyn Picture) -> Result<()>;

    /// How far a long task has come, from 0 to 1; `None` when it is over.
    fn report_progress(&mut self, task: &str, fraction: Option<f64>);

    /// A flag that the host raises, from any thread, to stop the running code.
    fn interrupt_flag(&self) -> Arc<AtomicBool>;
}
