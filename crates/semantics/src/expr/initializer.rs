//! Initializers and initializer lists (GLSL 4.60, section 4.1.11; `GL_EXT_null_initializer`).

use glsl_front_ast::{ExprId, ExprKind};
use glsl_front_source::Span;
use glsl_front_symbols::{Contents, Feature, Size, Type};

use super::{access::element_of, construct::with_sizes_of, length_of};
use crate::{
    analysis::{Constness, ExprInfo},
    checker::Checker,
    codes,
    wording::count,
};

impl Checker<'_> {
    /// Checks the initializer of `name`. Returns `declared` with the sizes that the initializer gives
    /// it, and whether the two fit.
    pub(crate) fn initializer(
        &mut self,
        initializer: ExprId,
        declared: &Type,
        name: &str,
    ) -> (Type, bool) {
        let expr = &self.ast[initializer];
        if let ExprKind::InitializerList(items) = &expr.kind {
            self.require(
                if items.is_empty() {
                    Feature::EmptyInitializers
                } else {
                    Feature::InitializerLists
                },
                expr.span,
            );
        }
        self.initialize(initializer, declared, name)
    }

    fn initialize(&mut self, initializer: ExprId, declared: &Type, name: &str) -> (Type, bool) {
        let expr = &self.ast[initializer];
        let ExprKind::InitializerList(items) = &expr.kind else {
            self.rvalue(initializer);
            let ty = with_sizes_of(declared, self.ty(initializer));
            let fits = self
                .expect_type(initializer, &ty, || format!("the initializer of `{name}`"))
                && !ty.is_error()
                && self.check_sized(&ty, expr.span, "an initializer");
            return (ty, fits);
        };
        if !self.check_list_length(declared, items.len(), expr.span) {
            self.expression(initializer);
            return (declared.clone(), false);
        }
        let (ty, fits) =
            self.nested(1, expr.span, |checker| checker.initialize_items(items, declared, name));
        let info = if items.is_empty() {
            ExprInfo::of(ty.clone(), Constness::Constant)
        } else {
            self.combined(ty.clone(), items)
        };
        self.exprs[initializer.index()] = if fits { info } else { ExprInfo::error() };
        (ty, fits)
    }

    fn initialize_items(&mut self, items: &[ExprId], declared: &Type, name: &str) -> (Type, bool) {
        let mut element = element_of(declared).unwrap_or_default();
        let mut all_fit = true;
        for (index, &item) in items.iter().enumerate() {
            let member =
                declared.as_struct().and_then(|definition| definition.members().get(index));
            // After one mistake the other items are only checked in themselves.
            let wanted =
                if all_fit { member.map_or(&element, |member| &member.ty) } else { &Type::Error };
            let (sized, fits) = self.initialize_item(item, wanted, name);
            all_fit &= fits;
            if index == 0 {
                element = sized;
            }
        }
        match declared.as_array().filter(|_| declared.holds(Contents::UNSIZED)) {
            Some(_) => (
                element.array(Size::Fixed(u32::try_from(items.len()).unwrap_or(u32::MAX))),
                all_fit,
            ),
            None => (declared.clone(), all_fit),
        }
    }

    fn initialize_item(&mut self, item: ExprId, wanted: &Type, name: &str) -> (Type, bool) {
        if matches!(&self.ast[item].kind, ExprKind::InitializerList(items) if items.is_empty())
            && !wanted.is_error()
        {
            self.error(
                codes::BAD_INITIALIZER,
                self.span(item),
                "`{}` can only initialize a whole variable",
            );
            return (Type::Error, false);
        }
        self.initialize(item, wanted, name)
    }

    #[inline(never)]
    fn check_list_length(&mut self, ty: &Type, given: usize, span: Span) -> bool {
        let wanted = match ty {
            _ if ty.holds(Contents::ERROR) => return false,
            _ if given == 0 => {
                let can_be_zero = !ty.is_opaque();
                if !can_be_zero {
                    self.error(
                        codes::BAD_INITIALIZER,
                        span,
                        format!("`{ty}` cannot be initialized with `{{}}`"),
                    );
                }
                return can_be_zero && self.check_sized(ty, span, "`{}`");
            }
            Type::Struct(definition) => Some(definition.members().len()),
            _ => length_of(ty).map(|size| size.get().map_or(given, |size| size as usize)),
        };
        match wanted {
            Some(wanted) if wanted == given => return true,
            Some(wanted) => {
                self.error(
                    codes::BAD_INITIALIZER,
                    span,
                    format!("`{ty}` needs {}, but the list has {given}", count(wanted, "item")),
                );
            }
            None => self.error(
                codes::BAD_INITIALIZER,
                span,
                format!("`{ty}` cannot be initialized with a list"),
            ),
        }
        false
    }
}
