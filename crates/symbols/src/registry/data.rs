//! The files of a version or extension folder, and the faults found in them.

use std::borrow::Cow;
use std::io::Read;
use std::path::Path;
use std::{fmt, fs, io};

pub(super) const PROPERTIES: &str = "properties.json";
pub(super) const FEATURES: &str = "features.txt";
pub(super) const KEYWORDS: &str = "keywords.txt";
pub(super) const RESERVED: &str = "reserved.txt";
pub(super) const LAYOUTS: &str = "layouts.txt";
pub(super) const PREAMBLE: &str = "preamble.glsl";
/// The files that an extension can have.
pub(super) const FILES: [&str; 4] = [PROPERTIES, KEYWORDS, LAYOUTS, PREAMBLE];
/// The most mebibytes of one file on disk. The largest embedded one has about a tenth of one.
const LARGEST_FILE: u64 = 4;

/// A file of a version or an extension.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct DataFile<'a> {
    /// Its name in messages.
    pub path: &'a str,
    /// Its content.
    pub text: &'a str,
}

impl<'a> DataFile<'a> {
    /// The lines of a `.txt` file that say something, without their comments, and their numbers.
    pub(super) fn lines(self) -> impl Iterator<Item = (usize, &'a str)> {
        let lines = self.text.lines().map(|line| line.split('#').next().unwrap_or(line).trim());
        (1..).zip(lines).filter(|(_, line)| !line.is_empty())
    }

    pub(super) fn fault(self, line: usize, message: impl fmt::Display) -> DataError {
        DataError { path: self.path.to_owned(), line: Some(line), message: message.to_string() }
    }

    /// A fault on the line of a JSON file that has the string `culprit`.
    pub(super) fn fault_at(self, culprit: &str, message: impl fmt::Display) -> DataError {
        let quoted = format!("\"{culprit}\"");
        self.fault(
            self.text.lines().position(|line| line.contains(&quoted)).unwrap_or(0) + 1,
            message,
        )
    }
}

/// A fault in an extension folder. It displays as `path:line: message`.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{path}{}: {message}", line.map(|line| format!(":{line}")).unwrap_or_default())]
pub struct DataError {
    path: String,
    line: Option<usize>,
    message: String,
}

impl DataError {
    #[doc(hidden)]
    pub fn new(path: &str, line: usize, message: &str) -> DataError {
        DataFile { path, text: "" }.fault(line, message)
    }

    pub(super) fn of_path(path: &Path, message: impl fmt::Display) -> DataError {
        DataError { path: path.display().to_string(), line: None, message: message.to_string() }
    }

    /// The file or folder that has the fault.
    pub fn path(&self) -> &Path {
        Path::new(&self.path)
    }

    /// The line, counted from 1, unless the fault is that of a whole file.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.message
    }
}

type Text = Cow<'static, str>;

/// The files of an extension, wherever they came from.
pub(super) struct Folder {
    pub(super) name: Text,
    /// Path and text.
    files: Vec<(Text, Text)>,
}

impl Folder {
    pub(super) fn embedded((name, files): (&'static str, &[(&'static str, &'static str)])) -> Self {
        let files = files.iter().map(|&(path, text)| (path.into(), text.into())).collect();
        Folder { name: name.into(), files }
    }

    pub(super) fn in_memory<'a>(
        name: &str,
        files: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Folder, DataError> {
        let mut folder = Folder { name: name.to_owned().into(), files: Vec::new() };
        for (file, text) in files {
            let path = Path::new(name).join(file);
            if !FILES.contains(&file) {
                let message = format!("the files of an extension are {}", FILES.join(", "));
                return Err(DataError::of_path(&path, message));
            }
            folder.add(&path, text);
        }
        Ok(folder)
    }

    pub(super) fn read(path: &Path) -> Result<Folder, DataError> {
        // A path such as `.` does not show the folder's name.
        let name = path
            .file_name()
            .map(ToOwned::to_owned)
            .or_else(|| Some(path.canonicalize().ok()?.file_name()?.to_owned()));
        let name = name.unwrap_or_default().to_string_lossy().into_owned();
        let mut folder = Folder { name: name.into(), files: Vec::new() };
        for file in FILES {
            let path = path.join(file);
            match read_file(&path) {
                Ok(bytes) => folder.add(&path, &String::from_utf8_lossy(&bytes)),
                Err(error) if error.kind() == io::ErrorKind::NotFound && file != PROPERTIES => {}
                Err(error) => return Err(DataError::of_path(&path, error)),
            }
        }
        Ok(folder)
    }

    fn add(&mut self, path: &Path, text: &str) {
        let text = text.trim_start_matches('\u{feff}').to_owned();
        self.files.push((path.display().to_string().into(), text.into()));
    }

    pub(super) fn file(&self, name: &str) -> Option<DataFile<'_>> {
        let (path, text) = self.files.iter().find(|(path, _)| path.ends_with(name))?;
        Some(DataFile { path, text })
    }
}

fn read_file(path: &Path) -> io::Result<Vec<u8>> {
    let (mut file, mut bytes) = (fs::File::open(path)?.take((LARGEST_FILE << 20) + 1), Vec::new());
    file.read_to_end(&mut bytes)?;
    if file.limit() == 0 {
        return Err(io::Error::other(format!("the file is larger than {LARGEST_FILE} MiB")));
    }
    Ok(bytes)
}

/// Whether `word` could be a name in a shader.
pub(super) fn is_identifier(word: &str) -> bool {
    word.starts_with(|c: char| !c.is_ascii_digit())
        && word.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}
