//! From text to a syntax tree: preprocesses, makes the parser's tokens and runs the grammar.

pub(crate) mod build;
mod feed;
mod input;
pub(crate) mod literal;
mod message;
mod params;
mod terminal;
pub(crate) mod token;

#[rustfmt::skip]
#[allow(warnings, clippy::all, unreachable_pub, reason = "generated code")]
#[path = "../generated/osl.rs"]
mod grammar;

use glsl_front_preprocessor::{Options, Preprocessed, Preprocessor, codes as preprocessing};
use glsl_front_source::{Code, Reporter, SourceFile};

use self::build::Builder;
use self::feed::Feed;
use self::input::Tokens;
use crate::ast::Ast;
use crate::codes;
use crate::dialect::{OslDialect, SilencedLines};

/// The faults after which the tree lacks something that was written or meant.
const LOSING_TEXT: [Code; 14] = [
    codes::SYNTAX,
    codes::RESERVED_WORD,
    preprocessing::INVALID_CHARACTER,
    preprocessing::UNTERMINATED_STRING,
    preprocessing::UNTERMINATED_COMMENT,
    preprocessing::UNKNOWN_DIRECTIVE,
    preprocessing::MALFORMED_DIRECTIVE,
    preprocessing::UNBALANCED_CONDITIONAL,
    preprocessing::INVALID_CONDITION,
    preprocessing::MACRO_ARGUMENT_COUNT,
    preprocessing::UNTERMINATED_MACRO_CALL,
    preprocessing::INVALID_PASTE,
    preprocessing::INCLUDE_FAILED,
    preprocessing::INCLUDE_CYCLE,
];

pub(crate) struct Parsed {
    pub(crate) ast: Ast,
    pub(crate) preprocessed: Preprocessed,
    pub(crate) silenced: SilencedLines,
    /// Text was lost to an error. A fault that the user allows does not count: a shader could pass unchecked.
    pub(crate) is_damaged: bool,
}

pub(crate) fn run(
    file: SourceFile,
    options: &Options,
    dialect: OslDialect<'_>,
    reporter: &mut Reporter,
) -> Parsed {
    let earlier = reporter.diagnostics().len();
    let mut preprocessor = Preprocessor::new(file, options, dialect, reporter);
    let tokens = Tokens::read(&mut preprocessor);
    let (preprocessed, dialect) = preprocessor.finish();
    let silenced = dialect.into_silenced_lines();
    if reporter.is_aborted() {
        return Parsed { ast: Ast::new(), preprocessed, silenced, is_damaged: true };
    }

    let feed = Feed::new(&tokens);
    let terminals = std::iter::from_fn(|| feed.next());
    let mut builder = Builder::new(&tokens, &feed, preprocessed.sources(), &silenced, reporter);
    if let Err(error) = grammar::ShaderFileParser::new().parse(&mut builder, terminals) {
        // The grammar recovers from every token, so this is an abort; and if not, it must not pass in silence.
        _ = builder.syntax_error(error);
    }
    let ast = builder.finish();
    let mut found = reporter.diagnostics()[earlier..].iter();
    let is_damaged = found.any(|found| found.is_error() && LOSING_TEXT.contains(&found.code()));
    Parsed { ast, preprocessed, silenced, is_damaged }
}
