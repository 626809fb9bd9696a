//! The comment above a declaration.

use glsl_front_preprocessor::{TextTokenKind, TokenKind};
use glsl_front_source::{FileRange, Span};
use glsl_front_symbols::{SymbolId, SymbolKind};

use crate::Document;

impl Document<'_> {
    /// The comments right above the declaration of `symbol`, without their `//`, `/*` and `*`.
    ///
    /// A blank line ends them, and one that follows code on its line belongs to that code. If a
    /// prototype has none, those of the definition are taken. The text is not made safe for a
    /// terminal: see [`printable`](glsl_front_source::printable).
    pub fn comment_above(&self, symbol: SymbolId) -> Option<String> {
        let symbol = self.symbols().get(symbol)?;
        let mut names = std::iter::once(symbol.span).chain(symbol.definition);
        names.find_map(|name| self.comment_before(self.whole_declaration(symbol.kind, name)?))
    }

    fn whole_declaration(&self, kind: SymbolKind, name: Span) -> Option<FileRange> {
        let decls = self.ast.decls().map(|(_, decl)| decl);
        let candidates: Vec<Span> = match kind {
            SymbolKind::Macro => self.preprocessed.macros().values().map(|it| it.span()).collect(),
            SymbolKind::Parameter => {
                let functions = decls.filter_map(|decl| decl.as_function());
                functions.flat_map(|it| &it.parameters).map(|parameter| parameter.span).collect()
            }
            _ => decls.map(|decl| decl.span).collect(),
        };
        let name = self.sources().file_range(name)?;
        let ranges = candidates.into_iter().filter_map(|span| self.sources().file_range(span));
        ranges
            .filter(|it| it.file == name.file && it.start <= name.start && name.end <= it.end)
            .min_by_key(|range| range.range().len())
    }

    fn comment_before(&self, declaration: FileRange) -> Option<String> {
        let (text, tokens) =
            (self.sources()[declaration.file].text(), self.tokens(declaration.file));
        let before = &tokens[..tokens.partition_point(|token| token.end <= declaration.start)];
        // The first `settled` of the comments are known not to follow code on their line.
        let (mut comments, mut settled, mut is_line_blank) = (Vec::new(), 0, false);
        for token in before.iter().rev() {
            match (token.kind, token.scanned) {
                (TextTokenKind::Comment, _) => {
                    comments.push(&text[token.range()]);
                    is_line_blank = false;
                }
                (_, TokenKind::Newline) if is_line_blank => break,
                (_, TokenKind::Newline) => (settled, is_line_blank) = (comments.len(), true),
                (TextTokenKind::Whitespace, _) => {}
                _ => {
                    comments.truncate(settled);
                    break;
                }
            }
        }
        let lines: Vec<_> = comments.into_iter().rev().flat_map(content).collect();
        Some(lines.join("\n").trim_matches('\n').to_owned()).filter(|text| !text.is_empty())
    }
}

/// The lines of a comment without its markers.
fn content(comment: &str) -> Vec<&str> {
    fn unpadded(line: &str) -> &str {
        line.strip_prefix(' ').unwrap_or(line).trim_end()
    }
    let Some(block) = comment.strip_prefix("/*") else {
        return vec![unpadded(comment.trim_start_matches('/'))];
    };
    let block = block.strip_suffix("*/").unwrap_or(block).trim_matches('*').trim();
    let lines = block.lines().flat_map(|line| line.split('\r')).map(str::trim_start);
    lines.map(|line| unpadded(line.strip_prefix('*').unwrap_or(line))).collect()
}
