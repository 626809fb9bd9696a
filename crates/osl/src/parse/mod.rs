//! From text to a syntax tree: preprocesses, makes the parser's tokens and runs the grammar.

pub(crate) mod build;
mod feed;
mod input;
pub(crate) mod literal;
mod message;
mod params;
pub(crate) mod token;

#[rustfmt::skip]
#[allow(warnings, clippy::all, unreachable_pub, reason = "generated code")]
#[path = "../generated/osl.rs"]
mod grammar;

use glsl_front_preprocessor::{Options, Preprocessed, Preprocessor};
use glsl_front_source::{Reporter, SourceFile};

use self::build::Builder;
use self::feed::Feed;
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

    let feed = Feed::new(&tokens);
    let terminals = std::iter::from_fn(|| feed.next());
    let mut builder = Builder::new(&tokens, &feed, preprocessed.sources(), &silenced, reporter);
    if let Err(error) = grammar::ShaderFileParser::new().parse(&mut builder, terminals) {
        // The grammar recovers from every token, so this is an abort; and if not, it must not pass in silence.
        _ = builder.syntax_error(error);
    }
    Parsed { ast: builder.finish(), preprocessed, silenced }
}
