//! How a language plugs into the preprocessor.

use std::borrow::Cow;

use glsl_front_source::{Diagnostic, Reporter, SourceMap};

use crate::{Directive, DirectiveKind, Rules};

/// What a language tells the preprocessor, and what it hears from it.
///
/// Before the first token the dialect gets either the `#version` directive or a call of [`Dialect::assume_version`].
pub trait Dialect {
    /// The rules in force. They are asked for again after each call that could change them.
    fn rules(&self) -> Rules;

    /// The text that `name` stands for, if it is a built-in macro.
    ///
    /// This is asked when a name is first looked up, and again after a directive if the answer was `None`; so it should
    /// be quick to say no. `__LINE__`, `__FILE__` and the other macros of C are the preprocessor's own.
    fn builtin_macro(&self, name: &str) -> Option<Cow<'_, str>> {
        let _ = name;
        None
    }

    /// The shader does not start with `#version`.
    fn assume_version(&mut self, context: &mut Context<'_>) {
        let _ = context;
    }

    /// Hears a `#version`, `#extension` or `#pragma`, just before it is handed out as a token.
    ///
    /// The dialect judges the words, and the preprocessor the place. Only the first `#version` comes here. If that is
    /// misplaced it comes after [`Dialect::assume_version`], and is best believed, to spare the user further errors.
    fn directive(&mut self, directive: &Directive, context: &mut Context<'_>) {
        let _ = (directive, context);
    }
}

/// Lets a [`Dialect`] report.
#[derive(Debug)]
pub struct Context<'a> {
    pub(crate) reporter: &'a mut Reporter,
    pub(crate) sources: &'a SourceMap,
}

impl Context<'_> {
    /// Reports a diagnostic.
    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.reporter.report(diagnostic, self.sources);
    }

    /// See [`Reporter::may_suggest`].
    #[doc(hidden)]
    pub fn may_suggest(&mut self) -> bool {
        self.reporter.may_suggest()
    }

    /// The run's reporter.
    pub fn reporter(&self) -> &Reporter {
        self.reporter
    }

    /// The sources so far.
    pub fn sources(&self) -> &SourceMap {
        self.sources
    }
}

impl Dialect for Rules {
    fn rules(&self) -> Rules {
        *self
    }
}

impl<D: Dialect + ?Sized> Dialect for &mut D {
    fn rules(&self) -> Rules {
        (**self).rules()
    }

    fn builtin_macro(&self, name: &str) -> Option<Cow<'_, str>> {
        (**self).builtin_macro(name)
    }

    fn assume_version(&mut self, context: &mut Context<'_>) {
        (**self).assume_version(context);
    }

    fn directive(&mut self, directive: &Directive, context: &mut Context<'_>) {
        (**self).directive(directive, context);
    }
}

/// GLSL without a registry of versions and extensions, for using the preprocessor alone.
///
/// It follows `#version`, defines `__VERSION__` and `GL_ES`, and checks nothing. The default is GLSL 1.10.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BasicDialect {
    version: u32,
    is_es: bool,
}

impl BasicDialect {
    /// A dialect that assumes this version unless `#version` gives another.
    pub const fn new(version: u32, is_es: bool) -> BasicDialect {
        BasicDialect { version, is_es }
    }
}

impl Default for BasicDialect {
    fn default() -> BasicDialect {
        BasicDialect::new(110, false)
    }
}

impl Dialect for BasicDialect {
    fn rules(&self) -> Rules {
        Rules::glsl(self.version, self.is_es).with_line_file_names(true)
    }

    fn builtin_macro(&self, name: &str) -> Option<Cow<'_, str>> {
        match name {
            "__VERSION__" => Some(self.version.to_string().into()),
            "GL_ES" if self.is_es => Some("1".into()),
            _ => None,
        }
    }

    fn directive(&mut self, directive: &Directive, _: &mut Context<'_>) {
        let mut words = directive.words().map(|word| word.text);
        if directive.kind() == DirectiveKind::Version
            && let Some(Ok(version)) = words.next().map(str::parse)
        {
            *self = BasicDialect::new(version, version == 100 || words.next() == Some("es"));
        }
    }
}
