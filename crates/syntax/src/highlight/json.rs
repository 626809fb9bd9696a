//! Highlights as data. Offsets count the bytes of the file as it is saved, whatever its encoding.

use std::borrow::Cow;

use glsl_front_source::hash::HashMap;
use glsl_front_source::{Encoding, FileId, SourceMap, printable};
use serde::{Serialize, Serializer};

use crate::Highlights;

#[derive(Serialize)]
struct Token<'a> {
    kind: &'static str,
    start: usize,
    end: usize,
    depth: u32,
    builtin: bool,
    declares: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    declaration: Option<Place<'a>>,
}

#[derive(Serialize)]
struct Place<'a> {
    file: Cow<'a, str>,
    line: u32,
    start: usize,
    end: usize,
}

impl Serialize for Highlights<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut saved = SavedOffsets { sources: self.sources, tables: HashMap::default() };
        serializer.collect_seq(self.tokens.iter().map(|token| Token {
            kind: token.kind.name(),
            start: saved.offset(self.file, token.start),
            end: saved.offset(self.file, token.end),
            depth: token.depth,
            builtin: token.is_builtin,
            declares: token.is_declaration,
            declaration: token.declaration.map(|at| Place {
                file: printable(self.sources[at.file].name()),
                line: self.sources[at.file].line(at.start as usize),
                start: saved.offset(at.file, at.start),
                end: saved.offset(at.file, at.end),
            }),
        }))
    }
}

/// Turns offsets in decoded text into offsets on disk.
struct SavedOffsets<'a> {
    sources: &'a SourceMap,
    tables: HashMap<FileId, Vec<u32>>,
}

impl SavedOffsets<'_> {
    fn offset(&mut self, id: FileId, offset: u32) -> usize {
        let file = &self.sources[id];
        if file.encoding() == Encoding::Utf8 {
            return offset as usize;
        }
        let table = self.tables.entry(id).or_insert_with(|| {
            let (mut table, mut saved) = (vec![0], 0);
            for c in file.text().chars() {
                saved += file.encoding().encoded_len(c.encode_utf8(&mut [0; 4])) as u32;
                table.extend(std::iter::repeat_n(saved, c.len_utf8()));
            }
            table
        });
        table[offset as usize] as usize
    }
}
