//! Casts, and the constructors of built-in types and structs.

use glsl_front_source::{Diagnostic, Span};

use super::Checker;
use crate::ast::{ExprId, ExprKind};
use crate::codes;
use crate::symbols::{SymbolId, Type};

impl Checker<'_> {
    pub(super) fn cast(&mut self, span: Span, from: Type, to: Type) -> Type {
        if !(from.is_error() || to.accepts(from) || (to, from) == (Type::INT, Type::FLOAT)) {
            let message = format!("cannot cast `{}` to `{}`", self.name_of(from), self.name_of(to));
            self.fault(codes::TYPE_MISMATCH, span, message);
        }
        to
    }

    /// Enters the arguments of a constructor. Alone in that of a triple, an argument may be a triple too.
    pub(super) fn enter_components(&mut self, ty: Type, args: &[ExprId]) {
        self.enter_all(
            args,
            Some(if ty.is_triple() && args.len() == 1 { ty } else { Type::FLOAT }),
        );
    }

    /// Checks a constructor, or a list that stands for one.
    pub(super) fn construct(&mut self, id: ExprId, ty: Type) -> Type {
        let (ExprKind::Constructor { args, .. } | ExprKind::InitializerList(args)) =
            &self.ast[id].kind
        else {
            return Type::ERROR;
        };
        if !self.constructs(ty, args) {
            let help = match ty {
                Type::MATRIX => {
                    "give 1 or 16 numbers, with or without the name of a space first, or two names"
                }
                _ if ty.is_triple() => {
                    "give a triple, or 1 or 3 numbers with or without the name of a space first"
                }
                _ if ty.is_scalar() => "give one number",
                _ => "only numbers, triples and matrices have constructors",
            };
            let message = format!(
                "cannot make a `{}` from ({})",
                self.name_of(ty),
                self.argument_types(args)
            );
            self.report(
                Diagnostic::new(codes::INVALID_CONSTRUCTOR, self.span(id), message).with_help(help),
            );
        }
        ty
    }

    pub(super) fn constructs(&self, ty: Type, args: &[ExprId]) -> bool {
        if args.iter().any(|&arg| self.list_items(arg).is_some()) {
            return false;
        }
        if args.iter().any(|&arg| self.ty(arg).is_error()) {
            return true;
        }
        let names = args.iter().take_while(|&&arg| self.ty(arg) == Type::STRING).count();
        let values = &args[names..];
        let are_numbers = values.iter().all(|&arg| self.ty(arg).is_scalar());
        match (names, values.len()) {
            (0, 1) => ty.is_numeric() && (are_numbers || ty.accepts(self.ty(values[0]))),
            (1, 1) => are_numbers && (ty.is_triple() || ty == Type::MATRIX),
            (0 | 1, 3) => are_numbers && ty.is_triple(),
            (0 | 1, 16) | (2, 0) => are_numbers && ty == Type::MATRIX,
            _ => false,
        }
    }

    /// Checks the number of arguments; their types were checked on the way.
    pub(super) fn construct_struct(&mut self, span: Span, structure: SymbolId, given: usize) {
        let symbol = &self.symbols()[structure];
        let needed = symbol.fields().len();
        // The struct may have lost a field. Other constructors share the code, and depend on no declaration.
        if given != needed && !self.tree_is_damaged {
            let message =
                format!("`{}` needs one value for each field: {needed}, not {given}", symbol.name);
            self.report(self.with_declaration(
                Diagnostic::new(codes::INVALID_CONSTRUCTOR, span, message),
                structure,
            ));
        }
    }
}
