//! Evaluates the expressions of `#if`, `#elif` and `#line`, as C++ does. Start at `evaluate`.
//!
//! C computes in 64 bits. GLSL leaves the width to the host, so it is that of glslang: 32 bits, which wrap.
//!
//! Operators wait on a stack, so depth costs no recursion. A fault such as a division by zero travels with its value,
//! and is reported only if no `&&`, `||` or `?:` has discarded that value by the end.

use glsl_front_scanner::TokenKind;
use glsl_front_source::{Diagnostic, Limit};

use crate::builtin::Dynamic;
use crate::{Dialect, MacroUseKind, Preprocessor, Token, codes};

/// The precedence of `?:`, the lowest of all operators.
const CONDITIONAL: u8 = 1;

#[derive(Clone, Copy, Debug, Default)]
struct Value {
    bits: i64,
    is_unsigned: bool,
    /// The value has 64 bits, not 32.
    is_wide: bool,
    /// The first undefined name that went into the value, or the operator that divided by zero.
    fault: Option<Token>,
}

impl Value {
    /// The value cut to its width.
    fn wrapped(self) -> Value {
        let narrow = if self.is_unsigned {
            i64::from(self.bits as u32)
        } else {
            i64::from(self.bits as i32)
        };
        Value { bits: if self.is_wide { self.bits } else { narrow }, ..self }
    }
}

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
            let value = match token.kind {
                TokenKind::LeftParen => Err(Waiting::Parenthesis),
                TokenKind::Plus | TokenKind::Minus | TokenKind::Tilde | TokenKind::Bang => {
                    Err(Waiting::Unary(token.kind))
                }
                TokenKind::Identifier => Ok(Value {
                    fault: (!self.rules.undefined_is_zero).then_some(token),
                    ..Value::default()
                }),
                TokenKind::Number => match integer(self.text(token)) {
                    None => return self.unexpected("an integer of at most 64 bits", token),
                    Some(value) if self.rules.is_c => Ok(value),
                    Some(value) => Ok(narrowed(value)),
                },
                TokenKind::Character => match character(self.text(token)) {
                    None => return self.unexpected("one character", token),
                    Some(bits) => Ok(Value { bits, ..Value::default() }),
                },
                _ => return self.unexpected("an expression", token),
            };
            *tokens = &tokens[1..];
            match value {
                Ok(value) => {
                    return Some(Value { is_wide: value.is_wide || self.rules.is_c, ..value });
                }
                Err(prefix) => waiting.push(prefix),
            }
        }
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

fn binary(left: Value, operator: Token, right: Value) -> Value {
    let common = Value {
        bits: 0,
        is_unsigned: left.is_unsigned || right.is_unsigned,
        is_wide: left.is_wide || right.is_wide,
        fault: left.fault.or(right.fault),
    };
    let exact = |value: Value| {
        if value.is_unsigned { i128::from(value.bits as u64) } else { i128::from(value.bits) }
    };
    let [a, b] = [left.bits, right.bits].map(|bits| exact(Value { bits, ..common }.wrapped()));
    let truth = |holds: bool| Value { bits: i64::from(holds), is_unsigned: false, ..common };
    let result = match operator.kind {
        TokenKind::AmpAmp if a == 0 => return Value { fault: left.fault, ..truth(false) },
        TokenKind::PipePipe if a != 0 => return Value { fault: left.fault, ..truth(true) },
        TokenKind::AmpAmp | TokenKind::PipePipe => return truth(b != 0),
        TokenKind::Less => return truth(a < b),
        TokenKind::Greater => return truth(a > b),
        TokenKind::LessEqual => return truth(a <= b),
        TokenKind::GreaterEqual => return truth(a >= b),
        TokenKind::EqualEqual => return truth(a == b),
        TokenKind::BangEqual => return truth(a != b),
        TokenKind::LessLess | TokenKind::GreaterGreater => {
            // A negative count shifts the other way in GNU C, and shifts everything out in glslang.
            let is_reversed = exact(right) < 0 && common.is_wide;
            let distance =
                if exact(right) < 0 && !is_reversed { 64 } else { exact(right).abs().min(64) };
            let goes_left = (operator.kind == TokenKind::LessLess) != is_reversed;
            let shifted = if goes_left { exact(left) << distance } else { exact(left) >> distance };
            return Value { bits: shifted as i64, is_unsigned: left.is_unsigned, ..common };
        }
        TokenKind::Slash | TokenKind::Percent if b == 0 => {
            return Value { fault: Some(operator), ..common };
        }
        // The one quotient that overflows is 0 in glslang.
        TokenKind::Slash if !common.is_wide && (a, b) == (i32::MIN.into(), -1) => 0,
        TokenKind::Slash => a / b,
        TokenKind::Percent => a % b,
        TokenKind::Star => a.wrapping_mul(b),
        TokenKind::Plus => a + b,
        TokenKind::Minus => a - b,
        TokenKind::Amp => a & b,
        TokenKind::Caret => a ^ b,
        _ => a | b,
    };
    Value { bits: result as i64, ..common }
}

/// A literal of GLSL: an `int` if it fits, else a `uint` if it fits. 2147483648 is an `int`, so that it can be negated.
fn narrowed(literal: Value) -> Value {
    let Ok(bits) = u32::try_from(literal.bits) else { return literal };
    Value { is_unsigned: literal.is_unsigned || bits > 1 << 31, is_wide: false, ..literal }
        .wrapped()
}

fn integer(text: &str) -> Option<Value> {
    let digits = text.trim_end_matches(['u', 'U', 'l', 'L']);
    let suffix = text[digits.len()..].to_ascii_lowercase();
    let (radix, digits) = match digits.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &digits[2..]),
        [b'0', b'b' | b'B', ..] => (2, &digits[2..]),
        [b'0', ..] => (8, digits),
        _ => (10, digits),
    };
    let bits = u64::from_str_radix(digits, radix).ok()? as i64;
    let is_known = matches!(&*suffix, "" | "u" | "l" | "ul" | "lu" | "ll" | "ull" | "llu");
    is_known.then(|| Value {
        bits,
        is_unsigned: bits < 0 || suffix.contains('u'),
        is_wide: true,
        fault: None,
    })
}

/// The value of a character literal of C, in which `char` is signed.
fn character(literal: &str) -> Option<i64> {
    let inner = &literal[1..literal.len() - 1];
    let byte = match inner.as_bytes() {
        [byte] | [b'\\', byte @ (b'\\' | b'\'' | b'"' | b'?')] => *byte,
        [b'\\', b'x', ..] => u8::from_str_radix(&inner[2..], 16).ok()?,
        [b'\\', b'0'..=b'7', ..] => u8::from_str_radix(&inner[1..], 8).ok()?,
        [b'\\', letter] => 7 + b"abtnvfr".iter().position(|known| known == letter)? as u8,
        _ => return None,
    };
    Some(i64::from(byte as i8))
}
