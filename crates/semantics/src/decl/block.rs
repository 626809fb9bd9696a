//! Interface blocks and buffer references (GLSL 4.60, section 4.3.9; `GL_EXT_buffer_reference`).

use glsl_front_ast::{Block, Ident, Qualifier};
use glsl_front_source::Span;
use glsl_front_symbols::{
    Feature, Modifier, ReferenceKind, ScopeKind, Size, Storage, SymbolId, SymbolKind, Type,
};

use super::{Site, Written, structure::Declared};
use crate::{checker::Checker, codes};

impl<'a> Checker<'a> {
    pub(super) fn block(&mut self, block: &'a Block, span: Span) {
        self.require_global("a block", block.name.span);
        let mut written = self.qualifiers(&block.qualifiers, Site::Block);
        let is_builtin = block.name.name.starts_with("gl_") && !self.is_preamble();
        if !self.is_preamble() {
            self.check_block_qualifiers(&mut written, &block.name, is_builtin);
            self.inherit_defaults(&mut written.qualifiers);
        }
        let id = self.block_symbol(&block.name, &written, is_builtin);
        let mut declared =
            self.declared_members(&block.members, Site::BlockMember(written.qualifiers.storage));
        let last = declared.len().saturating_sub(1);
        for (index, member) in declared.iter_mut().enumerate() {
            self.block_member(member, &written, index == last, is_builtin);
        }
        if is_builtin {
            self.redeclare_block(block, &written, &mut declared);
        }
        let is_type = self.declared_type(id).is_some();
        let names: Vec<_> = declared.iter().map(|member| member.name).collect();
        let lends_names = block.instance.is_none() && !is_type;
        let first_member = self.table.next_id();
        let members = if lends_names {
            self.add_members(declared, Some(id))
        } else {
            self.scoped(ScopeKind::Members, span, |checker| checker.add_members(declared, Some(id)))
        };
        let ty = self.aggregate(Some(&block.name), true, members, span);
        self.table.symbol_mut(id).ty = ty.clone();
        for (index, name) in names.into_iter().enumerate() {
            let member = SymbolId::from_index(first_member.index() + index);
            let is_first_of_name = ty
                .as_struct()
                .is_none_or(|definition| definition.position(&name.name) == Some(index));
            self.name_part(name, member, is_builtin, lends_names && is_first_of_name);
        }
        let instance = block.instance.as_ref().map(|instance| {
            let ty = self.with_array_sizes(self.declared_type(id).unwrap_or(ty), &instance.array);
            let variable = self.add_symbol(
                &instance.name,
                SymbolKind::Variable,
                ty,
                written.qualifiers.clone(),
            );
            self.table.symbol_mut(variable).parent = Some(id);
            self.name_part(&instance.name, variable, is_builtin, true);
            variable
        });
        if !self.is_preamble() {
            self.check_block(id, instance, &written);
        }
    }

    /// Names a member or the instance of a block. Those of a redeclared built-in block stay built-in.
    fn name_part(&mut self, name: &'a Ident, symbol: SymbolId, is_builtin: bool, is_visible: bool) {
        let part = self.table.symbol_mut(symbol);
        (part.is_builtin, part.is_redeclared) = (is_builtin, is_builtin);
        match (is_visible, is_builtin) {
            (true, true) => self.scopes.bind_globally(&name.name, symbol),
            (true, false) => self.bind(name, symbol),
            (false, false) if self.is_reserved(name) => {
                self.check_reserved_name(name, SymbolKind::Member)
            }
            (false, _) => {}
        }
    }

    /// A block name is taken for everything but blocks of other interfaces.
    fn block_symbol(&mut self, name: &'a Ident, written: &Written, is_builtin: bool) -> SymbolId {
        let previous = self
            .scopes
            .get(&name.name)
            .filter(|&previous| self.table[previous].kind == SymbolKind::Block);
        if let Some(forward) =
            previous.filter(|&previous| matches!(self.table[previous].ty, Type::Reference(_)))
        {
            self.refer(forward, name.span, ReferenceKind::Redeclaration);
            self.table.symbol_mut(forward).qualifiers = written.qualifiers.clone();
            self.interface.block_names.insert((written.qualifiers.storage, &name.name), forward);
            return forward;
        }
        let id = self.add_symbol(name, SymbolKind::Block, Type::Error, written.qualifiers.clone());
        let block = self.table.symbol_mut(id);
        (block.is_builtin, block.is_redeclared) = (is_builtin, is_builtin);
        self.make_incomplete_reference(id);
        if self.is_preamble() {
            return id;
        }
        if let Some(first) =
            self.interface.block_names.insert((written.qualifiers.storage, &name.name), id)
        {
            self.redefinition(name, first);
        } else if previous.is_none() && !is_builtin {
            self.bind(name, id);
        }
        id
    }

    /// Until its members are declared, the block of a reference has the type of the reference.
    fn make_incomplete_reference(&mut self, block: SymbolId) {
        if let Some(reference) = self.declared_type(block) {
            self.table.symbol_mut(block).ty = reference;
        }
    }

    fn block_member(
        &mut self,
        member: &mut Declared<'a>,
        block: &Written,
        is_last: bool,
        is_builtin: bool,
    ) {
        if !self.is_preamble() {
            self.check_block_member(&mut member.written, &member.ty, block, member.name);

            if member.written.qualifiers.has(Modifier::PerView)
                || block.qualifiers.has(Modifier::PerView)
            {
                member.ty = self.with_view_count(&member.ty, member.name.span);
            }
            if !is_builtin {
                self.check_inner_sizes(&member.ty, member.name.span);
            }
        }
        let (own, inherited) = (&mut member.written.qualifiers, &block.qualifiers);
        own.storage = inherited.storage;
        own.modifiers = own.modifiers | inherited.modifiers;
        if inherited.storage == Some(Storage::PixelLocalOut) {
            own.modifiers = own.modifiers | Modifier::WriteOnly;
        }
        super::defaults::inherit_from_block(own, inherited);
        let Some(array) = member.ty.as_array().filter(|array| array.size() == Size::Unsized) else {
            return;
        };
        let can_be_runtime = match inherited.storage {
            Some(Storage::Buffer) => true,
            Some(Storage::Uniform) => self.has(Feature::UnsizedUniformArrays),
            _ => false,
        };
        if is_last && can_be_runtime {
            member.ty = array.element().clone().array(Size::Runtime);
        } else if self.is_es() && !is_builtin && !self.is_preamble() {
            let message =
                "in ESSL, only the last member of a buffer block may be an array without a size";
            self.error(codes::UNSIZED_ARRAY, member.name.span, message);
        }
    }

    /// `layout(buffer_reference) buffer Node;`
    pub(super) fn forward_block(&mut self, qualifiers: &'a [Qualifier], name: &'a Ident) {
        let written = self.qualifiers(qualifiers, Site::Block);
        match self
            .scopes
            .get(&name.name)
            .filter(|&previous| self.table[previous].kind == SymbolKind::Block)
        {
            Some(previous) => self.refer(previous, name.span, ReferenceKind::Redeclaration),
            None if written.qualifiers.layout.has("buffer_reference") => {
                let id = self.add_symbol(name, SymbolKind::Block, Type::Error, written.qualifiers);
                self.make_incomplete_reference(id);
                self.bind(name, id);
            }
            None if !self.has(Feature::BufferReferences) => {
                self.require(Feature::BufferReferences, name.span)
            }
            None => self.error(
                codes::BAD_BLOCK,
                name.span,
                "only a `buffer_reference` block can be declared without members",
            ),
        }
    }
}
