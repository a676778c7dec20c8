//! Figures in the terminal, and in the folder that `--figures` names.

mod blocks;
mod folder;

use std::io::IsTerminal;

pub use folder::FigureFolder;
use interp::Picture;
use value::Result;

use crate::console;

/// A way of drawing in a terminal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Protocol {
    Blocks,
}

impl Protocol {
    pub const NAMES: [&str; 3] = ["auto", "blocks", "none"];

    /// `None` if figures are not to be shown.
    pub fn named(mode: &str) -> Option<Self> {
        match mode {
            "blocks" => Some(Self::Blocks),
            "auto" if std::io::stdout().is_terminal() && !console::is_dumb() => Some(Self::Blocks),
            _ => None,
        }
    }

    /// The text that draws the figure, as large as the window allows.
    pub fn encode(self, figure: &dyn Picture) -> Result<String> {
        let [columns, rows] = console::window_size().unwrap_or([80, 40]);
        Ok(blocks::encode(&figure.render(1.0)?, [columns, rows.saturating_sub(3).max(8)]))
    }
}
