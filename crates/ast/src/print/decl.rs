//! Prints declarations, types and qualifiers.

use super::Piece::{
    self, BlankLine, Decl, Dedent, Expr, HardLine, Indent, Line, Space, Stmt, Token, Type,
};
use super::expr::{Precedence, constant};
use super::{ERROR, Printer};
use crate::{
    ArraySize, Attribute, DeclId, DeclKind, Declarator, FullType, Function, Ident, Qualifier,
    QualifierKind, Spirv, SpirvArgument, StmtKind, TypeArgument, TypeSpecId, TypeSpecifierKind,
    Variables,
};

/// What decides whether an empty line stands between two items.
#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Directive,
    OneLine,
    Braced,
}

impl<'a> Printer<'a> {
    pub(super) fn items(&mut self) {
        let mut before = None;
        for &item in &self.ast.items {
            let shape = self.shape(item);
            let is_apart = before != Some(shape) || shape == Shape::Braced;
            self.put([if is_apart { BlankLine } else { Line }, Decl(item)]);
            before = Some(shape);
        }
        self.put([HardLine]);
    }

    fn shape(&self, item: DeclId) -> Shape {
        match &self.ast[item].kind {
            DeclKind::Directive(_) => Shape::Directive,
            DeclKind::Block(_) => Shape::Braced,
            DeclKind::Function(function) if function.body.is_some() => Shape::Braced,
            DeclKind::Variables(variables) => match self.ast[variables.ty.specifier].kind {
                TypeSpecifierKind::Struct(_) => Shape::Braced,
                _ => Shape::OneLine,
            },
            _ => Shape::OneLine,
        }
    }

    pub(super) fn decl(&mut self, id: DeclId) {
        match &self.ast[id].kind {
            DeclKind::Variables(variables) => self.variables(variables),
            DeclKind::Function(function) => return self.function(function),
            DeclKind::Block(block) => {
                self.qualifiers(&block.qualifiers);
                self.put((block.name != "").then_some(Space));
                self.token(&block.name.name);
                self.members(&block.members);
                if let Some(instance) = &block.instance {
                    self.put([Space]);
                    self.declarator(instance);
                }
            }
            DeclKind::ForwardBlock { qualifiers, name } => {
                self.qualifiers(qualifiers);
                self.put([Space, Token(&name.name)]);
            }
            DeclKind::Precision { precision, ty } => {
                self.put([Token("precision"), Token(precision.as_str()), Type(*ty)]);
            }
            DeclKind::Defaults(qualifiers) => self.qualifiers(qualifiers),
            DeclKind::Requalify { qualifiers, names } => {
                self.qualifiers(qualifiers);
                self.put([Space]);
                self.names(names);
            }
            DeclKind::SpirvExecutionMode(spirv) => self.spirv(spirv),
            DeclKind::Directive(directive) => return self.put([Piece::Directive(directive)]),
            DeclKind::Empty => {}
            DeclKind::Error => return self.token(ERROR),
        }
        self.token(";");
    }

    pub(super) fn variables(&mut self, variables: &'a Variables) {
        self.full_type(&variables.ty);
        self.put((!variables.declarators.is_empty()).then_some(Space));
        self.list(&variables.declarators, Self::declarator);
    }

    fn declarator(&mut self, declarator: &'a Declarator) {
        self.token(&declarator.name.name);
        self.array(&declarator.array);
        if let Some(value) = declarator.initializer {
            self.put([Space, Token("="), Space, Expr(value, Precedence::Assignment)]);
        }
    }

    fn function(&mut self, function: &'a Function) {
        if let Some(spirv) = &function.spirv_instruction {
            self.spirv(spirv);
            self.put([Line]);
        }
        if !function.attributes.is_empty() {
            self.attributes(&function.attributes);
            self.put([Space]);
        }
        self.full_type(&function.return_type);
        self.put([Space, Token(&function.name.name), Token("(")]);
        self.list(&function.parameters, |this, parameter| {
            this.full_type(&parameter.ty);
            this.put(parameter.name.iter().flat_map(|name| [Space, Token(&name.name)]));
            this.array(&parameter.array);
        });
        if function.is_variadic {
            if !function.parameters.is_empty() {
                self.put([Token(","), Space]);
            }
            self.token("...");
        }
        self.token(")");
        if !function.trailing_attributes.is_empty() {
            self.put([Space]);
            self.attributes(&function.trailing_attributes);
        }
        let Some(body) = function.body else { return self.token(";") };
        self.put([Space]);
        match self.ast[body].kind {
            StmtKind::Block(_) => self.put([Stmt(body)]),
            _ => self.braces(&[body]),
        }
    }

    pub(super) fn attributes(&mut self, attributes: &'a [Attribute]) {
        self.token("[[");
        self.list(attributes, |this, attribute| {
            this.token(&attribute.name.name);
            if !attribute.args.is_empty() {
                this.token("(");
                this.list(&attribute.args, |this, &arg| this.put([constant(arg)]));
                this.token(")");
            }
        });
        self.token("]]");
    }

    fn members(&mut self, members: &[DeclId]) {
        self.put([Space, Token("{"), Indent]);
        self.put(members.iter().flat_map(|&member| [Line, Decl(member)]));
        self.put([Dedent, Line, Token("}")]);
    }

    fn names(&mut self, names: &'a [Ident]) {
        self.list(names, |this, name| this.token(&name.name));
    }

    fn full_type(&mut self, ty: &'a FullType) {
        self.qualifiers(&ty.qualifiers);
        self.put((!ty.qualifiers.is_empty()).then_some(Space));
        self.put([Type(ty.specifier)]);
    }

    pub(super) fn ty(&mut self, id: TypeSpecId) {
        let ty = &self.ast[id];
        match &ty.kind {
            TypeSpecifierKind::Builtin(name) | TypeSpecifierKind::Named(name) => {
                self.token(&name.name)
            }
            TypeSpecifierKind::Parameterized { name, args } => {
                self.put([Token(&name.name), Token("<")]);
                self.list(args, |this, arg| match *arg {
                    TypeArgument::Type(ty) => this.put([Type(ty)]),
                    TypeArgument::Expr(value) => this.put([Expr(value, Precedence::Prefix)]),
                });
                self.token(">");
            }
            TypeSpecifierKind::Struct(definition) => {
                self.token("struct");
                self.put(definition.name.iter().map(|name| Token(&name.name)));
                self.members(&definition.members);
            }
            TypeSpecifierKind::Spirv(spirv) => self.spirv(spirv),
        }
        self.array(&ty.array);
    }

    fn array(&mut self, array: &[ArraySize]) {
        for dimension in array {
            self.token("[");
            self.put(dimension.size.map(constant));
            self.token("]");
        }
    }

    fn qualifiers(&mut self, qualifiers: &'a [Qualifier]) {
        for (index, qualifier) in qualifiers.iter().enumerate() {
            self.put((index > 0).then_some(Space));
            self.qualifier(qualifier);
        }
    }

    pub(super) fn qualifier(&mut self, qualifier: &'a Qualifier) {
        match &qualifier.kind {
            QualifierKind::Plain(plain) => self.token(plain.as_str()),
            // A tool has taken out the last entry, and `layout()` is no GLSL.
            QualifierKind::Layout(items) if items.is_empty() => {}
            QualifierKind::Layout(items) => {
                self.put([Token("layout"), Token("(")]);
                self.list(items, |this, item| {
                    this.token(&item.name.name);
                    if let Some(value) = item.value {
                        this.put([Space, Token("="), Space, constant(value)]);
                    }
                });
                self.token(")");
            }
            QualifierKind::Subroutine(names) => {
                self.token("subroutine");
                if !names.is_empty() {
                    self.token("(");
                    self.names(names);
                    self.token(")");
                }
            }
            QualifierKind::Spirv(spirv) => self.spirv(spirv),
        }
    }

    pub(super) fn spirv(&mut self, spirv: &'a Spirv) {
        self.put([Token(spirv.keyword.as_str()), Token("(")]);
        self.list(&spirv.args, |this, arg| match arg {
            SpirvArgument::List { name, values } => {
                this.put([Token(&name.name), Space, Token("="), Space]);
                this.arguments("[", values, "]");
            }
            SpirvArgument::Named { name, value } => {
                this.put([Token(&name.name), Space, Token("="), Space, constant(*value)]);
            }
            SpirvArgument::Expr(value) => this.put([constant(*value)]),
            SpirvArgument::Id(value) => this.put([Token("spirv_id"), Space, constant(*value)]),
            SpirvArgument::Type(ty) => this.put([Type(*ty)]),
        });
        self.token(")");
    }
}
