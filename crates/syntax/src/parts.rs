//! The pieces of an AST node that have a span but no id: declarators, parameters, qualifiers, names.

use glsl_front_ast::{
    ArraySize, Ast, Attribute, DeclKind, Declarator, ExprKind, Ident, NodeId, Qualifier,
    QualifierKind, StmtKind, TypeSpecifierKind,
};
use glsl_front_source::Span;

use crate::SyntaxKind;

/// Calls `each` on the parts of `node`, each before those that it holds.
pub(crate) fn for_each_part(ast: &Ast, node: NodeId, each: impl FnMut(SyntaxKind, Span)) {
    let mut parts = Parts(each);
    match node {
        NodeId::Decl(id) => parts.decl(&ast[id].kind),
        NodeId::Stmt(id) => {
            if let StmtKind::Attributed { attributes, .. } = &ast[id].kind {
                parts.attributes(attributes);
            }
        }
        NodeId::Expr(id) => {
            if let ExprKind::Qualified { qualifier, .. } = &ast[id].kind {
                parts.qualifiers(std::slice::from_ref(qualifier));
            }
        }
        NodeId::Type(id) => {
            if let TypeSpecifierKind::Struct(definition) = &ast[id].kind {
                parts.names(&definition.name);
            }
            parts.array(&ast[id].array);
        }
        _ => {}
    }
}

struct Parts<F>(F);

impl<F: FnMut(SyntaxKind, Span)> Parts<F> {
    fn decl(&mut self, kind: &DeclKind) {
        match kind {
            DeclKind::Variables(variables) => {
                self.qualifiers(&variables.ty.qualifiers);
                self.declarators(&variables.declarators);
            }
            DeclKind::Function(function) => {
                self.attributes(&function.attributes);
                self.qualifiers(&function.return_type.qualifiers);
                self.names([&function.name]);
                for parameter in &function.parameters {
                    (self.0)(SyntaxKind::Parameter, parameter.span);
                    self.qualifiers(&parameter.ty.qualifiers);
                    self.names(&parameter.name);
                    self.array(&parameter.array);
                }
                self.attributes(&function.trailing_attributes);
            }
            DeclKind::Block(block) => {
                self.qualifiers(&block.qualifiers);
                self.names([&block.name]);
                self.declarators(block.instance.as_slice());
            }
            DeclKind::ForwardBlock { qualifiers, name } => {
                self.qualifiers(qualifiers);
                self.names([name]);
            }
            DeclKind::Requalify { qualifiers, names } => {
                self.qualifiers(qualifiers);
                self.names(names);
            }
            DeclKind::Defaults(qualifiers) => self.qualifiers(qualifiers),
            _ => {}
        }
    }

    fn declarators(&mut self, declarators: &[Declarator]) {
        for declarator in declarators {
            (self.0)(SyntaxKind::Declarator, declarator.span);
            self.names([&declarator.name]);
            self.array(&declarator.array);
        }
    }

    fn qualifiers(&mut self, qualifiers: &[Qualifier]) {
        for qualifier in qualifiers {
            (self.0)(SyntaxKind::Qualifier, qualifier.span);
            if let QualifierKind::Layout(items) = &qualifier.kind {
                items.iter().for_each(|item| (self.0)(SyntaxKind::LayoutItem, item.span));
            }
        }
    }

    fn attributes(&mut self, attributes: &[Attribute]) {
        attributes.iter().for_each(|attribute| (self.0)(SyntaxKind::Attribute, attribute.span));
    }

    fn array(&mut self, sizes: &[ArraySize]) {
        sizes.iter().for_each(|size| (self.0)(SyntaxKind::ArraySize, size.span));
    }

    fn names<'a>(&mut self, names: impl IntoIterator<Item = &'a Ident>) {
        names.into_iter().for_each(|name| (self.0)(SyntaxKind::Name, name.span));
    }
}
