//! The built-ins of one preamble in one environment.

use std::{ops::Range, sync::OnceLock};

use glsl_front_ast::{Ast, DeclId, NodeId};
use glsl_front_grammar::Fragment;
use glsl_front_preprocessor::{Options, Preprocessed};
use glsl_front_source::hash::{HashMap, Seeded};
use glsl_front_source::{Diagnostic, Reporter, SourceFile, SourceMap};
use glsl_front_symbols::{
    Environment, ExtensionId, GlslDialect, Language, Precision, Registry, Symbol, SymbolId,
    SymbolKind, SymbolTable, Type,
};
use smol_str::SmolStr;

use super::{
    Builtins, Digest, Overload,
    defer::{self, Deferred},
    family,
};
use crate::{
    checker::{Checker, Origin},
    codes,
};

/// Whether to parse all prototypes at once, which finds their faults, or each on its first use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Loading {
    Eager,
    Lazy,
}

#[derive(Debug)]
enum Prototype {
    Parsed(DeclId),
    /// Its place in the preamble's text.
    Deferred(Range<usize>),
}

/// The prototypes of one name. Most are never called, so they are only expanded on demand.
#[derive(Debug, Default)]
struct Function {
    /// In the order of the text.
    prototypes: Vec<Prototype>,
    expanded: OnceLock<Expanded>,
}

#[derive(Debug)]
struct Expanded {
    overloads: Vec<Overload>,
    /// One for each overload, close together, so that a call reads only the overload that it means.
    digests: Vec<Option<Digest>>,
}

#[derive(Debug)]
pub(crate) struct Layer {
    pub(crate) extension: Option<ExtensionId>,
    /// Whether it is that of a user's extension.
    pub(super) is_added: bool,
    preamble: SourceFile,
    language: Language,
    ast: Ast,
    sources: SourceMap,
    table: SymbolTable,
    objects: HashMap<SmolStr, SymbolId>,
    functions: HashMap<SmolStr, Function>,
    /// Each block, with its instance.
    blocks: Vec<(SymbolId, Option<SymbolId>)>,
    precisions: Vec<(Type, Precision)>,
    pub(super) faults: Vec<Diagnostic>,
}

/// The prototypes that the conditionals let through, by name.
fn gather(
    text: &str,
    mut deferred: Vec<Deferred>,
    ast: &Ast,
    preprocessed: &Preprocessed,
) -> HashMap<SmolStr, Function> {
    let mut is_excluded = vec![false; deferred.len()];
    let index = |offset: u32| deferred.partition_point(|prototype| prototype.at < offset as usize);
    for scope in preprocessed.scopes().values().filter(|scope| !scope.is_taken) {
        is_excluded[index(scope.body.start)..index(scope.body.end)].fill(true);
    }
    let mut is_excluded = is_excluded.into_iter();
    deferred.retain(|_| is_excluded.next() == Some(false));

    let parsed = ast.functions().map(|(id, function)| {
        let at =
            preprocessed.sources().file_range(ast[id].span).map_or(0, |place| place.range().start);
        (at, function.name.name.as_str(), Prototype::Parsed(id))
    });
    let deferred = deferred
        .into_iter()
        .map(|found| (found.at, &text[found.name], Prototype::Deferred(found.line)));
    let mut all: Vec<_> = deferred.chain(parsed).collect();
    all.sort_by_key(|prototype| prototype.0);
    let mut functions = HashMap::<_, Function>::with_capacity_and_hasher(all.len() / 2, Seeded);
    for (_, name, prototype) in all {
        functions.entry(name.into()).or_default().prototypes.push(prototype);
    }
    functions
}

impl Layer {
    pub(super) fn load(
        builtins: &Builtins,
        environment: Environment,
        extension: Option<ExtensionId>,
        loading: Loading,
    ) -> Self {
        let registry = builtins.registry();
        let files: Vec<_> = match extension {
            Some(id) => registry.extension(id).preamble().into_iter().collect(),
            None => registry.version_preambles(environment.version()).collect(),
        };
        let preamble =
            SourceFile::from_strings(files.into_iter().map(|file| (file.path, file.text)));
        let (file, deferred) = match loading {
            Loading::Eager => (preamble.clone(), Vec::new()),
            Loading::Lazy => {
                let (left, deferred) = defer::split(preamble.text());
                (SourceFile::new(preamble.name(), left), deferred)
            }
        };
        let mut reporter = Reporter::new();
        let dialect = GlslDialect::for_preamble(registry, environment, extension);
        let parsed = glsl_front_grammar::parse(file, &Options::new(), dialect, &mut reporter);
        let functions = gather(preamble.text(), deferred, &parsed.ast, &parsed.preprocessed);
        let (ast, sources, language) =
            (parsed.ast, parsed.preprocessed.into_sources(), parsed.dialect.into_language());

        let mut checker = Checker::new(
            &ast,
            &sources,
            &mut reporter,
            builtins,
            language.clone(),
            Origin::Preamble,
        );
        if extension.is_some() {
            checker.imports.start_from(builtins.version_layer(environment));
        }
        checker.check_items();
        let objects = checker.scopes.iter().map(|(name, id)| (name.into(), id)).collect();
        let (table, precisions) = (checker.table, checker.precisions.defaults);

        let mut blocks = Vec::new();
        for (id, symbol) in table.iter() {
            match (symbol.kind, blocks.last_mut()) {
                (SymbolKind::Block, _) => blocks.push((id, None)),
                (SymbolKind::Variable, Some((block, instance)))
                    if symbol.parent == Some(*block) =>
                {
                    *instance = Some(id)
                }
                _ => {}
            }
        }
        let faults = reporter.into_diagnostics();
        Self {
            extension,
            is_added: extension.is_some_and(|id| registry.is_added(id)),
            preamble,
            language,
            ast,
            sources,
            table,
            objects,
            functions,
            blocks,
            precisions,
            faults,
        }
    }

    #[cold]
    fn expand(&self, function: &Function) -> Vec<Overload> {
        let lines = function.prototypes.iter().filter_map(|prototype| match prototype {
            Prototype::Deferred(line) => Some(&self.preamble.text()[line.clone()]),
            Prototype::Parsed(_) => None,
        });
        let (mut late, file) = (Ast::new(), SourceFile::new("", lines.collect::<String>()));
        let dialect = GlslDialect::from_language(self.language.clone());
        let nodes = glsl_front_grammar::parse_fragment(
            &mut late,
            Fragment::Declarations,
            file,
            &Options::new(),
            dialect,
            &mut Reporter::new(),
        );
        let mut nodes = nodes.into_iter();
        let prototypes: Vec<_> = (function.prototypes.iter())
            .filter_map(|prototype| match prototype {
                Prototype::Parsed(id) => Some((&self.ast, self.ast[*id].as_function()?)),
                Prototype::Deferred(_) => match nodes.next()? {
                    NodeId::Decl(id) => Some((&late, late[id].as_function()?)),
                    _ => None,
                },
            })
            .collect();
        family::expand(self, &prototypes)
    }

    /// The variable, constant or struct called `name`.
    #[inline]
    pub(crate) fn object(&self, name: &str) -> Option<&Symbol> {
        self.objects.get(name).map(|&id| &self.table[id])
    }

    pub(crate) fn object_names(&self) -> impl Iterator<Item = &str> {
        self.objects.keys().map(SmolStr::as_str)
    }

    pub(crate) fn has_function(&self, name: &str) -> bool {
        self.functions.contains_key(name)
    }

    pub(crate) fn function_names(&self) -> impl Iterator<Item = &str> {
        self.functions.keys().map(SmolStr::as_str)
    }

    /// The overloads of `name`, the one declared last first.
    #[inline]
    pub(crate) fn overloads(&self, name: &str) -> &[Overload] {
        self.expanded(name).map_or(&[], |expanded| &expanded.overloads)
    }

    /// The first of the [`overloads`](Self::overloads) that `is_meant`, which must have `digest` or be variadic.
    #[inline]
    pub(crate) fn find_overload(
        &self,
        name: &str,
        digest: Digest,
        is_meant: impl Fn(&Overload) -> bool,
    ) -> Option<&Overload> {
        let Expanded { overloads, digests } = self.expanded(name)?;
        for (overload, own) in overloads.iter().zip(digests) {
            if own.is_none_or(|own| own == digest) && is_meant(overload) {
                return Some(overload);
            }
        }
        None
    }

    #[inline]
    fn expanded(&self, name: &str) -> Option<&Expanded> {
        let function = self.functions.get(name)?;
        Some(function.expanded.get_or_init(|| {
            let overloads = self.expand(function);
            Expanded { digests: overloads.iter().map(Overload::digest).collect(), overloads }
        }))
    }

    /// Each block and its instance, in the order of their declarations.
    pub(super) fn blocks(&self) -> impl Iterator<Item = (&Symbol, Option<&Symbol>)> {
        self.blocks
            .iter()
            .map(|&(block, instance)| (&self.table[block], instance.map(|id| &self.table[id])))
    }

    pub(crate) fn default_precision(&self, ty: &Type) -> Option<Precision> {
        self.precisions.iter().find(|(known, _)| known == ty).map(|default| default.1)
    }

    /// The faults of loading, and those that only expanding each function shows.
    pub(super) fn all_faults(&self, registry: &Registry) -> Vec<Diagnostic> {
        let mut reporter = Reporter::new();
        let mut known = glsl_front_source::hash::HashSet::default();
        let mut check = |ty: &Type, span| {
            let message = match ty.innermost() {
                counter if counter.is_atomic_counter() => return,
                Type::Opaque(name)
                    if known.insert(name.clone()) && !registry.has_type_keyword(name) =>
                {
                    format!("type `{name}` is not declared")
                }
                Type::Error => "this type cannot stand in the prototype of a built-in".to_owned(),
                _ => return,
            };
            reporter.report(Diagnostic::new(codes::BAD_PREAMBLE, span, message), &self.sources);
        };
        for (_, function) in self.ast.functions() {
            for overload in family::expand(self, &[(&self.ast, function)]) {
                let parameters =
                    overload.signature().parameters.iter().map(|parameter| &parameter.ty);
                parameters
                    .chain([&overload.symbol.ty])
                    .for_each(|ty| check(ty, function.prototype_span));
            }
        }
        self.table
            .iter()
            .filter(|(_, symbol)| !symbol.ty.is_error())
            .for_each(|(_, symbol)| check(&symbol.ty, symbol.span));
        self.faults.iter().cloned().chain(reporter.into_diagnostics()).collect()
    }
}

#[cfg(test)]
mod tests {
    use glsl_front_symbols::{Profile, Target, Version};

    use super::*;

    fn overloads(layer: &Layer) -> Vec<String> {
        let mut names: Vec<_> = layer.function_names().collect();
        names.sort_unstable();
        names
            .into_iter()
            .flat_map(|name| layer.overloads(name))
            .map(|found| format!("{:?} {}", found.needs, found.symbol))
            .collect()
    }

    #[test]
    fn deferring_prototypes_changes_nothing() {
        let builtins = Builtins::shared();
        let newest = Environment::new(Version::GLSL_460);
        let versions = Version::ALL
            .iter()
            .map(|&version| (Environment::new(version).with_profile(Profile::Compatibility), None));
        let extensions = builtins
            .registry()
            .extensions()
            .map(|(id, _)| (newest.with_target(Target::Vulkan), Some(id)));
        for (environment, extension) in versions.chain(extensions) {
            let [eager, lazy] = [Loading::Eager, Loading::Lazy]
                .map(|loading| Layer::load(builtins, environment, extension, loading));
            assert_eq!(overloads(&eager), overloads(&lazy), "{environment:?} {extension:?}");
        }
    }
}
