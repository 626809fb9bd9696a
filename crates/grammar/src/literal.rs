//! Reads the value of a number or a string (GLSL 4.60, sections 4.1.3 and 4.1.4).
//!
//! Every suffix is read in every version: whether the shader has its type is the checker's matter.

use glsl_front_ast::{FloatSuffix, IntSuffix, Literal, Radix};
use glsl_front_source::{Code, shortened};

use crate::codes::{FLOAT_WITHOUT_POINT, INVALID_LITERAL, LITERAL_OUT_OF_RANGE};

/// What is wrong with a literal.
pub(crate) struct Fault {
    pub(crate) code: Code,
    pub(crate) message: String,
    pub(crate) help: Option<String>,
    /// The value, where there is no doubt about it.
    pub(crate) meant: Option<Literal>,
}

type Read = Result<Literal, Box<Fault>>;

#[cold]
fn fault(code: Code, message: String) -> Box<Fault> {
    Box::new(Fault { code, message, help: None, meant: None })
}

/// Reads a token that starts with a digit, or with a point and a digit.
#[inline]
pub(crate) fn number(text: &str) -> Read {
    let bytes = text.as_bytes();
    if let [b'0', b'x' | b'X', ..] = bytes {
        let end = 2 + bytes[2..].iter().take_while(|byte| byte.is_ascii_hexdigit()).count();
        if end == 2 {
            return Err(fault(
                INVALID_LITERAL,
                format!("`{}` has no hexadecimal digit", shortened(text)),
            ));
        }
        return integer(text, &text[2..end], &text[end..], Radix::Hexadecimal);
    }
    let whole = digits_end(bytes, 0);
    match bytes.get(whole) {
        Some(b'.' | b'e' | b'E') => float(text, whole),
        _ => {
            let radix = if whole > 1 && bytes[0] == b'0' { Radix::Octal } else { Radix::Decimal };
            integer(text, &text[..whole], &text[whole..], radix)
        }
    }
}

fn digits_end(bytes: &[u8], start: usize) -> usize {
    start + bytes[start..].iter().take_while(|byte| byte.is_ascii_digit()).count()
}

fn integer(text: &str, digits: &str, written_suffix: &str, radix: Radix) -> Read {
    let suffix =
        IntSuffix::ALL.iter().find(|each| each.as_str().eq_ignore_ascii_case(written_suffix));
    let Some(&suffix) = suffix else {
        return Err(wrong_suffix(text, digits, written_suffix, radix));
    };
    let base = match radix {
        Radix::Octal => 8,
        Radix::Hexadecimal => 16,
        _ => 10,
    };
    match u64::from_str_radix(digits, base) {
        Ok(value) if value <= u64::MAX >> (64 - suffix.bits()) => {
            Ok(Literal::Int { value, suffix, radix })
        }
        _ if radix == Radix::Octal && digits.contains(['8', '9']) => {
            let mut fault =
                fault(INVALID_LITERAL, format!("`{}` is not an octal number", shortened(text)));
            fault.help =
                Some("a leading `0` makes an integer octal, with the digits 0 to 7".into());
            Err(fault)
        }
        _ => {
            let message = format!("`{}` does not fit in {} bits", shortened(text), suffix.bits());
            Err(fault(LITERAL_OUT_OF_RANGE, message))
        }
    }
}

#[cold]
fn wrong_suffix(text: &str, digits: &str, suffix: &str, radix: Radix) -> Box<Fault> {
    match (float_suffix(suffix), digits.parse()) {
        (Some(float_suffix), Ok(value)) if radix != Radix::Hexadecimal => Box::new(Fault {
            code: FLOAT_WITHOUT_POINT,
            message: format!("`{}` needs a decimal point or an exponent", shortened(text)),
            help: Some(format!("write `{}.0{suffix}`", shortened(digits))),
            meant: Some(Literal::Float { value, suffix: float_suffix }),
        }),
        _ => {
            fault(INVALID_LITERAL, format!("`{}` is not a suffix of an integer", shortened(suffix)))
        }
    }
}

fn float_suffix(written: &str) -> Option<FloatSuffix> {
    FloatSuffix::ALL.iter().copied().find(|suffix| suffix.as_str().eq_ignore_ascii_case(written))
}

/// Reads a number whose first `whole` bytes are the digits before a point or an exponent.
fn float(text: &str, whole: usize) -> Read {
    let bytes = text.as_bytes();
    let mut end = if bytes[whole] == b'.' { digits_end(bytes, whole + 1) } else { whole };
    if let Some(b'e' | b'E') = bytes.get(end) {
        end = digits_end(
            bytes,
            end + 1 + usize::from(matches!(bytes.get(end + 1), Some(b'+' | b'-'))),
        );
    }
    let (digits, suffix) = text.split_at(end);
    match (digits.parse(), float_suffix(suffix)) {
        (Ok(value), Some(suffix)) => Ok(Literal::Float { value, suffix }),
        (Err(_), _) => Err(fault(
            INVALID_LITERAL,
            format!("the exponent of `{}` has no digit", shortened(text)),
        )),
        (_, None) => {
            let message =
                format!("`{}` is not a suffix of a floating-point number", shortened(suffix));
            Err(fault(INVALID_LITERAL, message))
        }
    }
}

/// Reads a token that starts with a quote.
pub(crate) fn string(text: &str) -> Read {
    let inside = text.strip_prefix('"').unwrap_or(text);
    let inside = inside.strip_suffix('"').unwrap_or(inside);
    let mut chars = inside.chars();
    while chars.any(|c| c == '\\') {
        match chars.next() {
            Some('x') if !chars.as_str().starts_with(|c: char| c.is_ascii_hexdigit()) => {
                return Err(fault(INVALID_LITERAL, "`\\x` has no hexadecimal digit".into()));
            }
            Some(c) if !"'\"?\\abfnrtvx01234567".contains(c) => {
                return Err(fault(INVALID_LITERAL, format!("`\\{c}` is not an escape sequence")));
            }
            _ => {}
        }
    }
    Ok(Literal::String(inside.into()))
}
