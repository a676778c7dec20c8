//! Stopping a program to look at it.

use std::path::PathBuf;

use value::{Error, ErrorKind, Location, Result, Source, bail};

use crate::bytecode::{Code, Recovery};
use crate::{Interpreter, Workspace};

#[derive(Default)]
pub struct Debugger {
    pub breakpoints: Vec<Breakpoint>,
    pub stops_on_error: bool,
    /// The next statement at which there are no more frames than this is a stop.
    step_depth: Option<usize>,
    /// The stops in progress, since code that is typed at one can reach another.
    stops: Vec<Stop>,
}

pub struct Breakpoint {
    pub file: PathBuf,
    pub line: usize,
    pub condition: Option<String>,
}

struct Stop {
    /// The user's frames, outermost first, and which of them the prompt looks at.
    frames: Vec<usize>,
    selected: usize,
    resume: Option<Resume>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Resume {
    Continue,
    StepOver,
    StepIn,
    StepOut,
    Quit,
}

impl Debugger {
    pub(crate) fn is_idle(&self) -> bool {
        self.step_depth.is_none() && self.breakpoints.is_empty()
    }

    /// Whether the code has to run one instruction at a time.
    #[inline]
    pub(crate) fn is_watching(&self, source: &Source) -> bool {
        let has_breakpoint =
            || self.breakpoints.iter().any(|breakpoint| Some(&breakpoint.file) == source.path.as_ref());
        !self.is_idle() && !source.in_stdlib && (self.step_depth.is_some() || has_breakpoint())
    }

    pub(crate) fn workspace(&self) -> Option<Workspace> {
        self.stops.last().map(|stop| Workspace::Frame(stop.frames[stop.selected]))
    }

    /// Stepping ends with the statement that was typed.
    pub(crate) fn forget_stepping(&mut self) {
        self.step_depth = None;
    }

    /// Lets the stopped program go on, once the command that says so has returned.
    pub fn resume(&mut self, how: Resume) -> Result<()> {
        self.stop()?.resume = Some(how);
        Ok(())
    }

    fn stop(&mut self) -> Result<&mut Stop> {
        self.stops.last_mut().ok_or_else(|| value::error!("MATLAB:dbOnlyInDebugMode", "No program is stopped."))
    }
}

impl Interpreter {
    /// Called before each instruction of watched code.
    pub(crate) fn watch(&mut self, code: &Code, pc: usize) -> Result<()> {
        let Some(line) = code.line_starting_at(pc) else { return Ok(()) };
        let is_here =
            |breakpoint: &&Breakpoint| breakpoint.line == line && Some(&breakpoint.file) == code.source.path.as_ref();
        let stops = match self.debugger.breakpoints.iter().find(is_here).map(|breakpoint| breakpoint.condition.clone())
        {
            _ if code.source.path.is_some()
                && self.debugger.step_depth.is_some_and(|depth| self.frames.len() <= depth) =>
            {
                true
            }
            Some(Some(condition)) => {
                self.eval(&condition, Workspace::Current, 1)?.iter().all(|holds| holds.is_true().unwrap_or(true))
            }
            found => found.is_some(),
        };
        if stops { self.debug_here() } else { Ok(()) }
    }

    /// Stops where an error has just reached the user's code, unless something will catch it.
    pub(crate) fn debug_error(&mut self, error: &Error) -> Result<()> {
        let will_catch = self.frames.iter().any(|frame| {
            frame.code.handlers.iter().any(|handler| {
                handler.covers.contains(&(frame.pc as u32)) && matches!(handler.action, Recovery::Catch { .. })
            })
        });
        let innermost =
            error.trace.iter().position(|location| !location.source.in_stdlib && location.source.path.is_some());
        let is_first_sight = innermost.is_some_and(|innermost| error.trace.len() - innermost == self.frames.len() - 1);
        if will_catch || !is_first_sight || !self.debugger.stops.is_empty() {
            return Ok(());
        }
        self.report(error);
        self.debug_here()
    }

    /// Hands the running workspace to the user, until they let the program go on.
    pub fn debug_here(&mut self) -> Result<()> {
        let is_users = |&index: &usize| {
            index == 0 || self.frames[index].code.source.path.is_some() && !self.frames[index].code.source.in_stdlib
        };
        let frames: Vec<_> = (0..self.frames.len()).filter(is_users).collect();
        let depth = frames[frames.len() - 1] + 1;
        self.debugger.step_depth = None;
        self.debugger.stops.push(Stop { selected: frames.len() - 1, frames, resume: None });
        let outcome = self.show_stop().and_then(|()| self.debug_prompt());
        self.debugger.stops.pop();
        self.debugger.step_depth = match outcome? {
            Resume::Continue => None,
            Resume::StepOver => Some(depth),
            Resume::StepIn => Some(usize::MAX),
            Resume::StepOut => Some(depth - 1),
            Resume::Quit => return Err(Error::interrupt()),
        };
        Ok(())
    }

    fn debug_prompt(&mut self) -> Result<Resume> {
        loop {
            let Some(text) = self.read_statement("K>> ")? else { return Ok(Resume::Continue) };
            let workspace = self.debugger.workspace().unwrap_or(Workspace::Current);
            match self.guarded(|this| this.eval(if text.trim() == "return" { "dbcont" } else { &text }, workspace, 0)) {
                Err(error) if matches!(error.kind, ErrorKind::Exit(_)) => return Err(error),
                Err(error) => self.report(&error),
                Ok(_) => {}
            }
            if let Some(resume) = self.debugger.stop()?.resume.take() {
                return Ok(resume);
            }
        }
    }

    /// Looks at the workspace so many calls further out, or further in if that is negative.
    pub fn select_frame(&mut self, outward: isize) -> Result<()> {
        let stop = self.debugger.stop()?;
        match stop.selected.checked_add_signed(-outward).filter(|&selected| selected < stop.frames.len()) {
            Some(selected) => stop.selected = selected,
            None => bail!("MATLAB:dbNoFrame", "There is no call that far {}.", if outward > 0 { "up" } else { "down" }),
        }
        self.show_stop()
    }

    /// The user's calls in progress, innermost first, and the place among them of the one that a stop looks at.
    pub fn call_stack(&self) -> (Vec<Location>, Option<usize>) {
        let mut trace = self.trace();
        trace.retain(|location| !location.source.in_stdlib && location.source.path.is_some());
        (trace, self.debugger.stops.last().map(|stop| stop.frames.len() - 1 - stop.selected))
    }

    fn show_stop(&mut self) -> Result<()> {
        let (trace, selected) = self.call_stack();
        let text = match selected.and_then(|selected| trace.get(selected)) {
            Some(place) => {
                let line =
                    place.source.text.lines().nth(place.line() - 1).unwrap_or_default().replace(char::is_control, " ");
                format!("In {}, line {}:  {}\n", place.function, place.line(), line.trim())
            }
            None => "In the base workspace.\n".to_owned(),
        };
        self.print(&text)
    }
}
