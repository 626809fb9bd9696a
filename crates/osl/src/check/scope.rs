//! Which symbol a name stands for at the point that the checker has reached.
//!
//! Variables, functions and structs share one namespace. The library, the top level of the file
//! and the shader's parameters and outermost block all count as the global scope.

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use crate::symbols::SymbolId;

#[derive(Clone, Debug)]
pub(crate) enum Binding {
    /// A variable or a struct.
    Single(SymbolId),
    /// Never empty, and in the order of declaration.
    Overloads(Vec<SymbolId>),
}

impl Binding {
    pub(super) fn symbols(&self) -> &[SymbolId] {
        match self {
            Self::Single(id) => std::slice::from_ref(id),
            Self::Overloads(ids) => ids,
        }
    }
}

/// The names that a library leaves declared.
pub(crate) type Globals = FxHashMap<SmolStr, Binding>;

struct Entry<'a> {
    name: &'a str,
    binding: Binding,
    depth: u32,
    /// The entry of the same name that this one hides.
    hides: Option<usize>,
}

pub(super) struct Scopes<'a> {
    library: &'a Globals,
    entries: Vec<Entry<'a>>,
    innermost: FxHashMap<&'a str, usize>,
    /// For each open scope, its first entry and the depth around it.
    open: Vec<(usize, u32)>,
    depth: u32,
}

impl<'a> Scopes<'a> {
    pub(super) fn new(library: &'a Globals) -> Self {
        Self {
            library,
            entries: Vec::new(),
            innermost: FxHashMap::default(),
            open: Vec::new(),
            depth: 0,
        }
    }

    pub(super) fn open(&mut self) {
        self.open_shader();
        self.depth += 1;
    }

    /// Opens a scope whose names clash with those around it, and yet end with it.
    pub(super) fn open_shader(&mut self) {
        self.open.push((self.entries.len(), self.depth));
    }

    pub(super) fn close(&mut self) {
        let Some((first, depth)) = self.open.pop() else { return };
        self.depth = depth;
        for entry in self.entries.drain(first..).rev() {
            match entry.hides {
                Some(hidden) => self.innermost.insert(entry.name, hidden),
                None => self.innermost.remove(entry.name),
            };
        }
    }

    pub(super) fn is_global(&self) -> bool {
        self.depth == 0
    }

    pub(super) fn get(&self, name: &str) -> Option<&Binding> {
        self.find(name).map(|(binding, _)| binding)
    }

    /// What `name` stands for, if that is declared in the current scope.
    pub(super) fn get_here(&self, name: &str) -> Option<&Binding> {
        self.find(name).filter(|&(_, depth)| depth == self.depth).map(|(binding, _)| binding)
    }

    fn find(&self, name: &str) -> Option<(&Binding, u32)> {
        match self.innermost.get(name) {
            Some(&index) => Some((&self.entries[index].binding, self.entries[index].depth)),
            None => self.library.get(name).map(|binding| (binding, 0)),
        }
    }

    pub(super) fn bind(&mut self, name: &'a str, binding: Binding) {
        let hides = self.innermost.insert(name, self.entries.len());
        self.entries.push(Entry { name, binding, depth: self.depth, hides });
    }

    /// Adds to the overloads of the current scope, in place of `replaced`. Those further out are hidden.
    pub(super) fn add_overload(&mut self, name: &'a str, id: SymbolId, replaced: Option<SymbolId>) {
        let first = self.open.last().map_or(0, |&(first, _)| first);
        let own = self.innermost.get(name).filter(|&&index| index >= first);
        if let Some(Binding::Overloads(ids)) = own.map(|&index| &mut self.entries[index].binding) {
            ids.retain(|&other| Some(other) != replaced);
            ids.push(id);
            return;
        }
        let inherited = match self.get_here(name) {
            Some(Binding::Overloads(ids)) => ids.as_slice(),
            _ => &[],
        };
        let ids = inherited
            .iter()
            .copied()
            .filter(|&other| Some(other) != replaced)
            .chain([id])
            .collect();
        self.bind(name, Binding::Overloads(ids));
    }

    /// The names to offer for a misspelt one, with a symbol of each. Bounded, so that errors stay cheap.
    pub(super) fn nearby(&self) -> impl Iterator<Item = (&str, SymbolId)> {
        let own = self.entries.iter().rev().take(1000).map(|entry| (entry.name, &entry.binding));
        let library = self.library.iter().map(|(name, binding)| (name.as_str(), binding));
        own.chain(library).map(|(name, binding)| (name, binding.symbols()[0]))
    }

    pub(super) fn into_globals(self) -> Globals {
        let mut globals = self.library.clone();
        globals.extend(self.entries.into_iter().map(|entry| (entry.name.into(), entry.binding)));
        globals
    }
}
