//! The built-in macros of a [`Language`].

use super::Language;
use crate::registry::{Macros, preamble_macro};

/// How the macros of every version, and the names of all embedded extensions, start.
const VERSION_PREFIX: &str = "GL_";

impl Language {
    /// The text that `name` stands for, if it is a macro of the version or of an extension.
    /// `__LINE__` and `__FILE__` are the preprocessor's own.
    #[inline]
    pub fn builtin_macro(&self, name: &str) -> Option<&str> {
        // Every name of a shader comes here, and no embedded macro starts with a small letter.
        if name.starts_with(|c: char| c.is_ascii_lowercase()) && self.registry.is_builtin() {
            return None;
        }
        self.find_macro(name)
    }

    fn find_macro(&self, name: &str) -> Option<&str> {
        if self.is_preamble || name == "__VERSION__" {
            return preamble_macro(self.environment, name);
        }
        // Most shaders name no macro of their version, and are spared reading those.
        let is_reserved = name.starts_with(VERSION_PREFIX);
        if let Some(text) = self.macro_tables(is_reserved).find_map(|macros| macros.text(name)) {
            return Some(text);
        }
        let may_be_extension = is_reserved || !self.registry.is_builtin();
        (may_be_extension && self.defines_extension_macro(name)).then_some("1")
    }

    /// All built-in macros but `__LINE__` and `__FILE__`, with their texts, sorted by name.
    pub fn builtin_macros(&self) -> Vec<(&str, &str)> {
        let defined = self.macro_tables(true).flat_map(Macros::names);
        let names = defined.chain(self.registry.names()).chain(self.availability.listed());
        let names = names.chain(self.unknown.iter().map(|name| &**name)).chain(["__VERSION__"]);
        let mut all: Vec<_> = names.filter_map(|n| Some((n, self.builtin_macro(n)?))).collect();
        all.sort_unstable();
        all.dedup();
        all
    }

    fn macro_tables(&self, with_version: bool) -> impl Iterator<Item = &Macros> {
        let added = self
            .enabled
            .active
            .iter()
            .filter_map(|&id| self.registry.extension(id).macros(self.environment));
        added.chain(with_version.then(|| self.registry.version_macros(self.environment)))
    }

    /// Whether the macro of the extension `name` is defined.
    pub fn defines_extension_macro(&self, name: &str) -> bool {
        match self.registry.find(name) {
            Some(id) => {
                let is_offered = self.registry.extension(id).is_offered(self.environment);
                (is_offered && self.is_available(id)) || self.enabled.active.contains(&id)
            }
            None => self.availability.lists(name) || self.unknown.contains(name),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::VERSION_PREFIX;
    use crate::{Environment, Profile, Registry, Stage, Target, Version};

    #[test]
    fn the_shortcuts_miss_no_embedded_macro() {
        let registry = Registry::builtin();
        assert!(registry.names().all(|name| name.starts_with(VERSION_PREFIX)));
        for &version in Version::ALL {
            let base = Environment::new(version).with_profile(Profile::Compatibility);
            let stages = Stage::ALL.iter().map(|&stage| base.with_stage(stage));
            for environment in stages.chain(Target::ALL.iter().map(|&t| base.with_target(t))) {
                for name in registry.version_macros(environment).names() {
                    assert!(name.starts_with(VERSION_PREFIX), "{name} in {environment:?}");
                }
            }
        }
        for (_, extension) in registry.extensions() {
            for definition in
                extension.preamble().iter().flat_map(|file| file.text.split("#define ").skip(1))
            {
                assert!(!definition.starts_with(|c: char| c.is_ascii_lowercase()), "{extension:?}");
            }
        }
    }
}
