//! Declarations (GLSL 4.60, chapter 4 and section 6.1). Start at [`Checker::declaration`].

mod block;
mod defaults;
mod function;
mod layout;
mod precision;
mod qualifiers;
mod redeclare;
mod requalify;
mod stage_layout;
mod structure;
mod subroutine;
mod template;
mod types;
mod variable;

use glsl_front_ast::{self as ast, DeclId, DeclKind, Directive};
use glsl_front_source::Span;
use glsl_front_symbols::{Behavior, Feature};

pub(crate) use self::{
    function::Functions,
    precision::{Mark, Precisions},
    qualifiers::{Site, Written},
    requalify::UsedSymbols,
    stage_layout::StageLayouts,
};
use crate::{checker::Checker, codes, convert::Conversions};

/// The behavior of an `#extension` in a tree, as a [`Language`](glsl_front_symbols::Language) takes it.
#[doc(hidden)]
pub fn behavior_of(behavior: ast::Behavior) -> Behavior {
    match behavior {
        ast::Behavior::Require => Behavior::Require,
        ast::Behavior::Enable => Behavior::Enable,
        ast::Behavior::Warn => Behavior::Warn,
        ast::Behavior::Disable => Behavior::Disable,
    }
}

impl Checker<'_> {
    #[inline(never)]
    pub(crate) fn declaration(&mut self, id: DeclId) {
        let declaration = &self.ast[id];
        let span = declaration.span;
        match &declaration.kind {
            DeclKind::Variables(variables) => self.variables(variables, span),
            DeclKind::Function(function) => self.function(function),
            DeclKind::Block(block) => self.block(block, span),
            DeclKind::ForwardBlock { qualifiers, name } => self.forward_block(qualifiers, name),
            DeclKind::Precision { precision, ty } => {
                self.precision_statement(*precision, *ty, span)
            }
            DeclKind::Defaults(qualifiers) => self.defaults(qualifiers, span),
            DeclKind::Requalify { qualifiers, names } => self.requalify(qualifiers, names, span),
            DeclKind::SpirvExecutionMode(mode) => self.spirv_arguments(mode),
            DeclKind::Directive(directive) => self.directive(directive),
            DeclKind::Empty => self.stray_semicolon(span),
            _ => self.skip_broken_text(span),
        }
    }

    fn stray_semicolon(&mut self, span: Span) {
        if self.is_es() || self.is_desktop_before(460) {
            self.error(
                codes::STRAY_SEMICOLON,
                span,
                "a `;` on its own at the top level needs GLSL 4.60",
            );
        }
    }

    /// Follows `#extension`. Its faults have been reported by the preprocessor.
    fn directive(&mut self, directive: &Directive) {
        let Directive::Extension { name, behavior } = directive else { return };
        self.language.apply(&name.name, behavior_of(*behavior));
        self.conversions = Conversions::of(&self.language);
        self.load_builtins(name.span);
    }

    /// Reports a declaration that stands inside a function, where `what` may not.
    fn require_global(&mut self, what: &str, span: Span) -> bool {
        let is_global = self.scopes.is_global();
        if !is_global {
            self.error(
                codes::MISPLACED_DECLARATION,
                span,
                format!("{what} is only allowed at global scope"),
            );
        }
        is_global
    }

    /// The operands of a `spirv_*` form are constants or types (`GL_EXT_spirv_intrinsics`).
    fn spirv_arguments(&mut self, spirv: &ast::Spirv) {
        self.require(Feature::SpirvIntrinsics, spirv.span);
        for argument in &spirv.args {
            let values = match argument {
                ast::SpirvArgument::List { values, .. } => values.as_slice(),
                ast::SpirvArgument::Named { value, .. }
                | ast::SpirvArgument::Expr(value)
                | ast::SpirvArgument::Id(value) => std::slice::from_ref(value),
                ast::SpirvArgument::Type(ty) => {
                    self.nested(4, spirv.span, |checker| checker.type_specifier(*ty));
                    continue;
                }
                _ => continue,
            };
            for &value in values {
                if self.type_named_by(value).is_none() {
                    self.expression(value);
                }
            }
        }
    }
}
