//! Variables by name.
//!
//! Running code keeps its variables in slots. A variable that other code can also reach (a global, a
//! persistent, one shared with a nested function, one that a script or `eval` uses) is still kept in a slot:
//! it moves to the newest frame that names it, and back when that frame ends. So all variables are equally quick.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use value::{Name, Result, Value};

use crate::Interpreter;
use crate::function::UserFunction;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Workspace {
    Current,
    Caller,
    Base,
    /// That of the frame at this depth, where the debugger is looking.
    Frame(usize),
}

/// A variable that more than one frame may name.
#[derive(Clone)]
pub(crate) struct Shared(Rc<RefCell<Home>>);

enum Home {
    Stored(Option<Value>),
    Lent { frame: usize, slot: usize },
}

impl Shared {
    fn new(home: Home) -> Self {
        Self(Rc::new(home.into()))
    }
}

pub(crate) type Directory = FxHashMap<Name, Shared>;

/// The variables that one call of a function shares with the functions nested in it.
pub(crate) struct Scope {
    function: Rc<UserFunction>,
    variables: Vec<(Name, Shared)>,
    outer: Option<Rc<Scope>>,
}

impl Interpreter {
    pub(crate) fn owner_of(&self, workspace: Workspace) -> usize {
        let current = self.top().owner;
        match workspace {
            Workspace::Current => current,
            Workspace::Caller => self.frames[current.saturating_sub(1)].owner,
            Workspace::Base => 0,
            Workspace::Frame(index) => self.frames[index].owner,
        }
    }

    pub fn variable(&self, workspace: Workspace, name: &str) -> Option<Value> {
        let owner = self.owner_of(workspace);
        match self.listed(owner, name) {
            Some(shared) => self.read_shared(shared),
            None => self.stack[self.slot_in(owner, name)?].clone(),
        }
    }

    pub fn set_variable(&mut self, workspace: Workspace, name: &str, value: Value) {
        let shared = self.share(self.owner_of(workspace), &name.into());
        self.write_shared(&shared, Some(value));
    }

    /// The names of the variables that are set, in order.
    pub fn variable_names(&self, workspace: Workspace) -> Vec<Name> {
        let owner = &self.frames[self.owner_of(workspace)];
        let listed = owner.directory.iter().flat_map(|directory| directory.keys());
        let mut names: Vec<_> = owner.code.variables.keys().chain(listed).cloned().collect();
        names.sort();
        names.dedup();
        names.retain(|name| self.variable(workspace, name).is_some());
        names
    }

    /// A global or persistent variable keeps its value, and only loses its name here.
    pub fn clear_variable(&mut self, workspace: Workspace, name: &str) {
        let (owner, name) = (self.owner_of(workspace), name.into());
        let shared = self.share(owner, &name);
        if self.globals.values().chain(self.persistents.values()).any(|lasting| Rc::ptr_eq(&lasting.0, &shared.0)) {
            self.bind(owner, &name, Shared::new(Home::Stored(None)));
        } else {
            self.write_shared(&shared, None);
        }
    }

    pub fn is_global(&self, workspace: Workspace, name: &str) -> bool {
        let pair = self.listed(self.owner_of(workspace), name).zip(self.globals.get(name));
        pair.is_some_and(|(own, global)| Rc::ptr_eq(&own.0, &global.0))
    }

    pub fn global_names(&self) -> Vec<Name> {
        let mut names: Vec<_> = self.globals.keys().cloned().collect();
        names.sort();
        names
    }

    pub fn global(&self, name: &str) -> Option<Value> {
        self.read_shared(self.globals.get(name)?)
    }

    pub fn clear_global(&mut self, name: &str) {
        if let Some(global) = self.globals.remove(name) {
            self.write_shared(&global, None);
        }
    }

    /// Forgets the persistent variables of the users' files whose names pass the test.
    pub fn clear_persistents(&mut self, is_meant: &dyn Fn(&str) -> bool) {
        self.persistents.retain(|key, _| key.in_stdlib || !is_meant(&key.file));
    }

    /// A local variable of the same name gives its value to a global that is new.
    pub fn declare_global(&mut self, name: &Name) {
        let initial = self.variable(Workspace::Current, name).unwrap_or_default();
        let global =
            self.globals.entry(name.clone()).or_insert_with(|| Shared::new(Home::Stored(Some(initial)))).clone();
        self.bind(self.top().owner, name, global);
    }

    pub(crate) fn declare_persistent(&mut self, name: &Name) -> Result<()> {
        let Some(function) = &self.context().function else {
            value::bail!("MATLAB:persistentInScript", "A persistent variable can be declared only in a function.");
        };
        let key = PersistentKey {
            function: Rc::as_ptr(function).addr(),
            file: function.unit.name.clone(),
            in_stdlib: function.unit.source.in_stdlib,
            variable: name.clone(),
        };
        let persistent = self.persistents.entry(key).or_insert_with(|| Shared::new(Home::Stored(Some(Value::empty()))));
        let persistent = persistent.clone();
        self.bind(self.top().owner, name, persistent);
        Ok(())
    }

    /// Gives a script's new frame the variables of its workspace.
    pub(crate) fn borrow_variables(&mut self) {
        let (code, base, owner) = (self.top().code.clone(), self.top().base, self.top().owner);
        for (name, &reg) in &code.variables {
            let shared = self.share(owner, name);
            self.lend(&shared, base + reg as usize);
        }
    }

    /// Links a function's new frame with the functions around it and inside it.
    pub(crate) fn enter_scope(&mut self, function: &Rc<UserFunction>, visible: Option<Rc<Scope>>) -> Result<()> {
        let chain = |start: Option<Rc<Scope>>| std::iter::successors(start, |scope| scope.outer.clone());
        let is_parent =
            |scope: &Rc<Scope>| function.parent.as_ref().is_some_and(|parent| Rc::ptr_eq(parent, &scope.function));
        let (owner, outer) = (self.frames.len() - 1, chain(visible).find(is_parent));
        let signature = &function.definition.signature;
        let is_own =
            |name: &Name| signature.parameters.iter().flatten().chain(&signature.outputs).any(|own| own == name);
        for scope in chain(outer.clone()) {
            for (name, shared) in &scope.variables {
                if !is_own(name) && self.listed(owner, name).is_none() {
                    self.bind(owner, name, shared.clone());
                }
            }
        }
        let mut variables = Vec::new();
        for name in function.code()?.variables.keys().filter(|name| &***name != "ans") {
            if is_named_in(function.nested(), name)? {
                variables.push((name.clone(), self.share(owner, name)));
            }
        }
        self.frames[owner].scope = Some(Rc::new(Scope { function: function.clone(), variables, outer }));
        Ok(())
    }

    /// Stores the shared variables that a frame holds, before its slots go.
    pub(crate) fn release_variables(&mut self, index: usize) {
        let (code, owner) = (self.frames[index].code.clone(), self.frames[index].owner);
        let Some(directory) = self.frames[owner].directory.take() else { return };
        let mut release = |shared: &Shared| {
            if matches!(*shared.0.borrow(), Home::Lent { frame, .. } if frame == index) {
                self.recall(shared);
            }
        };
        if owner == index {
            directory.values().for_each(release);
        } else {
            code.variables.keys().filter_map(|name| directory.get(name)).for_each(&mut release);
        }
        self.frames[owner].directory = Some(directory);
    }

    /// Returns to the top frame the variables that later frames took from it.
    pub(crate) fn repay(&mut self) {
        let top = self.frames.len() - 1;
        while let Some((shared, slot)) = self.frames[top].owed.pop() {
            self.lend(&shared, slot);
        }
    }

    fn listed(&self, owner: usize, name: &str) -> Option<&Shared> {
        self.frames[owner].directory.as_ref()?.get(name)
    }

    fn slot_in(&self, frame: usize, name: &str) -> Option<usize> {
        let frame = &self.frames[frame];
        Some(frame.base + *frame.code.variables.get(name)? as usize)
    }

    /// The workspace's variable of this name, which is listed from now on.
    fn share(&mut self, owner: usize, name: &Name) -> Shared {
        if let Some(shared) = self.listed(owner, name) {
            return shared.clone();
        }
        let home = self.slot_in(owner, name).map_or(Home::Stored(None), |slot| Home::Lent { frame: owner, slot });
        let shared = Shared::new(home);
        self.frames[owner].directory.get_or_insert_default().insert(name.clone(), shared.clone());
        shared
    }

    /// Makes a name of the workspace stand for another variable.
    fn bind(&mut self, owner: usize, name: &Name, variable: Shared) {
        let old = self.share(owner, name);
        if Rc::ptr_eq(&old.0, &variable.0) {
            return;
        }
        if matches!(*old.0.borrow(), Home::Lent { frame, .. } if self.frames[frame].owner == owner) {
            self.recall(&old);
        }
        for index in owner..self.frames.len() {
            if let Some(slot) = self.slot_in(index, name).filter(|_| self.frames[index].owner == owner) {
                let owed = &mut self.frames[index].owed;
                owed.retain(|&(_, owed_slot)| owed_slot != slot);
                owed.push((variable.clone(), slot));
            }
        }
        self.frames[owner].directory.get_or_insert_default().insert(name.clone(), variable);
        self.repay();
    }

    /// Moves a variable into a slot of the top frame.
    fn lend(&mut self, shared: &Shared, slot: usize) {
        let top = self.frames.len() - 1;
        self.stack[slot] = match shared.0.replace(Home::Lent { frame: top, slot }) {
            Home::Stored(value) => value,
            Home::Lent { frame, slot: holder } => {
                if frame != top {
                    self.frames[frame].owed.push((shared.clone(), holder));
                }
                self.stack[holder].take()
            }
        };
    }

    fn recall(&mut self, shared: &Shared) {
        let home = &mut *shared.0.borrow_mut();
        if let Home::Lent { slot, .. } = *home {
            *home = Home::Stored(self.stack[slot].take());
        }
    }

    fn read_shared(&self, shared: &Shared) -> Option<Value> {
        match &*shared.0.borrow() {
            Home::Stored(value) => value.clone(),
            Home::Lent { slot, .. } => self.stack[*slot].clone(),
        }
    }

    fn write_shared(&mut self, shared: &Shared, value: Option<Value>) {
        match &mut *shared.0.borrow_mut() {
            Home::Stored(stored) => *stored = value,
            Home::Lent { slot, .. } => self.stack[*slot] = value,
        }
    }
}

/// A function is never freed, so its address tells it from every other, and from a later edit of its file.
#[derive(PartialEq, Eq, Hash)]
pub(crate) struct PersistentKey {
    function: usize,
    file: Name,
    in_stdlib: bool,
    variable: Name,
}

fn is_named_in(functions: &[Rc<UserFunction>], name: &str) -> Result<bool> {
    for function in functions {
        if function.code()?.variables.contains_key(name) || is_named_in(function.nested(), name)? {
            return Ok(true);
        }
    }
    Ok(false)
}
