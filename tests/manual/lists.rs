//! The reference of functions, and the tables in `stdlib/manual`.

use std::{env, fs};

use interp::help;
use libtest_mimic::Trial;

use crate::run::{Scratch, project, read, trials};
use crate::stdlib::STDLIB;

const REFERENCE: &str = "docs/functions.md";
const REFRESH: &str = "REFRESH_DOCS=1 cargo test --workspace --test integration -- manual:";

pub fn trials() -> Vec<Trial> {
    trials!["manual": the_reference_is_fresh, every_function_has_a_topic, no_lacking_function_exists]
}

/// The first word, and the rest, of each indented line that `help` prints.
fn listed(scratch: &Scratch, topic: &str) -> Vec<(String, String)> {
    let output = scratch.run(&["-e", &format!("help {topic}")]).output;
    let rows = output.lines().filter_map(|line| line.strip_prefix("  ")?.split_once(' '));
    rows.map(|(name, rest)| (name.to_owned(), rest.trim().to_owned())).collect()
}

fn the_reference_is_fresh(scratch: &Scratch) {
    let (mut contents, mut sections) = (String::new(), String::new());
    for (topic, title) in listed(scratch, "") {
        contents += &format!("| [{topic}](#{topic}) | {title} |\n");
        sections += &format!("\n## {topic}\n\n{title}.\n\n");
        for (name, summary) in listed(scratch, &topic) {
            sections += &format!("- `{name}` {}\n", escaped(&summary));
        }
    }
    let page = format!(
        "# Functions\n\n<!-- Generated from the help by: {REFRESH} -->\n\n\
         `help NAME` gives a function's call forms and an example, `help TOPIC` prints one of these lists, and `lookfor WORD`\n\
         searches them.\n\n| Topic | To |\n| --- | --- |\n{contents}{sections}"
    );
    if env::var_os("REFRESH_DOCS").is_some() {
        fs::write(project(REFERENCE), &page).unwrap();
    }
    assert!(read(REFERENCE) == page, "{REFERENCE} is stale. Run: {REFRESH}");
}

/// Text in which Markdown finds no markup.
fn escaped(text: &str) -> String {
    text.chars().flat_map(|c| r"\*_<`".contains(c).then_some('\\').into_iter().chain([c])).collect()
}

fn every_function_has_a_topic(scratch: &Scratch) {
    let mut placed = Vec::new();
    for (topic, _) in listed(scratch, "") {
        assert!(!is_function(&topic), "help {topic} shows a function, so the topic needs another name");
        placed.extend(listed(scratch, &topic).into_iter().map(|(name, _)| name));
    }
    for function in help::topics(STDLIB) {
        let (name, group) = (&function.name, function.group);
        assert!(placed.contains(name), "{name} has no topic. Add {group} to one in stdlib/manual/private/topics.txt");
    }
    let single = help::table(STDLIB, "private/topics.txt").flat_map(|(_, words)| words);
    for name in single.filter_map(|word| word.strip_suffix("()")) {
        assert!(is_function(name), "topics.txt lists {name}, which is no function");
    }
}

fn no_lacking_function_exists(_: &Scratch) {
    let lacking: Vec<_> = help::table(STDLIB, "private/lacking.txt").flat_map(|(_, names)| names).collect();
    let present: Vec<_> =
        help::topics(STDLIB).map(|topic| topic.name).filter(|name| lacking.contains(&&**name)).collect();
    assert!(present.is_empty(), "Remove {present:?} from stdlib/manual/private/lacking.txt");
}

fn is_function(name: &str) -> bool {
    help::topics(STDLIB).any(|function| function.name == name)
}
