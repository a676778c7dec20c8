//! Telling Jupyter of the kernel.

use std::env;
use std::path::PathBuf;

use interp::files;
use serde_json::json;
use value::{Result, error};

use crate::folders::{named_by, user_folder};

/// Gives the folder of the kernel's description.
pub fn install() -> Result<PathBuf> {
    let no_home =
        || error!("matte:kernel", "There is no home folder in which to register the kernel. Set JUPYTER_DATA_DIR.");
    let folder = data_folder().ok_or_else(no_home)?.join("kernels").join("matte");
    let program = env::current_exe().and_then(|program| std::fs::create_dir_all(&folder).map(|()| program));
    let program = program.map_err(|cause| files::io_error("write to", &folder, &cause))?;
    let description = json!({
        "argv": [program.to_string_lossy(), "--kernel", "{connection_file}"],
        "display_name": "matte",
        "language": "matlab",
        "interrupt_mode": "message",
    });
    files::write_whole(&folder.join("kernel.json"), format!("{description:#}\n").as_bytes()).map(|()| folder)
}

/// Where Jupyter looks for a user's own kernels.
fn data_folder() -> Option<PathBuf> {
    named_by("JUPYTER_DATA_DIR").or_else(|| match env::consts::OS {
        "windows" => Some(named_by("APPDATA")?.join("jupyter")),
        "macos" => Some(env::home_dir()?.join("Library/Jupyter")),
        _ => Some(user_folder("XDG_DATA_HOME", ".local/share")?.join("jupyter")),
    })
}
