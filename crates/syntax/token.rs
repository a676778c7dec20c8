//! The tokens. Those with a pattern come from logos; the context stage makes the others.

use logos::Logos;

use crate::ast::{Name, Number, NumberValue};

#[derive(Logos, Clone, Debug, PartialEq)]
pub enum Token {
    #[regex("[A-Za-z][A-Za-z0-9_]*", |lexer| Name::from(lexer.slice()))]
    Name(Name),
    #[regex(r"([0-9]+\.?[0-9]*|\.[0-9]+)([eEdD][+-]?[0-9]+)?[ijIJ]?", |lexer| decimal(lexer.slice()))]
    #[regex("0[xX][0-9a-fA-F]+([su](8|16|32|64))?", |lexer| bits(lexer.slice(), 16))]
    #[regex("0[bB][01]+([su](8|16|32|64))?", |lexer| bits(lexer.slice(), 2))]
    Number(Number),

    Keyword(Keyword),
    Characters(String),
    String(String),
    /// An argument in command syntax.
    Word(String),
    /// The rest of a line after `!`.
    Shell(String),
    /// The variable that `catch` sets.
    ExceptionName(Name),
    SubscriptEnd,
    /// The `[` of `[a, b] = ...`.
    OpenTargets,
    /// The `@` of `method@Superclass`.
    SuperAt,

    #[token("\n")]
    LineEnd,
    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token(",")]
    Comma,
    #[token(";")]
    Semicolon,
    #[token(":")]
    Colon,
    #[token(".")]
    Dot,
    #[token("@")]
    At,
    #[token("?")]
    Question,
    #[token("=")]
    Assign,
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
    #[token("\\")]
    Backslash,
    #[token("^")]
    Caret,
    #[token("'")]
    Quote,
    #[token("\"")]
    DoubleQuote,
    #[token(".*")]
    DotStar,
    #[token("./")]
    DotSlash,
    #[token(".\\")]
    DotBackslash,
    #[token(".^")]
    DotCaret,
    #[token(".'")]
    DotQuote,
    #[token("==")]
    Equal,
    #[token("~=")]
    NotEqual,
    #[token("<")]
    Less,
    #[token("<=")]
    LessOrEqual,
    #[token(">")]
    Greater,
    #[token(">=")]
    GreaterOrEqual,
    #[token("&")]
    And,
    #[token("|")]
    Or,
    #[token("&&")]
    AndAlso,
    #[token("||")]
    OrElse,
    #[token("~")]
    Not,
}

impl Token {
    /// The token at the start of `text`, with its length.
    pub fn first_in(text: &str) -> Option<(Self, usize)> {
        let mut lexer = Self::lexer(text);
        let token = lexer.next()?.ok()?;
        let (own, rest) = (lexer.slice(), lexer.remainder());
        // In `1./x` and `1...` the dot belongs to what follows.
        match own.strip_suffix('.') {
            Some(digits) if matches!(token, Self::Number(_)) && rest.starts_with(['*', '/', '\\', '^', '\'', '.']) => {
                if rest.starts_with("...") {
                    Some((token, own.len()))
                } else {
                    Self::first_in(digits)
                }
            }
            _ => Some((token, own.len())),
        }
    }

    pub fn is_separator(&self) -> bool {
        matches!(self, Self::Comma | Self::Semicolon | Self::LineEnd)
    }

    /// Whether the token can only begin a value, never continue one.
    pub fn only_begins_value(&self) -> bool {
        matches!(
            self,
            Self::Name(_)
                | Self::Number(_)
                | Self::DoubleQuote
                | Self::OpenBracket
                | Self::At
                | Self::Not
                | Self::Question
        )
    }

    pub fn ends_value(&self) -> bool {
        matches!(
            self,
            Self::Name(_)
                | Self::Number(_)
                | Self::Characters(_)
                | Self::String(_)
                | Self::SubscriptEnd
                | Self::CloseParen
                | Self::CloseBracket
                | Self::CloseBrace
                | Self::Quote
                | Self::DotQuote
        )
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keyword {
    Break,
    Case,
    Catch,
    Classdef,
    Continue,
    Else,
    Elseif,
    End,
    For,
    Function,
    Global,
    If,
    Otherwise,
    Persistent,
    Return,
    Switch,
    Try,
    While,
    // These are keywords only where a function or a class expects them.
    Arguments,
    Enumeration,
    Events,
    Methods,
    Properties,
}

/// The words that cannot be names, in alphabetical order.
pub const KEYWORDS: [&str; 19] = [
    "break",
    "case",
    "catch",
    "classdef",
    "continue",
    "else",
    "elseif",
    "end",
    "for",
    "function",
    "global",
    "if",
    "otherwise",
    "parfor",
    "persistent",
    "return",
    "switch",
    "try",
    "while",
];

impl Keyword {
    pub fn reserved(word: &str) -> Option<Self> {
        Some(match word {
            "break" => Self::Break,
            "case" => Self::Case,
            "catch" => Self::Catch,
            "classdef" => Self::Classdef,
            "continue" => Self::Continue,
            "else" => Self::Else,
            "elseif" => Self::Elseif,
            "end" => Self::End,
            "for" | "parfor" => Self::For,
            "function" => Self::Function,
            "global" => Self::Global,
            "if" => Self::If,
            "otherwise" => Self::Otherwise,
            "persistent" => Self::Persistent,
            "return" => Self::Return,
            "switch" => Self::Switch,
            "try" => Self::Try,
            "while" => Self::While,
            _ => return None,
        })
    }

    pub fn class_section(word: &str) -> Option<Self> {
        Some(match word {
            "enumeration" => Self::Enumeration,
            "events" => Self::Events,
            "methods" => Self::Methods,
            "properties" => Self::Properties,
            _ => return None,
        })
    }
}

fn decimal(text: &str) -> Option<Number> {
    let digits = text.trim_end_matches(['i', 'j', 'I', 'J']);
    let x = digits.parse().or_else(|_| digits.replace(['d', 'D'], "e").parse()).ok()?;
    let value = if digits.len() < text.len() { NumberValue::Imaginary(x) } else { NumberValue::Real(x) };
    Some(Number { text: text.into(), value })
}

fn bits(text: &str, radix: u32) -> Option<Number> {
    let (digits, suffix) = text[2..].split_at(text[2..].find(['s', 'u']).unwrap_or(text.len() - 2));
    let pattern = u64::from_str_radix(digits, radix).ok()?;
    let holds = |&width: &u32| u64::BITS - pattern.leading_zeros() <= width;
    let width = match suffix.get(1..) {
        Some(width) => width.parse().ok().filter(holds)?,
        None => [8, 16, 32, 64].into_iter().find(holds)?,
    };
    Some(Number { text: text.into(), value: NumberValue::Bits { pattern, width, signed: suffix.starts_with('s') } })
}
