//! A history that lasts, and that the arrow keys search by what has been typed.

use std::path::PathBuf;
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
            _ = editor.load_history(file);
        }
        editor.bind_sequence(Event::Any, EventHandler::Conditional(Box::new(Arrows::default())));
        Self(file)
    }

    /// Appending under a lock lets several prompts share the file.
    pub fn add<H: Helper>(&self, editor: &mut Editor<H, FileHistory>, statement: &str) {
        if let (Ok(true), Some(file)) = (editor.add_history_entry(statement), &self.0) {
            _ = editor.append_history(file);
        }
    }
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
