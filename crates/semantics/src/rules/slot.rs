//! What only one declaration of a shader may have: a number, or a kind of storage.

use std::fmt;

use glsl_front_source::Span;
use glsl_front_source::hash::HashMap;
use glsl_front_symbols::{Storage, SymbolId, Type};

use crate::{checker::Checker, codes};

/// A series of numbers, each of which names one declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Slot {
    /// Ray payloads and the like take one location, whatever their type.
    Location(Storage),
    ConstantId,
    SubroutineIndex,
    InputAttachment,
    PixelLocalBinding,
}

impl Slot {
    fn layout_name(self) -> &'static str {
        match self {
            Self::Location(_) => "location",
            Self::ConstantId => "constant_id",
            Self::SubroutineIndex => "index",
            Self::InputAttachment => "input_attachment_index",
            Self::PixelLocalBinding => "binding",
        }
    }

    /// Incoming and outgoing data share their locations.
    pub(super) fn location_of(storage: Storage) -> Self {
        Self::Location(match storage {
            Storage::RayPayloadIn => Storage::RayPayload,
            Storage::CallableDataIn => Storage::CallableData,
            _ => storage,
        })
    }
}

/// A kind of declaration of which a shader has at most one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Singleton {
    Storage(Storage),
    PushConstant,
    ShaderRecord,
    PixelLocalInput,
    PixelLocalOutput,
}

impl fmt::Display for Singleton {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Storage(storage) => write!(f, "`{storage}`"),
            Self::PushConstant => f.write_str("`push_constant` block"),
            Self::ShaderRecord => f.write_str("shader record"),
            Self::PixelLocalInput => f.write_str("pixel local block to read"),
            Self::PixelLocalOutput => f.write_str("pixel local block to write"),
        }
    }
}

#[derive(Debug, Default)]
pub(super) struct Slots {
    numbered: HashMap<(Slot, u32), SymbolId>,
    singletons: Vec<(Singleton, SymbolId)>,
}

impl Checker<'_> {
    pub(crate) fn claim_slot(&mut self, owner: SymbolId, slot: Slot, number: u32) {
        let first = *self.interface.slots.numbered.entry((slot, number)).or_insert(owner);
        if first != owner {
            // The reference compiler lets subpass inputs share an attachment.
            let code =
                if slot == Slot::InputAttachment { codes::BENT_RULE } else { codes::OVERLAP };
            let message = format!(
                "{} {number} is already taken by `{}`",
                slot.layout_name(),
                self.table[first].name
            );
            self.error_about(code, self.table[owner].span, message, first);
        }
    }

    /// GLSL 4.60, section 4.11: a specialization constant is a scalar with an id of its own.
    pub(super) fn check_specialization_constant(&mut self, id: SymbolId) {
        let symbol = &self.table[id];
        let Some(entry) = symbol.qualifiers.layout.get("constant_id") else { return };
        if !matches!(symbol.ty, Type::Scalar(_)) {
            self.error(
                codes::BAD_LAYOUT,
                entry.span,
                format!("`constant_id` is for scalars, not for `{}`", symbol.ty),
            );
        } else if let Some(number) = entry.value {
            self.claim_slot(id, Slot::ConstantId, number);
        }
    }

    /// Reports a call that names a ray payload or callable data by a location which none has (`GL_EXT_ray_tracing`).
    pub(super) fn check_slot_is_declared(&mut self, storage: Storage, number: i64, span: Span) {
        let is_taken =
            |number| self.interface.slots.numbered.contains_key(&(Slot::Location(storage), number));
        if !u32::try_from(number).is_ok_and(is_taken) {
            self.error(codes::BAD_ARGUMENT, span, format!("no `{storage}` has location {number}"));
        }
    }

    /// Tells whether `id` is the first of its kind, and reports it if not.
    pub(super) fn claim_singleton(&mut self, kind: Singleton, id: SymbolId) -> bool {
        let singletons = &mut self.interface.slots.singletons;
        let Some(&(_, first)) = singletons.iter().find(|(known, _)| *known == kind) else {
            singletons.push((kind, id));
            return true;
        };
        self.error_about(
            codes::BAD_INTERFACE,
            self.table[id].span,
            format!("a shader has at most one {kind}"),
            first,
        );
        false
    }
}
