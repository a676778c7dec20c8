//! Figures in the terminal, and in the folder that `--figures` names.

mod blocks;
mod folder;
mod inline_png;
mod sixel;
mod window;

use std::io::IsTerminal;

pub use folder::FigureFolder;
use interp::picture::Picture;
use value::Result;
pub use window::Window;

use crate::console;

/// Pixels of a picture to each of a web page's, for dense screens.
pub const PAGE_DENSITY: f64 = 2.0;

/// A way of drawing in a terminal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Protocol {
    Kitty,
    Iterm,
    Sixel,
    Blocks,
}

impl Protocol {
    pub const NAMES: [&str; 7] = ["auto", "kitty", "iterm", "sixel", "blocks", "browser", "none"];

    /// `None` if figures are not to be shown in the terminal.
    pub fn named(mode: &str) -> Option<Self> {
        match mode {
            "kitty" => Some(Self::Kitty),
            "iterm" => Some(Self::Iterm),
            "sixel" => Some(Self::Sixel),
            "blocks" => Some(Self::Blocks),
            "auto" if std::io::stdout().is_terminal() && !console::is_dumb() => Some(Self::of_terminal()),
            _ => None,
        }
    }

    /// Goes by the environment, since asking the terminal would swallow whatever the user has typed ahead.
    fn of_terminal() -> Self {
        const KNOWN: [(&str, Protocol); 12] = [
            // A multiplexer passes no pictures on, whatever terminal it runs in.
            ("tmux", Protocol::Blocks),
            ("screen", Protocol::Blocks),
            ("kitty", Protocol::Kitty),
            ("ghostty", Protocol::Kitty),
            ("iterm", Protocol::Iterm),
            ("wezterm", Protocol::Iterm),
            ("mintty", Protocol::Iterm),
            ("foot", Protocol::Sixel),
            ("mlterm", Protocol::Sixel),
            ("contour", Protocol::Sixel),
            ("yaft", Protocol::Sixel),
            ("sixel", Protocol::Sixel),
        ];
        let names = ["TERM", "TERM_PROGRAM", "LC_TERMINAL"]
            .map(|name| std::env::var(name).unwrap_or_default())
            .join(" ")
            .to_lowercase();
        KNOWN.iter().find(|(name, _)| names.contains(name)).map_or(Self::Blocks, |&(_, protocol)| protocol)
    }

    /// The text that draws the figure, no larger than the window.
    pub fn encode(self, figure: &dyn Picture) -> Result<String> {
        let window = Window::current().unwrap_or_default();
        let scale = window.scale_for(figure.size());
        Ok(match self {
            Self::Kitty => inline_png::kitty(&figure.png(scale)?),
            Self::Iterm => inline_png::iterm(&figure.png(scale)?),
            Self::Sixel => sixel::encode(&figure.render(scale)?),
            Self::Blocks => blocks::encode(&figure.render(1.0)?, [window.columns, window.free_rows()]),
        })
    }
}
