//! Making field and variable names out of a file's keys and headings.

use std::collections::{HashMap, HashSet};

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
    let (mut taken, mut last_numbers) = (HashSet::new(), HashMap::new());
    let unique = |name: String| {
        let mut candidate = name.clone();
        while !taken.insert(candidate.clone()) {
            candidate =
                format!("{name}_{}", last_numbers.entry(name.clone()).and_modify(|last| *last += 1).or_insert(1));
        }
        candidate
    };
    names.into_iter().map(unique).collect()
}
