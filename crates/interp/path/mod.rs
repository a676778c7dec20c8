//! The search path, and what a name means on it.

mod folders;
mod load;
mod resolve;
mod unknown;

use std::path::{Path, PathBuf};
use std::rc::Rc;

pub use folders::{Entry, StdlibFile};
pub use load::check_source;
pub use resolve::Located;
use rustc_hash::FxHashMap;
use value::Name;

use crate::Interpreter;
use crate::function::{Callee, Unit, UserFunction};
use folders::Folders;

pub(crate) struct SearchPath {
    /// The user's folders, without the current one, which always comes first.
    added: Vec<PathBuf>,
    folders: Folders,
    loaded: FxHashMap<Entry, load::Loaded>,
    /// What each name means to the stdlib, which never changes.
    own: FxHashMap<Name, Option<Callee>>,
    /// Functions that were defined at the prompt.
    typed: FxHashMap<Name, Rc<UserFunction>>,
    /// Grows whenever a name may have come to mean something else.
    epoch: u64,
}

impl SearchPath {
    pub fn new(stdlib: &'static [StdlibFile]) -> Self {
        Self {
            added: Vec::new(),
            folders: Folders::new(stdlib),
            loaded: FxHashMap::default(),
            own: FxHashMap::default(),
            typed: FxHashMap::default(),
            epoch: 0,
        }
    }

    #[inline]
    pub fn epoch(&self) -> u64 {
        self.epoch
    }

    pub fn define_typed(&mut self, unit: &Unit) {
        self.typed.extend(unit.locals.take().into_iter().map(|function| (function.name.clone(), function)));
    }
}

impl Interpreter {
    /// The folders that the user has added, first searched first.
    pub fn search_path(&self) -> &[PathBuf] {
        &self.path.added
    }

    pub fn set_search_path(&mut self, folders: Vec<PathBuf>) {
        self.path.added = folders;
        self.refresh_path();
    }

    pub fn change_folder(&mut self, folder: &Path) -> std::io::Result<()> {
        std::env::set_current_dir(folder)?;
        self.refresh_path();
        Ok(())
    }

    /// Makes names be looked up afresh, so that new and edited files are noticed.
    pub fn refresh_path(&mut self) {
        self.path.folders.forget();
        self.path.epoch += 1;
    }

    /// The functions in the current folder and on the user's path, and those defined at the prompt.
    pub(crate) fn user_function_names(&mut self) -> Vec<String> {
        let roots = self.user_roots();
        let in_files = roots.iter().flat_map(|root| self.path.folders.function_names(root));
        in_files.chain(self.path.typed.keys().map(Name::to_string)).collect()
    }

    pub fn stdlib(&self) -> &'static [StdlibFile] {
        self.path.folders.stdlib
    }
}
