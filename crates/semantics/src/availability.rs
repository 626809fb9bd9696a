//! Reports what the shader's version, stage or extensions lack, and the uses of an extension that it asked to be warned of.

use glsl_front_source::{Diagnostic, Span};
use glsl_front_symbols::{ExtensionId, Feature, Providers, Stage};

use crate::{checker::Checker, codes};

impl Checker<'_> {
    /// Reports `feature` if the language lacks it. The caller goes on as if it were there.
    #[inline]
    pub(crate) fn require(&mut self, feature: Feature, span: Span) {
        if !self.has(feature) {
            self.lacks(feature, span);
        } else if let Some(extension) = self.language.warned_feature(feature) {
            self.warn_of_extension(Some(extension), feature.description(), span);
        }
    }

    #[cold]
    fn lacks(&mut self, feature: Feature, span: Span) {
        if self.reporter.wants(codes::NOT_IN_VERSION) {
            let providers = self.language.providers_of_feature(feature);
            self.unavailable(feature.description(), &providers, span);
        }
    }

    /// Warns of `feature` if the language lacks it, where the reference compiler does not ask for it.
    pub(crate) fn bend(&mut self, feature: Feature, span: Span) {
        if !self.has(feature) && self.reporter.wants(codes::BENT_RULE) {
            let providers = self.language.providers_of_feature(feature);
            self.error(
                codes::BENT_RULE,
                span,
                format!("{} needs {providers}", feature.description()),
            );
        }
    }

    #[cold]
    pub(crate) fn unavailable(&mut self, what: &str, providers: &Providers, span: Span) {
        let version = self.environment.version().label();
        let message = if providers.is_empty() {
            format!("{what} is not available in {version}")
        } else {
            format!("{what} needs {providers}")
        };
        let diagnostic = Diagnostic::new(codes::NOT_IN_VERSION, span, message);
        self.report(if self.is_version_assumed {
            diagnostic.with_note(format!("there is no `#version`, so {version} was assumed"))
        } else {
            diagnostic
        });
    }

    /// Reports `what` unless the stage is unknown or one of `stages`.
    pub(crate) fn require_stage(
        &mut self,
        stages: &[Stage],
        what: impl std::fmt::Display,
        span: Span,
    ) -> bool {
        let is_wrong = self.is_stage_outside(stages);
        if is_wrong {
            let mut names: Vec<_> = stages.iter().map(|stage| stage.label()).collect();
            let last = names.pop().unwrap_or_default();
            let list = if names.is_empty() {
                last.to_owned()
            } else {
                format!("{} and {last}", names.join(", "))
            };
            self.error(codes::WRONG_STAGE, span, format!("{what} is only for {list} shaders"));
        }
        !is_wrong
    }

    #[inline]
    pub(crate) fn warn_of_keyword(&mut self, word: &str, span: Span) {
        if let Some(extension) = self.language.warned_keyword(word) {
            self.warn_of_extension(Some(extension), format_args!("`{word}`"), span);
        }
    }

    #[inline]
    pub(crate) fn warn_of_extension(
        &mut self,
        extension: Option<ExtensionId>,
        what: impl std::fmt::Display,
        span: Span,
    ) {
        if let Some(id) = extension.filter(|&id| self.language.warns(id)) {
            let extension = self.language.registry().extension(id).name();
            self.error(codes::EXTENSION_USED, span, format!("{what} uses {extension}"));
        }
    }
}
