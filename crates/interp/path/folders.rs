//! Folders on disk and inside the binary, behind one interface.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::path::PathBuf;

use rustc_hash::FxHashMap;

/// A file of `stdlib/`, embedded in the binary.
#[derive(Debug)]
pub struct StdlibFile {
    /// The path below its topic's folder, such as `mean2.m` or `+containers/Map.m`. All topics form one folder.
    pub name: &'static str,
    pub topic: &'static str,
    pub bytes: &'static [u8],
}

/// A file or a folder.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Entry {
    Disk(PathBuf),
    /// A path below the stdlib's root, which is itself the empty path.
    Stdlib(String),
}

impl Entry {
    pub(super) fn join(&self, name: &str) -> Self {
        match self {
            Self::Disk(path) => Self::Disk(path.join(name)),
            Self::Stdlib(path) if path.is_empty() => Self::Stdlib(name.to_owned()),
            Self::Stdlib(path) => Self::Stdlib(format!("{path}/{name}")),
        }
    }

    pub(crate) fn parent(&self) -> Option<Self> {
        match self {
            Self::Disk(path) => Some(Self::Disk(path.parent()?.to_owned())),
            Self::Stdlib(path) if path.is_empty() => None,
            Self::Stdlib(path) => Some(Self::Stdlib(path.rsplit_once('/').map_or("", |(folder, _)| folder).to_owned())),
        }
    }

    /// The last part of the path.
    pub(crate) fn name(&self) -> Cow<'_, str> {
        match self {
            Self::Disk(path) => path.file_name().unwrap_or_default().to_string_lossy(),
            Self::Stdlib(path) => path.rsplit('/').next().unwrap_or_default().into(),
        }
    }
}

/// Remembers what each folder holds, since one name is looked for in many folders.
pub(super) struct Folders {
    pub stdlib: &'static [StdlibFile],
    listings: FxHashMap<PathBuf, BTreeSet<String>>,
}

impl Folders {
    pub fn new(stdlib: &'static [StdlibFile]) -> Self {
        Self { stdlib, listings: FxHashMap::default() }
    }

    pub fn forget(&mut self) {
        self.listings.clear();
    }

    pub fn child(&mut self, folder: &Entry, name: &str) -> Option<Entry> {
        let exists = match folder {
            Entry::Disk(path) => self.listing(path).contains(name),
            Entry::Stdlib(_) => {
                let Entry::Stdlib(path) = folder.join(name) else { return None };
                self.stdlib_file(&path).is_some() || self.stdlib_below(&format!("{path}/")).next().is_some()
            }
        };
        exists.then(|| folder.join(name))
    }

    /// The names of the `.m` files in a folder, without the extension.
    pub fn function_names(&mut self, folder: &Entry) -> Vec<String> {
        let stem = |name: &str| name.strip_suffix(".m").filter(|stem| !stem.contains('/')).map(str::to_owned);
        match folder {
            Entry::Disk(path) => self.listing(path).iter().filter_map(|name| stem(name)).collect(),
            Entry::Stdlib(path) => {
                let prefix = format!("{path}/");
                self.stdlib_below(&prefix).filter_map(|file| stem(&file.name[prefix.len()..])).collect()
            }
        }
    }

    pub fn stdlib_file(&self, path: &str) -> Option<&'static StdlibFile> {
        self.stdlib.binary_search_by(|file| file.name.cmp(path)).ok().map(|index| &self.stdlib[index])
    }

    fn stdlib_below(&self, prefix: &str) -> impl Iterator<Item = &'static StdlibFile> {
        let first = self.stdlib.partition_point(|file| file.name < prefix);
        self.stdlib[first..].iter().take_while(move |file| file.name.starts_with(prefix))
    }

    fn listing(&mut self, folder: &PathBuf) -> &BTreeSet<String> {
        if !self.listings.contains_key(folder) {
            let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
            self.listings
                .insert(folder.clone(), entries.filter_map(|entry| entry.file_name().into_string().ok()).collect());
        }
        &self.listings[folder]
    }
}
