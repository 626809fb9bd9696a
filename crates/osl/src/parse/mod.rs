//! From text to a syntax tree: preprocesses, makes the parser's tokens and runs the grammar.

pub(crate) mod build;
mod input;
pub(crate) mod literal;
mod message;
pub(crate) mod token;

#[rustfmt::skip]
#[allow(warnings, clippy::all, unreachable_pub, reason = "generated code")]
#[path = "../generated/osl.rs"]
mod grammar;

use std::cell::Cell;

use glsl_front_preprocessor::{Options, Preprocessed, Preprocessor};
use glsl_front_source::{Reporter, SourceFile};

use self::build::Builder;
use self::input::Tokens;
use crate::ast::Ast;
use crate::dialect::{OslDialect, SilencedLines};

pub(crate) struct Parsed {
    pub(crate) ast: Ast,
    pub(crate) preprocessed: Preprocessed,
    pub(crate) silenced: SilencedLines,
}

pub(crate) fn run(
    file: SourceFile,
    options: &Options,
    dialect: OslDialect<'_>,
    reporter: &mut Reporter,
) -> Parsed {
    let mut preprocessor = Preprocessor::new(file, options, dialect, reporter);
    let tokens = Tokens::read(&mut preprocessor);
    let (preprocessed, dialect) = preprocessor.finish();
    let silenced = dialect.into_silenced_lines();
    if reporter.is_aborted() {
        return Parsed { ast: Ast::new(), preprocessed, silenced };
    }

    let lookahead = Cell::new(0);
    let terminals = (0..).map_while(|index| {
        lookahead.set(index);
        tokens.all.get(index).map(|&(tok, span)| (span.start, tok, span.end))
    });
    let mut builder =
        Builder::new(&tokens, &lookahead, preprocessed.sources(), &silenced, reporter);
    if let Err(error) = grammar::ShaderFileParser::new().parse(&mut builder, terminals) {
        // The grammar recovers from every token, so this is an abort; and if not, it must not pass in silence.
        _ = builder.syntax_error(error);
    }
    Parsed { ast: builder.finish(), preprocessed, silenced }
}
