//! Source text to tokens to a syntax tree.
//!
//! [`token`] cuts the text with logos, [`context`] settles what depends on the surroundings, and
//! `grammar/matlab.lalrpop` builds the [`ast`].

pub mod ast;
mod context;
mod encoding;
mod error;
mod token;
mod unparse;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, unused_imports, reason = "generated code")]
    grammar,
    "/matlab.rs"
);

pub use encoding::{decode_source, decode_text};
pub use error::SyntaxError;
pub use token::KEYWORDS;

/// Where text comes from, which decides two rules.
#[derive(Clone, Copy)]
pub enum Origin<'a> {
    /// The last function may end with the file.
    File,
    /// Typed or evaluated text. The callback knows the variables at hand, which are never commands.
    Workspace(&'a dyn Fn(&str) -> bool),
}

pub fn parse(text: &str, origin: Origin) -> Result<ast::File, SyntaxError> {
    let tokens = context::tokenize(text, origin)?;
    grammar::FileParser::new().parse(tokens.into_iter().map(Ok)).map_err(|error| SyntaxError::from_parser(error, text))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reprinted(text: &str) -> String {
        match &parse(text, Origin::File).unwrap().body[0].kind {
            ast::StatementKind::Expr(expr) => expr.to_string(),
            other => panic!("{other:?} is no expression"),
        }
    }

    #[test]
    fn spaces_in_brackets_part_elements() {
        assert_eq!(reprinted("[a -b, c - d, e (1), f(g -1) h' 'i']"), "[a,-b,c-d,e,(1),f(g-1),h','i']");
        assert_eq!(reprinted("{@(x) x + 1 @() 'a'}"), "{@(x)x+1,@()'a'}");
    }

    #[test]
    fn unfinished_input_asks_for_more() {
        let is_unfinished = |text| parse(text, Origin::Workspace(&|_| false)).unwrap_err().is_unfinished;
        assert!(["if x", "a = [1 2", "a = 1 + ...", "function f\nx = 1;", "%{\nwords"].into_iter().all(is_unfinished));
        assert!(!["a = (1 +", "a = 'text", "end"].into_iter().any(is_unfinished));
    }

    #[test]
    fn octave_spellings_are_answered_with_matlabs() {
        for (text, spelling) in [("a != b", "~="), ("# note", "%"), ("a += 1", "x = x + "), ("if a\nendif", "'end'")] {
            assert!(parse(text, Origin::File).unwrap_err().message.contains(spelling), "{text}");
        }
    }
}
