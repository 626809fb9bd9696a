//! Copies a built-in into the shader's symbol table when the shader first names it.

use std::{rc::Rc, sync::Arc};

use glsl_front_source::hash::{HashMap, HashSet};
use glsl_front_source::{Diagnostic, Span};
use glsl_front_symbols::{
    Member, ScopeId, Size, Storage, StructType, Symbol, SymbolId, SymbolKind, Type,
};

use super::{Layer, Mentions, Overload};
use crate::{checker::Checker, codes};

#[derive(Debug, Default)]
pub(crate) struct Imports<'a> {
    /// The version's layer, then those of the extensions in force.
    layers: Vec<&'a Layer>,
    objects: HashMap<&'a str, SymbolId>,
    /// Overloads and members, by their address in the layer, which outlives the check.
    parts: HashMap<usize, SymbolId>,
    /// The overloads among `parts`, in the order of their ids.
    overloads: Vec<(SymbolId, &'a Overload)>,
    /// The names that have been missed, which a lenient run may meet any number of times.
    pub(super) mentions: HashMap<&'a str, Rc<Mentions>>,
    /// The members of built-in blocks that the shader has redeclared.
    withdrawn: HashSet<&'a str>,
    /// Keeps merged block types alive, so that the addresses of their members stay theirs.
    merged: Vec<Type>,
}

impl<'a> Imports<'a> {
    pub(super) fn start_from(&mut self, version: &'a Layer) {
        self.layers.push(version);
    }

    #[inline]
    pub(crate) fn layers(&self) -> impl DoubleEndedIterator<Item = &'a Layer> + Clone {
        self.layers.iter().copied()
    }

    pub(crate) fn imported(&self, name: &str) -> Option<SymbolId> {
        self.objects.get(name).copied()
    }

    #[inline]
    pub(crate) fn overload(&self, function: SymbolId) -> Option<&'a Overload> {
        let at = self.overloads.binary_search_by_key(&function, |&(id, _)| id).ok()?;
        Some(self.overloads[at].1)
    }

    pub(crate) fn withdraw(&mut self, names: Vec<&'a str>) {
        self.withdrawn.extend(names);
    }

    pub(crate) fn is_withdrawn(&self, name: &str) -> bool {
        self.withdrawn.contains(name)
    }
}

/// A built-in block with the members that all preambles give it.
pub(crate) struct WholeBlock<'a> {
    pub(crate) instance: Option<&'a Symbol>,
    pub(crate) members: Vec<&'a Member>,
}

fn whole_block<'a>(
    layers: &[&'a Layer],
    is_wanted: impl Fn(&Symbol, Option<&Symbol>) -> bool,
) -> Option<WholeBlock<'a>> {
    let mut whole = None::<WholeBlock<'a>>;
    for (block, instance) in layers
        .iter()
        .flat_map(|layer| layer.blocks())
        .filter(|&(block, instance)| is_wanted(block, instance))
    {
        let whole = whole.get_or_insert(WholeBlock { instance, members: Vec::new() });
        if instance
            .is_some_and(|instance| instance.ty.dimensions().all(|size| size != Size::Unsized))
        {
            whole.instance = instance;
        }
        for member in block.ty.as_struct().into_iter().flat_map(StructType::members) {
            whole.members.retain(|earlier| earlier.name != member.name);
            whole.members.push(member);
        }
    }
    whole
}

/// The object `name` of `layer` as a shader sees it: the instance of a block has the members of all `layers`.
pub(super) fn whole_object(layers: &[&Layer], layer: &Layer, name: &str) -> Option<Symbol> {
    let mut symbol = layer.object(name)?.clone();
    let is_instance = symbol.kind == SymbolKind::Variable && symbol.parent.is_some();
    if is_instance
        && let Some(whole) = whole_block(layers, |_, instance| {
            instance.is_some_and(|instance| instance.name == name)
        })
    {
        let block_name =
            symbol.ty.innermost().as_struct().and_then(StructType::name).map(Into::into);
        let block = Type::Struct(Arc::new(StructType::new(
            block_name,
            true,
            whole.members.into_iter().cloned().collect(),
        )));
        let sizes: Vec<_> = whole.instance?.ty.dimensions().collect();
        symbol.ty = sizes.into_iter().rev().fold(block, Type::array);
    }
    (symbol.is_builtin, symbol.scope, symbol.span, symbol.parent) =
        (true, ScopeId::BUILTIN, Span::NONE, None);
    Some(symbol)
}

impl<'a> Checker<'a> {
    /// Takes up the layers of the extensions that are now in force. `span` names the latest.
    pub(crate) fn load_builtins(&mut self, span: Span) {
        if self.is_preamble() {
            return;
        }
        let layers: Vec<_> = self.builtins.layers(&self.language).collect();
        let old = std::mem::replace(&mut self.imports.layers, layers);
        let mut gone: HashMap<_, _> = old.into_iter().map(|it| (it.extension, it)).collect();
        let added: Vec<_> =
            self.imports.layers().filter(|layer| gone.remove(&layer.extension).is_none()).collect();
        if !self.imports.objects.is_empty() {
            for name in gone.values().chain(&added).flat_map(|layer| layer.object_names()) {
                self.imports.objects.remove(name);
            }
        }
        for layer in added {
            if let Some(fault) = layer.faults.iter().find(|fault| fault.is_error()) {
                let message = "the built-ins of this extension have a fault";
                let diagnostic = Diagnostic::new(codes::BAD_PREAMBLE, span, message);
                self.report(diagnostic.with_note(fault.to_string()));
            }
        }
    }

    /// The built-in variable, constant or struct called `name`.
    pub(crate) fn import_object(&mut self, name: &'a str) -> Option<SymbolId> {
        if self.imports.is_withdrawn(name) {
            return None;
        }
        self.imports.imported(name).or_else(|| {
            let layer = self.imports.layers().rfind(|layer| layer.object(name).is_some())?;
            let id = self.import_from(layer, name)?;
            self.imports.objects.insert(name, id);
            if name == "gl_WorkGroupSize" {
                self.update_work_group_size();
            }
            Some(id)
        })
    }

    pub(crate) fn import_from(&mut self, layer: &Layer, name: &str) -> Option<SymbolId> {
        let symbol = whole_object(&self.imports.layers, layer, name)?;
        let is_block = symbol.ty.is_block();
        let is_arrayed = self.is_arrayed(&symbol.qualifiers)
            && symbol.ty.as_array().is_some()
            && (is_block || name.contains("Indices"));
        if is_block {
            self.imports.merged.push(symbol.ty.clone());
        }
        let id = self.table.add(symbol);
        if is_arrayed {
            self.track_arrayed(id, Span::NONE);
        }
        Some(id)
    }

    /// The extension that alone declares the built-in `name`, if the shader asked to be warned of it.
    pub(crate) fn warn_of_builtin(&mut self, name: &str, span: Span) {
        let first = self.imports.layers().find(|layer| layer.object(name).is_some());
        self.warn_of_extension(
            first.and_then(|layer| layer.extension),
            format_args!("`{name}`"),
            span,
        );
    }

    pub(crate) fn import_overload(&mut self, overload: &'a Overload, span: Span) -> SymbolId {
        self.warn_of_extension(
            overload.extension,
            format_args!("`{}`", overload.symbol.name),
            span,
        );
        *self.imports.parts.entry(std::ptr::from_ref(overload).addr()).or_insert_with(|| {
            let id = self.table.add(overload.symbol.clone());
            self.imports.overloads.push((id, overload));
            id
        })
    }

    /// The symbol of a member of a built-in struct or block.
    pub(crate) fn import_member(&mut self, member: &Member) -> SymbolId {
        *self.imports.parts.entry(std::ptr::from_ref(member).addr()).or_insert_with(|| {
            let (name, ty, qualifiers) =
                (member.name.clone(), member.ty.clone(), member.qualifiers.clone());
            let mut symbol =
                Symbol::new(name, SymbolKind::Member, ty, qualifiers, Span::NONE, ScopeId::BUILTIN);
            symbol.is_builtin = true;
            self.table.add(symbol)
        })
    }

    /// The built-in block that a redeclaration means: the one with its `instance`, if there are several.
    pub(crate) fn builtin_block(
        &self,
        name: &str,
        storage: Option<Storage>,
        instance: Option<&str>,
    ) -> Option<WholeBlock<'a>> {
        let is_named = |block: &Symbol| block.name == name && block.qualifiers.storage == storage;
        let layers = &self.imports.layers;
        whole_block(layers, |block, own| {
            is_named(block) && own.map(|own| own.name.as_str()) == instance
        })
        .or_else(|| whole_block(layers, |block, _| is_named(block)))
    }

    /// One component of a built-in constant, if the language has that constant.
    pub(crate) fn builtin_constant(&self, name: &str, component: usize) -> Option<i64> {
        let value =
            self.imports.layers().rev().find_map(|layer| layer.object(name))?.value.as_ref()?;
        value.components().get(component)?.to_i128().try_into().ok()
    }

    pub(crate) fn builtin_limit(&self, name: &str) -> Option<u32> {
        self.builtin_constant(name, 0)?.try_into().ok()
    }
}
