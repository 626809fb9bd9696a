//! Which symbol a name stands for at the point that the checker has reached.
//!
//! Variables, functions and structs share one namespace. The library, the top level of the file
//! and the shader's parameters and outermost block all count as the global scope.

use glsl_front_source::arena_id;
use glsl_front_source::hash::{HashMap, Seeded};
use smol_str::SmolStr;

use super::names::MOST_COMPARED;
use crate::symbols::SymbolId;

/// How many parameters and variables are in scope at once in a typical shader.
const LOCAL_NAMES: usize = 32;

#[derive(Clone, Debug)]
pub(crate) enum Binding {
    /// A variable or a struct.
    Single(SymbolId),
    /// A function without further overloads, as most are.
    Function(SymbolId),
    /// In the order of declaration.
    Overloads(Vec<SymbolId>),
}

impl Binding {
    pub(super) fn symbols(&self) -> &[SymbolId] {
        match self {
            Self::Single(id) | Self::Function(id) => std::slice::from_ref(id),
            Self::Overloads(ids) => ids,
        }
    }

    pub(super) fn is_function(&self) -> bool {
        !matches!(self, Self::Single(_))
    }
}

/// The names that a library leaves declared.
pub(crate) type Globals = HashMap<SmolStr, Binding>;

arena_id! {
    /// The position of an entry.
    struct EntryId;
}

struct Entry<'a> {
    name: &'a str,
    binding: Binding,
    depth: u32,
    /// The entry of the same name that this one hides.
    hides: Option<EntryId>,
}

struct OpenScope {
    first_entry: usize,
    outer_depth: u32,
}

pub(super) struct Scopes<'a> {
    library: &'a Globals,
    entries: Vec<Entry<'a>>,
    innermost: HashMap<&'a str, EntryId>,
    open: Vec<OpenScope>,
    depth: u32,
}

impl<'a> Scopes<'a> {
    /// Has room for `items` names at the top level, since growing would read each name again.
    pub(super) fn new(library: &'a Globals, items: usize) -> Self {
        let room = items + LOCAL_NAMES;
        Self {
            library,
            entries: Vec::with_capacity(room),
            innermost: HashMap::with_capacity_and_hasher(room, Seeded),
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
        self.open.push(OpenScope { first_entry: self.entries.len(), outer_depth: self.depth });
    }

    pub(super) fn close(&mut self) {
        let Some(scope) = self.open.pop() else { return };
        self.depth = scope.outer_depth;
        for entry in self.entries.drain(scope.first_entry..).rev() {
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
            Some(id) => {
                let entry = &self.entries[id.index()];
                Some((&entry.binding, entry.depth))
            }
            None => self.library.get(name).map(|binding| (binding, 0)),
        }
    }

    pub(super) fn bind(&mut self, name: &'a str, binding: Binding) {
        let hides = self.innermost.insert(name, EntryId::from_index(self.entries.len()));
        self.entries.push(Entry { name, binding, depth: self.depth, hides });
    }

    /// The overloads of `name` in the current scope.
    pub(super) fn overloads_here(&self, name: &str) -> &[SymbolId] {
        self.get_here(name).filter(|binding| binding.is_function()).map_or(&[], Binding::symbols)
    }

    /// Adds to the overloads of the current scope, in place of `replaced`. Those further out are hidden.
    pub(super) fn add_overload(&mut self, name: &'a str, id: SymbolId, replaced: Option<SymbolId>) {
        let kept = self.overloads_here(name).iter().copied().filter(|&kept| Some(kept) != replaced);
        let binding = match kept.clone().next() {
            None => Binding::Function(id),
            Some(_) => Binding::Overloads(kept.chain([id]).collect()),
        };
        let first = self.open.last().map_or(0, |scope| scope.first_entry);
        match self.innermost.get(name).map(|own| own.index()).filter(|&own| own >= first) {
            Some(own) => self.entries[own].binding = binding,
            None => self.bind(name, binding),
        }
    }

    /// The names to offer for a misspelt one, with a symbol of each.
    pub(super) fn nearby(&self) -> impl Iterator<Item = (&str, SymbolId)> {
        let own =
            self.entries.iter().rev().take(MOST_COMPARED).map(|entry| (entry.name, &entry.binding));
        let library = self.library.iter().map(|(name, binding)| (name.as_str(), binding));
        own.chain(library).map(|(name, binding)| (name, binding.symbols()[0]))
    }

    pub(super) fn into_globals(self) -> Globals {
        let mut globals = self.library.clone();
        globals.extend(self.entries.into_iter().map(|entry| (entry.name.into(), entry.binding)));
        globals
    }
}
