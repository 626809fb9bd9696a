//! Resolves names, types and overloads, and checks the rules of the language. Start at [`check_shader`].
//!
//! Statements and expressions are each worked off a stack of steps, so nothing here recurses.
//! An expression that was reported has the error type, and later rules pass over it in silence.

mod access;
mod call;
mod constructor;
mod declaration;
mod expression;
mod format;
mod function;
mod initializer;
mod names;
mod operator;
mod overload;
mod prototype;
mod scope;
mod statement;

use glsl_front_source::hash::HashSet;
use glsl_front_source::{Code, DefaultLevel, Diagnostic, Limit, Reporter, SourceMap, Span};

use self::scope::Scopes;
pub(crate) use self::scope::{Binding, Globals};
use crate::analysis::Analysis;
use crate::ast::{Ast, ExprId};
use crate::codes;
use crate::dialect::SilencedLines;
use crate::symbols::{SymbolId, SymbolTable, Type};

/// What the checker reads.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub(crate) ast: &'a Ast,
    pub(crate) sources: &'a SourceMap,
    pub(crate) silenced: &'a SilencedLines,
    pub(crate) tree_is_damaged: bool,
    pub(crate) symbols: &'a SymbolTable,
    pub(crate) globals: &'a Globals,
}

pub(crate) fn check_shader(input: Input<'_>, reporter: &mut Reporter) -> Analysis {
    let mut checker = Checker::new(input, reporter, false);
    checker.file();
    if checker.analysis.shader.is_none() {
        let end =
            input.ast.items.last().map_or(Span::new(0, 0), |&last| input.ast[last].span.at_end());
        let help = "a shader starts with `shader`, `surface`, `displacement` or `volume`";
        checker.report(
            Diagnostic::new(codes::SHADER_COUNT, end, "the file defines no shader").with_help(help),
        );
    }
    checker.analysis
}

/// Checks a library, and returns what it leaves declared, together with what it builds on.
pub(crate) fn check_library(input: Input<'_>, reporter: &mut Reporter) -> (SymbolTable, Globals) {
    let mut checker = Checker::new(input, reporter, true);
    checker.file();
    (checker.analysis.symbols.into_builtins(), checker.scopes.into_globals())
}

/// The diagnostics that can follow from text which an error has taken out of the tree.
const ABOUT_WHAT_IS_MISSING: [Code; 11] = [
    codes::SHADER_COUNT,
    codes::UNDECLARED_NAME,
    codes::UNKNOWN_FIELD,
    codes::NO_OVERLOAD,
    codes::MISSING_RETURN,
    // An error in the head of a loop leaves its body as a plain block.
    codes::MISPLACED_JUMP,
    codes::MISUSED_NAME,
    codes::PARAMETER_DEFAULT,
    codes::REDEFINED_FUNCTION,
    codes::WRITE_TO_INPUT,
    codes::WRITE_TO_READ_ONLY,
];

struct Checker<'a> {
    ast: &'a Ast,
    sources: &'a SourceMap,
    silenced: &'a SilencedLines,
    reporter: &'a mut Reporter,
    is_library: bool,
    tree_is_damaged: bool,
    analysis: Analysis,
    scopes: Scopes<'a>,
    /// The shader or functions that are being read, innermost last.
    frames: Vec<function::Frame>,
    /// The function parameters that something writes.
    written: HashSet<SymbolId>,
    /// The names that have been reported as undeclared.
    undeclared: HashSet<&'a str>,
    effort: overload::Effort,
    /// Empty between expressions; kept for its allocation.
    steps: Vec<expression::Step>,
}

impl<'a> Checker<'a> {
    fn new(input: Input<'a>, reporter: &'a mut Reporter, is_library: bool) -> Self {
        Self {
            ast: input.ast,
            sources: input.sources,
            silenced: input.silenced,
            effort: overload::Effort::new(input.ast, reporter.limits()),
            tree_is_damaged: input.tree_is_damaged,
            reporter,
            is_library,
            analysis: Analysis::new(input.ast, input.symbols.clone()),
            scopes: Scopes::new(input.globals, input.ast.items.len()),
            frames: Vec::new(),
            written: HashSet::default(),
            undeclared: HashSet::default(),
            steps: Vec::new(),
        }
    }

    /// Whether a diagnostic of `code` could follow from lost text, and so is not reported.
    fn passes_over(&self, code: Code) -> bool {
        self.tree_is_damaged && ABOUT_WHAT_IS_MISSING.contains(&code)
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        let code = diagnostic.code();
        let is_silenced = (self.is_library && code.default_level() == DefaultLevel::Warning)
            || self.silenced.silences(&diagnostic, self.sources);
        if !(is_silenced || self.passes_over(code)) {
            self.reporter.report(diagnostic, self.sources);
        }
    }

    /// Reports a fault, and gives the type of what is at fault.
    fn fault(&mut self, code: Code, span: Span, message: impl Into<String>) -> Type {
        self.report(Diagnostic::new(code, span, message));
        Type::ERROR
    }

    fn check_limit(&mut self, limit: Limit, amount: u64, span: Span) {
        if amount > self.reporter.limits().get(limit) as u64 {
            self.limit_exceeded(limit, span);
        }
    }

    fn limit_exceeded(&mut self, limit: Limit, span: Span) {
        self.reporter.limit_exceeded(limit, span, self.sources);
    }

    fn symbols(&self) -> &SymbolTable {
        &self.analysis.symbols
    }

    fn ty(&self, id: ExprId) -> Type {
        self.analysis.types[id.index()]
    }

    fn span(&self, id: ExprId) -> Span {
        self.ast[id].span
    }

    fn name_of(&self, ty: Type) -> String {
        self.symbols().type_name(ty)
    }
}
