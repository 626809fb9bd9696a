//! Keeps a message short, however long the part of the shader is that it quotes.

use std::borrow::Cow;
use std::fmt::{self, Display, Write};

/// The most bytes of one message, note or label.
pub(crate) const LONGEST_TEXT: usize = 4096;
/// The most bytes of one name or token that is quoted.
const LONGEST_QUOTE: usize = 200;

/// What `value` displays as, cut off with `...` where it grows too long for a message. The rest is
/// never formatted.
#[doc(hidden)]
pub fn clipped(value: impl Display) -> String {
    let mut bounded = Bounded(String::new());
    if write!(bounded, "{value}").is_err() {
        bounded.0.push_str("...");
    }
    bounded.0
}

/// A name or token, cut off with `...` if it would swamp a message.
#[doc(hidden)]
pub fn shortened(text: &str) -> Cow<'_, str> {
    match text.floor_char_boundary(LONGEST_QUOTE) {
        end if end == text.len() => Cow::Borrowed(text),
        end => Cow::Owned(format!("{}...", &text[..end])),
    }
}

struct Bounded(String);

impl Write for Bounded {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let fitting = text.floor_char_boundary(LONGEST_TEXT - self.0.len());
        self.0.push_str(&text[..fitting]);
        if fitting == text.len() { Ok(()) } else { Err(fmt::Error) }
    }
}
