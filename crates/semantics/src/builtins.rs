//! The built-ins: each preamble is parsed and checked when it is first needed, and kept for the
//! life of the [`Builtins`].

mod defer;
mod explain;
mod family;
mod import;
mod layer;
mod mentions;

use std::sync::{LazyLock, OnceLock};

use glsl_front_source::Diagnostic;
use glsl_front_symbols::{
    Component, Environment, EnvironmentCache, ExtensionId, Language, Profile, Registry, Symbol,
    Target, Type, Value, Version,
};
use smol_str::SmolStr;

pub(crate) use self::{
    family::{Digest, Overload},
    import::Imports,
    layer::Layer,
};
use self::{layer::Loading, mentions::Mentions};

/// The built-in symbols of every version and extension of a [`Registry`], loaded on demand.
///
/// One serves any number of shaders and threads; reading it takes no lock.
#[derive(Debug)]
pub struct Builtins {
    registry: Registry,
    resource_limits: Vec<(SmolStr, Vec<i32>)>,
    versions: EnvironmentCache<Layer>,
    extensions: Box<[OnceLock<Box<EnvironmentCache<Layer>>>]>,
}

impl Builtins {
    /// The built-ins of `registry`, with the values that the preambles give the `gl_Max*` constants.
    pub fn new(registry: Registry) -> Self {
        let extensions = (0..registry.id_count()).map(|_| OnceLock::new()).collect();
        Self {
            registry,
            resource_limits: Vec::new(),
            versions: EnvironmentCache::new(),
            extensions,
        }
    }

    /// Those of [`Registry::builtin`], shared by the whole process.
    pub fn shared() -> &'static Self {
        static SHARED: LazyLock<Builtins> = LazyLock::new(|| Builtins::new(Registry::builtin()));
        &SHARED
    }

    /// Gives a constant such as `gl_MaxDrawBuffers` another value: one number, or one for each component.
    #[must_use]
    pub fn with_resource_limit(self, name: &str, value: &[i32]) -> Self {
        let mut resource_limits = self.resource_limits;
        resource_limits.push((name.into(), value.to_vec()));
        Self { resource_limits, ..Self::new(self.registry) }
    }

    /// The versions and extensions that these are the built-ins of.
    pub fn registry(&self) -> &Registry {
        &self.registry
    }

    /// Every built-in constant, variable, struct and overload of `language`, sorted by name.
    pub fn list(&self, language: &Language) -> Vec<Symbol> {
        let layers: Vec<_> = self.layers(language).collect();
        let mut symbols = Vec::new();
        for layer in layers.iter().rev() {
            symbols.extend(
                layer.object_names().filter_map(|name| import::whole_object(&layers, layer, name)),
            );
            let overloads =
                layer.function_names().flat_map(|name| layer.overloads(name).iter().rev());
            symbols.extend(
                overloads
                    .filter(|overload| overload.is_offered(language))
                    .map(|overload| overload.symbol.clone()),
            );
        }
        symbols.sort_by(|a, b| a.name.cmp(&b.name));
        // Of what several preambles declare, the last declaration counts, and here it comes first.
        let mut seen = glsl_front_source::hash::HashSet::default();
        symbols.retain(|symbol| {
            seen.insert((
                symbol.name.clone(),
                symbol.signature.as_ref().map(|own| own.parameter_types()),
            ))
        });
        symbols
    }

    /// Whether some version or extension has a constant called `name`.
    #[doc(hidden)]
    pub fn has_constant(&self, name: &str) -> bool {
        let declares = |layer: &Layer| layer.object(name).is_some_and(|own| own.value.is_some());
        let versions = Version::ALL
            .iter()
            .rev()
            .map(|&version| Environment::new(version).with_profile(Profile::Compatibility));
        let mut environments =
            versions.flat_map(|own| Target::ALL.iter().map(move |&target| own.with_target(target)));
        let Mentions { is_in_a_version, extensions } = Mentions::of(name, &self.registry);
        environments.any(|environment| {
            is_in_a_version && declares(self.version_layer(environment))
                || extensions
                    .iter()
                    .filter_map(|&id| self.extension_layer(id, environment))
                    .any(declares)
        })
    }

    /// Reads the whole preamble of `extension`, or with `None` those of the version, and returns its faults.
    pub fn faults(
        &self,
        environment: Environment,
        extension: Option<ExtensionId>,
    ) -> Vec<Diagnostic> {
        Layer::load(self, environment, extension, Loading::Eager).all_faults(&self.registry)
    }

    /// The version's layer, then those of the extensions in force.
    pub(crate) fn layers<'s>(&'s self, language: &Language) -> impl Iterator<Item = &'s Layer> {
        let environment = language.environment();
        let extensions = language
            .active_extensions()
            .iter()
            .filter_map(move |&id| self.extension_layer(id, environment));
        [self.version_layer(environment)].into_iter().chain(extensions)
    }

    pub(crate) fn version_layer(&self, environment: Environment) -> &Layer {
        self.versions
            .get_or_init(environment, || Layer::load(self, environment, None, Loading::Lazy))
    }

    pub(crate) fn extension_layer(
        &self,
        id: ExtensionId,
        environment: Environment,
    ) -> Option<&Layer> {
        let cache = self.extensions.get(id.index())?;
        self.registry.extension(id).preamble()?;
        // A user's prototypes may have faults, which only parsing them shows.
        let loading = if self.registry.is_added(id) { Loading::Eager } else { Loading::Lazy };
        Some(
            cache
                .get_or_init(Box::default)
                .get_or_init(environment, || Layer::load(self, environment, Some(id), loading)),
        )
    }

    /// The caller's value for the constant `name` of type `ty`, if there is one.
    pub(crate) fn resource_limit(&self, name: &str, ty: &Type) -> Option<Value> {
        let (_, numbers) = self.resource_limits.iter().rfind(|(known, _)| known == name)?;
        let (scalar, count) = (ty.scalar()?, usize::try_from(ty.component_count()).ok()?);
        let components = numbers.iter().chain(std::iter::repeat(numbers.last()?)).take(count);
        Some(components.map(|&number| Component::Int(number.into()).convert(scalar)).collect())
    }
}
