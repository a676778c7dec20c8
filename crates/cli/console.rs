//! The host for a terminal, or for pipes and files in its place.

use std::collections::VecDeque;
use std::io::{self, IsTerminal, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::Duration;

use interp::host::{Host, Input, Stream};
use interp::picture::{Action, Pick, Picture};
use value::{Error, Result, error};

use crate::command_line::Options;
use crate::editor::{self, Reply, Request};
use crate::pictures::{FigureFolder, Protocol, Window};
use crate::viewer::Viewer;

/// What the editor's and the viewer's threads tell the interpreter's.
pub enum Event {
    Typed(Reply),
    Action(Action),
}

pub struct Console {
    is_terminal: bool,
    display: Option<Protocol>,
    figure_folder: Option<FigureFolder>,
    /// Whether the viewer is to be opened as soon as it is needed, with or without a terminal.
    wants_viewer: bool,
    viewer: Option<Viewer>,
    editor: Option<Sender<Request>>,
    events: (Sender<Event>, Receiver<Event>),
    /// Whether the editor is at work on a request.
    is_reading: bool,
    /// What came while the other kind of event was awaited.
    replies: VecDeque<Reply>,
    actions: VecDeque<Action>,
    /// The progress line that is on the screen.
    progress: String,
    is_mid_line: bool,
    interrupt: Arc<AtomicBool>,
}

impl Console {
    pub fn new(options: &Options) -> Self {
        Self {
            is_terminal: io::stdout().is_terminal(),
            display: options.display,
            figure_folder: options.figure_folder.clone().map(FigureFolder::new),
            wants_viewer: options.wants_viewer,
            viewer: None,
            editor: None,
            events: channel(),
            is_reading: false,
            replies: VecDeque::new(),
            actions: VecDeque::new(),
            progress: String::new(),
            is_mid_line: false,
            interrupt: interrupt_flag(),
        }
    }

    fn show_progress(&mut self, line: String) {
        if line != self.progress {
            _ = write!(io::stderr(), "\r{line}\x1b[K");
            self.progress = line;
        }
    }

    /// Files the next event, and says whether one came in time.
    fn receive(&mut self, patience: Duration) -> bool {
        match self.events.1.recv_timeout(patience) {
            Ok(Event::Typed(reply)) => self.replies.push_back(reply),
            Ok(Event::Action(action)) => self.actions.push_back(action),
            Err(_) => return false,
        }
        true
    }

    /// Waits for the editor's reply; with `names`, an action in the viewer ends the wait too.
    fn edit(&mut self, prompt: &str, names: Option<Vec<String>>) -> Result<Option<Reply>> {
        let yields = names.is_some();
        if !std::mem::replace(&mut self.is_reading, true) {
            // The editor draws over the line that it starts on.
            self.print(Stream::Output, if self.is_mid_line { "\n" } else { "" })?;
            let editor = self.editor.get_or_insert_with(|| editor::start(self.events.0.clone()));
            if editor.send(Request { prompt: prompt.to_owned(), names }).is_err() {
                return Ok(Some(Reply::Ended));
            }
        }
        while self.replies.is_empty() && (!yields || self.actions.is_empty()) {
            self.receive(Duration::MAX);
        }
        self.is_reading = self.replies.is_empty();
        Ok(self.replies.pop_front())
    }

    fn read_piped_line(&mut self, prompt: &str) -> Result<Option<String>> {
        self.print(Stream::Output, prompt)?;
        self.flush()?;
        let mut line = String::new();
        let length = io::stdin()
            .read_line(&mut line)
            .map_err(|cause| error!("MATLAB:fileIO", "Cannot read the input: {cause}."))?;
        Ok((length > 0).then(|| line.trim_end_matches(['\r', '\n']).to_owned()))
    }
}

/// A flag that Ctrl-C raises.
pub fn interrupt_flag() -> Arc<AtomicBool> {
    let interrupt = Arc::new(AtomicBool::new(false));
    let flag = interrupt.clone();
    // Without a handler Ctrl-C still stops the program, only less politely.
    _ = ctrlc::set_handler(move || flag.store(true, Ordering::Relaxed));
    interrupt
}

pub fn shows_color() -> bool {
    io::stderr().is_terminal() && !is_dumb() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

pub fn is_dumb() -> bool {
    std::env::var_os("TERM").is_some_and(|terminal| terminal == "dumb")
}

fn output_error(cause: io::Error) -> Error {
    match cause.kind() {
        io::ErrorKind::BrokenPipe => Error::exit(0),
        _ => error!("MATLAB:fileIO", "Cannot write the output: {cause}."),
    }
}

impl Host for Console {
    fn print(&mut self, stream: Stream, text: &str) -> Result<()> {
        /// A slow terminal takes this much in a moment, after which an interrupt is noticed.
        const PIECE: usize = 8192;
        self.show_progress(String::new());
        self.is_mid_line = text.bytes().next_back().map_or(self.is_mid_line, |last| last != b'\n');
        if stream == Stream::Diagnostics {
            _ = io::stdout().flush();
            return io::stderr().write_all(text.as_bytes()).map_err(output_error);
        }
        // A picture's escape sequence must not be cut short.
        let can_break_off = !text.contains('\x1b');
        for (index, piece) in text.as_bytes().chunks(PIECE).enumerate() {
            if index > 0 && can_break_off && self.interrupt.swap(false, Ordering::Relaxed) {
                self.is_mid_line = true;
                return Err(Error::interrupt());
            }
            io::stdout().write_all(piece).map_err(output_error)?;
        }
        if self.is_terminal { self.flush() } else { Ok(()) }
    }

    fn flush(&mut self) -> Result<()> {
        io::stdout().flush().map_err(output_error)
    }

    fn read_line(&mut self, prompt: &str) -> Result<Option<String>> {
        if !self.is_interactive() {
            return self.read_piped_line(prompt);
        }
        match self.edit(prompt, None)? {
            Some(Reply::Text(line)) => Ok(Some(line)),
            Some(Reply::Cancelled) => Err(Error::interrupt()),
            _ => Ok(None),
        }
    }

    fn read_statement(&mut self, prompt: &str, names: Vec<String>) -> Result<Input> {
        if !io::stdin().is_terminal() {
            return Ok(self.read_piped_line(prompt)?.map_or(Input::Ended, Input::Statement));
        }
        Ok(match self.edit(prompt, Some(names))? {
            Some(Reply::Text(text)) => Input::Statement(text),
            Some(Reply::Cancelled) => Input::Statement(String::new()),
            Some(Reply::Ended) => Input::Ended,
            None => Input::Action,
        })
    }

    fn is_interactive(&self) -> bool {
        self.is_terminal && io::stdin().is_terminal()
    }

    fn shows_color(&self) -> bool {
        shows_color()
    }

    fn columns(&self) -> usize {
        Window::current().unwrap_or_default().columns
    }

    fn clear_screen(&mut self) -> Result<()> {
        if self.is_terminal && !is_dumb() {
            self.print(Stream::Output, "\x1b[H\x1b[2J")?;
            self.is_mid_line = false;
        }
        Ok(())
    }

    fn show_figure(&mut self, figure: &dyn Picture) -> Result<()> {
        if self.wants_viewer {
            self.open_viewer()?;
        }
        match (&self.viewer, self.display) {
            (Some(viewer), _) => viewer.show(figure),
            (None, Some(protocol)) => {
                self.print(Stream::Output, &format!("{}\n{}", figure.title(), protocol.encode(figure)?))
            }
            (None, None) => Ok(()),
        }
    }

    fn shows_figures(&self) -> bool {
        self.display.is_some() || self.has_viewer()
    }

    fn retire_figure(&mut self, figure: &dyn Picture) -> Result<()> {
        if let Some(viewer) = &self.viewer {
            viewer.remove(figure.id());
        }
        // A dialog, or a progress bar, has no number, and is no picture of the user's.
        self.figure_folder.as_ref().filter(|_| figure.number() > 0).map_or(Ok(()), |folder| folder.save(figure))
    }

    fn has_viewer(&self) -> bool {
        self.viewer.is_some() || self.wants_viewer
    }

    fn open_viewer(&mut self) -> Result<()> {
        if self.viewer.is_some() || !self.wants_viewer && !self.is_interactive() {
            return Ok(());
        }
        let viewer = Viewer::start(self.events.0.clone())?;
        let address = viewer.address();
        if self.is_interactive() {
            viewer.open_browser();
        }
        self.viewer = Some(viewer);
        self.print(Stream::Diagnostics, &format!("The viewer is at {address}\n"))
    }

    fn request_pick(&mut self, pick: Option<Pick>) {
        self.actions.retain(|action| !matches!(action, Action::Picked(_)));
        if let Some(viewer) = &self.viewer {
            viewer.ask(pick);
        }
    }

    fn next_action(&mut self, mut patience: Duration) -> Option<Action> {
        while self.actions.is_empty() && self.receive(std::mem::take(&mut patience)) {}
        self.actions.pop_front()
    }

    fn report_progress(&mut self, task: &str, fraction: Option<f64>) {
        const BAR: usize = 30;
        if !io::stderr().is_terminal() || is_dumb() {
            return;
        }
        let line = fraction.map(|fraction| {
            let fraction = fraction.clamp(0.0, 1.0);
            let room = self.columns().saturating_sub(BAR + 10);
            let label: String = task.chars().filter(|c| !c.is_control()).take(room).collect();
            format!("[{:<BAR$}] {:3.0}% {label}", "=".repeat((fraction * BAR as f64) as usize), fraction * 100.0)
        });
        self.show_progress(line.unwrap_or_default());
    }

    fn interrupt_flag(&self) -> Arc<AtomicBool> {
        self.interrupt.clone()
    }
}
