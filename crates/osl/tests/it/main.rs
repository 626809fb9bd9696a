//! Tests of the OSL front end, a module for each topic.

mod codes;
mod library;
mod limits;
mod overloads;
mod properties;
mod query;
mod recovery;
mod rules;
#[cfg(feature = "serde")]
mod stored;
mod syntax;

use glsl_front_osl::ast::Ast;
use glsl_front_osl::{Library, Shader};
use glsl_front_preprocessor::Options;
use glsl_front_source::{Code, Diagnostic, Reporter, SourceFile};

const TYPICAL: &str = include_str!("tiles.osl");

fn body(statements: &str) -> String {
    format!("shader s() {{ {statements} }}")
}

fn file(declarations: &str, statements: &str) -> String {
    format!("{declarations} {}", body(statements))
}

fn run(text: &str) -> (Shader, Vec<Diagnostic>) {
    let mut reporter = Reporter::new();
    let shader =
        Library::standard().parse(SourceFile::new("a.osl", text), &Options::new(), &mut reporter);
    (shader, reporter.into_diagnostics())
}

#[track_caller]
fn valid(text: &str) -> Shader {
    let (shader, diagnostics) = run(text);
    assert!(!diagnostics.iter().any(Diagnostic::is_error), "{text}\n{}", messages(text));
    shader
}

#[track_caller]
fn syntax(text: &str) -> Ast {
    let mut reporter = Reporter::new();
    let syntax = Library::standard().parse_syntax(
        SourceFile::new("a.osl", text),
        &Options::new(),
        &mut reporter,
    );
    assert!(!reporter.has_errors(), "{text:.2000}\n{:?}", reporter.diagnostics());
    syntax.into_ast()
}

fn codes_of(text: &str) -> Vec<&'static str> {
    run(text).1.iter().map(|diagnostic| diagnostic.code().name()).collect()
}

fn messages(text: &str) -> String {
    run(text).1.iter().map(|found| format!("{found}\n")).collect()
}

/// The shader gets no diagnostic at all.
#[track_caller]
fn accepts(text: &str) {
    assert_eq!(messages(text), "", "{text}");
}

/// The shader gets one diagnostic, of this code.
#[track_caller]
fn draws(text: &str, code: Code) {
    assert_eq!(codes_of(text), [code.name()], "{text}\n{}", messages(text));
}
