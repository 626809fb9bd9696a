//! Built-in macros. None is defined up front: each is made when the shader first mentions its name.

use glsl_front_scanner::TokenKind;
use glsl_front_source::Span;

use crate::dispatch::Outcome;
use crate::expand::BYTES_PER_TOKEN;
use crate::macros::{Piece, Role};
use crate::quoting::{escape, unquote};
use crate::{Atom, Dialect, Macro, MacroId, MacroOrigin, Preprocessor, Token, codes};

/// A built-in macro whose result depends on where it stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dynamic {
    Line,
    File,
    Counter,
    Pragma,
    /// `__has_include`, which only conditions evaluate.
    HasInclude,
}

impl<D: Dialect> Preprocessor<'_, D> {
    /// The macro that `name` stands for at this point.
    #[inline(always)]
    pub(crate) fn lookup(&mut self, name: Atom) -> Option<MacroId> {
        let binding = &self.names[name];
        if binding.definition.is_none() && binding.asked_in < self.macros.generation {
            return self.ask_for_builtin(name);
        }
        binding.definition
    }

    /// Each name of a shader comes here once, and few get further.
    #[inline(never)]
    fn ask_for_builtin(&mut self, atom: Atom) -> Option<MacroId> {
        self.names[atom].asked_in = self.macros.generation;
        let name = self.names.text(atom);
        let may_be_builtin = name.starts_with('_') || self.dialect.builtin_macro(name).is_some();
        if may_be_builtin { self.define_builtin(atom) } else { None }
    }

    #[cold]
    fn define_builtin(&mut self, atom: Atom) -> Option<MacroId> {
        let name = self.names.text(atom);
        let (dynamic, text) = match (name, self.rules.is_c) {
            ("__LINE__", _) => (Some(Dynamic::Line), String::new()),
            ("__FILE__", _) => (Some(Dynamic::File), String::new()),
            ("__COUNTER__", true) => (Some(Dynamic::Counter), String::new()),
            ("_Pragma", true) => (Some(Dynamic::Pragma), String::new()),
            ("__has_include", true) => (Some(Dynamic::HasInclude), String::new()),
            ("__STDC__", true) => (None, "1".to_owned()),
            // C allows a fixed date where there is no clock, and a result that never changes can be cached.
            ("__DATE__", true) => (None, "\"Jan  1 1970\"".to_owned()),
            ("__TIME__", true) => (None, "\"00:00:00\"".to_owned()),
            _ => (None, self.dialect.builtin_macro(name)?.into_owned()),
        };
        let mut definition = Macro { dynamic, ..Macro::new(name, MacroOrigin::Builtin) };
        let first_piece = self.macros.pieces.len();
        for token in self.scan_text(&text, Span::NONE) {
            self.macros.pieces.push(Piece { token, role: Role::Text, pastes: false });
        }
        definition.body = first_piece..self.macros.pieces.len();
        self.names[atom].definition = Some(self.macros.definitions.alloc(definition));
        self.names[atom].definition
    }

    /// Puts the result of a dynamic macro in the place of `name`. Tells whether it has one here.
    pub(crate) fn expand_dynamic(&mut self, dynamic: Dynamic, name: Token) -> bool {
        // Within a macro, the place is where the outermost call ends, as in glslang and clang.
        let here = if name.span.is_from_macro() { self.reader.here() } else { name.span };
        let Some(location) = self.sources.location(here) else { return false };
        let (kind, text) = match dynamic {
            Dynamic::Line => (TokenKind::Number, location.line().to_string()),
            Dynamic::File if self.rules.is_c => {
                (TokenKind::String, format!("\"{}\"", escape(location.file())))
            }
            Dynamic::File => (TokenKind::Number, location.source_number().to_string()),
            Dynamic::Counter => {
                self.macros.counter += 1;
                (TokenKind::Number, (self.macros.counter - 1).to_string())
            }
            Dynamic::Pragma if self.expander.is_in_text() => {
                self.pragma_operator(name);
                return true;
            }
            Dynamic::Pragma | Dynamic::HasInclude => return false,
        };
        let token = self.make_token(kind, &text, name);
        self.expander.put_back(token);
        self.spend(text.len() / BYTES_PER_TOKEN, name.span);
        true
    }

    fn pragma_operator(&mut self, name: Token) {
        let mut operands = [Token::END; 3];
        for (operand, kind) in operands.iter_mut().zip([
            TokenKind::LeftParen,
            TokenKind::String,
            TokenKind::RightParen,
        ]) {
            *operand = self.pull();
            if operand.kind != kind {
                self.expander.put_back(*operand);
                return self.error(
                    codes::MALFORMED_DIRECTIVE,
                    name.span,
                    "`_Pragma` takes one string in parentheses",
                );
            }
        }
        let text = unquote(self.text(operands[1]));
        let span = name.span.to(operands[2].span);
        let words = self.scan_text(&text, span);
        if self.spend(text.len(), span)
            && let Outcome::Token(token) = self.pragma(self.make_directive("pragma", span, &words))
        {
            self.expander.put_back(token);
        }
    }
}
