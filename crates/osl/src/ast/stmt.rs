//! Statements.

use glsl_front_source::Span;

use super::{DeclId, ExprId, StmtId};

/// A statement.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Stmt {
    /// What it is.
    pub kind: StmtKind,
    /// Its text, with the final `;` or `}`.
    pub span: Span,
}

impl Stmt {
    /// A statement written at `span`.
    pub fn new(kind: StmtKind, span: Span) -> Self {
        Self { kind, span }
    }
}

/// The forms of a statement.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum StmtKind {
    /// Variables, or a nested function.
    Decl(DeclId),
    /// `a = b;`
    Expr(ExprId),
    /// `;`
    Empty,
    /// `{ ... }`
    Block(Vec<StmtId>),
    /// `if (condition) then else otherwise`. A chain of `else if` nests to any depth.
    If {
        /// What is tested.
        condition: ExprId,
        /// What runs if it holds.
        then: StmtId,
        /// What follows `else`.
        otherwise: Option<StmtId>,
    },
    /// `while (condition) body`
    While {
        /// What is tested before each round.
        condition: ExprId,
        /// What is repeated.
        body: StmtId,
    },
    /// `do body while (condition);`
    DoWhile {
        /// What is repeated.
        body: StmtId,
        /// What is tested after each round.
        condition: ExprId,
    },
    /// `for (init condition; step) body`
    For {
        /// A declaration of variables, an expression statement or an empty one.
        init: StmtId,
        /// What is tested before each round.
        condition: Option<ExprId>,
        /// What is evaluated after each round.
        step: Option<ExprId>,
        /// What is repeated.
        body: StmtId,
    },
    /// `continue;`
    Continue,
    /// `break;`
    Break,
    /// `return;` or `return value;`
    Return(Option<ExprId>),
    /// Text that was reported as a syntax error.
    Error,
}
