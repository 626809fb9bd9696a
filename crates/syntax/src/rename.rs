//! Renames a symbol in the text.
//!
//! Macros make it impossible to tell from scopes alone whether a rename is safe. So it has two
//! steps: [`Document::plan_rename`] finds the places, and [`verify`] compares the shader with
//! what the edited text parses to. The facade's `Shader::rename` runs both.

mod error;
mod expected;
mod verify;

use glsl_front_preprocessor::{TextToken, TextTokenKind, TokenKind};
use glsl_front_source::hash::HashSet;
use glsl_front_source::{FileId, FileRange, Location};
use glsl_front_symbols::{Symbol, SymbolId, SymbolKind};

pub use self::error::RenameError;
use crate::names::word;
use crate::{Document, EditedFile, Edits};

/// The edits that give a symbol another name and change nothing else.
#[derive(Clone, Debug)]
pub struct Rename {
    /// More than one where one written name declares several, as in a macro that is called twice.
    symbols: HashSet<SymbolId>,
    new_name: String,
    edits: Edits,
    files: Vec<EditedFile>,
    look_alikes: Vec<LookAlike>,
}

impl Rename {
    /// One edit for each place where the name is written.
    pub fn edits(&self) -> &Edits {
        &self.edits
    }

    /// The files that change, as they are afterwards. Nothing has been written to disk.
    pub fn files(&self) -> &[EditedFile] {
        &self.files
    }

    /// The places that have the old name but no known meaning. They are not edited.
    pub fn look_alikes(&self) -> &[LookAlike] {
        &self.look_alikes
    }
}

/// A word that is spelt like the renamed symbol, and may mean it under other defines.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LookAlike {
    /// The word, for adding an edit of your own.
    pub range: FileRange,
    /// The same, for telling the user.
    pub location: Location,
    /// Why its meaning is not known.
    pub kind: LookAlikeKind,
}

/// Where a [`LookAlike`] stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LookAlikeKind {
    /// In a branch that is not taken.
    Excluded,
    /// In the body of a macro that is never expanded.
    MacroBody,
    /// In text with an error, or in an argument that its macro drops.
    Unresolved,
}

impl Document<'_> {
    /// The edits of a rename, which still has to be verified.
    #[doc(hidden)]
    pub fn plan_rename(&self, id: SymbolId, new_name: &str) -> Result<Rename, RenameError> {
        let symbol = self.symbols().get(id).ok_or(RenameError::UnknownSymbol)?;
        self.check_names(symbol, new_name)?;
        let symbols = self.declared_with(id);
        let (mut places, look_alikes) = self.unresolved_words(symbol);
        let mut in_order: Vec<_> = symbols.iter().copied().collect();
        in_order.sort_unstable();
        for found in in_order.into_iter().flat_map(|id| self.occurrences(id)) {
            if found.is_pasted {
                return Err(RenameError::Pasted(self.locate(found.range)?));
            }
            places.push(found.range);
        }
        places.sort_by_key(|place| (place.file, place.start));
        places.dedup();

        let mut edits = Edits::new();
        for place in places {
            let meanings = self.names().starting_at(place.file, place.start as usize);
            if meanings.iter().any(|found| !symbols.contains(&found.symbol)) {
                return Err(RenameError::Shared(self.locate(place)?));
            }
            if place.file != FileId::MAIN && self.sources().included_at(place.file).is_none() {
                return Err(RenameError::NotInFile(self.locate(place)?));
            }
            edits.replace(place.file, place.range(), new_name);
        }
        let files = edits.apply(self.sources())?;
        Ok(Rename { symbols, new_name: new_name.to_owned(), edits, files, look_alikes })
    }

    fn check_names(&self, symbol: &Symbol, new_name: &str) -> Result<(), RenameError> {
        let is_identifier = new_name.starts_with(|c: char| !c.is_ascii_digit())
            && new_name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
        // Whether `GL_` and `__` are allowed depends on the symbol and the version: the front end will tell.
        let is_reserved = self.language.keyword(new_name).is_some() || new_name.starts_with("gl_");
        let is_main = |name: &str| symbol.kind == SymbolKind::Function && name == "main";
        if symbol.is_builtin {
            Err(RenameError::Builtin)
        } else if is_main(&symbol.name) || is_main(new_name) {
            Err(RenameError::EntryPoint)
        } else if !is_identifier {
            Err(RenameError::NotAnIdentifier(new_name.to_owned()))
        } else if is_reserved {
            Err(RenameError::Reserved(new_name.to_owned()))
        } else {
            Ok(())
        }
    }

    /// `id`, and the symbols that cannot be told from it in the text: those that the same word
    /// declares, or the other definitions of a macro.
    fn declared_with(&self, id: SymbolId) -> HashSet<SymbolId> {
        let symbol = &self.symbols()[id];
        let place =
            |id| self.declaration(id).map(|at| (self.sources()[at.file].identity(), at.start));
        let namesakes = self.symbols().named(&symbol.name).filter(|&(other_id, other)| {
            other.kind == symbol.kind
                && (symbol.kind == SymbolKind::Macro || place(other_id) == place(id))
        });
        namesakes.map(|(id, _)| id).collect()
    }

    /// Sorts the words that are spelt like `symbol` and mean no symbol into those that are renamed
    /// all the same, as is the test in `#ifndef X` before `#define X`, and look-alikes.
    fn unresolved_words(&self, symbol: &Symbol) -> (Vec<FileRange>, Vec<LookAlike>) {
        let (mut renamed, mut look_alikes) = (Vec::new(), Vec::new());
        let (mut resolved, mut reported) = (HashSet::default(), HashSet::default());
        for (file, source) in self.sources().files() {
            let is_alike = |token: &&TextToken| {
                token.scanned == TokenKind::Identifier
                    && word(&source.text()[token.range()]) == symbol.name.as_str()
            };
            for token in self.tokens(file).iter().filter(is_alike) {
                let span = self.sources().span(file, token.range());
                let Some(range) = self.sources().file_range(span) else { continue };
                let kind = match token.kind {
                    _ if !self.names().starting_at(file, token.start as usize).is_empty() => {
                        resolved.insert((source.identity(), token.start));
                        continue;
                    }
                    TextTokenKind::MacroName if symbol.kind == SymbolKind::Macro => {
                        renamed.push(range);
                        continue;
                    }
                    TextTokenKind::Excluded => LookAlikeKind::Excluded,
                    TextTokenKind::Code if self.has_role(range) => continue,
                    TextTokenKind::Code if token.is_in_directive => LookAlikeKind::MacroBody,
                    TextTokenKind::Code => LookAlikeKind::Unresolved,
                    _ => continue,
                };
                let location = self.sources().locate(range);
                look_alikes.extend(location.map(|location| LookAlike { range, location, kind }));
            }
        }
        // A file that is included twice has each word twice, perhaps once resolved and once excluded.
        look_alikes.retain(|found| {
            let place = (self.sources()[found.range.file].identity(), found.range.start);
            !resolved.contains(&place) && reported.insert(place)
        });
        (renamed, look_alikes)
    }

    fn locate(&self, range: FileRange) -> Result<Location, RenameError> {
        self.sources().locate(range).ok_or(RenameError::UnknownSymbol)
    }
}
