//! Turns the bytes of a file into text, and text back into the same bytes.
//!
//! Nothing is lost on the way: a byte-order mark stays in the text as U+FEFF, and what cannot be decoded becomes a
//! character at the end of the last private-use plane, which encodes to the bytes it stands for.

/// Stands for the undecodable byte 0; the other bytes follow.
const BYTE_ESCAPES: u32 = 0x10_F700;
/// Stands for the lone surrogate D800; the other surrogates follow.
const SURROGATE_ESCAPES: u32 = 0x10_F800;

/// How a file was saved.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Encoding {
    /// UTF-8, with or without a byte-order mark. Offsets in the text are offsets in the file.
    #[default]
    Utf8,
    /// UTF-16, low byte first.
    Utf16Le,
    /// UTF-16, high byte first.
    Utf16Be,
    /// A code page that extends ASCII, such as Windows-1252 or Shift-JIS. Shader code is ASCII, so it does not matter
    /// which: bytes that are not UTF-8 are kept undecoded.
    Legacy,
}

/// What a file is that is not text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[doc(hidden)]
pub enum BinaryFormat {
    /// A compiled SPIR-V module.
    SpirV,
    /// Anything else.
    Other,
}

impl Encoding {
    /// Decodes `bytes`, whatever they are.
    pub(crate) fn decode(bytes: Vec<u8>) -> (Encoding, String) {
        match utf16_order(&bytes) {
            Some(order) => (order, decode_utf16(&bytes, order)),
            None => match String::from_utf8(bytes) {
                Ok(text) => (Encoding::Utf8, text),
                Err(error) => (Encoding::Legacy, decode_legacy(error.as_bytes())),
            },
        }
    }

    /// The bytes of `text` in this encoding. What was decoded from a file and not changed gives the file's own bytes.
    ///
    /// ```
    /// # mod glsl_front { pub use glsl_front_source as source; }
    /// let file = glsl_front::source::SourceFile::decode("a.frag", b"float a; // caf\xE9".to_vec());
    /// let edited = file.text().replace("a;", "alpha;");
    /// assert_eq!(file.encoding().encode(&edited), b"float alpha; // caf\xE9");
    /// ```
    pub fn encode(self, text: &str) -> Vec<u8> {
        if self == Encoding::Utf8 {
            return text.as_bytes().to_vec();
        }
        let mut bytes = Vec::with_capacity(text.len());
        let unit_bytes =
            if self == Encoding::Utf16Be { u16::to_be_bytes } else { u16::to_le_bytes };
        for c in text.chars() {
            if let Some(byte) = undecoded_byte(c) {
                bytes.push(byte);
            } else if self == Encoding::Legacy {
                bytes.extend(c.encode_utf8(&mut [0; 4]).as_bytes());
            } else if let Some(surrogate) = u32::from(c).checked_sub(SURROGATE_ESCAPES) {
                bytes.extend(unit_bytes(0xD800 + surrogate as u16));
            } else {
                bytes.extend(c.encode_utf16(&mut [0; 2]).iter().flat_map(|&unit| unit_bytes(unit)));
            }
        }
        bytes
    }

    /// The length of what [`Encoding::encode`] gives. Of a piece of a file's text, that is its size on disk.
    pub fn encoded_len(self, text: &str) -> usize {
        let size = |c: char| match self {
            _ if undecoded_byte(c).is_some() => 1,
            Encoding::Legacy => c.len_utf8(),
            _ if is_escape(c) => 2,
            _ => 2 * c.len_utf16(),
        };
        if self == Encoding::Utf8 { text.len() } else { text.chars().map(size).sum() }
    }
}

/// The byte that `c` stands for, if it is one of the characters that keep undecodable bytes in a file's text.
#[doc(hidden)]
pub fn undecoded_byte(c: char) -> Option<u8> {
    u8::try_from(u32::from(c).checked_sub(BYTE_ESCAPES)?).ok()
}

pub(crate) fn is_escape(c: char) -> bool {
    u32::from(c) >= BYTE_ESCAPES
}

fn escape(base: u32, value: impl Into<u32>) -> char {
    char::from_u32(base + value.into()).unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// The byte order, if `bytes` start with a UTF-16 byte-order mark or with ASCII text in UTF-16.
fn utf16_order(bytes: &[u8]) -> Option<Encoding> {
    let is_text = |byte: u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    match *bytes {
        [0xFF, 0xFE, ..] => Some(Encoding::Utf16Le),
        [0xFE, 0xFF, ..] => Some(Encoding::Utf16Be),
        [a, 0, b, 0, ..] if is_text(a) && is_text(b) => Some(Encoding::Utf16Le),
        [0, a, 0, b, ..] if is_text(a) && is_text(b) => Some(Encoding::Utf16Be),
        _ => None,
    }
}

fn decode_utf16(bytes: &[u8], order: Encoding) -> String {
    let unit = if order == Encoding::Utf16Be { u16::from_be_bytes } else { u16::from_le_bytes };
    let (pairs, odd_byte) = bytes.as_chunks::<2>();
    let lone = |surrogate: u16| escape(SURROGATE_ESCAPES, surrogate - 0xD800);
    let mut text = String::with_capacity(pairs.len());
    for decoded in char::decode_utf16(pairs.iter().map(|&pair| unit(pair))) {
        match decoded {
            Ok(c) if is_escape(c) => {
                text.extend(c.encode_utf16(&mut [0; 2]).iter().map(|&half| lone(half)))
            }
            Ok(c) => text.push(c),
            Err(error) => text.push(lone(error.unpaired_surrogate())),
        }
    }
    text.extend(odd_byte.iter().map(|&byte| escape(BYTE_ESCAPES, byte)));
    text
}

fn decode_legacy(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        for c in chunk.valid().chars() {
            if is_escape(c) {
                text.extend(
                    c.encode_utf8(&mut [0; 4]).bytes().map(|byte| escape(BYTE_ESCAPES, byte)),
                );
            } else {
                text.push(c);
            }
        }
        text.extend(chunk.invalid().iter().map(|&byte| escape(BYTE_ESCAPES, byte)));
    }
    text
}

/// Judges by the start of decoded `text` whether it came from a binary file.
pub(crate) fn binary_format(text: &str) -> Option<BinaryFormat> {
    let bytes = text.as_bytes();
    if bytes.starts_with(b"\x03\x02\x23\x07") || bytes.starts_with(b"\x07\x23\x02\x03") {
        return Some(BinaryFormat::SpirV);
    }
    let head = &bytes[..bytes.len().min(1024)];
    memchr::memchr(0, head)?;
    // NULs at the end come from a buffer that was saved whole, and a stray one does not make a file binary.
    let content = &head[..head.iter().rposition(|&byte| byte > b' ').map_or(0, |last| last + 1)];
    let controls =
        content.iter().filter(|&&byte| byte < b' ' && !(b'\t'..=b'\r').contains(&byte)).count();
    (controls >= 3).then_some(BinaryFormat::Other)
}
