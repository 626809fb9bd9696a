//! Prints declarations. A shader has one parameter a line, and metadata a line of its own under it.

use super::Piece::{Dedent, Indent, Length, Line, Space, Token};
use super::{ERROR, Piece, Printer, item, node};
use crate::ast::{
    DeclId, DeclKind, Declarator, Metadatum, Parameter, TypeName, TypeSpecifier, Variables,
};

impl<'a> Printer<'a> {
    pub(super) fn decl(&mut self, id: DeclId) {
        match &self.ast[id].kind {
            DeclKind::Shader(shader) => {
                self.put([Token(shader.ty.as_str()), Space, Token(shader.name.as_str())]);
                self.metadata(&shader.metadata, Line);
                self.put(
                    shader.metadata.first().map(|_| Line).into_iter().chain([Token("("), Indent]),
                );
                self.put(shader.params.first().map(|_| Line));
                self.separated(&shader.params, Line, |printer, param| printer.param(param, Line));
                self.put([Dedent, Token(")"), Line, node(shader.body)]);
            }
            DeclKind::Function(function) => {
                self.ty(&function.return_type);
                self.put([Token(function.name.as_str()), Token("(")]);
                self.separated(&function.params, Space, |printer, param| {
                    printer.param(param, Space)
                });
                self.put([Token(")")]);
                self.metadata(&function.metadata, Space);
                match function.body {
                    Some(body) => self.put([Line, node(body)]),
                    None => self.put([Token(";")]),
                }
            }
            DeclKind::Struct(definition) => {
                self.put([
                    Token("struct"),
                    Space,
                    Token(definition.name.as_str()),
                    Space,
                    Token("{"),
                    Indent,
                ]);
                for group in &definition.fields {
                    self.put([Line]);
                    self.variables(group);
                }
                self.put([Dedent, Line, Token("}"), Token(";")]);
            }
            DeclKind::Variables(variables) => self.variables(variables),
            DeclKind::Error => self.put([Token(ERROR)]),
        }
    }

    fn ty(&mut self, spec: &'a TypeSpecifier) {
        match &spec.name {
            TypeName::Simple(ty) => self.put([Token(ty.as_str()), Space]),
            TypeName::Closure(ty) => self.put([Token("closure"), Space, Token(ty.as_str()), Space]),
            TypeName::Struct(name) => self.put([Token(name), Space]),
        }
    }

    fn variables(&mut self, variables: &'a Variables) {
        self.ty(&variables.ty);
        self.separated(&variables.declarators, Space, Self::declarator);
        self.put([Token(";")]);
    }

    fn declarator(&mut self, declarator: &'a Declarator) {
        self.put([Token(declarator.name.as_str())]);
        self.put(declarator.array.map(Length));
        self.put(
            declarator
                .initializer
                .into_iter()
                .flat_map(|value| [Space, Token("="), Space, item(value)]),
        );
    }

    fn param(&mut self, param: &'a Parameter, gap: Piece<'a>) {
        if param.is_output {
            self.put([Token("output"), Space]);
        }
        self.ty(&param.ty);
        self.declarator(&param.declarator);
        self.metadata(&param.metadata, gap);
    }

    fn metadata(&mut self, metadata: &'a [Metadatum], gap: Piece<'a>) {
        if metadata.is_empty() {
            return;
        }
        self.put([Indent, gap, Token("[["), Space]);
        self.separated(metadata, Space, |printer, entry| {
            printer.put([Token(entry.ty.as_str()), Space]);
            printer.declarator(&entry.declarator);
        });
        self.put([Space, Token("]]"), Dedent]);
    }
}
