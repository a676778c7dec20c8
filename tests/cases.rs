//! The scripts in `tests/cases`. Each `%% name` section is one test, and a `%file NAME` line starts
//! a further file in its folder. Those in `limits` run under a cap on memory and time.

use std::fs;
use std::path::PathBuf;

use libtest_mimic::Trial;

use crate::run::{Scratch, project};

pub fn trials() -> Vec<Trial> {
    let mut trials = Vec::new();
    for file in entries(project("tests/cases")).into_iter().flat_map(entries) {
        let label = file.strip_prefix(project("tests/cases")).unwrap().display().to_string();
        let text = fs::read_to_string(&file).unwrap().replace("\r\n", "\n");
        for (title, source) in sections(&format!("\n{text}"), "\n%% ") {
            let is_capped = label.starts_with("limits");
            trials.push(Trial::test(format!("{label}: {title}"), move || {
                let scratch = if is_capped { Scratch::capped() } else { Scratch::new() };
                for (name, content) in sections(&format!("\n%file the_case.m\n{source}"), "\n%file ") {
                    scratch.write(&name, &content);
                }
                scratch.run_case()
            }));
        }
    }
    trials
}

fn entries(folder: PathBuf) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

/// The rest of each marker's line, and the text up to the next marker.
pub fn sections(text: &str, marker: &str) -> Vec<(String, String)> {
    let split = text.split(marker).skip(1).map(|section| section.split_once('\n').unwrap_or((section, "")));
    split.map(|(title, body)| (title.trim().to_owned(), format!("{body}\n"))).collect()
}
