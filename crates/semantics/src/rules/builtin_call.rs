//! What calls demand of their arguments beyond the types, and where some built-ins may be called
//! (GLSL 4.60, sections 4.10 and 6.1.1 and chapter 8).
//!
//! A preamble marks the restricted parameters; see `docs/extension-format.md`.

use glsl_front_ast::{ExprId, ExprKind};
use glsl_front_source::Span;
use glsl_front_symbols::{
    Contents, Feature, LayoutEntry, Modifier, Modifiers, Parameter, Scalar, Stage, Storage,
    SymbolId, SymbolKind, Type,
};

use crate::{analysis::Constness, checker::Checker, codes};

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
            self.check_writable(argument, "use as an `out` argument");
        }
        if parameter.is_input() && !is_memory {
            self.check_readable(argument);
        }
        let ty = self.ty(argument);
        if ty.holds(Contents::IMAGE) || matches!(ty, Type::Template(_)) && ty.is_opaque() {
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
            self.error(codes::BAD_ARGUMENT, span, format!("{} must {fault}", describe(parameter)));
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
        } else {
            (place.has_swizzle && (self.is_es() || self.is_desktop_before(440)))
                .then_some("not be a swizzle")
        }
    }

    /// Section 8.12.
    fn unmet_atomic_format(&self, image: ExprId) -> Option<String> {
        let Type::Texture(texture) = self.ty(image) else { return None };
        let wanted = match texture.scalar {
            Scalar::Int => "r32i",
            Scalar::Uint => "r32ui",
            Scalar::Int64 => "r64i",
            Scalar::Uint64 => "r64ui",
            _ if self.is_es() => "r32f",
            _ => return None,
        };
        let format = self.table[self.place(image).object?].qualifiers.layout.format();
        format
            .map_or(!self.has(Feature::BindlessTextures), |format| {
                format.name != wanted && format.name != "size1x32"
            })
            .then(|| format!("have the format `{wanted}`"))
    }

    /// The rules for single built-in functions.
    #[inline]
    pub(crate) fn check_builtin_call(&mut self, function: SymbolId, args: &[ExprId], span: Span) {
        if self.imports.is_special(function) {
            self.check_special_call(function, args, span);
        }
    }

    fn check_special_call(&mut self, function: SymbolId, args: &[ExprId], span: Span) {
        let symbol = &self.table[function];
        let (name, signature) = (symbol.name.clone(), symbol.signature.clone().unwrap_or_default());
        let argument = |wanted: &str| {
            let mut pairs = signature.parameters.iter().zip(args);
            pairs
                .find(|(parameter, _)| parameter.name.as_deref() == Some(wanted))
                .map(|(_, &argument)| argument)
        };
        match name.as_str() {
            "barrier" if self.is_stage(&[Stage::TessControl]) => {
                self.check_unconditional(&name, span)
            }
            "beginInvocationInterlockARB" | "beginInvocationInterlockNV" => {
                self.check_interlock(&name, 0, span)
            }
            "endInvocationInterlockARB" | "endInvocationInterlockNV" => {
                self.check_interlock(&name, 1, span)
            }
            "traceRayEXT" | "traceRayMotionNV" | "executeCallableEXT" => {
                let storage = if name.starts_with("trace") {
                    Storage::RayPayload
                } else {
                    Storage::CallableData
                };
                if let Some((&last, location)) =
                    args.last().and_then(|last| Some((last, self.known_integer(*last)?)))
                {
                    self.check_slot_is_declared(storage, location, self.span(last));
                }
            }
            _ => {}
        }
        if let Some(size) = argument("clusterSize")
            && self
                .known_integer(size)
                .is_some_and(|size| !u64::try_from(size).is_ok_and(u64::is_power_of_two))
        {
            self.error(
                codes::BAD_ARGUMENT,
                self.span(size),
                "the size of a cluster must be a power of two",
            );
        }
        self.check_memory_semantics(&name, &signature, args);
        self.check_generic_call(&name, args, span);
    }

    /// Section 8.16: all invocations have to reach the call.
    fn check_unconditional(&mut self, name: &str, span: Span) {
        let fault = if self.flow.function.is_none_or(|function| self.table[function].name != "main")
        {
            "outside `main`"
        } else if self.flow.conditions > 0 {
            "in a branch or loop"
        } else if self.flow.has_returned {
            "after a `return`"
        } else {
            return;
        };
        self.error(
            codes::BAD_BUILTIN_USE,
            span,
            format!("in this stage, `{name}` cannot be called {fault}"),
        );
    }

    /// `GL_ARB_fragment_shader_interlock`: once each, and in order.
    fn check_interlock(&mut self, name: &str, calls_before: u8, span: Span) {
        self.check_unconditional(name, span);
        if std::mem::replace(&mut self.interface.interlocks, calls_before + 1) != calls_before {
            self.error(
                codes::BAD_BUILTIN_USE,
                span,
                "an interlock is begun once, and then ended once",
            );
        }
    }
}

/// Whether [`Checker::check_builtin_call`] has a rule for the function `name`.
pub(crate) fn has_call_rules(name: &str) -> bool {
    ["arrier", "Interlock", "traceRay", "executeCallable", "Clustered", "tomic", "coop", "ARM"]
        .iter()
        .any(|part| name.contains(part))
}
