//! The size of the terminal.

pub struct Window {
    pub columns: usize,
    rows: usize,
    /// The pixels of one character.
    cell: [f64; 2],
}

impl Default for Window {
    fn default() -> Self {
        Self { columns: 80, rows: 40, cell: [8.0, 16.0] }
    }
}

impl Window {
    /// `None` if the output is no terminal.
    pub fn current() -> Option<Self> {
        let (width, height) = terminal_size::terminal_size_of(std::io::stdout())?;
        Some(Self { columns: width.0.into(), rows: height.0.into(), cell: cell_size().unwrap_or(Self::default().cell) })
    }

    /// The rows that a picture may take, with its caption and the next prompt still in view.
    pub fn free_rows(&self) -> usize {
        self.rows.saturating_sub(3).max(8)
    }

    /// Larger characters mean a denser screen, on which a figure is drawn larger too.
    pub fn scale_for(&self, [width, height]: [usize; 2]) -> f64 {
        let density = (self.cell[1] / Self::default().cell[1]).floor().max(1.0);
        density
            .min(self.columns as f64 * self.cell[0] / width as f64)
            .min(self.free_rows() as f64 * self.cell[1] / height as f64)
    }
}

#[cfg(unix)]
fn cell_size() -> Option<[f64; 2]> {
    let size = rustix::termios::tcgetwinsize(std::io::stdout()).ok()?;
    let cell = [(size.ws_xpixel, size.ws_col), (size.ws_ypixel, size.ws_row)]
        .map(|(pixels, cells)| f64::from(pixels) / f64::from(cells));
    Some(cell).filter(|cell| cell.iter().all(|side| (1.0..1000.0).contains(side)))
}

#[cfg(not(unix))]
fn cell_size() -> Option<[f64; 2]> {
    None
}
