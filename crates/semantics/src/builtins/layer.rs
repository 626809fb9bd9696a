//! The built-ins of one preamble in one environment.

use std::sync::OnceLock;

use glsl_front_ast::{Ast, DeclId};
use glsl_front_preprocessor::Options;
use glsl_front_source::{Diagnostic, Reporter, SourceFile, SourceMap};
use glsl_front_symbols::{
    DataFile, Environment, ExtensionId, GlslDialect, Keyword, Precision, Registry, Symbol,
    SymbolId, SymbolKind, SymbolTable, Type,
};
use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::{Builtins, Overload, family};
use crate::{
    checker::{Checker, Origin},
    codes,
};

/// The prototypes of one name. Most are never called, so they are only expanded on demand.
#[derive(Debug, Default)]
struct Function {
    prototypes: Vec<DeclId>,
    overloads: OnceLock<Vec<Overload>>,
}

#[derive(Debug)]
pub(crate) struct Layer {
    pub(crate) extension: Option<ExtensionId>,
    pub(super) ast: Ast,
    sources: SourceMap,
    table: SymbolTable,
    objects: FxHashMap<SmolStr, SymbolId>,
    functions: FxHashMap<SmolStr, Function>,
    /// Each block, with its instance.
    blocks: Vec<(SymbolId, Option<SymbolId>)>,
    precisions: Vec<(Type, Precision)>,
    pub(super) faults: Vec<Diagnostic>,
}

impl Layer {
    pub(super) fn load<'f>(
        builtins: &Builtins,
        environment: Environment,
        extension: Option<ExtensionId>,
        files: impl IntoIterator<Item = DataFile<'f>>,
    ) -> Self {
        let mut reporter = Reporter::new();
        let file = SourceFile::from_strings(files.into_iter().map(|file| (file.path, file.text)));
        let dialect = GlslDialect::for_preamble(builtins.registry(), environment, extension);
        let parsed = glsl_front_grammar::parse(file, &Options::new(), dialect, &mut reporter);
        let (ast, sources) = (parsed.ast, parsed.preprocessed.into_sources());

        let mut checker = Checker::new(
            &ast,
            &sources,
            &mut reporter,
            builtins,
            parsed.dialect.into_language(),
            Origin::Preamble,
        );
        if extension.is_some() {
            checker.imports.start_from(builtins.version_layer(environment));
        }
        checker.check_items();
        let objects = checker.scopes.iter().map(|(name, id)| (name.into(), id)).collect();
        let (table, precisions) = (checker.table, checker.precisions.defaults);

        let mut functions = FxHashMap::<_, Function>::default();
        for (id, function) in ast.functions() {
            functions.entry(function.name.name.clone()).or_default().prototypes.push(id);
        }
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
        Self {
            extension,
            ast,
            sources,
            table,
            objects,
            functions,
            blocks,
            precisions,
            faults: reporter.into_diagnostics(),
        }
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
        self.functions.get(name).map_or(&[], |function| {
            function.overloads.get_or_init(|| family::expand(self, &function.prototypes))
        })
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
        let is_keyword = |name: &str| {
            name == "atomic_uint"
                || registry.extensions().any(|(_, extension)| {
                    extension.keywords().any(|found| found == (name, Keyword::Type))
                })
        };
        let mut reporter = Reporter::new();
        let mut known = rustc_hash::FxHashSet::default();
        let mut check = |ty: &Type, span| {
            let message = match ty.innermost() {
                Type::Opaque(name) if known.insert(name.clone()) && !is_keyword(name) => {
                    format!("type `{name}` is not declared")
                }
                Type::Error => "this type cannot stand in the prototype of a built-in".to_owned(),
                _ => return,
            };
            reporter.report(Diagnostic::new(codes::BAD_PREAMBLE, span, message), &self.sources);
        };
        for (id, function) in self.ast.functions() {
            for overload in family::expand(self, &[id]) {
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
