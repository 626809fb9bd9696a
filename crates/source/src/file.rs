//! The text of one file, with its lines.

use std::any::Any;
use std::fmt;
use std::io::{self, Read};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use crate::encoding::{self, BinaryFormat, Encoding};

/// The most bytes that are counted for a column. A minified shader is one line, so counting from
/// its start for every node would be quadratic.
const BLOCK: usize = 1024;

/// What a column counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColumnUnit {
    /// Bytes of UTF-8.
    Bytes,
    /// Unicode scalar values.
    Chars,
    /// UTF-16 code units, as the Language Server Protocol counts by default.
    Utf16,
}

impl ColumnUnit {
    pub(crate) fn measure(self, text: &str) -> usize {
        match self {
            ColumnUnit::Bytes => text.len(),
            ColumnUnit::Chars => text.chars().count(),
            ColumnUnit::Utf16 => text.chars().map(char::len_utf16).sum(),
        }
    }
}

/// A named text. Clones share it, along with its line index and its scanned tokens, which are made on first use.
///
/// Lines end in LF, CR or CRLF. Lines and columns count from 1, and offsets from 0.
///
/// ```
/// # mod glsl_front { pub use glsl_front_source as source; }
/// use glsl_front::source::{ColumnUnit, SourceFile};
///
/// let file = SourceFile::new("a.frag", "int a;\r\n/* é */ int b;");
/// let offset = file.text().find('b').unwrap();
/// assert_eq!((file.line(offset), file.column(offset, ColumnUnit::Chars)), (2, 13));
/// ```
#[derive(Clone)]
pub struct SourceFile(Arc<Contents>);

#[derive(Default)]
struct Contents {
    name: Box<str>,
    path: Option<PathBuf>,
    canonical_path: OnceLock<PathBuf>,
    text: String,
    encoding: Encoding,
    /// Where each source string starts and what it is called; empty for a file of one piece.
    strings: Vec<(usize, Box<str>)>,
    line_starts: OnceLock<Box<[u32]>>,
    /// The characters and the UTF-16 units before each block, made once a line is longer than a block.
    block_columns: OnceLock<Box<[(usize, usize)]>>,
    attachment: OnceLock<Box<dyn Any + Send + Sync>>,
}

// The attachment is written once and is plain data, so a panic cannot leave it half changed.
impl std::panic::RefUnwindSafe for Contents {}
impl std::panic::UnwindSafe for Contents {}

impl SourceFile {
    /// A file with this name and text.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> SourceFile {
        SourceFile(Arc::new(Contents {
            name: name.into().into(),
            text: text.into(),
            ..Contents::default()
        }))
    }

    /// A file from bytes in any [`Encoding`].
    pub fn decode(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> SourceFile {
        let (encoding, text) = Encoding::decode(bytes.into());
        SourceFile(Arc::new(Contents {
            name: name.into().into(),
            text,
            encoding,
            ..Contents::default()
        }))
    }

    /// Reads and decodes the file at `path`.
    ///
    /// # Errors
    ///
    /// If the file cannot be read.
    pub fn read(path: impl AsRef<Path>) -> io::Result<SourceFile> {
        SourceFile::read_at_most(path, usize::MAX)
    }

    /// Like [`SourceFile::read`], but reads no more than is needed to see that the text is longer than `limit` bytes.
    ///
    /// # Errors
    ///
    /// If the file cannot be read.
    pub fn read_at_most(path: impl AsRef<Path>, limit: usize) -> io::Result<SourceFile> {
        let path = path.as_ref();
        let file = std::fs::File::open(path)?;
        let size = file.metadata()?.len();
        SourceFile::read_from(path, file, size, limit)
    }

    /// [`SourceFile::read_at_most`] from a stream that stands for the file at `path`, and is likely to have `size` bytes.
    #[doc(hidden)]
    pub fn read_from(
        path: &Path,
        stream: impl Read,
        size: u64,
        limit: usize,
    ) -> io::Result<SourceFile> {
        // UTF-16 takes up to two bytes for each byte of text.
        let enough = (limit as u64).saturating_add(1).saturating_mul(2);
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(size.min(enough) as usize)?;
        stream.take(enough).read_to_end(&mut bytes)?;
        Ok(SourceFile::decode(path.to_string_lossy(), bytes).with_path(path))
    }

    /// One shader from several source strings, as `glShaderSource` takes them; each is a name and a text.
    ///
    /// The texts are joined with nothing between them. Each has its own source number and counts its lines from 1.
    pub fn from_strings<N: Into<String>, T: AsRef<str>>(
        strings: impl IntoIterator<Item = (N, T)>,
    ) -> SourceFile {
        let mut contents = Contents::default();
        for (name, text) in strings {
            contents.strings.push((contents.text.len(), name.into().into()));
            contents.text.push_str(text.as_ref());
        }
        contents.name = contents.strings.first().map(|(_, name)| name.clone()).unwrap_or_default();
        SourceFile(Arc::new(contents))
    }

    /// Gives the file another name for diagnostics.
    #[must_use]
    pub fn with_name(self, name: impl Into<String>) -> SourceFile {
        SourceFile(Arc::new(Contents { name: name.into().into(), ..self.into_contents() }))
    }

    /// Says where on disk the file lies, so that its includes can be looked for beside it.
    #[must_use]
    pub fn with_path(self, path: impl Into<PathBuf>) -> SourceFile {
        let (path, canonical_path) = (Some(path.into()), OnceLock::new());
        SourceFile(Arc::new(Contents { path, canonical_path, ..self.into_contents() }))
    }

    fn into_contents(self) -> Contents {
        Arc::try_unwrap(self.0).unwrap_or_else(|shared| Contents {
            name: shared.name.clone(),
            path: shared.path.clone(),
            text: shared.text.clone(),
            encoding: shared.encoding,
            strings: shared.strings.clone(),
            ..Contents::default()
        })
    }

    /// The name that diagnostics show.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// Where the file lies, if it came from disk.
    pub fn path(&self) -> Option<&Path> {
        self.0.path.as_deref()
    }

    /// What two files share if they are the same file: the path with its links resolved, or else the name.
    #[doc(hidden)]
    pub fn identity(&self) -> &Path {
        let Some(path) = self.path() else { return Path::new(self.name()) };
        self.0
            .canonical_path
            .get_or_init(|| path.canonicalize().unwrap_or_else(|_| path.to_owned()))
    }

    /// The decoded text. A byte-order mark is its first character.
    #[inline]
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// How the file was saved.
    pub fn encoding(&self) -> Encoding {
        self.0.encoding
    }

    /// What the file is, if it is not text.
    #[doc(hidden)]
    pub fn binary_format(&self) -> Option<BinaryFormat> {
        encoding::binary_format(self.text())
    }

    /// The offset and name of each source string. A file of one piece has one.
    pub fn strings(&self) -> impl ExactSizeIterator<Item = (usize, &str)> {
        (0..self.0.strings.len().max(1)).map(|index| self.string(index))
    }

    pub(crate) fn string(&self, index: usize) -> (usize, &str) {
        self.0.strings.get(index).map_or((0, self.name()), |(start, name)| (*start, name))
    }

    /// The number of the source string that holds `offset`.
    pub(crate) fn string_at(&self, offset: usize) -> usize {
        self.0.strings.partition_point(|(start, _)| *start <= offset).saturating_sub(1)
    }

    /// The number of lines. A final line ending starts one more, empty line.
    pub fn line_count(&self) -> u32 {
        self.line_starts().len() as u32
    }

    /// The line that holds `offset`, whatever `#line` says.
    pub fn line(&self, offset: usize) -> u32 {
        self.line_starts().partition_point(|&start| start as usize <= offset).max(1) as u32
    }

    /// The offsets of a line, without its ending or a byte-order mark.
    pub fn line_range(&self, line: u32) -> Option<Range<usize>> {
        let starts = self.line_starts();
        let start = *starts.get((line as usize).checked_sub(1)?)? as usize;
        let end = starts.get(line as usize).map_or(self.text().len(), |&next| next as usize);
        Some(start..start + self.text().get(start..end)?.trim_end_matches(['\n', '\r']).len())
    }

    /// The column of `offset` in its line.
    pub fn column(&self, offset: usize, unit: ColumnUnit) -> u32 {
        self.column_from(0, offset, unit)
    }

    /// The column of `offset` in a line that is taken to start no earlier than `origin`.
    pub(crate) fn column_from(&self, origin: usize, offset: usize, unit: ColumnUnit) -> u32 {
        let start = origin.max(self.line_starts()[self.line(offset) as usize - 1] as usize);
        let before =
            self.text().get(start..self.text().floor_char_boundary(offset)).unwrap_or_default();
        if before.len() <= BLOCK {
            return unit.measure(before) as u32 + 1;
        }
        (self.units_before(start + before.len(), unit) - self.units_before(start, unit)) as u32 + 1
    }

    fn units_before(&self, offset: usize, unit: ColumnUnit) -> usize {
        let text = self.text();
        let start = |block: usize| text.floor_char_boundary(block * BLOCK);
        let blocks = self.0.block_columns.get_or_init(|| {
            let pieces =
                (0..=text.len() / BLOCK).map(|block| &text[start(block)..start(block + 1)]);
            let add = |sum: &mut (usize, usize), piece| {
                let (chars, utf16) =
                    (ColumnUnit::Chars.measure(piece), ColumnUnit::Utf16.measure(piece));
                Some(std::mem::replace(sum, (sum.0 + chars, sum.1 + utf16)))
            };
            pieces.scan((0, 0), add).collect()
        });
        let block = offset / BLOCK;
        let whole = match unit {
            ColumnUnit::Bytes => start(block),
            ColumnUnit::Chars => blocks[block].0,
            ColumnUnit::Utf16 => blocks[block].1,
        };
        whole + unit.measure(&text[start(block)..offset])
    }

    /// The offset of a line and column. A column past the end of the line means its end.
    pub fn offset(&self, line: u32, column: u32, unit: ColumnUnit) -> Option<usize> {
        let range = self.line_range(line)?;
        let mut reached = 1;
        let found = self.text()[range.clone()].char_indices().find(|(_, c)| {
            reached += unit.measure(c.encode_utf8(&mut [0; 4]));
            reached > column as usize
        });
        Some(found.map_or(range.end, |(offset, _)| range.start + offset))
    }

    /// Whether both are clones of one file.
    #[doc(hidden)]
    pub fn ptr_eq(&self, other: &SourceFile) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    /// Data that a higher layer keeps with the file. `None` if data of another type got there first.
    #[doc(hidden)]
    pub fn attachment<T: Any + Send + Sync + Default>(&self) -> Option<&T> {
        self.0.attachment.get_or_init(|| Box::new(T::default())).downcast_ref()
    }

    fn line_starts(&self) -> &[u32] {
        self.0.line_starts.get_or_init(|| {
            let bytes = self.text().as_bytes();
            let first =
                if self.text().starts_with('\u{FEFF}') { '\u{FEFF}'.len_utf8() as u32 } else { 0 };
            let ends = memchr::memchr2_iter(b'\n', b'\r', bytes)
                .filter(|&at| !bytes[at..].starts_with(b"\r\n"));
            std::iter::once(first).chain(ends.map_while(|at| u32::try_from(at + 1).ok())).collect()
        })
    }
}

impl fmt::Debug for SourceFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "SourceFile({:?}, {} bytes)", self.name(), self.text().len())
    }
}
