//! Splits text into preprocessing tokens, white space and comments included. It knows no version and no keyword.
//!
//! Promises: the tokens cover the text from its first byte to its last, offsets refer to the text as written, and no
//! input is an error. What is no token of the language is [`TokenKind::Unknown`], for a later layer to judge.
//!
//! ```
//! use glsl_front_scanner::{Scanner, TokenKind};
//!
//! let text = "flo\\\nat x;";
//! let tokens: Vec<_> = Scanner::new(text).collect();
//! assert_eq!((tokens[0].kind(), tokens[0].range()), (TokenKind::Identifier, 0..7));
//! assert_eq!(tokens[0].text(text), "float");
//! ```

mod kind;
mod matching;
mod scanner;

pub use kind::TokenKind;
pub use scanner::{Cursor, ScanOptions, Scanner, Token};
