//! The values of numbers and strings.

pub(super) enum Number {
    Int(u32),
    Float(f64),
}

/// A number's value, or what is wrong with it.
pub(super) fn number(text: &str) -> Result<Number, &'static str> {
    const TOO_LARGE: &str = "is too large for an `int`";
    if let Some(digits) = text.strip_prefix("0x").or(text.strip_prefix("0X")) {
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            return Err("is not a hexadecimal number");
        }
        return u32::from_str_radix(digits, 16).map(Number::Int).or(Err(TOO_LARGE));
    }
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        // A leading zero does not mean octal, and 2147483648 is there to be negated.
        return text
            .parse()
            .ok()
            .filter(|&value| value <= 1 << 31)
            .map(Number::Int)
            .ok_or(TOO_LARGE);
    }
    text.parse().map(Number::Float).map_err(|_| {
        let has_suffix =
            text.trim_end_matches(['f', 'F', 'u', 'U', 'l', 'L']).parse::<f64>().is_ok();
        if has_suffix { "has a suffix, which no number in OSL takes" } else { "is not a number" }
    })
}

/// Appends the bytes of a string literal. An unknown escape stays as it is written.
pub(crate) fn decode_string(quoted: &str, bytes: &mut Vec<u8>) {
    let mut rest = quoted.as_bytes().get(1..quoted.len().saturating_sub(1)).unwrap_or_default();
    while let Some((&first, after)) = rest.split_first() {
        let (byte, length) =
            if first == b'\\' { escape(after).unwrap_or((first, 0)) } else { (first, 0) };
        bytes.push(byte);
        rest = &after[length..];
    }
}

/// The byte that the text after a backslash starts with, and how much of the text that takes.
fn escape(text: &[u8]) -> Option<(u8, usize)> {
    let digits = text.iter().take(3).take_while(|digit| matches!(digit, b'0'..=b'7'));
    let byte = match *text.first()? {
        b'0'..=b'7' => {
            return Some(digits.fold((0, 0), |(byte, length): (u8, _), digit| {
                (byte << 3 | (digit - b'0'), length + 1)
            }));
        }
        b'n' => b'\n',
        b't' => b'\t',
        b'r' => b'\r',
        b'a' => 0x07,
        b'b' => 0x08,
        b'v' => 0x0B,
        b'f' => 0x0C,
        same @ (b'"' | b'\'' | b'\\') => same,
        _ => return None,
    };
    Some((byte, 1))
}
