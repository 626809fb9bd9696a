//! Finds the preambles that may declare a name, without loading any.

use glsl_front_symbols::{ExtensionId, Registry, Version};

/// Those whose text has the name. Only a loaded layer tells whether one declares it.
#[derive(Debug)]
pub(super) struct Mentions {
    pub(super) is_in_a_version: bool,
    pub(super) extensions: Vec<ExtensionId>,
}

impl Mentions {
    pub(super) fn of(name: &str, registry: &Registry) -> Self {
        let newest = [false, true].into_iter().map(Version::newest);
        let mut files = newest.flat_map(|version| registry.version_preambles(version));
        let extensions = registry.extensions().filter(|(_, extension)| {
            extension.preamble().is_some_and(|file| mentions(file.text, name))
        });
        Self {
            is_in_a_version: files.any(|file| mentions(file.text, name)),
            extensions: extensions.map(|(id, _)| id).collect(),
        }
    }
}

/// Whether `text` may declare `name`: parameters and comments hold many other words.
fn mentions(text: &str, name: &str) -> bool {
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    text.contains(name)
        && text.match_indices(name).any(|(at, _)| {
            let (before, after) = (&text[..at], &text[at + name.len()..]);
            !before.ends_with(is_word)
                && !after.starts_with(is_word)
                && (name.contains('_') || after.starts_with(['(', ';']) || after.starts_with(" ="))
        })
}
