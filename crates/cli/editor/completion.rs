//! What Tab offers: variables, fields and functions, or file names inside quotes.

use interp::{files, help};

use super::highlight::{Piece, pieces};
use crate::stdlib::STDLIB;

/// Commands whose words are names of files.
const FILE_COMMANDS: [&str; 11] =
    ["addpath", "cd", "delete", "dir", "edit", "imshow", "load", "ls", "run", "save", "type"];

/// Where the word before the cursor starts, and what it could become.
pub fn complete(before: &str, own_names: &[String]) -> (usize, Vec<String>) {
    let statement = before.rsplit(['\n', ';', ',']).next().unwrap_or_default().trim_start();
    let is_file_command = statement.split_once(' ').is_some_and(|(command, _)| FILE_COMMANDS.contains(&command));
    let (start, mut words) = match pieces(before).pop() {
        Some((_, Piece::Comment)) => (before.len(), Vec::new()),
        Some((text, Piece::Text { is_closed: false })) => file_names(before, text.start + 1),
        _ if is_file_command => file_names(before, before.rfind(' ').map_or(0, |space| space + 1)),
        _ => names(before, own_names),
    };
    words.sort();
    words.dedup();
    (start, words)
}

fn names(before: &str, own_names: &[String]) -> (usize, Vec<String>) {
    let start_of =
        |text: &str| text.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || c == '_' || c == '.').len();
    let start = start_of(before);
    // The fields of `s(2).` are those of `s.`.
    let owner = before[..start]
        .strip_suffix(')')
        .and_then(|inside| inside.rsplit_once('('))
        .filter(|_| before[start..].starts_with('.'));
    let owner = owner.map_or("", |(name, _)| &name[start_of(name)..]);
    let typed = format!("{owner}{}", &before[start..]);
    let known = own_names
        .iter()
        .cloned()
        .chain(help::topics(STDLIB).map(|topic| topic.name))
        .chain(syntax::KEYWORDS.map(str::to_owned));
    let matching = known.filter(|name| !typed.is_empty() && name.starts_with(&typed));
    (
        start,
        matching
            .map(|name| {
                name[owner.len()..name[typed.len()..].find('.').map_or(name.len(), |dot| typed.len() + dot)].to_owned()
            })
            .collect(),
    )
}

fn file_names(before: &str, path_start: usize) -> (usize, Vec<String>) {
    let path = &before[path_start..];
    let (folder, typed) = path.split_at(path.rfind(['/', '\\']).map_or(0, |slash| slash + 1));
    let entries =
        std::fs::read_dir(std::path::Path::new(".").join(files::native(folder))).into_iter().flatten().flatten();
    let on_disk =
        entries.map(|entry| format!("{}{}", entry.file_name().display(), if entry.path().is_dir() { "/" } else { "" }));
    let samples =
        STDLIB.iter().filter(|file| file.topic == "samples" && folder.is_empty()).map(|file| file.name.to_owned());
    let is_offered = |name: &String| {
        name.starts_with(typed)
            && (!name.starts_with('.') || typed.starts_with('.'))
            && !name.contains(char::is_control)
    };
    (path_start + folder.len(), on_disk.chain(samples).filter(is_offered).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fields_are_offered_one_level_at_a_time() {
        let own = ["stats", "stats.Area", "stats.Box", "stats.Box.width"].map(str::to_owned);
        assert_eq!(complete("x = stats.", &own), (4, vec!["stats.Area".to_owned(), "stats.Box".to_owned()]));
        assert_eq!(complete("stats(2).A", &own), (8, vec![".Area".to_owned()]));
        assert_eq!(complete("a' + imread('pout.t", &own), (13, vec!["pout.tif".to_owned()]));
    }
}
