//! The inputs and outputs of each stage (GLSL 4.60 and ESSL 3.20, sections 4.3.4, 4.3.6, 4.5 and 4.8).

use glsl_front_source::{Code, Span};
use glsl_front_symbols::{
    Contents, Feature, Modifier, Modifiers, Qualifiers, Stage, Storage, Symbol, SymbolId,
    SymbolKind, Type,
};

use crate::{checker::Checker, codes, decl::Written};

const WITHOUT_INTERFACE: [Stage; 7] = [
    Stage::Compute,
    Stage::RayGeneration,
    Stage::Intersection,
    Stage::AnyHit,
    Stage::ClosestHit,
    Stage::Miss,
    Stage::Callable,
];

impl Checker<'_> {
    pub(super) fn check_interface_variable(&mut self, id: SymbolId, written: &Written) {
        let (ty, span) = (self.table[id].ty.clone(), self.table[id].span);
        if written.qualifiers.storage == Some(Storage::InOut) {
            if !self.has(Feature::FragmentInout) || self.is_stage_outside(&[Stage::Fragment]) {
                return self.misplaced("inout", "a global variable", written.span);
            }
            self.check_fetched_output(id, span);
        } else if written.legacy.is_none() {
            self.require(Feature::InOutGlobals, written.span);
        }
        if !self.check_stage_has_interface(&written.qualifiers, span) {
            return;
        }
        self.check_interface_modifiers(&written.qualifiers, written.span);
        let element = self.check_arrayed(id, span);
        self.check_interface_type(&element, &written.qualifiers, span, codes::MISSING_FLAT);
        if let Some(reason) = self.forbidden_shape(&ty, &element, &written.qualifiers, span) {
            self.bad_interface_type(&written.qualifiers, reason, span);
        }
        // Bindless textures let an input or output have the layouts of an image.
        if self.has(Feature::BindlessTextures) && !self.is_es() {
            self.check_layouts_fit_type(&ty, &written.qualifiers.layout);
        }
        self.check_variable_location(id, &element);
        if written.qualifiers.storage != Some(Storage::In) {
            self.check_attachment(id);
            self.capture_variable(id);
        }
    }

    pub(super) fn check_stage_has_interface(
        &mut self,
        qualifiers: &Qualifiers,
        span: Span,
    ) -> bool {
        let is_input = qualifiers.storage == Some(Storage::In);
        self.interface.is_passthrough |= qualifiers.layout.has("passthrough");
        let has_none = self.is_stage(&WITHOUT_INTERFACE)
            || !qualifiers.has(Modifier::PerTask)
                && (self.is_stage(&[Stage::Task]) || is_input && self.is_stage(&[Stage::Mesh]));
        if let Some(stage) =
            self.environment.stage().filter(|_| has_none && !qualifiers.has(Modifier::Decorated))
        {
            let what = if is_input { "inputs" } else { "outputs" };
            // The reference compiler only refuses them in the stages that have work groups.
            let code = if self.is_stage(&[Stage::Compute, Stage::Task, Stage::Mesh]) {
                codes::WRONG_STAGE
            } else {
                codes::BENT_RULE
            };
            self.error(code, span, format!("a {} shader cannot declare {what}", stage.label()));
        }
        !has_none
    }

    /// The qualifiers of an input or output, be it a variable, a block or a member.
    pub(super) fn check_interface_modifiers(&mut self, qualifiers: &Qualifiers, span: Span) {
        let (modifiers, is_input) = (qualifiers.modifiers, qualifiers.storage == Some(Storage::In));
        if modifiers.is_empty() {
            return;
        }
        if modifiers.contains(Modifier::Invariant) {
            self.check_invariant(qualifiers.storage, span);
        }
        if let Some(interpolation) = modifiers
            .among(Modifiers::INTERPOLATION)
            .first()
            .filter(|_| modifiers.contains(Modifier::Patch))
        {
            self.error(
                codes::CONFLICTING_QUALIFIERS,
                span,
                format!("`patch` cannot be combined with `{interpolation}`"),
            );
        }
        let Some(stage) = self.environment.stage() else { return };
        let fits = |modifier: Modifier| match (modifier, stage, is_input) {
            (Modifier::Patch, ..) => matches!(
                (stage, is_input),
                (Stage::TessControl, false) | (Stage::TessEvaluation, true)
            ),
            (Modifier::PerVertex | Modifier::ExplicitInterpolation, Stage::Fragment, true) => true,
            (Modifier::PerVertex, ..) => false,
            (Modifier::PerPrimitive, ..) => {
                matches!((stage, is_input), (Stage::Mesh, false) | (Stage::Fragment, true))
            }
            (Modifier::PerView, ..) => stage == Stage::Mesh,
            (Modifier::PerTask, ..) => {
                matches!((stage, is_input), (Stage::Task, false) | (Stage::Mesh, true))
            }
            (_, Stage::Vertex, true) | (_, Stage::Fragment, false) => {
                !(Modifiers::INTERPOLATION | Modifiers::AUXILIARY).contains(modifier)
            }
            _ => true,
        };
        if let Some(modifier) = modifiers.iter().find(|&modifier| !fits(modifier)) {
            self.misplaced(modifier.keyword(), &self.interface_name(qualifiers), span);
        }
    }

    /// Section 4.8.1: only outputs are invariant, though older versions let the matching input say so too.
    pub(crate) fn check_invariant(&mut self, storage: Option<Storage>, span: Span) {
        let takes_inputs = (self.is_desktop_before(420) || self.is_es_before(300))
            && !self.is_stage(&[Stage::Vertex]);
        match storage {
            Some(Storage::Out | Storage::InOut) => {}
            Some(Storage::In) if takes_inputs || self.environment.stage().is_none() => {}
            _ => self.misplaced("invariant", "anything but an output", span),
        }
    }

    /// What no input or output may hold, be it a variable or a member.
    ///
    /// The reference compiler asks for `flat` only on variables, so the caller gives the code for its lack.
    pub(super) fn check_interface_type(
        &mut self,
        ty: &Type,
        qualifiers: &Qualifiers,
        span: Span,
        not_flat: Code,
    ) {
        if ty.holds(Contents::BOOL) && !qualifiers.has(Modifier::Decorated) {
            return self.bad_interface_type(qualifiers, "hold a `bool`", span);
        }
        if ty.holds(Contents::NARROW_FLOAT) {
            return self.bad_interface_type(qualifiers, &format!("be `{ty}`"), span);
        }
        if !ty.holds(Contents::INTEGER | Contents::DOUBLE | Contents::SAMPLER | Contents::IMAGE) {
            return;
        }
        if (self.is_desktop_before(130) || self.is_es_before(300))
            && !self.language.is_enabled("GL_EXT_gpu_shader4")
        {
            let version = if self.is_es() { "ESSL 3.00" } else { "GLSL 1.30" };
            return self.error(
                codes::NOT_IN_VERSION,
                span,
                format!("{} of type `{ty}` needs {version}", self.interface_name(qualifiers)),
            );
        }
        let is_interpolated = match qualifiers.storage {
            Some(Storage::In) => self.is_stage(&[Stage::Fragment]),
            _ => self.is_stage(&[Stage::Vertex]) && self.is_es_before(310),
        };
        let exempt =
            Modifiers::of(&[Modifier::Flat, Modifier::ExplicitInterpolation, Modifier::PerVertex]);
        let code = if ty.is_opaque() { codes::BENT_RULE } else { not_flat };
        if is_interpolated
            && !qualifiers.modifiers.intersects(exempt)
            && !self.is_fixed_handle(ty)
            && self.reporter.wants(code)
        {
            let message = format!(
                "`{ty}` cannot be interpolated, so {} of this type must be `flat`",
                self.interface_name(qualifiers)
            );
            self.error(code, span, message);
        }
    }

    /// Why a variable of this stage's interface cannot have the type `ty`, whose per-vertex part is `element`.
    fn forbidden_shape(
        &mut self,
        ty: &Type,
        element: &Type,
        qualifiers: &Qualifiers,
        span: Span,
    ) -> Option<&'static str> {
        let definition = ty.innermost().as_struct();
        match (self.environment.stage()?, qualifiers.storage == Some(Storage::In)) {
            (Stage::Vertex, true) => {
                if ty.as_array().is_some() {
                    self.require(Feature::VertexInputArrays, span);
                }
                if ty.holds(Contents::DOUBLE) {
                    self.require(Feature::DoubleVertexInputs, span);
                }
                definition.map(|_| "be a struct")
            }
            (Stage::Fragment, false) if definition.is_some() => Some("be a struct"),
            (Stage::Fragment, false) if ty.is_opaque() && !self.is_fixed_handle(ty) => {
                Some("be a sampler or image")
            }
            (Stage::Fragment, false) if ty.holds(Contents::MATRIX) => Some("be a matrix"),
            (Stage::Fragment, false) if ty.holds(Contents::DOUBLE | Contents::INT64) => {
                Some("be 64 bits wide")
            }
            _ if definition.is_some()
                && (self.is_desktop_before(150) || self.is_es_before(300)) =>
            {
                let version = if self.is_es() { "ESSL 3.00" } else { "GLSL 1.50" };
                self.error(
                    codes::NOT_IN_VERSION,
                    span,
                    format!("a struct as {} needs {version}", self.interface_name(qualifiers)),
                );
                None
            }
            (Stage::Vertex | Stage::Fragment, _) if self.is_es() => {
                if element
                    .as_array()
                    .is_some_and(|array| array.element().holds(Contents::ARRAY | Contents::STRUCT))
                {
                    Some("be an array of arrays or of structs in ESSL")
                } else {
                    (ty.innermost().depth() > 1)
                        .then_some("be a struct with an array or a struct in ESSL")
                }
            }
            _ => None,
        }
    }

    fn interface_name(&self, qualifiers: &Qualifiers) -> String {
        let direction = if qualifiers.storage == Some(Storage::In) { "input" } else { "output" };
        self.environment
            .stage()
            .map_or(format!("an {direction}"), |stage| format!("a {} {direction}", stage.label()))
    }

    #[cold]
    fn bad_interface_type(&mut self, qualifiers: &Qualifiers, reason: &str, span: Span) {
        self.error(
            codes::BAD_INTERFACE,
            span,
            format!("{} cannot {reason}", self.interface_name(qualifiers)),
        );
    }

    /// The outputs that the shader declares, and the built-in ones that it names.
    pub(super) fn output_variables(&self) -> Vec<&Symbol> {
        let is_output = |symbol: &&Symbol| {
            symbol.kind == SymbolKind::Variable && symbol.qualifiers.storage == Some(Storage::Out)
        };
        self.table.iter().map(|(_, symbol)| symbol).filter(is_output).collect()
    }

    /// ESSL 3.00, section 4.3.8.2: of several fragment outputs, each needs a location.
    pub(super) fn check_fragment_outputs(&mut self) {
        if !self.is_es()
            || self.is_spirv()
            || !self.is_stage(&[Stage::Fragment])
            || self.language.is_enabled("GL_EXT_blend_func_extended")
        {
            return;
        }
        let mut outputs = self.output_variables();
        outputs.retain(|output| !output.is_builtin);
        // An output for YUV has a rule of its own.
        let is_placed = |own: &Qualifiers| own.may_have("location") || own.layout.has("yuv");
        if outputs.len() > 1
            && let Some(output) = outputs.iter().find(|symbol| !is_placed(&symbol.qualifiers))
        {
            let message =
                format!("`{}` needs a `location`, as the shader has several outputs", output.name);
            self.error(codes::FAILS_TO_LINK, output.span, message);
        }
    }
}
