//! The files of `stdlib/`, which `build.rs` lists.

use interp::StdlibFile;

pub static STDLIB: &[StdlibFile] = include!(concat!(env!("OUT_DIR"), "/stdlib.rs"));
