//! `Serialize` for the symbol table. Types are written as GLSL spells them, and ids as indices.

use serde::ser::{Serialize, SerializeStruct as _, Serializer};

use crate::{Component, Layout, Parameter, Qualifiers, Reference, Scope};
use crate::{Symbol, SymbolKind, SymbolTable, Type, Value};

/// Implements `Serialize` as a struct with the given fields.
macro_rules! serialize_fields {
    ($type:ident, |$this:ident| { $($name:literal: $value:expr,)+ }) => {
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let $this = self;
                let mut fields = serializer.serialize_struct(stringify!($type), [$($name),+].len())?;
                $(fields.serialize_field($name, &$value)?;)+
                fields.end()
            }
        }
    };
}

/// Implements `Serialize` by a call on the serializer.
macro_rules! serialize_with {
    ($type:ident, |$this:ident, $serializer:ident| $call:expr) => {
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, $serializer: S) -> Result<S::Ok, S::Error> {
                let $this = self;
                $call
            }
        }
    };
}

serialize_fields!(SymbolTable, |table| {
    "format": 1,
    "symbols": table.iter().map(|(_, symbol)| symbol).collect::<Vec<_>>(),
    "scopes": table.scopes().map(|(_, scope)| scope).collect::<Vec<_>>(),
    "references": table.references(),
});

serialize_fields!(Symbol, |symbol| {
    "name": symbol.name,
    "kind": symbol.kind,
    "type": (symbol.kind != SymbolKind::Macro).then_some(&symbol.ty),
    "qualifiers": symbol.qualifiers,
    "parameters": symbol.signature.as_ref().map(|signature| &signature.parameters),
    "value": symbol.value,
    "specialized": symbol.is_specialized,
    "builtin": symbol.is_builtin,
    "scope": symbol.scope.index(),
    "parent": symbol.parent.map(|parent| parent.index()),
    "span": symbol.span,
});

serialize_fields!(Parameter, |parameter| {
    "name": parameter.name,
    "type": parameter.ty,
    "qualifiers": parameter.qualifiers,
});

serialize_fields!(Qualifiers, |qualifiers| {
    "storage": qualifiers.storage.map(|storage| storage.keyword()),
    "precision": qualifiers.precision.map(|precision| precision.keyword()),
    "modifiers": qualifiers.modifiers.iter().map(|word| word.keyword()).collect::<Vec<_>>(),
    "layout": qualifiers.layout,
});

serialize_fields!(Scope, |scope| {
    "kind": scope.kind,
    "parent": scope.parent.map(|parent| parent.index()),
    "span": scope.span,
});

serialize_fields!(Reference, |reference| {
    "symbol": reference.symbol.index(),
    "kind": reference.kind,
    "within": reference.within.map(|function| function.index()),
    "span": reference.span,
});

serialize_with!(Type, |ty, output| output.collect_str(ty));
serialize_with!(Value, |value, output| output.collect_seq(value.components()));
serialize_with!(Layout, |layout, output| {
    output.collect_map(layout.entries().iter().map(|entry| (&entry.name, entry.value)))
});
serialize_with!(Component, |component, output| match *component {
    Component::Bool(value) => output.serialize_bool(value),
    Component::Int(value) => output.serialize_i64(value),
    Component::Uint(value) => output.serialize_u64(value),
    Component::Float(value) => output.serialize_f64(value),
});
