//! Which types and qualifiers go with which storage (GLSL 4.60, sections 4.1.7, 4.3 and 4.10).

use glsl_front_ast::Variables;
use glsl_front_source::Span;
use glsl_front_symbols::{
    Contents, Feature, Modifier, Modifiers, Stage, Storage, SymbolId, SymbolKind, TextureKind, Type,
};

use super::slot::{Singleton, locations_of};
use crate::{checker::Checker, codes, decl::Written};

/// What only an input or output may have.
pub(super) const INTERFACE_MODIFIERS: Modifiers =
    Modifiers::INTERPOLATION.union(Modifiers::AUXILIARY).union(Modifiers::of(&[
        Modifier::Invariant,
        Modifier::PerVertex,
        Modifier::PerPrimitive,
        Modifier::PerView,
        Modifier::PerTask,
    ]));

/// Whether `ty` is opaque and yet an ordinary variable, as a ray query is.
pub(crate) fn is_mutable_handle(ty: &Type) -> bool {
    ["rayQueryEXT", "hitObjectNV", "hitObjectEXT"].iter().any(|name| ty.innermost().is_named(name))
}

/// Whether `ty` stands for memory, and so takes the memory qualifiers (section 4.10).
pub(crate) fn is_memory(ty: &Type) -> bool {
    ty.holds(Contents::IMAGE | Contents::TENSOR | Contents::REFERENCE)
}

/// The stages that have variables of `storage`, if not all do.
fn stages_of(storage: Storage) -> Option<&'static [Stage]> {
    use Stage::{
        AnyHit, Callable, ClosestHit, Compute, Fragment, Intersection, Mesh, Miss, RayGeneration,
        Task,
    };
    Some(match storage {
        Storage::Shared => &[Compute, Task, Mesh],
        Storage::TaskPayload => &[Task, Mesh],
        Storage::RayPayload => &[RayGeneration, AnyHit, ClosestHit, Miss],
        Storage::RayPayloadIn => &[AnyHit, ClosestHit, Miss],
        Storage::HitAttribute => &[Intersection, AnyHit, ClosestHit],
        Storage::CallableData => &[RayGeneration, ClosestHit, Miss, Callable],
        Storage::CallableDataIn => &[Callable],
        Storage::HitObjectAttribute => &[RayGeneration, ClosestHit, Miss],
        Storage::TileImage
        | Storage::PixelLocal
        | Storage::PixelLocalIn
        | Storage::PixelLocalOut => &[Fragment],
        _ => return None,
    })
}

impl Checker<'_> {
    /// The rules for any variable, global or local.
    pub(crate) fn check_storage(&mut self, ty: &Type, written: &Written, span: Span) {
        let storage = written.qualifiers.storage;
        let is_interface = matches!(storage, Some(Storage::In | Storage::Out | Storage::InOut));
        if !written.qualifiers.modifiers.is_empty() {
            self.check_modifiers(ty, written, is_interface);
        }
        if ty.is_opaque() {
            self.check_opaque_storage(ty, storage, span);
        }
        if ty.holds(Contents::COOPERATIVE_MATRIX | Contents::COOPERATIVE_VECTOR)
            && !matches!(storage, None | Some(Storage::Const))
        {
            self.error(
                codes::BAD_TYPE,
                span,
                format!("`{ty}` can only be held in a variable of one invocation"),
            );
        }
        if ty.holds(Contents::SUB_BYTE) && !matches!(storage, None | Some(Storage::Const)) {
            self.check_addressable(ty, span);
        }
        match storage {
            Some(Storage::Buffer) => self.error(
                codes::BAD_BLOCK,
                span,
                "a `buffer` variable must be a member of a block",
            ),
            Some(Storage::Const) if ty.holds(Contents::REFERENCE) => {
                self.misplaced("const", "a buffer reference", written.span)
            }
            Some(Storage::Uniform) => {}
            _ if is_interface && !ty.holds(Contents::INT8) => {}
            _ => self.require_arithmetic(ty.contents(), span),
        }
    }

    fn check_modifiers(&mut self, ty: &Type, written: &Written, is_interface: bool) {
        let (modifiers, storage) = (written.qualifiers.modifiers, written.qualifiers.storage);
        if let Some(modifier) =
            modifiers.among(INTERFACE_MODIFIERS).first().filter(|_| !is_interface)
        {
            // The reference compiler ignores interpolation there.
            let is_ignored = (Modifiers::INTERPOLATION | Modifiers::AUXILIARY).contains(modifier)
                && modifier != Modifier::Patch;
            let code = if is_ignored { codes::BENT_RULE } else { codes::MISPLACED_QUALIFIER };
            self.error(
                code,
                written.span,
                format!("`{modifier}` cannot qualify a variable that is no input or output"),
            );
        }

        let exempt = if storage == Some(Storage::Uniform) {
            Modifier::NonPrivate.into()
        } else {
            Modifiers::default()
        };
        if let Some(modifier) = modifiers
            .among(Modifiers::MEMORY)
            .without(exempt)
            .first()
            .filter(|_| !is_memory(ty) && storage != Some(Storage::Buffer))
        {
            self.error(
                codes::MISPLACED_QUALIFIER,
                written.span,
                format!("`{modifier}` cannot qualify `{ty}`: it is for images and buffers"),
            );
        }
        if modifiers.contains(Modifier::NonUniform) && !matches!(storage, None | Some(Storage::In))
        {
            self.misplaced("nonuniformEXT", "this kind of variable", written.span);
        }
        if let Some(modifier) =
            modifiers.among(Modifiers::of(&[Modifier::ByReference, Modifier::Literal])).first()
        {
            self.misplaced(modifier.keyword(), "anything but a parameter", written.span);
        }
        if modifiers.contains(Modifier::Subroutine) && !ty.holds(Contents::SUBROUTINE) {
            self.misplaced(
                "subroutine",
                &format!("`{ty}`, which is no subroutine type"),
                written.span,
            );
        }
    }

    /// Floats of fewer than 8 bits lie in memory only as vectors that fill whole bytes.
    pub(super) fn check_addressable(&mut self, ty: &Type, span: Span) {
        if ty.holds(Contents::SUB_BYTE)
            && matches!(ty.innermost(), Type::Scalar(_) | Type::Struct(_))
        {
            self.error(
                codes::BAD_TYPE,
                span,
                format!("`{ty}` holds a float of fewer than 8 bits, which cannot lie in memory"),
            );
        }
    }

    /// Section 4.1.7: opaque types are for uniforms and parameters.
    fn check_opaque_storage(&mut self, ty: &Type, storage: Option<Storage>, span: Span) {
        let is_attachment = ty.texture_kind() == Some(TextureKind::Attachment);
        let (fits, wanted) = if is_mutable_handle(ty) {
            (storage.is_none(), "a variable without a storage qualifier")
        } else if is_attachment {
            (storage == Some(Storage::TileImage), "`tileImageEXT`")
        } else {
            (storage == Some(Storage::Uniform) || !self.is_fixed_handle(ty), "a uniform")
        };
        if !fits {
            self.error(
                codes::OPAQUE_STORAGE,
                span,
                format!("`{ty}` is opaque, so it can only be {wanted} or a parameter"),
            );
        }
    }

    /// `shared` and the storages of the mesh, ray tracing and tile extensions, on a variable or a block.
    pub(super) fn check_stage_storage(&mut self, id: SymbolId) {
        let symbol = &self.table[id];
        let (span, location) = (symbol.span, symbol.qualifiers.layout.location());
        let Some(storage) = symbol.qualifiers.storage else { return };
        let is_block = symbol.kind == SymbolKind::Block;
        let is_attachment = symbol.ty.texture_kind() == Some(TextureKind::Attachment);
        if stages_of(storage)
            .is_some_and(|stages| !self.require_stage(stages, format_args!("`{storage}`"), span))
        {
            return;
        }
        match storage {
            Storage::Shared if is_block => self.require(Feature::SharedBlocks, span),
            Storage::RayPayloadIn
            | Storage::HitAttribute
            | Storage::CallableDataIn
            | Storage::TaskPayload => {
                self.claim_singleton(Singleton::Storage(storage), id);
            }
            Storage::TileImage if !is_attachment => {
                self.misplaced(storage.keyword(), "anything but an attachment", span)
            }
            Storage::TileImage if location.is_none() => {
                self.error(codes::MISSING_LOCATION, span, "an attachment needs a `location`")
            }
            Storage::PixelLocal | Storage::PixelLocalIn | Storage::PixelLocalOut if !is_block => {
                self.misplaced(storage.keyword(), "anything but a block", span);
            }
            Storage::PixelLocal | Storage::PixelLocalIn | Storage::PixelLocalOut => {
                self.check_pixel_local_block(id, storage)
            }
            _ => {}
        }
        match location {
            Some(_) if storage == Storage::TileImage => self.check_attachment(id),
            Some(location) if storage != Storage::Intrinsic => {
                self.claim_slot(id, locations_of(storage), location)
            }
            _ => {}
        }
    }

    /// The reference compiler ignores memory qualifiers on a local variable or parameter of any type.
    #[inline]
    pub(crate) fn ignore_memory_qualifiers(&mut self, written: &mut Written, ty: &Type) {
        if written.qualifiers.modifiers.intersects(Modifiers::MEMORY)
            && !is_memory(ty)
            && !ty.is_error()
        {
            self.ignore_modifiers(written, Modifiers::MEMORY, &format!("`{ty}`"));
        }
    }

    /// `GL_EXT_bindable_uniform`: the value of such a uniform lies in a buffer.
    #[inline]
    pub(crate) fn check_bindable(&mut self, variables: &Variables, written: &Written, ty: &Type) {
        let mut words = variables.ty.qualifiers.iter().filter_map(|qualifier| qualifier.as_plain());
        if !words.any(|word| word.as_str() == "bindable") {
            return;
        }
        let place = if written.qualifiers.storage != Some(Storage::Uniform) {
            "anything but a uniform"
        } else if ty.is_opaque() {
            "an opaque type"
        } else if variables.declarators.iter().any(|declarator| declarator.initializer.is_some()) {
            "a uniform with an initializer"
        } else {
            return;
        };
        self.misplaced("bindable", place, written.span);
    }
}
