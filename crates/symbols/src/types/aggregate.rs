//! Arrays, structs and blocks.
//!
//! Each keeps a summary of what it holds, so no question about a type walks its members: a struct
//! that doubles at every level would make that exponential.

use std::{
    hash::{BuildHasher, Hash, Hasher},
    sync::OnceLock,
};

use glsl_front_source::Span;
use glsl_front_source::hash::{HashMap, Seeded};
use smol_str::SmolStr;

use super::{Contents, Extent, Summary, Type};
use crate::{Qualifiers, SymbolId};

/// The number of elements of an array, or a number among a type's parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Size {
    /// Known when the shader is compiled.
    Fixed(u32),
    /// Given by a specialization constant.
    #[non_exhaustive]
    Specialized {
        /// The size if nothing is specialized.
        default: u32,
        /// The constant, where the size is just its name.
        constant: Option<SymbolId>,
    },
    /// Left out, to follow from the shader's indices or the linker.
    Unsized,
    /// The last member of a buffer block, as long as the bound buffer allows.
    Runtime,
}

impl Size {
    /// The number, with a specialization constant at its default.
    pub fn get(self) -> Option<u32> {
        match self {
            Self::Fixed(size) | Self::Specialized { default: size, .. } => Some(size),
            Self::Unsized | Self::Runtime => None,
        }
    }

    #[doc(hidden)]
    pub fn specialized(default: u32, constant: Option<SymbolId>) -> Self {
        Self::Specialized { default, constant }
    }
}

/// An array type. `float[2][3]` is an array of two `float[3]`.
#[derive(Debug, PartialEq, Eq)]
pub struct ArrayType {
    /// A hash of the rest. It comes first, so that unlike types differ without a walk through their dimensions.
    digest: u64,
    element: Type,
    size: Size,
    pub(super) summary: Summary,
}

impl Hash for ArrayType {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.digest.hash(state);
    }
}

impl ArrayType {
    pub(super) fn new(element: Type, size: Size) -> Self {
        let inner = element.summary();
        let count = u64::from(size.get().unwrap_or(1));
        let own = match size {
            Size::Fixed(_) => Contents::ARRAY,
            Size::Specialized { .. } => Contents::ARRAY | Contents::SPECIALIZED_SIZE,
            Size::Unsized | Size::Runtime => Contents::ARRAY | Contents::UNSIZED,
        };
        let summary = Summary {
            contents: inner.contents | own,
            depth: inner.depth + 1,
            components: inner.components.saturating_mul(count),
            locations: inner.locations.saturating_mul(count),
            uniform_locations: inner.uniform_locations.saturating_mul(count),
        };
        Self { digest: Seeded.hash_one((&element, size)), element, size, summary }
    }

    /// The type of an element.
    pub fn element(&self) -> &Type {
        &self.element
    }

    /// The number of elements.
    pub fn size(&self) -> Size {
        self.size
    }
}

/// A member of a struct or block.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Member {
    /// Its name.
    pub name: SmolStr,
    /// Its type.
    pub ty: Type,
    /// Its qualifiers, with those that it inherits from its block.
    pub qualifiers: Qualifiers,
    /// Where its name is declared.
    pub span: Span,
    /// Its symbol; the members of built-in types have none here.
    pub symbol: Option<SymbolId>,
}

impl Member {
    #[doc(hidden)]
    pub fn new(
        name: SmolStr,
        ty: Type,
        qualifiers: Qualifiers,
        span: Span,
        symbol: Option<SymbolId>,
    ) -> Self {
        Self { name, ty, qualifiers, span, symbol }
    }
}

/// A struct, or the type of an interface block. Two are equal only if they are the same declaration.
pub struct StructType {
    name: Option<SmolStr>,
    is_block: bool,
    members: Vec<Member>,
    /// Empty for the usual few members, which are quicker to search.
    by_name: HashMap<SmolStr, usize>,
    /// The components before each member; empty where `by_name` is.
    starts: Vec<u64>,
    pub(super) summary: Summary,
    pub(super) extents: OnceLock<Box<[Extent; 6]>>,
}

const MOST_MEMBERS_TO_SEARCH: usize = 32;

impl StructType {
    #[doc(hidden)]
    pub fn new(name: Option<SmolStr>, is_block: bool, members: Vec<Member>) -> Self {
        let own = if is_block { Contents::NONE } else { Contents::STRUCT };
        let mut summary =
            Summary { contents: own, depth: 1, components: 0, locations: 0, uniform_locations: 0 };
        for inner in members.iter().map(|member| member.ty.summary()) {
            summary.contents = summary.contents | inner.contents;
            summary.depth = summary.depth.max(inner.depth + 1);
            summary.components = summary.components.saturating_add(inner.components);
            summary.locations = summary.locations.saturating_add(inner.locations);
            summary.uniform_locations =
                summary.uniform_locations.saturating_add(inner.uniform_locations);
        }
        let (mut by_name, mut starts) = (HashMap::default(), Vec::new());
        if members.len() > MOST_MEMBERS_TO_SEARCH {
            starts.extend(members.iter().scan(0u64, |next, member| {
                Some(std::mem::replace(next, next.saturating_add(member.ty.component_count())))
            }));
            by_name.extend(
                members
                    .iter()
                    .enumerate()
                    .rev()
                    .map(|(index, member)| (member.name.clone(), index)),
            );
        }
        Self { name, is_block, members, by_name, starts, summary, extents: OnceLock::new() }
    }

    /// The name of the struct, or the block name. A struct may have none.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// Whether it is the type of an interface block.
    pub fn is_block(&self) -> bool {
        self.is_block
    }

    /// The members, in order.
    pub fn members(&self) -> &[Member] {
        &self.members
    }

    /// The position of the first member called `name`.
    pub fn position(&self, name: &str) -> Option<usize> {
        if self.by_name.is_empty() {
            self.members.iter().position(|member| member.name == name)
        } else {
            self.by_name.get(name).copied()
        }
    }

    /// Where the member at `position` starts among the components of a value.
    #[doc(hidden)]
    pub fn first_component(&self, position: usize) -> u64 {
        let before = self.members[..position].iter().map(|member| member.ty.component_count());
        self.starts.get(position).copied().unwrap_or_else(|| before.fold(0, u64::saturating_add))
    }

    /// The members of an input or output, each with its location (GLSL 4.60, section 4.4.1).
    #[doc(hidden)]
    pub fn located_members(
        &self,
        first: Option<u64>,
    ) -> impl Iterator<Item = (&Member, Option<u64>)> {
        let mut next = first;
        self.members.iter().map(move |member| {
            let location = member.qualifiers.layout.location().map(u64::from).or(next);
            let count = member.ty.per_view(&member.qualifiers).location_count();
            next = location.map(|location| location.saturating_add(count));
            (member, location)
        })
    }

    /// The member called `name`.
    pub fn member(&self, name: &str) -> Option<&Member> {
        self.position(name).map(|index| &self.members[index])
    }
}

impl PartialEq for StructType {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for StructType {}

impl Hash for StructType {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::ptr::hash(self, state);
    }
}

impl std::fmt::Debug for StructType {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let members: Vec<_> =
            self.members.iter().map(|member| format!("{} {}", member.ty, member.name)).collect();
        f.debug_struct("StructType")
            .field("name", &self.name)
            .field("members", &members)
            .finish_non_exhaustive()
    }
}
