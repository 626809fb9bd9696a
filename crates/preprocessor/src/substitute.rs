//! Builds the result of one macro call from the body and the arguments, with `#`, `##` and `__VA_OPT__`.

use std::ops::Range;

use glsl_front_scanner::{Scanner, TokenKind};
use glsl_front_source::{ExpansionId, Span, shortened};

use crate::expand::{Argument, BYTES_PER_TOKEN, Call, MADE_BYTES_PER_TOKEN, Pending};
use crate::macros::{Piece, Role};
use crate::quoting::escape;
use crate::token::Flags;
use crate::{Dialect, MacroOrigin, Preprocessor, Token, codes};

/// The state of putting one result together.
struct Builder {
    expansion: ExpansionId,
    /// The source map is in a run of body tokens of this call.
    in_body_run: bool,
    /// After a `##`, the span of its left operand in the body.
    paste_from: Option<Span>,
    /// The left operand of a coming `##` has no token.
    left_is_empty: bool,
    /// The space before operands that had no token, which goes to the next token.
    layout: Flags,
}

impl<D: Dialect> Preprocessor<'_, D> {
    /// Replaces `call`, whose arguments are ready, by its result.
    pub(crate) fn substitute(&mut self, call: Call) {
        let definition = &self.macros.definitions[call.definition];
        let body = definition.body.clone();
        self.expander.result.clear();
        let mut layout = Flags::NONE;
        if definition.origin == MacroOrigin::Builtin {
            // The body stands nowhere, so the tokens keep the place of the name.
            let tokens = self.macros.pieces[body]
                .iter()
                .map(|piece| Token { span: call.span, ..piece.token });
            self.expander.result.extend(tokens);
        } else {
            let expansion = self.sources.add_expansion(call.span, definition.name_span);
            if self.spend(1 + body.len(), call.span) {
                layout = self.build(call, body, expansion);
            }
        }

        let expander = &mut self.expander;
        expander.arguments.truncate(call.first_argument);
        expander.tokens.truncate(call.first_token);
        *expander.result.first_mut().map_or(&mut layout, |first| &mut first.flags) |=
            Flags::NONE.with_layout_of(call.name.flags);
        expander.pending.push(Pending::MacroEnd { name: call.name.atom, layout });
        expander.pending.extend(expander.result.iter().rev().copied().map(Pending::Token));
        expander.depth += 1;
        self.names[call.name.atom].is_active = true;
    }

    /// Fills the result, and gives the space before operands at its end that had no token.
    fn build(&mut self, call: Call, mut body: Range<usize>, expansion: ExpansionId) -> Flags {
        let mut builder = Builder {
            expansion,
            in_body_run: false,
            paste_from: None,
            left_is_empty: true,
            layout: Flags::NONE,
        };
        // For an open `#__VA_OPT__`: its piece, the length of the result before it, and the `##` before it.
        let mut quoted_option = None;
        while let Some(index) = body.next().filter(|_| !self.reporter.is_aborted()) {
            let mut piece = self.macros.pieces[index];
            let argument =
                |index: u32| self.expander.arguments[call.first_argument + index as usize].clone();
            match piece.role {
                Role::Text => self.add_body_token(&mut builder, piece.token),
                Role::Argument(index) => {
                    let Argument { expanded, trailing, .. } = argument(index);
                    self.add_argument(&mut builder, piece, expanded);
                    if trailing.has(Flags::SPACE) {
                        builder.layout |= Flags::SPACE;
                    }
                }
                Role::RawArgument(index) => {
                    let Argument { raw, leading, .. } = argument(index);
                    if self.apply_comma_rule(&mut builder, call, index) {
                        piece.token.flags = leading;
                    }
                    self.add_argument(&mut builder, piece, raw);
                }
                Role::Stringized(index) => {
                    let text = self.stringize(&self.expander.tokens[argument(index).raw]);
                    self.add_string(&mut builder, piece, &text);
                }
                Role::OptionStart { length, is_stringized } => {
                    if is_stringized {
                        let before = (
                            self.expander.result.len(),
                            builder.paste_from.take(),
                            builder.left_is_empty,
                        );
                        quoted_option = Some((piece, before));
                    } else if builder.paste_from.is_none() {
                        builder.layout |= Flags::NONE.with_layout_of(piece.token.flags);
                    }
                    builder.left_is_empty |= builder.paste_from.is_none();
                    if self
                        .expander
                        .arguments
                        .last()
                        .is_some_and(|variadic| variadic.expanded.is_empty())
                    {
                        body.start = index + length as usize;
                    }
                    continue;
                }
                Role::OptionEnd => {
                    if let Some((start, (length, paste_from, left_is_empty))) = quoted_option.take()
                    {
                        let text = self.stringize(&self.expander.result[length..]);
                        self.expander.result.truncate(length);
                        (builder.paste_from, builder.left_is_empty) = (paste_from, left_is_empty);
                        piece.token = start.token;
                        self.add_string(&mut builder, piece, &text);
                    }
                }
            }
            builder.paste_from = piece.pastes.then_some(piece.token.span);
        }
        builder.layout
    }

    /// GNU C's `, ## __VA_ARGS__`: nothing is pasted, and the comma goes if the variable arguments are left out.
    /// Tells whether the rule applies.
    fn apply_comma_rule(&mut self, builder: &mut Builder, call: Call, parameter: u32) -> bool {
        let is_last = call.first_argument + parameter as usize + 1 == self.expander.arguments.len();
        let follows_comma =
            self.expander.result.last().is_some_and(|last| last.kind == TokenKind::Comma);
        let is_variadic = is_last && self.macros.definitions[call.definition].is_variadic;
        let applies = is_variadic
            && follows_comma
            && !builder.left_is_empty
            && builder.paste_from.take().is_some();
        if applies && call.lacks_variadic {
            self.expander.result.pop();
        }
        applies
    }

    #[inline]
    fn add_body_token(&mut self, builder: &mut Builder, token: Token) {
        if !self.paste(builder, token, token.span) {
            self.push_body_token(builder, token);
        }
    }

    #[inline]
    fn push_body_token(&mut self, builder: &mut Builder, mut token: Token) {
        if !std::mem::replace(&mut builder.in_body_run, true) {
            self.sources.start_run(builder.expansion, false);
        }
        self.spend(self.names.length(token.atom) / BYTES_PER_TOKEN, token.span);
        token.span = self.sources.add_expanded_token(token.span);
        token.flags |= std::mem::take(&mut builder.layout);
        self.expander.result.push(token);
        builder.left_is_empty = false;
    }

    fn add_string(&mut self, builder: &mut Builder, piece: Piece, text: &str) {
        if self.spend(text.len() / MADE_BYTES_PER_TOKEN, piece.token.span) {
            let token = self.make_token(TokenKind::String, text, piece.token);
            self.add_body_token(builder, token);
        }
    }

    fn add_argument(&mut self, builder: &mut Builder, piece: Piece, mut range: Range<usize>) {
        if builder.paste_from.is_none() {
            builder.layout |= Flags::NONE.with_layout_of(piece.token.flags);
            builder.left_is_empty = true;
        }
        let tokens = &self.expander.tokens[range.clone()];
        let Some(&first) = tokens.first() else { return };
        let cost =
            tokens.iter().map(|token| 1 + self.names.length(token.atom) / BYTES_PER_TOKEN).sum();
        if !self.spend(cost, first.span) {
            return;
        }
        range.start += usize::from(self.paste(builder, first, piece.token.span));
        self.sources.start_run(builder.expansion, true);
        (builder.in_body_run, builder.left_is_empty) = (false, false);
        for &(mut token) in &self.expander.tokens[range] {
            let mut layout = std::mem::take(&mut builder.layout);
            if token.has_space_before() {
                layout |= Flags::SPACE;
            }
            token.flags = token.flags.with_layout_of(layout);
            token.span = self.sources.add_expanded_token(token.span);
            self.expander.result.push(token);
        }
    }

    /// Joins `right`, which stands at `operand` in the body, to the last token if a `##` is between them.
    #[inline]
    fn paste(&mut self, builder: &mut Builder, right: Token, operand: Span) -> bool {
        match (builder.paste_from, self.expander.result.last()) {
            (Some(from), Some(&left)) if !builder.left_is_empty => {
                self.join(builder, left, right, from.to(operand))
            }
            _ => false,
        }
    }

    #[inline(never)]
    fn join(&mut self, builder: &mut Builder, left: Token, right: Token, span: Span) -> bool {
        if !self.rules.token_pasting && !std::mem::replace(&mut self.pasting_reported, true) {
            self.error(
                codes::TOKEN_PASTING,
                left.span,
                "`##` needs GLSL 1.30, and is not in GLSL ES",
            );
        }
        let text = [self.text(left), self.text(right)].concat();
        let first = Scanner::with_options(&text, self.rules.scan_options()).next();
        let is_valid = |kind: TokenKind| !kind.is_trivia() && kind != TokenKind::Unknown;
        let Some(token) =
            first.filter(|token| token.range().end == text.len() && is_valid(token.kind()))
        else {
            let (left_text, right_text) = (self.quote(left), self.quote(right));
            let message = format!(
                "pasting {left_text} and {right_text} gives `{}`, which is not one token",
                shortened(&text)
            );
            self.spend(text.len() / MADE_BYTES_PER_TOKEN, left.span);
            self.error(codes::INVALID_PASTE, left.span, message);
            return false;
        };
        // A name that doubles at each level has to run into the limit before it is made.
        if self.spend(text.len() / MADE_BYTES_PER_TOKEN, left.span) {
            self.expander.result.pop();
            let joined = self.make_token(token.kind(), &text, Token { span, ..left });
            self.push_body_token(builder, joined);
        }
        true
    }

    fn stringize(&self, tokens: &[Token]) -> String {
        let mut text = String::from('"');
        for (index, &token) in tokens.iter().enumerate() {
            if index > 0 && token.has_space_before() {
                text.push(' ');
            }
            match token.kind {
                TokenKind::String | TokenKind::Character | TokenKind::Unknown => {
                    text.push_str(&escape(self.text(token)))
                }
                _ => text.push_str(self.text(token)),
            }
        }
        text + "\""
    }
}
