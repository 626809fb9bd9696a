//! Which inputs, outputs and uniforms may share a location (GLSL 4.60, sections 4.4.1 to 4.4.3).

use glsl_front_symbols::{Contents, Modifiers, Scalar, Size, Symbol, Type};

/// Beyond this, locations are not compared: no implementation has as many.
const MOST_LOCATIONS: u64 = 4096;

/// A set of the four components of a location.
#[derive(Clone, Copy, Debug)]
pub struct Components(u8);

impl Components {
    pub(crate) const ALL: Self = Self(0b1111);
    pub(crate) const FIRST_TWO: Self = Self(0b11);

    /// How many components `ty` has in each element, if those are scalars or vectors. One of 64 bits takes two.
    pub(crate) fn count(ty: &Type) -> Option<u64> {
        let ty = ty.innermost();
        matches!(ty, Type::Scalar(_) | Type::Vector(..))
            .then(|| ty.component_count() << u8::from(ty.holds(Contents::DOUBLE | Contents::INT64)))
    }

    /// Those that `ty` takes of each of its locations, from the component `first` on.
    pub fn of(ty: &Type, first: u32) -> Self {
        let count = Self::count(ty).map_or(4, |count| count.min(4));
        Self((Self::ALL.0 >> (4 - count) << first.min(4)) & Self::ALL.0)
    }

    pub fn iter(self) -> impl Iterator<Item = u32> {
        (0..4).filter(move |component| self.0 >> component & 1 == 1)
    }
}

/// Locations clash only within one of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Space {
    Inputs,
    Outputs { index: u32 },
    Uniforms,
    Subroutines,
}

/// A run of locations that one declaration takes.
#[derive(Clone, Copy, Debug)]
pub struct Claim {
    pub space: Space,
    pub(crate) first: u64,
    pub(crate) end: u64,
    pub(crate) components: Components,
    pub(crate) scalar: Option<Scalar>,
    pub(crate) interpolation: Modifiers,
    /// Whether it is that of one element, as the array had no size yet.
    pub(crate) is_open: bool,
}

impl Claim {
    /// The claim at the end of the shader, when a redeclaration or indices may have sized the array `owner`.
    #[must_use]
    pub fn with_final_size(self, owner: &Symbol) -> Self {
        let size = owner.ty.dimensions().next().and_then(Size::get).or(owner.implicit_size);
        // The members after one that grows would have to move.
        let count = size.filter(|_| self.is_open && owner.parent.is_none()).unwrap_or(1);
        let length = (self.end - self.first).saturating_mul(count.into());
        Self { end: self.first.saturating_add(length), ..self }
    }

    /// If the two cannot both hold: why, in words that follow the other's name.
    fn clash_with(&self, other: &Self) -> Option<&'static str> {
        let kind = |own: &Self| own.scalar.map(|scalar| (scalar.is_float(), scalar.bits()));
        if other.space != self.space || other.first >= self.end || self.first >= other.end {
            None
        } else if other.components.0 & self.components.0 != 0 {
            Some("")
        } else if kind(other) != kind(self) {
            Some(" with another kind of number")
        } else {
            (other.interpolation != self.interpolation).then_some(" with other interpolation")
        }
    }
}

/// An earlier claim that is in the way.
#[derive(Clone, Copy, Debug)]
pub struct Clash<Owner> {
    pub owner: Owner,
    /// The first location that both want.
    pub location: u64,
    /// Words that follow the owner's name.
    pub reason: &'static str,
}

/// Claims that do not clash.
#[derive(Clone, Debug)]
pub struct Locations<Owner> {
    claims: Vec<(Claim, Owner)>,
    /// Those of `claims` that reach past [`MOST_LOCATIONS`], where a block may have any number of members.
    far: Vec<(Claim, Owner)>,
}

impl<Owner> Default for Locations<Owner> {
    fn default() -> Self {
        Self { claims: Vec::new(), far: Vec::new() }
    }
}

impl<Owner: Copy> Locations<Owner> {
    pub fn claim(&mut self, claim: Claim, owner: Owner) -> Result<(), Clash<Owner>> {
        let is_near = claim.first < MOST_LOCATIONS;
        for &(ref other, owner) in if is_near { &self.claims } else { &self.far } {
            if let Some(reason) = claim.clash_with(other) {
                return Err(Clash { owner, location: claim.first.max(other.first), reason });
            }
        }
        // An error can leave a struct without members, of which any number would fit.
        if is_near && claim.first < claim.end {
            self.claims.push((claim, owner));
            self.far.extend((claim.end > MOST_LOCATIONS).then_some((claim, owner)));
        }
        Ok(())
    }

    pub fn iter(&self) -> impl Iterator<Item = (Claim, Owner)> {
        self.claims.iter().copied()
    }
}
