//! `#if` to `#endif`: which branches are taken, and passing over the others.

use glsl_front_scanner::TokenKind;
use glsl_front_source::{Arena, Diagnostic, Limit, Span};

use crate::dispatch::{Line, Outcome};
use crate::lexeme::Lexeme;
use crate::{Dialect, Preprocessor, codes};

glsl_front_source::arena_id! {
    /// Names a [`ConditionalScope`].
    pub struct ConditionalScopeId;
}

/// One branch of a conditional.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ConditionalScope {
    /// The `#if`, `#ifdef`, `#ifndef`, `#elif` or `#else` that opens the branch.
    pub directive: Span,
    /// From the line after that directive up to the `#` of the one that ends the branch, or to the end of the file.
    pub body: Span,
    /// Whether the text of the branch is part of the shader. Within excluded text it never is.
    pub is_taken: bool,
    /// The branch that the conditional lies in, possibly in an including file.
    pub parent: Option<ConditionalScopeId>,
    /// The branch before this one in the same conditional.
    pub previous: Option<ConditionalScopeId>,
}

/// What a conditional directive tests.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Test {
    Expression,
    Defined,
    NotDefined,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Keyword {
    If(Test),
    Elif(Test),
    Else,
    Endif,
}

impl Keyword {
    pub(crate) fn parse(name: &str, is_c: bool) -> Option<Keyword> {
        Some(match name {
            "if" => Keyword::If(Test::Expression),
            "ifdef" => Keyword::If(Test::Defined),
            "ifndef" => Keyword::If(Test::NotDefined),
            "elif" => Keyword::Elif(Test::Expression),
            "elifdef" if is_c => Keyword::Elif(Test::Defined),
            "elifndef" if is_c => Keyword::Elif(Test::NotDefined),
            "else" => Keyword::Else,
            "endif" => Keyword::Endif,
            _ => return None,
        })
    }
}

/// A conditional whose `#endif` has not come yet.
#[derive(Clone, Copy, Debug)]
struct Open {
    opening: Span,
    branch: ConditionalScopeId,
    else_at: Option<Span>,
    /// No further branch can be taken: one has been, or all lie in excluded text.
    is_spent: bool,
    /// The conditional lies in excluded text.
    is_nested_in_excluded: bool,
    /// It is for a driver to say whether the text here is taken.
    is_undecided: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Conditionals {
    open: Vec<Open>,
    pub(crate) scopes: Arena<ConditionalScopeId, ConditionalScope>,
    /// Conditions are left to a driver, so every branch is read for its includes.
    pub(crate) reads_every_branch: bool,
}

impl Conditionals {
    pub(crate) fn depth(&self) -> usize {
        self.open.len()
    }

    /// Whether a driver may leave the current text out, so that faults in it are not ours to report.
    pub(crate) fn is_undecided(&self) -> bool {
        self.open.last().is_some_and(|open| open.is_undecided)
    }

    fn is_excluding(&self) -> bool {
        self.open.last().is_some_and(|open| !self.scopes[open.branch].is_taken)
    }
}

impl<D: Dialect> Preprocessor<'_, D> {
    /// Carries out a conditional directive whose line matters: one that is not nested in excluded text.
    pub(crate) fn conditional(&mut self, keyword: Keyword, line: Line<'_>) -> Outcome {
        let every_branch = self.conditionals.reads_every_branch;
        let may_be_taken = matches!(keyword, Keyword::If(_))
            || self.innermost().is_some_and(|open| !open.is_spent);
        let is_taken = match keyword {
            _ if every_branch => true,
            Keyword::If(test) | Keyword::Elif(test) => may_be_taken && self.test(test, line),
            Keyword::Else | Keyword::Endif => {
                self.expect_end(line, line.token(0));
                may_be_taken
            }
        };
        self.switch_branch(keyword, line.span, is_taken);
        if every_branch { Outcome::Undecided } else { Outcome::Removed }
    }

    fn test(&mut self, test: Test, line: Line<'_>) -> bool {
        if test == Test::Expression {
            let tokens = self.expand_line(line.rest, line.span, true);
            let mut rest = &tokens[..];
            let Some(value) = self.evaluate(&mut rest) else { return false };
            if self.rules.is_c && rest[0].kind != TokenKind::End {
                // C ignores what follows other directives, but here that would drop half the condition.
                self.malformed("an operator", rest[0]);
            } else {
                self.expect_end(line, rest[0]);
            }
            return value != 0;
        }
        let Some(is_defined) = self.is_defined(line.token(0)) else { return false };
        self.expect_end(line, line.token(1));
        is_defined == (test == Test::Defined)
    }

    /// The innermost open conditional, if it was opened in the current file.
    fn innermost(&self) -> Option<Open> {
        self.conditionals.open[self.reader.outer_conditionals..].last().copied()
    }

    /// Ends the current branch and starts the next, as `keyword` says. The reader is at the end of its line.
    fn switch_branch(&mut self, keyword: Keyword, directive: Span, is_taken: bool) {
        let file_end = self.reader.base + self.reader.file.text().len() as u32;
        let body = Span::new(self.reader.here().start, file_end);
        let scope = ConditionalScope { directive, body, is_taken, parent: None, previous: None };
        match keyword {
            Keyword::If(_) => self.open_conditional(scope),
            _ => self.end_branch(keyword, scope),
        }
    }

    fn open_conditional(&mut self, scope: ConditionalScope) {
        if self.conditionals.depth() >= self.reporter.limits().nesting() {
            return self.limit_exceeded(Limit::Nesting, scope.directive);
        }
        let is_nested_in_excluded = self.conditionals.is_excluding();
        // The text within an include guard is as certain as the include.
        let is_guard = self.innermost().is_none() && self.reader.is_guarded();
        let is_undecided =
            self.conditionals.is_undecided() || (self.conditionals.reads_every_branch && !is_guard);
        let parent = self.conditionals.open.last().map(|open| open.branch);
        self.conditionals.open.push(Open {
            opening: scope.directive,
            branch: self.conditionals.scopes.alloc(ConditionalScope { parent, ..scope }),
            else_at: None,
            is_spent: scope.is_taken || is_nested_in_excluded,
            is_nested_in_excluded,
            is_undecided,
        });
    }

    /// `next` is the branch that follows, unless `keyword` is `#endif`.
    fn end_branch(&mut self, keyword: Keyword, next: ConditionalScope) {
        let directive = next.directive;
        let name = match keyword {
            Keyword::Else => "#else",
            Keyword::Endif => "#endif",
            _ => "#elif",
        };
        let unbalanced =
            |message: String| Diagnostic::new(codes::UNBALANCED_CONDITIONAL, directive, message);
        let Some(mut open) = self.innermost() else {
            return self
                .reporter
                .report(unbalanced(format!("`{name}` without `#if`")), &self.sources);
        };
        self.conditionals.open.pop();
        self.conditionals.scopes[open.branch].body.end = directive.start;
        if keyword == Keyword::Endif {
            return;
        }
        if let Some(else_at) = open.else_at {
            let diagnostic = unbalanced(format!("`{name}` after `#else`"))
                .with_label(else_at, "the `#else` is here");
            self.reporter.report(diagnostic, &self.sources);
        }
        let (parent, previous) = (self.conditionals.scopes[open.branch].parent, Some(open.branch));
        let branch = self.conditionals.scopes.alloc(ConditionalScope { parent, previous, ..next });
        open.else_at = open.else_at.or((keyword == Keyword::Else).then_some(directive));
        self.conditionals.open.push(Open {
            branch,
            is_spent: open.is_spent || next.is_taken,
            ..open
        });
    }

    /// Passes over text until a branch is taken or the file ends. Only the nesting of conditionals is judged in it.
    pub(crate) fn skip_excluded(&mut self) {
        while self.conditionals.is_excluding() && !self.reporter.is_aborted() {
            let hash = self.reader.skip_text();
            match hash.kind {
                TokenKind::End => return,
                TokenKind::Directive => self.excluded_directive(hash),
                _ => {}
            }
        }
    }

    fn excluded_directive(&mut self, hash: Lexeme) {
        let mut last = self.reader.next_outlined();
        while last.kind == TokenKind::Continuation {
            last = self.reader.next_outlined();
        }
        let name = last.text(self.reader.file.text());
        let Some(keyword) = Keyword::parse(&name, self.rules.is_c) else { return };
        if !matches!(keyword, Keyword::If(_))
            && self.innermost().is_some_and(|open| !open.is_nested_in_excluded)
        {
            self.reader.unread(last);
            self.with_line(hash, |this, line| this.conditional(keyword, line));
            return;
        }
        while let next = self.reader.next_outlined()
            && next.kind != TokenKind::Newline
        {
            last = next;
        }
        self.switch_branch(keyword, self.reader.span(hash).to(self.reader.span(last)), false);
    }

    /// Reports the conditionals that the current file leaves open.
    pub(crate) fn close_conditionals(&mut self) {
        for open in self.conditionals.open.split_off(self.reader.outer_conditionals) {
            let diagnostic = Diagnostic::new(
                codes::UNBALANCED_CONDITIONAL,
                open.opening,
                "this conditional has no `#endif`",
            );
            self.reporter.report(diagnostic, &self.sources);
        }
    }
}
