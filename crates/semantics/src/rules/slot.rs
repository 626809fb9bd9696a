//! What only one declaration of a shader may have: a number, or a kind of storage.

use std::fmt;

use glsl_front_source::Span;
use glsl_front_symbols::{Storage, SymbolId, Type};

use crate::{checker::Checker, codes, linkage::Series};

/// Incoming and outgoing data share their locations.
pub(super) fn locations_of(storage: Storage) -> Series {
    Series::Locations(match storage {
        Storage::RayPayloadIn => Storage::RayPayload,
        Storage::CallableDataIn => Storage::CallableData,
        _ => storage,
    })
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

impl Checker<'_> {
    pub(crate) fn claim_slot(&mut self, owner: SymbolId, series: Series, number: u32) {
        let number = u64::from(number);
        let Err(first) = self.linkage.runs.claim(series, number..number + 1, owner) else { return };
        if first.owner != owner {
            // The reference compiler lets subpass inputs share an attachment.
            let code =
                if series == Series::InputAttachments { codes::BENT_RULE } else { codes::OVERLAP };
            let (slot, name) = (series.describe(number), &self.table[first.owner].name);
            let message = format!("{slot} is already taken by `{name}`");
            self.error_about(code, self.table[owner].span, message, first.owner);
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
            self.claim_slot(id, Series::ConstantIds, number);
        }
    }

    /// Reports a call that names a ray payload or callable data by a location which none has (`GL_EXT_ray_tracing`).
    pub(super) fn check_slot_is_declared(&mut self, storage: Storage, number: i64, span: Span) {
        let taken = |at| self.linkage.runs.overlapping(Series::Locations(storage), at..at + 1);
        if u64::try_from(number).ok().and_then(taken).is_none() {
            self.error(codes::BAD_ARGUMENT, span, format!("no `{storage}` has location {number}"));
        }
    }

    /// Tells whether `id` is the first of its kind, and reports it if not.
    pub(super) fn claim_singleton(&mut self, kind: Singleton, id: SymbolId) -> bool {
        let singletons = &mut self.interface.singletons;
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
