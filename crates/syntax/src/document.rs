//! The entry point, and the look-ups by position.

use std::sync::OnceLock;

use glsl_front_ast::{Ast, ExprId, ExprKind, NodeId};
use glsl_front_preprocessor::{Preprocessed, TextToken};
use glsl_front_semantics::Analysis;
use glsl_front_source::hash::HashSet;
use glsl_front_source::{Diagnostic, FileId, FileRange, SourceMap};
use glsl_front_symbols::{Language, SymbolId, SymbolKind, SymbolTable, Type};

use crate::highlight::Roles;
use crate::names::Names;
use crate::{Occurrence, SyntaxTree};

/// A checked shader, seen from its text. `Shader::document` makes one.
///
/// It builds its indexes on first use, so keep it for as long as you keep the shader. It describes
/// the text that was parsed: nodes that a tool added to the AST have no place in it.
#[derive(Debug)]
pub struct Document<'a> {
    pub(crate) ast: &'a Ast,
    pub(crate) preprocessed: &'a Preprocessed,
    pub(crate) language: &'a Language,
    pub(crate) analysis: &'a Analysis,
    pub(crate) diagnostics: &'a [Diagnostic],
    pub(crate) roles: OnceLock<Roles>,
    names: OnceLock<Names>,
    tokens: Vec<OnceLock<Vec<TextToken>>>,
}

impl<'a> Document<'a> {
    #[doc(hidden)]
    pub fn new(
        ast: &'a Ast,
        preprocessed: &'a Preprocessed,
        language: &'a Language,
        analysis: &'a Analysis,
        diagnostics: &'a [Diagnostic],
    ) -> Self {
        Self {
            ast,
            preprocessed,
            language,
            analysis,
            diagnostics,
            roles: OnceLock::new(),
            names: OnceLock::new(),
            tokens: preprocessed.sources().files().map(|_| OnceLock::new()).collect(),
        }
    }

    /// Builds the lossless tree of one file. It is empty if there is no such file.
    pub fn tree(&self, file: FileId) -> SyntaxTree {
        SyntaxTree::new(self.ast, self.preprocessed, self.language, self.diagnostics, file)
    }

    /// The symbol whose name holds or ends at `offset`, be it a declaration or a use.
    ///
    /// A name in the body of a macro may mean another symbol in each call; this gives the first.
    pub fn symbol_at(&self, file: FileId, offset: usize) -> Option<SymbolId> {
        self.occurrences_at(file, offset).first().map(|found| found.symbol)
    }

    /// All that the name at `offset` means. Only a name in or passed to a macro can mean several.
    pub fn occurrences_at(&self, file: FileId, offset: usize) -> &[Occurrence] {
        self.names().at(file, offset)
    }

    /// The name in the first declaration of `symbol`; none for a built-in that is not redeclared.
    pub fn declaration(&self, symbol: SymbolId) -> Option<FileRange> {
        self.names().declaration(symbol)
    }

    /// Each place where the name of `symbol` is written, declarations included, by file and offset.
    pub fn occurrences(&self, symbol: SymbolId) -> impl Iterator<Item = Occurrence> {
        self.names().of(symbol).iter().copied()
    }

    /// The smallest expression that holds the byte at `offset`.
    ///
    /// On a function's name that is the call, and on a macro's name what the macro expands to.
    pub fn expression_at(&self, file: FileId, offset: usize) -> Option<ExprId> {
        let mut callees = HashSet::default();
        let holders = self.ast.nodes().filter_map(|node| {
            let NodeId::Expr(id) = node else { return None };
            if let ExprKind::Call { callee, .. } = self.ast[id].kind {
                callees.insert(callee);
            }
            let range = self.sources().file_range(self.ast[id].span)?;
            let holds = range.file == file && range.range().contains(&offset);
            (holds && !callees.contains(&id)).then_some((id, range.range().len()))
        });
        holders.min_by_key(|&(_, length)| length).map(|(id, _)| id)
    }

    /// The type of the [expression](Self::expression_at) at `offset`, or else that of the name
    /// there. None where an error has left it unknown.
    pub fn type_at(&self, file: FileId, offset: usize) -> Option<&'a Type> {
        let ty = match self.expression_at(file, offset) {
            Some(expr) => self.analysis.type_of(expr),
            None => {
                let symbol = &self.symbols()[self.symbol_at(file, offset)?];
                (symbol.kind != SymbolKind::Macro).then_some(&symbol.ty)?
            }
        };
        (!ty.is_error()).then_some(ty)
    }

    pub(crate) fn sources(&self) -> &'a SourceMap {
        self.preprocessed.sources()
    }

    pub(crate) fn symbols(&self) -> &'a SymbolTable {
        self.analysis.symbols()
    }

    pub(crate) fn names(&self) -> &Names {
        self.names.get_or_init(|| Names::new(self.symbols(), self.sources()))
    }

    pub(crate) fn tokens(&self, file: FileId) -> &[TextToken] {
        let scan = || self.preprocessed.text_tokens(file);
        self.tokens.get(file.index()).map_or(&[], |tokens| tokens.get_or_init(scan))
    }
}
