//! Changes to the text. Start at [`Edits`].
//!
//! Invariant: each byte of a file that no edit covers is written back as it was read.

use std::collections::BTreeMap;
use std::ops::Range;

use glsl_front_source::hash::HashMap;
use glsl_front_source::{Encoding, FileId, SourceFile, SourceMap, undecoded_byte};

/// Puts new text in the place of a stretch of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TextEdit {
    /// The file.
    pub file: FileId,
    /// What to take out, as offsets in the decoded text before any edit.
    pub range: Range<usize>,
    /// What to put there.
    pub text: String,
}

/// Edits to the files of one shader, which are made all at once. Their order only matters among
/// insertions at one place.
///
/// ```
/// # mod glsl_front { pub use glsl_front_source as source; pub use glsl_front_syntax as syntax; }
/// use glsl_front::source::{FileId, SourceFile, SourceMap};
/// use glsl_front::syntax::Edits;
///
/// let sources = SourceMap::new(SourceFile::decode("a.frag", b"float a; // caf\xE9".to_vec()));
/// let mut edits = Edits::new();
/// edits.replace(FileId::MAIN, 6..7, "alpha").insert(FileId::MAIN, 0, "uniform ");
/// assert_eq!(edits.apply(&sources)?[0].to_bytes(), b"uniform float alpha; // caf\xE9");
/// # Ok::<(), glsl_front::syntax::EditError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Edits(Vec<TextEdit>);

/// Why [`Edits`] cannot be applied.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EditError {
    /// The file does not exist, or the range is not within its text.
    #[error("the edit at {:?} lies outside its file", .0.range)]
    OutOfBounds(TextEdit),
    /// An end of the range lies within a character, or within what may be one in the file's code page.
    #[error("the edit at {:?} would split a character", .0.range)]
    SplitsCharacter(TextEdit),
    /// The edit covers text that another one covers too.
    #[error("the edit at {:?} overlaps another", .0.range)]
    Overlap(TextEdit),
}

impl Edits {
    /// No edits.
    pub fn new() -> Edits {
        Edits::default()
    }

    /// Replaces `range`, which may be a rowan [`TextRange`](rowan::TextRange) turned `into()` one.
    pub fn replace(
        &mut self,
        file: FileId,
        range: Range<usize>,
        text: impl Into<String>,
    ) -> &mut Edits {
        self.0.push(TextEdit { file, range, text: text.into() });
        self
    }

    /// Inserts `text` at `offset`. A byte-order mark stays first.
    pub fn insert(&mut self, file: FileId, offset: usize, text: impl Into<String>) -> &mut Edits {
        self.replace(file, offset..offset, text)
    }

    /// Deletes `range`.
    pub fn delete(&mut self, file: FileId, range: Range<usize>) -> &mut Edits {
        self.replace(file, range, "")
    }

    /// The edits, in the order in which they were added.
    pub fn as_slice(&self) -> &[TextEdit] {
        &self.0
    }

    /// The files that have an edit, as they are afterwards. Nothing is written to disk.
    ///
    /// A file that is included twice is one file, and a replacement that is given twice counts once.
    ///
    /// # Errors
    /// If an edit does not fit its file, or overlaps another.
    pub fn apply(&self, sources: &SourceMap) -> Result<Vec<EditedFile>, EditError> {
        let mut by_inclusion = BTreeMap::<_, Vec<_>>::new();
        for edit in &self.0 {
            let file =
                sources.file(edit.file).ok_or_else(|| EditError::OutOfBounds(edit.clone()))?;
            check(file, edit)?;
            by_inclusion.entry(edit.file).or_default().push(edit);
        }
        let mut by_file = HashMap::<_, Vec<_>>::default();
        for (id, edits) in by_inclusion {
            // A resolver may give two files one name.
            by_file.entry((sources[id].identity(), sources[id].text())).or_default().extend(edits);
        }
        let mut files: Vec<_> = by_file.into_values().collect();
        files.sort_by_key(|edits| edits[0].file);
        files.into_iter().map(|edits| EditedFile::new(sources, edits)).collect()
    }
}

fn check(file: &SourceFile, edit: &TextEdit) -> Result<(), EditError> {
    let (text, Range { start, end }) = (file.text(), edit.range.clone());
    if start > end || end > text.len() {
        return Err(EditError::OutOfBounds(edit.clone()));
    }
    let splits = |offset: usize| {
        let Some((before, after)) = text.split_at_checked(offset) else { return true };
        let follows_undecoded = before.chars().next_back().and_then(undecoded_byte).is_some();
        match file.encoding() {
            Encoding::Utf8 => false,
            // In Shift-JIS and its kin, any byte from `@` up can be the second of a character.
            Encoding::Legacy => follows_undecoded && after.starts_with(|c| c >= '@'),
            // Half a code unit ends the file, and would shift what came after it.
            _ => follows_undecoded && offset == start,
        }
    };
    if splits(start) || splits(end) {
        Err(EditError::SplitsCharacter(edit.clone()))
    } else {
        Ok(())
    }
}

/// A file after [`Edits`].
#[derive(Clone, Debug)]
pub struct EditedFile {
    id: FileId,
    original: SourceFile,
    text: String,
    /// Where each source string starts in `text`.
    string_starts: Vec<usize>,
}

impl EditedFile {
    /// `edits` are checked, all of one file, and at least one.
    fn new(sources: &SourceMap, mut edits: Vec<&TextEdit>) -> Result<EditedFile, EditError> {
        let id = edits.iter().map(|edit| edit.file).min().unwrap_or(FileId::MAIN);
        let (original, old) = (sources[id].clone(), sources[id].text());
        edits.sort_by_key(|edit| (edit.range.start, edit.range.end));
        edits.dedup_by(|a, b| !a.range.is_empty() && a.range == b.range && a.text == b.text);

        let mark = if old.starts_with('\u{FEFF}') { '\u{FEFF}'.len_utf8() } else { 0 };
        let (mut text, mut done) = (old[..mark].to_owned(), mark);
        let mut strings = sources[id].strings().map(|(start, _)| start).skip(1).peekable();
        let mut string_starts = vec![0];
        for edit in edits.into_iter().map(Some).chain([None]) {
            let start = edit.map_or(old.len(), |edit| edit.range.start.max(mark));
            if let Some(edit) = edit.filter(|_| start < done) {
                return Err(EditError::Overlap(edit.clone()));
            }
            while let Some(string) = strings.next_if(|&string| string <= start) {
                string_starts.push(text.len() + string.saturating_sub(done));
            }
            text.push_str(&old[done..start]);
            if let Some(edit) = edit {
                text.push_str(&edit.text);
                done = edit.range.end.max(mark);
            }
        }
        Ok(EditedFile { id, original, text, string_starts })
    }

    /// The file's id; if it was edited through several inclusions, the first of them.
    pub fn id(&self) -> FileId {
        self.id
    }

    /// The file as it was, with its name and path.
    pub fn original(&self) -> &SourceFile {
        &self.original
    }

    /// The new text. It holds stand-ins for undecodable bytes, so save [`to_bytes`](Self::to_bytes).
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The new text in the file's own encoding. In a legacy code page, new text is written as UTF-8.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.original.encoding().encode(&self.text)
    }

    /// The new file, with the name, path and source strings of the old one, to parse it again.
    pub fn to_source(&self) -> SourceFile {
        let original = &self.original;
        let file = if self.string_starts.len() > 1 {
            let ends = self.string_starts[1..].iter().copied().chain([self.text.len()]);
            let texts = self.string_starts.iter().zip(ends).map(|(&at, end)| &self.text[at..end]);
            SourceFile::from_strings(original.strings().map(|(_, name)| name).zip(texts))
        } else if original.encoding() == Encoding::Utf8 {
            SourceFile::new(original.name(), self.text.as_str())
        } else {
            SourceFile::decode(original.name(), self.to_bytes())
        };
        match original.path() {
            Some(path) => file.with_path(path),
            None => file,
        }
    }
}
