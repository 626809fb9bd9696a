//! Declares the built-in functions of a library. `library/intrinsics.osl` explains the notation.

use super::Checker;
use super::function::has_metadata;
use crate::ast::{Function, Parameter, TypeName, TypeSpecifier};
use crate::symbols::{BaseType, Body, Formal, Rest, Signature, SymbolKind, Type};

/// The members of `type`; the last three are those of `ptype`.
const FAMILY: [Type; 5] = [Type::FLOAT, Type::COLOR, Type::POINT, Type::VECTOR, Type::NORMAL];

impl<'a> Checker<'a> {
    pub(super) fn builtin_prototype(&mut self, function: &'a Function) {
        let rest = function.params.last().and_then(|last| match self.placeholder(&last.ty)? {
            "options" => Some(Rest::Options),
            "formatted" => Some(Rest::Formatted),
            "more" => Some(Rest::More),
            _ => None,
        });
        let params = &function.params[..function.params.len() - usize::from(rest.is_some())];
        let mut specs = params.iter().map(|param| &param.ty).chain([&function.return_type]);
        let members = specs.find_map(|spec| match self.placeholder(spec)? {
            "type" => Some(&FAMILY[..]),
            "ptype" => Some(&FAMILY[2..]),
            _ => None,
        });
        let yields = has_metadata(function, "yields");
        self.check_name_is_free(&function.name, SymbolKind::Function);
        for &member in members.unwrap_or(&FAMILY[..1]) {
            let return_type = self.member_type(&function.return_type, member);
            let id = self.add_symbol(&function.name, SymbolKind::Function, return_type);
            let params = params.iter().map(|param| self.formal(param, member)).collect();
            self.add_overload(
                &function.name,
                id,
                Signature { params, rest, body: Body::Builtin, yields },
            );
        }
    }

    fn formal(&mut self, param: &'a Parameter, member: Type) -> Formal {
        Formal {
            name: param.declarator.name.name.clone(),
            ty: self.member_type(&param.ty, member).with_array(param.declarator.array),
            is_output: param.is_output,
            is_written: param.is_output,
        }
    }

    fn member_type(&mut self, spec: &'a TypeSpecifier, member: Type) -> Type {
        match self.placeholder(spec) {
            Some("type" | "ptype") => member,
            Some("anytype") => BaseType::Any.into(),
            _ => self.resolve_type(spec),
        }
    }

    /// The name of a type that nothing declares.
    fn placeholder(&self, spec: &'a TypeSpecifier) -> Option<&'a str> {
        match &spec.name {
            TypeName::Struct(name) if self.scopes.get(name).is_none() => Some(name),
            _ => None,
        }
    }
}
