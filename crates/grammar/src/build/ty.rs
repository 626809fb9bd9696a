//! Makes types and qualifiers.

use glsl_front_ast::{
    ArraySize, DeclId, ExprId, FullType, Ident, LayoutItem, Qualifier, QualifierKind, Spirv,
    SpirvArgument, SpirvKeyword, Struct, TypeArgument, TypeSpecId, TypeSpecifier,
    TypeSpecifierKind,
};

use super::{Builder, List};
use crate::token::TokenRef;

/// A type with the qualifiers before it.
#[derive(Clone, Copy)]
pub(crate) struct Qualified(pub(crate) List<Qualifier>, pub(crate) TypeSpecId);

impl Builder<'_> {
    #[inline(always)]
    fn ty(&mut self, kind: TypeSpecifierKind) -> TypeSpecId {
        self.ast.add_type(TypeSpecifier::new(kind, self.span()))
    }

    pub(super) fn full_type(&mut self, Qualified(qualifiers, specifier): Qualified) -> FullType {
        FullType::new(self.qualifiers.take(qualifiers), specifier)
    }

    pub(crate) fn builtin_type(&mut self, name: TokenRef) -> TypeSpecId {
        self.ty(TypeSpecifierKind::Builtin(self.ident(name)))
    }

    pub(crate) fn named_type(&mut self, name: TokenRef) -> TypeSpecId {
        self.ty(TypeSpecifierKind::Named(self.ident(name)))
    }

    pub(crate) fn parameterized_type(
        &mut self,
        name: TokenRef,
        args: List<TypeArgument>,
    ) -> TypeSpecId {
        let args = self.type_arguments.take(args);
        self.ty(TypeSpecifierKind::Parameterized { name: self.ident(name), args })
    }

    pub(crate) fn spirv_type(&mut self, spirv: List<Spirv>) -> TypeSpecId {
        let spirv = Box::new(self.spirvs.take_one(spirv));
        self.ty(TypeSpecifierKind::Spirv(spirv))
    }

    pub(crate) fn structure(
        &mut self,
        name: Option<TokenRef>,
        members: List<DeclId>,
    ) -> TypeSpecId {
        let definition = Struct::new(name.map(|name| self.ident(name)), self.members.take(members));
        self.ty(TypeSpecifierKind::Struct(Box::new(definition)))
    }

    pub(crate) fn array_type(&mut self, id: TypeSpecId, array: List<ArraySize>) -> TypeSpecId {
        self.ast[id].span = self.span();
        self.ast[id].array = self.array_sizes.take(array);
        id
    }

    pub(crate) fn array_size(&mut self, size: Option<ExprId>) -> List<ArraySize> {
        let size = size.map(|size| self.unless_guessed(size));
        self.array_sizes.one(ArraySize::new(size, self.span()))
    }

    #[inline]
    fn qualifier(&mut self, kind: QualifierKind) -> List<Qualifier> {
        self.qualifiers.one(Qualifier::new(kind, self.span()))
    }

    pub(crate) fn plain_qualifier(&mut self, word: TokenRef) -> List<Qualifier> {
        self.qualifier(QualifierKind::Plain(self.text(word).into()))
    }

    pub(crate) fn subroutine(&mut self, names: List<Ident>) -> List<Qualifier> {
        let names = self.names.take(names);
        self.qualifier(QualifierKind::Subroutine(names))
    }

    pub(crate) fn layout(&mut self, items: List<LayoutItem>) -> List<Qualifier> {
        let items = self.layout_items.take(items);
        self.qualifier(QualifierKind::Layout(items))
    }

    pub(crate) fn layout_item(
        &mut self,
        name: TokenRef,
        value: Option<ExprId>,
    ) -> List<LayoutItem> {
        let mut item = LayoutItem::new(self.ident(name), value);
        item.span = self.span();
        self.layout_items.one(item)
    }

    pub(crate) fn spirv_qualifier(&mut self, spirv: List<Spirv>) -> List<Qualifier> {
        let spirv = Box::new(self.spirvs.take_one(spirv));
        self.qualifier(QualifierKind::Spirv(spirv))
    }

    pub(crate) fn spirv(&mut self, word: TokenRef, args: List<SpirvArgument>) -> List<Spirv> {
        let keyword = SpirvKeyword::ALL.iter().find(|keyword| keyword.as_str() == self.text(word));
        let keyword = *keyword.expect("only these words have the terminals of the rule");
        let spirv = Spirv::new(keyword, self.spirv_arguments.take(args), self.span());
        self.spirvs.one(spirv)
    }

    pub(crate) fn spirv_list(
        &mut self,
        name: TokenRef,
        values: List<ExprId>,
    ) -> List<SpirvArgument> {
        let list = SpirvArgument::List { name: self.ident(name), values: self.exprs.take(values) };
        self.spirv_arguments.one(list)
    }

    pub(crate) fn spirv_named(&mut self, name: TokenRef, value: ExprId) -> List<SpirvArgument> {
        self.spirv_arguments.one(SpirvArgument::Named { name: self.ident(name), value })
    }
}
