//! Highlighting for the Open Shading Language (features `syntax` and `osl`).
//!
//! ```
//! use glsl_front::source::FileId;
//! use glsl_front::syntax::{HighlightKind, osl};
//!
//! let shader = glsl_front::osl::parse("surface matte() { Ci = diffuse(N); }", &Default::default())?;
//! assert_eq!(osl::highlight(&shader, FileId::MAIN).as_slice()[0].kind, HighlightKind::Keyword);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use glsl_front_osl::{is_keyword, is_type};
use glsl_front_source::hash::HashMap;

use super::{HighlightKind, Highlights, HtmlPage};
use crate::osl::Shader;
use crate::osl::ast::{DeclKind, ExprKind};
use crate::osl::symbols::{SymbolId, SymbolKind};
use crate::source::FileId;
use crate::{Options, SourceFile, Span};

/// Like [`osl::parse_source`](crate::osl::parse_source), but there is a shader whatever the text is. The errors are among its
/// diagnostics.
pub fn parse_tolerant(file: SourceFile, options: &Options) -> Shader {
    let settings = options.preprocessor(&file);
    options.osl_library().parse(file, settings, &mut options.reporter())
}

/// Classifies every byte of one file.
pub fn highlight(shader: &Shader, file: FileId) -> Highlights<'_> {
    classify(shader, &meanings(shader), file)
}

/// The shader and the files that it includes as a web page.
pub fn html(shader: &Shader) -> HtmlPage<'_> {
    let meanings = meanings(shader);
    shader.sources().files().map(|(file, _)| classify(shader, &meanings, file)).collect()
}

#[derive(Clone, Copy)]
enum Meaning {
    Symbol(SymbolId),
    Other(HighlightKind),
}

type Meanings = HashMap<(FileId, u32), Meaning>;

/// What the words that start at these places mean. Of several meanings, the first holds.
fn meanings(shader: &Shader) -> Meanings {
    let mut meanings = Meanings::default();
    let mut add = |span: Span, meaning| {
        if let Some(range) = shader.sources().spelling(span.at_start()) {
            meanings.entry((range.file, range.start)).or_insert(meaning);
        }
    };
    shader.symbols().declared().for_each(|(id, symbol)| add(symbol.span(), Meaning::Symbol(id)));
    shader.references().iter().for_each(|found| add(found.span, Meaning::Symbol(found.symbol)));
    for (_, expr) in shader.ast().exprs() {
        if let ExprKind::Field { field, .. } = &expr.kind {
            add(field.span, Meaning::Other(HighlightKind::Swizzle));
        }
    }
    // `surface` and its like are keywords only at the start of a shader.
    for (_, decl) in shader.ast().decls() {
        if matches!(decl.kind, DeclKind::Shader(_)) {
            add(decl.span, Meaning::Other(HighlightKind::Keyword));
        }
    }
    meanings
}

fn classify<'a>(shader: &'a Shader, meanings: &Meanings, file: FileId) -> Highlights<'a> {
    let symbols = shader.symbols();
    Highlights::classify(shader.preprocessed(), file, |word, token| {
        match meanings.get(&(file, token.start)) {
            _ if is_type(word) => (token.kind, token.is_builtin) = (HighlightKind::Type, true),
            Some(&Meaning::Symbol(id)) if symbols[id].name() == word => {
                token.kind = match symbols[id].kind() {
                    SymbolKind::Shader | SymbolKind::Function => HighlightKind::Function,
                    SymbolKind::ShaderParameter | SymbolKind::Parameter => HighlightKind::Parameter,
                    SymbolKind::Struct => HighlightKind::Type,
                    SymbolKind::Field => HighlightKind::Field,
                    _ => HighlightKind::Variable,
                };
                token.is_builtin = symbols.is_builtin(id);
                token.declaration = shader.sources().spelling(symbols[id].span());
                token.is_declaration =
                    token.declaration.is_some_and(|at| (at.file, at.start) == (file, token.start));
            }
            Some(&Meaning::Other(kind)) => token.kind = kind,
            _ if is_keyword(word) => token.kind = HighlightKind::Keyword,
            _ => {}
        }
    })
}
