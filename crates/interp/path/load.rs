//! Reading a file as a script, a function or a class.

use std::cell::RefCell;
use std::path::Path;
use std::rc::Rc;
use std::time::SystemTime;

use syntax::Origin;
use syntax::ast::{self, StatementKind};
use value::{Name, Result, Source, bail, error};

use super::Entry;
use crate::bytecode::Code;
use crate::exception::syntax_error;
use crate::function::{Callee, Context, Target, Unit, UserFunction};
use crate::{Interpreter, Values, compile};

pub(super) struct Loaded {
    /// `None` while the file is being loaded, which shows a class that inherits from itself.
    callee: Option<Callee>,
    stamp: Stamp,
}

/// A file's time and length, which change when it is edited.
type Stamp = Option<(SystemTime, u64)>;

fn stamp(file: &Entry) -> Stamp {
    let Entry::Disk(path) = file else { return None };
    let metadata = path.metadata().ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}

impl Interpreter {
    /// Runs a script in the current workspace, or calls a function without arguments. The name can be anything.
    pub fn run_file(&mut self, path: &Path) -> Result<()> {
        let file = Entry::Disk(std::path::absolute(path).unwrap_or_else(|_| path.to_owned()));
        let target = Target { callee: self.load(&file)?, is_local: true };
        self.dispatch(&file.name(), Some(&target), Values::new(), 0).map(drop)
    }

    /// Parses and compiles a file without running it.
    pub fn check_file(&mut self, path: &Path) -> Result<()> {
        self.compile_file(path).map(drop)
    }

    /// The lines of a file at which a statement begins.
    pub fn statement_lines(&mut self, path: &Path) -> Result<Vec<usize>> {
        let codes = self.compile_file(path)?;
        Ok(codes.iter().flat_map(|code| code.statements.iter().map(|&(_, span)| code.line_of(span))).collect())
    }

    fn compile_file(&self, path: &Path) -> Result<Vec<Rc<Code>>> {
        let file = Entry::Disk(path.to_owned());
        compile_whole(&file, self.source_text(&file)?)
    }

    pub fn source_text(&self, file: &Entry) -> Result<String> {
        match file {
            Entry::Stdlib(path) => Ok(self
                .path
                .folders
                .stdlib_file(path)
                .map(|file| syntax::decode_source(file.bytes))
                .unwrap_or_default()),
            Entry::Disk(path) => match std::fs::read(path) {
                Ok(bytes) => Ok(syntax::decode_source(&bytes)),
                Err(cause) => Err(error!("MATLAB:fileNotReadable", "Cannot read '{}': {cause}.", path.display())),
            },
        }
    }

    pub(crate) fn load(&mut self, file: &Entry) -> Result<Callee> {
        let stamp = stamp(file);
        match self.path.loaded.get(file) {
            Some(Loaded { callee: Some(callee), stamp: known }) if *known == stamp => return Ok(callee.clone()),
            Some(Loaded { callee: None, .. }) => bail!("MATLAB:class:cycle", "'{}' inherits from itself.", file.name()),
            _ => {}
        }
        self.path.loaded.insert(file.clone(), Loaded { callee: None, stamp });
        let result = self.load_afresh(file);
        match &result {
            Ok(callee) => self.path.loaded.insert(file.clone(), Loaded { callee: Some(callee.clone()), stamp }),
            Err(_) => self.path.loaded.remove(file),
        };
        result
    }

    fn load_afresh(&mut self, file: &Entry) -> Result<Callee> {
        let (unit, ast::File { class, mut body }) = parse_file(file, self.source_text(file)?)?;
        let main = match body.first() {
            Some(ast::Statement { kind: StatementKind::Function(function), .. }) if class.is_none() => {
                // The file's name counts, whatever the function calls itself.
                Some(UserFunction::new(unit.name.clone(), ast::Function::clone(function), &unit, None))
            }
            _ => None,
        };
        unit.adopt_functions(&mut body);
        match (class, main) {
            (Some(class), _) => self.define_class(class, &unit).map(Callee::Constructor),
            (None, Some(main)) if body.is_empty() => {
                // A call of its own name is an ordinary call, in which the methods of its arguments come first.
                unit.locals.borrow_mut().retain(|local| local.name != main.name);
                Ok(Callee::Function(main))
            }
            (None, _) => Ok(Callee::Script(Rc::new(compile_script(&unit, &body)?))),
        }
    }
}

/// Parses and compiles the text of a file, which takes no interpreter.
pub fn check_source(text: String) -> Result<()> {
    compile_whole(&Entry::Disk("untitled.m".into()), text).map(drop)
}

fn compile_whole(entry: &Entry, text: String) -> Result<Vec<Rc<Code>>> {
    let (unit, mut file) = parse_file(entry, text)?;
    unit.adopt_functions(&mut file.body);
    let mut codes = vec![Rc::new(compile_script(&unit, &file.body)?)];
    let mut functions = unit.locals.take();
    for section in file.class.into_iter().flat_map(|class| class.sections) {
        let ast::ClassSection::Methods(methods) = section else { continue };
        for method in methods.items {
            if let ast::Method::Defined(method) = method {
                functions.push(UserFunction::new(method.signature.name.clone(), method, &unit, None));
            }
        }
    }
    while let Some(function) = functions.pop() {
        codes.push(function.code()?.clone());
        functions.extend_from_slice(function.nested());
    }
    Ok(codes)
}

fn parse_file(file: &Entry, text: String) -> Result<(Rc<Unit>, ast::File)> {
    let (path, in_stdlib) = match file {
        Entry::Disk(path) => (path.clone(), false),
        Entry::Stdlib(path) => (path.into(), true),
    };
    let name: Name = path.file_stem().unwrap_or_default().to_string_lossy().into();
    let source = Rc::new(Source { path: Some(path), text, in_stdlib });
    let parsed = syntax::parse(&source.text, Origin::File).map_err(|error| syntax_error(&error, &name, &source))?;
    let class = class_of(file, parsed.class.is_some().then_some(&name));
    Ok((Rc::new(Unit { name, source, file: Some(file.clone()), class, locals: RefCell::default() }), parsed))
}

fn compile_script(unit: &Rc<Unit>, body: &[ast::Statement]) -> Result<Code> {
    compile::script(unit.name.clone(), body, unit.source.clone(), Context::of(unit.clone()))
        .map_err(|error| syntax_error(&error, &unit.name, &unit.source))
}

/// The full name of the class that a file defines, or in whose `@` folder it lies.
fn class_of(file: &Entry, defined: Option<&Name>) -> Option<Name> {
    let folders = std::iter::successors(file.parent(), Entry::parent).map(|folder| folder.name().into_owned());
    let mut folders = folders.skip_while(|folder| folder == "private").peekable();
    let own = folders.next_if(|folder| folder.starts_with('@')).map(|folder| folder[1..].to_owned());
    let own = own.or_else(|| defined.map(|name| name.to_string()))?;
    let packages = folders.map_while(|folder| folder.strip_prefix('+').map(str::to_owned));
    Some(packages.fold(own, |name, package| format!("{package}.{name}")).into())
}
