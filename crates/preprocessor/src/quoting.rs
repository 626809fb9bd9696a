//! Text into and out of a C string. Only `\\` and `\"` count as escapes, so that a Windows path stays as it is.

/// `text` as the inside of a C string.
pub(crate) fn escape(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"")
}

/// What a string token holds: the reverse of [`escape`], without the quotes.
pub(crate) fn unquote(string: &str) -> String {
    let mut chars = string[1..string.len() - 1].chars().peekable();
    let next = || {
        let first = chars.next()?;
        Some(chars.next_if(|second| first == '\\' && matches!(second, '\\' | '"')).unwrap_or(first))
    };
    std::iter::from_fn(next).collect()
}
