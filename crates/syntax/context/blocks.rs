//! Keywords, and the blocks that they open and close.

use super::{MAX_NESTING, Result, Stage, text};
use crate::ast::Span;
use crate::token::{Keyword, Token};
use crate::{Origin, SyntaxError};

#[derive(Default)]
pub(super) struct Blocks {
    open: Vec<(Keyword, Span)>,
    /// Either every function of a file is closed by `end`, or none is.
    functions_have_ends: bool,
    /// Where the tokens of the last function header or `arguments` block end.
    pub arguments_may_start: Option<usize>,
}

impl Blocks {
    fn innermost(&self) -> Option<Keyword> {
        self.open.last().map(|&(keyword, _)| keyword)
    }

    /// False in the parts of a class or function that hold declarations.
    pub fn holds_statements(&self) -> bool {
        use Keyword::{Arguments, Classdef, Enumeration, Events, Methods, Properties};
        !matches!(self.innermost(), Some(Classdef | Properties | Methods | Enumeration | Events | Arguments))
    }
}

impl Stage<'_> {
    /// The keyword that a word is at this point, if any.
    pub(super) fn keyword(&self, word: &str) -> Option<Keyword> {
        let after = self.rest()[word.len()..].trim_start_matches(text::is_blank);
        match self.blocks.innermost() {
            // A class overloads `end` with a method of that name.
            _ if word == "end" && self.header == Some(Keyword::Function) && after.starts_with('(') => None,
            Some(Keyword::Classdef) if self.at_statement_start() => {
                Keyword::class_section(word).or_else(|| Keyword::reserved(word))
            }
            Some(Keyword::Function) if word == "arguments" && self.opens_arguments(after) => Some(Keyword::Arguments),
            _ => Keyword::reserved(word),
        }
    }

    fn opens_arguments(&self, after: &str) -> bool {
        let line = after[..text::line_length(after)].split('%').next().unwrap_or_default();
        let nothing_since = |start: usize| self.tokens[start..].iter().all(|(_, token, _)| token.is_separator());
        self.blocks.arguments_may_start.is_some_and(nothing_since) && !line.contains('=')
    }

    pub(super) fn block_keyword(&mut self, keyword: Keyword, length: usize) -> Result<()> {
        use Keyword::*;
        if !self.brackets.is_empty() {
            return Err(SyntaxError { is_unfinished: false, ..self.unclosed_bracket() });
        }
        if !self.at_statement_start() {
            self.push(Token::Comma, 0);
        }
        let span = self.here(length);
        match keyword {
            End => self.close_block(span)?,
            If | For | While | Switch | Try | Function | Classdef | Properties | Methods | Enumeration | Events
            | Arguments => {
                self.open_block(keyword, span)?;
            }
            _ => {}
        }
        self.push(Token::Keyword(keyword), length);
        match keyword {
            If | Elseif | While | For | Switch | Case | Function | Global | Persistent => self.header = Some(keyword),
            Catch => self.exception_name(),
            End | Else | Otherwise | Try => self.end_statement(),
            _ => {}
        }
        Ok(())
    }

    fn open_block(&mut self, keyword: Keyword, span: Span) -> Result<()> {
        let depth = || self.blocks.open.iter().rev().take_while(|(open, _)| *open != Keyword::Function).count();
        if self.blocks.open.len() >= MAX_NESTING && depth() >= MAX_NESTING {
            return Err(too_deep(span));
        }
        if keyword == Keyword::Function {
            self.variables.clear();
        }
        self.blocks.open.push((keyword, span));
        Ok(())
    }

    fn close_block(&mut self, span: Span) -> Result<()> {
        match self.blocks.open.pop() {
            None => return Err(SyntaxError::new("This 'end' closes nothing.", span)),
            // Only its `end` shows that a function was nested in those before it.
            Some((Keyword::Function, opener)) if self.blocks.open.len() >= MAX_NESTING => return Err(too_deep(opener)),
            Some((Keyword::Function, _)) => self.blocks.functions_have_ends = true,
            Some((Keyword::Arguments, _)) => self.blocks.arguments_may_start = Some(self.tokens.len() + 1),
            Some(_) => {}
        }
        Ok(())
    }

    /// A name on the same line as `catch`, unless it begins a statement, receives the exception.
    fn exception_name(&mut self) {
        let rest = self.rest().trim_start_matches(text::is_blank);
        if let Some((Token::Name(name), length)) = Token::first_in(rest)
            && Keyword::reserved(&name).is_none()
            && !rest[length..].trim_start_matches(text::is_blank).starts_with(['(', '{', '=', '.'])
        {
            self.position = self.text.len() - rest.len();
            self.variables.insert(name.clone());
            self.push(Token::ExceptionName(name), length);
            self.after_value = false;
        }
        self.end_statement();
    }

    /// Supplies the `end` of each function in a file that writes none.
    pub(super) fn close_last_blocks(&mut self) -> Result<()> {
        let implied = matches!(self.origin, Origin::File) && !self.blocks.functions_have_ends;
        let unclosed = self.blocks.open.iter().rfind(|&&(keyword, _)| !implied || keyword != Keyword::Function);
        if let Some(&(_, span)) = unclosed {
            return Err(SyntaxError::unfinished(format!("This '{}' has no 'end'.", &self.text[span.range()]), span));
        }
        if self.blocks.open.is_empty() {
            return Ok(());
        }
        let end_at = |position| (position, Token::Keyword(Keyword::End), position);
        let mut in_function = false;
        for token in std::mem::take(&mut self.tokens) {
            if token.1 == Token::Keyword(Keyword::Function) && std::mem::replace(&mut in_function, true) {
                self.tokens.push(end_at(token.0));
            }
            self.tokens.push(token);
        }
        self.tokens.push(end_at(self.text.len()));
        Ok(())
    }
}

fn too_deep(span: Span) -> SyntaxError {
    SyntaxError::new(format!("Blocks are nested more than {MAX_NESTING} deep."), span)
}
