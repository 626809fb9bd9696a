//! What is said of a name that nothing declares. Start at [`Checker::undeclared`].

use glsl_front_scanner::Scanner;
use glsl_front_source::{Diagnostic, Span, suggest};
use glsl_front_symbols::{Keyword, SymbolId, SymbolKind};

use crate::{checker::Checker, codes};

impl<'a> Checker<'a> {
    /// Reports the first use of a name that is not declared, with the nearest one that is.
    #[cold]
    pub(crate) fn undeclared(&mut self, name: &'a str, span: Span, wanted: SymbolKind) {
        // Where broken text mentions the name, its syntax error is the one mistake.
        if !self.scopes.reported.insert(name) || self.scopes.in_broken_text.contains(name) {
            return;
        }
        let what = match wanted {
            SymbolKind::Function => "function ",
            SymbolKind::Struct => "type ",
            _ => "",
        };
        let mut diagnostic = Diagnostic::new(
            codes::UNDECLARED_NAME,
            span,
            format!("{what}`{name}` is not declared"),
        );
        if self.reporter.may_suggest() {
            if wanted == SymbolKind::Function && self.is_function_declared_later(name) {
                diagnostic = diagnostic
                    .with_help("it is declared further down; move it up, or add a prototype");
            } else if let Some(near) = self.near_name(name, wanted) {
                diagnostic = diagnostic.with_help(format!("did you mean `{near}`?"));
            }
        }
        self.report(diagnostic);
    }

    fn is_function_declared_later(&self, name: &str) -> bool {
        self.ast.items.iter().any(|&item| {
            self.ast[item].as_function().is_some_and(|function| function.name.name == name)
        })
    }

    /// Notes the words of text that did not parse, since any of them may have been meant as a declaration.
    #[cold]
    pub(crate) fn skip_broken_text(&mut self, span: Span) {
        let text = self.sources.text(span).unwrap_or_default();
        let tokens = Scanner::new(text).filter(|token| !token.kind().is_trivia());
        // An unclosed quote makes one token of the rest of its line.
        let is_gap = |c: char| !c.is_ascii_alphanumeric() && c != '_';
        self.scopes
            .in_broken_text
            .extend(tokens.flat_map(|token| text[token.range()].split(is_gap)));
    }

    fn near_name(&self, name: &str, wanted: SymbolKind) -> Option<String> {
        let is_type = |id: SymbolId| self.declared_type(id).is_some();
        let own =
            self.scopes.iter().filter(|&(_, id)| is_type(id) == (wanted != SymbolKind::Variable));
        let mut names: Vec<&str> = own.map(|(name, _)| name).collect();
        if wanted != SymbolKind::Variable {
            let keywords = self.language.keywords().into_iter();
            names.extend(keywords.filter(|(_, kind)| *kind == Keyword::Type).map(|(word, _)| word));
        }
        if wanted == SymbolKind::Function {
            names.extend(self.functions.names());
            names.extend(self.imports.layers().flat_map(|layer| layer.function_names()));
        } else if wanted == SymbolKind::Variable {
            names.extend(self.imports.layers().flat_map(|layer| layer.object_names()));
        }
        suggest(name, names).map(str::to_owned)
    }
}
