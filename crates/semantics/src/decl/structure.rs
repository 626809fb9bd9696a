//! Structs, and the members of structs and blocks (GLSL 4.60, section 4.1.8).

use std::sync::Arc;

use glsl_front_ast::{self as ast, DeclId, DeclKind, Ident, TypeSpecifierKind};
use glsl_front_source::{Diagnostic, Span};
use glsl_front_symbols::{
    Contents, Feature, Member, Modifier, Modifiers, Qualifiers, ScopeKind, StructType, SymbolId,
    SymbolKind, TextureKind, Type,
};

use super::{Site, Written};
use crate::{checker::Checker, codes};

/// A member as it is declared, before it has a symbol.
pub(super) struct Declared<'a> {
    pub(super) name: &'a Ident,
    pub(super) ty: Type,
    pub(super) written: Written,
}

impl<'a> Checker<'a> {
    pub(super) fn structure(&mut self, definition: &'a ast::Struct, span: Span) -> Type {
        let declared = self.declared_members(&definition.members, Site::StructMember);
        for member in &declared {
            if self.is_reserved(member.name) {
                self.check_reserved_name(member.name, SymbolKind::Struct);
            }
            self.check_sized(&member.ty, member.name.span, "a member of a struct");
            if member.ty.holds(Contents::ATOMIC_COUNTER) {
                self.error(
                    codes::BAD_TYPE,
                    member.name.span,
                    "a struct cannot hold an atomic counter",
                );
            }
        }
        let symbol = definition.name.as_ref().map(|name| {
            self.add_symbol(name, SymbolKind::Struct, Type::Error, Qualifiers::default())
        });
        let members =
            self.scoped(ScopeKind::Members, span, |checker| checker.add_members(declared, symbol));
        let name = definition.name.as_ref();
        let ty = self.aggregate(name, false, members, span);
        if let Some((name, symbol)) = name.zip(symbol) {
            self.table.symbol_mut(symbol).ty = ty.clone();
            self.bind(name, symbol);
        }
        ty
    }

    /// Works out the types and qualifiers of `members`, each of which may declare several names.
    pub(super) fn declared_members(
        &mut self,
        members: &'a [DeclId],
        site: Site,
    ) -> Vec<Declared<'a>> {
        let mut declared = Vec::with_capacity(members.len());
        for member in members.iter().map(|&member| &self.ast[member]) {
            match &member.kind {
                DeclKind::Variables(variables) => {
                    self.member_variables(variables, site, &mut declared)
                }
                DeclKind::Block(block) => self.nested(6, member.span, |checker| {
                    checker.nested_block(block, site, &mut declared)
                }),
                DeclKind::Directive(directive) => self.directive(directive),
                _ => self.skip_broken_text(member.span),
            }
        }
        declared
    }

    fn member_variables(
        &mut self,
        variables: &'a ast::Variables,
        site: Site,
        declared: &mut Vec<Declared<'a>>,
    ) {
        let mut written = self.qualifiers(&variables.ty.qualifiers, site);
        let specifier = &self.ast[variables.ty.specifier];
        let is_in_struct = site == Site::StructMember;
        // GLSL 1.10 alone lets a struct be defined inside another.
        if matches!(specifier.kind, TypeSpecifierKind::Struct(_))
            && !(is_in_struct && self.is_desktop_before(120))
        {
            let message = format!(
                "a struct cannot be defined inside a {}",
                if is_in_struct { "struct" } else { "block" }
            );
            self.error(codes::MISPLACED_DECLARATION, specifier.span, message);
        }
        let base = self.type_specifier(variables.ty.specifier);
        if is_in_struct {
            let takes_memory = self.has(Feature::BindlessTextures) && base.holds(Contents::IMAGE)
                || base.holds(Contents::REFERENCE);
            let memory = if takes_memory { Modifiers::MEMORY } else { Modifiers::default() };
            self.allow_storage(&mut written, &[], "a member of a struct");
            self.allow_modifiers(
                &mut written,
                memory | Modifier::Precise | Modifier::Decorated,
                "a member of a struct",
            );
        }
        if is_in_struct
            && let Type::Texture(texture) = base.innermost()
            && texture.kind == TextureKind::Image
            && self.has(Feature::BindlessTextures)
        {
            self.check_image(texture.scalar, &written.qualifiers, specifier.span);
        }
        self.apply_precision(&mut written, &base, specifier.span);
        for declarator in &variables.declarators {
            let ty = self.with_array_sizes(base.clone(), &declarator.array);
            let ty = self.value_type(ty, declarator.name.span);
            declared.push(Declared { name: &declarator.name, ty, written: written.clone() });
        }
    }

    /// `GL_EXT_structured_descriptor_heap`: a block inside a heap block groups members, or lends them to it.
    fn nested_block(
        &mut self,
        block: &'a ast::Block,
        site: Site,
        declared: &mut Vec<Declared<'a>>,
    ) {
        if site == Site::StructMember {
            self.error(
                codes::MISPLACED_DECLARATION,
                block.name.span,
                "a block cannot stand inside a struct",
            );
        } else {
            self.require(Feature::NestedBlocks, block.name.span);
        }
        let written = self.qualifiers(&block.qualifiers, Site::Block);
        let inner =
            self.declared_members(&block.members, Site::BlockMember(written.qualifiers.storage));
        let Some(instance) = &block.instance else { return declared.extend(inner) };
        let members = self.scoped(ScopeKind::Members, block.name.span, |checker| {
            checker.add_members(inner, None)
        });
        let ty = self.aggregate(Some(&block.name), true, members, block.name.span);
        let ty = self.with_array_sizes(ty, &instance.array);
        declared.push(Declared { name: &instance.name, ty, written: Written::default() });
    }

    /// Gives each member a symbol of the current scope.
    pub(super) fn add_members(
        &mut self,
        declared: Vec<Declared<'a>>,
        parent: Option<SymbolId>,
    ) -> Vec<Member> {
        let add = |Declared { name, ty, written }| {
            let id =
                self.add_symbol(name, SymbolKind::Member, ty.clone(), written.qualifiers.clone());
            self.table.symbol_mut(id).parent = parent;
            // A preamble's types outlive its table.
            let is_own = !self.is_preamble();
            Member::new(
                name.name.clone(),
                ty,
                written.qualifiers,
                if is_own { name.span } else { Span::NONE },
                is_own.then_some(id),
            )
        };
        declared.into_iter().map(add).collect()
    }

    pub(super) fn aggregate(
        &mut self,
        name: Option<&Ident>,
        is_block: bool,
        members: Vec<Member>,
        span: Span,
    ) -> Type {
        let definition = StructType::new(name.map(|name| name.name.clone()), is_block, members);
        for (index, member) in definition.members().iter().enumerate() {
            if let Some(first) = definition.position(&member.name).filter(|&first| first != index) {
                let diagnostic = Diagnostic::new(
                    codes::REDEFINITION,
                    member.span,
                    format!("there is already a member `{}`", member.name),
                );
                self.report(
                    diagnostic.with_label(definition.members()[first].span, "first declared here"),
                );
            }
        }
        self.within_limits(Type::Struct(Arc::new(definition)), span)
    }
}
