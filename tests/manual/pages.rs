//! Each page's examples run from top to bottom in one folder, which has a copy of `scripts/`.
//!
//! | Block | Test |
//! | --- | --- |
//! | `matlab` that begins with `function` or `#!` | is saved under its name; a function's help example runs |
//! | `matlab` with `>>` | the lines after `>>` run, those after `K>>` are typed, and the others must be printed |
//! | any other `matlab` | runs, with the variables of the blocks before it |
//! | `sh` | the lines run, except those that build, install or need a service |
//! | `rust` | must be `countabove.rs`, which the command's own test calls |

use std::fs;
use std::path::Path;

use interp::help;
use libtest_mimic::Trial;

use crate::run::{Scratch, project, read};

pub fn trials() -> Vec<Trial> {
    let names = fs::read_dir(project("docs")).unwrap().map(|entry| entry.unwrap().file_name());
    let pages = names.map(|name| format!("docs/{}", name.display())).filter(|page| page.ends_with(".md"));
    let trials = pages.chain(["README.md".to_owned()]).map(|page| {
        Trial::test(format!("manual: {page}"), move || {
            check_links(&page);
            run_examples(&read(&page));
            Ok(())
        })
    });
    trials.collect()
}

fn check_links(page: &str) {
    let text = read(page);
    let prose: String = text.split('`').step_by(2).collect();
    for (opening, closing) in [("](", ')'), ("src=\"", '"')] {
        for link in prose.split(opening).skip(1).filter_map(|rest| rest.split([closing, '#']).next()) {
            assert!(link.contains("://") || project(page).with_file_name(link).exists(), "{link} does not exist");
        }
    }
}

fn run_examples(page: &str) {
    let blocks = page.split("\n```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'));
    let (scratch, mut session, mut commands) = (Scratch::new(), Session::default(), String::new());
    for (language, code) in blocks {
        match language {
            "matlab" => session.add(code, &scratch),
            "sh" => commands.extend(code.lines().filter_map(runnable)),
            "rust" => assert_eq!(code, read("tests/manual/countabove.rs").trim_end()),
            "text" => {}
            _ => panic!("no test runs a block of '{language}'"),
        }
    }
    session.run(&scratch);
    if cfg!(unix) && !commands.is_empty() {
        copy_folder(&project("scripts"), &scratch.path("scripts"));
        let outcome = scratch.shell(&commands);
        assert_eq!(outcome.status, Some(0), "{}", outcome.errors);
    }
}

fn runnable(line: &str) -> Option<String> {
    const LEFT_OUT: [&str; 7] = ["cargo ", "REFRESH_", "scripts/package", "sudo ", "tar ", "sbatch ", "jupyter "];
    let line = line.replace("cargo run --release --", "matte");
    (!LEFT_OUT.iter().any(|start| line.starts_with(start))).then(|| line + "\n")
}

fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let (original, copy) = (entry.path(), to.join(entry.file_name()));
        if original.is_dir() {
            copy_folder(&original, &copy);
        } else {
            fs::copy(original, copy).unwrap();
        }
    }
}

/// A page's code in the language, as one run.
#[derive(Default)]
struct Session {
    code: String,
    typed: String,
    printed: Vec<String>,
}

impl Session {
    fn add(&mut self, block: &str, scratch: &Scratch) {
        if let Some(header) = block.strip_prefix("function ") {
            let name = header.split(['(', '\n']).next().and_then(|start| start.rsplit(' ').next());
            scratch.write(&format!("{}.m", name.unwrap()), block);
            self.code.extend(help::example(&help::leading_comment(block)));
        } else if block.starts_with("#!") {
            let name = help::leading_comment(block.split_once('\n').unwrap().1);
            scratch.write(name.split(':').next().unwrap(), block);
        } else if block.starts_with(">> ") {
            for line in block.lines() {
                match line.split_once(">> ") {
                    Some(("", code)) => self.code += &format!("{code}\n"),
                    Some(("K", code)) => self.typed += &format!("{code}\n"),
                    _ => self.printed.extend(line.split_whitespace().map(str::to_owned)),
                }
            }
        } else {
            self.code += &format!("{block}\n");
        }
    }

    fn run(self, scratch: &Scratch) {
        let outcome = scratch.run_with_input(&["--figures", "drawn", "-e", &self.code], &self.typed);
        assert_eq!(outcome.status, Some(0), "{}", outcome.errors);
        let mut words = outcome.output.split_whitespace();
        for wanted in &self.printed {
            assert!(words.any(|word| word == wanted), "'{wanted}' is not in its place in:\n{}", outcome.output);
        }
    }
}
