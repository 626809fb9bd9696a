//! What holds for every input. Each function panics where it does not.
//!
//! The targets in `fuzz/` compile this file too, so it uses nothing of the other tests.

use glsl_front::ast::PrintOptions;
use glsl_front::preprocessor::{Preprocessed, RuntimeOptions};
use glsl_front::source::{FileId, RenderStyle};
use glsl_front::syntax::{self, Highlights};
use glsl_front::{Ast, Diagnostic, Error, Options, Shader, SourceFile, SourceMap, Span, osl};

/// The result or the recovered one, once the diagnostics have been checked.
fn outcome<T>(result: Result<T, Error<T>>) -> Option<T> {
    result.map(Some).unwrap_or_else(|error| {
        assert!(error.diagnostics().iter().any(Diagnostic::is_error));
        diagnostics(error.diagnostics());
        error.into_recovered()
    })
}

/// Each lies in its file, and is safe to show in a terminal.
fn diagnostics(all: &[Diagnostic]) {
    for diagnostic in all {
        if let Some(at) = diagnostic.location() {
            assert!(at.source().text().get(at.range()).is_some(), "{diagnostic}");
        }
        is_safe_to_show(&diagnostic.to_string());
        is_safe_to_show(&diagnostic.render(RenderStyle::Plain));
    }
    serde_json::to_string(all).unwrap();
}

fn is_safe_to_show(text: &str) {
    assert!(!text.contains(|c: char| c.is_control() && !matches!(c, '\n' | '\t')), "{text:?}");
}

/// `outer` lies in a file, and each of `inner` that is in the same file lies in it.
fn spans_nest(sources: &SourceMap, outer: Span, inner: impl Iterator<Item = Span>) {
    assert!(sources.text(outer).is_some(), "{outer:?} is out of bounds");
    let whole = sources.file_range(outer).unwrap();
    // A macro may repeat or reorder its arguments, so what it makes has no order in the text.
    for span in inner.filter(|span| !span.is_from_macro() && !outer.is_from_macro()) {
        let part = sources.file_range(span).unwrap();
        let is_inside = whole.start <= part.start && part.end <= whole.end;
        assert!(part.file != whole.file || is_inside, "{span:?} is not in {outer:?}");
    }
}

fn text_tokens_cover_each_file(preprocessed: &Preprocessed) {
    for (id, file) in preprocessed.sources().files() {
        let tokens = preprocessed.text_tokens(id);
        let covered: String = tokens.iter().map(|token| &file.text()[token.range()]).collect();
        assert!(covered == file.text());
    }
}

fn runtime_modes() -> [RuntimeOptions; 2] {
    [false, true].map(|kept| RuntimeOptions::new().with_conditionals_kept(kept))
}

fn print_modes() -> [PrintOptions; 2] {
    [false, true].map(|minify| PrintOptions::new().with_minify(minify))
}

/// All three outputs of the preprocessor exist.
pub(crate) fn preprocessor(file: &SourceFile, options: &Options) {
    if let Some(expanded) = outcome(glsl_front::preprocess(file.clone(), options)) {
        text_tokens_cover_each_file(expanded.preprocessed());
    }
    for mode in runtime_modes() {
        outcome(glsl_front::preprocess_runtime(file.clone(), options, &mode));
    }
}

/// The same with the rules of C.
pub(crate) fn osl_preprocessor(file: &SourceFile, options: &Options) {
    if let Some(expanded) = outcome(osl::preprocess(file.clone(), options)) {
        text_tokens_cover_each_file(expanded.preprocessed());
    }
    for mode in runtime_modes() {
        outcome(osl::preprocess_runtime(file.clone(), options, &mode));
    }
}

/// The spans of the tree lie in bounds and nest, and all that a shader offers can be asked for.
pub(crate) fn front_end(file: &SourceFile, options: &Options) -> Option<Shader> {
    let shader = outcome(glsl_front::parse_source(file.clone(), options))?;
    let (ast, sources) = (shader.ast(), shader.sources());
    for node in ast.nodes() {
        spans_nest(sources, ast.span(node), ast.children(node).map(|child| ast.span(child)));
    }
    for (_, symbol) in shader.symbols().declared() {
        assert!(symbol.span.is_none() || sources.text(symbol.span).is_some(), "{symbol}");
    }
    for reference in shader.symbols().references() {
        assert!(
            reference.span.is_none() || sources.text(reference.span).is_some(),
            "{reference:?}"
        );
    }
    serde_json::to_string(shader.symbols()).unwrap();
    if let Some(reflection) = outcome(shader.reflect(options)) {
        serde_json::to_string(&reflection).unwrap();
    }
    Some(shader)
}

/// Any shaders, even broken ones, can be asked whether they fit together.
pub(crate) fn link(shaders: &[&Shader], options: &Options) {
    outcome(glsl_front::link(shaders.iter().copied(), options));
}

/// Text without a syntax error prints to text that gives the same tree, and a stored tree loads.
pub(crate) fn reprint(file: &SourceFile, options: &Options) {
    let result = glsl_front::parse_syntax_source(file.clone(), options);
    let is_valid = result.is_ok();
    let Some(syntax) = result.map_or_else(Error::into_recovered, Some) else { return };
    let dump = syntax.ast().dump().on_one_line().to_string();
    let stored = serde_json::to_string(syntax.ast()).unwrap();
    assert!(serde_json::from_str::<Ast>(&stored).unwrap().dump().on_one_line().to_string() == dump);
    for mode in print_modes() {
        let printed = syntax.ast().print(&mode);
        if is_valid {
            let again = glsl_front::parse_syntax(&printed, options)
                .unwrap_or_else(|error| panic!("{error:?}\nin: {printed:.2000}"));
            let again = again.ast().dump().on_one_line().to_string();
            assert!(again == dump, "{dump:.2000}\n{again:.2000}\nin: {printed:.2000}");
        }
    }
}

/// What [`front_end`] and [`reprint`] check, for OSL.
pub(crate) fn osl(file: &SourceFile, options: &Options) -> Option<osl::Shader> {
    let shader = outcome(osl::parse_source(file.clone(), options))?;
    highlights_cover_the_text(&syntax::osl::highlight(&shader, FileId::MAIN));
    let (ast, sources) = (shader.ast(), shader.sources());
    for node in ast.nodes() {
        spans_nest(sources, ast.span(node), ast.children(node).map(|child| ast.span(child)));
    }
    serde_json::to_string(&shader.interface()).unwrap();
    let dump = ast.dump().to_string();
    let stored = serde_json::to_string(ast).unwrap();
    assert!(serde_json::from_str::<osl::ast::Ast>(&stored).unwrap().dump().to_string() == dump);
    let is_valid = osl::parse_syntax_source(file.clone(), options).is_ok();
    for mode in print_modes() {
        let printed = ast.print(&mode);
        if is_valid {
            let again = osl::parse_syntax(&printed, options)
                .unwrap_or_else(|error| panic!("{error:?}\nin: {printed:.2000}"));
            assert!(again.ast().dump().to_string() == dump, "{printed:.2000}");
        }
    }
    Some(shader)
}

/// The tree and the highlights of each file give back its text, whatever that is. Look-ups work at
/// a spread of positions, and a rename changes only the bytes of the name.
pub(crate) fn lossless(file: &SourceFile, options: &Options) {
    let shader = syntax::parse_tolerant(file.clone(), options);
    let document = shader.document();
    for (id, file) in shader.sources().files().take(4) {
        let (tree, text) = (document.tree(id), file.text());
        assert!(tree.to_string() == text);
        highlights_cover_the_text(&document.highlight(id));
        for offset in (0..=text.len()).step_by(text.len() / 8 + 1) {
            let comment = document.symbol_at(id, offset).map(|it| document.comment_above(it));
            let node = document.expression_at(id, offset).map(|it| tree.syntax_node(it));
            std::hint::black_box((comment, node, document.symbols_in_scope(id, offset)));
        }
    }

    let declared: Vec<_> = shader.symbols().declared().collect();
    let Some((id, symbol)) = declared.get(file.text().len() % declared.len().max(1)) else {
        return;
    };
    let Ok(rename) = shader.rename(*id, "renamed", options) else { return };
    for edited in rename.files().iter().filter(|it| !it.original().text().contains(['\\', '#'])) {
        let (original, restore) =
            (edited.original(), |text: &str| text.replace("renamed", &symbol.name));
        let saved = SourceFile::decode("saved", edited.to_bytes());
        let is_decoded_alike = saved.encoding() == original.encoding();
        assert!(!is_decoded_alike || restore(saved.text()) == restore(original.text()));
    }
}

fn highlights_cover_the_text(highlights: &Highlights<'_>) {
    let pieces = highlights.as_slice().iter().map(|it| &highlights.text()[it.range()]);
    assert!(pieces.collect::<String>() == highlights.text());
    is_safe_to_show(&highlights.render(RenderStyle::Plain));
}
