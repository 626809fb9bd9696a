//! Statements.

use glsl_front_source::Span;

use crate::words::open_keywords;
use crate::{Attribute, DeclId, ExprId, StmtId};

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
    /// A declaration or a directive.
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
    /// `switch (selector) { ... }`
    Switch {
        /// The value to compare with the labels.
        selector: ExprId,
        /// The labels and the statements between them, in one list.
        body: Vec<StmtId>,
    },
    /// `case value:`
    Case(ExprId),
    /// `default:`
    Default,
    /// `while (condition) body`
    While {
        /// What is tested before each round.
        condition: Condition,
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
        /// A declaration, an expression statement or an empty one.
        init: StmtId,
        /// What is tested before each round.
        condition: Option<Condition>,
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
    /// `discard;`
    Discard,
    /// A statement of one word that an extension adds, such as `demote;`.
    Jump(Jump),
    /// `[[unroll]] for (...) ...`
    Attributed {
        /// What stands in the double brackets.
        attributes: Vec<Attribute>,
        /// The selection or the loop.
        statement: StmtId,
    },
    /// Text that was reported as a syntax error.
    Error,
}

/// The test of a `while` or `for` loop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Condition {
    /// `i < 4`
    Expr(ExprId),
    /// `bool more = next()`: a declaration of one variable with an initializer.
    Decl(DeclId),
}

open_keywords! {
    /// A jump that an extension adds.
    Jump {
        Demote = "demote",
        TerminateInvocation = "terminateInvocation",
        TerminateRayExt = "terminateRayEXT",
        IgnoreIntersectionExt = "ignoreIntersectionEXT",
    }
}
