//! Lowering the syntax tree to bytecode.

mod access;
mod arguments;
mod condition;
mod expression;
mod literal;
mod statement;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use syntax::SyntaxError;
use syntax::ast::{self, Span, StatementKind};
use value::{Name, Source, Value};

use crate::bytecode::{Code, Instruction, Label, List, Reg, Role, Signature, Slot};
use crate::function::Context;

type Result<T> = std::result::Result<T, SyntaxError>;

/// Beyond this many, numbers are loaded when they are needed, so that a call stays cheap.
const MAX_NUMBER_SLOTS: usize = 256;

/// A script, or text that runs in an existing workspace.
pub fn script(name: Name, body: &[ast::Statement], source: Rc<Source>, context: Context) -> Result<Code> {
    let mut compiler = Compiler::new(name, source, context);
    compiler.survey(body);
    compiler.block(body)?;
    Ok(compiler.finish())
}

/// An expression that runs in an existing workspace, and leaves its values in the list.
pub fn expression(name: Name, expr: &ast::Expr, source: Rc<Source>, context: Context) -> Result<(Code, List)> {
    let mut compiler = Compiler::new(name, source, context);
    let results = compiler.forward(expr)?;
    Ok((compiler.finish(), results))
}

pub fn function(name: Name, function: &ast::Function, context: Context) -> Result<Code> {
    let source = context.unit.source.clone();
    let shares_variables = context.function.as_ref().is_some_and(|own| own.shares_variables());
    let mut compiler = Compiler::new(name, source, context);
    compiler.assigned.extend(function.signature.parameters.iter().flatten().cloned());
    compiler.survey(&function.body);
    if shares_variables {
        compiler.assigned.clear();
    }
    compiler.prologue(function)?;
    compiler.block(&function.body)?;
    Ok(compiler.finish())
}

struct Compiler {
    code: Code,
    /// Names that this code assigns and no callee can, which may therefore be read late, in place.
    assigned: FxHashSet<Name>,
    number_slots: FxHashMap<u64, Reg>,
    /// Every temporary so far. Those in use are the first `temporaries_in_use`.
    temporaries: Vec<Reg>,
    temporaries_in_use: usize,
    loops: Vec<statement::Loop>,
    /// The subscripts being compiled, to which an `end` may refer.
    subscripts: Vec<access::OpenSubscript>,
}

impl Compiler {
    fn new(name: Name, source: Rc<Source>, context: Context) -> Self {
        let code = Code {
            name,
            source,
            context,
            instructions: Vec::new(),
            spans: Vec::new(),
            statements: Vec::new(),
            slots: Vec::new(),
            variables: FxHashMap::default(),
            numbers: Vec::new(),
            constants: Vec::new(),
            loop_count: 0,
            spots: Vec::new(),
            handlers: Vec::new(),
            signature: Signature::default(),
            epoch: 0.into(),
        };
        Self {
            code,
            assigned: FxHashSet::default(),
            number_slots: FxHashMap::default(),
            temporaries: Vec::new(),
            temporaries_in_use: 0,
            loops: Vec::new(),
            subscripts: Vec::new(),
        }
    }

    /// Finds the imports and the assigned names, both of which hold for the whole body.
    fn survey(&mut self, body: &[ast::Statement]) {
        let mut shared = Vec::new();
        let mut imports = self.code.context.imports.to_vec();
        let mut pending = vec![body];
        while let Some(block) = pending.pop() {
            for statement in block {
                match &statement.kind {
                    StatementKind::Assign { target, .. } => _ = self.assigned.insert(target.name.clone()),
                    StatementKind::For { variable, .. } => _ = self.assigned.insert(variable.clone()),
                    StatementKind::MultiAssign { targets, .. } => {
                        self.assigned.extend(targets.iter().flatten().map(|target| target.name.clone()));
                    }
                    StatementKind::Global(names) | StatementKind::Persistent(names) => shared.extend(names),
                    StatementKind::Command { name, words } if &**name == "import" => imports.extend_from_slice(words),
                    _ => {}
                }
                pending.extend(statement.kind.blocks().into_iter().map(Vec::as_slice));
            }
        }
        self.assigned.retain(|name| !shared.contains(&name));
        self.code.context.imports = imports.into();
    }

    fn finish(mut self) -> Code {
        self.emit(Instruction::Return, Span::default());
        let Code { instructions, spots, .. } = &mut self.code;
        if instructions
            .iter()
            .any(|instruction| matches!(instruction, Instruction::Repeat(_) | Instruction::ForNext { .. }))
        {
            spots.resize_with(instructions.len(), Default::default);
        }
        self.code
    }

    fn emit(&mut self, instruction: Instruction, span: Span) -> Label {
        self.code.instructions.push(instruction);
        self.code.spans.push(span);
        self.here() - 1
    }

    fn here(&self) -> Label {
        self.code.instructions.len() as Label
    }

    /// Aims jumps that were emitted earlier at the next instruction.
    fn land(&mut self, jumps: impl IntoIterator<Item = Label>) {
        let here = self.here();
        for jump in jumps {
            match &mut self.code.instructions[jump as usize] {
                Instruction::Jump(target)
                | Instruction::JumpIf { target, .. }
                | Instruction::JumpIfCompared { target, .. }
                | Instruction::JumpIfDecided { target, .. }
                | Instruction::JumpUnlessCase { target, .. }
                | Instruction::JumpIfGiven { target, .. } => *target = here,
                _ => unreachable!("only a jump has a target"),
            }
        }
    }

    /// A jump whose target [`Self::land`] will give.
    fn jump_forward(&mut self, span: Span) -> Label {
        self.emit(Instruction::Jump(Label::MAX), span)
    }

    fn slot(&mut self, role: Role) -> Reg {
        self.code.slots.push(Slot { role, target: None.into(), intrinsic: None.into() });
        self.code.slots.len() as Reg - 1
    }

    fn variable(&mut self, name: &Name) -> Reg {
        if let Some(&reg) = self.code.variables.get(name) {
            return reg;
        }
        let reg = self.slot(Role::Variable(name.clone()));
        self.code.variables.insert(name.clone(), reg);
        reg
    }

    fn number(&mut self, x: f64, span: Span) -> Reg {
        if let Some(&reg) = self.number_slots.get(&x.to_bits()) {
            return reg;
        }
        if self.number_slots.len() == MAX_NUMBER_SLOTS {
            let to = self.temporary();
            self.load_constant(x.into(), to, span);
            return to;
        }
        let reg = self.slot(Role::Number);
        self.number_slots.insert(x.to_bits(), reg);
        self.code.numbers.push((reg, x));
        reg
    }

    fn load_constant(&mut self, value: Value, to: Reg, span: Span) {
        let constant = self.code.constants.len() as u32;
        self.code.constants.push(value);
        self.emit(Instruction::LoadConstant { to, constant }, span);
    }

    /// A temporary that lasts until the enclosing [`Self::scoped`] ends.
    fn temporary(&mut self) -> Reg {
        if self.temporaries_in_use == self.temporaries.len() {
            let fresh = self.slot(Role::Temporary);
            self.temporaries.push(fresh);
        }
        self.temporaries_in_use += 1;
        self.temporaries[self.temporaries_in_use - 1]
    }

    fn list(&mut self) -> List {
        List { single: self.temporary(), several: self.temporary() }
    }

    fn scoped<T>(&mut self, compile: impl FnOnce(&mut Self) -> T) -> T {
        let in_use = self.temporaries_in_use;
        let result = compile(self);
        self.temporaries_in_use = in_use;
        result
    }
}
