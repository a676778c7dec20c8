//! The folder that `--figures` names.

use std::fs;
use std::path::PathBuf;

use interp::files;
use interp::picture::Picture;
use value::Result;

pub struct FigureFolder(PathBuf);

impl FigureFolder {
    /// The path is fixed now, since the script may change folders.
    pub fn new(path: PathBuf) -> Self {
        Self(std::path::absolute(&path).unwrap_or(path))
    }

    /// Writes `figure1.png`, or `figure1-2.png` and so on if that is taken.
    pub fn save(&self, figure: &dyn Picture) -> Result<()> {
        fs::create_dir_all(&self.0).map_err(|cause| files::io_error("create", &self.0, &cause))?;
        let names = (1..).map(|attempt| match attempt {
            1 => format!("figure{}.png", figure.number()),
            _ => format!("figure{}-{attempt}.png", figure.number()),
        });
        let path = names.map(|name| self.0.join(name)).find(|path| !path.exists()).expect("the names never run out");
        files::write_whole(&path, &figure.png(1.0)?)
    }
}
