//! The syntax tree.

use std::rc::Rc;

use crate::SyntaxError;

pub type Name = Rc<str>;
pub type Block = Vec<Statement>;

/// A range of bytes in the source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    start: u32,
    end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end.max(start) as u32 }
    }

    pub fn start(self) -> usize {
        self.start as usize
    }

    pub fn end(self) -> usize {
        self.end as usize
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start()..self.end()
    }
}

/// A script, a function file or a class file. Functions are statements of the body.
#[derive(Clone, Debug)]
pub struct File {
    pub class: Option<Class>,
    pub body: Block,
}

#[derive(Clone, Debug)]
pub struct Statement {
    pub kind: StatementKind,
    /// Whether the result is displayed, for want of a semicolon.
    pub shown: bool,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum StatementKind {
    Expr(Expr),
    Assign {
        target: Access,
        value: Expr,
    },
    /// A target of `None` is `~`.
    MultiAssign {
        targets: Vec<Option<Access>>,
        value: Expr,
    },
    Command {
        name: Name,
        words: Vec<String>,
    },
    Shell(String),
    Global(Vec<Name>),
    Persistent(Vec<Name>),
    If {
        branches: Vec<Guarded>,
        otherwise: Block,
    },
    While(Guarded),
    For {
        variable: Name,
        values: Expr,
        body: Block,
    },
    Switch {
        subject: Expr,
        cases: Vec<Guarded>,
        otherwise: Block,
    },
    Try {
        body: Block,
        exception: Option<Name>,
        handler: Block,
    },
    Break,
    Continue,
    Return,
    Function(Box<Function>),
}

impl StatementKind {
    /// The blocks directly inside a control statement.
    pub fn blocks(&self) -> Vec<&Block> {
        match self {
            Self::If { branches, otherwise } | Self::Switch { cases: branches, otherwise, .. } => {
                branches.iter().map(|branch| &branch.body).chain([otherwise]).collect()
            }
            Self::While(Guarded { body, .. }) | Self::For { body, .. } => vec![body],
            Self::Try { body, handler, .. } => vec![body, handler],
            _ => Vec::new(),
        }
    }
}

/// A block with the condition or case that leads to it.
#[derive(Clone, Debug)]
pub struct Guarded {
    pub test: Expr,
    pub body: Block,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub signature: Signature,
    pub arguments: Vec<Section<Declaration>>,
    pub body: Block,
}

#[derive(Clone, Debug)]
pub struct Signature {
    pub name: Name,
    pub outputs: Vec<Name>,
    /// A parameter of `None` is `~`.
    pub parameters: Vec<Option<Name>>,
    pub span: Span,
}

/// One line of an `arguments` or `properties` block.
#[derive(Clone, Debug)]
pub struct Declaration {
    pub name: Name,
    /// `options.Gain` declares a name-value argument.
    pub field: Option<Name>,
    /// A length of `None` is `:`.
    pub size: Option<Vec<Option<usize>>>,
    pub class: Option<Name>,
    pub validators: Vec<Expr>,
    pub default: Option<Expr>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Class {
    pub name: Name,
    pub attributes: Vec<Attribute>,
    pub parents: Vec<Name>,
    pub sections: Vec<ClassSection>,
}

#[derive(Clone, Debug)]
pub enum ClassSection {
    Properties(Section<Declaration>),
    Methods(Section<Method>),
    Enumeration(Section<Member>),
    Events(Section<Name>),
}

#[derive(Clone, Debug)]
pub struct Section<Item> {
    pub attributes: Vec<Attribute>,
    pub items: Vec<Item>,
}

#[derive(Clone, Debug)]
pub struct Attribute {
    pub name: Name,
    pub value: Option<Expr>,
    pub negated: bool,
}

impl Attribute {
    /// Whether a list of attributes switches the named one on.
    pub fn is_set(attributes: &[Self], name: &str) -> bool {
        let is_on = |attribute: &Self| attribute.value.as_ref().is_none_or(|value| value.to_string() != "false");
        attributes.iter().any(|attribute| *attribute.name == *name && !attribute.negated && is_on(attribute))
    }
}

#[derive(Clone, Debug)]
pub enum Method {
    Defined(Function),
    /// Abstract, or defined in a file of its own.
    Declared(Signature),
}

/// One member of an enumeration.
#[derive(Clone, Debug)]
pub struct Member {
    pub name: Name,
    pub arguments: Vec<Expr>,
}

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Number(Number),
    Characters(String),
    String(String),
    /// `end` in a subscript.
    End,
    /// A subscript that is just `:`.
    Colon,
    Access(Access),
    Group(Box<Expr>),
    Unary(UnaryOp, Box<Expr>),
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    Range {
        start: Box<Expr>,
        step: Option<Box<Expr>>,
        end: Box<Expr>,
    },
    Matrix(Vec<Vec<Expr>>),
    Cell(Vec<Vec<Expr>>),
    Handle(Name),
    Anonymous {
        parameters: Vec<Option<Name>>,
        body: Box<Expr>,
    },
    /// `name@Class(arguments)`
    Super {
        name: Name,
        class: Name,
        arguments: Vec<Expr>,
    },
    /// `?Class`
    ClassName(Name),
}

impl Expr {
    /// The expression inside any parentheses.
    pub fn ungrouped(&self) -> &Self {
        if let ExprKind::Group(inner) = &self.kind { inner.ungrouped() } else { self }
    }

    /// The name, if the expression is nothing more.
    pub fn as_name(&self) -> Option<&Name> {
        match &self.kind {
            ExprKind::Access(access) if access.steps.is_empty() => Some(&access.name),
            _ => None,
        }
    }

    pub(crate) fn unary(op: UnaryOp, span: Span, operand: Self) -> Self {
        Self { kind: ExprKind::Unary(op, Box::new(operand)), span }
    }

    pub(crate) fn binary(op: BinaryOp, left: Self, right: Self) -> Self {
        let span = Span::new(left.span.start(), right.span.end());
        Self { kind: ExprKind::Binary(op, Box::new(left), Box::new(right)), span }
    }

    /// Groups `a:b:c:d` as `(a:b:c):d`.
    pub(crate) fn ranges(mut start: Self, others: Vec<Self>) -> Self {
        let mut others = others.into_iter().map(Box::new);
        while let Some(second) = others.next() {
            let (step, end) = match others.next() {
                Some(third) => (Some(second), third),
                None => (None, second),
            };
            let span = Span::new(start.span.start(), end.span.end());
            start = Self { kind: ExprKind::Range { start: Box::new(start), step, end }, span };
        }
        start
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    /// As it was written, which `func2str` shows and from which `int64` takes every digit.
    pub text: Box<str>,
    pub value: NumberValue,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NumberValue {
    Real(f64),
    Imaginary(f64),
    /// A hexadecimal or binary literal.
    Bits {
        pattern: u64,
        width: u32,
        signed: bool,
    },
}

impl Number {
    pub(crate) fn to_f64(&self) -> f64 {
        match self.value {
            NumberValue::Real(x) | NumberValue::Imaginary(x) => x,
            NumberValue::Bits { pattern, .. } => pattern as f64,
        }
    }
}

/// A name with its subscripts, arguments and fields. Only the running program knows which they are.
#[derive(Clone, Debug)]
pub struct Access {
    pub name: Name,
    pub steps: Vec<Step>,
    pub span: Span,
}

impl Access {
    pub(crate) fn checked(name: Name, steps: Vec<Step>, span: Span) -> Result<Self, SyntaxError> {
        if steps.windows(2).any(|pair| matches!(pair, [Step::Paren(_), Step::Paren(_) | Step::Brace(_)])) {
            let message = "The result of parentheses cannot be indexed again. Assign it to a variable first.";
            return Err(SyntaxError::new(message, span));
        }
        Ok(Self { name, steps, span })
    }
}

#[derive(Clone, Debug)]
pub enum Step {
    Paren(Vec<Expr>),
    Brace(Vec<Expr>),
    Field(Name),
    DynamicField(Expr),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Plus,
    Minus,
    Not,
    Transpose,
    ConjugateTranspose,
}

impl UnaryOp {
    /// The symbol, and the name of the function that a class defines to overload it.
    pub fn spellings(self) -> (&'static str, &'static str) {
        match self {
            Self::Plus => ("+", "uplus"),
            Self::Minus => ("-", "uminus"),
            Self::Not => ("~", "not"),
            Self::Transpose => (".'", "transpose"),
            Self::ConjugateTranspose => ("'", "ctranspose"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    LeftDivide,
    Power,
    MatrixMultiply,
    MatrixDivide,
    MatrixLeftDivide,
    MatrixPower,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    And,
    Or,
    AndAlso,
    OrElse,
}

impl BinaryOp {
    /// The symbol, and the name of the function that a class defines to overload it.
    pub fn spellings(self) -> (&'static str, &'static str) {
        match self {
            Self::Add => ("+", "plus"),
            Self::Subtract => ("-", "minus"),
            Self::Multiply => (".*", "times"),
            Self::Divide => ("./", "rdivide"),
            Self::LeftDivide => (".\\", "ldivide"),
            Self::Power => (".^", "power"),
            Self::MatrixMultiply => ("*", "mtimes"),
            Self::MatrixDivide => ("/", "mrdivide"),
            Self::MatrixLeftDivide => ("\\", "mldivide"),
            Self::MatrixPower => ("^", "mpower"),
            Self::Equal => ("==", "eq"),
            Self::NotEqual => ("~=", "ne"),
            Self::Less => ("<", "lt"),
            Self::LessOrEqual => ("<=", "le"),
            Self::Greater => (">", "gt"),
            Self::GreaterOrEqual => (">=", "ge"),
            Self::And => ("&", "and"),
            Self::Or => ("|", "or"),
            Self::AndAlso => ("&&", "and"),
            Self::OrElse => ("||", "or"),
        }
    }
}
