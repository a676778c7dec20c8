//! Telling Jupyter of the kernel.

use std::env;
use std::path::PathBuf;

use interp::files;
use serde_json::json;
use value::{Result, error};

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
    let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    variable("JUPYTER_DATA_DIR").or_else(|| match env::consts::OS {
        "windows" => Some(variable("APPDATA")?.join("jupyter")),
        "macos" => Some(env::home_dir()?.join("Library/Jupyter")),
        _ => Some(variable("XDG_DATA_HOME").or_else(|| Some(env::home_dir()?.join(".local/share")))?.join("jupyter")),
    })
}
