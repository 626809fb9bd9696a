//! Compares a shader with what its text parses to after a rename.

use glsl_front_ast::PrintOptions;
use glsl_front_source::hash::{HashMap, HashSet};
use glsl_front_source::{Diagnostic, FileId, Location, Span};
use glsl_front_symbols::{Reference, SymbolKind};

use super::expected::renamed_tree;
use crate::{Document, Rename, RenameError};

impl Rename {
    /// Refuses unless `after` is `before` with the new name, each name meaning what it did.
    #[doc(hidden)]
    pub fn verify(&self, before: &Document<'_>, after: &Document<'_>) -> Result<(), RenameError> {
        self.check_macros(before, after)?;
        let clash = check_errors(before, after);
        // A capture can cause errors, but a second declaration in one scope also causes captures.
        if clash.is_ok() || !self.is_redefinition(before) {
            check_references(before, after)?;
        }
        clash?;
        self.check_tree(before, after)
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

    /// Catches a word that also reaches a swizzle, a layout, a string or a `##`.
    fn check_tree(&self, before: &Document<'_>, after: &Document<'_>) -> Result<(), RenameError> {
        let symbols = before.symbols();
        let spans_of = |&id| symbols.references_to(id).map(|it| it.span).chain([symbols[id].span]);
        let named: HashSet<Span> =
            self.symbols.iter().flat_map(spans_of).filter(|span| !span.is_none()).collect();
        let expected = renamed_tree(before.ast, &named, &self.new_name);
        let [expected, found] =
            [&expected, after.ast].map(|ast| ast.print(&PrintOptions::new().with_minify(true)));
        if expected == found { Ok(()) } else { Err(RenameError::SideEffect) }
    }
}

fn check_errors(before: &Document<'_>, after: &Document<'_>) -> Result<(), RenameError> {
    let mut known = HashMap::<_, usize>::default();
    for error in before.diagnostics.iter().filter(|diagnostic| diagnostic.is_error()) {
        *known.entry((error.code(), token_of(error, before))).or_default() += 1;
    }
    for error in after.diagnostics.iter().filter(|diagnostic| diagnostic.is_error()) {
        let token = token_of(error, after);
        match known.get_mut(&(error.code(), token)) {
            Some(count @ 1..) => *count -= 1,
            _ => {
                let location = token.and_then(|token| locate(token, before));
                return Err(RenameError::Clash { message: error.message().to_owned(), location });
            }
        }
    }
    Ok(())
}

/// The number of the token at which `error` starts. Unlike its line or offset, no rename changes that.
fn token_of(error: &Diagnostic, document: &Document<'_>) -> Option<(FileId, usize)> {
    let range = document.sources().file_range(error.span())?;
    Some((range.file, document.tokens(range.file).partition_point(|it| it.end <= range.start)))
}

fn locate((file, token): (FileId, usize), document: &Document<'_>) -> Option<Location> {
    let offset = document.tokens(file).get(..token)?.last().map_or(0, |it| it.end as usize);
    document.sources().location(document.sources().span(file, offset..offset))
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
