//! Syntax errors, in words for the person who typed the text.

use lalrpop_util::ParseError;

use crate::ast::Span;
use crate::token::Token;

#[derive(Clone, Debug)]
pub struct SyntaxError {
    pub message: String,
    pub span: Span,
    /// More lines could still make the text whole, so a prompt should read on.
    pub is_unfinished: bool,
}

impl SyntaxError {
    pub fn new(message: impl Into<String>, span: Span) -> Self {
        Self { message: message.into(), span, is_unfinished: false }
    }

    pub(crate) fn unfinished(message: impl Into<String>, span: Span) -> Self {
        Self { is_unfinished: true, ..Self::new(message, span) }
    }

    pub(crate) fn from_parser(error: ParseError<usize, Token, Self>, text: &str) -> Self {
        let ((start, token, end), expected) = match error {
            ParseError::User { error } => return error,
            ParseError::UnrecognizedEof { location, .. } | ParseError::InvalidToken { location } => {
                return Self::unfinished("The text ends in the middle of a statement.", Span::new(location, location));
            }
            ParseError::UnrecognizedToken { token, expected } => (token, expected),
            ParseError::ExtraToken { token } => (token, Vec::new()),
        };
        let expects = |terminal: &str| expected.iter().any(|name| name.trim_matches('"') == terminal);
        let found = match token {
            Token::LineEnd => "the end of the line".to_owned(),
            _ => format!("'{}'", &text[start..end]),
        };
        let message = match token {
            Token::Assign if expects("==") => "'=' assigns, and cannot stand here. To compare, use '=='.".to_owned(),
            Token::OpenParen | Token::OpenBrace if expects("*") => {
                "Only a variable can be indexed. Is an operator such as '*' missing here?".to_owned()
            }
            Token::Name(_) | Token::Number(_) | Token::Characters(_) | Token::String(_) if expects("*") => {
                format!("An operator or a comma is missing before {found}.")
            }
            _ if expects("number") && !expects("if") => format!("Expected a value, but found {found}."),
            _ if expected.len() == 1 && expects("name") => format!("Expected a name, but found {found}."),
            _ => format!("Did not expect {found} here."),
        };
        Self::new(message, Span::new(start, end))
    }
}
