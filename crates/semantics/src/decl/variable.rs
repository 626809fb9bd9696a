//! Variables and their initializers (GLSL 4.60, section 4.3).

use glsl_front_ast::{Declarator, ExprId, ExprKind, Variables};
use glsl_front_source::Span;
use glsl_front_symbols::{
    Contents, Feature, Modifier, Modifiers, Qualifiers, Size, Storage, SymbolId, SymbolKind, Type,
    Value,
};

use super::{Site, Written};
use crate::{analysis::Constness, checker::Checker, codes};

/// What may qualify a value wherever it is declared.
pub(super) const VALUE_MODIFIERS: Modifiers = Modifiers::of(&[
    Modifier::Precise,
    Modifier::NonUniform,
    Modifier::SubgroupUniform,
    Modifier::Decorated,
    Modifier::ByReference,
    Modifier::Literal,
]);

/// What an initializer makes of its variable.
#[derive(Default)]
struct Initialized {
    value: Option<Value>,
    is_specialized: bool,
}

impl<'a> Checker<'a> {
    pub(super) fn variables(&mut self, variables: &'a Variables, span: Span) {
        let is_global = self.scopes.is_global();
        let mut written = self.qualifiers(
            &variables.ty.qualifiers,
            if is_global { Site::Global } else { Site::Local },
        );
        let base = self.type_specifier(variables.ty.specifier);
        if !is_global && !variables.ty.qualifiers.is_empty() {
            self.allow_storage(&mut written, &[Storage::Const], "a local variable");
            self.ignore_memory_qualifiers(&mut written, &base);
            self.allow_modifiers(
                &mut written,
                VALUE_MODIFIERS | Modifiers::MEMORY,
                "a local variable",
            );
        }
        self.apply_precision(&mut written, &base, self.ast[variables.ty.specifier].span);
        if variables.declarators.is_empty() {
            self.declaration_without_name(&written, &base, span);
        }
        for declarator in &variables.declarators {
            self.variable(declarator, &written, &base);
        }
        self.check_bindable(variables, &written, &base);
    }

    fn variable(&mut self, declarator: &'a Declarator, written: &Written, base: &Type) {
        let name = &declarator.name;
        let ty = self.with_array_sizes(base.clone(), &declarator.array);
        let mut ty = self.value_type(ty, name.span);
        let mut initialized = Initialized::default();
        match declarator.initializer {
            Some(initializer) => {
                initialized =
                    self.initialize_variable(&mut ty, &written.qualifiers, initializer, &name.name)
            }
            None if written.qualifiers.storage == Some(Storage::Const) => {
                self.error(
                    codes::BAD_INITIALIZER,
                    name.span,
                    format!("`{}` is `const`, so it needs an initializer", name.name),
                );
                ty = Type::Error;
            }
            None => {}
        }
        if self.is_preamble() {
            initialized.value = self.builtins.resource_limit(&name.name, &ty).or(initialized.value);
        } else if name.name.starts_with("gl_") && self.redeclare_builtin(declarator, written, &ty)
            || self.redeclare_array(name, written, &ty)
        {
            return;
        }
        let id = self.add_symbol(name, SymbolKind::Variable, ty, written.qualifiers.clone());
        if initialized.value.is_some() || initialized.is_specialized {
            let symbol = self.table.symbol_mut(id);
            (symbol.value, symbol.is_specialized) = (initialized.value, initialized.is_specialized);
        }
        self.bind(name, id);
        // A reserved name is the one mistake of its declaration.
        if !self.is_preamble() && !self.is_reserved(name) {
            self.check_variable(id, written);
        }
    }

    fn check_variable(&mut self, id: SymbolId, written: &Written) {
        let symbol = &self.table[id];
        let is_plain =
            matches!(symbol.ty, Type::Scalar(_) | Type::Vector(..) | Type::Matrix { .. });
        if is_plain && !self.scopes.is_global() && written.qualifiers.modifiers.is_empty() {
            return self.require_arithmetic(symbol.ty.contents(), symbol.span);
        }
        let (ty, span) = (symbol.ty.clone(), symbol.span);
        if ty.is_error() {
            return;
        }
        self.check_storage(&ty, written, span);
        if self.scopes.is_global() {
            self.check_global_variable(id, written);
        }
        let ty = self.table[id].ty.clone();
        if self.check_inner_sizes(&ty, span)
            && ty.as_array().is_some_and(|array| array.size() == Size::Unsized)
        {
            self.check_unsized_variable(id);
        }
    }

    /// ESSL sizes no array by its use (ESSL 3.20, section 4.1.9).
    fn check_unsized_variable(&mut self, id: SymbolId) {
        let symbol = &self.table[id];
        let is_sized_by_stage =
            matches!(symbol.qualifiers.storage, Some(Storage::In | Storage::Out))
                && (self.environment.stage().is_none() || self.is_arrayed(&symbol.qualifiers));
        let is_resource = symbol.ty.is_opaque() && self.has(Feature::NonuniformIndexing);
        if self.is_es() && !is_sized_by_stage && !is_resource {
            self.error(
                codes::UNSIZED_ARRAY,
                symbol.span,
                format!("in ESSL, the array `{}` needs a size", symbol.name),
            );
        }
    }

    fn initialize_variable(
        &mut self,
        ty: &mut Type,
        qualifiers: &Qualifiers,
        initializer: ExprId,
        name: &str,
    ) -> Initialized {
        let span = self.span(initializer);
        if ty.as_array().is_some() || self.is_es() && ty.holds(Contents::ARRAY) {
            self.require_array_initializer(initializer);
        }
        let (sized, fits) = self.initializer(initializer, ty, name);
        let is_const = qualifiers.storage == Some(Storage::Const);
        if !fits {
            // Its uses must not then be blamed for the missing size or value.
            if is_const || ty.holds(Contents::UNSIZED) {
                *ty = Type::Error;
            }
            return Initialized::default();
        }
        *ty = sized;
        let constness = self.info(initializer).constness;
        if !self.check_initializer(ty, qualifiers, initializer, name) && is_const {
            *ty = Type::Error;
        }
        if !is_const && qualifiers.storage != Some(Storage::Uniform)
            || constness == Constness::Runtime
        {
            return Initialized::default();
        }
        let has_id = qualifiers.layout.has("constant_id");
        if has_id && constness == Constness::Specialized {
            self.error(
                codes::BENT_RULE,
                span,
                "the default of a specialization constant cannot depend on another",
            );
        }
        let value = self.value_as(initializer, ty);
        Initialized {
            value,
            is_specialized: is_const && (has_id || constness == Constness::Specialized),
        }
    }

    /// An array constructor reports the missing feature itself.
    fn require_array_initializer(&mut self, initializer: ExprId) {
        if !matches!(
            self.ast[initializer].kind,
            ExprKind::Constructor { .. } | ExprKind::Call { .. }
        ) {
            self.require(Feature::ArrayObjects, self.span(initializer));
        }
    }

    /// Whether this kind of variable may have this kind of initializer.
    fn check_initializer(
        &mut self,
        ty: &Type,
        qualifiers: &Qualifiers,
        initializer: ExprId,
        name: &str,
    ) -> bool {
        let (span, constness) = (self.span(initializer), self.info(initializer).constness);
        let is_global = self.scopes.is_global();
        let is_empty_list = matches!(&self.ast[initializer].kind, ExprKind::InitializerList(items) if items.is_empty());
        let least = match qualifiers.storage {
            // The storage is wrong to begin with, which is reported for the variable.
            None if self.is_fixed_handle(ty) && !crate::rules::is_mutable_handle(ty) => {
                return false;
            }
            _ if self.is_fixed_handle(ty) => {
                self.error(
                    codes::BAD_INITIALIZER,
                    span,
                    format!("`{name}` holds an opaque type, so it cannot be initialized"),
                );
                return false;
            }
            _ if ty.holds(Contents::SPECIALIZED_SIZE)
                && !is_empty_list
                && !self.has(Feature::SpecConstantComposites) =>
            {
                self.error(codes::BAD_INITIALIZER, span, format!("`{name}` is sized by a specialization constant, so it cannot be initialized"));
                return false;
            }
            None if constness == Constness::Runtime
                && is_global
                && !self.has(Feature::NonConstantGlobalInitializers) =>
            {
                let message = format!(
                    "in ESSL, the initializer of the global `{name}` must be a constant expression"
                );
                self.error(codes::NON_CONSTANT_GLOBAL, span, message);
                return true;
            }
            None => return true,
            Some(Storage::Shared) if is_empty_list => return true,
            Some(Storage::Const) if !is_global && self.has(Feature::NonConstantConst) => {
                return true;
            }
            Some(Storage::Const) => Constness::Specialized,
            Some(Storage::Uniform) => {
                self.require(Feature::UniformInitializers, span);
                Constness::Constant
            }
            Some(storage) => {
                self.error(
                    codes::BAD_INITIALIZER,
                    span,
                    format!("`{name}` is `{storage}`, so it cannot be initialized"),
                );
                return false;
            }
        };
        if constness >= least {
            return true;
        }
        if is_global {
            self.error(
                codes::NOT_CONSTANT,
                span,
                format!("the initializer of `{name}` must be a constant expression"),
            );
        } else {
            self.require(Feature::NonConstantConst, span);
        }
        !is_global
    }
}
