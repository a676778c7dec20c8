//! The stage between logos and the grammar, which settles every rule that depends on context.

mod blocks;
mod command;
mod depth;
mod dialect;
mod text;

use std::collections::HashSet;

use crate::ast::{Name, Span};
use crate::token::{Keyword, Token};
use crate::{Origin, SyntaxError};
use blocks::Blocks;
use depth::{Depth, MAX_DEPTH};

type Result<T> = std::result::Result<T, SyntaxError>;
pub type Spanned = (usize, Token, usize);

/// The compiler recurses once for each level of brackets or blocks.
const MAX_NESTING: usize = 1000;

pub fn tokenize(text: &str, origin: Origin) -> Result<Vec<Spanned>> {
    let position = if text.starts_with("#!") { text::line_length(text) } else { 0 };
    let mut stage = Stage {
        text,
        origin,
        position,
        tokens: Vec::new(),
        brackets: Vec::new(),
        blocks: Blocks::default(),
        variables: HashSet::new(),
        statement: 0,
        depth: Depth::default(),
        header: None,
        after_value: false,
    };
    loop {
        let spaced = stage.skip_blanks()?;
        if stage.rest().is_empty() {
            return stage.finish();
        }
        stage.next_token(spaced)?;
        if stage.depth.is_excessive() {
            let message = format!("This expression is too long or too deeply nested: the limit is {MAX_DEPTH} parts.");
            return Err(SyntaxError::new(message, stage.here(0)));
        }
    }
}

struct Stage<'a> {
    text: &'a str,
    origin: Origin<'a>,
    position: usize,
    tokens: Vec<Spanned>,
    /// The open brackets, each with the index of its token.
    brackets: Vec<(Bracket, usize)>,
    blocks: Blocks,
    /// The names assigned so far, which are never commands.
    variables: HashSet<Name>,
    /// The index of the first token of the current statement.
    statement: usize,
    depth: Depth,
    /// The keyword whose header is being read, as in `if x` or `function y = f(x)`.
    header: Option<Keyword>,
    after_value: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Bracket {
    /// Parentheses, or the braces of a subscript.
    Plain,
    /// The parameters of an anonymous function, after which a value is still to come.
    Parameters,
    /// A matrix or cell literal, in which spaces and line ends separate.
    Literal,
}

impl<'a> Stage<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    fn here(&self, length: usize) -> Span {
        Span::new(self.position, self.position + length)
    }

    fn previous(&self) -> Option<&Token> {
        self.tokens.last().map(|(_, token, _)| token)
    }

    fn at_statement_start(&self) -> bool {
        self.statement == self.tokens.len()
    }

    fn in_literal(&self) -> bool {
        matches!(self.brackets.last(), Some((Bracket::Literal, _)))
    }

    fn push(&mut self, token: Token, length: usize) {
        let ends_statement = token.is_separator() && self.brackets.is_empty();
        self.depth.add(&token, self.tokens.last().map(|(_, previous, _)| previous));
        self.after_value = token.ends_value();
        self.tokens.push((self.position, token, self.position + length));
        self.position += length;
        if ends_statement {
            self.end_statement();
        }
    }

    fn end_statement(&mut self) {
        match self.header.take() {
            Some(Keyword::Function) => {
                let parameters =
                    self.tokens[self.statement..].iter().position(|(_, token, _)| *token == Token::OpenParen);
                self.statement = parameters.map_or(self.tokens.len(), |offset| self.statement + offset);
                self.declare_names_in_statement(true);
                self.blocks.arguments_may_start = Some(self.tokens.len());
            }
            Some(Keyword::Global | Keyword::Persistent) => self.declare_names_in_statement(true),
            _ => {}
        }
        self.statement = self.tokens.len();
    }

    /// Takes note of the statement's first name, or of all its names.
    fn declare_names_in_statement(&mut self, all: bool) {
        let names = self.tokens[self.statement..].iter().filter_map(|(_, token, _)| match token {
            Token::Name(name) => Some(name.clone()),
            _ => None,
        });
        self.variables.extend(names.take(if all { usize::MAX } else { 1 }));
    }

    fn is_variable(&self, name: &str) -> bool {
        self.variables.contains(name) || matches!(self.origin, Origin::Workspace(is_variable) if is_variable(name))
    }

    /// Passes over spaces, comments and continuations, and says whether there were any.
    fn skip_blanks(&mut self) -> Result<bool> {
        let start = self.position;
        loop {
            let rest = self.rest().trim_start_matches(text::is_blank);
            self.position = self.text.len() - rest.len();
            if rest.starts_with('%') {
                match text::comment_length(self.text, self.position) {
                    Some(length) => self.position += length,
                    None if matches!(self.origin, Origin::File) => self.position = self.text.len(),
                    None => return Err(SyntaxError::unfinished("This block comment is not closed.", self.here(2))),
                }
            } else if rest.starts_with("...") {
                let length = text::continuation_length(rest);
                if length == rest.len() && !matches!(self.origin, Origin::File) {
                    return Err(SyntaxError::unfinished("The line continues, but nothing follows.", self.here(3)));
                }
                self.position += length;
            } else {
                return Ok(self.position > start);
            }
        }
    }

    fn next_token(&mut self, spaced: bool) -> Result<()> {
        let rest = self.rest();
        if self.at_statement_start() && rest.starts_with('!') {
            let length = text::line_length(rest);
            self.push(Token::Shell(rest[1..length].to_owned()), length);
            return Ok(());
        }
        if let Some((length, message)) = dialect::foreign_spelling(rest) {
            return Err(SyntaxError::new(message, self.here(length)));
        }
        let Some((token, length)) = Token::first_in(rest) else {
            let (length, message) = dialect::stray_character(rest);
            return Err(SyntaxError::new(message, self.here(length)));
        };
        if self.after_value && self.begins_new_item(&token, length, spaced) {
            self.push(Token::Comma, 0);
        }
        match token {
            Token::Name(name) => self.word(name)?,
            Token::Quote if !self.after_value => self.quoted(Token::Characters)?,
            Token::DoubleQuote => self.quoted(Token::String)?,
            Token::At if self.after_value && !spaced => self.push(Token::SuperAt, length),
            Token::OpenParen | Token::OpenBracket | Token::OpenBrace => self.open(token)?,
            Token::CloseParen | Token::CloseBracket | Token::CloseBrace => self.close(token)?,
            Token::LineEnd if self.in_literal() => self.push(Token::Semicolon, length),
            Token::LineEnd if !self.brackets.is_empty() => return Err(self.unclosed_bracket()),
            Token::Assign if self.brackets.is_empty() || self.header == Some(Keyword::For) => {
                let is_list =
                    self.tokens[self.statement..].iter().take(2).any(|(_, token, _)| *token == Token::OpenTargets);
                self.declare_names_in_statement(is_list);
                self.push(token, length);
            }
            _ => self.push(token, length),
        }
        Ok(())
    }

    /// Whether a separator is understood between the value just read and this token: before an
    /// element of a literal, as in `[a -b]`, or after a header, as in `if x y = 1; end`.
    fn begins_new_item(&self, token: &Token, length: usize, spaced: bool) -> bool {
        if self.in_literal() {
            let hugs_operand = !self.rest()[length..].starts_with(text::is_blank);
            return match token {
                Token::Plus | Token::Minus => spaced && hugs_operand,
                Token::OpenParen | Token::OpenBrace | Token::Quote | Token::At => spaced,
                _ => token.only_begins_value() && (spaced || !matches!(self.previous(), Some(Token::Number(_)))),
            };
        }
        let in_header = !matches!(self.header, None | Some(Keyword::Global | Keyword::Persistent));
        self.brackets.is_empty() && in_header && token.only_begins_value()
    }

    fn quoted(&mut self, make: fn(String) -> Token) -> Result<()> {
        let Some((content, length)) = text::quoted(self.rest()) else {
            let span = self.here(text::line_length(self.rest()));
            return Err(SyntaxError::new("This text has no closing quote.", span));
        };
        self.push(make(content), length);
        Ok(())
    }

    fn word(&mut self, name: Name) -> Result<()> {
        let length = name.len();
        if self.previous() == Some(&Token::Dot) {
            self.push(Token::Name(name), length);
        } else if !self.brackets.is_empty() && &*name == "end" {
            self.push(Token::SubscriptEnd, length);
        } else if let Some(keyword) = self.keyword(&name) {
            self.block_keyword(keyword, length)?;
        } else if self.at_statement_start() && self.blocks.holds_statements() && !self.is_variable(&name) {
            if let Some(message) = dialect::foreign_keyword(&name, &self.rest()[length..]) {
                return Err(SyntaxError::new(message, self.here(length)));
            }
            self.push(Token::Name(name), length);
            self.command_words()?;
        } else {
            self.push(Token::Name(name), length);
        }
        Ok(())
    }

    fn command_words(&mut self) -> Result<()> {
        if command::follows(self.rest()) {
            while let Some((skipped, word, length)) = command::next_word(self.rest()) {
                self.position += skipped;
                let word =
                    word.ok_or_else(|| SyntaxError::new("This text has no closing quote.", self.here(length)))?;
                self.push(Token::Word(word), length);
            }
        }
        Ok(())
    }

    fn open(&mut self, token: Token) -> Result<()> {
        let bracket = match token {
            Token::OpenParen if self.previous() == Some(&Token::At) => Bracket::Parameters,
            Token::OpenParen => Bracket::Plain,
            Token::OpenBrace if self.after_value && self.blocks.holds_statements() => Bracket::Plain,
            _ => Bracket::Literal,
        };
        if self.brackets.len() == MAX_NESTING {
            return Err(SyntaxError::new(format!("Brackets are nested more than {MAX_NESTING} deep."), self.here(1)));
        }
        self.brackets.push((bracket, self.tokens.len()));
        self.push(token, 1);
        Ok(())
    }

    fn close(&mut self, token: Token) -> Result<()> {
        let closer = &self.rest()[..1];
        let Some((bracket, opener)) = self.brackets.pop() else {
            return Err(SyntaxError::new(format!("This '{closer}' closes nothing."), self.here(1)));
        };
        let opening = &self.text[self.tokens[opener].0..][..1];
        if !matches!((opening, closer), ("(", ")") | ("[", "]") | ("{", "}")) {
            return Err(SyntaxError::new(
                format!("This '{closer}' does not match the open '{opening}'."),
                self.here(1),
            ));
        }
        self.push(token, 1);
        self.after_value = bracket != Bracket::Parameters;
        if closer == "]" && self.brackets.is_empty() {
            self.skip_blanks()?;
            if matches!(Token::first_in(self.rest()), Some((Token::Assign, _))) {
                self.tokens[opener].1 = Token::OpenTargets;
            }
        }
        Ok(())
    }

    fn unclosed_bracket(&self) -> SyntaxError {
        let (bracket, opener) = self.brackets[self.brackets.len() - 1];
        let start = self.tokens[opener].0;
        let error = SyntaxError::new(
            format!("This '{}' is not closed.", &self.text[start..=start]),
            Span::new(start, start + 1),
        );
        SyntaxError { is_unfinished: bracket == Bracket::Literal, ..error }
    }

    fn finish(mut self) -> Result<Vec<Spanned>> {
        if !self.brackets.is_empty() {
            return Err(self.unclosed_bracket());
        }
        self.push(Token::LineEnd, 0);
        self.close_last_blocks()?;
        Ok(self.tokens)
    }
}
