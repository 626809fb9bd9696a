//! Evaluates the expressions of `#if`, `#elif` and `#line`, as C++ does. Start at `evaluate`.
//!

//! Operators wait on a stack, so depth costs no recursion. A fault such as a division by zero travels with its value,
//! and is reported only if no `&&`, `||` or `?:` has discarded that value by the end.

mod value;

use glsl_front_scanner::TokenKind;
use glsl_front_source::{Diagnostic, Limit};

use self::value::{Value, binary, character, integer, narrowed};
use crate::builtin::Dynamic;
use crate::{Dialect, MacroUseKind, Preprocessor, Token, codes};

/// The precedence of `?:`, the lowest of all operators.
const CONDITIONAL: u8 = 1;

/// What waits for the operand to its right.
#[derive(Clone, Copy, Debug)]
enum Waiting {
    Parenthesis,
    Unary(TokenKind),
    Binary { left: Value, operator: Token, precedence: u8 },
    Question { condition: Value },
    Colon { condition: Value, then: Value },
}

impl<D: Dialect> Preprocessor<'_, D> {
    /// Evaluates the expression that `tokens` start with, and leaves the rest in them. They end in an `End`.
    pub(crate) fn evaluate(&mut self, tokens: &mut &[Token]) -> Option<i64> {
        let mut waiting = Vec::new();
        let mut value = self.operand(tokens, &mut waiting)?;
        loop {
            let next = tokens[0];
            let precedence = match next.kind {
                TokenKind::Question if self.rules.is_c => CONDITIONAL,
                kind => precedence(kind),
            };
            value = reduce(&mut waiting, value, precedence);
            let pending = match (next.kind, waiting.last().copied()) {
                _ if precedence == CONDITIONAL => Waiting::Question { condition: value },
                _ if precedence > 0 => Waiting::Binary { left: value, operator: next, precedence },
                (TokenKind::RightParen, Some(Waiting::Parenthesis)) => {
                    waiting.pop();
                    *tokens = &tokens[1..];
                    continue;
                }
                (TokenKind::Colon, Some(Waiting::Question { condition })) => {
                    waiting.pop();
                    Waiting::Colon { condition, then: value }
                }
                (TokenKind::Question | TokenKind::Equal | TokenKind::CaretCaret, _) => {
                    let message = format!("the preprocessor has no operator {}", self.quote(next));
                    self.error(codes::INVALID_CONDITION, next.span, message);
                    return None;
                }
                (_, None) => return self.settle(value),
                (_, Some(Waiting::Question { .. })) => return self.unexpected("`:`", next),
                _ => return self.unexpected("`)`", next),
            };
            waiting.push(pending);
            *tokens = &tokens[1..];
            value = self.operand(tokens, &mut waiting)?;
        }
    }

    /// Reads prefix operators and opening parentheses, and then a number or a name.
    fn operand(&mut self, tokens: &mut &[Token], waiting: &mut Vec<Waiting>) -> Option<Value> {
        loop {
            let token = tokens[0];
            if waiting.len() > self.reporter.limits().nesting() {
                self.limit_exceeded(Limit::Nesting, token.span);
                return None;
            }
            match token.kind {
                TokenKind::LeftParen => waiting.push(Waiting::Parenthesis),
                TokenKind::Plus | TokenKind::Minus | TokenKind::Tilde | TokenKind::Bang => {
                    waiting.push(Waiting::Unary(token.kind))
                }
                _ => break self.primary(token).inspect(|_| *tokens = &tokens[1..]),
            }
            *tokens = &tokens[1..];
        }
    }

    fn primary(&mut self, token: Token) -> Option<Value> {
        let value = match token.kind {
            TokenKind::Identifier => Value {
                fault: (!self.rules.undefined_is_zero).then_some(token),
                ..Value::default()
            },
            TokenKind::Number => match integer(self.text(token), self.rules.is_c) {
                None if integer(self.text(token), true).is_some() => {
                    return self.unexpected("an integer without `l` or `0b`, which are C's", token);
                }
                None => return self.unexpected("an integer of at most 64 bits", token),
                Some(value) if self.rules.is_c => value,
                Some(value) => narrowed(value),
            },
            TokenKind::Character => match character(self.text(token)) {
                None => return self.unexpected("one character", token),
                Some(bits) => Value { bits, ..Value::default() },
            },
            _ => return self.unexpected("an expression", token),
        };
        Some(Value { is_wide: value.is_wide || self.rules.is_c, ..value })
    }

    fn settle(&mut self, value: Value) -> Option<i64> {
        match value.fault {
            Some(name) if name.kind == TokenKind::Identifier => {
                let message = format!(
                    "{} is not a macro, and GLSL ES does not take it as 0",
                    self.quote(name)
                );
                let diagnostic = Diagnostic::new(codes::UNDEFINED_IN_CONDITION, name.span, message);
                self.report(diagnostic.with_help("define it, or test it with `defined` first"));
            }
            Some(operator) => {
                self.error(codes::INVALID_CONDITION, operator.span, "division by zero");
                return None;
            }
            None => {}
        }
        Some(value.bits)
    }

    fn unexpected<T>(&mut self, expected: &str, found: Token) -> Option<T> {
        self.error(
            codes::INVALID_CONDITION,
            found.span,
            format!("expected {expected}, found {}", self.quote(found)),
        );
        None
    }

    /// Whether `name` is a macro; `None`, after a diagnostic, if it is no name.
    pub(crate) fn is_defined(&mut self, name: Token) -> Option<bool> {
        if name.kind != TokenKind::Identifier {
            self.malformed("the name of a macro", name);
            return None;
        }
        let definition = self.lookup(name.atom);
        Some(definition.inspect(|&id| self.record_use(name, id, MacroUseKind::Test)).is_some())
    }

    /// If `name` is `defined` or `__has_include`, reads its operand and gives its value; otherwise gives `name`.
    pub(crate) fn condition_operator(&mut self, name: Token) -> Token {
        let dynamic = self.lookup(name.atom).and_then(|id| self.macros.definitions[id].dynamic);
        let value = if self.text(name) == "defined" {
            if name.span.is_from_macro() && !self.rules.is_c {
                self.error(
                    codes::DEFINED_FROM_MACRO,
                    name.span,
                    "`defined` has no portable meaning when a macro makes it",
                );
            }
            self.defined_operand()
        } else if dynamic == Some(Dynamic::HasInclude) {
            self.has_include_operand()
        } else {
            return name;
        };
        self.make_token(TokenKind::Number, if value == Some(true) { "1" } else { "0" }, name)
    }

    /// The next token of the directive, unexpanded. The end of the line stays where it is.
    fn line_token(&mut self) -> Token {
        let token = self.pull();
        if token.kind == TokenKind::End {
            self.expander.put_back(token);
        }
        token
    }

    fn defined_operand(&mut self) -> Option<bool> {
        let first = self.line_token();
        if first.kind != TokenKind::LeftParen {
            return self.is_defined(first);
        }
        let name = self.line_token();
        let is_defined = self.is_defined(name)?;
        let close = self.line_token();
        if close.kind == TokenKind::RightParen {
            Some(is_defined)
        } else {
            self.unexpected("`)`", close)
        }
    }

    fn has_include_operand(&mut self) -> Option<bool> {
        let open = self.line_token();
        if open.kind != TokenKind::LeftParen {
            return self.unexpected("`(`", open);
        }
        let mut operand = Vec::new();
        loop {
            let token = self.line_token();
            match token.kind {
                TokenKind::RightParen => {
                    return self.has_include(&operand, open.span.to(token.span));
                }
                TokenKind::End => return self.unexpected("`)`", token),
                _ => operand.push(token),
            }
        }
    }
}

/// The precedence of a binary operator, or 0.
fn precedence(kind: TokenKind) -> u8 {
    match kind {
        TokenKind::Star | TokenKind::Slash | TokenKind::Percent => 11,
        TokenKind::Plus | TokenKind::Minus => 10,
        TokenKind::LessLess | TokenKind::GreaterGreater => 9,
        TokenKind::Less | TokenKind::Greater | TokenKind::LessEqual | TokenKind::GreaterEqual => 8,
        TokenKind::EqualEqual | TokenKind::BangEqual => 7,
        TokenKind::Amp => 6,
        TokenKind::Caret => 5,
        TokenKind::Pipe => 4,
        TokenKind::AmpAmp => 3,
        TokenKind::PipePipe => 2,
        _ => 0,
    }
}

/// Applies to `value` the waiting operators that bind it more tightly than one of `next_precedence` would.
fn reduce(waiting: &mut Vec<Waiting>, mut value: Value, next_precedence: u8) -> Value {
    loop {
        value = match waiting.last() {
            Some(&Waiting::Unary(operator)) => match operator {
                TokenKind::Minus => Value { bits: value.bits.wrapping_neg(), ..value },
                TokenKind::Tilde => Value { bits: !value.bits, ..value },
                TokenKind::Bang => {
                    Value { bits: i64::from(value.bits == 0), is_unsigned: false, ..value }
                }
                _ => value,
            },
            Some(&Waiting::Binary { left, operator, precedence })
                if precedence >= next_precedence =>
            {
                binary(left, operator, value)
            }
            Some(&Waiting::Colon { condition, then }) if next_precedence < CONDITIONAL => {
                let chosen = if condition.bits != 0 { then } else { value };
                Value {
                    bits: chosen.bits,
                    is_unsigned: then.is_unsigned || value.is_unsigned,
                    fault: condition.fault.or(chosen.fault),
                    ..chosen
                }
            }
            _ => return value,
        }
        .wrapped();
        waiting.pop();
    }
}
