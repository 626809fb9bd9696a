//! Makes the tree that a renamed text has to parse to.

use glsl_front_ast::{
    Ast, DeclKind, ExprKind, Ident, NodeId, Qualifier, QualifierKind, SmolStr, TypeSpecifierKind,
};
use glsl_front_source::Span;
use glsl_front_source::hash::HashSet;

/// `original`, with `name` for each name of a symbol that is written at one of `places`.
pub(super) fn renamed_tree(original: &Ast, places: &HashSet<Span>, name: &str) -> Ast {
    let (mut ast, renamer) = (original.clone(), Renamer { places, name: name.into() });
    for node in original.nodes() {
        match node {
            NodeId::Expr(id) => match &mut ast[id].kind {
                ExprKind::Name(name) if places.contains(&original[id].span) => {
                    name.clone_from(&renamer.name);
                }
                ExprKind::Field { field, .. } => renamer.names([field]),
                _ => {}
            },
            NodeId::Type(id) => match &mut ast[id].kind {
                TypeSpecifierKind::Named(name) => renamer.names([name]),
                TypeSpecifierKind::Struct(definition) => renamer.names(&mut definition.name),
                _ => {}
            },
            NodeId::Decl(id) => renamer.decl(&mut ast[id].kind),
            _ => {}
        }
    }
    ast
}

struct Renamer<'a> {
    places: &'a HashSet<Span>,
    name: SmolStr,
}

impl Renamer<'_> {
    fn decl(&self, kind: &mut DeclKind) {
        match kind {
            DeclKind::Variables(variables) => {
                self.qualifiers(&mut variables.ty.qualifiers);
                self.names(variables.declarators.iter_mut().map(|it| &mut it.name));
            }
            DeclKind::Function(function) => {
                self.qualifiers(&mut function.return_type.qualifiers);
                self.names([&mut function.name]);
                self.names(function.parameters.iter_mut().flat_map(|it| &mut it.name));
            }
            DeclKind::Block(block) => {
                self.names([&mut block.name]);
                self.names(block.instance.iter_mut().map(|it| &mut it.name));
            }
            DeclKind::ForwardBlock { name, .. } => self.names([name]),
            DeclKind::Requalify { names, .. } => self.names(names),
            _ => {}
        }
    }

    fn qualifiers(&self, qualifiers: &mut [Qualifier]) {
        for qualifier in qualifiers {
            if let QualifierKind::Subroutine(types) = &mut qualifier.kind {
                self.names(types);
            }
        }
    }

    fn names<'a>(&self, names: impl IntoIterator<Item = &'a mut Ident>) {
        for ident in names.into_iter().filter(|ident| self.places.contains(&ident.span)) {
            ident.name.clone_from(&self.name);
        }
    }
}
