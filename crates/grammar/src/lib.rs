//! Parses GLSL: from source text, through the preprocessor, to an [`Ast`]. It knows no scope and no type.
//!
//! There is one grammar for all versions, `glsl.lalrpop`. This crate reports only broken syntax,
//! reserved words, malformed literals and the nesting limit; what a version lacks is for the
//! checker to report. There is always a tree: a slip is repaired, or leaves an error node.
//!
//! ```
//! use glsl_front_preprocessor::Options;
//! use glsl_front_source::{Reporter, SourceFile};
//! use glsl_front_symbols::GlslDialect;
//!
//! let file = SourceFile::new("a.frag", "float half_of(float x) { return x / 2.0 }");
//! let mut reporter = Reporter::new();
//! let parsed = glsl_front_grammar::parse(file, &Options::new(), GlslDialect::default(), &mut reporter);
//!
//! assert_eq!(reporter.diagnostics()[0].message(), "expected `;`");
//! assert_eq!(parsed.ast.to_string(), "float half_of(float x) {\n    return x / 2.0;\n}\n");
//! ```

mod build;
mod classify;
pub mod codes;
#[cfg(test)]
mod coverage;
mod drive;
mod input;
mod literal;
mod recover;
mod token;

#[rustfmt::skip]
#[allow(warnings, clippy::all, unreachable_pub, reason = "generated code")]
mod generated {
    pub(crate) mod glsl;
}

use glsl_front_ast::{Ast, NodeId};
use glsl_front_preprocessor::{Options, Preprocessed, Preprocessor};
use glsl_front_source::{Reporter, SourceFile};
use glsl_front_symbols::GlslDialect;

use input::Input;
use token::Terminal;

/// What [`parse`] gives.
#[derive(Debug)]
#[non_exhaustive]
pub struct Parsed {
    /// The tree. It is empty if the run was aborted.
    pub ast: Ast,
    /// The sources, macros and includes.
    pub preprocessed: Preprocessed,
    /// The dialect after the last directive, which knows the version and the extensions.
    pub dialect: GlslDialect,
}

/// Parses a shader.
///
/// The preprocessor's diagnostics are reported before the parser's: [`Reporter::sort`] puts them
/// in source order.
pub fn parse(
    file: SourceFile,
    options: &Options,
    dialect: GlslDialect,
    reporter: &mut Reporter,
) -> Parsed {
    let size = file.text().len();
    let mut source = Preprocessor::new(file, options, dialect, reporter);
    let input = Input::read(&mut source, size, Terminal::Shader, true);
    let (preprocessed, dialect) = source.finish();

    let mut ast = Ast::new();
    let roots = drive::run(input, &mut ast, dialect.language(), preprocessed.sources(), reporter);
    if reporter.is_aborted() {
        ast = Ast::new();
    } else {
        let as_item = |node| if let NodeId::Decl(item) = node { Some(item) } else { None };
        ast.items = roots.into_iter().filter_map(as_item).collect();
    }
    Parsed { ast, preprocessed, dialect }
}

/// What [`parse_fragment`] is to read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fragment {
    /// One expression.
    Expression,
    /// Any number of statements.
    Statements,
    /// Any number of declarations and function definitions.
    Declarations,
}

/// Parses a piece of a shader into an existing tree, and returns its outermost nodes: none if the
/// run was aborted.
///
/// The nodes have no spans, and nothing refers to them yet. `dialect` has to assume the version and
/// the extensions whose keywords the text uses.
///
/// ```
/// use glsl_front_ast::Ast;
/// use glsl_front_grammar::{Fragment, parse_fragment};
/// use glsl_front_preprocessor::Options;
/// use glsl_front_source::{Reporter, SourceFile};
/// use glsl_front_symbols::GlslDialect;
///
/// let (mut ast, file) = (Ast::new(), SourceFile::new("fragment", "(a * b) + c"));
/// let (options, dialect) = (Options::new(), GlslDialect::default());
/// let nodes = parse_fragment(&mut ast, Fragment::Expression, file, &options, dialect, &mut Reporter::new());
/// assert_eq!(ast.print_node(nodes[0]), "a * b + c");
/// ```
pub fn parse_fragment(
    ast: &mut Ast,
    fragment: Fragment,
    file: SourceFile,
    options: &Options,
    dialect: GlslDialect,
    reporter: &mut Reporter,
) -> Vec<NodeId> {
    let goal = match fragment {
        Fragment::Expression => Terminal::Expression,
        Fragment::Statements => Terminal::Statements,
        Fragment::Declarations => Terminal::Shader,
    };
    let size = file.text().len();
    let mut source = Preprocessor::new(file, options, dialect, reporter);
    let input = Input::read(&mut source, size, goal, false);
    let (preprocessed, dialect) = source.finish();
    drive::run(input, ast, dialect.language(), preprocessed.sources(), reporter)
}
