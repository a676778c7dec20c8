//! A function's inputs and outputs, and its `arguments` blocks.

use syntax::SyntaxError;
use syntax::ast::{self, Attribute, Declaration, Expr, ExprKind, Span};
use value::{Name, error};

use super::{Compiler, Result};
use crate::bytecode::{Conformity, Destination, Handler, Instruction, Label, Recovery, Role};

impl Compiler {
    pub(super) fn inputs(&mut self, parameters: &[Option<Name>]) {
        for (index, parameter) in parameters.iter().enumerate() {
            let reg = match parameter {
                Some(name) => self.variable(name),
                None => self.slot(Role::Temporary),
            };
            let gathers = index + 1 == parameters.len() && parameter.as_deref() == Some("varargin");
            if gathers { &mut self.code.signature.repeating } else { &mut self.code.signature.inputs }.push(reg);
        }
    }

    pub(super) fn prologue(&mut self, function: &ast::Function) -> Result<()> {
        self.inputs(&function.signature.parameters);
        let mut outputs: Vec<_> = function.signature.outputs.iter().map(|name| self.variable(name)).collect();
        if function.signature.outputs.last().is_some_and(|name| &**name == "varargout") {
            self.code.signature.varargout = outputs.pop();
        }
        self.code.signature.outputs = outputs;
        for section in &function.arguments {
            if Attribute::is_set(&section.attributes, "Output") {
                return Err(SyntaxError::new("Validation of outputs is not supported.", function.signature.span));
            }
            let repeats = Attribute::is_set(&section.attributes, "Repeating");
            for declaration in &section.items {
                if !function.signature.parameters.iter().flatten().any(|name| *name == declaration.name) {
                    let message = format!("'{}' is not an input of this function.", declaration.name);
                    return Err(SyntaxError::new(message, declaration.span));
                }
                self.scoped(|this| this.declared_input(declaration, repeats))?;
            }
        }
        Ok(())
    }

    fn declared_input(&mut self, declaration: &Declaration, repeats: bool) -> Result<()> {
        let Declaration { name, field, default, span, .. } = declaration;
        let variable = self.variable(name);
        let signature = &mut self.code.signature;
        if field.is_some() || repeats {
            signature.inputs.retain(|&input| input != variable);
        }
        match field {
            Some(field) => signature.options.push((variable, field.clone())),
            None if repeats && !signature.repeating.contains(&variable) => signature.repeating.push(variable),
            None if !repeats && default.is_none() => signature.required += 1,
            None => {}
        }
        let steps = field.iter().cloned().map(ast::Step::Field).collect();
        let subject = ast::Access { name: name.clone(), steps, span: *span };
        let check = Instruction::JumpIfGiven { variable, field: field.clone().map(Box::new), target: Label::MAX };
        let given = self.emit(check, *span);
        let mut absent = None;
        match default {
            Some(default) => self.assign(&subject, default, *span)?,
            None if field.is_some() => absent = Some(self.jump_forward(*span)),
            None => {
                let error = error!("MATLAB:minrhs", "Not enough input arguments: '{name}' is missing.");
                self.emit(Instruction::Fail(Box::new(error)), *span);
            }
        }
        self.land([given]);
        let start = self.here();
        self.conform(declaration, &subject, repeats)?;
        if repeats {
            self.validate_each(declaration, &subject)?;
        } else {
            self.validate(declaration, &subject)?;
        }
        let explanation = format!("Invalid value for '{}'. ", field.as_ref().unwrap_or(name));
        self.code.handlers.push(Handler { covers: start..self.here(), action: Recovery::Explain(explanation) });
        self.land(absent);
        Ok(())
    }

    fn conform(&mut self, declaration: &Declaration, subject: &ast::Access, each: bool) -> Result<()> {
        if declaration.size.is_none() && declaration.class.is_none() {
            return Ok(());
        }
        let rule = Box::new(Conformity { size: declaration.size.clone(), class: declaration.class.clone(), each });
        let (from, to) = (self.operand(&as_expr(subject.clone()))?, self.temporary());
        self.emit(Instruction::Conform { to, from, rule }, declaration.span);
        self.store(subject, Some(to), declaration.span)
    }

    fn validate(&mut self, declaration: &Declaration, subject: &ast::Access) -> Result<()> {
        for validator in &declaration.validators {
            let call = validator.as_name().map(|name| {
                let steps = vec![ast::Step::Paren(vec![as_expr(subject.clone())])];
                as_expr(ast::Access { name: name.clone(), steps, span: validator.span })
            });
            self.deliver(call.as_ref().unwrap_or(validator), Destination::Discard)?;
        }
        Ok(())
    }

    /// While it is validated, each repeating argument takes the place of the cell array that holds them all.
    fn validate_each(&mut self, declaration: &Declaration, subject: &ast::Access) -> Result<()> {
        let span = declaration.span;
        let (variable, all, state) = (self.variable(&subject.name), self.temporary(), self.loop_state());
        self.emit(Instruction::Move { to: all, from: variable }, span);
        self.emit(Instruction::ForEach { state, variable, values: variable }, span);
        self.iterate(state, variable, span, |this| {
            let content = ast::Access { steps: vec![ast::Step::Brace(vec![colon(span)])], ..subject.clone() };
            this.assign(subject, &as_expr(content), span)?;
            this.validate(declaration, subject)?;
            Ok(Vec::new())
        })?;
        self.emit(Instruction::Move { to: variable, from: all }, span);
        Ok(())
    }
}

fn as_expr(access: ast::Access) -> Expr {
    Expr { span: access.span, kind: ExprKind::Access(access) }
}

fn colon(span: Span) -> Expr {
    Expr { kind: ExprKind::Colon, span }
}
