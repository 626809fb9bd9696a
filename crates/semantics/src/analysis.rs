//! What checking found out, as side tables by the AST's ids.

use glsl_front_ast::{Ast, ExprId};
use glsl_front_symbols::{Layout, Precision, Storage, SymbolId, SymbolTable, Type, Value};

use crate::constant::{Budget, Evaluator};
use crate::linkage::Linkage;

/// When the value of an expression is known (GLSL 4.60, section 4.3.3).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Constness {
    /// Only when the shader runs.
    #[default]
    Runtime,
    /// Once its specialization constants are set.
    Specialized,
    /// At compile time.
    Constant,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct ExprInfo {
    pub(crate) ty: Type,
    pub(crate) symbol: Option<SymbolId>,
    pub(crate) constness: Constness,
    pub(crate) precision: Option<Precision>,
    /// It lies in something `writeonly`, so its value may not be taken.
    pub(crate) is_write_only: bool,
}

const _: () = assert!(size_of::<ExprInfo>() <= 24);

impl ExprInfo {
    pub(crate) fn of(ty: Type, constness: Constness) -> Self {
        Self { ty, constness, ..Self::default() }
    }

    pub(crate) fn error() -> Self {
        Self::default()
    }

    pub(crate) fn with_precision(self, precision: Option<Precision>) -> Self {
        Self { precision, ..self }
    }
}

/// The meaning of an AST: its symbols, and the type, symbol and value of each expression.
#[derive(Clone, Debug)]
pub struct Analysis {
    pub(crate) symbols: SymbolTable,
    pub(crate) exprs: Vec<ExprInfo>,
    pub(crate) input_layout: Layout,
    pub(crate) output_layout: Layout,
    pub(crate) constant_size: usize,
    pub(crate) linkage: Linkage,
}

impl Analysis {
    /// The symbols, their scopes and their uses.
    pub fn symbols(&self) -> &SymbolTable {
        &self.symbols
    }

    /// The type of `expr`, before any implicit conversion.
    ///
    /// It is [`Type::Error`] after an error, for the callee of a call, and for a node that was not in the checked tree.
    pub fn type_of(&self, expr: ExprId) -> &Type {
        self.exprs.get(expr.index()).map_or(&Type::Error, |info| &info.ty)
    }

    /// What a name or a member selection refers to, or the overload or struct that a call means.
    pub fn symbol_of(&self, expr: ExprId) -> Option<SymbolId> {
        self.exprs.get(expr.index())?.symbol
    }

    /// Whether `expr` is a constant expression.
    pub fn constness_of(&self, expr: ExprId) -> Constness {
        self.exprs.get(expr.index()).map_or(Constness::Runtime, |info| info.constness)
    }

    /// The precision that `expr` has from its operands (GLSL 4.60, section 4.7.3). Literals have none.
    pub fn precision_of(&self, expr: ExprId) -> Option<Precision> {
        self.exprs.get(expr.index())?.precision
    }

    /// Works out the value of a constant expression of `ast`, with specialization constants at their defaults.
    pub fn value_of(&self, ast: &Ast, expr: ExprId) -> Option<Value> {
        let budget = &mut Budget::new(self.constant_size, self.exprs.len());
        Evaluator { ast, exprs: &self.exprs, symbols: &self.symbols, budget }.evaluate(expr).ok()
    }

    #[doc(hidden)]
    pub fn linkage(&self) -> &Linkage {
        &self.linkage
    }

    /// What `layout(...) in;` or `layout(...) out;` said of the whole stage, such as the work-group size.
    pub fn stage_layout(&self, storage: Storage) -> Option<&Layout> {
        match storage {
            Storage::In => Some(&self.input_layout),
            Storage::Out => Some(&self.output_layout),
            _ => None,
        }
    }
}
