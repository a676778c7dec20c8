//! A bound on the depth of an expression's tree, which later stages walk by recursion.

use super::MAX_NESTING;
use crate::token::Token;

/// A chain of operators makes a tree as deep as it is long.
pub const MAX_DEPTH: usize = 200_000;

/// What an anonymous function counts for. Each keeps the text of all those inside it.
const ANONYMOUS_FUNCTION: usize = MAX_DEPTH / MAX_NESTING;

/// The inside of one pair of brackets, or a statement.
#[derive(Default)]
struct List {
    /// The depth that the tokens of the current item add.
    own: usize,
    /// The greatest depth among the brackets that the current item has closed.
    inner: usize,
    /// The greatest depth among the items before it.
    earlier: usize,
}

#[derive(Default)]
pub struct Depth {
    current: List,
    enclosing: Vec<List>,
    /// The sum of `own` over the enclosing lists.
    outside: usize,
    /// How many signs have come in a row.
    signs: usize,
}

impl Depth {
    pub fn add(&mut self, token: &Token, previous: Option<&Token>) {
        use Token::*;
        let List { own, inner, earlier } = self.current;
        self.signs = if matches!(token, Plus | Minus | Not) { self.signs + 1 } else { 0 };
        match token {
            _ if token.is_separator() => {
                let earlier = if self.enclosing.is_empty() { 0 } else { earlier.max(own + inner) };
                self.current = List { earlier, ..List::default() };
            }
            OpenParen | OpenBracket | OpenBrace => {
                self.current.own += if previous == Some(&At) { ANONYMOUS_FUNCTION } else { 1 };
                self.outside += self.current.own;
                self.enclosing.push(std::mem::take(&mut self.current));
            }
            CloseParen | CloseBracket | CloseBrace => {
                self.current = self.enclosing.pop().unwrap_or_default();
                self.outside -= self.current.own;
                self.current.inner = self.current.inner.max(earlier.max(own + inner));
            }
            _ => self.current.own += 1,
        }
    }

    pub fn is_excessive(&self) -> bool {
        self.outside + self.current.own + self.current.inner > MAX_DEPTH || self.signs > MAX_NESTING
    }
}
