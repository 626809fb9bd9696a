//! Says what would provide a built-in that the shader's version, stage or extensions lack.
//!
//! This loads other preambles, so it is only for error paths, and only for names that one mentions.

use std::{cell::Cell, rc::Rc};

use glsl_front_ast::ExprId;
use glsl_front_source::{Diagnostic, Span};
use glsl_front_symbols::{Environment, Profile, Providers, Signature, Version};

use super::{Layer, Mentions, Overload};
use crate::{checker::Checker, codes};

/// A missing built-in has been reported.
pub(crate) struct Explained<T> {
    /// What another version, stage or extension has, to go on checking with.
    pub(crate) stand_in: Option<T>,
}

impl<'a> Checker<'a> {
    fn mentions(&mut self, name: &'a str) -> Rc<Mentions> {
        let search = || Rc::new(Mentions::of(name, self.builtins.registry()));
        self.imports.mentions.entry(name).or_insert_with(search).clone()
    }

    /// What would supply a name, and the first layer that `has` it.
    fn providers_of_builtin(
        &self,
        mentions: &Mentions,
        has: &dyn Fn(&'a Layer) -> bool,
    ) -> (Providers, Option<&'a Layer>) {
        let (builtins, found) = (self.builtins, Cell::new(None));
        let test = |layer: &'a Layer| {
            let has = has(layer);
            found.set(found.get().or(has.then_some(layer)));
            has
        };
        let providers = self.language.providers(
            |environment| mentions.is_in_a_version && test(builtins.version_layer(environment)),
            |id, _| {
                mentions.extensions.contains(&id)
                    && builtins.extension_layer(id, self.environment).is_some_and(test)
            },
        );
        (providers, found.get())
    }

    /// The layer in force that would have it, but for the stage.
    fn in_another_stage(
        &self,
        mentions: &Mentions,
        has: &dyn Fn(&'a Layer) -> bool,
    ) -> Option<&'a Layer> {
        let (builtins, anywhere) = (self.builtins, self.environment.with_stage(None));
        let in_version = mentions.is_in_a_version.then(|| builtins.version_layer(anywhere));
        let active = self.language.active_extensions().iter();
        let mentioning = active.filter(|id| mentions.extensions.contains(id));
        in_version
            .into_iter()
            .chain(mentioning.filter_map(|&id| builtins.extension_layer(id, anywhere)))
            .find(|layer| has(layer))
    }

    /// Reports `what` if a layer in force `has` it for other stages only, and returns that layer.
    fn explain_other_stage(
        &mut self,
        mentions: &Mentions,
        what: &str,
        span: Span,
        has: &dyn Fn(&Self, &'a Layer) -> bool,
    ) -> Option<&'a Layer> {
        let (stage, has) = (self.environment.stage()?, |layer| has(self, layer));
        let layer = self.in_another_stage(mentions, &has)?;
        let message = format!("{what} does not exist in a {} shader", stage.label());
        let mut diagnostic = Diagnostic::new(codes::WRONG_STAGE, span, message);
        let (providers, _) = self.providers_of_builtin(mentions, &has);
        if !providers.is_empty() {
            diagnostic = diagnostic.with_help(format!("in this stage it needs {providers}"));
        }
        self.report(diagnostic);
        Some(layer)
    }

    /// Reports `name` if it is a built-in elsewhere.
    #[cold]
    pub(crate) fn explain_missing_builtin(
        &mut self,
        name: &'a str,
        span: Span,
        has: &dyn Fn(&'a Layer) -> bool,
    ) -> Option<Explained<&'a Layer>> {
        // These names draw no error, so no limit would end the searches for them.
        let is_settled =
            self.scopes.reported.contains(name) || self.scopes.in_broken_text.contains(name);
        if self.is_preamble() || is_settled || self.reporter.is_aborted() {
            return None;
        }
        let mentions = self.mentions(name);
        if let Some(layer) =
            self.explain_other_stage(&mentions, &format!("`{name}`"), span, &|_, layer| has(layer))
        {
            return Some(Explained { stand_in: Some(layer) });
        }
        let (providers, layer) = self.providers_of_builtin(&mentions, has);
        if !providers.is_empty() {
            self.unavailable(&format!("`{name}`"), &providers, span);
        } else if mentions.is_in_a_version
            && (name.starts_with("gl_") || self.is_builtin_of_a_newest_version(has))
        {
            let stage = self
                .environment
                .stage()
                .map_or(String::new(), |stage| format!("a {} shader of ", stage.label()));
            self.error(
                codes::WRONG_STAGE,
                span,
                format!("`{name}` does not exist in {stage}{}", self.environment.version().label()),
            );
        } else {
            return None;
        }
        Some(Explained { stand_in: layer.filter(|_| !providers.is_empty()) })
    }

    /// The same for a function. What has an overload for `args` is named rather than all that have the name.
    #[cold]
    pub(crate) fn explain_missing_function(
        &mut self,
        name: &'a str,
        args: &[ExprId],
        span: Span,
    ) -> Option<Explained<&'a Layer>> {
        let types: Vec<_> = args.iter().map(|&argument| self.ty(argument).clone()).collect();
        let takes = |overload: &Overload| {
            overload.signature().parameters.iter().map(|parameter| &parameter.ty).eq(&types)
        };
        self.explain_missing_builtin(name, span, &|layer| layer.overloads(name).iter().any(takes))
            .or_else(|| self.explain_missing_builtin(name, span, &|layer| layer.has_function(name)))
    }

    fn is_builtin_of_a_newest_version(&self, has: &dyn Fn(&'a Layer) -> bool) -> bool {
        let newest = Environment::new(Version::newest(false)).with_profile(Profile::Compatibility);
        has(self.builtins.version_layer(newest))
    }

    /// Reports a call of `name` that an overload of another version, stage or extension would take.
    #[cold]
    pub(crate) fn explain_missing_overload(
        &mut self,
        name: &'a str,
        args: &[ExprId],
        span: Span,
        takes: &dyn Fn(&Self, &Signature) -> bool,
    ) -> Option<Explained<&'a Overload>> {
        let find = |checker: &Self, layer: &'a Layer| {
            layer.overloads(name).iter().find(|overload| takes(checker, overload.signature()))
        };
        if self.is_preamble() || !self.imports.layers().any(|layer| layer.has_function(name)) {
            return None;
        }
        let what = format!("`{name}` with {}", self.argument_types(args));
        let has = |checker: &Self, layer| find(checker, layer).is_some();
        let mentions = self.mentions(name);
        if let Some(layer) = self.explain_other_stage(&mentions, &what, span, &has) {
            return Some(Explained { stand_in: find(self, layer) });
        }
        let (providers, layer) = self.providers_of_builtin(&mentions, &|layer| has(self, layer));
        let overload = find(self, layer.filter(|_| !providers.is_empty())?);
        self.unavailable(&what, &providers, span);
        Some(Explained { stand_in: overload })
    }

    /// Reports an overload that fits exactly, but needs a second extension.
    #[cold]
    pub(crate) fn explain_unmet_needs(&mut self, overload: &Overload, args: &[ExprId], span: Span) {
        let message = format!(
            "`{}` with {} needs {}",
            overload.symbol.name,
            self.argument_types(args),
            overload.needs.join(" or ")
        );
        self.error(codes::NOT_IN_VERSION, span, message);
    }
}
