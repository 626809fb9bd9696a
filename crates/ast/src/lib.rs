//! The syntax tree of a GLSL shader, as plain data.
//!
//! An [`Ast`] owns its expressions, statements, declarations and type specifiers, and each is
//! reached by indexing the tree with its id. The tree says what was written, after preprocessing;
//! it knows nothing of scopes, types or how it was parsed.
//!
//! ```
//! # mod glsl_front { pub use glsl_front_ast as ast; }
//! use glsl_front::ast::{Ast, BinaryOp, ExprKind};
//!
//! let mut ast = Ast::new();
//! let x = ast.add_expr(ExprKind::name("x"));
//! let two = ast.add_expr(ExprKind::Literal(2.0.into()));
//! let product = ast.add_expr(ExprKind::binary(BinaryOp::Mul, x, two));
//!
//! let ExprKind::Binary { lhs, .. } = ast[product].kind else { unreachable!() };
//! assert_eq!(ast[lhs].as_name(), Some("x"));
//! ```
//!
//! Generated shaders make deep trees: a sum of 20,000 terms is 20,000 levels deep on its left, and
//! a chain of `else if` on its right. Nothing here recurses on them.
//!
//! The fields of a variant never change, so you can build it and match it whole. New syntax comes
//! as a new variant, or as a new field of a struct: give a `match` a `_` arm, and make a struct
//! with its `new`.
//!
//! To go on: [`Visit`] and [`VisitMut`] walk a tree, the methods of [`Ast`] edit it, [`Ast::print`]
//! gives GLSL and [`Ast::dump`] shows the structure. The feature `serde` stores and loads it.

mod children;
mod decl;
mod dump;
mod edit;
mod expr;
mod literal;
mod nesting;
mod print;
mod qualifier;
mod stmt;
#[cfg(feature = "serde")]
mod stored;
mod tree;
mod ty;
mod visit;
mod words;

pub use children::Id;
pub use decl::{
    Attribute, Behavior, Block, Decl, DeclKind, Declarator, Directive, Function, Parameter,
    Precision, Variables,
};
pub use dump::Dump;
pub use expr::{AssignOp, BinaryOp, Expr, ExprKind, UnaryOp};
pub use glsl_front_source::Span;
#[doc(inline)]
pub use glsl_front_source::tree::Flow;
#[doc(inline)]
pub use glsl_front_source::tree::{Ident, PrintOptions};
pub use literal::{FloatSuffix, IntSuffix, Literal, Radix};
pub use qualifier::{
    LayoutItem, PlainQualifier, Qualifier, QualifierKind, Spirv, SpirvArgument, SpirvKeyword,
};
pub use smol_str::SmolStr;
pub use stmt::{Condition, Jump, Stmt, StmtKind};
pub use tree::{Ast, DeclId, ExprId, NodeId, StmtId, TypeSpecId};
pub use ty::{ArraySize, FullType, Struct, TypeArgument, TypeSpecifier, TypeSpecifierKind};
pub use visit::{Visit, VisitMut};

const _: () = {
    assert!(size_of::<Option<ExprId>>() == 4);
    assert!(size_of::<Expr>() <= 48);
    assert!(size_of::<Stmt>() <= 48);
    assert!(size_of::<Decl>() <= 72);
    assert!(size_of::<TypeSpecifier>() <= 96);
};
