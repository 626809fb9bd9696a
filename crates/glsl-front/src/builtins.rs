//! The built-ins that a set of [`Options`] stands for.

use std::sync::Arc;

use glsl_front_semantics::Builtins;

use crate::symbols::{DataError, ExtensionId, Language, Symbol};
use crate::{Environment, Options, Profile, Registry, Target, Version};

/// Every built-in constant, variable, block, struct and overload of `language`, sorted by name.
///
/// ```
/// use glsl_front::symbols::Behavior;
/// use glsl_front::{Environment, Options, Stage, Version};
///
/// let options = Options::new();
/// let mut language = options.language(Environment::new(Version::ESSL_100).with_stage(Stage::Fragment));
/// language.apply("GL_OES_standard_derivatives", Behavior::Enable);
/// assert!(glsl_front::builtins(&language, &options).iter().any(|symbol| symbol.name == "dFdx"));
/// ```
pub fn builtins(language: &Language, options: &Options) -> Vec<Symbol> {
    options.builtins_cache().list(language)
}

impl Options {
    /// Whether some version or extension has a built-in constant called `name`.
    #[doc(hidden)]
    pub fn has_constant(&self, name: &str) -> bool {
        self.builtins_cache().has_constant(name)
    }
}

/// A registry and resource limits, with the built-ins that have been loaded for them.
#[derive(Clone, Debug, Default)]
pub(crate) struct BuiltinsCache {
    resource_limits: Vec<(Box<str>, Vec<i32>)>,
    /// Absent while all is at its default, so that such options share one cache.
    own: Option<Arc<Builtins>>,
}

impl BuiltinsCache {
    pub(crate) fn get(&self) -> &Builtins {
        self.own.as_deref().unwrap_or_else(|| Builtins::shared())
    }

    pub(crate) fn set_resource_limit(&mut self, name: &str, value: &[i32]) {
        self.resource_limits.push((name.into(), value.to_vec()));
        self.rebuild(self.get().registry().clone());
    }

    /// Fails with the first fault in the preamble of an extension that is not embedded.
    pub(crate) fn set_registry(&mut self, registry: Registry) -> Result<(), DataError> {
        self.rebuild(registry);
        self.get().registry().added().try_for_each(|id| self.check_preamble(id))
    }

    fn rebuild(&mut self, registry: Registry) {
        let add = |builtins: Builtins, (name, value): &(Box<str>, Vec<i32>)| {
            builtins.with_resource_limit(name, value)
        };
        self.own = Some(Arc::new(self.resource_limits.iter().fold(Builtins::new(registry), add)));
    }

    /// Reads the preamble in the newest GLSL and the newest ESSL that offer the extension. A fault
    /// that shows only elsewhere is reported to the shader that runs into it.
    fn check_preamble(&self, id: ExtensionId) -> Result<(), DataError> {
        let extension = self.get().registry().extension(id);
        let Some(preamble) = extension.preamble() else { return Ok(()) };
        let newest = |es: bool| {
            let versions = Version::ALL.iter().rev().filter(|version| version.is_es() == es);
            versions.flat_map(|&version| environments(version)).find(|&e| extension.is_offered(e))
        };
        for environment in [false, true].into_iter().filter_map(newest) {
            let faults = self.get().faults(environment, Some(id));
            if let Some(fault) = faults.iter().find(|fault| fault.is_error()) {
                let line = fault.location().map_or(1, |location| location.line() as usize);
                return Err(DataError::new(preamble.path, line, fault.message()));
            }
        }
        Ok(())
    }
}

fn environments(version: Version) -> impl Iterator<Item = Environment> {
    let base = Environment::new(version);
    let targets = Target::ALL.iter().map(move |&target| base.with_target(target));
    targets.chain([base.with_profile(Profile::Compatibility)])
}
