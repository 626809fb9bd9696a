//! Compares a shader with what its text parses to after a rename.

use glsl_front_ast::PrintOptions;
use glsl_front_scanner::Scanner;
use glsl_front_source::hash::{HashMap, HashSet};
use glsl_front_source::{Diagnostic, FileRange, Location, Span};
use glsl_front_symbols::{Reference, SymbolKind};

use crate::{Document, Rename, RenameError};

impl Rename {
    /// Refuses unless `after` is `before` with the new name, each name meaning what it did.
    #[doc(hidden)]
    pub fn verify(&self, before: &Document<'_>, after: &Document<'_>) -> Result<(), RenameError> {
        self.check_macros(before, after)?;
        let clash = self.check_errors(before, after);
        // A capture can cause errors, but a second declaration in one scope also causes captures.
        if clash.is_ok() || !self.is_redefinition(before) {
            check_references(before, after)?;
        }
        clash?;
        self.check_tree(before, after)
    }

    fn is_macro(&self, before: &Document<'_>) -> bool {
        self.symbols.iter().any(|&id| before.symbols()[id].kind == SymbolKind::Macro)
    }

    fn is_redefinition(&self, before: &Document<'_>) -> bool {
        let symbols = before.symbols();
        let scopes: HashSet<_> = self.symbols.iter().map(|&id| symbols[id].scope).collect();
        symbols.named(&self.new_name).any(|(_, other)| scopes.contains(&other.scope))
    }

    /// A macro of the new name is in the way even where it happens not to be expanded.
    fn check_macros(&self, before: &Document<'_>, after: &Document<'_>) -> Result<(), RenameError> {
        // Built-in macros are recorded only once they are mentioned, so only `after` may know one.
        let late = after.symbols().named(&self.new_name).filter(|(_, other)| other.is_builtin);
        let known = before.symbols().named(&self.new_name);
        let mut others = known.filter(|(id, _)| !self.symbols.contains(id)).chain(late);
        match others.find(|(_, other)| other.kind == SymbolKind::Macro) {
            Some((_, other)) => Err(RenameError::Macro(before.sources().location(other.span))),
            None => Ok(()),
        }
    }

    fn check_errors(&self, before: &Document<'_>, after: &Document<'_>) -> Result<(), RenameError> {
        // No edit adds a line, so an old error is known by its code and its line.
        let key = |error: &Diagnostic| (error.code(), error.location().map(Location::line));
        let mut known = HashMap::<_, usize>::default();
        for error in before.diagnostics.iter().filter(|diagnostic| diagnostic.is_error()) {
            *known.entry(key(error)).or_default() += 1;
        }
        for error in after.diagnostics.iter().filter(|diagnostic| diagnostic.is_error()) {
            match known.get_mut(&key(error)) {
                Some(count @ 1..) => *count -= 1,
                _ => {
                    let range = after.sources().file_range(error.span());
                    return Err(RenameError::Clash {
                        message: error.message().to_owned(),
                        location: range.and_then(|range| self.before_edits(before, range)),
                    });
                }
            }
        }
        Ok(())
    }

    /// Where the start of a range of the edited text was before.
    fn before_edits(&self, before: &Document<'_>, range: FileRange) -> Option<Location> {
        let mut offset = range.start as usize;
        for edit in self.edits.as_slice().iter().filter(|edit| edit.file == range.file) {
            if edit.range.start + edit.text.len() <= offset {
                offset = offset + edit.range.len() - edit.text.len();
            }
        }
        before.sources().location(before.sources().span(range.file, offset..offset))
    }

    /// Catches a word that also reaches a swizzle, a layout, a string or a `##`.
    fn check_tree(&self, before: &Document<'_>, after: &Document<'_>) -> Result<(), RenameError> {
        let symbols = before.symbols();
        let spans_of = |&id| symbols.references_to(id).map(|it| it.span).chain([symbols[id].span]);
        let named: HashSet<Span> =
            self.symbols.iter().flat_map(spans_of).filter(|span| !span.is_none()).collect();
        let allowed = if self.is_macro(before) { 0 } else { named.len() };

        let [old, new] = [before, after].map(|it| it.ast.print(&PrintOptions::new()));
        let (old, new) = (words(&old), words(&new));
        let mut changed = old.iter().zip(&new).filter(|(old, new)| old != new).map(|(_, new)| new);
        let is_same = old.len() == new.len()
            && changed.clone().count() <= allowed
            && changed.all(|&word| word == self.new_name);
        if is_same { Ok(()) } else { Err(RenameError::SideEffect) }
    }
}

/// Both runs number their symbols alike for as long as every name means the same.
fn check_references(before: &Document<'_>, after: &Document<'_>) -> Result<(), RenameError> {
    let (old, new) = (before.symbols(), after.symbols());
    let differs = |(a, b): &(&Reference, &Reference)| {
        (a.symbol, a.kind, old[a.symbol].is_builtin) != (b.symbol, b.kind, new[b.symbol].is_builtin)
    };
    let first = old.references().iter().zip(new.references()).find(differs).map(|(old, _)| old);
    match first.or(old.references().get(new.references().len())) {
        Some(reference) => {
            let range = before.sources().file_range(reference.span);
            let location = range.and_then(|range| before.sources().locate(range));
            Err(location.map_or(RenameError::SideEffect, RenameError::Capture))
        }
        None if old.references().len() < new.references().len() => Err(RenameError::SideEffect),
        None => Ok(()),
    }
}

fn words(text: &str) -> Vec<&str> {
    let tokens = Scanner::new(text).filter(|token| !token.kind().is_trivia());
    tokens.map(|token| &text[token.range()]).collect()
}
