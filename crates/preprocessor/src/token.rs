//! The tokens that the preprocessor hands out.

use glsl_front_scanner::TokenKind;
use glsl_front_source::Span;

/// The text of a token, interned: within one run, equal texts have equal atoms.
///
/// Atoms are numbered densely from 0, so a consumer can keep what it knows of each name in a vector.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[doc(hidden)]
pub struct Atom(pub(crate) u32);

impl Atom {
    /// The atom of the empty text, which punctuators have.
    pub(crate) const EMPTY: Atom = Atom(0);

    /// The atom's number.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// What is known of a token besides its text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Flags(u8);

impl Flags {
    pub(crate) const NONE: Flags = Flags(0);
    /// White space or a comment comes before the token.
    pub(crate) const SPACE: Flags = Flags(1);
    /// The token is the first of its line.
    pub(crate) const LINE_START: Flags = Flags(2);
    /// Both flags that tell what comes before the token.
    pub(crate) const LAYOUT: Flags = Flags(3);
    /// The token has a line continuation inside.
    pub(crate) const CONTINUED: Flags = Flags(4);
    /// The token named a macro while that macro was being expanded, so it is never expanded.
    pub(crate) const INERT: Flags = Flags(8);
    /// The preprocessor made the token's text, so no file spells it.
    pub(crate) const SYNTHETIC: Flags = Flags(16);

    #[inline]
    pub(crate) const fn has(self, flag: Flags) -> bool {
        self.0 & flag.0 != 0
    }

    /// These flags, with the layout of `other`.
    #[inline]
    pub(crate) const fn with_layout_of(self, other: Flags) -> Flags {
        Flags(self.0 & !Flags::LAYOUT.0 | other.0 & Flags::LAYOUT.0)
    }
}

impl std::ops::BitOrAssign for Flags {
    #[inline]
    fn bitor_assign(&mut self, other: Flags) {
        self.0 |= other.0;
    }
}

/// A token after macro expansion: a name, a number, a string, a punctuator or a whole directive, never white space.
///
/// [`Preprocessor::text`](crate::Preprocessor::text) gives its text, and
/// [`Preprocessor::directive`](crate::Preprocessor::directive) the words of a directive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    /// What the token is.
    pub kind: TokenKind,
    pub(crate) flags: Flags,
    /// The text of a name, a number or a string. Other tokens have no text here: a directive keeps its number in the room.
    #[doc(hidden)]
    pub atom: Atom,
    /// Where the token comes from.
    pub span: Span,
}

const _: () = assert!(size_of::<Token>() == 16 && size_of::<Option<Token>>() == 16);

impl Token {
    pub(crate) const END: Token =
        Token { kind: TokenKind::End, flags: Flags::NONE, atom: Atom::EMPTY, span: Span::NONE };

    /// The token for the directive that a run hands out as number `index`.
    pub(crate) fn directive(index: usize, span: Span) -> Token {
        Token { kind: TokenKind::Directive, flags: Flags::LAYOUT, atom: Atom(index as u32), span }
    }

    pub(crate) fn directive_index(self) -> Option<usize> {
        (self.kind == TokenKind::Directive).then(|| self.atom.index())
    }

    /// Whether white space, a comment or a line ending comes before the token.
    #[inline]
    pub const fn has_space_before(self) -> bool {
        self.flags.has(Flags::SPACE)
    }

    /// Whether the token, or the macro call that it starts, is the first of its line.
    #[inline]
    pub const fn starts_line(self) -> bool {
        self.flags.has(Flags::LINE_START)
    }
}

/// Whether tokens of `kind` have an atom.
#[inline]
pub(crate) const fn has_atom(kind: TokenKind) -> bool {
    use TokenKind::{Character, Identifier, Number, String, Unknown};
    matches!(kind, Identifier | Number | String | Character | Unknown)
}

/// Whether a lexeme of `kind` is a token of the text, rather than trivia, a directive or the end.
#[inline]
pub(crate) const fn is_text(kind: TokenKind) -> bool {
    !kind.is_trivia() && !matches!(kind, TokenKind::Directive | TokenKind::End)
}
