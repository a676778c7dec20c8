//! What a name means, in MATLAB's order of precedence.

use std::rc::Rc;

use value::object::ClassInfo;
use value::{Result, error};

use super::Entry;
use crate::Interpreter;
use crate::builtin::{self, Builtin};
use crate::function::{Callee, Context, Target, UserFunction};

/// Where a function is, before it is loaded.
pub enum Located {
    Builtin(&'static Builtin),
    File(Entry),
    /// Defined in the running file, or at the prompt.
    Local,
}

impl Interpreter {
    pub(crate) fn resolve(&mut self, name: &str, context: &Context) -> Result<Option<Target>> {
        let local = |callee| Ok(Some(Target { callee, is_local: true }));
        if let Some(function) = local_function(name, context) {
            return local(Callee::Function(function));
        }
        if let Some(file) = self.private_file(name, context) {
            return local(self.load(&file)?);
        }
        for import in context.imports.iter() {
            let imported = match import.rsplit_once('.') {
                Some((package, last)) if last == "*" || last == name => format!("{package}.{name}"),
                _ => continue,
            };
            if let Some(target) = self.resolve_global(&imported, context)? {
                return Ok(Some(target));
            }
        }
        if let Some(target) = self.resolve_global(name, context)? {
            return Ok(Some(target));
        }
        // The script may have written the file since its folder was listed.
        if !context.in_stdlib() && std::path::Path::new(&format!("{name}.m")).is_file() {
            self.path.folders.forget();
            return self.resolve_global(name, context);
        }
        Ok(None)
    }

    fn resolve_global(&mut self, name: &str, context: &Context) -> Result<Option<Target>> {
        let global = |callee| Ok(Some(Target { callee, is_local: false }));
        if !context.in_stdlib() {
            if let Some(function) = self.path.typed.get(name) {
                return global(Callee::Function(function.clone()));
            }
            if let Some(file) = self.user_file(name) {
                return global(self.load(&file)?);
            }
        }
        if let Some(target) = self.resolve_own(name)? {
            let is_hidden =
                matches!(target.callee, Callee::Builtin(builtin) if builtin.is_private) && !context.in_stdlib();
            return Ok(Some(target).filter(|_| !is_hidden));
        }
        match name.rsplit_once('.') {
            Some((class, method)) => match self.resolve_global(class, context)? {
                Some(Target { callee: Callee::Constructor(class), .. }) => {
                    Ok(Self::static_method(&class, method).map(|callee| Target { callee, is_local: true }))
                }
                _ => Ok(None),
            },
            None => Ok(None),
        }
    }

    /// A builtin or a stdlib function.
    pub(crate) fn resolve_own(&mut self, name: &str) -> Result<Option<Target>> {
        let callee = match self.path.own.get(name) {
            Some(known) => known.clone(),
            None => {
                let callee = match builtin::find(name) {
                    Some(builtin) => Some(Callee::Builtin(builtin)),
                    None => self.file_below(&stdlib_root(), name).map(|file| self.load(&file)).transpose()?,
                };
                self.path.own.insert(name.into(), callee.clone());
                callee
            }
        };
        Ok(callee.map(|callee| Target { callee, is_local: false }))
    }

    /// The class of this name, as the running code sees it, or else as the user's code does.
    pub fn find_class(&mut self, name: &str) -> Result<Rc<ClassInfo>> {
        for context in [self.context().clone(), self.user_context().clone()] {
            if let Some(Target { callee: Callee::Constructor(class), .. }) = self.resolve(name, &context)? {
                return Ok(class);
            }
        }
        Err(error!("MATLAB:class:InvalidClass", "There is no class named '{name}'."))
    }

    /// Where the user's code would find a function, without loading it.
    pub fn locate(&mut self, name: &str) -> Option<Located> {
        let context = self.user_context().clone();
        if local_function(name, &context).is_some() || self.path.typed.contains_key(name) {
            return Some(Located::Local);
        }
        self.path.folders.forget();
        let file = self.private_file(name, &context).or_else(|| self.user_file(name));
        let builtin = || builtin::find(name).filter(|builtin| !builtin.is_private).map(Located::Builtin);
        file.map(Located::File).or_else(builtin).or_else(|| self.file_below(&stdlib_root(), name).map(Located::File))
    }

    pub(crate) fn is_package(&mut self, name: &str, context: &Context) -> bool {
        let mut roots = if context.in_stdlib() { Vec::new() } else { self.user_roots() };
        roots.push(stdlib_root());
        roots.iter().any(|root| self.package_folder(root, name.split('.')).is_some()) || builtin::is_package(name)
    }

    pub(super) fn user_roots(&self) -> Vec<Entry> {
        std::env::current_dir().into_iter().chain(self.path.added.iter().cloned()).map(Entry::Disk).collect()
    }

    fn user_file(&mut self, name: &str) -> Option<Entry> {
        self.user_roots().iter().find_map(|root| self.file_below(root, name))
    }

    fn private_file(&mut self, name: &str, context: &Context) -> Option<Entry> {
        let folder = if context.in_stdlib() { stdlib_root() } else { context.unit.file.as_ref()?.parent()? };
        let private = if folder.name() == "private" { folder } else { self.path.folders.child(&folder, "private")? };
        self.path.folders.child(&private, &format!("{name}.m"))
    }

    /// The file of a function or class, whose name may begin with packages.
    fn file_below(&mut self, root: &Entry, name: &str) -> Option<Entry> {
        let mut parts = name.split('.');
        let last = parts.next_back()?;
        let folder = self.package_folder(root, parts)?;
        let (folders, file) = (&mut self.path.folders, format!("{last}.m"));
        let class_folder = folders.child(&folder, &format!("@{last}"));
        class_folder.and_then(|class| folders.child(&class, &file)).or_else(|| folders.child(&folder, &file))
    }

    fn package_folder<'a>(&mut self, root: &Entry, mut packages: impl Iterator<Item = &'a str>) -> Option<Entry> {
        packages.try_fold(root.clone(), |folder, package| self.path.folders.child(&folder, &format!("+{package}")))
    }

    /// The files in a class's `@` folder, by name.
    pub(crate) fn method_files(&mut self, class_file: &Entry) -> Vec<(String, Entry)> {
        let Some(folder) = class_file.parent().filter(|folder| folder.name().starts_with('@')) else {
            return Vec::new();
        };
        let files = self.path.folders.function_names(&folder).into_iter().map(|name| {
            let file = folder.join(&format!("{name}.m"));
            (name, file)
        });
        files.filter(|(_, file)| file != class_file).collect()
    }
}

fn stdlib_root() -> Entry {
    Entry::Stdlib(String::new())
}

/// A function nested in the running one or in one around it, or else one of the same file.
fn local_function(name: &str, context: &Context) -> Option<Rc<UserFunction>> {
    let find = |functions: &[Rc<UserFunction>]| functions.iter().find(|function| *function.name == *name).cloned();
    let mut enclosing = std::iter::successors(context.function.as_ref(), |function| function.parent.as_ref());
    enclosing.find_map(|function| find(function.nested())).or_else(|| find(&context.unit.locals.borrow()))
}
