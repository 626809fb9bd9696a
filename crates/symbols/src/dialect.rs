//! Plugs GLSL into the preprocessor: `#version`, `#extension` and the built-in macros
//! (GLSL 4.60, section 3.3).

use std::borrow::Cow;

use glsl_front_preprocessor::codes::{EXTRA_TOKENS, MALFORMED_DIRECTIVE};
use glsl_front_preprocessor::{Context, Dialect, Directive, DirectiveKind, Rules, TokenKind, Word};
use glsl_front_source::{Diagnostic, Span, suggest};

use crate::registry::PreambleDialect;
use crate::{Availability, Behavior, Environment, ExtensionId, ExtensionProblem, Feature};
use crate::{Language, Profile, Registry, Stage, Target, Version, codes};

/// The preprocessor's [`Dialect`] for GLSL. It keeps a [`Language`] in step with the directives,
/// and reports what is wrong with them.
#[derive(Debug, Clone)]
pub struct GlslDialect {
    language: Language,
    is_version_assumed: bool,
    /// The language was given ready-made, so the lack of a `#version` means nothing.
    is_settled: bool,
    /// The `#version`, or the start of the file, unless the language has had the stage at some point.
    lacks_stage: Option<Span>,
}

impl GlslDialect {
    /// A dialect for the stage and target of `environment`, whose version holds if the shader has
    /// no `#version`.
    pub fn new(registry: &Registry, environment: Environment, availability: &Availability) -> Self {
        let language = Language::new(registry, environment, availability);
        GlslDialect { language, is_version_assumed: false, is_settled: false, lacks_stage: None }
    }

    /// A dialect that goes on from `language`, for a fragment of a shader.
    #[doc(hidden)]
    pub fn from_language(language: Language) -> GlslDialect {
        GlslDialect { language, is_version_assumed: false, is_settled: true, lacks_stage: None }
    }

    /// The dialect of a preamble: [`Language::for_preamble`], with `__FRAG__` and its like.
    #[doc(hidden)]
    pub fn for_preamble(
        registry: &Registry,
        environment: Environment,
        extension: Option<ExtensionId>,
    ) -> GlslDialect {
        GlslDialect::from_language(Language::for_preamble(registry, environment, extension))
    }

    /// The language after the directives so far.
    #[inline]
    pub fn language(&self) -> &Language {
        &self.language
    }

    /// Carries out an `#extension` that is not in the text, without a report.
    #[doc(hidden)]
    pub fn apply(&mut self, name: &str, behavior: Behavior) {
        self.language.apply(name, behavior);
        self.notice_stage();
    }

    /// Takes the language out.
    pub fn into_language(self) -> Language {
        self.language
    }

    /// Whether the shader has no `#version`.
    pub fn is_version_assumed(&self) -> bool {
        self.is_version_assumed
    }

    /// The error to report once the whole shader has been read, if its stage does not exist in its
    /// version and no extension has supplied it.
    #[doc(hidden)]
    pub fn stage_fault(&self) -> Option<Diagnostic> {
        let span = self.lacks_stage?;
        let stage = self.language.environment().stage()?;
        let providers = self.language.providers_of_feature(stage.required_feature()?);
        let message = if providers.is_empty() {
            format!(
                "{} has no {} shaders",
                self.language.environment().version().label(),
                stage.label()
            )
        } else {
            format!("{} shaders need {providers}", stage.label())
        };
        Some(Diagnostic::new(codes::UNAVAILABLE_STAGE, span, message))
    }

    /// An extension may have brought the stage that the version lacks.
    fn notice_stage(&mut self) {
        self.lacks_stage = self.lacks_stage.filter(|_| !self.has_stage());
    }

    fn has_stage(&self) -> bool {
        let environment = self.language.environment();
        match environment.stage().and_then(Stage::required_feature) {
            // glslang takes a ray tracing shader that uses nothing of the extensions.
            Some(Feature::RayTracingStages) if environment.version() == Version::GLSL_460 => true,
            // An extension takes effect outside its versions too, but brings no stage there.
            Some(feature) if self.language.has(feature) => {
                let active = self
                    .language
                    .active_extensions()
                    .iter()
                    .map(|&id| self.language.registry().extension(id));
                let mut bringing =
                    active.filter(|extension| extension.features().contains(feature));
                self.language.version_has(feature)
                    || bringing.any(|extension| extension.is_offered(environment))
            }
            feature => feature.is_none(),
        }
    }

    fn version(&mut self, directive: &Directive, context: &mut Context<'_>) {
        let mut words = directive.words();
        let Some(number) = words.next().filter(|word| word.kind == TokenKind::Number) else {
            let message = "expected a number after `#version`, as in `#version 450`";
            return context.report(Diagnostic::new(MALFORMED_DIRECTIVE, directive.span(), message));
        };
        let word = words.next();
        let profile = word.and_then(|word| word.text.parse().ok());
        let known = number.text.parse().ok().and_then(Version::from_number);
        let version = known.unwrap_or_else(|| nearest_version(number.text, profile));
        let before = self.language.environment();
        let environment =
            before.with_version(version).with_profile(profile.unwrap_or(Profile::Core));

        let fault = if known.is_none() {
            Some(unknown_version(number, version))
        } else {
            profile_fault(version, number, word)
                .or_else(|| words.next().map(|extra| extra_word(extra, "version")))
                .or_else(|| target_fault(environment, directive.span()))
        };
        if let Some(fault) = fault {
            context.report(fault);
        }
        self.language.set_environment(environment);
        self.is_version_assumed = false;
        self.lacks_stage = (!self.has_stage()).then(|| directive.span());
    }

    fn extension(&mut self, directive: &Directive, context: &mut Context<'_>) {
        let mut words = directive.words();
        let (name, behavior) = match read_extension(&mut words, directive.span()) {
            Ok(parts) => parts,
            Err(fault) => return context.report(fault),
        };
        if let Some(extra) = words.next() {
            context.report(extra_word(extra, "extension"));
        }
        for problem in self.language.apply(name.text, behavior) {
            let with_help = problem == ExtensionProblem::Unsupported && context.may_suggest();
            context.report(self.describe(problem, name, behavior, with_help));
        }
        self.notice_stage();
    }

    fn describe(
        &self,
        problem: ExtensionProblem,
        word: Word<'_>,
        behavior: Behavior,
        with_help: bool,
    ) -> Diagnostic {
        let (name, registry) = (word.text, self.language.registry());
        let at_name = |code, message: String| Diagnostic::new(code, word.span, message);
        match problem {
            ExtensionProblem::AllEnabled => at_name(
                codes::ENABLE_ALL_EXTENSIONS,
                format!("`all` takes only `warn` and `disable`, not `{behavior}`"),
            ),
            ExtensionProblem::Unsupported => {
                let code = match behavior {
                    Behavior::Require => codes::REQUIRED_EXTENSION,
                    _ => codes::UNAVAILABLE_EXTENSION,
                };
                if registry.find(name).is_some() {
                    return at_name(
                        code,
                        format!("`{name}` is not among the available extensions"),
                    );
                }
                let diagnostic = at_name(code, format!("`{name}` is not a known extension"));
                if !with_help {
                    return diagnostic;
                }
                let prefixed = format!("GL_{name}");
                let is_unprefixed = registry.find(&prefixed).is_some();
                match is_unprefixed
                    .then_some(&*prefixed)
                    .or_else(|| suggest(name, registry.names()))
                {
                    Some(near) => diagnostic.with_help(format!("did you mean `{near}`?")),
                    None => diagnostic,
                }
            }
            ExtensionProblem::Unknown => at_name(
                codes::UNKNOWN_EXTENSION,
                format!("`{name}` is available, but what it adds to the language is not known"),
            ),
            ExtensionProblem::UnmetDependency(unmet) => {
                at_name(codes::UNMET_DEPENDENCY, format!("`{name}` needs {unmet}"))
            }
            ExtensionProblem::Conflict(other) => at_name(
                codes::EXTENSION_CONFLICT,
                format!("`{name}` conflicts with `{}`", registry.extension(other).name()),
            ),
        }
    }
}

impl Default for GlslDialect {
    /// GLSL 1.10 for OpenGL, in no stage, with all known extensions available.
    fn default() -> GlslDialect {
        let environment = Environment::new(Target::OpenGl.default_version());
        GlslDialect::new(&Registry::builtin(), environment, &Availability::known())
    }
}

impl Dialect for GlslDialect {
    fn rules(&self) -> Rules {
        let language = &self.language;
        if language.is_preamble() {
            return PreambleDialect(language.environment()).rules();
        }
        let version = language.environment().version();
        Rules::glsl(version.number(), version.is_es())
            .with_line_continuation(language.has(Feature::LineContinuation))
            .with_token_pasting(language.has(Feature::TokenPasting))
            .with_line_file_names(language.has(Feature::LineFileNames))
            .with_reserved_names(!language.has(Feature::SpirvIntrinsics))
    }

    #[inline]
    fn builtin_macro(&self, name: &str) -> Option<Cow<'_, str>> {
        self.language.builtin_macro(name).map(Cow::Borrowed)
    }

    fn assume_version(&mut self, context: &mut Context<'_>) {
        if self.is_settled {
            return;
        }
        self.is_version_assumed = true;
        self.lacks_stage = (!self.has_stage()).then_some(Span::new(0, 0));
        if let Some(fault) = target_fault(self.language.environment(), Span::new(0, 0)) {
            context.report(fault);
        }
    }

    fn directive(&mut self, directive: &Directive, context: &mut Context<'_>) {
        match directive.kind() {
            _ if self.language.is_preamble() => {}
            DirectiveKind::Version => self.version(directive, context),
            DirectiveKind::Extension => self.extension(directive, context),
            _ => {}
        }
    }
}

/// The version to go on with after an unknown one: the next that exists, or else the newest.
fn nearest_version(text: &str, profile: Option<Profile>) -> Version {
    let es = profile == Some(Profile::Es) || text.ends_with("es");
    let number = text.trim_end_matches("es").parse().unwrap_or(u32::MAX);
    let is_next = |version: &Version| version.is_es() == es && version.number() >= number;
    Version::ALL.iter().copied().find(is_next).unwrap_or(Version::newest(es))
}

fn unknown_version(number: Word<'_>, nearest: Version) -> Diagnostic {
    let message = format!("`{}` is not a version of GLSL or ESSL", number.text);
    let suffix = if needs_es(nearest) { " es" } else { "" };
    Diagnostic::new(codes::UNKNOWN_VERSION, number.span, message)
        .with_help(format!("the rest is read as under `#version {}{suffix}`", nearest.number()))
}

fn needs_es(version: Version) -> bool {
    version.is_es() && version != Version::ESSL_100
}

fn profile_fault(version: Version, number: Word<'_>, word: Option<Word<'_>>) -> Option<Diagnostic> {
    let has_profiles = !version.is_es() && version.number() >= 150;
    let label = version.label();
    let message = match word.map(|word| word.text) {
        Some("es") if needs_es(version) => return None,
        _ if needs_es(version) => format!("{label} is written `#version {} es`", number.text),
        None => return None,
        Some("core" | "compatibility") if has_profiles => return None,
        Some(other) if has_profiles => {
            format!("the profile of {label} is `core` or `compatibility`, not `{other}`")
        }
        Some(_) => format!("{label} has no profiles: it is written `#version {}`", number.text),
    };
    Some(Diagnostic::new(codes::INVALID_PROFILE, word.unwrap_or(number).span, message))
}

/// The oldest versions are those that GL_KHR_vulkan_glsl and GL_ARB_gl_spirv name.
fn target_fault(environment: Environment, span: Span) -> Option<Diagnostic> {
    let (version, target) = (environment.version(), environment.target());
    let oldest = match target {
        Target::OpenGl => return None,
        _ if version.is_es() => Version::ESSL_310,
        Target::OpenGlSpirv => Version::GLSL_330,
        Target::Vulkan => Version::GLSL_140,
    };
    let target = target.label();
    let message = if version.number() < oldest.number() {
        format!("the {target} target needs {} or later, not {}", oldest.label(), version.label())
    } else if environment.profile() == Profile::Compatibility {
        format!("the {target} target has no compatibility profile")
    } else {
        return None;
    };
    Some(Diagnostic::new(codes::VERSION_FOR_TARGET, span, message))
}

fn read_extension<'a>(
    words: &mut impl Iterator<Item = Word<'a>>,
    directive: Span,
) -> Result<(Word<'a>, Behavior), Diagnostic> {
    let expected = |what: &str, found: Option<Word<'_>>| {
        let span = found.map_or(directive.at_end(), |word| word.span);
        Diagnostic::new(MALFORMED_DIRECTIVE, span, format!("expected {what} in `#extension`"))
    };
    let (name, colon, last) = (words.next(), words.next(), words.next());
    let name = name
        .filter(|word| word.kind == TokenKind::Identifier)
        .ok_or_else(|| expected("the name of an extension", name))?;
    colon.filter(|word| word.text == ":").ok_or_else(|| expected("`:` after the name", colon))?;
    let behavior = last.and_then(|word| word.text.parse().ok());
    Ok((name, behavior.ok_or_else(|| expected("`require`, `enable`, `warn` or `disable`", last))?))
}

fn extra_word(word: Word<'_>, directive: &str) -> Diagnostic {
    let message = format!("`{}` follows a `#{directive}` that is already complete", word.text);
    Diagnostic::new(EXTRA_TOKENS, word.span, message)
}
