//! The stored form of a tree: a format version, the three arenas as lists, and ids as indices.
//!
//! A stored tree uses no node twice, and loading checks that, so stored data cannot cause a panic or a hang.

use std::borrow::Cow;

use glsl_front_source::Arena;
use glsl_front_source::tree::stored::{check_shape, known_format};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use super::{Ast, Decl, DeclId, Expr, ExprId, NodeId, Stmt, StmtId};

/// The format that is written. Every earlier one has to keep loading, also from an encoding that
/// goes by position: so a new variant goes last, and a new field needs a new format.
const FORMAT: u32 = 1;

#[derive(Serialize, Deserialize)]
#[serde(rename = "Ast")]
struct Stored<'a> {
    #[serde(serialize_with = "current_format", deserialize_with = "known_format::<_, FORMAT>")]
    format: (),
    items: Cow<'a, [DeclId]>,
    exprs: Cow<'a, Arena<ExprId, Expr>>,
    stmts: Cow<'a, Arena<StmtId, Stmt>>,
    decls: Cow<'a, Arena<DeclId, Decl>>,
}

fn current_format<S: Serializer>((): &(), serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_u32(FORMAT)
}

impl Serialize for Ast {
    /// Fails if a tool has put one node in two places, since that could not be loaded.
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.check_shape().map_err(ser::Error::custom)?;
        let Ast { items, exprs, stmts, decls } = self;
        let (exprs, stmts, decls) =
            (Cow::Borrowed(exprs), Cow::Borrowed(stmts), Cow::Borrowed(decls));
        Stored { format: (), items: items.into(), exprs, stmts, decls }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Ast {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Stored { items, exprs, stmts, decls, .. } = Stored::deserialize(deserializer)?;
        let (exprs, stmts, decls) = (exprs.into_owned(), stmts.into_owned(), decls.into_owned());
        let ast = Ast { items: items.into_owned(), exprs, stmts, decls };
        ast.check_shape().map(|()| ast).map_err(de::Error::custom)
    }
}

impl Ast {
    fn check_shape(&self) -> Result<(), String> {
        let (exprs, stmts) =
            (self.exprs.ids().map(NodeId::from), self.stmts.ids().map(NodeId::from));
        let all: Vec<NodeId> =
            exprs.chain(stmts).chain(self.decls.ids().map(NodeId::from)).collect();
        check_shape(&all, self.items.iter().map(|&item| item.into()), |node| self.children(node))
    }
}
