//! Each exercise and demo runs by name in an empty folder. Its figures and its transcript must match those stored in
//! `tests/data/demos`, and its results the known truth in `tests/demos.m`.
//!
//! `REFRESH_DEMOS=1 cargo test --test integration -- demo/` stores them anew, with the pictures in `docs/demos`.

use std::{env, fs};

use libtest_mimic::{Failed, Trial};

use crate::cases::sections;
use crate::run::{Scratch, project, read};
use crate::stdlib::STDLIB;

/// Lines of `imfinfo` that depend on where and when the file was written, and by which encoder.
const UNSTABLE: [&str; 3] = ["Filename:", "FileModDate:", "FileSize:"];

pub fn trials() -> Vec<Trial> {
    let truths = sections(&read("tests/demos.m"), "\n%% ");
    let names = STDLIB.iter().filter(|file| file.topic == "demos").filter_map(|file| file.name.strip_suffix(".m"));
    let trials = names.map(|name| {
        let truth = truths.iter().find(|(title, _)| title == name).map(|(_, checks)| checks.clone());
        Trial::test(format!("demo/{name}"), move || replay(name, &truth.ok_or("tests/demos.m has no section for it")?))
    });
    trials.collect()
}

fn replay(name: &str, checks: &str) -> Result<(), Failed> {
    let scratch = Scratch::new();
    scratch.write("the_case.m", &format!("{name}\ncompare_figures('{name}');\n{checks}"));
    let outcome = scratch.run(&["the_case.m"]);
    if outcome.status != Some(0) {
        return Err(outcome.errors.into());
    }
    let lines = outcome.output.lines().filter(|line| !UNSTABLE.iter().any(|field| line.contains(field)));
    let transcript: String = lines.flat_map(|line| [line.trim_end(), "\n"]).collect();
    let stored = format!("tests/data/demos/{name}.txt");
    if env::var_os("REFRESH_DEMOS").is_some() {
        fs::write(project(&stored), &transcript)?;
    }
    if transcript == read(&stored) { Ok(()) } else { Err(format!("{stored} differs from:\n{transcript}").into()) }
}
