//! The help of every function, from its one declaration.

use crate::path::StdlibFile;
use crate::{Interpreter, Located, builtin};

/// A public function or class of matte's own.
pub struct Topic {
    pub name: String,
    /// The family that it belongs to, such as `text`.
    pub group: &'static str,
    source: HelpSource,
}

enum HelpSource {
    Builtin(&'static str),
    File(&'static [u8]),
}

impl Topic {
    pub fn help(&self) -> String {
        match self.source {
            HelpSource::Builtin(help) => help.to_owned(),
            HelpSource::File(bytes) => leading_comment(&syntax::decode_source(bytes)),
        }
    }
}

/// In no particular order.
pub fn topics(stdlib: &'static [StdlibFile]) -> impl Iterator<Item = Topic> {
    let builtins = builtin::all().filter(|builtin| !builtin.is_private).flat_map(|builtin| {
        let group = builtin.module.split("::").nth(1).unwrap_or_default();
        builtin.names.iter().map(move |&name| Topic {
            name: name.to_owned(),
            group,
            source: HelpSource::Builtin(builtin.help),
        })
    });
    let files = stdlib.iter().filter_map(|file| {
        Some(Topic { name: public_name(file.name)?, group: file.topic, source: HelpSource::File(file.bytes) })
    });
    builtins.chain(files)
}

/// The rows of a file in `stdlib/manual`: a heading, a colon, and words.
pub fn table(stdlib: &'static [StdlibFile], name: &str) -> impl Iterator<Item = (&'static str, Vec<&'static str>)> {
    let text = stdlib.iter().find(|file| file.name == name).and_then(|file| str::from_utf8(file.bytes).ok());
    let rows = text.unwrap_or_default().lines().filter(|line| !line.starts_with('%'));
    rows.filter_map(|row| row.split_once(": ")).map(|(heading, words)| (heading, words.split(' ').collect()))
}

/// The name by which users call a stdlib file, unless it is private, internal, a method or data.
fn public_name(path: &str) -> Option<String> {
    let mut parts: Vec<_> = path.strip_suffix(".m")?.split('/').collect();
    let own = parts.pop()?;
    parts.pop_if(|folder| folder.strip_prefix('@') == Some(own));
    let packages = parts.iter().map(|folder| folder.strip_prefix('+').filter(|package| *package != "internal"));
    Some(packages.chain([Some(own)]).collect::<Option<Vec<_>>>()?.join("."))
}

/// The first block of comments, before or just after the `function` or `classdef` line.
pub fn leading_comment(source: &str) -> String {
    let is_header = |line: &str| line.starts_with("function") || line.starts_with("classdef");
    let lines = source.lines().map(str::trim_start).skip_while(|line| line.is_empty() || is_header(line));
    let comments = lines.map_while(|line| line.strip_prefix('%'));
    comments.map(|comment| format!("{}\n", comment.strip_prefix(' ').unwrap_or(comment))).collect()
}

/// The indented code that follows `Example:` in a help text.
pub fn example(help: &str) -> Option<String> {
    let lines = help.split_once("Example:\n")?.1.lines().take_while(|line| line.is_empty() || line.starts_with(' '));
    Some(lines.map(|line| format!("{}\n", line.trim_start())).collect())
}

impl Interpreter {
    /// The help of a function as the user's code would find it.
    pub fn help(&mut self, name: &str) -> Option<String> {
        match self.locate(name)? {
            Located::Builtin(builtin) => Some(builtin.help.to_owned()),
            Located::File(file) => Some(leading_comment(&self.source_text(&file).ok()?)),
            Located::Local => Some(String::new()),
        }
    }
}
