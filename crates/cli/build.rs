//! Embeds `stdlib/` and `scripts/demos/` as a sorted table. It is done here, in the last crate to be built, so that
//! editing a `.m` file recompiles nothing else.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=stdlib");
    println!("cargo::rerun-if-changed=scripts/demos");
    let root = env::current_dir()?;
    let topics = fs::read_dir(root.join("stdlib"))?.map(|entry| entry.map(|entry| entry.path()));
    let mut files = BTreeMap::new();
    for folder in topics.chain([Ok(root.join("scripts/demos"))]) {
        let folder = folder?;
        let topic = folder.file_name().expect("a topic's folder has a name");
        for (name, path) in files_below(&folder, "")? {
            if let Some((_, twin)) = files.insert(name, (topic.to_owned(), path)) {
                panic!("all topics form one folder, but another has a file named like {}", twin.display());
            }
        }
    }
    let mut table = String::new();
    for (name, (topic, path)) in files {
        _ = writeln!(table, "StdlibFile {{ name: {name:?}, topic: {topic:?}, bytes: include_bytes!({path:?}) }},");
    }
    fs::write(Path::new(&env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join("stdlib.rs"), format!("&[{table}]"))
}

fn files_below(folder: &Path, prefix: &str) -> io::Result<Vec<(String, PathBuf)>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = format!("{prefix}{}", entry.file_name().display());
        if entry.file_type()?.is_dir() {
            files.extend(files_below(&entry.path(), &format!("{name}/"))?);
        } else {
            files.push((name, entry.path()));
        }
    }
    Ok(files)
}
