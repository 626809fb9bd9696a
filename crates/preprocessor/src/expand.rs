//! Finds macro calls, gathers their arguments and expands those, as C++ does. Start at `expand_from`.
//!
//! There is no recursion. The result of a macro is pushed on a stack of pending tokens, above a mark that ends the
//! macro's activity. To expand an argument, its tokens are pushed above a barrier, and its call is noted on a second
//! stack; until the barrier is reached, tokens that come out go to that call rather than to the consumer.

use std::ops::Range;

use glsl_front_scanner::TokenKind;
use glsl_front_source::{Diagnostic, Limit, Span};

use crate::macros::Role;
use crate::token::Flags;
use crate::{Atom, Dialect, MacroId, MacroUse, MacroUseKind, Preprocessor, Token, codes};

/// A token counts once more against the limit on expansion for every so many bytes of its text.
pub(crate) const BYTES_PER_TOKEN: usize = 32;
/// The same for a text that `#` or `##` makes, which is kept for good.
pub(crate) const MADE_BYTES_PER_TOKEN: usize = 4;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Pending {
    /// A token, or a barrier if its kind is `End`.
    Token(Token),
    /// The end of a macro's result. The next token takes over the layout of what gave nothing there.
    MacroEnd { name: Atom, layout: Flags },
}

/// An argument of a call, as ranges of [`Expander::tokens`].
#[derive(Clone, Debug, Default)]
pub(crate) struct Argument {
    pub(crate) raw: Range<usize>,
    pub(crate) expanded: Range<usize>,
    /// What came before the first token, which only `, ## __VA_ARGS__` keeps.
    pub(crate) leading: Flags,
    /// The space before macros at the end of the argument that gave nothing.
    pub(crate) trailing: Flags,
    /// The body uses the argument with its macros expanded, and that has not been done yet.
    awaits_expansion: bool,
}

/// A call whose arguments are being expanded.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Call {
    pub(crate) definition: MacroId,
    pub(crate) name: Token,
    pub(crate) span: Span,
    /// Where the call's part of [`Expander::arguments`] starts.
    pub(crate) first_argument: usize,
    /// Where the call's part of [`Expander::tokens`] starts.
    pub(crate) first_token: usize,
    /// The index of the argument that is being expanded.
    current: usize,
    /// A variadic macro got nothing for its last parameter, not even a comma before it.
    pub(crate) lacks_variadic: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Expander {
    /// What comes before the rest of the file; the next is last.
    pub(crate) pending: Vec<Pending>,
    calls: Vec<Call>,
    pub(crate) arguments: Vec<Argument>,
    pub(crate) tokens: Vec<Token>,
    /// The buffer in which the result of a macro is put together.
    pub(crate) result: Vec<Token>,
    /// The number of `MacroEnd` marks that are pending.
    pub(crate) depth: usize,
    /// What the next token inherits from calls that gave nothing.
    layout: Flags,
    /// How much of the limit on expansion is used up.
    spent: usize,
    in_directive: bool,
}

impl Expander {
    pub(crate) fn put_back(&mut self, token: Token) {
        self.pending.push(Pending::Token(token));
    }

    /// Whether tokens go straight to the consumer, not to a directive or an argument.
    pub(crate) fn is_in_text(&self) -> bool {
        self.calls.is_empty() && !self.in_directive
    }
}

impl<D: Dialect> Preprocessor<'_, D> {
    /// Expands macros, starting with `token`, until a token comes out that is in no argument. That is an `End` at the
    /// end of the input or of a directive's line, and after an abort.
    pub(crate) fn expand_from(&mut self, mut token: Token) -> Token {
        loop {
            if token.kind == TokenKind::End && !self.expander.calls.is_empty() {
                self.end_argument(token.flags);
            } else if token.kind != TokenKind::Identifier || !self.try_call(&mut token) {
                if self.expander.calls.is_empty() {
                    return token;
                }
                self.expander.tokens.push(token);
            }
            if self.reporter.is_aborted() {
                return Token::END;
            }
            token = self.pull();
        }
    }

    /// The next token before expansion: a pending one, or else one of the files.
    #[inline]
    pub(crate) fn pull(&mut self) -> Token {
        let mut token = match self.pop_pending() {
            Some(token) => token,
            None => self.read(),
        };
        token.flags |= std::mem::take(&mut self.expander.layout);
        token
    }

    #[inline(always)]
    fn pop_pending(&mut self) -> Option<Token> {
        loop {
            match self.expander.pending.pop()? {
                Pending::Token(token) => return Some(token),
                Pending::MacroEnd { name, layout } => {
                    self.names[name].is_active = false;
                    self.expander.depth -= 1;
                    self.expander.layout |= layout;
                }
            }
        }
    }

    /// Like `pull`, but stops short of a directive or the end of a file, and gives `None` there.
    fn pull_text(&mut self) -> Option<Token> {
        let mut token = self.pop_pending();
        while token.is_none() {
            let lexeme = self.reader.next_outlined();
            match lexeme.kind {
                TokenKind::Directive | TokenKind::End => {
                    self.reader.unread(lexeme);
                    return None;
                }
                kind if kind.is_trivia() => self.check_trivia(lexeme),
                _ => token = Some(self.intern(lexeme)),
            }
        }
        token.as_mut()?.flags |= std::mem::take(&mut self.expander.layout);
        token
    }

    /// Starts the call that `name` makes, if it makes one.
    fn try_call(&mut self, name: &mut Token) -> bool {
        let Some(id) = self.lookup(name.atom).filter(|_| !name.flags.has(Flags::INERT)) else {
            return false;
        };
        if self.names[name.atom].is_active {
            name.flags |= Flags::INERT;
            return false;
        }
        let definition = &self.macros.definitions[id];
        if let Some(dynamic) = definition.dynamic {
            self.record_use(*name, id, MacroUseKind::Call);
            return self.expand_dynamic(dynamic, *name);
        }
        let takes_arguments = definition.parameters.is_some();
        if takes_arguments {
            let Some(next) = self.pull_text() else { return false };
            if next.kind != TokenKind::LeftParen {
                self.expander.put_back(next);
                return false;
            }
        }
        self.record_use(*name, id, MacroUseKind::Call);
        if self.expander.depth + self.expander.calls.len() >= self.reporter.limits().macro_depth() {
            self.limit_exceeded(Limit::MacroDepth, name.span);
            return true;
        }
        let (first_argument, first_token) =
            (self.expander.arguments.len(), self.expander.tokens.len());
        let mut call = Call {
            definition: id,
            name: *name,
            span: name.span,
            first_argument,
            first_token,
            current: first_argument,
            lacks_variadic: false,
        };
        if !takes_arguments {
            self.substitute(call);
        } else if self.gather_arguments(&mut call) {
            self.match_parameters(&mut call);
            self.advance(call);
        } else {
            self.expander.arguments.truncate(first_argument);
            self.expander.tokens.truncate(first_token);
        }
        true
    }

    /// Reads up to the closing parenthesis, and tells whether there is one.
    fn gather_arguments(&mut self, call: &mut Call) -> bool {
        let definition = &self.macros.definitions[call.definition];
        let most = definition
            .parameters()
            .filter(|_| definition.is_variadic)
            .map_or(usize::MAX, <[_]>::len);
        let mut directives = Vec::new();
        let mut is_warned = self.rules.is_c;
        let (mut depth, mut start) = (0usize, call.first_token);
        let mut leading = Flags::NONE;
        let is_closed = loop {
            let Some(mut token) = self.pull_text() else {
                let lexeme = self.reader.next_outlined();
                if lexeme.kind == TokenKind::End || self.reporter.is_aborted() {
                    break false;
                }
                if !std::mem::replace(&mut is_warned, true) {
                    let message = format!(
                        "a directive among the arguments of {} is not portable",
                        self.quote(call.name)
                    );
                    self.error(codes::DIRECTIVE_IN_MACRO_CALL, self.reader.span(lexeme), message);
                }
                directives.extend(self.obey(lexeme));
                continue;
            };
            let may_split = self.expander.arguments.len() - call.first_argument + 1 < most;
            match token.kind {
                TokenKind::End => {
                    self.expander.put_back(token);
                    break false;
                }
                TokenKind::Comma | TokenKind::RightParen
                    if depth == 0 && (may_split || token.kind != TokenKind::Comma) =>
                {
                    let raw = start..self.expander.tokens.len();
                    start = raw.end;
                    self.expander.arguments.push(Argument {
                        expanded: raw.clone(),
                        raw,
                        leading: std::mem::take(&mut leading),
                        ..Argument::default()
                    });
                    call.span = call.name.span.to(token.span);
                    if token.kind == TokenKind::RightParen {
                        break true;
                    }
                    if !self.spend(1, call.name.span) {
                        break false;
                    }
                    continue;
                }
                // One that stood among the arguments of the macro that made this call.
                TokenKind::Directive => {
                    directives.push(token);
                    continue;
                }
                TokenKind::LeftParen => depth += 1,
                TokenKind::RightParen => depth -= 1,
                TokenKind::Identifier if self.names[token.atom].is_active => {
                    token.flags |= Flags::INERT
                }
                _ => {}
            }
            if self.expander.tokens.len() == start {
                leading = if token.has_space_before() { Flags::SPACE } else { Flags::NONE };
                token.flags = token.flags.with_layout_of(Flags::NONE);
            }
            self.expander.tokens.push(token);
            if !self.spend(1, call.name.span) {
                break false;
            }
        };
        // Directives for the parser come after the result, so that they are neither lost nor repeated.
        self.expander.pending.extend(directives.into_iter().rev().map(Pending::Token));
        if !is_closed {
            let message =
                format!("the arguments of macro {} have no closing `)`", self.quote(call.name));
            self.error(codes::UNTERMINATED_MACRO_CALL, call.name.span, message);
        }
        is_closed
    }

    /// Leaves exactly one argument for each parameter, and marks those that have to be expanded.
    fn match_parameters(&mut self, call: &mut Call) {
        let definition = &self.macros.definitions[call.definition];
        let (body, is_variadic) = (definition.body.clone(), definition.is_variadic);
        let wanted = definition.parameters().map_or(0, <[_]>::len);
        let arguments = &self.expander.arguments[call.first_argument..];
        let is_blank = matches!(arguments, [only] if only.raw.is_empty());
        let given = if is_blank && wanted == 0 { 0 } else { arguments.len() };
        call.lacks_variadic = is_variadic && (given < wanted || is_blank);

        let mut filler = Argument::default();
        if given > wanted || given + usize::from(is_variadic) < wanted {
            // Repeating an argument is the likeliest way to text that draws no further error.
            filler = arguments.last().cloned().unwrap_or_default();
            let (least, bound) = if is_variadic { (wanted - 1, "at least ") } else { (wanted, "") };
            let (name, plural) = (self.quote(call.name), if least == 1 { "" } else { "s" });
            let message =
                format!("macro {name} takes {bound}{least} argument{plural}, but gets {given}");
            let diagnostic = Diagnostic::new(codes::MACRO_ARGUMENT_COUNT, call.span, message);
            self.report(diagnostic.with_label(definition.name_span, "it is defined here"));
            let copied = wanted.saturating_sub(given).saturating_mul(filler.raw.len());
            if !self.spend(wanted.saturating_add(copied), call.span) {
                filler = Argument::default();
            }
        }
        self.expander.arguments.resize(call.first_argument + wanted, filler);
        for piece in &self.macros.pieces[body] {
            match piece.role {
                Role::Argument(index) => {
                    self.expander.arguments[call.first_argument + index as usize].awaits_expansion =
                        true
                }
                Role::OptionStart { .. } => {
                    self.expander.arguments[call.first_argument + wanted - 1].awaits_expansion =
                        true
                }
                _ => {}
            }
        }
    }

    /// Starts to expand the next argument that needs it or, if there is none, replaces the call.
    fn advance(&mut self, mut call: Call) {
        while let Some(argument) = self.expander.arguments.get(call.current) {
            let raw = argument.raw.clone();
            if argument.awaits_expansion
                && raw.clone().any(|index| self.names_macro(self.expander.tokens[index]))
            {
                let expander = &mut self.expander;
                expander.put_back(Token::END);
                expander
                    .pending
                    .extend(expander.tokens[raw].iter().rev().copied().map(Pending::Token));
                expander.arguments[call.current].expanded.start = expander.tokens.len();
                return expander.calls.push(call);
            }
            call.current += 1;
        }
        self.substitute(call);
    }

    fn names_macro(&mut self, token: Token) -> bool {
        token.kind == TokenKind::Identifier && self.lookup(token.atom).is_some()
    }

    fn end_argument(&mut self, trailing: Flags) {
        if let Some(mut call) = self.expander.calls.pop() {
            self.expander.arguments[call.current].expanded.end = self.expander.tokens.len();
            self.expander.arguments[call.current].trailing = trailing;
            call.current += 1;
            self.advance(call);
        }
    }

    /// The tokens of a directive with their macros expanded, and an `End` after them. In a condition, `defined` and
    /// `__has_include` are replaced by their values.
    pub(crate) fn expand_line(
        &mut self,
        tokens: &[Token],
        line: Span,
        is_condition: bool,
    ) -> Vec<Token> {
        let end = Token { span: line.at_end(), ..Token::END };
        self.expander.put_back(end);
        self.expander.pending.extend(tokens.iter().rev().copied().map(Pending::Token));
        self.expander.in_directive = true;
        let mut result = Vec::with_capacity(tokens.len() + 1);
        while !self.reporter.is_aborted() {
            let first = self.pull();
            let token = self.expand_from(first);
            match token.kind {
                TokenKind::End => break,
                TokenKind::Unknown if is_condition => self.replace_unknown(token),
                TokenKind::Identifier if is_condition => {
                    result.push(self.condition_operator(token))
                }
                _ => result.push(token),
            }
        }
        self.expander.in_directive = false;
        result.push(end);
        result
    }

    pub(crate) fn record_use(&mut self, name: Token, definition: MacroId, kind: MacroUseKind) {
        if !name.flags.has(Flags::SYNTHETIC) {
            self.macros.uses.push(MacroUse {
                span: self.sources.spelling_span(name.span),
                definition,
                kind,
            });
        }
    }

    /// Counts `amount` against the limit on expansion, and tells whether that still holds.
    #[inline]
    pub(crate) fn spend(&mut self, amount: usize, span: Span) -> bool {
        self.expander.spent = self.expander.spent.saturating_add(amount);
        // Each token takes a virtual position, of which there are fewer than 2^31.
        let holds = self.expander.spent <= self.reporter.limits().expansion_tokens().min(1 << 29);
        if !holds {
            self.limit_exceeded(Limit::ExpansionTokens, span);
        }
        holds
    }
}
