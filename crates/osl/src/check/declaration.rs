//! Checks types as they are written, variables, structs and metadata.

use glsl_front_source::{Diagnostic, Limit, Span};

use super::Checker;
use super::initializer::Site;
use super::names::Role;
use crate::ast::{
    ArrayLength, Declarator, Metadatum, SimpleType, Struct, TypeName, TypeSpecifier, Variables,
};
use crate::symbols::{BaseType, Details, Fields, SymbolKind, Type};
use crate::{codes, constant};

/// Whether a declaration may leave the length of an array open.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Lengths {
    Any,
    OnlySized,
}

impl<'a> Checker<'a> {
    pub(super) fn resolve_type(&mut self, spec: &'a TypeSpecifier) -> Type {
        match &spec.name {
            TypeName::Simple(ty) => Type::from(*ty),
            TypeName::Closure(SimpleType::Color) => Type::CLOSURE,
            TypeName::Closure(_) => {
                // The specification has no other, but oslc takes any, and shipped shaders have them.
                self.fault(
                    codes::CLOSURE_TYPE,
                    spec.span,
                    "the only type of closure is `closure color`",
                );
                Type::CLOSURE
            }
            TypeName::Struct(name) => {
                self.resolve(name, spec.span, Role::Type).map_or(Type::ERROR, |id| {
                    self.refer(spec.span, id);
                    self.symbols()[id].ty
                })
            }
        }
    }

    /// The type of what `declarator` declares, given the type before it.
    pub(super) fn declared_type(
        &mut self,
        base: Type,
        declarator: &Declarator,
        lengths: Lengths,
    ) -> Type {
        let (name, span) = (&declarator.name.name, declarator.name.span);
        if base == Type::VOID {
            return self.fault(
                codes::INVALID_TYPE,
                span,
                format!("`{name}` cannot have the type `void`"),
            );
        }
        let Some(length) = declarator.array.filter(|_| !base.is_error()) else { return base };
        let problem = match length {
            ArrayLength::Sized(0) => Some("needs a length of at least 1"),
            ArrayLength::Unsized if lengths == Lengths::OnlySized => Some(
                "needs a length: only function parameters and input shader parameters may have `[]`",
            ),
            _ if self.fields_of(base).is_some_and(|fields| fields.has_array) => {
                Some("cannot hold structs that hold arrays")
            }
            _ => None,
        };
        if let Some(problem) = problem {
            return self.fault(codes::INVALID_ARRAY, span, format!("the array `{name}` {problem}"));
        }
        let ty = base.with_array(Some(length));
        self.check_limit(Limit::TypeSize, self.size_of(ty), span);
        ty
    }

    /// The fields of a struct, or of the structs in an array.
    pub(super) fn fields_of(&self, ty: Type) -> Option<&Fields> {
        self.symbols()[ty.element().as_struct()?].struct_details()
    }

    fn size_of(&self, ty: Type) -> u64 {
        let element = match ty.element() {
            Type::MATRIX => 16,
            triple if triple.is_triple() => 3,
            other => self.fields_of(other).map_or(1, |fields| fields.size),
        };
        match ty.array_length() {
            Some(ArrayLength::Sized(length)) => element.saturating_mul(length.into()),
            _ => element,
        }
    }

    pub(super) fn variables(&mut self, variables: &'a Variables) {
        let base = self.resolve_type(&variables.ty);
        for declarator in &variables.declarators {
            let ty = self.declared_type(base, declarator, Lengths::OnlySized);
            // The variable is not yet visible in its initializer.
            if let Some(initializer) = declarator.initializer {
                self.initialize(initializer, ty, Site::Variable);
            }
            self.declare(&declarator.name, SymbolKind::Variable, ty);
        }
    }

    pub(super) fn structure(&mut self, definition: &'a Struct) {
        // The types come first, so that a struct cannot hold itself.
        let bases: Vec<Type> =
            definition.fields.iter().map(|group| self.resolve_type(&group.ty)).collect();
        let ty = BaseType::Struct(self.symbols().next_id()).into();
        let id = self.declare(&definition.name, SymbolKind::Struct, ty);
        let mut fields = Fields::default();
        for (group, base) in definition.fields.iter().zip(bases) {
            for declarator in &group.declarators {
                let name = &declarator.name;
                let ty = self.declared_type(base, declarator, Lengths::OnlySized);
                let field = self.add_symbol(name, SymbolKind::Field, ty);
                self.analysis.symbols.own_mut(field).parent = Some(id);
                if let Some(first) = fields.by_name.insert(name.name.clone(), field) {
                    let owner = glsl_front_source::shortened(&definition.name.name);
                    let message = format!("`{owner}` already has a field `{}`", name.name);
                    let diagnostic = Diagnostic::new(codes::REDECLARED_NAME, name.span, message);
                    self.report(self.with_declaration(diagnostic, first));
                }
                fields.in_order.push(field);
                fields.has_array |=
                    ty.is_array() || self.fields_of(ty).is_some_and(|inner| inner.has_array);
                fields.size = fields.size.saturating_add(self.size_of(ty));
            }
        }
        self.check_limit(Limit::TypeSize, fields.size, definition.name.span);
        self.analysis.symbols.own_mut(id).details = Details::Struct(Box::new(fields));
    }

    pub(super) fn metadata(&mut self, metadata: &'a [Metadatum]) {
        for Metadatum { ty, declarator, .. } in metadata {
            let ty = self.declared_type(Type::from(*ty), declarator, Lengths::OnlySized);
            let Some(value) = declarator.initializer else { continue };
            let errors = self.reporter.error_count();
            self.initialize(value, ty, Site::Metadata);
            let is_sound = !ty.is_error()
                && !self.ty(value).is_error()
                && self.reporter.error_count() == errors;
            if is_sound && !constant::is_literal(self.ast, &self.analysis, value) {
                self.report_computed_metadata(&declarator.name.name, self.span(value));
            }
        }
    }

    fn report_computed_metadata(&mut self, name: &str, span: Span) {
        let message =
            format!("the metadata `{name}` has to be a literal or a constructor of literals");
        let note = "arithmetic counts as a literal only between two ints or two floats";
        self.report(Diagnostic::new(codes::METADATA_VALUE, span, message).with_note(note));
    }
}
