//! A history that lasts, and that the arrow keys search by what has been typed.

use std::fs::File;
use std::io::{self, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use rustyline::history::FileHistory;
use rustyline::{
    Cmd, ConditionalEventHandler, Editor, Event, EventContext, EventHandler, Helper, KeyCode, KeyEvent, RepeatCount,
};

use crate::folders::user_folder;

pub const LENGTH: usize = 10_000;

/// A file that cannot be read or written is no reason to refuse the user a prompt.
pub struct History(Option<PathBuf>);

impl History {
    pub fn attach<H: Helper>(editor: &mut Editor<H, FileHistory>) -> Self {
        let file = file();
        if let Some(file) = &file {
            _ = shorten(file);
            _ = editor.load_history(file);
        }
        editor.bind_sequence(Event::Any, EventHandler::Conditional(Box::new(Arrows::default())));
        Self(file)
    }

    pub fn add<H: Helper>(&self, editor: &mut Editor<H, FileHistory>, statement: &str) {
        if let (Ok(true), Some(file)) = (editor.add_history_entry(statement), &self.0) {
            _ = append(file, statement);
        }
    }
}

/// The first line of a file in which the editor expects line ends and backslashes to be escaped.
const HEADING: &str = "#V2\n";

/// Lets one prompt at a time change the file. The lock is on another, since this one may be replaced.
fn lock(path: &Path) -> io::Result<File> {
    let guard = File::create(path.with_extension("lock"))?;
    guard.lock().map(|()| guard)
}

/// The editor's own way rewrites the whole file in place once another prompt has added to it, so a full disk would
/// empty it.
fn append(path: &Path, statement: &str) -> io::Result<()> {
    let (_guard, mut options) = (lock(path)?, File::options());
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    let mut file = options.write(true).create(true).truncate(false).open(path)?;
    let length = file.seek(SeekFrom::End(0))?;
    let line = statement.replace('\\', r"\\").replace('\n', r"\n") + "\n";
    let text = if length == 0 { HEADING.to_owned() + &line } else { line };
    file.write_all(text.as_bytes()).inspect_err(|_| _ = file.set_len(length))
}

fn shorten(path: &Path) -> Option<()> {
    let (_guard, text) = (lock(path).ok()?, std::fs::read_to_string(path).ok()?);
    let (last_dropped_end, _) = text.strip_prefix(HEADING)?.rmatch_indices('\n').nth(LENGTH)?;
    let kept = &text[HEADING.len() + last_dropped_end + 1..];
    interp::files::write_whole(path, [HEADING, kept].concat().as_bytes()).ok()
}

fn file() -> Option<PathBuf> {
    let variable = if cfg!(windows) { "LOCALAPPDATA" } else { "XDG_STATE_HOME" };
    let folder = user_folder(variable, ".local/state")?.join("matte");
    std::fs::create_dir_all(&folder).ok()?;
    Some(folder.join("history"))
}

#[derive(Default)]
struct Arrows {
    /// Whether the arrows began on an empty line, so that they walk through everything.
    is_browsing: AtomicBool,
}

impl ConditionalEventHandler for Arrows {
    fn handle(&self, event: &Event, _: RepeatCount, _: bool, context: &EventContext) -> Option<Cmd> {
        let search = match event.get(0)? {
            KeyEvent(KeyCode::Up, _) => Some(Cmd::HistorySearchBackward),
            KeyEvent(KeyCode::Down, _) => Some(Cmd::HistorySearchForward),
            _ => None,
        };
        let is_browsing = search.is_some() && (context.line().is_empty() || self.is_browsing.load(Ordering::Relaxed));
        self.is_browsing.store(is_browsing, Ordering::Relaxed);
        // Within a statement of several lines the arrows move the cursor.
        search.filter(|_| !is_browsing && !context.line()[..context.pos()].contains('\n'))
    }
}
