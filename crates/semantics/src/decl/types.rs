//! From types as they are written to [`Type`]s (GLSL 4.60, section 4.1).

use std::sync::Arc;

use glsl_front_ast::{ArraySize, ExprId, Ident, Spirv, TypeSpecId, TypeSpecifierKind};
use glsl_front_source::{Limit, Span};
use glsl_front_symbols::{
    Contents, DeclaredType, Feature, ReferenceKind, Size, SymbolId, SymbolKind, Template, Type,
};

use crate::{analysis::Constness, checker::Checker, codes};

impl<'a> Checker<'a> {
    pub(crate) fn type_specifier(&mut self, id: TypeSpecId) -> Type {
        let specifier = &self.ast[id];
        let ty = match &specifier.kind {
            TypeSpecifierKind::Builtin(keyword) => {
                self.warn_of_keyword(&keyword.name, keyword.span);
                self.type_by_keyword(&keyword.name, keyword.span)
            }
            TypeSpecifierKind::Named(name) => self.type_by_name(name),
            TypeSpecifierKind::Parameterized { name, args } => {
                self.nested(4, name.span, |checker| checker.template(name, args))
            }
            TypeSpecifierKind::Struct(definition) => self
                .nested(6, specifier.span, |checker| checker.structure(definition, specifier.span)),
            TypeSpecifierKind::Spirv(spirv) => {
                self.spirv_arguments(spirv);
                self.intrinsic_type(spirv)
            }
            _ => Type::Error,
        };
        if let Some(first) = specifier.array.first() {
            self.require(Feature::ArrayObjects, first.span);
            return self.with_array_sizes(ty, &specifier.array);
        }
        ty
    }

    #[inline]
    pub(crate) fn type_by_keyword(&mut self, keyword: &str, span: Span) -> Type {
        Type::from_name(keyword).unwrap_or_else(|| self.unshaped_type(keyword, span))
    }

    fn unshaped_type(&mut self, keyword: &str, span: Span) -> Type {
        // `GL_EXT_gpu_shader4` spells `uint` so.
        if keyword == "unsigned int" {
            return Type::UINT;
        }
        if Template::from_name(keyword).is_some() {
            self.error(
                codes::BAD_TYPE,
                span,
                format!("`{keyword}` needs its parameters in `<...>`"),
            );
            return Type::Error;
        }
        let ty = Type::opaque(keyword);
        if ty.is_atomic_counter()
            && self.is_vulkan()
            && !self.language.is_enabled("GL_EXT_vulkan_glsl_relaxed")
        {
            self.error(codes::WRONG_TARGET, span, "Vulkan has no atomic counters");
        }
        ty
    }

    /// Two `spirv_type`s are one type if they are written alike, once their macros are expanded.
    fn intrinsic_type(&mut self, spirv: &Spirv) -> Type {
        if self.reporter.is_aborted() {
            return Type::Error;
        }
        let text = self.ast.print_spirv(spirv);
        if text.len() > self.reporter.limits().name_length() {
            self.limit_exceeded(Limit::NameLength, spirv.span);
        }
        Type::Intrinsic(Arc::new(text.into()))
    }

    fn type_by_name(&mut self, name: &'a Ident) -> Type {
        let Some(symbol) = self.lookup(&name.name) else {
            if self.is_preamble() {
                return self.type_by_keyword(&name.name, name.span);
            }
            return self.type_of_other_version(&name.name, name.span).unwrap_or_else(|| {
                self.undeclared(&name.name, name.span, SymbolKind::Struct);
                Type::Error
            });
        };
        self.refer(symbol, name.span, ReferenceKind::Use);
        self.declared_type(symbol).unwrap_or_else(|| {
            let message =
                format!("`{}` names a {}, not a type", name.name, self.table[symbol].kind.label());
            self.error_about(codes::NOT_A_TYPE, name.span, message, symbol);
            Type::Error
        })
    }

    /// The type that `symbol` declares, if it declares one.
    pub(crate) fn declared_type(&self, id: SymbolId) -> Option<Type> {
        let symbol = &self.table[id];
        let declared = || Arc::new(DeclaredType::new(symbol.name.clone(), id));
        match symbol.kind {
            SymbolKind::Struct => Some(symbol.ty.clone()),
            SymbolKind::SubroutineType => Some(Type::Subroutine(declared())),
            SymbolKind::Block if symbol.qualifiers.layout.is_buffer_reference() => {
                Some(Type::Reference(declared()))
            }
            _ => None,
        }
    }

    /// The type that `expr` names, where the grammar cannot tell a type from a value.
    pub(super) fn type_named_by(&mut self, expr: ExprId) -> Option<Type> {
        let symbol = self.lookup(self.ast[expr].as_name()?)?;
        let ty = self.declared_type(symbol)?;
        self.refer(symbol, self.span(expr), ReferenceKind::Use);
        Some(ty)
    }

    /// Reports a word that is a type in another version or with an extension, and gives that type.
    #[cold]
    pub(crate) fn type_of_other_version(&mut self, name: &'a str, span: Span) -> Option<Type> {
        if self.is_preamble() {
            return Type::from_name(name);
        }
        let is_type_somewhere =
            Type::from_name(name).is_some() || self.language.registry().has_type_keyword(name);
        let providers = is_type_somewhere
            .then(|| self.language.providers_of_keyword(name))
            .filter(|found| !found.is_empty())?;
        self.unavailable(&format!("the type `{name}`"), &providers, span);
        let ty = Type::from_name(name);
        // Computing with it is no second mistake.
        let contents = ty.as_ref().map_or(Contents::NONE, Type::contents);
        self.conversions.storage_only = self.conversions.storage_only.without(contents);
        Some(ty.unwrap_or_else(|| {
            if Template::from_name(name).is_some() { Type::Error } else { Type::opaque(name) }
        }))
    }

    /// `element` inside the arrays of `sizes`, of which the first is the outermost (section 4.1.9).
    #[inline]
    pub(crate) fn with_array_sizes(&mut self, element: Type, sizes: &[ArraySize]) -> Type {
        if sizes.is_empty() { element } else { self.array_type(element, sizes) }
    }

    fn array_type(&mut self, element: Type, sizes: &[ArraySize]) -> Type {
        let span = sizes[0].span.to(sizes[sizes.len() - 1].span);
        if sizes.len() + element.depth() as usize > self.reporter.limits().nesting() {
            self.limit_exceeded(Limit::Nesting, span);
            return Type::Error;
        }
        if sizes.len() > 1 || element.as_array().is_some() {
            self.require(Feature::ArraysOfArrays, span);
        }
        let sizes: Vec<_> = sizes
            .iter()
            .map(|size| {
                size.size.map_or(Some(Size::Unsized), |size| self.size(size, 1, "an array size"))
            })
            .collect();
        if element == Type::Void {
            self.error(codes::BAD_TYPE, span, "there are no arrays of `void`");
            return Type::Error;
        }
        let ty =
            sizes.into_iter().rev().try_fold(element, |element, size| Some(element.array(size?)));
        let ty = self.within_limits(ty.unwrap_or_default(), span);
        if ty.as_array().is_none_or(|array| array.element().as_array().is_none()) {
            return ty;
        }
        // Equal types that share their memory compare at once, however many dimensions they have.
        self.arrays_of_arrays.get(&ty).cloned().unwrap_or_else(|| {
            self.arrays_of_arrays.insert(ty.clone());
            ty
        })
    }

    /// Checks a constant, or specialization constant, that is at least `least`.
    pub(super) fn size(&mut self, expr: ExprId, least: u32, what: &str) -> Option<Size> {
        self.expression(expr);
        self.checked_size(expr, least, what)
    }

    pub(super) fn checked_size(&mut self, expr: ExprId, least: u32, what: &str) -> Option<Size> {
        let is_specialized = self.info(expr).constness == Constness::Specialized;
        let mut value = self.checked_integer(expr, Constness::Specialized, what)?;
        // A driver may report 0 for a limit that sizes a built-in array, such as `gl_MaxLights`.
        if self.is_preamble() && self.ast[expr].as_name().is_some() {
            value = value.max(least.into());
        }
        let number = i32::try_from(value)
            .ok()
            .and_then(|number| u32::try_from(number).ok())
            .filter(|&number| number >= least);
        if is_specialized {
            let constant = self.ast[expr].as_name().and(self.info(expr).symbol);
            if number.is_some() || constant.is_none() {
                return Some(Size::specialized(number.unwrap_or(least), constant));
            }
        }
        if number.is_none() {
            let bound = if value < least.into() {
                format!("at least {least}")
            } else {
                format!("at most {}", i32::MAX)
            };
            let message = format!("{what} must be {bound}, but is {value}");
            self.error(codes::BAD_ARRAY_SIZE, self.span(expr), message);
        }
        number.map(Size::Fixed)
    }

    /// `ty`, unless it is larger or deeper than the limits allow.
    pub(crate) fn within_limits(&mut self, ty: Type, span: Span) -> Type {
        let limits = self.reporter.limits();
        let limit = if ty.depth() as usize > limits.nesting() {
            Limit::Nesting
        } else if ty.component_count() > limits.type_size() as u64 {
            Limit::TypeSize
        } else {
            return ty;
        };
        self.limit_exceeded(limit, span);
        Type::Error
    }

    /// Reports `void` as the type of a variable, member or parameter.
    #[inline]
    pub(super) fn value_type(&mut self, ty: Type, span: Span) -> Type {
        if ty == Type::Void {
            self.error(codes::BAD_TYPE, span, "only the result of a function can be `void`");
            return Type::Error;
        }
        ty
    }

    /// Reports an array that lacks a size where all of it is used at once.
    pub(crate) fn check_sized(&mut self, ty: &Type, span: Span, what: &str) -> bool {
        let is_unsized = ty.holds(Contents::UNSIZED);
        if is_unsized {
            self.error(
                codes::UNSIZED_ARRAY,
                span,
                format!("{what} needs an array size, which `{ty}` lacks"),
            );
        }
        !is_unsized
    }

    /// Reports an array in which a dimension other than the outermost has no size.
    pub(crate) fn check_inner_sizes(&mut self, ty: &Type, span: Span) -> bool {
        let lacks_size = ty.holds(Contents::UNSIZED)
            && ty.dimensions().skip(1).any(|size| size == Size::Unsized);
        if lacks_size {
            self.error(
                codes::UNSIZED_ARRAY,
                span,
                format!("only the outermost size of `{ty}` may be left out"),
            );
        }
        !lacks_size
    }
}
