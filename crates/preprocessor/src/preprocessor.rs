//! The state of a run, and the loop that hands out its tokens. Start at [`Preprocessor`].
//!
//! Tokens pass three stages: `read` takes them from the files and carries out directives, `pull` puts the results of
//! macros before them, and `expand_from` replaces the macro calls among those.

use glsl_front_scanner::{Scanner, TokenKind};
use glsl_front_source::{
    Code, Diagnostic, FileId, Limit, Reporter, SourceFile, SourceMap, Span, shortened,
};

use crate::conditional::Conditionals;
use crate::dispatch::Outcome;
use crate::expand::Expander;
use crate::include::Includes;
use crate::lexeme::Lexeme;
use crate::macros::{Binding, Macros};
use crate::names::Names;
use crate::reader::Reader;
use crate::rescan::ScanMark;
use crate::token::{Flags, has_atom, is_text};
use crate::{Atom, Context, Dialect, Directive, Options, Preprocessed, Rules, Token};

/// One run over one shader: an iterator of its tokens after directives and macro expansion.
///
/// It ends early once the reporter is aborted. [`Preprocessor::finish`] gives what the run has recorded.
///
/// ```
/// # mod glsl_front { pub use glsl_front_preprocessor as preprocessor; pub use glsl_front_source as source; }
/// use glsl_front::preprocessor::{Options, Preprocessor, Rules};
/// use glsl_front::source::{Reporter, SourceFile};
///
/// let file = SourceFile::new("a.h", "#define LIST(...) {__VA_ARGS__}\nLIST(1, 2)");
/// let (options, mut reporter) = (Options::new(), Reporter::new());
/// let mut preprocessor = Preprocessor::new(file, &options, Rules::c(), &mut reporter);
/// let mut texts = Vec::new();
/// while let Some(token) = preprocessor.next() {
///     texts.push(preprocessor.text(token).to_owned());
/// }
/// assert_eq!(texts, ["{", "1", ",", "2", "}"]);
/// ```
#[derive(Debug)]
pub struct Preprocessor<'a, D> {
    pub(crate) options: &'a Options,
    pub(crate) reporter: &'a mut Reporter,
    pub(crate) dialect: D,
    pub(crate) rules: Rules,
    pub(crate) sources: SourceMap,
    pub(crate) names: Names<Binding>,
    pub(crate) reader: Reader,
    pub(crate) macros: Macros,
    pub(crate) expander: Expander,
    pub(crate) conditionals: Conditionals,
    pub(crate) includes: Includes,
    /// The directives that were handed out; a directive token has its index here.
    pub(crate) directives: Vec<Directive>,
    /// How many of them are `#extension`, which can cost the dialect much.
    pub(crate) extension_count: usize,
    pub(crate) version: Option<Span>,
    pub(crate) scan_marks: Vec<ScanMark>,
    /// The directive at hand is the first thing in the shader.
    pub(crate) at_start: bool,
    pub(crate) continuation_reported: bool,
    pub(crate) pasting_reported: bool,
    /// The buffer for the tokens of a directive.
    pub(crate) line: Vec<Token>,
}

impl<'a, D: Dialect> Preprocessor<'a, D> {
    /// Starts a run. The caller's defines and `#version` are read at once, so the dialect knows its version afterwards.
    pub fn new(
        file: SourceFile,
        options: &'a Options,
        dialect: D,
        reporter: &'a mut Reporter,
    ) -> Self {
        let mut preprocessor = Preprocessor::unstarted(file, options, dialect, reporter);
        preprocessor.start();
        preprocessor.enter_prelude();
        preprocessor
    }

    pub(crate) fn unstarted(
        file: SourceFile,
        options: &'a Options,
        dialect: D,
        reporter: &'a mut Reporter,
    ) -> Self {
        reporter.start_run();
        // Until the version is known, a comment is continued as it is in every current one.
        let rules = dialect.rules().with_line_continuation(true);
        Preprocessor {
            options,
            reporter,
            dialect,
            rules,
            sources: SourceMap::new(file.clone()),
            names: Names::new(),
            reader: Reader::main(file, rules),
            macros: Macros { generation: 1, ..Macros::default() },
            expander: Expander::default(),
            conditionals: Conditionals::default(),
            includes: Includes::default(),
            directives: Vec::new(),
            extension_count: 0,
            version: None,
            scan_marks: Vec::new(),
            at_start: false,
            continuation_reported: false,
            pasting_reported: false,
            line: Vec::new(),
        }
    }

    /// Reads the caller's defines, and settles the version.
    pub(crate) fn start(&mut self) {
        if !self.admit(&self.reader.file.clone(), Span::new(0, 0)) {
            return;
        }
        for defines in self.options.defines() {
            let Some(id) = self.enter(defines.clone(), Span::NONE) else { break };
            self.includes.last_defines = Some(id);
            while let Some(hash) = self.next_directive() {
                self.run_directive(hash);
            }
            self.leave();
        }
        if self.rules.is_c || !self.reader.starts_with_version() {
            self.dialect
                .assume_version(&mut Context { reporter: self.reporter, sources: &self.sources });
            self.refresh_rules();
        } else if let Some(hash) = self.next_directive() {
            self.at_start = true;
            if let Outcome::Token(token) = self.run_directive(hash) {
                self.expander.put_back(token);
            }
            self.at_start = false;
        }
    }

    pub(crate) fn refresh_rules(&mut self) {
        let before = std::mem::replace(&mut self.rules, self.dialect.rules());
        self.macros.generation += 1;
        // An included file has been scanned whole.
        let main = self.includes.outer.first_mut().unwrap_or(&mut self.reader);
        main.set_rules(self.rules);
        let continues_comments = self.rules.line_continuation;
        if continues_comments != before.line_continuation {
            self.scan_marks.push(ScanMark { position: main.offset, continues_comments });
        }
    }

    /// The text of a token of this run. That of a directive is what follows its name.
    #[inline]
    pub fn text(&self, token: Token) -> &str {
        match token.kind {
            kind if has_atom(kind) => self.names.text(token.atom),
            TokenKind::Directive => self.directive(token).map_or("", Directive::text),
            kind => kind.spelling().unwrap_or_default(),
        }
    }

    /// The text of an atom of this run.
    #[inline]
    #[doc(hidden)]
    pub fn atom_text(&self, atom: Atom) -> &str {
        self.names.text(atom)
    }

    /// The directive that `token` stands for, if its kind is [`TokenKind::Directive`].
    pub fn directive(&self, token: Token) -> Option<&Directive> {
        self.directives.get(token.directive_index()?)
    }

    /// The dialect, which has heard all directives up to the last token.
    #[inline]
    pub fn dialect(&self) -> &D {
        &self.dialect
    }

    /// The sources so far.
    pub fn sources(&self) -> &SourceMap {
        &self.sources
    }

    /// The run's reporter.
    #[inline]
    pub fn reporter(&self) -> &Reporter {
        self.reporter
    }

    /// Reports a diagnostic, for the consumer of the tokens.
    #[cold]
    pub fn report(&mut self, diagnostic: Diagnostic) {
        if !self.conditionals.is_undecided() {
            self.reporter.report(diagnostic, &self.sources);
        }
    }

    /// See [`Reporter::report_once_per_spelling`].
    #[cold]
    #[doc(hidden)]
    pub fn report_once_per_spelling(&mut self, diagnostic: Diagnostic) {
        self.reporter.report_once_per_spelling(diagnostic, &self.sources);
    }

    /// Reports that the input goes past one of the reporter's limits, and ends the run.
    #[cold]
    #[doc(hidden)]
    pub fn limit_exceeded(&mut self, limit: Limit, span: Span) {
        self.reporter.limit_exceeded(limit, span, &self.sources);
    }

    /// The empty span at the end of the main file.
    #[doc(hidden)]
    pub fn end_span(&self) -> Span {
        let length = self.sources[FileId::MAIN].text().len();
        self.sources.span(FileId::MAIN, length..length)
    }

    /// Ends the run where it stands, and gives what it has recorded along with the dialect.
    pub fn finish(mut self) -> (Preprocessed, D) {
        self.scan_marks.sort_by_key(|mark| mark.position);
        let preprocessed = Preprocessed {
            sources: self.sources,
            macros: self.macros.definitions,
            uses_met: self.macros.uses,
            uses_in_order: std::sync::OnceLock::new(),
            places: std::sync::OnceLock::new(),
            scopes: self.conditionals.scopes,
            includes: self.includes.found,
            once: self.includes.once,
            scan_marks: self.scan_marks,
            rules: self.rules,
        };
        (preprocessed, self.dialect)
    }

    #[inline(never)]
    fn next_expanded(&mut self) -> Option<Token> {
        while !self.reporter.is_aborted() {
            let mut token = self.pull();
            if token.kind == TokenKind::Identifier && self.lookup(token.atom).is_some() {
                token = self.expand_from(token);
            }
            match token.kind {
                TokenKind::End => break,
                TokenKind::Unknown => self.replace_unknown(token),
                _ => return Some(token),
            }
        }
        None
    }

    /// The next token of the files, with the directives before it carried out.
    pub(crate) fn read(&mut self) -> Token {
        loop {
            let lexeme = self.reader.next_outlined();
            if is_text(lexeme.kind) {
                return self.intern(lexeme);
            }
            if let Some(token) = self.read_unusual(lexeme) {
                return token;
            }
        }
    }

    fn read_unusual(&mut self, lexeme: Lexeme) -> Option<Token> {
        let token = match lexeme.kind {
            TokenKind::Directive => self.obey(lexeme),
            TokenKind::End if self.includes.outer.is_empty() => {
                self.close_conditionals();
                Some(Token::END)
            }
            TokenKind::End => {
                self.leave();
                self.enter_prelude();
                None
            }
            _ => {
                self.check_trivia(lexeme);
                None
            }
        };
        if self.reporter.is_aborted() { Some(Token::END) } else { token }
    }

    /// Carries out the directive that `hash` starts, and gives the token that it leaves, if any.
    pub(crate) fn obey(&mut self, hash: Lexeme) -> Option<Token> {
        match self.run_directive(hash) {
            Outcome::Token(token) => Some(token),
            _ => None,
        }
    }

    /// Passes over text up to the next directive of the current file.
    pub(crate) fn next_directive(&mut self) -> Option<Lexeme> {
        let lexeme = self.reader.skip_text();
        if lexeme.kind == TokenKind::UnterminatedComment {
            self.check_trivia(lexeme);
        }
        (lexeme.kind == TokenKind::Directive && !self.reporter.is_aborted()).then_some(lexeme)
    }

    #[inline(never)]
    pub(crate) fn intern(&mut self, lexeme: Lexeme) -> Token {
        self.intern_inlined(lexeme)
    }

    #[inline(always)]
    fn intern_inlined(&mut self, lexeme: Lexeme) -> Token {
        let atom = if lexeme.flags.has(Flags::CONTINUED) {
            self.intern_continued(lexeme)
        } else if has_atom(lexeme.kind) {
            self.names.intern_part(self.reader.file.text(), lexeme.range())
        } else {
            Atom::EMPTY
        };
        Token { kind: lexeme.kind, flags: lexeme.flags, atom, span: self.reader.span(lexeme) }
    }

    #[cold]
    fn intern_continued(&mut self, lexeme: Lexeme) -> Atom {
        self.check_continuation(self.reader.span(lexeme));
        let joined = lexeme.text(self.reader.file.text());
        if has_atom(lexeme.kind) { self.names.intern(&joined) } else { Atom::EMPTY }
    }

    /// A token with a text of the preprocessor's making, in the place of `at`.
    pub(crate) fn make_token(&mut self, kind: TokenKind, text: &str, at: Token) -> Token {
        let atom = if has_atom(kind) { self.names.intern(text) } else { Atom::EMPTY };
        Token { kind, flags: Flags::SYNTHETIC.with_layout_of(at.flags), atom, span: at.span }
    }

    /// The tokens of `text`, each with the span `span`.
    pub(crate) fn scan_text(&mut self, text: &str, span: Span) -> Vec<Token> {
        let mut at = Token { span, ..Token::END };
        let mut tokens = Vec::new();
        for scanned in Scanner::with_options(text, self.rules.scan_options()) {
            if !scanned.kind().is_trivia() {
                tokens.push(self.make_token(scanned.kind(), &scanned.text(text), at));
            }
            at.flags = if scanned.kind().is_trivia() { Flags::SPACE } else { Flags::NONE };
        }
        tokens
    }

    #[cold]
    pub(crate) fn error(&mut self, code: Code, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::new(code, span, message));
    }

    /// The text of `token` for a message.
    pub(crate) fn quote(&self, token: Token) -> String {
        match token.kind {
            TokenKind::End => "the end of the line".to_owned(),
            _ => format!("`{}`", shortened(self.text(token))),
        }
    }
}

impl<D: Dialect> Iterator for Preprocessor<'_, D> {
    type Item = Token;

    #[inline]
    fn next(&mut self) -> Option<Token> {
        // Most tokens come straight from the file and call no macro. This path keeps them in registers.
        if self.expander.pending.is_empty() && !self.reporter.is_aborted() {
            let lexeme = self.reader.next();
            if is_text(lexeme.kind) && lexeme.kind != TokenKind::Unknown {
                let token = self.intern_inlined(lexeme);
                if token.kind != TokenKind::Identifier || self.lookup(token.atom).is_none() {
                    return Some(token);
                }
                self.expander.put_back(token);
            } else {
                self.reader.unread(lexeme);
            }
        }
        let Token { kind, flags, atom, span } = self.next_expanded()?;
        Some(Token { kind, flags, atom, span })
    }
}
