//! Showing the progress of long calls, and letting the user stop them.

use std::time::{Duration, Instant};

use imgproc::{Interrupted, Progress};
use interp::prelude::*;

/// Runs a kernel that the user can interrupt, and that shows its progress once it has taken half a second.
pub fn with_progress<T>(
    interp: &mut Interpreter,
    task: &str,
    kernel: impl FnOnce(&mut Progress) -> Result<T, Interrupted>,
) -> Result<T> {
    let mut watch = Watch::new(task);
    let result = kernel(&mut Progress::new(&mut |fraction| watch.reach(interp, fraction).is_ok()));
    watch.finish(interp);
    result.map_err(|Interrupted| Error::interrupt())
}

/// What [`with_progress`] is made of, for a loop that needs the interpreter itself.
pub struct Watch<'a> {
    task: &'a str,
    start: Instant,
    is_shown: bool,
}

impl<'a> Watch<'a> {
    pub fn new(task: &'a str) -> Self {
        Self { task, start: Instant::now(), is_shown: false }
    }

    pub fn reach(&mut self, interp: &mut Interpreter, fraction: f64) -> Result<()> {
        self.is_shown = self.start.elapsed() > Duration::from_millis(500);
        if self.is_shown {
            interp.host.report_progress(self.task, Some(fraction));
        }
        interp.check_interrupt()
    }

    pub fn finish(self, interp: &mut Interpreter) {
        if self.is_shown {
            interp.host.report_progress(self.task, None);
        }
    }
}
