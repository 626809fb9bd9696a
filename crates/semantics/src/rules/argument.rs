//! What calls demand of their arguments beyond the types
//! (GLSL 4.60, sections 4.10 and 6.1.1 and chapter 8).
//!
//! A preamble marks the restricted parameters; see `docs/extension-format.md`.

use glsl_front_ast::{ExprId, ExprKind};

use glsl_front_symbols::{
    Contents, Feature, ImageFormat, LayoutEntry, Modifier, Modifiers, Parameter, Storage,
    SymbolKind, Type,
};

use crate::{analysis::Constness, checker::Checker, codes, expr::Write};

/// The texel offsets that every implementation has.
const LEAST_TEXEL_OFFSETS: (i64, i64) = (-8, 7);

fn describe(parameter: &Parameter) -> String {
    parameter
        .name
        .as_ref()
        .map_or("this argument".to_owned(), |name| format!("the argument for `{name}`"))
}

impl Checker<'_> {
    #[inline]
    pub(crate) fn check_argument(
        &mut self,
        parameter: &Parameter,
        argument: ExprId,
        is_builtin: bool,
    ) {
        let is_memory = parameter.qualifiers.layout.has("memory");
        if parameter.is_output() && !super::is_mutable_handle(self.ty(argument)) {
            self.check_writable(argument, Write::OutArgument);
        }
        if parameter.is_input() && !is_memory {
            self.check_readable(argument);
        }
        let ty = self.ty(argument);
        if ty.holds(Contents::IMAGE | Contents::TENSOR) {
            self.check_memory_qualifiers(parameter, argument, is_builtin);
        } else if !is_builtin
            && ty.holds(Contents::SAMPLER)
            && matches!(self.ast[argument].kind, ExprKind::Constructor { .. })
            && self.is_vulkan()
        {
            self.error(
                codes::BAD_ARGUMENT,
                self.span(argument),
                "a combined sampler can only be constructed for a built-in function",
            );
        } else if is_builtin && !is_memory && !matches!(parameter.ty, Type::Any | Type::Array(_)) {
            self.require_arithmetic(ty.contents(), self.span(argument));
        }
        if is_builtin
            && (parameter.qualifiers.storage == Some(Storage::Const)
                || !parameter.qualifiers.layout.is_empty())
        {
            self.check_restricted_argument(parameter, argument);
        }
    }

    /// Section 4.10: a call may add memory qualifiers, but drops none except `restrict`.
    fn check_memory_qualifiers(
        &mut self,
        parameter: &Parameter,
        argument: ExprId,
        is_builtin: bool,
    ) {
        let kept = if is_builtin {
            Modifiers::of(&[Modifier::ReadOnly, Modifier::WriteOnly])
        } else {
            Modifiers::MEMORY.without(Modifier::Restrict.into())
        };
        if let Some(dropped) = self
            .place(argument)
            .modifiers
            .among(kept)
            .without(parameter.qualifiers.modifiers)
            .first()
        {
            let message = format!(
                "{} is `{dropped}`, which the function does not allow for",
                describe(parameter)
            );
            return self.error(codes::BAD_ARGUMENT, self.span(argument), message);
        }
        let format = self
            .place(argument)
            .object
            .and_then(|image| self.table[image].qualifiers.layout.format());
        let needs_format = !is_builtin
            && !parameter.qualifiers.has(Modifier::WriteOnly)
            && parameter.qualifiers.layout.is_empty();
        if let Some(format) = format.filter(|_| needs_format) {
            let message = format!(
                "{} loses its format `{}`, so the parameter must be `writeonly`",
                describe(parameter),
                format.name
            );
            self.error(codes::DROPPED_IMAGE_FORMAT, self.span(argument), message);
        }
    }

    fn check_restricted_argument(&mut self, parameter: &Parameter, argument: ExprId) {
        let (layout, span) = (&parameter.qualifiers.layout, self.span(argument));
        let is_free = layout.has("texel_offset") && self.has(Feature::NonConstantTexelOffsets)
            || parameter.ty.as_array().is_some() && self.language.is_enabled("GL_NV_gpu_shader5");
        if parameter.qualifiers.storage == Some(Storage::Const)
            && self.info(argument).constness == Constness::Runtime
            && !is_free
        {
            return self.error(
                codes::NOT_CONSTANT,
                span,
                format!("{} must be a constant expression", describe(parameter)),
            );
        }
        if let Some(fault) =
            layout.entries().iter().find_map(|entry| self.unmet_restriction(entry, argument))
        {
            // Outside ESSL, the reference compiler asks only integer images for their format.
            let is_let_pass = !self.is_es()
                && matches!(self.ty(argument), Type::Texture(texture) if texture.scalar.is_float());
            self.error(
                if is_let_pass { codes::BENT_RULE } else { codes::BAD_ARGUMENT },
                span,
                format!("{} must {fault}", describe(parameter)),
            );
        }
    }

    fn unmet_restriction(&mut self, restriction: &LayoutEntry, argument: ExprId) -> Option<String> {
        let bound = restriction.value.map(i64::from);
        let (least, most) = match restriction.name.as_str() {
            "memory" => {
                return (!self.is_in_memory(argument))
                    .then(|| "lie in a buffer or in shared memory".to_owned());
            }
            "interpolant" => return self.unmet_interpolant(argument).map(str::to_owned),
            "atomic" => return self.unmet_atomic_format(argument),
            "min" => (bound?, i64::MAX),
            "max" => (i64::MIN, bound?),
            "texel_offset" => (
                self.builtin_constant("gl_MinProgramTexelOffset", 0)
                    .unwrap_or(LEAST_TEXEL_OFFSETS.0),
                self.builtin_constant("gl_MaxProgramTexelOffset", 0)
                    .unwrap_or(LEAST_TEXEL_OFFSETS.1),
            ),
            _ => return None,
        };
        let value = (self.info(argument).constness == Constness::Constant)
            .then(|| self.value(argument))??;
        value.components().iter().map(|component| component.to_i128()).find_map(|number| match () {
            () if number < least.into() => Some(format!("be at least {least}")),
            () if number > most.into() => Some(format!("be at most {most}")),
            () => None,
        })
    }

    fn is_in_memory(&self, argument: ExprId) -> bool {
        let storage =
            self.place(argument).root.and_then(|root| self.table[root].qualifiers.storage);
        matches!(
            storage,
            Some(Storage::Buffer | Storage::Shared | Storage::TaskPayload | Storage::Intrinsic)
        )
    }

    /// Section 8.14.2.
    fn unmet_interpolant(&self, argument: ExprId) -> Option<&'static str> {
        let place = self.place(argument);
        let root = place.root.map(|root| &self.table[root]);
        if !root.is_some_and(|root| {
            root.kind != SymbolKind::Parameter && root.qualifiers.storage == Some(Storage::In)
        }) {
            Some("be an input of the shader")
        } else if place.has_struct_member && self.is_es() {
            Some("not be a member of a struct")
        } else {
            (place.has_swizzle && (self.is_es() || self.is_desktop_before(440)))
                .then_some("not be a swizzle")
        }
    }

    /// Section 8.12.
    fn unmet_atomic_format(&self, image: ExprId) -> Option<String> {
        let Type::Texture(texture) = self.ty(image) else { return None };
        let wanted = ImageFormat::for_atomics(texture.scalar)?.name();
        let format = self.table[self.place(image).object?].qualifiers.layout.image_format();
        format
            .map_or(!self.has(Feature::BindlessTextures), |(_, format)| {
                !format.is_one_word() || !format.fits(texture.scalar)
            })
            .then(|| format!("have the format `{wanted}`"))
    }
}
