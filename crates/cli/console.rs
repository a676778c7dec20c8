//! The host for a terminal, or for pipes and files in its place.

use std::io::{self, IsTerminal, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use interp::{Host, Picture, Stream};
use value::{Error, Result, error};

use crate::command_line::Options;
use crate::pictures::{FigureFolder, Protocol, Window};

pub struct Console {
    is_terminal: bool,
    display: Option<Protocol>,
    figure_folder: Option<FigureFolder>,
    /// The progress line that is on the screen.
    progress: String,
    interrupt: Arc<AtomicBool>,
}

impl Console {
    pub fn new(options: &Options) -> Self {
        let interrupt = Arc::new(AtomicBool::new(false));
        let flag = interrupt.clone();
        // Without a handler Ctrl-C still stops the program, only less politely.
        _ = ctrlc::set_handler(move || flag.store(true, Ordering::Relaxed));
        Self {
            is_terminal: io::stdout().is_terminal(),
            display: options.display,
            figure_folder: options.figure_folder.clone().map(FigureFolder::new),
            progress: String::new(),
            interrupt,
        }
    }

    fn show_progress(&mut self, line: String) {
        if line != self.progress {
            _ = write!(io::stderr(), "\r{line}\x1b[K");
            self.progress = line;
        }
    }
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
        self.show_progress(String::new());
        if stream == Stream::Diagnostics {
            _ = io::stdout().flush();
            return io::stderr().write_all(text.as_bytes()).map_err(output_error);
        }
        io::stdout().write_all(text.as_bytes()).map_err(output_error)?;
        if self.is_terminal { self.flush() } else { Ok(()) }
    }

    fn flush(&mut self) -> Result<()> {
        io::stdout().flush().map_err(output_error)
    }

    fn read_line(&mut self, prompt: &str) -> Result<Option<String>> {
        if self.is_interactive() {
            return match rustyline::DefaultEditor::new().and_then(|mut editor| editor.readline(prompt)) {
                Ok(line) => Ok(Some(line)),
                Err(rustyline::error::ReadlineError::Interrupted) => Err(Error::interrupt()),
                Err(_) => Ok(None),
            };
        }
        self.print(Stream::Output, prompt)?;
        self.flush()?;
        let mut line = String::new();
        let length = io::stdin()
            .read_line(&mut line)
            .map_err(|cause| error!("MATLAB:fileIO", "Cannot read the input: {cause}."))?;
        Ok((length > 0).then(|| line.trim_end_matches(['\r', '\n']).to_owned()))
    }

    fn is_interactive(&self) -> bool {
        self.is_terminal && io::stdin().is_terminal()
    }

    fn columns(&self) -> usize {
        Window::current().unwrap_or_default().columns
    }

    fn clear_screen(&mut self) -> Result<()> {
        if self.is_terminal && !is_dumb() { self.print(Stream::Output, "\x1b[H\x1b[2J") } else { Ok(()) }
    }

    fn show_figure(&mut self, figure: &dyn Picture) -> Result<()> {
        let Some(protocol) = self.display else { return Ok(()) };
        self.print(Stream::Output, &format!("Figure {}\n{}", figure.number(), protocol.encode(figure)?))
    }

    fn shows_figures(&self) -> bool {
        self.display.is_some()
    }

    fn retire_figure(&mut self, figure: &dyn Picture) -> Result<()> {
        self.figure_folder.as_ref().map_or(Ok(()), |folder| folder.save(figure))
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
