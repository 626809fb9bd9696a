//! Makes declarations. Functions and variables are added early and filled in as their lists go on.

use glsl_front_ast::{
    ArraySize, Attribute, Block, Decl, DeclId, DeclKind, Declarator, ExprId, Function, Ident,
    Parameter, PlainQualifier, Qualifier, Spirv, StmtId, TypeSpecId, TypeSpecifier,
    TypeSpecifierKind, Variables,
};

use super::{Builder, List, Qualified};
use crate::classify;
use crate::token::TokenRef;

impl Builder<'_> {
    #[inline(always)]
    pub(crate) fn decl(&mut self, kind: DeclKind) -> DeclId {
        self.ast.add_decl(Decl::new(kind, self.span()))
    }

    pub(crate) fn end_decl(&mut self, id: DeclId) -> DeclId {
        self.ast[id].span = self.span();
        id
    }

    pub(crate) fn precision(&mut self, word: TokenRef, ty: TypeSpecId) -> DeclId {
        let precision =
            classify::precision(self.text(word)).expect("its word gave it its terminal");
        self.decl(DeclKind::Precision { precision, ty })
    }

    pub(crate) fn defaults(&mut self, qualifiers: List<Qualifier>) -> DeclId {
        let qualifiers = self.qualifiers.take(qualifiers);
        self.decl(DeclKind::Defaults(qualifiers))
    }

    pub(crate) fn requalify(&mut self, qualifiers: List<Qualifier>, names: List<Ident>) -> DeclId {
        let (qualifiers, mut names) = (self.qualifiers.take(qualifiers), self.names.take(names));
        let is_buffer =
            qualifiers.iter().any(|each| each.as_plain() == Some(&PlainQualifier::Buffer));
        if is_buffer && names.len() == 1 {
            return self.decl(DeclKind::ForwardBlock { qualifiers, name: names.remove(0) });
        }
        self.decl(DeclKind::Requalify { qualifiers, names })
    }

    pub(crate) fn add_name(&mut self, list: List<Ident>, name: TokenRef) -> List<Ident> {
        self.names.push(list, self.ident(name))
    }

    pub(crate) fn spirv_execution_mode(&mut self, spirv: List<Spirv>) -> DeclId {
        let spirv = Box::new(self.spirvs.take_one(spirv));
        self.decl(DeclKind::SpirvExecutionMode(spirv))
    }

    pub(crate) fn block(
        &mut self,
        qualifiers: List<Qualifier>,
        name: TokenRef,
        members: List<DeclId>,
        instance: List<Declarator>,
    ) -> DeclId {
        self.named_block(qualifiers, self.ident(name), members, instance)
    }

    /// A nested block that has only an instance name.
    pub(crate) fn inline_block(
        &mut self,
        qualifiers: List<Qualifier>,
        open: TokenRef,
        members: List<DeclId>,
        instance: List<Declarator>,
    ) -> DeclId {
        self.named_block(
            qualifiers,
            Ident::new("", self.span_of(open).at_start()),
            members,
            instance,
        )
    }

    fn named_block(
        &mut self,
        qualifiers: List<Qualifier>,
        name: Ident,
        members: List<DeclId>,
        instance: List<Declarator>,
    ) -> DeclId {
        let mut block =
            Block::new(self.qualifiers.take(qualifiers), name, self.members.take(members));
        block.instance = self.declarators.drain(instance).next();
        self.decl(DeclKind::Block(Box::new(block)))
    }

    pub(crate) fn variables(&mut self, ty: Qualified, declarators: List<Declarator>) -> DeclId {
        let variables = Variables::new(self.full_type(ty), self.declarators.take(declarators));
        self.decl(DeclKind::Variables(variables))
    }

    pub(crate) fn add_declarator(&mut self, id: DeclId, declarator: List<Declarator>) -> DeclId {
        if let DeclKind::Variables(variables) = &mut self.ast[id].kind {
            variables.declarators.push(self.declarators.take_one(declarator));
        }
        id
    }

    pub(crate) fn declarator(
        &mut self,
        name: TokenRef,
        array: List<ArraySize>,
        initializer: Option<ExprId>,
    ) -> List<Declarator> {
        let mut declarator = Declarator::new(self.ident(name));
        declarator.array = self.array_sizes.take(array);
        declarator.initializer = initializer.map(|value| self.unless_guessed(value));
        declarator.span = self.span();
        self.declarators.one(declarator)
    }

    pub(crate) fn function(&mut self, return_type: Qualified, name: TokenRef) -> DeclId {
        let function = Function::new(self.full_type(return_type), self.ident(name));
        self.decl(DeclKind::Function(Box::new(function)))
    }

    fn function_mut(&mut self, id: DeclId) -> &mut Function {
        match &mut self.ast[id].kind {
            DeclKind::Function(function) => function,
            _ => unreachable!("a prototype starts with a function header"),
        }
    }

    pub(crate) fn parameter(
        &mut self,
        ty: TypeSpecId,
        name: Option<TokenRef>,
        array: List<ArraySize>,
    ) -> List<Parameter> {
        let mut parameter = Parameter::new(ty.into(), name.map(|name| self.ident(name)));
        parameter.array = self.array_sizes.take(array);
        parameter.span = self.span();
        self.parameters.one(parameter)
    }

    pub(crate) fn unnamed_parameter(
        &mut self,
        ty: TokenRef,
        array: List<ArraySize>,
    ) -> List<Parameter> {
        let ty = self.named_type(ty);
        self.array_type(ty, array);
        self.parameter(ty, None, List::EMPTY)
    }

    pub(crate) fn qualify_parameter(
        &mut self,
        qualifiers: List<Qualifier>,
        list: List<Parameter>,
    ) -> List<Parameter> {
        let span = self.span();
        let parameter = &mut self.parameters.get_mut(list)[0];
        parameter.ty.qualifiers = self.qualifiers.take(qualifiers);
        parameter.span = span;
        list
    }

    pub(crate) fn add_parameter(&mut self, id: DeclId, parameter: List<Parameter>) -> DeclId {
        let parameter = self.parameters.take_one(parameter);
        self.function_mut(id).parameters.push(parameter);
        id
    }

    pub(crate) fn end_prototype(&mut self, id: DeclId, is_variadic: bool) -> DeclId {
        let span = self.span();
        let parameters = self.ast[id].as_function().map(|function| &function.parameters[..]);
        let is_void = !is_variadic && matches!(parameters, Some([only]) if self.is_bare_void(only));
        let function = self.function_mut(id);
        function.prototype_span = span;
        function.is_variadic = is_variadic;
        if is_void {
            function.parameters = Vec::new();
        }
        id
    }

    fn is_bare_void(&self, parameter: &Parameter) -> bool {
        let TypeSpecifier { kind, array, .. } = &self.ast[parameter.ty.specifier];
        parameter.name.is_none()
            && parameter.ty.qualifiers.is_empty()
            && array.is_empty()
            && matches!(kind, TypeSpecifierKind::Builtin(name) if *name == "void")
    }

    pub(crate) fn function_attributes(
        &mut self,
        before: List<Attribute>,
        id: DeclId,
        after: List<Attribute>,
    ) -> DeclId {
        self.function_mut(id).trailing_attributes = self.attributes.take(after);
        self.function_mut(id).attributes = self.attributes.take(before);
        id
    }

    pub(crate) fn attribute(&mut self, name: TokenRef, args: List<ExprId>) -> List<Attribute> {
        let mut attribute = Attribute::new(self.ident(name), self.exprs.take(args));
        attribute.span = self.span();
        self.attributes.one(attribute)
    }

    pub(crate) fn spirv_instruction(&mut self, spirv: List<Spirv>, id: DeclId) -> DeclId {
        self.function_mut(id).spirv_instruction = Some(self.spirvs.take_one(spirv));
        self.end_decl(id)
    }

    pub(crate) fn define_function(&mut self, id: DeclId, body: StmtId) -> DeclId {
        self.function_mut(id).body = Some(body);
        self.end_decl(id)
    }
}
