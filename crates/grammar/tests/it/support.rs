//! Calls the parser for the other tests.

use glsl_front_ast::{Ast, NodeId};
use glsl_front_grammar::{Fragment, Parsed, parse_fragment};
use glsl_front_preprocessor::Options;
use glsl_front_source::{Diagnostic, Reporter, SourceFile};
use glsl_front_symbols::{Availability, Environment, GlslDialect, Registry, Target};

/// A dialect that assumes `version`.
pub(crate) fn dialect(version: &str, target: Target) -> GlslDialect {
    let environment = Environment::new(version.parse().unwrap()).with_target(target);
    GlslDialect::new(&Registry::builtin(), environment, &Availability::known())
}

pub(crate) fn parse_as(text: &str, dialect: GlslDialect) -> (Parsed, Vec<Diagnostic>) {
    let mut reporter = Reporter::new();
    let parsed = glsl_front_grammar::parse(
        SourceFile::new("t", text),
        &Options::new(),
        dialect,
        &mut reporter,
    );
    reporter.sort(parsed.preprocessed.sources());
    (parsed, reporter.into_diagnostics())
}

/// Parses as GLSL 4.60, unless the text has a `#version`.
pub(crate) fn parse(text: &str) -> (Parsed, Vec<Diagnostic>) {
    parse_as(text, dialect("460", Target::OpenGl))
}

/// The tree of a text that has to draw no diagnostic.
#[track_caller]
pub(crate) fn clean(text: &str) -> Ast {
    let (parsed, diagnostics) = parse(text);
    assert!(diagnostics.is_empty(), "{}\nin: {text:.2000}", show(&diagnostics));
    parsed.ast
}

pub(crate) fn fragment(ast: &mut Ast, kind: Fragment, text: &str) -> (Vec<NodeId>, String) {
    let (file, mut reporter) = (SourceFile::new("t", text), Reporter::new());
    let nodes = parse_fragment(
        ast,
        kind,
        file,
        &Options::new(),
        dialect("460", Target::OpenGl),
        &mut reporter,
    );
    (nodes, show(reporter.diagnostics()))
}

/// One line for each diagnostic, with its help.
pub(crate) fn show(diagnostics: &[Diagnostic]) -> String {
    let line = |diagnostic: &Diagnostic| {
        let at = diagnostic.location().unwrap();
        let help = diagnostic.help().map(|help| format!(" ({help})")).unwrap_or_default();
        format!("{}:{} {}{help}\n", at.line(), at.column(), diagnostic.message())
    };
    diagnostics.iter().map(line).collect()
}
