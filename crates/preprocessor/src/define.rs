//! `#define` and `#undef` (GLSL 4.60, section 3.3, which defers to C++).

use glsl_front_scanner::TokenKind;
use glsl_front_source::{Diagnostic, Span};

use crate::dispatch::Line;
use crate::macros::{Binding, Piece, Role};
use crate::token::Flags;
use crate::{
    Atom, Dialect, Macro, MacroOrigin, MacroParameter, MacroUseKind, Preprocessor, Token, codes,
};

impl<D: Dialect> Preprocessor<'_, D> {
    pub(crate) fn define(&mut self, line: Line<'_>) {
        let is_callers = self.includes.holds_defines(self.reader.id);
        let name = line.token(0);
        if !self.check_macro_name(name, "defined", is_callers) {
            return;
        }
        let mut definition = Macro::new(
            self.text(name),
            if is_callers { MacroOrigin::Caller } else { MacroOrigin::Source },
        );
        (definition.name_span, definition.span) = (name.span, line.span);

        // The caller's defines come before the version is known, and take the place of any built-in macro.
        // The look-up may add the body of a built-in macro, which must not go when the new body is dropped.
        let earlier =
            if is_callers { self.names[name.atom].definition } else { self.lookup(name.atom) };

        let first_piece = self.macros.pieces.len();
        let mut parameters = Vec::new();
        let is_well_formed = self.read_definition(line, &mut definition, &mut parameters).is_some();
        for &(atom, _) in &parameters {
            self.names[atom].parameter = 0;
        }
        if !is_well_formed {
            return self.macros.pieces.truncate(first_piece);
        }
        definition.body = first_piece..self.macros.pieces.len();

        if let Some(earlier) = earlier {
            let old = &self.macros.definitions[earlier];
            if self.is_same_definition(old, &definition) {
                self.macros.pieces.truncate(first_piece);
                return self.record_use(name, earlier, MacroUseKind::Repeat);
            }
            // A reserved name has had its diagnostic.
            if !is_callers && (old.origin != MacroOrigin::Builtin || !old.name.contains("__")) {
                let message = format!("macro {} is defined again, differently", self.quote(name));
                let code =
                    if self.rules.is_c { codes::MACRO_REPLACED } else { codes::MACRO_REDEFINED };
                let diagnostic = Diagnostic::new(code, name.span, message)
                    .with_label(old.name_span, "the earlier definition is here");
                self.report(
                    diagnostic
                        .with_help("`#undef` it first, or guard the definition with `#ifndef`"),
                );
            }
            self.macros.definitions[earlier].ended_at = name.span;
        }
        self.macros.changes += 1;
        self.names[name.atom].definition = Some(self.macros.definitions.alloc(definition));
    }

    pub(crate) fn undefine(&mut self, line: Line<'_>) {
        let name = line.token(0);
        if !self.check_macro_name(name, "undefined", false) {
            return;
        }
        self.expect_end(line, line.token(1));
        if let Some(id) = self.lookup(name.atom) {
            self.record_use(name, id, MacroUseKind::Undefine);
            self.macros.definitions[id].ended_at = name.span;
            self.macros.changes += 1;
            (self.names[name.atom].definition, self.names[name.atom].asked_in) =
                (None, Binding::SETTLED);
        }
    }

    /// Reports a name that may not be defined or undefined. Tells whether the directive can be carried out.
    fn check_macro_name(&mut self, name: Token, verb: &str, is_callers: bool) -> bool {
        if name.kind != TokenKind::Identifier {
            self.malformed("the name of a macro", name);
            return false;
        }
        let text = self.text(name);
        let is_operator = text == "defined";
        let (code, reason) = match text {
            "defined" => (codes::RESERVED_MACRO_NAME, "it is an operator of the preprocessor"),
            _ if is_callers || !self.rules.reserved_names => return true,
            _ if text.starts_with("GL_") => {
                (codes::RESERVED_MACRO_NAME, "names that start with `GL_` are reserved")
            }
            "__LINE__" | "__FILE__" | "__VERSION__" if self.rules.builtins_are_fixed => {
                (codes::RESERVED_MACRO_NAME, "it is built in")
            }
            _ if !text.as_bytes().windows(2).any(|pair| pair == b"__") => return true,
            _ if self.rules.double_underscore_is_error => {
                (codes::RESERVED_MACRO_NAME, "names with `__` are reserved")
            }
            _ => (codes::DOUBLE_UNDERSCORE_MACRO, "names with `__` are reserved for the driver"),
        };
        let modal = if code == codes::RESERVED_MACRO_NAME { "cannot" } else { "should not" };
        self.error(code, name.span, format!("{} {modal} be {verb}: {reason}", self.quote(name)));
        !is_operator
    }

    fn read_definition(
        &mut self,
        line: Line<'_>,
        definition: &mut Macro,
        marked: &mut Vec<(Atom, Span)>,
    ) -> Option<()> {
        let mut body_start = 1;
        if line.token(1).kind == TokenKind::LeftParen && !line.token(1).has_space_before() {
            (body_start, definition.is_variadic) = self.read_parameters(line, marked)?;
            let parameter = |&(atom, span): &(Atom, Span)| MacroParameter {
                name: self.names.text(atom).into(),
                span,
            };
            definition.parameters = Some(marked.iter().map(parameter).collect());
        }
        if let Some(first) = line.rest.get(body_start) {
            definition.body_span = first.span.to(line.span);
        }
        self.read_body(&line.rest[body_start..], definition)
    }

    /// Marks the parameters in the table of names. Gives the index of the body, and whether the macro is variadic.
    fn read_parameters(
        &mut self,
        line: Line<'_>,
        marked: &mut Vec<(Atom, Span)>,
    ) -> Option<(usize, bool)> {
        let mut index = 2;
        if line.token(index).kind == TokenKind::RightParen {
            return Some((index + 1, false));
        }
        loop {
            let token = line.token(index);
            let atom = match token.kind {
                TokenKind::Identifier => token.atom,
                TokenKind::Ellipsis if self.rules.is_c => self.names.intern("__VA_ARGS__"),
                _ => return self.reject("the name of a parameter", token),
            };
            if self.names[atom].parameter != 0 {
                let message = format!("the macro has two parameters named {}", self.quote(token));
                self.error(codes::MALFORMED_DIRECTIVE, token.span, message);
                return None;
            }
            marked.push((atom, token.span));
            self.names[atom].parameter = marked.len() as u32;

            index += usize::from(token.kind == TokenKind::Identifier);
            let is_variadic = self.rules.is_c && line.token(index).kind == TokenKind::Ellipsis;
            index += usize::from(is_variadic);
            match line.token(index).kind {
                TokenKind::RightParen => return Some((index + 1, is_variadic)),
                TokenKind::Comma if !is_variadic => index += 1,
                _ => {
                    return self
                        .reject(if is_variadic { "`)`" } else { "`,` or `)`" }, line.token(index));
                }
            }
        }
    }

    fn reject<T>(&mut self, expected: &str, found: Token) -> Option<T> {
        self.malformed(expected, found);
        None
    }

    fn read_body(&mut self, tokens: &[Token], definition: &Macro) -> Option<()> {
        let first_piece = self.macros.pieces.len();
        let end = Token { span: definition.span.at_end(), ..Token::END };
        let at = |index: usize| tokens.get(index).copied().unwrap_or(end);
        // The piece of an open `__VA_OPT__`, and the depth of parentheses within it.
        let mut option: Option<(usize, usize)> = None;
        let mut index = 0;
        while let Some(&first) = tokens.get(index) {
            // GLSL has no `#` operator, but glslang has, for the strings of GL_EXT_debug_printf.
            let is_hash = first.kind == TokenKind::Hash && definition.parameters.is_some();
            let operand = at(index + usize::from(is_hash));
            let parameter = self.names[operand.atom].parameter.checked_sub(1);
            let follows_paste =
                self.macros.pieces[first_piece..].last().is_some_and(|piece| piece.pastes);
            let role = match (first.kind, parameter, &mut option) {
                (TokenKind::HashHash, ..) if index == 0 => {
                    return self.reject("a token before `##`", first);
                }
                (TokenKind::HashHash, ..) if index > 0 && index + 1 < tokens.len() => {
                    let left = self.macros.pieces.last_mut()?;
                    left.pastes = true;
                    if let Role::Argument(parameter) = left.role {
                        left.role = Role::RawArgument(parameter);
                    }
                    index += 1;
                    continue;
                }
                (TokenKind::HashHash, ..) if self.rules.is_c => {
                    return self.reject("a token after `##`", end);
                }
                (_, Some(parameter), _) if is_hash => Role::Stringized(parameter),
                (_, Some(parameter), _) if follows_paste => Role::RawArgument(parameter),
                (_, Some(parameter), _) => Role::Argument(parameter),
                (_, _, None) if definition.is_variadic && self.text(operand) == "__VA_OPT__" => {
                    let next = at(index + usize::from(is_hash) + 1);
                    if next.kind != TokenKind::LeftParen {
                        return self.reject("`(`", next);
                    }
                    index += 1;
                    option = Some((self.macros.pieces.len(), 0));
                    Role::OptionStart { length: 0, is_stringized: is_hash }
                }
                _ if is_hash && self.rules.is_c => {
                    return self.reject("a parameter after `#`", operand);
                }
                (TokenKind::RightParen, _, Some((start, 0))) => {
                    let distance = (self.macros.pieces.len() - *start) as u32;
                    if let Role::OptionStart { length, .. } = &mut self.macros.pieces[*start].role {
                        *length = distance;
                    }
                    option = None;
                    Role::OptionEnd
                }
                (kind @ (TokenKind::LeftParen | TokenKind::RightParen), _, Some((_, depth))) => {
                    *depth = if kind == TokenKind::LeftParen { *depth + 1 } else { *depth - 1 };
                    Role::Text
                }
                _ => Role::Text,
            };
            let mut token = first;
            if is_hash && role != Role::Text {
                token.span = first.span.to(operand.span);
                if !self.rules.token_pasting {
                    self.error(
                        codes::TOKEN_PASTING,
                        token.span,
                        "`#` as an operator needs GLSL 1.30, and is not in GLSL ES",
                    );
                }
                index += 1;
            }
            if self.macros.pieces.len() == first_piece {
                token.flags = token.flags.with_layout_of(Flags::NONE);
            }
            self.macros.pieces.push(Piece { token, role, pastes: false });
            index += 1;
        }
        if option.is_some() { self.reject("`)` to close `__VA_OPT__`", end) } else { Some(()) }
    }

    /// Whether both have the same parameters and the same tokens, with white space between the same of them.
    fn is_same_definition(&self, a: &Macro, b: &Macro) -> bool {
        fn parameters(definition: &Macro) -> impl Iterator<Item = &str> {
            definition.parameters().into_iter().flatten().map(|parameter| parameter.name.as_str())
        }
        let shape = |definition: &Macro| {
            (definition.parameters.is_some(), definition.is_variadic, definition.dynamic)
        };
        let body = |definition: &Macro| {
            let pieces = self.macros.pieces[definition.body.clone()].iter();
            pieces.map(|&Piece { token, role, pastes }| {
                (token.kind, token.atom, token.has_space_before(), role, pastes)
            })
        };
        shape(a) == shape(b) && parameters(a).eq(parameters(b)) && body(a).eq(body(b))
    }
}
