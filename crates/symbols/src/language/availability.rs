//! The caller's choice of the extensions that a shader may enable.

use std::sync::Arc;

use glsl_front_source::hash::HashSet;
use smol_str::SmolStr;

use crate::Extension;

/// Which extensions are available. The default is [`Availability::known`].
#[derive(Debug, Clone, Default)]
pub struct Availability(Kind);

#[derive(Debug, Clone, Default)]
enum Kind {
    #[default]
    Known,
    Listed(Arc<HashSet<SmolStr>>),
    Any,
}

impl Availability {
    /// All extensions of the registry.
    pub const fn known() -> Availability {
        Availability(Kind::Known)
    }

    /// Only these, as a driver reports them. A name that the registry lacks gets its macro, and a
    /// warning where it is enabled. The `GL_` that WebGL leaves off a name may be left off.
    pub fn only(names: impl IntoIterator<Item = impl AsRef<str>>) -> Availability {
        let prefixed = |name: &str| match name.starts_with("GL_") {
            true => SmolStr::new(name),
            false => SmolStr::from_iter(["GL_", name]),
        };
        let names = names.into_iter().map(|name| prefixed(name.as_ref()));
        Availability(Kind::Listed(Arc::new(names.collect())))
    }

    /// Any name. One that the registry lacks gets a warning and its macro where it is enabled.
    pub const fn any() -> Availability {
        Availability(Kind::Any)
    }

    pub(super) fn allows_known(&self, extension: &Extension) -> bool {
        !matches!(self.0, Kind::Listed(_)) || extension.names().any(|name| self.lists(name))
    }

    pub(super) fn allows_unknown(&self, name: &str) -> bool {
        matches!(self.0, Kind::Any) || self.lists(name)
    }

    pub(super) fn listed(&self) -> impl Iterator<Item = &str> {
        let names = if let Kind::Listed(names) = &self.0 { Some(names.iter()) } else { None };
        names.into_iter().flatten().map(SmolStr::as_str)
    }

    pub(super) fn lists(&self, name: &str) -> bool {
        matches!(&self.0, Kind::Listed(names) if names.contains(name))
    }
}
