//! The names of the common attributes. Any other is named by its tag.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::{Representation, Tag};

struct Dictionary {
    entries: HashMap<Tag, (Representation, &'static str)>,
    tags: HashMap<&'static str, Tag>,
}

static DICTIONARY: LazyLock<Dictionary> = LazyLock::new(|| {
    let entry = |line: &'static str| {
        let representation = *line.as_bytes().get(9..)?.first_chunk()?;
        Some((Tag::from_str_radix(&line[..8], 16).ok()?, (representation, line.get(12..)?)))
    };
    let entries: HashMap<_, _> = include_str!("dictionary.txt").lines().filter_map(entry).collect();
    Dictionary { tags: entries.iter().map(|(&tag, &(_, name))| (name, tag)).collect(), entries }
});

pub(super) fn is_private(tag: Tag) -> bool {
    tag >> 16 & 1 == 1
}

fn is_private_creator(tag: Tag) -> bool {
    is_private(tag) && (0x10..0x100).contains(&(tag & 0xFFFF))
}

/// The representation that an implicit syntax implies.
pub(super) fn representation_of(tag: Tag) -> Representation {
    match DICTIONARY.entries.get(&tag) {
        Some(entry) => entry.0,
        None if tag & 0xFFFF == 0 => *b"UL",
        None if is_private_creator(tag) => *b"LO",
        None => *b"UN",
    }
}

pub fn name_of(tag: Tag) -> String {
    let (group, element) = (tag >> 16, tag & 0xFFFF);
    match DICTIONARY.entries.get(&tag) {
        Some(entry) => entry.1.to_owned(),
        None if is_private(tag) && element == 0 => format!("Private_{group:04x}_GroupLength"),
        None if is_private_creator(tag) => format!("Private_{group:04x}_{element:02x}xx_Creator"),
        None if is_private(tag) => format!("Private_{group:04x}_{element:04x}"),
        None => format!("Unknown_{group:04x}_{element:04x}"),
    }
}

pub fn tag_of(name: &str) -> Option<Tag> {
    DICTIONARY.tags.get(name).copied().or_else(|| {
        let (group, element) = name.strip_prefix("Private_").or(name.strip_prefix("Unknown_"))?.split_once('_')?;
        let [group, element] =
            [group, element.trim_end_matches("xx_Creator")].map(|digits| u16::from_str_radix(digits, 16).ok());
        Some(Tag::from(group?) << 16 | Tag::from(element?))
    })
}
