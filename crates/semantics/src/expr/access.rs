//! Indexing, member selection, swizzles and `.length()` (GLSL 4.60, sections 5.5 to 5.7).

use glsl_front_ast::{ExprId, ExprKind, Ident};
use glsl_front_source::{Diagnostic, Span, suggest};
use glsl_front_symbols::{
    Feature, Modifier, ReferenceKind, Scalar, Size, StructType, SymbolId, Template, Type,
};

use crate::{
    analysis::{Constness, ExprInfo},
    checker::Checker,
    codes,
};

/// The set that a component name belongs to, and its index.
fn component(letter: u8) -> Option<(u8, u8)> {
    let at = b"xyzwrgbastpq".iter().position(|&known| known == letter)? as u8;
    Some((at / 4, at % 4))
}

pub(crate) fn swizzle_indices(swizzle: &str) -> impl Iterator<Item = Option<u8>> {
    swizzle.bytes().map(|letter| component(letter).map(|(_, index)| index))
}

/// The number of things that `[]` chooses among.
pub(crate) fn length_of(ty: &Type) -> Option<Size> {
    match ty {
        Type::Array(array) => Some(array.size()),
        Type::Vector(_, size) | Type::Matrix { columns: size, .. } => {
            Some(Size::Fixed((*size).into()))
        }
        // How many components an invocation holds is the implementation's choice.
        Type::Template(instance) if instance.template.is_matrix() => {
            Some(Size::specialized(1, None))
        }
        Type::Template(instance) if instance.template.is_numeric() => {
            instance.sizes.first().copied()
        }
        _ => None,
    }
}

/// The type of those things.
pub(super) fn element_of(ty: &Type) -> Option<Type> {
    match ty {
        Type::Array(array) => Some(array.element().clone()),
        Type::Matrix { scalar, rows, .. } => Some(Type::Vector(*scalar, *rows)),
        _ => length_of(ty).and(ty.scalar()).map(Type::Scalar),
    }
}

impl<'a> Checker<'a> {
    pub(super) fn index(&mut self, base: ExprId, index: ExprId) -> ExprInfo {
        self.check_readable(index);
        let ty = self.ty(base).clone();
        let element = match &ty {
            Type::Error => return ExprInfo::error(),
            Type::Reference(_) => {
                self.check_reference_step(&ty, self.span(index));
                ty.clone()
            }
            _ => match element_of(&ty) {
                Some(element) => element,
                None => {
                    let message =
                        format!("`{ty}` cannot be indexed: it is no array, vector or matrix");
                    self.error(codes::NOT_INDEXABLE, self.span(base), message);
                    return ExprInfo::error();
                }
            },
        };
        let mut constness = self.info(base).constness;
        if !self.check_index_type(index, &ty) {
            return if constness == Constness::Runtime {
                ExprInfo::of(element, constness)
            } else {
                ExprInfo::error()
            };
        }
        match (self.known_integer(index), length_of(&ty)) {
            // Only a buffer reference has no length, and what it points to is no constant.
            (_, None) => constness = Constness::Runtime,
            (Some(at), Some(length)) => {
                if !self.check_bounds(base, at, length, self.span(index))
                    && constness != Constness::Runtime
                {
                    return ExprInfo::error();
                }
            }
            (None, Some(length)) => {
                self.check_variable_index(base, index, length);
                constness = constness.min(self.info(index).constness).min(Constness::Specialized);
            }
        }
        let base = self.info(base);
        ExprInfo {
            ty: element,
            symbol: None,
            constness,
            precision: base.precision,
            is_write_only: base.is_write_only,
        }
    }

    fn check_index_type(&mut self, index: ExprId, indexed: &Type) -> bool {
        match *self.ty(index) {
            Type::Error => return false,
            Type::Scalar(scalar) if scalar.is_integer() => {
                if scalar.bits() == 64 && !matches!(indexed, Type::Reference(_)) {
                    self.require(Feature::Index64Bit, self.span(index));
                }
                return true;
            }
            ref other => {
                let message = format!("an index must be an integer, but this is `{other}`");
                self.error(codes::TYPE_MISMATCH, self.span(index), message);
            }
        }
        false
    }

    /// The variable or member that `expr` is as a whole, if it is one.
    pub(crate) fn named_object(&self, expr: ExprId) -> Option<SymbolId> {
        self.info(expr)
            .symbol
            .filter(|_| matches!(self.ast[expr].kind, ExprKind::Name(_) | ExprKind::Field { .. }))
    }

    /// GLSL 4.60, section 4.1.9.
    fn check_bounds(&mut self, base: ExprId, at: i64, length: Size, span: Span) -> bool {
        // The size that a bare specialization constant gives an array is held to its default.
        let bound = match length {
            Size::Specialized { constant, .. }
                if constant.is_none() || self.ty(base).as_array().is_none() =>
            {
                None
            }
            _ => length.get(),
        };
        let is_inside = at >= 0 && bound.is_none_or(|bound| at < bound.into());
        if !is_inside {
            self.error(
                codes::INDEX_OUT_OF_RANGE,
                span,
                format!("index {at} is outside `{}`", self.ty(base)),
            );
        } else if let (Size::Unsized, Some(array)) = (length, self.named_object(base)) {
            let needed = u32::try_from(at).map_or(u32::MAX, |at| at.saturating_add(1));
            let implicit = &mut self.table.symbol_mut(array).implicit_size;
            *implicit = (*implicit).max(Some(needed));
            self.check_builtin_array_size(array, needed, span);
        }
        is_inside
    }

    pub(super) fn field(&mut self, base: ExprId, field: &'a Ident) -> ExprInfo {
        match *self.ty(base) {
            Type::Vector(scalar, size) => self.swizzle(base, scalar, size, field),
            Type::Scalar(scalar) => {
                if field.name.bytes().all(|letter| component(letter).is_some()) {
                    self.require(Feature::ScalarSwizzle, field.span);
                }
                self.swizzle(base, scalar, 1, field)
            }
            Type::Struct(ref definition) => self.member(base, &definition.clone(), field),
            Type::Reference(ref reference) => match self.table[reference.symbol].ty.clone() {
                Type::Struct(definition) => {
                    let member = self.member(base, &definition, field);
                    // What a reference points to is not the reference, whose own qualifiers end here.
                    let is_write_only = member
                        .symbol
                        .is_some_and(|id| self.table[id].qualifiers.has(Modifier::WriteOnly));
                    ExprInfo { constness: Constness::Runtime, is_write_only, ..member }
                }
                incomplete => {
                    self.error(
                        codes::NO_SUCH_MEMBER,
                        field.span,
                        format!("the members of `{incomplete}` are not declared yet"),
                    );
                    ExprInfo::error()
                }
            },
            Type::Error => ExprInfo::error(),
            ref other => match other.long_vector() {
                Some((scalar, size)) => self.swizzle(
                    base,
                    scalar,
                    size.get().map_or(4, |size| size.min(4) as u8),
                    field,
                ),
                None => {
                    let mut diagnostic = Diagnostic::new(
                        codes::NO_SUCH_MEMBER,
                        field.span,
                        format!("`{other}` has no member `{}`", field.name),
                    );
                    if field.name == "length" && length_of(other).is_some() {
                        diagnostic =
                            diagnostic.with_help("`length` is a method: write `.length()`");
                    } else if other.as_array().is_some() {
                        diagnostic = diagnostic.with_help("choose an element with `[...]` first");
                    }
                    self.report(diagnostic);
                    ExprInfo::error()
                }
            },
        }
    }

    fn member(&mut self, base: ExprId, definition: &StructType, field: &'a Ident) -> ExprInfo {
        let Some(member) = definition.member(&field.name) else {
            if !self.scopes.in_broken_text.contains(field.name.as_str()) {
                let message = format!("`{}` has no member `{}`", self.ty(base), field.name);
                let diagnostic = Diagnostic::new(codes::NO_SUCH_MEMBER, field.span, message);
                let names = definition.members().iter().map(|member| &member.name);
                let near =
                    self.reporter.may_suggest().then(|| suggest(&field.name, names)).flatten();
                self.report(match near {
                    Some(near) => diagnostic.with_help(format!("did you mean `{near}`?")),
                    None => diagnostic,
                });
            }
            return ExprInfo::error();
        };
        let symbol = member.symbol.unwrap_or_else(|| self.import_member(member));
        self.refer(symbol, field.span, ReferenceKind::Use);
        if self.table[symbol].is_builtin {
            self.check_clipping_use(symbol, field.span);
        }
        let base = self.info(base);
        ExprInfo {
            ty: member.ty.clone(),
            symbol: Some(symbol),
            constness: base.constness,
            precision: member.qualifiers.precision,
            is_write_only: base.is_write_only
                || member.qualifiers.has(Modifier::WriteOnly) && !member.ty.is_opaque(),
        }
    }

    fn swizzle(&mut self, base: ExprId, scalar: Scalar, size: u8, field: &Ident) -> ExprInfo {
        let letters = field.name.as_bytes();
        let first_set = letters.first().and_then(|&letter| component(letter)).map(|(set, _)| set);
        let is_wrong = |&letter: &u8| {
            component(letter).is_none_or(|(set, index)| Some(set) != first_set || index >= size)
        };
        if letters.is_empty() || letters.len() > 4 || letters.iter().any(is_wrong) {
            self.bad_swizzle(base, size, field);
            return ExprInfo::error();
        }
        if letters.len() > 1 {
            self.require_arithmetic(Type::Scalar(scalar).contents(), field.span);
        }
        ExprInfo {
            ty: Type::scalar_or_vector(scalar, letters.len() as u8),
            symbol: None,
            ..*self.info(base)
        }
    }

    #[cold]
    fn bad_swizzle(&mut self, base: ExprId, size: u8, field: &Ident) {
        let (ty, name) = (self.ty(base), &field.name);
        let beyond = name
            .chars()
            .zip(swizzle_indices(name))
            .find(|(_, index)| index.is_some_and(|index| index >= size));
        let message = if name == "length" {
            "`length` is a method: write `.length()`".to_owned()
        } else if swizzle_indices(name).any(|index| index.is_none()) {
            format!("`{ty}` has no member `{name}`")
        } else if let Some((letter, _)) = beyond {
            format!("`{ty}` has no component `{letter}`")
        } else if name.len() > 4 {
            format!("the swizzle `{name}` has more than four components")
        } else {
            format!("the swizzle `{name}` mixes names from `xyzw`, `rgba` and `stpq`")
        };
        self.error(codes::BAD_SWIZZLE, field.span, message);
    }

    /// `base.length()`, the only method.
    pub(super) fn method(&mut self, base: ExprId, method: &Ident, args: &[ExprId]) -> ExprInfo {
        let (ty, span) = (self.ty(base).clone(), method.span);
        let result = match method.name.as_str() {
            _ if ty.is_error() => return ExprInfo::error(),
            "length" => Type::INT,
            "length64" => {
                self.require(Feature::Index64Bit, span);
                Type::Scalar(Scalar::Int64)
            }
            other => {
                self.error(codes::NO_SUCH_MEMBER, span, format!("`{ty}` has no method `{other}`"));
                return ExprInfo::error();
            }
        };
        if let [first, ..] = *args {
            self.error(
                codes::NO_MATCHING_OVERLOAD,
                self.span(first),
                format!("`.{}()` takes no arguments", method.name),
            );
        }
        match &ty {
            Type::Array(_) => self.require(Feature::ArrayObjects, span),
            Type::Template(instance) if instance.template != Template::Tensor => {}
            _ if length_of(&ty).is_some() => self.require(Feature::VectorLength, span),
            _ => {}
        }
        let constness = match length_of(&ty) {
            Some(Size::Fixed(_)) => Constness::Constant,
            Some(Size::Specialized { .. }) => Constness::Specialized,
            Some(Size::Runtime) => Constness::Runtime,
            Some(_) if self.environment.stage().is_none() && self.is_interface_array(base) => {
                Constness::Runtime
            }
            Some(_) => {
                self.error(
                    codes::UNSIZED_ARRAY,
                    span,
                    "`.length()` needs an array whose size is known by now",
                );
                return ExprInfo::error();
            }
            None => {
                self.error(
                    codes::NO_SUCH_MEMBER,
                    span,
                    format!("`{ty}` has no method `{}`", method.name),
                );
                return ExprInfo::error();
            }
        };
        ExprInfo::of(result, constness)
    }
}
