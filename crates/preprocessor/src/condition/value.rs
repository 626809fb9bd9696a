//! The integers of conditions: their literals and their arithmetic.
//!
//! C computes in 64 bits. GLSL leaves the width to the host, so it is that of glslang: 32 bits, which wrap.

use glsl_front_scanner::TokenKind;

use crate::Token;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Value {
    pub(super) bits: i64,
    pub(super) is_unsigned: bool,
    /// The value has 64 bits, not 32.
    pub(super) is_wide: bool,
    /// The first undefined name that went into the value, or the operator that divided by zero.
    pub(super) fault: Option<Token>,
}

impl Value {
    /// The value cut to its width.
    pub(super) fn wrapped(self) -> Value {
        let narrow = if self.is_unsigned {
            i64::from(self.bits as u32)
        } else {
            i64::from(self.bits as i32)
        };
        Value { bits: if self.is_wide { self.bits } else { narrow }, ..self }
    }
}

pub(super) fn binary(left: Value, operator: Token, right: Value) -> Value {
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
pub(super) fn narrowed(literal: Value) -> Value {
    let Ok(bits) = u32::try_from(literal.bits) else { return literal };
    Value { is_unsigned: literal.is_unsigned || bits > 1 << 31, is_wide: false, ..literal }
        .wrapped()
}

/// The value of an integer literal. Binary digits and the suffix `l` are for C only.
pub(super) fn integer(text: &str, is_c: bool) -> Option<Value> {
    let digits = text.trim_end_matches(['u', 'U', 'l', 'L']);
    let suffix = text[digits.len()..].to_ascii_lowercase();
    let (radix, digits) = match digits.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &digits[2..]),
        [b'0', b'b' | b'B', ..] if is_c => (2, &digits[2..]),
        [b'0', ..] => (8, digits),
        _ => (10, digits),
    };
    let bits = u64::from_str_radix(digits, radix).ok()? as i64;
    let is_known = matches!(
        (&*suffix, is_c),
        ("" | "u", _) | ("l" | "ul" | "lu" | "ll" | "ull" | "llu", true)
    );
    is_known.then(|| Value {
        bits,
        is_unsigned: bits < 0 || suffix.contains('u'),
        is_wide: true,
        fault: None,
    })
}

/// The value of a character literal of C, in which `char` is signed.
pub(super) fn character(literal: &str) -> Option<i64> {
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
