//! Declaring again what is declared already: arrays, built-in variables and built-in blocks
//! (GLSL 4.60, sections 4.1.9, 4.4.1, 4.4.2, 4.5.1 and 7.1).

use glsl_front_ast::{Block, Declarator, Ident};
use glsl_front_source::Span;
use glsl_front_symbols::{
    Feature, Modifier, Modifiers, ReferenceKind, Size, Storage, SymbolId, SymbolKind, Type,
};

use super::{Written, structure::Declared};
use crate::{checker::Checker, codes};

/// What a redeclaration of a built-in variable needs, and what it may change.
#[derive(Clone, Copy)]
enum Redeclarable {
    /// An array may get its size.
    Size,
    /// It may get layouts, before its first use, given this feature.
    Layouts(Feature),
    /// It may get an interpolation qualifier.
    Interpolation,
    /// It may be named for a separate program, before there were blocks.
    Separately,
    /// It may get what an extension allows, and its storage may be left out.
    Freely,
}

fn redeclarable(name: &str) -> Option<Redeclarable> {
    Some(match name {
        "gl_FragCoord" => Redeclarable::Layouts(Feature::RedeclareFragCoord),
        "gl_FragDepth" => Redeclarable::Layouts(Feature::RedeclareFragDepth),
        "gl_TexCoord" | "gl_ClipDistance" | "gl_CullDistance" => Redeclarable::Size,
        "gl_FrontColor"
        | "gl_BackColor"
        | "gl_FrontSecondaryColor"
        | "gl_BackSecondaryColor"
        | "gl_Color"
        | "gl_SecondaryColor" => Redeclarable::Interpolation,
        "gl_Position" | "gl_PointSize" | "gl_ClipVertex" | "gl_FogFragCoord" => {
            Redeclarable::Separately
        }
        "gl_SampleMask" | "gl_Layer" | "gl_FragStencilRefARB" | "gl_EnableOpacityMicromapEXT" => {
            Redeclarable::Freely
        }
        _ if name.starts_with("gl_LastFrag")
            || name.starts_with("gl_Primitive") && name.contains("Indices") =>
        {
            Redeclarable::Freely
        }
        _ => return None,
    })
}

/// Whether `new` is `old`, or `old` with a size that it lacked.
fn is_same_or_sized(old: &Type, new: &Type) -> bool {
    old == new
        || new.is_error()
        || old.as_array().zip(new.as_array()).is_some_and(|(old, new)| {
            old.element() == new.element()
                && (old.size() == Size::Unsized || new.size() == Size::Unsized)
        })
}

impl<'a> Checker<'a> {
    /// Handles the declaration if it gives a size to an array of this scope that has none.
    #[inline]
    pub(super) fn redeclare_array(&mut self, name: &Ident, written: &Written, ty: &Type) -> bool {
        let Some(array) = ty.as_array() else { return false };
        let Some(id) = self.scopes.get(&name.name) else { return false };
        let symbol = &self.table[id];
        let is_open = |old: &glsl_front_symbols::ArrayType| {
            old.element() == array.element()
                && (old.size() == Size::Unsized
                    || self.is_arrayed(&symbol.qualifiers) && symbol.ty == *ty)
        };
        let is_redeclaration = symbol.scope == self.scopes.current
            && symbol.kind == SymbolKind::Variable
            && symbol.qualifiers.storage == written.qualifiers.storage
            && symbol.ty.as_array().is_some_and(is_open);
        if is_redeclaration {
            self.refer(id, name.span, ReferenceKind::Redeclaration);
            self.resize(id, ty, name.span);
        }
        is_redeclaration
    }

    fn resize(&mut self, id: SymbolId, ty: &Type, span: Span) {
        let Some(size) = ty.as_array().and_then(|array| array.size().get()) else { return };
        if let Some(used) = self.table[id].implicit_size.filter(|&used| used > size) {
            let message = format!(
                "`{}` cannot have size {size}: index {} has been used",
                self.table[id].name,
                used - 1
            );
            self.error(codes::BAD_REDECLARATION, span, message);
        }
        self.check_builtin_array_size(id, size, span);
        self.table.symbol_mut(id).ty = ty.clone();
        if self.is_arrayed(&self.table[id].qualifiers) {
            self.size_arrayed(id, span);
        }
    }

    /// Handles the declaration if it is that of a built-in variable which may be declared again.
    pub(super) fn redeclare_builtin(
        &mut self,
        declarator: &'a Declarator,
        written: &Written,
        ty: &Type,
    ) -> bool {
        let name = &declarator.name;
        let was_used = self.imports.imported(&name.name).is_some();
        let Some(kind) = redeclarable(&name.name).filter(|_| self.scopes.is_global()) else {
            return false;
        };
        let Some(id) = self.lookup(&name.name).filter(|&id| self.table[id].is_builtin) else {
            return false;
        };
        let (old, new) = (&self.table[id], &written.qualifiers);
        let is_first = !old.is_redeclared;
        let allowed = match kind {
            Redeclarable::Interpolation => Modifiers::INTERPOLATION | Modifiers::AUXILIARY,
            Redeclarable::Freely => Modifiers::from(Modifier::PerPrimitive),
            _ => Modifiers::default(),
        };
        let keeps_storage = new.storage == old.qualifiers.storage
            || self.environment.stage().is_none()
            || name.name.starts_with("gl_LastFrag") && new.storage.is_none();

        let fault = if !is_same_or_sized(&old.ty, ty) {
            Some(format!("must keep its type `{}`", old.ty))
        } else if self.imports.is_withdrawn(&name.name)
            && old.ty.as_array().is_some_and(|array| array.size() != Size::Unsized)
        {
            Some("has been redeclared with its block".to_owned())
        } else if !keeps_storage {
            Some(format!("must stay `{}`", old.qualifiers.storage.unwrap_or(Storage::In)))
        } else if let Some(modifier) =
            new.modifiers.without(allowed | Modifier::Invariant | Modifier::Precise).first()
        {
            Some(format!("cannot be `{modifier}`"))
        } else if declarator.initializer.is_some() && new.storage != Some(Storage::Const) {
            Some("cannot be initialized".to_owned())
        } else if let Some(entry) = new.layout.entries().iter().find(|entry| {
            matches!(entry.name.as_str(), "location" | "component" | "index" | "constant_id")
        }) {
            Some(format!("cannot have `{}`", entry.name))
        } else if matches!(kind, Redeclarable::Layouts(_) | Redeclarable::Separately)
            && was_used
            && is_first
        {
            Some("can only be redeclared before its first use".to_owned())
        } else {
            None
        };
        if fault.is_none()
            && matches!(kind, Redeclarable::Layouts(_))
            && !is_first
            && !(new.has_faulty_layout || old.qualifiers.has_faulty_layout)
            && !old.qualifiers.layout.has_same_names(&new.layout)
        {
            // The reference compiler lets a bare `gl_FragDepth` stand beside one with a layout.
            let is_bare = old.qualifiers.layout.is_empty() || new.layout.is_empty();
            let is_bent = is_bare && name.name == "gl_FragDepth";
            let message = format!(
                "the built-in `{}` must have the same layout in all its redeclarations",
                name.name
            );
            self.error(
                if is_bent { codes::BENT_RULE } else { codes::BAD_REDECLARATION },
                name.span,
                message,
            );
        }
        match (fault, kind) {
            (Some(fault), _) => self.error(
                codes::BAD_REDECLARATION,
                name.span,
                format!("the built-in `{}` {fault}", name.name),
            ),
            (None, Redeclarable::Layouts(feature)) if !new.has_layout() => {
                self.require(feature, name.span)
            }
            (None, Redeclarable::Separately)
                if !self.language.is_enabled("GL_ARB_separate_shader_objects") =>
            {
                return false;
            }
            (None, Redeclarable::Interpolation)
                if self.is_desktop_before(130) && new.modifiers.is_empty() =>
            {
                return false;
            }
            (None, Redeclarable::Freely) if name.name == "gl_Layer" && !new.has_layout() => {
                return false;
            }
            (None, _) => self.resize(id, ty, name.span),
        }
        self.check_builtin_only_layouts(&name.name, &new.layout);
        self.refer(id, name.span, ReferenceKind::Redeclaration);
        let symbol = self.table.symbol_mut(id);
        symbol.span = if is_first { name.span } else { symbol.span };
        symbol.qualifiers.modifiers = symbol.qualifiers.modifiers | new.modifiers;
        symbol.qualifiers.precision = new.precision.or(symbol.qualifiers.precision);
        symbol.is_redeclared = true;
        if !new.layout.is_empty() {
            symbol.qualifiers.layout = new.layout.clone();
        }
        symbol.qualifiers.has_faulty_layout |= new.has_faulty_layout;
        self.scopes.bind_globally(&name.name, id);
        true
    }

    /// A redeclared built-in block keeps its instance name and some of its members. The others are gone.
    pub(super) fn redeclare_block(
        &mut self,
        block: &'a Block,
        written: &Written,
        declared: &mut [Declared<'a>],
    ) {
        let (name, instance) = (&block.name, block.instance.as_ref());
        let Some(original) = self.builtin_block(
            &name.name,
            written.qualifiers.storage,
            instance.map(|own| own.name.name.as_str()),
        ) else {
            let storage = written.qualifiers.storage.unwrap_or(Storage::Uniform);
            let message = format!(
                "this stage has no built-in `{storage}` block `{}` to redeclare",
                name.name
            );
            return self.error(codes::BAD_REDECLARATION, name.span, message);
        };
        self.require(Feature::RedeclareBuiltinOutputs, name.span);
        let keeps_instance = match (instance, original.instance) {
            (Some(own), Some(original)) => {
                own.name.name == original.name
                    && own.array.len() == original.ty.dimensions().count()
            }
            (own, original) => own.is_none() && original.is_none(),
        };
        if !keeps_instance {
            let wanted = original.instance.map_or("no instance name".to_owned(), |instance| {
                format!(
                    "the instance `{}{}`",
                    instance.name,
                    "[]".repeat(instance.ty.dimensions().count())
                )
            });
            self.error(
                codes::BAD_REDECLARATION,
                name.span,
                format!("the built-in block `{}` must have {wanted}", name.name),
            );
        }
        let visible: Vec<&'a str> = match original.instance {
            Some(instance) => vec![&instance.name],
            None => original.members.iter().map(|member| member.name.as_str()).collect(),
        };
        if let Some(used) = visible.iter().find(|name| self.imports.imported(name).is_some()) {
            let message = format!("`{}` can only be redeclared before `{used}` is used", name.name);
            self.error(codes::BAD_REDECLARATION, name.span, message);
        }
        if let Some(location) = written.qualifiers.layout.get("location") {
            self.error(codes::BENT_RULE, location.span, "a built-in block takes no `location`");
        }
        for member in declared {
            if let Some(location) = member.written.qualifiers.layout.get("location") {
                self.error(
                    codes::BAD_REDECLARATION,
                    location.span,
                    "a built-in takes no `location`",
                );
            }

            // Extensions declare some members of `gl_PerVertex` as outputs of their own.
            let own_output = || {
                self.imports
                    .layers()
                    .find_map(|layer| layer.object(&member.name.name))
                    .filter(|symbol| symbol.parent.is_none())
            };
            let old =
                original.members.iter().find(|old| old.name == member.name.name).map(|old| &old.ty);
            let fault = match old.or_else(|| own_output().map(|symbol| &symbol.ty)) {
                None => format!(
                    "the built-in block `{}` has no member `{}`",
                    name.name, member.name.name
                ),
                Some(old)
                    if is_same_or_sized(old, &member.ty)
                        || member.written.qualifiers.has(Modifier::PerView) =>
                {
                    if let Some(size) = member.ty.as_array().and_then(|array| array.size().get()) {
                        self.check_builtin_size_by_name(&member.name.name, size, member.name.span);
                    }
                    continue;
                }
                Some(old) => {
                    format!("the built-in `{}` must keep its type `{old}`", member.name.name)
                }
            };
            self.error(codes::BAD_REDECLARATION, member.name.span, fault);
        }
        self.imports.withdraw(visible);
    }
}
