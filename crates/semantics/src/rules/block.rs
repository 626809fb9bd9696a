//! What an interface block and its members may be (GLSL 4.60, sections 4.3.9 and 4.4.5).

use glsl_front_ast::Ident;
use glsl_front_symbols::{
    Contents, Feature, Modifier, Modifiers, Size, Stage, Storage, SymbolId, Type,
};

use super::storage::INTERFACE_MODIFIERS;
use crate::{checker::Checker, codes, decl::Written};

/// The memory qualifiers that mean nothing for memory which no shader writes.
const BUFFER_MEMORY: Modifiers = Modifiers::COHERENCE.union(Modifiers::of(&[
    Modifier::Volatile,
    Modifier::Restrict,
    Modifier::ReadOnly,
    Modifier::WriteOnly,
]));
const ANYWHERE: Modifiers = Modifiers::of(&[Modifier::Precise, Modifier::Decorated]);

impl Checker<'_> {
    pub(crate) fn check_block_qualifiers(
        &mut self,
        written: &mut Written,
        name: &Ident,
        is_builtin: bool,
    ) {
        let span = name.span;
        if let Some(precision) = written.qualifiers.precision {
            self.error(
                codes::BENT_RULE,
                written.span,
                format!("`{precision}` cannot qualify a block, and is ignored"),
            );
        }
        let allowed = match written.qualifiers.storage {
            _ if written.legacy.is_some() => return self.allow_storage(written, &[], "a block"),
            None if written.qualifiers.modifiers.intersects(Modifiers::HEAPS) => {
                Modifiers::HEAPS | Modifiers::MEMORY
            }
            None | Some(Storage::Const | Storage::InOut) => {
                return self.error(
                    codes::BAD_BLOCK,
                    span,
                    "a block must be `uniform`, `buffer`, `in` or `out`",
                );
            }
            Some(Storage::Uniform) => {
                self.require(Feature::UniformBlocks, span);
                self.check_uniform_packing(&written.qualifiers, span);
                if self.is_spirv() {
                    self.ignore_modifiers(written, BUFFER_MEMORY, "a uniform block");
                }
                Modifiers::MEMORY.without(BUFFER_MEMORY)
            }
            Some(Storage::Buffer) => {
                self.require(Feature::BufferBlocks, span);
                Modifiers::MEMORY
            }
            Some(storage @ (Storage::In | Storage::Out)) => {
                if !is_builtin {
                    self.require(Feature::IoBlocks, span);
                }
                let (stage, what) = if storage == Storage::In {
                    (Stage::Vertex, "input")
                } else {
                    (Stage::Fragment, "output")
                };
                if self.is_stage(&[stage]) {
                    self.error(
                        codes::WRONG_STAGE,
                        span,
                        format!("a {} shader cannot have an {what} block", stage.label()),
                    );
                } else if self.check_stage_has_interface(&written.qualifiers, span) {
                    self.check_interface_modifiers(&written.qualifiers, written.span);
                }
                Modifiers::of(&[
                    Modifier::Patch,
                    Modifier::PerVertex,
                    Modifier::PerPrimitive,
                    Modifier::PerView,
                    Modifier::PerTask,
                ])
            }
            Some(_) => Modifiers::MEMORY,
        };
        self.allow_modifiers(written, allowed | ANYWHERE, "this block");
    }

    pub(crate) fn check_block_member(
        &mut self,
        member: &mut Written,
        ty: &Type,
        block: &Written,
        name: &Ident,
    ) {
        let storage = block.qualifiers.storage;
        let is_heap = block.qualifiers.modifiers.intersects(Modifiers::HEAPS);
        if !is_heap {
            self.allow_storage(member, storage.as_slice(), "a member of this block");
        }
        let is_interface = matches!(storage, Some(Storage::In | Storage::Out));
        if storage == Some(Storage::Uniform) && !ty.holds(Contents::IMAGE | Contents::REFERENCE) {
            let place = "a member of a uniform block";
            // Shaders for SPIR-V rely on the reference compiler, which ignores them.
            if self.is_spirv() {
                self.ignore_modifiers(member, BUFFER_MEMORY, place);
            } else {
                self.allow_modifiers(
                    member,
                    member.qualifiers.modifiers.without(BUFFER_MEMORY),
                    place,
                );
            }
        }
        let allowed = if is_interface { INTERFACE_MODIFIERS } else { Modifiers::MEMORY };
        self.allow_modifiers(member, allowed | ANYWHERE, "a member of this block");
        if self.is_fixed_handle(ty) && !is_heap {
            self.error(
                codes::OPAQUE_STORAGE,
                name.span,
                format!("`{ty}` is opaque, so it cannot be a member of a block"),
            );
        } else if ty.holds(Contents::COOPERATIVE_MATRIX | Contents::COOPERATIVE_VECTOR) {
            self.error(codes::BAD_TYPE, name.span, format!("`{ty}` cannot be a member of a block"));
        }
        self.check_addressable(ty, name.span);
        if is_interface {
            let mut qualifiers = member.qualifiers.clone();
            qualifiers.storage = storage;
            self.check_interface_modifiers(&qualifiers, member.span);
            qualifiers.modifiers = qualifiers.modifiers | block.qualifiers.modifiers;
            if !name.name.starts_with("gl_") && !qualifiers.has(Modifier::PerTask) {
                self.check_interface_type(ty, &qualifiers, name.span, codes::BENT_RULE);
            }
            self.check_member_keeps_buffer_and_stream(&member.qualifiers, &block.qualifiers);
        }
    }

    /// The rules for a block whose members are all declared.
    pub(crate) fn check_block(
        &mut self,
        block: SymbolId,
        instance: Option<SymbolId>,
        written: &Written,
    ) {
        let (ty, span) = (self.table[block].ty.clone(), self.table[block].span);
        let Some(definition) = ty.as_struct() else { return };
        let mut whole = instance.map_or(ty.clone(), |instance| self.table[instance].ty.clone());
        match written.qualifiers.storage {
            Some(Storage::In | Storage::Out) => {
                match instance {
                    Some(instance) => whole = self.check_arrayed(instance, span),
                    None if written.qualifiers.needs_array_in(self.environment.stage())
                        && !self.table[block].is_builtin =>
                    {
                        self.error(
                            codes::BAD_INTERFACE,
                            span,
                            "this block needs an instance name and `[]`, for an element per vertex",
                        );
                    }
                    None => {}
                }
                if !self.table[block].is_builtin {
                    self.check_block_locations(block, definition, &whole);
                }
                self.capture_block(block, definition);
            }
            Some(Storage::Uniform | Storage::Buffer) => {
                if let Some(instance) = instance.filter(|_| {
                    self.is_desktop_before(150)
                        && written.qualifiers.storage == Some(Storage::Uniform)
                        && self.has(Feature::UniformBlocks)
                }) {
                    self.error(
                        codes::BENT_RULE,
                        self.table[instance].span,
                        "an instance name needs GLSL 1.50",
                    );
                }
                self.check_resource_block(block, &whole);
                self.check_offsets(definition, &written.qualifiers.layout);
            }
            _ => self.check_stage_storage(block),
        }
        let Some(array) = whole.as_array() else { return };
        let span = instance.map_or(span, |instance| self.table[instance].span);
        if self.is_es() && array.element().as_array().is_some() {
            self.error(codes::BAD_BLOCK, span, "ESSL has no arrays of arrays of blocks");
        } else if self.check_inner_sizes(&whole, span)
            && self.is_es()
            && array.size() == Size::Unsized
            && !self.has(Feature::NonuniformIndexing)
            && self.environment.stage().is_some()
        {
            self.error(codes::UNSIZED_ARRAY, span, "in ESSL, this array of blocks needs a size");
        }
    }
}
