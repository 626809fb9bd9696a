//! What the names of a GLSL shader are: by their symbols, else by their place in the AST, else by
//! the table of keywords.

use glsl_front_ast::{ExprKind, NodeId, TypeSpecifierKind};
use glsl_front_source::hash::HashMap;
use glsl_front_source::{FileId, FileRange, Span};
use glsl_front_symbols::{Keyword, SymbolKind};

use crate::parts::for_each_part;
use crate::{Document, Highlight, HighlightKind, Highlights, HtmlPage, SyntaxKind};

/// What the AST tells of the names that start at these places, and whether they are built in.
pub(crate) type Roles = HashMap<(FileId, u32), (HighlightKind, bool)>;

impl<'a> Document<'a> {
    /// Classifies every byte of one file. There are no highlights if there is no such file.
    pub fn highlight(&self, file: FileId) -> Highlights<'a> {
        Highlights::classify(self.preprocessed, file, |word, token| self.refine(file, word, token))
    }

    /// The shader and the files that it includes as a web page, with each use linked to its
    /// declaration.
    pub fn html(&self) -> HtmlPage<'a> {
        self.sources().files().map(|(file, _)| self.highlight(file)).collect()
    }

    fn refine(&self, file: FileId, word: &str, token: &mut Highlight) {
        if let Some(found) = self.names().starting_at(file, token.start as usize).first() {
            let symbol = &self.symbols()[found.symbol];
            token.kind = match symbol.kind {
                SymbolKind::Macro => HighlightKind::Macro,
                SymbolKind::Function => HighlightKind::Function,
                SymbolKind::Parameter => HighlightKind::Parameter,
                SymbolKind::Member => HighlightKind::Field,
                SymbolKind::Variable => HighlightKind::Variable,
                _ => HighlightKind::Type,
            };
            token.is_builtin = symbol.is_builtin;
            token.is_declaration = found.is_declaration;
            token.declaration = self.declaration(found.symbol);
        } else if let Some(&role) = self.roles().get(&(file, token.start)) {
            (token.kind, token.is_builtin) = role;
        } else if let Some(keyword) = self.language.keyword(word) {
            token.is_builtin = keyword == Keyword::Type;
            token.kind =
                if token.is_builtin { HighlightKind::Type } else { HighlightKind::Keyword };
        }
    }

    /// Whether the word at `range` is a swizzle or the name of a layout or an attribute.
    pub(crate) fn has_role(&self, range: FileRange) -> bool {
        let role = self.roles().get(&(range.file, range.start));
        matches!(role, Some((HighlightKind::Swizzle | HighlightKind::Attribute, _)))
    }

    fn roles(&self) -> &Roles {
        self.roles.get_or_init(|| self.find_roles())
    }

    fn find_roles(&self) -> Roles {
        let mut roles = Roles::default();
        let mut add = |span: Span, kind, is_builtin| {
            if let Some(range) = self.sources().spelling(span.at_start()) {
                roles.entry((range.file, range.start)).or_insert((kind, is_builtin));
            }
        };
        let ast = self.ast;
        for node in ast.nodes() {
            for_each_part(ast, node, |kind, span| {
                if matches!(kind, SyntaxKind::LayoutItem | SyntaxKind::Attribute) {
                    add(span, HighlightKind::Attribute, false);
                }
            });
            match node {
                NodeId::Type(id) => match &ast[id].kind {
                    TypeSpecifierKind::Named(name) => add(name.span, HighlightKind::Type, false),
                    TypeSpecifierKind::Builtin(name) => add(name.span, HighlightKind::Type, true),
                    _ => {}
                },
                NodeId::Expr(id) => match &ast[id].kind {
                    ExprKind::Call { callee, .. } => match &ast[*callee].kind {
                        ExprKind::Name(_) => add(ast[*callee].span, HighlightKind::Function, false),
                        ExprKind::Field { field, .. } => {
                            add(field.span, HighlightKind::Function, *field == "length");
                        }
                        _ => {}
                    },
                    // A member has a symbol, and that takes precedence.
                    ExprKind::Field { field, .. } if !self.analysis.type_of(id).is_error() => {
                        add(field.span, HighlightKind::Swizzle, false);
                    }
                    ExprKind::Field { field, .. } => add(field.span, HighlightKind::Field, false),
                    _ => {}
                },
                _ => {}
            }
        }
        roles
    }
}
