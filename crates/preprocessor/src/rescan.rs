//! Scans a file again as the run scanned it, although `#version` and `#extension` change how that is done.

use std::ops::Range;

use glsl_front_scanner::{Cursor, Token, TokenKind};
use glsl_front_source::FileId;

use crate::Preprocessed;

/// From `position` on, up to the next mark or the end of its file, this is what a `//` comment's last backslash does.
///
/// Before a file's first mark it continues the comment.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ScanMark {
    pub(crate) position: u32,
    pub(crate) continues_comments: bool,
}

impl Preprocessed {
    /// The tokens of `range` in a file, with offsets from the start of the range, which lies between two tokens.
    pub(crate) fn rescan(&self, file: FileId, range: Range<usize>) -> impl Iterator<Item = Token> {
        let (text, base) = (&self.sources[file].text()[range.clone()], self.sources.base(file));
        let mut position = base + range.start as u32;
        let passed = self.scan_marks.partition_point(|mark| mark.position <= position);
        let in_file = self.scan_marks.partition_point(|mark| mark.position < base);
        let mut marks = self.scan_marks[passed.saturating_sub(1).max(in_file)..].iter().peekable();

        let options = self.rules.scan_options();
        let mut cursor = Cursor::new(text, options.with_continued_comments(true));
        std::iter::from_fn(move || {
            while let Some(mark) = marks.next_if(|mark| mark.position <= position) {
                cursor.options = options.with_continued_comments(mark.continues_comments);
            }
            let token = cursor.next_token(text);
            position += token.range().len() as u32;
            (token.kind() != TokenKind::End).then_some(token)
        })
    }
}
