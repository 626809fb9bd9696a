//! `location`, `component` and `index` (GLSL 4.60, sections 4.4.1 to 4.4.3).

use glsl_front_source::Diagnostic;
use glsl_front_symbols::{
    Contents, Modifier, Modifiers, Qualifiers, Scalar, Stage, Storage, StructType, SymbolId, Type,
};

use super::layout::may_have;
use crate::{checker::Checker, codes};

/// Beyond this, locations are not compared: no implementation has as many.
const MOST_LOCATIONS: u64 = 4096;
const ALL_COMPONENTS: u8 = 0b1111;

/// A run of locations that one declaration takes.
#[derive(Clone, Copy, Debug)]
struct Claim {
    owner: SymbolId,
    space: Space,
    first: u64,
    end: u64,
    components: u8,
    scalar: Option<Scalar>,
    interpolation: Modifiers,
}

/// Locations clash only within one of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Space {
    Inputs,
    Outputs { index: u32 },
    Uniforms,
    Subroutines,
}

#[derive(Debug, Default)]
pub(super) struct Locations {
    claims: Vec<Claim>,
    /// Those of `claims` that reach past [`MOST_LOCATIONS`], where a block may have any number of members.
    far: Vec<Claim>,
}

impl Checker<'_> {
    /// `ty` is the variable's type for one vertex.
    pub(super) fn check_variable_location(&mut self, id: SymbolId, ty: &Type) {
        let qualifiers = self.table[id].qualifiers.clone();
        if let Some(index) = qualifiers.layout.get("index") {
            if index.value > Some(1) {
                self.error(codes::BAD_LAYOUT_VALUE, index.span, "`index` must be 0 or 1");
            } else if !may_have(&qualifiers.layout, "location") {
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
            None if may_have(&qualifiers.layout, "location") => {}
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
            members.iter().filter(|member| may_have(&member.qualifiers.layout, "location")).count();
        if !may_have(&qualifiers.layout, "location") && located < members.len() {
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
        let claim = Claim {
            owner,
            space,
            first,
            end,
            components,
            scalar: ty.innermost().scalar(),
            interpolation,
        };
        if matches!(ty, Type::Vector(scalar, 3) if scalar.bits() == 64) {
            // The second location keeps two components free.
            if self.claim(Claim { end: first + 1, ..claim }) {
                self.claim(Claim { first: first + 1, components: 0b11, ..claim });
            }
        } else {
            self.claim(claim);
        }
    }

    /// The components that `ty` takes of each of its locations.
    fn components(&mut self, ty: &Type, qualifiers: &Qualifiers) -> Option<u8> {
        let innermost = ty.innermost();
        let is_wide = innermost.holds(Contents::DOUBLE | Contents::INT64);
        let size = matches!(innermost, Type::Scalar(_) | Type::Vector(..))
            .then(|| innermost.component_count() << u8::from(is_wide));
        let Some((first, span)) =
            qualifiers.layout.get("component").and_then(|entry| Some((entry.value?, entry.span)))
        else {
            return Some(size.map_or(ALL_COMPONENTS, |size| ALL_COMPONENTS >> (4 - size.min(4))));
        };
        let fault = match size {
            None => format!("`component` is for scalars and vectors, not for `{ty}`"),
            Some(size) if u64::from(first) + size > 4 => {
                format!("`{ty}` does not fit in a location from component {first} on")
            }
            Some(_) if is_wide && first % 2 == 1 => {
                format!("`{ty}` must start at component 0 or 2")
            }
            Some(size) => return Some(ALL_COMPONENTS >> (4 - size) << first),
        };
        self.error(codes::BAD_LAYOUT_VALUE, span, fault);
        None
    }

    fn claim(&mut self, claim: Claim) -> bool {
        let kind = |scalar: Option<Scalar>| scalar.map(|scalar| (scalar.is_float(), scalar.bits()));
        let Locations { claims, far } = &self.interface.locations;
        let known = if claim.first < MOST_LOCATIONS { claims } else { far };
        let mut sharing = known.iter().filter(|other| {
            other.space == claim.space && other.first < claim.end && claim.first < other.end
        });
        let clash = sharing.find_map(|other| match () {
            () if other.components & claim.components != 0 => Some((*other, "")),
            () if kind(other.scalar) != kind(claim.scalar) => {
                Some((*other, " with another kind of number"))
            }
            () if other.interpolation != claim.interpolation => {
                Some((*other, " with other interpolation"))
            }
            () => None,
        });
        match clash {
            Some((other, how)) => {
                let message = format!(
                    "location {} is already taken by `{}`{how}",
                    claim.first.max(other.first),
                    self.table[other.owner].name
                );
                self.error_about(
                    codes::OVERLAP,
                    self.table[claim.owner].span,
                    message,
                    other.owner,
                );
            }
            None if claim.first < MOST_LOCATIONS => {
                self.interface.locations.claims.push(claim);
                self.interface.locations.far.extend((claim.end > MOST_LOCATIONS).then_some(claim));
            }
            None => {}
        }
        clash.is_none()
    }

    pub(super) fn claim_uniform_locations(&mut self, owner: SymbolId, first: u32) {
        let ty = &self.table[owner].ty;
        let space =
            if ty.holds(Contents::SUBROUTINE) { Space::Subroutines } else { Space::Uniforms };
        let (first, end) = (first.into(), ty.uniform_location_count().saturating_add(first.into()));
        self.claim(Claim {
            owner,
            space,
            first,
            end,
            components: ALL_COMPONENTS,
            scalar: None,
            interpolation: Modifiers::default(),
        });
    }
}
