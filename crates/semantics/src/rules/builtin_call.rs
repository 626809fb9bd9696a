//! The built-in functions that have rules of their own (GLSL 4.60, sections 8.13 and 8.16).

use glsl_front_ast::ExprId;
use glsl_front_source::Span;
use glsl_front_symbols::{Modifier, Signature, Stage, Storage};

use crate::{builtins::Overload, checker::Checker, codes};

/// The two calls around a critical section.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Interlock {
    Begin,
    End,
}

/// The rule that a built-in function has of its own.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Special {
    Barrier,
    Interlock(Interlock),
    /// Its last argument is the location of a variable of this storage.
    NamesLocation(Storage),
    Emits,
    EmitsToStream,
    ReadsVertex,
    Clustered,
    /// Some overloads take scopes and semantics.
    Synchronizing,
    /// It is generic over cooperative types or tensors.
    Generic,
}

impl Special {
    pub(crate) fn of(name: &str) -> Option<Self> {
        Some(match name {
            "barrier" => Self::Barrier,
            "beginInvocationInterlockARB" | "beginInvocationInterlockNV" => {
                Self::Interlock(Interlock::Begin)
            }
            "endInvocationInterlockARB" | "endInvocationInterlockNV" => {
                Self::Interlock(Interlock::End)
            }
            "traceRayEXT" | "traceRayMotionNV" => Self::NamesLocation(Storage::RayPayload),
            "executeCallableEXT" => Self::NamesLocation(Storage::CallableData),
            "EmitVertex" | "EndPrimitive" => Self::Emits,
            "interpolateAtVertexAMD" => Self::ReadsVertex,
            "EmitStreamVertex" | "EndStreamPrimitive" => Self::EmitsToStream,
            _ if name.starts_with("subgroupClustered") => Self::Clustered,
            _ if ["atomic", "imageAtomic", "memoryBarrier", "controlBarrier"]
                .iter()
                .any(|family| name.starts_with(family)) =>
            {
                Self::Synchronizing
            }
            _ if name.starts_with("coop") || name.starts_with("tensor") => Self::Generic,
            _ => return None,
        })
    }
}

impl Checker<'_> {
    pub(crate) fn check_special_call(
        &mut self,
        special: Special,
        overload: &Overload,
        args: &[ExprId],
        span: Span,
    ) {
        let (name, signature) = (&overload.symbol.name, overload.signature());
        match special {
            Special::Barrier if self.is_stage(&[Stage::TessControl]) => {
                self.check_unconditional(name, span)
            }
            Special::Interlock(call) => self.check_interlock(name, call, span),
            Special::NamesLocation(storage) => {
                if let Some(&last) = args.last()
                    && let Some(location) = self.known_integer(last)
                {
                    self.check_slot_is_declared(storage, location, self.span(last));
                }
            }
            Special::EmitsToStream => {
                if self
                    .interface
                    .stage_layouts
                    .primitive(Storage::Out)
                    .is_some_and(|primitive| primitive != "points")
                {
                    self.error(
                        codes::FAILS_TO_LINK,
                        span,
                        format!("`{name}` needs `layout(points) out;`"),
                    );
                }
            }
            Special::Emits if self.interface.is_passthrough => {
                self.error(
                    codes::BENT_RULE,
                    span,
                    format!("a shader with `passthrough` inputs cannot call `{name}`"),
                );
            }
            Special::ReadsVertex => self.check_explicit_interpolant(args),
            Special::Clustered => self.check_cluster_size(signature, args),
            Special::Synchronizing => self.check_memory_semantics(name, signature, args),
            Special::Generic => self.check_generic_call(name, args, span),
            Special::Barrier | Special::Emits => {}
        }
    }

    /// `GL_AMD_shader_explicit_vertex_parameter`
    fn check_explicit_interpolant(&mut self, args: &[ExprId]) {
        let Some(&input) = args.first() else { return };
        let place = self.place(input);
        let is_input =
            place.root.is_some_and(|root| self.table[root].qualifiers.storage == Some(Storage::In));
        if is_input && !place.modifiers.contains(Modifier::ExplicitInterpolation) {
            self.error(
                codes::BENT_RULE,
                self.span(input),
                "this input must be `__explicitInterpAMD`",
            );
        }
    }

    /// `GL_KHR_shader_subgroup_clustered`
    fn check_cluster_size(&mut self, signature: &Signature, args: &[ExprId]) {
        let mut pairs = signature.parameters.iter().zip(args);
        if let Some((_, &size)) =
            pairs.find(|(parameter, _)| parameter.name.as_deref() == Some("clusterSize"))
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
    }

    /// Section 8.16: all invocations have to reach the call.
    fn check_unconditional(&mut self, name: &str, span: Span) {
        let (code, fault) =
            if self.flow.function.is_none_or(|function| self.table[function].name != "main") {
                (codes::BAD_BUILTIN_USE, "outside `main`")
            } else if self.flow.conditions > 0 {
                (codes::BAD_BUILTIN_USE, "in a branch or loop")
            } else if self.flow.has_returned {
                (codes::BAD_BUILTIN_USE, "after a `return`")
            } else if self.flow.short_circuits > 0 {
                (codes::BENT_RULE, "on the right of `&&` or `||`")
            } else {
                return;
            };
        self.error(code, span, format!("in this stage, `{name}` cannot be called {fault}"));
    }

    /// `GL_ARB_fragment_shader_interlock`: once each, and in order.
    fn check_interlock(&mut self, name: &str, call: Interlock, span: Span) {
        self.check_unconditional(name, span);
        let follows = (call == Interlock::End).then_some(Interlock::Begin);
        if self.interface.last_interlock.replace(call) != follows {
            self.error(
                codes::BAD_BUILTIN_USE,
                span,
                "an interlock is begun once, and then ended once",
            );
        }
    }
}
