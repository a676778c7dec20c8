//! Making field and variable names out of a file's keys and headings.

use std::collections::HashSet;

/// Drops spaces, raising the letter after each; replaces other strangers by `_`; and begins with a letter.
pub fn valid_name(text: &str) -> String {
    let mut name = String::new();
    for (index, word) in text.split_whitespace().enumerate() {
        for (place, character) in word.chars().enumerate() {
            name.push(match character {
                _ if !character.is_ascii_alphanumeric() => '_',
                _ if index > 0 && place == 0 => character.to_ascii_uppercase(),
                _ => character,
            });
        }
    }
    if value::is_identifier(&name) { name } else { format!("x{name}") }
}

/// Numbers the repeats: `a`, `a_1`, `a_2`.
pub fn make_unique(names: Vec<String>) -> Vec<String> {
    let mut taken = HashSet::new();
    let unique = |name: String| {
        let numbered = (1..).map(|number| format!("{name}_{number}"));
        std::iter::once(name.clone()).chain(numbered).find(|candidate| taken.insert(candidate.clone()))
    };
    names.into_iter().filter_map(unique).collect()
}
