//! Reads only the directives of a shader, and notes what they leave of its text.

use std::ops::Range;

use glsl_front_source::FileId;

use crate::dispatch::Outcome;
use crate::{Dialect, Preprocessor};

#[derive(Debug)]
pub(super) enum Step {
    /// An included file or a prelude starts.
    Enter(FileId),
    Leave(FileId),
    /// Text that stays. It starts and ends between tokens.
    Copy(FileId, Range<usize>),
    /// A conditional directive that stays has just been copied. The driver obeys no `#line` in text that it skips.
    Branch,
    /// A `#line` of the shader's own, which ends at `offset`.
    Line {
        file: FileId,
        offset: usize,
        number: Option<u32>,
    },
    /// A directive at `offset` that cannot be carried out, should the driver get there.
    Error {
        file: FileId,
        offset: usize,
        message: String,
    },
}

impl<D: Dialect> Preprocessor<'_, D> {
    /// Carries out the directives of a run that has just started, and notes what they leave of the text.
    pub(super) fn plan(&mut self) -> Vec<Step> {
        if self.reporter.is_aborted() {
            return Vec::new();
        }
        self.expander.pending.clear();
        let mut steps = vec![Step::Copy(FileId::MAIN, 0..self.reader.offset as usize)];
        let defines = self.sources.files().filter(|&(id, _)| self.includes.holds_defines(id));
        steps.extend(defines.map(|(id, file)| Step::Copy(id, 0..file.text().len())));
        // For each open file, how far its text has been dealt with.
        let mut done = vec![self.reader.offset as usize];
        while !self.reporter.is_aborted() {
            self.enter_prelude();
            let (file, depth) = (self.reader.id, self.includes.outer.len());
            if depth == done.len() {
                steps.push(Step::Enter(file));
                done.push(0);
            }
            let Some(hash) = self.next_directive() else {
                steps.push(Step::Copy(file, done[depth]..self.reader.file.text().len()));
                self.leave();
                if depth == 0 {
                    break;
                }
                steps.push(Step::Leave(file));
                done.pop();
                continue;
            };
            let outcome = self.run_directive(hash);
            let (start, end) = (
                hash.start as usize,
                self.includes.outer.get(depth).unwrap_or(&self.reader).offset as usize,
            );
            let (copied, step) = match outcome {
                Outcome::Token(_) | Outcome::Kept => continue,
                Outcome::Undecided => (end, Some(Step::Branch)),
                Outcome::Removed => (start, None),
                Outcome::Line(number) => (start, Some(Step::Line { file, offset: end, number })),
                Outcome::Failed(message) => {
                    (start, Some(Step::Error { file, offset: start, message }))
                }
            };
            steps.push(Step::Copy(file, std::mem::replace(&mut done[depth], end)..copied));
            steps.extend(step);
        }
        steps
    }
}
