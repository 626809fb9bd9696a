//! The record of macros: their definitions, and where they are used.

use std::ops::Range;

use glsl_front_source::{Arena, Span};
use smol_str::SmolStr;

use crate::Token;
use crate::builtin::Dynamic;

glsl_front_source::arena_id! {
    /// Names one definition of a macro.
    pub struct MacroId;
}

/// Who defined a macro.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MacroOrigin {
    /// A `#define` in the shader, an include or a prelude.
    Source,
    /// The caller, through [`Options::with_define`](crate::Options::with_define).
    Caller,
    /// The language. Only the built-in macros that the shader mentions are recorded.
    Builtin,
}

/// A parameter of a [`Macro`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MacroParameter {
    /// The name; `__VA_ARGS__` for a bare `...`.
    pub name: SmolStr,
    /// The place in the parameter list.
    pub span: Span,
}

/// One definition of a macro. The spans of a built-in one are [`Span::NONE`].
#[derive(Clone, Debug)]
pub struct Macro {
    pub(crate) name: SmolStr,
    pub(crate) origin: MacroOrigin,
    pub(crate) name_span: Span,
    pub(crate) span: Span,
    pub(crate) body_span: Span,
    pub(crate) ended_at: Span,
    pub(crate) parameters: Option<Box<[MacroParameter]>>,
    pub(crate) is_variadic: bool,
    /// The body, in [`Macros::pieces`].
    pub(crate) body: Range<usize>,
    pub(crate) dynamic: Option<Dynamic>,
}

impl Macro {
    pub(crate) fn new(name: &str, origin: MacroOrigin) -> Macro {
        Macro {
            name: name.into(),
            origin,
            name_span: Span::NONE,
            span: Span::NONE,
            body_span: Span::NONE,
            ended_at: Span::NONE,
            parameters: None,
            is_variadic: false,
            body: 0..0,
            dynamic: None,
        }
    }

    /// The macro's name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Who defined it.
    pub fn origin(&self) -> MacroOrigin {
        self.origin
    }

    /// The name in the definition.
    pub fn name_span(&self) -> Span {
        self.name_span
    }

    /// The whole definition, from the `#` to the last token.
    pub fn span(&self) -> Span {
        self.span
    }

    /// The replacement list; [`Span::NONE`] if it is empty.
    pub fn body_span(&self) -> Span {
        self.body_span
    }

    /// The name in the `#undef` or the later `#define` that ended this definition, if one did.
    pub fn ended_at(&self) -> Option<Span> {
        Some(self.ended_at).filter(|span| !span.is_none())
    }

    /// The parameters, or `None` for a macro that is used without parentheses.
    pub fn parameters(&self) -> Option<&[MacroParameter]> {
        self.parameters.as_deref()
    }

    /// Whether the last parameter takes all remaining arguments.
    pub fn is_variadic(&self) -> bool {
        self.is_variadic
    }
}

/// How a macro is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum MacroUseKind {
    /// It is expanded.
    Call,
    /// `defined`, `#ifdef` or `#ifndef` asks for it.
    Test,
    /// `#undef` removes it.
    Undefine,
    /// A `#define` repeats it unchanged.
    Repeat,
}

/// A place where the name of a defined macro is written, be it in the text, an argument or another macro's body.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct MacroUse {
    /// The name as it is written; never a span that a macro made.
    pub span: Span,
    /// The definition that held at the time.
    pub definition: MacroId,
    /// What is done with it.
    pub kind: MacroUseKind,
}

/// What a token of a macro's body stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// Itself.
    Text,
    /// An argument, with its macros expanded.
    Argument(u32),
    /// An argument as it is written, being an operand of `##`.
    RawArgument(u32),
    /// An argument in quotes.
    Stringized(u32),
    /// `__VA_OPT__(`, which is closed this many pieces further on.
    OptionStart { length: u32, is_stringized: bool },
    /// The `)` of `__VA_OPT__`.
    OptionEnd,
}

/// One element of a macro's body.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Piece {
    pub(crate) token: Token,
    pub(crate) role: Role,
    /// `##` follows.
    pub(crate) pastes: bool,
}

/// What is known of a name.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Binding {
    pub(crate) definition: Option<MacroId>,
    /// The [`Macros::generation`] in which the name was found not to be built in; [`Binding::SETTLED`] after `#undef`.
    pub(crate) asked_in: u32,
    /// One more than the name's place among the parameters of the macro that is being defined, or 0.
    pub(crate) parameter: u32,
    /// The macro is being expanded, so its name does not call it.
    pub(crate) is_active: bool,
}

impl Binding {
    pub(crate) const SETTLED: u32 = u32::MAX;
}

#[derive(Debug, Default)]
pub(crate) struct Macros {
    pub(crate) definitions: Arena<MacroId, Macro>,
    pub(crate) pieces: Vec<Piece>,
    pub(crate) uses: Vec<MacroUse>,
    /// Counts from 1 the events after which the dialect may have other built-in macros.
    pub(crate) generation: u32,
    /// How often a macro has been defined anew or undefined.
    pub(crate) changes: usize,
    /// The next value of `__COUNTER__`.
    pub(crate) counter: u32,
}
