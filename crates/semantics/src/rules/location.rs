//! `location`, `component` and `index` (GLSL 4.60, sections 4.4.1 to 4.4.3).

use glsl_front_source::Diagnostic;
use glsl_front_symbols::{
    Contents, Modifier, Modifiers, Qualifiers, Size, Stage, Storage, StructType, SymbolId, Type,
};

use crate::{
    checker::Checker,
    codes,
    linkage::{Claim, Clash, Components, Space},
};

fn is_open(ty: &Type) -> bool {
    ty.dimensions().next() == Some(Size::Unsized)
}

impl Checker<'_> {
    /// `ty` is the variable's type for one vertex.
    pub(super) fn check_variable_location(&mut self, id: SymbolId, ty: &Type) {
        let qualifiers = self.table[id].qualifiers.clone();
        if let Some(index) = qualifiers.layout.get("index") {
            if index.value > Some(1) {
                self.error(codes::BAD_LAYOUT_VALUE, index.span, "`index` must be 0 or 1");
            } else if !qualifiers.may_have("location") {
                self.error(codes::BAD_LAYOUT, index.span, "`index` needs a `location`");
            }
        }
        let is_color = qualifiers.storage != Some(Storage::In) && self.is_stage(&[Stage::Fragment]);
        if let Some(location) =
            qualifiers.layout.location().filter(|&location| is_color && location > 0)
            && let Some(limit) =
                self.builtin_limit("gl_MaxDrawBuffers").filter(|&limit| location >= limit)
        {
            self.error(
                codes::RESOURCE_LIMIT,
                self.table[id].span,
                format!("the location must be below `gl_MaxDrawBuffers`, which is {limit}"),
            );
        }
        match qualifiers.layout.location() {
            Some(location) => self.claim_locations(id, ty, &qualifiers, location.into()),
            None if qualifiers.may_have("location") => {}
            None => self.missing_location(id, &qualifiers),
        }
    }

    fn missing_location(&mut self, id: SymbolId, qualifiers: &Qualifiers) {
        let symbol = &self.table[id];
        if let Some(component) = qualifiers.layout.get("component") {
            self.error(codes::BAD_LAYOUT, component.span, "`component` needs a `location`");
        } else if self.is_spirv()
            && !symbol.is_builtin
            && !qualifiers.has(Modifier::PerTask)
            && !qualifiers.has(Modifier::Decorated)
        {
            let message = format!("for SPIR-V, `{}` needs a `location`", symbol.name);
            self.report(
                Diagnostic::new(codes::MISSING_LOCATION, symbol.span, message)
                    .with_help("add `layout(location = ...)`"),
            );
        }
    }

    /// `whole` is the type of the block's instance for one vertex.
    pub(super) fn check_block_locations(
        &mut self,
        block: SymbolId,
        definition: &StructType,
        whole: &Type,
    ) {
        let (qualifiers, span) = (self.table[block].qualifiers.clone(), self.table[block].span);
        let members = definition.members();
        let located =
            members.iter().filter(|member| member.qualifiers.may_have("location")).count();
        if !qualifiers.may_have("location") && located < members.len() {
            let with_component =
                members.iter().find(|member| member.qualifiers.layout.has("component"));
            let is_decorated =
                members.iter().any(|member| member.qualifiers.has(Modifier::Decorated));
            return match with_component {
                _ if located > 0 => self.error(
                    codes::BAD_LAYOUT,
                    span,
                    "without a `location` on the block, all or none of its members need one",
                ),
                Some(member) => self.missing_location(block, &member.qualifiers),
                None if is_decorated => {}
                None => self.missing_location(block, &qualifiers),
            };
        }
        let first = qualifiers.layout.location().map(u64::from);
        if whole.as_array().is_some() {
            return match first {
                Some(location) if located == 0 => {
                    self.claim_locations(block, whole, &qualifiers, location)
                }
                _ => self.error(
                    codes::BAD_LAYOUT,
                    span,
                    "the members of an array of blocks cannot have a `location`",
                ),
            };
        }
        for (member, location) in definition.located_members(first) {
            let Some(location) = location else { continue };
            let (owner, ty) =
                (member.symbol.unwrap_or(block), member.ty.per_view(&member.qualifiers));
            self.claim_locations(owner, ty, &member.qualifiers, location);
        }
    }

    /// Takes the locations of an input or output from `first` on.
    fn claim_locations(&mut self, owner: SymbolId, ty: &Type, qualifiers: &Qualifiers, first: u64) {
        let is_input = qualifiers.storage == Some(Storage::In);
        let end = first.saturating_add(ty.location_count());
        let Some(components) = self.components(ty, qualifiers) else { return };
        // OpenGL lets vertex inputs share a location.
        if is_input
            && !self.is_stage_outside(&[Stage::Vertex])
            && !self.is_es()
            && !self.is_vulkan()
        {
            return;
        }
        let index = qualifiers.layout.value("index").unwrap_or(0);
        let space = if is_input { Space::Inputs } else { Space::Outputs { index } };
        let interpolation = qualifiers
            .modifiers
            .among(Modifiers::INTERPOLATION | Modifiers::AUXILIARY)
            .without(Modifier::Smooth.into());
        let scalar = ty.innermost().scalar();
        let claim =
            Claim { space, first, end, components, scalar, interpolation, is_open: is_open(ty) };
        if matches!(ty, Type::Vector(scalar, 3) if scalar.bits() == 64) {
            // The second location keeps two components free.
            if self.claim(Claim { end: first + 1, ..claim }, owner) {
                self.claim(
                    Claim { first: first + 1, components: Components::FIRST_TWO, ..claim },
                    owner,
                );
            }
        } else {
            self.claim(claim, owner);
        }
    }

    /// The components that `ty` takes of each of its locations.
    fn components(&mut self, ty: &Type, qualifiers: &Qualifiers) -> Option<Components> {
        let Some((first, span)) =
            qualifiers.layout.get("component").and_then(|entry| Some((entry.value?, entry.span)))
        else {
            return Some(Components::of(ty, 0));
        };
        let fault = match Components::count(ty) {
            None => format!("`component` is for scalars and vectors, not for `{ty}`"),
            Some(size) if u64::from(first) + size > 4 => {
                format!("`{ty}` does not fit in a location from component {first} on")
            }
            Some(_) if ty.holds(Contents::DOUBLE | Contents::INT64) && first % 2 == 1 => {
                format!("`{ty}` must start at component 0 or 2")
            }
            Some(_) => return Some(Components::of(ty, first)),
        };
        self.error(codes::BAD_LAYOUT_VALUE, span, fault);
        None
    }

    fn claim(&mut self, claim: Claim, id: SymbolId) -> bool {
        let Err(Clash { owner, location, reason }) = self.linkage.locations.claim(claim, id) else {
            return true;
        };
        let name = &self.table[owner].name;
        let message = format!("location {location} is already taken by `{name}`{reason}");
        self.error_about(codes::OVERLAP, self.table[id].span, message, owner);
        false
    }

    pub(super) fn claim_uniform_locations(&mut self, owner: SymbolId, first: u32) {
        let ty = &self.table[owner].ty;
        let space =
            if ty.holds(Contents::SUBROUTINE) { Space::Subroutines } else { Space::Uniforms };
        let (first, end) = (first.into(), ty.uniform_location_count().saturating_add(first.into()));
        let (components, interpolation) = (Components::ALL, Modifiers::default());
        let is_open = is_open(ty);
        self.claim(
            Claim { space, first, end, components, scalar: None, interpolation, is_open },
            owner,
        );
    }
}
