//! Reads the line of a directive and carries it out. Definitions, conditionals and includes have their own modules.

use glsl_front_scanner::TokenKind;
use glsl_front_source::{Diagnostic, FileId, Limit, LineMark, Span, shortened, suggest};

use crate::conditional::Keyword;
use crate::lexeme::Lexeme;
use crate::quoting::unquote;
use crate::{
    Context, Dialect, Directive, DirectiveKind, HookAction, Preprocessor, Token, Word, codes,
};

const COMMON_NAMES: [&str; 12] = [
    "define", "undef", "if", "ifdef", "ifndef", "elif", "else", "endif", "include", "line",
    "error", "pragma",
];

/// What a directive leaves behind, for the parser and for a driver.
#[derive(Debug)]
pub(crate) enum Outcome {
    /// A token for the parser, and the line as it stands for a driver.
    Token(Token),
    /// The line as it stands for a driver.
    Kept,
    /// Nothing. Excluded text that follows the line goes with it.
    Removed,
    /// A conditional directive that a driver is to judge.
    Undecided,
    /// A `#line`, with its source number if it has one.
    Line(Option<u32>),
    /// An include that failed in a branch which a driver may not take, with the reason.
    Failed(String),
}

/// The tokens of a directive.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Line<'t> {
    /// From the `#` to the last token.
    pub(crate) span: Span,
    /// From the `#` to the name.
    pub(crate) head: Span,
    pub(crate) name: Token,
    /// What follows the name.
    pub(crate) rest: &'t [Token],
}

impl Line<'_> {
    /// The token at `index` after the name, or an `End` at the end of the line.
    pub(crate) fn token(&self, index: usize) -> Token {
        self.rest.get(index).copied().unwrap_or(Token { span: self.span.at_end(), ..Token::END })
    }
}

impl<D: Dialect> Preprocessor<'_, D> {
    /// Carries out the directive that `hash` starts. An included file is entered, and excluded text is passed over.
    pub(crate) fn run_directive(&mut self, hash: Lexeme) -> Outcome {
        let outcome = self.with_line(hash, Self::dispatch).unwrap_or(Outcome::Kept);
        self.skip_excluded();
        outcome
    }

    /// Reads the rest of a directive's line and gives it to `handle`, unless the `#` stands alone.
    pub(crate) fn with_line<T>(
        &mut self,
        hash: Lexeme,
        handle: impl FnOnce(&mut Self, Line<'_>) -> T,
    ) -> Option<T> {
        let mut tokens = std::mem::take(&mut self.line);
        tokens.clear();
        loop {
            let lexeme = self.reader.next_outlined();
            match lexeme.kind {
                TokenKind::Newline => break,
                kind if kind.is_trivia() => self.check_trivia(lexeme),
                _ => tokens.push(self.intern(lexeme)),
            }
        }
        let hash = self.reader.span(hash);
        let result = tokens.split_first().map(|(&name, rest)| {
            let head = hash.to(name.span);
            handle(
                self,
                Line {
                    span: rest.last().map_or(head, |last| head.to(last.span)),
                    head,
                    name,
                    rest,
                },
            )
        });
        self.line = tokens;
        result
    }

    fn dispatch(&mut self, line: Line<'_>) -> Outcome {
        let is_c = self.rules.is_c;
        if let Some(keyword) = Keyword::parse(self.text(line.name), is_c) {
            return self.conditional(keyword, line);
        }
        match self.text(line.name) {
            "define" => self.define(line),
            "undef" => self.undefine(line),
            "include" => return self.include(line),
            "line" => return self.set_line(line, line.rest),
            "error" => self.user_message(codes::ERROR_DIRECTIVE, line),
            "warning" if is_c => self.user_message(codes::WARNING_DIRECTIVE, line),
            "version" if !is_c => return self.version(line),
            "extension" if !is_c => return self.pass_on(self.directive_of(line)),
            "pragma" => return self.pragma(self.directive_of(line)),
            // The line markers that a C preprocessor writes: `# 12 "file.h" 1`.
            _ if is_c && line.name.kind == TokenKind::Number => {
                let operands: Vec<_> =
                    std::iter::once(line.name).chain(line.rest.first().copied()).collect();
                return self.set_line(line, &operands);
            }
            _ => return self.unknown_directive(line),
        }
        Outcome::Kept
    }

    fn directive_of(&self, line: Line<'_>) -> Directive {
        self.make_directive(self.text(line.name), line.head, line.rest)
    }

    pub(crate) fn make_directive(&self, name: &str, head: Span, words: &[Token]) -> Directive {
        let mut directive = Directive::new(name, head);
        for &token in words {
            directive.push(
                Word { kind: token.kind, text: self.text(token), span: token.span },
                token.has_space_before(),
            );
        }
        directive
    }

    /// Tells the dialect of `directive`, and makes a token of it.
    fn pass_on(&mut self, directive: Directive) -> Outcome {
        if self.conditionals.is_undecided() {
            return Outcome::Kept;
        }
        self.extension_count += usize::from(directive.kind() == DirectiveKind::Extension);
        if self.extension_count > self.reporter.limits().extension_count() {
            self.limit_exceeded(Limit::ExtensionCount, directive.span());
        }
        self.dialect.directive(
            &directive,
            &mut Context { reporter: self.reporter, sources: &self.sources },
        );
        self.refresh_rules();
        let token = Token::directive(self.directives.len(), directive.span());
        self.directives.push(directive);
        Outcome::Token(token)
    }

    /// GLSL 4.60, section 3.3, and GLSL ES 3.20, section 3.3, say where `#version` may stand.
    fn version(&mut self, line: Line<'_>) -> Outcome {
        if let Some(first) = self.version {
            let diagnostic = Diagnostic::new(
                codes::MISPLACED_VERSION,
                line.head,
                "a shader has only one `#version`",
            );
            self.report(diagnostic.with_label(first, "the first is here"));
            return Outcome::Removed;
        }
        self.version = Some(line.span);
        if !self.at_start {
            let message = "`#version` has to come before anything but comments and white space";
            self.error(codes::MISPLACED_VERSION, line.head, message);
        }
        let outcome = self.pass_on(self.directive_of(line));
        if self.at_start && self.rules.version_on_first_line {
            let before = &self.reader.file.text()[..line.span.start as usize];
            if !before
                .trim_start_matches('\u{FEFF}')
                .bytes()
                .all(|byte| matches!(byte, b' ' | b'\t'))
            {
                let message = "in GLSL ES, `#version` has to be the very first line, before comments and empty lines";
                self.error(codes::VERSION_NOT_FIRST, line.head, message);
            }
        }
        outcome
    }

    pub(crate) fn pragma(&mut self, directive: Directive) -> Outcome {
        if directive.text() == "once" {
            self.mark_once();
            // It is a part of the file that holds it, not of the shader that includes the file.
            if self.reader.id != FileId::MAIN {
                return Outcome::Removed;
            }
        }
        self.ask_hook(&directive).unwrap_or_else(|| self.pass_on(directive))
    }

    fn ask_hook(&mut self, directive: &Directive) -> Option<Outcome> {
        // A `_Pragma` that a macro made cannot start a file in the midst of that macro.
        let span = Some(directive.span()).filter(|span| !span.is_from_macro())?;
        Some(match self.options.hook.as_ref()?.handle(directive) {
            HookAction::Pass => return None,
            HookAction::Skip => Outcome::Removed,
            HookAction::Include(name, style) => self.include_named(&name, style, span, span),
            HookAction::Insert(file) => self.include_file(file, span, span),
            HookAction::Error(message) => {
                self.fail(Diagnostic::new(codes::MALFORMED_DIRECTIVE, span, message))
            }
        })
    }

    /// Reports why a directive could not be carried out.
    pub(crate) fn fail(&mut self, diagnostic: Diagnostic) -> Outcome {
        if self.conditionals.is_undecided() {
            return Outcome::Failed(diagnostic.message().to_owned());
        }
        self.report(diagnostic);
        Outcome::Removed
    }

    fn unknown_directive(&mut self, line: Line<'_>) -> Outcome {
        if line.name.kind == TokenKind::Unknown {
            return self.malformed("the name of a directive", line.name);
        }
        if let Some(outcome) = self.ask_hook(&self.directive_of(line)) {
            return outcome;
        }
        let name = self.text(line.name);
        let own_names: &[&str] =
            if self.rules.is_c { &["warning"] } else { &["version", "extension"] };
        let help = match name {
            "elifdef" => Some("write `#elif defined(NAME)`".to_owned()),
            "elifndef" => Some("write `#elif !defined(NAME)`".to_owned()),
            _ => suggest(name, COMMON_NAMES.iter().chain(own_names))
                .map(|near| format!("did you mean `#{near}`?")),
        };
        let message = format!("unknown directive `#{}`", shortened(name));
        let diagnostic = Diagnostic::new(codes::UNKNOWN_DIRECTIVE, line.head, message);
        self.report(help.into_iter().fold(diagnostic, Diagnostic::with_help));
        Outcome::Kept
    }

    fn user_message(&mut self, code: glsl_front_source::Code, line: Line<'_>) {
        self.error(code, line.span, self.directive_of(line).to_string());
    }

    /// `#line line`, `#line line source-number` or `#line line "name"`, after macro expansion.
    fn set_line(&mut self, line: Line<'_>, operands: &[Token]) -> Outcome {
        let tokens = self.expand_line(operands, line.span, true);
        let mut rest = &tokens[..];
        let Some(number) = self.line_operand(&mut rest) else { return Outcome::Kept };
        let (mut source_number, mut name) = (None, None);
        match rest[0].kind {
            TokenKind::End => {}
            TokenKind::String => {
                if !self.rules.line_file_names {
                    let message = "a file name in `#line` needs GL_GOOGLE_cpp_style_line_directive or GL_ARB_shading_language_include";
                    self.error(codes::LINE_FILE_NAME, rest[0].span, message);
                }
                name = Some(unquote(self.text(rest[0])).into());
                rest = &rest[1..];
            }
            _ => match self.line_operand(&mut rest) {
                None => return Outcome::Kept,
                found => source_number = found,
            },
        }
        self.expect_end(line, rest[0]);
        let number = number + u32::from(!self.rules.line_names_next);
        let mark = LineMark { offset: self.reader.offset, line: number, source_number, name };
        self.sources.add_line_mark(self.reader.id, mark);
        Outcome::Line(source_number)
    }

    fn line_operand(&mut self, tokens: &mut &[Token]) -> Option<u32> {
        let span = tokens[0].span;
        let value = self.evaluate(tokens)?;
        let number = i32::try_from(value).ok().and_then(|value| u32::try_from(value).ok());
        if number.is_none() {
            self.error(
                codes::MALFORMED_DIRECTIVE,
                span,
                format!("`#line` takes 0 to {}, not {value}", i32::MAX),
            );
        }
        number
    }

    /// Reports `next` unless it is the end of the line.
    pub(crate) fn expect_end(&mut self, line: Line<'_>, next: Token) {
        match next.kind {
            TokenKind::End => {}
            TokenKind::Unknown => self.report_unknown(next),
            _ => {
                let message = format!(
                    "unexpected {} at the end of `#{}`",
                    self.quote(next),
                    self.text(line.name)
                );
                self.error(
                    if self.rules.is_c { codes::IGNORED_TOKENS } else { codes::EXTRA_TOKENS },
                    next.span,
                    message,
                );
            }
        }
    }

    /// Reports that `found` stands where `expected` should.
    pub(crate) fn malformed(&mut self, expected: &str, found: Token) -> Outcome {
        if found.kind == TokenKind::Unknown {
            self.report_unknown(found);
        } else {
            self.error(
                codes::MALFORMED_DIRECTIVE,
                found.span,
                format!("expected {expected}, found {}", self.quote(found)),
            );
        }
        Outcome::Kept
    }
}
