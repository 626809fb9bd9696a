//! Which arrays take an index that is not constant (GLSL 4.60 and ESSL 3.20, sections 4.1.7, 4.1.9,
//! 4.3.6 and 4.3.9).

use glsl_front_ast::ExprId;
use glsl_front_symbols::{Contents, Feature, Modifier, Size, Stage, Storage, SymbolKind, Type};

use crate::{analysis::Constness, checker::Checker, codes};

impl Checker<'_> {
    pub(crate) fn check_variable_index(&mut self, base: ExprId, index: ExprId, length: Size) {
        let (ty, span) = (self.ty(base), self.span(index));
        if ty.as_array().is_none() {
            return self.require_arithmetic(ty.contents(), span);
        }
        let is_block = ty.is_block();
        let is_sampler = matches!(ty.innermost(), Type::Texture(_) | Type::Opaque(_))
            && ty.holds(Contents::SAMPLER | Contents::IMAGE);
        let symbol = self
            .named_object(base)
            .map(|id| &self.table[id])
            .filter(|symbol| symbol.kind != SymbolKind::Parameter);
        let storage = symbol.and_then(|symbol| symbol.qualifiers.storage);
        let is_resource = ty.is_opaque()
            || is_block && matches!(storage, Some(Storage::Uniform | Storage::Buffer));
        if length == Size::Unsized {
            let is_open = self.place(base).modifiers.contains(Modifier::PerView)
                || symbol.is_some_and(|symbol| {
                    symbol.name.starts_with("gl_SampleMask")
                        || symbol.qualifiers.layout.has("descriptor_heap")
                })
                || self.is_interface_array(base)
                    && (self.environment.stage().is_none() || self.has_directed_varyings());
            if is_resource && !is_open {
                self.require(Feature::NonuniformIndexing, span);
            } else if !is_open {
                self.error(
                    codes::UNSIZED_ARRAY,
                    span,
                    "an array needs a size before it is indexed by a value that is not constant",
                );
            }
        } else if self.info(index).constness == Constness::Specialized { // It is constant by the time that it matters.
        } else if is_sampler {
            // Before GLSL 1.30 and ESSL 3.00 a loop's index counts as constant.
            if !self.is_desktop_before(130)
                && !self.is_es_before(300)
                && !self.has(Feature::BindlessTextures)
            {
                let is_image = ty.holds(Contents::IMAGE);
                self.require(Feature::DynamicOpaqueIndexing, span);
                if is_image
                    && self.is_es()
                    && !self.is_vulkan()
                    && self.has(Feature::DynamicOpaqueIndexing)
                {
                    self.error(
                        codes::BENT_RULE,
                        span,
                        "in ESSL, an array of images needs a constant index",
                    );
                }
            }
        } else if is_block && storage == Some(Storage::Uniform) {
            self.require(Feature::DynamicOpaqueIndexing, span);
        } else if !self.is_es() {
            // What follows is ESSL's alone.
        } else if is_block && storage == Some(Storage::Buffer) {
            self.error(
                codes::NOT_CONSTANT,
                span,
                "in ESSL, an array of buffer blocks needs a constant index",
            );
        } else if storage == Some(Storage::Out)
            && self.is_stage(&[Stage::Fragment])
            && symbol.is_some_and(|symbol| !symbol.is_builtin)
        {
            self.error(
                codes::NOT_CONSTANT,
                span,
                "in ESSL, an array of fragment outputs needs a constant index",
            );
        }
    }
}
